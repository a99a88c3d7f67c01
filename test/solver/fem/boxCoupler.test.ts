import { expect, test } from 'vitest';
import { largestMagnitude } from '../../../src/solver/arrays.ts';
import { buildMesh, createStepper } from '../../../src/solver/index.ts';
import { repeatsOf } from '../../../src/solver/linalg/system.ts';
import { travellingCircle, travellingSphere, tumblingEllipse } from '../cases.ts';
import { changed, load } from '../solve.ts';

/** A step's matrices and vectors, by node. */
function assembled(problem, mesh) {
  const { space, sparsity, basis, systems, inStrip } = createStepper(problem, mesh).prepare(1);
  const { rowStart, columns } = sparsity.pattern;
  const node = space.unknownToNode;
  const rows = Array.from(node.keys()).sort((a, b) => node[a] - node[b]);
  const entries = rows.flatMap((row) =>
    Array.from({ length: rowStart[row + 1] - rowStart[row] }, (_, k) => rowStart[row] + k).sort(
      (a, b) => node[columns[a]] - node[columns[b]],
    ),
  );
  return {
    structure: [rows.map((row) => [node[row], inStrip[row]]), entries.map((k) => node[columns[k]])],
    values: [
      ...[basis.mass, basis.stiffness, systems[0].matrix]
        .filter(Boolean)
        .map((matrix) => entries.map((k) => matrix[k])),
      ...[basis.masses, systems[0].load].map((vector) => rows.map((row) => vector[row])),
    ],
    copiedCells: space.wholeCells.length - (sparsity.interior?.firstCell ?? Infinity),
  };
}

const fine = (document) => changed(document, { mesh: { size: 0.075 }, time: { steps: 8 } });
const filling = { geometry: { levelSet: '0.2 - r' }, fields: { u: { walls: { type: 'dirichlet' } } } };
const thin = (max) => ({ mesh: { box: { min: [-0.05, -0.05, -0.05], max }, size: 0.15 } });

test.each([
  ['a disc', fine(travellingCircle), true],
  [
    'a disc with the paper band',
    changed(fine(travellingCircle), { method: { normalSpeed: 3, ghostPenalty: 'lps' } }),
    true,
  ],
  ['varying coefficients', changed(fine(tumblingEllipse), { method: { ghostPenalty: 'jump' } }), true],
  ['values on all walls', changed(fine(travellingCircle), filling), true],
  ['a sphere', changed(fine(travellingSphere), { mesh: { size: 0.11 }, method: { form: 'skew' } }), true],
  [
    'a box with a hole',
    changed(changed(travellingSphere, filling), { method: { ghostPenalty: 'jump' } }),
    true,
  ],
  ['a disc at order 2', changed(fine(travellingCircle), { method: { order: 2 } }), true],
  ['walls at order 3', changed(changed(fine(travellingCircle), filling), { method: { order: 3 } }), true],
  [
    'a box with a hole at order 2',
    changed(changed(travellingSphere, filling), { method: { order: 2 } }),
    true,
  ],
  [
    'a box one cube wide at order 2',
    changed(changed(travellingSphere, thin([0.05, 0.7, 0.7])), { method: { order: 2 } }),
    false,
  ],
  ['a box one cube wide', changed(travellingSphere, thin([0.05, 0.7, 0.7])), false],
  ['a box one cube deep', changed(travellingSphere, thin([0.9, 0.05, 0.7])), false],
])('a box gives the matrices of any other mesh for %s', (_, document, hasInterior) => {
  const { problem } = load(changed(document, { time: { end: 0.05 } }));
  const mesh = buildMesh(problem);
  const [general, box] = [assembled(problem, { ...mesh, box: undefined }), assembled(problem, mesh)];
  expect(box.structure).toEqual(general.structure);
  expect(box.copiedCells > 0).toBe(hasInterior);
  general.values.forEach((expected, part) => {
    expect(largestMagnitude(expected.map((value, i) => value - box.values[part][i]))).toBeLessThan(
      1e-12 * largestMagnitude(expected),
    );
  });
});

test.each([1, 2, 3])("most of a box's rows repeat at order %i", (order) => {
  const { problem } = load(
    changed(travellingCircle, { mesh: { size: 0.02 }, time: { steps: 64 }, method: { order } }),
  );
  const { space, sparsity, systems } = createStepper(problem, buildMesh(problem)).prepare(1);
  const repeats = repeatsOf(space.arena, { ...sparsity.pattern, values: systems[0].matrix });
  expect(repeats.filter(Boolean).length).toBeGreaterThan(0.6 * space.size);
});
