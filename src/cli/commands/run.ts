import { basename } from 'node:path';
import type { Command } from 'commander';
import type { Project } from '../../engine/project.ts';
import { checkCase } from '../checkCase.ts';
import { catchInterruptions } from '../interruption.ts';
import { parsePath, projectCommand, setOption, withProject } from '../options.ts';
import { checkVtkFolder, reportRun, solveRun, withSolveOptions, type SolveOptions } from '../solveRun.ts';
import { refuseActiveMeshAlone } from '../vtkExport.ts';

async function run(file: string, options: SolveOptions & { set?: string[] }): Promise<void> {
  refuseActiveMeshAlone(options);
  const signal = catchInterruptions();
  const [{ checked, threads }] = await Promise.all([
    checkCase({ path: file, overrides: options.set }, signal, options.threads ?? Infinity),
    // The store loads while the case is checked.
    import('../../engine/project.ts'),
  ]);
  checkVtkFolder(options);
  async function runIn(project: Project): Promise<void> {
    const caseId = project.cases.mirror(basename(file), { ...checked, files: checked.source.files });
    const outcome = await solveRun(
      project,
      threads,
      (queue) => queue.add(checked, caseId, options.threads),
      signal,
    );
    await reportRun(project, outcome, options, signal);
  }
  await withProject(options.project, runIn, { create: true });
}

export function register(program: Command): void {
  const command = projectCommand(program, 'run', 'solve a case and store the run')
    .argument('<case>', 'a YAML or JSON case file', parsePath)
    .addOption(setOption());
  withSolveOptions(command).action(run);
}
