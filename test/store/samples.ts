import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { NO_RESULTS } from '../../src/model/results.ts';
import { packFrame, packMesh } from '../../src/store/packing.ts';
import { Project } from '../../src/store/project.ts';
import { scratchFolder } from '../support/scratch.ts';

export const NEW_RUN = {
  name: "Robert'); DROP TABLE runs; --",
  release: '0.0.1',
  caseId: null,
  caseText: '# as typed\r\nname: π\r\n',
  files: new Map(),
  dimension: 2 as const,
  fieldNames: ['u'],
  plannedSteps: 4,
};

export const MESH = {
  dimension: 2 as const,
  points: Float64Array.of(0, -1, 2, -1, 0, 3),
  cellToVertices: Int32Array.of(0, 1, 2),
};

/** A row of triangles with so many vertices, of which MESH is the first. */
function stripOf(vertices) {
  const points = Float64Array.from({ length: 2 * vertices }, (_, i) => MESH.points[i] ?? (i % 4 ? i : 0));
  const cellToVertices = Int32Array.from(
    { length: 3 * (vertices - 2) },
    (_, i) => Math.floor(i / 3) + (i % 3),
  );
  return { ...MESH, points, cellToVertices };
}

export function recordAt(step) {
  const fields = { u: { mass: Math.PI, min: -1 / 3, max: 1e-300, l2: 1, probes: { edge: null } } };
  return {
    step,
    time: step / 3,
    volume: 1,
    unknowns: 3,
    bandWidth: 0,
    iterations: 1,
    residual: 0,
    seconds: 1,
    fields,
  };
}

export function frameAt(step, values = 3) {
  const noise = (phase) => Float64Array.from({ length: values }, (_, i) => Math.sin(i + step + phase));
  return {
    step,
    time: step / 3,
    order: 1,
    geometryOrder: 1,
    cells: Int32Array.from({ length: values - 2 }, (_, cell) => cell),
    cellClasses: new Uint8Array(values - 2).fill(5),
    levelSet: noise(0.5),
    fields: Object.fromEntries([
      ['u', noise(0)],
      ['__proto__', noise(0.25)],
    ]),
  };
}

export function openProject(path = join(scratchFolder(), 'test.stillmesh')) {
  const project = new Project(path, { create: true });
  onTestFinished(() => project.close());
  return project;
}

export async function storeRun(project, { values = 3, files = new Map() } = {}) {
  const { id } = project.runs.add({ ...NEW_RUN, files });
  const steps = await Promise.all(
    [0, 1, 2].map(async (step) => ({
      record: recordAt(step),
      frame: await packFrame(frameAt(step, values)),
    })),
  );
  project.steps.append(id, {
    mesh: await packMesh(stripOf(values)),
    steps,
    results: { ...NO_RESULTS, steps: 2 },
  });
  project.runs.finish(id, 'done');
  return id;
}
