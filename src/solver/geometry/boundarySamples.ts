import { range } from '../arrays.ts';
import { boundaryBatches, type MovingBoundary } from './pointBatch.ts';

/** The moving boundary in outline: the centre and mean normal of its piece in each cell. */
export interface BoundarySamples {
  count: number;
  cells: Int32Array;
  areas: Float64Array;
  /** One array for each axis, like `normals`. */
  coordinates: Float64Array[];
  normals: Float64Array[];
}

export function sampleBoundary(boundary: MovingBoundary): BoundarySamples {
  const axes = range(boundary.cut.mesh.dimension);
  const capacity = boundary.cutCells.length + boundary.alignedFacets.length;
  const cells = new Int32Array(capacity);
  const areas = new Float64Array(capacity);
  const coordinates = axes.map(() => new Float64Array(capacity));
  const normals = axes.map(() => new Float64Array(capacity));
  let count = 0;
  for (const batch of boundaryBatches(boundary, true)) {
    for (let i = 0; i < batch.cells.length; i++) {
      let area = 0;
      for (let p = batch.start(i); p < batch.ends.items[i]; p++) area += batch.weights[p];
      if (area === 0) continue;
      for (const axis of axes) {
        for (let p = batch.start(i); p < batch.ends.items[i]; p++) {
          coordinates[axis][count] += (batch.weights[p] / area) * batch.coordinates[axis][p];
          normals[axis][count] += (batch.weights[p] / area) * batch.normals[axis][p];
        }
      }
      cells[count] = batch.cells.items[i];
      areas[count++] = area;
    }
  }
  const used = (values: Float64Array): Float64Array => values.subarray(0, count);
  return {
    count,
    cells: cells.subarray(0, count),
    areas: used(areas),
    coordinates: coordinates.map(used),
    normals: normals.map(used),
  };
}
