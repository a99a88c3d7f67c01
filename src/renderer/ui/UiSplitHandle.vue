<script setup lang="ts">
import { SplitterResizeHandle } from 'reka-ui';

defineProps<{ label: string }>();
</script>

<template>
  <SplitterResizeHandle class="ui-split-handle" :aria-label="label" />
</template>

<style>
.ui-split-handle {
  z-index: 1;
  flex: 0 0 1px;
  background: var(--border);

  &:is([data-state='hover'], [data-state='drag'], :focus-visible) {
    outline: 1px solid var(--accent);
    outline-offset: 0;
    background: var(--accent);
  }
}
</style>
