import { volumeBatches, volumeOf } from '../geometry/pointBatch.ts';
import type { FrameSolution } from './frameSolution.ts';

export interface FieldDifference {
  l2: number;
  /** The L2 norm of the difference of the gradients. */
  h1: number;
  /** Among the quadrature points. */
  max: number;
  /** The L2 norms of the two fields themselves, over the same region. */
  norms: [number, number];
}

export interface FrameDifference {
  /** The volume that the two domains share, over that of their union. The norms cover only the shared part. */
  overlap: number;
  /** For the fields that both frames have; none if the domains do not meet. */
  fields: Record<string, FieldDifference>;
}

/** How two solutions differ. They must have one dimension, but may differ in mesh, order and domain. */
export function frameDifference(first: FrameSolution, second: FrameSolution): FrameDifference {
  const names = Object.keys(first.frame.fields).filter((name) => Object.hasOwn(second.frame.fields, name));
  const volumes = [first, second].map(({ cut, domainCells }) => volumeOf(cut, domainCells));
  // On the finer mesh's cells the other solution is nearly always smooth too.
  const firstIsFiner = volumes[0] / first.domainCells.length <= volumes[1] / second.domainCells.length;
  const [finer, other] = firstIsFiner ? [first, second] : [second, first];
  const sums = names.map(() => ({ l2: 0, h1: 0, max: 0, first: 0, second: 0 }));
  let shared = 0;
  for (const batch of volumeBatches(finer.cut, finer.domainCells)) {
    const [x, y, z] = batch.coordinates;
    for (let c = 0; c < batch.cells.length; c++) {
      for (let p = batch.start(c); p < batch.ends.items[c]; p++) {
        if (!other.moveTo(x[p], y[p], z?.[p])) continue;
        const weight = batch.weights[p];
        finer.moveWithin(batch.cells.items[c], batch.barycentric, p);
        shared += weight;
        names.forEach((name, f) => {
          const [a, b] = [first.value(name), second.value(name)];
          sums[f].l2 += weight * (a - b) ** 2;
          sums[f].max = Math.max(sums[f].max, Math.abs(a - b));
          sums[f].first += weight * a * a;
          sums[f].second += weight * b * b;
          for (let axis = 0; axis < batch.coordinates.length; axis++) {
            sums[f].h1 += weight * (first.slope(name, axis) - second.slope(name, axis)) ** 2;
          }
        });
      }
    }
  }
  const fields = sums.map(({ l2, h1, max, first: a, second: b }, f): [string, FieldDifference] => [
    names[f],
    { l2: Math.sqrt(l2), h1: Math.sqrt(h1), max, norms: [Math.sqrt(a), Math.sqrt(b)] },
  ]);
  const overlap = Math.min(1, shared / (volumes[0] + volumes[1] - shared));
  return { overlap, fields: Object.fromEntries(shared > 0 ? fields : []) };
}
