<script setup lang="ts">
import { SplitterGroup, SplitterPanel } from 'reka-ui';
import DifferencesPane from '../compare/DifferencesPane.vue';
import { useCompareStore } from '../compare/store.ts';
import CasePane from '../editor/CasePane.vue';
import RunDetailsPane from '../runs/RunDetailsPane.vue';
import RunsPane from '../runs/RunsPane.vue';
import UiSplitHandle from '../ui/UiSplitHandle.vue';
import MiddleColumn from './MiddleColumn.vue';
import { storage } from './storage.ts';

const compare = useCompareStore();
</script>

<template>
  <SplitterGroup
    as="main"
    class="grow"
    direction="horizontal"
    auto-save-id="columns"
    :storage="storage"
    :keyboard-resize-by="2"
  >
    <SplitterPanel :default-size="28" :min-size="18"
      ><DifferencesPane v-if="compare.isShown" /><CasePane v-show="!compare.isShown"
    /></SplitterPanel>
    <UiSplitHandle label="Resize the case" />
    <SplitterPanel :default-size="51" :min-size="35"><MiddleColumn /></SplitterPanel>
    <UiSplitHandle label="Resize the runs" />
    <SplitterPanel :default-size="21" :min-size="15">
      <SplitterGroup direction="vertical" auto-save-id="runs" :storage="storage" :keyboard-resize-by="3">
        <SplitterPanel :default-size="38" :min-size="15"><RunsPane /></SplitterPanel>
        <UiSplitHandle label="Resize the run's details" />
        <SplitterPanel :default-size="62" :min-size="20"><RunDetailsPane /></SplitterPanel>
      </SplitterGroup>
    </SplitterPanel>
  </SplitterGroup>
</template>
