import { InputError } from '../model/errors.ts';
import type { StoredCase } from '../model/protocol.ts';
import type { Connection } from './connection.ts';
import { InputFiles, type FileContents } from './inputFiles.ts';

type Row = Omit<StoredCase, 'files'>;

const SELECT = 'SELECT id, name, text, modified FROM cases';

export interface NewCase {
  name: string;
  text: string;
  files?: FileContents;
}

/** The cases of a project, as they are being edited. */
export class Cases {
  private readonly connection: Connection;
  private readonly inputFiles: InputFiles;

  constructor(connection: Connection) {
    this.connection = connection;
    this.inputFiles = new InputFiles(connection, 'case');
  }

  list(): StoredCase[] {
    return this.connection.read(() =>
      this.connection.all<Row>(`${SELECT} ORDER BY id`).map((row) => this.withFiles(row)),
    );
  }

  get(id: number): StoredCase {
    return this.connection.read(() => {
      const row = this.connection.get<Row>(`${SELECT} WHERE id = ?`, id);
      if (row) return this.withFiles(row);
      throw new InputError({
        place: { file: this.connection.path },
        cause: `There is no case ${id}.`,
        fix: 'Choose one of the cases of this project.',
      });
    });
  }

  files(id: number): Map<string, Uint8Array> {
    return this.connection.read(() => this.inputFiles.read(this.get(id).id));
  }

  add({ name, text, files = new Map() }: NewCase): StoredCase {
    return this.connection.write(() => {
      const { lastInsertRowid } = this.connection.run(
        'INSERT INTO cases (name, text, modified) VALUES (?, ?, ?)',
        name,
        text,
        new Date().toISOString(),
      );
      this.inputFiles.put(Number(lastInsertRowid), files);
      return this.get(Number(lastInsertRowid));
    });
  }

  /** Changes what is given; `files` are added to those that the case has. */
  update(id: number, changes: Partial<NewCase>): StoredCase {
    return this.connection.write(() => {
      const stored = this.get(id);
      const { name = stored.name, text = stored.text, files } = changes;
      if (name === stored.name && text === stored.text && !files) return stored;
      this.connection.run(
        'UPDATE cases SET name = ?, text = ?, modified = ?, source_file = NULL WHERE id = ?',
        name,
        text,
        new Date().toISOString(),
        id,
      );
      if (files) {
        this.inputFiles.put(id, files);
        this.inputFiles.removeUnused();
      }
      return this.get(id);
    });
  }

  detach(id: number, names: string[]): StoredCase {
    return this.connection.write(() => {
      for (const name of names)
        this.connection.run('DELETE FROM case_files WHERE case_id = ? AND name = ?', id, name);
      this.inputFiles.removeUnused();
      return this.get(id);
    });
  }

  /** Keeps one case up to date with a file, until someone edits it in the project; then another is added. */
  mirror(sourceFile: string, content: NewCase): number {
    return this.connection.write(() => {
      const sql = 'SELECT id FROM cases WHERE source_file = ? AND name = ?';
      const known = this.connection.get<{ id: number }>(sql, sourceFile, content.name);
      // A frame that is gone from the disk would still match the case's pattern.
      if (known) this.connection.run('DELETE FROM case_files WHERE case_id = ?', known.id);
      const { id } = known ? this.update(known.id, content) : this.add(content);
      this.connection.run('UPDATE cases SET source_file = ? WHERE id = ?', sourceFile, id);
      return id;
    });
  }

  delete(id: number): void {
    this.connection.write(() => {
      this.connection.run('DELETE FROM cases WHERE id = ?', this.get(id).id);
      this.inputFiles.removeUnused();
    });
  }

  private withFiles(row: Row): StoredCase {
    return { ...row, files: this.inputFiles.list(row.id) };
  }
}
