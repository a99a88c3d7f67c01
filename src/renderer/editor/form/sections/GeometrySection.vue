<script setup lang="ts">
import { computed } from 'vue';
import { formatCount } from '../../../ui/format.ts';
import GeometryPanel from '../../geometry/GeometryPanel.vue';
import AdvectRows from '../../inputs/AdvectRows.vue';
import { useForm } from '../context.ts';
import FormSection from '../FormSection.vue';
import { textOf } from '../values.ts';

const { document } = useForm();
const summary = computed(() => {
  const shapes = document.valueAt(['geometry', 'shapes']);
  if (Array.isArray(shapes)) return formatCount(shapes.length, 'shape');
  return document.valueAt(['geometry', 'snapshots'])
    ? 'Snapshots'
    : textOf(document.valueAt(['geometry', 'levelSet']));
});
</script>

<template>
  <FormSection title="Geometry" :keys="['geometry']" :summary="summary" starts-open>
    <GeometryPanel />
    <AdvectRows />
  </FormSection>
</template>
