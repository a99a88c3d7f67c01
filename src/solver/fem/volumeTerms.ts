import type { Evaluator } from '../../model/formula/evaluator.ts';
import type { Form } from '../../model/problem.ts';
import { sum } from '../arrays.ts';
import { splitBatches, splitByLocation } from '../geometry/pointBatch.ts';
import type { Mesh } from '../mesh/mesh.ts';
import type { Rule } from '../quadrature/rule.ts';
import type { Calculus } from './calculus.ts';
import { exactInterpolant } from './exactInterpolant.ts';
import { FieldFormulas } from './fieldFormulas.ts';
import { GeneralKernel } from './kernels/generalKernel.ts';
import type { ExactTask, SystemTask, VolumeKernel } from './kernels/kernel.ts';
import { LinearKernel } from './kernels/linearKernel.ts';
import { WholeCellKernel } from './kernels/wholeCellKernel.ts';
import {
  type ExactIntegrals,
  type FieldSystem,
  SHARE_ON_SOLUTION,
  type StepSetting,
  type VolumeIntegrals,
} from './stepSystem.ts';

/** All integrals over the domain that do not depend on the solution, in one pass over the quadrature points. */
export class VolumeTerms {
  private readonly share: number;
  private readonly streamline: boolean;
  private readonly formulas: FieldFormulas[];
  private readonly exacts: (Evaluator | undefined)[];
  private readonly kernel: VolumeKernel;
  private readonly wholeCells?: WholeCellKernel;

  constructor(calculus: Calculus, mesh: Mesh, form: Form, wholeCell: Rule) {
    const { fields, method } = calculus.problem;
    this.share = SHARE_ON_SOLUTION[form];
    this.streamline = method.streamline;
    this.formulas = fields.map((field) => new FieldFormulas(calculus, field));
    this.exacts = fields.map(({ exact }) => exact && calculus.evaluator([exact]));
    const isLinear = method.order === 1 && !method.streamline;
    this.kernel = isLinear ? new LinearKernel(mesh) : new GeneralKernel(mesh, method.order);
    const expressions = this.formulas.map((formulas) => formulas.expressions);
    if (WholeCellKernel.suits(calculus, mesh, expressions, wholeCell)) {
      this.wholeCells = new WholeCellKernel(calculus, mesh, expressions, this.share, wholeCell);
    }
  }

  integrate(setting: StepSetting, isInitial: boolean): VolumeIntegrals {
    const { domain, space } = setting;
    const all = this.allocate(setting, isInitial);
    const { basis, systems, exacts } = all;
    const { whole, cut } = splitByLocation(domain.cut, domain.cells);
    const remaining = this.wholeCells && !isInitial ? this.wholeCells.integrate(whole, setting, all) : whole;
    for (const batch of splitBatches(domain.cut, remaining, cut)) {
      const systemTasks: SystemTask[] = [];
      const exactTasks: ExactTask[] = [];
      this.formulas.forEach((formulas, f) => {
        const [system, integrals] = [systems.at(f), exacts[f]];
        const values = system && formulas.evaluate(domain.time, batch, system.largest, space.mesh.cellSize);
        if (values) systemTasks.push({ system, share: this.share, ...values.coefficients });
        if (integrals)
          exactTasks.push({ integrals, ...(values?.exact ?? formulas.evaluateExact(domain.time, batch)) });
      });
      this.kernel.integrate(batch, setting, basis, systemTasks, exactTasks);
    }
    // The test functions sum to 1.
    for (const system of systems) system.gain = sum(system.load);
    return all;
  }

  private allocate({ domain, space, sparsity }: StepSetting, isInitial: boolean): VolumeIntegrals {
    const vector = (): Float64Array => new Float64Array(space.size);
    const system = (): FieldSystem => ({
      matrix: sparsity.zeros(),
      load: vector(),
      streamlineMass: this.streamline ? sparsity.zeros() : undefined,
      loss: vector(),
      gain: 0,
      largest: { diffusivity: 0, speed: 0, peclet: 0 },
    });
    const exactIntegrals = (exact: Evaluator): ExactIntegrals => ({
      interpolant: exactInterpolant(exact, domain.time, space),
      moments: vector(),
      square: 0,
      slopeMoments: vector(),
      slopeSquare: 0,
    });
    return {
      basis: {
        masses: vector(),
        mass: sparsity.zeros(),
        stiffness: this.exacts.some(Boolean) ? sparsity.zeros() : undefined,
      },
      systems: isInitial ? [] : this.formulas.map(system),
      exacts: this.exacts.map((exact) => exact && exactIntegrals(exact)),
    };
  }
}
