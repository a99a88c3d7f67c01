import { readData, type Value } from '../../model/case/edit.ts';
import { parseCase } from '../../model/case/index.ts';
import { filesFor, needsIn } from '../../model/case/needs.ts';
import { keyOf } from '../../model/case/path.ts';
import { type Diagnostic, InputError } from '../../model/errors.ts';

/** The work's result, or the faults of the input that stopped it. */
export function tryReading<Result>(work: () => Result): { result?: Result; faults: Diagnostic[] } {
  try {
    return { result: work(), faults: [] };
  } catch (error) {
    if (error instanceof InputError) return { faults: error.diagnostics };
    throw error;
  }
}

/** Without data if the text is not YAML. */
export function readText(text: string): { data?: Value; syntaxFault?: Diagnostic } {
  const { result, faults } = tryReading(() => readData(text));
  return { data: result, syntaxFault: faults[0] };
}

/** What is wrong with a case, as far as that shows without its mesh and its input files. */
export function faultsOf(text: string): Diagnostic[] {
  return tryReading(() => parseCase(text)).faults;
}

/** A fault in an input file belongs to the key that names the file. */
export function atKeyOfFile(fault: Diagnostic, data: Value, attached: string[]): Diagnostic {
  const { file, key } = fault.place;
  const need = file && !key && needsIn(data).find((one) => filesFor(one, attached).includes(file));
  return need ? { ...fault, place: { ...fault.place, key: keyOf(need.key) } } : fault;
}

/** Whether `key`, such as `velocity[0]`, is `parent` or lies below it. */
export function isWithin(key: string | undefined, parent: string): boolean {
  return key !== undefined && key.startsWith(parent) && /^([.[]|$)/.test(key.slice(parent.length));
}
