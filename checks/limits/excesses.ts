// For each limit, an input that is past it and within those that are checked before it.
import { gzipSync } from 'node:zlib';
import { LIMITS, type LimitName } from '../../src/model/limits.ts';
import { nifti, png, tiff } from '../../test/formats/imageFiles.ts';

/** The start of a file, and the size up to which zeros fill it. */
export type Content = string | Uint8Array | { start: Uint8Array; size: number };

export interface Excess {
  text: string;
  files?: Record<string, Content>;
  /** A sweep, as for `--vary`. */
  vary?: { path: string; values: string[] }[];
}

const past = (name: LimitName): number => LIMITS[name].most + 1;
const list = <T>(length: number, make: (index: number) => T): T[] =>
  Array.from({ length }, (_, i) => make(i));
const named = <T>(length: number, make: (index: number) => T, prefix = 'a', suffix = ''): Record<string, T> =>
  Object.fromEntries(list(length, (i) => [`${prefix}${i}${suffix}`, make(i)]));

const SQUARE = { box: { min: [-1, -1], max: [1, 1] }, size: 0.2 };
const CUBE = { box: { min: [-1, -1, -1], max: [1, 1, 1] }, size: 0.2 };
const DISC = { type: 'circle', center: [0, 0], radius: 0.5 };

export function caseWith(changes: object, files?: Excess['files']): Excess {
  const base = {
    mesh: SQUARE,
    geometry: { levelSet: -1 },
    fields: { u: { initial: 1 } },
    time: { end: 1, steps: 2 },
  };
  return { text: JSON.stringify({ ...base, ...changes }), files };
}

const withFormula = (initial: string, define = {}): Excess =>
  caseWith({ define, fields: { u: { initial } } });
const withShapes = (shapes: object[], files?: Excess['files']): Excess =>
  caseWith({ geometry: { shapes } }, files);
const withImages = (paths: string | string[], files?: Excess['files']): Excess =>
  caseWith({ mesh: { size: 8 }, geometry: { snapshots: { files: paths } } }, files);
const withMesh = (content: Content): Excess => caseWith({ mesh: { file: 'a.msh' } }, { 'a.msh': content });
const withStl = (content: Content): Excess =>
  caseWith({ mesh: CUBE, geometry: { shapes: [{ type: 'stl', file: 'a.stl' }] } }, { 'a.stl': content });
const withTable = (content: Content, count = 1): Excess =>
  withShapes(
    list(count, () => ({ ...DISC, motion: { table: 'a.csv' } })),
    { 'a.csv': content },
  );

/** Names of which each adds 1000 operations to the one before, so that `a8` has 9000. */
const chain = (count: number, term = 'sin(x)'): Record<string, string> =>
  named(count, (i) => `${i > 0 ? `a${i - 1}` : 'y'}${`*${term}`.repeat(1000 / term.split(/[(+*]/).length)}`);
const polygon = (count: number): object => ({
  type: 'polygon',
  points: list(count, (i) => [Math.cos, Math.sin].map((part) => part((2 * Math.PI * i) / count))),
});
const gmsh = (nodes: string, elements: string): string =>
  `$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n${nodes}\n$EndNodes\n$Elements\n${elements}\n$EndElements\n`;
const rows = (count: number): string => `t,x\n${list(count, (i) => `${i},0\n`).join('')}`;
const zeros = (size: number): Content => ({ start: Uint8Array.of(), size });
const DOT = png(1, 1, [8, 0], [0, 1]);

/** Gzip lets members follow one another, which makes a bomb without packing all of it. */
export function gzipBomb(start: Uint8Array, mebibytes: number): Buffer {
  const member = gzipSync(Buffer.alloc(2 ** 20));
  return Buffer.concat([gzipSync(start), ...list(mebibytes, () => member)]);
}

/** The message of a limit, with any amount. */
export function refusalOf(name: LimitName): RegExp {
  return new RegExp(`${LIMITS[name].found.replace('#', '\\d[^ ]*( \\w+)?')}, and the limit is \\d`);
}

