import { loadCase } from '../../src/engine/loadCase.ts';
import { parseCase } from '../../src/model/case/index.ts';
import { addStep, NO_RESULTS } from '../../src/model/results.ts';
import { buildMesh, simulate } from '../../src/solver/index.ts';

export function load(document, files = new Map()) {
  return loadCase(parseCase(JSON.stringify(document, null, 1), { file: 'case.json' }), files);
}

/** Runs a case that is given as an object. `u` is the summary of the field of that name. */
export function solve(document, files = new Map()) {
  const { problem, fileMesh } = load(document, files);
  const mesh = buildMesh(problem, fileMesh);
  const records = [];
  let results = NO_RESULTS;
  let last;
  for (last of simulate(problem, mesh)) {
    results = addStep(results, last, records.at(-1));
    records.push(last.record);
  }
  return { ...results, u: results.fields.u, records, mesh, frame: last.frame() };
}

/** The case with the keys of `changes` merged in, at any depth. */
export function changed(document, changes) {
  const isMap = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);
  if (!isMap(document) || !isMap(changes)) return changes;
  const merged = Object.entries(changes).map(([key, value]) => [key, changed(document[key], value)]);
  return { ...document, ...Object.fromEntries(merged) };
}

/** One norm of the error at each level, which halves the cells and divides the time step by `stepFactor`. */
export function errorsAt(levels, document, { stepFactor = 2, norm = 'l2l2', field = 'u' } = {}) {
  return levels.map((level) => {
    const refined = {
      mesh: { refine: level },
      time: { steps: Math.round(document.time.steps * stepFactor ** level) },
    };
    return solve(changed(document, refined)).fields[field].errors[norm];
  });
}
