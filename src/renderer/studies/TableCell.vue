<script setup lang="ts">
import { computed } from 'vue';
import { entryText } from '../../model/studyFormats.ts';
import type { TableEntry } from '../../model/studyTable.ts';
import { useRunStore } from '../runs/store.ts';
import { typeset } from '../ui/format.ts';
import { showToast } from '../ui/toasts.ts';
import UiProgress from '../ui/UiProgress.vue';
import { withoutFlags } from './progress.ts';

const { entry } = defineProps<{ entry: TableEntry; tabStop: boolean }>();
const runs = useRunStore();
const run = computed(() => runs.byId.get(entry.runId ?? 0));

function open(): void {
  if (run.value) runs.select(run.value.id);
  else if (entry.error)
    showToast({ tone: 'error', title: 'This case cannot run', text: withoutFlags(entry.error) });
}
</script>

<template>
  <td>
    <button
      :class="[entry.status, { blank: entry.value === null, diagonal: entry.diagonals?.includes('eoc_xt') }]"
      :tabindex="tabStop ? 0 : -1"
      :aria-disabled="!run && !entry.error"
      :title="entry.error ? withoutFlags(entry.error) : run && `Open run #${run.id}`"
      @click="open"
    >
      <UiProgress
        v-if="entry.status === 'running' && run"
        label="Running"
        :fraction="run.steps / run.plannedSteps"
      />
      <template v-else>{{ typeset(entryText(entry).replace(/e\+0$/, '')) }}</template>
    </button>
  </td>
</template>

<style scoped>
button {
  width: 100%;
  min-width: 84px;
  height: 28px;
  padding: 0 10px;
  border-radius: 4px;
  text-align: right;
}
button[aria-disabled='true'] {
  cursor: default;
}
button[aria-disabled='false']:hover {
  background: var(--accent-soft);
  color: var(--accent);
}
.blank {
  color: var(--text-muted);
  font-size: 12px;
}
.diagonal:not(.blank) {
  font-weight: 600;
}
.failed {
  color: var(--danger);
}
.ui-progress {
  width: 64px;
  margin-left: auto;
}
</style>
