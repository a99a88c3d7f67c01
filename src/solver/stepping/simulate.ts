import type { Frame } from '../../model/frame.ts';
import type { Field, Form, Problem } from '../../model/problem.ts';
import type { StepRecord } from '../../model/run.ts';
import { gather } from '../arrays.ts';
import { ActiveSpace } from '../fem/activeSpace.ts';
import { Calculus } from '../fem/calculus.ts';
import { GhostPenaltyAssembler } from '../fem/ghostPenalty.ts';
import { FieldMeasure, type Measurement } from '../fem/measure.ts';
import { Sparsity } from '../fem/sparsity.ts';
import type { Domain } from '../geometry/domain.ts';
import type { Mesh } from '../mesh/mesh.ts';
import { type Nodes, nodesOfCells, numberNodes } from '../mesh/nodes.ts';
import { Monitor } from '../warnings/monitor.ts';
import { chooseForm } from './chooseForm.ts';
import { explain, overflow } from './failures.ts';
import { coupledFields, FieldGroup, type GroupSolution } from './fieldGroup.ts';
import { History } from './history.ts';
import { initialValues } from './initialValues.ts';
import { Kinematics } from './kinematics.ts';
import { MovingDomain, type Placement } from './movingDomain.ts';
import { Probes } from './probes.ts';
import { stabilise } from './stabilisation.ts';
import { type TimeLevel, timeLevels } from './timeLevels.ts';

export interface Step {
  record: StepRecord;
  form: Form;
  /** Those that are new in this step. */
  warnings: string[];
  frame(): Frame;
}

/** Solves a problem step by step, from the initial state on. It keeps only what the next steps need. */
export function* simulate(problem: Problem, mesh: Mesh): Generator<Step> {
  let started = performance.now();
  const levels = timeLevels(problem.time);
  let level = 0;
  try {
    const stepper = new Stepper(problem, mesh, levels);
    for (; level < levels.length; level++) {
      const step = stepper.advanceTo(level);
      if (!step) continue;
      step.record.seconds = (performance.now() - started) / 1000;
      yield step;
      started = performance.now();
    }
  } catch (error) {
    throw explain(error, problem, levels, level);
  }
}

class Stepper {
  private readonly problem: Problem;
  private readonly mesh: Mesh;
  private readonly levels: TimeLevel[];
  private readonly calculus: Calculus;
  private readonly kinematics: Kinematics;
  private readonly form: Form;
  private readonly nodes: Nodes;
  private readonly movingDomain: MovingDomain;
  private readonly ghostPenalty: GhostPenaltyAssembler;
  private readonly groups: FieldGroup[];
  private readonly history: History;
  private readonly measures: FieldMeasure[];
  private readonly probes: Probes;
  private readonly monitor: Monitor;
  /** The solves since the last step that was reported. */
  private solves: GroupSolution[] = [];

  constructor(problem: Problem, mesh: Mesh, levels: TimeLevel[]) {
    const { fields, method } = problem;
    const calculus = new Calculus(problem, mesh.cellSize);
    const kinematics = new Kinematics(calculus, mesh.cellSize);
    const choice = chooseForm(problem, mesh, kinematics);
    this.problem = problem;
    this.mesh = mesh;
    this.levels = levels;
    this.calculus = calculus;
    this.kinematics = kinematics;
    this.form = choice.form;
    this.nodes = numberNodes(mesh, method.order);
    this.movingDomain = new MovingDomain(problem, mesh, kinematics, levels, this.form);
    this.ghostPenalty = new GhostPenaltyAssembler(mesh, method.order, method.ghostPenalty);
    this.groups = coupledFields(fields).map((group) => new FieldGroup(calculus, mesh, group, this.form));
    this.history = new History(problem, levels, this.form);
    this.measures = fields.map((field) => new FieldMeasure(calculus, mesh, field));
    this.probes = new Probes(calculus, mesh);
    this.monitor = new Monitor(calculus, mesh, kinematics, choice);
  }

  /** Returns nothing at a level that lies between steps. */
  advanceTo(level: number): Step | undefined {
    const { problem, calculus, kinematics, measures } = this;
    const { step } = this.levels[level];

    const placement = this.movingDomain.advanceTo(level);
    const { domain, band } = placement;
    const space = new ActiveSpace(this.mesh, this.nodes, band);
    const solutions =
      level === 0
        ? problem.fields.map((field) => initialValues(calculus, field, domain, space, kinematics.levelSetAt))
        : this.solve(this.levels[level], placement, space);
    const measurements = solutions.map((solution, f) => measures[f].measure(domain, space, solution));
    this.history.store(level, space, solutions, measurements);

    const massesIn = (cells: Int32Array): number[] =>
      solutions.map((solution, f) => measures[f].massIn(domain, space, solution, cells));
    this.monitor.inspectGeometry({ domain, band, massesIn }, step);
    if (step === undefined) return undefined;
    return {
      record: this.record(step, domain, space, solutions, measurements),
      form: this.form,
      warnings: this.monitor.takeWarnings(),
      frame: () => frameOf(problem, step, domain, space, solutions),
    };
  }

  private solve(level: TimeLevel, { domain, boundarySpeed }: Placement, space: ActiveSpace): Float64Array[] {
    const { problem, history } = this;
    const facets = space.penalisedFacets();
    const setting = { domain, space, sparsity: new Sparsity(space, facets), leading: level.leading };
    const stabilisation = stabilise(problem, this.ghostPenalty, setting, facets, boundarySpeed);
    const solutions: Float64Array[] = [];
    const positionOf = (field: Field): number => problem.fields.indexOf(field);
    for (const group of this.groups) {
      const pasts = group.fields.map((field) => history.pastOf(positionOf(field), level, setting));
      const solved = group.solve(setting, stabilisation, pasts);
      group.fields.forEach((field, f) => (solutions[positionOf(field)] = solved.solutions[f]));
      this.monitor.inspectSolve(group.fields, solved, level);
      this.solves.push(solved);
    }
    return solutions;
  }

  private record(
    step: number,
    domain: Domain,
    space: ActiveSpace,
    solutions: Float64Array[],
    measurements: Measurement[],
  ): StepRecord {
    const solves = this.solves.splice(0);
    const conditionNumbers = solves.flatMap(({ conditionNumber }) => conditionNumber ?? []);
    const fields = this.problem.fields.map(({ name }, f) => {
      const { record } = measurements[f];
      if (!Object.values(record).every(Number.isFinite)) throw overflow(this.problem, name);
      return [name, { ...record, probes: this.probes.read(domain, space, solutions[f]) }] as const;
    });
    return {
      step,
      time: domain.time,
      volume: measurements[0].volume,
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

function frameOf(
  problem: Problem,
  step: number,
  domain: Domain,
  { band }: ActiveSpace,
  solutions: Float64Array[],
): Frame {
  const { order, geometryOrder } = problem.method;
  return {
    step,
    time: domain.time,
    order,
    geometryOrder,
    cells: band.cells.slice(),
    cellClasses: band.classes.slice(),
    levelSet: gather(domain.cut.levelSet, nodesOfCells(domain.cut.nodes, band.cells).nodes),
    fields: Object.fromEntries(problem.fields.map(({ name }, f) => [name, solutions[f].slice()])),
  };
}
