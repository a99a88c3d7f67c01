<script setup lang="ts">
import { ref, watch } from 'vue';
import UiTextField from '../../ui/UiTextField.vue';
import { parseNumbers } from '../numbers.ts';

/** A list of numbers, which takes effect on Enter or on leaving the field. */
const { numbers, check } = defineProps<{
  label: string;
  placeholder?: string;
  numbers: number[];
  /** What is wrong with these numbers, if anything. */
  check: (numbers: number[]) => string | undefined;
}>();
const emit = defineEmits<{ commit: [numbers: number[]] }>();

const text = ref('');
const error = ref<string>();

function reset(): void {
  text.value = numbers.map((value) => Number(value.toPrecision(13))).join(', ');
  error.value = undefined;
}
watch(() => numbers.join(), reset, { immediate: true });

function commit(): void {
  const typed = parseNumbers(text.value);
  error.value = typed ? check(typed) : 'Not a number.';
  if (typed && !error.value) emit('commit', typed);
}

defineExpose({ reset });
</script>

<template>
  <div class="numbers numeric">
    <UiTextField
      v-model="text"
      :label="label"
      hide-label
      :placeholder="placeholder"
      :error="error"
      @change="commit"
    />
  </div>
</template>

<style scoped>
.numbers {
  --control-height: 26px;
  font-size: 12px;
}
.numbers :deep(input) {
  width: 100%;
}
</style>
