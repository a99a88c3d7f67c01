import {
  add,
  call,
  constant,
  divide,
  type Expression,
  multiply,
  subtract,
  variable,
} from '../../../model/formula/expression.ts';
import type { FieldExpressions } from '../fieldFormulas.ts';
import type { Extremes, VolumeIntegrals } from '../stepSystem.ts';
import { inner, pointwise, type Samples, type SymbolicCell } from './symbolicCell.ts';

type Target = (integrals: VolumeIntegrals) => Float64Array;
type Entry = (i: number, j: number) => Expression;

/** One number for each cell, and where it goes. */
export type CellTerm = { expression: Expression } & (
  | { kind: 'matrix' | 'vector'; index: number; target: Target }
  | { kind: 'sum' | 'maximum'; add(integrals: VolumeIntegrals, value: number): void }
);

export const LEADING = 'scheme.leading';

export function interpolantInputs({ values }: SymbolicCell, field: number): string[] {
  return values.map((_, node) => `interpolant${field}.${node}`);
}

const ONE = [constant(1)];

/** The same integrals as the other kernels compute, as expressions. */
export function cellTerms(
  cell: SymbolicCell,
  fields: FieldExpressions[],
  share: number,
  cellSize: number,
): CellTerm[] {
  return [
    ...matrix(cell, ({ basis }) => basis.mass, mass(cell, ONE)),
    ...vector(({ basis }) => basis.masses, moments(cell, ONE)),
    ...(fields.some(({ exact }) => exact)
      ? matrix(cell, ({ basis }) => basis.stiffness!, stiffness(cell, ONE))
      : []),
    ...fields.flatMap((field, f) => [
      ...systemTerms(cell, field, f, share, cellSize),
      ...exactTerms(cell, field, f),
    ]),
  ];
}

/** Not finite if any integral is not, or if a diffusivity is negative. */
export function soundness(cell: SymbolicCell, fields: FieldExpressions[], terms: CellTerm[]): Expression {
  const signs = fields.map(({ diffusivity }) => call('sqrt', call('min', ...cell.sample(diffusivity))));
  return add(...signs, ...terms.filter(({ kind }) => kind !== 'maximum').map(({ expression }) => expression));
}

function systemTerms(
  cell: SymbolicCell,
  field: FieldExpressions,
  f: number,
  share: number,
  cellSize: number,
): CellTerm[] {
  const diffusivity = cell.sample(field.diffusivity);
  const velocity = field.velocity.map((component) => cell.sample(component));
  const alongAxes = cell.gradients.map((gradient) => pointwise(velocity, (...w) => inner(w, gradient)));
  const transport: Entry = (i, j) =>
    add(...alongAxes.map((speed, a) => cell.integral(speed, cell.values[i], cell.derivatives[j][a])));
  const expansion = mass(cell, cell.sample(multiply(constant(share), field.divergence)));
  const entry: Entry = (i, j) =>
    add(
      multiply(variable(LEADING), mass(cell, ONE)(i, j)),
      diffusivity.length === 1
        ? multiply(diffusivity[0], stiffness(cell, ONE)(i, j))
        : stiffness(cell, diffusivity)(i, j),
      multiply(constant(share), transport(i, j)),
      multiply(constant(share - 1), transport(j, i)),
      expansion(i, j),
    );

  const speed = pointwise(velocity, (...w) => call('hypot', ...w));
  const peclet = pointwise([speed, diffusivity], (w, alpha) =>
    call('if', w, divide(multiply(constant(cellSize / 2), w), alpha), constant(0)),
  );
  const largest = Object.entries({ diffusivity, speed, peclet }) as [keyof Extremes, Samples][];
  return [
    ...matrix(cell, ({ systems }) => systems[f].matrix, entry),
    ...vector(({ systems }) => systems[f].load, moments(cell, cell.sample(field.source))),
    ...largest.map(([key, samples]): CellTerm => ({
      kind: 'maximum',
      expression: call('max', ...samples),
      add: ({ systems }, value) => (systems[f].largest[key] = Math.max(systems[f].largest[key], value)),
    })),
  ];
}

function exactTerms(cell: SymbolicCell, { exact }: FieldExpressions, f: number): CellTerm[] {
  if (!exact) return [];
  const { gradients, derivatives } = cell;
  const nodal = interpolantInputs(cell, f).map(variable);
  const [values, ...gradient] = exact.map((formula) => cell.sample(formula));
  const defect = pointwise([cell.expand(nodal, cell.values), values], subtract);
  const rises = gradients.map((_, a) =>
    cell.expand(
      nodal,
      derivatives.map((tables) => tables[a]),
    ),
  );
  const slopeDefects = gradient.map((slope, k) => {
    const interpolated = pointwise(rises, (...rise) =>
      inner(
        rise,
        gradients.map((axis) => axis[k]),
      ),
    );
    return pointwise([interpolated, slope], subtract);
  });
  const slopeMoment = (tables: number[][]): Expression =>
    add(
      ...gradients.map((axis, a) =>
        inner(
          axis,
          slopeDefects.map((samples) => cell.integral(samples, tables[a])),
        ),
      ),
    );
  const squares = (samples: Samples[]): Expression =>
    cell.integral(pointwise(samples, (...entries) => inner(entries, entries)));
  return [
    ...vector(({ exacts }) => exacts[f]!.moments, moments(cell, defect)),
    ...vector(({ exacts }) => exacts[f]!.slopeMoments, derivatives.map(slopeMoment)),
    { kind: 'sum', expression: squares([defect]), add: ({ exacts }, value) => (exacts[f]!.square += value) },
    {
      kind: 'sum',
      expression: squares(slopeDefects),
      add: ({ exacts }, value) => (exacts[f]!.slopeSquare += value),
    },
  ];
}

function moments(cell: SymbolicCell, samples: Samples): Expression[] {
  return cell.values.map((table) => cell.integral(samples, table));
}

// Symmetric entries are built alike, so that the evaluator finds them equal and computes them once.
function symmetric(entry: Entry): Entry {
  return (i, j) => entry(Math.min(i, j), Math.max(i, j));
}

function mass(cell: SymbolicCell, weight: Samples): Entry {
  return symmetric((i, j) => cell.integral(weight, cell.values[i], cell.values[j]));
}

function stiffness(cell: SymbolicCell, weight: Samples): Entry {
  const { gradients, derivatives } = cell;
  const term = (i: number, j: number, a: number, b: number): Expression =>
    multiply(inner(gradients[a], gradients[b]), cell.integral(weight, derivatives[i][a], derivatives[j][b]));
  return symmetric((i, j) => add(...gradients.flatMap((_, a) => gradients.map((_, b) => term(i, j, a, b)))));
}

function matrix({ values }: SymbolicCell, target: Target, entry: Entry): CellTerm[] {
  return values.flatMap((_, i) =>
    values.map((_, j) => ({ kind: 'matrix', index: i * values.length + j, target, expression: entry(i, j) })),
  );
}

function vector(target: Target, entries: Expression[]): CellTerm[] {
  return entries.map((expression, index) => ({ kind: 'vector', index, target, expression }));
}
