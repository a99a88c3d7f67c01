<script setup lang="ts">
import { computed } from 'vue';
import { setValue } from '../../../model/case/edit.ts';
import { SNAPSHOTS } from '../../../model/case/pictures.ts';
import { distinctValues, insideTest } from '../../../model/sampled/snapshots/picture.ts';
import UiSelect from '../../ui/UiSelect.vue';
import UiSlider from '../../ui/UiSlider.vue';
import { useForm } from '../form/context.ts';
import FormRow from '../form/controls/FormRow.vue';
import FormulaField from '../form/controls/FormulaField.vue';
import { useGeometryStore } from '../geometry/store.ts';
import { setAll, thresholdFor } from './edits.ts';
import type { RawFilm } from './film.ts';
import { roundedWithin, stepFor } from './greys.ts';
import ListField from './ListField.vue';

const RULES = [
  { value: 'allBut', label: 'All but the background' },
  { value: 'labels', label: 'Chosen labels' },
  { value: 'above', label: 'Above a threshold' },
  { value: 'below', label: 'Below a threshold' },
];
const MOST_LABELS = 8;

/** Chooses which pixels are inside. `range` spans the values of the frames. */
const { film, range } = defineProps<{ film: RawFilm; range: [number, number] }>();
const { document } = useForm();
const geometry = useGeometryStore();

const selection = computed(() => film.selection.value);
const rule = computed(() =>
  selection.value.kind === 'threshold' ? selection.value.inside : selection.value.kind,
);
const span = computed(() => range[1] - range[0]);

function changeRule(next: string): void {
  if (next === rule.value) return;
  const { stacks, frames, channel } = film;
  const values: Parameters<typeof setAll>[2] = { label: undefined, threshold: undefined, inside: undefined };
  if (next === 'labels') {
    const found = distinctValues(frames.value.slice(0, 1), MOST_LABELS + 1);
    const inside = found.filter(insideTest(selection.value));
    values.label = inside.length > 1 && found.length <= MOST_LABELS ? inside : (inside[0] ?? found[0] ?? 1);
  } else if (next !== 'allBut') {
    values.inside = next;
    values.threshold =
      document.valueAt([...SNAPSHOTS, 'threshold']) ??
      (stacks.value.length > 0
        ? thresholdFor(stacks.value, document.dimension.value, channel.value).threshold
        : 0);
  }
  geometry.apply((text) => setAll(text, SNAPSHOTS, values));
}

function slide(threshold: number): void {
  geometry.propose((text) =>
    setValue(text, [...SNAPSHOTS, 'threshold'], roundedWithin(threshold, span.value)),
  );
}
</script>

<template>
  <FormRow
    :path="[...SNAPSHOTS, 'inside']"
    label="Inside"
    help="Which pixels are the domain. The background is the value that prevails along the border. A click on the picture takes the label under it, or leaves it out."
  >
    <UiSelect label="Inside" :model-value="rule" :options="RULES" @update:model-value="changeRule" />
  </FormRow>
  <ListField
    v-if="selection.kind === 'labels'"
    :path="[...SNAPSHOTS, 'label']"
    label="Labels"
    placeholder="1, 2"
    required
  />
  <FormulaField
    v-else-if="selection.kind === 'threshold'"
    :path="[...SNAPSHOTS, 'threshold']"
    label="Threshold"
    required
  >
    <div
      v-if="span > 0"
      class="slider"
      @pointerup="geometry.commit"
      @keyup="geometry.commit"
      @focusout="geometry.commit"
    >
      <UiSlider
        label="Threshold"
        :model-value="Math.max(range[0], Math.min(range[1], selection.threshold || 0))"
        :min="range[0]"
        :max="range[1]"
        :step="stepFor(span)"
        @update:model-value="slide"
      />
    </div>
  </FormulaField>
</template>

<style scoped>
.slider {
  display: grid;
  flex: 0 0 62%;
  align-items: center;
  height: var(--control-height);
  padding-left: 4px;
}
</style>
