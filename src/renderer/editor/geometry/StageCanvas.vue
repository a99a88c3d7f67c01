<script setup lang="ts">
import { computed, shallowRef, useTemplateRef } from 'vue';
import type { Design } from '../../../model/case/design.ts';
import { useElementSize } from '../../ui/elementSize.ts';
import { type Camera, fitCamera } from '../../viewer/camera.ts';
import { cameraControls } from '../../viewer/cameraControls.ts';
import SceneAxes from '../../viewer/SceneAxes.vue';
import MotionTraces from '../motion/MotionTraces.vue';
import { usePlayheadStore } from '../motion/playhead.ts';
import type { Drawing } from './drawing.ts';
import { keyGesture } from './gestures.ts';
import type { MeshSource } from './meshSource.ts';
import PaintedLayer from './PaintedLayer.vue';
import { paintDomain, paintMesh } from './painting.ts';
import type { Point } from './points.ts';
import type { Preview, Previewer } from './preview.ts';
import { pathOf, Projection } from './projection.ts';
import ShapeOverlay from './ShapeOverlay.vue';
import { useGeometryStore } from './store.ts';

const { source, previewer, preview, drawing } = defineProps<{
  design: Design;
  source: MeshSource;
  previewer: Previewer;
  preview?: Preview;
  drawing: Drawing;
  showsPaths: boolean;
  showsArrows: boolean;
}>();
/** Null fits the mesh's box. */
const chosenCamera = defineModel<Camera | null>('camera', { required: true });
const geometry = useGeometryStore();
const playhead = usePlayheadStore();

const container = useTemplateRef('container');
const size = useElementSize(container);
const camera = computed(() => chosenCamera.value ?? fitCamera(source.bounds, size.value));
const projection = computed(() => new Projection(camera.value, size.value, source.bounds.min.length));
const controls = cameraControls(
  () => ({ camera: camera.value, size: size.value, bounds: source.bounds }),
  (moved) => (chosenCamera.value = moved),
);
const { tool, corners } = drawing;
const pointer = shallowRef<Point>();
const cornersOnScreen = computed(() => corners.value.map((corner) => projection.value.toScreen(corner)));

const paintBackground = (context: CanvasRenderingContext2D): void =>
  paintMesh(context, previewer.mesh, source.bounds, projection.value);
const paintForeground = (context: CanvasRenderingContext2D): void =>
  preview && paintDomain(context, preview, projection.value);

function positionOf({ clientX, clientY }: PointerEvent): Point {
  const { left, top } = container.value!.getBoundingClientRect();
  return [clientX - left, clientY - top];
}

function press(event: PointerEvent): void {
  if (tool.value && event.button === 0 && geometry.faults.length === 0)
    return drawing.press(event, positionOf(event), projection.value);
  // In 3D the view is turned to reach the selected shape's grips.
  if (event.button === 0 && geometry.dimension === 2) geometry.selected = undefined;
  controls.pointerdown(event);
}

function hover(event: PointerEvent): void {
  pointer.value = tool.value === 'polygon' ? positionOf(event) : undefined;
  controls.pointermove(event);
}

function actionOf(event: KeyboardEvent): (() => unknown) | undefined {
  const { key, shiftKey } = event;
  const { selected, labels } = geometry;
  const erases = key === 'Delete' || key === 'Backspace';
  if (key === 'Escape') return () => ([tool.value, geometry.selected] = [undefined, undefined]);
  if (corners.value.length > 0 && erases) return () => (corners.value = corners.value.slice(0, -1));
  if (corners.value.length > 0 && key === 'Enter') return drawing.closePolygon;
  if (key === 'Enter' && tool.value) return () => geometry.addUsualShape(tool.value!);
  if (key === 'Enter' && labels.length > 0)
    return () =>
      (geometry.selected =
        ((selected ?? -1) + (shiftKey ? labels.length - 1 : 1) + labels.length) % labels.length);
  if (erases && selected !== undefined) return () => geometry.remove(selected);
  const gesture = keyGesture(event, projection.value);
  if (!gesture || !playhead.target()) return undefined;
  return () => {
    playhead.pause();
    geometry.apply(() => gesture(playhead.target()!));
  };
}

function type(event: KeyboardEvent): void {
  const action = event.ctrlKey || event.metaKey ? undefined : actionOf(event);
  if (!action) return controls.keydown(event);
  event.preventDefault();
  action();
}

defineExpose({ focus: () => container.value?.focus() });
</script>

<template>
  <div
    ref="container"
    class="sheet"
    :class="{ draws: tool, stale: geometry.faults.length > 0 }"
    role="application"
    aria-label="Drawing"
    aria-description="Enter selects the next shape. The arrow keys move it, R turns it, S scales it, and Delete removes it."
    tabindex="0"
    @pointerdown="press"
    @pointermove="hover"
    @wheel="controls.wheel"
    @keydown="type"
    @contextmenu.prevent
  >
    <template v-if="size.width >= 1 && size.height >= 1">
      <PaintedLayer :size="size" :paint="paintBackground" />
      <PaintedLayer class="domain" :size="size" :paint="paintForeground" />
      <SceneAxes :bounds="source.bounds" :camera="camera" :size="size" />
      <svg class="overlay" aria-hidden="true">
        <MotionTraces v-bind="{ design, source, projection, showsPaths, showsArrows }" />
        <ShapeOverlay :design="design" :projection="projection" />
        <g v-if="corners.length > 0" class="sketch" :class="{ crossed: drawing.crossesItself.value }">
          <path :d="pathOf([...cornersOnScreen, ...(pointer ? [pointer] : [])], false)" />
          <circle v-for="([x, y], i) in cornersOnScreen" :key="i" :cx="x" :cy="y" :r="i === 0 ? 5.5 : 3" />
        </g>
      </svg>
    </template>
  </div>
</template>

<style scoped>
.sheet {
  position: absolute;
  inset: 0;
  overflow: hidden;
  outline: none;
  background: var(--canvas);
  cursor: grab;
  touch-action: none;
  user-select: none;
}
.sheet:focus-visible::after {
  content: '';
  position: absolute;
  inset: 0;
  border: 2px solid var(--accent);
  pointer-events: none;
}
.overlay {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
}
.draws {
  cursor: crosshair;
}
.draws .overlay,
.stale .overlay {
  pointer-events: none;
}
.stale .overlay,
.stale .domain {
  opacity: 0.4;
}
.sketch {
  color: var(--accent);
  fill: var(--panel);
  stroke: currentColor;
  stroke-width: 1.5;
}
.sketch.crossed {
  color: var(--danger);
}
.sketch path {
  fill: currentColor;
  fill-opacity: 0.12;
}
</style>
