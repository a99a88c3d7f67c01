<script setup lang="ts">
import { TabsContent } from 'reka-ui';
import CompareView from '../compare/CompareView.vue';
import GeometryStage from '../editor/geometry/GeometryStage.vue';
import ResultsView from '../runs/ResultsView.vue';
import { useRunStore } from '../runs/store.ts';
import StudyView from '../studies/StudyView.vue';

const runs = useRunStore();
</script>

<template>
  <TabsContent value="design" tabindex="-1" class="middle-view"><GeometryStage /></TabsContent>
  <TabsContent value="results" tabindex="-1" class="middle-view"
    ><ResultsView :runs="[runs.loaded]"
  /></TabsContent>
  <TabsContent value="compare" tabindex="-1" class="middle-view"><CompareView /></TabsContent>
  <TabsContent value="study" tabindex="-1" class="middle-view"><StudyView /></TabsContent>
</template>

<style>
.middle-view {
  height: 100%;
  outline: none;
}
</style>
