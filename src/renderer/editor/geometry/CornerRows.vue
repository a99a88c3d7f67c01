<script setup lang="ts">
import { Plus, X } from '@lucide/vue';
import { computed, ref } from 'vue';
import { deleteValue, insertValue, valueAt } from '../../../model/case/edit.ts';
import UiIconButton from '../../ui/UiIconButton.vue';
import UiSelect from '../../ui/UiSelect.vue';
import FormRow from '../form/controls/FormRow.vue';
import VectorField from '../form/controls/VectorField.vue';
import { tidy } from './numbers.ts';
import { middle } from './points.ts';
import { shapePath } from './shapeEdits.ts';
import { useGeometryStore } from './store.ts';

const { index } = defineProps<{ index: number }>();
const geometry = useGeometryStore();

const PAGE = 8;

const count = computed(() => {
  const points = valueAt(geometry.data, shapePath(index, 'points'));
  return Array.isArray(points) ? points.length : 0;
});
const pages = computed(() =>
  Array.from({ length: Math.max(1, Math.ceil(count.value / PAGE)) }, (_, value) => ({
    value,
    label: `${value * PAGE + 1} to ${Math.min(count.value, (value + 1) * PAGE)} of ${count.value}`,
  })),
);
const chosen = ref(0);
const page = computed(() => Math.min(chosen.value, pages.value.length - 1));
const shown = computed(() =>
  [...new Array(count.value).keys()].slice(page.value * PAGE, (page.value + 1) * PAGE),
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
  <FormRow :path="shapePath(index, 'points')" label="Corners">
    <UiSelect
      label="Corners shown"
      :model-value="page"
      :options="pages"
      :disabled="pages.length < 2"
      @update:model-value="chosen = $event"
    />
  </FormRow>
  <VectorField v-for="i in shown" :key="i" :label="`Corner ${i + 1}`" :path="shapePath(index, 'points', i)">
    <UiIconButton
      :icon="Plus"
      :label="`Add a corner after corner ${i + 1}`"
      :disabled="geometry.faults.length > 0"
      @click="addCorner(i)"
    />
    <UiIconButton
      :icon="X"
      :label="`Remove corner ${i + 1}`"
      :disabled="count <= 3"
      @click="geometry.apply((text) => deleteValue(text, shapePath(index, 'points', i)))"
    />
  </VectorField>
</template>
