import type { Command } from 'commander';
import { parseRunId, projectCommand, withProject, type CommonOptions } from '../options.ts';
import { printJson, printLines } from '../output.ts';

async function remove(ids: number[], { project: path, json }: CommonOptions): Promise<void> {
  const deleted = [...new Set(ids)];
  await withProject(path, (project) => project.runs.delete(deleted));
  if (json) printJson({ deleted });
  else printLines(deleted.map((id) => `Deleted run ${id}.`));
}

export function register(program: Command): void {
  projectCommand(program, 'delete', 'delete runs and give their space back')
    .argument('<run...>', "the runs' ids", (text, earlier: number[] = []) => [...earlier, parseRunId(text)])
    .action(remove);
}
