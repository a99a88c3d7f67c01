import { nextTick } from 'vue';

/** Call it before removing what has the focus, which then goes to the nearest button that adds such things. */
export function focusNearby({ target }: Event): void {
  const list = (target as HTMLElement).closest('[data-list]');
  void nextTick(() => [...(list?.querySelectorAll<HTMLElement>('[data-add]') ?? [])].at(-1)?.focus());
}

/** Call it on adding an entry to a list, whose name can then be typed over. */
export function focusNewName({ target }: Event): void {
  const list = (target as HTMLElement).closest('[data-list]');
  void nextTick(() =>
    [...(list?.querySelectorAll<HTMLElement>('.name-input [role=textbox]') ?? [])].at(-1)?.focus(),
  );
}

/** Goes to the control whose key is at fault, or else to the first message in the part of the form. */
export function focusFault(part: Element): void {
  const message = part.querySelector('[role=alert]');
  message?.scrollIntoView({ block: 'center' });
  const near = message?.parentElement;
  (
    near?.querySelector<HTMLElement>('[aria-invalid=true]') ?? near?.querySelector<HTMLElement>('button')
  )?.focus();
}
