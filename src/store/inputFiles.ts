import { createHash } from 'node:crypto';
import { deflateSync } from 'node:zlib';
import type { InputFile } from '../model/protocol.ts';
import { decodeBytes } from './arrays.ts';
import type { Connection } from './connection.ts';

export type FileContents = ReadonlyMap<string, Uint8Array>;

type Holder = 'case' | 'run' | 'study';

/** The input files of cases, runs or studies. Equal contents are stored once. Call these within a transaction. */
export class InputFiles {
  private readonly connection: Connection;
  private readonly holder: Holder;

  constructor(connection: Connection, holder: Holder) {
    this.connection = connection;
    this.holder = holder;
  }

  put(id: number, files: FileContents): void {
    for (const [name, bytes] of files) {
      const hash = createHash('sha256').update(bytes).digest('hex');
      if (!this.connection.get('SELECT 1 FROM files WHERE hash = ?', hash)) {
        const data = deflateSync(bytes, { level: 1 });
        this.connection.run('INSERT INTO files VALUES (?, ?, ?)', hash, bytes.length, data);
      }
      this.connection.run(`INSERT OR REPLACE INTO ${this.holder}_files VALUES (?, ?, ?)`, id, name, hash);
    }
  }

  list(id: number): InputFile[] {
    return this.select(id, 'size');
  }

  read(id: number): Map<string, Uint8Array> {
    const rows = this.select<{ name: string; data: Uint8Array }>(id, 'data');
    return new Map(rows.map(({ name, data }) => [name, decodeBytes(data)]));
  }

  removeUnused(): void {
    this.connection.run(
      `DELETE FROM files WHERE hash NOT IN
         (SELECT hash FROM case_files UNION SELECT hash FROM run_files UNION SELECT hash FROM study_files)`,
    );
  }

  private select<Row>(id: number, column: 'size' | 'data'): Row[] {
    const { holder } = this;
    return this.connection.all<Row>(
      `SELECT name, ${column} FROM ${holder}_files JOIN files USING (hash) WHERE ${holder}_id = ? ORDER BY name`,
      id,
    );
  }
}
