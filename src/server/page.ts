import { readdirSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { extname, join, relative, sep } from 'node:path';

const CONTENT_TYPES = new Map([
  ['.html', 'text/html; charset=utf-8'],
  ['.js', 'text/javascript; charset=utf-8'],
  ['.css', 'text/css; charset=utf-8'],
  ['.json', 'application/json'],
  ['.wasm', 'application/wasm'],
  ['.svg', 'image/svg+xml'],
  ['.png', 'image/png'],
  ['.webp', 'image/webp'],
  ['.woff2', 'font/woff2'],
]);

export interface Reply {
  status: number;
  headers: Record<string, string>;
  body: Uint8Array<ArrayBuffer> | string;
}

function securityHeaders(socketOrigin = ''): Record<string, string> {
  return {
    'Content-Security-Policy': [
      "default-src 'none'",
      "script-src 'self'",
      // The text editor writes its own style elements.
      "style-src 'self' 'unsafe-inline'",
      "img-src 'self' data: blob:",
      "font-src 'self'",
      `connect-src 'self' ${socketOrigin}`.trim(),
      "base-uri 'none'",
      "form-action 'none'",
      "frame-ancestors 'none'",
    ].join('; '),
    'Cache-Control': 'no-store',
    'Cross-Origin-Resource-Policy': 'same-origin',
    // The page's address holds the token.
    'Referrer-Policy': 'no-referrer',
    'X-Content-Type-Options': 'nosniff',
  };
}

export function refusal(status: number, reason: string): Reply {
  const headers = { ...securityHeaders(), 'Content-Type': 'text/plain; charset=utf-8' };
  return { status, headers, body: `${reason}\n` };
}

/** The bundled page, for the server and for Electron's own scheme. */
export class PageFiles {
  /** Requests are looked up here and never become paths, so none can leave the folder. */
  private readonly urlPathToFile = new Map<string, string>();

  constructor(folder: string) {
    for (const entry of readdirSync(folder, { recursive: true, withFileTypes: true })) {
      if (!entry.isFile()) continue;
      const file = join(entry.parentPath, entry.name);
      this.urlPathToFile.set(encodeURI(`/${relative(folder, file).split(sep).join('/')}`), file);
    }
  }

  async reply(method: string, urlPath: string, socketOrigin?: string): Promise<Reply> {
    if (method !== 'GET' && method !== 'HEAD') return refusal(405, 'The page can only be read.');
    const file = this.urlPathToFile.get(urlPath === '/' ? '/index.html' : urlPath);
    if (!file) return refusal(404, 'The workbench has no such file.');
    const type = CONTENT_TYPES.get(extname(file)) ?? 'application/octet-stream';
    try {
      const body = await readFile(file);
      return { status: 200, headers: { ...securityHeaders(socketOrigin), 'Content-Type': type }, body };
    } catch {
      return refusal(500, 'The files of the workbench have been removed. Start Stillmesh again.');
    }
  }
}
