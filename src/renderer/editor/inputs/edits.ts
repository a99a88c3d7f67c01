/** How a case takes up an input file. Each edit gives a new text. */
import { type Path, readData, setValue, type Value, valueAt } from '../../../model/case/edit.ts';
import { type NamedStack, picturesOf, SNAPSHOTS } from '../../../model/case/pictures.ts';
import type { Snapshots } from '../../../model/case/snapshots.ts';
import type { SimplexMesh } from '../../../model/frame.ts';
import type { MotionTable, Surface } from '../../../model/inputs.ts';
import type { Dimension } from '../../../model/problem.ts';
import { borderValue, insideTest } from '../../../model/sampled/snapshots/picture.ts';
import { type Box, boxAround, boxOf, sidesOf, tidy, useMeshFile } from '../form/edits/box.ts';
import { constantOf } from '../formula/vocabulary.ts';
import { BLANK_CASE } from '../geometry/blankCase.ts';
import { addShape, SHAPES, writtenShapes } from '../geometry/shapeEdits.ts';
import { CHANNELS, clearMotion, motionPath } from '../motion/keyframeEdits.ts';
import { looksGrey, meanRun, roundedWithin, usualThreshold } from './greys.ts';
import { stemOf } from './names.ts';

/** The squares or cubes of a mesh that is fitted to a file. */
const USUAL_CELLS = { 2: 10_000, 3: 12_000 };
const MOST_EXTRA = 4;
const CELLS_ACROSS = 6;
const FEWEST_STEPS = { 2: 40, 3: 10 };
const BLANK = readData(BLANK_CASE);

const short = (value: number): number => Number(value.toPrecision(2));

/** An undefined value removes its key. */
export function setAll(text: string, parent: Path, values: Record<string, Value | undefined>): string {
  return Object.entries(values).reduce(
    (edited, [key, value]) => setValue(edited, [...parent, key], value),
    text,
  );
}

export function hasDomain(data: Value): boolean {
  return (
    writtenShapes(data).length > 0 ||
    ['levelSet', 'snapshots'].some((key) => valueAt(data, ['geometry', key]))
  );
}

/** Whether the key is still as a new case has it, and so holds nothing of the user's. */
function isUntouched(text: string, path: Path): boolean {
  return JSON.stringify(valueAt(readData(text), path)) === JSON.stringify(valueAt(BLANK, path));
}

/** Finer than usual, within limits, for a domain that is only so thick. */
function cellSizeFor(sides: number[], thickness: number): number {
  const dimension = sides.length as Dimension;
  const volume = sides.reduce((product, side) => product * side);
  const [usual, finest] = [1, MOST_EXTRA].map(
    (factor) => (volume / (factor * USUAL_CELLS[dimension])) ** (1 / dimension),
  );
  return short(Math.min(usual, Math.max(finest, thickness / CELLS_ACROSS)));
}

/** Gives a new case the file's name, and a field that suits its lengths and times. */
function suit(text: string, file: string, box: Box, duration?: number): string {
  const name = stemOf(file).replace(/[\s_.-]*\d+$/, '');
  if (name && isUntouched(text, ['name'])) text = setValue(text, ['name'], name);
  if (!isUntouched(text, ['fields'])) return text;
  const data = readData(text);
  const time = duration ?? constantOf(valueAt(data, ['time', 'end']), data) ?? 1;
  const [width] = sidesOf(box);
  const start = roundedWithin(box.min[0], width);
  const x = start === 0 ? 'x' : `(x ${start < 0 ? '+' : '-'} ${Math.abs(start)})`;
  const diffusivity = short((0.01 * width ** 2) / Math.abs(time || 1));
  return setAll(text, ['fields', 'u'], { diffusivity, initial: `${x}/${short(width)}` });
}

/** A threshold that parts the first frame, with the border outside. */
export function thresholdFor(
  stacks: NamedStack[],
  dimension: Dimension,
  channel: number,
): { threshold: number; inside: 'above' | 'below' } {
  const { width, height } = stacks[0].stack;
  const [first] = picturesOf(stacks.slice(0, 1), dimension, channel, true);
  const threshold = usualThreshold(first.values);
  return { threshold, inside: borderValue([first], [width, height]) > threshold ? 'below' : 'above' };
}

/** The snapshots become the domain, and set the mesh and the times. */
export function useSnapshots(
  text: string,
  files: string | string[],
  stacks: NamedStack[],
  dimension: Dimension,
): string {
  const { width, height, depth, hasAxes, frames, spacing } = stacks[0].stack;
  const counts = [width, height, hasAxes ? depth : frames.length].slice(0, dimension);
  const sides = counts.map((count, axis) => count * (spacing?.[axis] ?? 1));
  const gaps = stacks.reduce(
    (sum, { stack }) => sum + (dimension === 3 && !stack.hasAxes ? 1 : stack.frames.length),
    -1,
  );
  const [first] = picturesOf(stacks.slice(0, 1), dimension, 1, true);
  const origin = sides.map(() => 0);
  const outside = borderValue([first], counts);
  const grey = looksGrey(first.values, outside) ? thresholdFor(stacks, dimension, 1) : undefined;
  const snapshots = {
    files,
    origin,
    channel: frames[0].length > 1 ? 1 : undefined,
    ...grey,
  };
  text = setAll(text, ['geometry'], { snapshots, shapes: undefined, levelSet: undefined, advect: undefined });
  const pixel = spacing?.[0] ?? 1;
  const isInside = insideTest(grey ? { kind: 'threshold', ...grey } : { kind: 'allBut', outside });
  const size = Math.max(cellSizeFor(sides, pixel * meanRun(first.values, isInside)), pixel);
  text = setAll(text, ['mesh'], { size, box: undefined, file: undefined, refine: undefined });
  const steps =
    gaps > 0 ? gaps * Math.max(2, Math.ceil(FEWEST_STEPS[dimension] / gaps)) : FEWEST_STEPS[dimension];
  text = setAll(text, ['time'], { steps, start: undefined, end: gaps > 0 ? undefined : 1 });
  return suit(text, stacks[0].file, { min: origin, max: sides }, gaps || 1);
}

