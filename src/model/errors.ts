/** Where in the user's input something stands. */
export interface Place {
  file?: string;
  /** Counted from 1, like `column`. */
  line?: number;
  column?: number;
  /** A case key such as `fields.u.initial` or `velocity[1]`. */
  key?: string;
  step?: number;
  time?: number;
}

export interface Diagnostic {
  place: Place;
  /** What is wrong, as a sentence. */
  cause: string;
  /** What to do about it, as a sentence. */
  fix: string;
}

export function describePlace({ file, line, column, key, step, time }: Place): string {
  const position = file
    ? [file, line, line && column].filter((part) => part !== undefined).join(':')
    : line && `line ${line}`;
  const moment = time === undefined ? undefined : `t = ${Number(time.toPrecision(6))}`;
  const when = step === undefined ? moment : `step ${step}${moment ? ` (${moment})` : ''}`;
  return [position, key, when].filter(Boolean).join(', ');
}

export function describeDiagnostic({ place, cause, fix }: Diagnostic): string {
  const where = describePlace(place);
  return `${where ? `${where}: ` : ''}${cause} ${fix}`;
}

/** An error that is written for the user and is shown without a stack trace. */
export class StillmeshError extends Error {
  readonly diagnostics: Diagnostic[];

  constructor(...diagnostics: Diagnostic[]) {
    super(diagnostics.map(describeDiagnostic).join('\n'));
    this.diagnostics = diagnostics;
  }
}

/** The input is at fault, whether that shows on reading it or in a time step. */
export class InputError extends StillmeshError {
  override readonly name = 'InputError';
}

/** The input is valid, but the run could not be completed. */
export class RunError extends StillmeshError {
  override readonly name = 'RunError';
}
