import assert from 'node:assert/strict';
import { Program } from '../../src/model/formula/compiled/program.ts';
import { differentiate } from '../../src/model/formula/derivative.ts';
import { type Expression, FUNCTIONS, variablesOf } from '../../src/model/formula/expression.ts';
import { numberValues } from '../../src/model/formula/numbering.ts';
import { parseFormula } from '../../src/model/formula/parse.ts';
import { Tape } from '../../src/model/formula/tape.ts';
import { type Dual, evaluate, print, randomTree, type Tree } from './formulaTree.ts';
import { mutateText } from './mutation.ts';
import type { Random } from './random.ts';
import { attempt, type Trial } from './trial.ts';

const WORDS = [
  ...FUNCTIONS.keys(),
  ...'( ) ( ) , + - * / ^ ** < <= == = ! and or not x² ⁻¹ . 1. .5 1e 2x this [ ] ?'.split(' '),
];
const AWKWARD = [0, -0, 1, -1, 0.5, 5e-324, 1e-160, 709.9, -745, 1e5, 1e300, Infinity, -Infinity, NaN];

/** The formula and its derivative by x, interpreted. With `compare`, compiled code must give the same bits. */
function run(
  expression: Expression,
  time: number,
  inputs: Map<string, Float64Array>,
  compare: boolean,
): Float64Array[] {
  const numbering = numberValues([expression, differentiate(expression, 'x')], [...inputs.keys()]);
  const [tape, arrays] = [new Tape(numbering), [...inputs.values()]];
  const count = arrays[0].length;
  tape.setTime(time);
  const fresh = (): Float64Array[] =>
    numbering.results.map(({ varies, number }) =>
      new Float64Array(count).fill(varies ? 0 : tape.scalars[number][0]),
    );
  const [interpreted, compiled] = [fresh(), fresh()];
  tape.run(arrays, count, interpreted);
  const outcome = compare && Program.compile(numbering)?.run(tape.scalars, arrays, count, compiled);
  if (outcome && outcome !== 'refused') {
    assert.deepEqual(
      compiled.map((values) => [...values]),
      interpreted.map((values) => [...values]),
      'Compiled code differs',
    );
    const varying = compiled.filter((_, i) => numbering.results[i].varies);
    assert(
      outcome !== 'finite' || varying.every((values) => values.every(Number.isFinite)),
      'Wrongly called finite',
    );
  }
  return interpreted;
}

/** NaN for what round-off decides, as at a jump or after cancellation. */
function reference(random: Random, tree: Tree, point: Record<'x' | 'y' | 't', number>): Dual {
  try {
    const exact = evaluate(tree, point, (value) => value);
    const blurred = random.list(12, () =>
      evaluate(tree, point, (value) => value + (Math.abs(value) + 1e-3) * 1e-13 * (random.fraction() - 0.5)),
    );
    const settled = (k: number): number =>
      blurred.every((other) => Math.abs(other[k] - exact[k]) <= 1e-9 * (1 + Math.abs(exact[k])))
        ? exact[k]
        : NaN;
    return [settled(0), Number.isNaN(settled(0)) ? NaN : settled(1)];
  } catch (error) {
    if (error instanceof RangeError) return [NaN, NaN];
    throw error;
  }
}

/** A well-formed formula has the value and the slope that the reference gives. */
export const formulaValues: Trial = (random, show) => {
  const tree = randomTree(random, random.between(1, 5));
  const [x, y, t] = random.list(3, () => 3 * random.fraction() - 1);
  const text = print(random, tree);
  show(`${text} at x = ${x}, y = ${y}, t = ${t}`);
  const inputs = new Map(Object.entries({ x: Float64Array.of(x), y: Float64Array.of(y) }));
  const found = run(parseFormula(text), t, inputs, false);
  const known = reference(random, tree, { x, y, t });
  known.forEach((value, k) => {
    const isClose = Math.abs(found[k][0] - value) <= 1e-7 * (1 + Math.abs(value));
    assert(
      !Number.isFinite(value) || isClose,
      `The ${k ? 'slope' : 'value'} is ${found[k][0]}, and not ${value}`,
    );
  });
  return Number.isNaN(known[0]) ? 'sound' : 'checked';
};

/** A formula, damaged or not, is refused, or gives the same bits compiled as interpreted. */
export const formulaTexts: Trial = (random, show) => {
  const whole = print(random, randomTree(random, random.between(1, 5)));
  const text = random.chance(0.25) ? whole : mutateText(random, whole, WORDS);
  show(text);
  const expression = attempt(() => parseFormula(text));
  if (!expression) return 'refused';
  const names = [...new Set(['x', ...variablesOf(expression)])].filter((name) => name !== 't');
  const value = (): number => (random.chance(0.2) ? random.pick(AWKWARD) : 6 * random.fraction() - 3);
  run(
    expression,
    value(),
    new Map(names.map((name) => [name, Float64Array.from(random.list(9, value))])),
    true,
  );
  return 'checked';
};
