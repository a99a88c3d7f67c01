<script setup lang="ts">
import { CircleStop } from '@lucide/vue';
import { computed } from 'vue';
import type { RunSummary } from '../../model/run.ts';
import { attempt } from '../app/connection.ts';
import { formatCount, formatDuration } from '../ui/format.ts';
import UiIconButton from '../ui/UiIconButton.vue';
import UiProgress from '../ui/UiProgress.vue';
import { isLive, STATUSES } from './status.ts';
import { useRunStore } from './store.ts';

const { run } = defineProps<{ run: RunSummary; selected: boolean }>();
const runs = useRunStore();
const status = computed(() => STATUSES[run.status]);

const caption = computed(() => {
  const steps = `${formatCount(run.steps)} of ${formatCount(run.plannedSteps)}`;
  if (run.status === 'running') {
    const left = runs.secondsLeft.get(run.id);
    return left == null ? `Step ${steps}` : `Step ${steps} · ${formatDuration(Math.ceil(left))} left`;
  }
  if (run.status === 'queued') return status.value.label;
  if (run.status !== 'done') return `${status.value.label} · ${steps} steps`;
  const warnings = run.warnings.length > 0 && formatCount(run.warnings.length, 'warning');
  return `Done in ${formatDuration(run.seconds.total)} · ${warnings || formatCount(run.steps, 'step')}`;
});
</script>

<template>
  <li :class="{ live: isLive(run) }">
    <button class="row" :aria-current="selected" :tabindex="selected ? 0 : -1" @click="runs.select(run.id)">
      <component
        :is="status.icon"
        :class="{ spin: run.status === 'running' }"
        :style="{ color: status.colour }"
      />
      <span class="grow lines">
        <span class="name">
          <span class="truncate">{{ run.name }}</span>
          <span class="small muted numeric">#{{ run.id }}</span>
        </span>
        <span class="small muted numeric truncate">{{ caption }}</span>
        <UiProgress
          v-if="run.status === 'running'"
          label="Progress"
          :fraction="run.steps / run.plannedSteps"
        />
      </span>
    </button>
    <span v-if="isLive(run)" class="cancel">
      <UiIconButton
        :icon="CircleStop"
        label="Cancel run"
        @click="attempt('The run could not be cancelled', () => runs.cancel(run.id))"
      />
    </span>
  </li>
</template>

<style scoped>
li {
  position: relative;
  content-visibility: auto;
  contain-intrinsic-size: auto 48px;
}
.row {
  align-items: start;
}
.row > .lucide {
  margin-top: 2px;
}
.live .row {
  padding-right: 40px;
}
.lines {
  display: grid;
}
.name {
  display: flex;
  align-items: baseline;
  gap: 6px;
  min-width: 0;
  font-weight: 500;
}
.ui-progress {
  margin: 4px 0 2px;
}
.cancel {
  position: absolute;
  top: 50%;
  right: 6px;
  translate: 0 -50%;
}
</style>
