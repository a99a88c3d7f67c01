import { quoted, refuseAt } from './refuse.ts';

export const EXPORT_AGAIN = 'Export the mesh again.';

export interface Row {
  /** Absent in a binary file. */
  line?: number;
  numbers: number[];
}

export function linesOf(text: string): string[] {
  return text.split('\n').map((line) => line.trim());
}

/** The numbers of the line with this index. */
export function rowAt(lines: string[], index: number, file: string): Row {
  const words = lines[index].split(/\s+/);
  const numbers = words.map(Number);
  const bad = numbers.findIndex((value) => !Number.isFinite(value));
  if (bad >= 0)
    refuseAt(
      file,
      index + 1,
      `This line holds ${quoted(words[bad])}, where finite numbers belong.`,
      EXPORT_AGAIN,
    );
  return { line: index + 1, numbers };
}
