import { defineStore } from 'pinia';
import { computed, reactive, ref, shallowReactive } from 'vue';
import type { Quantity, Study, StudyPlan } from '../../model/study.ts';
import { engine } from '../app/connection.ts';
import { view } from '../app/view.ts';
import type { CaseDocument } from '../editor/caseDocument.ts';

export const useStudyStore = defineStore('studies', () => {
  const byId = shallowReactive(new Map<number, Study>());
  /** Latest first. */
  const all = computed(() => [...byId.values()].sort((a, b) => b.id - a.id));
  const chosenId = ref<number>();
  const selected = computed(() => byId.get(chosenId.value ?? 0) ?? all.value.at(0));
  /** Those whose runs the list shows. */
  const unfolded = reactive(new Set<number>());
  /** What the table shows, where the study has it. */
  const wish = reactive<{ field?: string; quantity?: Quantity }>({});

  engine().on('study.changed', (study) => byId.set(study.id, study));
  engine().on('study.deleted', ({ id }) => byId.delete(id));

  async function load(): Promise<void> {
    const stored = await engine().call('studies.list');
    byId.clear();
    unfolded.clear();
    for (const study of stored) byId.set(study.id, study);
    chosenId.value = undefined;
  }

  function select(id: number): void {
    chosenId.value = id;
    view.value = 'study';
  }

  async function start(document: CaseDocument, plan: StudyPlan): Promise<void> {
    await document.save();
    const study = await engine().call('studies.start', { caseId: document.id, plan });
    // An event may have brought a later state already.
    if (!byId.has(study.id)) byId.set(study.id, study);
    select(study.id);
  }

  async function cancel(id: number): Promise<void> {
    await engine().call('studies.cancel', { id });
  }

  return { byId, all, selected, unfolded, wish, load, select, start, cancel };
});
