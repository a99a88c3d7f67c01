import { Integers } from '../arrays';

/**
 * The fewest vertices that touch every edge of a bipartite graph (König's construction on a maximum matching).
 * Left vertex i is joined to the right vertices `targets[start[i]..start[i + 1])`.
 * Writes 1 for each chosen vertex, the left ones first; `chosen` needs three entries for each vertex.
 */
export function minimumVertexCover(
  leftCount: i32,
  rightCount: i32,
  start: Integers,
  targets: Integers,
  chosen: Integers,
): void {
  const leftMate = chosen.from(leftCount + rightCount);
  const rightMate = leftMate.from(leftCount);
  const reachedFrom = rightMate.from(rightCount);
  const queue = reachedFrom.from(rightCount);
  leftMate.unset(leftCount + 2 * rightCount);

  for (let root = 0; root < leftCount; root++) {
    let queued = 0;
    let free = -1;
    queue[queued++] = root;
    for (let head = 0; head < queued && free < 0; head++) {
      const left = queue[head];
      for (let k = start[left], end = start[left + 1]; k < end && free < 0; k++) {
        const right = targets[k];
        if (reachedFrom[right] >= 0) continue;
        reachedFrom[right] = left;
        if (rightMate[right] < 0) free = right;
        else queue[queued++] = rightMate[right];
      }
    }
    // What a failed search reached can never lie on an augmenting path, so it stays marked.
    if (free < 0) continue;
    for (let right = free; right >= 0;) {
      const left = reachedFrom[right];
      const released = leftMate[left];
      leftMate[left] = right;
      rightMate[right] = left;
      right = released;
    }
    for (let head = 0; head < queued; head++) reachedFrom[leftMate[queue[head]]] = -1;
  }

  for (let left = 0; left < leftCount; left++)
    chosen[left] = <i32>(leftMate[left] >= 0 && reachedFrom[leftMate[left]] < 0);
  for (let right = 0; right < rightCount; right++) chosen[leftCount + right] = <i32>(reachedFrom[right] >= 0);
}
