import { placementAt } from '../motion/placement.ts';
import type { Handle } from './handles.ts';
import { across, cross, dot, minus, plus, type Point, snap, times, unit } from './points.ts';
import type { Projection } from './projection.ts';
import { changePose, moveShape, poseOf, reshape, setsKeyframe, type Target } from './shapeEdits.ts';

interface Modifiers {
  shiftKey: boolean;
  altKey: boolean;
}

/** Gives the text for a move of the pointer, in pixels since it was pressed. */
export type Gesture = (move: Point, modifiers: Modifiers) => string | undefined;

const LEAST_SCALE = 0.02;

/** Whether the grips scale the shape for a keyframe, and leave its measures alone. */
export function gripsScale(target: Target): boolean {
  return setsKeyframe(target) && target.time > target.design.time.start;
}

function turnBy(target: Target, angle: number, step = 0.01): string {
  return changePose(target, { rotate: snap(poseOf(target).rotate + angle, step) });
}

function scaleBy(target: Target, factor: number): string {
  return changePose(target, { scale: Math.max(LEAST_SCALE, snap(poseOf(target).scale * factor, 0.01)) });
}

/** Shift keeps to the nearest axis. */
export function moving(target: Target, projection: Projection, axis?: number): Gesture {
  const { dimension, step } = projection;
  return (move, { shiftKey, altKey }) => {
    const free = projection.vectorToWorld(move);
    const sizes = free.map(Math.abs);
    const only = axis ?? (shiftKey ? sizes.indexOf(Math.max(...sizes)) : undefined);
    const direction = only === undefined ? undefined : unit(only, dimension);
    const vector = direction ? times(projection.along(direction, move), direction) : free;
    return moveShape(
      target,
      vector.map((x) => snap(x, step)),
      altKey,
    );
  };
}

export function resizing(target: Target, projection: Projection, handle: Handle): Gesture {
  const placement = placementAt(target.design.shapes[target.index].motion, target.time);
  if (gripsScale(target)) {
    const arm = minus(placement.point(handle.point), placement.pivot);
    return (move) => scaleBy(target, 1 + projection.along(arm, move));
  }
  const { direction } = handle;
  return (move) => {
    const atRest = direction
      ? times(projection.along(placement.vector(direction), move), direction)
      : placement.vectorAtRest(projection.vectorToWorld(move));
    return reshape(target, handle.resized(atRest, projection.step), projection.step);
  };
}

/** `arm` leads from the pivot to the knob. Whole turns add up, and Shift goes in steps of 15 degrees. */
export function turning(target: Target, projection: Projection, arm: Point): Gesture {
  const { axis } = target.design.shapes[target.index].motion;
  const [u, v] = [arm, cross(axis, arm)].map((vector) => projection.vectorToScreen(vector));
  const wedge = (a: Point, b: Point): number => a[0] * b[1] - a[1] * b[0];
  // Seen edge on, the knob's circle is too flat to follow.
  const isEdgeOn = Math.abs(wedge(u, v)) < 0.1 * (dot(u, u) + dot(v, v));
  let angle = 0;
  return (move, { shiftKey }) => {
    const pointer = plus(u, move);
    const now = Math.atan2(wedge(u, pointer) / wedge(u, v), wedge(pointer, v) / wedge(u, v));
    angle = isEdgeOn
      ? (move[0] + move[1]) / 60
      : now + 2 * Math.PI * Math.round((angle - now) / (2 * Math.PI));
    return turnBy(target, angle, shiftKey ? Math.PI / 12 : undefined);
  };
}

/** From the pivot to the knob that turns a shape: clear of its outline, which is given on the screen. */
export function turningArm(target: Target, projection: Projection, outline: Point[]): Point {
  const { motion } = target.design.shapes[target.index];
  const placement = placementAt(motion, target.time);
  const { dimension, pixel } = projection;
  const sign = dimension === 2 ? 1 : -1;
  const direction = placement.vector(times(sign / placement.pose.scale, across(motion.axis, dimension)));
  const pivot = projection.toScreen(placement.pivot);
  const seen = projection.vectorToScreen(times(pixel, direction));
  const size = Math.max(0.3, Math.hypot(...seen));
  const reach = Math.max(20, ...outline.map((point) => dot(minus(point, pivot), seen) / size));
  return times((pixel * (reach + 22)) / size, direction);
}

const NUDGES = new Map([
  ['ArrowLeft', [-1, 0, 0]],
  ['ArrowRight', [1, 0, 0]],
  ['ArrowDown', [0, -1, 0]],
  ['ArrowUp', [0, 1, 0]],
  ['PageDown', [0, 0, -1]],
  ['PageUp', [0, 0, 1]],
]);

/** What a key does to the selected shape, if anything. */
export function keyGesture(
  { key, shiftKey, altKey }: KeyboardEvent,
  { step, dimension }: Projection,
): ((target: Target) => string) | undefined {
  const nudge = NUDGES.get(key)?.slice(0, dimension);
  if (nudge) return (target) => moveShape(target, times(shiftKey ? 10 * step : step, nudge), altKey);
  if (key.toLowerCase() === 'r')
    return (target) => turnBy(target, ((shiftKey ? -1 : 1) * Math.PI) / 12, Math.PI / 12);
  if (key.toLowerCase() === 's')
    return (target) => scaleBy(target, 1 + (shiftKey ? -0.1 : 0.1) / poseOf(target).scale);
  return undefined;
}
