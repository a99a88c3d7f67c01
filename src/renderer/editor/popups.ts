import { acceptCompletion, autocompletion, type CompletionSource } from '@codemirror/autocomplete';
import { type Extension, Prec } from '@codemirror/state';
import { EditorView, keymap, tooltips } from '@codemirror/view';

/** The look of what a text editor opens: suggestions, explanations and messages. */
const theme = EditorView.theme({
  '& .cm-tooltip': {
    zIndex: 30,
    maxWidth: '340px',
    overflow: 'hidden',
    border: '1px solid var(--border)',
    borderRadius: '8px',
    background: 'var(--raised)',
    boxShadow: 'var(--shadow)',
    color: 'var(--text)',
    font: '12px / 1.45 var(--font)',
  },
  '& .cm-tooltip.cm-tooltip-autocomplete': { overflow: 'visible', marginTop: '6px' },
  '& .cm-tooltip.cm-tooltip-autocomplete > ul': {
    minWidth: '180px',
    maxWidth: '338px',
    maxHeight: '200px',
    padding: '4px',
    fontFamily: 'var(--font-mono)',
  },
  '& .cm-tooltip.cm-tooltip-autocomplete > ul > li': { padding: '4px 8px', borderRadius: '4px' },
  '& .cm-tooltip-autocomplete ul li[aria-selected]': { background: 'var(--accent-soft)', color: 'inherit' },
  '& .cm-completionMatchedText': { textDecoration: 'none', fontWeight: 600 },
  '& .cm-completionDetail': { marginLeft: '1ch', color: 'var(--text-muted)', fontStyle: 'normal' },
  '& .cm-tooltip.cm-completionInfo, .cm-explanation': { padding: '6px 10px' },
  '& .cm-tooltip-section:not(:first-child)': { borderColor: 'var(--border)' },
  '.cm-explanation > b': { display: 'block', fontWeight: 600 },
  '.cm-diagnostic-error': { padding: '6px 10px', borderLeft: '3px solid var(--danger)' },
});

/** Enter or Tab takes a suggestion. */
export function suggestions(source: CompletionSource): Extension {
  return [
    theme,
    tooltips({ position: 'fixed' }),
    autocompletion({ override: [source], icons: false }),
    Prec.high(keymap.of([{ key: 'Tab', run: acceptCompletion }])),
  ];
}
