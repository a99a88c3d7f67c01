import { constantValue } from '../formula/expression.ts';
import type { Formula } from '../problem.ts';
import type { Path } from './path.ts';
import type { Written } from './schema.ts';
import type { Kind, Scope } from './scope.ts';

export interface Range {
  /** Completes "Make it ...". */
  wanted: string;
  /** The value to use, or undefined if it is out of range. */
  accept(value: number): number | undefined;
}

const ANY: Range = { wanted: 'a number', accept: (value) => value };
export const POSITIVE: Range = {
  wanted: 'a number above 0',
  accept: (value) => (value > 0 ? value : undefined),
};
export const NOT_NEGATIVE: Range = {
  wanted: '0 or more',
  accept: (value) => (value >= 0 ? value : undefined),
};

export function whole(least: number, most = Infinity): Range {
  return {
    wanted: `a whole number from ${least} ${most < Infinity ? `to ${most}` : 'up'}`,
    accept(value) {
      // A quotient such as 0.3/0.1 misses its whole number by round-off.
      const rounded = Math.round(value);
      return Math.abs(value - rounded) <= 1e-12 * rounded && rounded >= least && rounded <= most
        ? rounded
        : undefined;
    },
  };
}

function inRange(scope: Scope, path: Path, value: number, range: Range): number | undefined {
  return (
    range.accept(value) ??
    scope.findings.report(
      path,
      `${Number(value.toPrecision(13))} is not allowed here.`,
      `Make it ${range.wanted}.`,
    )
  );
}

/** NaN stands for a value whose fault has been reported; it fails every comparison, and so causes no further message. */
export function readNumber(scope: Scope, path: Path, written: Written, range = ANY): number {
  const formula = scope.formula(path, written, 'constant');
  const value = formula && constantValue(formula.expression);
  return value === undefined ? NaN : (inRange(scope, path, value, range) ?? NaN);
}

/** A formula that must not be negative, as far as that shows without evaluating it. */
export function readCoefficient(scope: Scope, path: Path, written: Written): Formula | undefined {
  const formula = scope.formula(path, written);
  const value = formula && constantValue(formula.expression);
  if (value !== undefined) inRange(scope, path, value, NOT_NEGATIVE);
  return formula;
}

function checkLength({ dimension, findings }: Scope, path: Path, { length }: Written[]): void {
  if (dimension ? length === dimension : length === 2 || length === 3) return;
  const reason = dimension ? `, but the mesh has ${dimension} dimensions` : '';
  findings.reportAlso(
    path,
    `The list has ${length} ${length === 1 ? 'entry' : 'entries'}${reason}.`,
    `Give ${dimension ?? '2 or 3'} entries, one for each axis.`,
  );
}

export function readVector(scope: Scope, path: Path, written: Written[], kind?: Kind): Formula[] {
  checkLength(scope, path, written);
  return written.flatMap((entry, axis) => scope.formula([...path, axis], entry, kind) ?? []);
}

/** A vector of constants; empty if it is absent. */
export function readPoint(scope: Scope, path: Path, written: Written[] | undefined, range?: Range): number[] {
  if (written) checkLength(scope, path, written);
  return written?.map((entry, axis) => readNumber(scope, [...path, axis], entry, range)) ?? [];
}

export function checkCorners({ findings }: Scope, box: Path, min: number[], max: number[]): void {
  min.forEach((low, axis) => {
    if (low >= max[axis]) {
      findings.report(
        [...box, 'max', axis],
        `The box ends at ${max[axis]}, which is not beyond its start at ${low}.`,
        'Make max greater than min on every axis.',
      );
    }
  });
}
