import { InputError } from '../model/errors.ts';
import type { SimplexMesh } from '../model/frame.ts';
import { type MeshCell, type MeshNode, simplexMeshOf } from './simplexMesh.ts';
import { decodeText } from './text.ts';

const TRIANGLE = 2;
const TETRAHEDRON = 4;

/** Gmsh's numbers for element types. Those of higher order than listed here are refused by number. */
const ELEMENT_TYPES = new Map(
  (
    [
      [0, 'points', [15]],
      [1, 'lines', [1, 8, 26, 27, 28]],
      [2, 'triangles', [TRIANGLE]],
      [2, 'quadrilaterals', [3, 10, 16]],
      [2, 'triangles of higher order', [9, 20, 21, 22, 23, 24, 25]],
      [3, 'tetrahedra', [TETRAHEDRON]],
      [3, 'tetrahedra of higher order', [11, 29, 30, 31]],
      [3, 'hexahedra', [5, 12, 17, 92, 93]],
      [3, 'prisms', [6, 13, 18]],
      [3, 'pyramids', [7, 14, 19]],
    ] as const
  ).flatMap(([dimension, name, types]) => types.map((type: number) => [type, { dimension, name }] as const)),
);

const EXPORT_AGAIN =
  'Export it from Gmsh as "Version 2 ASCII", or convert it: gmsh FILE -save -format msh22 -o NEW.msh.';
const SIMPLICES_ONLY = 'Mesh with first-order triangles or tetrahedra only.';

interface Row {
  line: number;
  numbers: number[];
}

function refuse(file: string, line: number | undefined, cause: string, fix = EXPORT_AGAIN): never {
  throw new InputError({ place: { file, line }, cause, fix });
}

/** Reads the triangles or tetrahedra of a Gmsh 2.2 ASCII file, leaving out elements of lower dimension. */
export function readGmsh(bytes: Uint8Array, file: string): SimplexMesh {
  checkFormat(bytes, file);
  const lines = decodeText(bytes, file)
    .split(/\r\n?|\n/)
    .map((line) => line.trim());
  const nodes = readNodes(section(lines, 'Nodes', file), file);
  const elements = [...section(lines, 'Elements', file)];
  const dimension = elements.reduce((most, row) => Math.max(most, typeOf(row, file).dimension), 0);
  if (dimension !== 2 && dimension !== 3) {
    refuse(
      file,
      lines.indexOf('$Elements') + 1,
      'The mesh has no triangles or tetrahedra.',
      'Mesh the surface or volume, and if there are physical groups, put it in one: Gmsh saves only those.',
    );
  }
  const cells = elements
    .filter((row) => typeOf(row, file).dimension === dimension)
    .map((row) => readCell(row, nodes, file));
  return simplexMeshOf(dimension, cells, file);
}

/** Looks at the bytes, because the rest of a binary file is not text. Dropping zeros makes UTF-16 legible. */
function checkFormat(bytes: Uint8Array, file: string): void {
  const head = String.fromCharCode(...bytes.subarray(0, 16_384).filter((byte) => byte !== 0));
  const match = /\$MeshFormat\s+(?=(\d[\d.]*)[ \t]+(\d))/.exec(head);
  if (!match) refuse(file, 1, 'This is not a Gmsh mesh: it has no $MeshFormat with a version.');
  const [header, version, fileType] = match;
  const line = head.slice(0, match.index + header.length).split(/\r\n?|\n/).length;
  if (!/^2(\.[012])?$/.test(version))
    refuse(file, line, `The mesh has Gmsh format ${version}, and this release reads only 2.2.`);
  if (fileType !== '0') refuse(file, line, 'The mesh is binary, and this release reads only ASCII.');
}

/** The rows of a section, which must be as many as its first line says. */
function* section(lines: string[], name: string, file: string): Generator<Row> {
  const lastLine = lines.findLastIndex(Boolean) + 1;
  const start = lines.indexOf(`$${name}`);
  if (start < 0) refuse(file, lastLine, `The file ends without a $${name} section.`);
  const end = lines.indexOf(`$End${name}`, start);
  if (end < 0) refuse(file, lastLine, `The file ends before $End${name}, so it is cut short.`);
  const second = lines.indexOf(`$${name}`, start + 1);
  if (second >= 0) refuse(file, second + 1, `The file has a second $${name} section.`);

  let header: Row | undefined;
  let count = 0;
  for (let i = start + 1; i < end; i++) {
    if (!lines[i]) continue;
    const row = { line: i + 1, numbers: lines[i].split(/\s+/).map(Number) };
    if (!row.numbers.every(Number.isFinite))
      refuse(file, row.line, 'This line holds something other than finite numbers.');
    if (header) {
      count++;
      yield row;
    } else if (row.numbers.length === 1) header = row;
    else refuse(file, row.line, `$${name} does not start with the number of its entries.`);
  }
  if (header && header.numbers[0] !== count) {
    refuse(file, header.line, `$${name} announces ${header.numbers[0]} entries, but has ${count}.`);
  }
}

function readNodes(rows: Iterable<Row>, file: string): Map<number, MeshNode> {
  const nodes = new Map<number, MeshNode>();
  for (const { line, numbers } of rows) {
    const [tag, ...position] = numbers;
    if (position.length !== 3 || !Number.isInteger(tag))
      refuse(file, line, 'A node needs a whole number as its tag, and three coordinates.');
    if (nodes.has(tag)) refuse(file, line, `Node ${tag} is given twice.`);
    nodes.set(tag, { line, position });
  }
  return nodes;
}

function typeOf({ line, numbers }: Row, file: string): { dimension: number; name: string } {
  if (numbers.length < 4) refuse(file, line, 'The element is incomplete.');
  return (
    ELEMENT_TYPES.get(numbers[1]) ??
    refuse(file, line, `Elements of type ${numbers[1]} cannot be used.`, SIMPLICES_ONLY)
  );
}

function readCell(row: Row, nodes: Map<number, MeshNode>, file: string): MeshCell {
  const { line, numbers } = row;
  const [, type, tagCount] = numbers;
  const { dimension, name } = typeOf(row, file);
  if (type !== TRIANGLE && type !== TETRAHEDRON)
    refuse(file, line, `The mesh has ${name} (element type ${type}), which cannot be used.`, SIMPLICES_ONLY);
  if (tagCount < 0 || numbers.length !== 3 + tagCount + dimension + 1) {
    refuse(file, line, `The element does not have the ${dimension + 1} nodes that ${name} need.`);
  }
  const corners = numbers
    .slice(3 + tagCount)
    .map(
      (tag) => nodes.get(tag) ?? refuse(file, line, `The element uses node ${tag}, which is not in $Nodes.`),
    );
  return { line, corners };
}
