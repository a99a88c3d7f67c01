<script setup lang="ts">
import { ref, watch } from 'vue';
import { attempt, engine } from '../app/connection.ts';
import type { LoadedRun } from './loadedRun.ts';
import { useRunStore } from './store.ts';

/** Mount it anew for each run. */
const { run } = defineProps<{ run: LoadedRun }>();
const runs = useRunStore();
const { id } = run.summary;
const text = ref(run.notes);
const isEditing = ref(false);

// Another window may change the notes too.
watch(
  () => run.notes,
  (notes) => isEditing.value || (text.value = notes),
);

/** Each keystroke is sent at once, so that closing the window loses none. */
function save(): void {
  const notes = text.value;
  if (runs.byId.has(id))
    void attempt('The note could not be saved', () => engine().call('runs.update', { id, notes }));
}
</script>

<template>
  <textarea
    v-model="text"
    aria-label="Notes"
    placeholder="Add a note…"
    maxlength="100000"
    @input="save"
    @focus="isEditing = true"
    @blur="isEditing = false"
  />
</template>

<style scoped>
textarea {
  display: block;
  width: calc(100% - 24px);
  max-height: 160px;
  margin: 10px 12px 0;
  padding: 5px 8px;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  background: var(--canvas);
  color: inherit;
  font: inherit;
  font-size: 12px;
  resize: none;
  field-sizing: content;
}
</style>
