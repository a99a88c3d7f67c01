import { IntList } from '../arrays.ts';
import type { Band } from '../geometry/band.ts';
import type { Domain } from '../geometry/domain.ts';

/** One time level, as the warnings see it. It is kept small, since it is copied from thread to thread. */
export interface Scene {
  time: number;
  /** The first cell and the end of each stretch of consecutive cells in the domain, ascending. */
  stretches: Int32Array;
  /** Left out if there is just one. */
  components?: Int32Array[];
  orphans: Int32Array[];
}

export function sceneOf({ time, cells, components }: Domain, { orphans }: Band): Scene {
  return {
    time,
    stretches: stretchesOf(cells, new IntList()).toArray(),
    components: components.length === 1 ? undefined : components,
    orphans,
  };
}

function stretchesOf(cells: Int32Array, bounds: IntList): IntList {
  for (let i = 0; i < cells.length; i++) {
    bounds.push(cells[i]);
    while (i + 1 < cells.length && cells[i + 1] === cells[i] + 1) i++;
    bounds.push(cells[i] + 1);
  }
  return bounds;
}

/** The parts of a scene that have no cell in common with another. */
export function partsApart({ components, stretches }: Scene, other: Scene): Int32Array[] {
  if (components) return components.filter((cells) => !cells.some((cell) => meets(other, cell, cell + 1)));
  for (let i = 0; i < stretches.length; i += 2) if (meets(other, stretches[i], stretches[i + 1])) return [];
  const cells = new IntList();
  for (let i = 0; i < stretches.length; i += 2)
    for (let cell = stretches[i]; cell < stretches[i + 1]; cell++) cells.push(cell);
  return [cells.toArray()];
}

/** Whether the domain has any of the cells from `first` up to `end`. */
function meets({ stretches }: Scene, first: number, end: number): boolean {
  let [low, high] = [0, stretches.length / 2];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (stretches[2 * middle + 1] <= first) low = middle + 1;
    else high = middle;
  }
  return 2 * low < stretches.length && stretches[2 * low] < end;
}
