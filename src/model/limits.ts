// How large an input may be. docs/limits.md lists the same numbers, and `npm run check:limits` tries each of them.
import { type Diagnostic, InputError, type Place } from './errors.ts';

interface Limit {
  most: number;
  /** Says what was found, with # for the amount. Limits whose names end in `Bytes` give it a unit. */
  found: string;
  fix: string;
}

const MIB = 2 ** 20;
const GIB = 2 ** 30;

const NAME_PARTS = 'Name its parts under define.';
const WRONG_FILE = 'Check that this is the YAML or JSON file that describes the simulation.';
const COARSEN = 'Lower mesh.refine, or raise mesh.size.';
const SHRINK_IMAGES = 'Crop the images, scale them down, or use fewer frames.';
const SIMPLIFY_SURFACE = 'Reduce the triangles in a program such as MeshLab, and save it as binary STL.';
const THIN_TABLE = 'Keep one track, and only the rows and columns that the motion needs.';

function limit(most: number, found: string, fix: string): Limit {
  return { most, found, fix };
}

export const LIMITS = {
  caseBytes: limit(2 * MIB, 'The case file has at least #', WRONG_FILE),
  caseCharacters: limit(500_000, 'The case has # characters', WRONG_FILE),
  caseTokens: limit(60_000, 'The case has at least # words, signs and line ends', WRONG_FILE),
  caseLevels: limit(20, 'The case nests at least # levels', 'Check the brackets and the indentation.'),
  expandedEntries: limit(
    30_000,
    'With its aliases written out, the case has at least # entries',
    'Use fewer aliases and entries.',
  ),
  expandedCharacters: limit(
    500_000,
    'With its aliases written out, the case has at least # characters',
    'Name long formulas under define, in place of aliases.',
  ),
  overrides: limit(100, '# keys are set or varied', 'Write their values into the case.'),

  formulaCharacters: limit(10_000, 'The formula has # characters', NAME_PARTS),
  formulaBrackets: limit(100, 'The formula nests at least # brackets', NAME_PARTS),
  formulaChain: limit(1000, 'The formula chains at least # operations', NAME_PARTS),
  signedExponents: limit(500, 'The formula has # signed exponents', NAME_PARTS),
  definitions: limit(500, 'There are # defined names', 'Merge some of them.'),
  formulaOperations: limit(10_000, 'With its defined names, the formula has # operations', 'Simplify it.'),
  caseOperations: limit(
    250_000,
    'Each with its defined names, the formulas up to here have # operations',
    'Simplify the defined names that many formulas use.',
  ),
  derivedOperations: limit(
    150_000,
    'With the derivatives that the method needs, the formula has at least # operations',
    'Simplify it. A field with an exact solution needs fewer derivatives if its source is given too.',
  ),

  fields: limit(
    100,
    'There are # fields',
    'Solve those that do not react with each other in separate cases.',
  ),
  rules: limit(100, 'The list has # rules', 'Merge rules of one type, with "or" in where and if() in value.'),
  probes: limit(1000, 'There are # probes', 'Use fewer, or export the frames and sample them.'),
  shapes: limit(200, 'There are # shapes', 'Use fewer, or describe a pattern by a formula with mod.'),
  polygonPoints: limit(500, 'The polygon has # points', 'Leave out some, or give the outline as an image.'),
  allPolygonPoints: limit(
    2000,
    'The polygons up to here have # points',
    'Leave out some, or give the outlines as an image.',
  ),
  geometryOperations: limit(
    60_000,
    'Together, the shapes make a level set of # operations',
    'Use fewer shapes, fewer polygon points or simpler formulas.',
  ),
  keyframes: limit(2000, 'There are # keyframes', 'Leave out some, or give them as a table.'),
  allTableRows: limit(100_000, 'The motion tables up to here have # rows', THIN_TABLE),

  steps: limit(1_000_000, 'The run has # steps', 'Lower time.steps.'),
  refine: limit(16, 'The cells are halved # times', 'Lower mesh.refine.'),
  cells: limit(40_000_000, 'The mesh would have # cells', COARSEN),
  unknowns: limit(
    5_000_000,
    'The run would have about # unknowns',
    'Lower mesh.refine or method.order, raise mesh.size, or solve fewer fields.',
  ),
  studyCells: limit(1000, 'The study has # cells', 'Split it into several.'),

  pathCharacters: limit(1000, 'The path has # characters', 'Move the file nearer to the case.'),
  patterns: limit(20, 'The list has # patterns', 'Cover the files with fewer patterns, or name each file.'),
  folderEntries: limit(
    50_000,
    'The patterns up to here lead through at least # files and folders',
    'Put the images into a folder of their own, and name it without wildcards.',
  ),
  inputFiles: limit(10_000, 'The case uses at least # files', 'Use fewer frames, or a multi-page TIFF.'),
  fileBytes: limit(500 * MIB, 'The file has #', 'Make it smaller, or split its images into several files.'),
  allFileBytes: limit(GIB, 'The files up to here have #', SHRINK_IMAGES),
  textLines: limit(10_000_000, 'The file has at least # lines', 'Save it in binary form, or coarser.'),
  lineCharacters: limit(10_000, 'This line has # characters', 'Check that this is the right file.'),

  pixelBytes: limit(GIB, 'Unpacked, the images up to here would take #', SHRINK_IMAGES),
  gzippedImageBytes: limit(
    256 * MIB,
    'Unpacked, the image has at least #',
    'Unpack the file, or save it as compressed TIFF.',
  ),
  framePixels: limit(2 ** 27, 'A frame has # pixels', 'Crop the images, or scale them down.'),
  pictures: limit(100_000, 'There are at least # pictures, counting each page and channel', SHRINK_IMAGES),
  imageParts: limit(
    1_000_000,
    'The image is stored in at least # strips, tiles or chunks',
    'Save it in larger ones, or split it into several files.',
  ),
  frameObjects: limit(
    5000,
    // Follows the name of the frame.
    'falls into at least # separate objects',
    'Choose a threshold clear of the noise, or smooth or crop the images.',
  ),
  meshBytes: limit(
    256 * MIB,
    'Unpacked, the mesh has at least #',
    'Save a coarser one, and raise mesh.refine.',
  ),
  meshEntries: limit(
    3_000_000,
    'The mesh announces # nodes and elements',
    'Save a coarser one, and raise mesh.refine.',
  ),
  surfaceBytes: limit(256 * MIB, 'The STL file has #', SIMPLIFY_SURFACE),
  triangles: limit(2_000_000, 'The surface has at least # triangles', SIMPLIFY_SURFACE),
  tableBytes: limit(8 * MIB, 'The table has #', THIN_TABLE),
  tableLines: limit(100_000, 'The table has # lines', THIN_TABLE),
  tableColumns: limit(500, 'This row has # cells', THIN_TABLE),
};

