import { mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { chooseRoot, startFolder } from '../../../src/cli/hosts/root.ts';
import { temporaryFolder } from '../../support/command.ts';

const top = temporaryFolder();
const [work, other] = [join(top, 'work'), join(top, 'work-2')];
mkdirSync(work);
mkdirSync(other);
symlinkSync(other, join(work, 'link'));
afterAll(() => rmSync(top, { recursive: true }));

test.each([
  ['a.stillmesh', work],
  ['..odd/a.stillmesh', work],
  ['../work-2/a.stillmesh', top],
  ['link/a.stillmesh', top],
])('the working folder is widened only as far as %s needs', (project, root) => {
  expect(chooseRoot(work, project)).toBe(root);
  expect(startFolder(work, root)).toBe(work);
});

test('it is never widened to the whole disk', () => {
  expect(chooseRoot('/stillmesh-nowhere', join(other, 'a.stillmesh'))).toBe(other);
  expect(startFolder('/stillmesh-nowhere', other)).toBe(other);
});

test('a given root is kept, and must exist and hold the project', () => {
  expect(chooseRoot(work, 'a.stillmesh', '..')).toBe(top);
  expect(() => chooseRoot(work, 'a.stillmesh', other)).toThrow(/lies outside/);
  expect(() => chooseRoot(work, 'a.stillmesh', 'missing')).toThrow(/not a folder/);
});
