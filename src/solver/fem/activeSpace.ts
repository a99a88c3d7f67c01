import { STRIP } from '../../model/frame.ts';
import { IntList } from '../arrays.ts';
import type { Band } from '../geometry/band.ts';
import type { Mesh } from '../mesh/mesh.ts';
import { WALL } from '../mesh/neighbours.ts';
import { type Nodes, nodesOfCells, pointsOfNodes } from '../mesh/nodes.ts';

export interface SpaceNumbering {
  unknownToNode: Int32Array;
  /** For each active cell in turn. */
  cellToUnknowns: Int32Array;
  /** A cell's position in `band.cells`, or -1. */
  cellToActive: Int32Array;
  /** `dimension` coordinates for each unknown. */
  points: Float64Array;
}

function numberUnknowns(mesh: Mesh, nodes: Nodes, { cells }: Band): SpaceNumbering {
  const { nodes: unknownToNode, cellToNodes: cellToUnknowns } = nodesOfCells(nodes, cells);
  const cellToActive = new Int32Array(mesh.cellCount).fill(-1);
  for (let i = 0; i < cells.length; i++) cellToActive[cells[i]] = i;
  return {
    unknownToNode,
    cellToUnknowns,
    cellToActive,
    points: pointsOfNodes(nodes.points, mesh.dimension, unknownToNode),
  };
}

/** The finite element space on the active mesh of one step, with one unknown for each of its nodes. */
export class ActiveSpace implements SpaceNumbering {
  readonly mesh: Mesh;
  readonly band: Band;
  /** Of the whole background mesh. */
  readonly nodes: Nodes;
  readonly numbering: SpaceNumbering;
  readonly size: number;
  readonly unknownToNode: Int32Array;
  readonly cellToUnknowns: Int32Array;
  readonly cellToActive: Int32Array;
  readonly points: Float64Array;

  constructor(mesh: Mesh, nodes: Nodes, band: Band, numbering = numberUnknowns(mesh, nodes, band)) {
    this.mesh = mesh;
    this.band = band;
    this.nodes = nodes;
    this.numbering = numbering;
    this.size = numbering.unknownToNode.length;
    this.unknownToNode = numbering.unknownToNode;
    this.cellToUnknowns = numbering.cellToUnknowns;
    this.cellToActive = numbering.cellToActive;
    this.points = numbering.points;
  }

  loadUnknowns(cell: number, unknowns: Int32Array): Int32Array {
    const { perCell } = this.nodes;
    const start = this.cellToActive[cell] * perCell;
    for (let i = 0; i < perCell; i++) unknowns[i] = this.cellToUnknowns[start + i];
    return unknowns;
  }

  loadValues(cell: number, values: Float64Array, local: Float64Array): Float64Array {
    const { perCell } = this.nodes;
    const start = this.cellToActive[cell] * perCell;
    for (let i = 0; i < perCell; i++) local[i] = values[this.cellToUnknowns[start + i]];
    return local;
  }

  /** Values at all nodes of the background mesh, with `elsewhere` where there is no unknown. */
  spread(values: Float64Array, elsewhere: number): Float64Array {
    const spread = new Float64Array(this.nodes.count).fill(elsewhere);
    for (let i = 0; i < this.size; i++) spread[this.unknownToNode[i]] = values[i];
    return spread;
  }

  /** The facets between two active cells of which one is in the strip, each once. */
  penalisedFacets(): Int32Array {
    const { cells, classes } = this.band;
    const corners = this.mesh.dimension + 1;
    const facets = new IntList();
    for (let active = 0; active < cells.length; active++) {
      if (!(classes[active] & STRIP)) continue;
      for (let facet = cells[active] * corners; facet < (cells[active] + 1) * corners; facet++) {
        const neighbour = this.mesh.facetToNeighbour[facet];
        const other = neighbour === WALL ? -1 : this.cellToActive[neighbour];
        if (other > active || (other >= 0 && !(classes[other] & STRIP))) facets.push(facet);
      }
    }
    return facets.toArray();
  }
}
