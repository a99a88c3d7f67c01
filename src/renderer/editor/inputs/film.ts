import { computed, type ComputedRef } from 'vue';
import { type Value, valueAt } from '../../../model/case/edit.ts';
import { expand } from '../../../model/case/patterns.ts';
import { type NamedStack, picturesOf, SNAPSHOTS } from '../../../model/case/pictures.ts';
import type { Dimension } from '../../../model/problem.ts';
import { borderValue, type Picture, type Selection } from '../../../model/sampled/snapshots/picture.ts';
import { constantOf } from '../formula/vocabulary.ts';
import { useGeometryStore } from '../geometry/store.ts';

export interface RawFrame extends Picture {
  width: number;
  height: number;
  isColour: boolean;
}

export interface RawFilm {
  stacks: ComputedRef<NamedStack[]>;
  channel: ComputedRef<number>;
  frames: ComputedRef<RawFrame[]>;
  selection: ComputedRef<Selection>;
}

/** The snapshots as the files hold them. Unlike the design, they are there while the case is at fault, to mend it by. */
export function useRawFilm(dimension: () => Dimension): RawFilm {
  const geometry = useGeometryStore();
  const written = (key: string): Value | undefined => valueAt(geometry.data, [...SNAPSHOTS, key]);
  const numberAt = (key: string): number | undefined => constantOf(written(key), geometry.data);

  const stacks = computed<NamedStack[]>((last) => {
    const { images = new Map() } = geometry.inputs;
    const files = [written('files') ?? []].flat().flatMap((path) => expand(String(path), images.keys()));
    const found = files.map((file) => ({ file, stack: images.get(file)! }));
    const isSame = found.every(({ file, stack }, i) => last?.[i]?.file === file && last[i].stack === stack);
    return isSame && last?.length === found.length ? last : found;
  });
  const channel = computed(() => {
    const wanted = numberAt('channel') ?? 1;
    return stacks.value.every(({ stack }) => stack.frames[0][wanted - 1]) ? wanted : 1;
  });
  const asGrey = computed(() => written('threshold') !== undefined);
  const frames = computed(() => {
    const isColour = !asGrey.value && stacks.value.some(({ stack }) => stack.kind === 'colour');
    const byFile = new Map(stacks.value.map(({ file, stack }) => [file, stack]));
    return picturesOf(stacks.value, dimension(), channel.value, asGrey.value).map((picture) => {
      const { width, height } = byFile.get(picture.file)!;
      return { ...picture, width, height, isColour };
    });
  });
  const outside = computed(() => {
    const [first] = frames.value;
    return first ? borderValue(frames.value, [first.width, first.height]) : 0;
  });
  const selection = computed((): Selection => {
    const inside = written('inside') === 'below' ? 'below' : 'above';
    if (asGrey.value) return { kind: 'threshold', threshold: numberAt('threshold') ?? NaN, inside };
    const label = written('label');
    if (label === undefined) return { kind: 'allBut', outside: outside.value };
    return { kind: 'labels', labels: [label].flat().flatMap((one) => constantOf(one, geometry.data) ?? []) };
  });
  return { stacks, channel, frames, selection };
}
