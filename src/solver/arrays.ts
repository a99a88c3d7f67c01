type NumberArray = Float64Array | Int32Array;

/** Threads can read shared memory without copying it. */
export type MemoryKind = new (bytes: number) => ArrayBufferLike;

/** The array itself if it holds `length` entries, or else a longer copy. */
export function grown<T extends NumberArray>(array: T, length: number): T {
  if (length <= array.length) return array;
  const longer = new (array.constructor as new (length: number) => T)(Math.max(length, 2 * array.length));
  longer.set(array);
  return longer;
}

/** A list of integers that grows without boxing them. */
export class IntList {
  length = 0;
  items: Int32Array = new Int32Array(64);

  push(value: number): void {
    if (this.length === this.items.length) this.items = grown(this.items, this.length + 1);
    this.items[this.length++] = value;
  }

  toArray(): Int32Array {
    return this.items.slice(0, this.length);
  }
}

let scratch = new Int32Array(0);

/** The list that `write` makes in room for `most` entries, whose length it returns. It must not call this again. */
export function listOf(
  most: number,
  write: (room: Int32Array) => number,
  allocate = (length: number): Int32Array => new Int32Array(length),
): Int32Array {
  if (scratch.length < most) scratch = new Int32Array(most);
  const list = allocate(write(scratch));
  list.set(scratch.subarray(0, list.length));
  return list;
}

/** Writes the positions of the bytes that differ from `skipped`, and returns their number. */
export function listAllBut(skipped: number, bytes: Uint8Array, positions: Int32Array): number {
  // Most are skipped, four at a time.
  const words = new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length >> 2);
  const allSkipped = Math.imul(skipped, 0x01010101);
  let count = 0;
  for (let word = 0; 4 * word < bytes.length; word++) {
    if (word < words.length && words[word] === allSkipped) continue;
    for (let i = 4 * word, end = Math.min(i + 4, bytes.length); i < end; i++)
      if (bytes[i] !== skipped) positions[count++] = i;
  }
  return count;
}

/** Writes those of the positions at which the byte is `wanted`, and returns their number. */
export function listAt(wanted: number, positions: Int32Array, bytes: Uint8Array, list: Int32Array): number {
  let count = 0;
  for (let i = 0; i < positions.length; i++) if (bytes[positions[i]] === wanted) list[count++] = positions[i];
  return count;
}

export function mark(positions: Int32Array, marks: Uint8Array, value = 1): Uint8Array {
  for (let i = 0; i < positions.length; i++) marks[positions[i]] = value;
  return marks;
}

export function countOnes(marks: Uint8Array): number {
  let count = 0;
  for (let i = 0; i < marks.length; i++) count += marks[i];
  return count;
}

/** Like `filter`, which is many times slower on typed arrays. */
export function select(items: Int32Array, isWanted: (item: number) => boolean): Int32Array {
  const selected = new IntList();
  for (let i = 0; i < items.length; i++) if (isWanted(items[i])) selected.push(items[i]);
  return selected.toArray();
}

export function range(length: number): number[] {
  const numbers: number[] = [];
  for (let i = 0; i < length; i++) numbers.push(i);
  return numbers;
}

export function gather<T extends Float64Array = Float64Array>(
  values: Float64Array,
  indices: Int32Array,
  gathered = new Float64Array(indices.length) as T,
): T {
  for (let i = 0; i < indices.length; i++) gathered[i] = values[indices[i]];
  return gathered;
}

export function scatter(values: Float64Array, indices: Int32Array, target: Float64Array): Float64Array {
  for (let i = 0; i < indices.length; i++) target[indices[i]] = values[i];
  return target;
}

/** Fills `picked` with the values at `first`, `first + stride` and so on. */
export function everyNth(
  values: Float64Array,
  first: number,
  stride: number,
  picked: Float64Array,
): Float64Array {
  for (let i = 0; i < picked.length; i++) picked[i] = values[first + i * stride];
  return picked;
}

export function dot(a: Float64Array, b: Float64Array): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i] * b[i];
  return total;
}

/** Compensated, since masses are compared to eleven digits over a million terms. */
export function sum(values: Float64Array): number {
  let total = 0;
  let lost = 0;
  for (let i = 0; i < values.length; i++) {
    const next = total + values[i];
    lost += Math.abs(total) >= Math.abs(values[i]) ? total - next + values[i] : values[i] - next + total;
    total = next;
  }
  return total + lost;
}

export function largestMagnitude(values: Float64Array): number {
  let largest = 0;
  for (let i = 0; i < values.length; i++) largest = Math.max(largest, Math.abs(values[i]));
  return largest;
}

export function addScaled(target: Float64Array, factor: number, values: Float64Array): void {
  for (let i = 0; i < target.length; i++) target[i] += factor * values[i];
}
