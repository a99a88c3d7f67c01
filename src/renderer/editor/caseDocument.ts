import { EditorState, type Transaction } from '@codemirror/state';
import { computed, ref, shallowRef, type ComputedRef, type ShallowRef } from 'vue';
import type { CaseCheck, StoredCase } from '../../model/protocol.ts';
import { coalesce } from '../app/coalesce.ts';
import { attempt, engine, messageOf } from '../app/connection.ts';
import { keepDraft, restoreDraft } from './drafts.ts';
import { editingExtensions } from './extensions.ts';

/** Milliseconds without an edit before the text is saved and checked. */
const PAUSE = 300;

/**
 * A case that is being edited. Its text and undo history live here and not in a view, so that
 * any number of editors can dispatch changes to it.
 */
export class CaseDocument {
  readonly id: number;
  /** Unlike the id, unique among projects. */
  readonly key = Symbol();
  readonly state: ShallowRef<EditorState>;
  readonly stored: ShallowRef<StoredCase>;
  readonly text: ComputedRef<string> = computed(() => this.state.value.doc.toString());
  readonly isSaved = computed(() => this.text.value === this.savedText.value);
  readonly saveFailure = ref<string>();
  /** The engine's latest verdict, with the text that it is about. */
  readonly verdict = shallowRef<CaseCheck & { text: string }>();
  /** Whether the text as it stands is known to have problems. */
  readonly isRefused = computed(
    () => this.verdict.value?.text === this.text.value && !this.verdict.value.estimate,
  );

  /** With line ends as the editor has them. */
  private readonly savedText: ComputedRef<string> = computed(() =>
    this.stored.value.text.replace(/\r\n?/g, '\n'),
  );
  private readonly projectPath: string;
  private readonly listeners = new Set<(transaction: Transaction) => void>();
  private timer?: ReturnType<typeof setTimeout>;
  private detached = false;

  constructor(stored: StoredCase, projectPath: string) {
    this.id = stored.id;
    this.projectPath = projectPath;
    this.stored = shallowRef(stored);
    const doc = restoreDraft(projectPath, stored) ?? stored.text;
    this.state = shallowRef(EditorState.create({ doc, extensions: editingExtensions }));
    if (!this.isSaved.value) this.schedule();
  }

  readonly dispatch = (transaction: Transaction): void => {
    this.state.value = transaction.state;
    for (const listener of this.listeners) listener(transaction);
    if (!transaction.docChanged) return;
    keepDraft(this.projectPath, this.stored.value, this.text.value);
    this.schedule();
  };

  readonly save = coalesce(async () => {
    if (this.isSaved.value || this.detached) return;
    try {
      this.stored.value = await engine().call('cases.save', { id: this.id, text: this.text.value });
      this.saveFailure.value = undefined;
      keepDraft(this.projectPath, this.stored.value, this.text.value);
    } catch (error) {
      this.saveFailure.value = messageOf(error);
      throw error;
    }
  });

  readonly check = coalesce(() =>
    attempt('The case could not be checked', async () => {
      if (this.detached) return;
      const text = this.text.value;
      this.verdict.value = { ...(await engine().call('cases.check', { id: this.id, text })), text };
    }),
  );

  /** Returns a function that removes the listener. */
  onTransaction(listener: (transaction: Transaction) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** Stops talking to the engine, where this id is gone or now means another project's case. */
  detach(): void {
    this.detached = true;
    clearTimeout(this.timer);
  }

  private schedule(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      // `saveFailure` shows it, and the next edit tries again.
      this.save().catch(() => {});
      void this.check();
    }, PAUSE);
  }
}
