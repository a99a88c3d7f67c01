import assert from 'node:assert/strict';
import { InputError } from '../../src/model/errors.ts';
import type { Random } from './random.ts';

/** `checked` is a result that was compared with one known beforehand, and `sound` one that is only consistent in itself. */
export type Outcome = 'checked' | 'sound' | 'refused';

/** Makes one input and judges what becomes of it. Throws if that is a fault. `show` takes the input, for the report. */
export type Trial = (random: Random, show: (input: string | Uint8Array) => void) => Outcome;

/** Nothing if the input is refused in plain words. Any other error is a fault. */
export function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    assert(error.diagnostics.length > 0, 'A refusal without a reason');
    for (const { cause, fix } of error.diagnostics) {
      assert(cause && fix, 'A refusal without a cause or a fix');
      assert.doesNotMatch(`${cause} ${fix}`, /undefined|\[object /);
    }
    return undefined;
  }
}
