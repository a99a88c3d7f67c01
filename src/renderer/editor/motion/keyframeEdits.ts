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
import type { Keyframe, Pose } from '../../../model/shapes/shape.ts';
import { hasFormula, tidy, writeNumbers } from '../geometry/numbers.ts';
import type { Target } from '../geometry/shapeEdits.ts';
import { placementAt } from './placement.ts';

export const CHANNELS = ['translate', 'rotate', 'scale'] as const;

export function motionPath(index: number, ...rest: Path): Path {
  return ['geometry', 'shapes', index, 'motion', ...rest];
}

/** A table counts too: it becomes formulas, and leaves no room for keyframes. */
export function movesByFormulas(data: Value, index: number): boolean {
  if (valueAt(data, motionPath(index, 'table')) !== undefined) return true;
  return CHANNELS.some((key) => hasFormula(valueAt(data, motionPath(index, key))));
}

/** The position of the keyframe at this time, or -1. */
export function keyframeAt(keyframes: Keyframe[], time: number): number {
  return keyframes.findIndex(({ t }) => tidy(t - time, time) === 0);
}

/** Leaves out the defaults. `size` is that of the terms from which the pose was summed. */
function written(t: number, { translate, rotate, scale }: Pose, size: Pose): Value {
  const move = translate.map((x, k) => tidy(x, size.translate[k]));
  return {
    t,
    translate: move.some((x) => x !== 0) ? move : undefined,
    rotate: tidy(rotate, size.rotate) || undefined,
    scale: tidy(scale) === 1 ? undefined : tidy(scale),
  };
}

/** Sets a keyframe at the playhead. A shape's first one comes with another that holds it in place at the start. */
export function setKeyframe({ text, data, design, index, time }: Target, change: Partial<Pose> = {}): string {
  const { motion } = design.shapes[index];
  const { pose } = placementAt(motion, time);
  const path = motionPath(index, 'keyframes');
  const existing = keyframeAt(motion.keyframes, time);
  if (existing >= 0) return writeNumbers(text, data, [...path, existing], { ...pose }, change);

  if (motion.keyframes.length > 0) {
    // An interpolated pose has many more digits than anyone would type.
    const short = (x: number): number => Number(x.toPrecision(5));
    const { translate, rotate, scale } = { ...pose, ...change };
    const rounded = { translate: translate.map(short), rotate: short(rotate), scale: short(scale) };
    const position = motion.keyframes.filter(({ t }) => t < time).length;
    return insertValue(text, [...path, position], written(time, rounded, pose));
  }
  const { start } = design.time;
  const keyframes = [
    ...(time > start ? [written(start, pose, pose)] : []),
    written(time, { ...pose, ...change }, pose),
  ];
  const constants = CHANNELS.filter((key) => valueAt(data, motionPath(index, key)) !== undefined);
  return constants.reduce(
    (edited, key) => deleteValue(edited, motionPath(index, key)),
    setValue(text, path, keyframes),
  );
}

/** The keyframe may pass others. Gives undefined if another has that time. */
export function retimeKeyframe(
  { text, data, design, index }: Target,
  position: number,
  t: number,
): string | undefined {
  const { keyframes } = design.shapes[index].motion;
  const others = keyframes.toSpliced(position, 1);
  if (keyframeAt(others, t) >= 0) return undefined;
  const path = motionPath(index, 'keyframes', position);
  const retimed = writeNumbers(text, data, path, { t: keyframes[position].t }, { t });
  const rank = others.filter((other) => other.t < t).length;
  return rank === position ? retimed : moveValue(retimed, path, rank);
}

/** Removes these keys of a motion, and the motion itself if nothing is left of it. */
export function clearMotion(text: string, index: number, keys: readonly string[]): string {
  const cleared = keys.reduce((edited, key) => deleteValue(edited, motionPath(index, key)), text);
  const isEmpty = Object.keys(valueAt(readData(cleared), motionPath(index)) ?? {}).length === 0;
  return isEmpty ? deleteValue(cleared, motionPath(index)) : cleared;
}

export function removeKeyframe(text: string, index: number, position: number): string {
  const hasOthers = valueAt(readData(text), motionPath(index, 'keyframes', 1)) !== undefined;
  if (hasOthers) return deleteValue(text, motionPath(index, 'keyframes', position));
  return clearMotion(text, index, ['keyframes', 'interpolation']);
}
