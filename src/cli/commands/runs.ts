import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import type { RunSummary } from '../../model/run.ts';
import { formatCount, formatDate, formatDuration, formatTable } from '../format.ts';
import { projectCommand, withProject, type CommonOptions } from '../options.ts';
import { printJson, printLines, tell } from '../output.ts';

const HEADER = ['id', 'status', 'steps', 'unknowns', 'took', 'created', 'name'];
const NUMERIC = ['id', 'steps', 'unknowns', 'took'];

function rowOf({ id, status, steps, plannedSteps, unknowns, seconds, created, name }: RunSummary): string[] {
  const took = formatDuration(seconds.total);
  return [
    String(id),
    status,
    `${steps}/${plannedSteps}`,
    formatCount(unknowns),
    took,
    formatDate(created),
    name,
  ];
}

async function list({ project: path, json }: CommonOptions): Promise<void> {
  const exists = existsSync(path);
  const runs = exists ? await withProject(path, (project) => project.runs.list()) : [];
  if (runs.length === 0)
    tell(exists ? `${path} has no runs.` : `There is no project ${path} yet; a run creates it.`);
  if (json) printJson(runs);
  else if (runs.length > 0)
    printLines(formatTable([HEADER, ...runs.map(rowOf)], (i) => NUMERIC.includes(HEADER[i])));
}

export function register(program: Command): void {
  projectCommand(program, 'runs', 'list the stored runs').action(list);
}
