import type { Frame } from '../../model/frame.ts';
import type { Form, Problem } from '../../model/problem.ts';
import type { RestartPoint, StepRecord } from '../../model/run.ts';
import { range, sum } from '../arrays.ts';
import { Calculus } from '../fem/calculus.ts';
import { Measure, type Measurement } from '../fem/measure.ts';
import type { FieldSystem } from '../fem/stepSystem.ts';
import type { Mesh } from '../mesh/mesh.ts';
import { Monitor, type Outlook } from '../warnings/monitor.ts';
import { sceneOf } from '../warnings/scene.ts';
import type { FormChoice } from './chooseForm.ts';
import { explaining, overflow } from './failures.ts';
import { coupledFields, FieldGroup } from './fieldGroup.ts';
import { frameMaker } from './frameMaker.ts';
import { History } from './history.ts';
import { initialValues } from './initialValues.ts';
import { Kinematics } from './kinematics.ts';
import { type PreparedLevel, Preparer } from './preparer.ts';
import { Probes } from './probes.ts';
import { loadState, saveState, type StepperState } from './stepperState.ts';
import { SCHEME_ORDER, type TimeLevel } from './timeLevels.ts';

export interface Step {
  record: StepRecord;
  form: Form;
  /** Those that are new in this step. */
  warnings: string[];
  frame(): Frame;
}

interface ReadyLevel extends PreparedLevel {
  outlook: Outlook;
}

/**
 * One level of the time loop, in two halves: `prepare` needs no earlier solution, and `advance` needs those of all
 * levels before. Both throw errors in the user's terms.
 */
export class Stepper {
  readonly levels: TimeLevel[];
  readonly history: History;
  readonly choice: FormChoice;
  private readonly problem: Problem;
  private readonly calculus: Calculus;
  private readonly kinematics: Kinematics;
  private readonly preparer: Preparer;
  private readonly groups: FieldGroup[];
  private readonly measure: Measure;
  private readonly probes: Probes;
  private readonly monitor: Monitor;
  private solves: StepperState['solves'] = [];

  /** Steppers that pass their state to each other are given the same `memory`, that of one's history. */
  constructor(problem: Problem, mesh: Mesh, choice: FormChoice, memory?: Float64Array) {
    const calculus = new Calculus(problem, mesh.cellSize);
    this.problem = problem;
    this.choice = choice;
    this.calculus = calculus;
    this.kinematics = new Kinematics(calculus, mesh.cellSize);
    this.preparer = new Preparer(calculus, this.kinematics, mesh, choice.form);
    this.levels = this.preparer.levels;
    this.groups = coupledFields(problem.fields).map((group) => new FieldGroup(calculus, group, choice.form));
    this.history = new History(problem, this.levels, choice.form, this.preparer.nodes, memory);
    this.measure = new Measure(mesh, problem.method.order);
    this.probes = new Probes(calculus, mesh);
    this.monitor = new Monitor(calculus, mesh, this.kinematics, choice);
  }

  get state(): StepperState {
    const { history, monitor, groups, solves } = this;
    const solvers = groups.map(({ solver }) => solver.experience);
    return { history: history.index, monitor: monitor.state, scene: monitor.previous, solvers, solves };
  }

  set state({ history, monitor, scene, solvers, solves }: StepperState) {
    this.history.index = history;
    this.monitor.state = monitor;
    this.monitor.previous = scene;
    this.groups.forEach(({ solver }, g) => (solver.experience = solvers[g]));
    this.solves = solves;
  }

  prepare(level: number): ReadyLevel {
    return explaining(this.problem, level, () => {
      const prepared = this.preparer.prepare(level);
      // The arena has room for one system's factors at a time.
      if (level > 0) this.groups[0].anticipate(prepared, this.systemsOf(this.groups[0], prepared));
      const { domain, space } = prepared;
      return { ...prepared, outlook: this.monitor.lookAhead(domain, space.band, this.levels[level].step) };
    });
  }

