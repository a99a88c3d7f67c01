import { syntaxTree } from '@codemirror/language';
import type { EditorState } from '@codemirror/state';
import type { Diagnostic } from '../../../model/errors.ts';

/** The stretch of the case to mark: the name at the place if the message speaks of it, else the value there. */
export function diagnosticRange(
  state: EditorState,
  { place: { line, column }, cause }: Diagnostic,
): { from: number; to: number } | undefined {
  if (line === undefined) return undefined;
  const row = state.doc.line(Math.max(1, Math.min(line, state.doc.lines)));
  const content = row.text.trimEnd();
  const end = row.from + content.length;
  if (column === undefined || column > content.length)
    return { from: end - content.trimStart().length, to: end };
  const from = row.from + column - 1;
  const name = /^[\p{L}_][\p{L}\p{N}_]*/u.exec(content.slice(column - 1))?.[0];
  if (name && cause.split(/[^\p{L}\p{N}_]+/u).includes(name)) return { from, to: from + name.length };
  const value = syntaxTree(state).resolveInner(from, 1);
  return { from, to: value.to > from ? Math.min(value.to, end) : end };
}
