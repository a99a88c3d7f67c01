import { isAlias } from 'yaml';
import { describe, expect, it } from 'vitest';
import { readData } from '../../../src/model/case/edit.ts';
import { buildProblem, parseCase } from '../../../src/model/case/index.ts';
import { outlineOf } from '../../../src/model/case/yaml.ts';
import { CASE, diagnosticsOf } from './support.ts';

const stepsOf = (text, options) => buildProblem(parseCase(text, options)).time.steps;

describe('a text that is read again', () => {
  it('is parsed once', () => {
    parseCase(CASE);
    expect(outlineOf(CASE)).toBe(outlineOf(CASE));
  });

  it('keeps no override', () => {
    expect(stepsOf(CASE)).toBe(4);
    expect(stepsOf(CASE, { overrides: ['time.steps=9'] })).toBe(9);
    expect(stepsOf(CASE)).toBe(4);
    expect(readData(CASE).time.steps).toBe(4);
  });

  it('has its split formulas reported each time', () => {
    const text = CASE.replace('[1, 0]', '[max(x, y), min(x, y)]');
    const first = diagnosticsOf(text);
    expect(first.map(({ fix }) => fix)).toEqual(['Quote it: "max(x, y)".', 'Quote it: "min(x, y)".']);
    expect(diagnosticsOf(text)).toEqual(first);
    expect(readData(text).velocity).toHaveLength(4);
  });

  it('has its faults placed in the file at hand', () => {
    const text = CASE.replace('steps: 4', 'steps: -4');
    for (const file of ['a.yaml', 'b.yaml'])
      expect(diagnosticsOf(text, { file })[0].place).toMatchObject({ file, line: 14 });
  });

  it('still shows its aliases in the outline', () => {
    const text = CASE.replace('[1, 0]', '[&speed 1, *speed]');
    expect(readData(text).velocity).toEqual([1, 1]);
    expect(isAlias(outlineOf(text).getIn(['velocity', 1], true))).toBe(true);
  });
});