  /** Solves and measures. Returns nothing at a level that lies between steps. See `frameMaker` for `lasting`. */
  advance(prepared: ReadyLevel, lasting = true): Step | undefined {
    if (prepared.refills !== prepared.space.arena.refills)
      throw new Error('Another level has been prepared since.');
    return explaining(this.problem, prepared.level, () => {
      const { problem, monitor } = this;
      const { level, domain, space, basis, mass, exacts } = prepared;
      const { step } = this.levels[level];
      const solutions = level === 0 ? this.start(prepared) : this.solve(prepared);
      const measurements = solutions.map((solution, f) =>
        this.measure.field(prepared, { ...basis, mass }, solution, exacts[f]),
      );
      monitor.inspectGeometry(prepared.outlook, (cells) => this.massesIn(cells, level - 1));
      this.history.store(level, space, solutions, measurements);

      const volume = sum(basis.masses);
      problem.fields.forEach((field, f) =>
        monitor.inspectMass(field, measurements[f].record.l2 * Math.sqrt(volume), domain.time),
      );
      if (step === undefined) return undefined;
      return {
        record: { step, time: domain.time, volume, ...this.record(prepared, solutions, measurements) },
        form: this.choice.form,
        warnings: monitor.takeWarnings(),
        frame: frameMaker(problem, step, prepared, solutions, lasting),
      };
    });
  }

  /** The state after `step`, which must be the latest level. */
  save(step: number): RestartPoint {
    return { step, state: saveState(this.state), values: this.history.memory.slice() };
  }

  /** Returns the level to go on with, which is 0 if the point does not fit this run. */
  restore(point: RestartPoint): number {
    const { levels, history, problem } = this;
    const level = levels.findIndex(({ step }) => step === point.step);
    const state = loadState(point.state, {
      levels: range(level + 1).filter((old) => levels[old].readers.some((reader) => reader > level)),
      slots: SCHEME_ORDER[problem.time.scheme],
      fields: problem.fields.length,
      groups: this.groups.length,
    });
    if (!state || point.values.length !== history.memory.length) return 0;
    const { domain, band } = explaining(problem, level, () => this.preparer.movingDomain.placeAt(level));
    history.memory.set(point.values);
    this.state = { ...state, scene: sceneOf(domain, band) };
    return level + 1;
  }

  private start({ domain, space }: PreparedLevel): Float64Array[] {
    const { problem, calculus, kinematics } = this;
    return problem.fields.map((field) =>
      initialValues(calculus, field, domain, space.points, kinematics.levelSetAt),
    );
  }

  private solve(prepared: PreparedLevel): Float64Array[] {
    const { fields } = this.problem;
    const level = this.levels[prepared.level];
    const solutions: Float64Array[] = [];
    for (const group of this.groups) {
      const solved = group.solve(prepared, this.systemsOf(group, prepared), (field) =>
        this.history.pastOf(fields.indexOf(field), level, prepared.space),
      );
      group.fields.forEach((field, f) => (solutions[fields.indexOf(field)] = solved.solutions[f]));
      this.monitor.inspectSolve(group.fields, solved, level);
      const { iterations, residual, conditionNumber } = solved;
      this.solves.push({ iterations, residual, conditionNumber });
    }
    return solutions;
  }

  private systemsOf({ fields }: FieldGroup, { systems }: PreparedLevel): FieldSystem[] {
    return fields.map((field) => systems[this.problem.fields.indexOf(field)]);
  }

  /** Needed only when a part of the domain vanishes, so the old domain is placed again. */
  private massesIn(cells: Int32Array, level: number): number[] {
    const { placer, nodes } = this.preparer;
    const { cut } = placer.place(this.levels[level].time);
    return this.problem.fields.map((_, f) =>
      this.measure.massIn(cut, nodes, this.history.valuesOf(level, f), cells),
    );
  }

  private record(
    { domain, space }: PreparedLevel,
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
