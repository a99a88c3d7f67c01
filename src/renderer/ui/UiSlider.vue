<script setup lang="ts">
import { SliderRange, SliderRoot, SliderThumb, SliderTrack } from 'reka-ui';

const { min = 0, step = 1 } = defineProps<{
  label: string;
  min?: number;
  max: number;
  step?: number;
  /** What a screen reader says in place of the number. */
  valueText?: string;
  disabled?: boolean;
}>();
const model = defineModel<number>({ required: true });
</script>

<template>
  <SliderRoot
    class="ui-slider"
    :model-value="[model]"
    :min="min"
    :max="max"
    :step="step"
    :disabled="disabled"
    @update:model-value="model = $event?.[0] ?? model"
  >
    <SliderTrack class="track"><SliderRange class="filled" /></SliderTrack>
    <SliderThumb class="thumb" :aria-label="label" :aria-valuetext="valueText" />
  </SliderRoot>
</template>

<style>
.ui-slider {
  position: relative;
  display: flex;
  align-items: center;
  height: var(--control-height);
  cursor: pointer;
  touch-action: none;
  user-select: none;

  .track {
    position: relative;
    flex: 1;
    height: 4px;
    border-radius: 2px;
    background: var(--border);
  }
  .filled {
    position: absolute;
    height: 100%;
    border-radius: 2px;
    background: var(--accent-fill);
  }
  .thumb {
    width: 14px;
    height: 14px;
    border: 2px solid var(--accent-fill);
    border-radius: 50%;
    outline-offset: 1px;
    background: var(--on-accent);
  }
  &[data-disabled] {
    cursor: default;
  }
  &[data-disabled] .thumb {
    visibility: hidden;
  }
}
</style>
