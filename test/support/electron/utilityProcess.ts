import { fork, type ChildProcess } from 'node:child_process';
import { EventEmitter } from 'node:events';
import { join } from 'node:path';
import { cloneAcross, type Link, type Port, type Refuse } from './port.ts';

/** What goes over the pipe to and from utilityChild.ts. Without `port`, it is parentPort's. */
export interface Packet {
  port?: number;
  data?: unknown;
  newPorts?: number[];
  closed?: boolean;
  violation?: string;
}

/** Electron's UtilityProcess, on a real child process. */
export class UtilityProcess extends EventEmitter {
  #child: ChildProcess;
  #links: Link[] = [];
  #refuse: Refuse;

  constructor(entry: string, args: string[], env: NodeJS.ProcessEnv, refuse: Refuse, violations: string[]) {
    super();
    if (Object.values(env).some((value) => typeof value !== 'string')) refuse('env may hold only strings.');
    this.#refuse = refuse;
    this.#child = fork(join(import.meta.dirname, 'utilityChild.ts'), [entry, ...args], {
      env: { ...env, NODE_OPTIONS: '--max-old-space-size=4096 --unhandled-rejections=warn' },
      execArgv: [],
      serialization: 'advanced',
    });
    this.#child.on('message', ({ port, data, closed, violation }: Packet) => {
      if (violation) violations.push(violation);
      // Main gets the bare value, unlike the child.
      else if (port === undefined) this.emit('message', data);
      else if (closed) this.#links[port].hangUp();
      else this.#links[port].deliver(data);
    });
    this.#child.on('close', (status) => {
      for (const link of this.#links) link.hangUp();
      this.emit('exit', status ?? 1);
    });
  }

  get pid() {
    return this.#child.connected ? this.#child.pid : undefined;
  }

  postMessage(message: unknown, transfer: Port[] = []) {
    const data = cloneAcross(message, transfer, this.#refuse);
    const newPorts = transfer.map((item) => {
      const port = this.#links.length;
      this.#links.push(
        item.transferTo({
          deliver: (data) => this.#send({ port, data }),
          hangUp: () => this.#send({ port, closed: true }),
        }),
      );
      return port;
    });
    this.#send({ data, newPorts });
  }

  kill() {
    return this.#child.kill();
  }

  /** A message to a process that has ended is lost without a word. */
  #send(packet: Packet) {
    this.#child.send(packet, () => {});
  }
}
