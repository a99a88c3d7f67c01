<script setup lang="ts">
import { SplitterGroup, SplitterPanel } from 'reka-ui';
import { storage } from '../app/storage.ts';
import ChartsPane from '../charts/ChartsPane.vue';
import UiSplitHandle from '../ui/UiSplitHandle.vue';
import ViewerPane from '../viewer/ViewerPane.vue';
import type { LoadedRun } from './loadedRun.ts';

/** The selected run, and any that it is compared with. Undefined stands for one that is being read. */
defineProps<{ runs: (LoadedRun | undefined)[] }>();
</script>

<template>
  <SplitterGroup direction="vertical" auto-save-id="results" :storage="storage" :keyboard-resize-by="3">
    <SplitterPanel :default-size="68" :min-size="35"><ViewerPane :other="runs[1]" /></SplitterPanel>
    <UiSplitHandle label="Resize the charts" />
    <SplitterPanel :default-size="32" :min-size="20" collapsible><ChartsPane :runs="runs" /></SplitterPanel>
  </SplitterGroup>
</template>
