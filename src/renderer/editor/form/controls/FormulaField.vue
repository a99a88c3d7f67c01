<script setup lang="ts">
import type { Path, Value } from '../../../../model/case/edit.ts';
import { kindAt } from '../../formula/vocabulary.ts';
import { defaultOf } from '../../keyGuide.ts';
import { useForm } from '../context.ts';
import { textOf, writeValue } from '../values.ts';
import FormRow from './FormRow.vue';
import FormulaInput from './FormulaInput.vue';

/** Edits the number or formula at `path`. Blank removes the key, and the placeholder is the key's default. */
const { path, required } = defineProps<{
  path: Path;
  label: string;
  placeholder?: string;
  help?: string;
  /** The key stays when the box is blank. */
  required?: boolean;
}>();
const { document } = useForm();

/** From the text before the typing began, so that a key that was blank for a moment keeps its place and comment. */
function write(value: Value | undefined, gesture: symbol): void {
  document.edit((_, startText) => writeValue(startText, path, value ?? (required ? '' : undefined)), gesture);
}
</script>

<template>
  <FormRow :path="path" :label="label" :help="help">
    <template v-if="$slots.label" #label><slot name="label" /></template>
    <template #default="{ invalid }">
      <FormulaInput
        :value="document.valueAt(path)"
        :label="label"
        :kind="kindAt(path)"
        :placeholder="placeholder ?? textOf(defaultOf(path))"
        :invalid="invalid"
        @edit="write"
      />
      <slot /> </template
  ></FormRow>
</template>
