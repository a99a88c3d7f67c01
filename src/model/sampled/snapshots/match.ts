import { diameterOf, gapBetween } from '../field.ts';
import { type Blob, separation, shareWithin } from './blob.ts';

/** An object, and one that it becomes in the next picture. */
export type Link = [from: Blob, to: Blob];

/** The share of the smaller object that makes an overlap count. */
const OVERLAP = 0.3;
/** The share of overlapping objects that must keep their label, for the labels to be those of a tracker. */
const AGREEMENT = 0.7;
const SIZE_RATIO = 6;
/** In diameters, how far an object's successor may always lie. */
const NEAR = 1.5;

/** Pairs the objects of two pictures: by label, then by overlap, then by nearness. One that divides or merges has several links. */
export function match(before: Blob[], after: Blob[]): Link[] {
  const links: Link[] = [];
  const partners = new Map<Blob, Blob[]>([...before, ...after].map((blob) => [blob, []]));
  const isFree = (blob: Blob): boolean => partners.get(blob)!.length === 0;
  const link = ([from, to]: Link): void => {
    links.push([from, to]);
    partners.get(from)!.push(to);
    partners.get(to)!.push(from);
  };

  const overlaps = overlapsOf(before, after);
  const namesakes = trackedPairs(before, after, overlaps);
  namesakes.forEach(link);
  for (const pair of overlaps) if (pair.some(isFree)) link(pair);

  // A tracker would have given one label to an object that merely moved far.
  const isTracked = namesakes.length > 0 && new Set([...before, ...after].map(({ label }) => label)).size > 1;
  const ranges = new Map(
    [before, after].flatMap((blobs) =>
      blobs.filter(isFree).map((blob) => [blob, isTracked ? 0 : roomAround(blob, blobs)]),
    ),
  );
  const isNear = ([from, to]: Link): boolean =>
    separation(from, to) <= NEAR * Math.max(diameterOf(from.bounds), diameterOf(to.bounds));
  const isAlike = ([from, to]: Link): boolean =>
    Math.max(from.area / to.area, to.area / from.area) <= SIZE_RATIO;
  const isInRange = ([from, to]: Link): boolean =>
    separation(from, to) <= Math.min(ranges.get(from) ?? 0, ranges.get(to) ?? 0);
  const isOnlyPair = before.length === 1 && after.length === 1;
  const candidates = before
    .flatMap((from) =>
      (isFree(from) ? after : after.filter(isFree))
        .map((to): Link => [from, to])
        .filter((pair) => isOnlyPair || (isAlike(pair) && (isNear(pair) || isInRange(pair)))),
    )
    .sort((a, b) => separation(...a) - separation(...b));
  for (const pair of candidates) if (pair.every(isFree)) link(pair);

  // A daughter that has moved clear of its mother shows in the area that the mother's other daughters lack.
  const lacksArea = (blob: Blob): boolean =>
    partners.get(blob)!.reduce((sum, { area }) => sum + area, 0) < 0.75 * blob.area;
  // A tracker shows it by ending the mother's label.
  const isRenamed = (blob: Blob): boolean =>
    isTracked && partners.get(blob)!.length === 1 && partners.get(blob)![0].label !== blob.label;
  const isNamesake = new Set(namesakes.flat());
  for (const pair of candidates.filter(isNear)) {
    const [from, to] = pair;
    if (isTracked && pair.some((blob) => isNamesake.has(blob))) continue;
    if ((isFree(to) && (lacksArea(from) || isRenamed(from))) || (isFree(from) && lacksArea(to))) link(pair);
  }
  return links;
}

/** The largest first. */
function overlapsOf(before: Blob[], after: Blob[]): Link[] {
  return before
    .flatMap((from) =>
      after
        .filter((to) => gapBetween(from.bounds, to.bounds) === 0)
        .flatMap((to) => {
          const [small, large] = from.area < to.area ? [from, to] : [to, from];
          const share = shareWithin(small, large);
          return share >= OVERLAP ? { pair: [from, to] as Link, area: share * small.area } : [];
        }),
    )
    .sort((a, b) => b.area - a.area)
    .map(({ pair }) => pair);
}

/** The objects that alone bear one label in both pictures, unless each picture was numbered on its own. */
function trackedPairs(before: Blob[], after: Blob[], overlaps: Link[]): Link[] {
  const [earlier, later] = [before, after].map((blobs) => {
    const bearers = new Map<number, Blob | undefined>();
    for (const blob of blobs) bearers.set(blob.label, bearers.has(blob.label) ? undefined : blob);
    return bearers;
  });
  const pairs = [...earlier].flatMap(([label, from]): Link[] =>
    from && later.get(label) ? [[from, later.get(label)!]] : [],
  );
  const overlapping = new Set(overlaps.flat());
  const agreeing = new Set(overlaps.filter(([from, to]) => from.label === to.label).map(([from]) => from));
  const judged = pairs.filter(([from]) => overlapping.has(from));
  if (judged.filter(([from]) => agreeing.has(from)).length < AGREEMENT * judged.length) return [];
  return pairs.filter(([from, to]) => agreeing.has(from) || !overlapping.has(from) || !overlapping.has(to));
}

/** How far an object can go without being mistaken for another. */
function roomAround(blob: Blob, all: Blob[]): number {
  const nearest = all.reduce(
    (least, other) => (other === blob ? least : Math.min(least, separation(blob, other))),
    Infinity,
  );
  return Math.max(2 * diameterOf(blob.bounds), nearest);
}
