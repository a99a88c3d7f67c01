import type { Study } from '../../model/study.ts';
import { STATUSES } from '../runs/status.ts';
import { formatCount } from '../ui/format.ts';

export function lookOf({ status }: Study): (typeof STATUSES)['done'] {
  return status === 'incomplete' ? { ...STATUSES.interrupted, label: 'Incomplete' } : STATUSES[status];
}

export function fractionDone({ cells }: Study): number {
  return cells.filter(({ status }) => status === 'done' || status === 'failed').length / cells.length;
}

export function describeProgress({ cells }: Study): string {
  const [done, failed] = ['done', 'failed'].map(
    (name) => cells.filter(({ status }) => status === name).length,
  );
  const total = formatCount(cells.length, 'run');
  return (done === cells.length ? total : `${done} of ${total}`) + (failed > 0 ? ` · ${failed} failed` : '');
}

/** The engine names a varied value by the command line's flag, and may name it twice. */
export function withoutFlags(message: string): string {
  return message.replaceAll('--set ', '').replace(/([^\s:]+=[^:]+: )\1/, '$1');
}
