<script setup lang="ts">
import { computed } from 'vue';
import { setValue } from '../../../../model/case/edit.ts';
import { useForm } from '../context.ts';
import AddButton from '../controls/AddButton.vue';
import NamedEntry from '../controls/NamedEntry.vue';
import { freshName, namesIn } from '../edits/formulas.ts';
import { focusNewName } from '../focus.ts';
import { nameColumn } from '../nameColumn.ts';
import FormSection from '../FormSection.vue';

const { document } = useForm();
const names = computed(() => namesIn(document.data.value, 'define'));

function add(event: Event): void {
  document.edit((text) =>
    setValue(text, ['define', freshName(document.data.value, 'define', 'k', ['k'])], 1),
  );
  focusNewName(event);
}
</script>

<template>
  <FormSection
    title="Defined names"
    :keys="['define']"
    :summary="names.join(', ') || 'None'"
    :style="nameColumn(names)"
  >
    <NamedEntry v-for="(name, index) in names" :key="index" section="define" :index="index" :name="name" />
    <p v-if="names.length === 0" class="muted">Name a number or a formula once, and use it in any other.</p>
    <AddButton @click="add">Add a name</AddButton>
  </FormSection>
</template>
