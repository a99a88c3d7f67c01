import type { Form, Problem } from '../../model/problem.ts';
import { addScaled } from '../arrays.ts';
import { ActiveSpace, type SpaceNumbering } from '../fem/activeSpace.ts';
import { BoundaryTerms } from '../fem/boundaryTerms.ts';
import { Calculus } from '../fem/calculus.ts';
import { GhostPenaltyAssembler } from '../fem/ghostPenalty.ts';
import { groupsOf } from '../fem/patches.ts';
import { type Pattern, patternOf, Sparsity } from '../fem/sparsity.ts';
import type { StepSetting, VolumeIntegrals } from '../fem/stepSystem.ts';
import { VolumeTerms } from '../fem/volumeTerms.ts';
import type { Band } from '../geometry/band.ts';
import { quadratureDegree } from '../geometry/cutRules.ts';
import { type DomainData, DomainPlacer, dataOfDomain } from '../geometry/domain.ts';
import { type Outline, outlineOf } from '../geometry/outline.ts';
import type { Mesh } from '../mesh/mesh.ts';
import { type Nodes, numberNodes } from '../mesh/nodes.ts';
import { ghostWeight } from './ghostWeight.ts';
import { Kinematics } from './kinematics.ts';
import { MovingDomain } from './movingDomain.ts';
import { type TimeLevel, timeLevels } from './timeLevels.ts';

/** All of a step that does not depend on the solution, as plain data: another thread can make it ahead of time. */
export interface PreparedStep extends VolumeIntegrals {
  domain: DomainData;
  band: Band;
  numbering: SpaceNumbering;
  pattern: Pattern;
  /** 1 at the unknowns that the ghost penalty touches. */
  inStrip: Uint8Array;
  outline: Outline;
}

/** Places the domain, chooses the band and assembles, for any level. It is quickest on levels in ascending order. */
export class Preparer {
  readonly levels: TimeLevel[];
  private readonly problem: Problem;
  private readonly mesh: Mesh;
  private readonly nodes: Nodes;
  private readonly placer: DomainPlacer;
  private readonly movingDomain: MovingDomain;
  private readonly volumeTerms: VolumeTerms;
  private readonly boundaryTerms: BoundaryTerms[];
  private readonly ghostPenalty: GhostPenaltyAssembler;

  constructor(problem: Problem, mesh: Mesh, form: Form) {
    const { order, geometryOrder, ghostPenalty } = problem.method;
    const calculus = new Calculus(problem, mesh.cellSize);
    const kinematics = new Kinematics(calculus, mesh.cellSize);
    this.problem = problem;
    this.mesh = mesh;
    this.levels = timeLevels(problem.time);
    this.placer = new DomainPlacer(
      mesh,
      kinematics.levelSetAt,
      geometryOrder,
      quadratureDegree(order, geometryOrder),
    );
    this.nodes = order === geometryOrder ? this.placer.nodes : numberNodes(mesh, order);
    this.movingDomain = new MovingDomain(problem, this.placer, kinematics, this.levels, form);
    this.volumeTerms = new VolumeTerms(calculus, mesh, form, this.placer.rules.wholeCell);
    this.boundaryTerms = problem.fields.map((field) => new BoundaryTerms(calculus, mesh, field, form));
    this.ghostPenalty = new GhostPenaltyAssembler(mesh, order, ghostPenalty);
  }

  prepare(level: number): PreparedStep {
    const { domain, band, boundarySpeed } = this.movingDomain.placeAt(level);
    const space = new ActiveSpace(this.mesh, this.nodes, band);
    const patches = this.ghostPenalty.patchesOf(
      space,
      level === 0 ? new Int32Array(0) : space.penalisedFacets(),
    );
    const pattern = patternOf(
      space.size,
      groupsOf(space.cellToUnknowns, this.nodes.perCell, space.size),
      patches,
    );
    const sparsity = new Sparsity(pattern);
    const setting = { domain, space, sparsity, leading: this.levels[level].leading };

    const integrals = this.volumeTerms.integrate(setting, level === 0);
    const penalty = this.ghostPenalty.assemble(space, pattern, patches);
    integrals.systems.forEach((system, f) => {
      this.boundaryTerms[f].addTo(system, setting);
      addScaled(system.matrix, ghostWeight(this.problem, space, system.largest, boundarySpeed), penalty);
    });

    const { numbering } = space;
    const inStrip = new Uint8Array(space.size);
    for (let i = 0; i < space.size; i++) inStrip[i] = Number(patches.start[i] < patches.start[i + 1]);
    return {
      ...integrals,
      domain: dataOfDomain(domain),
      band,
      numbering,
      pattern,
      inStrip,
      outline: outlineOf(domain),
    };
  }

  settingOf(level: number, { domain, band, numbering, pattern }: PreparedStep): StepSetting {
    return {
      domain: this.placer.restore(domain),
      space: new ActiveSpace(this.mesh, this.nodes, band, numbering),
      sparsity: new Sparsity(pattern),
      leading: this.levels[level].leading,
    };
  }
}
