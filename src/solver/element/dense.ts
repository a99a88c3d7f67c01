/** Solves a small system for several right-hand sides, which are the columns of `right`. Both are lists of rows. */
export function solveDense(matrix: ArrayLike<number>[], right: ArrayLike<number>[]): number[][] {
  const size = matrix.length;
  const rows = matrix.map((row, i) => [...Array.from(row), ...Array.from(right[i])]);
  for (let k = 0; k < size; k++) {
    let best = k;
    for (let i = k + 1; i < size; i++) if (Math.abs(rows[i][k]) > Math.abs(rows[best][k])) best = i;
    [rows[k], rows[best]] = [rows[best], rows[k]];
    const pivot = rows[k];
    for (const row of rows) {
      if (row === pivot) continue;
      const factor = row[k] / pivot[k];
      for (let j = k; j < row.length; j++) row[j] -= factor * pivot[j];
    }
  }
  return rows.map((row, i) => row.slice(size).map((value) => value / row[i]));
}
