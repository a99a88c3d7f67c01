// The entry of the utility process, which holds the engine so that neither the window nor the menus wait for it.
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type { MessagePortMain } from 'electron';
import { Engine } from '../engine/engine.ts';
import { installation } from '../engine/installation.ts';
import { localChannel } from '../engine/localChannel.ts';
import { settingsFolder } from '../engine/settingsFolder.ts';
import { EngineClient } from '../model/client.ts';
import { StillmeshError } from '../model/errors.ts';
import type { Channel } from '../model/protocol.ts';
import { decodeMessage, encodeMessage } from '../model/wire.ts';
import {
  START_VARIABLE,
  type EngineStart,
  type FromEngineProcess,
  type ToEngineProcess,
} from './engineMessages.ts';

const LAST_EDITS_MILLISECONDS = 1000;

/** A port closes when it is garbage-collected, so the open ones are held here. */
const ports = new Set<MessagePortMain>();

function report(message: FromEngineProcess): void {
  process.parentPort.postMessage(message);
}

function portChannel(port: MessagePortMain): Channel {
  ports.add(port);
  port.once('close', () => ports.delete(port));
  return {
    post(message) {
      if (ports.has(port)) port.postMessage(encodeMessage(message));
    },
    onMessage(listener) {
      port.on('message', ({ data }) => {
        let message: unknown;
        try {
          message = decodeMessage(data);
        } catch {
          return port.close();
        }
        listener(message);
      });
      port.start();
    },
    onClose: (listener) => port.once('close', listener),
  };
}

async function close(engine: Engine): Promise<void> {
  // What a page sent as it closed travels apart from the request to close, and may arrive after it.
  const drained = Promise.all([...ports].map((port) => once(port, 'close')));
  await Promise.race([drained, sleep(LAST_EDITS_MILLISECONDS)]);
  await engine.close();
  process.exit(0);
}

function host(start: EngineStart): void {
  const { examplesFolder, workerFile } = installation();
  const engine = new Engine({ ...start, examplesFolder, workerFile, settingsFolder: settingsFolder() });
  new EngineClient(localChannel(engine)).on('project.changed', ({ path }) => {
    report({ type: 'opened', projectPath: path });
  });
  process.parentPort.on('message', (event) => {
    if ((event.data as ToEngineProcess) === 'connect') engine.connect(portChannel(event.ports[0]));
    else void close(engine);
  });
  report({ type: 'opened', projectPath: start.projectPath });
}

// Here a rejection would only be a warning. An engine in an unknown state had better end and be restarted.
process.on('unhandledRejection', (reason) => {
  console.error(reason);
  process.exit(1);
});

try {
  host(JSON.parse(process.env[START_VARIABLE] ?? '') as EngineStart);
} catch (error) {
  if (!(error instanceof StillmeshError)) throw error;
  report({ type: 'refused', message: error.message });
}
