import { EngineClient } from '../../model/client.ts';
import { IPC, type DesktopBridge, type Disconnection } from '../../model/desktop.ts';
import { decodeMessage, encodeMessage } from '../../model/wire.ts';
import type { Host } from './host.ts';

declare global {
  interface Window {
    stillmesh?: DesktopBridge<File>;
  }
}

function receivePort(bridge: DesktopBridge<File>): Promise<MessagePort> {
  return new Promise((resolve) => {
    window.addEventListener('message', function receive(event) {
      if (event.source !== window || event.data !== IPC.port) return;
      window.removeEventListener('message', receive);
      resolve(event.ports[0]);
    });
    bridge.requestPort();
  });
}

export async function connectDesktop(bridge: DesktopBridge<File>): Promise<Host> {
  const lost = new Promise<Disconnection>((resolve) => bridge.onDisconnect(resolve));
  const port = await receivePort(bridge);
  return {
    client: new EngineClient({
      // As bytes, like in a browser: Electron's ports refuse Vue's proxies and shared memory, and would
      // copy the whole buffer behind a subarray.
      post: (message) => port.postMessage(encodeMessage(message)),
      onMessage(listener) {
        port.addEventListener('message', ({ data }: MessageEvent<Uint8Array>) =>
          listener(decodeMessage(data)),
        );
        port.start();
      },
      onClose: (listener) => void lost.then(() => listener()),
    }),
    dialogs: bridge.dialogs,
    onMenu: (listener) => bridge.onMenu(listener),
    onDisconnect: (listener) => void lost.then(listener),
    pathOf: (file) => bridge.pathOf(file) || undefined,
  };
}
