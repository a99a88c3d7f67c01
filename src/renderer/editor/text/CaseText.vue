<script setup lang="ts">
import { setDiagnostics } from '@codemirror/lint';
import { EditorView } from '@codemirror/view';
import { onBeforeUnmount, onMounted, useTemplateRef, watch } from 'vue';
import type { Diagnostic } from '../../../model/errors.ts';
import { useElementSize } from '../../ui/elementSize.ts';
import type { CaseDocument } from '../caseDocument.ts';
import { diagnosticRange } from './diagnosticRange.ts';

/** Give the component a key, so that another document gets another view. */
const { document } = defineProps<{ document: CaseDocument }>();
const container = useTemplateRef('container');
let view: EditorView;
let stopFollowing: () => void;

/** A place in an input file has that file's line numbers. */
function rangeOf(diagnostic: Diagnostic): { from: number; to: number } | undefined {
  const inOtherFile = document.stored.value.files.some(({ name }) => name === diagnostic.place.file);
  return inOtherFile ? undefined : diagnosticRange(view.state, diagnostic);
}

function markDiagnostics(): void {
  const marks = document.diagnostics.value.flatMap((diagnostic) => {
    const { cause, fix } = diagnostic;
    const range = rangeOf(diagnostic);
    return range ? [{ ...range, severity: 'error' as const, message: `${cause} ${fix}` }] : [];
  });
  view.dispatch(setDiagnostics(view.state, marks));
}

function reveal(diagnostic: Diagnostic): void {
  const range = rangeOf(diagnostic);
  if (range) view.dispatch({ selection: { anchor: range.from, head: range.to }, scrollIntoView: true });
  view.focus();
}

onMounted(() => {
  view = new EditorView({
    state: document.state.value,
    parent: container.value!,
    dispatch: document.dispatch,
  });
  stopFollowing = document.onTransaction((transaction) => view.update([transaction]));
  markDiagnostics();
});
onBeforeUnmount(() => {
  stopFollowing();
  view.destroy();
});
watch(document.diagnostics, markDiagnostics);
// The list of problems takes its room from the text, and would cover the line that is being typed.
watch(useElementSize(container), () => {
  if (view.hasFocus) view.dispatch({ effects: EditorView.scrollIntoView(view.state.selection.main.head) });
});
defineExpose({ reveal });
</script>

<template>
  <div ref="container" style="height: 100%" />
</template>
