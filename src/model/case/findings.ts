import { type Diagnostic, InputError, type Place } from '../errors.ts';
import { excessOf, type LimitName, Totals } from '../limits.ts';
import { keyOf, type Path } from './path.ts';

/** Reading ends here: the file is hardly a case at all, and more messages would only cost time. */
const MAX_DIAGNOSTICS = 50;

/** Collects what is wrong with a case, leaving out what merely follows from a fault already reported. */
export class Findings {
  readonly placeOf: (path: Path, part?: 'key') => Place;
  private readonly diagnostics: Diagnostic[] = [];
  private readonly excused = new Set<string>();
  private readonly totals = new Totals();

  constructor(placeOf: Findings['placeOf']) {
    this.placeOf = placeOf;
  }

  get isEmpty(): boolean {
    return this.diagnostics.length === 0;
  }

  /** Returns undefined, to stand for the value that could not be had. */
  report(path: Path, cause: string, fix: string, part?: 'key'): undefined {
    if (this.isExcused(path)) return;
    this.reportAt(this.placeOf(path, part), cause, fix);
    this.excuse(path);
  }

  /** Reports one of several faults that a value may have. */
  reportAlso(path: Path, cause: string, fix: string): undefined {
    this.reportAt(this.placeOf(path), cause, fix);
  }

  reportAt(place: Place, cause: string, fix: string): undefined {
    if (this.diagnostics.length < MAX_DIAGNOSTICS) this.diagnostics.push({ place, cause, fix });
    else this.throwIfAny();
  }

  /** Past the limit, reading ends with what has been found so far. */
  checkLimit(name: LimitName, amount: number, path: Path): void {
    const excess = excessOf(name, amount);
    if (!excess) return;
    this.reportAlso(path, excess.cause, excess.fix);
    this.throwIfAny();
  }

  /** As `checkLimit`, for the sum of all amounts in the case. */
  checkTotal(name: LimitName, amount: number, path: Path): void {
    this.checkLimit(name, this.totals.add(name, amount), path);
  }

  /** Nothing more is reported at or below this path. */
  excuse(path: Path): void {
    this.excused.add(keyOf(path));
  }

  isExcused(path: Path): boolean {
    return path.some((_, i) => this.excused.has(keyOf(path.slice(0, i + 1))));
  }

  throwIfAny(): void {
    if (this.isEmpty) return;
    throw new InputError(
      ...this.diagnostics.toSorted(
        (a, b) => (a.place.line ?? 0) - (b.place.line ?? 0) || (a.place.column ?? 0) - (b.place.column ?? 0),
      ),
    );
  }
}
