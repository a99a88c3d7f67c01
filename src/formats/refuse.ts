import { InputError } from '../model/errors.ts';

const SAVE_AGAIN = 'Copy or save the file again.';

export function refuse(file: string, cause: string, fix = SAVE_AGAIN): never {
  refuseAt(file, undefined, cause, fix);
}

/** Binary files have no lines. */
export function refuseAt(file: string, line: number | undefined, cause: string, fix: string): never {
  throw new InputError({ place: line === undefined ? { file } : { file, line }, cause, fix });
}

export function quoted(text: string): string {
  return JSON.stringify(text.length > 30 ? `${text.slice(0, 30)}...` : text);
}
