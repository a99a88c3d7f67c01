<script setup lang="ts">
import { useTemplateRef, watchPostEffect } from 'vue';
import { formatNumber } from '../../ui/format.ts';
import type { RawFrame } from './film.ts';

const { frames } = defineProps<{ frames: RawFrame[]; times?: number[] }>();
const shown = defineModel<number>({ required: true });
const list = useTemplateRef('list');

// Unlike scrollIntoView, this leaves the form where it is.
watchPostEffect(() => {
  const row = list.value?.children[shown.value] as HTMLElement | undefined;
  if (!list.value || !row) return;
  const lowest = row.offsetTop + row.offsetHeight + 3 - list.value.clientHeight;
  list.value.scrollTop = Math.min(row.offsetTop - 3, Math.max(list.value.scrollTop, lowest));
});

function step(event: KeyboardEvent): void {
  const last = frames.length - 1;
  const next = { ArrowUp: shown.value - 1, ArrowDown: shown.value + 1, Home: 0, End: last }[event.key];
  if (next === undefined) return;
  event.preventDefault();
  shown.value = Math.max(0, Math.min(last, next));
}
</script>

<template>
  <ol
    ref="list"
    role="listbox"
    aria-label="Frames"
    tabindex="0"
    :aria-activedescendant="`frame-${shown}`"
    @keydown="step"
  >
    <li
      v-for="({ file, frame }, index) in frames"
      :id="`frame-${index}`"
      :key="index"
      role="option"
      :aria-selected="index === shown"
      @click="shown = index"
    >
      <span class="position muted numeric">{{ index + 1 }}</span>
      <span class="grow truncate">{{ frame ? `${file}, frame ${frame}` : file }}</span>
      <span v-if="times?.length === frames.length" class="muted numeric"
        >t = {{ formatNumber(times[index], 6) }}</span
      >
    </li>
  </ol>
</template>

<style scoped>
ol {
  position: relative;
  max-height: 68px;
  margin: 2px 0;
  padding: 3px;
  overflow: auto;
  border: 1px solid var(--border);
  border-radius: var(--radius);
}
li {
  display: flex;
  gap: 8px;
  padding: 0 6px;
  border-radius: 4px;
  line-height: 20px;
  cursor: default;
}
li:hover {
  background: var(--hover);
}
li[aria-selected='true'] {
  background: var(--accent-soft);
}
.position {
  min-width: 2ch;
  text-align: right;
}
</style>
