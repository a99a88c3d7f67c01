import { execFileSync } from 'node:child_process';
import { expect, test, vi } from 'vitest';
import { Program } from '../../../src/model/formula/compiled/program.ts';
import { POINTS_BEFORE_COMPILING } from '../../../src/model/formula/runner.ts';
import { spread } from './arguments.ts';
import { evaluatorOf } from './support.ts';

const MANY = Float64Array.from(spread(POINTS_BEFORE_COMPILING + 1, 0.1, 3));

function compiledEvaluatorOf(texts: string[]) {
  const evaluator = evaluatorOf(texts, ['x']);
  evaluator.evaluateRaw(1, [MANY], MANY.length);
  return evaluator;
}

test('compiles once, and only what is used much', () => {
  const compile = vi.spyOn(Program, 'compile');
  const evaluator = evaluatorOf(['sin(x)'], ['x']);
  evaluator.evaluate(0, [MANY], 100);
  expect(compile).not.toHaveBeenCalled();
  for (const time of [1, 2]) evaluator.evaluate(time, [MANY], MANY.length);
  expect(compile).toHaveBeenCalledTimes(1);
  compile.mockRestore();
});

test('a value depends neither on its neighbours nor on earlier calls', () => {
  const texts = ['sin(x)/x*exp(-x^2) + cos(x*t)', 'ln(1 + x^2)*atan2(x, t)'];
  const points = [0, ...spread(40, -5, 5)];
  const alone = points.map((x) =>
    evaluatorOf(texts, ['x'])
      .evaluate(0.7, [Float64Array.of(x)], 1)
      .map(([value]) => value),
  );
  const evaluator = compiledEvaluatorOf(texts);
  for (const before of [[], [1], [1e12, 2, 3]]) {
    const batch = Float64Array.from([...before, ...points]);
    const outputs = evaluator.evaluate(0.7, [batch], batch.length);
    expect(points.map((_, i) => outputs.map((values) => values[before.length + i]))).toEqual(alone);
  }
});

test('compiled formulas take limits and report faults', () => {
  const evaluator = compiledEvaluatorOf(['sin(x)/x', 'sqrt(x + 1)']);
  expect(evaluator.evaluate(0, [Float64Array.of(1, 0)], 2)[0][1]).toBeCloseTo(1, 9);
  expect(() => evaluator.evaluate(0, [Float64Array.of(1, -2)], 2)).toThrow('has no value at x = -2');
});

test.each(['sin', 'cos', 'exp', 'ln'])('%s is one function of constants, of time and of space', (name) => {
  for (const value of spread(30, 0.1, 9)) {
    const evaluator = evaluatorOf([`${name}(x) - ${name}(${value})`, `${name}(x) - ${name}(t)`], ['x']);
    const outputs = evaluator.evaluate(value, [MANY.map(() => value)], MANY.length);
    expect(outputs.map(([difference]) => difference)).toEqual([0, 0]);
  }
});

test('an output of time alone follows the time and the count, after a limit too', () => {
  const evaluator = evaluatorOf(['sin(t)/t', 'x'], ['x']);
  for (const [time, count] of [
    [1, 8],
    [2, 2],
    [2, 5],
    [0, 5],
    [2, 5],
    [2, 50],
  ]) {
    const [values] = evaluator.evaluate(time, [MANY], count);
    for (const value of values.slice(0, count))
      expect(value).toBeCloseTo(time ? Math.sin(time) / time : 1, 9);
  }
  evaluator.evaluate(0, [MANY], 5);
  expect(evaluator.evaluateRaw(0, [MANY], 5)[0][4]).toBeNaN();
});

test.each([
  ['there is no WebAssembly', 'delete globalThis.WebAssembly'],
  ['no memory is to be had', 'WebAssembly.Memory = function () { throw new RangeError(); }'],
  [
    'a page must not touch WebAssembly',
    `delete globalThis.process;
     Object.defineProperty(globalThis, 'WebAssembly', { get() { throw new Error('touched'); } })`,
  ],
])('the interpreter serves where %s', (_, prepare) => {
  const script = `
    const { evaluatorOf } = await import(${JSON.stringify(new URL('support.ts', import.meta.url))});
    const { stdout } = process;
    ${prepare};
    const x = new Float64Array(${MANY.length}).fill(0.3);
    stdout.write(String(evaluatorOf(['sin(x)*exp(x)'], ['x']).evaluate(0, [x], x.length)[0][0]));`;
  const output = execFileSync(process.execPath, ['--no-warnings', '--input-type=module', '-e', script]);
  const [[compiled]] = compiledEvaluatorOf(['sin(x)*exp(x)']).evaluate(0, [Float64Array.of(0.3)], 1);
  expect(Number(output)).toBe(compiled);
});
