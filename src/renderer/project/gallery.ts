import type { Example } from '../../model/protocol.ts';

/** Made by `npm run pictures:gallery`. */
const PICTURES = import.meta.glob<string>('./pictures/*.webp', { eager: true, import: 'default' });

/** What the method is for comes first, and its test problems last. Any other example stands between them. */
const FIRST = ['merging-drops', 'crawling-cell', 'dividing-cell', 'compressing-piston', 'colliding-solids'];
const LAST = [
  'travelling-circle',
  'growing-circle',
  'shrinking-circle',
  'mass-conservation',
  'colliding-discs',
  'travelling-sphere',
];

export function pictureOf({ id }: Example): string | undefined {
  return PICTURES[`./pictures/${id}.webp`];
}

export function inGalleryOrder(examples: Example[]): Example[] {
  const rank = ({ id }: Example): number =>
    FIRST.includes(id) ? FIRST.indexOf(id) - FIRST.length : LAST.indexOf(id) + 1;
  return examples.toSorted((a, b) => rank(a) - rank(b));
}
