<script setup lang="ts">
import { describePlace, type Diagnostic } from '../../../../model/errors.ts';
import { useForm } from '../context.ts';

/** `leadsToText` is for faults that may have no control, such as an unknown key. */
const { ownKey } = defineProps<{
  diagnostics: Diagnostic[];
  /** The key of the row that they stand in. */
  ownKey?: string;
  leadsToText?: boolean;
}>();
const { showInText } = useForm();

/** As much of the place as does not go without saying. */
function placeOf({ place: { file, line, key, time } }: Diagnostic): string {
  const isOwn = !ownKey || key === ownKey || key?.replace(/\[\d+\]$/, '') === ownKey;
  const where = describePlace({
    file,
    line: file ? line : undefined,
    key: isOwn ? undefined : key,
    time: time || undefined,
  });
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
