<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { describePlace, type Diagnostic } from '../../model/errors.ts';
import CommandButton from '../app/CommandButton.vue';
import { useRunStore } from '../runs/store.ts';
import { formatBytes, formatCount } from '../ui/format.ts';
import UiNotice from '../ui/UiNotice.vue';
import type { CaseDocument } from './caseDocument.ts';
import CaseWarnings from './CaseWarnings.vue';

/** Milliseconds for which the last estimate may stand in for that of an edited case. */
const PATIENCE = 1000;

/** The form shows problems at their fields, and needs no list of them. */
const { document, listsProblems } = defineProps<{ document: CaseDocument; listsProblems: boolean }>();
const emit = defineEmits<{ reveal: [diagnostic: Diagnostic] }>();

const runs = useRunStore();
const diagnostics = computed(() => document.problems.value);
/** The engine's come after a pause in the typing, so the list does not jump at each key. */
const listed = computed(() =>
  listsProblems && diagnostics.value.length > 0 ? document.verdict.value?.diagnostics : [],
);
const first = computed(() => {
  const [{ place, cause }] = diagnostics.value;
  return listsProblems || !place.key ? 'The case cannot run yet.' : `${place.key}: ${cause}`;
});
const estimate = computed(() => (document.isRefused.value ? undefined : document.verdict.value?.estimate));
const isStale = computed(() => document.verdict.value?.text !== document.text.value);
const isOverdue = ref(false);
watch(isStale, (stale, _, onCleanup) => {
  isOverdue.value = false;
  const timer = setTimeout(() => (isOverdue.value = stale), PATIENCE);
  onCleanup(() => clearTimeout(timer));
});
const saveFailure = computed(() => (document.isSaved.value ? undefined : document.saveFailure.value));

const headline = computed(() => {
  if (runs.starting) return 'Starting the run…';
  if (document.isRefused.value) return 'No shape yet';
  if (!estimate.value || isOverdue.value) return 'Checking…';
  return `≈ ${formatCount(estimate.value.unknowns, 'unknown')} · ${formatBytes(estimate.value.memoryBytes)}`;
});
const details = computed(() => {
  if (document.isRefused.value) return 'Draw one, or add one under Geometry.';
  if (!estimate.value || isOverdue.value) return undefined;
  const { cells, steps, form } = estimate.value;
  return [formatCount(cells, 'cell'), formatCount(steps, 'step'), form].join(' · ');
});
</script>

<template>
  <div class="notices scroll" role="log" aria-label="Problems">
    <UiNotice v-if="saveFailure" tone="error">Your edits are not saved. {{ saveFailure }}</UiNotice>
    <UiNotice
      v-for="({ place, cause, fix }, index) in listed"
      :key="index"
      as="button"
      tone="error"
      @click="emit('reveal', { place, cause, fix })"
    >
      <span v-if="describePlace(place)" class="place">{{ describePlace(place) }}</span>
      {{ cause }} <span class="muted">{{ fix }}</span>
    </UiNotice>
  </div>
  <CaseWarnings v-if="estimate?.warnings.length" :warnings="estimate.warnings" />
  <footer>
    <div class="grow numeric" role="group" aria-label="Estimate">
      <template v-if="diagnostics.length > 0">
        <button type="button" class="headline problems" @click="emit('reveal', diagnostics[0])">
          {{ formatCount(diagnostics.length, 'problem') }} to fix
        </button>
        <p class="small muted truncate" :title="first">{{ first }}</p>
      </template>
      <template v-else>
        <p class="headline truncate" :class="{ muted: isStale }" :title="headline">{{ headline }}</p>
        <p class="small muted truncate" :title="details">{{ details }}</p>
      </template>
    </div>
    <CommandButton command="run" variant="primary" class="run">Run</CommandButton>
  </footer>
</template>

<style scoped>
.notices {
  display: grid;
  flex: none;
  gap: 6px;
  max-height: 28%;
  padding: 8px;
  border-top: 1px solid var(--border);
}
.notices:empty {
  padding: 0;
  border: 0;
}
.place {
  display: block;
  font-weight: 600;
}
footer {
  display: flex;
  flex: none;
  align-items: center;
  gap: 8px;
  height: 52px;
  padding: 0 12px;
  border-top: 1px solid var(--border);
}
.headline {
  font-weight: 500;
}
.problems {
  color: var(--danger);
  outline-offset: 1px;
}
.problems:hover {
  text-decoration: underline;
}
.run {
  height: 32px;
  padding: 0 16px 0 14px;
}
</style>
