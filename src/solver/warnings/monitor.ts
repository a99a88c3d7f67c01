import type { Field } from '../../model/problem.ts';
import type { Calculus } from '../fem/calculus.ts';
import type { Band } from '../geometry/band.ts';
import type { Domain } from '../geometry/domain.ts';
import type { Mesh } from '../mesh/mesh.ts';
import type { FormChoice } from '../stepping/chooseForm.ts';
import type { GroupSolution } from '../stepping/fieldGroup.ts';
import type { Kinematics } from '../stepping/kinematics.ts';
import type { TimeLevel } from '../stepping/timeLevels.ts';
import { addRate, emptyLedger, type Ledger, relativeGain } from './ledger.ts';
import { lifeEvents, type MassesBefore } from './lifeCycle.ts';
import { type Scene, sceneOf } from './scene.ts';
import { Sighting } from './sighting.ts';
import { atTime, nearCell, rounded } from './wording.ts';

/** Per degree of the elements. */
const HIGH_PECLET = 2;
/** Of the most that there has been of a field. */
const LARGE_IMBALANCE = 0.05;
const MOST_LIFE_EVENTS = 20;
/** How often in a run the checks are made that evaluate formulas all over the mesh. */
const THOROUGH_CHECKS = 4;

/** What a monitor remembers from one step to the next. */
export interface MonitorState {
  /** The kinds of warning that have been given. */
  given: string[];
  pending: string[];
  /** For each field. */
  ledgers: Ledger[];
  lifeEventCount: number;
  slippedBefore: boolean;
}

export interface Outlook {
  sighting: Sighting;
  band: Band;
  scene: Scene;
}

/** Watches a run for what a specialist would warn of. Each kind of warning is given once. */
export class Monitor {
  state: MonitorState;
  previous?: Scene;
  private readonly calculus: Calculus;
  private readonly mesh: Mesh;
  private readonly kinematics: Kinematics;
  private readonly choice: FormChoice;

  constructor(calculus: Calculus, mesh: Mesh, kinematics: Kinematics, choice: FormChoice) {
    this.calculus = calculus;
    this.mesh = mesh;
    this.kinematics = kinematics;
    this.choice = choice;
    const ledgers = calculus.problem.fields.map(emptyLedger);
    this.state = {
      given: [],
      pending: [...calculus.problem.notes],
      ledgers,
      lifeEventCount: 0,
      slippedBefore: false,
    };
  }

  takeWarnings(): string[] {
    return this.state.pending.splice(0);
  }

  sight(domain: Domain, isThorough: boolean): Sighting {
    return new Sighting(this.calculus, this.mesh, this.kinematics, domain, isThorough);
  }

  /** Does ahead of a level's turn what `inspectGeometry` will need. It changes no warning. */
  lookAhead(domain: Domain, band: Band, step?: number): Outlook {
    const isThorough =
      step !== undefined && step % Math.ceil(this.calculus.problem.time.steps / THOROUGH_CHECKS) === 0;
    const outlook = { sighting: this.sight(domain, isThorough), band, scene: sceneOf(domain, band) };
    const { state } = this;
    this.state = structuredClone(state);
    try {
      this.inspectShape(outlook);
    } catch {
      // If it still matters in its turn, it is thrown again.
    }
    this.state = state;
    return outlook;
  }

  inspectGeometry(outlook: Outlook, massesBefore: MassesBefore): void {
    this.inspectShape(outlook);
    if (this.previous) this.inspectLifeCycle(this.previous, outlook.scene, massesBefore);
    this.previous = outlook.scene;
  }

  private inspectShape({ sighting, band }: Outlook): void {
    const { mesh } = this;
    const when = atTime(sighting.domain.time);
    this.inspectConditions(sighting);
    this.inspectResolution(sighting);
    this.warnOnce('overlap', () => {
      const cell = sighting.overlapCell(band);
      if (cell === undefined) return undefined;
      return `${when} the bands of separate parts of the domain overlap ${nearCell(mesh, cell)}, so mass can leak between parts that do not touch. More time steps and a finer mesh narrow the bands.`;
    });
  }

  inspectResolution(sighting: Sighting): void {
    const { mesh } = this;
    const when = atTime(sighting.domain.time);
    this.warnOnce('thin', () => {
      const cell = sighting.thinCell();
      if (cell === undefined) return undefined;
      return `${when} the geometry has a feature thinner than a cell ${nearCell(mesh, cell)}, which the mesh distorts or misses. Raise mesh.refine.`;
    });
  }

  /** Whether the boundary conditions that apply are likely to be the ones that the user meant. */
  inspectConditions(sighting: Sighting): void {
    this.warnOnce('slip', () => this.slipWarning(sighting));
    this.warnOnce('walls', () => this.wallWarning(sighting.domain));
    for (const field of this.calculus.problem.fields.filter(({ exact }) => exact)) {
      this.warnOnce(`flux ${field.name}`, () => {
        if (!sighting.contradictsNoFlux(field)) return undefined;
        return `The exact solution of ${field.name} has a flux through the boundary, but without a boundary rule there is none, so the errors will not converge. Add "boundary: {type: flux}" to take the flux from exact.`;
      });
    }
  }

