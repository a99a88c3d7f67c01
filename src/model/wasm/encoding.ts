/** The part of WebAssembly's binary format that our loops need. */

export const I32 = 0x7f;
export const V128 = 0x7b;

/** An unsigned integer in LEB128. */
export function unsigned(value: number): number[] {
  return value < 0x80 ? [value] : [(value & 0x7f) | 0x80, ...unsigned(value >>> 7)];
}

/** Its bytes, after their number. */
function sized(bytes: number[]): number[] {
  return unsigned(bytes.length).concat(bytes);
}

function list(items: number[][]): number[] {
  const bytes = unsigned(items.length);
  for (const item of items) for (let i = 0; i < item.length; i++) bytes.push(item[i]);
  return bytes;
}

function name(text: string): number[] {
  return sized(Array.from(text, (letter) => letter.charCodeAt(0)));
}

function section(id: number, items: number[][]): number[] {
  return [id].concat(sized(list(items)));
}

/** A module of functions from an i32 to an i32. It exports each under its index, and imports `host.memory`. */
export function encodeModule(bodies: number[][]): Uint8Array {
  const header = [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
  const signature = [0x60, 1, I32, 1, I32];
  const memoryImport = [...name('host'), ...name('memory'), 0x02, 0, 0];
  const signatureIndices = bodies.map(() => [0]);
  const exports = bodies.map((_, index) => [...name(String(index)), 0x00, ...unsigned(index)]);
  return new Uint8Array(
    header.concat(
      section(1, [signature]),
      section(2, [memoryImport]),
      section(3, signatureIndices),
      section(7, exports),
      section(10, bodies.map(sized)),
    ),
  );
}
