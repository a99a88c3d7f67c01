import { InputError } from '../model/errors.ts';
import type { RunSummary } from '../model/run.ts';
import type { CellPlace, Study, StudyCell } from '../model/study.ts';
import type { Connection } from './connection.ts';
import { InputFiles, type FileContents } from './inputFiles.ts';
import { isActive, type NewRun, type Runs } from './runs.ts';
import { readJson, readPlan } from './stored.ts';

export interface StudyCase {
  text: string;
  overrides?: string[];
  files: FileContents;
}

export interface NewStudy extends Pick<Study, 'name' | 'plan' | 'fields'> {
  /** Equal for studies that compute the same. */
  meaning: string;
  source: StudyCase;
  /** A cell has the run that computed it already, or the reason why it cannot run, or neither. */
  cells: (CellPlace & { meaning?: string; runId?: number; error?: string })[];
}

/** By field. */
export type CellDifferences = Record<string, { differenceL2: number; differenceH1: number }>;

type CellRow = CellPlace & { runId: number | null; error: string | null; differences: string | null };

function valuesOf({ fields }: RunSummary, differences: CellDifferences): StudyCell['values'] {
  return Object.fromEntries(
    Object.entries(fields).map(([name, { min, max, mass, errors }]) => [
      name,
      {
        ...(errors ?? (Object.hasOwn(differences, name) ? differences[name] : {})),
        mass: mass.final,
        min,
        max,
        maxDrift: mass.maxDrift,
      },
    ]),
  );
}

function statusOf(cells: StudyCell[]): Study['status'] {
  if (cells.some(({ status }) => status === 'failed')) return 'failed';
  return cells.every(({ status }) => status === 'done') ? 'done' : 'incomplete';
}

/** The studies of a project. Their cells point to ordinary runs, which several studies may share. */
export class Studies {
  /** Those that this process works on, which are running even while none of their runs is. */
  readonly live = new Set<number>();
  private readonly connection: Connection;
  private readonly runs: Runs;
  private readonly inputFiles: InputFiles;

  constructor(connection: Connection, runs: Runs) {
    this.connection = connection;
    this.runs = runs;
    this.inputFiles = new InputFiles(connection, 'study');
  }

  list(): Study[] {
    return this.connection.read(() =>
      this.connection.all<{ id: number }>('SELECT id FROM studies ORDER BY id').map(({ id }) => this.get(id)),
    );
  }

  get(id: number): Study {
    return this.connection.read(() => {
      const { name, created, plan, fields } = this.row(id);
      const cells = this.connection
        .all<CellRow>(
          `SELECT variant, space_level AS space, time_level AS time, run_id AS runId, error, differences
           FROM study_cells WHERE study_id = ? ORDER BY position`,
          id,
        )
        .map((row) => this.cellOf(row));
      const running =
        this.live.has(id) || cells.some(({ status }) => status === 'running' || status === 'queued');
      if (running) for (const cell of cells) if (cell.status === 'missing') cell.status = 'waiting';
      const status = running ? 'running' : statusOf(cells);
      return {
        id,
        name,
        created,
        status,
        plan: readPlan(plan, cells),
        fields: readJson('studies.fields', fields),
        cells,
      };
    });
  }

  source(id: number): StudyCase {
    return this.connection.read(() => {
      const { text, overrides } = this.row(id);
      return { text, overrides: readJson('studies.overrides', overrides), files: this.inputFiles.read(id) };
    });
  }

  /** Adds the study, or takes up the stored one of the same meaning and discards the runs that cannot go on. */
  open(
    { name, plan, fields, meaning, source, cells }: NewStudy,
    release: string,
  ): { id: number; discarded: number[] } {
    const { connection } = this;
    return connection.write(() => {
      const known = connection.get<{ id: number }>('SELECT id FROM studies WHERE meaning = ?', meaning);
      const id =
        known?.id ??
        Number(
          connection.run(
            'INSERT INTO studies (name, created, meaning, plan, fields, overrides, case_text) VALUES (?, ?, ?, ?, ?, ?, ?)',
            name,
            new Date().toISOString(),
            meaning,
            ...[plan, fields, source.overrides ?? []].map((value) => JSON.stringify(value)),
            source.text,
          ).lastInsertRowid,
        );
      if (known) this.checkIdle(id);
      else this.inputFiles.put(id, source.files);
      const kept = cells.map((cell) => cell.runId ?? this.unfinishedRun(id, cell.meaning ?? '', release));
      const discarded = this.ownRuns(id).filter(
        (run) => this.runs.summary(run).status !== 'done' && !kept.includes(run),
      );
      this.runs.delete(discarded);
      for (const [position, { variant, space, time, runId, error }] of cells.entries()) {
        connection.run(
          `INSERT INTO study_cells VALUES (?, ?, ?, ?, ?, (SELECT id FROM runs WHERE id = ?), ?, NULL)
           ON CONFLICT DO UPDATE SET run_id = excluded.run_id, error = excluded.error`,
          ...[id, position, variant, space, time, runId ?? null, error ?? null],
        );
      }
      return { id, discarded };
    });
  }

