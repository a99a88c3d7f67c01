import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { WebSocketServer } from 'ws';
import { InputError } from '../model/errors.ts';
import type { Channel } from '../model/protocol.ts';
import { checkAccess } from './access.ts';
import { PageFiles, refusal, type Reply } from './page.ts';
import { socketChannel } from './socketChannel.ts';

const LOOPBACK = '127.0.0.1';
/** Room for the input files that a page may send. */
const MAX_MESSAGE_BYTES = 2 ** 30;

interface ServerOptions {
  /** 0 takes any free port. */
  port: number;
  rendererFolder: string;
  /** Called for each page that connects. */
  connect(channel: Channel): void;
}

interface RunningServer {
  /** The page's address, with the token. */
  url: string;
  close(): Promise<void>;
}

async function listen(server: Server, port: number): Promise<number> {
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new InputError({
      place: { key: '--port' },
      cause: `Port ${port} ${code === 'EADDRINUSE' ? 'is in use by another program' : `cannot be opened (${code})`}.`,
      fix: 'Choose another port, or leave out --port to get a free one.',
    });
  }
  return (server.address() as AddressInfo).port;
}

/** Serves the page at /TOKEN/ and the engine at /TOKEN/engine, to this machine only. */
export async function startServer({ port, rendererFolder, connect }: ServerOptions): Promise<RunningServer> {
  const token = randomBytes(24).toString('hex');
  const page = new PageFiles(rendererFolder);
  const sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_MESSAGE_BYTES });

  async function reply(request: IncomingMessage): Promise<Reply> {
    const access = checkAccess(request, token, 'page');
    if (access.refused !== undefined) return refusal(403, access.refused);
    // The page's relative addresses need the final slash.
    if (access.path === '') return { status: 307, headers: { Location: `/${token}/` }, body: '' };
    return page.reply(request.method ?? '', access.path, `ws://${access.host}`);
  }

  const server = createServer(async (request, response) => {
    const { status, headers, body } = await reply(request);
    response.writeHead(status, headers).end(body);
  });
  server.on('upgrade', (request, socket, head) => {
    socket.on('error', () => socket.destroy());
    const access = checkAccess(request, token, 'socket');
    if (access.refused !== undefined || access.path !== '/engine') {
      socket.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n', () => socket.destroy());
    } else {
      sockets.handleUpgrade(request, socket, head, (webSocket) => connect(socketChannel(webSocket)));
    }
  });

  return {
    url: `http://${LOOPBACK}:${await listen(server, port)}/${token}/`,
    async close() {
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      for (const socket of sockets.clients) socket.terminate();
      await closed;
    },
  };
}
