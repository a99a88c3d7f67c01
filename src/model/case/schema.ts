import { z } from 'zod';
import { type motionSchema, shapeSchema } from './shapeSchema.ts';
import { snapshotSchema } from './snapshotSchema.ts';
import { formula, text, vector } from './valueSchema.ts';

export const FORMAT = 1;

export const DEFAULTS = {
  refine: 0,
  diffusivity: 1,
  start: 0,
  scheme: 'bdf2',
  order: 1,
  form: 'auto',
  massConstraint: false,
  ghostPenalty: 'direct',
  ghostFactor: 1,
  ghostScaling: 'physical',
  nitscheFactor: 1,
  streamline: false,
  solver: 'auto',
  conditionNumber: false,
  every: 1,
} as const;

const mesh = z.strictObject({
  box: z
    .strictObject({
      min: vector.describe('The lowest corner. Two coordinates make the case 2D, three make it 3D.'),
      max: vector.describe('The highest corner.'),
    })
    .optional()
    .describe(
      'A rectangle or box that holds the domain at all times. For snapshots, their extent if absent.',
    ),
  file: z
    .string()
    .optional()
    .describe('A Gmsh or Netgen file to use instead of a box, relative to the case file.'),
  size: formula
    .optional()
    .describe('The edge of a cell before refinement. For a file it is measured if absent.'),
  refine: formula.default(DEFAULTS.refine).describe('How many times the cells are halved.'),
});

const geometry = z.strictObject({
  levelSet: formula
    .optional()
    .describe('A formula that is negative inside the domain. It need not be a distance.'),
  shapes: z
    .array(shapeSchema)
    .optional()
    .describe('Shapes that are added, subtracted and intersected in order.'),
  snapshots: snapshotSchema.optional().describe('Images of the domain at a series of times.'),
  advect: z
    .boolean()
    .default(false)
    .describe('Whether the velocity carries the geometry as it is at the start time.'),
});

const rule = z.strictObject({
  type: z
    .enum(['flux', 'dirichlet', 'robin'])
    .describe('flux sets the inflow, dirichlet the value, and robin the inflow coefficient * (value - u).'),
  value: formula
    .optional()
    .describe(
      'The inflow, the value on the boundary, or the value outside it. If absent, it follows from exact.',
    ),
  coefficient: formula.optional().describe('For robin only: how readily the field crosses the boundary.'),
  where: formula.optional().describe('A condition that limits the rule to a part of the boundary.'),
});
const rules = z.union([rule, z.array(rule)]).optional();

const field = z.strictObject({
  diffusivity: formula
    .default(DEFAULTS.diffusivity)
    .describe('How fast the field spreads, in length squared per time.'),
  initial: formula.optional().describe('The field at the start. If absent, it follows from exact.'),
  source: formula
    .optional()
    .describe(
      'What is produced per volume and time. It may name any field. If absent, it follows from exact, or is 0.',
    ),
  exact: formula.optional().describe('A known solution, against which errors are measured.'),
  boundary: rules.describe(
    'A rule for the moving boundary, or a list in which the first that holds applies. Without one, nothing crosses.',
  ),
  walls: rules.describe("Like boundary, for the mesh's outer boundary where the domain reaches it."),
});

const time = z.strictObject({
  start: formula.default(DEFAULTS.start).describe('The time of the initial state.'),
  end: formula
    .optional()
    .describe('The time at which the run ends. For snapshots, that of the last frame if absent.'),
  steps: formula.describe('The number of equal time steps.'),
  scheme: z
    .enum(['euler', 'bdf2', 'bdf3'])
    .default(DEFAULTS.scheme)
    .describe('The implicit time stepping scheme, of first, second or third order.'),
});

