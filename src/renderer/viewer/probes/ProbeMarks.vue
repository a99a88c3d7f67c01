<script setup lang="ts">
import { computed } from 'vue';
import type { NamedPoint } from '../../../model/view.ts';
import type { Size } from '../../ui/elementSize.ts';
import { project, type Camera } from '../camera.ts';

const { placed, ofCase, camera, size } = defineProps<{
  placed: NamedPoint[];
  ofCase: NamedPoint[];
  camera: Camera;
  size: Size;
}>();

const marks = computed(() =>
  [...ofCase, ...placed].map(({ name, position: [x, y, z = 0] }, index) => ({
    name,
    isPlaced: index >= ofCase.length,
    at: project(camera, size, [x, y, z]),
  })),
);
</script>

<template>
  <svg aria-hidden="true">
    <template v-for="({ name, isPlaced, at: [x, y] }, index) in marks" :key="index">
      <circle :class="{ placed: isPlaced }" :cx="x" :cy="y" r="4.5" :data-probe="name" />
      <text :x="x + 8" :y="y - 8">{{ name }}</text>
    </template>
  </svg>
</template>

<style scoped>
svg {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  font-size: 11px;
  font-weight: 600;
  pointer-events: none;
}
/* Light within dark, which shows on every colour. */
circle {
  fill: #1b2029;
  stroke: #ffffff;
  stroke-width: 1.5px;
}
.placed {
  fill: #ffffff;
  stroke: #1b2029;
}
text {
  fill: var(--text);
  stroke: var(--canvas);
  stroke-width: 3px;
  stroke-linejoin: round;
  paint-order: stroke;
}
</style>
