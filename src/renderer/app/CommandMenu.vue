<script setup lang="ts">
import UiMenu from '../ui/UiMenu.vue';
import { menuItem, type CommandId } from './commands.ts';

defineProps<{ label: string; groups: CommandId[][] }>();
</script>

<template>
  <UiMenu :label="label" :groups="groups.map((group) => group.map(menuItem))">
    <template v-if="$slots.default" #default><slot /></template>
  </UiMenu>
</template>
