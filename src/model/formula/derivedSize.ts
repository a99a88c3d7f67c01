import { checkLimit, LIMITS } from '../limits.ts';
import type { Formula } from '../problem.ts';
import { countOperations, type Expression } from './expression.ts';

/** For formulas that are evaluated together with their derivatives. It names the one that adds the most operations. */
export function checkDerivedSize(formulas: Formula[]): void {
  const counted = new Set<Expression>();
  const shares = formulas.map(({ expression }) =>
    countOperations(expression, counted, LIMITS.derivedOperations.most),
  );
  checkLimit('derivedOperations', counted.size, formulas[shares.indexOf(Math.max(...shares))]?.place);
}
