import { isScalar, parseDocument, visit } from 'yaml';
import { YAML_OPTIONS } from './yamlOptions.ts';

const ODD_SPACE = /[\u00a0\u2000-\u200a\u202f\u3000]/g;
const BLANKS = /[ \u00a0\u2000-\u200a\u202f\u3000]+/g;
/** Bounded, or a long line of quotes that never close would take quadratic time. */
const QUOTED = /(?:[“”„«](.{0,2000}?)[“”»"]|[‘’‚](.{0,2000}?)[‘’'])(?=[ \t]*(?:$|[,\]}:#]))/my;
/** A colon or a hash between quotes hides the next value until they are mended. */
const PASSES = 3;

/**
 * Undoes what word processors and web pages do to the punctuation of YAML. Every character keeps its offset, and
 * those within a name or a sentence stay as they are.
 */
export function plainPunctuation(text: string): string {
  if (!/[\u00a0-\uffff]/.test(text)) return text;
  let plain = text
    .replace(BLANKS, (blanks, offset: number) => {
      const [before = '\n', after = '\n'] = [text[offset - 1], text[offset + blanks.length]];
      const isStructure = /[\n:,[{\-–—−]/.test(before) || /[\r\n#,:\]}]/.test(after);
      return isStructure ? blanks.replace(ODD_SPACE, ' ') : blanks;
    })
    .replace(/^( *)[–—−] /gm, '$1- ');
  for (let pass = 0; pass < PASSES && /[“”„«‘’‚]/.test(plain); pass++) {
    const next = plainQuotes(plain);
    if (next === plain) break;
    plain = next;
  }
  return plain;
}

/** Only quotes around a whole key or value. */
function plainQuotes(text: string): string {
  const characters = text.split('');
  const document = parseDocument(text, YAML_OPTIONS);
  let done = 0;
  // What is nested too deeply for the parser is so for a visit too.
  if (document.errors.some(({ code }) => code === 'RESOURCE_EXHAUSTION')) return text;
  visit(document, (_, node) => {
    if (!isScalar(node) || node.type !== 'PLAIN' || !node.range || node.range[0] < done) return;
    QUOTED.lastIndex = node.range[0];
    const match = QUOTED.exec(text);
    const content = match?.[1] ?? match?.[2];
    if (content === undefined || /[“”«»"]/.test(content) || (content.includes('\\') && content.includes("'")))
      return;
    done = QUOTED.lastIndex;
    characters[node.range[0]] = characters[done - 1] = content.includes('\\') ? "'" : '"';
  });
  return characters.join('');
}
