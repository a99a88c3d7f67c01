import { EngineClient } from '../../model/client.ts';
import { decodeMessage, encodeMessage } from '../../model/wire.ts';
import type { Host } from './host.ts';

const RESTART = 'Start Stillmesh again and open the address that it prints.';

export async function connectBrowser(): Promise<Host> {
  const socket = new WebSocket(new URL('engine', location.href).href.replace(/^http/, 'ws'));
  socket.binaryType = 'arraybuffer';
  const closed = new Promise<void>((resolve) => socket.addEventListener('close', () => resolve()));
  await new Promise((resolve, reject) => {
    socket.addEventListener('open', resolve);
    void closed.then(() => reject(new Error(`The server does not answer. ${RESTART}`)));
  });

  return {
    client: new EngineClient({
      post: (message) => socket.send(encodeMessage(message)),
      onMessage(listener) {
        socket.addEventListener('message', ({ data }: MessageEvent<ArrayBuffer>) => {
          listener(decodeMessage(new Uint8Array(data)));
        });
      },
      onClose: (listener) => void closed.then(listener),
    }),
    onMenu: () => {},
    onDisconnect(listener) {
      const message = `The connection to the server has ended. ${RESTART}`;
      void closed.then(() => listener({ message, recoverable: false }));
    },
    pathOf: () => undefined,
  };
}
