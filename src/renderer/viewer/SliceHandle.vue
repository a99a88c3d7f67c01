<script setup lang="ts">
import { computed } from 'vue';
import type { Size } from '../ui/elementSize.ts';
import { axesOf, cornersOf, project, type Bounds, type Camera } from './camera.ts';
import { nearestStop } from './slice.ts';

const { axis, bounds, camera, size } = defineProps<{
  axis: number;
  bounds: Bounds;
  camera: Camera;
  size: Size;
}>();
const position = defineModel<number>({ required: true });

/** Where the plane meets the box, going round. */
const corners = computed(() => {
  const [a, b, c, d] = cornersOf(bounds)
    .filter((_, corner) => !(corner & (1 << axis)))
    .map((corner) => project(camera, size, corner.with(axis, position.value) as typeof corner));
  return [a, b, d, c];
});
const grip = computed(() => corners.value.reduce((top, corner) => (corner[1] < top[1] - 0.5 ? corner : top)));

/** The axis on screen. It is short where it points at the eye. */
const direction = computed(() => {
  const { right, up } = axesOf(camera);
  return { x: right[axis], y: -up[axis] };
});
const isMovable = computed(() => Math.hypot(direction.value.x, direction.value.y) > 0.1);

let start = { x: 0, y: 0, position: 0 };

function grab(event: PointerEvent): void {
  (event.currentTarget as Element).setPointerCapture(event.pointerId);
  start = { x: event.clientX, y: event.clientY, position: position.value };
}

function drag(event: PointerEvent): void {
  if (!(event.currentTarget as Element).hasPointerCapture(event.pointerId)) return;
  const { x, y } = direction.value;
  const pixels = ((event.clientX - start.x) * x + (event.clientY - start.y) * y) / (x * x + y * y);
  position.value = nearestStop(bounds, axis, start.position + (pixels * camera.height) / size.height);
}
</script>

<template>
  <svg aria-hidden="true" data-screen-only>
    <polygon :points="corners.join(' ')" />
    <g
      v-if="isMovable"
      class="slice-grip"
      :transform="`translate(${grip.join(' ')}) rotate(${(Math.atan2(direction.y, direction.x) * 180) / Math.PI})`"
      @pointerdown.stop="grab"
      @pointermove="drag"
    >
      <title>Drag to move the slice</title>
      <circle r="10" />
      <path d="M-3.5 -2.5 -6 0 -3.5 2.5M3.5 -2.5 6 0 3.5 2.5M-6 0H6" />
    </g>
  </svg>
</template>

<style scoped>
svg {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  fill: none;
  pointer-events: none;
}
polygon {
  stroke: var(--accent);
  stroke-opacity: 0.55;
  stroke-dasharray: 4 3;
}
g {
  cursor: move;
  pointer-events: auto;
  touch-action: none;
}
circle {
  fill: var(--accent-fill);
}
path {
  stroke: var(--on-accent);
  stroke-width: 1.5;
  stroke-linecap: round;
  stroke-linejoin: round;
}
</style>
