// What the code that draws, compares and exports takes for granted of a stored mesh and its active cells.
import { LOCATION_BITS, OUTSIDE, STRIP, type SimplexMesh } from '../model/frame.ts';
import { DamagedData } from './errors.ts';

export function areFinite(values: Float64Array): boolean {
  for (let i = 0; i < values.length; i++) if (!Number.isFinite(values[i])) return false;
  return true;
}

export function checkMesh({ dimension, points, cellToVertices }: SimplexMesh): void {
  const corners = dimension + 1;
  const vertices = points.length / dimension;
  const cells = cellToVertices.length / corners;
  if (!Number.isInteger(vertices) || !Number.isInteger(cells) || cells === 0 || !areFinite(points))
    throw new DamagedData('a mesh has broken points or cells');
  for (let start = 0; start < cellToVertices.length; start += corners) {
    for (let i = start; i < start + corners; i++) {
      const vertex = cellToVertices[i];
      if (vertex < 0 || vertex >= vertices) throw new DamagedData('a cell has a vertex that its mesh lacks');
      for (let earlier = start; earlier < i; earlier++)
        if (cellToVertices[earlier] === vertex) throw new DamagedData('a cell has a vertex twice');
    }
  }
}

export function checkActiveCells(mesh: SimplexMesh, cells: Int32Array, classes: Uint8Array): void {
  const meshCells = mesh.cellToVertices.length / (mesh.dimension + 1);
  if (classes.length !== cells.length) throw new DamagedData('a frame has not one class for each cell');
  const [allBits, locationBits, outside] = [STRIP | LOCATION_BITS, LOCATION_BITS, OUTSIDE];
  for (let i = 0, previous = -1; i < cells.length; previous = cells[i++]) {
    if (cells[i] <= previous || cells[i] >= meshCells)
      throw new DamagedData('the cells of a frame do not fit its mesh');
    if (classes[i] > allBits || (classes[i] & locationBits) > outside)
      throw new DamagedData('a cell has an unknown class');
  }
}
