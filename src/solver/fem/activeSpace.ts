import { CUT, INSIDE, LOCATION_BITS } from '../../model/frame.ts';
import type { Band } from '../geometry/band.ts';
import type { Mesh } from '../mesh/mesh.ts';
import { type Nodes, pointsOfNodes, renumber } from '../mesh/nodes.ts';
import type { Arena } from '../wasm/arena.ts';
import type { Elements, Floats, Integers } from '../wasm/generated.ts';

/** Where an unknown lies: only in the band, in a cut cell, or in an uncut cell of the domain. */
export const IN_BAND = 0;
const IN_CUT_CELL = 1;
export const IN_WHOLE_CELL = 2;

/**
 * The finite element space on the active mesh of one step, with one unknown for each of its nodes. They are numbered
 * like those of `nodesOfCells`. What lies in the arena lasts only as long as the step.
 */
export class ActiveSpace implements Elements {
  readonly arena: Arena;
  readonly mesh: Mesh;
  readonly band: Band;
  /** Of the whole background mesh. */
  readonly nodes: Nodes;
  readonly dimension: number;
  readonly perCell: number;
  readonly size: number;
  readonly unknownToNode: Int32Array;
  /** For each active cell in turn. */
  readonly unknowns: Integers;
  /** A cell's position in `band.cells`, or -1. */
  readonly cellToActive: Integers;
  /** `dimension` coordinates for each unknown. */
  readonly points: Floats;
  /** The domain's cells, by their position in `band.cells`. */
  readonly wholeCells: Integers;
  readonly cutCells: Integers;
  readonly unknownToLocation: Integers;

  constructor(arena: Arena, mesh: Mesh, nodes: Nodes, band: Band) {
    const { cells, classes } = band;
    this.arena = arena;
    this.mesh = mesh;
    this.band = band;
    this.nodes = nodes;
    this.dimension = mesh.dimension;
    this.perCell = nodes.perCell;
    this.cellToActive = invert(cells, arena.filled(mesh.cellCount, -1));
    this.unknowns = arena.integers(cells.length * nodes.perCell);
    this.unknownToNode = arena.borrow(() => {
      const found = arena.integers(nodes.count);
      return found.slice(0, renumber(nodes, cells, arena.filled(nodes.count, -1), this.unknowns, found));
    });
    this.size = this.unknownToNode.length;
    this.points = arena.floats(this.size * mesh.dimension);
    pointsOfNodes(nodes.points, mesh.dimension, this.unknownToNode, this.points);
    const located = (location: number): Integers => {
      const list = arena.integers(cells.length);
      return list.subarray(0, listLocated(classes, location, list));
    };
    this.wholeCells = located(INSIDE);
    this.cutCells = located(CUT);
    const locations = (this.unknownToLocation = arena.filled(this.size, 0));
    arena.kernels.markUnknowns(this, this.cutCells.length, this.cutCells, IN_CUT_CELL, locations);
    arena.kernels.markUnknowns(this, this.wholeCells.length, this.wholeCells, IN_WHOLE_CELL, locations);
  }

  loadUnknowns(cell: number, local: Int32Array): Int32Array {
    const { perCell } = this;
    const start = this.cellToActive[cell] * perCell;
    for (let i = 0; i < perCell; i++) local[i] = this.unknowns[start + i];
    return local;
  }

  loadValues(cell: number, values: Float64Array, local: Float64Array): Float64Array {
    const { perCell } = this;
    const start = this.cellToActive[cell] * perCell;
    for (let i = 0; i < perCell; i++) local[i] = values[this.unknowns[start + i]];
    return local;
  }
}

function invert(cells: Int32Array, positions: Integers): Integers {
  for (let i = 0; i < cells.length; i++) positions[cells[i]] = i;
  return positions;
}

function listLocated(classes: Uint8Array, location: number, list: Int32Array): number {
  const bits = LOCATION_BITS;
  let count = 0;
  for (let i = 0; i < classes.length; i++) if ((classes[i] & bits) === location) list[count++] = i;
  return count;
}
