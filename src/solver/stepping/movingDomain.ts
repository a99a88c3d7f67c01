import type { Form, Problem } from '../../model/problem.ts';
import { type Band, fixedBand, measuredBand } from '../geometry/band.ts';
import type { Domain, DomainPlacer } from '../geometry/domain.ts';
import { sparesOf } from '../spares.ts';
import { emptyDomain } from './failures.ts';
import type { Kinematics } from './kinematics.ts';
import { SCHEME_ORDER, type TimeLevel } from './timeLevels.ts';

export interface Placement {
  domain: Domain;
  band: Band;
  boundarySpeed: number;
}

/** Places the domain and chooses its band, which last until the next call. It remembers the domains that later levels need. */
export class MovingDomain {
  private readonly problem: Problem;
  private readonly kinematics: Kinematics;
  private readonly levels: TimeLevel[];
  private readonly form: Form;
  private readonly placer: DomainPlacer;
  private readonly placed = new Map<number, Domain>();
  private band: Band | undefined;

  constructor(
    problem: Problem,
    placer: DomainPlacer,
    kinematics: Kinematics,
    levels: TimeLevel[],
    form: Form,
  ) {
    this.problem = problem;
    this.placer = placer;
    this.kinematics = kinematics;
    this.levels = levels;
    this.form = form;
  }

  placeAt(level: number): Placement {
    if (this.band) sparesOf(this.placer.mesh).takeBack(this.band.cells, this.band.classes);
    this.band = undefined;
    const placement = this.place(level);
    this.band = placement.band;
    return placement;
  }

  private place(level: number): Placement {
    const { levels, problem } = this;
    const { mesh } = this.placer;
    const partners = this.partnersOf(level);
    for (const [old, domain] of this.placed) {
      const isNeeded = this.form === 'conservative' && levels[old].readers.some((reader) => reader >= level);
      if (old >= level || isNeeded) continue;
      this.placed.delete(old);
      this.placer.recycle(domain);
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
    // In snapshots objects do end, and one fast edge anywhere would hand their mass to a stranger.
    const travel = (): number =>
      problem.boundaryMotion === 'unknown' ? 0 : span * this.kinematics.greatestSpeed(domain);
    const band = measuredBand(mesh, domain, others, travel);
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
