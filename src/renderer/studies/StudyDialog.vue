<script lang="ts">
/** The dialog opens as it was left for that case. */
const lastSetups = new WeakMap<CaseDocument, Setup>();
</script>

<script setup lang="ts">
import { computed, onUnmounted, reactive, ref, shallowRef, watch } from 'vue';
import type { StudyEstimate, StudyPlan } from '../../model/study.ts';
import { coalesce } from '../app/coalesce.ts';
import { engine, messageOf } from '../app/connection.ts';
import type { CaseDocument } from '../editor/caseDocument.ts';
import { formatCount } from '../ui/format.ts';
import UiButton from '../ui/UiButton.vue';
import UiDialog from '../ui/UiDialog.vue';
import UiNotice from '../ui/UiNotice.vue';
import UiSelect from '../ui/UiSelect.vue';
import ChoiceButtons from '../viewer/controls/ChoiceButtons.vue';
import LevelRange from './LevelRange.vue';
import { withoutFlags } from './progress.ts';
import { firstSetup, planOf, REFINEMENTS, type Setup } from './setup.ts';
import { useStudyStore } from './store.ts';
import StudyCost from './StudyCost.vue';
import VariedKeys from './VariedKeys.vue';

const KINDS = [
  { value: 'refinement', label: 'Refinement' },
  { value: 'sweep', label: 'Parameter sweep' },
] as const;
const MEANINGS = {
  diagonal: 'Each level halves the cell size and the time step.',
  space: 'Each level halves the cell size.',
  time: 'Each level halves the time step.',
};
/** Milliseconds without a change before the cost is estimated. */
const PAUSE = 250;

const { document } = defineProps<{ document: CaseDocument }>();
const emit = defineEmits<{ close: [] }>();
const name = document.stored.value.name;
const setup = reactive(lastSetups.get(document) ?? firstSetup());
lastSetups.set(document, setup);

const typed = computed(() => JSON.stringify(setup));
/** With the fields that it is about. */
const verdict = shallowRef<{ about: string; plan?: StudyPlan; estimate?: StudyEstimate; failure?: string }>();
const isStale = computed(() => verdict.value?.about !== typed.value);
const starting = ref(false);
const canStart = computed(() => {
  const estimate = verdict.value?.estimate;
  return !isStale.value && !starting.value && estimate && estimate.refused.length < estimate.cells;
});

const judge = coalesce(async () => {
  const about = typed.value;
  try {
    const plan = planOf(setup);
    await document.save();
    const estimate = plan && (await engine().call('studies.estimate', { caseId: document.id, plan }));
    verdict.value = { about, plan, estimate };
  } catch (error) {
    verdict.value = { about, failure: messageOf(error) };
  }
});

let timer: ReturnType<typeof setTimeout>;
watch(typed, () => {
  clearTimeout(timer);
  timer = setTimeout(judge, PAUSE);
});
onUnmounted(() => clearTimeout(timer));
void judge();

watch(
  () => setup.kind,
  (kind) => kind === 'sweep' && setup.vary.length === 0 && setup.vary.push({ path: '', values: '' }),
);

async function start(): Promise<void> {
  if (!canStart.value) return;
  starting.value = true;
  try {
    await useStudyStore().start(document, verdict.value!.plan!);
    emit('close');
  } catch (error) {
    verdict.value = { about: typed.value, failure: messageOf(error) };
  } finally {
    starting.value = false;
  }
}
</script>

<template>
  <UiDialog
    title="New study"
    :description="`Runs “${name}” many times and tabulates the results. Level 0 is the case as it stands.`"
    :width="600"
    @close="emit('close')"
  >
    <div class="form" @keydown.enter.ctrl="start" @keydown.enter.meta="start">
      <span class="muted">Kind</span>
      <ChoiceButtons v-model="setup.kind" class="kind" label="Kind" :options="KINDS" />
      <template v-if="setup.kind === 'refinement'">
        <span class="muted">Refine</span>
        <UiSelect v-model="setup.refinement" label="Refine" :options="REFINEMENTS" />
        <LevelRange
          v-if="setup.refinement === 'diagonal'"
          v-model="setup.space"
          label="Levels"
          :meaning="MEANINGS.diagonal"
        />
        <LevelRange
          v-else-if="setup.refinement !== 'time'"
          v-model="setup.space"
          label="Mesh levels"
          :meaning="MEANINGS.space"
        />
        <LevelRange
          v-if="setup.refinement === 'time' || setup.refinement === 'grid'"
          v-model="setup.time"
          label="Time levels"
          :meaning="MEANINGS.time"
        />
      </template>
      <span class="muted">{{ setup.kind === 'sweep' ? 'Vary' : 'Also vary' }}</span>
      <VariedKeys v-model="setup.vary" :data="document.data.value" />
    </div>
    <div class="cost" :class="{ stale: isStale }" role="status" aria-label="Cost" :aria-busy="isStale">
      <UiNotice v-if="verdict?.failure" tone="error">{{ withoutFlags(verdict.failure) }}</UiNotice>
      <template v-else-if="verdict?.estimate">
        <StudyCost :estimate="verdict.estimate" :case-name="name" />
        <UiNotice v-if="verdict.estimate.refused.length > 0" tone="warning">
          {{ formatCount(verdict.estimate.refused.length) }} cannot run.
          {{ withoutFlags(verdict.estimate.refused[0]) }}
        </UiNotice>
      </template>
      <p v-else class="muted">
        {{
          isStale ? 'Estimating the cost…' : 'Give a key and its values, such as method.order and 1, 2, 3.'
        }}
      </p>
    </div>
    <template #actions>
      <UiButton @click="emit('close')">Cancel</UiButton>
      <UiButton variant="primary" :disabled="!canStart" @click="start">Start study</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.form {
  display: grid;
  grid-template-columns: 92px minmax(0, 1fr);
  align-items: start;
  gap: 10px 12px;
}
.form > :deep(span) {
  line-height: var(--control-height);
}
.kind {
  justify-self: start;
}
.cost {
  display: grid;
  align-content: center;
  gap: 8px;
  min-height: 90px;
  margin-top: 4px;
  padding: 10px 12px;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  background: var(--canvas);
}
.stale > * {
  opacity: 0.55;
}
</style>
