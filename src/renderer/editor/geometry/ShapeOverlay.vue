<script setup lang="ts">
import { computed } from 'vue';
import type { Design } from '../../../model/case/design.ts';
import { AXES } from '../../../model/shapes/bodies.ts';
import { placementAt } from '../motion/placement.ts';
import { usePlayheadStore } from '../motion/playhead.ts';
import { followDrag } from './drag.ts';
import { type Gesture, gripsScale, moving, resizing, turning, turningArm } from './gestures.ts';
import { type Handle, handlesOf } from './handles.ts';
import { areaOf, outlineOf } from './outline.ts';
import { minus, plus, type Point, times, unit } from './points.ts';
import { arrowOf, pathOf, type Projection } from './projection.ts';
import { reshape, setsKeyframe, type Target } from './shapeEdits.ts';
import { useGeometryStore } from './store.ts';

const { design, projection } = defineProps<{ design: Design; projection: Projection }>();
const geometry = useGeometryStore();
const playhead = usePlayheadStore();

const ARROW_LENGTH = 64;
const CURSORS = ['ew-resize', 'nwse-resize', 'ns-resize', 'nesw-resize'];

/** Small shapes lie on top, so that each can be reached. */
const shapes = computed(() =>
  design.shapes
    .map(({ body, motion, op }, index) => {
      const outline = outlineOf(body, placementAt(motion, playhead.time), projection);
      return { index, op, outline, area: areaOf(outline), label: geometry.labels.at(index) };
    })
    .sort((a, b) => b.area - a.area),
);

const grips = computed(() => {
  const target = playhead.target();
  if (!target || playhead.playing) return undefined;
  const { body, motion } = design.shapes[target.index];
  const placement = placementAt(motion, target.time);
  if (!placement.exists) return undefined;
  const pivot = projection.toScreen(placement.pivot);
  const arm = turningArm(
    target,
    projection,
    shapes.value.find(({ index }) => index === target.index)!.outline,
  );
  const scales = gripsScale(target);
  const handles = handlesOf(body)
    .filter(({ inserts }) => !(inserts && scales))
    .map((handle) => {
      const at = projection.toScreen(placement.point(handle.point));
      const [x, y] = minus(at, pivot);
      return { handle, at, cursor: CURSORS.at(Math.round((4 * Math.atan2(y, x)) / Math.PI) % 4) };
    });
  const arrows = (design.dimension === 3 ? AXES : []).map((name, axis) => {
    const seen = projection.vectorToScreen(times(ARROW_LENGTH * projection.pixel, unit(axis, 3)));
    return { name, axis, path: arrowOf(pivot, plus(pivot, seen), 8), label: plus(pivot, times(1.18, seen)) };
  });
  // Turning a round shape shows only once it has a motion.
  const turns = body.type !== 'circle' || setsKeyframe(target);
  const knob = turns ? plus(pivot, projection.vectorToScreen(arm)) : undefined;
  return {
    index: target.index,
    colour: geometry.labels[target.index].colour,
    pivot,
    arm,
    knob,
    handles,
    arrows,
  };
});

function begin(event: PointerEvent, index: number, gestureFor: (target: Target) => Gesture): void {
  if (event.button !== 0) return;
  event.stopPropagation();
  geometry.selected = index;
  playhead.pause();
  const target = playhead.target(index);
  if (!target) return;
  const gesture = gestureFor(target);
  followDrag(event, {
    move: (move, modifiers) => geometry.propose(() => gesture(move, modifiers)),
    finish: geometry.commit,
    cancel: geometry.discard,
  });
}

function removeCorner({ corner }: Handle): void {
  const target = playhead.target();
  const body = target?.design.shapes[target.index].body;
  if (!target || body?.type !== 'polygon' || corner === undefined) return;
  geometry.apply(() =>
    reshape(target, { ...body, points: body.points.toSpliced(corner, 1) }, projection.step),
  );
}

const placed = ([x, y]: Point): string => `translate(${x} ${y})`;
</script>

