<script setup lang="ts">
import { CircleAlert, CircleCheck, LoaderCircle, X } from '@lucide/vue';
import { ToastClose, ToastDescription, ToastProvider, ToastRoot, ToastTitle, ToastViewport } from 'reka-ui';
import { dismissToast, toasts } from './toasts.ts';
import UiButton from './UiButton.vue';
import UiProgress from './UiProgress.vue';

const ICONS = { success: CircleCheck, error: CircleAlert, busy: LoaderCircle };
</script>

<template>
  <ToastProvider disable-swipe>
    <ToastRoot
      v-for="toast in toasts"
      :key="toast.id"
      class="ui-toast"
      :class="toast.tone"
      :duration="toast.tone === 'success' ? 6000 : Infinity"
      @update:open="dismissToast(toast)"
    >
      <component :is="ICONS[toast.tone]" :class="{ spin: toast.tone === 'busy' }" />
      <div class="grow">
        <ToastTitle class="title">{{ toast.title }}</ToastTitle>
        <ToastDescription v-if="toast.text" class="muted">{{ toast.text }}</ToastDescription>
        <UiProgress v-if="toast.fraction !== undefined" :label="toast.title" :fraction="toast.fraction" />
      </div>
      <ToastClose v-if="toast.tone !== 'busy'" as-child>
        <UiButton variant="ghost" class="square" :icon="X" aria-label="Dismiss" />
      </ToastClose>
    </ToastRoot>
    <ToastViewport class="ui-toasts" />
  </ToastProvider>
</template>

<style>
.ui-toasts {
  position: fixed;
  z-index: 40;
  right: 16px;
  bottom: 16px;
  display: grid;
  gap: 8px;
  width: 360px;
  margin: 0;
  padding: 0;
  outline: none;
}

.ui-toast {
  display: flex;
  gap: 10px;
  max-height: 40vh;
  padding: 12px;
  overflow: auto;
  border: 1px solid var(--border);
  border-radius: var(--radius-large);
  background: var(--raised);
  box-shadow: var(--shadow);
  overflow-wrap: anywhere;
  white-space: pre-line;

  > .lucide {
    margin-top: 2px;
    color: var(--accent);
  }
  &.success > .lucide {
    color: var(--success);
  }
  &.error > .lucide {
    color: var(--danger);
  }
  .title {
    font-weight: 600;
  }
  .ui-progress {
    margin-top: 8px;
  }
  > .ui-button {
    margin: -4px -4px 0 0;
  }
}
</style>
