import { createHash } from 'node:crypto';
import type { Frame, SimplexMesh } from '../model/frame.ts';
import type { Dimension } from '../model/problem.ts';
import {
  bytesOf,
  decodeBytes,
  decodeFloats,
  decodeIndices,
  encodeBytes,
  encodeFloats,
  encodeIndices,
} from './arrays.ts';

// Packing compresses in Node's thread pool, so it holds up neither the solver nor the engine nor a transaction.

export interface PackedMesh {
  hash: string;
  dimension: Dimension;
  /** JSON. */
  bounds: string;
  points: Uint8Array;
  cellToVertices: Uint8Array;
}

export interface PackedFrame {
  order: number;
  geometryOrder: number;
  cells: Uint8Array;
  cellClasses: Uint8Array;
  levelSet: Uint8Array;
  fields: { name: string; data: Uint8Array }[];
}

function boundsOf({ dimension, points }: SimplexMesh): { min: number[]; max: number[] } {
  const min = new Array<number>(dimension).fill(Infinity);
  const max = new Array<number>(dimension).fill(-Infinity);
  for (let i = 0; i < points.length; i++) {
    const axis = i % dimension;
    min[axis] = Math.min(min[axis], points[i]);
    max[axis] = Math.max(max[axis], points[i]);
  }
  return { min, max };
}

export async function packMesh(mesh: SimplexMesh): Promise<PackedMesh> {
  const { dimension } = mesh;
  const [points, cellToVertices] = await Promise.all([
    encodeFloats(mesh.points),
    encodeIndices(mesh.cellToVertices, dimension + 1),
  ]);
  const hash = createHash('sha256')
    .update(bytesOf(Int32Array.of(dimension, mesh.points.length / dimension)))
    .update(bytesOf(mesh.points))
    .update(bytesOf(mesh.cellToVertices))
    .digest('hex');
  return { hash, dimension, bounds: JSON.stringify(boundsOf(mesh)), points, cellToVertices };
}

export function unpackMesh({ dimension, points, cellToVertices }: PackedMesh): SimplexMesh {
  return {
    dimension,
    points: decodeFloats(points),
    cellToVertices: decodeIndices(cellToVertices, dimension + 1),
  };
}

export async function packFrame(frame: Frame): Promise<PackedFrame> {
  const [cells, cellClasses, levelSet, ...values] = await Promise.all([
    encodeIndices(frame.cells, 1),
    encodeBytes(frame.cellClasses),
    encodeFloats(frame.levelSet),
    ...Object.values(frame.fields).map(encodeFloats),
  ]);
  const fields = Object.keys(frame.fields).map((name, i) => ({ name, data: values[i] }));
  return { order: frame.order, geometryOrder: frame.geometryOrder, cells, cellClasses, levelSet, fields };
}

export function unpackFrame(packed: PackedFrame, step: number, time: number): Frame {
  return {
    step,
    time,
    order: packed.order,
    geometryOrder: packed.geometryOrder,
    cells: decodeIndices(packed.cells, 1),
    cellClasses: decodeBytes(packed.cellClasses),
    levelSet: decodeFloats(packed.levelSet),
    fields: Object.fromEntries(packed.fields.map(({ name, data }) => [name, decodeFloats(data)])),
  };
}