<template>
  <g>
    <path
      v-for="{ index, op, outline, label } in shapes"
      :key="index"
      class="shape"
      :class="[op, { selected: index === geometry.selected }]"
      :style="{ color: label?.colour }"
      :data-shape="label?.name"
      :d="pathOf(outline)"
      @pointerdown="begin($event, index, (target) => moving(target, projection))"
    />
    <g v-if="grips" :style="{ color: grips.colour }">
      <g
        v-for="{ name, axis, path, label } in grips.arrows"
        :key="name"
        class="arrow"
        :class="name"
        :data-grip="`move ${name}`"
        @pointerdown="begin($event, grips.index, (target) => moving(target, projection, axis))"
      >
        <path class="reach" :d="path" />
        <path class="halo" :d="path" />
        <path :d="path" />
        <text :transform="placed(label)">{{ name }}</text>
      </g>
      <template v-if="grips.knob">
        <path class="stem" :d="pathOf([grips.pivot, grips.knob], false)" />
        <g
          class="grip knob"
          data-grip="turn"
          :transform="placed(grips.knob)"
          @pointerdown="begin($event, grips.index, (target) => turning(target, projection, grips!.arm))"
        >
          <title>Turn</title>
          <circle r="8" />
          <path d="M3.5 0a3.5 3.5 0 1 1-1-2.5l1 1m0-2.3v2.3h-2.3" />
        </g>
      </template>
      <g
        class="grip pivot"
        data-grip="move"
        :transform="placed(grips.pivot)"
        @pointerdown="begin($event, grips.index, (target) => moving(target, projection))"
      >
        <circle class="reach" r="9" />
        <circle r="3.5" />
      </g>
      <g
        v-for="{ handle, at, cursor } in grips.handles"
        :key="handle.name"
        class="grip"
        :style="{ cursor: handle.inserts ? 'copy' : cursor }"
        :data-grip="handle.name"
        :transform="placed(at)"
        @pointerdown="begin($event, grips.index, (target) => resizing(target, projection, handle))"
        @dblclick.stop="removeCorner(handle)"
      >
        <circle class="reach" r="8" />
        <circle v-if="handle.inserts" r="2.5" />
        <rect v-else x="-4" y="-4" width="8" height="8" rx="1.5" />
      </g>
    </g>
  </g>
</template>

<style scoped>
.shape {
  fill: transparent;
  stroke: currentColor;
  stroke-opacity: 0.8;
  stroke-linejoin: round;
  cursor: move;
}
.shape:not(.add) {
  stroke-dasharray: 5 4;
}
.shape:hover,
.shape.selected {
  stroke-width: 2;
  stroke-opacity: 1;
}
.stem {
  stroke: currentColor;
  stroke-opacity: 0.45;
  pointer-events: none;
}
.grip {
  fill: var(--panel);
  stroke: currentColor;
  stroke-width: 1.5;
}
.grip:hover > rect,
.pivot {
  fill: currentColor;
}
.pivot {
  stroke: var(--panel);
  cursor: move;
}
.knob {
  cursor: grab;
}
.knob path {
  fill: none;
  stroke-width: 1.1;
}
.arrow {
  fill: none;
  stroke: currentColor;
  stroke-width: 2.5;
  stroke-linecap: round;
  stroke-linejoin: round;
  cursor: grab;
}
.arrow:hover {
  stroke-width: 3.5;
}
.arrow.x {
  color: var(--danger);
}
.arrow.y {
  color: var(--success);
}
.arrow.z {
  color: var(--accent);
}
.halo {
  stroke: var(--canvas);
  stroke-width: 5;
}
.arrow text {
  fill: currentColor;
  stroke: var(--canvas);
  stroke-width: 3;
  font-weight: 600;
  paint-order: stroke;
  text-anchor: middle;
  dominant-baseline: central;
}
.reach {
  fill: transparent;
  stroke: transparent;
}
.arrow .reach {
  stroke-width: 14;
}
</style>
