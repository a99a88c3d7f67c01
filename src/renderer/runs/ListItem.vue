<script setup lang="ts">
import { CircleStop } from '@lucide/vue';
import UiIconButton from '../ui/UiIconButton.vue';
import UiProgress from '../ui/UiProgress.vue';
import type { STATUSES } from './status.ts';

/** A line of the list of runs. The slot is its control at the right. */
defineProps<{
  name: string;
  number?: string;
  caption: string;
  look: Pick<(typeof STATUSES)['done'], 'icon' | 'colour'>;
  /** While it is being computed. */
  progress?: number;
  /** The name of the button that cancels it, while it can be cancelled. */
  cancelLabel?: string;
  selected: boolean;
  /** One line of the list takes the focus from the Tab key. */
  tabStop: boolean;
}>();
defineEmits<{ open: [event: MouseEvent]; cancel: [] }>();
</script>

<template>
  <li :class="{ live: cancelLabel }">
    <button
      class="row"
      :aria-current="selected"
      :tabindex="tabStop ? 0 : -1"
      :title="name"
      @click="$emit('open', $event)"
    >
      <component :is="look.icon" :class="{ spin: progress !== undefined }" :style="{ color: look.colour }" />
      <span class="grow lines">
        <span class="name">
          <span class="truncate">{{ name }}</span>
          <span v-if="number" class="small muted numeric">{{ number }}</span>
        </span>
        <span class="small muted numeric truncate">{{ caption }}</span>
        <UiProgress v-if="progress !== undefined" label="Progress" :fraction="progress" />
      </span>
    </button>
    <span class="controls">
      <UiIconButton
        v-if="cancelLabel"
        :icon="CircleStop"
        :label="cancelLabel"
        :tabindex="tabStop ? 0 : -1"
        @click="$emit('cancel')"
      />
      <slot />
    </span>
  </li>
</template>

<style scoped>
li {
  position: absolute;
  right: 0;
  left: 0;
}
.row {
  align-items: start;
  height: 100%;
  padding: 4px 30px 0 8px;
}
.row > .lucide {
  margin-top: 2px;
}
.live .row {
  padding-right: 52px;
}
.lines {
  display: grid;
}
.name {
  display: flex;
  align-items: baseline;
  gap: 6px;
  min-width: 0;
  font-weight: 500;
}
.ui-progress {
  height: 3px;
}
.controls {
  position: absolute;
  top: 50%;
  right: 8px;
  display: flex;
  align-items: center;
  translate: 0 -50%;
}
</style>
