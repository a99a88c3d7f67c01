import type { Command } from 'commander';
import { checkCase } from '../checkCase.ts';
import { formatBytes, formatCount, formatTable } from '../format.ts';
import { catchInterruptions } from '../interruption.ts';
import { parsePath, projectCommand, setOption, type CommonOptions } from '../options.ts';
import { printJson, printLines } from '../output.ts';

async function check(file: string, { set, json }: CommonOptions & { set?: string[] }): Promise<void> {
  const { checked } = await checkCase({ path: file, overrides: set }, catchInterruptions());
  const { name, fieldNames, estimate } = checked;
  if (json) return printJson({ name, fields: fieldNames, ...estimate });
  const rows = [
    ['mesh', `${formatCount(estimate.cells)} ${estimate.dimension === 2 ? 'triangles' : 'tetrahedra'}`],
    ['fields', fieldNames.join(', ')],
    ['steps', formatCount(estimate.steps)],
    ['form', estimate.form],
    ['unknowns', `about ${formatCount(estimate.unknowns)}`],
    ['memory', `about ${formatBytes(estimate.memoryBytes)}`],
  ];
  printLines([
    `${name}: the case is valid.`,
    ...formatTable(rows).map((line) => `  ${line}`),
    ...estimate.warnings.map((warning) => `Warning: ${warning}`),
  ]);
}

export function register(program: Command): void {
  projectCommand(program, 'check', 'validate a case, and estimate its unknowns and memory')
    .argument('<case>', 'a YAML or JSON case file', parsePath)
    .addOption(setOption())
    .action(check);
}
