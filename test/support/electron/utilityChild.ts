// The inside of a utility process: node utilityChild.ts ENTRY ARGS...
import { EventEmitter } from 'node:events';
import { registerHooks } from 'node:module';
import { pathToFileURL } from 'node:url';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { cloneAcross, Port } from './port.ts';
import type { Packet } from './utilityProcess.ts';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

const pipe = process.send!.bind(process);
const send = (packet: Packet) => pipe(packet, () => {});
function refuse(violation: string): never {
  send({ violation });
  throw new Error(violation);
}

/** Held weakly, as Electron holds them. */
const ports = new Map<number, WeakRef<Port>>();
const parentPort = Object.assign(new EventEmitter(), {
  postMessage: (message: unknown) => void send({ data: cloneAcross(message, [], refuse) }),
});

function adopt(id: number) {
  const port = new Port(refuse, {
    deliver: (data) => send({ port: id, data }),
    hangUp: () => send({ port: id, closed: true }),
  });
  ports.set(id, new WeakRef(port));
  return port;
}

function receive({ port: id, data, newPorts = [], closed }: Packet) {
  if (id === undefined) return void parentPort.emit('message', { data, ports: newPorts.map(adopt) });
  collectGarbage();
  const port = ports.get(id)?.deref();
  if (closed) port?.hangUp();
  else if (port) port.deliver(data);
  else send({ violation: 'A port was garbage-collected, and so closed.' });
}

registerHooks({
  resolve: (specifier, context, next) =>
    specifier === 'electron'
      ? refuse("Main's modules do not exist in a utility process.")
      : next(specifier, context),
});
process.on('disconnect', () => process.exit(1));
process.argv.splice(1, 1);
Object.assign(process, { parentPort });

// Messages wait until the entry has run. Each gets a turn of its own, since a weak reference holds for one.
const loaded = import(pathToFileURL(process.argv[1]).href).catch((error) => {
  console.error(error);
  process.exit(1);
});
process.on('message', (packet: Packet) => void loaded.then(() => setImmediate(receive, packet)));
