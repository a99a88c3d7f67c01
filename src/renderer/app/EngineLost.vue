<script setup lang="ts">
import { Download, RefreshCw } from '@lucide/vue';
import { computed } from 'vue';
import { downloadCase } from '../editor/caseFiles.ts';
import { useCaseStore } from '../editor/store.ts';
import type { Disconnection } from '../host/index.ts';
import UiButton from '../ui/UiButton.vue';
import UiDialog from '../ui/UiDialog.vue';
import UiNotice from '../ui/UiNotice.vue';

const { reason } = defineProps<{ reason: Disconnection }>();
const unsaved = computed(() => useCaseStore().documents.filter(({ isSaved }) => !isSaved.value));

function reload(): void {
  location.reload();
}
</script>

<template>
  <UiDialog title="The engine has stopped" :description="reason.message" persistent>
    <p v-if="unsaved.length === 0">Your cases, and every step that was stored, are in the project.</p>
    <UiNotice v-else tone="warning">
      Your last edits are not in the project yet.
      {{
        reason.recoverable
          ? 'They are saved when you reconnect.'
          : 'Download them before you close this page.'
      }}
    </UiNotice>
    <template v-if="reason.recoverable || unsaved.length > 0" #actions>
      <UiButton v-if="unsaved.length > 0" :icon="Download" @click="unsaved.forEach(downloadCase)"
        >Download edits</UiButton
      >
      <UiButton v-if="reason.recoverable" variant="primary" :icon="RefreshCw" data-autofocus @click="reload"
        >Reconnect</UiButton
      >
    </template>
  </UiDialog>
</template>
