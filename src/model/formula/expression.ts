import { applyToNumbers, type Operator } from './kernels.ts';

export interface Operation {
  readonly kind: 'operation';
  readonly operator: Operator;
  readonly operands: readonly Expression[];
}

/** A function that is given by code or data, such as the distance to a surface. Its values depend on its operands alone. */
export interface NativeFunction {
  /** Fills the first `count` entries of `out`, which is none of the operands. */
  evaluate(count: number, out: Float64Array, operands: Float64Array[]): void;
  /** The partial derivative by one of the operands. */
  slope(operands: readonly Expression[], index: number): Expression;
}

export interface NativeCall {
  readonly kind: 'operation';
  readonly operator: 'native';
  readonly native: NativeFunction;
  readonly operands: readonly Expression[];
}

/**
 * A node of an immutable graph, in which an operand may serve many operations. No table of nodes is kept: equal
 * nodes that were built apart are merged when an evaluator is compiled.
 */
export type Expression =
  | { readonly kind: 'constant'; readonly value: number }
  | { readonly kind: 'variable'; readonly name: string }
  | Operation
  | NativeCall;

const ONE_ARGUMENT = [
  'sin',
  'cos',
  'tan',
  'asin',
  'acos',
  'atan',
  'sinh',
  'cosh',
  'tanh',
  'exp',
  'ln',
  'log',
  'sqrt',
  'abs',
  'sign',
  'floor',
] as const;

/** The functions of the language, with how many arguments each takes. */
export const FUNCTIONS: ReadonlyMap<string, { least: number; most: number }> = new Map([
  ...ONE_ARGUMENT.map((name) => [name, { least: 1, most: 1 }] as const),
  ...['atan2', 'mod'].map((name) => [name, { least: 2, most: 2 }] as const),
  ...['min', 'max', 'hypot'].map((name) => [name, { least: 2, most: Infinity }] as const),
  ['if', { least: 3, most: 3 }],
]);

export type FunctionName = Operator | 'log' | 'hypot';

export function constant(value: number): Expression {
  return { kind: 'constant', value };
}

export function variable(name: string): Expression {
  return { kind: 'variable', name };
}

export function constantValue(expression: Expression): number | undefined {
  return expression.kind === 'constant' ? expression.value : undefined;
}

export function operandsOf(expression: Expression, operator: Operator): readonly Expression[] | undefined {
  return expression.kind === 'operation' && expression.operator === operator
    ? expression.operands
    : undefined;
}

export function add(...terms: Expression[]): Expression {
  return terms.reduce((sum, term) => operation('add', [sum, term]), constant(0));
}

export function subtract(a: Expression, b: Expression): Expression {
  return operation('subtract', [a, b]);
}

export function multiply(...factors: Expression[]): Expression {
  return factors.reduce((product, factor) => operation('multiply', [product, factor]), constant(1));
}

export function divide(a: Expression, b: Expression): Expression {
  return operation('divide', [a, b]);
}

export function negate(a: Expression): Expression {
  return operation('negate', [a]);
}

/** Applies a function of the language, or an operator by the name of its kernel. */
export function call(name: FunctionName, ...args: Expression[]): Expression {
  if (name === 'hypot') return call('sqrt', add(...args.map((a) => call('power', a, constant(2)))));
  if (name === 'min' || name === 'max') return args.reduce((a, b) => operation(name, [a, b]));
  return operation(name === 'log' ? 'ln' : name, args);
}

export function callNative(native: NativeFunction, operands: readonly Expression[]): Expression {
  const values = operands.map(constantValue);
  if (!values.every((value) => value !== undefined))
    return { kind: 'operation', operator: 'native', native, operands };
  const out = new Float64Array(1);
  native.evaluate(
    1,
    out,
    values.map((value) => Float64Array.of(value)),
  );
  return constant(out[0]);
}

