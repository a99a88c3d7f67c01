<script setup lang="ts">
import { computed, useTemplateRef } from 'vue';
import { readData } from '../../../../model/case/edit.ts';
import { useForm } from '../context.ts';
import { type NamedSection, nameFault, namesIn, rename } from '../edits/formulas.ts';
import TextInput from './TextInput.vue';

/** Renames an entry as one types. A name that cannot be used is told in `fault` and leaves the case as it was. */
const { section, index } = defineProps<{ section: NamedSection; index: number; label: string }>();
const fault = defineModel<string | undefined>('fault');
const { document } = useForm();
const input = useTemplateRef('input');
const name = computed(() => namesIn(document.data.value, section)[index] ?? '');

function faultOf(typed: string): string | undefined {
  return nameFault(document.data.value, section, index, typed.trim());
}

/** Starts from the text before the typing began, so that no half-typed name captures another's uses. */
function write(typed: string, gesture: symbol): void {
  document.edit((_, text) => {
    const problem = nameFault(readData(text), section, index, typed.trim());
    fault.value = problem;
    return problem ? text : rename(text, section, index, typed.trim());
  }, gesture);
}

function finish(): void {
  if (!fault.value) return;
  fault.value = undefined;
  input.value?.reset();
}
</script>

<template>
  <TextInput
    ref="input"
    class="formula-input name-input"
    :text="name"
    :label="label"
    :invalid="!!fault"
    :means="(typed) => typed.trim() === name || (!!fault && !!faultOf(typed))"
    @type="write"
    @finish="finish"
  />
</template>

<style>
.name-input > .editor {
  color: var(--syntax-key);
  font-weight: 600;
}
</style>
