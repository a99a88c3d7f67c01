<script setup lang="ts">
import { Blend, LoaderCircle } from '@lucide/vue';
import { computed } from 'vue';
import CommandButton from '../app/CommandButton.vue';
import { menuItem } from '../app/commands.ts';
import { isLive, STATUSES } from '../runs/status.ts';
import { useRunStore } from '../runs/store.ts';
import UiEmptyState from '../ui/UiEmptyState.vue';
import UiSelect from '../ui/UiSelect.vue';
import { COLOUR_MAPS, rangeOverSteps } from './colouring.ts';
import { cssGradient } from './colourMaps.ts';
import RunViewer from './RunViewer.vue';
import { useViewerStore } from './store.ts';
import TimelineBar from './TimelineBar.vue';
import { useTimelineStore } from './timeline.ts';

const RANGE_MODES = [
  { value: 'run', label: 'Fixed range' },
  { value: 'frame', label: 'Range per frame' },
] as const;

const runs = useRunStore();
const viewer = useViewerStore();
const timeline = useTimelineStore();

const run = computed(() => runs.loaded);
const fields = computed(() => run.value?.fieldNames.map((name) => ({ value: name, label: name })) ?? []);
const fixedRange = computed(() =>
  run.value && viewer.rangeMode === 'run' ? rangeOverSteps(run.value.series, viewer.field) : undefined,
);
const swatch = computed(() => cssGradient(viewer.colourMap, 'to right'));
</script>

<template>
  <section class="pane" aria-label="Viewer">
    <header class="bar">
      <h2 class="grow truncate">
        {{ run?.summary.name ?? 'Viewer' }}
        <span v-if="run" class="id small muted numeric">#{{ run.summary.id }}</span>
      </h2>
      <template v-if="timeline.frame">
        <UiSelect v-model="viewer.field" label="Field" :options="fields" quiet>
          <template #before><span class="muted">Field</span></template>
        </UiSelect>
        <UiSelect v-model="viewer.colourMap" label="Colour map" :options="COLOUR_MAPS" quiet>
          <template #before><span class="swatch" :style="{ background: swatch }" /></template>
        </UiSelect>
        <UiSelect v-model="viewer.rangeMode" label="Colour range" :options="RANGE_MODES" quiet />
        <CommandButton command="fitView" />
      </template>
    </header>
    <RunViewer
      v-if="run?.bounds && timeline.frame"
      v-model:camera="viewer.camera"
      :run="run"
      :time="timeline.frame.time"
      :field="viewer.field"
      :colour-map="viewer.colourMap"
      :fixed-range="fixedRange"
    />
    <div v-else class="grow blank">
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
    <TimelineBar />
  </section>
</template>

<style scoped>
.id {
  margin-left: 2px;
  font-weight: 500;
}
.swatch {
  flex: none;
  width: 24px;
  height: 12px;
  border-radius: 3px;
}
.blank {
  display: flex;
  background: var(--canvas);
}
</style>
