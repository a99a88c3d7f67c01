import { shallowRef, watch, type Ref } from 'vue';
import type { Comparison } from '../../model/compare.ts';
import { coalesce } from '../app/coalesce.ts';
import { engine, messageOf } from '../app/connection.ts';
import { useTimelineStore } from '../viewer/timeline.ts';
import { useCompareStore } from './store.ts';

/** Milliseconds for which the timeline must rest, since norms take longer than frames. */
const PAUSE = 200;

/** The engine's comparison of the ticked runs, at the timeline's time. Undefined until there is one of these runs. */
export function useComparison(): Readonly<Ref<{ comparison?: Comparison; failure?: string } | undefined>> {
  const compare = useCompareStore();
  const timeline = useTimelineStore();
  const outcome = shallowRef<{ comparison?: Comparison; failure?: string }>();

  const refresh = coalesce(async () => {
    const ids = [...compare.ids];
    if (ids.length < 2) return;
    // At the end, a run that is shorter or still going on is met at the last time that both have.
    const time = timeline.index === timeline.frames.length - 1 ? undefined : timeline.frame?.time;
    const result = await engine()
      .call('runs.compare', { ids, time })
      .then(
        (comparison) => ({ comparison }),
        (error: unknown) => ({ failure: messageOf(error) }),
      );
    if (ids.join() === compare.ids.join()) outcome.value = result;
  });

  watch(
    () => compare.ids.join(),
    () => (outcome.value = undefined),
  );
  watch(
    () =>
      [timeline.playing || timeline.index, ...compare.summaries.map(({ id, status }) => id + status)].join(),
    (_now, _before, onCleanup) => {
      const timer = setTimeout(refresh, PAUSE);
      onCleanup(() => clearTimeout(timer));
    },
    { immediate: true },
  );
  return outcome;
}
