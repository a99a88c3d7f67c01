import { compileFunctions, type CompiledFunction } from '../../wasm/runtime.ts';
import { FLAGGED, LANES, NOT_FINITE, type Vector, VectorLoop } from '../../wasm/vectorLoop.ts';
import { copy } from '../arithmetic.ts';
import { KERNELS } from '../kernels.ts';
import type { Numbering, Value } from '../numbering.ts';
import { EMITTERS } from './operators.ts';
import { allocateRegisters, type Computed, planStages, sizeOf, type Stage } from './stages.ts';
import {
  BLOCK,
  MAX_REGISTERS,
  MAX_UNIFORMS,
  registerAddress,
  sharedWorkspace,
  uniformAddress,
  type Workspace,
} from './workspace.ts';

/** Roughly in instructions. Anything larger would take seconds to compile. */
const MAX_SIZE = 200_000;

/** `refused` means that some argument was out of the range of a vector function, and the outputs are not valid. */
export type Outcome = 'finite' | 'unchecked' | 'refused';

/** Where values are kept: those that vary in registers, the others among the uniforms. */
interface Layout {
  registers: Map<Value, number>;
  uniforms: Map<Value, number>;
  /** A register for the uniform operand of a kernel. */
  spare: number;
}

function encodeLoop(values: Computed[], watched: Value[], { registers, uniforms }: Layout): number[] {
  const loop = new VectorLoop();
  const vectors = new Map<Value, Vector>();
  const vectorOf = (value: Value): Vector => {
    const vector =
      vectors.get(value) ??
      (value.varies
        ? loop.load(registerAddress(registers.get(value)!))
        : loop.loadUniform(uniformAddress(uniforms.get(value)!)));
    vectors.set(value, vector);
    return vector;
  };
  for (const value of values) {
    const vector = EMITTERS[value.source.operator]!(loop, ...value.operands.map(vectorOf));
    vectors.set(value, vector);
    const register = registers.get(value);
    if (register !== undefined) loop.store(registerAddress(register), vector);
  }
  for (const value of watched) loop.watch(vectorOf(value));
  return loop.encode();
}

/** The part of some formulas that varies from point to point, as loops in WebAssembly. */
export class Program {
  private readonly workspace: Workspace;
  private readonly uniforms: Value[];
  private readonly loads: { input: number; register: Float64Array }[];
  private readonly stores: { output: number; register: Float64Array }[];
  /** Each takes the length of a block in bytes. */
  private readonly passes: CompiledFunction[];

  /** Nothing where WebAssembly is refused, or the formulas are too large or call a native function at each point. */
  static compile(numbering: Numbering): Program | undefined {
    const { values, inputs, results } = numbering;
    // A native function outweighs the rest, and may run a program of its own in the shared workspace.
    if (values.some(({ source, varies }) => varies && source.kind === 'native')) return undefined;
    const computed = values.filter((value): value is Computed => value.varies && value.operands.length > 0);
    if (computed.reduce((size, value) => size + sizeOf(value), 0) > MAX_SIZE) return undefined;
    const stages = planStages(computed);
    // The last loop checks the results.
    if (!stages.at(-1)?.fused) stages.push({ fused: true, values: [] });

    const { registers, count } = allocateRegisters([...inputs.keys()], stages, results);
    const scalars = new Set(computed.flatMap(({ operands }) => operands.filter(({ varies }) => !varies)));
    const workspace = count < MAX_REGISTERS && scalars.size <= MAX_UNIFORMS && sharedWorkspace();
    if (!workspace) return undefined;
    const uniforms = new Map([...scalars].map((value, index) => [value, index]));
    return new Program(numbering, stages, { registers, uniforms, spare: count }, workspace);
  }

  private constructor({ inputs, results }: Numbering, stages: Stage[], layout: Layout, workspace: Workspace) {
    const registerOf = (value: Value): Float64Array => workspace.register(layout.registers.get(value)!);
    this.workspace = workspace;
    this.uniforms = [...layout.uniforms.keys()];
    this.loads = [...inputs].map(([value, input]) => ({ input, register: registerOf(value) }));
    this.stores = results.flatMap((value, output) =>
      value.varies ? { output, register: registerOf(value) } : [],
    );

    const watched = results.filter(({ varies }) => varies);
    const bodies = stages
      .filter(({ fused }) => fused)
      .map((stage) => encodeLoop(stage.values, stage === stages.at(-1) ? watched : [], layout));
    const loops = compileFunctions(bodies, workspace.memory);
    let next = 0;
    this.passes = stages.map(({ fused, values }) =>
      fused ? loops[next++] : this.kernelPass(values[0], layout),
    );
  }

  /** Writes the outputs that vary. `scalars` has the values that do not, by their number. */
  run(scalars: Float64Array[], inputs: Float64Array[], count: number, outputs: Float64Array[]): Outcome {
    const { uniforms, loads, passes, stores } = this;
    for (let i = 0; i < uniforms.length; i++) this.workspace.uniforms[i] = scalars[uniforms[i].number][0];
    let status = 0;
    for (let start = 0; start < count; start += BLOCK) {
      const n = Math.min(BLOCK, count - start);
      const padded = LANES * Math.ceil(n / LANES);
      for (const { input, register } of loads) {
        copy(n, inputs[input], start, register, 0);
        // Leftovers in the idle lanes would raise false alarms.
        for (let i = n; i < padded; i++) register[i] = register[0];
      }
      for (const pass of passes) status |= pass(8 * padded);
      if (status & FLAGGED) return 'refused';
      for (const { output, register } of stores) copy(n, register, 0, outputs[output], start);
    }
    return status & NOT_FINITE ? 'unchecked' : 'finite';
  }

  /** These kernels have at most two operands, so at most one is uniform. */
  private kernelPass(value: Computed, { registers, uniforms, spare }: Layout): CompiledFunction {
    const { workspace } = this;
    const kernel = KERNELS[value.source.operator];
    const [out, a, b = a] = [value, ...value.operands].map((held) =>
      workspace.register(registers.get(held) ?? spare),
    );
    const uniform = value.operands
      .map((operand) => uniforms.get(operand))
      .find((index) => index !== undefined);
    const filled = workspace.register(spare);
    return (bytes) => {
      if (uniform !== undefined) filled.fill(workspace.uniforms[uniform], 0, bytes / 8);
      kernel(bytes / 8, out, a, b, b);
      return 0;
    };
  }
}
