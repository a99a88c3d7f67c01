import { errorOf } from '../model/client.ts';
import { InputError, StillmeshError, type Diagnostic } from '../model/errors.ts';
import type { Failure } from '../model/protocol.ts';

const CHECK_PATH = 'Check the path.';
const NO_PERMISSION = ['Permission is denied.', 'Change the permissions, or choose another place.'];
const NOT_A_FOLDER = ['A file stands where a folder is needed.', 'Choose another path.'];
const NO_SPACE = ['The disk is full.', 'Free some space, or choose another disk.'];

/** Cause and fix, by the system's error code. */
const BAD_PATHS = new Map([
  ['ENOENT', ['There is no such file or folder.', CHECK_PATH]],
  ['EISDIR', ['This is a folder, not a file.', 'Name a file.']],
  ['ENOTDIR', NOT_A_FOLDER],
  ['EEXIST', NOT_A_FOLDER],
  ['ELOOP', ['The path leads through a circle of links.', CHECK_PATH]],
  ['ENAMETOOLONG', ['The name is too long.', 'Choose a shorter one.']],
  ['EACCES', NO_PERMISSION],
  ['EPERM', NO_PERMISSION],
  ['EROFS', ['The disk is read-only.', 'Choose another place.']],
  ['ERR_FS_FILE_TOO_LARGE', ['The file is larger than 2 GiB.', 'Check that it is the right file.']],
]);
const SYSTEM_FAILURES = new Map([
  ['ENOSPC', NO_SPACE],
  ['EDQUOT', NO_SPACE],
  ['ERR_WORKER_OUT_OF_MEMORY', ['The solver ran out of memory.', 'Lower mesh.refine, or raise mesh.size.']],
]);

/** Words anything that was thrown for the user. `file` is the place of a system error that names none itself. */
export function toFailure(error: unknown, file?: string): Failure {
  if (error instanceof StillmeshError) {
    return { kind: error instanceof InputError ? 'input' : 'run', diagnostics: error.diagnostics };
  }
  const { code = '', path = file, message = String(error) } = Object(error) as NodeJS.ErrnoException;
  const outOfMemory = error instanceof RangeError && /allocation failed/i.test(message);
  const known = BAD_PATHS.get(code) ?? SYSTEM_FAILURES.get(outOfMemory ? 'ERR_WORKER_OUT_OF_MEMORY' : code);
  if (!known && process.env.STILLMESH_DEBUG) console.error(error);
  const [cause, fix] = known ?? [
    `Stillmesh met an unexpected error: ${message.replace(/\.$/, '')}.`,
    'Please report it with the case; STILLMESH_DEBUG=1 prints where it arose.',
  ];
  const diagnostic: Diagnostic = { place: path ? { file: path } : {}, cause, fix };
  return { kind: BAD_PATHS.has(code) ? 'input' : 'run', diagnostics: [diagnostic] };
}

export function explain(error: unknown, file?: string): StillmeshError {
  return error instanceof StillmeshError ? error : errorOf(toFailure(error, file));
}
