export interface LineRule {
  points: number[];
  /** They sum to 1. */
  weights: number[];
}

/** The Gauss rule on [0, 1] for the weight (1 - s)^power: exact to degree 2 count - 1. */
export function gaussRule(count: number, power = 0): LineRule {
  const roots: number[] = [];
  const weights: number[] = [];
  for (let k = 0; k < count; k++) {
    // From the right of all roots, Newton's method falls onto the largest one that is not yet divided out.
    let x = 1;
    for (let iteration = 0, change = 1; iteration < 100 && Math.abs(change) > 1e-16; iteration++) {
      const { value, slope } = jacobi(count, power, x);
      change = value / (slope - value * roots.reduce((sum, root) => sum + 1 / (x - root), 0));
      x -= change;
    }
    roots.push(x);
    weights.push((power + 1) / ((1 - x * x) * jacobi(count, power, x).slope ** 2));
  }
  return { points: roots.map((x) => (x + 1) / 2), weights };
}

// The Jacobi polynomial with parameters (a, 0), by its three-term recurrence.
function jacobi(degree: number, a: number, x: number): { value: number; slope: number } {
  let previous = { value: 1, slope: 0 };
  let current = { value: (a + (a + 2) * x) / 2, slope: (a + 2) / 2 };
  for (let n = 2; n <= degree; n++) {
    const m = 2 * n + a;
    const divisor = 2 * n * (n + a) * (m - 2);
    const rise = ((m - 1) * m * (m - 2)) / divisor;
    const factor = rise * x + ((m - 1) * a * a) / divisor;
    const back = (2 * (n + a - 1) * (n - 1) * m) / divisor;
    const value = factor * current.value - back * previous.value;
    const slope = factor * current.slope + rise * current.value - back * previous.slope;
    [previous, current] = [current, { value, slope }];
  }
  return current;
}
