import { closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { defaultKeymap, indentWithTab } from '@codemirror/commands';
import { yaml } from '@codemirror/lang-yaml';
import { bracketMatching, HighlightStyle, indentService, syntaxHighlighting } from '@codemirror/language';
import { lintKeymap } from '@codemirror/lint';
import type { Extension } from '@codemirror/state';
import {
  EditorView,
  highlightActiveLine,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
} from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { caseHistory } from '../history.ts';
import { assistance } from './assistance.ts';

const colours = HighlightStyle.define([
  { tag: tags.propertyName, color: 'var(--syntax-key)' },
  { tag: tags.string, color: 'var(--syntax-string)' },
  { tag: tags.comment, color: 'var(--text-muted)', fontStyle: 'italic' },
  { tag: [tags.punctuation, tags.meta], color: 'var(--text-muted)' },
]);

const theme = EditorView.theme({
  '&': { height: '100%', fontSize: '12px' },
  '&.cm-focused, .cm-content': { outline: 'none' },
  '.cm-scroller': { fontFamily: 'var(--font-mono)', lineHeight: '1.65' },
  '& .cm-content': { padding: '8px 0', caretColor: 'var(--text)' },
  // A wrapped line hangs, so that it is not taken for a new key.
  '.cm-line': { padding: '0 8px 0 calc(6px + 4ch)', textIndent: '-4ch' },
  '& .cm-gutters': { border: 'none', background: 'none', color: 'var(--text-faint)' },
  '.cm-lineNumbers .cm-gutterElement': { minWidth: '32px' },
  '& .cm-activeLine, & .cm-activeLineGutter': { background: 'none' },
  '&.cm-focused .cm-activeLine, &.cm-focused .cm-activeLineGutter': { background: 'var(--hover)' },
  '&.cm-focused .cm-matchingBracket': { background: 'var(--accent-soft)' },
  '.cm-lintRange-error': {
    background: 'var(--danger-soft)',
    textDecoration: 'underline wavy var(--danger)',
    textUnderlineOffset: '3px',
  },
  '& .cm-panels': { borderColor: 'var(--border)', background: 'var(--window)', color: 'var(--text)' },
});

/** The line after a key without a value starts that key's group. */
const indentAfterKey = indentService.of((context, position) => {
  if (context.simulatedBreak !== position) return undefined;
  const lead = /^( *(?:- +)*)[^\s#:][^#:]*: *(#.*)?$/.exec(context.lineAt(position, -1).text)?.[1];
  return lead === undefined ? undefined : lead.length + context.unit;
});

/** Undo, redo and Mod-Enter are commands of the window. */
const keys = [
  ...closeBracketsKeymap,
  ...defaultKeymap.filter(({ key }) => key !== 'Mod-Enter'),
  ...lintKeymap,
  indentWithTab,
];

export const editingExtensions: Extension = [
  yaml(),
  indentAfterKey,
  syntaxHighlighting(colours),
  theme,
  lineNumbers(),
  highlightActiveLine(),
  highlightActiveLineGutter(),
  highlightSpecialChars(),
  bracketMatching(),
  caseHistory,
  assistance,
  closeBrackets(),
  keymap.of(keys),
  EditorView.lineWrapping,
  EditorView.contentAttributes.of({ 'aria-label': 'Case text' }),
];
