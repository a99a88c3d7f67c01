import { EventEmitter } from 'node:events';

/** Records a use of Electron that would fail, hang or be unsafe, and throws. */
export type Refuse = (reason: string) => never;

function checkBuffers(value: unknown, refuse: Refuse) {
  if (value === null || typeof value !== 'object') return;
  const buffer = ArrayBuffer.isView(value) ? value.buffer : value;
  if (buffer instanceof SharedArrayBuffer) refuse('A SharedArrayBuffer does not cross between processes.');
  if (!(buffer instanceof ArrayBuffer)) {
    const parts = value instanceof Map || value instanceof Set ? [...value] : Object.values(value);
    return parts.forEach((part) => checkBuffers(part, refuse));
  }
  if (buffer.byteLength >= 2 ** 31) refuse('A buffer must stay under 2 GiB.');
  if (ArrayBuffer.isView(value) && value.byteLength < buffer.byteLength) {
    refuse('A subarray is sent with its whole buffer.');
  }
}

/** A message as it arrives in another of Electron's processes. */
export function cloneAcross(message: unknown, transfer: unknown[], refuse: Refuse) {
  if (!transfer.every((item) => item instanceof Port)) refuse('Only ports can be transferred.');
  checkBuffers(message, refuse);
  try {
    return structuredClone(message);
  } catch {
    return refuse('An object could not be cloned.');
  }
}

/** The far side of a port. */
export interface Link {
  deliver(data: unknown): void;
  hangUp(): void;
}

/** MessagePortMain: it has `on`, not `onmessage`, and holds messages back until `start()`. */
export class Port extends EventEmitter implements Link {
  peer: Link | undefined;
  #refuse: Refuse;
  #waiting: (() => void)[] = [];
  #receiver: Link | undefined;
  #transferred = false;

  constructor(refuse: Refuse, peer?: Link) {
    super();
    this.#refuse = refuse;
    this.peer = peer;
  }

  set onmessage(_listener: unknown) {
    this.#refuse("MessagePortMain has no onmessage; it needs on('message').");
  }

  postMessage(message: unknown, transfer: unknown[] = []) {
    if (this.#transferred) this.#refuse('This port has been transferred.');
    const data = cloneAcross(message, transfer, this.#refuse);
    this.peer?.deliver(data);
  }

  start() {
    this.#receiveWith({
      deliver: (data) => this.emit('message', { data, ports: [] }),
      hangUp: () => this.emit('close'),
    });
  }

  close() {
    this.peer?.hangUp();
    this.hangUp();
  }

  /** Hands this end to another process, and gives what that process sends through. */
  transferTo(receiver: Link): Link {
    if (this.#transferred) this.#refuse('This port has been transferred.');
    this.#transferred = true;
    this.#receiveWith(receiver);
    return { deliver: (data) => this.peer?.deliver(data), hangUp: () => this.close() };
  }

  deliver(data: unknown) {
    this.#whenStarted(() => this.#receiver?.deliver(data));
  }

  hangUp() {
    if (this.peer) this.#whenStarted(() => this.#receiver?.hangUp());
    this.peer = undefined;
  }

  #receiveWith(receiver: Link) {
    this.#receiver = receiver;
    for (const task of this.#waiting.splice(0)) setImmediate(task);
  }

  #whenStarted(task: () => void) {
    if (this.#receiver) setImmediate(task);
    else this.#waiting.push(task);
  }
}

export function portPair(refuse: Refuse) {
  const port1 = new Port(refuse);
  const port2 = new Port(refuse, port1);
  port1.peer = port2;
  return { port1, port2 };
}
