/** Shortens a number's text, and gives it a typographic minus. */
export function typeset(text: string): string {
  return text.replace('e+', 'e').replaceAll('-', '−');
}

/** To `digits` significant digits, without trailing zeros, with an exponent only where that is shorter to read. */
export function formatNumber(value: number, digits = 4): string {
  if (!Number.isFinite(value)) return '–';
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  return typeset(size !== 0 && (size < 1e-3 || size >= 1e6) ? rounded.toExponential() : String(rounded));
}

/** The significant digits that tell `value` from a neighbour at the distance `spacing`. */
export function digitsToResolve(value: number, spacing: number): number {
  const digits = Math.ceil(Math.log10(Math.abs(value / spacing))) + 1;
  return Number.isFinite(digits) ? Math.min(15, Math.max(4, digits)) : 4;
}

export function formatCount(count: number, noun?: string): string {
  const digits = count.toLocaleString('en-US');
  return noun ? `${digits} ${noun}${count === 1 ? '' : 's'}` : digits;
}

export function formatBytes(bytes: number): string {
  const units = ['B', 'kB', 'MB', 'GB', 'TB'];
  const rounded = Number(bytes.toPrecision(2));
  const power = Math.min(units.length - 1, Math.floor(Math.log10(Math.max(1, rounded)) / 3));
  return `${rounded / 1000 ** power} ${units[power]}`;
}

export function formatDuration(seconds: number): string {
  if (seconds < 9.95) return `${Number(seconds.toPrecision(2))} s`;
  const whole = Math.round(seconds);
  if (whole < 60) return `${whole} s`;
  if (whole < 3600) return `${Math.floor(whole / 60)} min ${whole % 60} s`;
  const minutes = Math.round(whole / 60);
  return `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

const DATE = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

export function formatDate(iso: string): string {
  const date = new Date(iso);
  return Number.isNaN(date.getTime()) ? '–' : DATE.format(date);
}

const NORM_SIGNS: Record<string, string> = { L2: 'L²', H1: 'H¹', Linf: 'L∞' };

/** Of a quantity's name, such as `L2(H1) error`. */
export function typesetNorms(name: string): string {
  return name.replace(/\b(L2|H1|Linf)\b/g, (norm) => NORM_SIGNS[norm]);
}
