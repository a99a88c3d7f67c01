import { InvalidArgumentError, Option, type Command } from 'commander';
import { QUANTITIES, type Quantity } from '../model/study.ts';
import type { TableChoice } from '../model/studyTable.ts';

const FORMATS = ['text', 'csv', 'markdown', 'latex'] as const;

export interface TableOptions {
  format: (typeof FORMATS)[number];
  field?: string[];
  quantity?: Quantity[];
}

function addQuantities(text: string, earlier: string[] = []): string[] {
  const names = text.split(',');
  if (names.every((name) => Object.hasOwn(QUANTITIES, name))) return [...earlier, ...names];
  throw new InvalidArgumentError(`The quantities are ${Object.keys(QUANTITIES).join(', ')}.`);
}

export function withTableOptions(command: Command): Command {
  return command
    .option('--quantity <names>', `show only these of ${Object.keys(QUANTITIES).join(', ')}`, addQuantities)
    .option('--field <names>', 'show only these fields', (text, earlier: string[] = []) => [
      ...earlier,
      ...text.split(','),
    ])
    .addOption(new Option('--format <format>', 'of the tables').choices(FORMATS).default('text'));
}

export function choiceOf({ field, quantity }: TableOptions): TableChoice {
  return { fields: field, quantities: quantity };
}
