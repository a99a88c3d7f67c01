import { EventEmitter } from 'node:events';
import type { Channel } from '../model/protocol.ts';
import type { Engine } from './engine.ts';

/** A client's end of a channel to an engine in the same thread. It lasts as long as the engine. */
export function localChannel(engine: Engine): Channel {
  const messages = new EventEmitter();
  const end = (outgoing: string, incoming: string): Channel => ({
    post: (message) => messages.emit(outgoing, message),
    onMessage: (listener) => messages.on(incoming, listener),
    onClose: () => {},
  });
  engine.connect(end('reply', 'request'));
  return end('request', 'reply');
}
