import type { Evaluator } from '../../model/formula/evaluator.ts';
import type { Form } from '../../model/problem.ts';
import { range, sum } from '../arrays.ts';
import type { Arena } from '../wasm/arena.ts';
import type { Batch, Floats, Integers, Task } from '../wasm/generated.ts';
import type { Calculus } from './calculus.ts';
import { DomainPoints } from './domainPoints.ts';
import { exactInterpolant } from './exactInterpolant.ts';
import { FieldFormulas, ROWS } from './fieldFormulas.ts';
import {
  type ExactIntegrals,
  type FieldSystem,
  SHARE_ON_SOLUTION,
  type StepSetting,
  type VolumeIntegrals,
} from './stepSystem.ts';
import { tablesFor } from './tables.ts';

/** Those of wasm/kernels/assembly/task.ts. */
const FLAGS = {
  mass: 1,
  stiffness: 2,
  system: 4,
  exact: 8,
  streamline: 16,
  uniformDiffusivity: 32,
  uniformVelocity: 64,
  divergence: 128,
};

/** Adds a field's integrals over the batch. */
type Kernel = { tabulate(): void; integrate(task: Task): void };

/** All integrals over the domain that do not depend on the solution, in one pass over the quadrature points. */
export class VolumeTerms {
  private readonly share: number;
  private readonly streamline: boolean;
  private readonly formulas: FieldFormulas[];
  private readonly exacts: (Evaluator | undefined)[];

  constructor(calculus: Calculus, form: Form) {
    const { fields, method } = calculus.problem;
    this.share = SHARE_ON_SOLUTION[form];
    this.streamline = method.streamline;
    this.formulas = fields.map((field) => new FieldFormulas(calculus, field));
    this.exacts = fields.map(({ exact }) => exact && calculus.evaluator([exact]));
  }

  integrate(setting: StepSetting, isInitial: boolean): VolumeIntegrals {
    const { domain, space, sparsity } = setting;
    const { arena } = space;
    const all = this.allocate(setting, isInitial);
    arena.borrow(() => {
      const points = new DomainPoints(domain.cut, space);
      const { stride } = points.batch;
      const isLinear = space.nodes.order === 1 && !this.streamline;
      const kernel = isLinear
        ? this.linearKernel(setting, points.batch)
        : this.generalKernel(setting, points.batch);
      const isUniform = this.formulas.every(
        (field) => field.hasUniformDiffusivity && field.hasUniformVelocity,
      );
      const interior = isUniform && !this.streamline ? sparsity.interior : undefined;
      const positions = interior?.locateOtherCells() ?? sparsity.locateCells();
      const fields = this.formulas.map((formulas, f) => {
        const table = arena.zeros(ROWS.count * stride);
        const rows = range(ROWS.count).map((row) => table.subarray(row * stride));
        return {
          formulas,
          rows,
          system: all.systems.at(f),
          task: this.taskOf(arena, f, rows, positions, all),
        };
      });
      points.forEachBatch((hasNewRule, done) => {
        const { batch } = points;
        if (hasNewRule) kernel.tabulate();
        if (!batch.isWhole) arena.kernels.sumWeights(batch, all.basis.cutVolumes.subarray(done));
        for (const { formulas, rows, system, task } of fields) {
          if (system) formulas.evaluate(domain.time, points, system.largest, space.mesh.cellSize, rows);
          else formulas.evaluateExact(domain.time, points, rows);
          kernel.integrate(task);
        }
      }, interior?.firstCell);
      const { mass, stiffness, masses } = all.basis;
      interior?.complete(
        [mass, ...(stiffness ? [stiffness] : []), ...all.systems.map(({ matrix }) => matrix)],
        masses,
      );
    });
    // The test functions sum to 1.
    for (const system of all.systems) system.gain = sum(system.load);
    return all;
  }

  private linearKernel({ space, leading }: StepSetting, batch: Batch): Kernel {
    const { arena } = space;
    const scratch = arena.zeros(64 + batch.stride);
    return {
      tabulate() {},
      integrate: (task) => arena.kernels.integrateLinear(space, batch, task, leading, this.share, scratch),
    };
  }

  private generalKernel({ space, leading }: StepSetting, batch: Batch): Kernel {
    const { arena } = space;
    const { tables, cell } = tablesFor(space, batch, this.streamline);
    return {
      tabulate: () => arena.kernels.tabulate(batch, tables),
      integrate: (task) =>
        arena.kernels.integrateGeneral(space, batch, tables, task, leading, this.share, cell),
    };
  }

  private taskOf(
    arena: Arena,
    f: number,
    rows: Floats[],
    positions: Integers,
    { basis, systems, exacts }: VolumeIntegrals,
  ): Task {
    const [system, exact, formulas] = [systems.at(f), exacts[f], this.formulas[f]];
    const wanted: Record<keyof typeof FLAGS, unknown> = {
      mass: f === 0,
      stiffness: f === 0 && basis.stiffness,
      system,
      exact,
      streamline: this.streamline,
      uniformDiffusivity: formulas.hasUniformDiffusivity,
      uniformVelocity: formulas.hasUniformVelocity,
      divergence: formulas.hasDivergence && this.share > 0,
    };
    const unused = arena.floats(0);
    return {
      flags: Object.entries(FLAGS).reduce(
        (flags, [name, flag]) => (wanted[name as keyof typeof FLAGS] ? flags + flag : flags),
        0,
      ),
      diffusivity: rows[ROWS.diffusivity],
      velocity: rows[ROWS.velocity],
      divergence: rows[ROWS.divergence],
      source: rows[ROWS.source],
      diffusivityGradient: rows[ROWS.diffusivityGradient],
      exact: rows[ROWS.exact],
      exactGradient: rows[ROWS.exact + 1],
      positions,
      masses: basis.masses,
      mass: basis.mass,
      stiffness: basis.stiffness ?? unused,
      matrix: system?.matrix ?? unused,
      load: system?.load ?? unused,
      streamlineMass: system?.streamlineMass ?? unused,
      ...(exact ?? { interpolant: unused, moments: unused, slopeMoments: unused, squares: unused }),
    };
  }

  private allocate({ domain, space, sparsity }: StepSetting, isInitial: boolean): VolumeIntegrals {
    const vector = (): Floats => space.arena.zeros(space.size);
    const matrix = (): Floats => space.arena.zeros(sparsity.pattern.columns.length);
    const system = (): FieldSystem => ({
      matrix: matrix(),
      load: vector(),
      streamlineMass: this.streamline ? matrix() : undefined,
      loss: vector(),
      gain: 0,
      largest: { diffusivity: 0, speed: 0, peclet: 0 },
    });
    const exactIntegrals = (exact: Evaluator): ExactIntegrals => ({
      interpolant: exactInterpolant(exact, domain.time, space),
      moments: vector(),
      slopeMoments: vector(),
      squares: space.arena.zeros(2),
    });
    return {
      basis: {
        masses: vector(),
        mass: matrix(),
        stiffness: space.nodes.order > 1 && this.exacts.some(Boolean) ? matrix() : undefined,
        cutVolumes: space.arena.floats(space.cutCells.length),
      },
      systems: isInitial ? [] : this.formulas.map(system),
      exacts: this.exacts.map((exact) => exact && exactIntegrals(exact)),
    };
  }
}
