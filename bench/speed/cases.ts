/** One run of the travelling circle or sphere, which both programs can make. */
export interface Trial {
  dimension: 2 | 3;
  /** The cell edge before refinement. */
  size: number;
  refine: number;
  /** The steps to the end time 0.2, which set the time step. */
  fullSteps: number;
  /** How many of them are taken. */
  steps: number;
  order: 1 | 2 | 3;
  diffusivity: number;
  /** The fastest for this trial; README.md has the ones that were tried. */
  peerSolver?: string;
}

export const THREADS = 2;
const NORMAL_SPEED = 2;

function box({ dimension }: Trial): { min: number[]; max: number[] } {
  return { min: [-0.7, -0.7, -0.7].slice(0, dimension), max: [0.9, 0.7, 0.7].slice(0, dimension) };
}

const endTime = ({ steps, fullSteps }: Trial): number => (0.2 * steps) / fullSteps;
const ghostScaling = ({ diffusivity }: Trial): string => (diffusivity === 1 ? 'paper' : 'physical');

export function describeTrial({
  dimension,
  size,
  refine,
  order,
  diffusivity,
  steps,
  fullSteps,
}: Trial): string {
  return [
    dimension === 2 ? 'circle' : 'sphere',
    `h = ${size / 2 ** refine}`,
    ...(order === 1 ? [] : [`order ${order}`]),
    ...(diffusivity === 1 ? [] : [`α = ${diffusivity.toExponential()}`]),
    steps === fullSteps ? `${steps} steps` : `first ${steps} of ${fullSteps} steps`,
  ].join(', ');
}

/** The case file. Whatever it leaves out, such as the form and the solver, is the default. */
export function caseOf(trial: Trial): object {
  const { dimension, size, refine, order, diffusivity, steps } = trial;
  return {
    define: { r: `hypot(x - sin(2*pi*t)/pi, ${dimension === 2 ? 'y' : 'y, z'})` },
    mesh: { box: box(trial), size, refine },
    geometry: { levelSet: 'r - 0.5' },
    velocity: ['2*cos(2*pi*t)', 0, 0].slice(0, dimension),
    fields: { u: { diffusivity, exact: 'cos(pi*r)^2' } },
    time: { end: endTime(trial), steps, scheme: 'bdf2' },
    method: { order, normalSpeed: NORMAL_SPEED, ghostScaling: ghostScaling(trial) },
    output: { every: steps },
  };
}

/** What peer/run.py reads. */
export function peerSettingsOf(trial: Trial): object {
  const { size, refine, order, diffusivity, steps, peerSolver } = trial;
  const { min, max } = box(trial);
  return {
    min,
    max,
    divisions: min.map((low, axis) => Math.round((max[axis] - low) / size) * 2 ** refine),
    cellSize: size / 2 ** refine,
    order,
    diffusivity,
    end: endTime(trial),
    steps,
    normalSpeed: NORMAL_SPEED,
    ghostScaling: ghostScaling(trial),
    sourceDegree: 2 * order,
    solver: peerSolver,
    tolerance: order === 1 ? 1e-10 : 1e-12,
    threads: THREADS,
  };
}
