import { readFileSync } from 'node:fs';

/**
 * In bytes: what `ulimit -v` or `ulimit -d` has set, as batch systems do. Only Linux enforces them.
 * @param {'address space' | 'data size'} name
 * @returns {number}
 */
export function processLimit(name) {
  try {
    const limits = readFileSync('/proc/self/limits', 'latin1');
    return Number(new RegExp(`^Max ${name} +(\\d+)`, 'm').exec(limits)?.[1] ?? Infinity);
  } catch {
    return Infinity;
  }
}
