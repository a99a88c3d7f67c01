import { buildProblem, parseCase } from '../../src/model/case/index.ts';
import { addStep, NO_RESULTS } from '../../src/model/results.ts';
import { buildMesh, simulate } from '../../src/solver/index.ts';
import { packFrame, packMesh } from '../../src/store/packing.ts';
import { Project } from '../../src/store/project.ts';

export interface RunPlan {
  name: string;
  dimension: 2 | 3;
  /** Of the cells. A ball of radius 0.5 moves through them. */
  size: number;
  /** So many frames are solved, and then stored in turn: the viewer cannot tell, and the benchmark stays short. */
  solved: number;
  stored: number;
}

/** Adds a finished run to a project, and gives its number of unknowns. */
export async function storeRun(
  path: string,
  { name, dimension, size, solved, stored }: RunPlan,
): Promise<number> {
  const radius = dimension === 2 ? 'hypot(x - t, y)' : 'hypot(x - t, y, z)';
  const caseText = JSON.stringify({
    name,
    mesh: { box: { min: Array(dimension).fill(-0.6), max: Array(dimension).fill(0.6) }, size },
    geometry: { levelSet: `${radius} - 0.5` },
    velocity: [1, 0, 0].slice(0, dimension),
    fields: { u: { diffusivity: 0.1, initial: `cos(9*x)*sin(7*y) + ${radius}` } },
    time: { end: (stored - 1) * 0.002, steps: stored - 1 },
  });
  const problem = buildProblem(parseCase(caseText));
  const mesh = buildMesh(problem);
  const originals = [];
  for (const step of simulate(problem, mesh)) {
    if (originals.push({ step, frame: await packFrame(step.frame()) }) === solved) break;
  }
  const steps = [];
  let results = NO_RESULTS;
  for (let index = 0; index < stored; index++) {
    const { step, frame } = originals[index % solved];
    const record = { ...step.record, step: index, time: index * 0.002 };
    results = addStep(results, { record, form: step.form, warnings: [] }, steps.at(-1)?.record);
    steps.push({ record, frame });
  }

  const project = new Project(path);
  try {
    const run = { name, caseId: null, caseText, files: new Map(), dimension, fieldNames: ['u'] };
    const { id } = project.runs.add({ ...run, release: 'benchmark', plannedSteps: stored - 1 });
    project.steps.append(id, { mesh: await packMesh(mesh), steps, results });
    project.runs.finish(id, 'done');
  } finally {
    project.close();
  }
  return results.unknowns;
}