export type LimitName = keyof typeof LIMITS;

/** Grouped by hand, as loading Intl would delay every command. */
export function formatCount(count: number): string {
  return count < 1e15 ? String(Math.round(count)).replace(/\B(?=(\d{3})+$)/g, ',') : count.toPrecision(2);
}

export function formatSize(bytes: number): string {
  const [unit, name] = bytes < GIB ? [MIB, 'MiB'] : [GIB, 'GiB'];
  return `${Number((bytes / unit).toPrecision(3))} ${name}`;
}

/** What to tell the user, unless the amount is within the limit. */
export function excessOf(name: LimitName, amount: number): Omit<Diagnostic, 'place'> | undefined {
  const { most, found, fix } = LIMITS[name];
  if (amount <= most) return undefined;
  const isSize = name.endsWith('Bytes');
  const format = isSize ? formatSize : formatCount;
  const shown = isSize && format(amount) === format(most) ? `${formatCount(amount)} bytes` : format(amount);
  return { cause: `${found.replace('#', shown)}, and the limit is ${format(most)}.`, fix };
}

export function checkLimit(name: LimitName, amount: number, place: Place = {}): void {
  const excess = excessOf(name, amount);
  if (excess) throw new InputError({ place, ...excess });
}

/** Adds up amounts that are limited together. */
export class Totals {
  private readonly sums = new Map<LimitName, number>();

  /** Gives the sum so far. */
  add(name: LimitName, amount: number): number {
    const sum = (this.sums.get(name) ?? 0) + amount;
    this.sums.set(name, sum);
    return sum;
  }

  check(name: LimitName, amount: number, place: Place): void {
    checkLimit(name, this.add(name, amount), place);
  }
}

/** Holds one more of a case's input files to the limits. */
export function countFile(totals: Totals, file: string, bytes: number): void {
  checkLimit('fileBytes', bytes, { file });
  totals.check('inputFiles', 1, { file });
  totals.check('allFileBytes', bytes, { file });
}
