import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import { LinearSolver } from '../../../src/solver/linalg/index.ts';
import { Arena } from '../../../src/solver/wasm/arena.ts';
import { latticeSystem, smoothField } from './systems.ts';

const root = resolve(import.meta.dirname, '../../..');
const runNode = (...args: string[]) => spawnSync(process.execPath, args, { cwd: root, encoding: 'utf8' });

it('has kernels compiled from the present sources', () => {
  const { status, stderr } = runNode('scripts/kernels.ts', '--check');
  expect(status, stderr).toBe(0);
});

it('keeps arrays alive as it grows, also beyond the signed addresses', () => {
  const arena = Arena.ofThisThread();
  arena.borrow(() => {
    const early = arena.copyOf(Float64Array.of(1, 2, 3));
    arena.floats(2 ** 28);
    const late = arena.copyOf(Float64Array.of(10, 20, 30));
    arena.kernels.addScaled(3, late, 2, early);
    arena.kernels.addScaled(3, early, 1, late);
    expect([...early]).toEqual([13, 26, 39]);
  });
});

it('refuses more than its limit', () => {
  expect(() => Arena.ofThisThread().floats(2 ** 29)).toThrow(expect.objectContaining({ reason: 'tooLarge' }));
});

it('holds no more after many systems and solves than after one', () => {
  const arena = Arena.ofThisThread();
  const system = latticeSystem();
  const tops = [1, 2, 3].map((solves) => {
    const prepared = new LinearSolver('multigrid').prepare(system.matrix, system.layout);
    for (let i = 0; i < solves; i++) prepared.solve(smoothField(system), smoothField(system));
    return arena.top;
  });
  expect(new Set(tops).size).toBe(1);
});

it('is collected once nothing uses it', () => {
  const script = `
    const { Arena } = await import('${pathToFileURL(resolve(root, 'src/solver/wasm/arena.ts'))}');
    const buffer = (() => new WeakRef(Arena.ofThisThread().zeros(1e6).buffer))();
    await new Promise(setImmediate);
    gc();
    console.log(buffer.deref() ? 'kept' : 'collected');`;
  expect(runNode('--expose-gc', '--input-type=module', '-e', script).stdout.trim()).toBe('collected');
});
