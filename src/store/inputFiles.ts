import { createHash } from 'node:crypto';
import { deflateSync } from 'node:zlib';
import { InputError } from '../model/errors.ts';
import type { InputFile } from '../model/protocol.ts';
import { decodeBytes, MOST_BYTES } from './arrays.ts';
import type { Connection } from './connection.ts';
import { DamagedData } from './errors.ts';

export type FileContents = ReadonlyMap<string, Uint8Array>;

type Holder = 'case' | 'run' | 'study';

/** Twice what a case may use, since files stay attached to a case that no longer names them. */
const MOST_BYTES_TOGETHER = 2 * MOST_BYTES;

function hashOf(bytes: Uint8Array): string {
  return createHash('sha256').update(bytes).digest('hex');
}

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
      const hash = hashOf(bytes);
      if (!this.connection.get('SELECT 1 FROM files WHERE hash = ?', hash)) {
        const data = deflateSync(bytes, { level: 1 });
        this.connection.run('INSERT INTO files VALUES (?, ?, ?)', hash, bytes.length, data);
      }
      this.connection.run(`INSERT OR REPLACE INTO ${this.holder}_files VALUES (?, ?, ?)`, id, name, hash);
    }
  }

  list(id: number): InputFile[] {
    return this.select(id).map(({ name, size }) => ({ name, size }));
  }

  read(id: number): Map<string, Uint8Array> {
    const rows = this.select(id);
    const sizes = new Map(rows.map(({ hash, size }) => [hash, size]));
    if ([...sizes.values()].reduce((sum, size) => sum + size, 0) > MOST_BYTES_TOGETHER) {
      throw new InputError({
        place: { file: this.connection.path },
        cause: `The input files of ${this.holder} ${id} take more than ${MOST_BYTES_TOGETHER / 2 ** 30} GiB.`,
        fix: 'Remove those that the case does not use. If there are none, the project file is damaged.',
      });
    }
    const contents = new Map([...sizes].map(([hash, size]) => [hash, this.content(hash, size)]));
    return new Map(rows.map(({ name, hash }) => [name, contents.get(hash)!]));
  }

  removeUnused(): void {
    this.connection.run(
      `DELETE FROM files WHERE hash NOT IN
         (SELECT hash FROM case_files UNION SELECT hash FROM run_files UNION SELECT hash FROM study_files)`,
    );
  }

  /** A file that is attached later takes over the stored content of its hash, so that must be the same. */
  private content(hash: string, size: number): Uint8Array {
    const { data } = this.connection.get<{ data: Uint8Array }>(
      'SELECT data FROM files WHERE hash = ?',
      hash,
    )!;
    const bytes = decodeBytes(data, size);
    if (bytes.length === size && hashOf(bytes) === hash) return bytes;
    throw new DamagedData('an input file does not match its hash');
  }

  private select(id: number): (InputFile & { hash: string })[] {
    const { holder } = this;
    const rows = this.connection.all<InputFile & { hash: string }>(
      `SELECT name, size, hash FROM ${holder}_files LEFT JOIN files USING (hash) WHERE ${holder}_id = ? ORDER BY name`,
      id,
    );
    if (rows.every(({ size }) => Number.isSafeInteger(size) && size >= 0)) return rows;
    throw new DamagedData('an input file is missing');
  }
}
