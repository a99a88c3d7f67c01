<script setup lang="ts">
import { computed } from 'vue';
import { type Path, setValue, type Value } from '../../../model/case/edit.ts';
import { useForm } from '../form/context.ts';
import FormRow from '../form/controls/FormRow.vue';
import TextInput from '../form/controls/TextInput.vue';
import { textOf, valueOfFormula } from '../form/values.ts';

/** Edits the number or the list at `path`, typed with commas. Blank removes the key, or leaves it an empty list if it is required. */
const { path, required, alwaysList, follow } = defineProps<{
  path: Path;
  label: string;
  placeholder?: string;
  help?: string;
  required?: boolean;
  alwaysList?: boolean;
  /** A further change to the edited text, given the text before the typing began. */
  follow?: (text: string, startText: string) => string;
}>();
const { document } = useForm();

const listed = (value: Value | undefined): string => [value].flat().map(textOf).join(', ');
const text = computed(() => listed(document.valueAt(path)));

function valueOf(typed: string): Value | undefined {
  // A comma within brackets belongs to a formula.
  const entries = typed.split(/[,;](?![^(]*\))/).flatMap((entry) => valueOfFormula(entry) ?? []);
  if (entries.length === 0) return required ? [] : undefined;
  return entries.length === 1 && !alwaysList ? entries[0] : entries;
}

function write(typed: string, gesture: symbol): void {
  document.edit((_, startText) => {
    const edited = setValue(startText, path, valueOf(typed));
    return follow?.(edited, startText) ?? edited;
  }, gesture);
}
</script>

<template>
  <FormRow v-slot="{ invalid }" :path="path" :label="label" :help="help">
    <TextInput
      :text="text"
      :label="label"
      :placeholder="placeholder"
      :invalid="invalid"
      :means="(typed) => listed(valueOf(typed)) === text"
      @type="write"
    />
  </FormRow>
</template>
