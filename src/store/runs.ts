import { InputError } from '../model/errors.ts';
import type { Dimension } from '../model/problem.ts';
import type { RunDetails } from '../model/protocol.ts';
import { NO_RESULTS } from '../model/results.ts';
import type { RunStatus, RunSummary } from '../model/run.ts';
import type { Connection } from './connection.ts';
import { isOutOfRoom } from './errors.ts';
import { InputFiles, type FileContents } from './inputFiles.ts';
import { Lease } from './lease.ts';
import { checkedDetails, checkRunRow, readJson } from './stored.ts';

export interface NewRun {
  name: string;
  release: string;
  caseId: number | null;
  caseText: string;
  files: FileContents;
  dimension: Dimension;
  fieldNames: string[];
  plannedSteps: number;
}

export type FinalStatus = Exclude<RunStatus, 'queued' | 'running'>;

interface SummaryRow {
  id: number;
  name: string;
  status: RunStatus;
  owner: string | null;
  error: string | null;
  created: string;
  release: string;
  plannedSteps: number;
  results: string;
  studyId: number | null;
}

type DetailsRow = Pick<RunDetails, 'caseId' | 'caseText' | 'notes' | 'dimension'> & {
  fieldNames: string;
  bounds: string | null;
};

const SUMMARY =
  'SELECT id, name, status, owner, error, created, release, planned_steps AS plannedSteps, results, study_id AS studyId FROM runs';

export function isActive(status: RunStatus): boolean {
  return status === 'queued' || status === 'running';
}

/** The runs of a project, and their passage from queued to a final status. */
export class Runs {
  private readonly connection: Connection;
  private readonly inputFiles: InputFiles;
  private readonly lease: Lease;
  private readonly unfinished = new Set<number>();

  constructor(connection: Connection) {
    this.connection = connection;
    this.inputFiles = new InputFiles(connection, 'run');
    this.lease = new Lease(connection.path);
  }

  list(): RunSummary[] {
    return this.connection.read(() =>
      this.connection.all<SummaryRow>(`${SUMMARY} ORDER BY id`).map((row) => this.summarise(row)),
    );
  }

  summary(id: number): RunSummary {
    return this.connection.read(() => {
      const row = this.connection.get<SummaryRow>(`${SUMMARY} WHERE id = ?`, id);
      if (row) return this.summarise(row);
      throw new InputError({
        place: { file: this.connection.path },
        cause: `There is no run ${id}.`,
        fix: 'Choose an id from the list of runs (stillmesh runs).',
      });
    });
  }

  details(id: number): RunDetails {
    return this.connection.read(() => {
      const summary = this.summary(id);
      const { fieldNames, bounds, ...row } = this.connection.get<DetailsRow>(
        `SELECT case_id AS caseId, case_text AS caseText, notes, runs.dimension, field_names AS fieldNames, bounds
         FROM runs LEFT JOIN meshes ON hash = mesh_hash WHERE id = ?`,
        id,
      )!;
      return checkedDetails({
        summary,
        ...row,
        files: this.inputFiles.list(id),
        bounds: bounds === null ? null : readJson('meshes.bounds', bounds),
        fieldNames: readJson('runs.field_names', fieldNames),
        frames: this.connection.all(
          'SELECT step, time FROM frames JOIN steps USING (run_id, step) WHERE run_id = ? ORDER BY step',
          id,
        ),
      });
    });
  }

  files(id: number): Map<string, Uint8Array> {
    return this.connection.read(() => this.inputFiles.read(this.summary(id).id));
  }

  /** The case as it ran. */
  source(id: number): { text: string; files: Map<string, Uint8Array> } {
    return this.connection.read(() => {
      const files = this.files(id);
      return {
        ...this.connection.get<{ text: string }>('SELECT case_text AS text FROM runs WHERE id = ?', id)!,
        files,
      };
    });
  }

  /** The oldest finished run of a case with this meaning. */
  finishedWith(meaning: string): number | undefined {
    const sql = `SELECT id FROM runs WHERE meaning = ? AND status = 'done' ORDER BY id`;
    return this.connection.read(() => this.connection.get<{ id: number }>(sql, meaning)?.id);
  }

  /** The finished runs of so many steps whose meaning has not been found out. */
  withoutMeaning(steps: number): number[] {
    const sql = `SELECT id FROM runs WHERE meaning IS NULL AND status = 'done' AND planned_steps = ?`;
    return this.connection.read(() => this.connection.all<{ id: number }>(sql, steps).map(({ id }) => id));
  }

  setMeaning(id: number, meaning: string): void {
    this.change(id, 'meaning = ?', meaning);
  }

