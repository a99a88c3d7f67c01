import { InputError } from '../../errors.ts';
import { excessOf, LIMITS } from '../../limits.ts';
import { Blob } from './blob.ts';
import { levelOfEqualArea, signedDistance, smoothed } from './distance.ts';
import { type Film, insideTest, nameOf, type Picture } from './picture.ts';
import { blurred, forEachPixel } from './raster.ts';

/** In pixels around an object: about as far as the smoothing reaches. */
const LEAST_MARGIN = 7;

/** Connected pixels of one label, with the lowest and highest of their indices. */
interface Region {
  label: number;
  count: number;
  low: number[];
  high: number[];
}

/** The objects in a picture. Its rows are turned over, so that y rises towards the top. */
export function segment(film: Film, picture: Picture): Blob[] {
  const { size, selection } = film;
  const [width, height] = size;
  const values = picture.values.slice();
  for (let row = 0; row * width < values.length; row++) {
    const from = row + height - 1 - 2 * (row % height);
    values.set(picture.values.subarray(from * width, (from + 1) * width), row * width);
  }
  const { owners, regions } = findRegions(film, values);
  checkRegions(film, picture, regions);
  const isGrey = selection.kind === 'threshold' && hasShades(values, owners);
  return regions.map((region, index) => blobOf(film, region, index + 1, owners, isGrey ? values : undefined));
}

/** Pixels are neighbours across corners too. `owners` counts the regions from 1, and is 0 outside. */
function findRegions(
  { size, selection }: Film,
  values: Picture['values'],
): { owners: Int32Array; regions: Region[] } {
  const [width, height, depth] = size;
  const isInside = insideTest(selection);
  const isLabelled = selection.kind !== 'threshold';
  const owners = new Int32Array(values.length);
  const regions: Region[] = [];
  for (let seed = 0; seed < values.length && regions.length <= LIMITS.frameObjects.most; seed++) {
    if (owners[seed] || !isInside(values[seed])) continue;
    const region = { label: isLabelled ? values[seed] : 1, count: 0, low: [...size], high: [0, 0, 0] };
    const owner = (owners[seed] = regions.push(region));
    const waiting = [seed];
    for (let at = waiting.pop(); at !== undefined; at = waiting.pop()) {
      const position = [at % width, Math.floor(at / width) % height, Math.floor(at / (width * height))];
      region.count++;
      for (let axis = 0; axis < 3; axis++) {
        region.low[axis] = Math.min(region.low[axis], position[axis]);
        region.high[axis] = Math.max(region.high[axis], position[axis]);
      }
      for (let k = Math.max(position[2] - 1, 0); k <= Math.min(position[2] + 1, depth - 1); k++) {
        for (let j = Math.max(position[1] - 1, 0); j <= Math.min(position[1] + 1, height - 1); j++) {
          for (let i = Math.max(position[0] - 1, 0); i <= Math.min(position[0] + 1, width - 1); i++) {
            const next = i + width * (j + height * k);
            if (owners[next] || !(isLabelled ? values[next] === region.label : isInside(values[next])))
              continue;
            owners[next] = owner;
            waiting.push(next);
          }
        }
      }
    }
  }
  return { owners, regions };
}

function checkRegions({ selection }: Film, picture: Picture, regions: Region[]): void {
  const place = { file: picture.file };
  const specks = regions.filter(({ count }) => count <= 4);
  const shades = new Set(specks.map(({ label }) => label)).size;
  if (selection.kind === 'allBut' && shades > 2 && specks.length > regions.length / 2) {
    throw new InputError({
      place,
      cause: `${nameOf(picture)} has shades of grey or soft edges, so it is no mask or label image.`,
      fix: 'Set geometry.snapshots.threshold to the value at the boundary.',
    });
  }
  const excess = excessOf('frameObjects', regions.length);
  if (excess) throw new InputError({ place, ...excess, cause: `${nameOf(picture)} ${excess.cause}` });
}

/** With one value on a whole side of the threshold, as in a mask, the values do not tell where in a pixel the edge lies. */
function hasShades(values: Picture['values'], owners: Int32Array): boolean {
  return [true, false].every((side) => {
    const first = values[owners.findIndex((owner) => owner > 0 === side)];
    return values.some((value, i) => owners[i] > 0 === side && Math.abs(value - first) > 0);
  });
}

function blobOf(
  film: Film,
  region: Region,
  owner: number,
  owners: Int32Array,
  grey?: Picture['values'],
): Blob {
  const { spacing, selection } = film;
  const reach = Math.max(...region.low.map((low, k) => (region.high[k] - low) * spacing[k])) / 8;
  const margins = spacing.map((length) => Math.max(LEAST_MARGIN, Math.ceil(reach / length)));
  const first = region.low.map((low, k) => Math.max(0, low - margins[k]));
  const size = region.high.map((high, k) => Math.min(film.size[k] - 1, high + margins[k]) - first[k] + 1);
  const threshold = selection.kind === 'threshold' ? selection.threshold : 0;
  const field = new Float32Array(size[0] * size[1] * size[2]);
  let others: Float32Array | undefined;
  forEachPixel(size, (at, i, j, k) => {
    const pixel = first[0] + i + film.size[0] * (first[1] + j + film.size[1] * (first[2] + k));
    const contrast = grey ? Math.min(Math.abs(grey[pixel] - threshold), 1e30) : 1;
    field[at] = (owners[pixel] === owner ? -1 : 1) * (Number.isNaN(contrast) ? 1 : contrast);
    if (owners[pixel] && owners[pixel] !== owner && selection.kind !== 'threshold')
      (others ??= new Float32Array(field.length))[at] = 1;
  });

  const { values, rim } = signedDistance(
    { size, values: grey ? field : smoothed({ size, values: field }) },
    spacing,
  );
  const level = grey ? 0 : levelOfEqualArea({ size, values }, rim, spacing);
  // Labels that touch each give way by half a pixel.
  const contact = others && blurred({ size, values: others }, 1);
  const halfPixel = Math.min(...spacing) / 2;
  for (let i = 0; i < values.length; i++)
    values[i] += (contact ? halfPixel * Math.min(1, 4 * contact[i]) : 0) - level;
  return new Blob(film, { ...region, first, rim, mask: field }, { size, values });
}
