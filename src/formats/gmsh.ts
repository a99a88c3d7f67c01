import type { SimplexMesh } from '../model/frame.ts';
import { checkLimit } from '../model/limits.ts';
import { latin1 } from './binary.ts';
import { binarySections, type Section, textSections } from './gmshSections.ts';
import { EXPORT_AGAIN, type Row } from './meshRows.ts';
import { refuseAt } from './refuse.ts';
import { type MeshElement, type MeshNode, type Shape, SIMPLICES_ONLY, simplexMeshOf } from './simplexMesh.ts';
import { headOf, lineAt } from './text.ts';

/** Gmsh's numbers for element types, each with its number of nodes. */
const NODE_COUNTS: Record<Shape, Record<number, number>> = {
  points: { 15: 1 },
  lines: { 1: 2, 8: 3, 26: 4, 27: 5, 28: 6 },
  triangles: { 2: 3, 9: 6, 20: 9, 21: 10, 22: 12, 23: 15, 24: 15, 25: 21 },
  quadrilaterals: { 3: 4, 10: 9, 16: 8, 36: 16, 37: 25, 38: 36, 39: 12, 40: 16, 41: 20 },
  tetrahedra: { 4: 4, 11: 10, 29: 20, 30: 35, 31: 56 },
  hexahedra: { 5: 8, 12: 27, 17: 20, 92: 64, 93: 125 },
  prisms: { 6: 6, 13: 18, 18: 15, 90: 40, 91: 75 },
  pyramids: { 7: 5, 14: 14, 19: 13, 118: 30, 119: 55 },
};
const TYPES = new Map(
  Object.entries(NODE_COUNTS).flatMap(([shape, counts]) =>
    Object.entries(counts).map(([type, count]) => [Number(type), { shape: shape as Shape, count }] as const),
  ),
);
const FORMAT_LINE = /\$MeshFormat\s+(?=((\d[\d.]*)[ \t]+(\d)[ \t]+(\d+)[ \t\r]*\n?))/;
/** More than this on one element are damage. */
const MOST_TAGS = 100;

/** What a section announces. */
interface Announced {
  name: string;
  blocks: number;
  entries: number;
}

/** Reads Gmsh 2.2 or 4.1, ASCII or binary. */
export function readGmsh(bytes: Uint8Array, file: string): SimplexMesh {
  // In the bytes themselves, a match also tells where binary data start.
  const match = FORMAT_LINE.exec(latin1(bytes.subarray(0, 65_536))) ?? FORMAT_LINE.exec(headOf(bytes));
  if (!match)
    refuseAt(file, 1, 'This is not a Gmsh mesh: it has no $MeshFormat with a version.', EXPORT_AGAIN);
  const [heading, formatLine, version, fileType, size] = match;
  const offset = match.index + heading.length;
  if (![2, 2.1, 2.2, 4.1].includes(Number(version))) {
    refuseAt(
      file,
      lineAt(match.input, offset),
      `The mesh has Gmsh format ${version}, and only 2.2 and 4.1 can be read.`,
      'Convert it: gmsh FILE -save -format msh41 -o NEW.msh.',
    );
  }
  const isBinary = fileType !== '0';
  const section = isBinary
    ? binarySections(bytes, file, offset + formatLine.length, Number(size))
    : textSections(bytes, file);
  const hasBlocks = Number(version) === 4.1;
  const reader = new Reader(file);
  const [nodes, elements] = [section('Nodes'), section('Elements')];
  const nodeTotals = reader.readTotals(nodes, 'Nodes', hasBlocks);
  const elementTotals = reader.readTotals(elements, 'Elements', hasBlocks);
  checkLimit('meshEntries', nodeTotals.entries + elementTotals.entries, { file });
  if (hasBlocks) reader.readNodeBlocks(nodes, nodeTotals);
  else reader.readNodeList(nodes, nodeTotals);
  nodes.end();
  if (hasBlocks) reader.readElementBlocks(elements, elementTotals);
  else if (isBinary) reader.readElementRuns(elements, elementTotals);
  else reader.readElementList(elements, elementTotals);
  elements.end();
  return simplexMeshOf(reader.nodes, reader.elements, file);
}

class Reader {
  readonly nodes = new Map<number, MeshNode>();
  readonly elements: MeshElement[] = [];
  private readonly file: string;

  constructor(file: string) {
    this.file = file;
  }

  readTotals(section: Section, name: string, hasBlocks: boolean): Announced {
    const [blocks, entries] = hasBlocks
      ? this.record(section, 'ssss', `the four totals of $${name}`).numbers
      : [0, section.count()];
    if (![blocks, entries].every((count) => Number.isInteger(count) && count >= 0))
      this.fail(undefined, `$${name} does not start with the number of its entries.`);
    // Blocks may be empty, so the entries do not bound them.
    checkLimit('meshEntries', blocks, { file: this.file });
    return { name, blocks, entries };
  }

