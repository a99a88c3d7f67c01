/** The part of the protocol that the viewer uses. */
import { z } from 'zod';
import {
  type FrameView,
  type NamedPoint,
  type Piece,
  planeSchema,
  quantitySchema,
  viewOptionsSchema,
} from './view.ts';

const id = z.int().positive();
const step = z.int().nonnegative();
const position = z.array(z.number()).min(2).max(3);

export const VIEW_REQUESTS = {
  'runs.view': z.strictObject({ id, step, options: viewOptionsSchema }),
  /** The edges of the background mesh; in 3D, its trace on a plane. */
  'runs.meshLines': z.strictObject({ id, plane: planeSchema.optional() }),
  /** Also of the extended solution. */
  'runs.valueAt': z.strictObject({ id, step, quantity: quantitySchema, position }),
  /** Every field at some points, in some stored frames. */
  'runs.sample': z.strictObject({
    id,
    steps: z.array(step).max(1000),
    positions: z.array(position).max(1000),
  }),
  /** The probes that were placed on a run, as opposed to those of its case. */
  'probes.list': z.strictObject({ id }),
  'probes.add': z.strictObject({ id, position }),
  'probes.remove': z.strictObject({ id, name: z.string().max(1000) }),
  /** An existing file is replaced only with `overwrite`. */
  'pictures.save': z.strictObject({
    path: z.string().regex(/^[^\0]{1,4090}\.(png|gif|webm|mp4)$/i),
    bytes: z.instanceof(Uint8Array),
    overwrite: z.boolean().optional(),
  }),
};

export interface ViewReplies {
  'runs.view': FrameView;
  'runs.meshLines': Piece;
  /** Null outside the active cells. */
  'runs.valueAt': number | null;
  /** By step, by position, and in the order of the run's fields. Null outside the domain. */
  'runs.sample': (number[] | null)[][];
  /** Oldest first. Each of these three gives all of them. */
  'probes.list': NamedPoint[];
  'probes.add': NamedPoint[];
  'probes.remove': NamedPoint[];
  'pictures.save': { path: string };
}
