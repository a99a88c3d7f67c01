<script setup lang="ts">
import { Columns2 } from '@lucide/vue';
import { computed } from 'vue';
import ResultsView from '../runs/ResultsView.vue';
import { useRunStore } from '../runs/store.ts';
import UiButton from '../ui/UiButton.vue';
import UiEmptyState from '../ui/UiEmptyState.vue';
import { useCompareStore } from './store.ts';

const runs = useRunStore();
const compare = useCompareStore();

/** The ticked or else the selected run, and the latest other one. */
const suggested = computed(() => {
  const first = compare.summaries.at(0) ?? runs.selected;
  const second = runs.summaries.find((run) => run !== first);
  return first && second && [first.id, second.id];
});
</script>

<template>
  <ResultsView v-if="compare.isShown" :runs="compare.loaded" />
  <section v-else class="pane backdrop" aria-label="Compare">
    <UiEmptyState
      :icon="Columns2"
      :title="suggested ? 'Tick the runs to compare' : 'A comparison needs two runs'"
      :text="`${suggested ? 'Tick two or more in the list of runs.' : 'Run a case, change it and run it again.'} You see them side by side, their difference, and the settings in which they differ.`"
    >
      <UiButton v-if="suggested" variant="primary" @click="compare.show(suggested)">
        Compare #{{ suggested[0] }} with #{{ suggested[1] }}
      </UiButton>
    </UiEmptyState>
  </section>
</template>
