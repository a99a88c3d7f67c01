import type { CaseFile, CaseSource } from '../engine/caseSource.ts';
import { installation } from '../engine/installation.ts';
import type { CheckedCase } from '../engine/solving/messages.ts';
import { ThreadPool } from '../engine/solving/pool.ts';

/** The solver's thread reads the case, so this one never loads the parser. The pool keeps that thread for a run. */
export async function checkCase(
  input: CaseFile | CaseSource,
  signal: AbortSignal,
  runThreads = 0,
): Promise<{ checked: CheckedCase; threads: ThreadPool }> {
  const threads = new ThreadPool(installation().workerFile);
  signal.addEventListener('abort', () => void threads.close());
  try {
    return { checked: await threads.check(input, runThreads), threads };
  } catch (error) {
    throw signal.aborted ? signal.reason : error;
  }
}
