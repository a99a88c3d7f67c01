import { expect, test } from 'vitest';
import { largestMagnitude } from '../../../src/solver/arrays.ts';
import { galerkinProduct } from '../../../src/solver/linalg/iterative/galerkin.ts';
import { coarsen } from '../../../src/solver/linalg/iterative/interpolation.ts';
import { placeOnLattice } from '../../../src/solver/linalg/iterative/lattice.ts';
import { smootherFor } from '../../../src/solver/linalg/iterative/smoother.ts';
import { measureResidual } from '../../../src/solver/linalg/residual.ts';
import { checkedSystem, repeatsOf, residentMatrix, withRepeats } from '../../../src/solver/linalg/system.ts';
import { Arena } from '../../../src/solver/wasm/arena.ts';
import { latticeSystem, times } from './systems.ts';

test.each([
  ['a disc', { radius: 30 }],
  ['a wide strip', { radius: 20, band: 14 }],
  ['a ball', { dimension: 3, radius: 11 }],
])('rows that repeat change no result on %s', (_, options) => {
  const { matrix: source, layout } = latticeSystem(options);
  const arena = Arena.ofThisThread();
  arena.reset();
  const system = checkedSystem(arena, residentMatrix(arena, source), 1);
  const { matrix } = system;
  const coarsening = coarsen(arena, placeOnLattice(system, layout), 1);
  const vector = (k) =>
    arena.copyOf(Float64Array.from({ length: matrix.size }, (_, i) => Math.sin(k * i * i)));

  const [quick, plain] = [system.repeats, arena.filled(matrix.size, 0)].map((repeats) => {
    const { multiply, improve } = smootherFor(arena, matrix, repeats, layout);
    const [product, improved, residual] = [vector(0), vector(1), vector(0)];
    multiply(vector(1), product);
    improve(vector(2), improved);
    const { relative, backward } = measureResidual({ ...system, repeats }, vector(2), vector(1), residual);
    const coarse = galerkinProduct(arena, matrix, repeats, coarsening);
    return { coarse, close: [product, improved, residual, [relative], [backward]] };
  });
  expect(Math.max(...repeatsOf(arena, quick.coarse))).toBeGreaterThan(2);
  expect(quick.coarse).toEqual(plain.coarse);
  plain.close.forEach((expected, part) => {
    const difference = Float64Array.from(expected, (value, i) => value - quick.close[part][i]);
    expect(largestMagnitude(difference)).toBeLessThan(1e-14 * largestMagnitude(expected));
  });
});

test('the transfers give the products of a plain sum', () => {
  const { matrix: source, layout } = latticeSystem({ radius: 30 });
  const arena = Arena.ofThisThread();
  arena.reset();
  const system = checkedSystem(arena, residentMatrix(arena, source), 1);
  const { prolongation, restriction } = coarsen(arena, placeOnLattice(system, layout), 1);
  const x = arena.copyOf(Float64Array.from({ length: source.size }, (_, i) => Math.sin(i * i)));
  for (const rows of [prolongation, restriction, withRepeats(arena, system.matrix)]) {
    const product = arena.floats(rows.matrix.size);
    arena.kernels.multiplyRepeating(rows, x, product);
    expect(Math.max(...rows.repeats)).toBeGreaterThan(8);
    expect([...product].map((value) => value + 0)).toEqual([...times(rows.matrix, x)]);
  }
});
