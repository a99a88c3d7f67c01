<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { readData, type Value, valueAt } from '../../../model/case/edit.ts';
import { SNAPSHOTS } from '../../../model/case/pictures.ts';
import type { Dimension } from '../../../model/problem.ts';
import { formatNumber } from '../../ui/format.ts';
import UiSelect from '../../ui/UiSelect.vue';
import { useForm } from '../form/context.ts';
import FormRow from '../form/controls/FormRow.vue';
import FormulaField from '../form/controls/FormulaField.vue';
import { tidy } from '../form/edits/box.ts';
import { changeDimension } from '../form/meshSource.ts';
import { constantOf } from '../formula/vocabulary.ts';
import { useGeometryStore } from '../geometry/store.ts';
import { usePlayheadStore } from '../motion/playhead.ts';
import { scaleCells, setAll, useSnapshots } from './edits.ts';
import FileField from './FileField.vue';
import { useRawFilm } from './film.ts';
import FrameList from './FrameList.vue';
import FramePicture from './FramePicture.vue';
import { rangeOf } from './greys.ts';
import InsideRows from './InsideRows.vue';
import ListField from './ListField.vue';

const TIMINGS = [
  { value: 'interval', label: 'Evenly spaced' },
  { value: 'times', label: 'At listed times' },
];
const PAGES = [
  { value: 2, label: 'Times of a 2D film' },
  { value: 3, label: 'Slices of a volume' },
] as const;

const { document } = useForm();
const geometry = useGeometryStore();
const playhead = usePlayheadStore();
const film = useRawFilm(() => document.dimension.value);
const { stacks, frames, selection } = film;

const key = (name: string): string[] => [...SNAPSHOTS, name];
const has = (name: string): boolean => document.valueAt(key(name)) !== undefined;
const snapshots = computed(() => geometry.design?.snapshots);
const times = computed(() => snapshots.value?.times);
const range = computed(() => rangeOf(frames.value));
const stack = computed(() => stacks.value.at(0)?.stack);
const calibration = computed(() => stack.value?.spacing?.slice(0, document.dimension.value) ?? [1]);
const aspect = computed(() => {
  const [width, height] = snapshots.value?.film.spacing ?? [1, 1];
  return width / height;
});
const inside = computed(() =>
  geometry.faults.length > 0
    ? ''
    : snapshots.value && `Inside, in orange: the pixels ${snapshots.value.reading.inside}.`,
);

/** The frame nearest to the playhead, or one that was chosen beyond the playhead's reach. */
const chosen = ref<number>();
watch(
  () => playhead.time,
  () => (chosen.value = undefined),
  { flush: 'sync' },
);
const shown = computed({
  get() {
    const all = times.value ?? [];
    const nearest = all.findLastIndex((time, i) => i === 0 || playhead.time > (all[i - 1] + time) / 2);
    return Math.max(0, Math.min(frames.value.length - 1, chosen.value ?? nearest));
  },
  set(index) {
    if (times.value && index < times.value.length) playhead.goTo(times.value[index]);
    chosen.value = index;
  },
});

function toggleLabel(value: number): void {
  const current = selection.value;
  if (current.kind === 'threshold' || !Number.isFinite(value)) return;
  if (current.kind === 'allBut' && value === current.outside) return;
  const old = current.kind === 'labels' ? current.labels : [];
  const labels = old.includes(value) ? old.filter((label) => label !== value) : [...old, value];
  geometry.apply((text) => setAll(text, SNAPSHOTS, { label: labels.length > 1 ? labels : labels[0] }));
}

function changeTiming(next: string): void {
  if ((next === 'times') === has('times')) return;
  const known = times.value ?? frames.value.map((_, i) => i);
  const interval = known.length > 1 ? tidy((known.at(-1)! - known[0]) / (known.length - 1)) : undefined;
  const values: Record<string, Value | undefined> =
    next === 'times' ? { times: known.map(tidy), interval: undefined } : { interval, times: undefined };
  geometry.apply((text) => setAll(text, SNAPSHOTS, values));
}

function changePages(dimension: Dimension): void {
  if (dimension === document.dimension.value) return;
  const files = document.valueAt(key('files')) as string | string[];
  changeDimension(document, dimension, (text) => useSnapshots(text, files, stacks.value, dimension));
}

function keepCells(text: string, startText: string): string {
  const widthIn = (one: string): number | undefined => {
    const data = readData(one);
    return constantOf([valueAt(data, key('pixelSize')) ?? calibration.value].flat()[0], data);
  };
  return scaleCells(text, widthIn(startText), widthIn(text));
}
</script>

<template>
  <FileField
    :path="key('files')"
    kind="images"
    label="Images"
    action="Choose images…"
    help="PNG, TIFF or NIfTI: several files in the order of their names, or one with many pages."
  />
  <FramePicture
    v-if="frames.length > 0"
    :frame="frames[shown]"
    v-bind="{ selection, range, aspect }"
    @pick="toggleLabel"
    >{{ inside }}</FramePicture
  >
  <InsideRows :film="film" :range="range" />
  <FrameList v-if="frames.length > 0" v-model="shown" :frames="frames" :times="times" />
  <FormulaField
    v-if="has('channel') || (stack && stack.frames[0].length > 1)"
    :path="key('channel')"
    label="Channel"
  />
  <FormRow
    v-if="stack && !stack.hasAxes && stack.frames.length > 1"
    :path="SNAPSHOTS"
    label="Pages"
    help="The file does not say what its pages are. Changing this sets up the snapshots, the mesh and the times anew."
  >
    <UiSelect
      label="Pages"
      :model-value="document.dimension.value"
      :options="PAGES"
      @update:model-value="changePages"
    />
  </FormRow>
  <ListField
    :path="key('pixelSize')"
    label="Pixel size"
    :placeholder="calibration.map((length) => formatNumber(length, 6)).join(', ')"
    help="The edge of a pixel, or one for each axis, with commas. If blank, what the file says, or else 1. The mesh's cells keep their size in pixels."
    :follow="keepCells"
  />
  <ListField :path="key('origin')" label="Origin" placeholder="0" />
  <FormRow
    :path="SNAPSHOTS"
    label="Frames"
    help="When the frames were taken. The run spans them, unless it has times of its own."
  >
    <UiSelect
      label="Frames taken"
      :model-value="has('times') ? 'times' : 'interval'"
      :options="TIMINGS"
      @update:model-value="changeTiming"
    />
  </FormRow>
  <ListField v-if="has('times')" :path="key('times')" label="Times" required always-list />
  <FormulaField v-else :path="key('interval')" label="Interval" placeholder="1" />
</template>
