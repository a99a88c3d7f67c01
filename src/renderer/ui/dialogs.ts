import { shallowReactive, type Component } from 'vue';
import UiConfirm from './UiConfirm.vue';
import UiPrompt from './UiPrompt.vue';

interface OpenDialog {
  id: number;
  component: Component;
  props: object;
  close(answer?: unknown): void;
}

/** Drawn by the window, the latest on top. */
export const openDialogs = shallowReactive<OpenDialog[]>([]);
let lastId = 0;

/** Shows a component until it emits `close`, and gives what it emitted with that. */
export function showDialog<Answer = void>(
  component: Component,
  props: object = {},
): Promise<Answer | undefined> {
  return new Promise((resolve) => {
    const dialog: OpenDialog = {
      id: ++lastId,
      component,
      props,
      close(answer) {
        const index = openDialogs.indexOf(dialog);
        if (index >= 0) openDialogs.splice(index, 1);
        resolve(answer as Answer | undefined);
      },
    };
    openDialogs.push(dialog);
  });
}

/** Asks before something that cannot be undone. */
export async function confirmLoss(question: {
  title: string;
  description: string;
  action: string;
}): Promise<boolean> {
  return (await showDialog<true>(UiConfirm, question)) ?? false;
}

export function askForText(question: {
  title: string;
  label: string;
  action: string;
  initial: string;
}): Promise<string | undefined> {
  return showDialog<string>(UiPrompt, question);
}
