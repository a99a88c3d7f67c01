<script setup lang="ts">
import { CircleAlert, TriangleAlert } from '@lucide/vue';

const { as = 'div' } = defineProps<{ tone: 'error' | 'warning'; as?: 'div' | 'button' }>();
</script>

<template>
  <component :is="as" class="ui-notice" :class="tone">
    <CircleAlert v-if="tone === 'error'" aria-label="Error" />
    <TriangleAlert v-else aria-label="Warning" />
    <span class="grow"><slot /></span>
  </component>
</template>

<style>
.ui-notice {
  display: flex;
  gap: 8px;
  width: 100%;
  padding: 8px 10px;
  border-radius: var(--radius);
  font-size: 12px;
  overflow-wrap: anywhere;
  white-space: pre-line;

  > .lucide {
    margin-top: 1px;
  }
  &.error {
    background: var(--danger-soft);
  }
  &.error > .lucide {
    color: var(--danger);
  }
  &.warning {
    background: var(--warning-soft);
  }
  &.warning > .lucide {
    color: var(--warning);
  }
}
</style>
