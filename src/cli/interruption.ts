import { StillmeshError } from '../model/errors.ts';

export class Interruption extends StillmeshError {
  override readonly name = 'Interruption';
  /** Ctrl-C is the user's decision; a request to terminate comes from outside. */
  readonly status: 'cancelled' | 'interrupted';

  constructor(signal: NodeJS.Signals) {
    super({
      place: {},
      cause: `Interrupted by ${signal === 'SIGINT' ? 'Ctrl-C' : signal}.`,
      fix: 'All that was stored is kept.',
    });
    this.status = signal === 'SIGINT' ? 'cancelled' : 'interrupted';
  }
}

/** From now on, signals abort with an Interruption. A launcher may repeat one, so later ones do nothing. */
export function catchInterruptions(): AbortSignal {
  const controller = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(signal, () => controller.abort(new Interruption(signal)));
  }
  return controller.signal;
}
