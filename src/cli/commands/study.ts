import { InvalidArgumentError, type Command } from 'commander';
import { readCaseText } from '../../engine/caseSource.ts';
import { MAX_LEVEL, type StudyPlan } from '../../model/study.ts';
import { cellsOf, splitValues } from '../../model/studyPlan.ts';
import { catchInterruptions } from '../interruption.ts';
import {
  parsePath,
  projectCommand,
  setOption,
  wholeNumber,
  withProject,
  type CommonOptions,
} from '../options.ts';
import { withTableOptions, type TableOptions } from '../tableOptions.ts';

type StudyOptions = CommonOptions & TableOptions & StudyPlan & { set?: string[]; threads?: number };

function parseLevels(text: string): [number, number] {
  const [, first, last = first] = /^(\d+)(?:\.\.(\d+))?$/.exec(text) ?? [];
  if (Math.max(Number(first), Number(last)) <= MAX_LEVEL) return [Number(first), Number(last)];
  throw new InvalidArgumentError(`Levels are written like 0..4 or 2, and go up to ${MAX_LEVEL}.`);
}

function addSweep(text: string, earlier: StudyPlan['vary'] = []): StudyPlan['vary'] {
  const [, path, values] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
  if (!path) throw new InvalidArgumentError('A sweep is written like method.order=1,2,3.');
  return [...earlier, { path: path.trim(), values: splitValues(values) }];
}

async function study(path: string, options: StudyOptions): Promise<void> {
  const { space, time, diagonal, vary } = options;
  const plan = { space, time, diagonal, vary };
  // The commonest slips should not leave an empty project behind.
  cellsOf(plan);
  readCaseText(path);
  const signal = catchInterruptions();
  const { runStudy } = await import('../runStudy.ts');
  const request = { input: { path, overrides: options.set }, plan };
  await withProject(options.project, (project) => runStudy(project, request, options, signal), {
    create: true,
  });
}

export function register(program: Command): void {
  const command = projectCommand(program, 'study', 'run a refinement study or a sweep, and print its tables')
    .argument('<case>', 'a YAML or JSON case file', parsePath)
    .option('--space <levels>', 'such as 0..4; level l adds l to mesh.refine', parseLevels)
    .option('--time <levels>', 'such as 0..4; level l multiplies time.steps by 2^l', parseLevels)
    .option('--diagonal', 'refine space and time together, instead of in every combination')
    .option('--vary <path=a,b,c>', 'sweep a case key; several give every combination', addSweep)
    .addOption(setOption())
    .option('--threads <n>', 'solve at most this many cells at once', wholeNumber('The number of threads'));
  withTableOptions(command).action(study);
}