/** Writes out the box and the times for which the snapshots stood in. */
export function leaveSnapshots(
  text: string,
  dimension: number,
  snapshots?: Pick<Snapshots, 'bounds' | 'times'>,
): string {
  const data = readData(text);
  if (valueAt(data, SNAPSHOTS) === undefined) return text;
  const lacks = (...path: Path): boolean => valueAt(data, path) === undefined;
  const [min, max] = [-1, 1].map((x) => new Array<number>(dimension).fill(x));
  const { bounds, times } = snapshots ?? { bounds: { min, max }, times: [0, 1] };
  if (lacks('mesh', 'box') && lacks('mesh', 'file'))
    text = setValue(text, ['mesh', 'box'], { min: bounds.min.map(tidy), max: bounds.max.map(tidy) });
  if (lacks('time', 'start') && times[0] !== 0) text = setValue(text, ['time', 'start'], tidy(times[0]));
  if (lacks('time', 'end')) text = setValue(text, ['time', 'end'], tidy(times.at(-1)!));
  return setAll(text, ['geometry'], { shapes: [], snapshots: undefined });
}

/** Adds the surface to a case that is now 3D. The box is fitted to a first shape, and grows for a further one. */
export function addSolid(text: string, file: string, { points }: Surface, wasSolid: boolean): string {
  const data = readData(text);
  const solid = boxAround(points, 3);
  const margin = 0.25 * Math.max(...sidesOf(solid));
  const room = [solid.min.map((x) => x - margin), solid.max.map((x) => x + margin)];
  const old = hasDomain(data) ? boxOf(valueAt(data, ['mesh', 'box']), data) : undefined;
  const isCovered = old?.min.every((low, axis) => low < solid.min[axis] && solid.max[axis] < old.max[axis]);
  text = addShape(text, { type: 'stl', name: stemOf(file), file });
  if (wasSolid && (isCovered || valueAt(data, ['mesh', 'file']) !== undefined)) return text;
  const corners = room.flat().map((x) => roundedWithin(x, 10 * margin));
  const box = boxAround([...corners, ...(old ? [...old.min, ...old.max] : [])], 3);
  text = setAll(text, ['mesh'], {
    box: { ...box },
    size: cellSizeFor(sidesOf(box), Math.min(...sidesOf(solid))),
    file: undefined,
    refine: undefined,
  });
  if (isUntouched(text, ['time'])) text = setValue(text, ['time', 'steps'], 2 * FEWEST_STEPS[3]);
  return old ? text : suit(text, file, box);
}

/** A case without a domain gets a ball in the middle of the mesh. */
export function useMesh(text: string, file: string, { points, dimension }: SimplexMesh): string {
  text = useMeshFile(text, file);
  if (hasDomain(readData(text))) return text;
  const box = boxAround(points, dimension);
  const narrowest = Math.min(...sidesOf(box));
  const center = box.min.map((low, axis) => roundedWithin((low + box.max[axis]) / 2, narrowest));
  const ball = { type: dimension === 2 ? 'circle' : 'sphere', center, radius: short(0.3 * narrowest) };
  return suit(setValue(text, SHAPES, [ball]), file, box);
}

/** The run of a lone shape spans its table, unless the user has set the times. */
export function useTable(text: string, index: number, file: string, { t }: MotionTable): string {
  text = clearMotion(setValue(text, motionPath(index, 'table'), file), index, [...CHANNELS, 'keyframes']);
  const isFree =
    writtenShapes(readData(text)).length === 1 &&
    ['start', 'end'].every((key) => isUntouched(text, ['time', key]));
  if (t.length < 2 || !isFree) return text;
  return setAll(text, ['time'], { start: t[0] || undefined, end: t.at(-1) });
}

/** The cells keep their size in pixels as those change their width, unless the mesh has a box or a file of its own. */
export function scaleCells(text: string, before = 0, after = 0): string {
  const data = readData(text);
  const size = valueAt(data, ['mesh', 'size']);
  const isOwn = ['box', 'file'].some((key) => valueAt(data, ['mesh', key]) !== undefined);
  if (isOwn || typeof size !== 'number' || before <= 0 || after <= 0 || after === before) return text;
  return setValue(text, ['mesh', 'size'], Number(((size * after) / before).toPrecision(6)));
}
