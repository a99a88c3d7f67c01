import type { WebSocket } from 'ws';
import type { Channel } from '../model/protocol.ts';
import { decodeMessage, encodeParts } from '../model/wire.ts';

const INVALID_DATA = 1007;

export function socketChannel(socket: WebSocket): Channel {
  // After an error ws closes the socket, which is all that the other side of the channel has to know.
  socket.on('error', () => {});
  return {
    post(message) {
      if (socket.readyState !== socket.OPEN) return;
      encodeParts(message).forEach((part, i, { length }) => socket.send(part, { fin: i === length - 1 }));
    },
    onMessage(listener) {
      socket.on('message', (bytes: Buffer) => {
        let message: unknown;
        try {
          message = decodeMessage(bytes);
        } catch {
          return socket.close(INVALID_DATA, 'This is not a Stillmesh message.');
        }
        listener(message);
      });
    },
    onClose(listener) {
      socket.on('close', () => listener());
    },
  };
}
