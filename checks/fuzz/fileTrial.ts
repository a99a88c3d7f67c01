import assert from 'node:assert/strict';
import { gzipSync } from 'node:zlib';
import { InputError } from '../../src/model/errors.ts';
import { awkward, mutateBytes, mutateText } from './mutation.ts';
import { Random } from './random.ts';
import { attempt, type Trial } from './trial.ts';

/** A writer passes the numbers of its structure through this, and some of them come back changed. */
export class Tamper {
  seen = 0;
  /** Whether the file may now mean something else. */
  changedMeaning = false;
  private readonly victims: number[];
  private readonly random: Random;

  constructor(victims: number[], random: Random) {
    this.victims = victims;
    this.random = random;
  }

  /** A number that the rest of the file implies, such as a count. A reader must notice it, or not depend on it. */
  redundant(value: number): number {
    return this.victims.includes(this.seen++) ? awkward(this.random, value) : value;
  }

  field(value: number): number {
    const result = this.redundant(value);
    this.changedMeaning ||= result !== value;
    return result;
  }
}

export interface Format<T> {
  /** A file with random content and options, and what it means. */
  write(random: Random, tamper: Tamper): { bytes: Uint8Array; meaning: unknown; isText?: boolean };
  read(bytes: Uint8Array, file: string): T;
  /** In the form of `meaning`. Throws unless the result keeps the promises of its type. */
  meaningOf(result: T): unknown;
  hasChecksums?: boolean;
  /** Without one, a file that is cut short may be a valid shorter one. */
  hasEnd: boolean;
  mayBeGzipped?: boolean;
}

export function fileTrial<T>(format: Format<T>): Trial {
  function read(bytes: Uint8Array): T {
    try {
      return format.read(bytes, 'sample');
    } catch (error) {
      if (error instanceof InputError) assert.equal(error.diagnostics[0].place.file, 'sample');
      throw error;
    }
  }

  return (random, show) => {
    const seed = random.below(2 ** 32);
    const counter = new Tamper([], random);
    const { bytes: whole, meaning, isText } = format.write(new Random(seed), counter);
    const kind = random.pick(['whole', 'cut', 'bytes', 'fields', 'fields', isText ? 'words' : 'fields']);
    const isGzipped = !!format.mayBeGzipped && random.chance(0.15);
    const pack = (bytes: Uint8Array): Uint8Array => (isGzipped ? gzipSync(bytes) : bytes);

    /** The file, and whether it must be refused unless it is read as before. */
    function damaged(): [Uint8Array, boolean] {
      if (kind === 'whole') return [pack(whole), true];
      if (kind === 'cut') return [pack(whole).subarray(0, random.below(pack(whole).length)), format.hasEnd];
      if (kind === 'bytes') return [mutateBytes(random, pack(whole)), isGzipped || !!format.hasChecksums];
      if (kind === 'words')
        return [pack(Buffer.from(mutateText(random, Buffer.from(whole).toString()))), false];
      const tamper = new Tamper(
        random.list(random.pick([1, 1, 2, 3]), () => random.below(counter.seen)),
        random,
      );
      const { bytes } = format.write(new Random(seed), tamper);
      return [pack(bytes), !tamper.changedMeaning];
    }

    const [bytes, keepsMeaning] = damaged();
    show(bytes);
    const result = kind === 'whole' ? read(bytes) : attempt(() => read(bytes));
    if (result === undefined) return 'refused';
    const found = format.meaningOf(result);
    if (!keepsMeaning) return 'sound';
    assert.deepEqual(found, meaning, `Misread without a refusal (${kind})`);
    return 'checked';
  };
}
