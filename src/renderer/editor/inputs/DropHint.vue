<script setup lang="ts">
import { onUnmounted, ref } from 'vue';

/** Milliseconds. A drag repeats its event while it lasts, and may end without one. */
const LINGER = 500;

const isShown = ref(false);
const listening = new AbortController();
const options = { capture: true, signal: listening.signal };
let timer: ReturnType<typeof setTimeout> | undefined;

function hide(): void {
  isShown.value = false;
}

function show({ dataTransfer }: DragEvent): void {
  isShown.value = !!dataTransfer?.types.includes('Files');
  clearTimeout(timer);
  timer = setTimeout(hide, LINGER);
}

addEventListener('dragover', show, options);
addEventListener('drop', hide, options);
onUnmounted(() => listening.abort());
</script>

<template>
  <div v-if="isShown" class="drop-hint">
    <p>Drop images, an STL surface, a mesh, a motion table or a case</p>
  </div>
</template>

<style scoped>
.drop-hint {
  position: fixed;
  inset: 6px;
  z-index: 100;
  display: grid;
  place-items: center;
  border: 2px dashed var(--accent);
  border-radius: var(--radius-large);
  background: var(--accent-soft);
  pointer-events: none;
}
p {
  padding: 10px 18px;
  border-radius: var(--radius-large);
  background: var(--raised);
  box-shadow: var(--shadow);
  font-weight: 500;
}
</style>
