import type { Design } from '../../../model/case/design.ts';
import { Evaluator } from '../../../model/formula/evaluator.ts';
import { variablesOf } from '../../../model/formula/expression.ts';
import { AXES } from '../../../model/shapes/bodies.ts';
import type { Shape } from '../../../model/shapes/shape.ts';
import type { Bounds } from '../../viewer/camera.ts';
import { minus, norm, type Point, times } from '../geometry/points.ts';

const MOST_GHOSTS = 8;

export function evenTimes({ start, end }: Design['time'], intervals: number): number[] {
  return Array.from({ length: intervals + 1 }, (_, i) => start + ((end - start) * i) / intervals);
}

export function moves({ motion }: Shape): boolean {
  return [...motion.translate, motion.rotate, motion.scale].some((part) => variablesOf(part).has('t'));
}

/** When to show a shape's faint outlines: at its keyframes, if they are few. */
export function ghostTimes({ motion: { keyframes } }: Shape, time: Design['time']): number[] {
  return keyframes.length > 0 && keyframes.length <= MOST_GHOSTS
    ? keyframes.map(({ t }) => t)
    : evenTimes(time, 4);
}

/** Whether the domain changes in a way that no shape's outline shows. */
export function changesByFormula({ shapes, levelSet }: Design): boolean {
  if (shapes.length === 0) return variablesOf(levelSet.expression).has('t');
  return shapes.some(
    (shape) => shape.body.type === 'formula' && (moves(shape) || variablesOf(shape.body.levelSet).has('t')),
  );
}

/** The velocity at those points of a lattice that lie in the domain. */
export class VelocityArrows {
  private readonly evaluator: Evaluator;
  private readonly coordinates: Float64Array[];
  private readonly spacing: number;
  /** Over the whole run, so that an arrow's length means the same at all times. */
  private readonly greatestSpeed: number;

  constructor({ levelSet, velocity, dimension, time }: Design, { min, max }: Bounds) {
    const extent = minus(max, min);
    this.spacing = Math.max(...extent) / (dimension === 2 ? 18 : 9);
    const counts = extent.map((length) => Math.max(1, Math.round(length / this.spacing)));
    const product = (some: number[]): number => some.reduce((a, b) => a * b, 1);
    this.coordinates = counts.map((count, k) =>
      Float64Array.from({ length: product(counts) }, (_, i) => {
        const position = Math.floor(i / product(counts.slice(0, k))) % count;
        return min[k] + (extent[k] * (position + 0.5)) / count;
      }),
    );
    this.evaluator = new Evaluator([levelSet, ...velocity], AXES.slice(0, dimension), { length: 1, time: 1 });
    this.greatestSpeed = Math.max(0, ...evenTimes(time, 7).map((t) => this.speedOf(this.sample(t))));
  }

  /** The longest stops short of the next point. */
  at(time: number): { point: Point; vector: Point }[] {
    const samples = this.sample(time);
    const factor = (0.7 * this.spacing) / Math.max(this.greatestSpeed, this.speedOf(samples));
    return Number.isFinite(factor)
      ? samples.map(({ point, vector }) => ({ point, vector: times(factor, vector) }))
      : [];
  }

  private speedOf(samples: { vector: Point }[]): number {
    return Math.max(0, ...samples.map(({ vector }) => norm(vector)));
  }

  private sample(time: number): { point: Point; vector: Point }[] {
    const { coordinates } = this;
    const [levelSet, ...velocity] = this.evaluator.evaluateRaw(time, coordinates, coordinates[0].length);
    return [...coordinates[0].keys()]
      .filter((i) => levelSet[i] < 0 && velocity.every((axis) => Number.isFinite(axis[i])))
      .map((i) => ({ point: coordinates.map((axis) => axis[i]), vector: velocity.map((axis) => axis[i]) }));
  }
}
