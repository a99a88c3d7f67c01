<script setup lang="ts">
import { computed } from 'vue';
import { useForm } from '../context.ts';
import FormulaField from '../controls/FormulaField.vue';
import FormSection from '../FormSection.vue';
import { textOf } from '../values.ts';

const { document } = useForm();
const every = computed(() => textOf(document.valueAt(['output', 'every']) ?? 1));
</script>

<template>
  <FormSection
    title="Output"
    :keys="['output']"
    :summary="every === '1' ? 'A frame at each step' : `A frame every ${every} steps`"
  >
    <FormulaField :path="['output', 'every']" label="Steps per frame" />
  </FormSection>
</template>
