import { shallowRef, watch, type Ref } from 'vue';

export interface Size {
  width: number;
  height: number;
}

/** In CSS pixels; zero until the element is laid out. */
export function useElementSize(element: Readonly<Ref<HTMLElement | null>>): Readonly<Ref<Size>> {
  const size = shallowRef<Size>({ width: 0, height: 0 });
  watch(element, (target, _, onCleanup) => {
    if (!target) return;
    const observer = new ResizeObserver(([{ contentRect }]) => {
      size.value = { width: contentRect.width, height: contentRect.height };
    });
    observer.observe(target);
    onCleanup(() => observer.disconnect());
  });
  return size;
}
