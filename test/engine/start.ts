import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { Engine } from '../../src/engine/engine.ts';
import { installation } from '../../src/engine/installation.ts';
import { localChannel } from '../../src/engine/localChannel.ts';
import { EngineClient } from '../../src/model/client.ts';
import { scratchFolder } from '../support/scratch.ts';

/** A real engine, confined to a scratch folder with a project in it. */
export function startEngine({ folder = scratchFolder(), ...options } = {}) {
  const { examplesFolder, workerFile } = installation();
  const projectPath = join(folder, 'test.stillmesh');
  const engine = new Engine({ examplesFolder, workerFile, folder, root: folder, projectPath, ...options });
  onTestFinished(() => engine.close());
  const client = new EngineClient(localChannel(engine));
  const call = client.call.bind(client);

  function events(name) {
    const seen = [];
    client.on(name, (data) => seen.push(data));
    return seen;
  }
  async function start(text) {
    return (await call('runs.start', { caseId: (await call('cases.save', { text })).id })).id;
  }
  const summary = async (id) => (await call('runs.get', { id })).summary;
  const reaches = (id, status) => expect.poll(async () => (await summary(id)).status).toBe(status);
  return { engine, folder, call, events, start, summary, reaches };
}
