<script setup lang="ts">
import { computed } from 'vue';
import { valueAt } from '../../../model/case/edit.ts';
import { confirmLoss } from '../../ui/dialogs.ts';
import UiSelect from '../../ui/UiSelect.vue';
import FormRow from '../form/controls/FormRow.vue';
import FormulaField from '../form/controls/FormulaField.vue';
import { pickFiles } from '../inputs/adopt.ts';
import { leaveSnapshots } from '../inputs/edits.ts';
import SnapshotForm from '../inputs/SnapshotForm.vue';
import MotionForm from '../motion/MotionForm.vue';
import { sphereFormula, usualPlace, usualShape } from './newShapes.ts';
import { shapePath, SHAPES, useLevelSet, useShapes } from './shapeEdits.ts';
import ShapeForm from './ShapeForm.vue';
import ShapeList from './ShapeList.vue';
import { useGeometryStore } from './store.ts';

const geometry = useGeometryStore();

const SOURCES = [
  { value: 'shapes', label: 'Shapes' },
  { value: 'levelSet', label: 'A level set' },
  { value: 'snapshots', label: 'Image snapshots' },
];
const source = computed(() => {
  if (geometry.hasSnapshots) return 'snapshots';
  return geometry.hasLevelSet || valueAt(geometry.data, SHAPES) === undefined ? 'levelSet' : 'shapes';
});

function withoutSnapshots(text: string): string {
  return leaveSnapshots(text, geometry.dimension, geometry.design?.snapshots);
}

async function changeSource(next: string): Promise<void> {
  if (next === source.value) return;
  if (next === 'snapshots') return pickFiles('images');
  if (next === 'shapes') return geometry.apply((text) => useShapes(withoutSnapshots(text)));
  const { data, labels } = geometry;
  const isPlainFormula = labels.length === 1 && !valueAt(data, shapePath(0, 'motion'));
  const kept = isPlainFormula ? valueAt(data, shapePath(0, 'levelSet')) : undefined;
  const title = 'Replace the shapes by a level set?';
  const description = 'To keep them and use a level set as well, add a shape of the kind Formula.';
  if (
    labels.length > 0 &&
    kept === undefined &&
    !(await confirmLoss({ title, description, action: 'Replace' }))
  )
    return;
  const bounds = geometry.source?.bounds;
  const fresh = bounds
    ? usualShape('formula', usualPlace(bounds, 2), bounds).levelSet
    : sphereFormula([0, 0], 1);
  geometry.apply((text) => useLevelSet(withoutSnapshots(text), kept ?? fresh));
}
</script>

<template>
  <FormRow :path="['geometry']" label="Domain">
    <UiSelect
      label="Domain given by"
      :model-value="source"
      :options="SOURCES"
      @update:model-value="changeSource"
    />
  </FormRow>
  <SnapshotForm v-if="source === 'snapshots'" />
  <FormulaField v-else-if="source === 'levelSet'" label="Level set" :path="['geometry', 'levelSet']" />
  <template v-else>
    <ShapeList />
    <template v-if="geometry.selected !== undefined">
      <ShapeForm :key="`shape ${geometry.selected}`" :index="geometry.selected" />
      <hr />
      <MotionForm :key="`motion ${geometry.selected}`" :index="geometry.selected" />
    </template>
  </template>
</template>

<style scoped>
hr {
  margin: 4px 0;
  border: 0;
  border-top: 1px solid var(--border);
}
</style>
