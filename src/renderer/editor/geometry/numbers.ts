import { type Path, setValue, type Value, valueAt } from '../../../model/case/edit.ts';

export type Numbers = number | Numbers[];

/** A drag would have to overwrite a formula. */
export class FormulaInTheWay extends Error {
  readonly path: Path;
  /** What the formula comes to. */
  readonly value: number;

  constructor(path: Path, formula: string, value: number) {
    super(
      `Dragging leaves ${path.findLast((part) => typeof part === 'string')} alone, as it is the formula ${formula}.`,
    );
    this.path = path;
    this.value = value;
  }
}

export function hasFormula(written: Value | undefined): boolean {
  return Array.isArray(written)
    ? written.some(hasFormula)
    : typeof written === 'string' && Number.isNaN(Number(written));
}

/** Drops the digits that round-off adds to a sum of terms as large as `size`. */
export function tidy(value: number, size = value): number {
  if (Math.abs(value) <= 1e-12 * Math.abs(size)) return 0;
  const lost = Math.max(0, Math.floor(Math.log10(Math.abs(size / value))));
  return Number(value.toPrecision(Math.max(1, 13 - lost)));
}

/** What to write for `next`: whatever has not changed keeps its spelling. */
function merged(path: Path, written: Value | undefined, old: Numbers | undefined, next: Numbers): Value {
  if (Array.isArray(next)) {
    const olds = Array.isArray(old) ? old : [];
    // The corners of a polygon keep their spelling when one is inserted or removed.
    const kept = next.map((item) =>
      olds.length === next.length ? -1 : olds.map(String).indexOf(String(item)),
    );
    return next.map((item, i) => {
      if (kept[i] >= 0) return valueAt(written, [kept[i]]) ?? item;
      const isNew = kept.some((position) => position >= 0);
      return merged([...path, i], isNew ? undefined : valueAt(written, [i]), olds[i], item);
    });
  }
  const before = typeof old === 'number' ? old : next;
  if (written !== undefined && tidy(next - before, before) === 0) return written;
  if (hasFormula(written)) throw new FormulaInTheWay(path, String(written), before);
  return tidy(next, before);
}

/** Writes the entries of `next` that differ from `old` into the group at `path`. `data` is the text's. */
export function writeNumbers(
  text: string,
  data: Value,
  path: Path,
  old: Record<string, Numbers>,
  next: Record<string, Numbers>,
): string {
  return Object.entries(next).reduce((edited, [key, value]) => {
    if (JSON.stringify(value) === JSON.stringify(old[key])) return edited;
    const keyPath = [...path, key];
    return setValue(edited, keyPath, merged(keyPath, valueAt(data, keyPath), old[key], value));
  }, text);
}
