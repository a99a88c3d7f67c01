<script setup lang="ts">
import { FileText, Plus } from '@lucide/vue';
import { computed } from 'vue';
import CommandButton from '../app/CommandButton.vue';
import CommandMenu from '../app/CommandMenu.vue';
import UiButton from '../ui/UiButton.vue';
import UiEmptyState from '../ui/UiEmptyState.vue';
import UiSelect from '../ui/UiSelect.vue';
import CaseEditor from './CaseEditor.vue';
import { useCaseStore } from './store.ts';

const cases = useCaseStore();

/** Cases of one name are told apart by a number. */
const options = computed(() => {
  const counts = new Map<string, number>();
  return cases.documents.map(({ id, stored }) => {
    const { name } = stored.value;
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    return { value: id, label: count > 1 ? `${name} (${count})` : name };
  });
});
</script>

<template>
  <section class="pane" aria-label="Case">
    <header class="bar">
      <UiSelect
        v-if="cases.current"
        :model-value="cases.current.id"
        label="Case"
        :options="options"
        quiet
        style="margin-left: -8px; font-weight: 600"
        @update:model-value="cases.selectedId = $event"
      />
      <h2 v-else>Case</h2>
      <span class="grow" />
      <CommandButton command="undo" />
      <CommandButton command="redo" />
      <CommandMenu
        label="Add a case"
        :groups="[
          ['newCase', 'newSolidCase'],
          ['newFromExample', 'importCase'],
        ]"
      >
        <UiButton variant="ghost" class="square" :icon="Plus" title="Add a case" />
      </CommandMenu>
      <CommandMenu
        label="Case actions"
        :groups="[['duplicateCase', 'attachFile', 'downloadCase'], ['deleteCase']]"
      />
    </header>
    <CaseEditor v-if="cases.current" :document="cases.current" />
    <UiEmptyState
      v-else
      :icon="FileText"
      title="No case"
      text="A case describes one simulation: mesh, geometry, fields and time."
    >
      <CommandButton command="newCase" variant="plain" />
      <CommandButton command="newFromExample" variant="plain" />
    </UiEmptyState>
  </section>
</template>
