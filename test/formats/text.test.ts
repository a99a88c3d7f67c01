import { expect, test } from 'vitest';
import { decodeText } from '../../src/formats/text.ts';

const TEXT = 'name: Größe α 一\r\nsize: 1\n';

test.each(['', '\ufeff'])('reads UTF-8 and UTF-16 with the mark %j', (mark) => {
  const wide = () => Buffer.from(mark + TEXT, 'utf16le');
  for (const bytes of [Buffer.from(mark + TEXT), wide(), wide().swap16()])
    expect(decodeText(bytes, 'a')).toBe(TEXT);
});

test('refuses binary files and other encodings', () => {
  expect(() => decodeText(Buffer.from('SQLite format 3\0\x10\0\x01'), 'a')).toThrow(
    'a: The file is not text',
  );
  expect(() => decodeText(Buffer.from('a: 1\nb: Größe', 'latin1'), 'a')).toThrow('a:2: ');
});
