import { connectBrowser } from './browser.ts';
import { connectDesktop } from './desktop.ts';
import type { Host } from './host.ts';

export type { Dialogs, Disconnection, MenuCommand } from '../../model/desktop.ts';
export type { Host };

/** Connects to the engine, through Electron if the page runs there, or else through the server. */
export function connectHost(): Promise<Host> {
  return window.stillmesh ? connectDesktop(window.stillmesh) : connectBrowser();
}
