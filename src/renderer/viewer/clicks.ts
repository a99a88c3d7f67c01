import { onScopeDispose } from 'vue';

/** Milliseconds in which a second click makes a double click. */
const DOUBLE_CLICK = 300;
/** Pixels that the pointer may move during a click. */
const WOBBLE = 4;

interface Gestures {
  /** Without an event when the pointer leaves or drags. */
  hover(event?: PointerEvent): void;
  /** What it returns is done once it is clear that no second click follows. */
  single(event: MouseEvent): (() => void) | undefined;
  double(): void;
}

/** Listeners for `v-on` that tell a click from a drag and from a double click. */
export function clickListeners({
  hover,
  single,
  double,
}: Gestures): Record<string, (event: PointerEvent) => void> {
  let start: PointerEvent | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  onScopeDispose(() => clearTimeout(timer));
  return {
    pointerdown: (event) => (start = event),
    pointermove(event) {
      if (start && Math.hypot(event.clientX - start.clientX, event.clientY - start.clientY) > WOBBLE)
        start = undefined;
      hover(event.buttons === 0 || start ? event : undefined);
    },
    pointerleave: () => hover(),
    click(event) {
      if (event.detail > 1) return clearTimeout(timer);
      const action = start && single(event);
      start = undefined;
      if (action) timer = setTimeout(action, DOUBLE_CLICK);
    },
    dblclick: double,
  };
}
