import type { RestartPoint } from '../model/run.ts';
import { decodeBytes, decodeFloats, encodeBytes, encodeFloats } from './arrays.ts';
import type { Connection } from './connection.ts';
import { DamagedData } from './errors.ts';

/** The state has a few numbers for each field. */
const MOST_STATE_BYTES = 2 ** 22;

export interface PackedRestartPoint {
  release: string;
  step: number;
  state: Uint8Array;
  data: Uint8Array;
}

export async function packRestartPoint(point: RestartPoint, release: string): Promise<PackedRestartPoint> {
  const [state, data] = await Promise.all([
    encodeBytes(Buffer.from(point.state)),
    encodeFloats(point.values),
  ]);
  return { release, step: point.step, state, data };
}

export function putRestartPoint(connection: Connection, runId: number, point: PackedRestartPoint): void {
  const { release, step, state, data } = point;
  connection.run(
    'INSERT OR REPLACE INTO restart_points VALUES (?, ?, ?, ?, ?)',
    runId,
    release,
    step,
    state,
    data,
  );
}

/** A point only saves time, so one that is damaged or from another release counts as none. */
export function getRestartPoint(
  connection: Connection,
  runId: number,
  release: string,
): RestartPoint | undefined {
  const sql = `SELECT step, state, data FROM restart_points JOIN steps USING (run_id, step) WHERE run_id = ? AND release = ?`;
  const row = connection.get<Omit<PackedRestartPoint, 'release'>>(sql, runId, release);
  if (!row) return undefined;
  try {
    const state = new TextDecoder().decode(decodeBytes(row.state, MOST_STATE_BYTES));
    return { step: row.step, state, values: decodeFloats(row.data) };
  } catch (error) {
    if (error instanceof DamagedData) return undefined;
    throw error;
  }
}
