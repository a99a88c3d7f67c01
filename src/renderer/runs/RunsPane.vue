<script setup lang="ts">
import { History } from '@lucide/vue';
import { nextTick, useTemplateRef, watch } from 'vue';
import UiEmptyState from '../ui/UiEmptyState.vue';
import RunItem from './RunItem.vue';
import { useRunStore } from './store.ts';

const runs = useRunStore();
const list = useTemplateRef('list');
const selectedRow = (): HTMLElement | null | undefined => list.value?.querySelector('[aria-current=true]');

async function move(offset: number): Promise<void> {
  const next = runs.summaries[runs.summaries.findIndex((run) => run === runs.selected) + offset];
  if (next) runs.select(next.id);
  await nextTick();
  selectedRow()?.focus();
}

watch(
  () => runs.selected?.id,
  () => selectedRow()?.scrollIntoView({ block: 'nearest' }),
  { flush: 'post' },
);
</script>

<template>
  <section class="pane" aria-label="Runs">
    <header class="bar">
      <h2>Runs</h2>
      <span v-if="runs.summaries.length > 0" class="count small muted numeric">{{
        runs.summaries.length
      }}</span>
    </header>
    <ul
      v-if="runs.summaries.length > 0"
      ref="list"
      class="grow scroll"
      @keydown.down.prevent="move(1)"
      @keydown.up.prevent="move(-1)"
    >
      <RunItem v-for="run in runs.summaries" :key="run.id" :run="run" :selected="run === runs.selected" />
    </ul>
    <UiEmptyState v-else :icon="History" title="No runs yet" text="The project keeps every run." />
  </section>
</template>

<style scoped>
ul {
  padding: 4px;
}
.count {
  margin-left: 4px;
  padding: 0 6px;
  border-radius: 8px;
  background: var(--hover);
}
</style>
