<script setup lang="ts">
import { computed, ref, useTemplateRef, watchPostEffect } from 'vue';
import { insideTest, type Selection } from '../../../model/sampled/snapshots/picture.ts';
import { formatNumber } from '../../ui/format.ts';
import UiSlider from '../../ui/UiSlider.vue';
import type { RawFrame } from './film.ts';
import { paintSlice } from './paint.ts';

const MOST_PIXELS = 320;
const TALLEST = 150;

/** A raw frame with its inside marked. `aspect` is a pixel's width over its height. */
const { frame, selection, range, aspect } = defineProps<{
  frame: RawFrame;
  selection: Selection;
  range: [number, number];
  aspect: number;
}>();
const emit = defineEmits<{ pick: [value: number] }>();

const canvas = useTemplateRef('canvas');
const depth = computed(() => frame.values.length / (frame.width * frame.height));
const chosenSlice = ref<number>();
const slice = computed({
  get: () => Math.min(depth.value - 1, chosenSlice.value ?? Math.floor(depth.value / 2)),
  set: (index) => (chosenSlice.value = index),
});
const shape = computed(() => {
  const ratio = (aspect * frame.width) / frame.height;
  return { aspectRatio: ratio, width: `min(100%, ${TALLEST * ratio}px)` };
});
const pointedAt = ref<number>();
const readout = computed(() => {
  const value = pointedAt.value;
  if (value === undefined)
    return [frame.width, frame.height, ...(depth.value > 1 ? [depth.value] : [])].join(' × ');
  return `Value ${frame.isColour ? `0x${value.toString(16).padStart(6, '0')}` : formatNumber(value, 6)}`;
});

watchPostEffect(() => {
  const context = canvas.value?.getContext('2d');
  if (!context) return;
  const stride = Math.ceil(Math.max(frame.width, frame.height) / (MOST_PIXELS * devicePixelRatio));
  const image = paintSlice(frame, slice.value, stride, range, insideTest(selection));
  Object.assign(context.canvas, { width: image.width, height: image.height });
  context.putImageData(image, 0, 0);
});

function valueUnder({ offsetX, offsetY }: MouseEvent): number {
  const { clientWidth, clientHeight } = canvas.value!;
  const index = (share: number, count: number): number =>
    Math.max(0, Math.min(count - 1, Math.floor(share * count)));
  const row = slice.value * frame.height + index(offsetY / clientHeight, frame.height);
  return frame.values[row * frame.width + index(offsetX / clientWidth, frame.width)];
}
</script>

<template>
  <figure aria-label="Snapshot">
    <div class="mount">
      <canvas
        ref="canvas"
        role="img"
        :aria-label="`${frame.file}, with the inside marked`"
        :style="shape"
        @pointermove="pointedAt = valueUnder($event)"
        @pointerleave="pointedAt = undefined"
        @click="emit('pick', valueUnder($event))"
      />
      <span class="readout small muted numeric">{{ readout }}</span>
    </div>
    <div v-if="depth > 1" class="slice small muted numeric">
      <span>Slice {{ slice + 1 }} of {{ depth }}</span>
      <UiSlider v-model="slice" label="Slice" :max="depth - 1" :value-text="`${slice + 1} of ${depth}`" />
    </div>
    <figcaption class="small"><slot /></figcaption>
  </figure>
</template>

<style scoped>
figure {
  display: grid;
  gap: 4px;
  margin: 0;
}
.mount {
  position: relative;
  display: flex;
  justify-content: center;
  overflow: hidden;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  background: var(--canvas);
}
canvas {
  outline: 1px solid var(--border);
  cursor: crosshair;
}
.slice {
  display: grid;
  grid-template-columns: var(--label-width, 96px) minmax(0, 1fr);
  align-items: center;
  gap: 4px;
}
figcaption {
  min-height: 1lh;
}
.readout {
  position: absolute;
  right: 3px;
  bottom: 3px;
  padding: 0 4px;
  border-radius: 4px;
  background: var(--canvas);
  pointer-events: none;
}
</style>
