import { differentiate } from '../formula/derivative.ts';
import {
  call,
  constantValue,
  divide,
  type Expression,
  multiply,
  negate,
  subtract,
  variable,
} from '../formula/expression.ts';
import { AXES, distanceTo } from './bodies.ts';
import type { Motion, Shape } from './shape.ts';
import { choose, constants, cross, difference, dot, ONE, sum, times, type Vector } from './vectors.ts';

function position({ translate }: Motion): Vector {
  return translate.map((_, k) => variable(AXES[k]));
}

function offsetFromPivot(motion: Motion): Vector {
  return difference(position(motion), sum(constants(motion.pivot), motion.translate));
}

/** Where the point that is now at (x, y, z) lies when the body is at rest. */
function restingPoint(motion: Motion): Vector {
  const { translate, rotate, scale, pivot } = motion;
  // A detour by the pivot would cost a box its exact zeros.
  if (constantValue(rotate) === 0 && constantValue(scale) === 1)
    return difference(position(motion), translate);
  const offset = offsetFromPivot(motion).map((x) => divide(x, scale));
  const axis = constants(motion.axis);
  const [cosine, sine] = [call('cos', rotate), call('sin', rotate)];
  const alongAxis = times(multiply(subtract(ONE, cosine), dot(offset, axis)), axis);
  return sum(
    difference(times(cosine, offset), times(sine, cross(axis, offset))),
    alongAxis,
    constants(pivot),
  );
}

function velocityOf(motion: Motion): Vector {
  const rate = (value: Expression): Expression => differentiate(value, 't');
  const offset = offsetFromPivot(motion);
  return sum(
    motion.translate.map(rate),
    times(rate(motion.rotate), cross(constants(motion.axis), offset)),
    times(divide(rate(motion.scale), motion.scale), offset),
  );
}

function levelSetOf({ body, motion }: Shape): Expression {
  return multiply(motion.scale, distanceTo(body, restingPoint(motion)));
}

/**
 * Applies the shapes in order; there must be one. An added shape sets the velocity wherever its level set is less
 * than that of all before it, which includes the whole of the boundary that it contributes.
 */
export function compileShapes([first, ...rest]: Shape[]): { levelSet: Expression; velocity: Vector } {
  let levelSet = levelSetOf(first);
  let velocity = velocityOf(first.motion);
  for (const shape of rest) {
    const own = levelSetOf(shape);
    if (shape.op === 'add') {
      const isEarlier = call('atMost', levelSet, own);
      velocity = velocityOf(shape.motion).map((component, k) => choose(isEarlier, velocity[k], component));
      levelSet = call('min', levelSet, own);
    } else {
      levelSet = call('max', levelSet, shape.op === 'subtract' ? negate(own) : own);
    }
  }
  return { levelSet, velocity };
}
