<script setup lang="ts">
import { dashPattern, seriesColour } from './lineStyle.ts';

defineProps<{ colour: number; dash: number }>();
</script>

<template>
  <svg width="14" height="4" aria-hidden="true" style="flex: none">
    <path
      d="M0 2h14"
      stroke-width="2.5"
      :stroke="seriesColour(colour)"
      :stroke-dasharray="
        dashPattern(dash)
          .map((length) => 0.7 * length)
          .join(' ')
      "
    />
  </svg>
</template>
