import { differentiate } from '../../model/formula/derivative.ts';
import type { Evaluator } from '../../model/formula/evaluator.ts';
import { constantValue, variablesOf } from '../../model/formula/expression.ts';
import type { Calculus } from '../fem/calculus.ts';
import type { Domain, LevelSetFunction } from '../geometry/domain.ts';

/** A point of the true boundary, with what moves there. */
export interface BoundaryPoint {
  position: number[];
  normal: number[];
  /** The boundary's, along the normal. */
  normalSpeed: number;
  velocity: number[];
  /** The share of the boundary that it stands for. */
  area: number;
}

/** Allows for constants typed to five digits. */
const SPEED_TOLERANCE = 1e-4;
/** Allows for the few points at a kink, where the boundary has no one speed. */
const AREA_TOLERANCE = 0.002;

export function inner(a: number[], b: number[]): number {
  return a.reduce((total, entry, i) => total + entry * b[i], 0);
}

/** The motion of the geometry, and how it relates to the velocity. */
export class Kinematics {
  readonly levelSetAt: LevelSetFunction;
  private readonly motion: Evaluator;
  private readonly isStill: boolean;
  private readonly isCarried: boolean;
  private readonly cellSize: number;
  private readonly negligibleSpeed: number;

  constructor(calculus: Calculus, cellSize: number) {
    const { levelSet, velocity, time } = calculus.problem;
    const values = calculus.evaluator([levelSet]);
    const rate = { ...levelSet, expression: differentiate(levelSet.expression, 't') };
    this.levelSetAt = (at, coordinates) => values.evaluate(at, coordinates, coordinates[0].length)[0];
    this.motion = calculus.evaluator([levelSet, rate, ...calculus.gradientOf(levelSet), ...velocity]);
    this.isStill =
      !variablesOf(levelSet.expression).has('t') &&
      velocity.every(({ expression }) => constantValue(expression) === 0);
    this.isCarried = calculus.problem.boundaryMotion === 'carried';
    this.cellSize = cellSize;
    this.negligibleSpeed = (1e-6 * cellSize) / (time.end - time.start);
  }

  /** Carries up to `most` of the domain's boundary samples onto the true zero set, by Newton's method. */
  boundaryPoints({ time, samples }: Domain, most = 1000): BoundaryPoint[] {
    const stride = Math.ceil(samples.count / most);
    const chosen = (values: Float64Array): Float64Array => values.filter((_, i) => i % stride === 0);
    const areas = chosen(samples.areas);
    const coordinates = samples.coordinates.map(chosen);
    for (let iteration = 0; ; iteration++) {
      const [value, rate, ...rest] = this.motion.evaluateRaw(time, coordinates, areas.length);
      const [gradient, velocity] = [rest.slice(0, coordinates.length), rest.slice(coordinates.length)];
      const points: BoundaryPoint[] = [];
      for (let p = 0; p < areas.length; p++) {
        let squared = 0;
        for (const axis of gradient) squared += axis[p] ** 2;
        const steepness = Math.sqrt(squared);
        if (iteration < 3) {
          // A hair inside, since formulas such as a box's distance have no derivative on the boundary itself.
          const excess = value[p] + 1e-9 * this.cellSize * steepness;
          for (let k = 0; k < gradient.length; k++) coordinates[k][p] -= (excess * gradient[k][p]) / squared;
        } else if (Math.abs(value[p]) / steepness < 1e-7 * this.cellSize) {
          points.push({
            position: coordinates.map((axis) => axis[p]),
            normal: gradient.map((axis) => axis[p] / steepness),
            normalSpeed: -rate[p] / steepness,
            velocity: velocity.map((axis) => axis[p]),
            area: areas[p],
          });
        }
      }
      if (iteration === 3)
        return points.filter((point) =>
          Number.isFinite(point.normalSpeed + inner(point.velocity, point.velocity)),
        );
    }
  }

  /** Whether the flow crosses the boundary, that is, whether the boundary does not move with the velocity. */
  slips(domain: Domain): boolean {
    if (this.isCarried) return false;
    const points = this.boundaryPoints(domain);
    // A level set without usable derivatives, such as one with a jump, can only be shown not to slip if all is still.
    if (points.length === 0) return domain.samples.count > 0 && !this.isStill;
    const tolerance = SPEED_TOLERANCE * greatestSpeed(points) + this.negligibleSpeed;
    const slipping = points.filter(
      (point) => Math.abs(inner(point.velocity, point.normal) - point.normalSpeed) > tolerance,
    );
    const areaOf = (some: BoundaryPoint[]): number => some.reduce((total, { area }) => total + area, 0);
    return areaOf(slipping) > AREA_TOLERANCE * areaOf(points);
  }

  greatestSpeed(domain: Domain): number {
    return greatestSpeed(this.boundaryPoints(domain));
  }
}

function greatestSpeed(points: BoundaryPoint[]): number {
  return points.reduce(
    (most, point) => Math.max(most, Math.abs(point.normalSpeed), Math.hypot(...point.velocity)),
    0,
  );
}
