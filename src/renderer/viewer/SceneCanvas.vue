<script setup lang="ts">
import { MonitorX } from '@lucide/vue';
import { computed, onBeforeUnmount, onMounted, ref, useTemplateRef, watchEffect } from 'vue';
import type { FrameView, Range } from '../../model/view.ts';
import { tokenRgb } from '../app/theme.ts';
import { useElementSize } from '../ui/elementSize.ts';
import UiEmptyState from '../ui/UiEmptyState.vue';
import { boxEdges } from './box.ts';
import { fitCamera, type Bounds, type Camera } from './camera.ts';
import { cameraControls } from './cameraControls.ts';
import { toUnitInterval, type ColourMapName } from './colouring.ts';
import { Layer } from './layer.ts';
import { Scene } from './scene.ts';
import SceneAxes from './SceneAxes.vue';

const { bounds, view, range, colourMap } = defineProps<{
  bounds: Bounds;
  view?: FrameView;
  range?: Range;
  colourMap: ColourMapName;
}>();
/** Null fits the mesh's box, whatever the viewer's size. */
const chosenCamera = defineModel<Camera | null>('camera', { default: null });

const container = useTemplateRef('container');
const size = useElementSize(container);
const hasArea = computed(() => size.value.width >= 1 && size.value.height >= 1);
const camera = computed(() => chosenCamera.value ?? fitCamera(bounds, size.value));
const controls = cameraControls(
  () => ({ camera: camera.value, size: size.value, bounds }),
  (moved) => (chosenCamera.value = moved),
);
const unsupported = ref(false);

/** The vtk objects live in this closure, out of reach of Vue's proxies; effects carry the props to them. */
function drive(scene: Scene): void {
  const layers = [new Layer(scene), new Layer(scene), new Layer(scene)];
  const [box, surface, outline] = layers;
  onBeforeUnmount(() => [...layers, scene].forEach((object) => object.delete()));

  watchEffect(() => {
    scene.setBounds(bounds);
    box.show(boxEdges(bounds));
    surface.show(range && view?.surface, range && view && toUnitInterval(view.surface.values, range));
    outline.show(view?.outline);
  });
  watchEffect(() => {
    scene.setBounds(bounds);
    if (hasArea.value) scene.setCamera(camera.value, size.value);
  });
  watchEffect(() => surface.setColourMap(colourMap));
  watchEffect(() => {
    const flat = bounds.min.length === 2;
    scene.renderer.setBackground(...tokenRgb('canvas'));
    box.setStyle({ colour: tokenRgb('border-strong'), level: flat ? -1 : 0 });
    surface.setStyle({ lit: !flat });
    outline.setStyle({ colour: tokenRgb('text'), lineWidth: 1.5, level: 1 });
  });
}

onMounted(() => {
  let scene: Scene;
  try {
    scene = new Scene(container.value!);
  } catch {
    unsupported.value = true;
    return;
  }
  drive(scene);
});
</script>

<template>
  <UiEmptyState
    v-if="unsupported"
    :icon="MonitorX"
    tone="error"
    title="The field cannot be drawn"
    text="The viewer needs WebGL 2. Turn on graphics acceleration, or export VTK and open that in ParaView."
  />
  <div
    v-else
    class="scene grow"
    role="img"
    aria-label="The field on its domain"
    tabindex="0"
    v-on="controls"
    @dblclick="chosenCamera = null"
    @contextmenu.prevent
  >
    <div ref="container" class="surface" />
    <SceneAxes v-if="hasArea" :bounds="bounds" :camera="camera" :size="size" />
  </div>
</template>

<style scoped>
.scene {
  position: relative;
  overflow: hidden;
  cursor: grab;
  touch-action: none;
  user-select: none;
}
.scene:active {
  cursor: grabbing;
}
.scene:focus-visible::after {
  content: '';
  position: absolute;
  inset: 0;
  outline: inherit;
  outline-offset: -2px;
}
.surface {
  position: absolute;
  inset: 0;
}
.surface :deep(canvas) {
  display: block;
  height: 100%;
}
</style>
