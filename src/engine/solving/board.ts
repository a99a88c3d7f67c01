const [UNCLAIMED, UNTAKEN, DELIVERIES, LEVELS, LEAD] = [0, 1, 2, 3, 4];

/** Shared memory through which threads divide the time levels among them. Each level is claimed once, in order. */
export class Board {
  readonly slots: Int32Array;

  constructor(slots: Int32Array) {
    this.slots = slots;
  }

  /** At most `lead` levels are claimed and not yet taken by the solver, which bounds the memory that they fill. */
  static create(first: number, levels: number, lead: number): Board {
    const slots = new Int32Array(new SharedArrayBuffer(5 * Int32Array.BYTES_PER_ELEMENT));
    slots[UNCLAIMED] = slots[UNTAKEN] = first;
    slots[LEVELS] = levels;
    slots[LEAD] = lead;
    return new Board(slots);
  }

  get deliveries(): number {
    return Atomics.load(this.slots, DELIVERIES);
  }

  /** The next level, unless none is left or it lies too far ahead. */
  claim(): number | undefined {
    const { slots } = this;
    for (;;) {
      const level = Atomics.load(slots, UNCLAIMED);
      if (level >= Math.min(slots[LEVELS], Atomics.load(slots, UNTAKEN) + slots[LEAD])) return undefined;
      if (Atomics.compareExchange(slots, UNCLAIMED, level, level + 1) === level) return level;
    }
  }

  /** Blocks until a level can be claimed. Returns nothing once all are. */
  waitForClaim(): number | undefined {
    const { slots } = this;
    for (;;) {
      const untaken = Atomics.load(slots, UNTAKEN);
      const level = this.claim();
      if (level !== undefined || Atomics.load(slots, UNCLAIMED) >= slots[LEVELS]) return level;
      Atomics.wait(slots, UNTAKEN, untaken);
    }
  }

  markTaken(level: number): void {
    Atomics.store(this.slots, UNTAKEN, level + 1);
    Atomics.notify(this.slots, UNTAKEN);
  }

  announceDelivery(): void {
    Atomics.add(this.slots, DELIVERIES, 1);
    Atomics.notify(this.slots, DELIVERIES);
  }

  /** Blocks until there are more deliveries than were `seen`. Returns false if the time runs out first. */
  waitForDelivery(seen: number, milliseconds: number): boolean {
    return Atomics.wait(this.slots, DELIVERIES, seen, milliseconds) !== 'timed-out';
  }
}
