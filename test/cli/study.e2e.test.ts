import { expect, test } from 'vitest';
import { DISC } from '../support/cases.ts';
import { terminal } from './terminal.ts';

test('a sweep goes on past failed cells, and is shown, compared and deleted', async () => {
  const { stillmesh, json } = terminal({ 'disc.yaml': DISC });
  const sources = 'fields.u.source=0,"max(1, 0)",sqrt(abs(t - 0.075) - 0.01),nonsense';
  const { status, stdout, stderr } = await stillmesh(
    'study',
    'disc.yaml',
    '--vary',
    sources,
    '--set',
    'time.steps=8',
  );
  expect(status, stderr).toBe(1);
  expect(stdout).toMatch(/nonsense +failed/);
  expect(stderr).toMatch(/Failed at fields.u.source=sqrt.*step 3.*2 of 4 cells failed/s);

  const { cells, tables } = await json('studies', '1', '--quantity', 'mass');
  expect(cells.map((cell) => cell.status)).toEqual(['done', 'done', 'failed', 'failed']);
  expect(tables[0].columns).toEqual(['Final mass']);
  const compared = await stillmesh('compare', ...cells.slice(0, 2).map(({ runId }) => String(runId)));
  expect(compared.stdout).toMatch(/fields.u.source .*1\n.*Difference of the fields.*t = 0.2/s);
  expect((await json('studies', '1', '--delete')).runs).toHaveLength(3);
});

test('a study with no valid cell is bad input', async () => {
  const { status, stderr } = await terminal({ 'disc.yaml': DISC }).stillmesh(
    'study',
    'disc.yaml',
    '--vary',
    'method.ordr=1,2',
  );
  expect(status).toBe(2);
  expect(stderr).toContain('ordr');
});
