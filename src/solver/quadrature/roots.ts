/** Where a polynomial of degree 2 or 3 changes sign in (0, 1), ascending, from its values at equal distances. */
export function signChanges(samples: number[]): number[] {
  const [c0, c1, c2, c3] = monomials(samples);
  const valueAt = (s: number): number => c0 + s * (c1 + s * (c2 + s * c3));
  const slopeAt = (s: number): number => c1 + s * (2 * c2 + s * 3 * c3);
  const roots: number[] = [];
  let start = 0;
  let startValue = c0;
  for (const end of [...turningPoints(c1, 2 * c2, 3 * c3), 1]) {
    // The sample keeps a zero at the end exact, which the monomial form would not.
    const endValue = end === 1 ? samples[samples.length - 1] : valueAt(end);
    if (Math.sign(startValue) * Math.sign(endValue) < 0) {
      let [low, high] = [start, end];
      let s = low + ((high - low) * startValue) / (startValue - endValue);
      for (let iteration = 0; iteration < 60; iteration++) {
        const value = valueAt(s);
        const newton = s - value / slopeAt(s);
        if (value === 0 || Math.abs(newton - s) < 1e-16) break;
        if (value < 0 === startValue < 0) low = s;
        else high = s;
        s = newton > low && newton < high ? newton : (low + high) / 2;
        if (high - low < 1e-15) break;
      }
      roots.push(s);
    }
    start = end;
    startValue = endValue;
  }
  return roots;
}

function monomials(samples: number[]): number[] {
  const [a, b, c, d] = samples;
  if (samples.length === 3) return [a, -3 * a + 4 * b - c, 2 * (a - 2 * b + c), 0];
  return [a, -5.5 * a + 9 * b - 4.5 * c + d, 4.5 * (2 * a - 5 * b + 4 * c - d), 4.5 * (d - a + 3 * (b - c))];
}

// The zeros of c + b s + a s^2 in (0, 1), in the form that survives a vanishing a.
function turningPoints(c: number, b: number, a: number): number[] {
  const q = -(b + (b < 0 ? -1 : 1) * Math.sqrt(b * b - 4 * a * c)) / 2;
  return [q / a, c / q].filter((s) => s > 0 && s < 1).sort((s, t) => s - t);
}
