import { CST, Lexer } from 'yaml';
import type { Diagnostic } from '../errors.ts';
import { excessOf } from '../limits.ts';

/** No shorter text takes long to parse, or nests deeply enough to exhaust the stack. */
const HARMLESS_CHARACTERS = 500;

/** Why a text is too much for the parser, which is many times slower than this look at its tokens. */
export function excessOfText(text: string): Omit<Diagnostic, 'place'> | undefined {
  if (text.length <= HARMLESS_CHARACTERS) return undefined;
  let excess = excessOf('caseCharacters', text.length);
  if (excess) return excess;
  let [tokens, brackets, bullets] = [0, 0, 0];
  for (const token of new Lexer().lex(text)) {
    const type = CST.tokenType(token);
    if (type === 'space' || type === 'scalar') continue;
    if (type === 'flow-seq-start' || type === 'flow-map-start') brackets++;
    if (type === 'flow-seq-end' || type === 'flow-map-end') brackets = Math.max(brackets - 1, 0);
    // Brackets that were left open are a fault of syntax, and the parser says where.
    if (type === 'flow-error-end') brackets = 0;
    bullets = type === 'seq-item-ind' || type === 'explicit-key-ind' ? bullets + 1 : 0;
    // Each bad escape costs the parser as much as a misplaced sign.
    tokens += type === 'double-quoted-scalar' ? token.split('\\').length : 1;
    excess = excessOf('caseTokens', tokens) ?? excessOf('caseLevels', brackets + bullets);
    if (excess) return excess;
  }
  return undefined;
}
