import {
  computed,
  type ComputedRef,
  inject,
  type InjectionKey,
  provide,
  shallowReactive,
  shallowRef,
  type ShallowRef,
  watchEffect,
} from 'vue';
import type { Diagnostic } from '../../../model/errors.ts';
import type { CaseDocument } from '../caseDocument.ts';
import { isWithin } from '../reading.ts';

export interface Explanation {
  key: string;
  text: string;
}

/** What the parts of one case's form share. */
interface Form {
  document: CaseDocument;
  /** The parts that are on screen, each with the keys whose diagnostics it can show. */
  claims: Map<symbol, string[]>;
  /** Of the setting that has the focus. */
  explanation: ShallowRef<(() => Explanation) | undefined>;
  /** A key that the user is being taken to. The sections around it open. */
  sought: ShallowRef<string | undefined>;
  showInText(diagnostic: Diagnostic): void;
}

const FORM: InjectionKey<Form> = Symbol();

export function provideForm(document: CaseDocument, showInText: Form['showInText']): Form {
  const form: Form = {
    document,
    claims: shallowReactive(new Map()),
    explanation: shallowRef(),
    sought: shallowRef(),
    showInText,
  };
  provide(FORM, form);
  return form;
}

export function useForm(): Form {
  return inject(FORM)!;
}

/** The part that shows a diagnostic: of those that claim its key, the most specific, and then the innermost. */
export function ownerOf({ claims }: Form, { place }: Diagnostic): symbol | undefined {
  let [owner, length]: [symbol | undefined, number] = [undefined, 0];
  for (const [part, keys] of claims) {
    for (const key of keys) {
      if (key.length >= length && isWithin(place.key, key)) [owner, length] = [part, key.length];
    }
  }
  return owner;
}

/** The diagnostics at or below these keys that no other part of the form is closer to. */
export function useOwnDiagnostics(keys: () => string[]): ComputedRef<Diagnostic[]> {
  const form = useForm();
  const part = Symbol();
  const claimed = computed<string[]>((last) => (last?.join() === keys().join() ? last : keys()));
  watchEffect((onCleanup) => {
    form.claims.set(part, claimed.value);
    onCleanup(() => form.claims.delete(part));
  });
  return computed((last) => {
    const own = form.document.problems.value.filter((diagnostic) => ownerOf(form, diagnostic) === part);
    return last?.length === 0 && own.length === 0 ? last : own;
  });
}
