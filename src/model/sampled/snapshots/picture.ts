import type { Samples } from '../../inputs.ts';

/** One snapshot, with its rows from the top down as in the file. */
export interface Picture {
  file: string;
  /** Counted from 1, in a file that holds several. */
  frame?: number;
  values: Samples;
}

/** Which pixels are inside. */
export type Selection =
  | { kind: 'labels'; labels: number[] }
  | { kind: 'allBut'; outside: number }
  | { kind: 'threshold'; threshold: number; inside: 'above' | 'below' };

/** Pictures of one size. `size` and `spacing` have three entries; flat pictures have one slice. */
export interface Film {
  size: number[];
  spacing: number[];
  selection: Selection;
  pictures: Picture[];
}

/** A pixel without a value is outside. */
export function insideTest(selection: Selection): (value: number) => boolean {
  if (selection.kind === 'allBut') return (value) => value < selection.outside || value > selection.outside;
  if (selection.kind === 'threshold') {
    const { threshold, inside } = selection;
    return inside === 'above' ? (value) => value > threshold : (value) => value < threshold;
  }
  const labels = new Set(selection.labels);
  return labels.size === 1 ? (value) => value === selection.labels[0] : (value) => labels.has(value);
}

/** The commonest value along the four sides of all slices. The first and last slices often cut through the object. */
export function borderValue(pictures: Picture[], [width, height]: number[]): number {
  const counts = new Map<number, number>();
  for (const { values } of pictures) {
    for (let row = 0; row * width < values.length; row++) {
      const isEdge = row % height === 0 || row % height === height - 1;
      for (let i = 0; i < width; i += isEdge ? 1 : Math.max(1, width - 1)) {
        const value = values[row * width + i];
        counts.set(value, (counts.get(value) ?? 0) + 1);
      }
    }
  }
  const [value] = [...counts].reduce((best, other) => (other[1] > best[1] ? other : best));
  return Number.isNaN(value) ? Infinity : value;
}

/** In rising order. It stops looking once there are more than `most`. */
export function distinctValues(pictures: Picture[], most: number): number[] {
  const found = new Set<number>();
  for (const { values } of pictures) {
    for (let i = 0, last = NaN; i < values.length && found.size <= most; i++) {
      if (values[i] !== last) found.add((last = values[i]));
    }
  }
  return [...found].filter((value) => !Number.isNaN(value)).sort((a, b) => a - b);
}

export function nameOf({ frame }: Picture): string {
  return frame === undefined ? 'The image' : `Frame ${frame}`;
}
