import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { InputError, parseCase, readCase, simulate, summarise } from '../src/index.ts';
import { DISC, FAILS_LATER, onMeshFile, SQUARE_MESH } from './support/cases.ts';
import { scratchFolder } from './support/scratch.ts';

test('a constant stays constant in a disc that is carried along', () => {
  const parsed = parseCase(DISC, { overrides: ['fields.u.initial=3', 'mesh.refine=1'] });
  const { steps, volume, fields } = summarise(simulate(parsed));
  expect(steps).toBe(4);
  expect(volume.final).toBeCloseTo(Math.PI / 4, 1);
  expect(fields.u.mass.final / volume.final).toBeCloseTo(3, 7);
});

test('input files are passed by name, and each step comes with its mesh and frame', () => {
  const files = new Map([['a.msh', new TextEncoder().encode(SQUARE_MESH)]]);
  const [first] = simulate(parseCase(onMeshFile('a.msh'), { files }));
  expect(first.mesh.cellToVertices).toHaveLength(3 * 128);
  expect(first.frame().fields.u).toHaveLength(first.record.unknowns);
});

test('a case file is read with its input files, and its faults name it', () => {
  const folder = scratchFolder();
  const path = join(folder, 'case.yaml');
  expect(() => readCase(path)).toThrow(InputError);
  writeFileSync(path, onMeshFile('a.msh'));
  expect(() => [...simulate(readCase(path))]).toThrow(/case\.yaml:3:\d+, mesh\.file: .*not found/);
  writeFileSync(join(folder, 'a.msh'), SQUARE_MESH);
  const [first] = simulate(structuredClone(readCase(path, { overrides: ['mesh.refine=2'] })));
  expect(first.mesh.cellToVertices).toHaveLength(3 * 32);
});

test("a step's domain has the fields at its points, also once later steps are solved", () => {
  const [first] = [...simulate(parseCase(DISC))];
  const { points, fields } = first.domain();
  expect(fields.u.length).toBeGreaterThan(20);
  fields.u.forEach((u, point) => {
    const [x, y] = points.subarray(3 * point);
    expect(u).toBeCloseTo(2 + x, 12);
    expect(Math.hypot(x, y)).toBeLessThan(0.5 + 1e-12);
  });
});

test('bad input within a step is an InputError', () => {
  expect(() => summarise(simulate(parseCase(FAILS_LATER)))).toThrow(InputError);
});