const method = z.strictObject({
  order: formula.default(DEFAULTS.order).describe('The polynomial degree of the fields: 1, 2 or 3.'),
  geometryOrder: formula
    .optional()
    .describe('The polynomial degree of the level set: 1, 2 or 3. If absent, equal to order.'),
  form: z
    .enum(['auto', 'convective', 'skew', 'conservative'])
    .default(DEFAULTS.form)
    .describe(
      'How transport is written. auto is convective where the boundary moves with the velocity, else conservative.',
    ),
  massConstraint: z
    .boolean()
    .default(DEFAULTS.massConstraint)
    .describe('Whether each step is made to keep the balance of total mass exactly.'),
  ghostPenalty: z
    .enum(['direct', 'lps', 'jump'])
    .default(DEFAULTS.ghostPenalty)
    .describe(
      'The penalty that extends the fields beyond the domain: direct, local projection or derivative jump.',
    ),
  ghostFactor: formula.default(DEFAULTS.ghostFactor).describe('Multiplies the weight of the ghost penalty.'),
  ghostScaling: z
    .enum(['physical', 'paper', 'constant'])
    .default(DEFAULTS.ghostScaling)
    .describe(
      'The weight of the ghost penalty. physical suits any units, paper is the width of the band in cells, constant is 1.',
    ),
  normalSpeed: formula
    .optional()
    .describe(
      'A bound on the speed of the boundary, which sets the band for a level set that is a distance. If absent, the band follows the geometry.',
    ),
  nitscheFactor: formula
    .default(DEFAULTS.nitscheFactor)
    .describe('Multiplies the weight with which Dirichlet values are imposed.'),
  streamline: z
    .boolean()
    .default(DEFAULTS.streamline)
    .describe(
      'Whether to add streamline diffusion, which damps wiggles where transport outweighs diffusion.',
    ),
  solver: z
    .enum(['auto', 'direct', 'multigrid'])
    .default(DEFAULTS.solver)
    .describe('How the linear systems are solved.'),
  conditionNumber: z
    .boolean()
    .default(DEFAULTS.conditionNumber)
    .describe('Whether to estimate the condition number at each step, which takes time.'),
});

export const caseSchema = z.strictObject({
  format: formula.default(FORMAT).describe('The version of the case format.'),
  name: text.optional().describe("What runs of this case are called. If absent, the file's name."),
  description: text.optional().describe('What the case is about, in free text.'),
  define: z
    .record(z.string(), formula)
    .optional()
    .describe('Named formulas that other formulas may use, in any order.'),
  mesh: mesh.describe('The fixed background mesh: a box with a size, or a file.'),
  geometry: geometry.describe('Where the domain is at each time, given by shapes, a levelSet or snapshots.'),
  velocity: vector
    .optional()
    .describe(
      'The flow that carries the fields, one formula for each axis. If absent, it follows the motion of the added shapes, or is zero.',
    ),
  fields: z
    .record(z.string(), field)
    .describe('The quantities to solve for, by name, as in u: {initial: 1}.'),
  time: time.describe('The time interval: its end and the number of steps.'),
  method: method.optional().describe('Numerical settings.'),
  probes: z
    .record(z.string(), vector)
    .optional()
    .describe('Named points at which the fields are recorded. Coordinates may be formulas of t.'),
  output: z
    .strictObject({
      every: formula
        .default(DEFAULTS.every)
        .describe('Keeps each n-th frame, and always the first and the last.'),
    })
    .optional()
    .describe('What is stored of a run.'),
});

type Partly<T> = T extends (infer Item)[]
  ? (Partly<Item> | undefined)[]
  : T extends object
    ? { [Key in keyof T]?: Partly<T[Key]> }
    : T;

/** A case without whatever failed the schema, so that the rest can be checked too. */
export type Draft = Partly<z.input<typeof caseSchema>>;
export type FieldDraft = Partly<z.input<typeof field>>;
export type RuleDraft = Partly<z.input<typeof rule>>;
export type ShapeDraft = Partly<z.input<typeof shapeSchema>>;
export type MotionDraft = Partly<z.input<typeof motionSchema>>;
export type SnapshotDraft = Partly<z.input<typeof snapshotSchema>>;
export type Written = z.input<typeof formula> | undefined;
