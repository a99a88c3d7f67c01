<script setup lang="ts">
import { computed } from 'vue';
import type { StepRecord } from '../../model/run.ts';
import UiSelect from '../ui/UiSelect.vue';
import UiSwitch from '../ui/UiSwitch.vue';
import { useTimelineStore } from '../viewer/timeline.ts';
import { linesOf, QUANTITIES, quantitiesOf } from './quantities.ts';
import type { ChartSettings } from './store.ts';
import TimeChart from './TimeChart.vue';

const { series } = defineProps<{ series: StepRecord[] }>();
const settings = defineModel<ChartSettings>({ required: true });
const timeline = useTimelineStore();

const available = computed(() => quantitiesOf(series));
const options = computed(() => available.value.map((value) => ({ value, label: QUANTITIES[value].label })));
const quantity = computed({
  get: () => settings.value.preferred.find((name) => available.value.includes(name)) ?? available.value[0],
  set: (name) =>
    (settings.value = { ...settings.value, preferred: [...new Set([name, ...settings.value.preferred])] }),
});
const lines = computed(() => linesOf(series, quantity.value));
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
