import { range } from '../arrays.ts';
import { SLOTS } from '../element/lagrange.ts';
import type { CutMesh } from '../geometry/cutMesh.ts';
import { cutPattern } from '../quadrature/cutPatterns.ts';
import type { Rule } from '../quadrature/rule.ts';
import type { Batch, Floats, Integers } from '../wasm/generated.ts';
import { type ActiveSpace, MOST_KINDS, SHAPE_LENGTH } from './activeSpace.ts';

/** At order 1. Enough to make calls into the kernels cheap, and few enough to stay in the cache. */
const BATCH_POINTS = 4096;
const MOST_PIECES = 3;
const PATTERN_LENGTH = 1 + 2 * SLOTS * MOST_PIECES;

/** The cut patterns by their code, as the kernel `cutLinearly` reads them. */
function patternTable(corners: number): Int32Array {
  const table = new Int32Array(3 ** corners * PATTERN_LENGTH);
  for (let code = 0; code < 3 ** corners; code++) {
    const signs = range(corners).map((i) => (Math.floor(code / 3 ** (corners - 1 - i)) % 3) - 1);
    const { volume } = cutPattern(signs, corners);
    const edges = volume.flatMap((piece) => range(SLOTS).flatMap((i) => piece[i] ?? [i, i]));
    table.set([volume.length, ...edges], code * PATTERN_LENGTH);
  }
  return table;
}

const patternTables: Int32Array[] = [];

/** Kernels take points in pairs. */
const padded = (count: number): number => count + (count & 1);

/** Writes a rule as five rows. An odd last point is repeated without weight. */
function writeRule(
  { count, barycentric, weights }: Rule,
  rows: Floats,
  stride: number,
  start: number,
): number {
  for (let p = 0; p < padded(count); p++) {
    const from = SLOTS * Math.min(p, count - 1);
    for (let i = 0; i < SLOTS; i++) rows[i * stride + start + p] = barycentric[from + i];
    rows[SLOTS * stride + start + p] = p < count ? weights[p] : 0;
  }
  return start + padded(count);
}

/** The quadrature points of the domain, batch by batch, in the arena. */
export class DomainPoints {
  readonly batch: Batch;
  /** The batch's rows, as formulas take them. */
  readonly coordinates: Floats[];
  private readonly cut: CutMesh;
  private readonly space: ActiveSpace;
  private readonly capacity: number;

  constructor(cut: CutMesh, space: ActiveSpace) {
    const { arena, band, dimension, nodes } = space;
    let largest = MOST_PIECES * padded(cut.rules.wholeCell.count);
    if (cut.rules.curved)
      for (const active of space.cutCells)
        largest = Math.max(largest, padded(cut.volumeRule(band.cells[active]).count));
    this.cut = cut;
    this.space = space;
    this.capacity = Math.max(largest, BATCH_POINTS >> (2 * (nodes.order - 1)));
    // Rows a power of two apart would compete for the same lines of the cache.
    const stride = this.capacity + 24;
    const mostCells = this.capacity / 2;
    const coordinates = arena.floats(dimension * stride);
    this.coordinates = range(dimension).map((axis) => coordinates.subarray(axis * stride));
    this.batch = {
      count: 0,
      isWhole: 0,
      isInner: 0,
      stride,
      cells: space.wholeCells,
      starts: arena.filled(mostCells + 1, 0),
      rule: arena.floats((SLOTS + 1) * stride),
      weights: arena.floats(stride),
      coordinates,
      offsets: arena.floats(3 * MOST_KINDS * padded(cut.rules.wholeCell.count)),
      shapes: arena.floats(SHAPE_LENGTH * mostCells),
    };
  }

  /** Of points in the batch. */
  get count(): number {
    return this.batch.starts[this.batch.count];
  }

  /**
   * Fills the batch again and again: with the uncut cells before `firstInner`, with the other, inner ones, then with
   * the cut ones. `done` counts the earlier cells of the same sort.
   */
  forEachBatch(
    visit: (hasNewRule: boolean, done: number) => void,
    firstInner = this.space.wholeCells.length,
  ): void {
    const { batch, space, cut, capacity } = this;
    const { kernels } = space.arena;
    const perCell = writeRule(cut.rules.wholeCell, batch.rule, batch.stride, 0);
    const perBatch = Math.floor(capacity / perCell);
    for (let c = 0; c <= perBatch; c++) batch.starts[c] = c * perCell;
    const go = (cells: Integers, fill: () => number): void => {
      for (let done = 0; done < cells.length; done += batch.count) {
        batch.cells = cells.subarray(done);
        batch.count = fill();
        kernels.placePoints(space, batch);
        visit(done === 0 || !batch.isWhole, done);
      }
    };
    batch.isWhole = 1;
    const takeWhole = (): number => Math.min(perBatch, batch.cells.length);
    go(space.wholeCells.subarray(0, firstInner), takeWhole);
    batch.isInner = 1;
    go(space.wholeCells.subarray(firstInner), takeWhole);
    batch.isWhole = batch.isInner = 0;
    go(space.cutCells, cut.rules.curved ? () => this.copyCurvedRules() : this.linearCutter(perCell));
  }

  private copyCurvedRules(): number {
    const { batch, space, cut, capacity } = this;
    const { cells, starts } = batch;
    let count = 0;
    for (; count < Math.min(cells.length, capacity / 2); count++) {
      const rule = cut.volumeRule(space.band.cells[cells[count]]);
      if (starts[count] + padded(rule.count) > capacity) break;
      starts[count + 1] = writeRule(rule, batch.rule, batch.stride, starts[count]);
    }
    return count;
  }

  private linearCutter(points: number): () => number {
    const { batch, space, cut } = this;
    const { arena } = space;
    const corners = space.dimension + 1;
    const most = Math.floor(this.capacity / (space.dimension * points));
    const levelSets = arena.floats(most * corners);
    const cutter = {
      corners,
      patterns: arena.integersOf((patternTables[corners] ??= patternTable(corners))),
      patternLength: PATTERN_LENGTH,
      rule: arena.floats((SLOTS + 1) * points),
      points,
      piece: arena.floats(SLOTS * SLOTS),
    };
    writeRule(cut.rules.wholeCell, cutter.rule, points, 0);
    return () => {
      batch.count = Math.min(most, batch.cells.length);
      gatherCorners(cut, space.band.cells, batch, levelSets);
      arena.kernels.cutLinearly(cutter, levelSets, batch);
      return batch.count;
    };
  }
}

function gatherCorners(
  { levelSet, nodes }: CutMesh,
  activeToCell: Int32Array,
  { cells, count }: Batch,
  values: Floats,
): void {
  const { cellToNodes, perCell } = nodes;
  for (let c = 0, next = 0; c < count; c++) {
    for (let at = activeToCell[cells[c]] * perCell, end = at + perCell; at < end; at++)
      values[next++] = levelSet[cellToNodes[at]];
  }
}
