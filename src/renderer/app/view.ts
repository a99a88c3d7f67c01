import { ref, watch } from 'vue';
import { storage } from './storage.ts';

const VIEWS = ['design', 'results', 'compare', 'study'] as const;

export type View = (typeof VIEWS)[number];

/** What the middle of the window shows. */
export const view = ref<View>(VIEWS.find((name) => name === storage.getItem('view')) ?? 'design');
watch(view, (name) => storage.setItem('view', name));

export function showsViewer(): boolean {
  return view.value === 'results' || view.value === 'compare';
}
