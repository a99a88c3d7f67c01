import type { CSSProperties } from 'vue';

/** Makes the first column of a list of named entries wide enough for its names, within reason. */
export function nameColumn(names: string[]): CSSProperties {
  const longest = Math.max(0, ...names.map(({ length }) => length));
  return { '--label-width': `clamp(64px, ${7 * longest + 18}px, 40%)` };
}
