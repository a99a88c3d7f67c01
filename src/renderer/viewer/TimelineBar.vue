<script setup lang="ts">
import { Pause, Play, Repeat } from '@lucide/vue';
import { computed } from 'vue';
import CommandButton from '../app/CommandButton.vue';
import { menuItem } from '../app/commands.ts';
import { useRunStore } from '../runs/store.ts';
import { formatCount } from '../ui/format.ts';
import UiIconButton from '../ui/UiIconButton.vue';
import UiSlider from '../ui/UiSlider.vue';
import { describeTime } from './frames.ts';
import { useTimelineStore } from './timeline.ts';

const timeline = useTimelineStore();
const runs = useRunStore();
const play = computed(() => menuItem('play'));

const time = computed(() => (timeline.frame ? describeTime(timeline.frame.time, timeline.frames) : ''));
</script>

<template>
  <div class="bar timeline" role="group" aria-label="Timeline">
    <CommandButton command="firstFrame" />
    <CommandButton command="previousFrame" />
    <UiIconButton
      :icon="timeline.playing ? Pause : Play"
      :label="timeline.playing ? 'Pause' : 'Play'"
      variant="plain"
      :shortcut="play.shortcut"
      :disabled="play.disabled"
      @click="play.select"
    />
    <CommandButton command="nextFrame" />
    <CommandButton command="lastFrame" />
    <UiSlider
      class="grow"
      label="Frame"
      :model-value="Math.max(0, timeline.index)"
      :max="Math.max(1, timeline.frames.length - 1)"
      :value-text="time"
      :disabled="play.disabled"
      @update:model-value="timeline.goToFrame"
    />
    <p v-if="timeline.frame && runs.loaded" class="moment numeric">
      <span>{{ time }}</span>
      <span class="small muted"
        >step {{ formatCount(timeline.frame.step) }} of
        {{ formatCount(runs.loaded.summary.plannedSteps) }}</span
      >
    </p>
    <UiIconButton
      :icon="Repeat"
      label="Repeat"
      :aria-pressed="timeline.loops"
      :disabled="play.disabled"
      @click="timeline.loops = !timeline.loops"
    />
  </div>
</template>

<style scoped>
.timeline {
  gap: 2px;
  height: 44px;
  padding-left: 8px;
  border-top: 1px solid var(--border);
  border-bottom: 0;
}
.ui-slider {
  margin: 0 10px;
}
/* Wide enough not to change, or the slider would move under the pointer. */
.moment {
  display: grid;
  flex: none;
  width: 124px;
  font-weight: 500;
  line-height: 1.2;
  white-space: nowrap;
}
.moment .muted {
  font-weight: 400;
}
</style>
