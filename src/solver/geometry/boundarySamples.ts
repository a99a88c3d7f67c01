import { range } from '../arrays.ts';
import { Simplex } from '../element/simplex.ts';
import { type CutPoint, cutPattern } from '../quadrature/cutPatterns.ts';
import type { CutMesh } from './cutMesh.ts';
import { boundaryBatches, type MovingBoundary, type PointBatch } from './pointBatch.ts';

/** The moving boundary in outline: the centre and mean normal of its piece in each cell. */
export interface BoundarySamples {
  count: number;
  cells: Int32Array;
  areas: Float64Array;
  /** One array for each axis, like `normals`. */
  coordinates: Float64Array[];
  normals: Float64Array[];
}

const known = new WeakMap<MovingBoundary, BoundarySamples>();

/** In all its cells. They are worked out when first asked for. */
export function samplesOf(boundary: MovingBoundary): BoundarySamples {
  const samples = known.get(boundary) ?? sampleBoundary(boundary);
  known.set(boundary, samples);
  return samples;
}

/** In an evenly spread choice of about `most` cells at most. */
export function someSamplesOf(boundary: MovingBoundary, most: number): BoundarySamples {
  const { cut, cutCells, alignedFacets } = boundary;
  const stride = Math.ceil((cutCells.length + alignedFacets.length) / most);
  if (stride <= 1) return samplesOf(boundary);
  const thinned = (items: Int32Array): Int32Array =>
    new Int32Array(Math.ceil(items.length / stride)).map((_, i) => items[i * stride]);
  return sampleBoundary({ cut, cutCells: thinned(cutCells), alignedFacets: thinned(alignedFacets) });
}

function sampleBoundary(boundary: MovingBoundary): BoundarySamples {
  const { cut, cutCells, alignedFacets } = boundary;
  const capacity = cutCells.length + alignedFacets.length;
  const vector = (): Float64Array[] => range(cut.mesh.dimension).map(() => new Float64Array(capacity));
  const samples = {
    count: 0,
    cells: new Int32Array(capacity),
    areas: new Float64Array(capacity),
    coordinates: vector(),
    normals: vector(),
  };
  if (!cut.rules.curved) addPlanePieces(samples, cut, cutCells);
  const rest = cut.rules.curved ? boundary : { cut, cutCells: new Int32Array(0), alignedFacets };
  for (const batch of boundaryBatches(rest)) addMeans(samples, batch);

  const { count, cells, areas, coordinates, normals } = samples;
  const used = (values: Float64Array): Float64Array => values.subarray(0, count);
  return {
    count,
    cells: cells.subarray(0, count),
    areas: used(areas),
    coordinates: coordinates.map(used),
    normals: normals.map(used),
  };
}

function addMeans(samples: BoundarySamples, batch: PointBatch): void {
  const { cells, areas, coordinates, normals } = samples;
  for (let i = 0; i < batch.cells.length; i++) {
    let area = 0;
    for (let p = batch.start(i); p < batch.ends.items[i]; p++) area += batch.weights[p];
    if (area === 0) continue;
    for (let axis = 0; axis < coordinates.length; axis++) {
      for (let p = batch.start(i); p < batch.ends.items[i]; p++) {
        coordinates[axis][samples.count] += (batch.weights[p] / area) * batch.coordinates[axis][p];
        normals[axis][samples.count] += (batch.weights[p] / area) * batch.normals[axis][p];
      }
    }
    cells[samples.count] = batch.cells.items[i];
    areas[samples.count++] = area;
  }
}

/** The same means, without a quadrature rule. */
function addPlanePieces(samples: BoundarySamples, cut: CutMesh, cells: Int32Array): void {
  const { dimension } = cut.mesh;
  const simplex = new Simplex(cut.mesh);
  const [piece, moment] = [new Float64Array(9), new Float64Array(3)];
  for (let c = 0; c < cells.length; c++) {
    const values = cut.levelSetIn(cells[c]);
    const { corners, gradients } = simplex.load(cells[c]);
    const pieces = cutPattern(values, dimension + 1).surface;
    let area = (moment[0] = moment[1] = moment[2] = 0);
    for (let k = 0; k < pieces.length; k++) {
      const part = loadPiece(pieces[k], values, corners, piece);
      for (let axis = 0; axis < 3; axis++)
        moment[axis] += part * (piece[axis] + piece[3 + axis] + piece[6 + axis]);
      area += part;
    }
    if (area === 0) continue;
    const sample = samples.count++;
    samples.cells[sample] = cells[c];
    samples.areas[sample] = area;
    let largest = 0;
    for (let i = 0; i <= dimension; i++) largest = Math.max(largest, Math.abs(values[i]));
    let squared = 0;
    for (let axis = 0; axis < dimension; axis++) {
      let slope = 0;
      for (let i = 0; i <= dimension; i++) slope += (values[i] / largest) * gradients[3 * i + axis];
      samples.coordinates[axis][sample] = moment[axis] / (dimension * area);
      samples.normals[axis][sample] = slope;
      squared += slope * slope;
    }
    for (let axis = 0; axis < dimension; axis++) samples.normals[axis][sample] /= Math.sqrt(squared);
  }
}

/** Writes x, y, z of the ends of a segment or the corners of a triangle, and returns its length or area. */
function loadPiece(
  points: CutPoint[],
  values: Float64Array,
  corners: Float64Array,
  piece: Float64Array,
): number {
  for (let i = 0; i < points.length; i++) {
    const from = points[i][0];
    const to = points[i][1];
    const share = from === to ? 0 : values[from] / (values[from] - values[to]);
    for (let axis = 0; axis < 3; axis++)
      piece[3 * i + axis] =
        corners[3 * from + axis] + share * (corners[3 * to + axis] - corners[3 * from + axis]);
  }
  const ax = piece[3] - piece[0],
    ay = piece[4] - piece[1],
    az = piece[5] - piece[2];
  if (points.length === 2) return Math.sqrt(ax * ax + ay * ay);
  const bx = piece[6] - piece[0],
    by = piece[7] - piece[1],
    bz = piece[8] - piece[2];
  const x = ay * bz - az * by,
    y = az * bx - ax * bz,
    z = ax * by - ay * bx;
  return Math.sqrt(x * x + y * y + z * z) / 2;
}
