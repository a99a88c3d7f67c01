<script setup lang="ts">
import { TabsList, TabsTrigger } from 'reka-ui';
import { computed } from 'vue';
import { menuItem } from './commands.ts';

const tabs = computed(() => ({
  design: menuItem('showDesign'),
  results: menuItem('showResults'),
  compare: menuItem('showCompare'),
  study: menuItem('showStudy'),
}));
</script>

<template>
  <TabsList class="views" aria-label="View">
    <TabsTrigger v-for="(tab, name) in tabs" :key="name" :value="name" :title="tab.shortcut">
      <component :is="tab.icon" />{{ tab.label }}
    </TabsTrigger>
  </TabsList>
</template>

<style scoped>
.views {
  display: flex;
  padding: 2px;
  border-radius: 8px;
  background: var(--hover);
}
button {
  display: flex;
  align-items: center;
  gap: 6px;
  height: 26px;
  padding: 0 12px;
  border-radius: var(--radius);
  color: var(--text-muted);
  font-weight: 500;
}
button:hover {
  color: var(--text);
}
button[data-state='active'] {
  background: var(--raised);
  color: var(--text);
  box-shadow: 0 0 0 1px var(--border);
}
button[data-state='active'] .lucide {
  color: var(--accent);
}
</style>
