import type { Completion, CompletionContext, CompletionResult } from '@codemirror/autocomplete';
import { type EditorView, hoverTooltip, type Tooltip } from '@codemirror/view';
import type { Extension } from '@codemirror/state';
import { type Value, valueAt } from '../../../model/case/edit.ts';
import { keyOf } from '../../../model/case/path.ts';
import { formatNumber } from '../../ui/format.ts';
import { completeFormula } from '../formula/completion.ts';
import { constantOf, kindAt, NAME, wordsFor } from '../formula/vocabulary.ts';
import { choicesOf, defaultOf, describeKey, holdsFormula, keysAt } from '../keyGuide.ts';
import { suggestions } from '../popups.ts';
import { readText } from '../reading.ts';
import { placeAt, placesOfWord, type TextPlace } from './place.ts';

function dimensionOf(data: Value): number {
  const corner = valueAt(data, ['mesh', 'box', 'min']);
  return Array.isArray(corner) ? corner.length : 3;
}

function optionsAt({ path, isKey, siblings }: TextPlace, hasColon: boolean): Completion[] {
  if (!isKey)
    return (choicesOf(path) ?? []).map((label) => ({
      label,
      detail: label === String(defaultOf(path)) ? 'default' : undefined,
    }));
  const parent = path.slice(0, -1);
  return keysAt(parent)
    .filter((key) => !siblings.includes(key))
    .map((key) => ({ label: key, apply: hasColon ? key : `${key}: `, info: describeKey([...parent, key]) }));
}

export function completeCase(context: CompletionContext): CompletionResult | null {
  const { from, to, text: word } = context.matchBefore(/\w*/)!;
  const text = context.state.doc.toString();
  const startsValue = text.slice(from - 2, from) === ': ';
  if (!word && !startsValue && !context.explicit) return null;
  for (const place of placesOfWord(text, from, to)) {
    if (!place.isKey && holdsFormula(place.path)) {
      // Without a value at the cursor, the text may not be YAML.
      const data = readText(`${text.slice(0, from)}0${text.slice(to)}`).data ?? null;
      return completeFormula(context, wordsFor(data, kindAt(place.path), dimensionOf(data)));
    }
    const options = optionsAt(place, /^\w*:/.test(text.slice(to)));
    // Enter after a complete value should start a new line.
    if (!place.isKey && !context.explicit && options.some(({ label }) => label === word)) return null;
    if (options.length > 0) return { from, options };
  }
  return null;
}

/** Of the name at `offset` if it stands in a formula, and otherwise of the key. */
export function explainAt(
  text: string,
  offset: number,
): { from: number; to: number; title: string; body: string } | undefined {
  const place = placeAt(text, offset);
  if (!place) return undefined;
  const { path, from, to, isKey } = place;
  if (!isKey && holdsFormula(path)) {
    const data = readText(text).data ?? null;
    const name = [...text.slice(from, to).matchAll(NAME)].find(
      ({ 0: { length }, index }) => from + index <= offset && offset < from + index + length,
    );
    const word = wordsFor(data, 'fields', 3).find((known) => known.name === name?.[0]);
    if (!name || !word) return undefined;
    const value =
      word.role === 'defined' && typeof valueAt(data, ['define', word.name]) === 'string'
        ? constantOf(word.name, data)
        : undefined;
    const body = value === undefined ? word.meaning : `${word.meaning} = ${formatNumber(value, 6)}`;
    return { from: from + name.index, to: from + name.index + word.name.length, title: word.name, body };
  }
  const [description, fallback] = [describeKey(path), defaultOf(path)];
  if (!description) return undefined;
  return {
    from,
    to,
    title: keyOf(path),
    body: fallback === undefined ? description : `${description} Default: ${fallback}.`,
  };
}

function tooltipAt({ state }: EditorView, position: number, side: -1 | 1): Tooltip | null {
  const explanation = explainAt(state.doc.toString(), side < 0 ? position - 1 : position);
  if (!explanation) return null;
  const dom = Object.assign(document.createElement('div'), { className: 'cm-explanation' });
  dom.append(
    Object.assign(document.createElement('b'), { textContent: explanation.title }),
    explanation.body,
  );
  return { pos: explanation.from, end: explanation.to, above: true, create: () => ({ dom }) };
}

/** Suggestions as one types, and explanations under the pointer. */
export const assistance: Extension = [
  suggestions(completeCase),
  hoverTooltip(tooltipAt, { hideOnChange: true }),
];
