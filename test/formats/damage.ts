import fc from 'fast-check';
import { expect } from 'vitest';
import { InputError } from '../../src/model/errors.ts';

type Read<T> = (bytes: Uint8Array, file: string) => T;

function attempt<T>(read: Read<T>, bytes: Uint8Array) {
  try {
    return read(bytes, 'sample');
  } catch (error) {
    if (error instanceof InputError && error.diagnostics[0].place.file === 'sample') return undefined;
    throw error;
  }
}

/** A file that is cut short is refused, unless only padding is lost. */
export function expectCutsNoticed<T>(read: Read<T>, bytes: Uint8Array) {
  const whole = read(bytes, 'sample');
  for (let length = 0; length < bytes.length; length++) {
    const result = attempt(read, bytes.subarray(0, length));
    if (result) expect(result).toEqual(whole);
  }
}

/** Overwrites and removes bytes. The reader must name the file in an InputError, or give a sound result. */
export function expectDamageSurvived<T>(read: Read<T>, bytes: Uint8Array, isSound: (result: T) => boolean) {
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(0, 1, 255, ...Buffer.from('09-.,;"e \n')));
  const change = fc.tuple(fc.nat(bytes.length - 1), byte, fc.constantFrom(1, 1, 1, 1, 0, 2, bytes.length));
  const survives = (changes: [number, number, number][]) => {
    const altered = [...bytes];
    for (const [at, value, removed] of changes) altered.splice(at, removed, value);
    const result = attempt(read, Uint8Array.from(altered));
    return !result || isSound(result);
  };
  fc.assert(fc.property(fc.array(change, { minLength: 1, maxLength: 3 }), survives), {
    seed: 6,
    numRuns: 400,
  });
}
