import type { NamedPoint } from '../model/view.ts';
import type { Connection } from './connection.ts';
import { readJson } from './stored.ts';

/** The probes that were placed on runs. Their histories are not stored, since the frames give them. */
export class Probes {
  private readonly connection: Connection;

  constructor(connection: Connection) {
    this.connection = connection;
  }

  list(runId: number): NamedPoint[] {
    const sql = 'SELECT name, position FROM run_probes WHERE run_id = ? ORDER BY rowid';
    return this.connection.read(() =>
      this.connection
        .all<{ name: string; position: string }>(sql, runId)
        .map(({ name, position }) => ({ name, position: readJson('run_probes.position', position) })),
    );
  }

  /** Names it P1, P2 and so on, passing over the names in `taken`. */
  add(runId: number, position: number[], taken: string[]): void {
    this.connection.write(() => {
      const names = new Set([...taken, ...this.list(runId).map(({ name }) => name)]);
      let number = 1;
      while (names.has(`P${number}`)) number++;
      const sql = 'INSERT INTO run_probes VALUES (?, ?, ?)';
      this.connection.run(sql, runId, `P${number}`, JSON.stringify(position));
    });
  }

  remove(runId: number, name: string): void {
    const sql = 'DELETE FROM run_probes WHERE run_id = ? AND name = ?';
    this.connection.write(() => this.connection.run(sql, runId, name));
  }
}
