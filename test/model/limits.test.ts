import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { caseWith, type Excess, EXCESSES, refusalOf } from '../../checks/limits/excesses.ts';
import { writeExcess } from '../../checks/limits/files.ts';
import { parseCase, readCase, simulate } from '../../src/index.ts';
import { outlineOf } from '../../src/model/case/yaml.ts';
import { excessOf, formatCount, formatSize, type LimitName, LIMITS } from '../../src/model/limits.ts';
import { cellsOf } from '../../src/model/studyPlan.ts';
import { ROOT } from '../support/command.ts';
import { scratchFolder } from '../support/scratch.ts';

const NAMES = Object.keys(LIMITS) as LimitName[];
/** Their inputs take long to write or read, so only `npm run check:limits` tries them. */
const COSTLY = [
  'folderEntries',
  'inputFiles',
  'gzippedImageBytes',
  'meshBytes',
  'meshEntries',
  'surfaceBytes',
  'triangles',
  'textLines',
  'allTableRows',
  'allPolygonPoints',
];

function start(excess: Excess) {
  if (excess.vary) return cellsOf({ vary: excess.vary });
  return simulate(readCase(writeExcess(scratchFolder(), excess))).next();
}

test.each(NAMES.filter((name) => !COSTLY.includes(name)))('refuses an input past %s', (name) => {
  expect(() => start(EXCESSES[name](() => LIMITS[name].most + 1))).toThrow(refusalOf(name));
});

test('allows the limit itself, and shows sizes so that they differ from it', () => {
  expect(excessOf('tableBytes', 2 ** 23)).toBeUndefined();
  expect(excessOf('tableBytes', 2 ** 23 + 1).cause).toBe(
    'The table has 8,388,609 bytes, and the limit is 8 MiB.',
  );
});

test('refuses a run that needs more memory than its container has', () => {
  const container = vi.spyOn(process, 'constrainedMemory').mockReturnValue(2 ** 28);
  try {
    expect(() => start(caseWith({ mesh: { box: { min: [0, 0], max: [1, 1] }, size: 2e-3 } }))).toThrow(
      /mesh: The run would need about \d+ MiB of memory, and this process is limited to 256 MiB/,
    );
  } finally {
    container.mockRestore();
  }
});

test('overrides count towards the size of their case', () => {
  const overrides = ['name', 'description'].map((key) => `${key}=${'a'.repeat(300_000)}`);
  expect(() => parseCase(caseWith({}).text, { overrides })).toThrow(refusalOf('expandedCharacters'));
});

test('a text past the limits has no outline', () => {
  expect(outlineOf('['.repeat(1000)).contents).toBeNull();
});

test.skipIf(process.platform === 'win32')('a device without an end is no case', () => {
  expect(() => readCase('/dev/zero')).toThrow(refusalOf('caseBytes'));
});

test('the documentation gives each limit with its number', () => {
  const page = readFileSync(join(ROOT, 'docs', 'limits.md'), 'utf8');
  const rows = [...page.matchAll(/^\|[^|]+\| +([^|]+?) +\| `(\w+)` +\|$/gm)];
  expect(Object.fromEntries(rows.map(([, most, name]) => [name, most]))).toEqual(
    Object.fromEntries(
      NAMES.map((name) => [name, (name.endsWith('Bytes') ? formatSize : formatCount)(LIMITS[name].most)]),
    ),
  );
});
