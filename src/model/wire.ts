/**
 * Messages as bytes, for a WebSocket: the length of a JSON text, that text, then the typed arrays as they
 * lie in memory. A message arrives as structured cloning would deliver it, so that both hosts behave alike.
 * MessagePack libraries come close, but rename or refuse the key `__proto__`, which may be a user's name.
 */

/** In the JSON text every array is a tag and its arguments; all else stands for itself. */
type Packed = null | boolean | number | string | Packed[] | { [key: string]: Packed };

const ARRAY_TYPES = new Map<string, new (buffer: ArrayBuffer) => ArrayBufferView>(
  Object.entries({
    Float64Array,
    Float32Array,
    Int32Array,
    Int16Array,
    Int8Array,
    Uint32Array,
    Uint16Array,
    Uint8Array,
    Uint8ClampedArray,
    BigInt64Array,
    BigUint64Array,
    DataView,
  }),
);
const LENGTH_BYTES = 4;

function mapValues<From, To>(object: Record<string, From>, map: (value: From) => To): Record<string, To> {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value)]));
}

/** The message in parts, of which the arrays are not copied. */
export function encodeParts(message: unknown): Uint8Array[] {
  const blocks: Uint8Array[] = [];
  let size = 0;

  function attach(type: string, bytes: Uint8Array): Packed {
    const offset = size;
    blocks.push(bytes);
    size += bytes.length;
    return [type, offset, size];
  }

  function pack(value: unknown): Packed {
    if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
    if (value === undefined) return ['undefined'];
    if (Object.is(value, -0)) return ['number', '-0'];
    if (typeof value === 'number') return Number.isFinite(value) ? value : ['number', String(value)];
    if (typeof value === 'bigint') return ['bigint', String(value)];
    if (Array.isArray(value)) return ['Array', Array.from(value, pack)];
    const type = Object.prototype.toString.call(value).slice('[object '.length, -1);
    if (ArrayBuffer.isView(value) && ARRAY_TYPES.has(type)) {
      return attach(type, new Uint8Array(value.buffer, value.byteOffset, value.byteLength));
    }
    if (value instanceof ArrayBuffer) return attach(type, new Uint8Array(value));
    if (value instanceof Map || value instanceof Set) return [type, Array.from<unknown, Packed>(value, pack)];
    if (value instanceof Date) return [type, String(value.getTime())];
    if (type === 'Object') return mapValues(value as Record<string, unknown>, pack);
    throw new TypeError(`A message cannot hold a value of type ${type}.`);
  }

  const text = new TextEncoder().encode(JSON.stringify(pack(message)));
  const head = new Uint8Array(LENGTH_BYTES + text.length);
  new DataView(head.buffer).setUint32(0, text.length, true);
  head.set(text, LENGTH_BYTES);
  return [head, ...blocks];
}

export function encodeMessage(message: unknown): Uint8Array<ArrayBuffer> {
  const parts = encodeParts(message);
  const encoded = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  parts.reduce((start, part) => (encoded.set(part, start), start + part.length), 0);
  return encoded;
}

/** Throws if the bytes are not a message. */
export function decodeMessage(encoded: Uint8Array): unknown {
  const view = new DataView(encoded.buffer, encoded.byteOffset, encoded.length);
  const start = LENGTH_BYTES + view.getUint32(0, true);
  let offset = 0;

  /** Blocks follow one another, so a short message cannot claim much memory. Copying aligns them. */
  function nextBlock(from: Packed, to: Packed): ArrayBuffer {
    if (from !== offset || typeof to !== 'number' || to < offset || start + to > encoded.length) {
      throw new RangeError('A block lies outside its message.');
    }
    offset = to;
    return new Uint8Array(encoded.subarray(start + from, start + to)).buffer;
  }

  function unpack(packed: Packed): unknown {
    if (packed === null || typeof packed !== 'object') return packed;
    if (!Array.isArray(packed)) return mapValues(packed, unpack);
    const [tag, first, second] = packed;
    if (tag === 'undefined') return undefined;
    if (tag === 'number') return Number(first);
    if (tag === 'bigint') return BigInt(String(first));
    if (tag === 'Date') return new Date(Number(first));
    if (tag === 'ArrayBuffer') return nextBlock(first, second);
    if (Array.isArray(first)) {
      if (tag === 'Array') return first.map(unpack);
      if (tag === 'Set') return new Set(first.map(unpack));
      if (tag === 'Map') return new Map(first.map(unpack) as [unknown, unknown][]);
    }
    const ArrayType = ARRAY_TYPES.get(String(tag));
    if (!ArrayType) throw new TypeError('A message holds a value of an unknown type.');
    return new ArrayType(nextBlock(first, second));
  }

  return unpack(JSON.parse(new TextDecoder().decode(encoded.subarray(LENGTH_BYTES, start))) as Packed);
}
