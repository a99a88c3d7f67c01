<script setup lang="ts">
import { TabsRoot } from 'reka-ui';
import { computed, watch, watchEffect } from 'vue';
import { useCaseStore } from '../editor/store.ts';
import StartScreen from '../project/StartScreen.vue';
import { useProjectStore } from '../project/store.ts';
import { useRunStore } from '../runs/store.ts';
import TitleBar from './TitleBar.vue';
import { view } from './view.ts';
import ViewSwitch from './ViewSwitch.vue';
import WorkbenchLayout from './WorkbenchLayout.vue';

const project = useProjectStore();
const cases = useCaseStore();
const runs = useRunStore();
const isEmpty = computed(() => cases.documents.length === 0 && runs.summaries.length === 0);

watch(
  () => cases.current,
  (current) => current && (view.value = 'design'),
);
// The keyboard goes on in the new view if what it was on has gone with the old one.
watch(view, () =>
  setTimeout(() => {
    if (document.activeElement === document.body)
      document.querySelector<HTMLElement>('.middle-view[data-state=active]')?.focus();
  }),
);
watchEffect(() => (document.title = project.current ? `${project.current.name} – Stillmesh` : 'Stillmesh'));
</script>

<template>
  <TabsRoot v-model="view" class="pane">
    <TitleBar><ViewSwitch v-if="!isEmpty" /></TitleBar>
    <StartScreen v-if="isEmpty" :key="project.current?.path" />
    <WorkbenchLayout v-else />
  </TabsRoot>
</template>
