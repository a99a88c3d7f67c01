<script setup lang="ts">
import { ArrowDown, ArrowUp, Plus, X } from '@lucide/vue';
import { computed, nextTick, useTemplateRef } from 'vue';
import { moveValue, type Path } from '../../../../model/case/edit.ts';
import { formatCount } from '../../../ui/format.ts';
import UiIconButton from '../../../ui/UiIconButton.vue';
import { useForm } from '../context.ts';
import FormRow from '../controls/FormRow.vue';
import { meshCentre } from '../edits/box.ts';
import { addRule, removeRule, rulePaths } from '../edits/rules.ts';
import { focusNearby } from '../focus.ts';
import RuleForm from './RuleForm.vue';

/** `derived` is what to say of a value that follows from the exact solution, if the field has one. */
const { path } = defineProps<{ path: Path; label: string; derived?: string }>();
const { document } = useForm();
const list = useTemplateRef('list');
const rules = computed(() => rulePaths(document.data.value, path));

function add(): void {
  const [middle] = meshCentre(document.data.value, document.dimension.value);
  document.edit((text) => addRule(text, path, `x < ${middle}`));
}

function remove(event: Event, index: number): void {
  focusNearby(event);
  document.edit((text) => removeRule(text, path, index));
}

async function move(index: number, to: number): Promise<void> {
  document.edit((text) => moveValue(text, [...path, index], to));
  await nextTick();
  list.value?.querySelectorAll<HTMLElement>('[role=combobox]')[to]?.focus();
}
</script>

<template>
  <div ref="list" class="form-rows" role="group" :aria-label="label" data-list>
    <FormRow :path="path" :label="label">
      <span class="state grow truncate" :class="{ muted: rules.length === 0 }">
        {{
          rules.length === 0
            ? 'Nothing crosses'
            : formatCount(rules.length, 'rule') + (rules.length > 1 ? '; the first that holds applies' : '')
        }}
      </span>
      <UiIconButton :icon="Plus" :label="`Add a rule for the ${label.toLowerCase()}`" data-add @click="add" />
    </FormRow>
    <RuleForm
      v-for="(rule, index) in rules"
      :key="index"
      :path="rule"
      :derived="derived"
      :aria-label="`Rule ${index + 1}`"
    >
      <template v-if="rules.length > 1">
        <UiIconButton
          v-if="index > 0"
          :icon="ArrowUp"
          label="Move the rule up"
          @click="move(index, index - 1)"
        />
        <UiIconButton v-else :icon="ArrowDown" label="Move the rule down" @click="move(index, index + 1)" />
      </template>
      <UiIconButton :icon="X" label="Remove the rule" @click="remove($event, index)" />
    </RuleForm>
  </div>
</template>

<style scoped>
.state {
  align-self: center;
  padding-left: 7px;
}
</style>
