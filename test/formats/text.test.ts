import { expect, test } from 'vitest';
import { decodeText } from '../../src/formats/text.ts';

const TEXT = 'name: Größe α 一\r\nsize: 1\n';

test.each(['', '\ufeff'])('reads UTF-8 and UTF-16 with the mark %j', (mark) => {
  const wide = () => Buffer.from(mark + TEXT, 'utf16le');
  for (const bytes of [Buffer.from(mark + TEXT), wide(), wide().swap16()])
    expect(decodeText(bytes, 'a')).toBe(TEXT);
});

test('refuses binary files and mixed encodings', () => {
  expect(() => decodeText(Buffer.from('SQLite format 3\0\x10\0\x01'), 'a')).toThrow(
    'a: The file is not text',
  );
  expect(() =>
    decodeText(Buffer.concat([Buffer.from('a: π\n'), Buffer.from('b: ö', 'latin1')]), 'a'),
  ).toThrow('a:2: ');
});

test('reads Windows-1252, with its dashes and quotes, and the line ends of old Macs', () => {
  expect(decodeText(Buffer.from('Größe: \x93\x961\x94\rµm', 'latin1'), 'a')).toBe('Größe: “–1”\nµm');
});
