import type { Form, Problem } from '../../model/problem.ts';
import { type Band, fixedBand, measuredBand } from '../geometry/band.ts';
import { quadratureDegree } from '../geometry/cutRules.ts';
import { type Domain, DomainPlacer } from '../geometry/domain.ts';
import type { Mesh } from '../mesh/mesh.ts';
import { emptyDomain } from './failures.ts';
import type { Kinematics } from './kinematics.ts';
import { SCHEME_ORDER, type TimeLevel } from './timeLevels.ts';

export interface Placement {
  domain: Domain;
  band: Band;
  boundarySpeed: number;
}

/** Places the domain and chooses its band, level after level. */
export class MovingDomain {
  private readonly problem: Problem;
  private readonly mesh: Mesh;
  private readonly kinematics: Kinematics;
  private readonly levels: TimeLevel[];
  private readonly form: Form;
  private readonly placer: DomainPlacer;
  private readonly placed = new Map<number, Domain>();

  constructor(problem: Problem, mesh: Mesh, kinematics: Kinematics, levels: TimeLevel[], form: Form) {
    const { order, geometryOrder } = problem.method;
    this.problem = problem;
    this.mesh = mesh;
    this.kinematics = kinematics;
    this.levels = levels;
    this.form = form;
    this.placer = new DomainPlacer(
      mesh,
      kinematics.levelSetAt,
      geometryOrder,
      quadratureDegree(order, geometryOrder),
    );
  }

  /** The levels must be taken in order. */
  advanceTo(level: number): Placement {
    const { mesh, levels, problem } = this;
    const partners = this.partnersOf(level);
    for (const old of this.placed.keys()) {
      const isNeeded = this.form === 'conservative' && levels[old].readers.some((reader) => reader >= level);
      if (old < level && !isNeeded) this.placed.delete(old);
    }
    const domain = this.domainAt(level);
    if (domain.cells.length === 0) throw emptyDomain(problem, domain);

    const { normalSpeed } = problem.method;
    if (normalSpeed !== undefined) {
      const { start, end, steps, scheme } = problem.time;
      const width = (SCHEME_ORDER[scheme] * normalSpeed * (end - start)) / steps;
      return { domain, band: fixedBand(mesh, domain, width), boundarySpeed: normalSpeed };
    }
    const others = partners.map((partner) => this.domainAt(partner));
    const span = Math.max(0, ...others.map(({ time }) => Math.abs(time - domain.time)));
    const band = measuredBand(mesh, domain, others, () => span * this.kinematics.greatestSpeed(domain));
    return { domain, band, boundarySpeed: span > 0 ? band.width / span : 0 };
  }

  // The convective forms read this solution on later domains; the conservative form tests earlier ones on this mesh.
  private partnersOf(level: number): number[] {
    const { history, readers } = this.levels[level];
    if (this.form !== 'conservative') return readers;
    return [...history.map((entry) => entry.level), ...(this.problem.method.streamline ? readers : [])];
  }

  private domainAt(level: number): Domain {
    const domain = this.placed.get(level) ?? this.placer.place(this.levels[level].time);
    this.placed.set(level, domain);
    return domain;
  }
}
