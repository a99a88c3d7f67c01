<script setup lang="ts">
import { standardKeymap } from '@codemirror/commands';
import { Annotation, Compartment, EditorState, type Extension } from '@codemirror/state';
import { EditorView, keymap, placeholder as showPlaceholder } from '@codemirror/view';
import { onBeforeUnmount, onMounted, useTemplateRef, watch } from 'vue';

/** A text box that grows with its text. It has no undo history of its own, so that the case's applies. */
const props = defineProps<{
  text: string;
  label: string;
  placeholder?: string;
  invalid?: boolean;
  /** Enter starts a new line. */
  multiline?: boolean;
  extensions?: Extension;
  /** Whether what was typed is a way to write `text`, and so may stay. */
  means?: (typed: string) => boolean;
}>();
/** `gesture` is the same from the moment the box gets the focus until it loses it or Enter is pressed. */
const emit = defineEmits<{ type: [text: string, gesture: symbol]; finish: [text: string] }>();

const container = useTemplateRef('container');
const fromCase = Annotation.define<true>();
const attributes = new Compartment();
let view: EditorView;
let gesture = Symbol();
let [isPointerDown, leftWithWindow] = [false, false];

function describe(): Extension {
  return [
    EditorView.contentAttributes.of({
      'aria-label': props.label,
      'aria-invalid': String(props.invalid),
      'aria-multiline': String(props.multiline),
    }),
    props.placeholder ? showPlaceholder(props.placeholder) : [],
  ];
}

function show(text: string): void {
  const changes = { from: 0, to: view.state.doc.length, insert: text };
  view.dispatch({
    changes,
    selection: { anchor: view.state.toText(text).length },
    annotations: fromCase.of(true),
    filter: false,
  });
}

function finish(): void {
  gesture = Symbol();
  emit('finish', view.state.doc.toString());
}

const singleLine: Extension = [
  keymap.of([{ key: 'Enter', run: () => (finish(), true), shift: () => true }]),
  EditorView.clipboardInputFilter.of((text) => text.replace(/\s*[\r\n]\s*/g, ' ')),
];

/** Arriving by keyboard selects the text, as it does in a native field.  */
function selectOnArrival(): void {
  if (!isPointerDown && !leftWithWindow)
    view.dispatch({ selection: { anchor: 0, head: view.state.doc.length } });
}

function leave(): void {
  leftWithWindow = !document.hasFocus();
  isPointerDown = false;
  finish();
}

onMounted(() => {
  view = new EditorView({
    parent: container.value!,
    state: EditorState.create({
      doc: props.text,
      extensions: [
        props.extensions ?? [],
        props.multiline ? [] : singleLine,
        keymap.of(standardKeymap),
        attributes.of(describe()),
        EditorView.lineWrapping,

        EditorView.updateListener.of(({ docChanged, transactions, state }) => {
          if (docChanged && !transactions[0].annotation(fromCase))
            emit('type', state.doc.toString(), gesture);
        }),
      ],
    }),
  });
});
onBeforeUnmount(() => view.destroy());

watch(
  () => props.text,
  (text) => {
    const typed = view.state.doc.toString();
    if (typed !== text && !props.means?.(typed)) show(text);
  },
);
watch([() => props.label, () => props.placeholder, () => props.invalid], () =>
  view.dispatch({ effects: attributes.reconfigure(describe()) }),
);
defineExpose({ reset: () => show(props.text) });
</script>

<template>
  <div
    class="text-input"
    :class="{ invalid }"
    @pointerdown="isPointerDown = true"
    @mousedown.self.prevent="view.focus()"
    @focusin="selectOnArrival"
    @focusout="leave"
  >
    <slot name="before" />
    <div ref="container" class="editor" />
    <slot name="after" />
  </div>
</template>

<style>
.text-input {
  display: flex;
  flex: 1;
  align-items: baseline;
  min-width: 0;
  border: 1px solid var(--border);
  border-radius: 5px;
  background: var(--canvas);
  font-size: 12px;
  cursor: text;

  &:hover {
    border-color: var(--border-strong);
  }
  &:focus-within {
    border-color: var(--accent);
    box-shadow: 0 0 0 1px var(--accent);
  }
  &.invalid {
    border-color: var(--danger);
  }
  &.invalid:focus-within {
    box-shadow: 0 0 0 1px var(--danger);
  }
  > .editor {
    flex: 1;
    min-width: 0;
  }
  .cm-editor.cm-focused,
  .cm-editor .cm-content {
    outline: none;
  }
  .cm-editor .cm-scroller {
    max-height: 152px;
    font-family: inherit;
    line-height: 18px;
  }
  .cm-editor .cm-content {
    padding: 3px 0;
    caret-color: var(--text);
  }
  .cm-editor .cm-line {
    padding: 0 6px;
  }
  .cm-editor .cm-placeholder {
    color: var(--text-faint);
    font-family: var(--font);
    font-size: 12px;
    white-space: nowrap;
  }
}
</style>
