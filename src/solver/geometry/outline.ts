import { IntList } from '../arrays.ts';
import { SLOTS } from '../element/lagrange.ts';
import { Rule } from '../quadrature/rule.ts';
import type { Domain } from './domain.ts';

/** Points in the domain's part of the cut cells. */
export interface Outline {
  cells: Int32Array;
  barycentric: Float64Array;
}

/** Where a field's extremes in cut cells are looked for. With a linear cut these are all the corners of the part. */
export function outlineOf({ cut, cutCells }: Domain): Outline {
  const { basis, curved } = cut.rules;
  const cells = new IntList();
  const points = new Rule();
  const point = new Float64Array(SLOTS);
  const add = (cell: number, source: Float64Array, offset: number): void => {
    for (let i = 0; i < SLOTS; i++) point[i] = source[offset + i];
    points.add(point, 0);
    cells.push(cell);
  };
  for (const cell of cutCells) {
    const surface = curved && cut.surfaceRule(cell);
    for (let p = 0; surface && p < surface.count; p++) add(cell, surface.barycentric, SLOTS * p);
    const values = cut.levelSetIn(cell);
    for (let node = 0; node < basis.size; node++) {
      if (values[node] <= 0) add(cell, basis.nodes, SLOTS * node);
      if (curved || values[node] >= 0) continue;
      for (let other = 0; other < basis.size; other++) {
        if (values[other] <= 0) continue;
        for (let i = 0; i < SLOTS; i++) point[i] = 0;
        point[other] = values[node] / (values[node] - values[other]);
        point[node] = 1 - point[other];
        add(cell, point, 0);
      }
    }
  }
  return { cells: cells.toArray(), barycentric: points.barycentric };
}
