<script setup lang="ts">
import { SwitchRoot, SwitchThumb } from 'reka-ui';

defineProps<{ label: string }>();
const model = defineModel<boolean>({ required: true });
</script>

<template>
  <label class="ui-switch">
    <SwitchRoot v-model="model" :aria-label="label"><SwitchThumb /></SwitchRoot>
    {{ label }}
  </label>
</template>

<style>
.ui-switch {
  display: inline-flex;
  flex: none;
  align-items: center;
  gap: 6px;
  cursor: pointer;
  user-select: none;

  > button {
    width: 24px;
    height: 14px;
    padding: 2px;
    border-radius: 7px;
    outline-offset: 2px;
    background: var(--border-strong);
  }
  > button > span {
    display: block;
    width: 10px;
    height: 10px;
    border-radius: 50%;
    background: var(--on-accent);
    transition: translate 0.1s;
  }
  > button[data-state='checked'] {
    background: var(--accent-fill);
  }
  > button[data-state='checked'] > span {
    translate: 10px;
  }
}
</style>
