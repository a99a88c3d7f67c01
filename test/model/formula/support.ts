import { Evaluator } from '../../../src/model/formula/evaluator.ts';
import type { Expression } from '../../../src/model/formula/expression.ts';
import { parseFormula } from '../../../src/model/formula/parse.ts';

export function evaluatorOf(formulas: (string | Expression)[], inputs: string[], length = 0.05, time = 0.01) {
  const parsed = formulas.map((formula, i) => ({
    expression: typeof formula === 'string' ? parseFormula(formula) : formula,
    place: { key: `formula[${i}]` },
  }));
  return new Evaluator(parsed, inputs, { length, time });
}

export function valueAt(formula: string | Expression, point: Record<string, number> = {}, length?: number) {
  const { t = 0, ...inputs } = point;
  const arrays = Object.values(inputs).map((value) => Float64Array.of(value));
  return evaluatorOf([formula], Object.keys(inputs), length).evaluate(t, arrays, 1)[0][0];
}