  readNodeList(section: Section, { entries }: Announced): void {
    for (let left = entries; left > 0; left--) {
      const { line, numbers } = this.record(section, 'iddd', 'a tag and three coordinates');
      this.addNode(numbers[0], numbers.slice(1), line);
    }
  }

  readNodeBlocks(section: Section, totals: Announced): void {
    for (let block = 0; block < totals.blocks; block++) {
      const header = this.record(section, 'iiis', 'the four numbers that start a block');
      const [dimension, , isParametric, count] = header.numbers;
      if (![0, 1, 2, 3].includes(dimension))
        this.fail(header.line, `A block of nodes has dimension ${dimension}.`);
      this.checkRoom(totals, this.nodes.size + count, header.line);
      const tags: number[] = [];
      while (tags.length < count) tags.push(this.record(section, 's', 'the tag of a node').numbers[0]);
      const layout = 'd'.repeat(isParametric ? 3 + dimension : 3);
      for (const tag of tags) {
        const { line, numbers } = this.record(section, layout, 'the coordinates of a node');
        this.addNode(tag, numbers.slice(0, 3), line);
      }
    }
    this.checkTotal(totals, this.nodes.size);
  }

  readElementList(section: Section, { entries }: Announced): void {
    for (let left = entries; left > 0; left--) {
      const { line, numbers } = section.next('');
      const [tag, type, tagCount] = numbers;
      if (numbers.length < 4 || tagCount < 0 || !Number.isInteger(tagCount))
        this.fail(line, 'The element is incomplete.');
      this.addElement(tag, type, numbers.slice(3 + tagCount), line);
    }
  }

  /** Binary 2.2 gives the type once for a run of elements. */
  readElementRuns(section: Section, totals: Announced): void {
    while (this.elements.length < totals.entries) {
      const [type, count, tagCount] = section.next('iii').numbers;
      if (count === 0) this.fail(undefined, 'A run of elements is empty.');
      this.checkRoom(totals, this.elements.length + count);
      if (tagCount > MOST_TAGS) this.fail(undefined, `An element claims ${tagCount} tags.`);
      const layout = 'i'.repeat(1 + tagCount + this.typeOf(type).count);
      for (let i = 0; i < count; i++) {
        const { numbers } = section.next(layout);
        this.addElement(numbers[0], type, numbers.slice(1 + tagCount));
      }
    }
  }

  readElementBlocks(section: Section, totals: Announced): void {
    for (let block = 0; block < totals.blocks; block++) {
      const header = this.record(section, 'iiis', 'the four numbers that start a block');
      const [, , type, count] = header.numbers;
      this.checkRoom(totals, this.elements.length + count, header.line);
      const layout = 's'.repeat(1 + this.typeOf(type, header.line).count);
      for (let i = 0; i < count; i++) {
        const { line, numbers } = section.next(layout);
        this.addElement(numbers[0], type, numbers.slice(1), line);
      }
    }
    this.checkTotal(totals, this.elements.length);
  }

  private record(section: Section, layout: string, content: string): Row {
    const row = section.next(layout);
    if (row.numbers.length !== layout.length) this.fail(row.line, `This line should hold ${content}.`);
    return row;
  }

  private addNode(tag: number, position: number[], line?: number): void {
    if (!Number.isInteger(tag)) this.fail(line, 'A node needs a whole number as its tag.');
    if (this.nodes.has(tag)) this.fail(line, `Node ${tag} is given twice.`);
    this.nodes.set(tag, { tag, line, position });
  }

  private addElement(tag: number, type: number, nodes: number[], line?: number): void {
    const { shape, count } = this.typeOf(type, line);
    if (nodes.length !== count)
      this.fail(line, `The element does not have the ${count} nodes of its type, ${type}.`);
    this.elements.push({ tag, line, shape, nodes: nodes.slice(0, 4) });
  }

  private typeOf(type: number, line?: number): { shape: Shape; count: number } {
    return (
      TYPES.get(type) ??
      refuseAt(this.file, line, `Elements of Gmsh type ${type} cannot be used.`, SIMPLICES_ONLY)
    );
  }

  private checkRoom({ name, entries }: Announced, count: number, line?: number): void {
    if (count > entries) this.fail(line, `$${name} announces ${entries} entries, but its blocks have more.`);
  }

  private checkTotal({ name, entries }: Announced, count: number): void {
    if (count !== entries) this.fail(undefined, `$${name} announces ${entries} entries, but has ${count}.`);
  }

  private fail(line: number | undefined, cause: string): never {
    refuseAt(this.file, line, cause, EXPORT_AGAIN);
  }
}
