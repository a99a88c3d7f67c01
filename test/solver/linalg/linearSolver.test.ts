import { describe, expect, it } from 'vitest';
import type { SolverChoice } from '../../../src/model/problem.ts';
import { LinearSolveFailure, LinearSolver } from '../../../src/solver/linalg/index.ts';
import { denseSystem, latticeSystem, relativeError, smoothField, times, type System } from './systems.ts';

function recover(solver: LinearSolver | SolverChoice, system: System, exact = smoothField(system)) {
  const solution = new Float64Array(exact.length);
  const report = (typeof solver === 'string' ? new LinearSolver(solver) : solver)
    .prepare(system.matrix, system.layout)
    .solve(times(system.matrix, exact), solution);
  return { ...report, solution, error: relativeError(solution, exact) };
}

function reasonOfFailure(choice: SolverChoice, system: System, load: Float64Array) {
  try {
    new LinearSolver(choice).prepare(system.matrix, system.layout).solve(load, new Float64Array(load.length));
  } catch (error) {
    if (error instanceof LinearSolveFailure) return error.reason;
    throw error;
  }
  return 'none';
}

const rotating = [
  [0.01, 0.05],
  [-0.07, -0.01],
];
const indefinite = { radius: 48, mass: -0.9 };

describe.each(['direct', 'multigrid', 'auto'] as const)('%s', (choice) => {
  it.each([
    ['a disc', { radius: 34 }],
    ['a tiny disc', { radius: 3 }],
    ['three separate discs', { radius: 20, balls: 3 }],
    ['a wide strip', { radius: 14, band: 12 }],
    ['a ball', { dimension: 3, radius: 5 }],
    ['almost no diffusion', { radius: 34, diffusivity: 1e-5, mass: 1, speed: 1 }],
    ['reacting components', { radius: 22, reaction: rotating }],
  ])('solves %s', (_, options) => {
    const { error, residual } = recover(choice, latticeSystem(options));
    expect(residual).toBeLessThan(1e-10);
    expect(error).toBeLessThan(choice === 'direct' ? 1e-10 : 1e-8);
  });

  it('behaves the same in any units', () => {
    const units = [1e-3, 1e-12];
    const plain = recover(choice, latticeSystem({ radius: 22, reaction: rotating }));
    const system = latticeSystem({ radius: 22, reaction: rotating, units, factor: 1e-20, cellSize: 1e-7 });
    const scaled = recover(choice, system, smoothField(system, units));
    expect(scaled.iterations).toBe(plain.iterations);
    expect(scaled.error).toBeLessThan(1e-9);
  });

  it.each([1e-180, 1e180])('solves for values of %d', (unit) => {
    const system = latticeSystem({ radius: 34 });
    expect(recover(choice, system, smoothField(system, [unit])).error).toBeLessThan(1e-8);
  });

  it('solves for a component that only another drives, and leaves an undriven one zero', () => {
    const reaction = [
      [0, 0, 500],
      [-3, 2.98, 700],
      [0, 0, 0],
    ];
    const { matrix, layout } = latticeSystem({ radius: 18, speed: 0, reaction });
    const exact = new Float64Array(matrix.size).map((_, i) => (i % 3 === 2 ? 0 : 1));
    const load = times(matrix, exact).map((value, i) => (i % 3 === 0 ? value : 0));
    const solution = new Float64Array(matrix.size);
    new LinearSolver(choice).prepare(matrix, layout).solve(load, solution);
    expect(Math.max(...solution.map((value, i) => Math.abs(value - exact[i])))).toBeLessThan(1e-8);
  });

  it('gives zero for a zero right-hand side, and serves several with one preparation', () => {
    const system = latticeSystem({ radius: 34 });
    const before = structuredClone(system);
    const prepared = new LinearSolver(choice).prepare(system.matrix, system.layout);
    const solution = new Float64Array(system.matrix.size);
    for (const exact of [smoothField(system), smoothField(system).map((value) => value ** 3)]) {
      prepared.solve(times(system.matrix, exact), solution);
      expect(relativeError(solution, exact)).toBeLessThan(1e-8);
    }
    expect(prepared.solve(new Float64Array(solution.length), solution)).toEqual({
      iterations: 0,
      residual: 0,
    });
    expect(solution.every((value) => value === 0)).toBe(true);
    expect(system.matrix.values.every((value, k) => value === before.matrix.values[k])).toBe(true);
  });

  it('gives the same bits whatever its workspaces held before', () => {
    const solver = new LinearSolver(choice);
    const system = latticeSystem({ radius: 30 });
    recover(solver, latticeSystem({ radius: 26, reaction: rotating }));
    expect(relativeError(recover(solver, system).solution, recover(choice, system).solution)).toBe(0);
  });

  it('fails on a system without a solution', () => {
    const system = latticeSystem({ radius: 30, mass: 0, speed: 0 });
    expect(reasonOfFailure(choice, system, smoothField(system))).toBe('singular');
  });

  it('refuses a system in which one of two discs is determined only up to a constant', () => {
    const system = latticeSystem({ radius: 30, balls: 2, mass: 0, speed: 0 });
    const { matrix } = system;
    matrix.values[matrix.columns.indexOf(0)] += 1;
    expect(reasonOfFailure(choice, system, times(matrix, smoothField(system)))).toBe('singular');
    expect(reasonOfFailure(choice, system, new Float64Array(matrix.size))).toBe('singular');
  });

  it('keeps a prepared system while another solver works', () => {
    const system = latticeSystem({ radius: 20 });
    const load = times(system.matrix, smoothField(system));
    const prepared = new LinearSolver(choice).prepare(system.matrix, system.layout);
    const [before, after] = [new Float64Array(load.length), new Float64Array(load.length)];
    prepared.solve(load, before);
    recover(choice, latticeSystem({ radius: 30, reaction: rotating }));
    prepared.solve(load, after);
    expect(relativeError(after, before)).toBe(0);
  });

  it.each([0, NaN, Infinity])('fails on a row of %d', (value) => {
    const system = latticeSystem();
    system.matrix.values.fill(value, system.matrix.rowStart[40], system.matrix.rowStart[41]);
    expect(reasonOfFailure(choice, system, smoothField(system))).toBe('singular');
    expect(reasonOfFailure(choice, system, times(system.matrix, smoothField(system)))).toBe('singular');
  });

  it('fails on a right-hand side that is not finite', () => {
    const system = latticeSystem();
    expect(reasonOfFailure(choice, system, smoothField(system).fill(NaN, 7, 8))).not.toBe('none');
  });
});

