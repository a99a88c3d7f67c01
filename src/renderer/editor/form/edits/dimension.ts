import {
  deleteValue,
  insertValue,
  type Path,
  readData,
  setValue,
  type Value,
  valueAt,
} from '../../../../model/case/edit.ts';
import { keyOf } from '../../../../model/case/path.ts';
import type { Dimension } from '../../../../model/problem.ts';
import { constantOf } from '../../formula/vocabulary.ts';
import { holdsFormula } from '../../keyGuide.ts';
import { boxAround, boxOf, meshCentre, pointOf, sidesOf, tidy } from './box.ts';
import { replaceName, walk } from './formulas.ts';

/** A mesh that was fine in 2D is coarsened to at most this many cubes. */
const MAX_CUBES = 30_000;
const SOLIDS = new Map<Value | undefined, string>([
  ['circle', 'sphere'],
  ['ellipse', 'ellipsoid'],
]);
const FLATS = new Map<Value | undefined, string>([...SOLIDS].map(([flat, solid]) => [solid, String(flat)]));

interface Conversion {
  text: string;
  /** What changed beyond a coordinate more or less, or is left for the user to change. */
  notes: Set<string>;
}

/** Carries a case from the other dimension into this one. */
export function withDimension(text: string, dimension: Dimension, coarsens = true): Conversion {
  const notes = new Set<string>();
  if (dimension === 2) return { text: toFlat(text, notes), notes };
  const solid = toSolid(text, notes);
  return { text: coarsens ? coarsen(solid, notes) : solid, notes };
}

function shapesOf(data: Value): [Path, Value][] {
  const shapes = valueAt(data, ['geometry', 'shapes']);
  return Array.isArray(shapes) ? shapes.map((shape, index) => [['geometry', 'shapes', index], shape]) : [];
}

function vectorsOf(data: Value, length: number): Path[] {
  return [...walk(data)].flatMap(([path, value]) => {
    const isVector = Array.isArray(value) && value.length === length && holdsFormula([...path, 0]);
    // The lists that describe snapshots belong to the images, whose dimension cannot be changed.
    return isVector && !keyOf(path).startsWith('geometry.snapshots') ? [path] : [];
  });
}

/** Everything is centred on z = 0, and is as deep as it is narrow. */
function depthOf(path: Path, data: Value): Value {
  const key = path[0] === 'probes' ? undefined : path.at(-1);
  if (key === 'radii') {
    const radii = valueAt(data, path) as Value[];
    const [first, second] = pointOf(radii, data) ?? [0, 0];
    return radii[second < first ? 1 : 0];
  }
  if (key !== 'min' && key !== 'max') return 0;
  const box = boxOf(valueAt(data, path.slice(0, -1)), data);
  return tidy((box ? Math.min(...sidesOf(box)) : 2) / (key === 'min' ? -2 : 2));
}

function toSolid(text: string, notes: Set<string>): string {
  const flat = readData(text);
  for (const [path, shape] of shapesOf(flat)) {
    const solid = SOLIDS.get(valueAt(shape, ['type']));
    if (solid) text = setValue(text, [...path, 'type'], solid);
    const points = valueAt(shape, ['points']);
    const corners = Array.isArray(points) && pointOf(points.flat(), flat);
    if (!corners || corners.length === 0) continue;
    const { min, max } = boxAround(corners, 2);
    for (const [key, value] of Object.entries({ type: 'box', min, max, points: undefined }))
      text = setValue(text, [...path, key], value);
    notes.add('Each polygon has become the box around it.');
  }
  const data = readData(text);
  for (const path of vectorsOf(data, 2)) text = insertValue(text, [...path, 2], depthOf(path, data));
  if ([...walk(data)].some(([path]) => /^geometry.*levelSet$/.test(keyOf(path))))
    notes.add('The level set is the same at every z until you write z into it.');
  return text;
}

function coarsen(text: string, notes: Set<string>): string {
  const data = readData(text);
  const box = boxOf(valueAt(data, ['mesh', 'box']), data);
  const size = constantOf(valueAt(data, ['mesh', 'size']), data);
  const refine = constantOf(valueAt(data, ['mesh', 'refine']), data) ?? 0;
  if (!box || !size || size < 0) return text;
  const cubes = sidesOf(box).reduce((count, side) => (count * side * 2 ** refine) / size, 1);
  const doublings = Math.ceil(Math.log2(cubes / MAX_CUBES) / 3);
  if (!(doublings > 0 && doublings < Infinity)) return text;
  notes.add(`The cells are ${2 ** doublings} times as wide, to keep a run short.`);
  if (refine > 0) text = setValue(text, ['mesh', 'refine'], Math.max(0, refine - doublings));
  return doublings > refine ? setValue(text, ['mesh', 'size'], tidy(size * 2 ** (doublings - refine))) : text;
}

function toFlat(text: string, notes: Set<string>): string {
  const solid = readData(text);
  for (const [path, shape] of shapesOf(solid)) {
    const flat = FLATS.get(valueAt(shape, ['type']));
    if (flat) text = setValue(text, [...path, 'type'], flat);
    if (valueAt(shape, ['motion', 'axis']) === undefined) continue;
    text = deleteValue(text, [...path, 'motion', 'axis']);
    notes.add('Shapes now turn in the plane.');
  }
  for (const path of vectorsOf(readData(text), 3)) text = deleteValue(text, [...path, 2]);
  const z = meshCentre(solid, 3)[2] ?? 0;
  const sliced = replaceName(text, 'z', z < 0 ? `(${z})` : String(z));
  if (sliced !== text) notes.add(`Formulas have ${z} in place of z.`);
  return sliced;
}
