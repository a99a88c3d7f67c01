import type { SimplexMesh } from '../../model/frame.ts';
import { everyNth, grown, listOf } from '../arrays.ts';
import { latticePoints } from '../element/lattice.ts';

/** The nodes of continuous Lagrange elements on a mesh. */
export interface Nodes {
  order: number;
  count: number;
  perCell: number;
  cellToNodes: Int32Array;
  /** `dimension` coordinates for each node. */
  points: Float64Array;
}

/** A node's key is its weight at each vertex that it depends on, by ascending vertex: four pairs at most. */
const KEY_LENGTH = 8;

class KeyTable {
  count = 0;
  keys: Int32Array = new Int32Array(1024 * KEY_LENGTH);
  private slots = new Int32Array(4096).fill(-1);

  /** The number of a key; a new key gets the next one. */
  numberOf(key: Int32Array): number {
    const slot = this.find(key, 0);
    if (this.slots[slot] >= 0) return this.slots[slot];
    this.keys = grown(this.keys, (this.count + 1) * KEY_LENGTH);
    this.keys.set(key, this.count * KEY_LENGTH);
    this.slots[slot] = this.count++;
    if (2 * this.count > this.slots.length) {
      this.slots = new Int32Array(4 * this.slots.length).fill(-1);
      for (let n = 0; n < this.count; n++) this.slots[this.find(this.keys, n * KEY_LENGTH)] = n;
    }
    return this.count - 1;
  }

  private find(key: Int32Array, start: number): number {
    const { slots, keys } = this;
    let hash = 0;
    for (let i = 0; i < KEY_LENGTH; i++) hash = Math.imul(hash ^ (hash >>> 15) ^ key[start + i], 0x9e3779b1);
    for (let slot = (hash ^ (hash >>> 16)) & (slots.length - 1); ; slot = (slot + 1) & (slots.length - 1)) {
      if (slots[slot] < 0) return slot;
      let same = 0;
      while (same < KEY_LENGTH && keys[slots[slot] * KEY_LENGTH + same] === key[start + same]) same++;
      if (same === KEY_LENGTH) return slot;
    }
  }
}

/**
 * Numbers the nodes as they first appear, going through the cells and, in each, through `latticePoints`. At order 1
 * the nodes are the vertices. Stored frames rely on this sequence.
 */
export function numberNodes(mesh: SimplexMesh, order: number): Nodes {
  const { dimension, cellToVertices } = mesh;
  const corners = dimension + 1;
  if (order === 1) {
    const count = mesh.points.length / dimension;
    return { order, count, perCell: corners, cellToNodes: cellToVertices, points: mesh.points };
  }
  const lattice = latticePoints(dimension, order);
  const cellToNodes = new Int32Array((cellToVertices.length / corners) * lattice.length);
  const table = new KeyTable();
  const key = new Int32Array(KEY_LENGTH);
  const ascending = [0, 1, 2, 3].slice(0, corners);
  for (let start = 0, next = 0; start < cellToVertices.length; start += corners) {
    ascending.sort((a, b) => cellToVertices[start + a] - cellToVertices[start + b]);
    for (const weights of lattice) {
      let length = 0;
      for (const corner of ascending) {
        if (weights[corner] === 0) continue;
        key[length++] = cellToVertices[start + corner];
        key[length++] = weights[corner];
      }
      while (length < KEY_LENGTH) key[length++] = 0;
      cellToNodes[next++] = table.numberOf(key);
    }
  }
  return {
    order,
    count: table.count,
    perCell: lattice.length,
    cellToNodes,
    points: place(mesh, table, order),
  };
}

function place({ dimension, points }: SimplexMesh, { keys, count }: KeyTable, order: number): Float64Array {
  const placed = new Float64Array(count * dimension);
  for (let node = 0; node < count; node++) {
    const start = node * KEY_LENGTH;
    for (let axis = 0; axis < dimension; axis++) {
      // Offsets from one vertex keep the nodes of a grid line exactly on it.
      const base = points[keys[start] * dimension + axis];
      let offset = 0;
      for (let i = start + 2; i < start + KEY_LENGTH; i += 2) {
        offset += keys[i + 1] * (points[keys[i] * dimension + axis] - base);
      }
      placed[node * dimension + axis] = base + offset / order;
    }
  }
  return placed;
}

/** The nodes of some cells, numbered afresh as they first appear. */
export interface NodeSubset {
  /** For each new number, the old one. */
  nodes: Int32Array;
  /** For each of the cells in turn, the new numbers. */
  cellToNodes: Int32Array;
}

export function nodesOfCells(all: Nodes, cells: Int32Array): NodeSubset {
  const cellToNodes = new Int32Array(cells.length * all.perCell);
  const nodes = new Int32Array(Math.min(all.count, cellToNodes.length));
  const found = renumber(all, cells, new Int32Array(all.count).fill(-1), cellToNodes, nodes);
  return { nodes: nodes.slice(0, found), cellToNodes };
}

/** The `nodes` of `nodesOfCells` alone. */
export function nodesInOrderSeen({ count, perCell, cellToNodes }: Nodes, cells: Int32Array): Int32Array {
  const isSeen = new Uint8Array(count);
  return listOf(count + 1, (room) => {
    let found = 0;
    for (let i = 0; i < cells.length; i++) {
      for (let at = cells[i] * perCell, end = at + perCell; at < end; at++) {
        const node = (room[found] = cellToNodes[at]);
        found += 1 - isSeen[node];
        isSeen[node] = 1;
      }
    }
    return found;
  });
}

/** Writes the two arrays of a `NodeSubset`, and returns its number of nodes. `renumbered` starts as all -1. */
export function renumber(
  { perCell, cellToNodes }: Pick<Nodes, 'perCell' | 'cellToNodes'>,
  cells: Int32Array,
  renumbered: Int32Array,
  subset: Int32Array,
  nodes: Int32Array,
): number {
  let found = 0;
  for (let i = 0, next = 0; i < cells.length; i++) {
    for (let at = cells[i] * perCell, end = at + perCell; at < end; at++) {
      const node = cellToNodes[at];
      let number = renumbered[node];
      if (number < 0) nodes[(renumbered[node] = number = found++)] = node;
      subset[next++] = number;
    }
  }
  return found;
}

export function pointsOfNodes(
  points: Float64Array,
  dimension: number,
  nodes: Int32Array,
  picked: Float64Array = new Float64Array(nodes.length * dimension),
): Float64Array {
  for (let i = 0, to = 0; i < nodes.length; i++, to += dimension) {
    const from = nodes[i] * dimension;
    picked[to] = points[from];
    if (dimension > 1) picked[to + 1] = points[from + 1];
    if (dimension > 2) picked[to + 2] = points[from + 2];
  }
  return picked;
}

/** One array for each axis, as formulas take them. */
export function splitByAxis(
  points: Float64Array,
  dimension: number,
  allocate = (length: number): Float64Array => new Float64Array(length),
): Float64Array[] {
  return Array.from({ length: dimension }, (_, axis) =>
    everyNth(points, axis, dimension, allocate(points.length / dimension)),
  );
}

/** Copies the values at the nodes of one cell into `local`. */
export function loadCellValues(
  values: Float64Array,
  { cellToNodes, perCell }: Pick<Nodes, 'cellToNodes' | 'perCell'>,
  cell: number,
  local: Float64Array,
): Float64Array {
  for (let i = 0; i < perCell; i++) local[i] = values[cellToNodes[cell * perCell + i]];
  return local;
}
