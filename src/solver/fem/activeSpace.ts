import { CUT, INSIDE, LOCATION_BITS } from '../../model/frame.ts';
import type { Band } from '../geometry/band.ts';
import type { Mesh } from '../mesh/mesh.ts';
import { type Nodes, pointsOfNodes } from '../mesh/nodes.ts';
import type { Arena } from '../wasm/arena.ts';
import type { Elements, Floats, Integers } from '../wasm/generated.ts';

/** Where an unknown lies: only in the band, in a cut cell, or in an uncut cell of the domain. */
export const IN_BAND = 0;
const IN_CUT_CELL = 1;
export const IN_WHOLE_CELL = 2;

/** The cells of a cube. */
export const MOST_KINDS = 6;
/** That of wasm/kernels/assembly/elements.ts. */
export const SHAPE_LENGTH = 14;

/** One unknown for each node of the active cells, in any order. */
export interface Numbering {
  unknownToNode: Integers;
  /** Valid at the active nodes. */
  nodeToUnknown: Integers;
  /** For each active cell in turn. */
  unknowns: Integers;
  /** As in `Elements`. */
  congruence?: Pick<Elements, 'kinds' | 'shapes'>;
}

/** The finite element space on the active mesh of one step. What lies in the arena lasts only as long as the step. */
export class ActiveSpace implements Elements {
  readonly arena: Arena;
  readonly mesh: Mesh;
  readonly band: Band;
  /** Of the whole background mesh. */
  readonly nodes: Nodes;
  readonly dimension: number;
  readonly perCell: number;
  readonly size: number;
  readonly unknownToNode: Integers;
  readonly unknowns: Integers;
  /** `dimension` coordinates for each unknown. */
  readonly points: Floats;
  readonly hasKinds: number;
  readonly kinds: Integers;
  readonly shapes: Floats;
  /** The domain's cells, by their position in `band.cells`. */
  readonly wholeCells: Integers;
  readonly cutCells: Integers;
  readonly unknownToLocation: Integers;
  private readonly nodeToUnknown: Integers;

  constructor(arena: Arena, mesh: Mesh, nodes: Nodes, band: Band, numbering: Numbering) {
    const { kernels } = arena;
    const { congruence } = numbering;
    this.arena = arena;
    this.mesh = mesh;
    this.band = band;
    this.nodes = nodes;
    this.dimension = mesh.dimension;
    this.perCell = nodes.perCell;
    this.unknowns = numbering.unknowns;
    this.unknownToNode = numbering.unknownToNode;
    this.nodeToUnknown = numbering.nodeToUnknown;
    this.hasKinds = Number(congruence !== undefined);
    this.kinds = congruence?.kinds ?? arena.integers(0);
    this.shapes = congruence?.shapes ?? arena.floats(0);
    this.size = this.unknownToNode.length;
    this.points = arena.floats(this.size * mesh.dimension);
    pointsOfNodes(nodes.points, mesh.dimension, this.unknownToNode, this.points);

    const { length } = band.cells;
    const located = arena.integers(length + 1);
    [this.wholeCells, this.cutCells] = arena.borrow(() => {
      const classes = arena.integersOf(band.classes);
      const list = (location: number, room: Integers): Integers =>
        room.subarray(0, kernels.listLocated(length, classes, LOCATION_BITS, location, room));
      const whole = list(INSIDE, located);
      return [whole, list(CUT, located.subarray(whole.length))];
    });
    const locations = (this.unknownToLocation = arena.filled(this.size, 0));
    kernels.markUnknowns(this, this.cutCells.length, this.cutCells, IN_CUT_CELL, locations);
    kernels.markUnknowns(this, this.wholeCells.length, this.wholeCells, IN_WHOLE_CELL, locations);
  }

  loadUnknowns(cell: number, local: Int32Array): Int32Array {
    const { perCell, nodeToUnknown, nodes } = this;
    for (let i = 0; i < perCell; i++) local[i] = nodeToUnknown[nodes.cellToNodes[cell * perCell + i]];
    return local;
  }

  loadValues(cell: number, values: Float64Array, local: Float64Array): Float64Array {
    const { perCell, nodeToUnknown, nodes } = this;
    for (let i = 0; i < perCell; i++) local[i] = values[nodeToUnknown[nodes.cellToNodes[cell * perCell + i]]];
    return local;
  }
}
