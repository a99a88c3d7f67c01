import { defineStore } from 'pinia';
import { computed, ref, watch } from 'vue';
import { isLive } from '../runs/status.ts';
import { useRunStore } from '../runs/store.ts';
import { nearestIndex } from './frames.ts';

/** A run plays in about this many seconds, but a short one at no fewer frames a second than the other figure. */
const PLAYING_SECONDS = 6;
const MIN_FRAME_RATE = 8;

/** The time that viewers and charts show. */
export const useTimelineStore = defineStore('timeline', () => {
  const runs = useRunStore();
  const frames = computed(() => runs.loaded?.frames ?? []);
  /** Infinity stays with the latest frame while a run goes on. */
  const wanted = ref(Infinity);
  const index = computed(() => nearestIndex(frames.value, wanted.value));
  const frame = computed(() => frames.value.at(index.value));
  const playing = ref(false);
  const loops = ref(false);

  function show(position: number): void {
    wanted.value = position >= frames.value.length - 1 ? Infinity : frames.value[Math.max(0, position)].time;
  }

  function goToFrame(position: number): void {
    playing.value = false;
    if (frames.value.length > 0) show(position);
  }

  /** Stays at a frame, even the last of a run in progress. Returns a function that goes back to the time before. */
  function hold(position: number): () => void {
    const before = wanted.value;
    playing.value = false;
    wanted.value = frames.value[position].time;
    return () => (wanted.value = before);
  }

  function goToTime(time: number): void {
    goToFrame(nearestIndex(frames.value, time));
  }

  function togglePlaying(): void {
    if (!playing.value && index.value === frames.value.length - 1) show(0);
    playing.value = !playing.value;
  }

  watch(playing, (isPlaying, _, onCleanup) => {
    if (!isPlaying) return;
    let position = index.value;
    let before: number | undefined;
    let request = requestAnimationFrame(function advance(now: number): void {
      const count = frames.value.length;
      // A hidden window gets no animation frames, and should go on where it was.
      const seconds = Math.min(0.25, (now - (before ?? now)) / 1000);
      before = now;
      position += seconds * Math.max(MIN_FRAME_RATE, count / PLAYING_SECONDS);
      const repeats = loops.value && runs.selected !== undefined && !isLive(runs.selected);
      if (position >= count && !repeats) return goToFrame(count - 1);
      if (position >= count) position = 0;
      show(Math.floor(position));
      request = requestAnimationFrame(advance);
    });
    onCleanup(() => cancelAnimationFrame(request));
  });

  watch(
    () => runs.loaded?.key,
    () => {
      playing.value = false;
      wanted.value = Infinity;
    },
    { flush: 'sync' },
  );

  return { frames, index, frame, playing, loops, goToFrame, goToTime, hold, togglePlaying };
});
