<script setup lang="ts">
import type { RateName } from '../../model/studyTable.ts';
import { RATE_MEANINGS } from './plot.ts';

defineProps<{ name: RateName }>();
</script>

<template>
  <span :title="`Order of convergence: ${RATE_MEANINGS[name]}`"
    >eoc<sub>{{ name.slice('eoc_'.length) }}</sub></span
  >
</template>

<style scoped>
sub {
  line-height: 0;
}
</style>
