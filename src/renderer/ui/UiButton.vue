<script setup lang="ts">
import type { Component } from 'vue';

const { variant = 'plain' } = defineProps<{
  variant?: 'plain' | 'primary' | 'danger' | 'ghost';
  icon?: Component;
}>();
</script>

<template>
  <button type="button" class="ui-button" :class="variant">
    <component :is="icon" v-if="icon" />
    <slot />
  </button>
</template>

<style>
.ui-button {
  display: inline-flex;
  flex: none;
  align-items: center;
  justify-content: center;
  gap: 6px;
  height: var(--control-height);
  padding: 0 12px;
  border: 1px solid transparent;
  border-radius: var(--radius);
  font-weight: 500;
  white-space: nowrap;

  &.plain {
    border-color: var(--border-strong);
    background-color: var(--raised);
  }
  &.primary {
    background-color: var(--accent-fill);
    color: var(--on-accent);
  }
  &.danger {
    background-color: var(--danger-fill);
    color: var(--on-accent);
  }
  &.ghost {
    padding: 0 8px;
  }
  &:hover:enabled,
  &[aria-expanded='true'] {
    background-image: linear-gradient(var(--hover), var(--hover));
  }
  &:focus-visible {
    outline-offset: 1px;
  }
  &:disabled {
    opacity: 0.4;
  }

  &.square {
    width: var(--control-height);
    padding: 0;
  }
  &.square.ghost {
    color: var(--text-muted);
  }
  &.square.ghost[aria-pressed='true'] {
    background-color: var(--accent-soft);
    color: var(--accent);
  }
}
</style>
