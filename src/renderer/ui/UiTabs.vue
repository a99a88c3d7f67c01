<script setup lang="ts" generic="Value extends string">
import { TabsContent, TabsList, TabsRoot, TabsTrigger } from 'reka-ui';

/** Each tab shows the slot that is named by its value. */
defineProps<{ label: string; tabs: readonly { value: Value; label: string }[] }>();
const model = defineModel<Value>({ required: true });
</script>

<template>
  <TabsRoot v-model="model" class="ui-tabs">
    <TabsList class="ui-tab-list" :aria-label="label">
      <TabsTrigger v-for="tab in tabs" :key="tab.value" :value="tab.value">{{ tab.label }}</TabsTrigger>
    </TabsList>
    <TabsContent v-for="tab in tabs" :key="tab.value" :value="tab.value" class="grow scroll">
      <slot :name="tab.value" />
    </TabsContent>
  </TabsRoot>
</template>

<style>
.ui-tabs {
  display: flex;
  flex-direction: column;
  min-height: 0;
}

.ui-tab-list {
  display: flex;
  flex: none;
  padding: 0 4px;
  box-shadow: inset 0 -1px var(--border);

  > button {
    height: 32px;
    padding: 0 8px;
    color: var(--text-muted);
    font-weight: 500;
  }
  > button:hover {
    color: var(--text);
  }
  > button[data-state='active'] {
    box-shadow: inset 0 -2px var(--accent);
    color: var(--text);
  }
}
</style>
