<script setup lang="ts">
import { computed } from 'vue';
import { LAYERS, type LayerName } from './display.ts';
import LayerSwatch from './LayerSwatch.vue';

const { layers } = defineProps<{ layers: LayerName[] }>();
const shown = computed(() => (Object.keys(LAYERS) as LayerName[]).filter((name) => layers.includes(name)));
</script>

<template>
  <ul v-if="shown.length > 0" class="small muted" aria-label="Legend">
    <li v-for="name in shown" :key="name" :title="LAYERS[name].help">
      <template v-if="name === 'extended'">Colours: extended solution</template>
      <template v-else><LayerSwatch :name="name" />{{ LAYERS[name].label }}</template>
    </li>
  </ul>
</template>

<style scoped>
ul {
  display: flex;
  flex-wrap: wrap;
  justify-content: center;
  gap: 2px 14px;
  padding: 0 12px 8px;
}
li {
  display: flex;
  align-items: center;
  gap: 5px;
  white-space: nowrap;
}
</style>
