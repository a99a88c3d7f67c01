import { copy, type Kernel, newRegister, SCALAR_FIRST, SCALAR_SECOND } from './arithmetic.ts';
import type { NativeFunction } from './expression.ts';
import { broadcast, KERNELS, type Operator } from './kernels.ts';
import type { Numbering, Value } from './numbering.ts';

/** Points in a register: enough to hide the cost of a call, and few enough for the registers to stay in cache. */
export const CHUNK = 256;

interface Instruction {
  kernel: Kernel;
  out: Float64Array;
  a: Float64Array;
  b: Float64Array;
  c: Float64Array;
}

function instruction(kernel: Kernel, out: Float64Array, [a, b = a, c = a]: Float64Array[]): Instruction {
  return { kernel, out, a, b, c };
}

function nativeInstruction(native: NativeFunction, out: Float64Array, operands: Float64Array[]): Instruction {
  return instruction((count) => native.evaluate(count, out, operands), out, operands);
}

function execute(instructions: Instruction[], count: number): void {
  for (let i = 0; i < instructions.length; i++) {
    const { kernel, out, a, b, c } = instructions[i];
    kernel(count, out, a, b, c);
  }
}

/** The interpreter: expressions as a list of kernel calls. What depends on time alone is computed once for all points. */
export class Tape {
  /** By the number of a value, in the first entry. */
  readonly scalars: Float64Array[] = [];
  private readonly time = newRegister(1);
  private readonly scalarPart: Instruction[] = [];
  private readonly broadcasts: Instruction[] = [];
  private readonly vectorPart: Instruction[] = [];
  private readonly loads: { input: number; register: Float64Array }[] = [];
  private readonly stores: { output: number; register: Float64Array }[];
  /** By the number of a value too. A scalar has one if some kernel wants one. */
  private readonly vectors: Float64Array[] = [];

  constructor({ values, results, inputs }: Numbering) {
    const lastUser = new Map(values.flatMap((user) => user.operands.map((operand) => [operand, user])));
    for (const result of results) lastUser.delete(result);

    const free: Float64Array[] = [];
    for (const value of values) {
      const { source, operands, number } = value;
      if (!value.varies) {
        this.scalars[number] = this.compileScalar(value);
      } else if (source.kind === 'variable') {
        this.vectors[number] = newRegister(CHUNK);
        this.loads.push({ input: inputs.get(value)!, register: this.vectors[number] });
      } else if (source.kind === 'native') {
        this.vectors[number] = newRegister(CHUNK);
        const registers = operands.map((operand) => this.vectorOf(operand));
        this.vectorPart.push(nativeInstruction(source.native, this.vectors[number], registers));
      } else if (source.kind === 'operation') {
        for (const operand of new Set(operands)) {
          if (operand.varies && lastUser.get(operand) === value) free.push(this.vectors[operand.number]);
        }
        this.vectors[number] = free.pop() ?? newRegister(CHUNK);
        this.vectorPart.push(this.compileVector(source.operator, this.vectors[number], operands));
      }
    }
    this.stores = results.flatMap(({ varies, number }, output) =>
      varies ? { output, register: this.vectors[number] } : [],
    );
  }

  setTime(time: number): void {
    this.time[0] = time;
    execute(this.scalarPart, 1);
  }

  /** Writes the outputs that vary. */
  run(inputs: Float64Array[], count: number, outputs: Float64Array[]): void {
    execute(this.broadcasts, Math.min(count, CHUNK));
    for (let start = 0; start < count; start += CHUNK) {
      const n = Math.min(CHUNK, count - start);
      for (const { input, register } of this.loads) copy(n, inputs[input], start, register, 0);
      execute(this.vectorPart, n);
      for (const { output, register } of this.stores) copy(n, register, 0, outputs[output], start);
    }
  }

  private compileScalar({ source, operands }: Value): Float64Array {
    if (source.kind === 'constant') return newRegister(1, source.value);
    if (source.kind === 'variable') {
      if (source.name !== 't') throw new Error(`The variable ${source.name} is not among the inputs.`);
      return this.time;
    }
    const out = newRegister(1);
    const registers = operands.map(({ number }) => this.scalars[number]);
    this.scalarPart.push(
      source.kind === 'native'
        ? nativeInstruction(source.native, out, registers)
        : instruction(KERNELS[source.operator], out, registers),
    );
    return out;
  }

  private compileVector(operator: Operator, out: Float64Array, operands: Value[]): Instruction {
    const scalar = operands.findIndex(({ varies }) => !varies);
    const variant = [SCALAR_FIRST, SCALAR_SECOND][scalar]?.[operator];
    const registers = operands.map((operand, i) =>
      variant && i === scalar ? this.scalars[operand.number] : this.vectorOf(operand),
    );
    return instruction(variant ?? KERNELS[operator], out, registers);
  }

  private vectorOf({ number }: Value): Float64Array {
    if (!this.vectors[number]) {
      this.vectors[number] = newRegister(CHUNK);
      this.broadcasts.push(instruction(broadcast, this.vectors[number], [this.scalars[number]]));
    }
    return this.vectors[number];
  }
}