describe('direct', () => {
  it('refuses a singular system even though it has solutions', () => {
    const system = latticeSystem({ mass: 0, speed: 0 });
    // With its columns scaled, the null vector is no constant, and only the factors can reveal it.
    system.matrix.columns.forEach((column, k) => (system.matrix.values[k] *= 1 + (column % 2)));
    expect(reasonOfFailure('direct', system, times(system.matrix, smoothField(system)))).toBe('singular');
  });

  it('accepts an ill-conditioned system', () => {
    expect(recover('direct', latticeSystem({ mass: 1e-10, speed: 0 })).error).toBeLessThan(1e-4);
  });

  it.each([2, 7, 12, 41])('solves a full matrix of size %d with a zero diagonal', (size) => {
    const indices = [...Array(size).keys()];
    const rows = indices.map((i) =>
      indices.map((j) => (i === j ? 0 : Math.sin(1 + i * i + 3 * i * j + j ** 3))),
    );
    expect(recover('direct', denseSystem(rows)).error).toBeLessThan(1e-11);
  });

  it('recovers when a pivot block has no pivot', () => {
    // Each unknown is tied only to its mirror image, which lies in another front.
    const indices = [...Array(40).keys()];
    const rows = indices.map((i) => indices.map((j) => (i + j === 39 ? 1 + i : 0)));
    expect(recover('direct', denseSystem(rows)).error).toBeLessThan(1e-13);
  });

  it('refuses a factor that would not fit in memory', () => {
    const system = latticeSystem({ radius: 72 });
    system.layout.points.fill(0);
    expect(reasonOfFailure('direct', system, smoothField(system))).toBe('tooLarge');
  });
});

