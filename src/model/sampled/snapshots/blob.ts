import type { Bounds } from '../field.ts';
import type { Film } from './picture.ts';
import { forEachPixel, interpolated, type Raster } from './raster.ts';

const MOST_SAMPLES = 200;

interface Pixels {
  label: number;
  count: number;
  low: number[];
  high: number[];
  /** Where in the picture the raster starts. The rest refers to the raster. */
  first: number[];
  rim: number[];
  /** Negative at the object's pixels. */
  mask: Float32Array;
}

/** One object in one picture, as a signed distance. Points have three coordinates, from the picture's lowest corner. */
export class Blob {
  readonly label: number;
  /** In pixels. */
  readonly area: number;
  readonly bounds: Bounds;
  readonly centre = [0, 0, 0];
  /** The second moments about the centre, by row. */
  readonly moments = [0, 0, 0].map(() => [0, 0, 0]);
  /** Points spread over the object, and along its boundary. */
  readonly body: number[][] = [];
  readonly outline: number[][];
  readonly touchesBorder: boolean;
  private readonly distance: Raster;
  private readonly spacing: number[];
  /** The centre of the raster's first pixel. */
  private readonly corner: number[];
  /** Where the object runs into the picture's border, it goes on beyond it: there these have no end. */
  private readonly reach: Bounds;

  constructor(
    { size: whole, spacing }: Film,
    { label, count, low, high, first, rim, mask }: Pixels,
    distance: Raster,
  ) {
    const { size } = distance;
    this.label = label;
    this.area = count;
    this.distance = distance;
    this.spacing = spacing;
    this.corner = first.map((index, k) => (index + 0.5) * spacing[k]);
    this.bounds = {
      min: low.map((index, k) => index * spacing[k]),
      max: high.map((index, k) => (index + 1) * spacing[k]),
    };
    this.reach = {
      min: this.bounds.min.map((x, k) => (low[k] === 0 ? -Infinity : x)),
      max: this.bounds.max.map((x, k) => (high[k] === whole[k] - 1 ? Infinity : x)),
    };
    this.touchesBorder = whole.some((n, k) => n > 1 && (low[k] === 0 || high[k] === n - 1));
    const pointAt = (...position: number[]): number[] =>
      position.map((index, k) => this.corner[k] + index * spacing[k]);
    this.outline = rim
      .filter((_, i) => isSampled(i, rim.length))
      .map((at) =>
        pointAt(at % size[0], Math.floor(at / size[0]) % size[1], Math.floor(at / (size[0] * size[1]))),
      );

    let seen = 0;
    forEachPixel(size, (at, i, j, k) => {
      if (mask[at] >= 0) return;
      const point = [
        this.corner[0] + i * spacing[0],
        this.corner[1] + j * spacing[1],
        this.corner[2] + k * spacing[2],
      ];
      if (isSampled(seen++, count)) this.body.push(point);
      for (let a = 0; a < 3; a++) {
        this.centre[a] += point[a] / count;
        for (let b = 0; b < 3; b++) this.moments[a][b] += (point[a] * point[b]) / count;
      }
    });
    this.moments = this.moments.map((row, a) =>
      row.map((value, b) => value - this.centre[a] * this.centre[b]),
    );
  }

  at(x: number, y: number, z: number): number {
    const { corner, spacing, distance } = this;
    const u = (x - corner[0]) / spacing[0],
      v = (y - corner[1]) / spacing[1],
      w = (z - corner[2]) / spacing[2];
    const i = Math.min(Math.max(u, 0), distance.size[0] - 1);
    const j = Math.min(Math.max(v, 0), distance.size[1] - 1);
    const k = Math.min(Math.max(w, 0), distance.size[2] - 1);
    const value = interpolated(distance, i, j, k);
    if (i === u && j === v && k === w) return value;
    const beyond = this.growth(0, x, i) + this.growth(1, y, j) + this.growth(2, z, k);
    return beyond > 0 ? Math.sqrt(Math.max(value, 0) ** 2 + beyond) : value;
  }

  /** How much the squared distance to the object's box grows along an axis, from an index of the raster out to x. */
  private growth(axis: number, x: number, index: number): number {
    const low = this.reach.min[axis],
      high = this.reach.max[axis];
    const edge = this.corner[axis] + index * this.spacing[axis];
    if (Math.abs(x - edge) < 1e-9 * this.spacing[axis]) return 0;
    return Math.max(low - x, x - high, 0) ** 2 - Math.max(low - edge, edge - high, 0) ** 2;
  }
}

/** An irregular choice, which cannot fall into step with the rows. */
function isSampled(index: number, count: number): boolean {
  return (index * 0.6180339887) % 1 < MOST_SAMPLES / count;
}

export function separation(a: Blob, b: Blob): number {
  return Math.hypot(a.centre[0] - b.centre[0], a.centre[1] - b.centre[1], a.centre[2] - b.centre[2]);
}

/** The share of `a` that lies in `b` once it is shifted. */
export function shareWithin(a: Blob, b: Blob, [dx, dy, dz]: number[] = [0, 0, 0]): number {
  return a.body.filter(([x, y, z]) => b.at(x + dx, y + dy, z + dz) < 0).length / a.body.length;
}
