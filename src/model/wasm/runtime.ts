import { encodeModule } from './encoding.ts';

export interface Memory {
  readonly buffer: ArrayBuffer;
}

export type CompiledFunction = (argument: number) => number;

/** TypeScript declares WebAssembly only together with the DOM. */
interface Runtime {
  Memory: new (limits: { initial: number; maximum: number }) => Memory;
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: Record<number, CompiledFunction> };
  validate(bytes: Uint8Array): boolean;
}

const PAGE_BYTES = 65536;

/** No locals, and `v128.any_true` of `i32x4.splat` of the argument: valid only where there is SIMD. */
const SIMD_PROBE = [0, 0x20, 0, 0xfd, 0x11, 0xfd, 0x53, 0x0b];

function runtime(): Runtime {
  return (globalThis as unknown as { WebAssembly: Runtime }).WebAssembly;
}

/** A memory of fixed size, or nothing where WebAssembly with SIMD is not to be had. */
export function newMemory(bytes: number): Memory | undefined {
  // The page's security policy forbids WebAssembly, and would log a mere attempt as a violation.
  if (!('process' in globalThis) || !runtime()?.validate(encodeModule([SIMD_PROBE]))) return undefined;
  const pages = Math.ceil(bytes / PAGE_BYTES);
  try {
    return new (runtime().Memory)({ initial: pages, maximum: pages });
  } catch (error) {
    // A memory reserves gigabytes of address space, which a batch system may have limited.
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

export function compileFunctions(bodies: number[][], memory: Memory): CompiledFunction[] {
  const { Module, Instance } = runtime();
  const { exports } = new Instance(new Module(encodeModule(bodies)), { host: { memory } });
  return bodies.map((_, index) => exports[index]);
}
