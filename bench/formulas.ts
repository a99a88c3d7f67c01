/** How fast formulas are evaluated, in processor time. Run it with `npx node bench/formulas.ts`. */
import { differentiate } from '../src/model/formula/derivative.ts';
import { Evaluator } from '../src/model/formula/evaluator.ts';
import { add, type Expression, multiply, subtract } from '../src/model/formula/expression.ts';
import { parseFormula } from '../src/model/formula/parse.ts';

const BATCH = 2000;
const CALLS = 500;
const ROUNDS = 9;

const SOLUTIONS: [text: string, axes: string[]][] = [
  ['cos(pi*hypot(x - sin(2*pi*t)/pi, y))^2', ['x', 'y']],
  ['cos(pi*hypot(x - sin(2*pi*t)/pi, y, z))^2', ['x', 'y', 'z']],
  ['exp(-(x^2 + y^2)/(1 + t))*ln(2 + x*y)', ['x', 'y']],
];

/** What the solver evaluates together: the source, the solution and its gradient. */
function manufactured(u: Expression, axes: string[]): Expression[] {
  const gradient = axes.map((axis) => differentiate(u, axis));
  const transport = add(differentiate(u, 't'), multiply(parseFormula('2*cos(2*pi*t)'), gradient[0]));
  const laplacian = add(...gradient.map((slope, i) => differentiate(slope, axes[i])));
  return [subtract(transport, laplacian), u, ...gradient];
}

function processorSeconds(work: () => void): number {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1e6;
}

for (const [text, axes] of SOLUTIONS) {
  const formulas = manufactured(parseFormula(text), axes).map((expression) => ({ expression, place: {} }));
  const evaluator = new Evaluator(formulas, axes, { length: 0.01, time: 0.01 });
  const points = axes.map((_, k) =>
    Float64Array.from({ length: BATCH }, (_, i) => Math.sin(1 + i * (k + 1))),
  );
  const times = Array.from({ length: ROUNDS }, () =>
    processorSeconds(() => {
      for (let call = 0; call < CALLS; call++) evaluator.evaluate(call / CALLS, points, BATCH);
    }),
  );
  const rate = (seconds: number): string => ((BATCH * CALLS) / seconds / 1e6).toFixed(1);
  const median = times.toSorted((a, b) => a - b)[ROUNDS >> 1];
  console.log(`${text}: ${rate(median)} million points a second (${rate(times[0])} in the first million)`);
}
