import { EditorState, Transaction } from '@codemirror/state';
import { computed, ref, shallowRef, type ComputedRef, type ShallowRef } from 'vue';
import { type Path, type Value, valueAt } from '../../model/case/edit.ts';
import { keyOf } from '../../model/case/path.ts';
import { type Diagnostic, InputError } from '../../model/errors.ts';
import type { SimplexMesh } from '../../model/frame.ts';
import type { Dimension } from '../../model/problem.ts';
import type { CaseCheck, StoredCase } from '../../model/protocol.ts';
import { coalesce } from '../app/coalesce.ts';
import { attempt, engine, messageOf } from '../app/connection.ts';
import { steady } from '../app/steady.ts';
import { keepDraft, restoreDraft } from './drafts.ts';

import { changeBetween, continuesGesture } from './history.ts';
import { atKeyOfFile, faultsOf, isWithin, readText } from './reading.ts';
import { editingExtensions } from './text/extensions.ts';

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
  /** The case as plain, unchecked data. While the text is not YAML, this is the last data that could be read. */
  readonly data: ComputedRef<Value> = computed(
    (last) => this.reading.value.data ?? (this.syntaxFault.value && last) ?? null,
  );
  readonly syntaxFault: ComputedRef<Diagnostic | undefined> = computed(() => this.reading.value.syntaxFault);
  /** About the text as it stands: at once those that the page can find, and then the engine's. */
  private readonly findings: ComputedRef<Diagnostic[]> = computed(() => {
    const verdict = this.verdict.value;
    return verdict?.text === this.text.value ? verdict.diagnostics : faultsOf(this.text.value);
  });
  /** What only the engine can find stays until it has looked again, so that the form does not jump. */
  readonly diagnostics: ComputedRef<Diagnostic[]> = steady(() =>
    this.isRefused.value ? this.findings.value : this.deepFaults.value,
  );
  /** The diagnostics, without the one that a new case has until its first shape is drawn. */
  readonly problems: ComputedRef<Diagnostic[]> = steady(() => {
    const shapes = this.valueAt(['geometry', 'shapes']);
    const isBlank = Array.isArray(shapes) && shapes.length === 0;
    const names = this.stored.value.files.map(({ name }) => name);
    const all = this.diagnostics.value.map((fault) => atKeyOfFile(fault, this.data.value, names));
    return isBlank ? all.filter(({ place }) => place.key !== 'geometry.shapes') : all;
  });
  readonly isRefused = computed(() => this.findings.value.length > 0);
  /** That of the box, or of the input files once the engine has read them. */
  readonly dimension: ComputedRef<Dimension> = computed((last) => {
    const corner = this.valueAt(['mesh', 'box', 'min']) ?? this.valueAt(['geometry', 'snapshots', 'origin']);
    if (Array.isArray(corner)) return corner.length === 3 ? 3 : 2;
    return this.fileDimension.value ?? last ?? 2;
  });

  private readonly deepFaults: ComputedRef<Diagnostic[]> = computed(() => {
    const verdict = this.verdict.value;
    return verdict && !verdict.estimate && faultsOf(verdict.text).length === 0 ? verdict.diagnostics : [];
  });
  private readonly fileDimension = ref<Dimension>();
  private readonly reading = computed(() => readText(this.text.value));
  /** With line ends as the editor has them. */
  private readonly savedText: ComputedRef<string> = computed(() =>
    this.stored.value.text.replace(/\r\n?/g, '\n'),
  );
  private readonly values = new Map<string, ComputedRef<Value | undefined>>();
  private readonly projectPath: string;
  private readonly listeners = new Set<(transaction: Transaction) => void>();
  private timer?: ReturnType<typeof setTimeout>;
  private detached = false;
  private gesture?: { token: unknown; startText: string; time: number };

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
    if (transaction.annotation(continuesGesture) === undefined) this.gesture = undefined;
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
      const file = this.valueAt(['mesh', 'file']);
      const verdict = await engine().call('cases.check', { id: this.id, text });
      this.verdict.value = { ...verdict, text };
      if (!this.detached)
        this.fileDimension.value = (verdict.estimate ?? (await this.readMeshFile(file)))?.dimension;
    }),
  );

  /** The reader depends on this value alone, so an edit redraws only the fields that it changes. */
  valueAt(path: Path): Value | undefined {
    const key = JSON.stringify(path);
    const known = this.values.get(key) ?? steady(() => valueAt(this.data.value, path));
    this.values.set(key, known);
    return known.value;
  }

  /** Undefined if no such file is attached or it is no mesh, which the case's check tells. */
  async readMeshFile(name: Value | undefined): Promise<SimplexMesh | undefined> {
    if (typeof name !== 'string' || !this.stored.value.files.some((file) => file.name === name))
      return undefined;
    try {
      return (await engine().call('cases.mesh', { id: this.id, name })) ?? undefined;
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
  }

  /** Those at this key or below it. */
  diagnosticsAt(path: Path): Diagnostic[] {
    const key = keyOf(path);
    return this.diagnostics.value.filter(({ place }) => isWithin(place.key, key));
  }

  /**
   * Replaces the text, unless it is not YAML. Successive edits with the same `token`, such as one symbol for a drag,
   * are one undo step, and `startText` is the text before the first of them.
   */
  edit(change: (text: string, startText: string) => string, token: unknown = Symbol()): void {
    if (this.syntaxFault.value) return;
    const before = this.text.value;
    const continues = this.gesture !== undefined && this.gesture.token === token;
    const gesture = continues ? this.gesture! : { token, startText: before, time: Date.now() };
    const after = change(before, gesture.startText);
    if (after === before) return;
    this.gesture = gesture;
    // The history joins only what is close in time, so the whole gesture bears the time of its start.
    const annotations = [continuesGesture.of(continues), Transaction.time.of(gesture.time)];
    this.dispatch(this.state.value.update({ changes: changeBetween(before, after), annotations }));
  }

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
