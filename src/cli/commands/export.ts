import type { Command } from 'commander';
import type { Project } from '../../engine/project.ts';
import { InputError } from '../../model/errors.ts';
import { plural } from '../format.ts';
import { catchInterruptions } from '../interruption.ts';
import { parsePath, parseRunId, projectCommand, withProject, type CommonOptions } from '../options.ts';
import { printJson, printLines, tell } from '../output.ts';
import {
  ACTIVE_MESH_HELP,
  describeVtkExport,
  exportVtkWithProgress,
  refuseActiveMeshAlone,
} from '../vtkExport.ts';

interface ExportOptions extends CommonOptions {
  vtk?: string;
  activeMesh?: boolean;
  csv?: string;
  case?: string;
  force?: boolean;
}

async function exportRun(project: Project, id: number, options: ExportOptions): Promise<void> {
  const { json, activeMesh, force: overwrite } = options;
  const signal = catchInterruptions();
  const { status, steps, plannedSteps } = project.runs.summary(id);
  const written: Record<string, unknown> = {};
  function note(kind: string, result: object, lines: string[]): void {
    written[kind] = result;
    if (!json) printLines(lines);
  }

  if (options.case) {
    const { exportCase } = await import('../../engine/export/case.ts');
    const result = await exportCase(project, id, options.case, { overwrite });
    note(
      'case',
      result,
      [result.path, ...result.inputFiles].map((path) => `Wrote ${path}`),
    );
  }
  if (options.csv) {
    const { exportCsv } = await import('../../engine/export/csv.ts');
    const result = await exportCsv(project, id, options.csv, { overwrite });
    note('csv', result, [`Wrote ${result.path} (${plural(result.rows, 'row')})`]);
  }
  if (options.vtk) {
    const result = await exportVtkWithProgress(project, id, options.vtk, { activeMesh, signal });
    note('vtk', result, describeVtkExport(result));
  }
  if (status !== 'done')
    tell(`Run ${id} is not complete (${status}): it has ${steps} of ${plannedSteps} steps.`);
  if (json) printJson({ id, ...written });
}

export function register(program: Command): void {
  projectCommand(program, 'export', 'write a run as VTK, as CSV, or as its case')
    .argument('<run>', "the run's id", parseRunId)
    .option('--vtk <dir>', 'the frames, as .pvd and .vtu files', parsePath)
    .option('--active-mesh', ACTIVE_MESH_HELP)
    .option('--csv <file>', 'the time series', parsePath)
    .option('--case <file>', 'the case as it was run, with its input files beside it', parsePath)
    .option('--force', 'let --csv and --case replace a file that holds something else')
    .action((id: number, options: ExportOptions) => {
      refuseActiveMeshAlone(options);
      if (!options.vtk && !options.csv && !options.case) {
        throw new InputError({
          place: {},
          cause: 'Nothing was chosen for export.',
          fix: 'Add --vtk DIR, --csv FILE or --case FILE.',
        });
      }
      return withProject(options.project, (project) => exportRun(project, id, options));
    });
}
