import { once } from 'node:events';
import { WebSocket } from 'ws';
import { EngineClient } from '../../src/model/client.ts';
import { socketChannel } from '../../src/server/socketChannel.ts';

/** Opens the WebSocket of the page at `url`, as that page would. */
export async function openSocket(
  url: string,
  headers: Record<string, string> = { Origin: new URL(url).origin },
) {
  const socket = new WebSocket(new URL('engine', url), { headers });
  await once(socket, 'open');
  return socket;
}

export async function connectClient(url: string) {
  return new EngineClient(socketChannel(await openSocket(url)));
}
