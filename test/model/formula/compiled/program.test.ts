import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Program } from '../../../../src/model/formula/compiled/program.ts';
import { differentiate } from '../../../../src/model/formula/derivative.ts';
import { LARGEST_ANGLE, LEAST_NORMAL } from '../../../../src/model/formula/elementary.ts';
import {
  add,
  call,
  constant,
  type Expression,
  multiply,
  variable,
} from '../../../../src/model/formula/expression.ts';
import { KERNELS, type Operator } from '../../../../src/model/formula/kernels.ts';
import { numberValues } from '../../../../src/model/formula/numbering.ts';
import { parseFormula } from '../../../../src/model/formula/parse.ts';
import { Tape } from '../../../../src/model/formula/tape.ts';
import { AWKWARD, quarterTurns, spread } from '../arguments.ts';

const OPERATORS = Object.keys(KERNELS) as Operator[];
const [x, y, z, t] = ['x', 'y', 'z', 't'].map(variable);

function applied(operator: Operator, operands: Expression[]) {
  return call(operator, ...operands.slice(0, KERNELS[operator].length - 2));
}

/** Expects the same bits from the program as from the interpreter, unless it refuses. */
function compare(expressions: Expression[], points: number[][], time = 0.3) {
  const numbering = numberValues(expressions, ['x', 'y', 'z']);
  const [inputs, count] = [points.map((axis) => Float64Array.from(axis)), points[0].length];
  const [expected, actual] = [0, 1].map(() => expressions.map(() => new Float64Array(count)));
  const tape = new Tape(numbering);
  tape.setTime(time);
  tape.run(inputs, count, expected);
  const outcome = Program.compile(numbering)!.run(tape.scalars, inputs, count, actual);
  if (outcome === 'refused') return outcome;

  actual.forEach((values, k) => {
    const i = values.findIndex((value, point) => !Object.is(value, expected[k][point]));
    expect(values[i], `at ${points.map((axis) => axis[i]).join(', ')}`).toBe(expected[k][i]);
  });
  if (outcome === 'finite') expect(actual.every((values) => values.every(Number.isFinite))).toBe(true);
  return outcome;
}

function isInRange(operator: Operator, value: number) {
  if (operator === 'sin' || operator === 'cos') return !(Math.abs(value) > LARGEST_ANGLE);
  return operator !== 'ln' || !(value > 0 && value < LEAST_NORMAL);
}

test.each(OPERATORS)('%s has the bits of its kernel at awkward values', (operator) => {
  const first = AWKWARD.filter((value) => isInRange(operator, value));
  const points = [first.flatMap((a) => AWKWARD.map(() => a)), first.flatMap(() => AWKWARD)];
  points.push(points[0].toReversed());
  const expressions = [
    [x, y, z],
    [t, y, z],
    [x, t, t],
  ].map((operands) => applied(operator, operands));
  expect(compare(expressions, points)).not.toBe('refused');
  for (const value of AWKWARD.filter((a) => !first.includes(a)))
    expect(compare([applied(operator, [x])], [[1, 1, value]])).toBe('refused');
});

test.each([
  ['sin', [...spread(20_000, -LARGEST_ANGLE, LARGEST_ANGLE), ...quarterTurns()]],
  ['cos', [...spread(20_000, -7, 7), ...quarterTurns()]],
  ['exp', spread(50_000, -750, 700)],
  ['ln', [...spread(20_000, -700, 709).map(Math.exp), ...spread(20_000, 0, 4)]],
] as const)('%s has the bits of its kernel all over its range', (name, points) => {
  expect(compare([call(name, x)], [[...points]])).toBe('finite');
});

test('random formulas have the bits that the interpreter gives', () => {
  const index = fc.nat(1000);
  const steps = fc.array(fc.tuple(fc.constantFrom(...OPERATORS), index, index, index), {
    minLength: 1,
    maxLength: 120,
    size: 'max',
  });
  const outcomes: string[] = [];
  const property = fc.property(steps, fc.integer({ min: 1, max: 1100 }), (operations, count) => {
    const nodes = [x, y, z, t, constant(0.7), constant(-2)];
    for (const [operator, ...picks] of operations) {
      const operands = picks.map((pick) => nodes[pick % nodes.length]);
      nodes.push(applied(operator, operands));
    }
    const points = [
      spread(count, -2, 2),
      spread(count, 0, 1).toReversed(),
      spread(count, -3, 3).map(Math.round),
    ];
    outcomes.push(compare([...nodes.filter((_, i) => i % 7 === 0), nodes.at(-1)!], points));
  });
  fc.assert(property, { seed: 5, numRuns: 200 });
  expect(outcomes.filter((outcome) => outcome !== 'refused').length).toBeGreaterThan(120);
});

test('a formula of 10,000 operations is compiled with its second derivative', () => {
  const terms = Array.from({ length: 2000 }, (_, i) =>
    call('abs', multiply(add(x, constant(i / 7)), add(multiply(x, y), constant(i)))),
  );
  const slope = differentiate(add(...terms), 'x');
  const points = [spread(9, -1, 1), spread(9, 0, 2)];
  expect(compare([add(...terms), slope, differentiate(slope, 'x')], points)).toBe('finite');
});

test('notices one value that is not finite, wherever it is, and none from an earlier run', () => {
  const expressions = ['1/x', 'y'].map(parseFormula);
  for (const place of [0, 1, 2, 3, 511, 512, 600]) {
    const ones = new Array<number>(601).fill(1);
    expect(compare(expressions, [ones.with(place, 0), ones])).toBe('unchecked');
    expect(compare(expressions, [ones, ones.with(place, NaN)])).toBe('unchecked');
    expect(compare(expressions, [[1], [1]])).toBe('finite');
  }
});

test('thousands of programs can be alive at once', () => {
  const programs = Array.from({ length: 2000 }, (_, i) =>
    numberValues([multiply(x, constant(i + 2))], ['x']),
  ).map((numbering) => ({ tape: new Tape(numbering), program: Program.compile(numbering)! }));
  const values = programs.map(({ tape, program }) => {
    const output = new Float64Array(1);
    program.run(tape.scalars, [Float64Array.of(3)], 1, [output]);
    return output[0];
  });
  expect(values).toEqual(programs.map((_, i) => 3 * (i + 2)));
});
