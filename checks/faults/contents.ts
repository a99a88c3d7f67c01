import { createHash } from 'node:crypto';
import { statSync } from 'node:fs';
import Database from 'better-sqlite3';
import { Project } from '../../src/store/project.ts';

export interface RunContents {
  status: string;
  /** A hash of each stored step with its frame, but for the time that it took. */
  steps: string[];
  /** The summary, but for what differs between two runs of one case. */
  results: object;
}

export interface Contents {
  /** By name. */
  runs: Map<string, RunContents>;
  restartPoints: number;
}

function contentsOfRun(project: Project, id: number): RunContents {
  const { summary, frames } = project.runs.details(id);
  const hasFrame = new Set(frames.map(({ step }) => step));
  const steps = project.steps.series(id).map((record) => {
    const hash = createHash('sha256').update(JSON.stringify({ ...record, seconds: 0 }));
    if (hasFrame.has(record.step)) {
      const { cells, cellClasses, levelSet, fields } = project.steps.frame(id, record.step).frame;
      for (const array of [cells, cellClasses, levelSet, ...Object.values(fields)]) hash.update(array);
    }
    return hash.digest('hex');
  });
  if (summary.steps !== Math.max(0, steps.length - 1))
    throw new Error(`The summary of run ${id} is not that of its steps.`);
  return { status: summary.status, steps, results: { ...summary, id: 0, created: '', seconds: 0 } };
}

/** Reads all of a project that nobody writes to. One that was killed before its first commit has no runs. */
export function contentsOf(path: string): Contents {
  const project = new Project(path, { create: true });
  const database = new Database(path);
  try {
    const integrity = database.pragma('integrity_check', { simple: true });
    if (integrity !== 'ok') throw new Error(`SQLite finds damage: ${integrity}`);
    const runs = project.runs.list().map(({ id, name }) => [name, contentsOfRun(project, id)] as const);
    if (new Map(runs).size < runs.length) throw new Error('A run was started twice.');
    const restartPoints = database.prepare('SELECT count(*) FROM restart_points').pluck().get() as number;
    return { runs: new Map(runs), restartPoints };
  } finally {
    database.close();
    project.close();
  }
}

/** How many steps a project in use has stored so far. It never waits, since that would keep kills out of commits. */
export function stepsSeen(path: string): number {
  if (!statSync(path, { throwIfNoEntry: false })?.size) return 0;
  const database = new Database(path, { readonly: true, timeout: 0 });
  try {
    return database.prepare('SELECT count(*) FROM steps').pluck().get() as number;
  } catch {
    return 0;
  } finally {
    database.close();
  }
}
