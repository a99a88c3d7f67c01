import { z } from 'zod';

/** What to draw of a frame. */
export const viewOptionsSchema = z.strictObject({ field: z.string().max(1000) });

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
  cellToPoints: Uint32Array;
}

export interface ColouredPiece extends Piece {
  /** The chosen field, at the points. */
  values: Float64Array;
}

/** A frame, reduced to what the viewer draws. */
export interface FrameView {
  step: number;
  time: number;
  field: string;
  /** The domain in 2D, its boundary in 3D. */
  surface: ColouredPiece;
  /** In 2D only: the boundary of the domain. */
  outline?: Piece;
  /** Of the values that are drawn. Null if the domain is empty. */
  range: Range | null;
}
