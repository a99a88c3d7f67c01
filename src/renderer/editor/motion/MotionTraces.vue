<script setup lang="ts">
import { computed } from 'vue';
import type { Design } from '../../../model/case/design.ts';
import { tryReading } from '../reading.ts';
import type { MeshSource } from '../geometry/meshSource.ts';
import { outlineOf } from '../geometry/outline.ts';
import { minus, norm, plus } from '../geometry/points.ts';
import { loopsOf, Previewer } from '../geometry/preview.ts';
import { arrowOf, pathOf, type Projection } from '../geometry/projection.ts';
import { useGeometryStore } from '../geometry/store.ts';
import { placementsAt } from './placement.ts';
import { usePlayheadStore } from './playhead.ts';
import { changesByFormula, evenTimes, ghostTimes, moves, VelocityArrows } from './traces.ts';

const { design, source, projection } = defineProps<{
  design: Design;
  source: MeshSource;
  projection: Projection;
  showsPaths: boolean;
  showsArrows: boolean;
}>();
const geometry = useGeometryStore();
const playhead = usePlayheadStore();

const GHOST_CELLS = 5000;

const traces = computed(() =>
  design.shapes.flatMap((shape, index) => {
    if (!moves(shape)) return [];
    const { body, motion } = shape;
    const pivotsAt = (times: number[]): number[][] =>
      placementsAt(motion, times).flatMap((placement) =>
        placement.exists ? [projection.toScreen(placement.pivot)] : [],
      );
    const ghosts = placementsAt(motion, ghostTimes(shape, design.time)).map((placement) =>
      pathOf(outlineOf(body, placement, projection)),
    );
    const marks = pivotsAt(motion.keyframes.map(({ t }) => t)).map(([x, y]) => `M${x} ${y - 4}l4 4-4 4-4-4z`);
    return {
      index,
      path: pathOf(pivotsAt(evenTimes(design.time, 80)), false),
      ghosts: ghosts.join(''),
      marks: marks.join(''),
    };
  }),
);

const coarse = computed(() => new Previewer(source.request, 1, source.fileMesh, GHOST_CELLS));
const domainLoops = computed(() => {
  if (design.dimension === 3 || !changesByFormula(design)) return [];
  return evenTimes(design.time, 4).flatMap(
    (time) => tryReading(() => loopsOf(coarse.value.cut(design, time).boundary)).result ?? [],
  );
});
const domainGhosts = computed(() =>
  domainLoops.value.map((loop) => pathOf(loop.map((point) => projection.toScreen(point)))).join(''),
);

const velocity = computed(() => new VelocityArrows(design, source.bounds));
const arrows = computed(() =>
  velocity.value
    .at(playhead.time)
    .map(({ point, vector }) => {
      const [from, to] = [projection.toScreen(point), projection.toScreen(plus(point, vector))];
      const length = norm(minus(to, from));
      return length < 2 ? '' : arrowOf(from, to, Math.min(5, length / 2));
    })
    .join(''),
);
</script>

<template>
  <g class="traces">
    <template v-if="showsPaths">
      <path class="ghost" :d="domainGhosts" />
      <g
        v-for="{ index, path, ghosts, marks } in traces"
        :key="index"
        :style="{ color: geometry.labels.at(index)?.colour }"
      >
        <path class="ghost" :d="ghosts" />
        <path class="route" :d="path" />
        <path class="marks" :d="marks" />
      </g>
    </template>
    <path v-if="showsArrows" class="arrows" :d="arrows" />
  </g>
</template>

<style scoped>
.traces {
  color: var(--text-muted);
  fill: none;
  stroke-linecap: round;
  stroke-linejoin: round;
  pointer-events: none;
}
.ghost {
  stroke: currentColor;
  stroke-opacity: 0.33;
}
.route {
  stroke: currentColor;
  stroke-width: 1.75;
  stroke-dasharray: 0.1 4.5;
}
.marks {
  fill: currentColor;
}
.arrows {
  stroke: var(--text);
  stroke-opacity: 0.65;
}
</style>
