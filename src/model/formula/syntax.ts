import jsep from 'jsep';
import { InputError } from '../errors.ts';
import { checkLimit } from '../limits.ts';

/** What jsep gives, as it is set up here. `not` is a binary operator whose left operand is `Nothing`. */
export type Syntax =
  | { type: 'Literal'; value: number; raw: string }
  | { type: 'Identifier'; name: string }
  | { type: 'Group'; inner: Syntax }
  | { type: 'Signed'; negative: boolean; inner: Syntax }
  | { type: 'BinaryExpression'; operator: string; left: Syntax; right: Syntax }
  | { type: 'CallExpression'; callee: Syntax; arguments: Syntax[] }
  | { type: 'ThisExpression' }
  | { type: 'Nothing' }
  | { type: 'MemberExpression' };

export const COMPARISONS = ['<', '<=', '>', '>=', '==', '!='];
const POWERS = ['^', '**'];
const LOOSEST_FIRST = [['or'], ['and'], ['not'], COMPARISONS, ['+', '-'], ['*', '/'], POWERS];

const INSTEAD_OF = new Map([
  ['&', 'Write "and".'],
  ['|', 'Write "or", or abs() for an absolute value.'],
  ['!', 'Write "not".'],
  ['%', 'Write mod(a, b).'],
  ['?', 'Write if(condition, a, b).'],
  ['=', 'Write == to compare. A formula is only the right-hand side of an equation.'],
  ['[', 'Group with round brackets.'],
  ['{', 'Group with round brackets.'],
  ['√', 'Write sqrt(a).'],
  ['°', 'Angles are in radians: write 90*pi/180.'],
]);

const SUPERSCRIPTS = /⁻?[⁰¹²³⁴-⁹]+/g;
/** What arrives when a formula is pasted from a paper or a word processor. */
const TYPESET: [RegExp, string][] = [
  [/[\u00ad\u200b\u2060\ufeff]/g, ''],
  [/[\u2010-\u2015−]/g, '-'],
  [/[×·⋅∙∗]/g, '*'],
  [/[÷∕⁄]/g, '/'],
  [/[≤⩽]/g, '<='],
  [/[≥⩾]/g, '>='],
  [/≠/g, '!='],
  [/𝜋/gu, 'π'],
  [/\s+/g, ' '],
];

export function refuse(cause: string, fix: string): never {
  throw new InputError({ place: {}, cause, fix });
}

function excerpt(text: string): string {
  return `"${text.length > 24 ? `${text.slice(0, 24)}...` : text}"`;
}

function operand(parser: jsep.HookScope): jsep.Expression {
  return parser.gobbleToken() || parser.throwError('Expected an operand');
}

/** jsep would bind a sign more tightly than a power. */
function signed(parser: jsep.HookScope): jsep.Expression {
  let negative = false;
  while (parser.char === '-' || parser.char === '+') {
    negative = negative !== (parser.char === '-');
    parser.index++;
    parser.gobbleSpaces();
  }
  const tower = [operand(parser)];
  for (;;) {
    parser.gobbleSpaces();
    const power = POWERS.find((symbol) => parser.expr.startsWith(symbol, parser.index));
    if (!power) break;
    parser.index += power.length;
    tower.push(operand(parser));
  }
  const inner = tower.reduceRight((right, left) => ({
    type: 'BinaryExpression',
    operator: '^',
    left,
    right,
  }));
  return { type: 'Signed', negative, inner };
}

/** jsep would drop the brackets, which tell (a < b) < c from a chain of comparisons. */
function group(parser: jsep.HookScope): jsep.Expression {
  parser.index++;
  const inner = parser.gobbleExpression() || parser.throwError('Expected an operand');
  if (parser.char === ',') refuseComma();
  parser.index++;
  return { type: 'Group', inner };
}

function refuseComma(): never {
  refuse(
    'The formula has a comma outside the arguments of a function.',
    'Write decimals with a point, as in 0.5, and a vector as a list, as in [1, 0].',
  );
}

jsep.removeAllLiterals();
jsep.removeAllUnaryOps();
jsep.removeAllBinaryOps();
LOOSEST_FIRST.forEach((operators, rank) => {
  for (const operator of operators) jsep.addBinaryOp(operator, rank + 1, operators === POWERS);
});
jsep.hooks.add('gobble-token', function (env) {
  if (this.char === '-' || this.char === '+') env.node = signed(this);
  else if (this.char === '(') env.node = group(this);
  else if (/^not(?![\p{L}\d_])./su.test(this.expr.slice(this.index, this.index + 4)))
    env.node = { type: 'Nothing' };
});
// jsep would take a space for a separator, and read max(2 x) as max(2, x).
jsep.hooks.add('after-expression', function ({ node }) {
  if (!node || ['', ',', ')'].includes(this.char)) return;
  const rest = this.expr.slice(this.index);
  if (/^(and|or|not)$/.test(rest)) this.throwError('Expected an operand');
  refuse(`An operator is missing before ${excerpt(rest)}.`, 'Write out every product with *, as in 2*x.');
});

function checkCharacters(text: string): void {
  if (text === '') refuse('The formula is empty.', 'Write a number or a formula.');
  const stray = /[^\p{L}\d_ .,()+\-*/^<>]/u.exec(text.replace(/[<>=!]=/g, ''))?.[0];
  if (stray) {
    refuse(
      `"${stray}" has no meaning in a formula.`,
      INSTEAD_OF.get(stray) ?? 'Use numbers, names, brackets, + - * / ^ and comparisons.',
    );
  }
  for (const [, number, name] of text.matchAll(
    /[\p{L}_][\p{L}\d_]*|(\.?\d[\d.]*(?:[eE][+-]?\d+)?)([\p{L}_][\p{L}\d_]*)?/gu,
  )) {
    if (name) refuse(`An operator is missing in ${excerpt(number + name)}.`, `Write ${number}*${name}.`);
  }
}

/** Also bounds jsep's recursion, which deepens at each bracket and at each signed exponent. */
function checkNesting(text: string): void {
  let depth = 0;
  for (const character of text) {
    if (character === '(') depth++;
    if (character === ')') depth--;
    if (character === ',' && depth === 0) refuseComma();
    if (depth < 0)
      refuse('The formula closes a bracket that it has not opened.', 'Remove the ")" or add its "(".');
    checkLimit('formulaBrackets', depth);
  }
  if (depth > 0) refuse('The formula opens a bracket that it does not close.', 'Add the missing ")".');
  checkLimit('signedExponents', text.split(/(?:\^|\*\*) ?[+-]/).length - 1);
}

export function readSyntax(formula: string): Syntax {
  checkLimit('formulaCharacters', formula.length);
  const raised = formula.replace(SUPERSCRIPTS, (exponent) => `^(${exponent.normalize('NFKC')})`);
  const text = TYPESET.reduce((plain, [sign, meaning]) => plain.replace(sign, meaning), raised).trim();
  checkCharacters(text);
  checkNesting(text);
  try {
    return jsep(text) as Syntax;
  } catch (error) {
    if (!(error instanceof Error && 'index' in error)) throw error;
    const rest = text.slice(Number(error.index));
    refuse(
      rest ? `The formula cannot be read at ${excerpt(rest)}.` : 'The formula ends too early.',
      'Check that every operator has its operands and every number is well formed.',
    );
  }
}
