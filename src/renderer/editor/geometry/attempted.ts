import { type Diagnostic, InputError } from '../../../model/errors.ts';

/** The value, or what is wrong with the input. */
export function attempted<T>(work: () => T): { value?: T; faults: Diagnostic[] } {
  try {
    return { value: work(), faults: [] };
  } catch (error) {
    if (error instanceof InputError) return { faults: error.diagnostics };
    throw error;
  }
}
