import type { SimplexMesh } from '../model/frame.ts';
import { checkLimit } from '../model/limits.ts';
import { EXPORT_AGAIN, findLine, Lines, type Row } from './meshRows.ts';
import { refuseAt } from './refuse.ts';
import { type MeshElement, type MeshNode, type Shape, SIMPLICES_ONLY, simplexMeshOf } from './simplexMesh.ts';
import { decodeText, lineAt } from './text.ts';

/** A row of elements gives its number of nodes in `column`, and that number tells the shape. */
const ELEMENT_SECTIONS: { titles: string[]; column: number; shapes: Record<number, Shape> }[] = [
  {
    titles: ['surfaceelements', 'surfaceelementsgi', 'surfaceelementsuv'],
    column: 4,
    shapes: { 3: 'triangles', 6: 'triangles', 4: 'quadrilaterals', 8: 'quadrilaterals' },
  },
  {
    titles: ['volumeelements'],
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

interface Section {
  /** What it announces. */
  count: number;
  rows: Iterable<Row>;
}

/** Reads Netgen's .vol format. */
export function readNetgen(bytes: Uint8Array, file: string): SimplexMesh {
  const whole = decodeText(bytes, file);
  // The geometry may follow, with words of its own.
  const end = findLine(whole, 'endmesh');
  if (end < 0)
    refuseAt(
      file,
      lineAt(whole, whole.trimEnd().length),
      'The file ends before "endmesh", so it is cut short.',
      EXPORT_AGAIN,
    );
  const text = whole.slice(0, end);
  const points = sectionOf(text, ['points'], file);
  const sections = ELEMENT_SECTIONS.map(({ titles }) => sectionOf(text, titles, file));
  checkLimit(
    'meshEntries',
    sections.reduce((sum, { count }) => sum + count, points.count),
    { file },
  );

  const nodes = new Map<number, MeshNode>();
  for (const { line, numbers } of points.rows) {
    if (numbers.length !== 3) refuseAt(file, line, 'A point needs three coordinates.', EXPORT_AGAIN);
    nodes.set(nodes.size + 1, { tag: nodes.size + 1, line, position: numbers });
  }
  const elements = ELEMENT_SECTIONS.flatMap(({ column, shapes }, i) =>
    Array.from(sections[i].rows, ({ line, numbers }, index): MeshElement => {
      const count = numbers[column];
      if (!(numbers.length > column + count))
        refuseAt(file, line, 'The element is incomplete.', EXPORT_AGAIN);
      const shape =
        shapes[count] ?? refuseAt(file, line, `Elements with ${count} nodes cannot be used.`, SIMPLICES_ONLY);
      return {
        tag: index + 1,
        line,
        shape,
        nodes: numbers.slice(column + 1, column + 1 + Math.min(count, 4)),
      };
    }),
  );
  return simplexMeshOf(nodes, elements, file);
}

/** The rows up to the next word, which must be as many as the first says. None if the section is absent. */
function sectionOf(text: string, titles: string[], file: string): Section {
  const fail = (offset: number, cause: string): never =>
    refuseAt(file, lineAt(text, offset), cause, EXPORT_AGAIN);
  const find = (from: number): number =>
    Math.min(...titles.map((title) => findLine(text, title, from)).filter((at) => at >= 0));
  const start = find(0);
  if (start === Infinity) return { count: 0, rows: [] };
  const second = find(start + 1);
  if (second < Infinity) fail(second, `The file has a second section "${titles[0]}".`);

  const lines = new Lines(text, file, start, text.length);
  const advance = (): boolean => {
    while (lines.advance()) if (!lines.content.startsWith('#')) return !/^[a-z]\w+$/i.test(lines.content);
    return false;
  };
  if (!advance() || !/^\d+$/.test(lines.content))
    fail(start, `The section "${titles[0]}" does not start with the number of its entries.`);
  const [count] = lines.row().numbers;
  function* rows(): Generator<Row> {
    let found = 0;
    while (advance()) if (++found <= count) yield lines.row();
    if (found !== count)
      fail(start, `The section "${titles[0]}" announces ${count} entries, but has ${found}.`);
  }
  return { count, rows: rows() };
}
