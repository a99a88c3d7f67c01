// Runs examples through the command line, and has VTK itself read and integrate what they export.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { StepRecord } from '../../src/model/run.ts';

/** Each example with its overrides. The discs' own data has zero mass, of which there is no relative error. */
const EXAMPLES: [string, string[]][] = [
  ['travelling-circle', []],
  ['colliding-discs', ['--set', 'fields.u.initial=2 + y']],
  ['travelling-sphere', []],
];
const TOLERANCE = 1e-10;

interface Measured {
  time: number;
  timeValue: number;
  volume: number;
  integrals: Record<string, number>;
  cellRanges: Record<string, [number, number]>;
}

const here = import.meta.dirname;
const root = join(here, '..', '..');

function output(command: string, ...args: string[]): string {
  return execFileSync(command, args, {
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
    maxBuffer: 2 ** 28,
  });
}

function preparePython(): string {
  const windows = process.platform === 'win32';
  const venv = join(here, '.venv');
  const python = join(venv, windows ? 'Scripts/python.exe' : 'bin/python');
  if (!existsSync(python)) output(windows ? 'python' : 'python3', '-m', 'venv', venv);
  output(
    python,
    '-m',
    'pip',
    'install',
    '-q',
    '--disable-pip-version-check',
    '-r',
    join(here, 'requirements.txt'),
  );
  return python;
}

/** The largest relative difference in volume or mass among the frames. */
function compare(frames: Measured[], series: StepRecord[]): number {
  assert.deepEqual(
    frames.map(({ time }) => time),
    series.map(({ time }) => time),
  );
  const differences = frames.flatMap(({ time, timeValue, volume, integrals }, i) => {
    assert.equal(timeValue, time);
    const masses = Object.entries(series[i].fields).map(([name, { mass }]) => integrals[name] / mass);
    return [volume / series[i].volume, ...masses].map((ratio) => Math.abs(ratio - 1));
  });
  return Math.max(...differences);
}

function checkExample(example: string, overrides: string[], python: string, folder: string): boolean {
  const common = ['--json', '--project', join(folder, 'check.stillmesh')];
  const stillmesh = (...args: string[]): string =>
    output(process.execPath, join(root, 'bin', 'stillmesh.js'), ...args, ...common);
  const file = join(root, 'examples', `${example}.yaml`);
  const { id, vtk } = JSON.parse(
    stillmesh('run', file, '--set', 'output.every=1', ...overrides, '--vtk', folder, '--active-mesh'),
  );
  const { series } = JSON.parse(stillmesh('show', String(id), '--series'));

  const [domain, active] = vtk.collections.map((collection: string): Measured[] =>
    JSON.parse(output(python, join(here, 'measure.py'), collection)),
  );
  for (const { cellRanges } of active) {
    assert.deepEqual(Object.keys(cellRanges), ['elementClass', 'strip']);
    assert.ok(cellRanges.elementClass[0] === 0 && [1, 2].includes(cellRanges.elementClass[1]));
  }
  const differences = [compare(domain, series), compare(active, series)];
  const passed = differences.every((difference) => difference <= TOLERANCE);
  const [ofDomain, ofActive] = differences.map((difference) => difference.toExponential(1));
  console.log(
    `${passed ? 'ok    ' : 'FAILED'} ${example}: ${domain.length} frames; mass and volume differ by ${ofDomain} on the domain, ${ofActive} on the active mesh as VTK clips it`,
  );
  return passed;
}

const python = preparePython();
const folder = mkdtempSync(join(tmpdir(), 'stillmesh-vtk-'));
try {
  const results = EXAMPLES.map(([example, overrides]) => checkExample(example, overrides, python, folder));
  if (results.includes(false)) process.exitCode = 1;
} finally {
  rmSync(folder, { recursive: true, force: true });
}
