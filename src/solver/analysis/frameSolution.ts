import { type Frame, LOCATION_BITS, OUTSIDE, type SimplexMesh } from '../../model/frame.ts';
import { ShapeFunctions } from '../element/shapeFunctions.ts';
import { CutMesh } from '../geometry/cutMesh.ts';
import { CutRules, quadratureDegree } from '../geometry/cutRules.ts';
import { frameMesh } from '../grid/frameMesh.ts';
import { CellLocator } from '../mesh/locator.ts';
import { loadCellValues, type Nodes, numberNodes } from '../mesh/nodes.ts';
import { findInDomain } from './pointValues.ts';

/** A stored frame as a function of space. Move it to a point, then read any field there. */
export class FrameSolution {
  readonly frame: Frame;
  /** On the frame's active cells, numbered from 0. */
  readonly cut: CutMesh;
  readonly domainCells: Int32Array;
  private readonly nodes: Nodes;
  private readonly shapes: ShapeFunctions;
  private readonly local: Float64Array;
  private locator?: CellLocator;
  private cell = -1;

  constructor(mesh: SimplexMesh, frame: Frame) {
    const { order, geometryOrder } = frame;
    const active = frameMesh(mesh, frame);
    const rules = new CutRules(mesh.dimension, geometryOrder, quadratureDegree(order, geometryOrder));
    const locations = frame.cellClasses.map((cellClass) => cellClass & LOCATION_BITS);
    this.frame = frame;
    this.nodes = numberNodes(active, order);
    const geometryNodes = geometryOrder === order ? this.nodes : numberNodes(active, geometryOrder);
    this.cut = new CutMesh(active, geometryNodes, rules, frame.levelSet, locations);
    this.domainCells = frame.cells.map((_, cell) => cell).filter((cell) => locations[cell] !== OUTSIDE);
    this.shapes = new ShapeFunctions(active, order);
    this.local = new Float64Array(this.nodes.perCell);
  }

  /** Returns false outside the domain; with `extended`, only outside the active mesh. */
  moveTo(x: number, y: number, z = 0, extended = false): boolean {
    const locator = (this.locator ??= new CellLocator(this.cut.mesh));
    const cell = extended ? locator.find(x, y, z, () => true) : findInDomain(this.cut, locator, x, y, z);
    if (cell >= 0) this.moveWithin(cell, locator.barycentric, 0);
    return cell >= 0;
  }

  /** Moves to one of a list of points, given in the coordinates of a cell. */
  moveWithin(cell: number, barycentric: Float64Array, point: number): void {
    if (cell !== this.cell) this.shapes.simplex.load(cell);
    this.cell = cell;
    this.shapes.moveTo(barycentric, point);
  }

  value(field: string): number {
    return this.shapes.valueOf(this.valuesInCell(field));
  }

  slope(field: string, axis: number): number {
    return this.shapes.slopeOf(this.valuesInCell(field), axis);
  }

  private valuesInCell(field: string): Float64Array {
    return loadCellValues(this.frame.fields[field], this.nodes, this.cell, this.local);
  }
}
