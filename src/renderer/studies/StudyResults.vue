<script setup lang="ts">
import { ChartSpline } from '@lucide/vue';
import { SplitterGroup, SplitterPanel } from 'reka-ui';
import { computed } from 'vue';
import { QUANTITIES, type Study } from '../../model/study.ts';
import { hasLevels, variantsOf } from '../../model/studyPlan.ts';
import { quantitiesOf, studyTables } from '../../model/studyTable.ts';
import { storage } from '../app/storage.ts';
import CurveChart from '../charts/CurveChart.vue';
import { typesetNorms } from '../ui/format.ts';
import UiEmptyState from '../ui/UiEmptyState.vue';
import UiNotice from '../ui/UiNotice.vue';
import UiSelect from '../ui/UiSelect.vue';
import UiSplitHandle from '../ui/UiSplitHandle.vue';
import CopyMenu from './CopyMenu.vue';
import { convergencePlot, sweepPlot } from './plot.ts';
import { withoutFlags } from './progress.ts';
import { useStudyStore } from './store.ts';
import TableGrid from './TableGrid.vue';

const { study } = defineProps<{ study: Study }>();
const { wish } = useStudyStore();

const fields = computed(() => study.fields.map(({ name }) => ({ value: name, label: name })));
const field = computed({
  get: () => (fields.value.find(({ value }) => value === wish.field) ?? fields.value[0]).value,
  set: (name) => (wish.field = name),
});
const quantities = computed(() => quantitiesOf(study, field.value));
const quantity = computed({
  get: () => quantities.value.find((name) => name === wish.quantity) ?? quantities.value[0],
  set: (name) => (wish.quantity = name),
});
const options = computed(() =>
  quantities.value.map((value) => ({ value, label: typesetNorms(QUANTITIES[value]) })),
);

/** A sweep has a column for each quantity, and the choice is for its plot. */
const isSweep = computed(() => !hasLevels(study.plan));
const tables = computed(() =>
  studyTables(study, {
    fields: [field.value],
    quantities: isSweep.value ? quantities.value : [quantity.value],
  }),
);
const plot = computed(() =>
  isSweep.value
    ? sweepPlot(tables.value[0], quantities.value.indexOf(quantity.value))
    : convergencePlot(tables.value, variantsOf(study.plan)),
);
const obstacle = computed(() => {
  if (plot.value.curves.some(({ points }) => points.length > 0)) return undefined;
  if (plot.value.curves.length > 0) return 'Points appear as the runs finish.';
  return isSweep.value
    ? 'A sweep is plotted when it varies one number.'
    : 'Errors are plotted, over two levels or more.';
});
const failure = computed(() => study.cells.find(({ error }) => error)?.error);
</script>

<template>
  <div class="bar choices">
    <UiSelect v-if="fields.length > 1" v-model="field" label="Field" :options="fields" quiet>
      <template #before><span class="muted">Field</span></template>
    </UiSelect>
    <UiSelect v-model="quantity" label="Quantity" :options="options" quiet>
      <template #before
        ><span class="muted">{{ isSweep ? 'Plot' : 'Show' }}</span></template
      >
    </UiSelect>
    <span class="grow" />
    <CopyMenu :tables="tables" />
  </div>
  <SplitterGroup
    class="grow"
    direction="vertical"
    auto-save-id="study"
    :storage="storage"
    :keyboard-resize-by="3"
  >
    <SplitterPanel :default-size="46" :min-size="20">
      <div class="tables scroll">
        <UiNotice v-if="failure" tone="error" role="alert">{{ withoutFlags(failure) }}</UiNotice>
        <TableGrid v-for="(table, index) in tables" :key="index" :table="table" />
      </div>
    </SplitterPanel>
    <UiSplitHandle label="Resize the plot" />
    <SplitterPanel :default-size="54" :min-size="20" collapsible>
      <div class="pane plot" role="figure" aria-label="Plot">
        <UiEmptyState v-if="obstacle" :icon="ChartSpline" title="Nothing to plot" :text="obstacle" />
        <CurveChart v-else v-bind="plot" />
      </div>
    </SplitterPanel>
  </SplitterGroup>
</template>

<style scoped>
.choices {
  height: 36px;
  padding-left: 4px;
}
.tables {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  align-content: start;
  gap: 16px;
  height: 100%;
  padding: 12px;
}
.plot {
  padding-top: 8px;
}
</style>
