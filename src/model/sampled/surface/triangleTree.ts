import type { Surface } from '../../inputs.ts';
import { crossing, squaredDistance } from './triangle.ts';

const LEAF_SIZE = 4;

/** A balanced tree of boxes. Node n has the children 2n + 1 and 2n + 2, which halve its range of triangles. */
export class TriangleTree {
  /** Nine coordinates for each triangle, in the order of the leaves. */
  private readonly corners: Float64Array;
  /** The lowest and the highest corner of each node. */
  private readonly boxes: Float64Array;
  private readonly count: number;
  private readonly point = new Float64Array(3);
  private nearest = Infinity;

  constructor({ points, triangles }: Surface) {
    this.count = triangles.length / 3;
    const coordinate = (triangle: number, i: number): number =>
      points[3 * triangles[3 * triangle + Math.floor(i / 3)] + (i % 3)];
    const order = new Int32Array(this.count).map((_, i) => i);
    const centres = [0, 1, 2].map((k) =>
      Float64Array.from(order, (i) => coordinate(i, k) + coordinate(i, k + 3) + coordinate(i, k + 6)),
    );
    sortByHalves(order, centres);
    this.corners = new Float64Array(9 * this.count).map((_, i) =>
      coordinate(order[Math.floor(i / 9)], i % 9),
    );
    this.boxes = new Float64Array(12 * 2 ** Math.ceil(Math.log2(Math.max(1, this.count / LEAF_SIZE))));
    this.enclose(0, 0, this.count);
  }

  distance(x: number, y: number, z: number): number {
    this.moveTo(x, y, z);
    this.nearest = Infinity;
    this.approach(0, 0, this.count);
    return Math.sqrt(this.nearest);
  }

  /** How many more triangles a ray leaves than it enters, or NaN if it grazes one. `direction` has positive entries. */
  winding(x: number, y: number, z: number, direction: number[]): number {
    this.moveTo(x, y, z);
    return this.follow(0, 0, this.count, direction);
  }

  private moveTo(x: number, y: number, z: number): void {
    this.point[0] = x;
    this.point[1] = y;
    this.point[2] = z;
  }

  private enclose(node: number, start: number, end: number): void {
    const box = this.boxes
      .subarray(6 * node, 6 * node + 6)
      .fill(Infinity, 0, 3)
      .fill(-Infinity, 3);
    const include = (values: Float64Array, from: number, to: number): void => {
      for (let i = from; i < to; i++) {
        box[i % 3] = Math.min(box[i % 3], values[i]);
        box[3 + (i % 3)] = Math.max(box[3 + (i % 3)], values[i]);
      }
    };
    if (end - start <= LEAF_SIZE) return include(this.corners, 9 * start, 9 * end);
    const middle = (start + end) >> 1;
    this.enclose(2 * node + 1, start, middle);
    this.enclose(2 * node + 2, middle, end);
    include(this.boxes, 6 * (2 * node + 1), 6 * (2 * node + 3));
  }

  private squaredGap(node: number): number {
    const { boxes, point } = this;
    let sum = 0;
    for (let k = 0; k < 3; k++) {
      const gap = Math.max(boxes[6 * node + k] - point[k], point[k] - boxes[6 * node + 3 + k], 0);
      sum += gap * gap;
    }
    return sum;
  }

  private approach(node: number, start: number, end: number): void {
    if (end - start <= LEAF_SIZE) {
      for (let i = start; i < end; i++)
        this.nearest = Math.min(this.nearest, squaredDistance(this.corners, 9 * i, this.point));
      return;
    }
    const middle = (start + end) >> 1;
    const left = this.squaredGap(2 * node + 1);
    const right = this.squaredGap(2 * node + 2);
    if (right < left && right < this.nearest) this.approach(2 * node + 2, middle, end);
    if (left < this.nearest) this.approach(2 * node + 1, start, middle);
    if (right >= left && right < this.nearest) this.approach(2 * node + 2, middle, end);
  }

  private follow(node: number, start: number, end: number, direction: number[]): number {
    const { boxes, point } = this;
    let enters = 0;
    let leaves = Infinity;
    for (let k = 0; k < 3; k++) {
      enters = Math.max(enters, (boxes[6 * node + k] - point[k]) / direction[k]);
      leaves = Math.min(leaves, (boxes[6 * node + 3 + k] - point[k]) / direction[k]);
    }
    if (enters > leaves * (1 + 1e-9)) return 0;
    if (end - start > LEAF_SIZE) {
      const middle = (start + end) >> 1;
      return (
        this.follow(2 * node + 1, start, middle, direction) +
        this.follow(2 * node + 2, middle, end, direction)
      );
    }
    let sum = 0;
    for (let i = start; i < end; i++) sum += crossing(this.corners, 9 * i, point, direction);
    return sum;
  }
}

/** Sorts along the axis of the widest spread, and then each half likewise. */
function sortByHalves(order: Int32Array, centres: Float64Array[]): void {
  if (order.length <= LEAF_SIZE) return;
  const spreads = centres.map(
    (axis) =>
      order.reduce((most, i) => Math.max(most, axis[i]), -Infinity) -
      order.reduce((least, i) => Math.min(least, axis[i]), Infinity),
  );
  const widest = centres[spreads.indexOf(Math.max(...spreads))];
  order.sort((a, b) => widest[a] - widest[b]);
  sortByHalves(order.subarray(0, order.length >> 1), centres);
  sortByHalves(order.subarray(order.length >> 1), centres);
}