  inspectSolve(fields: Field[], { peclets, growths, imbalances }: GroupSolution, level: TimeLevel): void {
    const { time, leading } = level;
    fields.forEach((field, f) => {
      addRate(this.ledgerOf(field), imbalances[f], level);
      this.inspectPeclet(field, peclets[f]);
      this.warnOnce(`growth ${field.name}`, () => {
        if (growths[f] <= leading) return undefined;
        return `${atTime(time)} the reaction of ${field.name} grows at a rate of ${rounded(growths[f])}, faster than a time step can follow, so the field may take the wrong sign. Raise time.steps until a step is shorter than ${rounded(1 / growths[f])}.`;
      });
    });
  }

  inspectMass(field: Field, amount: number, time: number): void {
    const ledger = this.ledgerOf(field);
    ledger.greatestAmount = Math.max(ledger.greatestAmount, amount);
    // Errors against an exact solution say more, and those other warnings have told what becomes of the mass.
    if (field.exact || this.state.lifeEventCount > 0 || this.state.given.includes('slip')) return;
    this.warnOnce(`mass ${field.name}`, () => {
      if (!(Math.abs(relativeGain(ledger)) > LARGE_IMBALANCE)) return undefined;
      const change = `${relativeGain(ledger) > 0 ? 'gained' : 'lost'} over ${100 * LARGE_IMBALANCE}% of its mass`;
      return `${atTime(time)} ${field.name} has ${change} beyond what sources and boundary account for. The ${this.choice.form} form does that on a coarse mesh, and where the velocity jumps, as when shapes run into each other. Set method.form to conservative, or method.massConstraint to true.`;
    });
  }

  inspectPeclet({ name }: Field, peclet: number): void {
    const { order, streamline } = this.calculus.problem.method;
    this.warnOnce(`peclet ${name}`, () => {
      if (streamline || peclet <= HIGH_PECLET * order) return undefined;
      const size = Number.isFinite(peclet) ? `reaches ${rounded(peclet)}` : 'is infinite';
      return `The cell Peclet number of ${name} ${size}, so steep fronts will oscillate. Set method.streamline to true, or raise mesh.refine.`;
    });
  }

  private ledgerOf(field: Field): Ledger {
    return this.state.ledgers[this.calculus.problem.fields.indexOf(field)];
  }

  private warnOnce(kind: string, check: () => string | undefined): void {
    const sentence = this.state.given.includes(kind) ? undefined : check();
    if (sentence === undefined) return;
    this.state.given.push(kind);
    this.state.pending.push(sentence);
  }

  private inspectLifeCycle(before: Scene, now: Scene, massesBefore: MassesBefore): void {
    for (const { kind, sentence } of lifeEvents(
      this.calculus.problem,
      this.choice.form,
      this.mesh,
      before,
      now,
      massesBefore,
    )) {
      if (kind === 'jump') this.warnOnce(kind, () => sentence);
      else if (++this.state.lifeEventCount <= MOST_LIFE_EVENTS) this.state.pending.push(sentence);
      else
        this.warnOnce(
          'more',
          () =>
            'More parts of the domain appear or vanish than are listed here; the history of the mass shows their effect.',
        );
    }
  }

  private slipWarning(sighting: Sighting): string | undefined {
    const { form, slipTime } = this.choice;
    const prescribesValues = ({ boundary }: Field): boolean =>
      boundary.every(({ type }) => type === 'dirichlet') && boundary.some(({ where }) => !where);
    if (form === 'conservative' || this.calculus.problem.fields.every(prescribesValues)) return undefined;
    // The search before the run can miss a brief slip. One at a single step is a motion that turns, and harmless.
    const { slippedBefore } = this.state;
    const slips = (this.state.slippedBefore = sighting.slips());
    const time = slipTime ?? (slippedBefore && slips ? sighting.domain.time : undefined);
    if (time === undefined) return undefined;
    return `${atTime(time)} the boundary does not move with the velocity, so the ${form} form lets mass cross it and does not converge to the solution. Set method.form to conservative, or correct the velocity.`;
  }

  private wallWarning({ time, wallFacets }: Domain): string | undefined {
    const { mesh } = this;
    if (wallFacets.length === 0) return undefined;
    const { fields, time: span } = this.calculus.problem;
    // A domain that starts out along every wall is meant to fill the mesh.
    const fillsMesh = time === span.start && wallFacets.length === mesh.wallFacets.length;
    if (fillsMesh) this.state.given.push('walls');
    if (fillsMesh || fields.some(({ walls }) => walls.length > 0)) return undefined;
    const cell = Math.floor(wallFacets[0] / (mesh.dimension + 1));
    return `${atTime(time)} the domain reaches the edge of the mesh ${nearCell(mesh, cell)} and is cut off there by a wall without flux. Enlarge the mesh, or give the field a walls rule if this is intended.`;
  }
}
