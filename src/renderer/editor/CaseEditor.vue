<script setup lang="ts">
import { nextTick, ref, useTemplateRef, watch } from 'vue';
import type { Diagnostic } from '../../model/errors.ts';
import { storage } from '../app/storage.ts';
import UiTabs from '../ui/UiTabs.vue';
import type { CaseDocument } from './caseDocument.ts';
import CaseVerdict from './CaseVerdict.vue';
import CaseForm from './form/CaseForm.vue';
import CaseText from './text/CaseText.vue';

const VIEWS = [
  { value: 'form', label: 'Form' },
  { value: 'text', label: 'Text' },
] as const;

defineProps<{ document: CaseDocument }>();
const [form, text] = [useTemplateRef('form'), useTemplateRef('text')];
const view = ref<'form' | 'text'>(storage.getItem('caseView') === 'text' ? 'text' : 'form');
watch(view, () => storage.setItem('caseView', view.value));

async function showInText(diagnostic: Diagnostic): Promise<void> {
  view.value = 'text';
  // The tab mounts its content a turn after it becomes active.
  await nextTick();
  await new Promise(requestAnimationFrame);
  text.value?.reveal(diagnostic);
}
</script>

<template>
  <div class="editor grow">
    <UiTabs v-model="view" class="grow" label="View of the case" :tabs="VIEWS">
      <template #form
        ><CaseForm ref="form" :key="document.key" :document="document" @show-in-text="showInText"
      /></template>
      <template #text><CaseText ref="text" :key="document.key" :document="document" /></template>
    </UiTabs>
    <p class="saving small muted" role="status" aria-label="Saving">
      {{ document.isSaved.value ? 'Saved' : document.saveFailure.value ? 'Not saved' : 'Saving…' }}
    </p>
  </div>
  <CaseVerdict
    :document="document"
    :lists-problems="view === 'text'"
    @reveal="(view === 'form' ? form : text)?.reveal($event)"
  />
</template>

<style scoped>
.editor {
  position: relative;
  display: flex;
}
.saving {
  position: absolute;
  top: 0;
  right: 12px;
  line-height: 32px;
}
</style>
