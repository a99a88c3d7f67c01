import {
  type Completion,
  type CompletionContext,
  type CompletionResult,
  insertBracket,
  insertCompletionText,
} from '@codemirror/autocomplete';
import type { EditorView } from '@codemirror/view';
import type { Word } from './vocabulary.ts';

function completionOf({ name, role, meaning }: Word): Completion {
  if (role !== 'function') return { label: name, detail: meaning, boost: 1 };
  return { label: name, detail: meaning.slice(name.length), type: 'function', apply: applyFunction };
}

function applyFunction(view: EditorView, { label }: Completion, from: number, to: number): void {
  const hasBracket = view.state.sliceDoc(to, to + 1) === '(';
  view.dispatch(insertCompletionText(view.state, label, from, to));
  if (!hasBracket)
    view.dispatch(insertBracket(view.state, '(') ?? view.state.update(view.state.replaceSelection('(')));
}

/** Offers the words that start like the name before the cursor. A name that is complete needs no list. */
export function completeFormula(context: CompletionContext, words: Word[]): CompletionResult | null {
  const { from, text } = context.matchBefore(/[\w.\u00c0-\u1fff]*/)!;
  const isComplete = words.some(({ name, role }) => name === text && role !== 'function');
  if (!context.explicit && (text === '' || isComplete)) return null;
  const options = words.filter(({ name }) => name.toLowerCase().startsWith(text.toLowerCase()));
  return { from, options: options.map(completionOf), filter: false };
}
