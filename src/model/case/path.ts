/** The way to a value in a case: keys, and positions in lists. */
export type Path = readonly (string | number)[];

export function keyOf(path: Path): string {
  return path.map((part, i) => (typeof part === 'number' ? `[${part}]` : i > 0 ? `.${part}` : part)).join('');
}

/** Reads `velocity[0]` or `velocity.0`. Gives undefined for text that is no path. */
export function pathOf(key: string): Path | undefined {
  const parts = key.replace(/\[(\d+)\]/g, '.$1').split('.');
  if (parts.some((part) => !/^[^[\]]+$/.test(part))) return undefined;
  return parts.map((part) => (/^(0|[1-9]\d*)$/.test(part) ? Number(part) : part));
}

/** In data that may have any build. */
export function valueIn(data: unknown, path: Path): unknown {
  return path.reduce((value, part) => (value as Record<string, unknown> | undefined)?.[part], data);
}
