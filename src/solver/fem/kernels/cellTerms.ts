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
import type { VolumeIntegrals } from '../stepSystem.ts';
import { inner, pointwise, type SymbolicCell } from './symbolicCell.ts';

/** One number for each cell, and where it goes. */
export type CellTerm = { expression: Expression } & (
  | { kind: 'matrix' | 'vector'; index: number; target(integrals: VolumeIntegrals): Float64Array }
  | { kind: 'sum' | 'maximum'; add(integrals: VolumeIntegrals, value: number): void }
);

type Target = (integrals: VolumeIntegrals) => Float64Array;

export const LEADING = 'scheme.leading';

export function interpolantInput(field: number, corner: number): string {
  return `interpolant${field}.${corner}`;
}

const ONE = [constant(1)];

/** The same integrals as `LinearKernel` computes, as expressions. */
export function cellTerms(
  cell: SymbolicCell,
  fields: FieldExpressions[],
  share: number,
  cellSize: number,
): CellTerm[] {
  const { corners, gradients } = cell;
  const stiffness = matrix(
    cell,
    ({ basis }) => basis.stiffness!,
    (i, j) => multiply(cell.volume, inner(gradients[i], gradients[j])),
  );
  return [
    ...matrix(
      cell,
      ({ basis }) => basis.mass,
      (i, j) => cell.massEntry(ONE, i, j),
    ),
    ...vector(({ basis }) => basis.masses, cell.moments(ONE)),
    ...(fields.some(({ exact }) => exact) ? stiffness : []),
    ...fields.flatMap((field, f) => [
      ...systemTerms(cell, field, f, share, cellSize),
      ...(field.exact
        ? exactTerms(
            cell,
            field.exact,
            f,
            corners.map((i) => variable(interpolantInput(f, i))),
          )
        : []),
    ]),
  ];
}

function systemTerms(
  cell: SymbolicCell,
  field: FieldExpressions,
  f: number,
  share: number,
  cellSize: number,
): CellTerm[] {
  const { corners, gradients } = cell;
  const diffusivity = cell.sample(field.diffusivity);
  const velocity = field.velocity.map((component) => cell.sample(component));
  const expansion = cell.sample(multiply(constant(share), field.divergence));
  const diffusion = cell.integral(diffusivity);
  const moments = velocity.map((component) => cell.moments(component));
  const flows = corners.map((i) => moments.map((component) => component[i]));
  const entry = (i: number, j: number): Expression =>
    add(
      multiply(variable(LEADING), cell.massEntry(ONE, i, j)),
      multiply(diffusion, inner(gradients[i], gradients[j])),
      multiply(constant(share), inner(flows[i], gradients[j])),
      multiply(constant(share - 1), inner(flows[j], gradients[i])),
      cell.massEntry(expansion, i, j),
    );

  const speeds = pointwise(velocity, (...components) => call('hypot', ...components));
  const peclets = pointwise([speeds, diffusivity], (speed, alpha) =>
    call('if', speed, divide(multiply(constant(cellSize / 2), speed), alpha), constant(0)),
  );
  const largest = Object.entries({ diffusivity, speed: speeds, peclet: peclets }) as [
    'diffusivity' | 'speed' | 'peclet',
    Expression[],
  ][];
  return [
    ...matrix(cell, ({ systems }) => systems[f].matrix, entry),
    ...vector(({ systems }) => systems[f].load, cell.moments(cell.sample(field.source))),
    ...largest.map(([key, samples]): CellTerm => ({
      kind: 'maximum',
      expression: call('max', ...samples),
      add: ({ systems }, value) => (systems[f].largest[key] = Math.max(systems[f].largest[key], value)),
    })),
  ];
}

function exactTerms(cell: SymbolicCell, exact: Expression[], f: number, nodal: Expression[]): CellTerm[] {
  const [values, ...gradient] = exact.map((formula) => cell.sample(formula));
  const defects = pointwise([cell.interpolate(nodal), values], subtract);
  const rises = nodal.map((value) => subtract(value, nodal[0])).slice(1);
  const slopeDefects = gradient.map((samples, k) => {
    const slope = inner(
      rises,
      cell.gradients.slice(1).map((basis) => basis[k]),
    );
    return samples.map((sample) => subtract(slope, sample));
  });
  const slopeIntegrals = slopeDefects.map((samples) => cell.integral(samples));
  const squares = (samples: Expression[][]): Expression =>
    cell.integral(pointwise(samples, (...entries) => inner(entries, entries)));
  return [
    ...vector(({ exacts }) => exacts[f]!.moments, cell.moments(defects)),
    ...vector(
      ({ exacts }) => exacts[f]!.slopeMoments,
      cell.gradients.map((basis) => inner(basis, slopeIntegrals)),
    ),
    { kind: 'sum', expression: squares([defects]), add: ({ exacts }, value) => (exacts[f]!.square += value) },
    {
      kind: 'sum',
      expression: squares(slopeDefects),
      add: ({ exacts }, value) => (exacts[f]!.slopeSquare += value),
    },
  ];
}

/** Not finite if any integral is not, or if a diffusivity is negative. */
export function soundness(cell: SymbolicCell, fields: FieldExpressions[], terms: CellTerm[]): Expression {
  const signs = fields.map(({ diffusivity }) => call('sqrt', call('min', ...cell.sample(diffusivity))));
  return add(...signs, ...terms.filter(({ kind }) => kind !== 'maximum').map(({ expression }) => expression));
}

function matrix(
  { corners }: SymbolicCell,
  target: Target,
  entry: (i: number, j: number) => Expression,
): CellTerm[] {
  return corners.flatMap((i) =>
    corners.map((j) => ({ kind: 'matrix', index: i * corners.length + j, target, expression: entry(i, j) })),
  );
}

function vector(target: Target, entries: Expression[]): CellTerm[] {
  return entries.map((expression, index) => ({ kind: 'vector', index, target, expression }));
}
