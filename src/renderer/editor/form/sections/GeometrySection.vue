<script setup lang="ts">
import { computed } from 'vue';
import { formatCount } from '../../../ui/format.ts';
import { entriesAt } from '../../formula/vocabulary.ts';
import GeometryPanel from '../../geometry/GeometryPanel.vue';
import { useForm } from '../context.ts';
import FormSection from '../FormSection.vue';
import { textOf } from '../values.ts';

const { document } = useForm();
const summary = computed(() => {
  const shapes = document.valueAt(['geometry', 'shapes']);
  if (Array.isArray(shapes)) return formatCount(shapes.length, 'shape');
  const keys = entriesAt(document.data.value, ['geometry']).map(([key]) => key);
  return textOf(document.valueAt(['geometry', 'levelSet'])) || keys.join(', ');
});
</script>

<template>
  <FormSection title="Geometry" :keys="['geometry']" :summary="summary" starts-open
    ><GeometryPanel
  /></FormSection>
</template>
