<script setup lang="ts">
import { Download } from '@lucide/vue';
import { ref } from 'vue';
import CommandButton from '../app/CommandButton.vue';
import CommandMenu from '../app/CommandMenu.vue';
import { formatCount } from '../ui/format.ts';
import UiButton from '../ui/UiButton.vue';
import UiTabs from '../ui/UiTabs.vue';
import RunFigures from './RunFigures.vue';
import RunNotes from './RunNotes.vue';
import { isResumable } from './status.ts';
import { useRunStore } from './store.ts';

const TABS = [
  { value: 'summary', label: 'Summary' },
  { value: 'case', label: 'Case as run' },
] as const;

const runs = useRunStore();
const tab = ref<'summary' | 'case'>('summary');
</script>

<template>
  <section class="pane" aria-label="Run details">
    <template v-if="runs.selected">
      <header class="bar">
        <h2 class="grow truncate">Run {{ runs.selected.id }}</h2>
        <CommandMenu label="Export" :groups="[['exportVtk', 'exportActiveMesh', 'exportCsv']]">
          <UiButton variant="ghost" :icon="Download">Export</UiButton>
        </CommandMenu>
        <CommandMenu
          label="Run actions"
          :groups="[['resumeRun', 'renameRun', 'caseFromRun'], ['deleteRun']]"
        />
      </header>
      <UiTabs v-model="tab" class="grow" label="Run details" :tabs="TABS">
        <template #summary>
          <CommandButton v-if="isResumable(runs.selected)" class="resume" command="resumeRun" variant="plain">
            {{ runs.selected.status === 'failed' ? 'Try again' : 'Resume' }} from step
            {{ formatCount(runs.selected.steps) }}
          </CommandButton>
          <RunNotes v-if="runs.loaded" :key="runs.loaded.key" :run="runs.loaded" />
          <RunFigures :run="runs.selected" />
        </template>
        <template #case>
          <pre>{{ runs.loaded?.caseText }}</pre>
        </template>
      </UiTabs>
    </template>
    <p v-else class="hint muted">A run's summary and warnings appear here.</p>
  </section>
</template>

<style scoped>
.bar {
  height: 36px;
  padding-top: 4px;
  border: 0;
}
.resume {
  width: calc(100% - 24px);
  margin: 10px 12px 0;
}
pre {
  width: max-content;
  padding: 12px;
  font: 11px / 1.6 var(--font-mono);
}
.hint {
  margin: auto;
  padding: 24px;
  text-align: center;
}
</style>
