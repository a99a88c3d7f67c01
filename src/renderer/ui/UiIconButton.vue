<script setup lang="ts">
import { TooltipContent, TooltipPortal, TooltipRoot, TooltipTrigger } from 'reka-ui';
import type { Component } from 'vue';
import UiButton from './UiButton.vue';

defineOptions({ inheritAttrs: false });
defineProps<{ icon: Component; label: string; shortcut?: string }>();
</script>

<template>
  <TooltipRoot>
    <TooltipTrigger as-child>
      <UiButton variant="ghost" class="square" :icon="icon" :aria-label="label" v-bind="$attrs" />
    </TooltipTrigger>
    <TooltipPortal>
      <TooltipContent class="ui-tooltip" :side-offset="6" :collision-padding="8">
        {{ label }} <span v-if="shortcut">{{ shortcut }}</span>
      </TooltipContent>
    </TooltipPortal>
  </TooltipRoot>
</template>

<style>
.ui-tooltip {
  z-index: 50;
  padding: 4px 8px;
  border-radius: var(--radius);
  background: var(--text);
  color: var(--panel);
  font-size: var(--text-small);

  > span {
    margin-left: 4px;
    opacity: 0.7;
  }
}
</style>
