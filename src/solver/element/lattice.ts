import { range } from '../arrays.ts';

/**
 * The lattice points of a simplex whose edges are divided into `order` parts, as barycentric coordinates times
 * `order`. The corners come first. Stored frames rely on this sequence.
 */
export function latticePoints(dimension: number, order: number): number[][] {
  const splits = (parts: number, total: number): number[][] =>
    parts === 1
      ? [[total]]
      : range(total + 1).flatMap((rest) => splits(parts - 1, rest).map((tail) => [total - rest, ...tail]));
  const all = splits(dimension + 1, order);
  const isCorner = (point: number[]): boolean => point.includes(order);
  return [...all.filter(isCorner), ...all.filter((point) => !isCorner(point))];
}

/** Finds a lattice point's position in `points`. */
export function latticeLookup(points: number[][]): (point: number[]) => number {
  const positions = new Map(points.map((point, position) => [point.join(), position]));
  return (point) => positions.get(point.join()) ?? -1;
}

export function permutations(items: number[]): number[][] {
  if (items.length <= 1) return [items];
  return items.flatMap((first) =>
    permutations(items.filter((item) => item !== first)).map((rest) => [first, ...rest]),
  );
}

/**
 * Freudenthal's division of a simplex into order^dimension simplices, as positions in `latticePoints`. Neighbours
 * divide their common facet alike, whatever the order of their corners.
 */
export function latticeCells(dimension: number, order: number): Int32Array {
  const points = latticePoints(dimension, order);
  const positionOf = latticeLookup(points);
  const walks = permutations(range(dimension));
  const cells: number[] = [];
  for (const start of points) {
    for (const walk of walks) {
      const point = [...start];
      const corners = [positionOf(point)];
      for (const from of walk) {
        point[from]--;
        point[from + 1]++;
        corners.push(positionOf(point));
      }
      if (!corners.includes(-1)) cells.push(...corners);
    }
  }
  return Int32Array.from(cells);
}
