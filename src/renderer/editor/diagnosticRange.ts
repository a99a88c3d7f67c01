import type { Text } from '@codemirror/state';
import type { Place } from '../../model/errors.ts';

/** The stretch of the case to mark: the word at the place's column, or else the rest of its line. */
export function diagnosticRange(
  text: Text,
  { line, column }: Place,
): { from: number; to: number } | undefined {
  if (line === undefined) return undefined;
  const row = text.line(Math.max(1, Math.min(line, text.lines)));
  const content = row.text.trimEnd();
  const indent = content.length - content.trimStart().length;
  if (column === undefined || column > content.length)
    return { from: row.from + indent, to: row.from + content.length };
  const word = /^[\p{L}\p{N}_.]+/u.exec(content.slice(column - 1));
  const from = row.from + column - 1;
  return { from, to: word ? from + word[0].length : row.from + content.length };
}
