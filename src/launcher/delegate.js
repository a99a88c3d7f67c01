import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { constants } from 'node:os';

/** @type {NodeJS.Signals[]} */
const PASSED_ON = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT', 'SIGWINCH', 'SIGCONT'];

/**
 * Runs a program in this one's stead and gives its exit status, as a shell would report it.
 *
 * A terminal signals a whole process group, and `kill` one process. The child therefore gets a group of
 * its own and hears of signals only through us, which makes it once in either case.
 * @param {string} program
 * @param {string[]} args
 * @param {import('node:child_process').SpawnOptions} options
 * @param {AbortSignal} [stop] Asks the program to end.
 * @returns {Promise<number>}
 */
export async function delegate(program, args, options, stop) {
  const windows = process.platform === 'win32';
  const child = spawn(program, args, { stdio: 'inherit', ...options, detached: !windows });
  stop?.addEventListener('abort', () => child.kill());

  /** @type {Map<NodeJS.Signals, () => void>} */
  const handlers = new Map();
  if (windows) {
    // The console tells the child itself; we only have to outlive it.
    handlers.set('SIGINT', () => {});
  } else {
    for (const signal of PASSED_ON) handlers.set(signal, () => child.kill(signal));
    handlers.set('SIGTSTP', () => {
      child.kill('SIGSTOP');
      process.kill(process.pid, 'SIGSTOP');
    });
  }

  for (const [signal, handler] of handlers) process.on(signal, handler);
  try {
    const [status, signal] = await once(child, 'exit');
    return status ?? 128 + constants.signals[/** @type {NodeJS.Signals} */ (signal)];
  } finally {
    for (const [signal, handler] of handlers) process.off(signal, handler);
  }
}
