import type { Design } from '../../../model/case/design.ts';
import {
  deleteValue,
  insertValue,
  moveValue,
  type Path,
  readData,
  setValue,
  type Value,
  valueAt,
} from '../../../model/case/edit.ts';
import { centreOf } from '../../../model/shapes/bodies.ts';
import { polygonFault } from '../../../model/shapes/polygon.ts';
import type { Body, Pose, SetOperation } from '../../../model/shapes/shape.ts';
import { movesByFormulas, setKeyframe } from '../motion/keyframeEdits.ts';
import { placementAt } from '../motion/placement.ts';
import { translated } from './handles.ts';
import { type Numbers, writeNumbers } from './numbers.ts';
import { minus, plus, type Point, snap } from './points.ts';

export const SHAPES = ['geometry', 'shapes'];

/** A shape of a valid case, at the playhead. Each edit gives a new text. */
export interface Target {
  text: string;
  data: Value;
  design: Design;
  index: number;
  time: number;
}

export function shapePath(index: number, ...rest: Path): Path {
  return [...SHAPES, index, ...rest];
}

function measuresOf(body: Body): Record<string, Numbers> {
  const { type, ...measures } = body;
  return type === 'formula' ? {} : (measures as Record<string, Numbers>);
}

/** Whether moving, turning and scaling the shape now sets a keyframe. */
export function setsKeyframe({ data, design, index, time }: Target): boolean {
  const isAnimated = time > design.time.start || design.shapes[index].motion.keyframes.length > 0;
  return isAnimated && !movesByFormulas(data, index);
}

export function poseOf({ design, index, time }: Target): Pose {
  return placementAt(design.shapes[index].motion, time).pose;
}

export function changePose(target: Target, change: Partial<Pose>): string {
  if (target.design.shapes[target.index].motion.table !== undefined) return target.text;
  if (setsKeyframe(target)) return setKeyframe(target, change);
  return writeNumbers(
    target.text,
    target.data,
    shapePath(target.index, 'motion'),
    { ...poseOf(target) },
    change,
  );
}

/** With `wholePath`, a shape that has keyframes moves at all times alike. */
export function moveShape(target: Target, move: Point, wholePath = false): string {
  const { text, data, design, index } = target;
  const { body, motion } = design.shapes[index];
  if (body.type === 'formula' || (setsKeyframe(target) && !wholePath))
    return changePose(target, { translate: plus(poseOf(target).translate, move) });
  const moved = writeNumbers(
    text,
    data,
    shapePath(index),
    measuresOf(body),
    measuresOf(translated(body, move)),
  );
  if (!valueAt(data, shapePath(index, 'motion', 'pivot'))) return moved;
  return writeNumbers(
    moved,
    data,
    shapePath(index, 'motion'),
    { pivot: motion.pivot },
    { pivot: plus(motion.pivot, move) },
  );
}

/** Gives undefined for a polygon that would cross itself. */
export function reshape(
  { text, data, design, index, time }: Target,
  next: Body,
  step: number,
): string | undefined {
  if (next.type === 'polygon' && polygonFault(next.points)) return undefined;
  const { body, motion } = design.shapes[index];
  // The default pivot follows the measures, which would displace the rest of a shape that is turned or scaled.
  const pivot = valueAt(data, shapePath(index, 'motion', 'pivot'))
    ? motion.pivot
    : centreOf(next, design.dimension);
  const shift = minus(pivot, motion.pivot);
  const drift = minus(placementAt(motion, time).vector(shift), shift).map((x) => snap(x, step / 10));
  return writeNumbers(text, data, shapePath(index), measuresOf(body), measuresOf(translated(next, drift)));
}

export function writtenShapes(data: Value | undefined): Value[] {
  const shapes = valueAt(data, SHAPES);
  return Array.isArray(shapes) ? shapes : [];
}

/** A level set becomes the first shape. */
export function useShapes(text: string): string {
  const data = readData(text);
  const levelSet = valueAt(data, ['geometry', 'levelSet']);
  if (levelSet === undefined && valueAt(data, SHAPES)) return text;
  const shapes = levelSet ? [{ type: 'formula', levelSet }, ...writtenShapes(data)] : writtenShapes(data);
  return deleteValue(setValue(text, SHAPES, shapes), ['geometry', 'levelSet']);
}

export function useLevelSet(text: string, levelSet: Value): string {
  return deleteValue(setValue(text, ['geometry', 'levelSet'], levelSet), SHAPES);
}

export function addShape(text: string, shape: Value): string {
  return insertValue(useShapes(text), shapePath(Infinity), shape);
}

export function setOperation(text: string, index: number, op: SetOperation): string {
  return setValue(text, shapePath(index, 'op'), op === 'add' ? undefined : op);
}

/** Whichever shape comes to be first must be an added one. */
export function removeShape(text: string, index: number): string {
  return setOperation(deleteValue(text, shapePath(index)), 0, 'add');
}

export function reorderShape(text: string, index: number, to: number): string {
  return setOperation(moveValue(text, shapePath(index), to), 0, 'add');
}
