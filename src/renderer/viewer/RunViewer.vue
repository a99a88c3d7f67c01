<script setup lang="ts">
import { computed, nextTick, useTemplateRef, watch } from 'vue';
import type { NamedPoint, Range } from '../../model/view.ts';
import { disconnection } from '../app/connection.ts';
import { steady } from '../app/steady.ts';
import type { LoadedRun } from '../runs/loadedRun.ts';
import UiNotice from '../ui/UiNotice.vue';
import { axesOf, fitCamera, type Camera } from './camera.ts';
import ColourBar from './ColourBar.vue';
import { aroundZero, colourRange, type ColourMapName } from './colouring.ts';
import { optionsOf, type Display } from './display.ts';
import { describeTime, nearestIndex } from './frames.ts';
import { useFrameViews } from './frameViews.ts';
import LayerLegend from './LayerLegend.vue';
import { roundedRange } from './numbers.ts';
import { paintPicture } from './pictures/paint.ts';
import SceneCanvas from './SceneCanvas.vue';
import { extentOf, type Subject } from './subject.ts';

/** Shows one run, two side by side, or their difference. It reads no store. */
const { subject, time, colourMap, range, probesOf } = defineProps<{
  subject: Subject;
  time: number;
  colourMap: ColourMapName;
  /** The values over the whole run, those of each frame, or the ends of the colour bar. */
  range: 'run' | 'frame' | Range;
  probesOf: (run: LoadedRun) => NamedPoint[];
}>();
defineEmits<{ place: [position: number[]] }>();
const camera = defineModel<Camera | null>('camera', { default: null });
const display = defineModel<Display>('display', { required: true });

const isDifference = computed(() => subject.kind === 'difference');
const shownRuns = computed(() => subject.runs.slice(0, isDifference.value ? 1 : 2));
// A run in progress is loaded again and again; what is equal must not cause a drawing.
const boxes = steady(() => shownRuns.value.map((run) => run.bounds!));
const extent = steady(() => extentOf(subject.runs));
const solid = computed(() => subject.runs[0].dimension === 3);
const eyeSide = computed(() => {
  const { towardsEye } = axesOf(camera.value ?? fitCamera(extent.value, { width: 1, height: 1 }));
  return towardsEye[display.value.axis] < 0 ? 'below' : 'above';
});

const { scenes, title, isRemainder, failure, settled, ...loaded } = useFrameViews({
  subject: () => subject,
  time: () => time,
  range: () => range,
  options: (levelRange) => optionsOf(display.value, solid.value, eyeSide.value, levelRange),
  meshLines: () => display.value.layers.includes('mesh'),
});
const view = computed(() => scenes.value.at(0)?.view);

const barRange = steady(() => {
  const values = loaded.range.value;
  if (!values || typeof range === 'object') return values;
  return colourRange(isRemainder.value ? aroundZero(values) : values, colourMap);
});

function moveSlice(position?: number): void {
  display.value = { ...display.value, position };
}

// The slice stays where the engine first put it, and does not follow the domain.
watch([view, () => display.value.position], ([shown, position]) => {
  const asked = scenes.value.at(0)?.request.options.slice;
  if (position === undefined && asked?.axis === display.value.axis && asked.position === undefined)
    moveSlice(shown?.plane?.position);
});

const nameOf = ({ summary }: LoadedRun): string => `${summary.name} #${summary.id}`;
const timeOf = ({ frames }: LoadedRun): string =>
  describeTime(frames[nearestIndex(frames, time)].time, frames);
const heading = computed(() => subject.runs.map(nameOf).join(isDifference.value ? '  −  ' : '  and  '));

const warning = computed(() => {
  const [first, second] = subject.runs;
  if (view.value && scenes.value.every((scene) => !scene.view?.range))
    return isDifference.value ? 'The domains do not meet at this time.' : 'The domain is empty at this time.';
  if (!isDifference.value || timeOf(first) === timeOf(second)) return undefined;
  return `Run #${second.summary.id} has no frame at ${timeOf(first)}. Its nearest is at ${timeOf(second)}.`;
});

const root = useTemplateRef('root');
const canvases = useTemplateRef('canvases');

defineExpose({
  /** The ends of the colour bar, as they are labelled. */
  shownRange: (): Range | undefined => barRange.value && roundedRange(barRange.value),
  /** What is on screen once the present frame is there, under a heading with its time. */
  async takePicture(pixelRatio: number): Promise<HTMLCanvasElement> {
    await nextTick();
    await settled();
    await nextTick();
    if (failure.value) throw new Error(failure.value);
    if (!root.value || !canvases.value) throw new Error('The viewer was closed.');
    for (const canvas of canvases.value) canvas?.drawNow(pixelRatio);
    const picture = paintPicture(root.value, pixelRatio, heading.value, timeOf(subject.runs[0]));
    for (const canvas of canvases.value) canvas?.redraw();
    return picture;
  },
});
</script>

<template>
  <div ref="root" class="run-viewer grow" :data-step="view?.step">
    <div class="scenes grow">
      <div v-for="(run, index) in shownRuns" :key="index" class="column grow">
        <p v-if="shownRuns.length > 1" class="caption small">
          <span class="truncate">{{ run.summary.name }}</span>
          <span class="muted numeric">#{{ run.summary.id }} · {{ timeOf(run) }}</span>
        </p>
        <SceneCanvas
          ref="canvases"
          v-model:camera="camera"
          v-bind="scenes.at(index)"
          :slice-position="display.position"
          :bounds="boxes[index]"
          :extent="extent"
          :title="title"
          :range="barRange"
          :colour-map="colourMap"
          :shell="display.boundary === 'translucent'"
          :extended="display.layers.includes('extended')"
          :probes="probesOf(run)"
          @update:slice-position="moveSlice"
          @place="$emit('place', $event)"
        />
      </div>
      <div class="bar-place">
        <ColourBar
          v-if="view && barRange"
          :title="title"
          :range="barRange"
          :colour-map="colourMap"
          :levels="view.levels"
        />
      </div>
    </div>
    <LayerLegend v-if="!solid || display.slice" :layers="display.layers" />
    <div v-if="failure && !disconnection" class="message" role="alert">
      <UiNotice tone="error">{{ failure }}</UiNotice>
    </div>
    <div v-else-if="warning" class="message">
      <UiNotice tone="warning">{{ warning }}</UiNotice>
    </div>
  </div>
</template>

<style scoped>
.run-viewer {
  position: relative;
  display: flex;
  flex-direction: column;
  background: var(--canvas);
}
.scenes {
  display: flex;
}
.column {
  display: flex;
  flex-direction: column;
}
.column + .column {
  margin-left: 1px;
  box-shadow: -1px 0 var(--border);
}
.caption {
  display: flex;
  justify-content: center;
  gap: 6px;
  padding: 8px 12px 0;
  font-weight: 600;
  white-space: nowrap;
}
.caption .muted {
  font-weight: 400;
}
.bar-place {
  flex: none;
  width: 100px;
  padding-left: 8px;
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
