import { minus, norm, type Point } from './points.ts';

/** Pixels that the pointer must travel for a press to be a drag and not a click. */
const SLACK = 3;

export interface Drag {
  /** `move` is in pixels from where the pointer was pressed. */
  move(move: Point, event: PointerEvent): void;
  finish(hasMoved: boolean): void;
  cancel(): void;
}

/** Follows the pointer from a press to its release. Escape cancels. */
export function followDrag(press: PointerEvent, drag: Drag): void {
  const listening = new AbortController();
  const options = { signal: listening.signal, capture: true };
  let hasMoved = false;
  const end = (conclude: () => void): void => {
    listening.abort();
    conclude();
  };
  addEventListener(
    'pointermove',
    (event) => {
      if (event.pointerId !== press.pointerId) return;
      const move = minus([event.clientX, event.clientY], [press.clientX, press.clientY]);
      hasMoved ||= norm(move) >= SLACK;
      if (hasMoved) drag.move(move, event);
    },
    options,
  );
  addEventListener('pointerup', () => end(() => drag.finish(hasMoved)), options);
  addEventListener('pointercancel', () => end(drag.cancel), options);
  addEventListener(
    'keydown',
    (event) => {
      // Other keys could edit the case under the drag.
      event.stopPropagation();
      event.preventDefault();
      if (event.key === 'Escape') end(drag.cancel);
    },
    options,
  );
}
