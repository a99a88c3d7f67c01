import { protocol, session } from 'electron';
import { PageFiles } from '../server/page.ts';

const SCHEME = 'stillmesh';
export const PAGE_URL = `${SCHEME}://workbench/`;

interface Requester {
  isMainFrame: boolean;
  requestingUrl?: string;
}

export function isPage(url: string): boolean {
  return url.split('#')[0] === PAGE_URL;
}

/** Must be called before the app is ready. */
export function registerScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
}

/** The page may put text on the clipboard. It may not read it, nor do anything else that needs a permission. */
function isPermitted(permission: string, { isMainFrame, requestingUrl = '' }: Requester): boolean {
  return permission === 'clipboard-sanitized-write' && isMainFrame && isPage(requestingUrl);
}

/** Serves the page, and says what it may do. */
export function prepareSession(rendererFolder: string): void {
  const page = new PageFiles(rendererFolder);
  protocol.handle(SCHEME, async ({ method, url }) => {
    if (!url.startsWith(PAGE_URL)) return new Response(null, { status: 404 });
    const { status, headers, body } = await page.reply(method, new URL(url).pathname);
    return new Response(body, { status, headers });
  });
  session.defaultSession.setPermissionRequestHandler((_contents, permission, answer, details) =>
    answer(isPermitted(permission, details)),
  );
  session.defaultSession.setPermissionCheckHandler((_contents, permission, _origin, details) =>
    isPermitted(permission, details),
  );
  // The spell checker would download dictionaries.
  session.defaultSession.setSpellCheckerEnabled(false);
}
