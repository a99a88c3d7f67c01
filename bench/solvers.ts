/** A whole step's time with each linear solver, on one thread. Run it with `npm run bench:solvers`. */
import { loadSource } from '../src/engine/loadCase.ts';
import type { SolverChoice } from '../src/model/problem.ts';
import { buildMesh, simulate, type Step } from '../src/solver/index.ts';
import { caseOf, describeTrial, type Trial } from './speed/cases.ts';
import { rounded } from './speed/figures.ts';

/** The least time of so many steps counts, which leaves out compiling and most of a shared machine's noise. */
const STEPS = 12;
/** By dimension: beyond these, one factorisation takes many seconds. */
const MOST_DIRECT_UNKNOWNS = { 2: 100_000, 3: 10_000 };

function trialOf(refine: number, fullSteps: number, changes: Partial<Trial> = {}): Trial {
  return {
    dimension: 2,
    size: 0.2,
    refine,
    fullSteps,
    steps: fullSteps,
    order: 1,
    diffusivity: 1,
    ...changes,
  };
}

const TRIALS = [
  ...[3, 4, 5, 6, 7].map((refine) => trialOf(refine, 2 ** (refine + 1))),
  trialOf(5, 64, { diffusivity: 1e-5 }),
  trialOf(5, 4),
  trialOf(2, 32, { order: 2 }),
  trialOf(3, 96, { order: 2 }),
  trialOf(4, 256, { order: 2 }),
  trialOf(4, 64, { order: 2 }),
  trialOf(3, 64, { order: 3 }),
  trialOf(1, 8, { dimension: 3 }),
  trialOf(3, 16, { dimension: 3 }),
  trialOf(1, 16, { dimension: 3, order: 2 }),
];

function stepsOf(trial: Trial, solver: SolverChoice): Generator<Step> {
  const text = JSON.stringify(caseOf(trial));
  const { problem } = loadSource({ text, overrides: [`method.solver=${solver}`], files: new Map() });
  return simulate(problem, buildMesh(problem));
}

function measure(trial: Trial): (string | number)[] {
  const runs = {
    direct: stepsOf(trial, 'direct'),
    multigrid: stepsOf(trial, 'multigrid'),
    auto: stepsOf(trial, 'auto'),
  };
  const least = { direct: Infinity, multigrid: Infinity, auto: Infinity };
  const iterations = { direct: 0, multigrid: 0, auto: 0 };
  let unknowns = 0;
  for (let step = 0; step <= Math.min(STEPS, trial.steps); step++) {
    // The solvers take turns, so that drift hits all alike.
    for (const solver of ['direct', 'multigrid', 'auto'] as const) {
      if (solver === 'direct' && unknowns > MOST_DIRECT_UNKNOWNS[trial.dimension]) continue;
      const { record }: Step = runs[solver].next().value;
      unknowns = record.unknowns;
      iterations[solver] = record.iterations;
      if (step > 0) least[solver] = Math.min(least[solver], 1000 * record.seconds);
    }
  }
  const times = Object.values(least).map((time) => (time < Infinity ? rounded(time) : ''));
  return [
    describeTrial(trial),
    unknowns.toLocaleString('en'),
    ...times,
    iterations.multigrid,
    iterations.auto,
  ];
}

const printRow = (cells: (string | number)[]): void => console.log(`| ${cells.join(' | ')} |`);
const heads = ['Case', 'Unknowns', 'Direct, ms', 'Multigrid, ms', 'Auto, ms', 'Iterations', 'Those of auto'];
printRow(heads);
printRow(heads.map(() => '---'));
for (const trial of TRIALS) printRow(measure(trial));