function operation(operator: Operator, operands: Expression[]): Expression {
  const values = operands.map(constantValue);
  if (values.every((value) => value !== undefined)) return constant(applyToNumbers(operator, values));
  return simplified(operator, operands) ?? { kind: 'operation', operator, operands };
}

function simplified(operator: Operator, [a, b, c]: Expression[]): Expression | undefined {
  const [first, second] = [constantValue(a), b && constantValue(b)];
  const [minusA, minusB] = [operandsOf(a, 'negate')?.[0], b && operandsOf(b, 'negate')?.[0]];
  switch (operator) {
    case 'negate':
      return minusA;
    case 'add':
      if (first === 0) return b;
      if (second === 0) return a;
      return minusB ? subtract(a, minusB) : minusA && subtract(b, minusA);
    case 'subtract':
      if (second === 0) return a;
      if (first === 0) return negate(b);
      return minusB && add(a, minusB);
    case 'multiply':
      if (first !== undefined) return scaled(first, b);
      if (second !== undefined) return multiply(b, a);
      return minusA ? negate(multiply(minusA, b)) : minusB && negate(multiply(a, minusB));
    case 'divide':
      if (first === 0 || second === 1) return a;
      return minusA && negate(divide(minusA, b));
    case 'power':
      if (second === 0) return constant(1);
      if (second === 1) return a;
      return second === 0.5 ? call('sqrt', a) : undefined;
    case 'if':
      if (first === undefined) return undefined;
      return Number.isNaN(first) ? a : first === 0 ? c : b;
    default:
      return undefined;
  }
}

function scaled(factor: number, a: Expression): Expression | undefined {
  if (factor === 0) return constant(0);
  if (factor === 1) return a;
  if (factor === -1) return negate(a);
  const minusA = operandsOf(a, 'negate')?.[0];
  if (minusA) return multiply(constant(-factor), minusA);
  const [left, right] = operandsOf(a, 'multiply') ?? [];
  return left?.kind === 'constant' ? multiply(constant(factor * left.value), right) : undefined;
}

/**
 * Computes a result for each root from those of its operands, visiting a shared node once. It keeps its own stack,
 * as derivatives of long formulas are deeper than the call stack allows.
 */
export function fold<T>(roots: readonly Expression[], visit: (node: Expression, operands: T[]) => T): T[] {
  const results = new Map<Expression, T>();
  const resultOf = (node: Expression): T => results.get(node) as T;
  const stack = roots.toReversed();
  for (let node = stack.pop(); node; node = stack.pop()) {
    if (results.has(node)) continue;
    const operands = node.kind === 'operation' ? node.operands : [];
    const waiting = operands.find((operand) => !results.has(operand));
    if (waiting) stack.push(node, waiting);
    else results.set(node, visit(node, operands.map(resultOf)));
  }
  return roots.map(resultOf);
}

export function variablesOf(expression: Expression): ReadonlySet<string> {
  const names = new Set<string>();
  fold([expression], (node) => node.kind === 'variable' && names.add(node.name));
  return names;
}

/** Leaves out those in `counted`, and adds the others to it. It stops once there are more than `most`. */
export function countOperations(
  expression: Expression,
  counted = new Set<Expression>(),
  most = Infinity,
): number {
  const before = counted.size;
  const stack = [expression];
  for (let node = stack.pop(); node && counted.size <= most; node = stack.pop()) {
    if (node.kind !== 'operation' || counted.has(node)) continue;
    counted.add(node);
    stack.push(...node.operands);
  }
  return counted.size - before;
}

export function substitute(expression: Expression, values: ReadonlyMap<string, Expression>): Expression {
  return fold<Expression>([expression], (node, operands) => {
    if (node.kind === 'variable') return values.get(node.name) ?? node;
    if (node.kind === 'constant' || operands.every((operand, i) => operand === node.operands[i])) return node;
    return node.operator === 'native'
      ? callNative(node.native, operands)
      : operation(node.operator, operands);
  })[0];
}
