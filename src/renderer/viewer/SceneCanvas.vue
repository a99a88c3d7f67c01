<script setup lang="ts">
import { MonitorX } from '@lucide/vue';
import { computed, onMounted, ref, shallowRef, useTemplateRef, watchEffect } from 'vue';
import type { FrameView, NamedPoint, Piece, Range } from '../../model/view.ts';
import { useElementSize } from '../ui/elementSize.ts';
import UiEmptyState from '../ui/UiEmptyState.vue';
import { fitCamera, type Bounds, type Camera } from './camera.ts';
import { cameraControls } from './cameraControls.ts';
import { clickListeners } from './clicks.ts';
import type { ColourMapName } from './colouring.ts';
import { draw } from './drawing.ts';
import { roundTo } from './numbers.ts';
import { pick, type Hit } from './pick.ts';
import ProbeMarks from './probes/ProbeMarks.vue';
import { Scene } from './scene.ts';
import SceneAxes from './SceneAxes.vue';
import SliceHandle from './SliceHandle.vue';
import type { FrameRequest } from './subject.ts';
import ValueReadout from './ValueReadout.vue';

const props = defineProps<{
  bounds: Bounds;
  /** The box that the camera fits, which holds those of all linked scenes. */
  extent: Bounds;
  view?: FrameView;
  /** What gave the view. */
  request?: FrameRequest;
  title: string;
  meshLines?: Piece;
  range?: Range;
  colourMap: ColourMapName;
  shell: boolean;
  extended: boolean;
  probes: NamedPoint[];
}>();
const emit = defineEmits<{ place: [position: number[]] }>();
/** Null fits the box, whatever the viewer's size. */
const chosenCamera = defineModel<Camera | null>('camera', { default: null });
const slicePosition = defineModel<number>('slicePosition');

const container = useTemplateRef('container');
const size = useElementSize(container);
const hasArea = computed(() => size.value.width >= 1 && size.value.height >= 1);
const camera = computed(() => chosenCamera.value ?? fitCamera(props.extent, size.value));
const pixel = computed(() => camera.value.height / size.value.height);
const dimension = computed(() => props.bounds.min.length);
const controls = cameraControls(
  () => ({ camera: camera.value, size: size.value, bounds: props.extent }),
  (moved) => (chosenCamera.value = moved),
);

function hitAt({ x, y }: { x: number; y: number }): Hit | undefined {
  const { view, shell } = props;
  const pieces = [view?.sheet, view?.isosurfaces, shell ? undefined : view?.boundary];
  return pick(
    pieces.filter((piece) => !!piece),
    camera.value,
    size.value,
    x,
    y,
  );
}

function pixelOf({ clientX, clientY }: MouseEvent): { x: number; y: number } {
  const { left, top } = container.value!.getBoundingClientRect();
  return { x: clientX - left, y: clientY - top };
}

const pointer = shallowRef<{ x: number; y: number }>();
const hovered = computed(() => pointer.value && hitAt(pointer.value));
const clicks = clickListeners({
  hover: (event) => (pointer.value = event && pixelOf(event)),
  double: () => (chosenCamera.value = null),
  single(event) {
    const hit = hitAt(pixelOf(event));
    if (!hit) return;
    // On the boundary itself, rounding would decide whether the probe is in the domain.
    const depth = hit.piece === props.view?.boundary ? 2 * pixel.value : 0;
    const position = hit.point.map((value, axis) => roundTo(value + depth * hit.inward[axis], pixel.value));
    return () => emit('place', position.slice(0, dimension.value));
  },
});

const unsupported = ref(false);
let scene: Scene | undefined;

onMounted(() => {
  try {
    scene = new Scene(container.value!);
  } catch {
    unsupported.value = true;
    return;
  }
  draw(scene, props);
  watchEffect(() => {
    scene!.setBounds(props.bounds);
    if (hasArea.value) scene!.setCamera(camera.value, size.value);
  });
});

defineExpose({
  /** Draws at once, for a picture that is taken before the browser paints. */
  drawNow(pixelRatio: number): void {
    if (!scene) throw new Error('The viewer needs WebGL 2.');
    scene.draw(pixelRatio);
  },
  redraw: (): void => scene?.redraw(),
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
  <div v-else class="frame grow" v-on="clicks">
    <div
      class="scene"
      :class="{ pointing: hovered }"
      role="img"
      aria-label="The field on its domain"
      tabindex="0"
      v-on="controls"
      @contextmenu.prevent
    >
      <div ref="container" class="surface" />
      <template v-if="hasArea">
        <SceneAxes :bounds="bounds" :camera="camera" :size="size" />
        <ProbeMarks :placed="probes" :of-case="view?.probes ?? []" :camera="camera" :size="size" />
      </template>
    </div>
    <SliceHandle
      v-if="hasArea && view?.plane && slicePosition !== undefined"
      v-model="slicePosition"
      :axis="view.plane.axis"
      :bounds="extent"
      :camera="camera"
      :size="size"
    />
    <ValueReadout
      v-if="hovered && pointer && request && view"
      :title="title"
      :hit="hovered"
      :request="request"
      :linear="view.linear"
      :dimension="dimension"
      :pixel="pixel"
      :range="range"
      :pointer="pointer"
      :size="size"
    />
  </div>
</template>

<style scoped>
.frame {
  position: relative;
  overflow: hidden;
}
.scene,
.surface {
  position: absolute;
  inset: 0;
}
.scene {
  cursor: grab;
  touch-action: none;
  user-select: none;
}
.scene.pointing {
  cursor: crosshair;
}
.scene:active:not(.pointing) {
  cursor: grabbing;
}
.scene:focus-visible::after {
  content: '';
  position: absolute;
  inset: 0;
  outline: inherit;
  outline-offset: -2px;
  pointer-events: none;
}
.surface :deep(canvas) {
  display: block;
  height: 100%;
}
</style>
