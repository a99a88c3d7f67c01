import { connectHost } from '../../../src/renderer/host/index.ts';

const heard: unknown[] = [];
const ready = connectHost().then((host) => {
  host.onMenu((command) => heard.push(command));
  host.onDisconnect((reason) => heard.push(reason));
  return host;
});
Object.assign(window, { heard, ready });
