<script setup lang="ts">
import type { Component } from 'vue';

defineProps<{ icon: Component; title: string; text?: string; tone?: 'busy' | 'error' }>();
</script>

<template>
  <div class="ui-empty" :class="tone">
    <span class="badge"><component :is="icon" :class="{ spin: tone === 'busy' }" /></span>
    <h3>{{ title }}</h3>
    <p v-if="text" class="muted">{{ text }}</p>
    <div v-if="$slots.default" class="actions"><slot /></div>
  </div>
</template>

<style>
.ui-empty {
  display: flex;
  flex: 1;
  flex-direction: column;
  align-items: center;
  justify-content: safe center;
  gap: 4px;
  min-height: 0;
  padding: 16px 24px;
  overflow: auto;
  text-align: center;

  > .badge {
    display: flex;
    margin-bottom: 6px;
    padding: 10px;
    border-radius: var(--radius-large);
    background: var(--hover);
    color: var(--text-muted);
  }
  > .badge > .lucide {
    width: 20px;
    height: 20px;
  }
  &.error > .badge {
    background: var(--danger-soft);
    color: var(--danger);
  }
  > p {
    max-width: 380px;
    overflow-wrap: anywhere;
    white-space: pre-line;
    text-wrap: balance;
  }
  > .actions {
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    gap: 8px;
    margin-top: 10px;
  }
}
</style>
