import {
  existsSync,
  mkdirSync,
  promises,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { basename, join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { exportCase } from '../../src/engine/export/case.ts';
import { exportCsv } from '../../src/engine/export/csv.ts';
import { exportVtk } from '../../src/engine/export/vtk.ts';
import { NO_RESULTS } from '../../src/model/results.ts';
import { packFrame, packMesh } from '../../src/store/packing.ts';
import { frameAt, MESH, NEW_RUN, openProject, recordAt } from '../store/samples.ts';
import { integrate, readVtu } from '../support/readVtu.ts';
import { scratchFolder } from '../support/scratch.ts';

/** One triangle of area 4, of which the corner of area 1 is inside. The field is called like one of our arrays. */
async function storedRun(run = {}) {
  const project = openProject();
  project.runs.add({ ...NEW_RUN, name: '../Zürich <1>', ...run });
  const fields = { levelSet: Float64Array.of(3, 3, 3) };
  const frame = await packFrame({
    ...frameAt(0),
    geometryOrder: 1,
    levelSet: Float64Array.of(-1, 1, 1),
    fields,
  });
  const steps = [0, 1].map((step) => ({ record: recordAt(step), frame }));
  project.steps.append(1, { mesh: await packMesh(MESH), steps, results: NO_RESULTS });
  return { project, folder: scratchFolder() };
}

const text = (...path) => readFileSync(join(...path), 'utf8');

test('the domain is cut sharply, and the active mesh has its level set and classes', async () => {
  const { project, folder } = await storedRun();
  await exportVtk(project, 1, folder, { activeMesh: true });
  expect(text(folder, 'zurich-1-run1.pvd')).toContain(
    'timestep="0.3333333333333333" part="0" file="zurich-1-run1_0001.vtu"',
  );
  const domain = readVtu(text(folder, 'zurich-1-run1_0001.vtu'));
  expect(integrate(domain, domain.levelSet)).toBeCloseTo(3, 14);
  const active = readVtu(text(folder, 'zurich-1-run1-active_0001.vtu'));
  expect(integrate(active, active.levelSet)).toBeCloseTo(12, 14);
  expect([[...active.levelSet_].sort(), [...active.elementClass], [...active.strip]]).toEqual([
    [-1, 1, 1],
    [1],
    [1],
  ]);
});

test("a VTK export replaces its own files, and steps aside for another's", async () => {
  const { project, folder } = await storedRun();
  writeFileSync(join(folder, 'zurich-1-run1_0001.vtu'), 'mine');
  await exportVtk(project, 1, folder);
  const { collections } = await exportVtk(project, 1, folder);
  expect(collections.map((path) => basename(path))).toEqual(['zurich-1-run1-2.pvd']);
  expect(readdirSync(folder)).toHaveLength(4);
  expect(text(folder, 'zurich-1-run1_0001.vtu')).toBe('mine');
});

test('an export that is stopped leaves no collection', async () => {
  const { project, folder } = await storedRun();
  const stop = new AbortController();
  const onProgress = (done) => done === 1 && stop.abort(new Error('stopped'));
  await expect(exportVtk(project, 1, folder, { signal: stop.signal, onProgress })).rejects.toThrow('stopped');
  expect(readdirSync(folder)).toEqual(['zurich-1-run1_0000.vtu']);
});

/** Every frame that a collection names must be there, and whole. Gives how many they name. */
function framesNamedIn(folder) {
  const collections = readdirSync(folder).filter((name) => name.endsWith('.pvd'));
  const frames = collections.flatMap((name) => [...text(folder, name).matchAll(/file="(.*?)"/g)]);
  for (const name of [...collections, ...frames.map(([, file]) => file)])
    expect(text(folder, name)).toMatch(/<\/VTKFile>\n$/);
  return frames.length;
}

test.each([
  ['an empty folder', 0],
  ['an earlier export of fewer frames', 4],
])(
  'wherever an export into %s is killed or fills the disk, no collection lacks a frame',
  async (_, earlier) => {
    const { project, folder } = await storedRun();
    const exportRun = () => exportVtk(project, 1, folder, { activeMesh: true });
    if (earlier) await exportRun();
    const steps = [{ record: recordAt(2), frame: await packFrame(frameAt(2)) }];
    project.steps.append(1, { steps, results: NO_RESULTS });

    const { writeFile } = promises;
    let filesLeft = 0;
    const spy = vi.spyOn(promises, 'writeFile').mockImplementation(async (path, content, options) => {
      if (filesLeft-- > 0) return writeFile(path, content, options);
      await writeFile(path, [content].flat().join('').slice(0, -20), options);
      // The folder is now as a kill would leave it.
      expect(framesNamedIn(folder)).toBeGreaterThanOrEqual(earlier);
      throw Object.assign(new Error('no space left on device'), { code: 'ENOSPC' });
    });
    syncBuiltinESMExports();
    onTestFinished(() => {
      spy.mockRestore();
      syncBuiltinESMExports();
    });

    // Three frames and a collection, for each of two series.
    for (let room = 0; room < 8; room++) {
      filesLeft = room;
      await expect(exportRun()).rejects.toThrow(/\.(vtu|pvd): The disk is full/);
      expect(framesNamedIn(folder)).toBeGreaterThanOrEqual(earlier);
      expect(readdirSync(folder).filter((name) => name.startsWith('.'))).toEqual([]);
    }
    filesLeft = 8;
    await exportRun();
    expect(framesNamedIn(folder)).toBe(6);
  },
);

test('a VTK export steps aside for a link, and for the same run number of another project', async () => {
  const [{ project, folder }, other] = [await storedRun(), await storedRun({ caseText: 'name: other' })];
  await exportVtk(other.project, 1, folder);
  symlinkSync(join(other.folder, 'target'), join(folder, 'zurich-1-run1-2_0000.vtu'));
  expect((await exportVtk(project, 1, folder)).collections).toEqual([join(folder, 'zurich-1-run1-3.pvd')]);
  expect(existsSync(join(other.folder, 'target'))).toBe(false);
});

test('a CSV export replaces another file only on request, and never a project', async () => {
  const { project, folder } = await storedRun();
  const path = join(folder, 'a.csv');
  const mine = 'step,time,volume,my pressure\n';
  writeFileSync(path, mine);
  await expect(exportCsv(project, 1, path)).rejects.toThrow(/holds something else/);
  expect(text(path)).toBe(mine);
  await exportCsv(project, 1, path, { overwrite: true });
  expect((await exportCsv(project, 1, path)).rows).toBe(2);
  await expect(exportCsv(project, 1, project.path, { overwrite: true })).rejects.toThrow(/is a project/);
});

test.each([
  ['meshes/a.msh', 'meshes/a.msh', 'meshes/a.msh'],
  ['../a.msh', 'input-1-a.msh', '"input-1-a.msh"'],
  ['.hidden/A B.msh', 'input-1-a-b.msh', '"input-1-a-b.msh"'],
  ['/somewhere/a.vol.gz', 'input-1-a.vol.gz', '"input-1-a.vol.gz"'],
  ['bin/start.sh', 'input-1-start-sh.dat', '"input-1-start-sh.dat"'],
  ['test.stillmesh-journal', 'input-1-test-stillmesh-journal.dat', '"input-1-test-stillmesh-journal.dat"'],
])('the input file %s is exported as %s', async (name, exported, written) => {
  const caseText = (file) => `name: ${name}\nmesh: {file: ${file}} # kept\n`;
  const stored = await storedRun({ caseText: caseText(name), files: new Map([[name, Buffer.from('mesh')]]) });
  const folder = join(stored.folder, 'out');
  await exportCase(stored.project, 1, join(folder, 'case.yaml'));
  expect([text(folder, 'case.yaml'), text(folder, exported)]).toEqual([caseText(written), 'mesh']);
  expect(readdirSync(stored.folder)).toEqual(['out']);
});

test('a case export replaces neither a longer case nor a different input file', async () => {
  const { project, folder } = await storedRun({ files: new Map([['a.msh', Buffer.from('mesh')]]) });
  writeFileSync(join(folder, 'case.yaml'), `${NEW_RUN.caseText}more: 1`);
  await expect(exportCase(project, 1, join(folder, 'case.yaml'))).rejects.toThrow(/something else/);
  mkdirSync(join(folder, 'b'));
  writeFileSync(join(folder, 'b', 'a.msh'), 'mesh, changed');
  await expect(exportCase(project, 1, join(folder, 'b', 'case.yaml'), { overwrite: true })).rejects.toThrow(
    /differs/,
  );
  expect(readdirSync(join(folder, 'b'))).toEqual(['a.msh']);
});

const filesOf = (...names) => new Map(names.map((name) => [name, Buffer.from(name)]));

test.each([
  ['a.png', './a.png'],
  ['a.png', 'A.png'],
  ['a.png', 'a.png/b.png'],
  ['../a.png', 'input-1-a.png'],
])('the input files %s and %s each keep their content', async (...names) => {
  const caseText = JSON.stringify({ geometry: { snapshots: { files: names } } });
  const { project, folder } = await storedRun({ caseText, files: filesOf(...names) });
  await exportCase(project, 1, join(folder, 'case.json'));
  const { files } = JSON.parse(text(folder, 'case.json')).geometry.snapshots;
  expect(files.map((name) => text(folder, name))).toEqual(names);
  expect(new Set(files.map((name) => name.toLowerCase())).size).toBe(2);
});

test('an exported case names no file but those beside it', async () => {
  const aliased = await storedRun({
    caseText: 'name: &a ../a.msh\nmesh: {file: *a}',
    files: filesOf('../a.msh'),
  });
  await exportCase(aliased.project, 1, join(aliased.folder, 'case.yaml'));
  expect(text(aliased.folder, 'case.yaml')).toBe('name: &a ../a.msh\nmesh: {file: "input-1-a.msh"}');

  const { project, folder } = await storedRun({ caseText: 'mesh: {file: ../private.msh}' });
  await expect(exportCase(project, 1, join(folder, 'case.yaml'))).rejects.toThrow(/names "..\/private.msh"/);
  expect(readdirSync(folder)).toEqual([]);
});

test('input files are not written through a link', async () => {
  const { project, folder } = await storedRun({ files: filesOf('meshes/new/a.msh') });
  const elsewhere = scratchFolder();
  symlinkSync(elsewhere, join(folder, 'meshes'));
  await expect(exportCase(project, 1, join(folder, 'case.yaml'))).rejects.toThrow(/meshes: This is a link/);
  expect(readdirSync(elsewhere)).toEqual([]);
});
