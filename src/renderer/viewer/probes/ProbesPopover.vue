<script setup lang="ts">
import { Crosshair, FilePlus2, Trash2 } from '@lucide/vue';
import { useTemplateRef } from 'vue';
import { attempt } from '../../app/connection.ts';
import type { LoadedRun } from '../../runs/loadedRun.ts';
import UiButton from '../../ui/UiButton.vue';
import NumbersField from '../controls/NumbersField.vue';
import ToolPopover from '../controls/ToolPopover.vue';
import { AXES } from '../display.ts';
import { formatPoint } from '../numbers.ts';
import { caseProbeNames } from '../subject.ts';
import { addToCase } from './addToCase.ts';
import { useProbeStore } from './store.ts';

const { runs } = defineProps<{ runs: LoadedRun[] }>();
const probes = useProbeStore();
const field = useTemplateRef('field');

function faultOf({ length }: number[]): string | undefined {
  return length === 0 || length === runs[0].dimension ? undefined : `Type ${runs[0].dimension} coordinates.`;
}

function place(position: number[]): void {
  field.value?.reset();
  if (position.length > 0) void probes.place(runs, position);
}
</script>

<template>
  <ToolPopover label="Probes" :icon="Crosshair">
    <h3>New probe</h3>
    <p class="small muted">Click on the field, or enter a point.</p>
    <NumbersField
      ref="field"
      label="Coordinates of a new probe"
      :placeholder="AXES.slice(0, runs[0].dimension).join(', ')"
      :numbers="[]"
      :check="faultOf"
      @commit="place"
    />
    <template v-for="run in runs" :key="run.key">
      <template v-if="probes.placedOn(run).length + caseProbeNames(run).length > 0">
        <h3>On run #{{ run.summary.id }}</h3>
        <ul>
          <li v-for="name in caseProbeNames(run)" :key="name">
            <strong class="truncate">{{ name }}</strong>
            <span class="small muted">from the case</span>
          </li>
          <li v-for="probe in probes.placedOn(run)" :key="probe.name">
            <strong>{{ probe.name }}</strong>
            <span class="grow truncate small muted numeric" :title="formatPoint(probe.position)">
              {{ formatPoint(probe.position) }}
            </span>
            <UiButton
              variant="ghost"
              class="square"
              :icon="FilePlus2"
              :aria-label="`Add ${probe.name} to the case`"
              title="Add to the case"
              @click="attempt('The probe could not be added', () => addToCase(run, probe))"
            />
            <UiButton
              variant="ghost"
              class="square"
              :icon="Trash2"
              :aria-label="`Remove ${probe.name}`"
              title="Remove"
              @click="probes.remove(run, probe.name)"
            />
          </li>
        </ul>
      </template>
    </template>
  </ToolPopover>
</template>

<style scoped>
ul {
  margin: -4px -6px -4px 0;
}
li {
  display: flex;
  align-items: center;
  height: var(--control-height);
}
strong {
  margin-right: 8px;
  font-weight: 600;
}
</style>
