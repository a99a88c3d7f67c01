<script setup lang="ts">
import { computed } from 'vue';
import type { FieldSummary, RunSummary } from '../../model/run.ts';
import { formatCount, formatDate, formatDuration, formatNumber } from '../ui/format.ts';
import UiNotice from '../ui/UiNotice.vue';
import { STATUSES } from './status.ts';

type Row = [label: string, value: string | undefined];

const { run } = defineProps<{ run: RunSummary }>();

function change({ initial, final }: { initial: number; final: number }): string {
  return `${formatNumber(initial)} → ${formatNumber(final)}`;
}

function fieldRows({ min, max, mass, errors }: FieldSummary): Row[] {
  return [
    ['Last range', `${formatNumber(min)} to ${formatNumber(max)}`],
    ['Mass', change(mass)],
    ['Largest mass drift', formatNumber(mass.maxDrift, 3)],
    ['Error in L²(L²)', errors && formatNumber(errors.l2l2)],
    ['Error in L²(H¹)', errors && formatNumber(errors.l2h1)],
    ['Largest L² error', errors && formatNumber(errors.linfl2)],
    ['Last L² error', errors && formatNumber(errors.finalL2)],
  ];
}

const groups = computed(() => {
  const general: Row[] = [
    ['Status', STATUSES[run.status].label],
    ['Started', formatDate(run.created)],
    ['Steps', `${formatCount(run.steps)} of ${formatCount(run.plannedSteps)}`],
    ['Unknowns', run.volume && formatCount(run.unknowns)],
    ['Computing time', run.volume && formatDuration(run.seconds.total)],
    ['Release', run.release],
    ['Form', run.form],
    ['Volume', run.volume && change(run.volume)],
    [
      'Condition number',
      run.conditionNumber === undefined ? undefined : formatNumber(run.conditionNumber, 3),
    ],
  ];
  const fields = Object.entries(run.fields).map(([name, field]) => ({
    title: `Field ${name}`,
    rows: fieldRows(field),
  }));
  return [{ title: '', rows: general }, ...fields];
});
</script>

<template>
  <div class="figures">
    <UiNotice v-if="run.error" tone="error" role="alert">{{ run.error }}</UiNotice>
    <UiNotice v-for="warning in run.warnings" :key="warning" tone="warning">{{ warning }}</UiNotice>
    <div v-for="{ title, rows } in groups" :key="title">
      <h3 v-if="title" class="truncate">{{ title }}</h3>
      <dl>
        <div v-for="[label, value] in rows.filter((row) => row[1])" :key="label">
          <dt class="muted">{{ label }}</dt>
          <dd class="numeric">{{ value }}</dd>
        </div>
      </dl>
    </div>
  </div>
</template>

<style scoped>
.figures {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 8px;
  padding: 10px 12px;
  font-size: 12px;
}
h3 {
  padding: 8px 0 2px;
  border-top: 1px solid var(--border);
}
dl > div {
  display: flex;
  flex-wrap: wrap;
  column-gap: 12px;
  padding: 2px 0;
}
dd {
  margin-left: auto;
}
</style>
