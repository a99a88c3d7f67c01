export interface Piece {
  work: number;
  memoryBytes: number;
}

/**
 * Performs the pieces, largest first, on at most `lanes` at once and within `memoryBytes`; one that exceeds that runs
 * alone. If one fails, no more are started, and the failure is thrown once the others have ended.
 */
export async function schedule<P extends Piece>(
  pieces: P[],
  limits: { lanes: number; memoryBytes: number; signal: AbortSignal },
  perform: (piece: P, lane: number) => Promise<void>,
): Promise<void> {
  const waiting = pieces.toSorted((a, b) => b.work - a.work);
  const running = new Map<number, { piece: P; ended: Promise<unknown> }>();
  const failures: unknown[] = [];
  for (;;) {
    const used = [...running.values()].reduce((sum, { piece }) => sum + piece.memoryBytes, 0);
    const next = waiting.findIndex(
      ({ memoryBytes }) => running.size === 0 || used + memoryBytes <= limits.memoryBytes,
    );
    if (next >= 0 && running.size < limits.lanes && !limits.signal.aborted && failures.length === 0) {
      const [piece] = waiting.splice(next, 1);
      let lane = 0;
      while (running.has(lane)) lane++;
      const ended = perform(piece, lane)
        .catch((error) => failures.push(error))
        .finally(() => running.delete(lane));
      running.set(lane, { piece, ended });
    } else if (running.size > 0) await Promise.race([...running.values()].map(({ ended }) => ended));
    else if (failures.length > 0) throw failures[0];
    else return;
  }
}
