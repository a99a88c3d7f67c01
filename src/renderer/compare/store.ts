import { defineStore } from 'pinia';
import { computed, ref, watch } from 'vue';
import { engine } from '../app/connection.ts';
import { view } from '../app/view.ts';
import { SERIES_COLOURS } from '../charts/lineStyle.ts';
import { useLoadedRun, type LoadedRun } from '../runs/loadedRun.ts';
import { useRunStore } from '../runs/store.ts';

/** The runs that are ticked for comparison. The viewer shows the first two, and the first drives the timeline. */
export const useCompareStore = defineStore('compare', () => {
  const runs = useRunStore();
  const ids = ref<number[]>([]);
  const summaries = computed(() => ids.value.flatMap((id) => runs.byId.get(id) ?? []));
  /** Each run has a colour of its own. */
  const isFull = computed(() => ids.value.length >= SERIES_COLOURS);
  const isShown = computed(() => view.value === 'compare' && summaries.value.length > 1);

  const slots = Array.from({ length: SERIES_COLOURS - 1 }, (_, index) =>
    useLoadedRun(() => (isShown.value ? summaries.value.at(index + 1) : undefined)),
  );
  /** In the order of `ids`, and undefined while one is being read. */
  const loaded = computed((): (LoadedRun | undefined)[] => {
    const known = [runs.loaded, ...slots.map(({ value }) => value)];
    return ids.value.map((id) => known.find((run) => run?.summary.id === id));
  });

  engine().on('run.deleted', ({ id }) => (ids.value = ids.value.filter((other) => other !== id)));
  engine().on('project.changed', () => (ids.value = []));
  watch([isShown, () => ids.value[0]], ([shown, first]) => shown && runs.choose(first), { flush: 'sync' });

  function show(chosen: number[]): void {
    ids.value = chosen;
    if (chosen.length > 1) view.value = 'compare';
  }

  function toggle(id: number): void {
    if (ids.value.includes(id)) ids.value = ids.value.filter((other) => other !== id);
    else if (!isFull.value) show([...ids.value, id]);
  }

  function clear(): void {
    ids.value = [];
    view.value = 'results';
  }

  /** Makes a run the first or the second, by changing places. */
  function move(id: number, place: number): void {
    const displaced = ids.value[place];
    ids.value = ids.value.map((other) => (other === id ? displaced : other === displaced ? id : other));
  }

  return { ids, summaries, loaded, isFull, isShown, show, toggle, clear, move };
});
