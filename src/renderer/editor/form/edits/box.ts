import { deleteValue, readData, setValue, type Value, valueAt } from '../../../../model/case/edit.ts';
import type { SimplexMesh } from '../../../../model/frame.ts';
import { constantOf } from '../../formula/vocabulary.ts';

export interface Box {
  min: number[];
  max: number[];
}

/** Drops the round-off of a sum. */
export function tidy(value: number): number {
  return Number(value.toPrecision(12));
}

/** The values of a list of constants, or undefined if one has none. */
export function pointOf(written: Value | undefined, data: Value): number[] | undefined {
  const point = Array.isArray(written) ? written.map((entry) => constantOf(entry, data)) : [undefined];
  return point.every((x) => x !== undefined) ? point : undefined;
}

export function boxOf(written: Value | undefined, data: Value): Box | undefined {
  const [min, max] = ['min', 'max'].map((corner) => pointOf(valueAt(written, [corner]), data));
  return min && max && min.length === max.length && min.every((x, axis) => x < max[axis])
    ? { min, max }
    : undefined;
}

export function sidesOf({ min, max }: Box): number[] {
  return min.map((x, axis) => max[axis] - x);
}

export function boxAround(coordinates: ArrayLike<number>, dimension: number): Box {
  const [min, max] = [Infinity, -Infinity].map((x) => new Array<number>(dimension).fill(x));
  for (let i = 0; i < coordinates.length; i++) {
    min[i % dimension] = Math.min(min[i % dimension], coordinates[i]);
    max[i % dimension] = Math.max(max[i % dimension], coordinates[i]);
  }
  return { min, max };
}

/** The middle of the mesh's box, or the origin if it has none. */
export function meshCentre(data: Value, dimension: number): number[] {
  const box = boxOf(valueAt(data, ['mesh', 'box']), data);
  return box?.min.map((x, axis) => tidy((x + box.max[axis]) / 2)) ?? new Array<number>(dimension).fill(0);
}

/** The size and the refinement of a box would not suit the file. */
export function useMeshFile(text: string, file: string): string {
  const hadBox = valueAt(readData(text), ['mesh', 'box']) !== undefined;
  const named = setValue(text, ['mesh', 'file'], file);
  return hadBox
    ? ['box', 'size', 'refine'].reduce((rest, key) => deleteValue(rest, ['mesh', key]), named)
    : named;
}

/** A box around the mesh that it replaces, if that could be read. */
export function useMeshBox(text: string, dimension: number, mesh?: SimplexMesh): string {
  const box = mesh
    ? boxAround(mesh.points, mesh.dimension)
    : boxAround(
        [-1, 1].flatMap((x) => new Array<number>(dimension).fill(x)),
        dimension,
      );
  const size = Number((Math.max(...sidesOf(box)) / (dimension === 2 ? 40 : 16)).toPrecision(2));
  text = setValue(text, ['mesh', 'box'], { min: box.min.map(tidy), max: box.max.map(tidy) });
  text = setValue(text, ['mesh', 'size'], size);
  return deleteValue(deleteValue(text, ['mesh', 'file']), ['mesh', 'refine']);
}
