interface Buffer<T> {
  length: number;
  subarray(from: number, to: number): T;
  set(source: ArrayLike<number>): void;
}

/** The active mesh changes a little each step; this much spare room saves most reallocations. */
const HEADROOM = 1.125;

/** A typed array that is kept between steps and only ever grows. */
export class Workspace<T extends Buffer<T> & ArrayLike<number>> {
  private readonly type: new (length: number) => T;
  private buffer: T;

  constructor(type: new (length: number) => T) {
    this.type = type;
    this.buffer = new type(0);
  }

  /** Exactly `length` entries, with arbitrary contents. Ends the life of what was taken before. */
  take(length: number): T {
    if (length > this.buffer.length) this.buffer = new this.type(Math.ceil(length * HEADROOM));
    return this.buffer.subarray(0, length);
  }

  /** At least `length` entries, with the contents kept. */
  grow(length: number): T {
    if (length > this.buffer.length) {
      const larger = new this.type(Math.ceil(length * 1.5));
      larger.set(this.buffer);
      this.buffer = larger;
    }
    return this.buffer;
  }
}

export function floats(): Workspace<Float64Array> {
  return new Workspace<Float64Array>(Float64Array);
}

export function integers(): Workspace<Int32Array> {
  return new Workspace<Int32Array>(Int32Array);
}
