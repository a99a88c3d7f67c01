import type { Field } from '../../model/problem.ts';
import type { Calculus } from '../fem/calculus.ts';
import type { Band } from '../geometry/band.ts';
import type { Domain } from '../geometry/domain.ts';
import type { Mesh } from '../mesh/mesh.ts';
import type { Kinematics } from '../stepping/kinematics.ts';
import { contradictsNoFlux } from './exactFlux.ts';
import { findBandOverlap, findMissedFeature, findThinPart } from './resolution.ts';

/** The costly questions that the warnings ask of one domain. Each is worked out once. */
export class Sighting {
  readonly domain: Domain;
  private readonly calculus: Calculus;
  private readonly mesh: Mesh;
  private readonly kinematics: Kinematics;
  private readonly isThorough: boolean;
  private readonly answers = new Map<string | Field, unknown>();

  /** Only a thorough one evaluates formulas all over the mesh. */
  constructor(calculus: Calculus, mesh: Mesh, kinematics: Kinematics, domain: Domain, isThorough: boolean) {
    this.calculus = calculus;
    this.mesh = mesh;
    this.kinematics = kinematics;
    this.domain = domain;
    this.isThorough = isThorough;
  }

  slips(): boolean {
    return this.once('slips', () => this.kinematics.slips(this.domain));
  }

  contradictsNoFlux(field: Field): boolean {
    const { calculus, kinematics, domain } = this;
    return (
      this.isThorough &&
      this.once(field, () =>
        contradictsNoFlux(calculus, field, domain, kinematics.boundaryPoints(domain, 200)),
      )
    );
  }

  thinCell(): number | undefined {
    const { mesh, kinematics, domain, isThorough } = this;
    return this.once(
      'thin',
      () =>
        findThinPart(mesh, domain) ??
        (isThorough ? findMissedFeature(mesh, domain, kinematics.levelSetAt) : undefined),
    );
  }

  overlapCell(band: Band): number | undefined {
    return this.once('overlap', () => findBandOverlap(this.mesh, this.domain, band));
  }

  private once<T>(question: string | Field, workOut: () => T): T {
    if (!this.answers.has(question)) this.answers.set(question, workOut());
    return this.answers.get(question) as T;
  }
}
