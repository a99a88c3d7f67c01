import { computed, ref, watchSyncEffect } from 'vue';
import { storage } from './storage.ts';

const prefersDark = matchMedia('(prefers-color-scheme: dark)');
const system = ref(prefersDark.matches ? 'dark' : 'light');
prefersDark.addEventListener('change', ({ matches }) => (system.value = matches ? 'dark' : 'light'));
const chosen = ref(storage.getItem('theme'));

export const theme = computed(() => chosen.value ?? system.value);
watchSyncEffect(() => (document.documentElement.dataset.theme = theme.value));

/** Going back to the system's theme follows the system again. */
export function toggleTheme(): void {
  const next = theme.value === 'dark' ? 'light' : 'dark';
  chosen.value = next === system.value ? null : next;
  storage.setItem('theme', chosen.value);
}

/** The value of a design token, for canvases. An effect that reads it runs again when the theme changes. */
export function token(name: string): string {
  void theme.value;
  return getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();
}

/** A colour token as red, green and blue between 0 and 1. */
export function tokenRgb(name: string): [number, number, number] {
  const digits = token(name).slice(1);
  // The bundler shortens #ffffff to #fff.
  const width = digits.length / 3;
  const channel = (index: number): number =>
    parseInt(digits.slice(width * index, width * (index + 1)), 16) / (16 ** width - 1);
  return [channel(0), channel(1), channel(2)];
}
