<script setup lang="ts">
import { ChartSpline } from '@lucide/vue';
import { describePlan } from '../../model/studyPlan.ts';
import CommandButton from '../app/CommandButton.vue';
import CommandMenu from '../app/CommandMenu.vue';
import UiEmptyState from '../ui/UiEmptyState.vue';
import { describeProgress, lookOf } from './progress.ts';
import { useStudyStore } from './store.ts';
import StudyResults from './StudyResults.vue';

const studies = useStudyStore();
</script>

<template>
  <section class="pane" :class="{ backdrop: !studies.selected }" aria-label="Study">
    <template v-if="studies.selected">
      <header class="bar">
        <h2 class="grow truncate" :title="studies.selected.name">
          {{ studies.selected.name }}
          <span class="small muted plan">{{ describePlan(studies.selected.plan) }}</span>
        </h2>
        <p class="progress small muted numeric" role="status">
          <component
            :is="lookOf(studies.selected).icon"
            :class="{ spin: studies.selected.status === 'running' }"
            :style="{ color: lookOf(studies.selected).colour }"
          />
          {{ lookOf(studies.selected).label }} · {{ describeProgress(studies.selected) }}
        </p>
        <CommandButton
          v-if="studies.selected.status !== 'done'"
          :command="studies.selected.status === 'running' ? 'cancelStudy' : 'resumeStudy'"
          variant="plain"
          >{{
            { running: 'Cancel', incomplete: 'Resume', failed: 'Try again' }[studies.selected.status]
          }}</CommandButton
        >
        <CommandMenu label="Study actions" :groups="[['newStudy'], ['deleteStudy']]" />
      </header>
      <StudyResults :study="studies.selected" />
    </template>
    <UiEmptyState
      v-else
      :icon="ChartSpline"
      title="No studies yet"
      text="A study runs a valid case on finer and finer meshes and time steps, or with several values of a setting, and tabulates the results and their orders of convergence."
    >
      <CommandButton command="newStudy" variant="primary" />
    </UiEmptyState>
  </section>
</template>

<style scoped>
.plan {
  margin-left: 4px;
  font-weight: 400;
}
.progress {
  display: flex;
  flex: none;
  align-items: center;
  gap: 5px;
  margin: 0 6px;
}
</style>
