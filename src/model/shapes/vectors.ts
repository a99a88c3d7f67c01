import { add, call, constant, type Expression, multiply, subtract } from '../formula/expression.ts';

export type Vector = Expression[];

export const ZERO = constant(0);
export const ONE = constant(1);

export function constants(values: number[]): Vector {
  return values.map(constant);
}

export function sum(...vectors: Vector[]): Vector {
  return vectors[0].map((_, i) => add(...vectors.map((vector) => vector[i])));
}

export function difference(a: Vector, b: Vector): Vector {
  return a.map((component, i) => subtract(component, b[i]));
}

export function times(factor: Expression, a: Vector): Vector {
  return a.map((component) => multiply(factor, component));
}

/** Over the coordinates of `a`. */
export function dot(a: Vector, b: Vector): Expression {
  return add(...a.map((component, i) => multiply(component, b[i])));
}

/** `axis` has three coordinates, and the result as many as `a`. */
export function cross(axis: Vector, a: Vector): Vector {
  return a.map((_, i) => {
    const [j, k] = [(i + 1) % 3, (i + 2) % 3];
    return subtract(multiply(axis[j], a[k] ?? ZERO), multiply(axis[k], a[j] ?? ZERO));
  });
}

export function length(a: Vector): Expression {
  return call('hypot', ...a);
}

/** Makes no choice where both sides are the same constant. */
export function choose(condition: Expression, a: Expression, b: Expression): Expression {
  const isSame = a.kind === 'constant' && b.kind === 'constant' && a.value === b.value;
  return isSame ? a : call('if', condition, a, b);
}
