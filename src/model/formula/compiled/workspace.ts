import { type Memory, newMemory } from '../../wasm/runtime.ts';

/** Points in a register. */
export const BLOCK = 512;
export const MAX_REGISTERS = 8000;
export const MAX_UNIFORMS = 65536;

/** A cache line more than a register needs, or the same entry of all registers would compete for one cache set. */
const REGISTER_BYTES = 8 * BLOCK + 64;

export function uniformAddress(index: number): number {
  return 8 * index;
}

export function registerAddress(index: number): number {
  return uniformAddress(MAX_UNIFORMS) + index * REGISTER_BYTES;
}

/**
 * Scratch space, which holds nothing from one run to the next. All programs of a thread share it, as each memory
 * reserves gigabytes of address space. Pages that are never touched cost nothing.
 */
export class Workspace {
  readonly memory: Memory;
  readonly uniforms: Float64Array;

  constructor(memory: Memory) {
    this.memory = memory;
    this.uniforms = new Float64Array(memory.buffer, uniformAddress(0), MAX_UNIFORMS);
  }

  register(index: number): Float64Array {
    return new Float64Array(this.memory.buffer, registerAddress(index), BLOCK);
  }
}

let shared: { workspace?: Workspace } | undefined;

/** Nothing where WebAssembly is refused. */
export function sharedWorkspace(): Workspace | undefined {
  if (!shared) {
    const memory = newMemory(registerAddress(MAX_REGISTERS));
    shared = { workspace: memory && new Workspace(memory) };
  }
  return shared.workspace;
}
