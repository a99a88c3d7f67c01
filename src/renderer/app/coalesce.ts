/**
 * Makes `work` run once at a time. Calls that come meanwhile share one further run, so a slow engine never
 * builds up a queue, and each call's promise settles after a run that began after the call.
 */
export function coalesce(work: () => Promise<void>): () => Promise<void> {
  let last: Promise<unknown> = Promise.resolve();
  let waiting: Promise<void> | undefined;
  return () => {
    if (!waiting) {
      waiting = last.then(() => {
        waiting = undefined;
        return work();
      });
      last = waiting.catch(() => {});
    }
    return waiting;
  };
}
