<script setup lang="ts">
import { computed } from 'vue';
import type { LoadedRun } from '../runs/loadedRun.ts';
import UiSelect from '../ui/UiSelect.vue';
import UiSwitch from '../ui/UiSwitch.vue';
import { useProbeStore } from '../viewer/probes/store.ts';
import { useTimelineStore } from '../viewer/timeline.ts';
import { overlay } from './overlay.ts';
import { linesOf, QUANTITIES, quantitiesOf, type Line, type QuantityName } from './quantities.ts';
import { preferring, type ChartSettings } from './store.ts';
import TimeChart from './TimeChart.vue';

const { runs } = defineProps<{ runs: (LoadedRun | undefined)[] }>();
const settings = defineModel<ChartSettings>({ required: true });
const timeline = useTimelineStore();
const probes = useProbeStore();

function measures(run: LoadedRun | undefined): QuantityName[] {
  if (!run) return [];
  return [...quantitiesOf(run.series), ...(probes.placedOn(run).length > 0 ? (['probes'] as const) : [])];
}

function linesFor(run: LoadedRun): Line[] {
  return [
    ...linesOf(run.series, quantity.value),
    ...(quantity.value === 'probes' ? probes.linesOf(run) : []),
  ];
}

const available = computed(() => {
  const measured = runs.flatMap(measures);
  return (Object.keys(QUANTITIES) as QuantityName[]).filter((name) => measured.includes(name));
});
const options = computed(() => available.value.map((value) => ({ value, label: QUANTITIES[value].label })));
const quantity = computed({
  get: () => settings.value.preferred.find((name) => available.value.includes(name)) ?? available.value[0],
  set: (name) => (settings.value = preferring(settings.value, name)),
});
const lines = computed(() =>
  overlay(runs.map((run) => ({ id: run?.summary.id ?? 0, lines: run ? linesFor(run) : [] }))),
);
</script>

<template>
  <div class="pane" role="figure" :aria-label="QUANTITIES[quantity].label">
    <header class="bar">
      <UiSelect v-model="quantity" label="Quantity" :options="options" quiet style="font-weight: 600" />
      <UiSwitch
        :model-value="settings.logarithmic"
        class="small muted"
        label="Log"
        @update:model-value="settings = { ...settings, logarithmic: $event }"
      />
    </header>
    <TimeChart
      :lines="lines"
      :logarithmic="settings.logarithmic"
      :time="timeline.frame?.time"
      @seek="timeline.goToTime"
    />
  </div>
</template>

<style scoped>
.bar {
  justify-content: space-between;
  height: 36px;
  padding: 0 12px 0 4px;
  border: 0;
}
</style>
