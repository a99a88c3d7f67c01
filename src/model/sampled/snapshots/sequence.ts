import type { Expression } from '../../formula/expression.ts';
import {
  type Bounds,
  diameterOf,
  distanceToBounds,
  gapBetween,
  sampledField,
  type Stencil,
} from '../field.ts';
import type { Blob } from './blob.ts';
import { match } from './match.ts';
import { type Track, tracksOf } from './morph.ts';
import type { Film } from './picture.ts';
import { segment } from './segment.ts';

/** Pixels along the side of a bin. */
const BIN = 16;
/** In pixels. */
const LEAST_REACH = 24;
/** How many pictures, and intervals between them, stay at hand. */
const KEPT = 12;

/** The domain between two pictures. Each bin of pixels lists the tracks that come near it, once it is asked. */
class Interval {
  private readonly tracks: Track[];
  private readonly sides: number[];
  private readonly counts: number[];
  private readonly bins: (Track[] | undefined)[];
  /** Distances are cut off here, which only a mesh too coarse for every object would notice. */
  private readonly far: number;

  constructor({ size, spacing }: Film, blobs: Blob[], tracks: Track[]) {
    this.tracks = tracks;
    this.sides = spacing.map((length, k) => Math.min(BIN, size[k]) * length);
    this.counts = size.map((count) => Math.ceil(count / BIN));
    this.bins = new Array<undefined>(this.counts[0] * this.counts[1] * this.counts[2]).fill(undefined);
    this.far = Math.max(
      LEAST_REACH * Math.max(...spacing),
      ...blobs.map(({ bounds }) => diameterOf(bounds) / 2),
    );
  }

  at(share: number, x: number, y: number, z: number): number {
    if (!Number.isFinite(x + y + z)) return NaN;
    const { sides, counts } = this;
    const i = Math.min(Math.max(Math.floor(x / sides[0]), 0), counts[0] - 1);
    const j = Math.min(Math.max(Math.floor(y / sides[1]), 0), counts[1] - 1);
    const k = Math.min(Math.max(Math.floor(z / sides[2]), 0), counts[2] - 1);
    const tracks = (this.bins[i + counts[0] * (j + counts[1] * k)] ??= this.tracksNear([i, j, k]));
    let least = this.far;
    for (let n = 0; n < tracks.length; n++) {
      if (distanceToBounds(tracks[n].bounds, x, y, z) <= Math.max(least, 0))
        least = Math.min(least, tracks[n].at(share, x, y, z));
    }
    return least;
  }

  /** The nearest first. */
  private tracksNear(position: number[]): Track[] {
    const bin: Bounds = {
      min: position.map((i, k) => i * this.sides[k]),
      max: position.map((i, k) => (i + 1) * this.sides[k]),
    };
    return this.tracks
      .map((track) => ({ track, gap: gapBetween(bin, track.bounds) }))
      .filter(({ gap }) => gap < this.far)
      .sort((a, b) => a.gap - b.gap)
      .map(({ track }) => track);
  }
}

function remembered<T>(kept: Map<number, T>, index: number, make: () => T): T {
  const value = kept.get(index) ?? make();
  kept.delete(index);
  kept.set(index, value);
  if (kept.size > KEPT) kept.delete(kept.keys().next().value!);
  return value;
}

/** A film as a signed distance at any moment. A picture is worked on when it is first needed. */
export class Sequence {
  readonly film: Film;
  private readonly blobs = new Map<number, Blob[]>();
  private readonly intervals = new Map<number, Interval>();

  constructor(film: Film) {
    this.film = film;
  }

  /** `moment` counts the pictures from 0, and `point` starts from their lowest corner. */
  levelSet(moment: Expression, point: Expression[]): Expression {
    const { spacing } = this.film;
    // A step that ends on a picture takes the speed with which it got there.
    const stencils = point.map((_, k): Stencil => [1e-3 * spacing[k], 1e-3 * spacing[k]]);
    return sampledField((...batch) => this.evaluate(...batch), [[1e-5, 0], ...stencils], [moment, ...point]);
  }

  private evaluate(count: number, out: Float64Array, [moments, x, y, z]: Float64Array[]): void {
    const { pictures, spacing } = this.film;
    for (let i = 0; i < count;) {
      const moment = moments[i];
      // On a picture, the others are not looked at: they may lie outside the run, and be empty.
      const isOnPicture =
        Math.abs(moment - Math.round(moment)) < 1e-9 || moment < 0 || moment > pictures.length - 1;
      const first = isOnPicture
        ? Math.min(Math.max(Math.round(moment), 0), pictures.length - 1)
        : Math.floor(moment);
      const interval = isOnPicture ? this.still(first) : this.between(first);
      const share = isOnPicture ? 0 : moment - first;
      do out[i] = interval.at(share, x[i], y[i], z ? z[i] : spacing[2] / 2);
      while (++i < count && moments[i] === moment);
    }
  }

  private blobsOf(index: number): Blob[] {
    return remembered(this.blobs, index, () => segment(this.film, this.film.pictures[index]));
  }

  private still(index: number): Interval {
    return remembered(
      this.intervals,
      index,
      () =>
        new Interval(
          this.film,
          this.blobsOf(index),
          tracksOf(this.blobsOf(index), [], [], this.film.spacing),
        ),
    );
  }

  private between(index: number): Interval {
    return remembered(this.intervals, index + 0.5, () => {
      const [before, after] = [this.blobsOf(index), this.blobsOf(index + 1)];
      return new Interval(
        this.film,
        [...before, ...after],
        tracksOf(before, after, match(before, after), this.film.spacing),
      );
    });
  }
}
