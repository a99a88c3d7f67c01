import { range } from '../arrays.ts';

/** A corner of a piece: the zero on the edge from a negative to a positive corner, or a corner named twice. */
export type CutPoint = readonly [number, number];

/** How the zero set of a linear function splits a simplex, as lists of simplices. */
export interface CutPattern {
  /** They fill the negative part. */
  volume: CutPoint[][];
  /** They fill the zero set; there are none unless both signs occur. */
  surface: CutPoint[][];
}

const patterns: CutPattern[][] = [];

/** Neighbours split their common facet alike if they list its corners in the same order. */
export function cutPattern(values: ArrayLike<number>, corners: number): CutPattern {
  let code = 0;
  for (let i = 0; i < corners; i++) code = 3 * code + (values[i] < 0 ? 0 : values[i] > 0 ? 2 : 1);
  return ((patterns[corners] ??= [])[code] ??= generate(values, corners));
}

// Both parts are products of two simplices, joined to the corners where the function is zero.
function generate(values: ArrayLike<number>, corners: number): CutPattern {
  const [negative, zero, positive] = [-1, 0, 1].map((sign) =>
    range(corners).filter((i) => Math.sign(values[i]) === sign),
  );
  const zeros = zero.map((corner): CutPoint => [corner, corner]);
  const pieces = (columns: (corner: number) => number[]): CutPoint[][] => {
    const table = negative.map((a) => columns(a).map((b): CutPoint => [a, b]));
    return table[0]?.length ? staircases(table, 0, 0).map((path) => [...path, ...zeros]) : [];
  };
  return { volume: pieces((corner) => [corner, ...positive]), surface: pieces(() => positive) };
}

// The monotone paths through the table of a product's corners triangulate it.
function staircases(table: CutPoint[][], row: number, column: number): CutPoint[][] {
  const onward = [
    ...(row + 1 < table.length ? staircases(table, row + 1, column) : []),
    ...(column + 1 < table[0].length ? staircases(table, row, column + 1) : []),
  ];
  return (onward.length ? onward : [[]]).map((path) => [table[row][column], ...path]);
}
