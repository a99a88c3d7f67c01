<script setup lang="ts">
import { Paperclip, Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import { filesFor, needsIn } from '../../../model/case/needs.ts';
import { naturalOrder } from '../../../model/case/patterns.ts';
import { attempt } from '../../app/connection.ts';
import { confirmLoss } from '../../ui/dialogs.ts';
import { formatBytes, formatCount } from '../../ui/format.ts';
import UiButton from '../../ui/UiButton.vue';
import { useForm } from '../form/context.ts';
import FormSection from '../form/FormSection.vue';
import { pickFiles, pickFor } from './adopt.ts';
import { attachedTo, detach, missingFrom } from './upload.ts';

const { document } = useForm();
const missing = computed(() => missingFrom(document));
const files = computed(() => {
  const names = attachedTo(document);
  const used = new Set(needsIn(document.data.value).flatMap((need) => filesFor(need, names)));
  const faulty = new Set(document.problems.value.map(({ place }) => place.file));
  return document.stored.value.files
    .map((file) => ({ ...file, isUsed: used.has(file.name), isFaulty: faulty.has(file.name) }))
    .sort((a, b) => naturalOrder(a.name, b.name));
});
const unused = computed(() => files.value.filter(({ isUsed }) => !isUsed).map(({ name }) => name));
const summary = computed(() => {
  if (missing.value.length > 0) return `${missing.value.length} missing`;
  const size = files.value.reduce((sum, file) => sum + file.size, 0);
  return files.value.length > 0
    ? `${formatCount(files.value.length, 'file')} · ${formatBytes(size)}`
    : 'None';
});

async function removeUnused(): Promise<void> {
  const names = unused.value;
  const title = `Remove ${formatCount(names.length, 'unused file')} from the case?`;
  const description = 'Undo does not bring files back. Runs keep those that they used.';
  if (await confirmLoss({ title, description, action: 'Remove' }))
    await attempt('The files could not be removed', () => detach(document, names));
}
</script>

<template>
  <FormSection title="Input files" :keys="[]" :summary="summary">
    <ul v-if="missing.length + files.length > 0" aria-label="Input files" tabindex="0">
      <li v-for="(need, index) in missing" :key="index">
        <span class="grow truncate faulty" :title="need.path">{{ need.path }}</span>
        <span class="muted">missing</span>
        <UiButton :aria-label="`Attach ${need.path}`" @click="pickFor(document, need)">Attach…</UiButton>
      </li>
      <li v-for="{ name, size, isUsed, isFaulty } in files" :key="name">
        <span class="grow truncate" :class="{ faulty: isFaulty }" :title="name">{{ name }}</span>
        <span v-if="isFaulty || !isUsed" class="muted">{{ isFaulty ? 'at fault' : 'unused' }}</span>
        <span class="muted numeric">{{ formatBytes(size) }}</span>
      </li>
    </ul>
    <p v-else class="small muted">
      Drop images, an STL surface, a mesh or a motion table on the window. The project keeps its own copy.
    </p>
    <div class="actions">
      <UiButton :icon="Paperclip" @click="pickFiles()">Add files…</UiButton>
      <UiButton v-if="unused.length > 0" variant="ghost" :icon="Trash2" @click="removeUnused"
        >Remove unused</UiButton
      >
    </div>
  </FormSection>
</template>

<style scoped>
ul {
  max-height: 150px;
  padding: 3px;
  overflow: auto;
  border: 1px solid var(--border);
  border-radius: var(--radius);
}
li {
  display: flex;
  align-items: center;
  gap: 8px;
  padding: 2px 6px;
}
.faulty {
  color: var(--danger);
}
.actions {
  display: flex;
  gap: 4px;
}
</style>
