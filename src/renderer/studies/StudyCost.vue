<script setup lang="ts">
import { computed } from 'vue';
import type { RunSummary } from '../../model/run.ts';
import type { StudyEstimate } from '../../model/study.ts';
import { useRunStore } from '../runs/store.ts';
import { formatBytes, formatCount, formatDuration } from '../ui/format.ts';

const { estimate, caseName } = defineProps<{ estimate: StudyEstimate; caseName: string }>();
const runs = useRunStore();
const workOf = ({ unknowns, steps }: RunSummary): number => unknowns * steps;

/** The case's largest run tells best how fast this machine solves it. */
const duration = computed(() => {
  const [largest] = runs.summaries
    .filter(({ name, status }) => status === 'done' && name === caseName)
    .sort((a, b) => workOf(b) - workOf(a));
  if (!largest) return 'Run the case once to get an estimate';
  const seconds = Number(((estimate.work * largest.seconds.total) / workOf(largest)).toPrecision(1));
  return `Roughly ${formatDuration(seconds).replace(/ 0 \w+$/, '')} in all, going by run #${largest.id}`;
});
</script>

<template>
  <dl class="numeric">
    <dt>Runs</dt>
    <dd>
      {{ formatCount(estimate.cells) }}
      <span v-if="estimate.computed > 0" class="muted"
        >({{ formatCount(estimate.computed) }} done already)</span
      >
    </dd>
    <template v-if="estimate.work > 0">
      <dt>At most</dt>
      <dd>
        {{ formatCount(estimate.unknowns, 'unknown') }} · {{ formatCount(estimate.steps, 'step') }} ·
        {{ formatBytes(estimate.memoryBytes) }} a run
      </dd>
      <dt>Time</dt>
      <dd>{{ duration }}</dd>
    </template>
  </dl>
</template>

<style scoped>
dl {
  display: grid;
  grid-template-columns: 80px 1fr;
  gap: 4px 12px;
}
dt {
  color: var(--text-muted);
}
</style>
