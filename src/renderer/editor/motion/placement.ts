import { Evaluator } from '../../../model/formula/evaluator.ts';
import type { Motion, Pose } from '../../../model/shapes/shape.ts';
import { minus, plus, type Point, times, turned } from '../geometry/points.ts';

const evaluators = new WeakMap<Motion, Evaluator>();

/** Where a shape is at one time. */
export class Placement {
  readonly pose: Pose;
  /** Where the pivot has got to. */
  readonly pivot: Point;
  private readonly motion: Motion;

  constructor(motion: Motion, pose: Pose) {
    this.motion = motion;
    this.pose = pose;
    this.pivot = plus(motion.pivot, pose.translate);
  }

  /** False where a formula of the motion has no value. */
  get exists(): boolean {
    return [...this.pivot, this.pose.rotate].every(Number.isFinite) && this.pose.scale > 0;
  }

  point(atRest: Point): Point {
    return plus(this.pivot, this.vector(minus(atRest, this.motion.pivot)));
  }

  vector(atRest: Point): Point {
    return times(this.pose.scale, turned(atRest, this.motion.axis, this.pose.rotate));
  }

  vectorAtRest(vector: Point): Point {
    return times(1 / this.pose.scale, turned(vector, this.motion.axis, -this.pose.rotate));
  }
}

export function placementsAt(motion: Motion, moments: number[]): Placement[] {
  const formulas = [motion.rotate, motion.scale, ...motion.translate].map((expression) => ({
    expression,
    place: {},
  }));
  const evaluator = evaluators.get(motion) ?? new Evaluator(formulas, ['t'], { length: 1, time: 1 });
  evaluators.set(motion, evaluator);
  const [rotate, scale, ...translate] = evaluator.evaluateRaw(
    0,
    [Float64Array.from(moments)],
    moments.length,
  );
  return moments.map(
    (_, i) =>
      new Placement(motion, {
        translate: translate.map((axis) => axis[i]),
        rotate: rotate[i],
        scale: scale[i],
      }),
  );
}

export function placementAt(motion: Motion, time: number): Placement {
  return placementsAt(motion, [time])[0];
}
