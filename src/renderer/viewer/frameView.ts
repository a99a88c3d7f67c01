import { computed, onScopeDispose, shallowRef, watch, type ComputedRef } from 'vue';
import type { FrameView, ViewOptions } from '../../model/view.ts';
import { coalesce } from '../app/coalesce.ts';
import { engine, messageOf } from '../app/connection.ts';
import type { LoadedRun } from '../runs/loadedRun.ts';
import { nearestIndex } from './frames.ts';

interface Outcome {
  view?: FrameView;
  failure?: string;
}

/** The run's frame nearest to a time. One request is under way at most, so fast scrubbing skips frames and never lags. */
export function useFrameView(
  run: () => LoadedRun,
  time: () => number,
  options: () => ViewOptions,
): ComputedRef<Outcome> {
  const latest = shallowRef<Outcome & { runKey: string }>();
  const step = computed(() => run().frames[nearestIndex(run().frames, time())]?.step);
  let disposed = false;
  onScopeDispose(() => (disposed = true));

  const load = coalesce(async () => {
    if (disposed || step.value === undefined) return;
    const { key, summary } = run();
    try {
      const view = await engine().call('runs.view', { id: summary.id, step: step.value, options: options() });
      latest.value = { runKey: key, view };
    } catch (error) {
      latest.value = { runKey: key, failure: messageOf(error) };
    }
  });

  watch([() => run().key, step, () => JSON.stringify(options())], load, { immediate: true });
  return computed(() => (latest.value?.runKey === run().key ? latest.value : {}));
}
