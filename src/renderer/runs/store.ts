import { defineStore } from 'pinia';
import { computed, ref, shallowReactive } from 'vue';
import { InputError } from '../../model/errors.ts';
import type { RunSummary } from '../../model/run.ts';
import { engine } from '../app/connection.ts';
import { view } from '../app/view.ts';
import type { CaseDocument } from '../editor/caseDocument.ts';
import { useLoadedRun } from './loadedRun.ts';
import { isLive } from './status.ts';

export const useRunStore = defineStore('runs', () => {
  const byId = shallowReactive(new Map<number, RunSummary>());
  const secondsLeft = shallowReactive(new Map<number, number | null>());
  /** Latest first. */
  const summaries = computed(() => [...byId.values()].sort((a, b) => b.id - a.id));
  /** While the engine checks a case that is to run. */
  const starting = ref(false);
  const chosenId = ref<number>();
  const selected = computed(() => byId.get(chosenId.value ?? 0) ?? summaries.value.at(0));
  const loaded = useLoadedRun(() => selected.value);
  /** What "Cancel run" stops: the selected run if it is under way, else the one that is running. */
  const cancellable = computed(() =>
    selected.value && isLive(selected.value) ? selected.value : summaries.value.findLast(isLive),
  );

  engine().on('run.changed', (summary) => byId.set(summary.id, summary));
  engine().on('run.deleted', ({ id }) => byId.delete(id));
  engine().on('run.progress', (progress) => {
    byId.set(progress.id, progress.summary);
    secondsLeft.set(progress.id, progress.secondsLeft);
  });

  async function load(): Promise<void> {
    const stored = await engine().call('runs.list');
    byId.clear();
    secondsLeft.clear();
    for (const summary of stored) byId.set(summary.id, summary);
    chosenId.value = stored.at(-1)?.id;
  }

  /** Selects a run, and leaves the view as it is. */
  function choose(id: number): void {
    chosenId.value = id;
  }

  function select(id: number): void {
    choose(id);
    view.value = 'results';
  }

  async function start(document: CaseDocument): Promise<void> {
    starting.value = true;
    try {
      await document.save();
      const summary = await engine().call('runs.start', { caseId: document.id });
      // An event may have brought a later state already.
      if (!byId.has(summary.id)) byId.set(summary.id, summary);
      select(summary.id);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      // Problems of the case are told once, at their lines.
      await document.check();
      if (!document.isRefused.value) throw error;
    } finally {
      starting.value = false;
    }
  }

  async function cancel(id: number): Promise<void> {
    await engine().call('runs.cancel', { id });
  }

  return {
    byId,
    summaries,
    secondsLeft,
    selected,
    loaded,
    starting,
    cancellable,
    load,
    choose,
    select,
    start,
    cancel,
  };
});
