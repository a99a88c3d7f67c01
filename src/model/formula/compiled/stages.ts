import type { Operator } from '../kernels.ts';
import type { Value } from '../numbering.ts';
import { EMITTERS } from './operators.ts';

export type Computed = Value & { source: { operator: Operator } };

/** One pass over a chunk of points: a fused loop, or else a single operation that is left to its kernel. */
export interface Stage {
  fused: boolean;
  values: Computed[];
}

/** Roughly in instructions. In a longer loop, the processor overlaps fewer rounds and runs out of registers. */
const LOOP_SIZE = 60;
/** Each of these fills a loop. */
const ELEMENTARY: Operator[] = ['sin', 'cos', 'exp', 'ln'];

export function sizeOf({ source }: Computed): number {
  return ELEMENTARY.includes(source.operator) ? LOOP_SIZE : 1;
}

/** In order, but with the sine and cosine of one argument in one group. */
function grouped(values: Computed[]): Computed[][] {
  const groups = new Map<Value | number, Computed[]>();
  for (const value of values) {
    const { operator } = value.source;
    const key = operator === 'sin' || operator === 'cos' ? value.operands[0] : value.number;
    groups.set(key, [...(groups.get(key) ?? []), value]);
  }
  return [...groups.values()];
}

export function planStages(values: Computed[]): Stage[] {
  const stages: Stage[] = [];
  let room = 0;
  for (const group of grouped(values)) {
    const fused = group[0].source.operator in EMITTERS;
    const size = fused ? sizeOf(group[0]) : Infinity;
    if (size > room) {
      stages.push({ fused, values: [] });
      room = LOOP_SIZE;
    }
    stages[stages.length - 1].values.push(...group);
    room -= size;
  }
  return stages;
}

/** Gives a register to each input, each result, and each value that passes from one stage to another. */
export function allocateRegisters(
  inputs: Value[],
  stages: Stage[],
  results: Value[],
): { registers: Map<Value, number>; count: number } {
  const lastUse = new Map<Value, Stage | 'result'>();
  for (const stage of stages) {
    for (const { operands } of stage.values) for (const operand of operands) lastUse.set(operand, stage);
  }
  for (const result of results) lastUse.set(result, 'result');

  const registers = new Map(inputs.map((input, register) => [input, register]));
  const free: number[] = [];
  let count = inputs.length;
  for (const stage of stages) {
    for (const value of stage.values) {
      if (lastUse.get(value) !== stage) registers.set(value, free.pop() ?? count++);
    }
    // Freed only now, as a loop may store one value before it loads another.
    for (const operand of new Set(stage.values.flatMap(({ operands }) => operands))) {
      const register = registers.get(operand);
      if (register !== undefined && lastUse.get(operand) === stage) free.push(register);
    }
  }
  return { registers, count };
}
