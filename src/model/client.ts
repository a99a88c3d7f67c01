import { InputError, RunError } from './errors.ts';
import type {
  Channel,
  EngineMessage,
  EventName,
  Events,
  Failure,
  Method,
  Params,
  Replies,
  RequestMessage,
} from './protocol.ts';

/** Parameters may be left out where none is required. */
type Arguments<M extends Method> =
  Record<string, never> extends Params<M> ? [params?: Params<M>] : [params: Params<M>];

export function errorOf({ kind, diagnostics }: Failure): InputError | RunError {
  return kind === 'input' ? new InputError(...diagnostics) : new RunError(...diagnostics);
}

function disconnected(): RunError {
  return new RunError({
    place: {},
    cause: 'The connection to the engine is closed.',
    fix: 'Start Stillmesh again; what was saved is in the project.',
  });
}

/** Calls an engine through a channel. A call rejects with an InputError or a RunError. */
export class EngineClient {
  private readonly channel: Channel;
  private readonly pending = new Map<
    number,
    { resolve(result: unknown): void; reject(error: Error): void }
  >();
  private readonly listeners = new Map<EventName, Set<(data: never) => void>>();
  private lastId = 0;
  private closed = false;

  constructor(channel: Channel) {
    this.channel = channel;
    channel.onMessage((message) => this.receive(message as EngineMessage));
    channel.onClose(() => {
      this.closed = true;
      for (const { reject } of this.pending.values()) reject(disconnected());
      this.pending.clear();
    });
  }

  call<M extends Method>(method: M, ...[params]: Arguments<M>): Promise<Replies[M]> {
    return new Promise((resolve, reject) => {
      if (this.closed) throw disconnected();
      const request: RequestMessage = { id: ++this.lastId, method, params: params ?? {} };
      this.pending.set(request.id, { resolve, reject });
      try {
        this.channel.post(request);
      } catch (error) {
        this.pending.delete(request.id);
        throw error;
      }
    });
  }

  /** Returns a function that removes the listener. */
  on<E extends EventName>(event: E, listener: (data: Events[E]) => void): () => void {
    const listeners = this.listeners.get(event) ?? new Set();
    this.listeners.set(event, listeners.add(listener));
    return () => listeners.delete(listener);
  }

  private receive(message: EngineMessage): void {
    if ('event' in message) {
      for (const listener of [...(this.listeners.get(message.event) ?? [])]) listener(message.data as never);
      return;
    }
    const call = this.pending.get(message.id);
    this.pending.delete(message.id);
    if ('failure' in message) call?.reject(errorOf(message.failure));
    else call?.resolve(message.result);
  }
}
