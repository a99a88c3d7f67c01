import { differentiate } from '../../model/formula/derivative.ts';
import type { Evaluator } from '../../model/formula/evaluator.ts';
import { constantValue, variablesOf } from '../../model/formula/expression.ts';
import { gather, largestMagnitude, listOf } from '../arrays.ts';
import type { Calculus } from '../fem/calculus.ts';
import { someSamplesOf } from '../geometry/boundarySamples.ts';
import type { Domain, LevelSetFunction } from '../geometry/domain.ts';

/** Points of the true boundary, with what moves there. */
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
    this.levelSetAt = (at, coordinates, room) => values.valuesAt(at, coordinates, room);
    this.motion = calculus.evaluator([levelSet, rate, ...calculus.gradientOf(levelSet), ...velocity]);
    this.isStill =
      !variablesOf(levelSet.expression).has('t') &&
      velocity.every(({ expression }) => constantValue(expression) === 0);
    this.isCarried = calculus.problem.boundaryMotion === 'carried';
    this.cellSize = cellSize;
    this.negligibleSpeed = (1e-6 * cellSize) / (time.end - time.start);
  }

  /** Carries up to `most` of the domain's boundary samples onto the true zero set, by Newton's method. */
  boundaryPoints(domain: Domain, most = 1000): BoundaryPoints {
    const { count, coordinates, areas } = someSamplesOf(domain, most);
    const positions = coordinates.map((axis) => axis.slice());
    const evaluate = (): Motion => {
      const [value, rate, ...rest] = this.motion.evaluateRaw(domain.time, positions, count);
      return {
        value,
        rate,
        gradient: rest.slice(0, positions.length),
        velocity: rest.slice(positions.length),
      };
    };
    for (let iteration = 0; iteration < 3; iteration++) approachZero(positions, evaluate(), this.cellSize);
    return settledPoints(positions, areas, evaluate(), this.cellSize);
  }

  /** Whether the flow crosses the boundary, that is, whether the boundary does not move with the velocity. */
  slips(domain: Domain): boolean {
    if (this.isCarried) return false;
    const { count, areas, slips, greatestSpeed } = this.boundaryPoints(domain);
    // A level set without usable derivatives, such as one with a jump, can only be shown not to slip if all is still.
    if (count === 0) return domain.boundaryCells.length > 0 && !this.isStill;
    const tolerance = SPEED_TOLERANCE * greatestSpeed + this.negligibleSpeed;
    return slippingExcess(areas, slips, tolerance) > 0;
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

function slippingExcess(areas: Float64Array, slips: Float64Array, tolerance: number): number {
  let excess = 0;
  for (let p = 0; p < areas.length; p++)
    excess += areas[p] * (Number(Math.abs(slips[p]) > tolerance) - AREA_TOLERANCE);
  return excess;
}

/** The scalar product at each of the first `count` points. */
export function innerProducts(a: Float64Array[], b: Float64Array[], count: number): Float64Array {
  const products = new Float64Array(count);
  a.forEach((component, axis) => addProducts(products, component, b[axis]));
  return products;
}

function addProducts(target: Float64Array, a: Float64Array, b: Float64Array): void {
  for (let p = 0; p < target.length; p++) target[p] += a[p] * b[p];
}

function approachZero(positions: Float64Array[], { value, gradient }: Motion, cellSize: number): void {
  const steps = newtonSteps(value, innerProducts(gradient, gradient, positions[0].length), cellSize);
  positions.forEach((position, axis) => addProducts(position, steps, gradient[axis]));
}

/** Overwrites the gradient's squares with the multiples of it by which to move. */
function newtonSteps(value: Float64Array, squares: Float64Array, cellSize: number): Float64Array {
  // A hair inside, since formulas such as a box's distance have no derivative on the boundary itself.
  for (let p = 0; p < squares.length; p++)
    squares[p] = -(value[p] + 1e-9 * cellSize * Math.sqrt(squares[p])) / squares[p];
  return squares;
}

/** Those that have arrived. */
function settledPoints(
  positions: Float64Array[],
  areas: Float64Array,
  { value, rate, gradient, velocity }: Motion,
  cellSize: number,
): BoundaryPoints {
  const { length } = areas;
  const flatness = innerProducts(gradient, gradient, length);
  const [speeds, slips] = [
    innerProducts(velocity, velocity, length),
    innerProducts(velocity, gradient, length),
  ];
  const kept = listOf(length, (room) => listSettled(value, rate, flatness, speeds, slips, cellSize, room));
  const normalised = (component: Float64Array): Float64Array =>
    gather(innerProducts([component], [flatness], length), kept);
  return {
    count: kept.length,
    positions: positions.map((axis) => gather(axis, kept)),
    normals: gradient.map(normalised),
    slips: gather(slips, kept),
    areas: gather(areas, kept),
    greatestSpeed: largestMagnitude(gather(speeds, kept)),
  };
}

/** Turns |grad phi|², |w|² and w . grad phi into 1 / |grad phi|, the greater speed and the slip. */
function listSettled(
  value: Float64Array,
  rate: Float64Array,
  flatness: Float64Array,
  speeds: Float64Array,
  slips: Float64Array,
  cellSize: number,
  list: Int32Array,
): number {
  let count = 0;
  for (let p = 0; p < speeds.length; p++) {
    flatness[p] = 1 / Math.sqrt(flatness[p]);
    speeds[p] = Math.max(Math.abs(rate[p] * flatness[p]), Math.sqrt(speeds[p]));
    slips[p] = (slips[p] + rate[p]) * flatness[p];
    if (Math.abs(value[p]) * flatness[p] < 1e-7 * cellSize && speeds[p] < Infinity) list[count++] = p;
  }
  return count;
}
