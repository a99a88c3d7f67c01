// Projects whose pages are intact, but whose contents make no sense.
import { deflateSync } from 'node:zlib';
import Database from 'better-sqlite3';
import { expect, test } from 'vitest';
import { parseCase, simulate } from '../../src/index.ts';
import { InputError } from '../../src/model/errors.ts';
import { addStep, NO_RESULTS } from '../../src/model/results.ts';
import { encodeBytes, encodeFloats, encodeIndices } from '../../src/store/arrays.ts';
import { packFrame, packMesh, unpackFrame, unpackMesh } from '../../src/store/packing.ts';
import { checkedDetails } from '../../src/store/stored.ts';
import { DISC } from '../support/cases.ts';
import { frameAt, MESH, NEW_RUN, openProject, storeRun } from './samples.ts';

async function filledProject() {
  const project = openProject();
  const files = new Map([['a.msh', Buffer.from('mesh')]]);
  const runId = await storeRun(project, { files });
  project.probes.add(runId, [0, 0], []);
  const cells = [0, 1].map((space) => ({ variant: 0, space, time: 0, runId }));
  const study = {
    name: 'a',
    meaning: 'a',
    fields: [{ name: 'u', hasExact: false }],
    source: { text: '', files },
  };
  project.studies.open({ ...study, plan: { space: [0, 1] }, cells });
  return project;
}

function readAll({ runs, steps, studies, probes }) {
  for (const { id } of runs.list()) {
    for (const { step } of runs.details(id).frames) steps.frame(id, step);
    runs.files(id);
    steps.series(id);
    probes.list(id);
  }
  for (const { id } of studies.list()) studies.source(id);
}

function change(path, sql, ...values) {
  const database = new Database(path);
  database.pragma('foreign_keys = OFF');
  database.prepare(sql).run(...values);
  database.close();
}

const BOMB = deflateSync(Buffer.alloc(2 ** 22));

test.each([
  [`UPDATE runs SET results = '{'`, /runs.results/],
  [`UPDATE runs SET results = 'null'`, /runs.results/],
  [`UPDATE runs SET results = json_set(results, '$.fields.u', 1)`, /runs.results/],
  [`UPDATE runs SET field_names = '"u"'`, /runs.field_names/],
  [`UPDATE runs SET status = 'constructor'`, /status/],
  [`UPDATE runs SET planned_steps = -1`, /number of steps/],
  [`UPDATE runs SET dimension = 3`, /dimension/],
  [`UPDATE runs SET mesh_hash = 'other'`, /mesh of a run is missing/],
  [`UPDATE meshes SET bounds = '{"min": [0, 0], "max": [1e999, 1]}'`, /meshes.bounds/],
  [`UPDATE meshes SET points = ?`, /match its hash/, encodeFloats(Float64Array.of(0, 0, 1, 0, 0, 1))],
  [`UPDATE steps SET time = 1e999`, /impossible step or time/],
  [`UPDATE steps SET record = json_set(record, '$.volume', '=1+1')`, /steps.record/],
  [`UPDATE steps SET record = json_remove(record, '$.fields.u') WHERE step = 1`, /do not fit together/],
  [`DELETE FROM steps WHERE step = 1`, /do not fit together/],
  [`UPDATE frames SET element_order = 1000`, /impossible time or order/],
  [`UPDATE frames SET element_order = 2`, /lacks a value/],
  [`UPDATE frames SET cells = ?`, /do not fit its mesh/, encodeIndices(Int32Array.of(1), 1)],
  [`UPDATE frames SET cells = ?`, /do not fit its mesh/, encodeIndices(Int32Array.of(-1), 1)],
  [`UPDATE frames SET cell_classes = ?`, /unknown class/, encodeBytes(Uint8Array.of(3))],
  [`UPDATE frames SET cell_classes = ?`, /one class for each/, encodeBytes(Uint8Array.of())],
  [`UPDATE frames SET level_set = ?`, /lacks a value/, encodeFloats(Float64Array.of(1, NaN, 1))],
  [`UPDATE frame_fields SET data = ?`, /lacks a value/, encodeFloats(Float64Array.of(1, 1))],
  [`UPDATE frames SET cells = ?`, /too long/, BOMB],
  [`UPDATE frames SET cell_classes = ?`, /too long/, BOMB],
  [`UPDATE frame_fields SET data = ?`, /too long/, BOMB],
  [`UPDATE files SET data = ?`, /too long/, BOMB],
  [`UPDATE files SET data = ?`, /match its hash/, deflateSync('else')],
  [`DELETE FROM files`, /input file is missing/],
  [`UPDATE run_probes SET position = '[1]'`, /run_probes.position/],
  [`UPDATE studies SET plan = '{"space": [0, 1e9]}'`, /studies.plan/],
  [`UPDATE studies SET plan = '{"space": [0, 2]}'`, /do not fit its plan/],
  [`UPDATE studies SET plan = '{}'`, /do not fit its plan/],
  [`UPDATE studies SET fields = '[1]'`, /studies.fields/],
  [`UPDATE studies SET overrides = '{"path": "a"}'`, /studies.overrides/],
  [`UPDATE study_cells SET differences = '{"u": 1}'`, /study_cells.differences/],
])('%s is reported as damage: %s', async (sql, detail, ...values) => {
  const { path } = await filledProject();
  change(path, sql, ...(await Promise.all(values)));
  const read = () => readAll(openProject(path));
  expect(read).toThrow(InputError);
  expect(read).toThrow(new RegExp(`test.stillmesh: The project file is damaged \\(.*${detail.source}`));
});

