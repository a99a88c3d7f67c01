import { Binary, latin1 } from './binary.ts';
import { EXPORT_AGAIN, findLine, Lines, type Row } from './meshRows.ts';
import { refuse, refuseAt } from './refuse.ts';
import { decodeText, lineAt } from './text.ts';

/** The content of $Nodes or $Elements, record by record. */
export interface Section {
  /**
   * `layout` has a letter for each number of a binary record: i for int, s for size_t, d for double.
   * In text a record is a line, of any length.
   */
  next(layout: string): Row;
  /** A number that is text in binary files too. */
  count(): number;
  /** Checks that nothing is left. */
  end(): void;
}

export type Sections = (name: string) => Section;

const fewer = (name: string): string => `$${name} has fewer entries than it announces.`;
const more = (name: string): string => `$${name} has more entries than it announces.`;
const cutShort = (name: string): string => `The file ends before $End${name}, so it is cut short.`;
const absent = (name: string): string => `The file ends without a $${name} section.`;
const twice = (name: string): string => `The file has a second $${name} section.`;
const uncounted = (name: string): string => `$${name} does not start with the number of its entries.`;

export function textSections(bytes: Uint8Array, file: string): Sections {
  const text = decodeText(bytes, file);
  const fail = (line: number, cause: string): never => refuseAt(file, line, cause, EXPORT_AGAIN);
  return (name) => {
    const start = findLine(text, `$${name}`);
    const end = findLine(text, `$End${name}`, start);
    if (start < 0 || end < 0)
      fail(lineAt(text, text.trimEnd().length), start < 0 ? absent(name) : cutShort(name));
    const second = findLine(text, `$${name}`, start + 1);
    if (second >= 0) fail(lineAt(text, second), twice(name));
    const lines = new Lines(text, file, start, end);
    const next = (): Row => (lines.advance() ? lines.row() : fail(lines.line, fewer(name)));
    return {
      next,
      count() {
        const { numbers } = next();
        return numbers.length === 1 ? numbers[0] : fail(lines.line, uncounted(name));
      },
      end() {
        if (lines.advance()) fail(lines.line, more(name));
      },
    };
  };
}

/** `start` is the offset of the integer 1 that shows the byte order. */
export function binarySections(bytes: Uint8Array, file: string, start: number, sizeOfSize: number): Sections {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const binary = new Binary(bytes, file, bytes[start] === 1);
  if (binary.unsigned(start, 4) !== 1 || ![4, 8].includes(sizeOfSize))
    refuse(file, 'The header of the binary mesh is damaged.', EXPORT_AGAIN);
  return (name) => {
    const title = [`\n$${name}\n`, `\n$${name}\r\n`].find((line) => buffer.includes(line, start));
    if (!title) refuse(file, absent(name), EXPORT_AGAIN);
    const heading = buffer.indexOf(title, start);
    const end = buffer.indexOf(`$End${name}`, heading);
    if (end < 0) refuse(file, cutShort(name), EXPORT_AGAIN);
    if (buffer.includes(title, end)) refuse(file, twice(name), EXPORT_AGAIN);
    let offset = heading + title.length;
    function read(letter: string): number {
      const size = letter === 'd' ? 8 : letter === 's' ? sizeOfSize : 4;
      if (offset + size > end) refuse(file, fewer(name), EXPORT_AGAIN);
      const value = letter === 'd' ? binary.float(offset, size) : binary.unsigned(offset, size);
      offset += size;
      return Number.isFinite(value)
        ? value
        : refuse(file, 'A node has a coordinate that is not finite.', EXPORT_AGAIN);
    }
    return {
      next: (layout) => ({ numbers: Array.from(layout, read) }),
      count() {
        const line = /^\d+\r?\n/.exec(latin1(bytes.subarray(offset, offset + 24)))?.[0];
        if (!line) refuse(file, uncounted(name), EXPORT_AGAIN);
        offset += line.length;
        return Number(line);
      },
      end() {
        if (latin1(bytes.subarray(offset, end)).trim()) refuse(file, more(name), EXPORT_AGAIN);
      },
    };
  };
}
