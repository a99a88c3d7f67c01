import { bind, MODULE_BASE64, type Kernels } from './generated.ts';

export interface SharedMemory {
  readonly buffer: SharedArrayBuffer;
  grow(pages: number): number;
}

/** TypeScript declares WebAssembly only together with the DOM. */
interface Runtime {
  Memory: new (limits: { initial: number; maximum: number; shared: true }) => SharedMemory;
  Module: new (bytes: Uint8Array) => object;
  Instance: new (
    module: object,
    imports: object,
  ) => { exports: Record<string, (...values: number[]) => number> };
}

export const PAGE_BYTES = 65536;
const MOST_PAGES = 65536;
/** The compiler assumes that the first kilobyte is unused. The second holds the records of the current call. */
const FIRST_RECORD_WORD = 256;
export const RESERVED_BYTES = 2048;

let compiled: object | undefined;

/** The kernels on a new memory. It is a shared one only because that can grow without detaching its views. */
export function instantiate(): { memory: SharedMemory; kernels: Kernels } {
  const { Memory, Module, Instance } = (globalThis as unknown as { WebAssembly: Runtime }).WebAssembly;
  const memory = new Memory({ initial: 1, maximum: MOST_PAGES, shared: true });
  compiled ??= new Module(decode(MODULE_BASE64));
  const { exports } = new Instance(compiled, { env: { memory } });
  return { memory, kernels: bind(exports, new Uint32Array(memory.buffer), FIRST_RECORD_WORD) };
}

function decode(base64: string): Uint8Array {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}
