import { shallowReactive } from 'vue';

export interface Toast {
  id: number;
  /** A success goes by itself, an error when it is dismissed, and a busy one when its work ends. */
  tone: 'success' | 'error' | 'busy';
  title: string;
  text?: string;
  fraction?: number;
}

export const toasts = shallowReactive<Toast[]>([]);
let lastId = 0;

/** Returns the toast, which may be changed while it shows. */
export function showToast(content: Omit<Toast, 'id'>): Toast {
  const repeated = toasts.find(
    ({ tone, title, text }) => tone === 'error' && title === content.title && text === content.text,
  );
  if (repeated) return repeated;
  const toast = shallowReactive({ ...content, id: ++lastId });
  toasts.push(toast);
  return toast;
}

export function dismissToast(toast: Toast): void {
  const index = toasts.indexOf(toast);
  if (index >= 0) toasts.splice(index, 1);
}
