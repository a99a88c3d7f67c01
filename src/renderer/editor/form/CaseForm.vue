<script setup lang="ts">
import { FileCode } from '@lucide/vue';
import { computed, nextTick, useTemplateRef } from 'vue';
import { isGroup } from '../../../model/case/write.ts';
import type { Diagnostic } from '../../../model/errors.ts';
import CommandButton from '../../app/CommandButton.vue';
import UiButton from '../../ui/UiButton.vue';
import UiEmptyState from '../../ui/UiEmptyState.vue';
import type { CaseDocument } from '../caseDocument.ts';
import FilesSection from '../inputs/FilesSection.vue';
import { ownerOf, provideForm } from './context.ts';
import FormMessages from './controls/FormMessages.vue';
import { focusFault } from './focus.ts';
import AboutSection from './sections/AboutSection.vue';
import FieldsSection from './sections/FieldsSection.vue';
import GeometrySection from './sections/GeometrySection.vue';
import MeshSection from './sections/MeshSection.vue';
import MethodSection from './sections/MethodSection.vue';
import NamesSection from './sections/NamesSection.vue';
import OutputSection from './sections/OutputSection.vue';
import ProbesSection from './sections/ProbesSection.vue';
import TimeSection from './sections/TimeSection.vue';
import VelocitySection from './sections/VelocitySection.vue';

/** Give the component a key, so that another document gets another form. */
const { document } = defineProps<{ document: CaseDocument }>();
const emit = defineEmits<{ showInText: [diagnostic: Diagnostic] }>();

const form = provideForm(document, (diagnostic) => emit('showInText', diagnostic));
const explanation = computed(() => form.explanation.value?.());
const sections = useTemplateRef('sections');

/** An empty text can be filled in by the form, but one that is no group of keys would be overwritten. */
const obstacle = computed(() => {
  const data = document.data.value;
  return (
    document.syntaxFault.value ?? (data === null || isGroup(data) ? undefined : document.diagnostics.value[0])
  );
});
const strays = computed(() => document.problems.value.filter((diagnostic) => !ownerOf(form, diagnostic)));

async function reveal(diagnostic: Diagnostic): Promise<void> {
  if (!sections.value) return emit('showInText', diagnostic);
  form.sought.value = diagnostic.place.key;
  // Sections open one level in each turn.
  await new Promise(requestAnimationFrame);
  await nextTick();
  form.sought.value = undefined;
  if (sections.value) focusFault(sections.value);
}

defineExpose({ reveal });
</script>

<template>
  <div class="case-form">
    <UiEmptyState
      v-if="obstacle"
      :icon="FileCode"
      title="The form cannot read the text"
      :text="`${obstacle.cause} ${obstacle.fix}`"
    >
      <UiButton @click="emit('showInText', obstacle)">Go to line {{ obstacle.place.line ?? 1 }}</UiButton>
      <CommandButton command="undo" variant="plain" />
    </UiEmptyState>
    <template v-else>
      <div ref="sections" class="sections grow scroll">
        <div v-if="strays.length > 0" class="form-rows strays">
          <FormMessages :diagnostics="strays" leads-to-text />
        </div>
        <AboutSection />
        <NamesSection />
        <MeshSection />
        <GeometrySection />
        <VelocitySection />
        <FieldsSection />
        <TimeSection />
        <MethodSection />
        <ProbesSection />
        <OutputSection />
        <FilesSection />
      </div>
      <p class="explanation small muted scroll" role="note" aria-label="Explanation" tabindex="-1">
        <template v-if="explanation"
          ><code>{{ explanation.key }}</code> {{ explanation.text }}</template
        >
        <template v-else
          >Select a setting to see what it means. Any number may be a formula, such as 2*pi.</template
        >
      </p>
    </template>
  </div>
</template>

<style scoped>
.case-form {
  --control-height: 26px;
  display: flex;
  flex-direction: column;
  height: 100%;
  font-size: 12px;
}
.sections {
  margin-bottom: -1px;
  scroll-padding: 40px;
}
.strays {
  padding: 8px 12px;
  border-bottom: 1px solid var(--border);
}
/* Of one height, so that nothing moves when the focus does. */
.explanation {
  flex: none;
  height: 59px;
  padding: 5px 12px;
  border-top: 1px solid var(--border);
  background: var(--canvas);
  line-height: 16px;
  overflow-wrap: anywhere;
}
code {
  margin-right: 2px;
  color: var(--text);
  font: 500 11px / 1 var(--font-mono);
}
</style>
