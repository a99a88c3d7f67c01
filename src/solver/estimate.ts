import { INSIDE, type SimplexMesh } from '../model/frame.ts';
import type { Form, Problem } from '../model/problem.ts';
import { listAt, listOf, range, sum } from './arrays.ts';
import { factorial } from './element/bernstein.ts';
import { Calculus } from './fem/calculus.ts';
import { FieldFormulas, type Points } from './fem/fieldFormulas.ts';
import { samplesOf } from './geometry/boundarySamples.ts';
import { type Domain, DomainPlacer } from './geometry/domain.ts';
import { volumeBatches } from './geometry/pointBatch.ts';
import {
  centroids,
  checkCellCount,
  coarsened,
  countCells,
  createMesh,
  type Mesh,
  totalVolume,
} from './mesh/mesh.ts';
import { nodesInOrderSeen, numberNodes, pointsOfNodes } from './mesh/nodes.ts';
import { chooseForm } from './stepping/chooseForm.ts';
import { emptyDomain, explaining } from './stepping/failures.ts';
import { coupledFields } from './stepping/fieldGroup.ts';
import { initialValues } from './stepping/initialValues.ts';
import { Kinematics } from './stepping/kinematics.ts';
import { SCHEME_ORDER, timeOfStep } from './stepping/timeLevels.ts';
import { Monitor } from './warnings/monitor.ts';

export interface Estimate {
  /** Of the background mesh; exact. */
  cells: number;
  unknowns: number;
  /** Of the whole process, on one thread. */
  memoryBytes: number;
  /** Of one step's matrices and linear solver. */
  stepBytes: number;
  form: Form;
  warnings: string[];
}

/** By dimension and order. Fitted to the peak memory of short runs with the default solver. */
const BYTES = {
  base: 140e6,
  2: { perCell: [90, 200, 400], perNode: [1400, 1900, 2200] },
  3: { perCell: [75, 400, 1200], perNode: [3500, 15_000, 35_000] },
};
const ARENA_SHARE = 0.55;

const SAMPLED_STEPS = 4;
const QUICK_CELLS = 30_000;
/** Each node of an advected domain has a path to trace. */
const QUICK_CARRIED_CELLS = 5000;
/** For a domain so small that the quick mesh misses it. */
const THOROUGH_CELLS = 2_000_000;

/** Foresees a run's size, and those faults and warnings that show at a few steps without solving. */
export function estimate(problem: Problem, fileMesh?: SimplexMesh): Estimate {
  checkCellCount(problem.mesh, fileMesh);
  return explaining(problem, 0, () => {
    const quick = new Survey(
      problem,
      problem.boundaryMotion === 'carried' ? QUICK_CARRIED_CELLS : QUICK_CELLS,
      fileMesh,
    );
    return (quick.missesDomain ? new Survey(problem, THOROUGH_CELLS, fileMesh) : quick).estimate();
  });
}

/** A problem's geometry at a few steps, on a mesh that may be coarser than the run's. */
class Survey {
  private readonly problem: Problem;
  private readonly cells: number;
  private readonly mesh: Mesh;
  /** The run's cell size over the survey's. */
  private readonly ratio: number;
  private readonly calculus: Calculus;
  private readonly kinematics: Kinematics;
  private readonly domains: Domain[];

  constructor(problem: Problem, mostCells: number, fileMesh?: SimplexMesh) {
    this.problem = problem;
    this.cells = countCells(problem.mesh, fileMesh);
    this.mesh = createMesh(coarsened(problem.mesh, problem.dimension, this.cells / mostCells), fileMesh);
    this.ratio = (this.mesh.cellCount / this.cells) ** (1 / problem.dimension);
    this.calculus = new Calculus(problem, this.mesh.cellSize);
    this.kinematics = new Kinematics(this.calculus, this.mesh.cellSize);
    const placer = new DomainPlacer(this.mesh, this.kinematics.levelSetAt, 1, 1);
    const steps = new Set(
      range(SAMPLED_STEPS + 1).map((i) => Math.round((i * problem.time.steps) / SAMPLED_STEPS)),
    );
    this.domains = [...steps].map((step) => placer.place(timeOfStep(problem.time, step)));
  }

