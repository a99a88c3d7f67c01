<script setup lang="ts">
import { computed } from 'vue';
import UiButton from '../ui/UiButton.vue';
import UiIconButton from '../ui/UiIconButton.vue';
import { menuItem, type CommandId } from './commands.ts';

/** An icon with a tooltip or, given a `variant`, a button with text. */
const { command } = defineProps<{ command: CommandId; variant?: 'plain' | 'primary' }>();
const item = computed(() => menuItem(command));
</script>

<template>
  <UiButton
    v-if="variant"
    :variant="variant"
    :icon="item.icon"
    :disabled="item.disabled"
    :title="item.shortcut"
    @click="item.select"
  >
    <slot>{{ item.label }}</slot>
  </UiButton>
  <UiIconButton
    v-else
    :icon="item.icon"
    :label="item.label"
    :shortcut="item.shortcut"
    :disabled="item.disabled"
    @click="item.select"
  />
</template>
