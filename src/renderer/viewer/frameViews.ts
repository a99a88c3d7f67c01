import { computed, shallowRef, watch, type ComputedRef } from 'vue';
import type { FrameView, Piece, Range, ViewOptions } from '../../model/view.ts';
import { engine } from '../app/connection.ts';
import { rangeOverSteps, unionOf } from './colouring.ts';
import { useLatest } from './latest.ts';
import { type FrameRequest, requestsOf, type Subject, titleOf } from './subject.ts';

export interface FrameViews {
  /** For each scene. They arrive together, so linked scenes never show different times. */
  scenes: ComputedRef<{ request: FrameRequest; view?: FrameView; meshLines?: Piece }[]>;
  /** Of the quantity in `scenes`, which follows the subject with a delay. */
  title: ComputedRef<string>;
  isRemainder: ComputedRef<boolean>;
  range: ComputedRef<Range | undefined>;
  failure: ComputedRef<string | undefined>;
  settled(): Promise<void>;
}

interface Wishes {
  subject(): Subject;
  time(): number;
  range(): 'run' | 'frame' | Range;
  options(levelRange?: Range): Omit<ViewOptions, 'field'>;
  meshLines(): boolean;
}

/** Loads what a viewer draws, and finds the values that its colours span. */
export function useFrameViews(wishes: Wishes): FrameViews {
  const { subject } = wishes;
  const scene = computed(() =>
    JSON.stringify([subject().runs.map(({ key }) => key), subject().kind === 'difference']),
  );
  const quantity = computed(() => JSON.stringify([scene.value, subject().field, subject().kind]));

  /** No time series tells the range of an error or a difference, so it grows with the frames that are seen. */
  const seen = shallowRef<{ quantity: string; latest?: Range; all?: Range }>();
  const wantedRange = computed(() => {
    const [wish, { runs, field, kind }] = [wishes.range(), subject()];
    const known = seen.value?.quantity === quantity.value ? seen.value : undefined;
    if (typeof wish === 'object') return wish;
    if (wish === 'frame') return known?.latest;
    return kind === 'value' ? unionOf(runs.map(({ series }) => rangeOverSteps(series, field))) : known?.all;
  });

  const frames = useLatest(
    () => {
      // A lone frame knows its own range, which saves asking twice.
      const isAlone = subject().runs.length === 1 || subject().kind === 'difference';
      const levelRange = wishes.range() === 'frame' && isAlone ? undefined : wantedRange.value;
      return {
        scene: scene.value,
        quantity: quantity.value,
        title: titleOf(subject()),
        requests: requestsOf(subject(), wishes.time(), wishes.options(levelRange)),
      };
    },
    ({ requests }) => Promise.all(requests.map((request) => engine().call('runs.view', request))),
  );
  const current = computed(() =>
    frames.outcome.value?.request.scene === scene.value ? frames.outcome.value : undefined,
  );

  watch(
    frames.outcome,
    (outcome) => {
      if (!outcome?.reply) return;
      const latest = unionOf(outcome.reply.map((view) => view.range));
      const before = seen.value?.quantity === outcome.request.quantity ? seen.value.all : undefined;
      seen.value = { quantity: outcome.request.quantity, latest, all: unionOf([before, latest]) };
    },
    { flush: 'sync' },
  );

  const meshes = useLatest(
    () => {
      const { request, reply } = current.value ?? {};
      if (!wishes.meshLines() || !request || !reply) return undefined;
      return {
        scene: request.scene,
        meshes: request.requests.map(({ id }, index) => ({ id, plane: reply[index].plane })),
      };
    },
    (request) => Promise.all(request.meshes.map((mesh) => engine().call('runs.meshLines', mesh))),
  );
  const lines = computed(() =>
    meshes.outcome.value?.request.scene === scene.value ? meshes.outcome.value : undefined,
  );

  return {
    scenes: computed(() =>
      (current.value?.request.requests ?? []).map((request, index) => ({
        request,
        view: current.value?.reply?.[index],
        meshLines: lines.value?.reply?.[index],
      })),
    ),
    title: computed(() => current.value?.request.title ?? ''),
    isRemainder: computed(() => current.value?.request.requests[0].options.minus !== undefined),
    // Until the new quantity's frame is there, the old one keeps its own scale.
    range: computed((previous) =>
      current.value?.request.quantity === quantity.value ? wantedRange.value : previous,
    ),
    failure: computed(() => current.value?.failure ?? lines.value?.failure),
    async settled() {
      await frames.settled();
      await meshes.settled();
    },
  };
}
