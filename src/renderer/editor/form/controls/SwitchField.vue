<script setup lang="ts">
import type { Path } from '../../../../model/case/edit.ts';
import UiSwitch from '../../../ui/UiSwitch.vue';
import { useForm } from '../context.ts';
import { writeValue } from '../values.ts';
import FormRow from './FormRow.vue';

/** Switches a key that is false if absent. */
const { path } = defineProps<{ path: Path; label: string; help?: string }>();
const { document } = useForm();
</script>

<template>
  <FormRow :path="path" :label="label" :help="help">
    <!-- The row has the label, so the switch keeps its own for screen readers alone. -->
    <UiSwitch
      style="font-size: 0"
      :model-value="document.valueAt(path) === true"
      :label="label"
      @update:model-value="(on) => document.edit((text) => writeValue(text, path, on))"
    />
  </FormRow>
</template>
