<script setup lang="ts">
import { X } from '@lucide/vue';
import {
  DialogClose,
  DialogContent,
  DialogDescription,
  DialogOverlay,
  DialogPortal,
  DialogRoot,
  DialogTitle,
} from 'reka-ui';
import UiButton from './UiButton.vue';

/** Open for as long as it is mounted. A `persistent` one cannot be dismissed. */
const { width = 440, persistent } = defineProps<{
  title: string;
  description?: string;
  width?: number;
  persistent?: boolean;
}>();
const emit = defineEmits<{ close: [] }>();

function focusPreferred(event: Event): void {
  const preferred = (event.target as HTMLElement).querySelector<HTMLElement>('[data-autofocus]');
  if (!preferred) return;
  event.preventDefault();
  preferred.focus();
  if (preferred instanceof HTMLInputElement) preferred.select();
}
</script>

<template>
  <DialogRoot open @update:open="persistent || emit('close')">
    <DialogPortal>
      <DialogOverlay class="ui-backdrop" />
      <DialogContent
        class="ui-dialog"
        :style="{ width: `${width}px` }"
        v-bind="description ? {} : { 'aria-describedby': undefined }"
        @open-auto-focus="focusPreferred"
      >
        <header>
          <DialogTitle>{{ title }}</DialogTitle>
          <DialogDescription v-if="description" class="muted">{{ description }}</DialogDescription>
        </header>
        <div v-if="$slots.default" class="body"><slot /></div>
        <footer v-if="$slots.actions"><slot name="actions" /></footer>
        <DialogClose v-if="!persistent" as-child>
          <UiButton variant="ghost" class="square close" :icon="X" aria-label="Close" />
        </DialogClose>
      </DialogContent>
    </DialogPortal>
  </DialogRoot>
</template>

<style>
.ui-backdrop {
  position: fixed;
  z-index: 20;
  inset: 0;
  background: var(--backdrop);
}

.ui-dialog {
  position: fixed;
  z-index: 20;
  inset: 0;
  display: flex;
  flex-direction: column;
  gap: 16px;
  max-width: calc(100vw - 48px);
  height: fit-content;
  max-height: calc(100vh - 48px);
  margin: auto;
  padding: 20px;
  border: 1px solid var(--border);
  border-radius: var(--radius-large);
  outline: none;
  background: var(--panel);
  box-shadow: var(--shadow);

  > header {
    display: grid;
    gap: 6px;
    overflow-wrap: anywhere;
  }
  > header h2 {
    padding-right: 28px;
    font-size: var(--text-large);
  }
  > .body {
    display: grid;
    gap: 12px;
    grid-template-columns: minmax(0, 1fr);
    margin: -4px;
    padding: 4px;
    overflow: auto;
  }
  > footer {
    display: flex;
    justify-content: flex-end;
    gap: 8px;
  }
  > .close {
    position: absolute;
    top: 16px;
    right: 14px;
  }
}
</style>
