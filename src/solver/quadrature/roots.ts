/**
 * Appends the points of (0, 1) at which a cubic changes sign, ascending. `line` holds its coefficients of 1, s, s^2
 * and s^3, and then its value at 1.
 */
export function addSignChanges(line: Float64Array, roots: number[]): void {
  // The zeros of the slope, in the form that survives a vanishing cubic term.
  const q = -(line[2] + (line[2] < 0 ? -1 : 1) * Math.sqrt(line[2] * line[2] - 3 * line[3] * line[1]));
  const first = withinLine(q / (3 * line[3]));
  const second = withinLine(line[1] / q);
  let start = 0;
  let startValue = line[0];
  for (let piece = 0; start < 1; piece++) {
    const end = piece === 0 ? Math.min(first, second) : piece === 1 ? Math.max(first, second) : 1;
    const endValue = end === 1 ? line[4] : valueOnLine(line, end);
    if (Math.sign(startValue) * Math.sign(endValue) < 0)
      roots.push(rootBetween(line, start, end, startValue, endValue));
    start = end;
    startValue = endValue;
  }
}

export function valueOnLine(line: Float64Array, s: number): number {
  return line[0] + s * (line[1] + s * (line[2] + s * line[3]));
}

function withinLine(s: number): number {
  return s > 0 && s < 1 ? s : 1;
}

// Newton's method, kept within the bracket by bisection.
function rootBetween(
  line: Float64Array,
  low: number,
  high: number,
  lowValue: number,
  highValue: number,
): number {
  let s = low + ((high - low) * lowValue) / (lowValue - highValue);
  for (let iteration = 0; iteration < 60 && high - low > 1e-15; iteration++) {
    const value = valueOnLine(line, s);
    const newton = s - value / (line[1] + s * (2 * line[2] + s * 3 * line[3]));
    if (value === 0 || Math.abs(newton - s) < 1e-15) break;
    if (value < 0 === lowValue < 0) low = s;
    else high = s;
    s = newton > low && newton < high ? newton : (low + high) / 2;
  }
  return s;
}