/** `size` is given an amount far past the limit, and may choose a smaller one that is still past it. */
export const EXCESSES: Record<LimitName, (size: (far: number) => number) => Excess> = {
  caseBytes: () => ({ text: '#'.repeat(past('caseBytes')) }),
  caseCharacters: () => ({ text: '#'.repeat(past('caseCharacters')) }),
  caseTokens: () => ({ text: `a: [${','.repeat(400_000)}]` }),
  caseLevels: () => ({ text: `a: ${'['.repeat(400_000)}` }),
  expandedEntries: () => ({
    text: `a0: &a0 [1]\n${list(15, (i) => `a${i + 1}: &a${i + 1} [${`*a${i},`.repeat(9)}]\n`).join('')}`,
  }),
  expandedCharacters: () => ({ text: `a: &a ${'x+'.repeat(4000)}x\nb: [${'*a,'.repeat(1000)}]` }),
  overrides: () => ({
    ...caseWith({}),
    vary: list(past('overrides'), (i) => ({ path: `define.a${i}`, values: ['1'] })),
  }),

  formulaCharacters: () => withFormula(`${'x+'.repeat(200_000)}x`),
  formulaBrackets: () => withFormula(`${'('.repeat(4000)}x${')'.repeat(4000)}`),
  formulaChain: () => withFormula(`${'x+'.repeat(4000)}x`),
  signedExponents: () => withFormula(`${'x^-'.repeat(3000)}x`),
  definitions: (size) =>
    withFormula(
      'x',
      named(size(10_000), (i) => `a${i + 1}`),
    ),
  formulaOperations: () => withFormula('x', chain(50)),
  caseOperations: () =>
    caseWith({ define: chain(9), fields: named(100, () => ({ initial: 'a8', source: 'a8' }), 'u') }),
  derivedOperations: () =>
    caseWith({ mesh: CUBE, define: chain(9, 'sin(x*y*z)'), fields: { u: { exact: 'a8' } } }),

  fields: (size) => caseWith({ fields: named(size(5000), () => ({ initial: 1 })) }),
  rules: (size) =>
    caseWith({
      fields: { u: { initial: 1, boundary: list(size(4000), () => ({ type: 'flux', where: 'x' })) } },
    }),
  probes: (size) => caseWith({ probes: named(size(5000), () => [0, 0]) }),
  shapes: (size) => withShapes(list(size(2500), () => DISC)),
  polygonPoints: (size) => withShapes([polygon(size(8000))]),
  allPolygonPoints: (size) => withShapes(list(Math.ceil(size(8000) / 500), () => polygon(500))),
  geometryOperations: () =>
    caseWith({
      define: chain(9),
      geometry: {
        shapes: list(20, () => ({ type: 'formula', levelSet: 'a8', motion: { translate: ['t', 0] } })),
      },
    }),
  keyframes: (size) => withShapes([{ ...DISC, motion: { keyframes: list(size(9000), (t) => ({ t })) } }]),
  allTableRows: () => withTable(rows(20_000), 200),

  steps: () => caseWith({ time: { end: 1, steps: 1e9 } }),
  refine: () => caseWith({ mesh: { ...SQUARE, refine: 1000 } }),
  cells: () => caseWith({ mesh: { ...CUBE, size: 1e-5 } }),
  unknowns: () => caseWith({ mesh: { ...SQUARE, size: 5e-4 } }),
  studyCells: () => ({
    ...caseWith({}),
    vary: list(10, (i) => ({ path: `define.a${i}`, values: list(10, String) })),
  }),

  pathCharacters: () => withImages('['.repeat(400_000)),
  patterns: () => withImages(list(5000, (i) => `*${i}*.png`)),
  folderEntries: () =>
    withImages(
      list(20, (i) => `*${i}.tif`),
      named(3000, () => DOT, 'a', '.png'),
    ),
  inputFiles: () =>
    withImages(
      '*.png',
      named(past('inputFiles'), () => DOT, 'a', '.png'),
    ),
  fileBytes: () => withImages('a.tif', { 'a.tif': zeros(5 * 2 ** 30) }),
  allFileBytes: () =>
    withImages(
      '*.tif',
      named(20, () => zeros(400 * 2 ** 20), 'a', '.tif'),
    ),
  textLines: () => withMesh(gmsh('\r'.repeat(5 * past('textLines')), '0')),
  lineCharacters: (size) => withMesh(gmsh(`1\n${'1 '.repeat(size(10_000_000))}`, '0')),

  pixelBytes: () =>
    withImages(
      '*.nii.gz',
      named(20, () => gzipBomb(nifti([512, 512, 512], []), 256), 'a', '.nii.gz'),
    ),
  gzippedImageBytes: () => withImages('a.tif.gz', { 'a.tif.gz': gzipBomb(tiff([{ blocks: [[0]] }]), 8192) }),
  framePixels: () => withImages('a.png', { 'a.png': png(100_000, 100_000, [8, 0], [0]) }),
  pictures: () =>
    withImages('a.nii', { 'a.nii': { start: nifti([1, 1, 1, 30_000, 1000], []), size: 2 ** 26 } }),
  imageParts: () =>
    withImages('a.tif', {
      'a.tif': tiff([{ blocks: [[0]], tags: { 256: [1], 257: [100_000_000], 278: [1] } }]),
    }),
  frameObjects: () =>
    withImages('a.png', {
      'a.png': png(
        299,
        300,
        [8, 0],
        list(300 * 300, (i) => (i % 2) * (Math.floor(i / 300) % 2)),
      ),
    }),
  meshBytes: () => withMesh(gzipBomb(Buffer.from(gmsh('0', '0')), 8192)),
  meshEntries: () => withMesh(gmsh(`1\n1 0 0 0`, `5000000\n${'1 2 0 1 1 1\n'.repeat(5_000_000)}`)),
  surfaceBytes: () => withStl(zeros(past('surfaceBytes'))),
  triangles: () => withStl(zeros(84 + 50 * past('triangles'))),
  tableBytes: () => withTable(zeros(past('tableBytes'))),
  tableLines: (size) => withTable(rows(size(500_000))),
  tableColumns: () => withTable(`t,x${',a'.repeat(4000)}\n0,0\n`),
};
