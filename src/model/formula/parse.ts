import { checkLimit } from '../limits.ts';
import {
  call,
  constant,
  type Expression,
  type FunctionName,
  FUNCTIONS,
  negate,
  variable,
} from './expression.ts';
import { closest } from './suggest.ts';
import { COMPARISONS, readSyntax, refuse, type Syntax } from './syntax.ts';

export const KEYWORDS = ['and', 'or', 'not'];

const BINARY: Record<string, (a: Expression, b: Expression) => Expression> = {
  '+': (a, b) => call('add', a, b),
  '-': (a, b) => call('subtract', a, b),
  '*': (a, b) => call('multiply', a, b),
  '/': (a, b) => call('divide', a, b),
  '^': (a, b) => call('power', a, b),
  '**': (a, b) => call('power', a, b),
  '<': (a, b) => call('less', a, b),
  '<=': (a, b) => call('atMost', a, b),
  '>': (a, b) => call('less', b, a),
  '>=': (a, b) => call('atMost', b, a),
  '==': (a, b) => call('equal', a, b),
  '!=': (a, b) => call('not', call('equal', a, b)),
  and: (a, b) => call('and', a, b),
  or: (a, b) => call('or', a, b),
};

const OTHER_SPELLINGS = new Map([
  ['pow', 'Write a^b.'],
  ['log10', 'Write ln(a)/ln(10).'],
  ['ceil', 'Write -floor(-a).'],
  ...['sin', 'cos', 'tan'].map((name) => [`arc${name}`, `Did you mean "a${name}"?`] as const),
]);

export interface ParsedFormula {
  expression: Expression;
  /** Every free name as written, also one that simplifying has dropped, as in 0*a. */
  names: ReadonlySet<string>;
}

/** Free names become variables. Throws an InputError without a place. */
export function parseFormula(text: string): Expression {
  return parseWithNames(text).expression;
}

export function parseWithNames(text: string): ParsedFormula {
  const names = new Set<string>();
  const converted = new Map<Syntax, Expression>();

  function named(name: string): Expression {
    if (name === 'pi' || name === 'π') return constant(Math.PI);
    if (KEYWORDS.includes(name))
      refuse(`"${name}" lacks an operand.`, 'Write a condition such as x > 0 and not y > 0.');
    names.add(name);
    return variable(name);
  }

  /** Remembers, because the middle of a < b < c is used twice. */
  function convert(node: Syntax, depth: number): Expression {
    const expression = converted.get(node) ?? convertAnew(node, depth);
    converted.set(node, expression);
    return expression;
  }

  function convertAnew(node: Syntax, depth: number): Expression {
    checkLimit('formulaChain', depth);
    const inner = (child: Syntax): Expression => convert(child, depth + 1);
    switch (node.type) {
      case 'Literal':
        if (!Number.isFinite(node.value))
          refuse(`${node.raw} is not a finite number.`, 'Write a number below 1e308.');
        return constant(node.value);
      case 'Identifier':
        return named(node.name);
      case 'ThisExpression':
        return named('this');
      case 'Group':
        return inner(node.inner);
      case 'Signed':
        return node.negative ? negate(inner(node.inner)) : inner(node.inner);
      case 'CallExpression':
        return call(functionName(node.callee, node.arguments.length), ...node.arguments.map(inner));
      case 'BinaryExpression': {
        const { operator, left, right } = node;
        if (operator === 'not') return left.type === 'Nothing' ? call('not', inner(right)) : refuseNot();
        if (
          left.type === 'BinaryExpression' &&
          [operator, left.operator].every((symbol) => COMPARISONS.includes(symbol))
        ) {
          return call('and', inner(left), BINARY[operator](inner(left.right), inner(right)));
        }
        return BINARY[operator](inner(left), inner(right));
      }
      case 'Nothing':
        return refuseNot();
      case 'MemberExpression':
        return refuse(
          'The formula has a "." outside a number.',
          'Write functions by their plain names, as in sin(x), and products with *.',
        );
    }
  }

  return { expression: convert(readSyntax(text), 0), names };
}

function refuseNot(): never {
  refuse(
    '"not" cannot stand here.',
    'Put it in brackets with its condition, as in (not x > 0), or join it with "and".',
  );
}

function functionName(callee: Syntax, count: number): FunctionName {
  if (callee.type !== 'Identifier') {
    refuse(
      'Something other than the name of a function stands before a "(".',
      'Write out every product with *, and functions by their plain names.',
    );
  }
  const name = FUNCTIONS.has(callee.name.toLowerCase()) ? callee.name.toLowerCase() : callee.name;
  const arity = FUNCTIONS.get(name);
  if (!arity) {
    const guess = name === 'pi' ? undefined : closest(name, FUNCTIONS.keys());
    const otherwise = `For a product write ${name}*(...). The functions are ${[...FUNCTIONS.keys()].join(', ')}.`;
    refuse(
      `There is no function "${name}".`,
      OTHER_SPELLINGS.get(name) ?? (guess ? `Did you mean "${guess}"?` : otherwise),
    );
  }
  const { least, most } = arity;
  if (count < least || count > most) {
    const wanted = least === 1 ? '1 argument' : `${least}${most > least ? ' or more' : ''} arguments`;
    const pattern = name === 'if' ? 'condition, a, b' : ['a', 'b'].slice(0, least).join(', ');
    refuse(`${name} takes ${wanted}, not ${count}.`, `Write ${name}(${pattern}).`);
  }
  return name as FunctionName;
}
