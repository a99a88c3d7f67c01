<script setup lang="ts">
import { ProgressIndicator, ProgressRoot } from 'reka-ui';

defineProps<{ label: string; fraction: number }>();
</script>

<template>
  <ProgressRoot
    as="span"
    class="ui-progress"
    :model-value="Math.round(100 * fraction)"
    :get-value-label="() => label"
  >
    <ProgressIndicator as="span" :style="{ width: `${100 * fraction}%` }" />
  </ProgressRoot>
</template>

<style>
.ui-progress {
  display: block;
  height: 4px;
  overflow: hidden;
  border-radius: 2px;
  background: var(--border-strong);

  > span {
    display: block;
    height: 100%;
    background: var(--accent);
  }
}
</style>
