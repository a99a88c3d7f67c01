<script setup lang="ts">
import { computed } from 'vue';
import { valueAt } from '../../../model/case/edit.ts';
import { confirmLoss } from '../../ui/dialogs.ts';
import UiSelect from '../../ui/UiSelect.vue';
import MotionForm from '../motion/MotionForm.vue';
import { sphereFormula, usualPlace, usualShape } from './newShapes.ts';
import { shapePath, useLevelSet, useShapes } from './shapeEdits.ts';
import ShapeForm from './ShapeForm.vue';
import ShapeList from './ShapeList.vue';
import { useGeometryStore } from './store.ts';
import ValueRow from './ValueRow.vue';

const geometry = useGeometryStore();

const SOURCES = [
  { value: 'shapes', label: 'Shapes' },
  { value: 'levelSet', label: 'A level set' },
];
const source = computed(() => (geometry.hasLevelSet ? 'levelSet' : 'shapes'));

async function changeSource(next: string): Promise<void> {
  if (next === source.value) return;
  if (next === 'shapes') return geometry.apply(useShapes);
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
  geometry.apply((text) => useLevelSet(text, kept ?? fresh));
}
</script>

<template>
  <div :key="geometry.key" class="geometry-panel">
    <div class="value-row">
      <span class="muted">Domain</span>
      <UiSelect
        label="Domain given by"
        :model-value="source"
        :options="SOURCES"
        @update:model-value="changeSource"
      />
    </div>
    <template v-if="geometry.hasLevelSet">
      <ValueRow label="Level set" :path="['geometry', 'levelSet']" required />
      <p class="small muted">
        The domain is where this formula of the coordinates and t is negative. min(a, b) joins two shapes, and
        max(a, -b) cuts b out of a.
      </p>
    </template>
    <template v-else>
      <ShapeList />
      <template v-if="geometry.selected !== undefined">
        <h3>Shape</h3>
        <ShapeForm :key="`shape ${geometry.selected}`" :index="geometry.selected" />
        <h3>Motion</h3>
        <MotionForm :key="`motion ${geometry.selected}`" :index="geometry.selected" />
      </template>
    </template>
  </div>
</template>

<style scoped>
.geometry-panel {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 6px;
}
h3 {
  margin-top: 4px;
  padding-top: 8px;
  border-top: 1px solid var(--border);
}
</style>
