<script setup lang="ts">
import { Plus, X } from '@lucide/vue';
import { computed } from 'vue';
import { MEASURES } from '../../../model/case/body.ts';
import { deleteValue, insertValue, valueAt } from '../../../model/case/edit.ts';
import { keyOf } from '../../../model/case/path.ts';
import type { SetOperation } from '../../../model/shapes/shape.ts';
import UiIconButton from '../../ui/UiIconButton.vue';
import UiNotice from '../../ui/UiNotice.vue';
import UiSelect from '../../ui/UiSelect.vue';
import { OPERATIONS } from './kinds.ts';
import { tidy } from './numbers.ts';
import { middle } from './points.ts';
import { setOperation, shapePath } from './shapeEdits.ts';
import { useGeometryStore } from './store.ts';
import ValueRow from './ValueRow.vue';

const { index } = defineProps<{ index: number }>();
const geometry = useGeometryStore();

const ROWS: Record<string, { label: string; isVector?: boolean } | undefined> = {
  center: { label: 'Centre', isVector: true },
  radius: { label: 'Radius' },
  radii: { label: 'Radii', isVector: true },
  min: { label: 'Low corner', isVector: true },
  max: { label: 'High corner', isVector: true },
  from: { label: 'From', isVector: true },
  to: { label: 'To', isVector: true },
  levelSet: { label: 'Level set' },
};

const label = computed(() => geometry.labels[index]);
const origin = computed(() => new Array<number>(geometry.dimension).fill(0));
const rows = computed(() => {
  const keys: readonly string[] =
    Object.entries(MEASURES).find(([type]) => type === label.value.type)?.[1] ?? [];
  return keys.flatMap((key) => (ROWS[key] ? { key, ...ROWS[key] } : []));
});
const cornerCount = computed(() => {
  const points = valueAt(geometry.data, shapePath(index, 'points'));
  return Array.isArray(points) ? points.length : 0;
});
const outlineFault = computed(() =>
  geometry.faults.find(({ place }) => place.key === keyOf(shapePath(index, 'points'))),
);

function addCorner(after: number): void {
  const body = geometry.design?.shapes[index]?.body;
  if (body?.type !== 'polygon') return;
  const corner = middle(body.points[after], body.points[(after + 1) % body.points.length]).map((x) =>
    tidy(x),
  );
  geometry.apply((text) => insertValue(text, shapePath(index, 'points', after + 1), corner));
}
</script>

<template>
  <ValueRow label="Name" :path="shapePath(index, 'name')" :fallback="label.name" is-text />
  <div v-if="index > 0 || label.op !== 'add'" class="value-row">
    <span class="muted">Operation</span>
    <UiSelect
      label="Operation"
      :model-value="label.op as SetOperation"
      :options="OPERATIONS"
      @update:model-value="(op) => geometry.apply((text) => setOperation(text, index, op))"
    />
  </div>
  <ValueRow
    v-for="row in rows"
    :key="row.key"
    :label="row.label"
    :path="shapePath(index, row.key)"
    :fallback="row.isVector ? origin : undefined"
    required
  />
  <UiNotice v-if="outlineFault" tone="error">{{ outlineFault.cause }} {{ outlineFault.fix }}</UiNotice>
  <ValueRow
    v-for="n in cornerCount"
    :key="n"
    :label="`Corner ${n}`"
    :path="shapePath(index, 'points', n - 1)"
    :fallback="[0, 0]"
    required
  >
    <UiIconButton
      :icon="Plus"
      :label="`Add a corner after corner ${n}`"
      :disabled="geometry.faults.length > 0"
      @click="addCorner(n - 1)"
    />
    <UiIconButton
      :icon="X"
      :label="`Remove corner ${n}`"
      :disabled="cornerCount <= 3"
      @click="geometry.apply((text) => deleteValue(text, shapePath(index, 'points', n - 1)))"
    />
  </ValueRow>
</template>
