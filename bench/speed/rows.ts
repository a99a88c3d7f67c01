import type { Trial } from './cases.ts';
import { disagreement, median, megabytes, rounded, timeToError } from './figures.ts';
import type { Measurement, Measurements, Timing } from './measurements.ts';
import { runSmallExample } from './programs.ts';

export type Verdict = 'reached' | 'not reached' | 'does not count' | 'failed';

export interface Outcome {
  measured: string;
  verdict: Verdict;
}

export interface Row {
  name: string;
  title: string;
  goal: string;
  measure(measurements: Measurements, quick: boolean): Outcome;
}

const ERROR_AGREEMENT = 0.02;
const SMALL_EXAMPLE_REPEATS = 9;

/** The paper's Example 1 with Lx = Lt = level, unless changed. */
function example(level: number, changes: Partial<Trial> = {}): Trial {
  const fullSteps = changes.fullSteps ?? 2 ** (level + 1);
  return {
    dimension: 2,
    size: 0.2,
    refine: level,
    fullSteps,
    steps: fullSteps,
    order: 1,
    diffusivity: 1,
    ...changes,
  };
}

const shortened = (trial: Trial, quick: boolean, steps: number): Trial =>
  quick ? { ...trial, steps } : trial;

function level(refine: 5 | 6 | 7, quick: boolean): Trial {
  const trial = example(refine, { peerSolver: 'gmres+multigrid+strip' });
  return shortened(trial, quick, { 5: 64, 6: 24, 7: 12 }[refine]);
}

const verdictOf = (isReached: boolean): Verdict => (isReached ? 'reached' : 'not reached');
const speedUp = ({ ours, peer }: Required<Measurement>): number => peer.loopSeconds / ours.loopSeconds;

function compare(pairs: Required<Measurement>[], factor: number): Outcome {
  const measured = `${pairs.map((pair) => rounded(speedUp(pair))).join(' and ')} times as fast`;
  const apart = Math.max(...pairs.map(({ ours, peer }) => disagreement(ours.errors, peer.errors)));
  if (apart <= ERROR_AGREEMENT)
    return { measured, verdict: verdictOf(pairs.every((pair) => speedUp(pair) >= factor)) };
  return {
    measured: `${measured}, but the errors differ by ${rounded(100 * apart)}%`,
    verdict: 'does not count',
  };
}

function circle(measurements: Measurements, quick: boolean): Outcome {
  const pairs = [measurements.both(level(5, quick)), measurements.both(level(6, quick))];
  const { measured, verdict } = compare(pairs, 10);
  const memory = pairs[1].ours.peakBytes / pairs[1].peer.peakBytes;
  return {
    measured: `${measured}; ${rounded(memory)} times the memory at level 6`,
    verdict: verdict === 'reached' ? verdictOf(memory <= 1) : verdict,
  };
}

function secondOrder(measurements: Measurements, quick: boolean): Outcome {
  // Steps grow by about 2^1.5 a level, so that BDF2's error falls with that of order 2.
  const pairs = [32, 96, 256].map((fullSteps, i) => {
    const peerSolver = i < 2 ? 'umfpack' : 'gmres+gauss-seidel';
    const trial = example(2 + i, { order: 2, fullSteps, peerSolver });
    return measurements.both(shortened(trial, quick, fullSteps / 4));
  });
  const curves = (['ours', 'peer'] as const).map((program) =>
    pairs.map((pair) => ({ error: pair[program].errors.l2l2, seconds: pair[program].loopSeconds })),
  );
  const target = Math.max(...curves.map((curve) => curve[curve.length - 1].error));
  const [ours, peer] = curves.map((curve) => timeToError(curve, target));
  if (Number.isNaN(ours + peer)) return { measured: 'the curves share no error', verdict: 'does not count' };
  const times = `${rounded(ours)} s against ${rounded(peer)} s`;
  return {
    measured: `${rounded(peer / ours)} times as fast to an L2(L2) error of ${target.toExponential(2)} (${times})`,
    verdict: verdictOf(peer / ours >= 4),
  };
}

function scaling(measurements: Measurements, quick: boolean): Outcome {
  const trials = [level(5, quick), level(6, quick), level(7, quick)];
  const timings: Timing[] = trials.map((trial) => measurements.alone(trial));
  const costs = timings.map(
    ({ loopSeconds, unknowns }, i) => (1e6 * loopSeconds) / unknowns / trials[i].steps,
  );
  const growth = Math.max(costs[1] / costs[0], costs[2] / costs[0], costs[2] / costs[1]);
  const { peakBytes } = timings[2];
  return {
    measured: `${costs.map(rounded).join(', ')} µs, a factor of ${rounded(growth)}; ${megabytes(peakBytes)}`,
    verdict: verdictOf(growth <= 1.5 && peakBytes < 1.5e9),
  };
}

function largeSphere(measurements: Measurements, quick: boolean): Outcome {
  const trial = example(0, { dimension: 3, size: 0.0106, fullSteps: 80 });
  // Memory hardly varies between runs, and this one is long.
  const { unknowns, peakBytes } = measurements.alone(shortened(trial, quick, 4), 1);
  return {
    measured: `${megabytes(peakBytes)} with ${unknowns.toLocaleString('en')} unknowns`,
    verdict: unknowns < 500_000 ? 'does not count' : verdictOf(peakBytes < 4e9),
  };
}

function smallExample(): Outcome {
  const seconds = median(Array.from({ length: SMALL_EXAMPLE_REPEATS }, runSmallExample));
  return { measured: `${rounded(seconds)} s`, verdict: verdictOf(seconds < 0.5) };
}

function fasterBy(factor: number, trial: Trial, quickSteps: number): Pick<Row, 'goal' | 'measure'> {
  return {
    goal: `${factor} times as fast`,
    measure: (measurements, quick) =>
      compare([measurements.both(shortened(trial, quick, quickSteps))], factor),
  };
}

export const ROWS: Row[] = [
  {
    name: 'circle',
    title: 'Example 1, BDF2, P1, Lx = Lt = 5 and 6',
    goal: '10 times as fast, no more memory at level 6',
    measure: circle,
  },
  {
    name: 'sphere',
    title: 'Travelling sphere, P1, about 50,000 unknowns',
    ...fasterBy(10, example(3, { dimension: 3, peerSolver: 'gmres+multigrid' }), 6),
  },
  {
    name: 'convection',
    title: 'Example 1 at diffusivity 1e-5, level 5',
    ...fasterBy(4, example(5, { diffusivity: 1e-5, peerSolver: 'pardiso' }), 64),
  },
  {
    name: 'wide-band',
    title: 'Example 1 with a wide band, Lx = 5, Lt = 1',
    ...fasterBy(3, example(5, { fullSteps: 4, peerSolver: 'gmres+multigrid' }), 4),
  },
  {
    name: 'order-2',
    title: 'Example 1, order 2 with curved geometry',
    goal: '4 times as fast to equal error',
    measure: secondOrder,
  },
  {
    name: 'scaling',
    title: 'Example 1, levels 5 to 7',
    goal: 'time per unknown and step grows by at most 1.5; level 7 under 1.5 GB',
    measure: scaling,
  },
  { name: 'large-sphere', title: 'Sphere with 500,000 unknowns', goal: 'under 4 GB', measure: largeSphere },
  {
    name: 'small',
    title: '`stillmesh run examples/travelling-circle.yaml`',
    goal: 'under 0.5 s from start to exit',
    measure: smallExample,
  },
];
