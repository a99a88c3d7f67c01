import { defineStore } from 'pinia';
import { ref } from 'vue';
import type { QuantityName } from './quantities.ts';

export interface ChartSettings {
  /** The chart shows the first of these that the run measures. */
  preferred: QuantityName[];
  logarithmic: boolean;
}

export const useChartStore = defineStore('charts', () => ({
  charts: ref<ChartSettings[]>([
    { preferred: ['mass'], logarithmic: false },
    { preferred: ['errorL2', 'extremes'], logarithmic: false },
  ]),
}));
