<script setup lang="ts">
import { SplitterGroup, SplitterPanel, TabsContent } from 'reka-ui';
import ChartsPane from '../charts/ChartsPane.vue';
import GeometryStage from '../editor/geometry/GeometryStage.vue';
import UiSplitHandle from '../ui/UiSplitHandle.vue';
import ViewerPane from '../viewer/ViewerPane.vue';
import { storage } from './storage.ts';
</script>

<template>
  <TabsContent value="design" tabindex="-1" class="middle-view"><GeometryStage /></TabsContent>
  <TabsContent value="results" tabindex="-1" class="middle-view">
    <SplitterGroup direction="vertical" auto-save-id="results" :storage="storage" :keyboard-resize-by="3">
      <SplitterPanel :default-size="68" :min-size="35"><ViewerPane /></SplitterPanel>
      <UiSplitHandle label="Resize the charts" />
      <SplitterPanel :default-size="32" :min-size="20" collapsible><ChartsPane /></SplitterPanel>
    </SplitterGroup>
  </TabsContent>
</template>

<style>
.middle-view {
  height: 100%;
  outline: none;
}
</style>
