<script setup lang="ts">
import { describePlace, type Diagnostic } from '../../../../model/errors.ts';
import { useForm } from '../context.ts';

/** `leadsToText` is for faults that may have no control, such as an unknown key. */
defineProps<{ diagnostics: Diagnostic[]; leadsToText?: boolean }>();
const { showInText } = useForm();

/** The key and the line go without saying here, but not a place in another file or a time. */
function placeOf({ place: { file, line, step, time } }: Diagnostic): string {
  const where = describePlace({ file, line: file ? line : undefined, step, time });
  return where && `${where}: `;
}
</script>

<template>
  <p v-for="(diagnostic, index) in diagnostics" :key="index" class="form-message small" role="alert">
    {{ placeOf(diagnostic) }}{{ diagnostic.cause }} <span class="muted">{{ diagnostic.fix }}</span>{{ ' ' }}
    <button v-if="leadsToText && diagnostic.place.line" type="button" @click="showInText(diagnostic)">
      Show in the text
    </button>
  </p>
</template>

<style>
.form-message {
  grid-column: 1 / -1;
  padding: 4px 8px;
  border-radius: 5px;
  background: var(--danger-soft);
  color: var(--danger);
  overflow-wrap: anywhere;

  > button {
    color: var(--accent);
    outline-offset: 1px;
  }
  > button:hover {
    text-decoration: underline;
  }
}
</style>
