import { formatCount, formatDuration } from './format.ts';

const BAR_CELLS = 24;
const ERASE_LINE = '\r\u001b[K';
/** Without a terminal, the wait between lines doubles from the first of these to the last, to keep logs short. */
const FIRST_LINE_MS = 2000;
const LONGEST_WAIT_MS = 60_000;

export interface ProgressStream {
  write(text: string): unknown;
  isTTY?: boolean;
  columns?: number;
}

/** A bar that redraws itself on a terminal, and an occasional line anywhere else. */
export class Progress {
  private readonly unit: string;
  private readonly stream: ProgressStream;
  private readonly redraws: boolean;
  private wait = FIRST_LINE_MS;
  private lastLine = performance.now();

  constructor(unit: string, stream: ProgressStream = process.stderr) {
    this.unit = unit;
    this.stream = stream;
    this.redraws = Boolean(stream.isTTY) && process.env.TERM !== 'dumb';
  }

  update(done: number, total: number, secondsLeft: number | null): void {
    const left =
      secondsLeft === null || done === total ? '' : `, ${formatDuration(Math.ceil(secondsLeft))} left`;
    const text = `${this.unit} ${formatCount(done)} of ${formatCount(total)} (${Math.floor((100 * done) / total)}%)${left}`;
    if (this.redraws) {
      // A line that wraps cannot be erased.
      const room = (this.stream.columns || 80) - 1;
      const cells = Math.max(0, Math.min(BAR_CELLS, room - text.length - 1));
      const bar = '█'.repeat(Math.floor((cells * done) / total)).padEnd(cells, '░');
      this.stream.write(ERASE_LINE + `${bar} ${text}`.trimStart().slice(0, room));
    } else if (performance.now() - this.lastLine >= this.wait) {
      this.lastLine = performance.now();
      this.wait = Math.min(2 * this.wait, LONGEST_WAIT_MS);
      this.stream.write(`${text}\n`);
    }
  }

  clear(): void {
    if (this.redraws) this.stream.write(ERASE_LINE);
  }
}
