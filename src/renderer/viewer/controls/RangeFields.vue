<script setup lang="ts">
import type { Range } from '../../../model/view.ts';
import NumbersField from './NumbersField.vue';

const range = defineModel<Range>({ required: true });

function faultOf(numbers: number[], end: keyof Range): string | undefined {
  if (numbers.length !== 1) return 'Type one number.';
  const [min, max] = end === 'min' ? [numbers[0], range.value.max] : [range.value.min, numbers[0]];
  if (max - min === Infinity) return 'Too large.';
  if (min < max) return undefined;
  return end === 'min' ? `Must be below ${max}.` : `Must be above ${min}.`;
}
</script>

<template>
  <div class="range" role="group" aria-label="Custom range">
    <span class="small muted">Colours from</span>
    <NumbersField
      label="Lowest value"
      :numbers="[range.min]"
      :check="(numbers) => faultOf(numbers, 'min')"
      @commit="range = { ...range, min: $event[0] }"
    />
    <span class="small muted">to</span>
    <NumbersField
      label="Highest value"
      :numbers="[range.max]"
      :check="(numbers) => faultOf(numbers, 'max')"
      @commit="range = { ...range, max: $event[0] }"
    />
  </div>
</template>

<style scoped>
.range {
  display: flex;
  align-items: baseline;
  gap: 6px;
  margin-left: auto;
}
.numbers {
  width: 92px;
}
</style>
