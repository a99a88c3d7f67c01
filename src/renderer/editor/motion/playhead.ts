import { defineStore } from 'pinia';
import { computed, ref, watch } from 'vue';
import { decade, snap } from '../geometry/points.ts';
import type { Target } from '../geometry/shapeEdits.ts';
import { useGeometryStore } from '../geometry/store.ts';

const PLAYING_SECONDS = 4;

/** The time at which the geometry is shown and edited. */
export const usePlayheadStore = defineStore('playhead', () => {
  const geometry = useGeometryStore();
  const start = computed(() => geometry.design?.time.start ?? 0);
  const end = computed(() => geometry.design?.time.end ?? 1);
  /** Times that the user points at are rounded to this. */
  const tick = computed(() => decade((end.value - start.value) / 30));
  const wanted = ref(-Infinity);
  const time = computed(() => within(wanted.value));
  const playing = ref(false);

  function within(t: number): number {
    return Math.max(start.value, Math.min(end.value, t));
  }

  function rounded(t: number): number {
    return t <= start.value || t >= end.value ? within(t) : within(snap(t, tick.value));
  }

  function goTo(t: number): void {
    playing.value = false;
    wanted.value = t <= start.value ? -Infinity : t;
  }

  function pause(): void {
    if (playing.value) goTo(rounded(time.value));
  }

  function togglePlaying(): void {
    if (playing.value) return pause();
    if (time.value >= end.value) wanted.value = -Infinity;
    playing.value = true;
  }

  /** The shape at the playhead, unless the case is at fault. */
  function target(index = geometry.selected): Target | undefined {
    const { text, data, design, faults } = geometry;
    if (index === undefined || !design?.shapes[index] || faults.length > 0 || geometry.isReading)
      return undefined;
    return { text, data, design, index, time: time.value };
  }

  watch(playing, (isPlaying, _, onCleanup) => {
    if (!isPlaying) return;
    let before: number | undefined;
    let request = requestAnimationFrame(function advance(now: number): void {
      const seconds = Math.min(0.25, (now - (before ?? now)) / 1000);
      before = now;
      wanted.value = time.value + ((end.value - start.value) * seconds) / PLAYING_SECONDS;
      if (wanted.value >= end.value) goTo(end.value);
      else request = requestAnimationFrame(advance);
    });
    onCleanup(() => cancelAnimationFrame(request));
  });
  watch(
    () => geometry.key,
    () => goTo(-Infinity),
    { flush: 'sync' },
  );

  return { start, end, tick, time, playing, within, rounded, goTo, pause, togglePlaying, target };
});
