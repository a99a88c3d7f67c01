import type { Bounds } from '../field.ts';
import { type Blob, shareWithin } from './blob.ts';
import type { Link } from './match.ts';
import { forEachPixel } from './raster.ts';
import { dot, minus, type Move, RigidMotion, STILL, turnsBetween } from './rigid.ts';

/** A part of the domain between two pictures, over a share of the way from 0 to 1. */
export interface Track {
  /** Holds it all the way. */
  bounds: Bounds;
  /** Infinity while it does not exist. */
  at(share: number, x: number, y: number, z: number): number;
}

/** A blend that keeps less of the expected area than this is thickened. */
const LEAST_AREA = 0.85;
const KNOTS = 8;
const MOST_AREA_SAMPLES = 20_000;

/** Blends the distances of two objects, each moved to where the object is at that moment. */
class Morph implements Track {
  readonly bounds: Bounds;
  private readonly from: Blob;
  private readonly to: Blob;
  private readonly forward: RigidMotion;
  private readonly backward: RigidMotion;
  private thickening = new Array<number>(KNOTS + 1).fill(0);

  constructor([from, to]: Link, move: Move) {
    this.from = from;
    this.to = to;
    this.forward = new RigidMotion(move, 0);
    this.backward = new RigidMotion(move, 1);
    this.bounds = hull(this.thickening.map((_, knot) => this.boundsAt(knot / KNOTS)));
  }

  at(share: number, x: number, y: number, z: number): number {
    const a = this.forward.undo(share, x, y, z),
      b = this.backward.undo(share, x, y, z);
    const knot = Math.min(Math.max(Math.floor(share * KNOTS), 0), KNOTS - 1);
    const thickening =
      this.thickening[knot] + (share * KNOTS - knot) * (this.thickening[knot + 1] - this.thickening[knot]);
    return (1 - share) * this.from.at(a[0], a[1], a[2]) + share * this.to.at(b[0], b[1], b[2]) - thickening;
  }

  /** How far the two outlines lie apart once the move is made. */
  get mismatch(): number {
    const mean = (own: Blob, other: Blob, motion: RigidMotion, share: number): number =>
      own.outline.reduce((sum, [x, y, z]) => {
        const [u, v, w] = motion.undo(share, x, y, z);
        return sum + Math.abs(other.at(u, v, w) - own.at(x, y, z)) / own.outline.length;
      }, 0);
    return mean(this.from, this.to, this.backward, 0) + mean(this.to, this.from, this.forward, 1);
  }

  /** A thin object that bends overlaps itself under no rigid move, and its blend would fade. */
  keepArea(spacing: number[]): void {
    if (this.from.touchesBorder || this.to.touchesBorder || this.shortfall(0.5, spacing) === 0) return;
    this.thickening = this.thickening.map((_, knot) =>
      knot % KNOTS === 0 ? 0 : this.shortfall(knot / KNOTS, spacing),
    );
    const most = Math.max(...this.thickening);
    this.bounds.min = this.bounds.min.map((x) => x - most);
    this.bounds.max = this.bounds.max.map((x) => x + most);
  }

  private shortfall(share: number, spacing: number[]): number {
    const { min, max } = this.boundsAt(share);
    const pixels = min.map((low, k) => Math.max(1, Math.round((max[k] - low) / spacing[k])));
    const dimension = pixels[2] > 1 ? 3 : 2;
    const fineness = Math.min(
      2,
      (MOST_AREA_SAMPLES / (pixels[0] * pixels[1] * pixels[2])) ** (1 / dimension),
    );
    const size = pixels.map((count) => (count > 1 ? Math.ceil(count * fineness) : 1));
    const steps = size.map((count, k) => (max[k] - min[k]) / count);
    const values = new Float64Array(size[0] * size[1] * size[2]);
    forEachPixel(size, (at, i, j, k) => {
      values[at] = this.at(
        share,
        min[0] + (i + 0.5) * steps[0],
        min[1] + (j + 0.5) * steps[1],
        min[2] + (k + 0.5) * steps[2],
      );
    });
    const area =
      ((1 - share) * this.from.area ** (1 / dimension) + share * this.to.area ** (1 / dimension)) **
      dimension;
    const wanted = Math.floor(
      steps.reduce((count, step, k) => (count * spacing[k]) / step, LEAST_AREA * area),
    );
    if (values.reduce((count, value) => count + Number(value < 0), 0) >= wanted) return 0;
    return Math.max(0, values.sort()[Math.min(wanted, values.length - 1)]);
  }

  private boundsAt(share: number): Bounds {
    return hull([this.forward.carry(share, this.from.bounds), this.backward.carry(share, this.to.bounds)]);
  }
}

function hull(boxes: Bounds[]): Bounds {
  return {
    min: [0, 1, 2].map((k) => Math.min(...boxes.map(({ min }) => min[k]))),
    max: [0, 1, 2].map((k) => Math.max(...boxes.map(({ max }) => max[k]))),
  };
}

/** Of standing still, shifting, and turning too, the simplest move that fits about as well as any. */
function followed(link: Link, spacing: number[]): Morph {
  const [from, to] = link;
  const shifted = { ...STILL, pivot: from.centre, shift: minus(to.centre, from.centre) };
  const turned = turnsBetween(from.moments, to.moments).map((turn) => ({ ...shifted, ...turn }));
  const morphs = [STILL, shifted, ...turned].map((move) => new Morph(link, move));
  const mismatches = morphs.map(({ mismatch }, i) => mismatch * (i < 2 ? 1 : 1.25));
  const best = morphs[mismatches.indexOf(Math.min(...mismatches))];
  best.keepArea(spacing);
  return best;
}

function centreOf(blobs: Blob[]): number[] {
  const areas = blobs.map(({ area }) => area);
  const total = areas.reduce((sum, area) => sum + area);
  return [0, 1, 2].map(
    (k) =>
      dot(
        areas,
        blobs.map(({ centre }) => centre[k]),
      ) / total,
  );
}

/** A part that lies within the whole forms in its place; one that lies clear of it travels there. */
function branch(link: Link, sources: Blob[], targets: Blob[]): Morph {
  const [from, to] = link;
  const common = minus(centreOf(targets), centreOf(sources));
  const share =
    from.area < to.area
      ? shareWithin(from, to, common)
      : shareWithin(
          to,
          from,
          common.map((x) => -x),
        );
  return new Morph(link, { ...STILL, shift: share >= 0.5 ? common : minus(to.centre, from.centre) });
}

/** An object without a partner ends or appears whole, half way. If it shrank, what it holds would pile up without bound. */
function lone(blob: Blob, isEnding: boolean): Track {
  return {
    bounds: blob.bounds,
    at: (share, x, y, z) => (share <= 0.5 + 1e-9 === isEnding ? blob.at(x, y, z) : Infinity),
  };
}

export function tracksOf(before: Blob[], after: Blob[], links: Link[], spacing: number[]): Track[] {
  const partners = new Map<Blob, Blob[]>([...before, ...after].map((blob) => [blob, []]));
  for (const [from, to] of links) {
    partners.get(from)!.push(to);
    partners.get(to)!.push(from);
  }
  const isAlone = (blob: Blob): boolean => partners.get(blob)!.length === 0;
  return [
    ...links.map((link) => {
      const [targets, sources] = link.map((blob) => partners.get(blob)!);
      return sources.length + targets.length === 2 ? followed(link, spacing) : branch(link, sources, targets);
    }),
    ...before.filter(isAlone).map((blob) => lone(blob, true)),
    ...after.filter(isAlone).map((blob) => lone(blob, false)),
  ];
}
