<script setup lang="ts">
import { computed, nextTick, ref, useTemplateRef, watch } from 'vue';
import { describeCell } from '../../model/studyPlan.ts';
import { menuItem } from '../app/commands.ts';
import { view } from '../app/view.ts';
import { useStudyStore } from '../studies/store.ts';
import StudyItem from '../studies/StudyItem.vue';
import { useVisibleRows } from '../ui/visibleRows.ts';
import { ROW_HEIGHT, rowsOf, type Row } from './rows.ts';
import RunItem from './RunItem.vue';
import { useRunStore } from './store.ts';

const { search } = defineProps<{ search: string }>();
const runs = useRunStore();
const studies = useStudyStore();
const list = useTemplateRef('list');
const { range, reveal } = useVisibleRows(list, ROW_HEIGHT);

const rows = computed(() => rowsOf(runs.summaries, studies.all, studies.unfolded, search));
const shown = computed(() => rows.value.slice(...range.value));
const selectedKey = computed(() =>
  view.value === 'study' && studies.selected ? `study ${studies.selected.id}` : `run ${runs.selected?.id}`,
);
/** Where the arrow keys are. It leaves the selection only while runs are compared. */
const cursor = ref<string>();
const tabStop = computed(
  () => (shown.value.find(({ key }) => key === cursor.value) ?? shown.value.at(0))?.key,
);
const indexOf = (key?: string): number => rows.value.findIndex((row) => row.key === key);

/** Under its study, a run goes by what sets it apart. */
function labelOf({ run, study }: Row): string | undefined {
  const cell = run && study?.cells.find(({ runId }) => runId === run.id);
  return cell && run.name.endsWith(`${describeCell(study!.plan, cell)})`)
    ? describeCell(study!.plan, cell)
    : undefined;
}

async function moveTo(index: number): Promise<void> {
  const row = rows.value.at(Math.max(0, Math.min(rows.value.length - 1, index)));
  if (!row) return;
  if (view.value !== 'compare' && row.run) runs.select(row.run.id);
  else if (view.value !== 'compare') studies.select(row.study!.id);
  cursor.value = row.key;
  reveal(rows.value.indexOf(row));
  await nextTick();
  list.value?.querySelector<HTMLElement>(`[data-key="${row.key}"] > button`)?.focus();
}

function onKey(event: KeyboardEvent): void {
  const index = indexOf(cursor.value);
  const row = rows.value[index];
  const offset = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10 }[event.key];
  if (offset) void moveTo(index + offset);
  else if (event.key === 'Delete' && row?.key === selectedKey.value)
    menuItem(row.run ? 'deleteRun' : 'deleteStudy').select();
  else if (row && !row.run && event.key === 'ArrowRight') studies.unfolded.add(row.study.id);
  else if (row && !row.run && event.key === 'ArrowLeft') studies.unfolded.delete(row.study.id);
  else return;
  event.preventDefault();
}

watch(
  () => search,
  () => reveal(0),
);
watch(
  [selectedKey, view],
  async ([key]) => {
    cursor.value = key;
    const studyId = runs.selected?.studyId;
    if (view.value === 'results' && studyId !== undefined) studies.unfolded.add(studyId);
    await nextTick();
    if (view.value !== 'compare') reveal(indexOf(key));
  },
  { immediate: true },
);
</script>

<template>
  <div ref="list" class="grow scroll list" tabindex="-1">
    <ul :style="{ height: `${rows.length * ROW_HEIGHT}px` }" @keydown="onKey">
      <component
        :is="row.run ? RunItem : StudyItem"
        v-for="(row, index) in shown"
        :key="row.key"
        v-bind="row.run ? { run: row.run, label: labelOf(row) } : { study: row.study, isOpen: row.isOpen }"
        :data-key="row.key"
        :class="{ nested: row.run && row.study }"
        :style="{ top: `${(range[0] + index) * ROW_HEIGHT}px`, height: `${ROW_HEIGHT}px` }"
        :aria-posinset="range[0] + index + 1"
        :aria-setsize="rows.length"
        :selected="row.key === selectedKey"
        :tab-stop="row.key === tabStop"
        @focusin="cursor = row.key"
      />
    </ul>
    <p v-if="rows.length === 0" class="muted">No run has this name or number.</p>
  </div>
</template>

<style scoped>
.list {
  padding: 4px;
  outline: none;
}
ul {
  position: relative;
}
ul > .nested {
  left: 15px;
  padding-left: 4px;
  border-left: 1px solid var(--border);
}
p {
  padding: 20px;
  text-align: center;
}
</style>
