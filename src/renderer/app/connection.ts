import { shallowRef } from 'vue';
import type { EngineClient } from '../../model/client.ts';
import { connectHost, type Disconnection, type Host } from '../host/index.ts';
import { showToast } from '../ui/toasts.ts';

let connected: Host | undefined;

/** Set once the engine is lost. */
export const disconnection = shallowRef<Disconnection>();

export async function connect(): Promise<void> {
  connected = await connectHost();
  connected.onDisconnect((reason) => (disconnection.value = reason));
}

export function host(): Host {
  if (!connected) throw new Error('The engine is not connected.');
  return connected;
}

export function engine(): EngineClient {
  return host().client;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Does the work and, if it fails, tells the user under the title `failure`. Never rejects. */
export async function attempt(failure: string, work: () => unknown): Promise<void> {
  try {
    await work();
  } catch (error) {
    // The loss of the engine fails every open call, and has a dialog of its own that may come a moment later.
    setTimeout(
      () => disconnection.value || showToast({ tone: 'error', title: failure, text: messageOf(error) }),
    );
  }
}
