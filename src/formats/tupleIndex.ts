/** Numbers the distinct tuples that it is given, in order of arrival. A Map would need a string for each. */
export class TupleIndex {
  count = 0;
  private readonly width: number;
  private readonly entries: Float64Array;
  /** A hash table of numbers plus 1. */
  private readonly slots: Int32Array;
  private readonly key: Float64Array;
  private readonly keyBits: Int32Array;

  /** Takes at most `capacity` tuples, each of `width` numbers that are not NaN. */
  constructor(width: number, capacity: number) {
    this.width = width;
    this.entries = new Float64Array(width * capacity);
    this.slots = new Int32Array(2 ** Math.ceil(Math.log2(2 * capacity + 1)));
    this.key = new Float64Array(width);
    this.keyBits = new Int32Array(this.key.buffer);
  }

  /** The number of the tuple that starts at `start`, or -1. */
  find(values: ArrayLike<number>, start = 0): number {
    return this.slots[this.slotOf(values, start)] - 1;
  }

  /** As `find`, but a tuple that is new gets the next number. */
  add(values: ArrayLike<number>, start = 0): number {
    const slot = this.slotOf(values, start);
    if (this.slots[slot] === 0) {
      this.entries.set(this.key, this.width * this.count);
      this.slots[slot] = ++this.count;
    }
    return this.slots[slot] - 1;
  }

  /** One after the other. */
  tuples(): Float64Array {
    return this.entries.slice(0, this.width * this.count);
  }

  private slotOf(values: ArrayLike<number>, start: number): number {
    const { width, entries, slots, key, keyBits } = this;
    // Adding 0 turns -0, which has other bits, into 0.
    for (let k = 0; k < width; k++) key[k] = values[start + k] + 0;
    let hash = 0;
    for (let k = 0; k < keyBits.length; k++) {
      hash = Math.imul(hash ^ keyBits[k] ^ (keyBits[k] >>> 16), 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    for (let slot = hash & (slots.length - 1); ; slot = (slot + 1) & (slots.length - 1)) {
      if (slots[slot] === 0) return slot;
      let k = 0;
      while (k < width && entries[width * (slots[slot] - 1) + k] === key[k]) k++;
      if (k === width) return slot;
    }
  }
}
