<script setup lang="ts">
import { Camera } from '@lucide/vue';
import { computed, onMounted, onUnmounted, useTemplateRef, watch } from 'vue';
import CommandButton from '../app/CommandButton.vue';
import CommandMenu from '../app/CommandMenu.vue';
import type { LoadedRun } from '../runs/loadedRun.ts';
import UiButton from '../ui/UiButton.vue';
import UiNotice from '../ui/UiNotice.vue';
import UiSelect from '../ui/UiSelect.vue';
import { COLOUR_MAPS } from './colouring.ts';
import { cssGradient } from './colourMaps.ts';
import ChoiceButtons from './controls/ChoiceButtons.vue';
import LayersPopover from './controls/LayersPopover.vue';
import RangeFields from './controls/RangeFields.vue';
import SliceControls from './controls/SliceControls.vue';
import ProbesPopover from './probes/ProbesPopover.vue';
import { useProbeStore } from './probes/store.ts';
import RunTitle from './RunTitle.vue';
import RunViewer from './RunViewer.vue';
import { useViewerStore } from './store.ts';
import { extentOf, hasExact, obstacleTo, type Subject, titleOf } from './subject.ts';

/** A viewer with its controls, for a run that has a frame. */
const { run, other } = defineProps<{ run: LoadedRun; other?: LoadedRun; time: number }>();

const RANGE_MODES = [
  { value: 'run', label: 'Fixed range' },
  { value: 'frame', label: 'Range per frame' },
  { value: 'typed', label: 'Custom range' },
] as const;
const COMPARISONS = [
  { value: 'beside', label: 'Side by side' },
  { value: 'difference', label: 'Difference' },
] as const;

const viewer = useViewerStore();
const probes = useProbeStore();
const runViewer = useTemplateRef('runViewer');
onMounted(() => (viewer.takePicture = (pixelRatio) => runViewer.value!.takePicture(pixelRatio)));
onUnmounted(() => (viewer.takePicture = undefined));

const obstacle = computed(() => other && obstacleTo(run, other));
const runs = computed(() => (other && other.key !== run.key && !obstacle.value ? [run, other] : [run]));
const subtracts = computed(() => runs.value.length > 1 && viewer.comparison === 'difference');
const fields = computed(() =>
  run.fieldNames.filter((name) => runs.value.every(({ fieldNames }) => fieldNames.includes(name))),
);
const hasError = (field: string): boolean =>
  !subtracts.value && runs.value.every((one) => hasExact(one, field));

const subject = computed<Subject>(() => {
  const field = fields.value.includes(viewer.field) ? viewer.field : fields.value[0];
  const alone = viewer.showsError && hasError(field) ? 'error' : 'value';
  return { runs: runs.value, field, kind: subtracts.value ? 'difference' : alone };
});
watch(() => titleOf(subject.value), viewer.noteQuantity, { immediate: true });

const quantities = computed(() => [
  ...fields.value.map((name) => ({ value: `value ${name}`, label: name })),
  ...fields.value.filter(hasError).map((name) => ({ value: `error ${name}`, label: `Error of ${name}` })),
]);
const quantity = computed({
  get: () => `${subject.value.kind === 'error' ? 'error' : 'value'} ${subject.value.field}`,
  set(value) {
    viewer.showsError = value.startsWith('error');
    viewer.field = value.slice(value.indexOf(' ') + 1);
  },
});

const colourKind = computed(() => (subject.value.kind === 'value' ? 'value' : 'remainder'));
const colourMap = computed(() => viewer.colourMaps[colourKind.value]);
const swatch = computed(() => cssGradient(colourMap.value));
const rangeMode = computed({
  get: () => (typeof viewer.range === 'object' ? 'typed' : viewer.range),
  set: (mode) =>
    (viewer.range = mode === 'typed' ? (runViewer.value?.shownRange() ?? { min: 0, max: 1 }) : mode),
});
const slices = computed(() => run.dimension === 3 && viewer.display.slice);
</script>

<template>
  <header class="bar">
    <RunTitle :runs="runs" :joint="subtracts ? '−' : 'and'" />
    <UiSelect v-model="quantity" label="Field" :options="quantities" quiet>
      <template #before><span class="muted spare">Field</span></template>
    </UiSelect>
    <UiSelect
      v-model="viewer.colourMaps[colourKind]"
      class="map"
      label="Colour map"
      :options="COLOUR_MAPS"
      quiet
    >
      <template #before><span class="swatch" :style="{ background: swatch }" /></template>
    </UiSelect>
    <UiSelect v-model="rangeMode" label="Colour range" :options="RANGE_MODES" quiet />
    <div class="tools">
      <LayersPopover :solid="run.dimension === 3" />
      <ProbesPopover :runs="runs" />
      <CommandMenu label="Save a picture or an animation" :groups="[['savePicture', 'saveAnimation']]">
        <UiButton variant="ghost" class="square" :icon="Camera" title="Save a picture or an animation" />
      </CommandMenu>
      <CommandButton command="fitView" />
    </div>
  </header>
  <div v-if="runs.length > 1 || slices || rangeMode === 'typed'" class="bar further">
    <ChoiceButtons
      v-if="runs.length > 1"
      v-model="viewer.comparison"
      label="Comparison"
      :options="COMPARISONS"
    />
    <SliceControls v-if="slices" :bounds="extentOf(runs)" />
    <RangeFields v-if="typeof viewer.range === 'object'" v-model="viewer.range" />
  </div>
  <UiNotice v-if="obstacle" tone="warning">{{ obstacle }}</UiNotice>
  <RunViewer
    ref="runViewer"
    v-model:camera="viewer.camera"
    v-model:display="viewer.display"
    :subject="subject"
    :time="time"
    :colour-map="colourMap"
    :range="viewer.range"
    :probes-of="probes.placedOn"
    @place="probes.place(runs, $event)"
  />
</template>

<style scoped>
.swatch {
  flex: none;
  width: 24px;
  height: 12px;
  border-radius: 3px;
}
.tools {
  display: flex;
  padding-left: 4px;
  border-left: 1px solid var(--border);
}
.further {
  flex-wrap: wrap;
  gap: 4px 16px;
  height: auto;
  padding: 5px 12px;
}
@container (width < 720px) {
  .spare,
  header :deep(.map .truncate) {
    display: none;
  }
}
</style>
