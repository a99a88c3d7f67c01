<script setup lang="ts">
import UiButton from './UiButton.vue';
import UiDialog from './UiDialog.vue';

defineProps<{ title: string; description: string; action: string }>();
const emit = defineEmits<{ close: [confirmed?: true] }>();
</script>

<template>
  <UiDialog :title="title" :description="description" @close="emit('close')">
    <template #actions>
      <UiButton data-autofocus @click="emit('close')">Cancel</UiButton>
      <UiButton variant="danger" @click="emit('close', true)">{{ action }}</UiButton>
    </template>
  </UiDialog>
</template>
