import { defineStore } from 'pinia';
import { ref, watch } from 'vue';
import { useProbeStore } from '../viewer/probes/store.ts';
import type { QuantityName } from './quantities.ts';

export interface ChartSettings {
  /** The chart shows the first of these that the run measures. */
  preferred: QuantityName[];
  logarithmic: boolean;
}

export function preferring(settings: ChartSettings, quantity: QuantityName): ChartSettings {
  return { ...settings, preferred: [...new Set([quantity, ...settings.preferred])] };
}

export const useChartStore = defineStore('charts', () => {
  const probes = useProbeStore();
  const charts = ref<ChartSettings[]>([
    { preferred: ['mass'], logarithmic: false },
    { preferred: ['errorL2', 'probes', 'extremes'], logarithmic: false },
  ]);

  // A probe that has just been placed shows its history.
  watch(
    () => probes.placedCount,
    () => {
      if (charts.value.some(({ preferred }) => preferred[0] === 'probes')) return;
      charts.value[1] = { ...preferring(charts.value[1], 'probes'), logarithmic: false };
    },
  );

  return { charts };
});
