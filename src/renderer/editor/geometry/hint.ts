import type { Design } from '../../../model/case/design.ts';
import { formatNumber } from '../../ui/format.ts';
import { moves } from '../motion/traces.ts';
import type { Drawing } from './drawing.ts';
import type { Kind } from './kinds.ts';
import { setsKeyframe, type Target } from './shapeEdits.ts';

const DRAWING_HINTS: Partial<Record<Kind, string>> = {
  circle: 'Drag on the mesh to draw a circle.',
  ellipse: 'Drag from corner to corner to draw an ellipse.',
  box: 'Drag from corner to corner to draw a box.',
  capsule: 'Drag from end to end to draw a capsule.',
  polygon: 'Click each corner, then the first one again.',
};

/** The next thing that a newcomer can do. `target` is the selected shape. */
export function hintFor(
  design: Design,
  time: number,
  drawing: Drawing,
  hasLevelSet: boolean,
  target?: Target,
): string | undefined {
  if (drawing.crossesItself.value)
    return 'Closed now, the outline would cross itself. Backspace takes a corner back.';
  if (drawing.tool.value) return DRAWING_HINTS[drawing.tool.value];
  if (design.snapshots) return 'The domain comes from the images. Adjust it under Geometry, or press Run.';
  if (hasLevelSet) return 'The domain is a typed level set. Pick a shape above to add to it.';
  if (design.shapes.length === 0) return 'Pick a shape above to begin.';
  const isLater = time > design.time.start;
  if (target && design.shapes[target.index].motion.table)
    return 'This shape moves by a table. Play to see the motion.';
  if (target && isLater && !setsKeyframe(target))
    return 'This shape moves by formulas. A drag shifts its whole path.';
  const isMoving = design.shapes.some(moves);
  if (isLater) {
    const keyframe = `Drag a shape to where it should be at t = ${formatNumber(time, 6)}`;
    return isMoving ? `${keyframe}, or press Run.` : `${keyframe}.`;
  }
  return isMoving
    ? 'Play to see the motion, or press Run.'
    : 'Add more shapes, or move the playhead below to give them a motion.';
}
