// Runs public sample files from short cases, and compares their measures with the known ones.
// Usage: npm run check:samples -- FOLDER, where FOLDER is laid out as docs/own-geometry.md says.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { readInputFiles } from '../../src/engine/caseSource.ts';
import { parseCase, simulate, StillmeshError, summarise } from '../../src/index.ts';

const folder = process.argv[2];
if (!folder || !existsSync(folder)) {
  console.error('Name the folder of the samples: npm run check:samples -- FOLDER');
  process.exit(2);
}

let [passed, failed] = [0, 0];

function run(document: object): ReturnType<typeof summarise> & { volumes: number[] } {
  const parsed = parseCase(
    JSON.stringify({ fields: { u: { initial: 1 } }, time: { end: 1, steps: 1 }, ...document }),
  );
  const files = readInputFiles(join(folder, 'case.json'), parsed.inputFiles);
  const steps = Array.from(simulate({ ...parsed, files }), ({ record, form, warnings }) => ({
    record,
    form,
    warnings,
  }));
  return { ...summarise(steps), volumes: steps.map(({ record }) => record.volume) };
}

function report(what: string, holds: boolean, figures: string): void {
  console.log(`${holds ? 'ok    ' : 'FAILED'} ${what}: ${figures}`);
  if (holds) passed++;
  else failed++;
}

function compare(what: string, value: number, known: number, tolerance: number): void {
  const deviation = value / known - 1;
  report(
    what,
    Math.abs(deviation) <= tolerance,
    `${value.toPrecision(7)} against ${known} (${deviation.toExponential(1)})`,
  );
}

/** A file that is refused fails its own checks only. */
function attempt(what: string, check: () => void): void {
  try {
    check();
  } catch (error) {
    if (!(error instanceof StillmeshError)) throw error;
    report(what, false, error.message);
  }
}

const MESHES = {
  square: 1,
  annulus: 0.735267,
  cylinder_stokes: 48.45047,
  beams: 0.12,
  mixedtriquad: undefined,
};
for (const [name, measure] of Object.entries(MESHES)) {
  attempt(name, () => {
    const { volumes } = run({ mesh: { file: `meshes/${name}.msh` }, geometry: { levelSet: -1 } });
    if (measure) compare(name, volumes[0], measure, 1e-6);
    else report(name, volumes[0] > 0, `runs, with the measure ${volumes[0].toPrecision(7)}`);
  });
}

const SOLIDS = [
  { name: 'Cube', volume: 8, mesh: { box: { min: [-0.3, -0.3, -0.3], max: [2.3, 2.3, 2.3] }, size: 0.15 } },
  {
    name: 'HalfDonut',
    volume: 2.34315,
    mesh: { box: { min: [-0.2, -0.13, -0.2], max: [3.2, 0.7, 3.2] }, size: 0.1 },
  },
];
for (const { name, volume, mesh } of SOLIDS) {
  for (const file of [`stl/${name}-ascii.stl`, `stl/${name}-binary.stl`])
    attempt(file, () =>
      compare(file, run({ mesh, geometry: { shapes: [{ type: 'stl', file }] } }).volumes[0], volume, 0.03),
    );
}

attempt('synthetic cell', () => {
  const cell = run({
    mesh: { size: 1 },
    geometry: { snapshots: { files: 'cell-synthetic/*.tif' } },
    time: { steps: 78 },
  });
  for (const [frame, area] of [
    [0, 385],
    [10, 579],
    [20, 716],
    [39, 380],
  ])
    compare(`synthetic cell, frame ${frame}`, cell.volumes[2 * frame], area, 0.03);
  const drift = cell.fields.u.mass.maxDrift / cell.fields.u.mass.initial;
  report('synthetic cell, drift of the mass', drift < 1e-11, drift.toExponential(1));
  report(
    'synthetic cell, inside',
    cell.warnings[0].includes('the value 1,'),
    cell.warnings.join('\n       '),
  );
});

attempt('HeLa', () => {
  const hela = { files: 'cells-hela/*.tif' };
  const nucleus = run({
    mesh: { size: 2 },
    geometry: { snapshots: { ...hela, label: 1 } },
    time: { steps: 11 },
  });
  compare('HeLa label 1, frame 0', nucleus.volumes[0], 655, 0.03);
  compare('HeLa label 1, frame 11', nucleus.volumes[11], 796, 0.03);
  const all = run({
    mesh: { size: 2 },
    geometry: { snapshots: hela },
    fields: { u: { initial: 1, diffusivity: 100 } },
    time: { steps: 44 },
  });
  const { initial, final } = all.fields.u.mass;
  const lost = all.warnings.reduce(
    (sum, warning) => sum + Number(/\(u: (\S+)\) is lost/.exec(warning)?.[1] ?? 0),
    0,
  );
  compare('HeLa, final mass and that reported lost', final + lost, Number(initial.toPrecision(7)), 1e-4);
  console.log(
    `HeLa took ${all.seconds.total.toFixed(1)} s; u ends between ${all.fields.u.min} and ${all.fields.u.max}.`,
  );
  for (const warning of all.warnings) console.log(`       ${warning}`);
});

console.log(`samples: ${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
