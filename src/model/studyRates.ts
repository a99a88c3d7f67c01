/** Null stands for no value. */
export type Values = (number | null)[];

/** A rate below this has stalled whatever came before it. */
const LEAST_RATE = 0.3;
/** So has one that falls below this share of the best before it. */
const LEAST_SHARE = 0.6;

/** The experimental order of convergence at each level, from its error and that of the level before. */
export function ratesOf(errors: Values): Values {
  return errors.map((error, i) => {
    const before = errors[i - 1];
    return before && error ? Math.log2(before / error) : null;
  });
}

/** Such as `fell from 1.97 to 0.03`, if the last rate has stalled. */
function stall(rates: Values = []): string | undefined {
  const known = rates.filter((rate) => rate !== null);
  const last = known.pop();
  if (last === undefined) return undefined;
  // The coarsest level is often far from asymptotic, and gives too high a rate.
  const best = Math.max(...(known.length > 1 ? known.slice(1) : known));
  if (best > LEAST_RATE && last < LEAST_SHARE * best)
    return `fell from ${best.toFixed(2)} to ${last.toFixed(2)}`;
  return last < LEAST_RATE ? `is ${last.toFixed(2)}` : undefined;
}

/** Says in sentences which rates have stalled, and which error dominates. */
export function stallNotes(rates: { x?: Values; t?: Values; xt?: Values }): string[] {
  const [x, t, xt] = [stall(rates.x), stall(rates.t), stall(rates.xt)];
  const other =
    'Look for round-off, a solution that is not smooth, or an exact that does not solve the case.';
  if (x && t)
    return [`Both rates have stalled (eoc_x ${x}, eoc_t ${t}): neither refinement alone helps. ${other}`];
  const verdict = (cross: Values | undefined): string =>
    cross?.some((rate) => rate !== null) ? 'dominates' : 'probably dominates';
  if (x)
    return [
      `eoc_x has stalled (it ${x}): the time error ${verdict(rates.t)} on the finest mesh. Refine in time.`,
    ];
  if (t)
    return [
      `eoc_t has stalled (it ${t}): the space error ${verdict(rates.x)} at the smallest step. Refine in space.`,
    ];
  return xt ? [`eoc_xt has stalled (it ${xt}), although space and time are both refined. ${other}`] : [];
}
