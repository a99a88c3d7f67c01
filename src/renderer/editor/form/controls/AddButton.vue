<script setup lang="ts">
import { Plus } from '@lucide/vue';
import UiButton from '../../../ui/UiButton.vue';
</script>

<template>
  <UiButton variant="ghost" class="add-button" :icon="Plus" data-add><slot /></UiButton>
</template>

<style>
.ui-button.ghost.add-button {
  justify-self: start;
  gap: 4px;
  margin-left: -6px;
  padding: 0 8px 0 4px;
  color: var(--accent);
}
</style>
