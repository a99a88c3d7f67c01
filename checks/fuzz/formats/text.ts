import assert from 'node:assert/strict';
import { readMotionTable } from '../../../src/formats/motionTable.ts';
import { decodeText } from '../../../src/formats/text.ts';
import type { MotionTable } from '../../../src/model/inputs.ts';
import type { Format } from '../fileTrial.ts';

const HEADINGS = {
  t: ['t', 'Time (s)', 'POSITION_T'],
  x: ['x', 'POSITION_X', 'dx'],
  y: ['y', 'Y', 'centroid_y'],
  rotate: ['rotate', 'angle (rad)'],
  scale: ['scale', 'Scaling'],
};

export const table: Format<MotionTable> = {
  read: readMotionTable,
  hasEnd: false,

  meaningOf(motion) {
    const { t, scale = [] } = motion;
    assert(
      t.length > 0 && t.every((time, i) => i === 0 || time > t[i - 1]) && scale.every((factor) => factor > 0),
    );
    for (const column of Object.values<number[]>({ ...motion }))
      assert(column.length === t.length && column.every(Number.isFinite));
    return motion;
  },

  write(random, tamper) {
    const rows = random.between(1, 5);
    const names = random.shuffled([
      't',
      'x',
      ...(['y', 'rotate', 'scale'] as const).filter(() => random.chance(0.5)),
    ] as const);
    const valueIn = (name: string, row: number): number =>
      name === 't' ? row / 4 : random.between(name === 'scale' ? 1 : -9000, 9000) / random.pick([1, 4, 100]);
    const columns = names.map((name) => random.list(rows, (row) => valueIn(name, row)));
    const delimiter = random.pick([',', ';', '\t', '|', '  ']);
    const [hasCommas, isQuoted] = [delimiter !== ',' && random.chance(0.4), random.chance(0.2)];
    const cell = (value: number): string => {
      const text = String(value * tamper.field(1)).replace('.', hasCommas ? ',' : '.');
      return isQuoted ? `"${text}"` : text;
    };
    const lines = [
      ...(random.chance(0.3) ? ['Tracked on Monday', ''] : []),
      names.map((name) => random.pick(HEADINGS[name])).join(delimiter),
      ...random.list(rows, (row) => columns.map((column) => cell(column[row])).join(delimiter)),
    ];
    return {
      bytes: Buffer.from(lines.join(random.pick(['\n', '\r\n', '\r']))),
      meaning: Object.fromEntries(names.map((name, i) => [name, columns[i]])),
      isText: true,
    };
  },
};

/** With the byte of each in Windows-1252. No two of these bytes make a character of UTF-8. */
const WESTERN = new Map([
  ['é', 0xe9],
  ['ü', 0xfc],
  ['÷', 0xf7],
]);

export const text: Format<string> = {
  read: decodeText,
  hasEnd: false,

  meaningOf(decoded) {
    assert(![...'\0\ufffd'].some((character) => decoded.includes(character)));
    return decoded.replaceAll('\r\n', '\n');
  },

  write(random) {
    const encoding = random.pick(['utf8', 'utf16le', 'utf16be', 'western']);
    const letters = [...'abc xyz: 0123\n', ...WESTERN.keys(), ...(encoding === 'western' ? '' : '€π細😀')];
    const meaning = `name: a case${random.list(random.below(40), () => random.pick(letters)).join('')}`;
    const written = meaning.replaceAll('\n', random.pick(['\n', '\r\n', '\r']));
    if (encoding === 'western')
      return {
        bytes: Uint8Array.from(written, (letter) => WESTERN.get(letter) ?? letter.charCodeAt(0)),
        meaning,
      };
    const bytes = Buffer.from(
      random.pick(['', '\ufeff']) + written,
      encoding === 'utf8' ? 'utf8' : 'utf16le',
    );
    return { bytes: encoding === 'utf16be' ? bytes.swap16() : bytes, meaning };
  },
};
