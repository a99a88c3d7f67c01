<script setup lang="ts">
import type { Example } from '../../model/protocol.ts';
import UiDialog from '../ui/UiDialog.vue';
import ExampleList from './ExampleList.vue';

const emit = defineEmits<{ close: [example?: Example] }>();
</script>

<template>
  <UiDialog
    title="Start from an example"
    description="The project gets its own copy, which you can change freely."
    :width="940"
    @close="emit('close')"
  >
    <ExampleList @choose="emit('close', $event)" />
  </UiDialog>
</template>
