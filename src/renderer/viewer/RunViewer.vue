<script setup lang="ts">
import { computed } from 'vue';
import type { Range } from '../../model/view.ts';
import { disconnection } from '../app/connection.ts';
import type { LoadedRun } from '../runs/loadedRun.ts';
import UiNotice from '../ui/UiNotice.vue';
import type { Bounds, Camera } from './camera.ts';
import ColourBar from './ColourBar.vue';
import { colourRange, type ColourMapName } from './colouring.ts';
import { useFrameView } from './frameView.ts';
import SceneCanvas from './SceneCanvas.vue';

/** Reads no store: viewers that are given the same time, range and camera are linked. */
const { run, time, field, colourMap, fixedRange } = defineProps<{
  /** One that has a frame. */
  run: LoadedRun;
  time: number;
  field: string;
  colourMap: ColourMapName;
  /** Absent: the range of each frame. */
  fixedRange?: Range;
}>();
const camera = defineModel<Camera | null>('camera', { default: null });

const frame = useFrameView(
  () => run,
  () => time,
  () => ({ field }),
);
const view = computed(() => frame.value.view);

/** A run in progress is loaded again and again; equal bounds must not cause a drawing. */
const bounds = computed<Bounds>((previous) =>
  previous && JSON.stringify(previous) === JSON.stringify(run.bounds) ? previous : run.bounds!,
);
const range = computed<Range | undefined>((previous) => {
  // Until the new field's frame is there, the old one keeps its own scale.
  if (view.value && view.value.field !== field) return previous;
  const values = fixedRange ?? view.value?.range;
  const next = values ? colourRange(values, colourMap) : undefined;
  return next?.min === previous?.min && next?.max === previous?.max ? previous : next;
});
</script>

<template>
  <div class="run-viewer grow" :data-step="view?.step">
    <SceneCanvas
      v-model:camera="camera"
      :bounds="bounds"
      :view="view"
      :range="range"
      :colour-map="colourMap"
    />
    <div class="legend">
      <ColourBar v-if="view && range" :title="view.field" :range="range" :colour-map="colourMap" />
    </div>
    <div v-if="frame.failure && !disconnection" class="message" role="alert">
      <UiNotice tone="error">{{ frame.failure }}</UiNotice>
    </div>
    <div v-else-if="view && !view.range" class="message">
      <UiNotice tone="warning">The domain is empty at this time.</UiNotice>
    </div>
  </div>
</template>

<style scoped>
.run-viewer {
  position: relative;
  display: flex;
  background: var(--canvas);
}
.legend {
  flex: none;
  width: 92px;
  padding-left: 4px;
}
.message {
  position: absolute;
  top: 12px;
  left: 12px;
  max-width: 420px;
  border-radius: var(--radius);
  background: var(--panel);
}
</style>
