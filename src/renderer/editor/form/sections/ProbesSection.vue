<script setup lang="ts">
import { computed } from 'vue';
import { setValue } from '../../../../model/case/edit.ts';
import { useForm } from '../context.ts';
import AddButton from '../controls/AddButton.vue';
import NamedEntry from '../controls/NamedEntry.vue';
import { meshCentre } from '../edits/box.ts';
import { freshName, namesIn } from '../edits/formulas.ts';
import { focusNewName } from '../focus.ts';
import { nameColumn } from '../nameColumn.ts';
import FormSection from '../FormSection.vue';

const { document } = useForm();
const names = computed(() => namesIn(document.data.value, 'probes'));

function add(event: Event): void {
  const data = document.data.value;
  const position = meshCentre(data, document.dimension.value);
  document.edit((text) => setValue(text, ['probes', freshName(data, 'probes', 'probe')], position));
  focusNewName(event);
}
</script>

<template>
  <FormSection
    title="Probes"
    :keys="['probes']"
    :summary="names.join(', ') || 'None'"
    :style="nameColumn(names)"
  >
    <NamedEntry v-for="(name, index) in names" :key="index" section="probes" :index="index" :name="name" />
    <p v-if="names.length === 0" class="muted">A probe records every field at one point, at each step.</p>
    <AddButton @click="add">Add a probe</AddButton>
  </FormSection>
</template>