  get missesDomain(): boolean {
    return this.ratio < 1 && this.domains.some(({ cells }) => cells.length === 0);
  }

  estimate(): Estimate {
    const { problem, mesh, calculus, kinematics, domains, cells } = this;
    const empty = domains.find((domain) => domain.cells.length === 0);
    if (empty) throw emptyDomain(problem, empty);

    const choice = chooseForm(problem, mesh);
    const monitor = new Monitor(calculus, mesh, kinematics, choice);
    for (const domain of domains) {
      const sighting = monitor.sight(domain, true);
      monitor.inspectConditions(sighting);
      if (this.ratio === 1 && problem.method.geometryOrder === 1) monitor.inspectResolution(sighting);
    }
    const vertices = nodesInOrderSeen(numberNodes(mesh, 1), domains[0].cells);
    const points = pointsOfNodes(mesh.points, mesh.dimension, vertices);
    for (const field of problem.fields) {
      // On a coarser mesh the band reaches farther out than the formula has to.
      if (this.ratio === 1) initialValues(calculus, field, domains[0], points, kinematics.levelSetAt);
      const formulas = new FieldFormulas(calculus, field);
      const largest = { diffusivity: 0, speed: 0, peclet: 0 };
      for (const { time, cut, cells, cutCells } of domains.slice(1)) {
        const look = (points: Points): void =>
          formulas.evaluate(time, points, largest, this.ratio * mesh.cellSize);
        const whole = listOf(cells.length, (room) => listAt(INSIDE, cells, cut.locations, room));
        look({ coordinates: centroids(mesh, whole), count: whole.length });
        for (const batch of volumeBatches(cut, cutCells)) look(batch);
      }
      monitor.inspectPeclet(field, largest.peclet);
    }

    const nodes = Math.max(...domains.map((domain) => this.activeNodes(domain)));
    const unknowns = Math.round(nodes) * problem.fields.length;
    return {
      cells,
      unknowns,
      ...this.memory(nodes),
      form: choice.form,
      warnings: monitor.takeWarnings(),
    };
  }

  // The domain, and around it the band and the outer part of the cut cells.
  private activeNodes(domain: Domain): number {
    const { time, method, dimension } = this.problem;
    const cellSize = this.ratio * this.mesh.cellSize;
    const volume = totalVolume(this.mesh, domain.cells) - totalVolume(this.mesh, domain.cutCells) / 2;
    const area = sum(samplesOf(domain).areas);
    const reach = (SCHEME_ORDER[time.scheme] * (time.end - time.start)) / time.steps;
    // A measured band lies on the leading side only.
    const width = reach * (method.normalSpeed ?? this.kinematics.greatestSpeed(domain) / Math.PI);
    const nodes =
      (volume + area * (width + cellSize * (0.6 + 0.5 / method.order))) *
      (method.order / cellSize) ** dimension;
    const allNodes = (this.cells / factorial(dimension)) * method.order ** dimension;
    return Math.min(nodes, (allNodes ** (1 / dimension) + 1) ** dimension);
  }

  private memory(nodes: number): Pick<Estimate, 'memoryBytes' | 'stepBytes'> {
    const { dimension, method, fields } = this.problem;
    const { perCell, perNode } = BYTES[dimension];
    const blocks = coupledFields(fields).reduce(
      (total, { length }) => total + (length * (length + 1)) / 2,
      0,
    );
    const nodeBytes = perNode[method.order - 1] * nodes * blocks;
    const cellBytes = perCell[Math.max(method.order, method.geometryOrder) - 1] * this.cells;
    return {
      memoryBytes: Math.round(BYTES.base + cellBytes + nodeBytes),
      stepBytes: ARENA_SHARE * nodeBytes,
    };
  }
}
