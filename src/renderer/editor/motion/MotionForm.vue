<script setup lang="ts">
import { DiamondPlus } from '@lucide/vue';
import { computed, ref, watch } from 'vue';
import { valueAt } from '../../../model/case/edit.ts';
import { confirmLoss } from '../../ui/dialogs.ts';
import { formatNumber } from '../../ui/format.ts';
import UiButton from '../../ui/UiButton.vue';
import UiSelect from '../../ui/UiSelect.vue';
import ChoiceField from '../form/controls/ChoiceField.vue';
import FormRow from '../form/controls/FormRow.vue';
import FormulaField from '../form/controls/FormulaField.vue';
import VectorField from '../form/controls/VectorField.vue';
import { useGeometryStore } from '../geometry/store.ts';
import { pickFiles } from '../inputs/adopt.ts';
import FileField from '../inputs/FileField.vue';
import {
  CHANNELS,
  clearMotion,
  keyframeAt,
  motionPath,
  movesByFormulas,
  setKeyframe,
} from './keyframeEdits.ts';
import { usePlayheadStore } from './playhead.ts';

const { index } = defineProps<{ index: number }>();
const geometry = useGeometryStore();
const playhead = usePlayheadStore();

const SOURCES = [
  { value: 'keyframes', label: 'Keyframes' },
  { value: 'formulas', label: 'Formulas of t' },
  { value: 'table', label: 'A table' },
];

const written = (key: string): unknown => valueAt(geometry.data, motionPath(index, key));
const motion = computed(() => geometry.design?.shapes.at(index)?.motion);
const keyframes = computed(() => motion.value?.keyframes ?? []);
const hasKeyframes = computed(() => written('keyframes') !== undefined);
const hasChannels = computed(() => CHANNELS.some((key) => written(key) !== undefined));
/** Keeps the fields in view while they are empty. */
const wantsFormulas = ref(false);
watch(hasChannels, (has) => (wantsFormulas.value ||= has), { immediate: true });
const hasTable = computed(() => written('table') !== undefined);
const source = computed(() => {
  if (hasTable.value) return 'table';
  return !hasKeyframes.value && wantsFormulas.value ? 'formulas' : 'keyframes';
});

/** Stays with a keyframe whose time is being typed. */
const shown = ref(-1);
watch(
  [() => playhead.time, () => keyframes.value.length],
  () => (shown.value = keyframeAt(keyframes.value, playhead.time)),
  { immediate: true },
);
watch(
  () => keyframes.value[shown.value]?.t,
  (t) => t !== undefined && t === playhead.within(t) && !playhead.playing && playhead.goTo(t),
);
const choices = computed(() => [
  ...(shown.value < 0 ? [{ value: -1, label: 'None at the playhead' }] : []),
  ...keyframes.value.map(({ t }, value) => ({
    value,
    label: `${value + 1} of ${keyframes.value.length}, at t = ${formatNumber(t, 6)}`,
  })),
]);
const posePath = computed(() => {
  if (source.value === 'formulas') return motionPath(index);
  return hasKeyframes.value && shown.value >= 0 ? motionPath(index, 'keyframes', shown.value) : undefined;
});

function visit(position: number): void {
  playhead.goTo(keyframes.value[position].t);
  shown.value = position;
}

async function changeSource(next: string): Promise<void> {
  if (next === source.value) return;
  if (next === 'table') return pickFiles('table');
  const loses =
    next === 'formulas' ? hasKeyframes.value || hasTable.value : movesByFormulas(geometry.data, index);
  const title = `Remove the ${source.value} of this shape?`;
  const description = 'A shape moves by keyframes, by formulas or by a table, and by only one of them.';
  if (loses && !(await confirmLoss({ title, description, action: 'Remove' }))) return;
  if (loses)
    geometry.apply((text) => clearMotion(text, index, [...CHANNELS, 'keyframes', 'table', 'interpolation']));
  wantsFormulas.value = next === 'formulas';
}
</script>

<template>
  <FormRow :path="motionPath(index)" label="Motion">
    <UiSelect
      label="Motion given by"
      :model-value="source"
      :options="SOURCES"
      @update:model-value="changeSource"
    />
  </FormRow>
  <FileField
    v-if="hasTable"
    :path="motionPath(index, 'table')"
    kind="table"
    label="Table"
    action="Choose another table…"
  />
  <template v-if="hasKeyframes || hasTable">
    <ChoiceField
      label="Interpolation"
      :path="motionPath(index, 'interpolation')"
      :labels="{ smooth: 'Smooth', linear: 'Linear' }"
    />
    <FormRow v-if="hasKeyframes" :path="motionPath(index, 'keyframes')" label="Keyframe">
      <UiSelect label="Keyframe" :model-value="shown" :options="choices" @update:model-value="visit" />
    </FormRow>
  </template>
  <template v-if="posePath">
    <FormulaField v-if="hasKeyframes" label="Time" :path="[...posePath, 't']" />
    <VectorField label="Translate" :path="[...posePath, 'translate']" :defaults="[0, 0, 0]" />
    <FormulaField label="Rotate (rad)" :path="[...posePath, 'rotate']" placeholder="0" />
    <FormulaField label="Scale" :path="[...posePath, 'scale']" placeholder="1" />
  </template>
  <UiButton
    v-else-if="!hasTable"
    :icon="DiamondPlus"
    :disabled="!playhead.target(index) || playhead.playing"
    @click="geometry.apply(() => setKeyframe(playhead.target(index)!))"
  >
    Set a keyframe at the playhead
  </UiButton>
  <template v-if="motion && (hasKeyframes || hasTable || posePath)">
    <VectorField
      label="Pivot"
      :path="motionPath(index, 'pivot')"
      :defaults="motion.pivot.map((x) => Number(x.toPrecision(6)))"
    />
    <VectorField
      v-if="geometry.dimension === 3"
      label="Axis"
      :path="motionPath(index, 'axis')"
      :defaults="[0, 0, 1]"
    />
  </template>
</template>
