import { checkLimit, LIMITS } from '../model/limits.ts';
import { refuse, refuseAt } from './refuse.ts';

// eslint-disable-next-line no-control-regex -- control characters are what gives a binary file away
const CONTROL = /[\x00-\x08]/;
const HEAD = 4096;
/** Characters on either side of the first odd one, by which the encoding is judged. */
const SAMPLE = 500_000;

/** Without a byte-order mark, UTF-16 shows in the zero bytes of its ASCII characters, which text never has in UTF-8. */
function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const head = bytes.subarray(0, HEAD);
  const zeros = [0, 0];
  head.forEach((byte, i) => (zeros[i % 2] += Number(byte === 0)));
  // A binary mesh starts as plain text, and has its zeros later.
  if (Math.max(...zeros) <= head.length / 8 || !head.subarray(0, 12).includes(0)) return 'utf-8';
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

/** The start of a file as text, whether it is text or not, to tell its format by. */
export function headOf(bytes: Uint8Array): string {
  return new TextDecoder(encodingOf(bytes)).decode(bytes.subarray(0, HEAD));
}

export function isText(text: string): boolean {
  return !CONTROL.test(text);
}

/** How often a word stands in a text. It stops counting once that is more than `most`. */
export function occurrences(text: string, word: string, most = Infinity): number {
  let count = 0;
  for (let at = text.indexOf(word); at >= 0 && count <= most; at = text.indexOf(word, at + 1)) count++;
  return count;
}

/** Counted from 1. */
export function lineAt(text: string, offset: number): number {
  return occurrences(text.slice(0, offset), '\n') + 1;
}

/** Text in a code page is hardly ever valid UTF-8, while damaged UTF-8 keeps its mark or its other characters. */
function isCodePage(bytes: Uint8Array, asUtf8: string): boolean {
  const first = asUtf8.indexOf('\ufffd');
  if (first < 0 || Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).includes('\ufffd')) return false;
  const sample = asUtf8.slice(Math.max(first - SAMPLE, 0), first + SAMPLE);
  const count = (pattern: RegExp): number => sample.match(pattern)?.length ?? 0;
  return !(bytes[0] === 0xef && bytes[1] === 0xbb) && count(/\ufffd/g) > 4 * count(/[\u0080-\ufffc]/g);
}

/** Reads UTF-8 or UTF-16, with or without a byte-order mark, or else Windows-1252. A lone CR ends a line. */
export function decodeText(bytes: Uint8Array, file: string): string {
  const encoding = encodingOf(bytes);
  let text = new TextDecoder(encoding).decode(bytes);
  if (!isText(text)) {
    const isZip = text.startsWith('PK\x03\x04');
    refuse(
      file,
      isZip ? 'The file is not text, but a workbook, a document or a ZIP archive.' : 'The file is not text.',
      'Check that it is the right file, and save it as plain text in UTF-8; a table, as CSV.',
    );
  }
  // Unless it streams, Node 22 takes Windows-1252 for Latin-1, which lacks the dashes and quotes.
  if (encoding === 'utf-8' && isCodePage(bytes, text))
    text = new TextDecoder('windows-1252').decode(bytes, { stream: true });
  const lines = Math.max(...['\n', '\r'].map((end) => occurrences(text, end, LIMITS.textLines.most)));
  checkLimit('textLines', lines, { file });
  // DOS ends a file with Ctrl-Z.
  text = text.slice(0, text.endsWith('\x1a') ? -1 : undefined).replace(/^\ufeff+/, '');
  if (text.includes('\r')) text = text.replace(/\r\r\n|\r(?!\n)/g, '\n');
  const damaged = text.indexOf('\ufffd');
  if (damaged >= 0) {
    refuseAt(
      file,
      lineAt(text, damaged),
      'This line has a character that is damaged, or in another encoding than the rest.',
      'Retype the character, and save the file in UTF-8.',
    );
  }
  return text;
}

/** Unlike `Number`, gives NaN for an empty text, a hexadecimal number and Infinity. */
export function parseDecimal(text: string): number {
  const value = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text) ? Number(text) : NaN;
  return Number.isFinite(value) ? value : NaN;
}
