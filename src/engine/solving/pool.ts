import { RunError } from '../../model/errors.ts';
import type { CaseFile, CaseSource } from '../caseSource.ts';
import type { CheckedCase, CheckTask } from './messages.ts';
import { SolverThread } from './thread.ts';

/** Checks wait for one another, so one that does not end must not block the rest for good. */
const CHECK_LIMIT_SECONDS = 120;

/**
 * Hands out solver threads. One is kept between checks, and the next run inherits it with its code already compiled;
 * a thread that has solved is ended, which returns its memory.
 */
export class ThreadPool {
  readonly workerFile: string;
  private spare: SolverThread | undefined;
  private checking: SolverThread | undefined;
  private checks: Promise<unknown> = Promise.resolve();
  private closed = false;

  constructor(workerFile: string) {
    this.workerFile = workerFile;
  }

  /** The caller terminates the thread. */
  take(): SolverThread {
    if (this.closed)
      throw new RunError({ place: {}, cause: 'Stillmesh is closing.', fix: 'Start it again.' });
    const { spare } = this;
    this.spare = undefined;
    return spare?.alive ? spare : new SolverThread(this.workerFile);
  }

  /** Loads and estimates a case off this thread, or rejects with what is wrong with it. See `CheckTask`. */
  check(input: CaseSource | CaseFile, threads = 0): Promise<CheckedCase> {
    const result = this.checks.then(() => this.checkNow({ kind: 'check', input, threads }));
    this.checks = result.catch(() => {});
    return result;
  }

  async close(): Promise<void> {
    this.closed = true;
    await Promise.all([this.spare?.terminate(), this.checking?.terminate()]);
  }

  private async checkNow(task: CheckTask): Promise<CheckedCase> {
    const thread = (this.checking = this.take());
    const timer = setTimeout(() => {
      const cause = `Checking the case took more than ${CHECK_LIMIT_SECONDS} s.`;
      void thread.terminate(new RunError({ place: {}, cause, fix: 'Simplify its formulas or its mesh.' }));
    }, CHECK_LIMIT_SECONDS * 1000);
    try {
      let checked: CheckedCase | undefined;
      await thread.perform(task, (report) => {
        if (report.kind === 'checked') checked = report.checked;
      });
      return checked!;
    } finally {
      clearTimeout(timer);
      this.checking = undefined;
      this.spare = thread;
    }
  }
}
