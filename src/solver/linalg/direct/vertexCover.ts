/**
 * The fewest vertices that touch every edge of a bipartite graph (König's construction on a maximum matching).
 * Left vertex i is joined to the right vertices `targets[start[i]..start[i + 1])`.
 * Returns 1 for each chosen vertex, the left ones first.
 */
export function minimumVertexCover(
  leftCount: number,
  rightCount: number,
  start: Int32Array,
  targets: Int32Array,
  scratch: Int32Array,
): Int32Array {
  const total = leftCount + rightCount;
  // Offsets into the scratch array, which needs 3 * total entries.
  const chosen = 0;
  const leftMate = total;
  const rightMate = leftMate + leftCount;
  const reachedFrom = 2 * total;
  const queue = reachedFrom + rightCount;
  scratch.fill(-1, leftMate, queue);

  for (let root = 0; root < leftCount; root++) {
    let queued = 0;
    let free = -1;
    scratch[queue + queued++] = root;
    for (let head = 0; head < queued && free < 0; head++) {
      const left = scratch[queue + head];
      for (let k = start[left]; k < start[left + 1] && free < 0; k++) {
        const right = targets[k];
        if (scratch[reachedFrom + right] >= 0) continue;
        scratch[reachedFrom + right] = left;
        if (scratch[rightMate + right] < 0) free = right;
        else scratch[queue + queued++] = scratch[rightMate + right];
      }
    }
    // What a failed search reached can never lie on an augmenting path, so it stays marked.
    if (free < 0) continue;
    for (let right = free; right >= 0;) {
      const left = scratch[reachedFrom + right];
      const released = scratch[leftMate + left];
      scratch[leftMate + left] = right;
      scratch[rightMate + right] = left;
      right = released;
    }
    for (let head = 0; head < queued; head++)
      scratch[reachedFrom + scratch[leftMate + scratch[queue + head]]] = -1;
  }

  for (let left = 0; left < leftCount; left++) {
    const mate = scratch[leftMate + left];
    scratch[chosen + left] = mate >= 0 && scratch[reachedFrom + mate] < 0 ? 1 : 0;
  }
  for (let right = 0; right < rightCount; right++) {
    scratch[chosen + leftCount + right] = scratch[reachedFrom + right] >= 0 ? 1 : 0;
  }
  return scratch;
}
