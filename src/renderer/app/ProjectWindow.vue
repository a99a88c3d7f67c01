<script setup lang="ts">
import { computed, watchEffect } from 'vue';
import { useCaseStore } from '../editor/store.ts';
import StartScreen from '../project/StartScreen.vue';
import { useProjectStore } from '../project/store.ts';
import { useRunStore } from '../runs/store.ts';
import TitleBar from './TitleBar.vue';
import WorkbenchLayout from './WorkbenchLayout.vue';

const project = useProjectStore();
const cases = useCaseStore();
const runs = useRunStore();
const isEmpty = computed(() => cases.documents.length === 0 && runs.summaries.length === 0);

watchEffect(() => (document.title = project.current ? `${project.current.name} – Stillmesh` : 'Stillmesh'));
</script>

<template>
  <div class="pane">
    <TitleBar />
    <StartScreen v-if="isEmpty" :key="project.current?.path" />
    <WorkbenchLayout v-else />
  </div>
</template>
