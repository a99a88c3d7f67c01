import { readdirSync } from 'node:fs';
import { join, parse } from 'node:path';
import { expect, test } from 'vitest';
import { inGalleryOrder, pictureOf } from '../../src/renderer/project/gallery.ts';

const root = join(import.meta.dirname, '..', '..');
const stems = (folder: string, extension: string) =>
  readdirSync(join(root, folder))
    .filter((file) => file.endsWith(extension))
    .map((file) => parse(file).name);
const example = (id: string) => ({ id, name: id, description: '', text: '' });

test('each example has its picture, and each picture its example (npm run pictures:gallery)', () => {
  const ids = stems('examples', '.yaml');
  expect(ids.filter((id) => !pictureOf(example(id)))).toEqual([]);
  expect(stems('src/renderer/project/pictures', '.webp').sort()).toEqual(ids.sort());
});

test('a new example stands between the showpieces and the test problems', () => {
  const shuffled = ['growing-circle', 'new', 'colliding-solids', 'travelling-circle', 'merging-drops'];
  expect(inGalleryOrder(shuffled.map(example)).map(({ id }) => id)).toEqual([
    'merging-drops',
    'colliding-solids',
    'new',
    'travelling-circle',
    'growing-circle',
  ]);
});
