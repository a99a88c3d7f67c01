<script setup lang="ts">
import { setDiagnostics } from '@codemirror/lint';
import { EditorView } from '@codemirror/view';
import { onBeforeUnmount, onMounted, useTemplateRef, watch } from 'vue';
import type { Place } from '../../model/errors.ts';
import type { CaseDocument } from './caseDocument.ts';
import { diagnosticRange } from './diagnosticRange.ts';

/** Give the component a key, so that another document gets another view. */
const { document } = defineProps<{ document: CaseDocument }>();
const container = useTemplateRef('container');
let view: EditorView;
let stopFollowing: () => void;

/** A place in an input file has that file's line numbers. */
function rangeOf(place: Place): { from: number; to: number } | undefined {
  const inOtherFile = document.stored.value.files.some(({ name }) => name === place.file);
  return inOtherFile ? undefined : diagnosticRange(view.state.doc, place);
}

function markDiagnostics(): void {
  const verdict = document.verdict.value;
  if (verdict?.text !== document.text.value) return;
  const marks = verdict.diagnostics.flatMap(({ place, cause, fix }) => {
    const range = rangeOf(place);
    return range ? [{ ...range, severity: 'error' as const, message: `${cause} ${fix}` }] : [];
  });
  view.dispatch(setDiagnostics(view.state, marks));
}

function reveal(place: Place): void {
  const range = rangeOf(place);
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
watch(document.verdict, markDiagnostics);
defineExpose({ reveal });
</script>

<template>
  <div ref="container" class="grow" />
</template>
