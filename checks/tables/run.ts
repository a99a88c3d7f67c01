// Reproduces the ten tables of Lehrenfeld and Olshanskii beside the printed values. See docs/paper-tables.md.
import { writeFileSync } from 'node:fs';
import { Command, Option } from 'commander';
import { reportFailure } from '../../src/cli/failure.ts';
import { catchInterruptions } from '../../src/cli/interruption.ts';
import { setOption, wholeNumber, withProject } from '../../src/cli/options.ts';
import { printLines } from '../../src/cli/output.ts';
import { explain } from '../../src/engine/failure.ts';
import { reproduce, type Options } from './compute.ts';
import { missesOf } from './judge.ts';
import { plot } from './plot.ts';
import { describeOverview, describeTable } from './report.ts';

const numbersTo = (last: number): string[] => Array.from({ length: last }, (_, i) => String(i + 1));

const options = new Command('npm run tables --')
  .addOption(new Option('--level <n>', 'the finest level').choices(numbersTo(7)).default('5'))
  .addOption(new Option('--tables <n...>', 'only these tables').choices(numbersTo(10)))
  .addOption(
    new Option('--mesh <kind>', 'unstructured, or the box mesh').choices(['file', 'box']).default('file'),
  )
  .addOption(setOption())
  .option('--threads <n>', 'solve at most this many cells at once', wholeNumber('The number of threads'))
  .option('--project <file>', 'holds the runs; delete it to start afresh', 'paper-tables.stillmesh')
  .option('--plot <file>', 'write a plot of the diagonals as SVG')
  .parse()
  .opts<
    Pick<Options, 'mesh' | 'set' | 'threads'> & {
      level: string;
      tables?: string[];
      project: string;
      plot?: string;
    }
  >();

try {
  const chosen = {
    ...options,
    level: Number(options.level),
    tables: options.tables?.map(Number),
    signal: catchInterruptions(),
  };
  const tables = await withProject(options.project, (project) => reproduce(project, chosen), {
    create: true,
  });
  const misses = tables.map(missesOf);
  const failed = misses.filter(({ length }) => length > 0).length;
  printLines([
    ...tables.flatMap(describeTable),
    ...describeOverview(tables),
    '',
    ...misses.flat().map((miss) => `Miss: ${miss}`),
    `tables: ${tables.length - failed} passed, ${failed} failed`,
  ]);
  if (options.plot) writeFileSync(options.plot, plot(tables));
  process.exitCode = failed > 0 ? 1 : 0;
} catch (error) {
  reportFailure(explain(error), false);
}
