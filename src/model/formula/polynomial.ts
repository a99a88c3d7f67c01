/** Polynomials are lists of coefficients, from the constant term up. */

/** The Chebyshev polynomial of a degree, moved to [0, end], with a constant term of 1. */
function chebyshev(degree: number, end: number): number[] {
  const coefficients = [1];
  for (let k = 0; k < degree; k++) {
    coefficients.push((coefficients[k] * 2 * (k * k - degree * degree)) / ((k + 1) * (2 * k + 1) * end));
  }
  return coefficients;
}

/** Shortens a series to some terms, at nearly the least cost in accuracy on [0, end]. */
export function economised(series: number[], terms: number, end: number): number[] {
  const degree = series.length - 1;
  if (degree < terms) return series;
  const ripple = chebyshev(degree, end);
  const shorter = series
    .slice(0, degree)
    .map((term, k) => term - (series[degree] * ripple[k]) / ripple[degree]);
  return economised(shorter, terms, end);
}

/** Horner's rule on the even and the odd terms apart, which halves the wait for the result. */
export function polynomialAt(coefficients: number[], x: number): number {
  const square = x * x;
  return everyOther(coefficients, 0, square) + x * everyOther(coefficients, 1, square);
}

function everyOther(coefficients: number[], first: number, square: number): number {
  let k = coefficients.length - 1;
  k -= (k - first) & 1;
  let sum = coefficients[k];
  for (k -= 2; k >= 0; k -= 2) sum = sum * square + coefficients[k];
  return sum;
}
