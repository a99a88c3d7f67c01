<script setup lang="ts">
import { History } from '@lucide/vue';
import { computed, ref } from 'vue';
import CommandButton from '../app/CommandButton.vue';
import { useStudyStore } from '../studies/store.ts';
import { formatCount } from '../ui/format.ts';
import UiEmptyState from '../ui/UiEmptyState.vue';
import UiTextField from '../ui/UiTextField.vue';
import RunList from './RunList.vue';
import { useRunStore } from './store.ts';

/** Fewer runs are found by eye. */
const SEARCH_FROM = 8;

const runs = useRunStore();
const studies = useStudyStore();
const count = computed(() => runs.summaries.length);
const search = ref('');
</script>

<template>
  <section class="pane" aria-label="Runs">
    <header class="bar">
      <h2>Runs</h2>
      <span v-if="count > 0" class="count small muted numeric">{{ formatCount(count) }}</span>
      <UiTextField
        v-if="count >= SEARCH_FROM || search"
        v-model="search"
        type="search"
        label="Find runs"
        hide-label
        placeholder="Find"
      />
      <span v-else class="grow" />
      <CommandButton command="newStudy" />
    </header>
    <RunList v-if="count > 0 || studies.all.length > 0" :search="search" />
    <UiEmptyState v-else :icon="History" title="No runs yet" text="The project keeps every run." />
  </section>
</template>

<style scoped>
.bar :deep(input) {
  height: 26px;
  border-color: var(--border);
}
.count {
  margin: 0 4px;
  padding: 0 6px;
  border-radius: 8px;
  background: var(--hover);
}
</style>
