<script setup lang="ts">
import { computed } from 'vue';
import { MEASURES } from '../../../model/case/body.ts';
import ChoiceField from '../form/controls/ChoiceField.vue';
import FormulaField from '../form/controls/FormulaField.vue';
import TextField from '../form/controls/TextField.vue';
import VectorField from '../form/controls/VectorField.vue';
import FileField from '../inputs/FileField.vue';
import CornerRows from './CornerRows.vue';
import { OPERATIONS } from './kinds.ts';
import { shapePath } from './shapeEdits.ts';
import { useGeometryStore } from './store.ts';

const { index } = defineProps<{ index: number }>();
const geometry = useGeometryStore();

const ROWS = [
  { key: 'center', label: 'Centre', field: VectorField },
  { key: 'radii', label: 'Radii', field: VectorField },
  { key: 'min', label: 'Low corner', field: VectorField },
  { key: 'max', label: 'High corner', field: VectorField },
  { key: 'from', label: 'From', field: VectorField },
  { key: 'to', label: 'To', field: VectorField },
  { key: 'radius', label: 'Radius', field: FormulaField },
  { key: 'levelSet', label: 'Level set', field: FormulaField },
];
const OPERATION_LABELS = Object.fromEntries(OPERATIONS.map(({ value, label }) => [value, label]));

const shape = computed(() => geometry.labels[index]);
const rows = computed(() => {
  const keys: readonly string[] =
    Object.entries(MEASURES).find(([type]) => type === shape.value.type)?.[1] ?? [];
  return ROWS.filter(({ key }) => keys.includes(key));
});
</script>

<template>
  <TextField label="Shape name" :path="shapePath(index, 'name')" :placeholder="shape.name" />
  <ChoiceField
    v-if="index > 0 || shape.op !== 'add'"
    label="Operation"
    :path="shapePath(index, 'op')"
    :labels="OPERATION_LABELS"
  />
  <component
    :is="field"
    v-for="{ key, label, field } in rows"
    :key="key"
    :label="label"
    :path="shapePath(index, key)"
  />
  <FileField
    v-if="shape.type === 'stl'"
    :path="shapePath(index, 'file')"
    kind="surface"
    label="File"
    action="Choose another STL file…"
  />
  <CornerRows v-if="shape.type === 'polygon'" :index="index" />
</template>
