import type { Reproduced } from './compute.ts';
import { diagonalOf } from './judge.ts';

const PANEL = { width: 300, height: 300, left: 52, right: 66, top: 30, bottom: 44 };
const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#8a6d00'];
const GROUPS: [title: string, tables: number[]][] = [
  ['Example 1: travelling circle', [1, 2, 3, 4, 5]],
  ['Example 2: growing, shrinking', [7, 8]],
  ['Example 3: mass', [9, 10]],
];
const LABEL_HEIGHT = 13;

function text(x: number, y: number, content: string, more = 'text-anchor="middle"'): string {
  return `<text x="${x.toFixed(1)}" y="${y.toFixed(1)}" ${more}>${content}</text>`;
}

function panel(title: string, tables: Reproduced[]): string[] {
  const { width, height, left, right, top, bottom } = PANEL;
  const last = tables[0].ours.length - 1;
  const logs = tables.flatMap(({ ours, printed }) => [ours, printed].flatMap(diagonalOf)).map(Math.log10);
  const [low, high] = [Math.floor(Math.min(...logs)), Math.ceil(Math.max(...logs))];
  const x = (level: number): number => left + ((width - left - right) * level) / last;
  const y = (value: number): number =>
    top + ((height - top - bottom) * (high - Math.log10(value))) / (high - low);
  const middle = x(last / 2);
  const parts = [
    text(middle, 18, title, 'text-anchor="middle" font-weight="bold"'),
    text(middle, height - 10, 'level, Lx = Lt'),
  ];
  for (let power = low; power <= high; power++) {
    const at = y(10 ** power);
    parts.push(`<path d="M${left} ${at.toFixed(1)}H${x(last)}" stroke="#ddd"/>`);
    parts.push(text(left - 8, at + 4, `1e${power}`, 'text-anchor="end"'));
  }
  for (let level = 0; level <= last; level++) parts.push(text(x(level), height - bottom + 16, String(level)));
  let labelY = 0;
  for (const [i, { table, ours, printed }] of tables
    .toSorted((a, b) => b.ours[last][last] - a.ours[last][last])
    .entries()) {
    const points = (grid: number[][]): string[][] =>
      diagonalOf(grid).map((value, level) => [x(level).toFixed(1), y(value).toFixed(1)]);
    const stroke = `fill="none" stroke="${COLOURS[i]}" stroke-width="1.5"`;
    labelY = Math.max(labelY + LABEL_HEIGHT, y(ours[last][last]) + 4);
    parts.push(
      `<polyline points="${points(ours).join(' ')}" ${stroke}/>`,
      ...points(printed).map(([cx, cy]) => `<circle cx="${cx}" cy="${cy}" r="3.5" ${stroke}/>`),
      text(x(last) + 9, labelY, `Table ${table}`, `fill="${COLOURS[i]}"`),
    );
  }
  return parts;
}

/** The diagonals of the tables, as SVG. */
export function plot(tables: Reproduced[]): string {
  const panels = GROUPS.flatMap(([title, numbers]) => {
    const members = tables.filter(({ table }) => numbers.includes(table));
    return members.length > 0 ? [panel(title, members)] : [];
  });
  const [width, height] = [panels.length * PANEL.width, PANEL.height + 20];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="sans-serif" font-size="12" fill="#222">`,
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    ...panels.flatMap((parts, i) => [`<g transform="translate(${i * PANEL.width})">`, ...parts, '</g>']),
    text(width / 2, height - 8, 'Lines: Stillmesh. Circles: the printed values.'),
    '</svg>\n',
  ].join('\n');
}
