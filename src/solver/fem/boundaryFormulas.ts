import {
  add,
  call,
  constant,
  type Expression,
  multiply,
  subtract,
  variable,
} from '../../model/formula/expression.ts';
import type { BoundaryRule, Field, Form, Formula } from '../../model/problem.ts';
import type { Calculus } from './calculus.ts';

/** No user can write these names, so they clash with none. */
export const NORMAL_INPUTS = ['normal.x', 'normal.y', 'normal.z'];

export type BoundaryPart = 'moving' | 'wall';

const ZERO = constant(0);

/**
 * What the boundary terms need at a point, in this order:
 * - w . n;
 * - the speed at which the flow leaves through the boundary, as far as the form accounts for it;
 * - 1 where a Dirichlet rule applies, else 0, and there the diffusivity;
 * - for each rule, its coefficient and its datum, or zeros where it does not apply. A flux or Robin rule has the
 *   inflow `datum - coefficient * u`; a Dirichlet rule has u = datum.
 */
export function boundaryFormulas(
  calculus: Calculus,
  field: Field,
  rules: BoundaryRule[],
  part: BoundaryPart,
  form: Form,
): Formula[] {
  const { problem, velocity } = calculus;
  const normal = NORMAL_INPUTS.slice(0, problem.dimension).map((name) => variable(name));
  const normalFlow = calculus.dot(velocity, normal);
  const firstThatApplies = (valueOf: (rule: BoundaryRule) => Expression): Expression =>
    rules.reduceRight(
      (rest, rule) => (rule.where ? call('if', rule.where.expression, valueOf(rule), rest) : valueOf(rule)),
      ZERO,
    );
  const underDirichlet = (value: Expression): Expression =>
    firstThatApplies((rule) => (rule.type === 'dirichlet' ? value : ZERO));

  const relativeFlow =
    part === 'wall' ? normalFlow : subtract(normalFlow, calculus.dot(calculus.boundaryVelocity(), normal));
  // The paper's forms take it that the boundary moves with the flow; only a prescribed value frees them of that.
  const outflow = part === 'wall' || form === 'conservative' ? relativeFlow : underDirichlet(relativeFlow);

  const datumOf = (rule: BoundaryRule): Formula => {
    const coefficient = rule.type === 'robin' ? rule.coefficient.expression : undefined;
    if (rule.value)
      return { ...rule.value, expression: multiply(coefficient ?? constant(1), rule.value.expression) };
    if (!field.exact) return { expression: ZERO, place: rule.place };
    const { expression: u, place } = field.exact;
    const inflow = subtract(calculus.dot(calculus.diffusiveFlux(field, u), normal), multiply(outflow, u));
    return {
      expression: rule.type === 'dirichlet' ? u : add(inflow, multiply(coefficient ?? ZERO, u)),
      place,
    };
  };
  const onlyUnder = (chosen: BoundaryRule, { expression, place }: Formula): Formula => ({
    expression: firstThatApplies((rule) => (rule === chosen ? expression : ZERO)),
    place,
  });
  return [
    { expression: normalFlow, place: problem.placeOf('velocity') },
    { expression: outflow, place: problem.levelSet.place },
    { expression: underDirichlet(constant(1)), place: rules[0]?.place ?? field.place },
    { expression: underDirichlet(field.diffusivity.expression), place: field.diffusivity.place },
    ...rules.flatMap((rule) => [
      onlyUnder(rule, rule.type === 'robin' ? rule.coefficient : { expression: ZERO, place: rule.place }),
      onlyUnder(rule, datumOf(rule)),
    ]),
  ];
}
