import { refuse } from '../refuse.ts';
import type { Directory } from './directory.ts';

/** What the description of the first page says about the pages. */
export interface Axes {
  /** The letters C (channel), Z and T, the one that changes fastest from page to page first. */
  order: string;
  sizes: Record<string, number>;
  spacing?: number[];
}

export function axesOf(page: Directory): Axes | undefined {
  const description = page.text('description');
  if (/^(ImageJ|SCIFIO)=/.test(description)) return imageJAxes(description, page);
  if (/<(\w+:)?OME\b/.test(description)) return omeAxes(description, page);
  if (description.startsWith('{"shape":')) return arrayAxes(description, page);
  return undefined;
}

function measured(spacing: number[]): number[] | undefined {
  return spacing.every((size) => size > 0 && size < Infinity) ? spacing : undefined;
}

function imageJAxes(description: string, page: Directory): Axes | undefined {
  const entries = new Map(
    [...description.matchAll(/^(\w+)=(.*)$/gm)].map(([, key, value]) => [key, value.trim()]),
  );
  const number = (key: string): number => Number(entries.get(key) ?? 1);
  const sizes = { C: number('channels'), Z: number('slices'), T: number('frames') };
  if (sizes.C * sizes.Z * sizes.T === 1) sizes.Z = number('images');
  // ImageJ turns the dots per inch of a scan or screenshot into a calibration in inches.
  const isCalibrated = entries.has('unit')
    ? !/^(pixels?|inch(es)?|)$/i.test(entries.get('unit')!)
    : entries.has('spacing');
  const spacing = (['xResolution', 'yResolution'] as const).map((tag) => 1 / (page.numbers(tag, 1)[0] ?? 1));
  if (sizes.Z > 1) spacing.push(Math.abs(number('spacing')));
  return { order: 'CZT', sizes, spacing: isCalibrated ? measured(spacing) : undefined };
}

function omeAxes(description: string, page: Directory): Axes | undefined {
  const images = [...description.matchAll(/<(?:\w+:)?Pixels\s[^<>]*>/g)];
  if (images.length === 0) return undefined;
  if (images.length > 1)
    refuse(
      page.binary.file,
      `The OME-TIFF holds ${images.length} series.`,
      'Save the one that you need as a file of its own.',
    );
  const attribute = (name: string): string | undefined =>
    new RegExp(`\\s${name}=["']([^"']*)`).exec(images[0][0])?.[1];
  const [C, Z, T] = [...'CZT'].map((axis) => Number(attribute(`Size${axis}`) ?? 1));
  const order = attribute('DimensionOrder')?.slice(2) ?? '';
  if ([...order].sort().join('') !== 'CTZ') page.damaged('description');
  const axes = [...(Z > 1 && attribute('PhysicalSizeZ') ? 'XYZ' : 'XY')];
  const units = new Set(axes.map((axis) => attribute(`PhysicalSize${axis}Unit`)));
  const spacing =
    units.size === 1 ? measured(axes.map((axis) => Number(attribute(`PhysicalSize${axis}`)))) : undefined;
  return { order, sizes: { C: Math.ceil(C / page.integer('samplesPerPixel', 1)), Z, T }, spacing };
}

/** The Python package tifffile notes the shape of the array that it saved, and its axes if it was told them. */
function arrayAxes(description: string, page: Directory): Axes | undefined {
  const shape = /\[([\d, ]+)\]/.exec(description)?.[1].split(',').map(Number) ?? [];
  const names = /"axes": *"(\w+)"/.exec(description)?.[1].toUpperCase() ?? '';
  const axes = shape.map((size, i) => ({ size, name: names[i] })).filter(({ size }) => size > 1);
  const leading = axes.slice(0, page.integer('samplesPerPixel', 1) > 1 ? -3 : -2).reverse();
  if (leading.length < 2 && leading[0]?.name !== 'C') return undefined;
  const order = [...new Set([...leading.map(({ name }) => name), ...'CZT'])].join('');
  if (order.length !== 3 || !leading.every(({ name }) => name)) {
    refuse(
      page.binary.file,
      `The TIFF holds an array of ${shape.join(' x ')} values, and does not say which axes are time, depth and channel.`,
      `Name them when saving, as in imwrite(file, array, metadata={'axes': 'TZYX'}).`,
    );
  }
  return {
    order,
    sizes: { C: 1, Z: 1, T: 1, ...Object.fromEntries(leading.map(({ name, size }) => [name, size])) },
  };
}
