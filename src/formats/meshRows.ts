import { checkLimit } from '../model/limits.ts';
import { quoted, refuseAt } from './refuse.ts';
import { lineAt } from './text.ts';

export const EXPORT_AGAIN = 'Export the mesh again.';

export interface Row {
  /** Absent in a binary file. */
  line?: number;
  numbers: number[];
}

/** The offset of a word that stands alone on its line, or -1. */
export function findLine(text: string, word: string, from = 0): number {
  const endsLine = (at: number, step: number): boolean => {
    while (text[at] === ' ' || text[at] === '\t' || text[at] === '\r') at += step;
    return (text[at] ?? '\n') === '\n';
  };
  let at = text.indexOf(word, from);
  while (at >= 0 && !(endsLine(at - 1, -1) && endsLine(at + word.length, 1))) at = text.indexOf(word, at + 1);
  return at;
}

/** Goes through the lines below a title. Splitting a large mesh into lines would take more memory than the mesh. */
export class Lines {
  /** The number of the current line. */
  line: number;
  /** The current line without the blanks around it. */
  content = '';
  private readonly text: string;
  private readonly file: string;
  private readonly end: number;
  private offset: number;

  /** `title` and `end` are offsets. */
  constructor(text: string, file: string, title: number, end: number) {
    this.text = text;
    this.file = file;
    this.end = end;
    this.line = lineAt(text, title);
    this.offset = text.indexOf('\n', title) + 1;
  }

  /** Moves to the next line that is not empty, or else to the end and gives false. */
  advance(): boolean {
    for (;;) {
      this.line++;
      const stop = this.text.indexOf('\n', this.offset);
      if (stop < 0 || stop > this.end) return false;
      this.content = this.text.slice(this.offset, stop).trim();
      this.offset = stop + 1;
      if (this.content) return true;
    }
  }

  row(): Row {
    const { content, file, line } = this;
    checkLimit('lineCharacters', content.length, { file, line });
    const words = content.split(/\s+/);
    // Number would also take 0x1f.
    const numbers = words.map((word) => (/^0[box]/i.test(word) ? NaN : Number(word)));
    const bad = numbers.findIndex((value) => !Number.isFinite(value));
    if (bad >= 0)
      refuseAt(
        file,
        line,
        `This line holds ${quoted(words[bad])}, where finite numbers belong.`,
        EXPORT_AGAIN,
      );
    return { line, numbers };
  }
}
