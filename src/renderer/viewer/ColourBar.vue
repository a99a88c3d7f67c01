<script setup lang="ts">
import { computed, useTemplateRef, watchPostEffect } from 'vue';
import type { Range } from '../../model/view.ts';
import { formatNumber } from '../ui/format.ts';
import { linearTicks } from '../ui/ticks.ts';
import type { ColourMapName } from './colouring.ts';
import { sampleColours } from './colourMaps.ts';
import { roundedRange } from './numbers.ts';

const { range, colourMap, levels } = defineProps<{
  title: string;
  range: Range;
  colourMap: ColourMapName;
  /** Of isolines and isosurfaces. */
  levels: number[];
}>();
const SAMPLES = 256;
const canvas = useTemplateRef('canvas');
watchPostEffect(() => {
  const bytes = sampleColours(colourMap, SAMPLES).flatMap((_, row, colours) => [
    ...colours.at(-1 - row)!,
    255,
  ]);
  canvas.value?.getContext('2d')?.putImageData(new ImageData(Uint8ClampedArray.from(bytes), 1), 0, 0);
});
const marks = computed(() =>
  levels
    .map((level) => (level - range.min) / (range.max - range.min))
    .filter((part) => part >= 0 && part <= 1),
);

/** The two ends, and the round values that keep clear of them. */
const ticks = computed(() => {
  const { min, max } = range;
  const ends = roundedRange(range);
  const inner = linearTicks(range, 5)
    .map(({ value, label }) => ({ label, fraction: (value - min) / (max - min) }))
    .filter(({ fraction }) => fraction > 0.1 && fraction < 0.9);
  return [
    { label: formatNumber(ends.min, 13), fraction: 0 },
    ...inner,
    { label: formatNumber(ends.max, 13), fraction: 1 },
  ];
});
</script>

<template>
  <figure class="numeric" aria-label="Colour bar">
    <figcaption class="truncate">{{ title }}</figcaption>
    <div class="scale">
      <canvas ref="canvas" width="1" :height="SAMPLES" />
      <i
        v-for="(fraction, index) in marks"
        :key="index"
        class="mark"
        :style="{ bottom: `${100 * fraction}%` }"
      />
      <ul>
        <li
          v-for="({ label, fraction }, index) in ticks"
          :key="index"
          :style="{ bottom: `${100 * fraction}%` }"
        >
          <i />{{ label }}
        </li>
      </ul>
    </div>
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
.scale {
  position: relative;
  flex: 0 1 220px;
  width: 12px;
}
.mark {
  position: absolute;
  left: -5px;
  width: 4px;
  height: 1px;
  background: var(--text);
}
canvas {
  position: absolute;
  width: 100%;
  height: 100%;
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
li i {
  width: 4px;
  height: 1px;
  background: var(--border-strong);
}
</style>
