import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readInputFiles } from '../../src/engine/caseSource.ts';
import { decodeInputs } from '../../src/engine/decodeInputs.ts';
import { exportCase } from '../../src/engine/export/case.ts';
import { loadCase } from '../../src/engine/loadCase.ts';
import { readDesign } from '../../src/model/case/design.ts';
import { parseCase } from '../../src/model/case/index.ts';
import { needsOf } from '../../src/model/case/needs.ts';
import { levelSetOf } from '../model/sampled/support.ts';
import { NEW_RUN, openProject } from '../store/samples.ts';
import { scratchFolder } from '../support/scratch.ts';
import { startEngine } from './start.ts';

const MASKS = new URL('../../examples/crawling-cell/', import.meta.url);
const mask = (number) => readFileSync(new URL(`mask${number}.png`, MASKS));
const filmCase = (files) => `mesh: {size: 8}
geometry:
  snapshots:
    files: ${files}
fields: {u: {initial: 1, diffusivity: 100}}
time: {steps: 4}
`;

function loadFrom(path) {
  const parsed = parseCase(readFileSync(path, 'utf8'));
  return decodeInputs(needsOf(parsed.text), readInputFiles(path, parsed.inputFiles));
}

test('an imported case keeps the files of its pattern, and runs without the originals', async () => {
  const { call, folder, reaches, summary } = startEngine();
  cpSync(MASKS, join(folder, 'masks'), { recursive: true });
  mkdirSync(join(folder, 'masks', 'mask1x.png'));
  writeFileSync(join(folder, 'case.yaml'), filmCase('m*s/mask1?.png'));
  const { id, files } = await call('cases.import', { path: 'case.yaml' });
  expect(files.map(({ name }) => name)).toEqual(
    [10, 11, 12, 13, 14, 15, 16].map((n) => `masks/mask${n}.png`),
  );
  rmSync(join(folder, 'masks'), { recursive: true });
  const run = await call('runs.start', { caseId: id });
  await reaches(run.id, 'done');
  expect(await summary(run.id)).toMatchObject({
    form: 'conservative',
    warnings: expect.arrayContaining([expect.stringContaining('the value 255')]),
  });
});

test('an example comes with its files, from which a page can draw it', async () => {
  const { call } = startEngine();
  const { id, text } = await call('cases.fromExample', { id: 'crawling-cell' });
  const { snapshots, time, mesh } = readDesign(text, await call('cases.inputs', { id, text }));
  expect(snapshots.film.pictures.map(({ file }) => file)).toEqual(
    Array.from({ length: 16 }, (_, i) => `crawling-cell/mask${i + 1}.png`),
  );
  expect([time.end, mesh.max]).toEqual([30, [80, 48]]);
  expect(await call('cases.check', { id, text })).toMatchObject({
    diagnostics: [],
    estimate: { warnings: [] },
  });
});

test.each([
  '../m/*.png',
  '["../m/1.png", ../m/?0.png]',
  '\n      - ../m/?0.png # the last two\n      - ../m/1.png',
])('a case whose files are %j is exported with its frames in order', async (written) => {
  const [project, folder, caseText] = [openProject(), scratchFolder(), filmCase(written)];
  const files = new Map([1, 10, 20].map((n) => [`../m/${n}.png`, mask(Math.min(n, 16))]));
  project.runs.add({ ...NEW_RUN, caseText, files });
  await exportCase(project, 1, join(folder, 'case.yaml'));
  expect(
    [...loadFrom(join(folder, 'case.yaml')).images.values()].map(({ frames }) =>
      Buffer.from(frames[0][0]).toString('hex'),
    ),
  ).toEqual(
    [...decodeInputs(needsOf(caseText), files).images.values()].map(({ frames }) =>
      Buffer.from(frames[0][0]).toString('hex'),
    ),
  );
});

test('a case that mirrors a file forgets a frame that is gone from the disk', () => {
  const { cases } = openProject();
  const mirror = (...numbers) =>
    cases.mirror('case.yaml', {
      name: 'a',
      text: filmCase('"*.png"'),
      files: new Map(numbers.map((n) => [`${n}.png`, mask(n)])),
    });
  mirror(1, 2, 3);
  expect([...cases.files(mirror(1, 3)).keys()]).toEqual(['1.png', '3.png']);
});

test('a file is read again only if its content changes', () => {
  const read = (number) =>
    decodeInputs(needsOf(filmCase('a.png')), new Map([['a.png', mask(number)]])).images.get('a.png');
  const first = read(1);
  expect(read(1) === first).toBe(true);
  expect(read(2) === first).toBe(false);
});

test('a solid from a file follows a table from a file', () => {
  const corners = ['0 0 0', '1 0 0', '0 1 0', '0 0 1'];
  const facets = ['021', '013', '032', '123'].map(
    (facet) =>
      `facet normal 0 0 0\nouter loop\n${[...facet].map((i) => `vertex ${corners[i]}\n`).join('')}endloop\nendfacet\n`,
  );
  const parsed = parseCase(`mesh: {box: {min: [-1, -1, -1], max: [2, 2, 2]}, size: 0.5}
geometry: {shapes: [{type: stl, file: a.stl, motion: {table: a.csv, interpolation: linear}}]}
fields: {u: {initial: 1}}
time: {end: 2, steps: 4}`);
  const files = new Map([
    ['a.stl', Buffer.from(`solid a\n${facets.join('')}endsolid a\n`)],
    ['a.csv', Buffer.from('t,z\n0,0\n2,1\n')],
  ]);
  expect(parsed.inputFiles).toEqual([...files.keys()]);
  expect(levelSetOf(loadCase(parsed, files).problem)(1, [0.2, 0.2, 0.6])[0]).toBeCloseTo(-0.1, 12);
});
