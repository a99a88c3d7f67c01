<script setup lang="ts">
import { computed } from 'vue';
import type { RunSummary } from '../../model/run.ts';
import { attempt } from '../app/connection.ts';
import { seriesColour } from '../charts/lineStyle.ts';
import { useCompareStore } from '../compare/store.ts';
import { formatCount, formatDuration } from '../ui/format.ts';
import UiCheckbox from '../ui/UiCheckbox.vue';
import ListItem from './ListItem.vue';
import { isLive, STATUSES } from './status.ts';
import { useRunStore } from './store.ts';

const { run, label } = defineProps<{
  run: RunSummary;
  label?: string;
  selected: boolean;
  tabStop: boolean;
}>();
const runs = useRunStore();
const compare = useCompareStore();
const status = computed(() => STATUSES[run.status]);
const place = computed(() => compare.ids.indexOf(run.id));

const caption = computed(() => {
  const steps = `${formatCount(run.steps)} of ${formatCount(run.plannedSteps)}`;
  if (run.status === 'running') {
    const left = runs.secondsLeft.get(run.id);
    return left == null
      ? `Step ${steps}`
      : `Step ${formatCount(run.steps)} · ${formatDuration(Math.ceil(left))} left`;
  }
  if (run.status === 'queued') return status.value.label;
  if (run.status !== 'done') return `${status.value.label} · ${steps} steps`;
  const warnings = run.warnings.length > 0 && formatCount(run.warnings.length, 'warning');
  return `Done in ${formatDuration(run.seconds.total)} · ${warnings || formatCount(run.steps, 'step')}`;
});

/** With Ctrl, Command or Shift it joins the comparison, which starts from the selected run. */
function open({ ctrlKey, metaKey, shiftKey }: MouseEvent): void {
  if (!ctrlKey && !metaKey && !shiftKey) return runs.select(run.id);
  const selected = runs.selected!.id;
  if (compare.isShown || selected === run.id) compare.toggle(run.id);
  else compare.show([selected, run.id]);
}
</script>

<template>
  <ListItem
    :name="label ?? run.name"
    :number="`#${run.id}`"
    :caption="caption"
    :look="status"
    :progress="run.status === 'running' ? run.steps / run.plannedSteps : undefined"
    :cancel-label="isLive(run) ? 'Cancel run' : undefined"
    :selected="selected"
    :tab-stop="tabStop"
    @open="open"
    @cancel="attempt('The run could not be cancelled', () => runs.cancel(run.id))"
  >
    <UiCheckbox
      :model-value="place >= 0"
      :label="`Compare run ${run.id}`"
      :title="place < 0 && compare.isFull ? 'No more runs can be compared at once' : 'Compare'"
      :disabled="place < 0 && compare.isFull"
      :tabindex="tabStop ? 0 : -1"
      :style="{ '--tick': seriesColour(Math.max(0, place)) }"
      @update:model-value="compare.toggle(run.id)"
    />
  </ListItem>
</template>
