/** A shortcut is written like `Mod+Shift+Z`, where Mod is Command on a Mac and Ctrl elsewhere. */
const IS_MAC = /Mac|iPad/.test(navigator.userAgent);

const KEY_NAMES: Record<string, string> = {
  ArrowLeft: '←',
  ArrowRight: '→',
  ...(IS_MAC ? { Mod: '⌘', Shift: '⇧', Alt: '⌥', Enter: '↩' } : { Mod: 'Ctrl' }),
};

export function describeShortcut(shortcut: string): string {
  return shortcut
    .split('+')
    .map((key) => KEY_NAMES[key] ?? key)
    .join(IS_MAC ? '' : '+');
}

export function isTextField(target: unknown): boolean {
  return target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement;
}

function keyOf({ key, code, altKey }: KeyboardEvent): string {
  if (altKey && code.startsWith('Digit')) return code.slice(-1);
  return key === ' ' ? 'space' : key.toLowerCase();
}

/** Whether the event is this shortcut, and not a key that the focused control has its own use for. */
export function triggers(event: KeyboardEvent, shortcut: string): boolean {
  const keys = shortcut.split('+');
  const key = keys[keys.length - 1];
  const [mod, other] = IS_MAC ? [event.metaKey, event.ctrlKey] : [event.ctrlKey, event.metaKey];
  if (keyOf(event) !== key.toLowerCase()) return false;
  if (mod !== keys.includes('Mod') || other || event.defaultPrevented) return false;
  if (event.altKey !== keys.includes('Alt')) return false;
  // Which signs need Shift depends on the keyboard.
  if (/^\w/.test(key) && event.shiftKey !== keys.includes('Shift')) return false;

  const target = event.target as HTMLElement;
  if (target.closest('[role=dialog], [role=menu], [role=listbox]')) return false;
  // On a Mac, Option and a digit types a sign, such as # or {.
  if (mod || (event.altKey && !IS_MAC) || /^F\d/.test(key)) return true;
  if (isTextField(target) || target.isContentEditable || target.role === 'combobox') return false;
  return !(key === 'Space' && target.closest('button, summary'));
}
