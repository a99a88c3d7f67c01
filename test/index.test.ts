import { expect, test } from 'vitest';
import { InputError, parseCase, simulate, summarise } from '../src/index.ts';
import { DISC, FAILS_LATER, onMeshFile, SQUARE_MESH } from './support/cases.ts';

test('a constant stays constant in a disc that is carried along', () => {
  const parsed = parseCase(DISC, { overrides: ['fields.u.initial=3', 'mesh.refine=1'] });
  const { steps, volume, fields } = summarise(simulate(parsed));
  expect(steps).toBe(4);
  expect(volume.final).toBeCloseTo(Math.PI / 4, 1);
  expect(fields.u.mass.final / volume.final).toBeCloseTo(3, 7);
});

test('input files are passed by name, and each step comes with its mesh and frame', () => {
  const files = new Map([['a.msh', new TextEncoder().encode(SQUARE_MESH)]]);
  const [first] = simulate(parseCase(onMeshFile('a.msh')), { files });
  expect(first.mesh.cellToVertices).toHaveLength(3 * 128);
  expect(first.frame().fields.u).toHaveLength(first.record.unknowns);
});

test('bad input within a step is an InputError', () => {
  expect(() => summarise(simulate(parseCase(FAILS_LATER)))).toThrow(InputError);
});
