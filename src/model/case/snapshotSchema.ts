import { z } from 'zod';
import { formula, vector } from './valueSchema.ts';

const oneOrMore = z.union([z.number(), z.string(), vector]);

export const snapshotSchema = z.strictObject({
  files: z
    .union([z.string(), z.array(z.string())])
    .describe(
      'The images, relative to the case file: a pattern such as masks/*.tif, a list, or one file with many pages.',
    ),
  interval: formula.optional().describe('The time between frames, of which the first is at 0. If absent, 1.'),
  times: vector.optional().describe('The rising times of the frames, to use instead of an interval.'),
  pixelSize: oneOrMore
    .optional()
    .describe('The edge of a pixel, or one for each axis. If absent, what the file says, or else 1.'),
  origin: oneOrMore.optional().describe('Where the lower left corner of the images lies. If absent, 0.'),
  label: oneOrMore
    .optional()
    .describe(
      'The value that is inside, or a list of them. Without label or threshold, all is inside but the value that prevails along the border.',
    ),
  threshold: formula.optional().describe('The grey value at the boundary.'),
  inside: z
    .enum(['above', 'below'])
    .optional()
    .describe('Which side of the threshold is inside. If absent, above.'),
  channel: formula.optional().describe('Which channel of a hyperstack to use, counted from 1.'),
});
