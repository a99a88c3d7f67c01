import { z } from 'zod';
import { formula, text, vector } from './valueSchema.ts';

const keyframe = z.strictObject({
  t: formula.describe('The time at which the shape has this pose.'),
  translate: vector.optional().describe('The displacement from where the shape is drawn. If absent, zero.'),
  rotate: formula.optional().describe('The angle about the pivot, in radians. If absent, 0.'),
  scale: formula.optional().describe('The factor of size about the pivot. If absent, 1.'),
});

export const motionSchema = z.strictObject({
  translate: vector.optional().describe('The displacement, one formula of t for each axis.'),
  rotate: formula.optional().describe('The anticlockwise angle in radians, a formula of t.'),
  scale: formula.optional().describe('The factor of size, a formula of t that stays above 0.'),
  pivot: vector
    .optional()
    .describe('The point about which the shape turns and scales. If absent, its centre.'),
  axis: vector.optional().describe('In 3D, the direction about which the shape turns. If absent, z.'),
  keyframes: z.array(keyframe).optional().describe('Poses at rising times, to use instead of formulas.'),
  table: z
    .string()
    .optional()
    .describe('A CSV or TSV file of poses, with the columns t and any of x, y, z, rotate and scale.'),
  interpolation: z
    .enum(['smooth', 'linear'])
    .default('smooth')
    .describe('How the shape gets from one keyframe or row to the next. smooth starts and ends at rest.'),
});

/** Which of the measures a shape needs depends on its type, and is checked when it is read. */
export const shapeSchema = z.strictObject({
  type: z
    .enum(['circle', 'sphere', 'ellipse', 'ellipsoid', 'box', 'capsule', 'polygon', 'stl', 'formula'])
    .describe(
      'The kind of shape: circle, sphere, ellipse, ellipsoid, box, capsule, polygon, stl or formula.',
    ),
  name: text.optional().describe('What the shape is called in the editor.'),
  op: z
    .enum(['add', 'subtract', 'intersect'])
    .default('add')
    .describe('How the shape is combined with those before it.'),
  center: vector.optional().describe('The centre of a circle or an ellipse.'),
  radius: formula.optional().describe('The radius of a circle or a capsule.'),
  radii: vector.optional().describe('The radius of an ellipse along each axis.'),
  min: vector.optional().describe('The lowest corner of a box.'),
  max: vector.optional().describe('The highest corner of a box.'),
  from: vector.optional().describe("One end of a capsule's axis."),
  to: vector.optional().describe("The other end of a capsule's axis."),
  points: z.array(vector).optional().describe('The corners of a polygon, in order either way round.'),
  file: z.string().optional().describe('The STL file of a closed surface, relative to the case file.'),
  levelSet: formula.optional().describe('A formula that is negative inside the shape.'),
  motion: motionSchema.optional().describe('How the shape moves, by formulas of t, keyframes or a table.'),
});
