import { z } from 'zod';

export const METHOD_LAYERS = ['active', 'cut', 'band', 'facets'] as const;
export const MAX_LEVELS = 30;

const axis = z.int().min(0).max(2);
/** Values of the field. An empty list asks for round ones. */
const levels = z.array(z.number()).max(MAX_LEVELS);

/** The plane on which the coordinate `axis` equals `position`. */
export const planeSchema = z.strictObject({ axis, position: z.number() });

/** What is shown as colour: a field, less its exact solution or less the same field in another run's frame. */
export const quantitySchema = z.strictObject({
  field: z.string().max(1000),
  minus: z
    .union([z.literal('exact'), z.strictObject({ id: z.int().positive(), step: z.int().nonnegative() })])
    .optional(),
});

/** What to draw of a frame. */
export const viewOptionsSchema = quantitySchema.extend({
  /** In 2D and on the slice: the solution on all active cells, in place of the domain. */
  extended: z.boolean().optional(),
  /** In 2D and on the slice. */
  layers: z.array(z.enum(METHOD_LAYERS)).max(METHOD_LAYERS.length).optional(),
  isolines: levels.optional(),
  isosurfaces: levels.optional(),
  /** Where round levels are chosen. Absent: among the values that are drawn. */
  levelRange: z.strictObject({ min: z.number(), max: z.number() }).optional(),
  /** In 3D. `plain` leaves it out of the range and the isolines. Absent: `coloured`. */
  boundary: z.enum(['coloured', 'plain', 'hidden']).optional(),
  /** In 3D. Without a position it goes through the domain. `remove` is the side on which nothing is drawn. */
  slice: z
    .strictObject({ axis, position: z.number().optional(), remove: z.enum(['below', 'above']).optional() })
    .optional(),
  /** Whether to locate the case's probes. */
  probes: z.boolean().optional(),
});

export type MethodLayer = (typeof METHOD_LAYERS)[number];
export type Plane = z.output<typeof planeSchema>;
export type Quantity = z.output<typeof quantitySchema>;
export type ViewOptions = z.output<typeof viewOptionsSchema>;

export interface Range {
  min: number;
  max: number;
}

/** Segments or triangles, in the units of the case. */
export interface Piece {
  /** Three coordinates for each point; z is 0 in 2D. */
  points: Float64Array;
  cornersPerCell: 2 | 3;
  cellToPoints: Int32Array;
}

export interface ColouredPiece extends Piece {
  /** The chosen quantity, at the points. */
  values: Float64Array;
}

export interface NamedPoint {
  name: string;
  /** Two or three coordinates. */
  position: number[];
}

/** A frame, reduced to what the viewer draws. */
export interface FrameView {
  step: number;
  time: number;
  /** The domain in 2D, the slice in 3D. */
  sheet?: ColouredPiece;
  /** Where the domain ends on the sheet. */
  outline?: Piece;
  plane?: Plane;
  /** In 3D. */
  boundary?: ColouredPiece;
  isolines?: ColouredPiece;
  isosurfaces?: ColouredPiece;
  /** Of the isolines and isosurfaces. */
  levels: number[];
  layers: Partial<Record<MethodLayer, { fill?: Piece; edges: Piece }>>;
  /** The case's own, at this time. */
  probes: NamedPoint[];
  /** Whether the quantity is linear on each triangle, so that interpolation gives its true value. */
  linear: boolean;
  /** Of the coloured values, or of the whole domain if none is drawn. Null if there is no value anywhere. */
  range: Range | null;
}
