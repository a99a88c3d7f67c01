import type { Form, Problem } from '../../model/problem.ts';
import { BoundaryTerms } from '../fem/boundaryTerms.ts';
import { boxCoupler } from '../fem/box/boxCoupler.ts';
import type { Calculus } from '../fem/calculus.ts';
import { type Coupler, generalCoupler } from '../fem/coupling.ts';
import type { StepSetting, VolumeIntegrals } from '../fem/stepSystem.ts';
import { VolumeTerms } from '../fem/volumeTerms.ts';
import { quadratureDegree } from '../geometry/cutRules.ts';
import { DomainPlacer } from '../geometry/domain.ts';
import type { Mesh } from '../mesh/mesh.ts';
import { type Nodes, numberNodes } from '../mesh/nodes.ts';
import { Arena } from '../wasm/arena.ts';
import type { RepeatingRows } from '../wasm/generated.ts';
import { ghostWeight } from './ghostWeight.ts';
import type { Kinematics } from './kinematics.ts';
import { MovingDomain } from './movingDomain.ts';
import { type TimeLevel, timeLevels } from './timeLevels.ts';

/** All of a level that does not depend on the solution. It lies in the arena, until the thread prepares another. */
export interface PreparedLevel extends StepSetting, VolumeIntegrals {
  level: number;
  /** `basis.mass`, ready for products. */
  mass: RepeatingRows;
  /** The arena's count when this was made. */
  refills: number;
  /** 1 at the unknowns that the ghost penalty touches. */
  inStrip: Uint8Array;
}

/** Places the domain, chooses the band and assembles, for any level. It is quickest on levels in ascending order. */
export class Preparer {
  readonly levels: TimeLevel[];
  readonly nodes: Nodes;
  readonly placer: DomainPlacer;
  readonly movingDomain: MovingDomain;
  private readonly problem: Problem;
  private readonly arena = Arena.ofThisThread();
  private readonly volumeTerms: VolumeTerms;
  private readonly boundaryTerms: BoundaryTerms[];
  private readonly couple: Coupler;

  constructor(calculus: Calculus, kinematics: Kinematics, mesh: Mesh, form: Form) {
    const { problem } = calculus;
    const { order, geometryOrder, ghostPenalty } = problem.method;
    this.problem = problem;
    this.levels = timeLevels(problem.time);
    this.placer = new DomainPlacer(
      mesh,
      kinematics.levelSetAt,
      geometryOrder,
      quadratureDegree(order, geometryOrder),
    );
    this.nodes = order === geometryOrder ? this.placer.nodes : numberNodes(mesh, order);
    this.movingDomain = new MovingDomain(problem, this.placer, kinematics, this.levels, form);
    this.volumeTerms = new VolumeTerms(calculus, form);
    this.boundaryTerms = problem.fields.map((field) => new BoundaryTerms(calculus, mesh, field, form));
    this.couple = (mesh.box && order === 1 ? boxCoupler : generalCoupler)(mesh, this.nodes, ghostPenalty);
  }

  prepare(level: number): PreparedLevel {
    const { arena } = this;
    const { domain, band, boundarySpeed } = this.movingDomain.placeAt(level);
    return arena.refill(() => {
      const { space, sparsity, inStrip, penalise } = this.couple(arena, band, level > 0);
      const setting = { domain, space, sparsity, leading: this.levels[level].leading };
      const integrals = this.volumeTerms.integrate(setting, level === 0);
      const { systems } = integrals;
      systems.forEach((system, f) => this.boundaryTerms[f].addTo(system, setting));
      penalise(
        systems.map(({ matrix }) => matrix),
        systems.map(({ largest }) => ghostWeight(this.problem, space, largest, boundarySpeed)),
      );
      return {
        ...setting,
        ...integrals,
        mass: sparsity.operator(integrals.basis.mass),
        level,
        refills: arena.refills,
        inStrip,
      };
    });
  }
}