  /** Adds a queued run, which counts as live until `finish` or the end of this process. */
  add(run: NewRun): RunSummary {
    return this.own(() => {
      const { lastInsertRowid } = this.connection.run(
        `INSERT INTO runs
             (name, created, release, status, owner, planned_steps, results, dimension, field_names, case_id, case_text)
           VALUES (?, ?, ?, 'queued', ?, ?, ?, ?, ?, (SELECT id FROM cases WHERE id = ?), ?)`,
        run.name,
        new Date().toISOString(),
        run.release,
        this.lease.acquire(),
        run.plannedSteps,
        JSON.stringify(NO_RESULTS),
        run.dimension,
        JSON.stringify(run.fieldNames),
        run.caseId,
        run.caseText,
      );
      this.inputFiles.put(Number(lastInsertRowid), run.files);
      return this.summary(Number(lastInsertRowid));
    });
  }

  /** Queues a stopped run again, with its steps. Of two processes that try at once, one is refused. */
  reopen(id: number): RunSummary {
    return this.own(() => {
      this.checkStopped(id);
      if (this.summary(id).status === 'done') {
        throw new InputError({
          place: { file: this.connection.path },
          cause: `Run ${id} is done already.`,
          fix: 'To compute more steps, start a new run with a later time.end.',
        });
      }
      return this.change(id, `status = 'queued', error = NULL, owner = ?`, this.lease.acquire());
    });
  }

  start(id: number): RunSummary {
    return this.change(id, `status = 'running'`);
  }

  finish(id: number, status: FinalStatus, error?: string): RunSummary {
    const { connection } = this;
    const record = (): RunSummary =>
      this.change(id, 'status = ?, error = ?, owner = NULL', status, error ?? null);
    try {
      return connection.write(() => {
        if (status === 'done') connection.run('DELETE FROM restart_points WHERE run_id = ?', id);
        return record();
      });
    } catch (storeError) {
      if (!isOutOfRoom(storeError)) throw storeError;
      return connection.writeWithoutJournalFile(record);
    } finally {
      this.unfinished.delete(id);
      this.releaseIfIdle();
    }
  }

  update(id: number, { name, notes }: { name?: string; notes?: string }): RunSummary {
    return this.change(
      id,
      'name = coalesce(?, name), notes = coalesce(?, notes)',
      name ?? null,
      notes ?? null,
    );
  }

  /** Deletes all of these runs or none, with the meshes and files that nothing else uses. */
  delete(ids: number[]): void {
    this.connection.write(() => {
      for (const id of ids) this.checkStopped(id);
      for (const id of ids) this.connection.run('DELETE FROM runs WHERE id = ?', id);
      this.connection.run(
        'DELETE FROM meshes WHERE hash NOT IN (SELECT mesh_hash FROM runs WHERE mesh_hash IS NOT NULL)',
      );
      this.inputFiles.removeUnused();
    });
  }

  /** From here on, this process's unfinished runs show as interrupted. */
  abandon(): void {
    this.unfinished.clear();
    this.lease.release();
  }

  private checkStopped(id: number): void {
    if (!isActive(this.summary(id).status)) return;
    throw new InputError({
      place: { file: this.connection.path },
      cause: `Run ${id} is still under way.`,
      fix: 'Cancel it where it was started, or wait for it to end.',
    });
  }

  /** Holds the lease for the run that `enqueue` writes. */
  private own(enqueue: () => RunSummary): RunSummary {
    try {
      const summary = this.connection.write(enqueue);
      this.unfinished.add(summary.id);
      return summary;
    } finally {
      this.releaseIfIdle();
    }
  }

  private change(id: number, assignments: string, ...values: (string | null)[]): RunSummary {
    return this.connection.write(() => {
      this.connection.run(`UPDATE runs SET ${assignments} WHERE id = ?`, ...values, id);
      return this.summary(id);
    });
  }

  private releaseIfIdle(): void {
    if (this.unfinished.size === 0) this.lease.release();
  }

  /** Needs the transaction that read the row: its lock keeps the owner from finishing between the two looks. */
  private summarise({ id, name, status, owner, error, results, studyId, ...rest }: SummaryRow): RunSummary {
    checkRunRow({ id, status, ...rest });
    const died = isActive(status) && !this.lease.isHeld(owner ?? '');
    const totals = readJson('runs.results', results);
    return {
      id,
      name,
      status: died ? 'interrupted' : status,
      ...totals,
      ...rest,
      ...(studyId !== null && { studyId }),
      ...(error !== null && { error }),
    };
  }
}
