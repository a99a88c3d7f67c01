import { computed, onScopeDispose, shallowRef, watch, type Ref } from 'vue';
import { coalesce } from '../app/coalesce.ts';
import { messageOf } from '../app/connection.ts';

export interface Outcome<Request, Reply> {
  request: Request;
  reply?: Reply;
  failure?: string;
}

export interface Latest<Request, Reply> {
  /** It stays until the next is there. */
  outcome: Readonly<Ref<Outcome<Request, Reply> | undefined>>;
  /** Settles when the outcome is that of the present request. */
  settled(): Promise<void>;
}

/**
 * Keeps up with a request, which must be JSON. One is under way at most, and those that are overtaken while they
 * wait are never sent, so fast scrubbing skips frames and never lags.
 */
export function useLatest<Request, Reply>(
  wanted: () => Request | undefined,
  load: (request: Request) => Promise<Reply>,
): Latest<Request, Reply> {
  const outcome = shallowRef<Outcome<Request, Reply>>();
  const text = computed<string | undefined>(() => JSON.stringify(wanted()));
  let answered: string | undefined;
  let disposed = false;
  onScopeDispose(() => (disposed = true));
  const isBehind = (): boolean => !disposed && answered !== text.value;

  async function outcomeOf(request: Request): Promise<Outcome<Request, Reply>> {
    try {
      return { request, reply: await load(request) };
    } catch (error) {
      return { request, failure: messageOf(error) };
    }
  }

  const refresh = coalesce(async () => {
    if (!isBehind()) return;
    const asked = text.value;
    outcome.value = asked === undefined ? undefined : await outcomeOf(JSON.parse(asked));
    answered = asked;
  });

  watch(text, refresh, { immediate: true });
  return {
    outcome,
    async settled() {
      while (isBehind()) await refresh();
    },
  };
}
