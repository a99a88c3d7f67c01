import { existsSync } from 'node:fs';
import { Option, type Command } from 'commander';
import { InputError } from '../../model/errors.ts';
import type { Study } from '../../model/study.ts';
import { describePlan } from '../../model/studyPlan.ts';
import { formatDate, formatTable, plural } from '../format.ts';
import { catchInterruptions } from '../interruption.ts';
import { projectCommand, wholeNumber, withProject, type CommonOptions } from '../options.ts';
import { printJson, printLines, tell } from '../output.ts';
import { withTableOptions, type TableOptions } from '../tableOptions.ts';

const HEADER = ['id', 'status', 'cells', 'created', 'name', 'plan'];

function rowOf({ id, status, cells, created, name, plan }: Study): string[] {
  const done = cells.filter((cell) => cell.status === 'done').length;
  return [String(id), status, `${done}/${cells.length}`, formatDate(created), name, describePlan(plan)];
}

async function list({ project: path, json }: CommonOptions): Promise<void> {
  const studies = existsSync(path) ? await withProject(path, (project) => project.studies.list()) : [];
  if (studies.length === 0) tell(`There are no studies in ${path}.`);
  if (json) printJson(studies);
  else if (studies.length > 0) printLines(formatTable([HEADER, ...studies.map(rowOf)]));
}

async function show(id: number, options: CommonOptions & TableOptions): Promise<void> {
  const { printStudy, studyJson } = await import('../studyOutput.ts');
  const study = await withProject(options.project, (project) => project.studies.get(id));
  if (options.json) printJson(studyJson(study, options));
  else printStudy(study, options);
}

async function resume(id: number, options: CommonOptions & TableOptions): Promise<void> {
  const signal = catchInterruptions();
  const [{ runStudy }, { storedRequest }] = await Promise.all([
    import('../runStudy.ts'),
    import('../../engine/studies/planning.ts'),
  ]);
  await withProject(options.project, (project) =>
    runStudy(project, storedRequest(project, id), options, signal),
  );
}

async function remove(id: number, { project: path, json }: CommonOptions): Promise<void> {
  const runs = await withProject(path, (project) => project.studies.delete([id]));
  if (json) printJson({ deleted: [id], runs });
  else printLines([`Deleted study ${id} and ${plural(runs.length, 'run')}.`]);
}

function studies(
  id: number | undefined,
  options: CommonOptions & TableOptions & { delete?: boolean; resume?: boolean },
): Promise<void> {
  if (id !== undefined) return (options.delete ? remove : options.resume ? resume : show)(id, options);
  const flag = options.delete ? '--delete' : options.resume && '--resume';
  if (!flag) return list(options);
  throw new InputError({
    place: {},
    cause: `${flag} needs a study.`,
    fix: `Give its id: stillmesh studies 1 ${flag}.`,
  });
}

export function register(program: Command): void {
  const command = projectCommand(program, 'studies', 'list the stored studies, or show, resume or delete one')
    .argument('[study]', "the study's id", wholeNumber("A study's id"))
    .addOption(new Option('--resume', 'compute what is missing of the study').conflicts('delete'))
    .option('--delete', 'delete the study, with the runs that it started and no other study uses');
  withTableOptions(command).action(studies);
}
