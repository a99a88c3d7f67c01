import { type Expression, fold, type NativeFunction } from './expression.ts';
import type { Operator } from './kernels.ts';

/** A distinct quantity that has to be computed. Those that do not vary from point to point are scalars. */
export interface Value {
  /** Operands have lower numbers than their users. */
  number: number;
  varies: boolean;
  operands: Value[];
  source:
    | Exclude<Expression, { kind: 'operation' }>
    | { kind: 'operation'; operator: Operator }
    | { kind: 'native'; native: NativeFunction };
}

export interface Numbering {
  values: Value[];
  results: Value[];
  /** The inputs that are used, each with its place among all. */
  inputs: Map<Value, number>;
}

/** Up to here, products are faster than a power and lose only a few bits. */
const MAX_EXPANDED_EXPONENT = 16;

/** Merges equal subexpressions and turns small powers into products. Only the `inputs` vary. */
export function numberValues(expressions: Expression[], inputs: string[]): Numbering {
  const known = new Map<string, Value>();

  function intern(key: string, source: Value['source'], operands: Value[], varies: boolean): Value {
    const value = known.get(key) ?? { number: known.size, varies, operands, source };
    known.set(key, value);
    return value;
  }

  function constant(value: number): Value {
    return intern(`constant ${Object.is(value, -0) ? '-0' : value}`, { kind: 'constant', value }, [], false);
  }

  function apply(operator: Operator, ...operands: Value[]): Value {
    if (operator === 'add' || operator === 'multiply') {
      operands.sort((a, b) => Number(a.varies) - Number(b.varies) || a.number - b.number);
    }
    const key = `${operator} ${operands.map(({ number }) => number).join()}`;
    return intern(
      key,
      { kind: 'operation', operator },
      operands,
      operands.some(({ varies }) => varies),
    );
  }

  /** For a multiple of 1/2 other than 0. */
  function power(base: Value, exponent: number): Value {
    if (exponent < 0) return apply('divide', constant(1), power(base, -exponent));
    if (exponent === 0.5) return apply('sqrt', base);
    if (exponent === 1) return base;
    const part = exponent % 1 || exponent % 2;
    if (part) return apply('multiply', power(base, exponent - part), power(base, part));
    const half = power(base, exponent / 2);
    return apply('multiply', half, half);
  }

  const natives = new Map<NativeFunction, number>();

  function applyNative(native: NativeFunction, operands: Value[]): Value {
    natives.set(native, natives.get(native) ?? natives.size);
    const key = `native ${natives.get(native)} ${operands.map(({ number }) => number).join()}`;
    return intern(
      key,
      { kind: 'native', native },
      operands,
      operands.some(({ varies }) => varies),
    );
  }

  const results = fold<Value>(expressions, (node, operands) => {
    if (node.kind === 'constant') return constant(node.value);
    if (node.kind === 'variable')
      return intern(`variable ${node.name}`, node, [], inputs.includes(node.name));
    if (node.operator === 'native') return applyNative(node.native, operands);
    const exponent = node.operator === 'power' ? operands[1].source : undefined;
    if (exponent?.kind === 'constant' && isSmallMultipleOfHalf(exponent.value))
      return power(operands[0], exponent.value);
    return apply(node.operator, ...operands);
  });
  const used = inputs.flatMap((name, index) => {
    const value = known.get(`variable ${name}`);
    return value && inputs.indexOf(name) === index ? [[value, index] as const] : [];
  });
  return { values: [...known.values()], results, inputs: new Map(used) };
}

function isSmallMultipleOfHalf(exponent: number): boolean {
  return exponent !== 0 && Number.isInteger(2 * exponent) && Math.abs(exponent) <= MAX_EXPANDED_EXPONENT;
}
