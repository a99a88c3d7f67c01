import { computed, ref, watch, type ComputedRef, type Ref } from 'vue';
import { useElementSize } from './elementSize.ts';

/** Rows beyond each edge, so that scrolling shows no blank. */
const SPARE_ROWS = 20;

interface VisibleRows {
  /** The rows that need to exist: from the first index up to the second. */
  range: ComputedRef<[number, number]>;
  reveal(index: number): void;
}

/** For a scrolling list whose rows have one height. */
export function useVisibleRows(list: Readonly<Ref<HTMLElement | null>>, rowHeight: number): VisibleRows {
  const size = useElementSize(list);
  const top = ref(0);
  watch(list, (element) => {
    top.value = 0;
    element?.addEventListener('scroll', () => (top.value = element.scrollTop), { passive: true });
  });
  return {
    range: computed(() => [
      Math.max(0, Math.floor(top.value / rowHeight) - SPARE_ROWS),
      Math.ceil((top.value + size.value.height) / rowHeight) + SPARE_ROWS,
    ]),
    reveal(index) {
      const element = list.value;
      if (!element || index < 0) return;
      const lowest = (index + 1) * rowHeight - size.value.height;
      element.scrollTop = Math.min(index * rowHeight, Math.max(lowest, element.scrollTop));
      top.value = element.scrollTop;
    },
  };
}
