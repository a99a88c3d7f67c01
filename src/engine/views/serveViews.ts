import type { MessagePort } from 'node:worker_threads';
import { link } from '../remote.ts';
import { RunViews } from './runViews.ts';
import type { RunSource } from './viewThread.ts';

/** Makes this thread the other end of a `ViewThread`. */
export function serveViews(port: MessagePort): void {
  const views: RunViews = new RunViews(link<RunSource>(port, () => views).call);
}
