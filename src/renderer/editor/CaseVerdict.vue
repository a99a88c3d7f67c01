<script setup lang="ts">
import { computed } from 'vue';
import { describePlace, type Diagnostic } from '../../model/errors.ts';
import CommandButton from '../app/CommandButton.vue';
import { useRunStore } from '../runs/store.ts';
import { formatBytes, formatCount } from '../ui/format.ts';
import UiNotice from '../ui/UiNotice.vue';
import type { CaseDocument } from './caseDocument.ts';

const { document } = defineProps<{ document: CaseDocument }>();
const emit = defineEmits<{ reveal: [diagnostic: Diagnostic] }>();

const runs = useRunStore();
const verdict = computed(() => document.verdict.value);
const estimate = computed(() => verdict.value?.estimate);
const saveFailure = computed(() => (document.isSaved.value ? undefined : document.saveFailure.value));

const headline = computed(() => {
  if (runs.starting) return 'Starting the run…';
  if (!verdict.value) return 'Checking…';
  if (!estimate.value) return `${formatCount(verdict.value.diagnostics.length, 'problem')} to fix`;
  return `≈ ${formatCount(estimate.value.unknowns, 'unknown')} · ${formatBytes(estimate.value.memoryBytes)}`;
});
const details = computed(() => {
  const saving = document.isSaved.value ? 'Saved' : saveFailure.value ? 'Not saved' : 'Saving…';
  if (!estimate.value) return saving;
  const { dimension, cells, steps } = estimate.value;
  return [`${dimension}D`, formatCount(cells, 'cell'), formatCount(steps, 'step'), saving].join(' · ');
});
</script>

<template>
  <div class="notices scroll" role="log" aria-label="Problems">
    <UiNotice v-if="saveFailure" tone="error">Your edits are not saved. {{ saveFailure }}</UiNotice>
    <UiNotice
      v-for="({ place, cause, fix }, index) in verdict?.diagnostics"
      :key="index"
      as="button"
      tone="error"
      @click="emit('reveal', { place, cause, fix })"
    >
      <span v-if="describePlace(place)" class="place">{{ describePlace(place) }}</span>
      {{ cause }} <span class="muted">{{ fix }}</span>
    </UiNotice>
    <UiNotice v-for="warning in estimate?.warnings" :key="warning" tone="warning">{{ warning }}</UiNotice>
  </div>
  <footer>
    <div class="grow numeric" role="group" aria-label="Estimate">
      <p class="headline truncate">{{ headline }}</p>
      <p class="small muted truncate">{{ details }}</p>
    </div>
    <CommandButton command="run" variant="primary" class="run">Run</CommandButton>
  </footer>
</template>

<style scoped>
.notices {
  display: grid;
  flex: none;
  gap: 6px;
  max-height: 35%;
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
  padding: 10px 12px;
  border-top: 1px solid var(--border);
}
.headline {
  font-weight: 500;
}
.run {
  height: 32px;
  padding: 0 16px 0 14px;
}
</style>
