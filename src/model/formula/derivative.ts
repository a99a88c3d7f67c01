import {
  add,
  call,
  constant,
  constantValue,
  divide,
  type Expression,
  fold,
  multiply,
  negate,
  operandsOf,
  type Operation,
  subtract,
} from './expression.ts';

const ZERO = constant(0);
const ONE = constant(1);
/** Enough for the distance from a box, hypot(max(a, 0), max(b, 0), max(c, 0)). */
const SUM_DEPTH = 3;

/** Piecewise functions are differentiated piece by piece; their jumps and kinks contribute nothing. */
export function differentiate(expression: Expression, variableName: string): Expression {
  return fold<Expression>([expression], (node, slopes) => {
    if (node.kind !== 'operation') return node.kind === 'variable' && node.name === variableName ? ONE : ZERO;
    if (slopes.every(isZero)) return ZERO;
    if (node.operator !== 'native') return slopeOf(node, slopes);
    return add(
      ...slopes.map((inner, i) => (isZero(inner) ? ZERO : chain(node.native.slope(node.operands, i), inner))),
    );
  })[0];
}

function isZero(expression: Expression): boolean {
  return constantValue(expression) === 0;
}

function square(a: Expression): Expression {
  return call('power', a, constant(2));
}

function select(condition: Expression, a: Expression, b: Expression): Expression {
  return isZero(a) && isZero(b) ? ZERO : call('if', condition, a, b);
}

/** Where the inner function is flat by selection, as in sqrt(max(0, x)), so is the whole, however steep the outer. */
function chain(outer: Expression, inner: Expression): Expression {
  if (isZero(inner)) return ZERO;
  const [condition, a, b] = operandsOf(inner, 'if') ?? [];
  if (condition && isZero(a)) return select(condition, ZERO, multiply(outer, b));
  if (condition && isZero(b)) return select(condition, multiply(outer, a), ZERO);
  const terms = operandsOf(inner, 'add');
  if (terms && isFlatInPlaces(inner, SUM_DEPTH)) return add(...terms.map((term) => chain(outer, term)));
  return multiply(outer, inner);
}

function isFlatInPlaces(slope: Expression, depth: number): boolean {
  const terms = operandsOf(slope, 'add');
  if (terms) return depth > 0 && terms.every((term) => isFlatInPlaces(term, depth - 1));
  return operandsOf(slope, 'if')?.slice(1).some(isZero) ?? false;
}

function slopeOf(node: Operation, [da, db, dc]: Expression[]): Expression {
  const [a, b] = node.operands;
  switch (node.operator) {
    case 'add':
      return add(da, db);
    case 'subtract':
      return subtract(da, db);
    case 'negate':
      return chain(constant(-1), da);
    case 'multiply':
      return add(chain(b, da), chain(a, db));
    case 'divide':
      return chain(divide(ONE, b), subtract(da, chain(node, db)));
    case 'power':
      return add(
        chain(multiply(b, call('power', a, subtract(b, ONE))), da),
        chain(multiply(node, call('ln', a)), db),
      );
    case 'sqrt':
      return chain(divide(constant(0.5), node), da);
    case 'exp':
      return chain(node, da);
    case 'ln':
      return chain(divide(ONE, a), da);
    case 'sin':
      return chain(call('cos', a), da);
    case 'cos':
      return chain(negate(call('sin', a)), da);
    case 'tan':
      return chain(add(ONE, square(node)), da);
    case 'asin':
    case 'acos':
      return chain(
        divide(constant(node.operator === 'asin' ? 1 : -1), call('sqrt', subtract(ONE, square(a)))),
        da,
      );
    case 'atan':
      return chain(divide(ONE, add(ONE, square(a))), da);
    case 'atan2':
      return divide(subtract(chain(b, da), chain(a, db)), add(square(a), square(b)));
    case 'sinh':
      return chain(call('cosh', a), da);
    case 'cosh':
      return chain(call('sinh', a), da);
    case 'tanh':
      return chain(subtract(ONE, square(node)), da);
    case 'abs':
      return chain(call('sign', a), da);
    case 'mod':
      return subtract(da, chain(call('floor', divide(a, b)), db));
    case 'min':
      return select(call('atMost', a, b), da, db);
    case 'max':
      return select(call('atMost', b, a), da, db);
    case 'if':
      return select(a, db, dc);
    case 'sign':
    case 'floor':
    case 'less':
    case 'atMost':
    case 'equal':
    case 'not':
    case 'and':
    case 'or':
      return ZERO;
  }
}
