// Gives a case to the library, to the engine and to what the editor does at a keystroke, and prints how each ends.
// Usage: node probe.ts CASE [VARY as JSON]
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Engine } from '../../src/engine/engine.ts';
import { bundleFolder, installation } from '../../src/engine/installation.ts';
import { localChannel } from '../../src/engine/localChannel.ts';
import { InputError, readCase, simulate } from '../../src/index.ts';
import { readDesign } from '../../src/model/case/design.ts';
import { outlineOf } from '../../src/model/case/yaml.ts';
import { EngineClient } from '../../src/model/client.ts';
import { Previewer } from '../../src/renderer/editor/geometry/preview.ts';
import { faultsOf, readText, tryReading } from '../../src/renderer/editor/reading.ts';

export interface Ending {
  seconds: number;
  /** Empty unless it was refused. */
  message: string;
}

const [path, varied] = process.argv.slice(2);

async function timed(work: () => unknown): Promise<Ending> {
  const started = performance.now();
  let message = '';
  try {
    await work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    message = error.message;
  }
  return { seconds: (performance.now() - started) / 1000, message };
}

function editor(): void {
  const text = readFileSync(path, 'utf8');
  readText(text);
  faultsOf(text);
  outlineOf(text);
  tryReading(() => {
    const design = readDesign(text);
    if (design.mesh.kind === 'box') new Previewer(design.mesh, design.geometryOrder).cut(design, 0);
  });
}

async function viaEngine(client: EngineClient): Promise<void> {
  const { id: caseId } = await client.call('cases.import', { path });
  if (varied) await client.call('studies.start', { caseId, plan: { vary: JSON.parse(varied) } });
  else await client.call('runs.start', { caseId });
}

const folder = dirname(path);
const engine = new Engine({
  examplesFolder: installation().examplesFolder,
  workerFile: join(await bundleFolder('main'), 'worker.mjs'),
  folder,
  root: folder,
  projectPath: join(folder, 'probe.stillmesh'),
});
const endings = {
  // The library has no studies.
  library: varied ? undefined : await timed(() => Array.from(simulate(readCase(path)))),
  editor: await timed(editor),
  engine: await timed(() => viaEngine(new EngineClient(localChannel(engine)))),
};
await engine.close();
console.log(JSON.stringify(endings));
