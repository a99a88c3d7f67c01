// How long a stored frame takes to reach the viewer, and whether playing leaves memory behind.
// Usage: npx node bench/workbench/frames.ts [latency | memory]
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { openWorkbench } from '../../test/support/workbench.ts';
import { type RunPlan, storeRun } from './storedRuns.ts';

const LIMIT_MS = 100;
/** From the first measurement after warming up to the last. */
const GROWTH_LIMITS = { pageMB: 5, engineMB: 40, glObjects: 0 };

// The engine remembers four frames, so going round eight reads each anew from the project.
const LARGE: RunPlan[] = [
  { name: '2D', dimension: 2, size: 1.2 / 426, solved: 1, stored: 8 },
  { name: '3D', dimension: 3, size: 1.2 / 66, solved: 1, stored: 8 },
];
const LONG: RunPlan = { name: 'Long', dimension: 2, size: 1.2 / 130, solved: 20, stored: 1200 };

interface Probed {
  glObjects: number;
  onDraw?(): void;
}

/** Runs in the page. WebGL does all but rasterise, which without a graphics card would dwarf the rest. */
function instrument(): void {
  const probed = Object.assign(window, { glObjects: 0 }) as Probed;
  const gl = WebGL2RenderingContext.prototype as unknown as Record<string, (...values: unknown[]) => unknown>;
  for (const name of ['drawArrays', 'drawElements', 'drawArraysInstanced', 'drawElementsInstanced'])
    gl[name] = () => probed.onDraw?.();
  gl.clear = () => {};
  for (const kind of ['Buffer', 'Texture', 'VertexArray', 'Framebuffer']) {
    for (const [name, change] of [
      [`create${kind}`, 1],
      [`delete${kind}`, -1],
    ] as const) {
      const original = gl[name];
      gl[name] = function (...values) {
        probed.glObjects += change;
        return original.apply(this, values);
      };
    }
  }
}

/** Runs in the page. Steps on by keyboard, and times each frame from the key until its buffers are with WebGL. */
async function play({ count, stored }: { count: number; stored: number }): Promise<number[]> {
  const viewer = document.querySelector<HTMLElement>('[data-step]')!;
  const times = [];
  for (let frame = 0; frame < count; frame++) {
    const next = (Number(viewer.dataset.step) + 1) % stored;
    const start = performance.now();
    document.body.dispatchEvent(
      new KeyboardEvent('keydown', { key: next ? 'ArrowRight' : 'Home', bubbles: true }),
    );
    // The promise is taken up when the drawing that resolves it has ended.
    await new Promise<void>((resolve) => {
      (window as unknown as Probed).onDraw = () => Number(viewer.dataset.step) === next && resolve();
    });
    times.push(performance.now() - start);
    await new Promise((resolve) => setTimeout(resolve));
  }
  return times;
}

const { page, projectPath, server, errors, close } = await openWorkbench({
  viewport: { width: 1280, height: 720 },
});
const session = await page.context().newCDPSession(page);
const failures: string[] = [];

interface PlaywrightInternals {
  _connection: {
    toImpl(page: unknown): {
      delegate: { _mainFrameSession: { _client: { send(method: string): Promise<unknown> } } };
    };
  };
}

/** Playwright has the page report each WebSocket message to it in base64, and offers no public way to stop that. */
async function stopNetworkReports(): Promise<void> {
  const { delegate } = (page as unknown as PlaywrightInternals)._connection.toImpl(page);
  await delegate._mainFrameSession._client.send('Network.disable');
}

async function open(plan: RunPlan): Promise<number> {
  const unknowns = await storeRun(projectPath, plan);
  await page.reload();
  await page.getByRole('region', { name: 'Runs', exact: true }).getByText(plan.name).first().click();
  await page.locator(`[data-step="${plan.stored - 1}"]`).waitFor();
  // The page is still laid out and painted, but no longer rasterised in software.
  await page.addStyleTag({ content: 'html { opacity: 0 }' });
  await stopNetworkReports();
  return unknowns;
}

/** The processor time of the page's main thread, which other programs hardly change. */
async function pageSeconds(): Promise<number> {
  const { metrics } = await session.send('Performance.getMetrics');
  return metrics.find(({ name }) => name === 'ThreadTime')!.value;
}

async function measureLatency(): Promise<void> {
  console.log('run  unknowns  median ms  fastest  slowest  page CPU ms');
  for (const plan of LARGE) {
    const unknowns = await open(plan);
    await page.evaluate(play, { count: plan.stored, stored: plan.stored });
    const before = await pageSeconds();
    const times = (await page.evaluate(play, { count: 21, stored: plan.stored })).sort((a, b) => a - b);
    const busy = (1000 * ((await pageSeconds()) - before)) / times.length;
    const figures = [unknowns, times[10], times[0], times[20], busy];
    console.log(plan.name, ...figures.map((figure) => figure.toFixed(0).padStart(9)));
    if (times[10] > LIMIT_MS) failures.push(`A frame in ${plan.name} takes more than ${LIMIT_MS} ms.`);
  }
}

async function measureMemory(): Promise<void> {
  console.log(`\nframes of ${await open(LONG)} unknowns  page MB  engine MB  WebGL objects`);
  const samples = [];
  for (let played = 0; played < LONG.stored; played += 200) {
    await page.evaluate(play, { count: 200, stored: LONG.stored });
    await session.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');
    const resident = execFileSync('ps', ['-o', 'rss=', '-p', String(server.child.pid)], { encoding: 'utf8' });
    const sample = {
      pageMB: (usedSize + backingStorageSize) / 1e6,
      engineMB: (Number(resident) * 1024) / 1e6,
      glObjects: await page.evaluate(() => (window as unknown as Probed).glObjects),
    };
    samples.push(sample);
    console.log(
      String(played).padStart(23),
      ...Object.values(sample).map((figure) => figure.toFixed(0).padStart(10)),
    );
  }
  for (const [name, limit] of Object.entries(GROWTH_LIMITS) as [keyof typeof GROWTH_LIMITS, number][]) {
    if (samples.at(-1)![name] - samples[0][name] > limit)
      failures.push(`${name} grows by more than ${limit}.`);
  }
}

try {
  console.log(`${cpus().length} x ${cpus()[0].model}, Node ${process.versions.node}\n`);
  page.setDefaultTimeout(120_000);
  await session.send('Performance.enable');
  await page.addInitScript(instrument);
  if (process.argv[2] !== 'memory') await measureLatency();
  if (process.argv[2] !== 'latency') await measureMemory();
} finally {
  await close();
}
for (const failure of [...failures, ...errors]) console.error(failure);
process.exitCode = failures.length + errors.length > 0 ? 1 : 0;
