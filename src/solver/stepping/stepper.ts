import type { Frame } from '../../model/frame.ts';
import type { Field, Form, Problem } from '../../model/problem.ts';
import type { RestartPoint, StepRecord } from '../../model/run.ts';
import { gather, sum } from '../arrays.ts';
import { Calculus } from '../fem/calculus.ts';
import { Measure, type Measurement } from '../fem/measure.ts';
import type { StepSetting } from '../fem/stepSystem.ts';
import type { SolverExperience } from '../linalg/linearSolver.ts';
import type { Mesh } from '../mesh/mesh.ts';
import { nodesOfCells } from '../mesh/nodes.ts';
import { Monitor, type MonitorState } from '../warnings/monitor.ts';
import type { FormChoice } from './chooseForm.ts';
import { overflow } from './failures.ts';
import { coupledFields, FieldGroup, type GroupSolution } from './fieldGroup.ts';
import { History, type HistoryIndex } from './history.ts';
import { initialValues } from './initialValues.ts';
import { Kinematics } from './kinematics.ts';
import type { PreparedStep } from './preparer.ts';
import { Probes } from './probes.ts';
import type { Step } from './simulate.ts';
import type { TimeLevel } from './timeLevels.ts';

interface SavedState {
  history: HistoryIndex;
  monitor: MonitorState;
  /** For each group. */
  solvers: SolverExperience[];
}

/** The part of the time loop that needs the earlier solutions: solves each prepared level, and records it. */
export class Stepper {
  private readonly problem: Problem;
  private readonly levels: TimeLevel[];
  private readonly form: Form;
  private readonly calculus: Calculus;
  private readonly kinematics: Kinematics;
  private readonly groups: FieldGroup[];
  private readonly history: History;
  private readonly measure: Measure;
  private readonly probes: Probes;
  private readonly monitor: Monitor;
  /** The solves since the last step that was reported. */
  private readonly solves: GroupSolution[] = [];

  constructor(problem: Problem, mesh: Mesh, levels: TimeLevel[], choice: FormChoice) {
    const calculus = new Calculus(problem, mesh.cellSize);
    this.problem = problem;
    this.levels = levels;
    this.form = choice.form;
    this.calculus = calculus;
    this.kinematics = new Kinematics(calculus, mesh.cellSize);
    this.groups = coupledFields(problem.fields).map(
      (group) => new FieldGroup(calculus, mesh, group, this.form),
    );
    this.history = new History(problem, levels, this.form);
    this.measure = new Measure(mesh, problem.method.order);
    this.probes = new Probes(calculus, mesh);
    this.monitor = new Monitor(calculus, mesh, this.kinematics, choice);
  }

  /** Returns nothing at a level that lies between steps. */
  advanceTo(level: number, setting: StepSetting, prepared: PreparedStep): Step | undefined {
    const { problem, calculus, kinematics, measure } = this;
    const { domain, space } = setting;
    const { basis, outline, exacts } = prepared;
    const { step } = this.levels[level];

    const solutions =
      level === 0
        ? problem.fields.map((field) => initialValues(calculus, field, domain, space, kinematics.levelSetAt))
        : this.solve(this.levels[level], setting, prepared);
    const measurements = solutions.map((solution, f) =>
      measure.field(setting, basis, outline, solution, exacts[f]),
    );
    this.history.store(level, space, solutions, measurements);

    const massesIn = massCounter(measure, { domain, space }, solutions);
    this.monitor.inspectGeometry({ domain, band: space.band, massesIn }, step);
    const volume = sum(basis.masses);
    problem.fields.forEach((field, f) =>
      this.monitor.inspectMass(field, measurements[f].record.l2 * Math.sqrt(volume), domain.time),
    );
    if (step === undefined) return undefined;
    return {
      record: {
        step,
        time: domain.time,
        volume,
        ...this.record(setting, solutions, measurements),
      },
      form: this.form,
      warnings: this.monitor.takeWarnings(),
      frame: frameMaker(problem, step, { domain, space }, solutions),
    };
  }

  /** The state after `step`, which is the latest one but not the run's last. */
  save(step: number): RestartPoint {
    const { index, values } = this.history.save();
    const solvers = this.groups.map(({ solver }) => solver.experience);
    const state: SavedState = { history: index, monitor: this.monitor.state, solvers };
    return { step, state: JSON.stringify(state), values };
  }

  /** Takes up a saved state, with the geometry of its step. */
  restore({ state, values }: RestartPoint, { domain, space }: Geometry): void {
    const { history, monitor, solvers } = JSON.parse(state) as SavedState;
    const massesIn = massCounter(
      this.measure,
      { domain, space },
      this.history.restore(history, values, space),
    );
    this.monitor.restore(monitor, { domain, band: space.band, massesIn });
    this.groups.forEach(({ solver }, g) => (solver.experience = solvers[g]));
  }

  private solve(level: TimeLevel, setting: StepSetting, prepared: PreparedStep): Float64Array[] {
    const solutions: Float64Array[] = [];
    const positionOf = (field: Field): number => this.problem.fields.indexOf(field);
    for (const group of this.groups) {
      const positions = group.fields.map(positionOf);
      const systems = positions.map((f) => prepared.systems[f]);
      const pasts = positions.map((f) => this.history.pastOf(f, level, setting));
      const solved = group.solve(setting, prepared, systems, pasts);
      positions.forEach((position, f) => (solutions[position] = solved.solutions[f]));
      this.monitor.inspectSolve(group.fields, solved, level);
      this.solves.push(solved);
    }
    return solutions;
  }

  private record(
    { domain, space }: StepSetting,
    solutions: Float64Array[],
    measurements: Measurement[],
  ): Omit<StepRecord, 'step' | 'time' | 'volume'> {
    const solves = this.solves.splice(0);
    const conditionNumbers = solves.flatMap(({ conditionNumber }) => conditionNumber ?? []);
    const fields = this.problem.fields.map(({ name }, f) => {
      const { record } = measurements[f];
      if (!Object.values(record).every(Number.isFinite)) throw overflow(this.problem, name);
      return [name, { ...record, probes: this.probes.read(domain, space, solutions[f]) }] as const;
    });
    return {
      unknowns: space.size * solutions.length,
      bandWidth: space.band.width,
      iterations: solves.reduce((total, { iterations }) => total + iterations, 0),
      residual: Math.max(0, ...solves.map(({ residual }) => residual)),
      ...(conditionNumbers.length > 0 && { conditionNumber: Math.max(...conditionNumbers) }),
      seconds: 0,
      fields: Object.fromEntries(fields),
    };
  }
}

type Geometry = Pick<StepSetting, 'domain' | 'space'>;

// These two closures outlive the step. Made out here, they do not keep its matrices alive.

function massCounter(
  measure: Measure,
  geometry: Geometry,
  solutions: Float64Array[],
): (cells: Int32Array) => number[] {
  return (cells) => solutions.map((solution) => measure.massIn(geometry, solution, cells));
}

function frameMaker(
  { method, fields }: Problem,
  step: number,
  { domain, space }: Geometry,
  solutions: Float64Array[],
): () => Frame {
  const { cells, classes } = space.band;
  const { order, geometryOrder } = method;
  return () => ({
    step,
    time: domain.time,
    order,
    geometryOrder,
    cells: cells.slice(),
    cellClasses: classes.slice(),
    levelSet: gather(
      domain.cut.levelSet,
      order === geometryOrder ? space.unknownToNode : nodesOfCells(domain.cut.nodes, cells).nodes,
    ),
    fields: Object.fromEntries(fields.map(({ name }, f) => [name, solutions[f].slice()])),
  });
}
