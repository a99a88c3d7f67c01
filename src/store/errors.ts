import { InputError, RunError, StillmeshError, type Diagnostic } from '../model/errors.ts';

function damage(detail: string, file?: string): Diagnostic {
  return {
    place: file ? { file } : {},
    cause: `The project file is damaged (${detail}).`,
    fix: 'Restore it from a copy; Stillmesh does not try to repair it.',
  };
}

/** Thrown by decoders, which do not know the file that they read from, and may work on another thread. */
export class DamagedData extends InputError {
  readonly detail: string;

  constructor(detail: string) {
    super(damage(detail));
    this.detail = detail;
  }
}

export function damagedProject(file: string, detail: string): InputError {
  return new InputError(damage(detail, file));
}

const DISK_FULL = {
  cause: 'The disk is full.',
  fix: 'Free some space, or store fewer frames with output.every.',
};

const CANNOT_WRITE = {
  cause: 'The project file cannot be written.',
  fix: 'Make the file and its folder writable, or copy the project to another folder.',
};

const SQLITE_FAILURES = new Map([
  ['FULL', DISK_FULL],
  ['READONLY', CANNOT_WRITE],
  ['CANTOPEN', CANNOT_WRITE],
  [
    'BUSY',
    {
      cause: 'Another program keeps the project file locked.',
      fix: 'Close that program and try again.',
    },
  ],
  [
    'IOERR',
    {
      cause: 'Reading or writing the project file failed.',
      fix: 'Check that the disk is connected and has room within your quota.',
    },
  ],
]);

/** Whether a write failed for want of a place for new data or a new file. */
export function isOutOfRoom(error: unknown): boolean {
  return (
    error instanceof RunError &&
    [DISK_FULL, CANNOT_WRITE].some(({ cause }) => cause === error.diagnostics[0].cause)
  );
}

/** Rewords what SQLite and the decoders throw for the user; anything else is returned as it is. */
export function explainStoreError(error: unknown, file: string): unknown {
  if (error instanceof DamagedData) return damagedProject(file, error.detail);
  if (!(error instanceof Error) || error instanceof StillmeshError) return error;
  const code = /^SQLITE_([A-Z]+)/.exec(String((error as { code?: unknown }).code))?.[1] ?? '';
  if (code === 'CORRUPT' || code === 'NOTADB') return damagedProject(file, error.message);
  const failure = SQLITE_FAILURES.get(code);
  return failure ? new RunError({ place: { file }, ...failure }) : error;
}
