<script setup lang="ts">
import { computed } from 'vue';
import type { Value } from '../../../../model/case/edit.ts';
import type { Kind } from '../../../../model/case/scope.ts';
import { useForm } from '../context.ts';
import { textOf } from '../values.ts';
import FormulaInput from './FormulaInput.vue';

/** A box for each axis, not tied to a key. Long formulas stand one below the other. */
const { value } = defineProps<{
  value: Value | undefined;
  label: string;
  kind?: Kind;
  placeholders?: readonly (string | number)[];
  invalid?: readonly boolean[];
  stacked?: boolean;
}>();
const emit = defineEmits<{ edit: [axis: number, value: number | string | undefined, gesture: symbol] }>();

const { dimension } = useForm().document;
const entries = computed(() =>
  Array.from({ length: dimension.value }, (_, axis) => (Array.isArray(value) ? value[axis] : undefined)),
);
const isLong = computed(() =>
  entries.value.some(
    (entry) => textOf(entry).length + (typeof entry === 'string' ? 4 : 0) > (dimension.value === 2 ? 12 : 7),
  ),
);
</script>

<template>
  <div class="vector-input" :class="{ stacked: stacked || isLong }">
    <FormulaInput
      v-for="(entry, axis) in entries"
      :key="axis"
      :value="entry"
      :label="`${label} ${'xyz'[axis]}`"
      :prefix="'xyz'[axis]"
      :kind="kind"
      :placeholder="textOf(placeholders?.[axis])"
      :invalid="invalid?.[axis]"
      @edit="(typed, gesture) => emit('edit', axis, typed, gesture)"
    />
  </div>
</template>

<style>
.vector-input {
  display: flex;
  flex: 1;
  flex-wrap: wrap;
  gap: 4px;
  min-width: 0;

  > .text-input {
    flex-basis: 64px;
  }
  &.stacked > .text-input {
    flex-basis: 100%;
  }
}
</style>
