import { afterEach, expect, test, vi } from 'vitest';
import { WholeCellKernel } from '../../../src/solver/fem/kernels/wholeCellKernel.ts';
import { buildMesh, Preparer } from '../../../src/solver/index.ts';
import { travellingSphere, tumblingEllipse } from '../cases.ts';
import { changed, load } from '../solve.ts';

afterEach(() => vi.restoreAllMocks());

/** All volume integrals of the first step, by name, and how many cells the compiled kernel took and left out. */
function integrals(document, form, compiled) {
  vi.spyOn(WholeCellKernel, 'suits').mockReturnValue(compiled);
  const integrate = vi.spyOn(WholeCellKernel.prototype, 'integrate');
  const { problem } = load(document);
  const { basis, systems, exacts } = new Preparer(problem, buildMesh(problem), form).prepare(1);
  const parts = [basis, ...systems, ...systems.map(({ largest }) => largest), ...exacts.filter(Boolean)];
  const arrays = parts
    .flatMap(Object.entries)
    .filter(([, value]) => typeof value === 'number' || value instanceof Float64Array);
  return {
    arrays,
    taken: integrate.mock.calls[0]?.[0].length,
    leftOut: integrate.mock.results[0]?.value.length,
  };
}

function expectSameIntegrals(document, form) {
  const [plain, compiled] = [false, true].map((isCompiled) => integrals(document, form, isCompiled));
  plain.arrays.forEach(([name, value], i) => {
    const [a, b] = [value, compiled.arrays[i][1]].map((values) =>
      Float64Array.from(values.length === undefined ? [values] : values),
    );
    const size = a.reduce((most, entry) => Math.max(most, Math.abs(entry)), 0);
    const difference = a.reduce((most, entry, k) => Math.max(most, Math.abs(entry - b[k])), 0);
    expect(difference, name).toBeLessThanOrEqual(1e-9 * size);
  });
  return compiled;
}

const twoFields = changed(tumblingEllipse, {
  fields: { v: { diffusivity: 2, initial: 'x', source: 'y*t' } },
});
const swirlingSphere = changed(travellingSphere, {
  velocity: ['y*z', 'x + z', 'z'],
  fields: { u: { diffusivity: '2 + x*y', exact: 'exp(x - y + 2*z)' } },
});

test.each([
  [1, 'convective', twoFields],
  [1, 'conservative', twoFields],
  [2, 'skew', twoFields],
  [3, 'convective', changed(twoFields, { velocity: ['t', 1] })],
  [1, 'skew', swirlingSphere],
])('the compiled kernel agrees with the plain ones at order %i in the %s form', (order, form, document) => {
  const { taken, leftOut } = expectSameIntegrals(changed(document, { method: { order } }), form);
  expect([taken > 0, leftOut]).toEqual([true, 0]);
});

test('faults in uncut cells are left to the plain kernels, which report them', () => {
  const withField = (u) => changed(tumblingEllipse, { fields: { u } });
  const singular = withField({ source: 'sqrt(hypot(x, y) - 0.1)' });
  expect(() => integrals(singular, 'convective', true)).toThrow(/no value/);
  const hollow = withField({ diffusivity: 'hypot(x, y) - 0.1' });
  expect(() => integrals(hollow, 'convective', true)).toThrow(/diffusivity is -0\./);
});
