<script setup lang="ts">
import { computed } from 'vue';
import { setValue } from '../../../../model/case/edit.ts';
import UiSelect from '../../../ui/UiSelect.vue';
import { useForm } from '../context.ts';
import FormRow from '../controls/FormRow.vue';
import VectorField from '../controls/VectorField.vue';
import FormSection from '../FormSection.vue';
import { textOf } from '../values.ts';

const { document } = useForm();
const velocity = computed(() => document.valueAt(['velocity']));
const zero = computed(() => new Array<number>(document.dimension.value).fill(0));
const source = computed(() => (velocity.value === undefined ? 'absent' : 'formulas'));
const sources = computed(() => [
  { value: 'absent', label: document.valueAt(['geometry', 'shapes']) ? 'Follows the shapes' : 'At rest' },
  { value: 'formulas', label: 'Given by formulas' },
]);
const summary = computed(() =>
  Array.isArray(velocity.value) ? velocity.value.map(textOf).join(', ') : sources.value[0].label,
);

function changeSource(next: string): void {
  if (next !== source.value)
    document.edit((text) => setValue(text, ['velocity'], next === 'absent' ? undefined : zero.value));
}
</script>

<template>
  <FormSection title="Velocity" :keys="['velocity']" :summary="summary">
    <FormRow :path="['velocity']" label="Flow">
      <UiSelect :model-value="source" label="Flow" :options="sources" @update:model-value="changeSource" />
    </FormRow>
    <VectorField
      v-if="source === 'formulas'"
      :path="['velocity']"
      label="Velocity"
      :defaults="zero"
      required
      stacked
    />
  </FormSection>
</template>
