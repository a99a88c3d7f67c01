<script setup lang="ts">
import { LoaderCircle, PenTool } from '@lucide/vue';
import { computed, onDeactivated, onUnmounted, ref, shallowRef, useTemplateRef, watch } from 'vue';
import { setValue, valueAt } from '../../../model/case/edit.ts';
import { describeDiagnostic } from '../../../model/errors.ts';
import { formatCount } from '../../ui/format.ts';
import UiButton from '../../ui/UiButton.vue';
import UiEmptyState from '../../ui/UiEmptyState.vue';
import UiNotice from '../../ui/UiNotice.vue';
import type { Camera } from '../../viewer/camera.ts';
import MotionTimeline from '../motion/MotionTimeline.vue';
import { usePlayheadStore } from '../motion/playhead.ts';
import { moves } from '../motion/traces.ts';
import { tryReading } from '../reading.ts';
import { useDrawing } from './drawing.ts';
import { hintFor } from './hint.ts';
import { type FormulaInTheWay, tidy } from './numbers.ts';
import { Previewer } from './preview.ts';
import StageCanvas from './StageCanvas.vue';
import StageTools from './StageTools.vue';
import { useGeometryStore } from './store.ts';

const geometry = useGeometryStore();
const playhead = usePlayheadStore();
const drawing = useDrawing();
const { tool } = drawing;
const canvas = useTemplateRef('canvas');
const showsPaths = ref(true);
const showsArrows = ref(true);
const camera = shallowRef<Camera | null>(null);
watch([() => geometry.key, () => JSON.stringify(geometry.source?.bounds)], () => (camera.value = null));
onDeactivated(playhead.pause);
onUnmounted(playhead.pause);

const previewer = computed(() => {
  const { source } = geometry;
  return tryReading(() => source && new Previewer(source.request, source.geometryOrder, source.fileMesh));
});
const preview = computed(() =>
  tryReading(() => geometry.design && previewer.value.result?.cut(geometry.design, playhead.time)),
);
const fault = computed(() => [...geometry.faults, ...previewer.value.faults, ...preview.value.faults].at(0));

const hint = computed(() => {
  const { design, hasLevelSet, labels } = geometry;
  if (!design || playhead.playing || geometry.isReading) return undefined;
  const isEmpty =
    preview.value.result?.boundary.cellToPoints.length === 0 &&
    (hasLevelSet || geometry.hasSnapshots || labels.length > 0);
  if (isEmpty && !tool.value) return 'At this time, no part of the mesh lies in the domain.';
  if (valueAt(geometry.data, ['geometry', 'advect']) === true && playhead.time > design.time.start)
    return 'The velocity has carried the domain here.';
  return hintFor(design, playhead.time, drawing, hasLevelSet, playhead.target());
});
const meshNote = computed(() => {
  const { mesh, fullCount = 0 } = previewer.value.result ?? {};
  if (!mesh || mesh.cellCount === fullCount) return formatCount(fullCount, 'cell');
  return `Coarsened from ${formatCount(fullCount, 'cell')}`;
});

/** Told only of a velocity that was there before the motion, since one given later is surely meant. */
const isVelocityInDoubt = ref(false);
const hasVelocity = computed(() => valueAt(geometry.data, ['velocity']) !== undefined);
watch([() => geometry.key, () => !!geometry.design?.shapes.some(moves)], ([key, isMoving], [oldKey]) => {
  isVelocityInDoubt.value = key === oldKey && isMoving && hasVelocity.value;
});

function useNumber({ path, value }: FormulaInTheWay): void {
  geometry.apply((text) => setValue(text, path, tidy(value)));
}

function playOnSpace(event: KeyboardEvent): void {
  if ((event.target as Element).closest('button')) return;
  event.preventDefault();
  playhead.togglePlaying();
}
</script>

<template>
  <section class="pane" aria-label="Design" @keydown.space="playOnSpace">
    <template v-if="geometry.design && geometry.source && previewer.result">
      <StageTools
        v-model:tool="tool"
        v-model:shows-paths="showsPaths"
        v-model:shows-arrows="showsArrows"
        @fit="camera = null"
        @added="canvas?.focus()"
      />
      <div class="grow room">
        <StageCanvas
          ref="canvas"
          v-model:camera="camera"
          :design="geometry.design"
          :source="geometry.source"
          :previewer="previewer.result"
          :preview="preview.result"
          v-bind="{ drawing, showsPaths, showsArrows }"
        />
        <div class="notices" role="status">
          <UiNotice v-if="fault" tone="error">{{ describeDiagnostic(fault) }}</UiNotice>
          <UiNotice v-else-if="geometry.obstacle" tone="warning">
            {{ geometry.obstacle.message }}
            <UiButton @click="useNumber(geometry.obstacle)">Replace it by its value</UiButton>
          </UiNotice>
          <UiNotice v-else-if="isVelocityInDoubt && hasVelocity" tone="warning">
            The typed velocity ignores this motion.
            <UiButton @click="geometry.apply((text) => setValue(text, ['velocity'], undefined))"
              >Follow the shapes</UiButton
            >
            <UiButton @click="isVelocityInDoubt = false">Keep it</UiButton>
          </UiNotice>
          <p v-else-if="hint" class="hint">{{ hint }}</p>
        </div>
        <p class="note small muted numeric">{{ meshNote }}</p>
      </div>
      <MotionTimeline />
    </template>
    <UiEmptyState
      v-else-if="!geometry.key"
      :icon="PenTool"
      title="Nothing to design"
      text="Add a case, and draw its domain here."
    />
    <UiEmptyState
      v-else-if="geometry.isReading"
      :icon="LoaderCircle"
      tone="busy"
      title="Reading the input files"
    />
    <UiEmptyState
      v-else
      :icon="PenTool"
      :tone="fault && 'error'"
      title="The domain cannot be shown"
      :text="fault ? describeDiagnostic(fault) : 'The mesh file has not been read. Attach it to the case.'"
    />
  </section>
</template>

<style scoped>
.room {
  position: relative;
  background: var(--canvas);
}
/* Leaves the hint clear of a tall mesh. */
.room > .sheet {
  top: 14px;
}
.notices {
  position: absolute;
  inset: 8px 12px auto;
  display: flex;
  justify-content: center;
  pointer-events: none;
}
.notices > * {
  width: auto;
  max-width: 560px;
  border: 1px solid var(--border);
}
.notices > .ui-notice {
  align-items: center;
  background: var(--raised);
  box-shadow: var(--shadow);
  white-space: normal;
  pointer-events: auto;
}
.notices .ui-button {
  height: 24px;
  margin-left: 6px;
  padding: 0 8px;
}
.hint {
  padding: 3px 12px;
  border-radius: 14px;
  background: var(--raised);
  font-size: 12px;
  text-align: center;
}
.note {
  position: absolute;
  right: 6px;
  bottom: 2px;
  padding: 0 4px;
  border-radius: 4px;
  background: var(--canvas);
  pointer-events: none;
}
</style>
