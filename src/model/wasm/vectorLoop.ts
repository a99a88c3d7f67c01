import { I32, unsigned, V128 } from './encoding.ts';

/** SIMD opcodes. Comparisons give masks; a true one, read as a number, is NaN. */
const OPCODES = {
  equal: 0x47,
  unequal: 0x48,
  less: 0x49,
  atMost: 0x4b,
  and: 0x4e,
  andNot: 0x4f,
  or: 0x50,
  xor: 0x51,
  /** The first operand where the third is set, and the second elsewhere. */
  select: 0x52,
  floor: 0x75,
  negateInteger: 0xc1,
  sqrt: 0xef,
  add: 0xf0,
  subtract: 0xf1,
  multiply: 0xf2,
  divide: 0xf3,
  min: 0xf4,
  max: 0xf5,
  /** Cheaper than min and max. They keep a NaN only in their first operand. */
  capAbove: 0xf6,
  capBelow: 0xf7,
};
const SHIFTS = { left: 0xcb, right: 0xcd };

export type Instruction = keyof typeof OPCODES;

const [GET, SET, TEE, INTEGER, SIMD, END] = [0x20, 0x21, 0x22, 0x41, 0xfd, 0x0b];
const [LOAD, LOAD_SPLAT, STORE, CONSTANT, ANY_TRUE] = [0x00, 0x0a, 0x0b, 0x0c, 0x53];
const [LOOP, NO_RESULT, BRANCH_IF, BELOW, ADD, OR, SHIFT_LEFT] = [0x03, 0x40, 0x0d, 0x49, 0x6a, 0x72, 0x74];
/** The first two locals: the argument, and how many bytes of each array are done. */
const [LENGTH, POSITION] = [0, 1];

/** Independent pairs of doubles in flight, so that one need not wait for the latency of another. */
const PAIRS = 2;
export const LANES = 2 * PAIRS;

/** The locals that hold a quantity for the points of one round, one for each pair. */
export type Vector = readonly number[];
export type Operand = Vector | number;

/** Bits of a loop's result. */
export const NOT_FINITE = 1;
export const FLAGGED = 2;

function pushLocal(code: number[], opcode: number, local: number): void {
  if (local < 0x80) code.push(opcode, local);
  else code.push(opcode, ...unsigned(local));
}

/**
 * Writes a function that goes through arrays of doubles at fixed addresses. Its argument is their length in bytes,
 * which is positive and is rounded up to whole rounds of `LANES` entries.
 */
export class VectorLoop {
  private readonly prologue: number[] = [];
  private readonly body: number[] = [];
  private readonly constants = new Map<number | '-0', Vector>();
  private locals = 2;
  private readonly sum = this.locals++;
  private readonly flags = this.locals++;

  load(address: number): Vector {
    return this.define((pair) =>
      this.body.push(GET, POSITION, SIMD, LOAD, 4, ...unsigned(address + 16 * pair)),
    );
  }

  /** One double for all entries, read before the loop. */
  loadUniform(address: number): Vector {
    return this.defineUniform([INTEGER, 0, SIMD, LOAD_SPLAT, 3, ...unsigned(address)]);
  }

  store(address: number, vector: Vector): void {
    vector.forEach((local, pair) => {
      this.body.push(GET, POSITION);
      pushLocal(this.body, GET, local);
      this.body.push(SIMD, STORE, 4, ...unsigned(address + 16 * pair));
    });
  }

  apply(instruction: Instruction, ...operands: Operand[]): Vector {
    const vectors = operands.map((operand) =>
      typeof operand === 'number' ? this.constant(operand) : operand,
    );
    return this.define((pair) => {
      for (const vector of vectors) pushLocal(this.body, GET, vector[pair]);
      pushLocal(this.body, SIMD, OPCODES[instruction]);
    });
  }

  /** Shifts the 64 bits of each entry by fewer than 64 places, filling in zeros. */
  shift(direction: keyof typeof SHIFTS, vector: Vector, places: number): Vector {
    return this.define((pair) => {
      pushLocal(this.body, GET, vector[pair]);
      this.body.push(INTEGER, places);
      pushLocal(this.body, SIMD, SHIFTS[direction]);
    });
  }

  /** The result has NOT_FINITE if an entry is not finite, or if the sum of the entries overflows. */
  watch(vector: Vector): void {
    this.accumulate(this.sum, 'add', vector);
  }

  /** The result has FLAGGED if the mask is true anywhere. */
  flag(mask: Vector): void {
    this.accumulate(this.flags, 'or', mask);
  }

  encode(): number[] {
    const { sum, flags } = this;
    const declarations = [2, 1, I32, ...unsigned(this.locals - 2), V128];
    const advance = [
      GET,
      POSITION,
      INTEGER,
      0x80 | ((8 * LANES) & 0x7f),
      (8 * LANES) >> 7,
      ADD,
      TEE,
      POSITION,
    ];
    const repeat = [GET, LENGTH, BELOW, BRANCH_IF, 0, END];
    const notFinite = [GET, sum, GET, sum, SIMD, ...unsigned(OPCODES.subtract), SIMD, ANY_TRUE];
    const flagged = [GET, flags, SIMD, ANY_TRUE, INTEGER, 1, SHIFT_LEFT];
    const loop = [LOOP, NO_RESULT].concat(this.body, advance, repeat);
    return declarations.concat(this.prologue, loop, notFinite, flagged, OR, END);
  }

  private constant(value: number): Vector {
    const key = Object.is(value, -0) ? '-0' : value;
    const vector =
      this.constants.get(key) ??
      this.defineUniform([SIMD, CONSTANT, ...new Uint8Array(Float64Array.of(value, value).buffer)]);
    this.constants.set(key, vector);
    return vector;
  }

  private define(compute: (pair: number) => void): Vector {
    const vector: number[] = [];
    for (let pair = 0; pair < PAIRS; pair++) {
      compute(pair);
      vector.push(this.locals);
      pushLocal(this.body, SET, this.locals++);
    }
    return vector;
  }

  private defineUniform(code: number[]): Vector {
    this.prologue.push(...code);
    pushLocal(this.prologue, SET, this.locals);
    return new Array<number>(PAIRS).fill(this.locals++);
  }

  private accumulate(total: number, instruction: Instruction, vector: Vector): void {
    this.body.push(GET, total);
    for (const local of vector) pushLocal(this.body, GET, local);
    for (let pair = 0; pair < PAIRS; pair++) pushLocal(this.body, SIMD, OPCODES[instruction]);
    this.body.push(SET, total);
  }
}
