<script setup lang="ts">
import type { LoadedRun } from '../runs/loadedRun.ts';

const { runs, joint = 'and' } = defineProps<{ runs: LoadedRun[]; joint?: string }>();
</script>

<template>
  <h2 class="grow truncate">
    <template v-if="runs.length > 1"
      >#{{ runs[0].summary.id }} {{ joint }} #{{ runs[1].summary.id }}</template
    >
    <template v-else-if="runs.length === 1">
      {{ runs[0].summary.name }}
      <span class="small muted numeric">#{{ runs[0].summary.id }}</span>
    </template>
    <template v-else>Viewer</template>
  </h2>
</template>

<style scoped>
span {
  margin-left: 2px;
  font-weight: 500;
}
</style>
