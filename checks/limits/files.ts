import { mkdirSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Content, Excess } from './excesses.ts';

/** Gives the path of the case. Files of zeros take no room on the disk. */
export function writeExcess(folder: string, { text, files = {} }: Excess): string {
  mkdirSync(folder, { recursive: true });
  for (const [name, content] of Object.entries<Content>({ ...files, 'case.yaml': text })) {
    const isPadded = typeof content === 'object' && 'size' in content;
    writeFileSync(join(folder, name), isPadded ? content.start : content);
    if (isPadded) truncateSync(join(folder, name), content.size);
  }
  return join(folder, 'case.yaml');
}
