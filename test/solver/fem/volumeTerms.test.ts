import { expect, test } from 'vitest';
import { volumeBatches } from '../../../src/solver/geometry/pointBatch.ts';
import { ShapeFunctions } from '../../../src/solver/element/shapeFunctions.ts';
import { buildMesh, createStepper } from '../../../src/solver/index.ts';
import { travellingSphere, tumblingEllipse } from '../cases.ts';
import { changed, load } from '../solve.ts';

const SHARES = { convective: 1, skew: 0.5, conservative: 0 };
const VARYING = {
  diffusivity: ['2 + x*y', (x, y) => 2 + x * y],
  velocity: [['x*y', 'x - y', '0.5'], (x, y) => [x * y, x - y, 0.5], (_, y) => y - 1],
};
const UNIFORM = { diffusivity: [3, () => 3], velocity: [[1, -2, 0.5], () => [1, -2, 0.5], () => 0] };

/** The form a(u, v) and the load on v, for two arbitrary vectors, by a plain sum over the points. */
function plainly({ domain, space, leading }, { diffusivity, velocity }, share, u, v) {
  const shapes = new ShapeFunctions(space.mesh, space.nodes.order);
  const [uLocal, vLocal, slopes] = [0, 1, 2].map(() => new Float64Array(shapes.size));
  const dot = (a, b) => a.reduce((total, entry, i) => total + entry * b[i], 0);
  const gradient = (local) =>
    [
      [1, 0, 0],
      [0, 1, 0],
      [0, 0, 1],
    ].map((axis) => (shapes.slopesAlong(...axis, slopes), dot(slopes, local)));
  let [form, load] = [0, 0];
  for (const batch of volumeBatches(domain.cut, domain.cells)) {
    for (let c = 0; c < batch.cells.length; c++) {
      const cell = batch.cells.items[c];
      shapes.simplex.load(cell);
      space.loadValues(cell, u, uLocal);
      space.loadValues(cell, v, vLocal);
      for (let p = batch.start(c); p < batch.ends.items[c]; p++) {
        shapes.moveTo(batch.barycentric, p);
        const [x, y] = batch.coordinates.map((axis) => axis[p]);
        const [uAt, vAt, du, dv, w] = [
          dot(shapes.values, uLocal),
          dot(shapes.values, vLocal),
          gradient(uLocal),
          gradient(vLocal),
          velocity[1](x, y),
        ];
        const transport =
          share * (dot(w, du) + velocity[2](x, y) * uAt) * vAt - (1 - share) * dot(w, dv) * uAt;
        form += batch.weights[p] * (leading * uAt * vAt + diffusivity[1](x, y) * dot(du, dv) + transport);
        load += batch.weights[p] * Math.sin(x + 2 * y) * vAt;
      }
    }
  }
  return { form, load };
}

const COMBINATIONS = [2, 3]
  .flatMap((dimension) =>
    [1, 2, 3].flatMap((order) => [
      [dimension, order, order, 'convective', VARYING],
      [dimension, order, 1, 'conservative', order === 2 ? VARYING : UNIFORM],
    ]),
  )
  .concat([
    [2, 1, 2, 'convective', UNIFORM],
    [3, 1, 1, 'conservative', VARYING],
  ]);

test.each(COMBINATIONS)(
  'the kernels agree with a plain sum in %iD at order %i, geometry order %i, %s',
  (dimension, order, geometryOrder, form, coefficients) => {
    const base =
      dimension === 2
        ? tumblingEllipse
        : changed(travellingSphere, { mesh: { size: 0.4 }, geometry: { levelSet: 'r - 0.62' } });
    const { problem } = load({
      ...changed(base, { method: { order, geometryOrder, form, ghostFactor: 0 }, time: { end: 0.01 } }),
      velocity: coefficients.velocity[0].slice(0, dimension),
      fields: { u: { diffusivity: coefficients.diffusivity[0], initial: 0, source: 'sin(x + 2*y)' } },
    });
    const prepared = createStepper(problem, buildMesh(problem)).prepare(1);
    const [u, v] = [1, 2].map((k) =>
      Float64Array.from({ length: prepared.space.size }, (_, i) => Math.sin(k * i * i)),
    );
    const [{ matrix, load: vector }] = prepared.systems;
    const expected = plainly(prepared, coefficients, SHARES[form], u, v);
    const onV = (values) => values.reduce((total, value, i) => total + value * v[i], 0);
    expect(onV(prepared.sparsity.times(matrix, u)) / expected.form).toBeCloseTo(1, 10);
    expect(onV(vector) / expected.load).toBeCloseTo(1, 10);
  },
);
