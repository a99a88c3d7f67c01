<script setup lang="ts">
import { PopoverContent, PopoverPortal, PopoverRoot, PopoverTrigger } from 'reka-ui';
import type { Component } from 'vue';
import UiButton from '../../ui/UiButton.vue';

defineProps<{ label: string; icon: Component }>();
</script>

<template>
  <PopoverRoot>
    <PopoverTrigger as-child>
      <UiButton variant="ghost" class="square" :icon="icon" :aria-label="label" :title="label" />
    </PopoverTrigger>
    <PopoverPortal>
      <PopoverContent class="popup tool-popover" align="start" :side-offset="4" :collision-padding="8">
        <slot />
      </PopoverContent>
    </PopoverPortal>
  </PopoverRoot>
</template>

<style>
.popup.tool-popover {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 8px;
  width: 272px;
  max-height: var(--reka-popover-content-available-height);
  padding: 12px;
  overflow-y: auto;

  h3 {
    color: var(--text-muted);
    font-size: var(--text-small);
  }
  h3:not(:first-child) {
    margin: 4px -12px 0;
    padding: 10px 12px 0;
    border-top: 1px solid var(--border);
  }
}
</style>
