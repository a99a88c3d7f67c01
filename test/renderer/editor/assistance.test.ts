import { CompletionContext } from '@codemirror/autocomplete';
import { EditorState } from '@codemirror/state';
import { expect, test } from 'vitest';
import { constantOf } from '../../../src/renderer/editor/formula/vocabulary.ts';
import { completeCase, explainAt } from '../../../src/renderer/editor/text/assistance.ts';

const HEAD = 'define: {R: 0.5, D: 2*R}\nmesh:\n  box: {min: [0, 0], max: [1, 1]}\n';

/** The cursor is at the bar. */
function suggested(rest: string, explicit = false) {
  const text = HEAD + rest;
  const state = EditorState.create({ doc: text.replace('|', '') });
  return (
    completeCase(new CompletionContext(state, text.indexOf('|'), explicit))?.options.map(
      ({ label }) => label,
    ) ?? []
  );
}

test.each([
  ['  s|\n', ['file', 'size', 'refine']],
  ['time: {end: 1, s|}', ['start', 'steps', 'scheme']],
  ['time:\n  scheme: |\n', ['euler', 'bdf2', 'bdf3']],
  ['method: {streamline: t|}', ['true', 'false']],
  ['fields:\n  u:\n    walls:\n      - type: flux\n      - t|\n', ['type', 'value', 'coefficient', 'where']],
  ['fields:\n  u:\n    walls:\n      type: flux\n      v|\ntime: {}', ['value', 'coefficient', 'where']],
  ['fields:\n  sugar:\n    source: 2*su|', ['sugar']],
  ['fields:\n  sugar:\n    initial: 2*su|', []],
  ['velocity: [1, "r*hy|"]', ['hypot']],
  ['  size: r|', ['R']],
  ['  size: 1e|', []],
  ['  size: R|', []],
  ['  size: 1 # s|', []],
  ['name: s|', []],
  ['fields:\n  s|', []],
  ['time:\n  scheme: bdf2|', []],
])('after %j it suggests %j', (rest, labels) => expect(suggested(rest)).toEqual(labels));

test('it offers only the variables that a key may depend on', () => {
  const variables = (rest: string) => suggested(rest, true).filter((label) => /^[xyzt]$/.test(label));
  expect(['velocity: [|, 0]', 'probes: {a: [|, 0]}', '  size: |'].map(variables)).toEqual([
    ['x', 'y', 't'],
    ['t'],
    [],
  ]);
});

test('keys are explained with their default, and defined names with their value', () => {
  const text = `${HEAD}  size: D/10\n  refine: 1\n  sise: 1`;
  const body = (word: string) => explainAt(text, text.indexOf(word))?.body;
  expect(body('refine')).toMatch(/halved\. Default: 0\.$/);
  expect(body('D/10')).toBe('= 2*R = 1');
  expect(body('sise')).toBeUndefined();
});

test('only a formula of constants has a value', () => {
  const data = { define: { a: 'b + 1', b: 2, loop: 'loop', r: 'x' } };
  const values = ['a^2', 'loop', 'r', '1/0', '2*', 'constructor'].map((formula) => constantOf(formula, data));
  expect(values).toEqual([9, undefined, undefined, undefined, undefined, undefined]);
});
