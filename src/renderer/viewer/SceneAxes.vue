<script setup lang="ts">
import { computed } from 'vue';
import type { Size } from '../ui/elementSize.ts';
import { linearTicks } from '../ui/ticks.ts';
import { axesOf, project, type Bounds, type Camera, type Vector } from './camera.ts';

const { bounds, camera, size } = defineProps<{ bounds: Bounds; camera: Camera; size: Size }>();

/** In 2D: numbers along the box, which stay at the viewer's edge when the box's edge is out of sight. */
const rulers = computed(() => {
  const [cornerX, cornerY] = project(camera, size, [bounds.min[0], bounds.min[1], 0]);
  const length = camera.height / size.height;
  const [xTicks, yTicks] = [size.width, size.height].map((pixels, axis) => {
    const min = Math.max(bounds.min[axis], camera.focus[axis] - length * (pixels / 2 - 24));
    const max = Math.min(bounds.max[axis], camera.focus[axis] + length * (pixels / 2 - 24));
    if (max - min < 60 * length) return [];
    return linearTicks({ min, max }, (max - min) / length / 80).map(({ value, label }) => {
      const point: Vector = [0, 0, 0];
      point[axis] = value;
      return { label, position: project(camera, size, point)[axis] };
    });
  });
  const labelWidth = 7 * Math.max(0, ...yTicks.map(({ label }) => label.length));
  return {
    xTicks,
    yTicks,
    left: Math.max(cornerX, labelWidth + 10),
    bottom: Math.min(cornerY, size.height - 22),
  };
});

/** In 3D: the directions of the axes. */
const triad = computed(() => {
  const { right, up } = axesOf(camera);
  return ['x', 'y', 'z'].map((name, axis) => ({ name, x: right[axis], y: -up[axis] }));
});
</script>

<template>
  <svg class="numeric" aria-hidden="true">
    <template v-if="bounds.min.length === 2">
      <g
        v-for="{ label, position } in rulers.xTicks"
        :key="`x${label}`"
        :transform="`translate(${position} ${rulers.bottom})`"
      >
        <line y2="4" />
        <text y="13" text-anchor="middle">{{ label }}</text>
      </g>
      <g
        v-for="{ label, position } in rulers.yTicks"
        :key="`y${label}`"
        :transform="`translate(${rulers.left} ${position})`"
      >
        <line x2="-4" />
        <text x="-7" text-anchor="end">{{ label }}</text>
      </g>
    </template>
    <g v-else class="triad" :transform="`translate(40 ${size.height - 36})`">
      <template v-for="{ name, x, y } in triad" :key="name">
        <line :x2="20 * x" :y2="20 * y" />
        <text :x="28 * x" :y="28 * y" text-anchor="middle">{{ name }}</text>
      </template>
    </g>
  </svg>
</template>

<style scoped>
svg {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  font-size: 11px;
  pointer-events: none;
}
line {
  stroke: var(--border-strong);
}
.triad line {
  stroke: var(--text-muted);
}
text {
  dominant-baseline: central;
  fill: var(--text-muted);
  stroke: var(--canvas);
  stroke-width: 3px;
  stroke-linejoin: round;
  paint-order: stroke;
}
</style>
