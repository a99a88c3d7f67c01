<script setup lang="ts">
import { useForm } from '../context.ts';
import FormulaField from '../controls/FormulaField.vue';
import TextField from '../controls/TextField.vue';
import FormSection from '../FormSection.vue';
import { textOf } from '../values.ts';

const { document } = useForm();
</script>

<template>
  <FormSection
    title="About"
    :keys="['name', 'description', 'format']"
    :summary="textOf(document.valueAt(['description']) ?? document.valueAt(['name']))"
  >
    <TextField :path="['name']" label="Name" placeholder="Untitled" />
    <TextField :path="['description']" label="Description" multiline />
    <FormulaField :path="['format']" label="Format" />
  </FormSection>
</template>
