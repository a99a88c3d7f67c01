import { totalmem } from 'node:os';
import { processLimit } from '../launcher/processLimits.js';

/** The machine's memory in bytes, or less where a container or ulimit says so. */
export function availableMemory(): number {
  const limits = [processLimit('data size'), processLimit('address space')];
  return Math.min(totalmem(), process.constrainedMemory() || Infinity, ...limits);
}
