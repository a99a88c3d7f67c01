import { expect, test } from 'vitest';
import { NO_RESULTS } from '../../src/model/results.ts';
import { rowsOf } from '../../src/renderer/runs/rows.ts';

const at = (second: number) => new Date(1000 * second).toISOString();
const runs = ['Cell', 'Disc fine', 'Disc coarse', 'Drop'].map((name, index) => ({
  ...NO_RESULTS,
  id: 4 - index,
  name,
  status: 'done' as const,
  plannedSteps: 1,
  created: at(4 - index),
  studyId: name.startsWith('Disc') ? 1 : undefined,
}));
const study = {
  id: 1,
  name: 'Levels',
  created: at(2),
  status: 'done' as const,
  plan: {},
  fields: [],
  cells: [],
};
const keys = (open: number[], search = '') =>
  rowsOf(runs, [study], new Set(open), search).map(({ key }) => key);

test("a study's runs are folded under it, at its place in time", () => {
  expect(keys([])).toEqual(['run 4', 'study 1', 'run 1']);
  expect(keys([1])).toEqual(['run 4', 'study 1', 'run 3', 'run 2', 'run 1']);
});

test('a search looks at names and numbers, also inside studies', () => {
  expect(keys([], 'FINE disc')).toEqual(['study 1', 'run 3']);
  expect(keys([], '#4')).toEqual(['run 4']);
  expect(keys([], 'level')).toEqual(['study 1']);
  expect(keys([], '(')).toEqual([]);
});
