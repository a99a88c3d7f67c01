import type { SimplexMesh } from '../model/frame.ts';
import { EXPORT_AGAIN, linesOf, type Row, rowAt } from './meshRows.ts';
import { refuseAt } from './refuse.ts';
import { type MeshElement, type MeshNode, type Shape, SIMPLICES_ONLY, simplexMeshOf } from './simplexMesh.ts';
import { decodeText } from './text.ts';

/** A row of elements gives its number of nodes in `column`, and that number tells the shape. */
const ELEMENT_SECTIONS: { title: RegExp; column: number; shapes: Record<number, Shape> }[] = [
  {
    title: /^surfaceelements(gi|uv)?$/,
    column: 4,
    shapes: { 3: 'triangles', 6: 'triangles', 4: 'quadrilaterals', 8: 'quadrilaterals' },
  },
  {
    title: /^volumeelements$/,
    column: 1,
    shapes: {
      4: 'tetrahedra',
      10: 'tetrahedra',
      5: 'pyramids',
      13: 'pyramids',
      6: 'prisms',
      12: 'prisms',
      15: 'prisms',
      8: 'hexahedra',
      20: 'hexahedra',
    },
  },
];

/** Reads Netgen's .vol format. */
export function readNetgen(bytes: Uint8Array, file: string): SimplexMesh {
  const all = linesOf(decodeText(bytes, file)).map((line) => (line.startsWith('#') ? '' : line));
  // The geometry may follow, with words of its own.
  const end = all.indexOf('endmesh');
  if (end < 0)
    refuseAt(
      file,
      all.findLastIndex(Boolean) + 1,
      'The file ends before "endmesh", so it is cut short.',
      EXPORT_AGAIN,
    );
  const lines = all.slice(0, end);

  const nodes = new Map<number, MeshNode>();
  for (const { line, numbers } of section(lines, /^points$/, file)) {
    if (numbers.length !== 3) refuseAt(file, line, 'A point needs three coordinates.', EXPORT_AGAIN);
    nodes.set(nodes.size + 1, { tag: nodes.size + 1, line, position: numbers });
  }
  const elements = ELEMENT_SECTIONS.flatMap(({ title, column, shapes }) =>
    section(lines, title, file).map(({ line, numbers }, index): MeshElement => {
      const count = numbers[column];
      if (!(numbers.length > column + count))
        refuseAt(file, line, 'The element is incomplete.', EXPORT_AGAIN);
      const shape =
        shapes[count] ?? refuseAt(file, line, `Elements with ${count} nodes cannot be used.`, SIMPLICES_ONLY);
      return { tag: index + 1, line, shape, nodes: numbers.slice(column + 1, column + 1 + count) };
    }),
  );
  return simplexMeshOf(nodes, elements, file);
}

/** The rows up to the next word, which must be as many as the first says. None if the section is absent. */
function section(lines: string[], title: RegExp, file: string): Row[] {
  const start = lines.findIndex((line) => title.test(line));
  if (start < 0) return [];
  const rows: Row[] = [];
  for (let i = start + 1; i < lines.length && !/^[a-z]\w+$/i.test(lines[i]); i++) {
    if (lines[i]) rows.push(rowAt(lines, i, file));
  }
  const count = rows.shift()?.numbers.join(' ') ?? 'no';
  if (Number(count) !== rows.length)
    refuseAt(
      file,
      start + 1,
      `The section "${lines[start]}" announces ${count} entries, but has ${rows.length}.`,
      EXPORT_AGAIN,
    );
  return rows;
}
