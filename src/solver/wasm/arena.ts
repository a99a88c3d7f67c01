import { RunError } from '../../model/errors.ts';
import { LinearSolveFailure } from '../linalg/types.ts';
import { instantiate, PAGE_BYTES, RESERVED_BYTES, type SharedMemory } from './binding.ts';
import type { Floats, Integers, Kernels, Rows } from './generated.ts';

export const MOST_BYTES = 4 * 2 ** 30 - 32 * 2 ** 20;
/** Growing is slow, and pages cost nothing until they are written. */
const GROWTH_BYTES = 16 * 2 ** 20;

let current: WeakRef<Arena> | undefined;

/**
 * The kernels and their memory, which is handed out like a stack: a step's matrices at the bottom, and above them
 * what the linear solver needs for one system. Nothing in it outlives a step, so all runs of a thread take turns in
 * one arena, and it is collected with the last of them.
 */
export class Arena {
  readonly kernels: Kernels;
  /** Counts the resets, so that a user can tell whether its arrays are still there. */
  generation = 0;
  /** The same for what lies at the bottom. */
  refills = 0;
  /** The first free byte. Setting it to an earlier value frees all that was taken since. */
  top = RESERVED_BYTES;
  private floor = RESERVED_BYTES;
  private readonly memory: SharedMemory;
  /** Growing makes a new buffer of the same memory. */
  private readonly buffers = new WeakSet<ArrayBufferLike>();
  private buffer: SharedArrayBuffer;

  static ofThisThread(): Arena {
    const arena = current?.deref() ?? new Arena();
    current = new WeakRef(arena);
    return arena;
  }

  private constructor() {
    const { memory, kernels } = orRefusal(instantiate, 0);
    this.kernels = kernels;
    this.memory = memory;
    this.buffers.add((this.buffer = memory.buffer));
  }

  /** Frees everything. What `work` then takes outlasts any `reset`. */
  refill<T>(work: () => T): T {
    this.refills++;
    this.floor = RESERVED_BYTES;
    this.reset();
    const result = work();
    this.floor = this.top;
    return result;
  }

  reset(): void {
    this.top = this.floor;
    this.generation++;
  }

  holds(array: Float64Array | Int32Array): boolean {
    return this.buffers.has(array.buffer);
  }

  /** Frees what `work` takes. */
  borrow<T>(work: () => T): T {
    const { top } = this;
    try {
      return work();
    } finally {
      this.top = top;
    }
  }

  /** Arbitrary contents, followed by a zero for the kernels that read in pairs. */
  floats(length: number): Floats {
    const at = this.take(8 * (length + 1));
    this.kernels.clear(1, new Float64Array(this.buffer, at + 8 * length, 1));
    return new Float64Array(this.buffer, at, length);
  }

  zeros(length: number): Floats {
    const floats = this.floats(length);
    this.kernels.clear(length, floats);
    return floats;
  }

  copyOf(source: Float64Array): Floats {
    const copy = this.floats(source.length);
    if (this.holds(source)) return this.copy(source as Floats, copy);
    copy.set(source);
    return copy;
  }

  /** For reading: the array itself if it lies here, or else a copy. */
  resident(source: Float64Array): Floats {
    return this.holds(source) ? (source as Floats) : this.copyOf(source);
  }

  /** Arbitrary contents, and a spare place for the kernels that write before they decide. */
  integers(length: number): Integers {
    const at = this.take(4 * (length + 1));
    return new Int32Array(this.buffer, at, length);
  }

  integersOf(source: ArrayLike<number>): Integers {
    const copy = this.integers(source.length);
    copy.set(source);
    return copy;
  }

  filled(length: number, value: 0 | -1): Integers {
    const integers = this.integers(length);
    this.kernels.fillIntegers(length, integers, value);
    return integers;
  }

  rows(size: number, entries: number): Rows {
    return {
      size,
      rowStart: this.integers(size + 1),
      columns: this.integers(entries),
      values: this.floats(entries),
    };
  }

  /** Both arrays lie in the arena. They may overlap if the target comes first. */
  copy<T extends Floats | Integers>(source: T, target: T): T {
    this.kernels.copyBytes(target.byteOffset, source.byteOffset, source.byteLength);
    return target;
  }

  /** Takes back an array that was just freed, by moving it down to the top. Keep several in the order they were taken. */
  keepIntegers(freed: Integers): Integers {
    return this.copy(freed, this.integers(freed.length));
  }

  keepFloats(freed: Floats): Floats {
    this.kernels.copyBytes(this.top, freed.byteOffset, freed.byteLength);
    return this.floats(freed.length);
  }

  keepRows({ size, rowStart, columns, values }: Rows): Rows {
    const entries = rowStart[size];
    return {
      size,
      rowStart: this.keepIntegers(rowStart),
      columns: this.keepIntegers(columns.subarray(0, entries)),
      values: this.keepFloats(values.subarray(0, entries)),
    };
  }

  private take(bytes: number): number {
    const at = this.top;
    const end = at + 16 * Math.ceil(bytes / 16);
    if (end > MOST_BYTES) {
      throw new LinearSolveFailure(
        'tooLarge',
        `A step needs more than the solver's limit of ${Math.round(MOST_BYTES / 2 ** 30)} GiB.`,
      );
    }
    const missing = end - this.buffer.byteLength;
    if (missing > 0) {
      orRefusal(
        () => this.memory.grow(Math.ceil((missing + GROWTH_BYTES) / PAGE_BYTES)),
        this.buffer.byteLength,
      );
      this.buffers.add((this.buffer = this.memory.buffer));
    }
    this.top = end;
    return at;
  }
}

/** `held` is how many bytes the arena has got so far. */
function orRefusal<T>(allocate: () => T, held: number): T {
  try {
    return allocate();
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    if (held > PAGE_BYTES)
      throw new LinearSolveFailure(
        'tooLarge',
        `The system refused the linear solver more than ${Math.round(held / 2 ** 20)} MiB.`,
      );
    throw new RunError({
      place: {},
      cause: 'The system refused the memory or address space that the linear solver reserves for any mesh.',
      fix: 'Raise ulimit -v to 4 GiB or more. A script that uses the library under such a limit needs node --disable-wasm-trap-handler.',
    });
  }
}
