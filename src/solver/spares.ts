import { listAllBut, listOf } from './arrays.ts';

/** Enough for what one step borrows at a time. */
const MOST_SPARES = 16;
/** Lists of cells change a little in length from step to step. */
const SLACK = 1.05;

/**
 * Arrays as large as the mesh, kept for the next step. The garbage collector would let tens of them pile up, and
 * each new one costs page faults.
 */
export class Spares {
  private readonly buffers: ArrayBuffer[] = [];

  /** With arbitrary contents, like the others. */
  floats(length: number): Float64Array {
    return new Float64Array(this.take(8 * length), 0, length);
  }

  integers(length: number): Int32Array {
    return new Int32Array(this.take(4 * length), 0, length);
  }

  bytes(length: number): Uint8Array {
    return new Uint8Array(this.take(length), 0, length);
  }

  /** The positions of the bytes that differ from `skipped`. */
  positionsOfAllBut(skipped: number, bytes: Uint8Array): Int32Array {
    return listOf(
      bytes.length,
      (room) => listAllBut(skipped, bytes, room),
      (length) => this.integers(length),
    );
  }

  /** Nothing may use them afterwards. */
  takeBack(...arrays: ArrayBufferView[]): void {
    for (const { buffer } of arrays) this.buffers.unshift(buffer as ArrayBuffer);
    this.buffers.splice(MOST_SPARES);
  }

  private take(bytes: number): ArrayBuffer {
    const at = this.buffers.findIndex(
      ({ byteLength }) => byteLength >= bytes && byteLength <= bytes * SLACK ** 2,
    );
    return at < 0 ? new ArrayBuffer(Math.ceil(bytes * SLACK)) : this.buffers.splice(at, 1)[0];
  }
}

const known = new WeakMap<object, Spares>();

/** They are collected with their owner, such as a mesh. */
export function sparesOf(owner: object): Spares {
  const spares = known.get(owner) ?? new Spares();
  known.set(owner, spares);
  return spares;
}
