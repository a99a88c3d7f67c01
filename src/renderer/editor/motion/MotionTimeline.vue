<script setup lang="ts">
import { DiamondMinus, DiamondPlus, Pause, Play, SkipBack } from '@lucide/vue';
import { SliderRoot, SliderThumb } from 'reka-ui';
import { computed, useTemplateRef } from 'vue';
import { useElementSize } from '../../ui/elementSize.ts';
import { digitsToResolve, formatNumber } from '../../ui/format.ts';
import { linearTicks } from '../../ui/ticks.ts';
import UiIconButton from '../../ui/UiIconButton.vue';
import { followDrag } from '../geometry/drag.ts';
import { useGeometryStore } from '../geometry/store.ts';
import { keyframeAt, movesByFormulas, removeKeyframe, setKeyframe } from './keyframeEdits.ts';
import KeyframeLane from './KeyframeLane.vue';
import { usePlayheadStore } from './playhead.ts';

const geometry = useGeometryStore();
const playhead = usePlayheadStore();
const size = useElementSize(useTemplateRef('ruler'));
const duration = computed(() => playhead.end - playhead.start);
const ticks = computed(() => linearTicks({ min: playhead.start, max: playhead.end }, size.value.width / 64));
const shapes = computed(() => geometry.design?.shapes ?? []);
const percent = (t: number): string => `${(100 * (t - playhead.start)) / duration.value}%`;
const moment = computed(() => {
  const shown = playhead.playing ? playhead.rounded(playhead.time) : playhead.time;
  return `t = ${formatNumber(shown, digitsToResolve(shown, playhead.tick))}`;
});

/** The slider counts ticks, as its rounding cannot cope with times of any size. */
const count = computed(() => Math.round(duration.value / playhead.tick));
const position = computed({
  get: () => [(count.value * (playhead.time - playhead.start)) / duration.value],
  set: ([ticked]) =>
    playhead.goTo(
      ticked >= count.value
        ? playhead.end
        : playhead.rounded(playhead.start + (duration.value * ticked) / count.value),
    ),
});

const keyable = computed(() => {
  const target = playhead.target();
  return target && !playhead.playing && !movesByFormulas(target.data, target.index) ? target : undefined;
});
const existing = computed(() =>
  keyable.value ? keyframeAt(shapes.value[keyable.value.index].motion.keyframes, playhead.time) : -1,
);

function scrub(press: PointerEvent, index: number): void {
  const { left, width } = (press.currentTarget as Element).getBoundingClientRect();
  const before = playhead.time;
  const follow = ({ clientX }: PointerEvent): void =>
    playhead.goTo(playhead.rounded(playhead.start + (duration.value * (clientX - left)) / width));
  geometry.selected = index;
  follow(press);
  followDrag(press, { move: (_, event) => follow(event), finish() {}, cancel: () => playhead.goTo(before) });
}

function toggleKeyframe(): void {
  const target = keyable.value!;
  geometry.apply((text) =>
    existing.value < 0 ? setKeyframe(target) : removeKeyframe(text, target.index, existing.value),
  );
}
</script>

<template>
  <div class="timeline" role="group" aria-label="Motion">
    <div class="transport">
      <UiIconButton :icon="SkipBack" label="Go to the start" @click="playhead.goTo(playhead.start)" />
      <UiIconButton
        :icon="playhead.playing ? Pause : Play"
        :label="playhead.playing ? 'Pause the motion' : 'Play the motion'"
        variant="plain"
        shortcut="Space"
        @click="playhead.togglePlaying"
      />
      <UiIconButton
        :icon="existing < 0 ? DiamondPlus : DiamondMinus"
        :label="existing < 0 ? 'Add a keyframe' : 'Delete the keyframe'"
        :disabled="!keyable"
        @click="toggleKeyframe"
      />
      <span class="moment numeric truncate">{{ moment }}</span>
    </div>
    <SliderRoot v-model="position" as="div" class="ruler" :max="count" thumb-alignment="overflow">
      <div ref="ruler" class="small muted numeric" aria-hidden="true">
        <span v-for="{ value, label } in ticks" :key="value" :style="{ left: percent(value) }">{{
          label
        }}</span>
      </div>
      <SliderThumb class="thumb" aria-label="Playhead" :aria-valuetext="moment" />
    </SliderRoot>
    <div class="lanes">
      <p v-if="geometry.hasSnapshots" class="small muted">
        Between two frames, the outline passes from one to the next.
      </p>
      <p v-else-if="shapes.length === 0" class="small muted">
        Each shape gets a track for its keyframes here.
      </p>
      <template v-for="(shape, index) in shapes" :key="index">
        <button
          type="button"
          class="name"
          :aria-pressed="geometry.selected === index"
          @click="geometry.selected = index"
        >
          <component
            :is="geometry.labels.at(index)?.icon"
            :style="{ color: geometry.labels.at(index)?.colour }"
          />
          <span class="truncate">{{ geometry.labels.at(index)?.name }}</span>
        </button>
        <div class="track" @pointerdown="scrub($event, index)">
          <KeyframeLane :index="index" :shape="shape" />
          <span class="line" :style="{ left: percent(playhead.time) }" />
        </div>
      </template>
    </div>
  </div>
</template>

<style scoped>
/* Its height is fixed, or the drawing would shift under the pointer as a shape is added. */
.timeline {
  --lane-height: 22px;
  --names: 176px;
  display: grid;
  flex: none;
  grid-template: 40px calc(3.3 * var(--lane-height)) / var(--names) 1fr;
  container-type: inline-size;
  border-top: 1px solid var(--border);
  user-select: none;
}
.transport {
  display: flex;
  align-items: center;
  gap: 2px;
  padding: 0 8px;
}
.moment {
  margin-left: 4px;
  font-weight: 500;
}
.ruler {
  position: relative;
  margin: 0 24px 0 10px;
  cursor: col-resize;
  touch-action: none;
}
.ruler > div {
  height: 30px;
  border-bottom: 2px solid var(--border-strong);
}
.ruler > div > span {
  position: absolute;
  top: 4px;
  white-space: nowrap;
  translate: -50%;
}
.thumb {
  top: 22px;
  width: 14px;
  height: 14px;
  border-radius: 50% 50% 0;
  background: var(--accent-fill);
  outline-offset: 2px;
  transform: translateX(-50%) rotate(45deg) !important;
}
.lanes {
  display: grid;
  grid-column: 1 / -1;
  grid-template-columns: var(--names) calc(100cqw - var(--names));
  align-content: start;
  overflow: hidden auto;
}
.lanes > p {
  grid-column: 2;
  margin: 8px 10px;
}
.name {
  display: flex;
  align-items: center;
  gap: 8px;
  min-width: 0;
  margin: 0 8px;
  padding: 0 6px;
  border-radius: 4px;
  font-size: 12px;
}
.name:hover {
  background: var(--hover);
}
.name[aria-pressed='true'] {
  background: var(--accent-soft);
}
.track {
  position: relative;
  margin: 0 24px 0 10px;
  cursor: col-resize;
  touch-action: none;
}
.line {
  position: absolute;
  inset-block: 0;
  width: 1px;
  margin-left: -0.5px;
  background: var(--accent);
}
</style>
