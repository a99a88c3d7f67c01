import { InputError } from '../model/errors.ts';

/** Without a byte-order mark, UTF-16 shows in the zero bytes of its ASCII characters, which text never has in UTF-8. */
function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const head = bytes.subarray(0, 4096);
  const zeros = [0, 0];
  head.forEach((byte, i) => (zeros[i % 2] += Number(byte === 0)));
  if (Math.max(...zeros) <= head.length / 8) return 'utf-8';
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

/** Reads UTF-8 or UTF-16, with or without a byte-order mark. */
export function decodeText(bytes: Uint8Array, file: string): string {
  const text = new TextDecoder(encodingOf(bytes)).decode(bytes);
  // eslint-disable-next-line no-control-regex -- control characters are what gives a binary file away
  if (/[\x00-\x08]/.test(text)) {
    throw new InputError({
      place: { file },
      cause: 'The file is not text in UTF-8 or UTF-16.',
      fix: 'Check that it is the right file, and save it as plain text in UTF-8.',
    });
  }
  const damaged = text.indexOf('\ufffd');
  if (damaged >= 0) {
    throw new InputError({
      place: { file, line: text.slice(0, damaged).split('\n').length },
      cause: 'This line has a character that is damaged, or in an encoding other than UTF-8 or UTF-16.',
      fix: 'Retype the character, and save the file in UTF-8.',
    });
  }
  return text;
}
