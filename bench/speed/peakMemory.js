// Preloaded into the measured process. Its threads share one address space, so this peak covers them all.
import { writeFileSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';

if (isMainThread) {
  process.on('exit', () => writeFileSync('peak-bytes', String(1024 * process.resourceUsage().maxRSS)));
}
