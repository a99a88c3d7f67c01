<script setup lang="ts">
import { X } from '@lucide/vue';
import { ref } from 'vue';
import UiIconButton from '../../../ui/UiIconButton.vue';
import { useForm } from '../context.ts';
import { focusNearby } from '../focus.ts';
import { writeValue } from '../values.ts';
import FormulaField from './FormulaField.vue';
import NameInput from './NameInput.vue';
import VectorField from './VectorField.vue';

/** A defined name or a probe: its name, its value, and a button that removes it. */
const { section, name } = defineProps<{ section: 'define' | 'probes'; index: number; name: string }>();
const { document } = useForm();
const fault = ref<string>();

function remove(event: Event): void {
  focusNearby(event);
  document.edit((text) => writeValue(text, [section, name], undefined));
}
</script>

<template>
  <component
    :is="section === 'define' ? FormulaField : VectorField"
    :path="[section, name]"
    :label="name"
    required
  >
    <template #label>
      <NameInput
        v-model:fault="fault"
        :section="section"
        :index="index"
        :label="section === 'define' ? 'Defined name' : 'Probe name'"
      />
    </template>
    <UiIconButton :icon="X" :label="`Remove ${name}`" @click="remove" />
  </component>
  <p v-if="fault" class="form-message small" role="alert">{{ fault }}</p>
</template>
