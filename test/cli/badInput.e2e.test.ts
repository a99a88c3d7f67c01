import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { DISC, FAILS_LATER, onMeshFile } from '../support/cases.ts';
import { terminal } from './terminal.ts';

function expectRefusal({ status, stdout, stderr }, message) {
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/\n\s+at |unexpected error/);
  expect(status).toBe(2);
  const { error, diagnostics } = JSON.parse(stdout);
  expect(error).toMatch(message);
  expect(diagnostics[0]).toMatchObject({
    cause: expect.stringMatching(/\w/),
    fix: expect.stringMatching(/\w/),
  });
}

test.each([
  ['a misspelt key', DISC.replace('diffusivity', 'difusivity'), /case\.yaml:10.*difusivity.*diffusivity/],
  ['an unknown name', DISC.replace('2 + x', '2 + radius'), /case\.yaml:11.*radius/],
  ['a vector of the wrong length', DISC.replace('[1, 0]', '[1, 0, 0]'), /case\.yaml:7.*velocity.*(2|two)/],
  ['a formula split at its comma', DISC.replace('[1, 0]', '[max(1, t), 0]'), /case\.yaml:7.*comma.*quot/i],
  ['an empty domain', DISC.replace('- 0.5', '+ 0.5'), /case\.yaml:6.*empty/],
  ['a number that is not finite', DISC.replace('end: 0.2', 'end: .inf'), /case\.yaml:12.*finite/],
  ['a missing input file', onMeshFile('absent.msh'), /case\.yaml:3.*absent\.msh/],
])('%s is refused with its place, and leaves nothing behind', async (_, text, message) => {
  const { stillmesh, folder } = terminal({ 'case.yaml': text });
  expectRefusal(await stillmesh('run', 'case.yaml', '--vtk', 'out', '--json'), message);
  expect(readdirSync(folder)).toEqual(['case.yaml']);
});

test('a value that is not finite within a step fails the run, which keeps its earlier steps', async () => {
  const { stillmesh, json } = terminal({ 'case.yaml': FAILS_LATER });
  expectRefusal(await stillmesh('run', 'case.yaml', '--json'), /case\.yaml:12.*source.*t = 0\.075/);
  expect(await json('runs')).toMatchObject([{ status: 'failed', steps: 2 }]);
  expect((await json('export', '1', '--vtk', 'out')).vtk.frames).toBe(3);
});

test.each([
  ['run absent.yaml', /absent\.yaml: There is no such file/],
  ['check .', /is a folder/],
  ['run case.yaml --vtx out', /Unknown option '--vtx'\. Did you mean --vtk\? See stillmesh run --help/],
  ['run case.yaml --threads 0', /whole number from 1/],
  ['run case.yaml --set mesh.refien=2', /refien.*refine/],
  ['run case.yaml --vtk case.yaml', /A file stands where a folder is needed/],
  ['run case.yaml --project case.yaml', /not a Stillmesh project/],
  ['show one', /whole number/],
  ['export 1', /Add --vtk DIR/],
])('stillmesh %s is refused', async (line, message) => {
  const { stillmesh, folder } = terminal({ 'case.yaml': DISC });
  expectRefusal(await stillmesh(...line.split(' '), '--json'), message);
  expect([readdirSync(folder), readFileSync(join(folder, 'case.yaml'), 'utf8')]).toEqual([
    ['case.yaml'],
    DISC,
  ]);
});
