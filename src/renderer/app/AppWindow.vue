<script setup lang="ts">
import { LoaderCircle, Unplug } from '@lucide/vue';
import { TooltipProvider } from 'reka-ui';
import { onMounted, ref } from 'vue';
import DropHint from '../editor/inputs/DropHint.vue';
import { useProjectStore } from '../project/store.ts';
import { openDialogs } from '../ui/dialogs.ts';
import UiEmptyState from '../ui/UiEmptyState.vue';
import UiToasts from '../ui/UiToasts.vue';
import { runNativeMenu, runShortcut } from './commands.ts';
import { connect, disconnection, host, messageOf } from './connection.ts';
import EngineLost from './EngineLost.vue';
import { allowFileDrop, dropFiles } from './fileDrop.ts';
import ProjectWindow from './ProjectWindow.vue';

const ready = ref(false);
const failure = ref<string>();

onMounted(async () => {
  try {
    await connect();
    await useProjectStore().start();
  } catch (error) {
    failure.value = messageOf(error);
    return;
  }
  host().onMenu(runNativeMenu);
  addEventListener('keydown', runShortcut);
  addEventListener('dragover', allowFileDrop);
  addEventListener('drop', dropFiles, { capture: true });
  ready.value = true;
});
</script>

<template>
  <TooltipProvider :delay-duration="400" ignore-non-keyboard-focus disable-hoverable-content>
    <ProjectWindow v-if="ready" />
    <div v-else class="pane">
      <UiEmptyState
        v-if="failure"
        :icon="Unplug"
        tone="error"
        title="Stillmesh could not start"
        :text="failure"
      />
      <UiEmptyState v-else :icon="LoaderCircle" tone="busy" title="Opening the project" />
    </div>
    <component
      :is="dialog.component"
      v-for="dialog in openDialogs"
      :key="dialog.id"
      v-bind="dialog.props"
      @close="dialog.close"
    />
    <EngineLost v-if="disconnection" :reason="disconnection" />
    <DropHint />
    <UiToasts />
  </TooltipProvider>
</template>
