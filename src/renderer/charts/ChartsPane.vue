<script setup lang="ts">
import { ChartLine } from '@lucide/vue';
import type { LoadedRun } from '../runs/loadedRun.ts';
import UiEmptyState from '../ui/UiEmptyState.vue';
import QuantityChart from './QuantityChart.vue';
import { useChartStore } from './store.ts';

defineProps<{ runs: (LoadedRun | undefined)[] }>();
const { charts } = useChartStore();
</script>

<template>
  <section class="pane" aria-label="Charts">
    <div v-if="runs.some((run) => run?.series.length)" class="charts grow">
      <QuantityChart v-for="(_, index) in charts" :key="index" v-model="charts[index]" :runs="runs" />
    </div>
    <UiEmptyState
      v-else
      :icon="ChartLine"
      title="No time series"
      text="Mass, errors and more are plotted here, step by step."
    />
  </section>
</template>

<style scoped>
.charts {
  display: grid;
  grid-auto-columns: minmax(0, 1fr);
  grid-auto-flow: column;
  gap: 1px;
  background: var(--border);
}
</style>
