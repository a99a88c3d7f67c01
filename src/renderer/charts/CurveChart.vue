<script setup lang="ts">
import uPlot from 'uplot';
import { computed, shallowRef, useTemplateRef, watchEffect } from 'vue';
import { token } from '../app/theme.ts';
import { useElementSize } from '../ui/elementSize.ts';
import type { Tick } from '../ui/ticks.ts';
import { axisFor } from './axis.ts';
import { dashPattern, nthStyle, seriesToken } from './lineStyle.ts';
import LineSwatch from './LineSwatch.vue';
import type { Curve } from './slopes.ts';
import { uplotAxis } from './uplotAxis.ts';

/** A few points to a curve. `guides` are drawn faintly, and named at their first point. */
const { curves, guides, logarithmic, xTicks } = defineProps<{
  curves: Curve[];
  guides: Curve[];
  xLabel: string;
  /** In place of round values. */
  xTicks?: Tick[];
  logarithmic: { x: boolean; y: boolean };
}>();

const container = useTemplateRef('container');
const size = useElementSize(container);
const all = computed(() => [...curves, ...guides]);
const names = shallowRef<{ label: string; left: string; top: string }[]>([]);

function seriesOf(_: Curve, index: number): uPlot.Series {
  const scaled = (lengths: number[]): number[] => lengths.map((length) => length * devicePixelRatio);
  if (index >= curves.length)
    return { stroke: token('text-faint'), dash: scaled([4, 4]), pxAlign: 0, points: { show: false } };
  const { colour, dash } = nthStyle(index);
  const stroke = token(seriesToken(colour));
  const points = { show: true, size: 7, fill: stroke };
  return { stroke, dash: scaled(dashPattern(dash)), width: 1.75, pxAlign: 0, points };
}

watchEffect(
  (onCleanup) => {
    if (!container.value || size.value.height === 0) return;
    const axisOf = (name: 'x' | 'y'): ReturnType<typeof axisFor> =>
      axisFor(
        all.value.map(({ points }) => points.map((point) => point[name])),
        logarithmic[name],
      );
    const [x, y] = [axisOf('x'), axisOf('y')];
    if (xTicks) x.ticks = () => xTicks.map(({ value, label }) => ({ value: x.place(value)!, label }));
    const placeNames = (plot: uPlot): void => {
      names.value = guides.map(({ label, points: [first] }) => ({
        label,
        left: `${plot.valToPos(x.place(first.x)!, 'x', true) / devicePixelRatio}px`,
        top: `${plot.valToPos(y.place(first.y)!, 'y', true) / devicePixelRatio}px`,
      }));
    };
    const plot = new uPlot(
      {
        ...size.value,
        padding: [8, 20, 0, 0],
        legend: { show: false },
        cursor: { show: false },
        scales: {
          x: { time: false, range: [guides.length > 0 ? -0.14 : -0.05, 1.05] },
          y: { range: [-0.08, 1.08] },
        },
        axes: [uplotAxis('x', () => x), uplotAxis('y', () => y)],
        series: [{}, ...all.value.map(seriesOf)],
        hooks: { draw: [placeNames] },
      },
      uPlot.join(
        all.value.map(({ points }) => [
          points.map((point) => x.place(point.x)!),
          points.map((point) => y.place(point.y)),
        ]),
      ),
      container.value,
    );
    onCleanup(() => plot.destroy());
  },
  { flush: 'post' },
);
</script>

<template>
  <div class="area grow">
    <div ref="container" class="plot" />
    <span
      v-for="{ label, left, top } in names"
      :key="label"
      class="name small muted"
      :style="{ left, top }"
      >{{ label }}</span
    >
  </div>
  <footer class="small muted">
    <ul class="grow" aria-label="Curves">
      <li v-for="({ label }, index) in curves" :key="index">
        <LineSwatch v-bind="nthStyle(index)" />{{ label }}
      </li>
    </ul>
    <span class="truncate">{{ xLabel }} →</span>
  </footer>
</template>

<style scoped>
.area {
  position: relative;
  overflow: hidden;
}
.plot {
  position: absolute;
  inset: 0;
}
.name {
  position: absolute;
  translate: calc(-100% - 6px) -50%;
  white-space: nowrap;
}
footer {
  display: flex;
  gap: 16px;
  padding: 0 20px 8px 12px;
}
ul {
  display: flex;
  flex-wrap: wrap;
  gap: 0 14px;
  max-height: 34px;
  overflow: auto;
}
li {
  display: flex;
  align-items: center;
  gap: 5px;
}
</style>
