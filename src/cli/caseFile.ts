import type { CaseSource } from '../engine/caseSource.ts';
import { installation } from '../engine/installation.ts';
import type { CheckedCase } from '../engine/solving/messages.ts';
import { ThreadPool } from '../engine/solving/pool.ts';

/** The thread starts at once, and loads the solver while this one loads the rest. */
export function startThreads(signal: AbortSignal): ThreadPool {
  const threads = new ThreadPool(installation().workerFile);
  threads.warmUp();
  signal.addEventListener('abort', () => void threads.close());
  return threads;
}

export async function checkCaseFile(
  file: string,
  overrides: string[] | undefined,
  threads: ThreadPool,
  signal: AbortSignal,
): Promise<{ source: CaseSource; checked: CheckedCase }> {
  const { readCaseFile } = await import('../engine/caseSource.ts');
  const source = readCaseFile(file, overrides);
  try {
    return { source, checked: await threads.check(source) };
  } finally {
    // An interruption stops the thread, and is the news to tell in place of that.
    signal.throwIfAborted();
  }
}
