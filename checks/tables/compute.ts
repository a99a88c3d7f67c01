import { readFileSync } from 'node:fs';
import { solveStudies } from '../../src/cli/solveStudies.ts';
import { AnalysisThread } from '../../src/engine/analysis/thread.ts';
import type { Project } from '../../src/engine/project.ts';
import { RunError } from '../../src/model/errors.ts';
import type { Quantity, StudyCell, StudyPlan } from '../../src/model/study.ts';

type Example = 'travelling' | 'growing' | 'shrinking' | 'mass';

export interface PaperTable {
  table: number;
  example: Example;
  scheme: string;
  quantity: Quantity | 'constraintDifference';
  printed: number[][];
}

/** Both are cut to the level, and `ours` is scaled as the paper's values are. */
export type Reproduced = PaperTable & { ours: number[][] };

export interface Options {
  level: number;
  /** The unstructured meshes of the tests, or the built-in box mesh. */
  mesh: 'file' | 'box';
  /** By number; all if absent. */
  tables?: number[];
  /** Further overrides for every case. */
  set?: string[];
  threads?: number;
  signal: AbortSignal;
}

const read = (path: string): Buffer => readFileSync(new URL(path, import.meta.url));
const PAPER: PaperTable[] = JSON.parse(read('paper-tables.json').toString());
const FILES = new Map(
  ['travelling.msh', 'scaling.msh'].map((name) => [name, read(`../../test/reference/${name}`)]),
);

const TRAVELLING = {
  file: 'travelling.msh',
  box: { min: [-0.7, -0.7], max: [0.9, 0.7] },
  size: 0.2,
  end: 0.2,
  normalSpeed: 2,
  define: { r: 'hypot(x - sin(2*pi*t)/pi, y)', R: 0.5 },
  velocity: ['2*cos(2*pi*t)', 0],
  u: { diffusivity: 1, exact: 'cos(pi*r)^2' },
};
const SCALING = {
  file: 'scaling.msh',
  box: { min: [-1.25, -1.25], max: [1.25, 1.25] },
  size: 0.4,
  end: Math.LN2,
  normalSpeed: 1,
  u: { diffusivity: 0.2, exact: 'cos(pi*r/R)' },
};
const EXAMPLES = {
  travelling: TRAVELLING,
  growing: { ...SCALING, define: { r: 'hypot(x, y)', R: 'exp(t)/2' }, velocity: ['x', 'y'] },
  shrinking: { ...SCALING, define: { r: 'hypot(x, y)', R: 'exp(-t)' }, velocity: ['-x', '-y'] },
  mass: { ...TRAVELLING, u: { diffusivity: 0.1, initial: 'sin(pi*r)' } },
};

function caseText({ example, scheme }: PaperTable, mesh: Options['mesh']): string {
  const { file, box, size, end, normalSpeed, define, velocity, u } = EXAMPLES[example];
  const content = {
    name: `${example}, ${scheme}`,
    define,
    mesh: mesh === 'file' ? { file, size } : { box, size },
    geometry: { levelSet: 'r - R' },
    velocity,
    fields: { u },
    time: { end, steps: 2, scheme },
    method: { form: 'convective', ghostScaling: 'paper', normalSpeed },
  };
  return JSON.stringify(content, null, 2);
}

function planOf({ table, example }: PaperTable, level: number): StudyPlan {
  const levels: [number, number] = [0, level];
  if (table === 6) {
    const vary = [
      { path: 'method.ghostScaling', values: ['paper', 'constant'] },
      { path: 'method.ghostFactor', values: ['0.01', '1', '100'] },
    ];
    return { space: levels, time: [3, 3], vary };
  }
  const vary = example === 'mass' ? [{ path: 'method.massConstraint', values: ['false', 'true'] }] : [];
  return { space: levels, time: levels, vary };
}

async function valuesOf(
  project: Project,
  { quantity, example }: PaperTable,
  cells: StudyCell[],
): Promise<number[]> {
  if (quantity !== 'constraintDifference') {
    const factor = quantity === 'l2l2' || quantity === 'l2h1' ? Math.sqrt(EXAMPLES[example].end) : 1;
    return cells.map(({ values }) => factor * values.u[quantity]!);
  }
  const analysis = new AnalysisThread();
  const final = ({ runId }: StudyCell): [number, number] => [runId!, project.runs.summary(runId!).steps];
  const [free, constrained] = [0, 1].map((variant) => cells.filter((cell) => cell.variant === variant));
  const values = [];
  for (const [i, cell] of free.entries())
    values.push((await analysis.difference(project.steps, final(cell), final(constrained[i]))).fields.u.l2);
  await analysis.close();
  return values;
}

/** Tables that show the same runs share one study. */
export async function reproduce(project: Project, options: Options): Promise<Reproduced[]> {
  const { level, mesh, tables, set, signal, threads } = options;
  const papers = PAPER.filter(({ table }) => tables?.includes(table) ?? true);
  const keyOf = (paper: PaperTable): string => JSON.stringify([caseText(paper, mesh), planOf(paper, level)]);
  const distinct = new Map(papers.map((paper) => [keyOf(paper), paper]));
  const requests = [...distinct.values()].map((paper) => ({
    input: { text: caseText(paper, mesh), files: FILES, overrides: set },
    plan: planOf(paper, level),
  }));
  const studies = await solveStudies(project, requests, { signal, threads });
  signal.throwIfAborted();
  const reproduced = [];
  for (const paper of papers) {
    const study = studies[[...distinct.keys()].indexOf(keyOf(paper))];
    if (study.status !== 'done') {
      const cause = `Table ${paper.table} is not complete. ${study.cells.find(({ error }) => error)?.error ?? ''}`;
      throw new RunError({
        place: {},
        cause,
        fix: `See stillmesh studies ${study.id} --project ${project.path}.`,
      });
    }
    const values = await valuesOf(project, paper, study.cells);
    const printed = paper.printed
      .slice(0, paper.table === 6 ? undefined : level + 1)
      .map((row) => row.slice(0, level + 1));
    const ours = printed.map((row, i) => values.slice(i * row.length, (i + 1) * row.length));
    reproduced.push({ ...paper, printed, ours });
  }
  return reproduced;
}
