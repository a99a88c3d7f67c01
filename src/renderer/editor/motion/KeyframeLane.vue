<script setup lang="ts">
import { computed, nextTick, useTemplateRef } from 'vue';
import type { Shape } from '../../../model/shapes/shape.ts';
import { formatNumber } from '../../ui/format.ts';
import { followDrag } from '../geometry/drag.ts';
import { useGeometryStore } from '../geometry/store.ts';
import { keyframeAt, removeKeyframe, retimeKeyframe } from './keyframeEdits.ts';
import { usePlayheadStore } from './playhead.ts';
import { moves } from './traces.ts';

const { index, shape } = defineProps<{ index: number; shape: Shape }>();
const geometry = useGeometryStore();
const playhead = usePlayheadStore();
const lane = useTemplateRef('lane');
const keyframes = computed(() => shape.motion.keyframes);
const current = computed(() => keyframeAt(keyframes.value, playhead.time));

/** Keyframes beyond the run stand at its edge. */
function shareOf(t: number): number {
  return 100 * Math.max(0, Math.min(1, (t - playhead.start) / (playhead.end - playhead.start)));
}

const span = computed(() => {
  const [first, last] = [keyframes.value.at(0)?.t ?? -Infinity, keyframes.value.at(-1)?.t ?? Infinity].map(
    shareOf,
  );
  return { left: `${first}%`, width: `${last - first}%` };
});

function visit(position: number): void {
  geometry.selected = index;
  playhead.goTo(keyframes.value[position].t);
}

/** A keyframe that passes another changes places with it. */
async function focusCurrent(): Promise<void> {
  await nextTick();
  lane.value?.querySelectorAll('button')[current.value]?.focus();
}

function follow(t: number): void {
  if (keyframeAt(geometry.design!.shapes[index].motion.keyframes, t) >= 0) playhead.goTo(t);
}

function drag(event: PointerEvent, position: number): void {
  visit(position);
  const [target, from] = [playhead.target(index), playhead.time];
  if (!target || event.button !== 0) return;
  const timePerPixel = (playhead.end - playhead.start) / lane.value!.clientWidth;
  followDrag(event, {
    move([pixels]) {
      const t = playhead.rounded(from + pixels * timePerPixel);
      geometry.propose(() => retimeKeyframe(target, position, t));
      follow(t);
    },
    finish() {
      geometry.commit();
      void focusCurrent();
    },
    cancel() {
      geometry.discard();
      playhead.goTo(from);
    },
  });
}

function nudge(position: number, ticks: number): void {
  const target = playhead.target(index);
  if (!target) return;
  let t = playhead.rounded(keyframes.value[position].t + ticks * playhead.tick);
  if (keyframeAt(keyframes.value, t) >= 0) t = playhead.rounded(t + Math.sign(ticks) * playhead.tick);
  geometry.apply(() => retimeKeyframe(target, position, t));
  follow(t);
  void focusCurrent();
}

async function remove(position: number): Promise<void> {
  const slider = lane.value?.closest('[role=group]')?.querySelector<HTMLElement>('[role=slider]');
  geometry.apply((text) => removeKeyframe(text, index, position));
  await nextTick();
  slider?.focus();
}
</script>

<template>
  <div ref="lane" class="lane" :style="{ color: geometry.labels.at(index)?.colour }">
    <span v-if="moves(shape)" class="span" :style="span" />
    <span v-if="moves(shape) && keyframes.length === 0" class="remark small muted"
      >by {{ shape.motion.table ? 'a table' : 'formulas' }}</span
    >
    <button
      v-for="({ t }, position) in keyframes"
      :key="position"
      type="button"
      :style="{ left: `${shareOf(t)}%` }"
      :aria-label="`Keyframe of ${geometry.labels.at(index)?.name} at t = ${formatNumber(t, 6)}`"
      :aria-current="position === current && geometry.selected === index"
      :title="`t = ${formatNumber(t, 6)}. Drag to retime; Delete removes it.`"
      @pointerdown.stop="drag($event, position)"
      @click="$event.detail === 0 && visit(position)"
      @keydown.left.stop.prevent="nudge(position, $event.shiftKey ? -10 : -1)"
      @keydown.right.stop.prevent="nudge(position, $event.shiftKey ? 10 : 1)"
      @keydown.delete.stop.prevent="remove(position)"
    />
  </div>
</template>

<style scoped>
.lane {
  position: relative;
  height: var(--lane-height);
}
.lane::before,
.span {
  content: '';
  position: absolute;
  top: calc(50% - 1px);
  width: 100%;
  height: 2px;
  border-radius: 1px;
  background: var(--border);
}
.span {
  background: currentColor;
  opacity: 0.6;
}
.remark {
  position: absolute;
  top: 50%;
  left: 50%;
  padding: 0 6px;
  background: var(--panel);
  translate: -50% -50%;
}
button {
  position: absolute;
  z-index: 1;
  top: 0;
  width: 18px;
  height: 100%;
  margin-left: -9px;
  border-radius: 4px;
  cursor: ew-resize;
}
button::after {
  content: '';
  position: absolute;
  top: calc(50% - 5px);
  left: 4px;
  width: 10px;
  height: 10px;
  border: 1.5px solid;
  border-radius: 2px;
  background: var(--panel);
  rotate: 45deg;
}
button:hover::after,
button[aria-current='true']::after {
  background: currentColor;
}
</style>
