import { history } from '@codemirror/commands';
import { Annotation, type ChangeSpec, type Extension } from '@codemirror/state';

/** Marks an edit from outside the text view: true if it belongs to the undo step of the edit before. */
export const continuesGesture = Annotation.define<boolean>();

export const caseHistory: Extension = history({
  minDepth: 500,
  joinToEvent: (transaction, isAdjacent) => transaction.annotation(continuesGesture) ?? isAdjacent,
});

/** Leaves out what both texts start and end with, so that a cursor there stays where it is. */
export function changeBetween(before: string, after: string): ChangeSpec {
  const shared = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shared && before[head] === after[head]) head++;
  while (head + tail < shared && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return { from: head, to: before.length - tail, insert: after.slice(head, after.length - tail) };
}
