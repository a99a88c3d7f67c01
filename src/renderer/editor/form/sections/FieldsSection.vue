<script setup lang="ts">
import { computed } from 'vue';
import { setValue } from '../../../../model/case/edit.ts';
import { useForm } from '../context.ts';
import AddButton from '../controls/AddButton.vue';
import { freshName, namesIn } from '../edits/formulas.ts';
import { focusNewName } from '../focus.ts';
import FormSection from '../FormSection.vue';
import FieldForm from './FieldForm.vue';

const { document } = useForm();
const names = computed(() => namesIn(document.data.value, 'fields'));

/** It spreads like the field before it, which suits the case's units better than the default. */
function add(event: Event): void {
  const name = freshName(document.data.value, 'fields', 'u', ['u', 'v', 'w']);
  const diffusivity = document.valueAt(['fields', names.value.at(-1) ?? name, 'diffusivity']) ?? 1;
  document.edit((text) => setValue(text, ['fields', name], { diffusivity, initial: 0 }));
  focusNewName(event);
}
</script>

<template>
  <FormSection title="Fields" :keys="['fields']" :summary="names.join(', ')" starts-open>
    <FieldForm
      v-for="(name, index) in names"
      :key="index"
      :index="index"
      :name="name"
      :is-only="names.length === 1"
    />
    <AddButton @click="add">Add a field</AddButton>
  </FormSection>
</template>