test('stored results cannot stand in for the id or the status of their run', async () => {
  const project = await filledProject();
  change(project.path, `UPDATE runs SET results = json_set(results, '$.id', '/../a', '$.status', 'running')`);
  expect(project.runs.list()).toMatchObject([{ id: 1, status: 'done' }]);
  expect(() => readAll(project)).not.toThrow();
});

test('text in a column of numbers, which opening a large file does not find, is damage', async () => {
  const details = (await filledProject()).runs.details(1);
  for (const frame of [
    { step: '/../a', time: 0 },
    { step: 0, time: '"/>' },
  ])
    expect(() => checkedDetails({ ...details, frames: [frame] })).toThrow(/damaged/);
});

test.each([
  [{ dimension: 1 }, /neither 2D nor 3D/],
  [{ points: Float64Array.of(0, 0, 1, 0, 0, Infinity) }, /broken points/],
  [{ cellToVertices: Int32Array.of(0, 1, 2, 0) }, /broken points or cells/],
  [{ cellToVertices: Int32Array.of(0, 1, 3) }, /vertex that its mesh lacks/],
  [{ cellToVertices: Int32Array.of(0, 1, 0) }, /vertex twice/],
])('a broken mesh is damage even with the right hash: %#', async (fault, detail) => {
  const packed = await packMesh({ ...MESH, ...fault });
  expect(() => unpackMesh(packed)).toThrow(detail);
});

test('a frame without active cells is no damage', async () => {
  const [cells, cellClasses, levelSet] = [Int32Array.of(), Uint8Array.of(), Float64Array.of()];
  const frame = { ...frameAt(0), cells, cellClasses, levelSet, fields: { u: levelSet } };
  expect(unpackFrame({ ...(await packFrame(frame)), time: 0 }, 0, MESH)).toEqual(frame);
});

const SOLID = ['mesh={box: {min: [-1, -1, -1], max: [1, 1, 1]}, size: 0.7}', 'velocity=[1, 0, 0]'];

test.each([
  [2, 3, []],
  [3, 1, []],
  [3, 2, SOLID],
])('what the solver gives at orders %i and %i comes back whole: %#', async (order, geometryOrder, more) => {
  const overrides = [
    `method={order: ${order}, geometryOrder: ${geometryOrder}, conditionNumber: ${more.length === 0}}`,
    'fields={constructor: {exact: 1 + x*t}}',
    `probes.constructor=[${more.length > 0 ? '0, ' : ''}0.9, 0.9]`,
    ...more,
  ];
  const [step] = simulate(parseCase(DISC, { overrides }));
  const { runs, steps } = openProject();
  const { id } = runs.add({ ...NEW_RUN, dimension: step.mesh.dimension });
  const results = addStep(NO_RESULTS, step);
  const stored = [{ record: step.record, frame: await packFrame(step.frame()) }];
  steps.append(id, { mesh: await packMesh(step.mesh), steps: stored, results });
  expect(steps.frame(id, 0)).toEqual({ mesh: step.mesh, frame: step.frame() });
  expect(JSON.stringify(steps.series(id))).toBe(JSON.stringify([step.record]));
  expect(runs.details(id).summary).toMatchObject(results);
});
