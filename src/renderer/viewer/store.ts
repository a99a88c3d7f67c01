import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { useRunStore } from '../runs/store.ts';
import type { Camera } from './camera.ts';
import type { ColourMapName } from './colouring.ts';

/** How the selected run is shown. */
export const useViewerStore = defineStore('viewer', () => {
  const runs = useRunStore();
  const chosenField = ref('');
  const field = computed({
    get() {
      const names = runs.loaded?.fieldNames ?? [];
      return names.includes(chosenField.value) ? chosenField.value : (names[0] ?? '');
    },
    set: (name) => (chosenField.value = name),
  });
  const colourMap = ref<ColourMapName>('viridis');
  const rangeMode = ref<'run' | 'frame'>('run');
  /** Null fits the mesh's box. */
  const camera = shallowRef<Camera | null>(null);

  // Runs in the same box keep the view, so that one can flip between them.
  watch(
    () => JSON.stringify(runs.loaded?.bounds),
    () => (camera.value = null),
    { flush: 'sync' },
  );

  return { field, colourMap, rangeMode, camera };
});
