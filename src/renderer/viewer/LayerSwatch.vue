<script setup lang="ts">
import { LAYERS, type LayerName } from './display.ts';

defineProps<{ name: LayerName }>();
</script>

<template>
  <i :class="{ filled: LAYERS[name].filled }" :style="{ background: LAYERS[name].colour }" />
</template>

<style scoped>
i {
  flex: none;
  width: 11px;
  height: 2px;
  border-radius: 2px;
}
.filled {
  height: 11px;
}
</style>
