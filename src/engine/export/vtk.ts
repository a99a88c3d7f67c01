import { createHash } from 'node:crypto';
import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { vtkCollection, vtkGrid, vtkPreamble, type VtkData } from '../../formats/vtk.ts';
import { LOCATION_BITS, STRIP, type Frame, type SimplexMesh } from '../../model/frame.ts';
import type { Replies, RunDetails } from '../../model/protocol.ts';
import type { Grid } from '../../solver/grid/grid.ts';
import { activeGrid, domainGrid } from '../../solver/grid/index.ts';
import type { Project } from '../../store/project.ts';
import { nothingToExport, readStart, writeWhole } from './files.ts';
import { safeName } from './names.ts';

interface VtkOptions {
  /** Also write the series of the active mesh. */
  activeMesh?: boolean;
  onProgress?(done: number, total: number): void;
  signal?: AbortSignal;
}

interface Series {
  suffix: string;
  contentOf(mesh: SimplexMesh, frame: Frame): { grid: Grid } & VtkData;
}

/** A field keeps its name; our own array gives way. */
function besideFields(name: string, { fields }: Grid): string {
  while (Object.hasOwn(fields, name)) name += '_';
  return name;
}

const DOMAIN: Series = {
  suffix: '',
  contentOf(mesh, frame) {
    const grid = domainGrid(mesh, frame);
    return { grid, pointData: Object.entries(grid.fields), cellData: [] };
  },
};

const ACTIVE_MESH: Series = {
  suffix: '-active',
  contentOf(mesh, frame) {
    const grid = activeGrid(mesh, frame);
    const classes = Uint8Array.from(grid.cellToParent, (parent) => frame.cellClasses[parent]);
    return {
      grid,
      pointData: [...Object.entries(grid.fields), [besideFields('levelSet', grid), grid.levelSet]],
      cellData: [
        [besideFields('elementClass', grid), classes.map((value) => value & LOCATION_BITS)],
        [besideFields('strip', grid), classes.map((value) => (value & STRIP ? 1 : 0))],
      ],
    };
  },
};

/** Every exported file carries this, which tells an earlier export of the same run from any other file. */
function markOf({ summary, caseText }: RunDetails): string {
  const hash = createHash('sha256').update(`${summary.created}\n${caseText}`).digest('hex');
  return `Stillmesh run ${summary.id}, ${hash.slice(0, 16)}`;
}

function frameFile(stem: string, step: number, { summary }: RunDetails): string {
  return `${stem}_${String(step).padStart(Math.max(4, String(summary.plannedSteps).length), '0')}.vtu`;
}

async function areOurs(folder: string, files: string[], mark: string): Promise<boolean> {
  const preamble = Buffer.from(vtkPreamble(mark));
  for (const file of files) {
    const start = await readStart(join(folder, file), preamble.length);
    if (start !== undefined && !start?.equals(preamble)) return false;
  }
  return true;
}

/** The first stem under which nothing but an earlier export of this run would be replaced. */
async function freeStem(folder: string, run: RunDetails, series: Series[]): Promise<string> {
  const plain = [safeName(run.summary.name), `run${run.summary.id}`].filter(Boolean).join('-');
  for (let copy = 1; ; copy++) {
    const stem = copy === 1 ? plain : `${plain}-${copy}`;
    const files = series.flatMap(({ suffix }) => [
      `${stem}${suffix}.pvd`,
      ...run.frames.map(({ step }) => frameFile(stem + suffix, step, run)),
    ]);
    if (await areOurs(folder, files, markOf(run))) return stem;
  }
}

/** Writes the stored frames one at a time, and the collections last, so that these never name a missing file. */
export async function exportVtk(
  project: Project,
  id: number,
  folder: string,
  { activeMesh, onProgress, signal }: VtkOptions = {},
): Promise<Replies['runs.exportVtk']> {
  const run = project.runs.details(id);
  if (run.frames.length === 0) throw nothingToExport(id, 'frames');
  const series = activeMesh ? [DOMAIN, ACTIVE_MESH] : [DOMAIN];
  const mark = markOf(run);
  await mkdir(folder, { recursive: true });
  const stem = await freeStem(folder, run, series);

  onProgress?.(0, run.frames.length);
  for (const [position, { step, time }] of run.frames.entries()) {
    signal?.throwIfAborted();
    const { mesh, frame } = project.steps.frame(id, step);
    for (const { suffix, contentOf } of series) {
      const { grid, ...data } = contentOf(mesh, frame);
      await writeWhole(
        join(folder, frameFile(stem + suffix, step, run)),
        await vtkGrid(grid, data, time, mark),
      );
    }
    onProgress?.(position + 1, run.frames.length);
  }

  const collections: string[] = [];
  for (const { suffix } of series) {
    const entries = run.frames.map(({ step, time }) => ({ time, file: frameFile(stem + suffix, step, run) }));
    const path = join(folder, `${stem}${suffix}.pvd`);
    await writeWhole(path, vtkCollection(entries, mark));
    collections.push(path);
  }
  return { collections, frames: run.frames.length };
}
