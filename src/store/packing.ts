import { createHash } from 'node:crypto';
import { setImmediate } from 'node:timers/promises';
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
  SLICE_BYTES,
} from './arrays.ts';
import { DamagedData } from './errors.ts';
import { areFinite, checkActiveCells, checkMesh } from './meshChecks.ts';
import { countNodes } from './nodeCount.ts';

// Packing compresses in Node's thread pool, so it holds up neither the solver nor the engine nor a transaction.

const ORDERS = [1, 2, 3];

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
  const axes = Array.from({ length: dimension }, (_, axis) => axis);
  return {
    min: axes.map((axis) => -greatest(points, axis, dimension, -1)),
    max: axes.map((axis) => greatest(points, axis, dimension, 1)),
  };
}

function greatest(values: Float64Array, first: number, stride: number, sign: number): number {
  let most = -Infinity;
  for (let i = first; i < values.length; i += stride) if (sign * values[i] > most) most = sign * values[i];
  return most;
}

function* hashedSlices({ dimension, points, cellToVertices }: SimplexMesh): Generator<Uint8Array> {
  for (const array of [Int32Array.of(dimension, points.length / dimension), points, cellToVertices]) {
    for (let start = 0; start < array.byteLength; start += SLICE_BYTES)
      yield bytesOf(array).subarray(start, start + SLICE_BYTES);
  }
}

function hashOf(mesh: SimplexMesh): string {
  const hash = createHash('sha256');
  for (const slice of hashedSlices(mesh)) hash.update(slice);
  return hash.digest('hex');
}

/** The largest meshes take seconds, so the signal ends it. */
export async function packMesh(mesh: SimplexMesh, signal?: AbortSignal): Promise<PackedMesh> {
  const { dimension } = mesh;
  const hash = createHash('sha256');
  for (const slice of hashedSlices(mesh)) {
    hash.update(slice);
    await setImmediate(undefined, { signal });
  }
  const [points, cellToVertices] = await Promise.all([
    encodeFloats(mesh.points, signal),
    encodeIndices(mesh.cellToVertices, dimension + 1, signal),
  ]);
  return {
    hash: hash.digest('hex'),
    dimension,
    bounds: JSON.stringify(boundsOf(mesh)),
    points,
    cellToVertices,
  };
}

export function unpackMesh({ hash, dimension, points, cellToVertices }: PackedMesh): SimplexMesh {
  if (dimension !== 2 && dimension !== 3) throw new DamagedData('a mesh is neither 2D nor 3D');
  const mesh = {
    dimension,
    points: decodeFloats(points),
    cellToVertices: decodeIndices(cellToVertices, dimension + 1),
  };
  // A new run takes over the stored mesh of its hash, so that must be the mesh which it computed on.
  if (hashOf(mesh) !== hash) throw new DamagedData('a mesh does not match its hash');
  checkMesh(mesh);
  return mesh;
}

export async function packFrame(frame: Frame): Promise<PackedFrame> {
  const [cells, cellClasses, levelSet, ...values] = await Promise.all([
    encodeIndices(frame.cells, 1),
    encodeBytes(frame.cellClasses),
    encodeFloats(frame.levelSet),
    ...Object.values(frame.fields).map((values) => encodeFloats(values)),
  ]);
  const fields = Object.keys(frame.fields).map((name, i) => ({ name, data: values[i] }));
  return { order: frame.order, geometryOrder: frame.geometryOrder, cells, cellClasses, levelSet, fields };
}

/** Each array may be as long as the mesh and the arrays before it allow, and no longer. */
export function unpackFrame(packed: PackedFrame & { time: number }, step: number, mesh: SimplexMesh): Frame {
  const { time, order, geometryOrder } = packed;
  if (!Number.isFinite(time) || ![order, geometryOrder].every((degree) => ORDERS.includes(degree)))
    throw new DamagedData('a frame has an impossible time or order');
  const cells = decodeIndices(packed.cells, 1, mesh.cellToVertices.length / (mesh.dimension + 1));
  const cellClasses = decodeBytes(packed.cellClasses, cells.length);
  checkActiveCells(mesh, cells, cellClasses);

  const nodes = countNodes(mesh, cells, order);
  const geometryNodes = geometryOrder === order ? nodes : countNodes(mesh, cells, geometryOrder);
  const levelSet = nodalValues(packed.levelSet, geometryNodes);
  const fields = Object.fromEntries(packed.fields.map(({ name, data }) => [name, nodalValues(data, nodes)]));
  return { step, time, order, geometryOrder, cells, cellClasses, levelSet, fields };
}

function nodalValues(data: Uint8Array, nodes: number): Float64Array {
  const values = decodeFloats(data, nodes);
  if (values.length === nodes && areFinite(values)) return values;
  throw new DamagedData('a frame lacks a value at a node');
}
