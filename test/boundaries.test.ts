import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import { ROOT } from './support/command.ts';

const eslint = new ESLint({ cwd: ROOT });

test.each([
  ['src/model/a.ts', '../solver/index.ts', false],
  ['src/solver/fem/a.ts', 'node:fs', false],
  ['src/solver/fem/a.ts', 'fs', false],
  ['src/solver/fem/a.ts', '../../model/run.ts', true],
  ['src/renderer/viewer/a.ts', '../../solver/grid/index.ts', true],
  ['src/renderer/viewer/a.ts', '../../solver/fem/measure.ts', false],
  ['src/renderer/a.ts', 'electron', false],
  ['src/cli/a.ts', 'electron', false],
  ['src/cli/a.ts', '../store/project.ts', false],
])('%s may import %s: %s', async (filePath, specifier, allowed) => {
  const [{ messages }] = await eslint.lintText(`export * from '${specifier}';`, { filePath });
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(allowed ? [] : ['stillmesh/boundaries']);
});
