<script setup lang="ts">
import { Check } from '@lucide/vue';
import { CheckboxIndicator, CheckboxRoot } from 'reka-ui';

defineProps<{ label: string }>();
const model = defineModel<boolean>({ required: true });
</script>

<template>
  <CheckboxRoot
    :model-value="model"
    class="ui-checkbox"
    :aria-label="label"
    @update:model-value="model = $event === true"
  >
    <CheckboxIndicator as-child><Check /></CheckboxIndicator>
  </CheckboxRoot>
</template>

<style>
.ui-checkbox {
  display: grid;
  flex: none;
  place-items: center;
  width: 16px;
  height: 16px;
  border: 1px solid var(--border-strong);
  border-radius: 4px;
  outline-offset: 1px;
  background: var(--panel);

  &[data-state='checked'] {
    border: 0;
    background: var(--tick, var(--accent));
    color: var(--panel);
  }
  &:disabled {
    opacity: 0.4;
  }
  > .lucide {
    width: 12px;
    height: 12px;
    stroke-width: 3;
  }
}
</style>
