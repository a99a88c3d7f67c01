<script setup lang="ts">
import { Plus, X } from '@lucide/vue';
import { computed, useId } from 'vue';
import type { Value } from '../../model/case/edit.ts';
import { keyOf } from '../../model/case/path.ts';
import { walk } from '../editor/form/edits/formulas.ts';
import { choicesOf, keysAt } from '../editor/keyGuide.ts';
import UiButton from '../ui/UiButton.vue';
import UiTextField from '../ui/UiTextField.vue';
import type { Setup } from './setup.ts';

/** `data` is the case, whose keys are offered. */
const { data } = defineProps<{ data: Value }>();
const vary = defineModel<Setup['vary']>({ required: true });
const listId = useId();

/** Each key with the values that it may take, or else with the one that it has. */
const offers = computed(() => {
  const hints = new Map<string, string>();
  for (const [path, value] of walk(data)) {
    if (typeof value !== 'object' && !['name', 'description'].includes(String(path.at(-1))))
      hints.set(keyOf(path), choicesOf(path)?.join(', ') ?? `${value}, …`);
  }
  for (const section of ['time', 'method']) {
    for (const key of keysAt([section])) {
      const path = [section, key];
      if (!hints.has(keyOf(path))) hints.set(keyOf(path), choicesOf(path)?.join(', ') ?? '');
    }
  }
  return hints;
});
</script>

<template>
  <div class="keys">
    <div v-for="(entry, index) in vary" :key="index" class="key">
      <UiTextField v-model="entry.path" label="Key" hide-label placeholder="Key of the case" :list="listId" />
      <UiTextField
        v-model="entry.values"
        label="Values"
        hide-label
        :placeholder="offers.get(entry.path) || 'Values, with commas'"
      />
      <UiButton
        variant="ghost"
        class="square"
        :icon="X"
        aria-label="Remove the key"
        @click="vary = vary.toSpliced(index, 1)"
      />
    </div>
    <UiButton :icon="Plus" class="add" @click="vary = [...vary, { path: '', values: '' }]"
      >Add a key</UiButton
    >
    <datalist :id="listId">
      <option v-for="key in offers.keys()" :key="key" :value="key" />
    </datalist>
  </div>
</template>

<style scoped>
.keys {
  display: grid;
  gap: 6px;
}
.key {
  display: flex;
  gap: 6px;
}
.add {
  justify-self: start;
}
</style>
