/** Edits that the engine has not confirmed stay in the page's storage, so they outlive a reload or a crash. */
import type { StoredCase } from '../../model/protocol.ts';
import { storage } from '../app/storage.ts';

function keyOf(projectPath: string, { id }: StoredCase): string {
  return `draft:${id}:${projectPath}`;
}

export function keepDraft(projectPath: string, stored: StoredCase, text: string): void {
  storage.setItem(keyOf(projectPath, stored), text === stored.text ? null : `${stored.modified}\n${text}`);
}

/** A draft counts only while the case is stored as it was when the draft was made. */
export function restoreDraft(projectPath: string, stored: StoredCase): string | undefined {
  const draft = storage.getItem(keyOf(projectPath, stored));
  const stamp = `${stored.modified}\n`;
  if (draft?.startsWith(stamp)) return draft.slice(stamp.length);
  storage.setItem(keyOf(projectPath, stored), null);
  return undefined;
}
