import { defineStore } from 'pinia';
import { ref, shallowRef, watch } from 'vue';
import type { Range } from '../../model/view.ts';
import { useRunStore } from '../runs/store.ts';
import type { Camera } from './camera.ts';
import type { ColourMapName } from './colouring.ts';
import { DEFAULT_DISPLAY, type Display } from './display.ts';

/** How runs are shown. A wish that a run cannot meet is kept for the next that can. */
export const useViewerStore = defineStore('viewer', () => {
  const runs = useRunStore();
  const field = ref('');
  const showsError = ref(false);
  const comparison = ref<'beside' | 'difference'>('beside');
  /** For fields, and for errors and differences. */
  const colourMaps = ref<Record<'value' | 'remainder', ColourMapName>>({
    value: 'viridis',
    remainder: 'coolWarm',
  });
  const range = shallowRef<'run' | 'frame' | Range>('run');
  const display = shallowRef(DEFAULT_DISPLAY);
  /** Null fits the mesh's box. */
  const camera = shallowRef<Camera | null>(null);
  /** Set while a viewer is on screen. */
  const takePicture = shallowRef<(pixelRatio: number) => Promise<HTMLCanvasElement>>();

  function change(changes: Partial<Display>): void {
    display.value = { ...display.value, ...changes };
  }

  /** For when they would mean nothing: they were typed for another quantity. */
  function forgetTypedValues(): void {
    if (typeof range.value === 'object') range.value = 'run';
    change({ levels: [] });
  }

  let quantity: string | undefined;
  function noteQuantity(title: string): void {
    if (title !== quantity) forgetTypedValues();
    quantity = title;
  }

  // Runs in the same box keep the view, so that one can flip between them. A run that has just begun has no box.
  let box: string | undefined;
  watch(
    () => runs.loaded?.bounds,
    (bounds) => {
      if (!bounds || JSON.stringify(bounds) === box) return;
      box = JSON.stringify(bounds);
      camera.value = null;
      change({ position: undefined });
      forgetTypedValues();
    },
    { flush: 'sync', immediate: true },
  );

  return {
    field,
    showsError,
    comparison,
    colourMaps,
    range,
    display,
    camera,
    takePicture,
    change,
    noteQuantity,
  };
});
