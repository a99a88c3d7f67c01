<script setup lang="ts">
import { ref } from 'vue';
import UiButton from './UiButton.vue';
import UiDialog from './UiDialog.vue';
import UiTextField from './UiTextField.vue';

const { initial } = defineProps<{ title: string; label: string; action: string; initial: string }>();
const emit = defineEmits<{ close: [text?: string] }>();
const text = ref(initial);

function submit(): void {
  if (text.value.trim()) emit('close', text.value.trim());
}
</script>

<template>
  <UiDialog :title="title" @close="emit('close')">
    <UiTextField
      v-model="text"
      :label="label"
      maxlength="200"
      data-autofocus
      @keydown.enter.prevent="submit"
    />
    <template #actions>
      <UiButton @click="emit('close')">Cancel</UiButton>
      <UiButton variant="primary" :disabled="!text.trim()" @click="submit">{{ action }}</UiButton>
    </template>
  </UiDialog>
</template>
