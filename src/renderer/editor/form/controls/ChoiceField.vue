<script setup lang="ts">
import { computed } from 'vue';
import type { Path, Value } from '../../../../model/case/edit.ts';
import UiSelect from '../../../ui/UiSelect.vue';
import { choicesOf, defaultOf } from '../../keyGuide.ts';
import { useForm } from '../context.ts';
import { textOf, valueOfFormula, writeValue } from '../values.ts';
import FormRow from './FormRow.vue';

/** Chooses the value at `path`. */
const { path, labels, absent, write } = defineProps<{
  path: Path;
  label: string;
  /** What the values are called. Where the case format lists no choices, these are the choices. */
  labels: Record<string, string>;
  /** What to call a further choice that removes the key. */
  absent?: string;
  /** For a choice that changes more than its own key. */
  write?: (text: string, value: Value | undefined) => string;
  help?: string;
}>();
const { document } = useForm();

const ABSENT = '(absent)';
const chosen = computed(() => textOf(document.valueAt(path) ?? defaultOf(path)) || ABSENT);
const options = computed(() => {
  const names = new Map([[ABSENT, absent ?? 'Choose…'], ...Object.entries(labels)]);
  // What the text holds is listed even if it is a formula or a mistake.
  const values = new Set([
    ...(absent ? [ABSENT] : []),
    ...(choicesOf(path) ?? Object.keys(labels)),
    chosen.value,
  ]);
  return [...values].map((value) => ({ value, label: names.get(value) ?? value }));
});

function choose(choice: string): void {
  if (choice === chosen.value) return;
  const value = choice === ABSENT ? undefined : valueOfFormula(choice);
  document.edit((text) => write?.(text, value) ?? writeValue(text, path, value));
}
</script>

<template>
  <FormRow :path="path" :label="label" :help="help">
    <UiSelect :model-value="chosen" :label="label" :options="options" @update:model-value="choose" />
    <slot />
  </FormRow>
</template>
