<script setup lang="ts">
import { ChartSpline, ChevronDown, ChevronRight } from '@lucide/vue';
import { computed } from 'vue';
import type { Study } from '../../model/study.ts';
import { describePlan } from '../../model/studyPlan.ts';
import { attempt } from '../app/connection.ts';
import ListItem from '../runs/ListItem.vue';
import UiButton from '../ui/UiButton.vue';
import { describeProgress, fractionDone, lookOf } from './progress.ts';
import { useStudyStore } from './store.ts';

const { study, isOpen } = defineProps<{
  study: Study;
  isOpen: boolean;
  selected: boolean;
  tabStop: boolean;
}>();
const studies = useStudyStore();
const isRunning = computed(() => study.status === 'running');
</script>

<template>
  <ListItem
    :name="`${study.name}: ${describePlan(study.plan)}`"
    :caption="`Study · ${describeProgress(study)}`"
    :look="isRunning ? lookOf(study) : { ...lookOf(study), icon: ChartSpline }"
    :progress="isRunning ? fractionDone(study) : undefined"
    :cancel-label="isRunning ? 'Cancel study' : undefined"
    :selected="selected"
    :tab-stop="tabStop"
    @open="studies.select(study.id)"
    @cancel="attempt('The study could not be cancelled', () => studies.cancel(study.id))"
  >
    <UiButton
      variant="ghost"
      class="square fold"
      :icon="isOpen ? ChevronDown : ChevronRight"
      aria-label="Runs of the study"
      :aria-expanded="isOpen"
      :tabindex="tabStop ? 0 : -1"
      @click="studies.unfolded.delete(study.id) || studies.unfolded.add(study.id)"
    />
  </ListItem>
</template>

<style scoped>
.ui-button.square.fold {
  width: 22px;
  margin: 0 -3px;
  background-image: none;
}
</style>
