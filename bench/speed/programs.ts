import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import type { RunSummary } from '../../src/model/run.ts';
import { caseOf, peerSettingsOf, THREADS, type Trial } from './cases.ts';

export type Errors = Record<'l2l2' | 'l2h1' | 'linfl2' | 'finalL2', number>;

export interface Sample {
  startUpSeconds: number;
  loopSeconds: number;
  peakBytes: number;
  /** The most in any step. */
  unknowns: number;
  errors: Errors;
  /** Seconds by part of the loop. */
  phases: Record<string, number>;
}

const here = (...path: string[]): string => join(import.meta.dirname, ...path);
const STILLMESH = here('../../bin/stillmesh.js');
const PEER_BIN = here('.venv', 'bin');

export const PEER_REQUIREMENTS = readFileSync(here('requirements.txt'), 'utf8');

function inScratchFolder<T>(work: (folder: string) => T): T {
  const folder = mkdtempSync(join(tmpdir(), 'stillmesh-bench-'));
  try {
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function output(program: string, args: string[], cwd: string, env = process.env): string {
  return execFileSync(program, args, { cwd, env, encoding: 'utf8', stdio: 'pipe', maxBuffer: Infinity });
}

function runArguments(caseFile: string): string[] {
  return [STILLMESH, 'run', caseFile, '--json', '--threads', String(THREADS), '--project', 'bench.stillmesh'];
}

/** The loop is all from the run's creation to the exit, so it includes building the mesh and storing. */
export function runOurs(trial: Trial): Sample {
  return inScratchFolder((folder) => {
    writeFileSync(join(folder, 'case.json'), JSON.stringify(caseOf(trial)));
    const args = ['--import', import.meta.resolve('./peakMemory.js'), ...runArguments('case.json')];
    const started = Date.now();
    const { created, unknowns, fields, seconds }: RunSummary = JSON.parse(
      output(process.execPath, args, folder),
    );
    const loopSeconds = (Date.now() - Date.parse(created)) / 1000;
    if (!fields.u.errors) throw new Error('The run reported no errors.');
    return {
      startUpSeconds: (Date.parse(created) - started) / 1000,
      loopSeconds,
      peakBytes: Number(readFileSync(join(folder, 'peak-bytes'), 'utf8')),
      unknowns,
      errors: fields.u.errors,
      phases: { steps: seconds.total, other: loopSeconds - seconds.total },
    };
  });
}

/** Seconds from start to exit, into a new project. */
export function runSmallExample(): number {
  return inScratchFolder((folder) => {
    const started = performance.now();
    output(process.execPath, runArguments(here('../../examples/travelling-circle.yaml')), folder);
    return (performance.now() - started) / 1000;
  });
}

function installPeer(): void {
  const stamp = here('.venv', 'installed.txt');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === PEER_REQUIREMENTS) return;
  console.error('Installing ngsxfem into bench/speed/.venv');
  if (!existsSync(join(PEER_BIN, 'pip'))) output('python3', ['-m', 'venv', '.venv'], here());
  output(join(PEER_BIN, 'pip'), ['install', '-r', 'requirements.txt'], here());
  writeFileSync(stamp, PEER_REQUIREMENTS);
}

export function runPeer(trial: Trial): Sample {
  installPeer();
  const env = {
    ...process.env,
    // NGSolve calls its compiler wrappers by name.
    PATH: PEER_BIN + delimiter + process.env.PATH,
    // A pool of BLAS threads would compete with the task manager's.
    OPENBLAS_NUM_THREADS: '1',
    PYTHONDONTWRITEBYTECODE: '1',
  };
  return inScratchFolder((folder) => {
    const args = [here('peer', 'run.py'), JSON.stringify(peerSettingsOf(trial))];
    const started = Date.now();
    const printed = output(join(PEER_BIN, 'python'), args, folder, env).trim();
    const { loopStart, ...sample } = JSON.parse(printed.slice(printed.lastIndexOf('\n') + 1));
    return { ...sample, startUpSeconds: loopStart - started / 1000 };
  });
}
