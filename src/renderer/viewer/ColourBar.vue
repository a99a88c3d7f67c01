<script setup lang="ts">
import { computed } from 'vue';
import type { Range } from '../../model/view.ts';
import { formatNumber } from '../ui/format.ts';
import { linearTicks } from '../ui/ticks.ts';
import type { ColourMapName } from './colouring.ts';
import { cssGradient } from './colourMaps.ts';

const { range, colourMap } = defineProps<{ title: string; range: Range; colourMap: ColourMapName }>();
const gradient = computed(() => cssGradient(colourMap, 'to top'));

/** The two ends, and the round values that keep clear of them. */
const ticks = computed(() => {
  const { min, max } = range;
  // To a thousandth of the range, which is finer than the colours.
  const unit = 10 ** Math.floor(Math.log10((max - min) / 1000));
  const end = (value: number): string => formatNumber(unit * Math.round(value / unit), 13);
  const inner = linearTicks(range, 5)
    .map(({ value, label }) => ({ label, fraction: (value - min) / (max - min) }))
    .filter(({ fraction }) => fraction > 0.1 && fraction < 0.9);
  return [{ label: end(min), fraction: 0 }, ...inner, { label: end(max), fraction: 1 }];
});
</script>

<template>
  <figure class="numeric" aria-label="Colour bar">
    <figcaption class="truncate">{{ title }}</figcaption>
    <ul :style="{ background: gradient }">
      <li
        v-for="({ label, fraction }, index) in ticks"
        :key="index"
        :style="{ bottom: `${100 * fraction}%` }"
      >
        {{ label }}
      </li>
    </ul>
  </figure>
</template>

<style scoped>
figure {
  display: flex;
  flex-direction: column;
  justify-content: center;
  gap: 14px;
  height: 100%;
  padding: 16px 0 28px;
}
figcaption {
  flex: none;
  font-weight: 600;
}
ul {
  position: relative;
  flex: 0 1 220px;
  width: 12px;
  border-radius: 2px;
  box-shadow: 0 0 0 1px var(--border);
}
li {
  position: absolute;
  left: 100%;
  display: flex;
  align-items: center;
  gap: 3px;
  color: var(--text-muted);
  font-size: 11px;
  white-space: nowrap;
  translate: 0 50%;
}
li::before {
  content: '';
  width: 4px;
  border-top: 1px solid var(--border-strong);
}
</style>