  /** Queues the cell's run: the one that an earlier attempt left unfinished, or else a new one. */
  addRun(id: number, position: number, run: NewRun, meaning: string): RunSummary {
    return this.connection.write(() => {
      const earlier = this.unfinishedRun(id, meaning, run.release);
      const runId = (earlier === undefined ? this.runs.add(run) : this.runs.reopen(earlier)).id;
      this.connection.run('UPDATE runs SET study_id = ?, meaning = ? WHERE id = ?', id, meaning, runId);
      this.connection.run(
        'UPDATE study_cells SET run_id = ? WHERE study_id = ? AND position = ?',
        runId,
        id,
        position,
      );
      return this.runs.summary(runId);
    });
  }

  setDifferences(id: number, position: number, differences: CellDifferences): void {
    const sql = 'UPDATE study_cells SET differences = ? WHERE study_id = ? AND position = ?';
    this.connection.write(() => this.connection.run(sql, JSON.stringify(differences), id, position));
  }

  /** The positions of the cells that have not been measured against the finest run. */
  unmeasured(id: number): number[] {
    const sql = 'SELECT position FROM study_cells WHERE study_id = ? AND differences IS NULL';
    return this.connection.read(() =>
      this.connection.all<{ position: number }>(sql, id).map(({ position }) => position),
    );
  }

  /** Returns the runs that went with them. A run that another study uses passes to that one. */
  delete(ids: number[]): number[] {
    return this.connection.write(() =>
      ids.flatMap((id) => {
        this.checkIdle(id);
        this.connection.run('DELETE FROM study_cells WHERE study_id = ?', id);
        this.connection.run(
          `UPDATE runs SET study_id = coalesce((SELECT min(study_id) FROM study_cells WHERE run_id = runs.id), study_id)
           WHERE study_id = ?`,
          id,
        );
        const runs = this.ownRuns(id);
        this.connection.run('DELETE FROM studies WHERE id = ?', id);
        this.runs.delete(runs);
        return runs;
      }),
    );
  }

  private unfinishedRun(id: number, meaning: string, release: string): number | undefined {
    const sql = `SELECT id FROM runs WHERE study_id = ? AND meaning = ? AND release = ? AND status != 'done'`;
    return this.connection
      .all<{ id: number }>(sql, id, meaning, release)
      .find((run) => !isActive(this.runs.summary(run.id).status))?.id;
  }

  private ownRuns(id: number): number[] {
    return this.connection
      .all<{ id: number }>('SELECT id FROM runs WHERE study_id = ?', id)
      .map((run) => run.id);
  }

  private checkIdle(id: number): void {
    this.row(id);
    if (!this.live.has(id) && !this.ownRuns(id).some((run) => isActive(this.runs.summary(run).status)))
      return;
    throw new InputError({
      place: { file: this.connection.path },
      cause: `Study ${id} is still under way.`,
      fix: 'Cancel it where it was started, or wait for it to end.',
    });
  }

  private row(id: number): Record<'name' | 'created' | 'plan' | 'fields' | 'overrides' | 'text', string> {
    const sql = 'SELECT name, created, plan, fields, overrides, case_text AS text FROM studies WHERE id = ?';
    const row = this.connection.get<ReturnType<Studies['row']>>(sql, id);
    if (row) return row;
    throw new InputError({
      place: { file: this.connection.path },
      cause: `There is no study ${id}.`,
      fix: 'Choose an id from the list of studies (stillmesh studies).',
    });
  }

  private cellOf({ error, differences, ...cell }: CellRow): StudyCell {
    if (cell.runId === null)
      return {
        ...cell,
        ...(error === null ? { status: 'missing' } : { status: 'failed', error }),
        values: {},
      };
    const run = this.runs.summary(cell.runId);
    const values =
      run.status === 'done' ? valuesOf(run, readJson('study_cells.differences', differences ?? '{}')) : {};
    return { ...cell, status: run.status, ...(run.error !== undefined && { error: run.error }), values };
  }
}
