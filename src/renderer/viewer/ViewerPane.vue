<script setup lang="ts">
import { Blend, LoaderCircle } from '@lucide/vue';
import { computed } from 'vue';
import { menuItem } from '../app/commands.ts';
import type { LoadedRun } from '../runs/loadedRun.ts';
import { isLive, STATUSES } from '../runs/status.ts';
import { useRunStore } from '../runs/store.ts';
import UiEmptyState from '../ui/UiEmptyState.vue';
import RunTitle from './RunTitle.vue';
import TimelineBar from './TimelineBar.vue';
import { useTimelineStore } from './timeline.ts';
import ViewerStage from './ViewerStage.vue';

/** `other` is a run to compare the selected one with. */
defineProps<{ other?: LoadedRun }>();

const runs = useRunStore();
const timeline = useTimelineStore();
const run = computed(() => runs.loaded);
</script>

<template>
  <section class="pane" aria-label="Viewer">
    <ViewerStage v-if="run?.bounds && timeline.frame" :run="run" :other="other" :time="timeline.frame.time" />
    <template v-else>
      <header class="bar">
        <RunTitle :runs="run ? [run] : []" />
      </header>
      <div class="grow blank">
        <UiEmptyState
          v-if="!runs.selected"
          :icon="Blend"
          title="Nothing to show yet"
          :text="`Press Run, or ${menuItem('run').shortcut}. Frames appear here as they are computed.`"
        />
        <UiEmptyState v-else-if="!run" :icon="LoaderCircle" tone="busy" title="Opening the run" />
        <UiEmptyState
          v-else-if="isLive(run.summary)"
          :icon="LoaderCircle"
          tone="busy"
          :title="run.summary.status === 'queued' ? 'Waiting for its turn' : 'Preparing the first frame'"
        />
        <UiEmptyState
          v-else
          :icon="STATUSES[run.summary.status].icon"
          :tone="run.summary.error ? 'error' : undefined"
          :title="`${STATUSES[run.summary.status].label} before the first frame`"
          :text="run.summary.error"
        />
      </div>
    </template>
    <TimelineBar />
  </section>
</template>

<style scoped>
.pane {
  container-type: inline-size;
}
.blank {
  display: flex;
  background: var(--canvas);
}
</style>
