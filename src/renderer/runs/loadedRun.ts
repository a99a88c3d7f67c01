import { onScopeDispose, shallowRef, watch, type Ref } from 'vue';
import type { RunDetails } from '../../model/protocol.ts';
import type { RunSummary, StepRecord } from '../../model/run.ts';
import { coalesce } from '../app/coalesce.ts';
import { attempt, engine } from '../app/connection.ts';

/** All of a run but its frames' content. `series` covers at least the steps of `frames`. */
export interface LoadedRun extends RunDetails {
  /** The same for as long as this is the same run. Ids repeat from one project to the next. */
  key: string;
  series: StepRecord[];
}

const keyOf = ({ id, created }: RunSummary): string => `${id} ${created}`;

/** Loads a run, and then what is new each time that its summary changes. A run stays until the next is there. */
export function useLoadedRun(summary: () => RunSummary | undefined): Readonly<Ref<LoadedRun | undefined>> {
  const run = shallowRef<LoadedRun>();
  let disposed = false;
  onScopeDispose(() => (disposed = true));

  const refresh = coalesce(async () => {
    const wanted = summary();
    if (!wanted || disposed) {
      run.value = undefined;
      return;
    }
    const key = keyOf(wanted);
    const isStillWanted = (): boolean => [summary()].some((now) => now && keyOf(now) === key);
    const known = run.value?.key === key ? run.value.series : [];
    try {
      const [details, added] = await Promise.all([
        engine().call('runs.get', { id: wanted.id }),
        engine().call('runs.series', { id: wanted.id, from: (known.at(-1)?.step ?? -1) + 1 }),
      ]);
      if (isStillWanted()) run.value = { ...details, key, series: known.concat(added) };
    } catch (error) {
      if (run.value?.key !== key) run.value = undefined;
      if (isStillWanted()) throw error;
    }
  });

  watch(summary, () => attempt('The run could not be read', refresh), { immediate: true });
  return run;
}
