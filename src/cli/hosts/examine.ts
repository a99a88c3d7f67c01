import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { Engine } from '../../engine/engine.ts';
import { bundleFolder, installation } from '../../engine/installation.ts';
import { localChannel } from '../../engine/localChannel.ts';
import { isNodeRecent } from '../../launcher/runtime.js';
import { EngineClient } from '../../model/client.ts';
import type { RunSummary } from '../../model/run.ts';
import { runDesktop } from './desktop.ts';
import { hasDisplay } from './display.ts';
import { electronPackage, findElectron } from './electronBinary.ts';

interface Finding {
  /** A warning concerns a part that Stillmesh can do without. */
  status: 'ok' | 'warning' | 'failed';
  detail: string;
}

const DESKTOP_TRIAL_SECONDS = 60;

const TRIAL_CASE = `
name: Trial
define:
  r: hypot(x - sin(2*pi*t)/pi, y)
mesh: {box: {min: [-0.7, -0.7], max: [0.9, 0.7]}, size: 0.2, refine: 3}
geometry: {levelSet: r - 0.5}
velocity: ["2*cos(2*pi*t)", 0]
fields:
  u: {diffusivity: 1, exact: cos(pi*r)^2}
time: {end: 0.2, steps: 16}
`;
/** About twice the discretisation error of that case. */
const TRIAL_ERROR_LIMIT = 2e-3;

function finding(ok: boolean, detail: string): Finding {
  return { status: ok ? 'ok' : 'failed', detail };
}

async function withProject<T>(projectPath: string, use: (client: EngineClient) => Promise<T>): Promise<T> {
  const { examplesFolder, workerFile } = installation();
  const engine = new Engine({ examplesFolder, workerFile, projectPath, folder: dirname(projectPath) });
  try {
    return await use(new EngineClient(localChannel(engine)));
  } finally {
    await engine.close();
  }
}

async function checkNode(): Promise<Finding> {
  const { node, napi } = process.versions;
  return finding(isNodeRecent(), `${node} with Node-API ${napi}, at ${process.execPath}`);
}

async function checkSqlite(project: string): Promise<Finding> {
  await withProject(project, (client) => client.call('cases.save', { text: TRIAL_CASE }));
  const cases = await withProject(project, (client) => client.call('cases.list'));
  const intact = cases[0]?.text === TRIAL_CASE;
  return finding(intact, `a project was written, and ${intact ? 'read back' : 'lost its case'}`);
}

async function checkBundle(): Promise<Finding> {
  const entries = await Promise.all([
    bundleFolder('main').then((folder) => join(folder, 'desktop.mjs')),
    bundleFolder('preload').then((folder) => join(folder, 'index.cjs')),
    bundleFolder('renderer').then((folder) => join(folder, 'index.html')),
  ]);
  const empty = entries.find((file) => statSync(file).size === 0);
  return finding(!empty, empty ? `${empty} is empty` : `up to date in ${dirname(dirname(entries[0]))}`);
}

async function checkSolver(project: string): Promise<Finding> {
  const run = await withProject(project, async (client) => {
    const ended = new Promise<RunSummary>((resolve) => {
      client.on('run.changed', (summary) => {
        if (summary.status !== 'queued' && summary.status !== 'running') resolve(summary);
      });
    });
    const { id } = await client.call('cases.save', { text: TRIAL_CASE });
    await client.call('runs.start', { caseId: id });
    return ended;
  });
  const error = run.fields.u?.errors?.l2l2;
  if (run.status !== 'done' || error === undefined)
    return finding(false, run.error ?? `the run was ${run.status}`);
  return finding(
    error < TRIAL_ERROR_LIMIT,
    `${run.steps} steps with ${run.unknowns} unknowns in a worker thread, ` +
      `error ${error.toExponential(1)} (limit ${TRIAL_ERROR_LIMIT.toExponential()})`,
  );
}

/** Opens the real window for a moment. It never downloads anything. */
async function checkDesktop(project: string): Promise<Finding> {
  const unavailable = (why: string): Finding => ({
    status: 'warning',
    detail: `${why}; \`stillmesh serve\` gives the same workbench to a browser`,
  });
  const electron = findElectron(electronPackage(installation().root));
  if (!electron) return unavailable('Electron is not downloaded yet, which `stillmesh` tries on a display');
  if (!hasDisplay()) return unavailable('there is no display');
  const outcome = await runDesktop(electron, project, DESKTOP_TRIAL_SECONDS);
  if (outcome.status === undefined) return unavailable(outcome.failure);
  return finding(true, 'the window opened and reached its engine');
}

const CHECKS = {
  node: checkNode,
  sqlite: checkSqlite,
  bundle: checkBundle,
  solver: checkSolver,
  desktop: checkDesktop,
};

/** Tries each part of the installation in turn, on projects in a temporary folder. */
export async function* examine(): AsyncGenerator<Finding & { name: string }> {
  const scratch = mkdtempSync(join(tmpdir(), 'stillmesh-'));
  try {
    for (const [name, check] of Object.entries(CHECKS)) {
      const found = await check(join(scratch, `${name}.stillmesh`)).catch((error: Error) =>
        finding(false, error.message),
      );
      yield { name, ...found };
    }
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
