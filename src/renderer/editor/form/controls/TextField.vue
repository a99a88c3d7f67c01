<script setup lang="ts">
import { computed } from 'vue';
import type { Path } from '../../../../model/case/edit.ts';
import { useForm } from '../context.ts';
import { textOf, writeValue } from '../values.ts';
import FormRow from './FormRow.vue';
import TextInput from './TextInput.vue';

/** Edits the free text at `path`. Blank removes the key. */
const { path } = defineProps<{ path: Path; label: string; placeholder?: string; multiline?: boolean }>();
const { document } = useForm();
const text = computed(() => textOf(document.valueAt(path)).trim());

function write(typed: string, gesture: symbol): void {
  document.edit((_, startText) => writeValue(startText, path, typed.trim() || undefined), gesture);
}
</script>

<template>
  <FormRow v-slot="{ invalid }" :path="path" :label="label">
    <TextInput
      :text="text"
      :label="label"
      :placeholder="placeholder"
      :multiline="multiline"
      :invalid="invalid"
      :means="(typed) => typed.trim() === text"
      @type="write"
    />
  </FormRow>
</template>
