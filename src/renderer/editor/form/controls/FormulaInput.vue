<script setup lang="ts">
import { closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { bracketMatching } from '@codemirror/language';
import { keymap } from '@codemirror/view';
import { computed } from 'vue';
import type { Value } from '../../../../model/case/edit.ts';
import type { Kind } from '../../../../model/case/scope.ts';
import { formatNumber } from '../../../ui/format.ts';
import { completeFormula } from '../../formula/completion.ts';
import { constantOf, wordsFor } from '../../formula/vocabulary.ts';
import { suggestions } from '../../popups.ts';
import { useForm } from '../context.ts';
import { textOf, valueOfFormula } from '../values.ts';
import TextInput from './TextInput.vue';

/** A box for a number or a formula, not tied to a key. It emits undefined when it is blank. */
const { value, kind = 'constant' } = defineProps<{
  value: Value | undefined;
  label: string;
  /** What the formula may depend on, for the suggestions. */
  kind?: Kind;
  placeholder?: string;
  invalid?: boolean;
  /** A letter inside the box, such as the axis. */
  prefix?: string;
}>();
const emit = defineEmits<{ edit: [value: number | string | undefined, gesture: symbol] }>();

const { document } = useForm();
const text = computed(() => textOf(value));
const result = computed(() => {
  const isFormula = typeof valueOfFormula(text.value) === 'string';
  const constant = isFormula ? constantOf(value, document.data.value) : undefined;
  return constant === undefined ? '' : `= ${formatNumber(constant, 5)}`;
});

const extensions = [
  suggestions((context) =>
    completeFormula(context, wordsFor(document.data.value, kind, document.dimension.value)),
  ),
  closeBrackets(),
  keymap.of(closeBracketsKeymap),
  bracketMatching(),
];
</script>

<template>
  <TextInput
    class="formula-input"
    :text="text"
    :label="label"
    :placeholder="placeholder"
    :invalid="invalid"
    :extensions="extensions"
    :means="(typed) => textOf(valueOfFormula(typed)) === text || (!typed.trim() && text === placeholder)"
    @type="(typed, gesture) => emit('edit', valueOfFormula(typed), gesture)"
  >
    <template v-if="prefix" #before
      ><span class="prefix" aria-hidden="true">{{ prefix }}</span></template
    >
    <template v-if="result" #after
      ><span class="result numeric">{{ result }}</span></template
    >
  </TextInput>
</template>

<style>
.formula-input {
  > .editor {
    font-family: var(--font-mono);
    font-size: 11.5px;
  }
  > .prefix,
  > .result {
    flex: none;
    color: var(--text-muted);
    font-size: 11px;
    pointer-events: none;
  }
  > .prefix {
    padding-left: 6px;
  }
  > .result {
    padding-right: 6px;
  }
  .cm-editor.cm-focused .cm-matchingBracket {
    background: var(--accent-soft);
  }
}
</style>
