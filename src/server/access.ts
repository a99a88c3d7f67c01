import { createHash, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';

type Access = { refused: string } | { refused?: undefined; host: string; path: string };

/** Digests have one length, which a comparison in constant time needs. */
function isSameSecret(given: string, secret: string): boolean {
  const digest = (text: string): Buffer => createHash('sha256').update(text).digest();
  return timingSafeEqual(digest(given), digest(secret));
}

/**
 * Decides whether a request comes from the user's own page, and gives its path below the token.
 * The token is the first part of the path, so reloads and the page's own requests carry it. A cookie would
 * also go to every other server on this machine.
 */
export function checkAccess(request: IncomingMessage, token: string, kind: 'page' | 'socket'): Access {
  const { host = '', origin } = request.headers;
  // Any port will do, since an SSH tunnel may change it. It is the name that DNS rebinding cannot fake.
  if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/.test(host)) {
    return { refused: 'Stillmesh answers only to 127.0.0.1 and localhost.' };
  }
  // Browsers name no origin when the user opens a page, but always do for a WebSocket.
  if (origin !== `http://${host}` && (origin !== undefined || kind === 'socket')) {
    return { refused: 'Stillmesh answers only to its own page.' };
  }
  const [, given = '', path = ''] = /^\/([^/?]*)([^?]*)/.exec(request.url ?? '') ?? [];
  if (!isSameSecret(given, token)) {
    return { refused: 'This address lacks the right token. Open the whole address that Stillmesh printed.' };
  }
  return { host, path };
}
