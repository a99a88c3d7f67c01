import { errorOf } from '../model/client.ts';
import type { Failure } from '../model/protocol.ts';
import { toFailure } from './failure.ts';

type Method = (...parameters: never[]) => unknown;

/** Calls a method of an object on another thread. */
export type Remote<Target> = <Name extends keyof Target & string>(
  name: Name,
  ...parameters: Target[Name] extends Method ? Parameters<Target[Name]> : never
) => Promise<Target[Name] extends Method ? Awaited<ReturnType<Target[Name]>> : never>;

type Message = { id: number } & (
  { name: string; parameters: never[] } | { result: unknown } | { failure: Failure }
);

interface Port {
  postMessage(message: Message): void;
  on(event: 'message', listener: (message: Message) => void): unknown;
}

/** Lets the thread at the other end of a port call the methods of `local()`, and this one call those that it offers. */
export function link<Target>(
  port: Port,
  local: () => object,
): { call: Remote<Target>; fail(error: Error): void } {
  const pending = new Map<number, { resolve(result: never): void; reject(error: Error): void }>();
  let lastId = 0;

  async function answer(id: number, name: string, parameters: never[]): Promise<void> {
    try {
      port.postMessage({ id, result: await (local() as Record<string, Method>)[name](...parameters) });
    } catch (error) {
      port.postMessage({ id, failure: toFailure(error) });
    }
  }

  port.on('message', (message) => {
    if ('name' in message) return void answer(message.id, message.name, message.parameters);
    const caller = pending.get(message.id);
    pending.delete(message.id);
    if ('failure' in message) caller?.reject(errorOf(message.failure));
    else caller?.resolve(message.result as never);
  });

  return {
    call: (name, ...parameters) =>
      new Promise((resolve, reject) => {
        pending.set(++lastId, { resolve, reject });
        port.postMessage({ id: lastId, name, parameters });
      }),
    fail(error) {
      for (const { reject } of pending.values()) reject(error);
      pending.clear();
    },
  };
}
