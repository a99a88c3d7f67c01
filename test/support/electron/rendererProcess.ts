import { EventEmitter } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';
import type { Browser, Page, Route } from 'playwright-core';
import { cloneAcross, type Link, type Port, type Refuse } from './port.ts';

/** Chromium knows no custom schemes, so it sees this origin instead. Every request is answered in this file. */
const BROWSER_ORIGIN = 'https://stand-in.localhost';

export interface MainSide {
  refuse: Refuse;
  violations: string[];
  /** Answers a request to a custom scheme. */
  fetch(url: string): Promise<Response>;
  dispatch(
    contents: WebContents,
    senderFrame: object,
    channel: string,
    args: unknown[],
    invoke: boolean,
  ): unknown;
}

interface FromPage {
  violation?: string;
  port?: number;
  data?: unknown;
  channel: string;
  args: unknown[];
  invoke?: boolean;
}

function preloadScript(file: string, refuse: Refuse) {
  const world = readFileSync(join(import.meta.dirname, 'preloadWorld.js'), 'utf8');
  const script = `${world}\nwindow.runPreload(function (require, exports) {\n${readFileSync(file, 'utf8')}\n});`;
  try {
    new Script(script);
  } catch {
    refuse('A sandboxed preload must be one CommonJS file.');
  }
  return script;
}

/** Electron's WebContents, on a page of a real browser. */
export class WebContents extends EventEmitter {
  readonly mainFrame = { url: '' };
  readonly errors: string[] = [];
  page: Page | undefined;
  #main: MainSide;
  #preload: string;
  #origin = '';
  #links: Link[] = [];
  #openHandler: (() => { action: string }) | undefined;
  #destroyed = false;

  constructor(main: MainSide, preloadFile: string) {
    super();
    this.#main = main;
    this.#preload = preloadScript(preloadFile, main.refuse);
  }

  setWindowOpenHandler(handler: () => { action: string }) {
    this.#openHandler = handler;
  }

  send(channel: string, ...args: unknown[]) {
    this.#checkAlive();
    this.#toPage({ channel, args: cloneAcross(args, [], this.#main.refuse) });
  }

  postMessage(channel: string, message: unknown, transfer: Port[] = []) {
    this.#checkAlive();
    const args = cloneAcross([message], transfer, this.#main.refuse);
    const newPorts = transfer.map((item) => {
      const port = this.#links.length;
      this.#links.push(item.transferTo({ deliver: (data) => this.#toPage({ port, data }), hangUp() {} }));
      return port;
    });
    this.#toPage({ channel, args, newPorts });
  }

  reload() {
    void this.page?.reload();
  }

  async load(url: string, browser: Browser) {
    const { refuse } = this.#main;
    if (this.#openHandler?.().action !== 'deny') refuse('New windows must be denied.');
    if (this.#mayNavigate('other://page/')) refuse('Navigation must be denied.');
    const policy = (await this.#main.fetch(url)).headers.get('Content-Security-Policy');
    if (!policy || policy.includes("'unsafe-eval'")) refuse('The page needs a CSP without unsafe-eval.');

    const { protocol, host, pathname } = new URL(url);
    this.#origin = `${protocol}//${host}`;
    this.mainFrame.url = url;
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    page.on('pageerror', (error) => this.errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && this.errors.push(message.text()));
    await page.route('**/*', (route) => this.#answer(route));
    await page.exposeBinding('toMain', ({ frame }, message: FromPage) =>
      this.#fromPage(message, frame === page.mainFrame() ? this.mainFrame : { url: frame.url() }),
    );
    await page.addInitScript(this.#preload);
    this.page = page;
    await page.goto(BROWSER_ORIGIN + pathname);
  }

  async destroy() {
    this.#destroyed = true;
    await this.page?.close();
    this.#closePorts();
  }

  isDestroyed() {
    return this.#destroyed;
  }

  #checkAlive() {
    if (this.#destroyed) this.#main.refuse('Object has been destroyed.');
  }

  #closePorts() {
    for (const link of this.#links) link.hangUp();
  }

  #mayNavigate(url: string) {
    let allowed = true;
    this.emit('will-navigate', { url, preventDefault: () => (allowed = false) });
    return allowed;
  }

  async #answer(route: Route) {
    const url = route.request().url().replace(BROWSER_ORIGIN, this.#origin);
    if (route.request().isNavigationRequest()) {
      // "No content" leaves the page where it is.
      if (!this.#mayNavigate(url)) return route.fulfill({ status: 204 });
      this.#closePorts();
    }
    if (!url.startsWith(this.#origin)) return route.abort();
    const response = await this.#main.fetch(url);
    const body = Buffer.from(await response.arrayBuffer());
    return route.fulfill({ status: response.status, headers: Object.fromEntries(response.headers), body });
  }

  #fromPage({ violation, port, data, channel, args, invoke = false }: FromPage, frame: object) {
    if (violation) return void this.#main.violations.push(violation);
    // Playwright's arrays are views of a pool, so they are copied to stand alone again.
    if (port !== undefined)
      return this.#links[port].deliver(data instanceof Uint8Array ? data.slice() : data);
    return this.#main.dispatch(this, frame, channel, args, invoke);
  }

  /** A message to a page that is going away is lost without a word. */
  #toPage(message: object) {
    this.page?.evaluate((message) => Reflect.get(globalThis, 'fromMain')(message), message).catch(() => {});
  }
}
