import { buildProblem, parseCase } from '../../../src/model/case/index.ts';
import { Evaluator } from '../../../src/model/formula/evaluator.ts';
import { addStep, NO_RESULTS } from '../../../src/model/results.ts';
import { buildMesh, simulate } from '../../../src/solver/index.ts';

export function problemOf(document, inputs = {}) {
  const whole = { fields: { u: { initial: 1 } }, time: { steps: 1 }, ...document };
  return buildProblem(parseCase(JSON.stringify(whole), { file: 'case.json' }), inputs);
}

export function run(problem) {
  const records = [];
  let results = NO_RESULTS;
  for (const step of simulate(problem, buildMesh(problem))) {
    results = addStep(results, step, records.at(-1));
    records.push(step.record);
  }
  return { ...results, u: results.fields.u, records, volumes: records.map(({ volume }) => volume) };
}

/** The level set as a function of a time and any number of points. */
export function levelSetOf({ levelSet, dimension }) {
  const axes = ['x', 'y', 'z'].slice(0, dimension);
  const evaluator = new Evaluator([levelSet], axes, { length: 1, time: 1 });
  return (t, ...points) => {
    const inputs = axes.map((_, k) => Float64Array.from(points, (point) => point[k]));
    return [...evaluator.evaluate(t, inputs, points.length)[0].subarray(0, points.length)];
  };
}

/** Frames as a camera would take them. `valueAt` gets a pixel's centre, with y upwards, and the frame. */
export function stackOf([width, height, depth = 1], count, valueAt) {
  const frames = Array.from({ length: count }, (_, frame) => [
    new Float32Array(width * height * depth).map((_, i) =>
      Number(
        valueAt(
          (i % width) + 0.5,
          height - 0.5 - (Math.floor(i / width) % height),
          frame,
          Math.floor(i / (width * height)) + 0.5,
        ),
      ),
    ),
  ]);
  return { width, height, depth, hasAxes: depth > 1, kind: 'number', frames };
}

export function filmed(stack, snapshots = {}, rest = {}) {
  const geometry = { snapshots: { files: 'film.tif', ...snapshots } };
  return problemOf({ mesh: { size: 1 }, geometry, ...rest }, { images: new Map([['film.tif', stack]]) });
}

/** The area at a time, counted on a fine lattice. */
export function areaAt(problem, t, step = 0.25) {
  const { min, max } = problem.mesh;
  const phi = levelSetOf(problem);
  let count = 0;
  for (let y = min[1] + step / 2; y < max[1]; y += step) {
    const row = Array.from({ length: Math.round((max[0] - min[0]) / step) }, (_, i) => [
      min[0] + (i + 0.5) * step,
      y,
    ]);
    count += phi(t, ...row).filter((value) => value < 0).length;
  }
  return count * step ** 2;
}

export function ring(x, y, radius, count = 60) {
  return Array.from({ length: count }, (_, i) => [
    x + radius * Math.cos((2 * Math.PI * i) / count),
    y + radius * Math.sin((2 * Math.PI * i) / count),
  ]);
}

export function largest(values) {
  return Math.max(...values.map(Math.abs));
}
