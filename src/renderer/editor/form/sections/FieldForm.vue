<script setup lang="ts">
import { Trash2 } from '@lucide/vue';
import { computed, ref } from 'vue';
import { deleteValue } from '../../../../model/case/edit.ts';
import UiIconButton from '../../../ui/UiIconButton.vue';
import { useForm } from '../context.ts';
import FormRow from '../controls/FormRow.vue';
import FormulaField from '../controls/FormulaField.vue';
import NameInput from '../controls/NameInput.vue';
import { focusNearby } from '../focus.ts';
import RuleList from './RuleList.vue';

const { name } = defineProps<{ index: number; name: string; isOnly: boolean }>();
const { document } = useForm();
const fault = ref<string>();
const path = computed(() => ['fields', name]);
const derived = computed(() =>
  document.valueAt([...path.value, 'exact']) === undefined ? undefined : 'From the exact solution',
);

function remove(event: Event): void {
  focusNearby(event);
  document.edit((text) => deleteValue(text, path.value));
}
</script>

<template>
  <div class="form-rows field" role="group" :aria-label="`Field ${name}`">
    <FormRow
      :path="path"
      label="Field"
      help="What the field is called in sources and in results. Renaming it renames its uses too."
      leads-to-text
    >
      <NameInput v-model:fault="fault" section="fields" :index="index" label="Field name" />
      <UiIconButton v-if="!isOnly" :icon="Trash2" :label="`Remove ${name}`" @click="remove" />
    </FormRow>
    <p v-if="fault" class="form-message small" role="alert">{{ fault }}</p>
    <FormulaField :path="[...path, 'diffusivity']" label="Diffusivity" />
    <FormulaField :path="[...path, 'initial']" label="Initial value" :placeholder="derived ?? 'Required'" />
    <FormulaField :path="[...path, 'source']" label="Source" :placeholder="derived ?? '0'" />
    <FormulaField :path="[...path, 'exact']" label="Exact solution" placeholder="Not known" />
    <RuleList :path="[...path, 'boundary']" label="Boundary" :derived="derived" />
    <RuleList :path="[...path, 'walls']" label="Walls" :derived="derived" />
  </div>
</template>

<style scoped>
.field + .field {
  margin-top: 4px;
  padding-top: 10px;
  border-top: 1px solid var(--border);
}
</style>
