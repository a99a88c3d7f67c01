import type { Random } from './random.ts';

const EDGES = [
  0,
  1,
  2,
  3,
  7,
  8,
  16,
  64,
  255,
  256,
  32767,
  65535,
  65536,
  1e6,
  2 ** 31 - 1,
  2 ** 31,
  2 ** 32 - 1,
];
const WORDS = [
  ...['', '0', '-1', '-0', '1.5', '1e308', '1e999', '5e-324', '1e-300', '4294967296', '9007199254740993'],
  ...[
    'nan',
    'inf',
    '0x10',
    '1,5',
    '.',
    '-',
    'e',
    '"',
    "'",
    '#',
    '$',
    '\n',
    '\r',
    '\t',
    '\0',
    '\ufffd',
    '−1',
    'π',
  ],
];

/** A number at which programs tend to go wrong, or one near the right one. */
export function awkward(random: Random, value: number): number {
  return random.chance(0.5)
    ? random.pick(EDGES)
    : random.pick([value + 1, Math.max(value - 1, 0), 2 * value]);
}

/** Overwrites, removes or repeats a few bytes. */
export function mutateBytes(random: Random, bytes: Uint8Array): Buffer {
  let result = Buffer.from(bytes);
  for (let left = random.between(1, 3); left > 0 && result.length > 0; left--) {
    const at = random.below(result.length);
    const end = Math.min(at + random.pick([1, 1, 2, 4, 12]), result.length);
    const kind = random.below(6);
    if (kind === 0) result = Buffer.concat([result.subarray(0, at), result.subarray(end)]);
    else if (kind === 1) result = Buffer.concat([result.subarray(0, end), result.subarray(at)]);
    else if (kind === 2) result[at] ^= 1 << random.below(8);
    else result.fill(random.pick([0, 1, 127, 255, random.below(256)]), at, end);
  }
  return result;
}

/** Replaces, removes, repeats or swaps a few words or lines. `extra` holds words of the format. */
export function mutateText(random: Random, text: string, extra: readonly string[] = []): string {
  const parts = random.chance(0.25) ? text.split(/(?<=\n)/) : text.split(/([\s,;:()[\]{}]+)/);
  for (let left = random.between(1, 3); left > 0; left--) {
    const [at, other] = [random.below(parts.length), random.below(parts.length)];
    const word = random.pick(extra.length > 0 && random.chance(0.7) ? extra : WORDS);
    const kind = random.below(7);
    if (kind === 0) parts[at] = '';
    else if (kind === 1) parts[at] = parts[at].slice(0, 100).repeat(random.pick([2, 2, 3, 300]));
    else if (kind === 2) [parts[at], parts[other]] = [parts[other], parts[at]];
    else if (kind === 3) parts[at] += word;
    else if (kind === 4 && /^\d+$/.test(parts[at])) parts[at] = String(awkward(random, Number(parts[at])));
    else parts[at] = word;
  }
  return parts.join('');
}
