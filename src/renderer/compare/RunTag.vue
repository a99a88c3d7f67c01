<script setup lang="ts">
import { seriesColour } from '../charts/lineStyle.ts';
import { useCompareStore } from './store.ts';

defineProps<{ id: number }>();
const compare = useCompareStore();
</script>

<template>
  <span class="tag numeric"
    ><i :style="{ background: seriesColour(compare.ids.indexOf(id)) }" />#{{ id }}</span
  >
</template>

<style scoped>
.tag {
  display: inline-flex;
  flex: none;
  align-items: center;
  gap: 5px;
  font-weight: 600;
}
i {
  width: 8px;
  height: 8px;
  border-radius: 50%;
}
</style>
