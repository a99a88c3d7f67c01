import { deflateSync } from 'node:zlib';

function lzw(plain: Uint8Array): Uint8Array {
  const table = new Map<string, number>();
  let bits = (256).toString(2);
  let emitted = 0;
  function emit(code: number): void {
    // TIFF widens the codes one entry early.
    bits += code.toString(2).padStart(Math.floor(Math.log2(258 + emitted++)) + 1, '0');
  }
  const codeOf = (word: string): number => table.get(word) ?? word.charCodeAt(0);
  let word = '';
  for (const letter of Buffer.from(plain).toString('latin1')) {
    if (word && !table.has(word + letter)) {
      emit(codeOf(word));
      table.set(word + letter, 258 + table.size);
      word = '';
      if (emitted === 1900) {
        emit(256);
        table.clear();
        emitted = 0;
      }
    }
    word += letter;
  }
  emit(codeOf(word));
  emit(257);
  return Uint8Array.from(bits.match(/.{1,8}/g)!, (byte) => parseInt(byte.padEnd(8, '0'), 2));
}

function packBits(plain: Uint8Array): Uint8Array {
  const runs = Buffer.from(plain)
    .toString('latin1')
    .match(/(.)\1{1,127}|.{1,3}/gs)!;
  return Uint8Array.from(
    runs.flatMap((run) =>
      /^(.)\1+$/s.test(run)
        ? [257 - run.length, run.charCodeAt(0)]
        : [run.length - 1, ...Buffer.from(run, 'latin1')],
    ),
  );
}

/** With their numbers in a TIFF. */
export const COMPRESSIONS: [number, (plain: Uint8Array) => Uint8Array][] = [
  [1, (plain) => plain],
  [5, lzw],
  [8, (plain) => deflateSync(plain)],
  [32773, packBits],
];