describe('multigrid', () => {
  it('needs no more iterations on a finer mesh', () => {
    for (const radius of [20, 80]) {
      expect(
        recover('multigrid', latticeSystem({ radius, mass: 1e-3, speed: 0.01 })).iterations,
      ).toBeLessThan(17);
    }
  });

  it('converges as well when the nodes lie on no lattice', () => {
    const system = latticeSystem({ radius: 50, mass: 1e-3, speed: 0.01 });
    const { points } = system.layout;
    for (let i = 0; i < points.length; i += 2) {
      points.set([0.8 * points[i] + 0.6 * points[i + 1], 0.8 * points[i + 1] - 0.61 * points[i]], i);
    }
    expect(recover('multigrid', system).iterations).toBeLessThan(17);
  });

  it('solves a system without a strip', () => {
    const system = latticeSystem({ radius: 20, band: 0 });
    system.layout.inStrip.fill(0);
    expect(recover('multigrid', system).error).toBeLessThan(1e-8);
  });

  it('converges when the flow crosses several cells in a step', () => {
    const system = latticeSystem({ radius: 30, diffusivity: 1e-5, mass: 0.2, speed: 1 });
    expect(recover('multigrid', system).error).toBeLessThan(1e-8);
  });

  it('is not slowed by a fast exchange between components', () => {
    const reaction = [
      [1e3, -2e3],
      [-1e3, 2e3],
    ];
    const system = latticeSystem({ radius: 30, reaction });
    const equilibrium = smoothField(system).map((value, i, field) => (i % 2 ? field[i - 1] / 2 : value));
    const { iterations, error } = recover('multigrid', system, equilibrium);
    expect(iterations).toBeLessThan(25);
    expect(error).toBeLessThan(1e-8);
  });

  it('does not let good guesses pile up an error over many steps', () => {
    const system = latticeSystem({ radius: 4, mass: 1, speed: 0 });
    const solver = new LinearSolver('multigrid');
    const solution = new Float64Array(system.matrix.size).fill(1);
    // Each step changes the solution by less than the first step's tolerance.
    const [steps, growth] = [1200, 1 + 5e-11];
    for (let step = 0; step < steps; step++) {
      const load = times(system.matrix, solution).map((value) => value * growth);
      solver.prepare(system.matrix, system.layout).solve(load, solution);
    }
    expect(relativeError(solution, solution.slice().fill(growth ** steps))).toBeLessThan(2e-8);
  });

  it('throws when it stalls', () => {
    const system = latticeSystem(indefinite);
    expect(reasonOfFailure('multigrid', system, smoothField(system))).toBe('stalled');
  });
});

describe('auto', () => {
  it('falls back on the direct solver, and stays with it', () => {
    const solver = new LinearSolver('auto');
    const easy = latticeSystem({ radius: 48 });
    expect(recover(solver, easy).iterations).toBeGreaterThan(4);
    expect(recover(solver, latticeSystem(indefinite)).error).toBeLessThan(1e-10);
    expect(recover(solver, easy).iterations).toBe(1);
  });
});

it('needs no more iterations on a strip that is four times as wide', () => {
  const [narrow, wide] = [12, 48].map((band) =>
    recover('auto', latticeSystem({ radius: 56, band, mass: 1e-3 })),
  );
  expect(narrow.iterations).toBeGreaterThan(4);
  expect(wide.iterations).toBeGreaterThan(4);
  expect(wide.iterations).toBeLessThan(1.5 * narrow.iterations);
  expect(wide.error).toBeLessThan(1e-7);
});
