import { expect, test } from 'vitest';
import {
  deleteValue,
  insertValue,
  moveValue,
  readData,
  renameKey,
  setValue,
} from '../../../src/model/case/edit.ts';

const TEXT = `# Top
define:
  R:   0.5   # radius
  empty:
box: {min: [-1, -1], max: [1, 1]}

shapes:
  # first
  - type: circle # round
    radius: R
  - {type: box}
time: {end: 1}
`;

test.each([
  [(text) => setValue(text, ['define', 'R'], 'max(a, b)'), '0.5 ', 'max(a, b) '],
  [(text) => setValue(text, ['define', 'R'], '2'), '0.5 ', "'2' "],
  [(text) => setValue(text, ['define', 'empty'], 3), 'empty:', 'empty: 3'],
  [(text) => setValue(text, ['box', 'min', 1], 'max(a, b)'), '-1, -1', "-1, 'max(a, b)'"],
  [(text) => setValue(text, ['box', 'max'], [1, 2, 3]), '[1, 1]', '[1, 2, 3]'],
  [(text) => setValue(text, ['time', 'steps'], 4), 'end: 1', 'end: 1, steps: 4'],
  [(text) => setValue(text, ['method', 'order'], 2), '{end: 1}', '{end: 1}\nmethod: {order: 2}'],
  [(text) => setValue(text, ['shapes', 0], { type: 'circle', radius: 2 }), 'radius: R', 'radius: 2'],
  [
    (text) => insertValue(text, ['shapes', 0, 'motion', 'keyframes', 0], { t: 0 }),
    'radius: R',
    'radius: R\n    motion:\n      keyframes:\n        - {t: 0}',
  ],
  [(text) => insertValue(text, ['shapes', 1], { a: 1 }), 'radius: R', 'radius: R\n  - {a: 1}'],
  [(text) => insertValue(text, ['box', 'max', 0], 7), '[1, 1]', '[7, 1, 1]'],
  [(text) => deleteValue(text, ['define', 'R']), '  R:   0.5   # radius\n', ''],
  [(text) => deleteValue(text, ['shapes', 0, 'type']), 'type: circle # round\n    ', ''],
  [(text) => deleteValue(text, ['box', 'max']), ', max: [1, 1]', ''],
  [(text) => deleteValue(text, ['time', 'end']), '{end: 1}', '{}'],
  [(text) => deleteValue(text, ['time', 'constructor']), '', ''],
  [(text) => renameKey(text, ['define', 'R'], 'size'), 'R: ', 'size: '],
  [(text) => moveValue(text, ['shapes', 0], 1), /( {2}# first[^]*R\n)(.*\n)/, '$2$1'],
])('edit %# changes nothing else in the text', (change, from, to) => {
  const expected = TEXT.replace(from, to);
  expect(change(TEXT)).toBe(expected);
  expect(change(TEXT.replaceAll('\n', '\r\n'))).toBe(expected.replaceAll('\n', '\r\n'));
  for (const indent of [0, 2]) {
    const json = change(JSON.stringify(readData(TEXT), null, indent));
    expect(JSON.parse(json)).toEqual(readData(expected));
  }
});

test.each(['a: b', '- x', '#', 'true', '', ' x', "it's", 'two\nlines', '*a', '[1]', '-x^2', '.5', '...'])(
  'the text %j stays that text',
  (value) => {
    const text = setValue(setValue(TEXT, ['define', 'R'], value), ['time', 'end'], value);
    expect(readData(text)).toMatchObject({ define: { R: value }, time: { end: value } });
    expect(text).toContain('   # radius');
  },
);

test('a value that an alias shares changes in one place only', () => {
  const text = setValue('a: &p [1, 2] # kept\nb: *p\n', ['a', 0], 5);
  expect(readData(text)).toEqual({ a: [5, 2], b: [1, 2] });
  expect(text).toContain('# kept');
});

test('a list can be emptied and filled again', () => {
  const emptied = deleteValue(deleteValue(TEXT, ['shapes', 1]), ['shapes', 0]);
  expect(emptied).toContain('shapes: []\ntime');
  expect(insertValue(emptied, ['shapes', 0], { type: 'box' })).toContain('shapes:\n  - {type: box}\ntime');
});

test('broken text and a name that is taken are refused', () => {
  expect(() => setValue('a: [', ['a'], 1)).toThrow('cannot be read');
  expect(() => renameKey(TEXT, ['define', 'R'], 'empty')).toThrow('is taken');
});
