// Formulas as trees, with a printer and an evaluator of their own that share nothing with the product's.
import type { Random } from './random.ts';

export type Tree = number | 'x' | 'y' | 't' | { name: string; operands: Tree[] };

/** A value, and its slope by x. */
export type Dual = [number, number];
type Rule = (...operands: Dual[]) => Dual;

const smooth =
  (value: (a: number) => number, slope: (a: number) => number): Rule =>
  ([a, da]) => [value(a), da && slope(a) * da];
const test =
  (holds: (a: number, b: number) => boolean): Rule =>
  ([a], [b] = [0, 0]) => [Number(holds(a, b)), 0];

const power: Rule = ([a, da], [b, db]) => [
  a ** b,
  (da && b * a ** (b - 1) * da) + (db && a ** b * Math.log(a) * db),
];

/** With how tightly each binds. */
const INFIX: Record<string, [number, Rule]> = {
  or: [1, test((a, b) => a !== 0 || b !== 0)],
  and: [2, test((a, b) => a !== 0 && b !== 0)],
  '<': [4, test((a, b) => a < b)],
  '<=': [4, test((a, b) => a <= b)],
  '>': [4, test((a, b) => a > b)],
  '>=': [4, test((a, b) => a >= b)],
  '==': [4, test((a, b) => a === b)],
  '!=': [4, test((a, b) => a !== b)],
  '+': [5, ([a, da], [b, db]) => [a + b, da + db]],
  '-': [5, ([a, da], [b, db]) => [a - b, da - db]],
  '*': [6, ([a, da], [b, db]) => [a * b, da * b + a * db]],
  '/': [6, ([a, da], [b, db]) => [a / b, (da - (a / b) * db) / b]],
  '^': [8, power],
};
const PREFIX: Record<string, [number, Rule]> = {
  not: [3, test((a) => a === 0)],
  negate: [7, ([a, da]) => [-a, -da]],
};
const ONE_ARGUMENT: Record<string, Rule> = {
  sin: smooth(Math.sin, Math.cos),
  cos: smooth(Math.cos, (a) => -Math.sin(a)),
  tan: smooth(Math.tan, (a) => Math.cos(a) ** -2),
  asin: smooth(Math.asin, (a) => (1 - a * a) ** -0.5),
  acos: smooth(Math.acos, (a) => -((1 - a * a) ** -0.5)),
  atan: smooth(Math.atan, (a) => 1 / (1 + a * a)),
  sinh: smooth(Math.sinh, Math.cosh),
  cosh: smooth(Math.cosh, Math.sinh),
  tanh: smooth(Math.tanh, (a) => Math.cosh(a) ** -2),
  exp: smooth(Math.exp, Math.exp),
  ln: smooth(Math.log, (a) => 1 / a),
  log: smooth(Math.log, (a) => 1 / a),
  sqrt: smooth(Math.sqrt, (a) => 0.5 / Math.sqrt(a)),
  abs: smooth(Math.abs, Math.sign),
  sign: smooth(Math.sign, () => 0),
  floor: smooth(Math.floor, () => 0),
};
const TWO_ARGUMENTS: Record<string, Rule> = {
  atan2: ([a, da], [b, db]) => [Math.atan2(a, b), (b * da - a * db) / (a * a + b * b)],
  mod: ([a, da], [b, db]) => [a - b * Math.floor(a / b), da - db * Math.floor(a / b)],
  min: (a, b) => (a[0] <= b[0] ? a : b),
  max: (a, b) => (a[0] >= b[0] ? a : b),
  hypot: ([a, da], [b, db]) => [Math.hypot(a, b), (a * da + b * db) / Math.hypot(a, b)],
};
const choice: Rule = ([condition], a, b) => (condition === 0 ? b : a);

export function randomTree(random: Random, depth: number): Tree {
  if (depth === 0 || random.chance(0.1))
    return random.pick<Tree>(['x', 'x', 'y', 't', random.pick([0, 1, 2, 3, 0.5, 1.5, 0.1, 17, 1e-3])]);
  const [names, count] = random.pick<[string[], number]>([
    [['+', '-', '*', '/', '^'], 2],
    [['+', '-', '*', '/'], 2],
    [Object.keys(INFIX), 2],
    [['negate', 'negate', 'not'], 1],
    [Object.keys(ONE_ARGUMENT), 1],
    [Object.keys(ONE_ARGUMENT), 1],
    [Object.keys(TWO_ARGUMENTS), 2],
    random.chance(0.3) ? [['if'], 3] : [['*'], 2],
  ]);
  return { name: random.pick(names), operands: random.list(count, () => randomTree(random, depth - 1)) };
}

const SPELLINGS: Record<string, string[]> = {
  '^': ['^', '**'],
  '*': ['*', '×'],
  '-': ['-', '−'],
  '<=': ['<=', '≤'],
};

/** With no more brackets than the documented precedence needs, unless by chance. */
export function print(random: Random, tree: Tree, least = 0): string {
  if (typeof tree !== 'object') return String(tree);
  const { name, operands } = tree;
  const [rank] = INFIX[name] ?? PREFIX[name] ?? [];
  if (!rank) return `${name}(${operands.map((operand) => print(random, operand)).join(', ')})`;
  const gap = /\w/.test(name) ? ' ' : random.pick(['', ' ']);
  // Powers group to the right and may have a sign there; comparisons would form a chain.
  const [left, right] = name === '^' ? [9, 7] : [rank === 4 ? 5 : rank, rank + 1];
  const text =
    name in PREFIX
      ? `${name === 'not' ? 'not ' : '-'}${print(random, operands[0], Math.max(rank, 4))}`
      : [
          print(random, operands[0], left),
          random.pick(SPELLINGS[name] ?? [name]),
          print(random, operands[1], right),
        ].join(gap);
  return rank < least || random.chance(0.05) ? `(${text})` : text;
}

/** `blur` stands for round-off. Throws a RangeError if any part is not finite, since the product may simplify that part away. */
export function evaluate(
  tree: Tree,
  point: Record<'x' | 'y' | 't', number>,
  blur: (value: number) => number,
): Dual {
  if (typeof tree === 'number') return [tree, 0];
  if (typeof tree === 'string') return [point[tree], Number(tree === 'x')];
  const { name, operands } = tree;
  const rule = (INFIX[name] ?? PREFIX[name])?.[1] ?? ONE_ARGUMENT[name] ?? TWO_ARGUMENTS[name] ?? choice;
  const [value, slope] = rule(...operands.map((operand) => evaluate(operand, point, blur)));
  if (!(Math.abs(value) < 1e100)) throw new RangeError('Not finite');
  return [blur(value), blur(slope)];
}
