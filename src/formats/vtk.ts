import { promisify } from 'node:util';
import { deflate } from 'node:zlib';
import type { Grid } from '../solver/grid/grid.ts';

type Values = Float64Array | Int32Array | Uint8Array;
type NamedValues = [name: string, values: Values];

export interface VtkData {
  pointData: NamedValues[];
  cellData: NamedValues[];
}

const BLOCK_BYTES = 2 ** 20;
/** VTK_LINE, VTK_TRIANGLE and VTK_TETRA, by the number of corners. */
const CELL_TYPES: Record<number, number> = { 2: 3, 3: 5, 4: 10 };

const deflateInBackground = promisify(deflate);

/** XML 1.0 has no way to write most control characters, so they are replaced. */
function escapeXml(text: string): string {
  return text
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '\ufffd')
    .replace(/[&<>"']/g, (c) => `&#${c.charCodeAt(0)};`);
}

/** How every file begins. */
export function vtkPreamble(comment: string): string {
  return `<?xml version="1.0" encoding="UTF-8"?>\n<!-- ${escapeXml(comment).replace(/-{2,}/g, '-')} -->\n`;
}

/** VTK's layout: the block count, the block size, the size of a last short block, each compressed size; the blocks. */
async function encode(values: Values): Promise<string> {
  const bytes = new Uint8Array(values.buffer, values.byteOffset, values.byteLength);
  const blocks = await Promise.all(
    Array.from({ length: Math.ceil(bytes.length / BLOCK_BYTES) }, (_, block) =>
      deflateInBackground(bytes.subarray(block * BLOCK_BYTES, (block + 1) * BLOCK_BYTES), { level: 1 }),
    ),
  );
  const sizes = [
    blocks.length,
    BLOCK_BYTES,
    bytes.length % BLOCK_BYTES,
    ...blocks.map(({ length }) => length),
  ];
  const header = Buffer.from(BigUint64Array.from(sizes, BigInt).buffer);
  return header.toString('base64') + Buffer.concat(blocks).toString('base64');
}

async function dataArray([name, values]: NamedValues, attributes = ''): Promise<string> {
  const type = values instanceof Float64Array ? 'Float64' : values instanceof Int32Array ? 'Int32' : 'UInt8';
  const tag = `<DataArray type="${type}" Name="${escapeXml(name)}"${attributes} format="binary">`;
  return `        ${tag}${await encode(values)}</DataArray>\n`;
}

/** A .vtu file, in pieces, as all of it may be too long for one string. */
export function vtkGrid(
  { points, cornersPerCell, cellToPoints }: Pick<Grid, 'points' | 'cornersPerCell' | 'cellToPoints'>,
  { pointData, cellData }: VtkData,
  time: number,
  comment: string,
): Promise<string[]> {
  const cells = cellToPoints.length / cornersPerCell;
  const offsets = new Int32Array(cells).map((_, cell) => (cell + 1) * cornersPerCell);
  const scalars = pointData.length > 0 ? ` Scalars="${escapeXml(pointData[0][0])}"` : '';
  return Promise.all([
    `${vtkPreamble(comment)}<VTKFile type="UnstructuredGrid" version="1.0" byte_order="LittleEndian" header_type="UInt64" compressor="vtkZLibDataCompressor">
  <UnstructuredGrid>
    <FieldData>
      <DataArray type="Float64" Name="TimeValue" NumberOfTuples="1" format="ascii">${time}</DataArray>
    </FieldData>
    <Piece NumberOfPoints="${points.length / 3}" NumberOfCells="${cells}">
      <PointData${scalars}>\n`,
    ...pointData.map((array) => dataArray(array)),
    '      </PointData>\n      <CellData>\n',
    ...cellData.map((array) => dataArray(array)),
    '      </CellData>\n      <Points>\n',
    dataArray(['Points', points], ' NumberOfComponents="3"'),
    '      </Points>\n      <Cells>\n',
    dataArray(['connectivity', cellToPoints]),
    dataArray(['offsets', offsets]),
    dataArray(['types', new Uint8Array(cells).fill(CELL_TYPES[cornersPerCell])]),
    '      </Cells>\n    </Piece>\n  </UnstructuredGrid>\n</VTKFile>\n',
  ]);
}

/** A .pvd file. Each time is written with the digits that read back as the same number. */
export function vtkCollection(entries: { time: number; file: string }[], comment: string): string {
  const dataSets = entries.map(
    ({ time, file }) => `    <DataSet timestep="${time}" part="0" file="${escapeXml(file)}"/>\n`,
  );
  return `${vtkPreamble(comment)}<VTKFile type="Collection" version="1.0" byte_order="LittleEndian">
  <Collection>
${dataSets.join('')}  </Collection>
</VTKFile>
`;
}
