import { differentiate } from '../../model/formula/derivative.ts';
import type { Evaluator } from '../../model/formula/evaluator.ts';
import { constantValue, variablesOf } from '../../model/formula/expression.ts';
import { everyNth } from '../arrays.ts';
import type { Calculus } from '../fem/calculus.ts';
import type { Domain, LevelSetFunction } from '../geometry/domain.ts';

/** Points of the true boundary, with what moves there. The arrays are valid below `count`. */
export interface BoundaryPoints {
  count: number;
  /** One array for each axis, like `normals`. */
  positions: Float64Array[];
  normals: Float64Array[];
  /** How much faster than the boundary the flow goes outward. */
  slips: Float64Array;
  /** The share of the boundary that each stands for. */
  areas: Float64Array;
  /** Of the flow or of the boundary. */
  greatestSpeed: number;
}

/** Allows for constants typed to five digits. */
const SPEED_TOLERANCE = 1e-4;
/** Allows for the few points at a kink, where the boundary has no one speed. */
const AREA_TOLERANCE = 0.002;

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
    this.levelSetAt = (at, coordinates) => values.valuesAt(at, coordinates);
    this.motion = calculus.evaluator([levelSet, rate, ...calculus.gradientOf(levelSet), ...velocity]);
    this.isStill =
      !variablesOf(levelSet.expression).has('t') &&
      velocity.every(({ expression }) => constantValue(expression) === 0);
    this.isCarried = calculus.problem.boundaryMotion === 'carried';
    this.cellSize = cellSize;
    this.negligibleSpeed = (1e-6 * cellSize) / (time.end - time.start);
  }

  /** Carries up to `most` of the domain's boundary samples onto the true zero set, by Newton's method. */
  boundaryPoints({ time, samples }: Domain, most = 1000): BoundaryPoints {
    const stride = Math.ceil(samples.count / most);
    const count = stride && Math.ceil(samples.count / stride);
    const chosen = (values: Float64Array): Float64Array =>
      everyNth(values, 0, stride, new Float64Array(count));
    const positions = samples.coordinates.map(chosen);
    const evaluate = (): Motion => {
      const [value, rate, ...rest] = this.motion.evaluateRaw(time, positions, count);
      return {
        value,
        rate,
        gradient: rest.slice(0, positions.length),
        velocity: rest.slice(positions.length),
      };
    };
    for (let iteration = 0; iteration < 3; iteration++) approachZero(positions, evaluate(), this.cellSize);
    return settledPoints(positions, chosen(samples.areas), evaluate(), this.cellSize);
  }

  /** Whether the flow crosses the boundary, that is, whether the boundary does not move with the velocity. */
  slips(domain: Domain): boolean {
    if (this.isCarried) return false;
    const { count, areas, slips, greatestSpeed } = this.boundaryPoints(domain);
    // A level set without usable derivatives, such as one with a jump, can only be shown not to slip if all is still.
    if (count === 0) return domain.samples.count > 0 && !this.isStill;
    const tolerance = SPEED_TOLERANCE * greatestSpeed + this.negligibleSpeed;
    let excess = 0;
    for (let p = 0; p < count; p++)
      excess += areas[p] * (Number(Math.abs(slips[p]) > tolerance) - AREA_TOLERANCE);
    return excess > 0;
  }

  greatestSpeed(domain: Domain): number {
    return this.boundaryPoints(domain).greatestSpeed;
  }
}

/** The level set, its derivatives and the velocity at some points. */
interface Motion {
  value: Float64Array;
  rate: Float64Array;
  gradient: Float64Array[];
  velocity: Float64Array[];
}

export function innerAt(a: Float64Array[], b: Float64Array[], p: number): number {
  let total = 0;
  for (let axis = 0; axis < a.length; axis++) total += a[axis][p] * b[axis][p];
  return total;
}

function approachZero(positions: Float64Array[], { value, gradient }: Motion, cellSize: number): void {
  for (let p = 0; p < positions[0].length; p++) {
    const squared = innerAt(gradient, gradient, p);
    // A hair inside, since formulas such as a box's distance have no derivative on the boundary itself.
    const excess = value[p] + 1e-9 * cellSize * Math.sqrt(squared);
    for (let k = 0; k < gradient.length; k++) positions[k][p] -= (excess * gradient[k][p]) / squared;
  }
}

/** Moves the points that have arrived to the front. */
function settledPoints(
  positions: Float64Array[],
  areas: Float64Array,
  { value, rate, gradient, velocity }: Motion,
  cellSize: number,
): BoundaryPoints {
  const normals = positions.map(({ length }) => new Float64Array(length));
  const points = {
    count: 0,
    positions,
    normals,
    slips: new Float64Array(areas.length),
    areas,
    greatestSpeed: 0,
  };
  for (let p = 0; p < areas.length; p++) {
    const steepness = Math.sqrt(innerAt(gradient, gradient, p));
    const speed = Math.max(Math.abs(rate[p] / steepness), Math.sqrt(innerAt(velocity, velocity, p)));
    if (!(Math.abs(value[p]) / steepness < 1e-7 * cellSize && speed < Infinity)) continue;
    const kept = points.count++;
    for (let k = 0; k < gradient.length; k++) {
      positions[k][kept] = positions[k][p];
      normals[k][kept] = gradient[k][p] / steepness;
    }
    points.slips[kept] = (innerAt(velocity, gradient, p) + rate[p]) / steepness;
    areas[kept] = areas[p];
    points.greatestSpeed = Math.max(points.greatestSpeed, speed);
  }
  return points;
}
