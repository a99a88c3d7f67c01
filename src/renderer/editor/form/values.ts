import { deleteValue, type Path, readData, setValue, type Value, valueAt } from '../../../model/case/edit.ts';
import { isEmpty } from '../../../model/case/write.ts';

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const OPTIONAL_SECTIONS: Path = ['define', 'method', 'probes', 'output'];

/** What a typed formula is in a case: a number where it is one, and absent where it is blank. */
export function valueOfFormula(typed: string): number | string | undefined {
  const text = typed.trim();
  return NUMBER.test(text) && Number.isFinite(Number(text)) ? Number(text) : text || undefined;
}

export function textOf(value: Value | undefined): string {
  if (value === undefined || value === null) return '';
  if (typeof value === 'number' && value !== 0 && Math.abs(value) < 1e-3) return value.toExponential();
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}

/** Like `setValue`, but an optional section goes with its last entry. */
export function writeValue(text: string, path: Path, value: Value | undefined): string {
  const edited = setValue(text, path, value);
  if (value !== undefined || path.length !== 2 || !OPTIONAL_SECTIONS.includes(path[0])) return edited;
  const rest = valueAt(readData(edited), [path[0]]);
  return rest && isEmpty(rest) ? deleteValue(edited, [path[0]]) : edited;
}
