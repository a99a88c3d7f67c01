<script setup lang="ts">
import { type Path, readData, setValue, type Value, valueAt } from '../../../../model/case/edit.ts';
import { keyOf } from '../../../../model/case/path.ts';
import type { Diagnostic } from '../../../../model/errors.ts';
import { kindAt } from '../../formula/vocabulary.ts';
import { useForm } from '../context.ts';
import { writeValue } from '../values.ts';
import FormRow from './FormRow.vue';
import VectorInput from './VectorInput.vue';

/** Edits the list at `path` that has an entry for each axis. */
const { path, label, defaults, required } = defineProps<{
  path: Path;
  label: string;
  help?: string;
  /** What the absent key means. Given these, a blank box stands for its default, and the key goes when all do. */
  defaults?: readonly (string | number)[];
  /** The key stays even so. */
  required?: boolean;
  stacked?: boolean;
}>();
const { document } = useForm();

function withEntry(text: string, axis: number, typed: Value | undefined): string {
  const old = valueAt(readData(text), path);
  const entries = Array.from(
    { length: document.dimension.value },
    (_, i) => (i === axis ? typed : valueAt(old, [i])) ?? defaults?.[i] ?? '',
  );
  if (!required && typed === undefined && entries.every((entry, i) => entry === defaults?.[i]))
    return writeValue(text, path, undefined);
  const isWhole = Array.isArray(old) && old.length === entries.length;
  return isWhole ? setValue(text, [...path, axis], entries[axis]) : setValue(text, path, entries);
}

function write(axis: number, typed: Value | undefined, gesture: symbol): void {
  document.edit((_, startText) => withEntry(startText, axis, typed), gesture);
}

function axesAtFault(diagnostics: Diagnostic[]): boolean[] {
  return [0, 1, 2].map((axis) =>
    diagnostics.some(({ place }) => [keyOf(path), keyOf([...path, axis])].includes(place.key!)),
  );
}
</script>

<template>
  <FormRow :path="path" :label="label" :help="help">
    <template v-if="$slots.label" #label><slot name="label" /></template>
    <template #default="{ diagnostics }">
      <VectorInput
        :value="document.valueAt(path)"
        :label="label"
        :kind="kindAt(path)"
        :placeholders="defaults"
        :stacked="stacked"
        :invalid="axesAtFault(diagnostics)"
        @edit="write"
      />
      <slot />
    </template>
  </FormRow>
</template>
