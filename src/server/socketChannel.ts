import type { WebSocket } from 'ws';
import type { Channel } from '../model/protocol.ts';
import { decodeMessage, encodeMessage } from '../model/wire.ts';

const INVALID_DATA = 1007;

export function socketChannel(socket: WebSocket): Channel {
  // After an error ws closes the socket, which is all that the other side of the channel has to know.
  socket.on('error', () => {});
  return {
    post(message) {
      if (socket.readyState === socket.OPEN) socket.send(encodeMessage(message));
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
