import { afterEach, expect, test, vi } from 'vitest';
import { Progress } from '../../src/cli/progress.ts';

afterEach(() => vi.useRealTimers().unstubAllEnvs());

test('on a terminal the bar redraws itself within the width', () => {
  vi.stubEnv('TERM', 'xterm');
  const written = [];
  new Progress('step', { write: (text) => written.push(text), isTTY: true, columns: 48 }).update(
    25,
    100,
    74.2,
  );
  expect(written).toEqual(['\r\u001b[K██░░░░░░░ step 25 of 100 (25%), 1 min 15 s left']);
});

test('elsewhere there are plain lines, at growing intervals', () => {
  vi.useFakeTimers();
  const written = [];
  const progress = new Progress('step', { write: (text) => written.push(text) });
  for (let second = 1; second <= 10; second++) {
    vi.advanceTimersByTime(1000);
    progress.update(second, 10, 10 - second);
  }
  progress.clear();
  expect(written).toEqual(['step 2 of 10 (20%), 8 s left\n', 'step 6 of 10 (60%), 4 s left\n']);
});
