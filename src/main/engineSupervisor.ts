import { join } from 'node:path';
import { MessageChannelMain, utilityProcess, type MessagePortMain, type UtilityProcess } from 'electron';
import {
  START_VARIABLE,
  type EngineStart,
  type FromEngineProcess,
  type ToEngineProcess,
} from './engineMessages.ts';

const CLOSE_LIMIT_MILLISECONDS = 10_000;

interface EngineListener {
  /** The engine died. A new one is starting, on the same project. */
  restarted(): void;
  /** An engine could not start, and no other will be tried. */
  failed(message: string): void;
}

/** Keeps an engine running in a utility process. It can be created only once the app is ready. */
export class EngineSupervisor {
  private readonly start: EngineStart;
  private readonly listener: EngineListener;
  private child: UtilityProcess | undefined;
  private opened: Promise<UtilityProcess>;
  private closing = false;

  constructor(start: EngineStart, listener: EngineListener) {
    this.start = { ...start };
    this.listener = listener;
    this.opened = this.fork();
  }

  get projectPath(): string {
    return this.start.projectPath;
  }

  /** A port for a page, as soon as the engine is up. */
  async connect(): Promise<MessagePortMain> {
    const child = await this.opened;
    const { port1, port2 } = new MessageChannelMain();
    child.postMessage('connect' satisfies ToEngineProcess, [port1]);
    return port2;
  }

  /** Lets the engine stop its runs and close the project, and ends it by force if it does not. */
  async close(): Promise<void> {
    this.closing = true;
    const { child } = this;
    if (!child) return;
    const limit = setTimeout(() => child.kill(), CLOSE_LIMIT_MILLISECONDS);
    void this.opened.then(() => child.postMessage('close' satisfies ToEngineProcess));
    await new Promise((resolve) => child.once('exit', resolve));
    clearTimeout(limit);
  }

  private fork(): Promise<UtilityProcess> {
    const entry = join(import.meta.dirname, 'engineProcess.mjs');
    const child = utilityProcess.fork(entry, [], {
      env: { ...process.env, [START_VARIABLE]: JSON.stringify(this.start) },
      serviceName: 'Stillmesh engine',
    });
    this.child = child;
    let hasOpened = false;
    let refusal: string | undefined;
    // A fatal error of V8, such as a full heap. An exit follows, but an unheard 'error' would be thrown.
    child.on('error', (type, location) => console.error(`The engine failed: ${type} at ${location}`));
    child.once('exit', (status) => {
      this.child = undefined;
      if (this.closing) return;
      if (!hasOpened) {
        return this.listener.failed(
          refusal ?? `The engine stopped with status ${status} as it started. Run \`stillmesh doctor\`.`,
        );
      }
      this.opened = this.fork();
      this.listener.restarted();
    });
    return new Promise((resolve) => {
      child.on('message', (message: FromEngineProcess) => {
        if (message.type === 'refused') {
          refusal = message.message;
          child.kill();
        } else {
          hasOpened = true;
          this.start.projectPath = message.projectPath;
          resolve(child);
        }
      });
    });
  }
}
