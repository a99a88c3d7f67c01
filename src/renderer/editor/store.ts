import { defineStore } from 'pinia';
import { computed, markRaw, ref, shallowRef, watch } from 'vue';
import type { Example, StoredCase } from '../../model/protocol.ts';
import { engine } from '../app/connection.ts';
import { storage } from '../app/storage.ts';
import { CaseDocument } from './caseDocument.ts';

export const useCaseStore = defineStore('cases', () => {
  const documents = shallowRef<CaseDocument[]>([]);
  const selectedId = ref<number>();
  const current = computed(
    () => documents.value.find(({ id }) => id === selectedId.value) ?? documents.value.at(-1),
  );
  let projectPath = '';

  watch(current, (document) => {
    if (!document) return;
    storage.setItem(`case:${projectPath}`, String(document.id));
    void document.check();
  });

  async function load(path: string): Promise<void> {
    const stored = await engine().call('cases.list');
    projectPath = path;
    documents.value = stored.map((one) => markRaw(new CaseDocument(one, path)));
    selectedId.value = Number(storage.getItem(`case:${path}`));
  }

  function detach(): void {
    for (const document of documents.value) document.detach();
  }

  /** Shows a case that the engine has just added. */
  function adopt(stored: StoredCase): void {
    documents.value = [...documents.value, markRaw(new CaseDocument(stored, projectPath))];
    selectedId.value = stored.id;
  }

  async function create(text: string): Promise<void> {
    adopt(await engine().call('cases.save', { text }));
  }

  async function createFrom({ id }: Example): Promise<void> {
    adopt(await engine().call('cases.fromExample', { id }));
  }

  async function remove(document: CaseDocument): Promise<void> {
    await engine().call('cases.delete', { id: document.id });
    document.detach();
    documents.value = documents.value.filter((other) => other !== document);
  }

  async function saveAll(): Promise<void> {
    await Promise.all(documents.value.map((document) => document.save()));
  }

  // Should this come too late, the drafts remain.
  addEventListener('pagehide', () => void saveAll().catch(() => {}));

  return { documents, selectedId, current, load, detach, adopt, create, createFrom, remove, saveAll };
});
