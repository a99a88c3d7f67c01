<script setup lang="ts">
import { useTemplateRef, watchPostEffect } from 'vue';
import type { Size } from '../../ui/elementSize.ts';

/** Paints anew whenever something that `paint` reads has changed. */
const { size, paint } = defineProps<{ size: Size; paint: (context: CanvasRenderingContext2D) => void }>();
const canvas = useTemplateRef('canvas');

watchPostEffect(() => {
  const context = canvas.value?.getContext('2d');
  if (!context) return;
  context.canvas.width = Math.round(size.width * devicePixelRatio);
  context.canvas.height = Math.round(size.height * devicePixelRatio);
  context.scale(devicePixelRatio, devicePixelRatio);
  paint(context);
});
</script>

<template>
  <canvas ref="canvas" />
</template>

<style scoped>
canvas {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
}
</style>
