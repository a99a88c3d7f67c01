import fc from 'fast-check';
import { expect, it } from 'vitest';
import { analyse } from '../../../src/solver/linalg/direct/fronts.ts';
import { checkedSystem, residentMatrix } from '../../../src/solver/linalg/system.ts';
import { Arena } from '../../../src/solver/wasm/arena.ts';
import { latticeSystem } from './systems.ts';

const arena = Arena.ofThisThread();

function inArena(values: number[]) {
  const integers = arena.integers(values.length);
  integers.set(values);
  return integers;
}

it('covers a bipartite graph with as few vertices as exhaustive search', () => {
  const graphs = fc.array(fc.uniqueArray(fc.nat(5), { maxLength: 3 }), { maxLength: 7 });
  const property = fc.property(graphs, (neighbours) => {
    const left = neighbours.length;
    const start = inArena(Array.from({ length: left + 1 }, (_, i) => neighbours.slice(0, i).flat().length));
    const targets = inArena(neighbours.flat());
    const chosen = arena.integers(3 * (left + 6));
    arena.kernels.minimumVertexCover(left, 6, start, targets, chosen);
    expect(neighbours.every((row, i) => row.every((j) => chosen[i] || chosen[left + j]))).toBe(true);

    const sizes = Array.from({ length: 2 ** left }, (_, taken) => {
      const open = neighbours.filter((_, i) => !(taken & (1 << i)));
      return left - open.length + new Set(open.flat()).size;
    });
    expect(chosen.slice(0, left + 6).reduce((a, b) => a + b)).toBe(Math.min(...sizes));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

it('keeps the fill of a plane problem within the n log n bound of nested dissection', () => {
  const { matrix, layout } = latticeSystem({ radius: 60 });
  const { lowerEntries, upperEntries, tree } = analyse(
    checkedSystem(arena, residentMatrix(arena, matrix), 1),
    layout,
  );
  expect(new Set(tree.order).size).toBe(matrix.size);
  expect(lowerEntries + upperEntries).toBeLessThan((31 / 4) * matrix.size * Math.log2(matrix.size));
});
