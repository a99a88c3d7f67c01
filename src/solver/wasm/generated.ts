// Generated from ./kernels by `npm run kernels`. Do not edit.

export type Floats = Float64Array<SharedArrayBuffer>;
export type Integers = Int32Array<SharedArrayBuffer>;

export interface Batch {
  count: number;
  isWhole: number;
  isInner: number;
  stride: number;
  cells: Integers;
  starts: Integers;
  rule: Floats;
  weights: Floats;
  coordinates: Floats;
  shapes: Floats;
}

export interface Cutter {
  corners: number;
  patterns: Integers;
  patternLength: number;
  rule: Floats;
  points: number;
  piece: Floats;
}

export interface Cell {
  start: number;
  length: number;
  offset: number;
  stride: number;
  unknowns: Integers;
  shape: Floats;
  blocks: Floats;
  factors: Floats;
  components: Floats;
  along: Floats;
  residuals: Floats;
}

export interface Elements {
  dimension: number;
  perCell: number;
  unknowns: Integers;
  points: Floats;
  hasKinds: number;
  kinds: Integers;
  shapes: Floats;
}

export interface Groups {
  count: number;
  size: number;
  unknowns: Integers;
  start: Integers;
  places: Integers;
}

export interface Pattern {
  size: number;
  rowStart: Integers;
  columns: Integers;
}

export interface Reaction {
  isSlope: number;
  streamline: number;
  coefficient: Floats;
  diffusivity: Floats;
  velocity: Floats;
  positions: Integers;
  matrix: Floats;
  vector: Floats;
}

export interface Tables {
  dimension: number;
  order: number;
  size: number;
  lattice: Integers;
  values: Floats;
  derivatives: Floats;
  curvatures: Floats;
  hasCurvatures: number;
  means: Floats;
  factors: Floats;
}

export interface Task {
  flags: number;
  diffusivity: Floats;
  velocity: Floats;
  divergence: Floats;
  source: Floats;
  diffusivityGradient: Floats;
  exact: Floats;
  exactGradient: Floats;
  positions: Integers;
  masses: Floats;
  mass: Floats;
  stiffness: Floats;
  matrix: Floats;
  load: Floats;
  streamlineMass: Floats;
  interpolant: Floats;
  moments: Floats;
  slopeMoments: Floats;
  squares: Floats;
}

export interface Box {
  kinds: number;
  width: number;
  depth: number;
  cubeCorners: Integers;
  cellCorners: Integers;
}

export interface Cubes {
  count: number;
  origins: Integers;
  states: Integers;
  cellOrigins: Integers;
  cellKinds: Integers;
}

export interface Stamps {
  count: number;
  rowStart: Integers;
  rows: Integers;
  values: Floats;
}

export interface Imprints {
  count: number;
  items: Integers;
}

export interface Stencils {
  pattern: Pattern;
  masks: Integers;
  vertexToUnknown: Integers;
}

export interface Dissection {
  order: Integers;
  groupStart: Integers;
  childCount: Integers;
}

export interface DissectionSpace {
  coordinates: Floats;
  reach: Floats;
  moments: Floats;
  side: Integers;
  cutIndex: Integers;
  cutLeft: Integers;
  cutRight: Integers;
  edgeStart: Integers;
  edges: Integers;
  scratch: Integers;
}

export interface Factors {
  fronts: Fronts;
  rowScales: Floats;
  columnScales: Floats;
  lower: Floats;
  upper: Floats;
  upperEntries: number;
  pivotRows: Integers;
}

export interface FactorSpace {
  mirrored: Floats;
  front: Floats;
  stack: Floats;
  waiting: Integers;
  local: Integers;
  components: Integers;
  childRows: Integers;
}

export interface Fronts {
  count: number;
  tree: Dissection;
  position: Integers;
  borderStart: Integers;
  border: Integers;
}

export interface RowSums {
  sums: Floats;
  seenBy: Integers;
  touched: Integers;
}

export interface GalerkinRepeats {
  restriction: Integers;
  matrix: Integers;
  prolongation: Integers;
}

export interface Relaxation {
  pattern: PairedPattern;
  values: Floats;
  diagonal: Integers;
  inverses: Floats;
  changes: Floats;
  scratch: Floats;
}

export interface LatticeBox {
  dimension: number;
  count: number;
  low: Floats;
  strides: Integers;
}

export interface PairedPattern {
  size: number;
  matrix: Rows;
  runs: number;
  breaks: Integers;
  bounds: Integers;
  columns: Integers;
}

export interface Rows {
  size: number;
  rowStart: Integers;
  columns: Integers;
  values: Floats;
}

export interface Kernels {
  placePoints(elements: Elements, batch: Batch): void;
  cutLinearly(cutter: Cutter, levelSets: Floats, batch: Batch): void;
  markUnknowns(elements: Elements, count: number, cells: Integers, mark: number, marks: Integers): void;
  listLocated(count: number, classes: Integers, bits: number, location: number, list: Integers): number;
  fillIntegers(count: number, target: Integers, value: number): void;
  integrateGeneral(
    elements: Elements,
    batch: Batch,
    tables: Tables,
    task: Task,
    leading: number,
    share: number,
    cell: Cell,
  ): void;
  integrateLinear(
    elements: Elements,
    batch: Batch,
    task: Task,
    leading: number,
    share: number,
    scratch: Floats,
  ): void;
  listPatches(
    elements: Elements,
    count: number,
    pairs: Integers,
    apart: number,
    offFacet: Integers,
    patches: Integers,
    links: Integers,
  ): void;
  findLinearJumps(elements: Elements, pairs: Integers, patches: Groups, jumps: Floats, shape: Floats): void;
  sumOuterProducts(
    groups: Groups,
    pattern: Pattern,
    vectors: Floats,
    sum: Floats,
    positionOf: Integers,
  ): void;
  invertGroups(groups: Groups, unknownCount: number): void;
  findNeighbourUnknowns(first: Groups, second: Groups, pattern: Pattern, lastRow: Integers): void;
  sortPattern(pattern: Pattern, sorted: Integers, next: Integers): void;
  locateEntries(groups: Groups, pattern: Pattern, positions: Integers, positionOf: Integers): void;
  sumBlocks(
    groups: Groups,
    pattern: Pattern,
    blocks: Floats,
    offsets: Integers,
    scales: Floats,
    sum: Floats,
    positionOf: Integers,
  ): void;
  sampleField(elements: Elements, batch: Batch, tables: Tables, nodal: Floats, samples: Floats): void;
  integrateReaction(
    elements: Elements,
    batch: Batch,
    tables: Tables,
    reaction: Reaction,
    leading: number,
    cell: Cell,
  ): void;
  tabulate(batch: Batch, tables: Tables): void;
  findCubes(box: Box, count: number, cells: Integers, classes: Integers, cubes: Cubes): number;
  findCellUnknowns(
    box: Box,
    count: number,
    cubes: Cubes,
    vertexToUnknown: Integers,
    unknowns: Integers,
  ): void;
  findSurrounded(box: Box, cubes: Cubes, surrounded: Integers): number;
  putInnerLast(cubes: Cubes, count: number, cells: Integers, scratch: Integers): number;
  imprintCells(box: Box, cubes: Cubes, items: Integers): number;
  imprintPatches(box: Box, cubes: Cubes, facetCount: number, facets: Integers, items: Integers): number;
  markImprints(stamps: Stamps, imprints: Imprints, isPenalty: number, masks: Integers): void;
  countMarked(count: number, masks: Integers): number;
  numberMarked(stencils: Stencils, unknownToVertex: Integers, penalised: Integers): void;
  listStencilColumns(stencils: Stencils, unknownToVertex: Integers, offsets: Integers): void;
  addImprints(stamps: Stamps, imprints: Imprints, stencils: Stencils, weight: number, matrix: Floats): void;
  locateInStencils(
    elements: Elements,
    count: number,
    cells: Integers,
    stencils: Stencils,
    below: Integers,
    positions: Integers,
  ): void;
  copyFirstRow(
    stencils: Stencils,
    count: number,
    vertices: Integers,
    reach: number,
    row: Floats,
    matrix: Floats,
  ): void;
  copyFirstEntry(stencils: Stencils, count: number, vertices: Integers, vector: Floats): void;
  dissect(
    matrix: Rows,
    dimension: number,
    components: number,
    points: Floats,
    tree: Dissection,
    space: DissectionSpace,
  ): number;
  factorFronts(matrix: Rows, components: number, factors: Factors, space: FactorSpace): number;
  findBorders(matrix: Rows, fronts: Fronts, capacity: number, seenBy: Integers, waiting: Integers): number;
  countEntries(fronts: Fronts, waiting: Integers, totals: Floats): void;
  formGalerkin(
    restriction: Rows,
    matrix: Rows,
    prolongation: Rows,
    product: Rows,
    capacity: number,
    repeats: GalerkinRepeats,
    fine: RowSums,
    coarse: RowSums,
    listed: Floats,
  ): number;
  findPivots(relaxation: Relaxation, relaxed: Integers): void;
  relaxForward(relaxation: Relaxation, load: Floats, x: Floats): void;
  relaxBackward(relaxation: Relaxation, x: Floats): void;
  factorIncompletely(
    matrix: Rows,
    diagonal: Integers,
    components: number,
    relaxed: Integers,
    dominance: number,
    slots: Integers,
    factors: Floats,
    dense: Floats,
  ): void;
  sweepForward(pattern: PairedPattern, factors: Floats, load: Floats, y: Floats): void;
  sweepResidualForward(
    pattern: PairedPattern,
    values: Floats,
    factors: Floats,
    load: Floats,
    x: Floats,
    y: Floats,
  ): void;
  sweepBackward(pattern: PairedPattern, factors: Floats, y: Floats, x: Floats): void;
  placeAlongAxis(
    length: number,
    dimension: number,
    points: Floats,
    origin: number,
    step: number,
    snap: number,
    nodesPerSpacing: number,
    coordinates: Floats,
  ): number;
  findBounds(count: number, dimension: number, coordinates: Floats, low: Floats, high: Floats): void;
  interpolate(coordinates: Floats, box: LatticeBox, transfer: Rows): void;
  markUsedPoints(transfer: Rows, box: LatticeBox, marks: Integers): number;
  numberUsedPoints(transfer: Rows, box: LatticeBox, marks: Integers, coordinates: Floats): void;
  expandTransfer(nodal: Rows, components: number, transfer: Rows): void;
  pairUp(pattern: PairedPattern, diagonal: Integers, slots: Integers): number;
  fillPairs(pattern: PairedPattern, slots: Integers, target: Floats): void;
  multiplyPaired(pattern: PairedPattern, values: Floats, x: Floats, product: Floats): void;
  countRepeats(matrix: Rows, rowStep: number, columnStep: number, repeats: Integers): void;
  findRuns(matrix: Rows, repeats: Integers, breaks: Integers): number;
  measureResidual(
    matrix: Rows,
    component: number,
    components: number,
    repeats: Integers,
    weights: Floats,
    load: Floats,
    x: Floats,
    leastUnit: number,
    residual: Floats,
    norms: Floats,
  ): void;
  weighComponent(
    size: number,
    component: number,
    components: number,
    scales: Floats,
    factor: number,
    weights: Floats,
    inverses: Floats,
  ): void;
  scaleRows(matrix: Rows, components: number, repeats: Integers, scales: Floats, floating: Integers): number;
  hasFloatingPart(matrix: Rows, floating: Integers, queue: Integers): number;
  scaleColumns(matrix: Rows, components: number, rowScales: Floats, scales: Floats): void;
  measureCoupling(
    matrix: Rows,
    components: number,
    rowScales: Floats,
    columnScales: Floats,
    coupling: Floats,
  ): void;
  multiply(matrix: Rows, x: Floats, product: Floats): void;
  transposeValues(matrix: Rows, mirrored: Floats, next: Integers): void;
  transpose(matrix: Rows, transposed: Rows): void;
  findDiagonal(matrix: Rows, diagonal: Integers): void;
  longestRow(matrix: Rows): number;
  extractPart(matrix: Rows, unknowns: Integers, part: Rows, numbers: Integers): void;
  residualAt(
    count: number,
    unknowns: Integers,
    matrix: Rows,
    load: Floats,
    x: Floats,
    residual: Floats,
  ): void;
  addAt(count: number, unknowns: Integers, change: Floats, x: Floats): void;
  substitute(size: number, factors: Factors, vector: Floats, work: Floats, local: Floats): void;
  copyBytes(target: number, source: number, count: number): void;
  clear(size: number, target: Floats): void;
  addScaled(size: number, target: Floats, factor: number, source: Floats): void;
  scaleAndWeigh(size: number, vector: Floats, factor: number, weights: Floats, weighted: Floats): void;
  weighAndDot(size: number, target: Floats, weights: Floats, other: Floats): number;
  subtractAndDot(size: number, target: Floats, factor: number, source: Floats, other: Floats): number;
  minimumVertexCover(
    leftCount: number,
    rightCount: number,
    start: Integers,
    targets: Integers,
    chosen: Integers,
  ): void;
}

/** Records are written to the words of the memory, from the given one on. */
export function bind(
  compiled: Record<string, (...values: number[]) => number>,
  words: Uint32Array,
  firstWord: number,
): Kernels {
  let freeWord = firstWord;
  function placeBatch(record: Batch): number {
    const at = freeWord;
    freeWord += 10;
    words[at + 0] = record.count;
    words[at + 1] = record.isWhole;
    words[at + 2] = record.isInner;
    words[at + 3] = record.stride;
    words[at + 4] = record.cells.byteOffset;
    words[at + 5] = record.starts.byteOffset;
    words[at + 6] = record.rule.byteOffset;
    words[at + 7] = record.weights.byteOffset;
    words[at + 8] = record.coordinates.byteOffset;
    words[at + 9] = record.shapes.byteOffset;
    return 4 * at;
  }
  function placeCutter(record: Cutter): number {
    const at = freeWord;
    freeWord += 6;
    words[at + 0] = record.corners;
    words[at + 1] = record.patterns.byteOffset;
    words[at + 2] = record.patternLength;
    words[at + 3] = record.rule.byteOffset;
    words[at + 4] = record.points;
    words[at + 5] = record.piece.byteOffset;
    return 4 * at;
  }
  function placeCell(record: Cell): number {
    const at = freeWord;
    freeWord += 11;
    words[at + 0] = record.start;
    words[at + 1] = record.length;
    words[at + 2] = record.offset;
    words[at + 3] = record.stride;
    words[at + 4] = record.unknowns.byteOffset;
    words[at + 5] = record.shape.byteOffset;
    words[at + 6] = record.blocks.byteOffset;
    words[at + 7] = record.factors.byteOffset;
    words[at + 8] = record.components.byteOffset;
    words[at + 9] = record.along.byteOffset;
    words[at + 10] = record.residuals.byteOffset;
    return 4 * at;
  }
  function placeElements(record: Elements): number {
    const at = freeWord;
    freeWord += 7;
    words[at + 0] = record.dimension;
    words[at + 1] = record.perCell;
    words[at + 2] = record.unknowns.byteOffset;
    words[at + 3] = record.points.byteOffset;
    words[at + 4] = record.hasKinds;
    words[at + 5] = record.kinds.byteOffset;
    words[at + 6] = record.shapes.byteOffset;
    return 4 * at;
  }
  function placeGroups(record: Groups): number {
    const at = freeWord;
    freeWord += 5;
    words[at + 0] = record.count;
    words[at + 1] = record.size;
    words[at + 2] = record.unknowns.byteOffset;
    words[at + 3] = record.start.byteOffset;
    words[at + 4] = record.places.byteOffset;
    return 4 * at;
  }
  function placePattern(record: Pattern): number {
    const at = freeWord;
    freeWord += 3;
    words[at + 0] = record.size;
    words[at + 1] = record.rowStart.byteOffset;
    words[at + 2] = record.columns.byteOffset;
    return 4 * at;
  }
  function placeReaction(record: Reaction): number {
    const at = freeWord;
    freeWord += 8;
    words[at + 0] = record.isSlope;
    words[at + 1] = record.streamline;
    words[at + 2] = record.coefficient.byteOffset;
    words[at + 3] = record.diffusivity.byteOffset;
    words[at + 4] = record.velocity.byteOffset;
    words[at + 5] = record.positions.byteOffset;
    words[at + 6] = record.matrix.byteOffset;
    words[at + 7] = record.vector.byteOffset;
    return 4 * at;
  }
  function placeTables(record: Tables): number {
    const at = freeWord;
    freeWord += 10;
    words[at + 0] = record.dimension;
    words[at + 1] = record.order;
    words[at + 2] = record.size;
    words[at + 3] = record.lattice.byteOffset;
    words[at + 4] = record.values.byteOffset;
    words[at + 5] = record.derivatives.byteOffset;
    words[at + 6] = record.curvatures.byteOffset;
    words[at + 7] = record.hasCurvatures;
    words[at + 8] = record.means.byteOffset;
    words[at + 9] = record.factors.byteOffset;
    return 4 * at;
  }
  function placeTask(record: Task): number {
    const at = freeWord;
    freeWord += 19;
    words[at + 0] = record.flags;
    words[at + 1] = record.diffusivity.byteOffset;
    words[at + 2] = record.velocity.byteOffset;
    words[at + 3] = record.divergence.byteOffset;
    words[at + 4] = record.source.byteOffset;
    words[at + 5] = record.diffusivityGradient.byteOffset;
    words[at + 6] = record.exact.byteOffset;
    words[at + 7] = record.exactGradient.byteOffset;
    words[at + 8] = record.positions.byteOffset;
    words[at + 9] = record.masses.byteOffset;
    words[at + 10] = record.mass.byteOffset;
    words[at + 11] = record.stiffness.byteOffset;
    words[at + 12] = record.matrix.byteOffset;
    words[at + 13] = record.load.byteOffset;
    words[at + 14] = record.streamlineMass.byteOffset;
    words[at + 15] = record.interpolant.byteOffset;
    words[at + 16] = record.moments.byteOffset;
    words[at + 17] = record.slopeMoments.byteOffset;
    words[at + 18] = record.squares.byteOffset;
    return 4 * at;
  }
  function placeBox(record: Box): number {
    const at = freeWord;
    freeWord += 5;
    words[at + 0] = record.kinds;
    words[at + 1] = record.width;
    words[at + 2] = record.depth;
    words[at + 3] = record.cubeCorners.byteOffset;
    words[at + 4] = record.cellCorners.byteOffset;
    return 4 * at;
  }
  function placeCubes(record: Cubes): number {
    const at = freeWord;
    freeWord += 5;
    words[at + 0] = record.count;
    words[at + 1] = record.origins.byteOffset;
    words[at + 2] = record.states.byteOffset;
    words[at + 3] = record.cellOrigins.byteOffset;
    words[at + 4] = record.cellKinds.byteOffset;
    return 4 * at;
  }
  function placeStamps(record: Stamps): number {
    const at = freeWord;
    freeWord += 4;
    words[at + 0] = record.count;
    words[at + 1] = record.rowStart.byteOffset;
    words[at + 2] = record.rows.byteOffset;
    words[at + 3] = record.values.byteOffset;
    return 4 * at;
  }
  function placeImprints(record: Imprints): number {
    const at = freeWord;
    freeWord += 2;
    words[at + 0] = record.count;
    words[at + 1] = record.items.byteOffset;
    return 4 * at;
  }
  function placeStencils(record: Stencils): number {
    const at = freeWord;
    freeWord += 3;
    words[at + 0] = placePattern(record.pattern);
    words[at + 1] = record.masks.byteOffset;
    words[at + 2] = record.vertexToUnknown.byteOffset;
    return 4 * at;
  }
  function placeDissection(record: Dissection): number {
    const at = freeWord;
    freeWord += 3;
    words[at + 0] = record.order.byteOffset;
    words[at + 1] = record.groupStart.byteOffset;
    words[at + 2] = record.childCount.byteOffset;
    return 4 * at;
  }
  function placeDissectionSpace(record: DissectionSpace): number {
    const at = freeWord;
    freeWord += 10;
    words[at + 0] = record.coordinates.byteOffset;
    words[at + 1] = record.reach.byteOffset;
    words[at + 2] = record.moments.byteOffset;
    words[at + 3] = record.side.byteOffset;
    words[at + 4] = record.cutIndex.byteOffset;
    words[at + 5] = record.cutLeft.byteOffset;
    words[at + 6] = record.cutRight.byteOffset;
    words[at + 7] = record.edgeStart.byteOffset;
    words[at + 8] = record.edges.byteOffset;
    words[at + 9] = record.scratch.byteOffset;
    return 4 * at;
  }
  function placeFactors(record: Factors): number {
    const at = freeWord;
    freeWord += 7;
    words[at + 0] = placeFronts(record.fronts);
    words[at + 1] = record.rowScales.byteOffset;
    words[at + 2] = record.columnScales.byteOffset;
    words[at + 3] = record.lower.byteOffset;
    words[at + 4] = record.upper.byteOffset;
    words[at + 5] = record.upperEntries;
    words[at + 6] = record.pivotRows.byteOffset;
    return 4 * at;
  }
  function placeFactorSpace(record: FactorSpace): number {
    const at = freeWord;
    freeWord += 7;
    words[at + 0] = record.mirrored.byteOffset;
    words[at + 1] = record.front.byteOffset;
    words[at + 2] = record.stack.byteOffset;
    words[at + 3] = record.waiting.byteOffset;
    words[at + 4] = record.local.byteOffset;
    words[at + 5] = record.components.byteOffset;
    words[at + 6] = record.childRows.byteOffset;
    return 4 * at;
  }
  function placeFronts(record: Fronts): number {
    const at = freeWord;
    freeWord += 5;
    words[at + 0] = record.count;
    words[at + 1] = placeDissection(record.tree);
    words[at + 2] = record.position.byteOffset;
    words[at + 3] = record.borderStart.byteOffset;
    words[at + 4] = record.border.byteOffset;
    return 4 * at;
  }
  function placeRowSums(record: RowSums): number {
    const at = freeWord;
    freeWord += 3;
    words[at + 0] = record.sums.byteOffset;
    words[at + 1] = record.seenBy.byteOffset;
    words[at + 2] = record.touched.byteOffset;
    return 4 * at;
  }
  function placeGalerkinRepeats(record: GalerkinRepeats): number {
    const at = freeWord;
    freeWord += 3;
    words[at + 0] = record.restriction.byteOffset;
    words[at + 1] = record.matrix.byteOffset;
    words[at + 2] = record.prolongation.byteOffset;
    return 4 * at;
  }
  function placeRelaxation(record: Relaxation): number {
    const at = freeWord;
    freeWord += 6;
    words[at + 0] = placePairedPattern(record.pattern);
    words[at + 1] = record.values.byteOffset;
    words[at + 2] = record.diagonal.byteOffset;
    words[at + 3] = record.inverses.byteOffset;
    words[at + 4] = record.changes.byteOffset;
    words[at + 5] = record.scratch.byteOffset;
    return 4 * at;
  }
  function placeLatticeBox(record: LatticeBox): number {
    const at = freeWord;
    freeWord += 4;
    words[at + 0] = record.dimension;
    words[at + 1] = record.count;
    words[at + 2] = record.low.byteOffset;
    words[at + 3] = record.strides.byteOffset;
    return 4 * at;
  }
  function placePairedPattern(record: PairedPattern): number {
    const at = freeWord;
    freeWord += 6;
    words[at + 0] = record.size;
    words[at + 1] = placeRows(record.matrix);
    words[at + 2] = record.runs;
    words[at + 3] = record.breaks.byteOffset;
    words[at + 4] = record.bounds.byteOffset;
    words[at + 5] = record.columns.byteOffset;
    return 4 * at;
  }
  function placeRows(record: Rows): number {
    const at = freeWord;
    freeWord += 4;
    words[at + 0] = record.size;
    words[at + 1] = record.rowStart.byteOffset;
    words[at + 2] = record.columns.byteOffset;
    words[at + 3] = record.values.byteOffset;
    return 4 * at;
  }
  return {
    placePoints(elements, batch) {
      freeWord = firstWord;
      return compiled.placePoints(placeElements(elements), placeBatch(batch));
    },
    cutLinearly(cutter, levelSets, batch) {
      freeWord = firstWord;
      return compiled.cutLinearly(placeCutter(cutter), levelSets.byteOffset, placeBatch(batch));
    },
    markUnknowns(elements, count, cells, mark, marks) {
      freeWord = firstWord;
      return compiled.markUnknowns(placeElements(elements), count, cells.byteOffset, mark, marks.byteOffset);
    },
    listLocated(count, classes, bits, location, list) {
      freeWord = firstWord;
      return compiled.listLocated(count, classes.byteOffset, bits, location, list.byteOffset);
    },
    fillIntegers(count, target, value) {
      freeWord = firstWord;
      return compiled.fillIntegers(count, target.byteOffset, value);
    },
    integrateGeneral(elements, batch, tables, task, leading, share, cell) {
      freeWord = firstWord;
      return compiled.integrateGeneral(
        placeElements(elements),
        placeBatch(batch),
        placeTables(tables),
        placeTask(task),
        leading,
        share,
        placeCell(cell),
      );
    },
    integrateLinear(elements, batch, task, leading, share, scratch) {
      freeWord = firstWord;
      return compiled.integrateLinear(
        placeElements(elements),
        placeBatch(batch),
        placeTask(task),
        leading,
        share,
        scratch.byteOffset,
      );
    },
    listPatches(elements, count, pairs, apart, offFacet, patches, links) {
      freeWord = firstWord;
      return compiled.listPatches(
        placeElements(elements),
        count,
        pairs.byteOffset,
        apart,
        offFacet.byteOffset,
        patches.byteOffset,
        links.byteOffset,
      );
    },
    findLinearJumps(elements, pairs, patches, jumps, shape) {
      freeWord = firstWord;
      return compiled.findLinearJumps(
        placeElements(elements),
        pairs.byteOffset,
        placeGroups(patches),
        jumps.byteOffset,
        shape.byteOffset,
      );
    },
    sumOuterProducts(groups, pattern, vectors, sum, positionOf) {
      freeWord = firstWord;
      return compiled.sumOuterProducts(
        placeGroups(groups),
        placePattern(pattern),
        vectors.byteOffset,
        sum.byteOffset,
        positionOf.byteOffset,
      );
    },
    invertGroups(groups, unknownCount) {
      freeWord = firstWord;
      return compiled.invertGroups(placeGroups(groups), unknownCount);
    },
    findNeighbourUnknowns(first, second, pattern, lastRow) {
      freeWord = firstWord;
      return compiled.findNeighbourUnknowns(
        placeGroups(first),
        placeGroups(second),
        placePattern(pattern),
        lastRow.byteOffset,
      );
    },
    sortPattern(pattern, sorted, next) {
      freeWord = firstWord;
      return compiled.sortPattern(placePattern(pattern), sorted.byteOffset, next.byteOffset);
    },
    locateEntries(groups, pattern, positions, positionOf) {
      freeWord = firstWord;
      return compiled.locateEntries(
        placeGroups(groups),
        placePattern(pattern),
        positions.byteOffset,
        positionOf.byteOffset,
      );
    },
    sumBlocks(groups, pattern, blocks, offsets, scales, sum, positionOf) {
      freeWord = firstWord;
      return compiled.sumBlocks(
        placeGroups(groups),
        placePattern(pattern),
        blocks.byteOffset,
        offsets.byteOffset,
        scales.byteOffset,
        sum.byteOffset,
        positionOf.byteOffset,
      );
    },
    sampleField(elements, batch, tables, nodal, samples) {
      freeWord = firstWord;
      return compiled.sampleField(
        placeElements(elements),
        placeBatch(batch),
        placeTables(tables),
        nodal.byteOffset,
        samples.byteOffset,
      );
    },
    integrateReaction(elements, batch, tables, reaction, leading, cell) {
      freeWord = firstWord;
      return compiled.integrateReaction(
        placeElements(elements),
        placeBatch(batch),
        placeTables(tables),
        placeReaction(reaction),
        leading,
        placeCell(cell),
      );
    },
    tabulate(batch, tables) {
      freeWord = firstWord;
      return compiled.tabulate(placeBatch(batch), placeTables(tables));
    },
    findCubes(box, count, cells, classes, cubes) {
      freeWord = firstWord;
      return compiled.findCubes(
        placeBox(box),
        count,
        cells.byteOffset,
        classes.byteOffset,
        placeCubes(cubes),
      );
    },
    findCellUnknowns(box, count, cubes, vertexToUnknown, unknowns) {
      freeWord = firstWord;
      return compiled.findCellUnknowns(
        placeBox(box),
        count,
        placeCubes(cubes),
        vertexToUnknown.byteOffset,
        unknowns.byteOffset,
      );
    },
    findSurrounded(box, cubes, surrounded) {
      freeWord = firstWord;
      return compiled.findSurrounded(placeBox(box), placeCubes(cubes), surrounded.byteOffset);
    },
    putInnerLast(cubes, count, cells, scratch) {
      freeWord = firstWord;
      return compiled.putInnerLast(placeCubes(cubes), count, cells.byteOffset, scratch.byteOffset);
    },
    imprintCells(box, cubes, items) {
      freeWord = firstWord;
      return compiled.imprintCells(placeBox(box), placeCubes(cubes), items.byteOffset);
    },
    imprintPatches(box, cubes, facetCount, facets, items) {
      freeWord = firstWord;
      return compiled.imprintPatches(
        placeBox(box),
        placeCubes(cubes),
        facetCount,
        facets.byteOffset,
        items.byteOffset,
      );
    },
    markImprints(stamps, imprints, isPenalty, masks) {
      freeWord = firstWord;
      return compiled.markImprints(placeStamps(stamps), placeImprints(imprints), isPenalty, masks.byteOffset);
    },
    countMarked(count, masks) {
      freeWord = firstWord;
      return compiled.countMarked(count, masks.byteOffset);
    },
    numberMarked(stencils, unknownToVertex, penalised) {
      freeWord = firstWord;
      return compiled.numberMarked(placeStencils(stencils), unknownToVertex.byteOffset, penalised.byteOffset);
    },
    listStencilColumns(stencils, unknownToVertex, offsets) {
      freeWord = firstWord;
      return compiled.listStencilColumns(
        placeStencils(stencils),
        unknownToVertex.byteOffset,
        offsets.byteOffset,
      );
    },
    addImprints(stamps, imprints, stencils, weight, matrix) {
      freeWord = firstWord;
      return compiled.addImprints(
        placeStamps(stamps),
        placeImprints(imprints),
        placeStencils(stencils),
        weight,
        matrix.byteOffset,
      );
    },
    locateInStencils(elements, count, cells, stencils, below, positions) {
      freeWord = firstWord;
      return compiled.locateInStencils(
        placeElements(elements),
        count,
        cells.byteOffset,
        placeStencils(stencils),
        below.byteOffset,
        positions.byteOffset,
      );
    },
    copyFirstRow(stencils, count, vertices, reach, row, matrix) {
      freeWord = firstWord;
      return compiled.copyFirstRow(
        placeStencils(stencils),
        count,
        vertices.byteOffset,
        reach,
        row.byteOffset,
        matrix.byteOffset,
      );
    },
    copyFirstEntry(stencils, count, vertices, vector) {
      freeWord = firstWord;
      return compiled.copyFirstEntry(placeStencils(stencils), count, vertices.byteOffset, vector.byteOffset);
    },
    dissect(matrix, dimension, components, points, tree, space) {
      freeWord = firstWord;
      return compiled.dissect(
        placeRows(matrix),
        dimension,
        components,
        points.byteOffset,
        placeDissection(tree),
        placeDissectionSpace(space),
      );
    },
    factorFronts(matrix, components, factors, space) {
      freeWord = firstWord;
      return compiled.factorFronts(
        placeRows(matrix),
        components,
        placeFactors(factors),
        placeFactorSpace(space),
      );
    },
    findBorders(matrix, fronts, capacity, seenBy, waiting) {
      freeWord = firstWord;
      return compiled.findBorders(
        placeRows(matrix),
        placeFronts(fronts),
        capacity,
        seenBy.byteOffset,
        waiting.byteOffset,
      );
    },
    countEntries(fronts, waiting, totals) {
      freeWord = firstWord;
      return compiled.countEntries(placeFronts(fronts), waiting.byteOffset, totals.byteOffset);
    },
    formGalerkin(restriction, matrix, prolongation, product, capacity, repeats, fine, coarse, listed) {
      freeWord = firstWord;
      return compiled.formGalerkin(
        placeRows(restriction),
        placeRows(matrix),
        placeRows(prolongation),
        placeRows(product),
        capacity,
        placeGalerkinRepeats(repeats),
        placeRowSums(fine),
        placeRowSums(coarse),
        listed.byteOffset,
      );
    },
    findPivots(relaxation, relaxed) {
      freeWord = firstWord;
      return compiled.findPivots(placeRelaxation(relaxation), relaxed.byteOffset);
    },
    relaxForward(relaxation, load, x) {
      freeWord = firstWord;
      return compiled.relaxForward(placeRelaxation(relaxation), load.byteOffset, x.byteOffset);
    },
    relaxBackward(relaxation, x) {
      freeWord = firstWord;
      return compiled.relaxBackward(placeRelaxation(relaxation), x.byteOffset);
    },
    factorIncompletely(matrix, diagonal, components, relaxed, dominance, slots, factors, dense) {
      freeWord = firstWord;
      return compiled.factorIncompletely(
        placeRows(matrix),
        diagonal.byteOffset,
        components,
        relaxed.byteOffset,
        dominance,
        slots.byteOffset,
        factors.byteOffset,
        dense.byteOffset,
      );
    },
    sweepForward(pattern, factors, load, y) {
      freeWord = firstWord;
      return compiled.sweepForward(
        placePairedPattern(pattern),
        factors.byteOffset,
        load.byteOffset,
        y.byteOffset,
      );
    },
    sweepResidualForward(pattern, values, factors, load, x, y) {
      freeWord = firstWord;
      return compiled.sweepResidualForward(
        placePairedPattern(pattern),
        values.byteOffset,
        factors.byteOffset,
        load.byteOffset,
        x.byteOffset,
        y.byteOffset,
      );
    },
    sweepBackward(pattern, factors, y, x) {
      freeWord = firstWord;
      return compiled.sweepBackward(
        placePairedPattern(pattern),
        factors.byteOffset,
        y.byteOffset,
        x.byteOffset,
      );
    },
    placeAlongAxis(length, dimension, points, origin, step, snap, nodesPerSpacing, coordinates) {
      freeWord = firstWord;
      return compiled.placeAlongAxis(
        length,
        dimension,
        points.byteOffset,
        origin,
        step,
        snap,
        nodesPerSpacing,
        coordinates.byteOffset,
      );
    },
    findBounds(count, dimension, coordinates, low, high) {
      freeWord = firstWord;
      return compiled.findBounds(count, dimension, coordinates.byteOffset, low.byteOffset, high.byteOffset);
    },
    interpolate(coordinates, box, transfer) {
      freeWord = firstWord;
      return compiled.interpolate(coordinates.byteOffset, placeLatticeBox(box), placeRows(transfer));
    },
    markUsedPoints(transfer, box, marks) {
      freeWord = firstWord;
      return compiled.markUsedPoints(placeRows(transfer), placeLatticeBox(box), marks.byteOffset);
    },
    numberUsedPoints(transfer, box, marks, coordinates) {
      freeWord = firstWord;
      return compiled.numberUsedPoints(
        placeRows(transfer),
        placeLatticeBox(box),
        marks.byteOffset,
        coordinates.byteOffset,
      );
    },
    expandTransfer(nodal, components, transfer) {
      freeWord = firstWord;
      return compiled.expandTransfer(placeRows(nodal), components, placeRows(transfer));
    },
    pairUp(pattern, diagonal, slots) {
      freeWord = firstWord;
      return compiled.pairUp(placePairedPattern(pattern), diagonal.byteOffset, slots.byteOffset);
    },
    fillPairs(pattern, slots, target) {
      freeWord = firstWord;
      return compiled.fillPairs(placePairedPattern(pattern), slots.byteOffset, target.byteOffset);
    },
    multiplyPaired(pattern, values, x, product) {
      freeWord = firstWord;
      return compiled.multiplyPaired(
        placePairedPattern(pattern),
        values.byteOffset,
        x.byteOffset,
        product.byteOffset,
      );
    },
    countRepeats(matrix, rowStep, columnStep, repeats) {
      freeWord = firstWord;
      return compiled.countRepeats(placeRows(matrix), rowStep, columnStep, repeats.byteOffset);
    },
    findRuns(matrix, repeats, breaks) {
      freeWord = firstWord;
      return compiled.findRuns(placeRows(matrix), repeats.byteOffset, breaks.byteOffset);
    },
    measureResidual(matrix, component, components, repeats, weights, load, x, leastUnit, residual, norms) {
      freeWord = firstWord;
      return compiled.measureResidual(
        placeRows(matrix),
        component,
        components,
        repeats.byteOffset,
        weights.byteOffset,
        load.byteOffset,
        x.byteOffset,
        leastUnit,
        residual.byteOffset,
        norms.byteOffset,
      );
    },
    weighComponent(size, component, components, scales, factor, weights, inverses) {
      freeWord = firstWord;
      return compiled.weighComponent(
        size,
        component,
        components,
        scales.byteOffset,
        factor,
        weights.byteOffset,
        inverses.byteOffset,
      );
    },
    scaleRows(matrix, components, repeats, scales, floating) {
      freeWord = firstWord;
      return compiled.scaleRows(
        placeRows(matrix),
        components,
        repeats.byteOffset,
        scales.byteOffset,
        floating.byteOffset,
      );
    },
    hasFloatingPart(matrix, floating, queue) {
      freeWord = firstWord;
      return compiled.hasFloatingPart(placeRows(matrix), floating.byteOffset, queue.byteOffset);
    },
    scaleColumns(matrix, components, rowScales, scales) {
      freeWord = firstWord;
      return compiled.scaleColumns(placeRows(matrix), components, rowScales.byteOffset, scales.byteOffset);
    },
    measureCoupling(matrix, components, rowScales, columnScales, coupling) {
      freeWord = firstWord;
      return compiled.measureCoupling(
        placeRows(matrix),
        components,
        rowScales.byteOffset,
        columnScales.byteOffset,
        coupling.byteOffset,
      );
    },
    multiply(matrix, x, product) {
      freeWord = firstWord;
      return compiled.multiply(placeRows(matrix), x.byteOffset, product.byteOffset);
    },
    transposeValues(matrix, mirrored, next) {
      freeWord = firstWord;
      return compiled.transposeValues(placeRows(matrix), mirrored.byteOffset, next.byteOffset);
    },
    transpose(matrix, transposed) {
      freeWord = firstWord;
      return compiled.transpose(placeRows(matrix), placeRows(transposed));
    },
    findDiagonal(matrix, diagonal) {
      freeWord = firstWord;
      return compiled.findDiagonal(placeRows(matrix), diagonal.byteOffset);
    },
    longestRow(matrix) {
      freeWord = firstWord;
      return compiled.longestRow(placeRows(matrix));
    },
    extractPart(matrix, unknowns, part, numbers) {
      freeWord = firstWord;
      return compiled.extractPart(
        placeRows(matrix),
        unknowns.byteOffset,
        placeRows(part),
        numbers.byteOffset,
      );
    },
    residualAt(count, unknowns, matrix, load, x, residual) {
      freeWord = firstWord;
      return compiled.residualAt(
        count,
        unknowns.byteOffset,
        placeRows(matrix),
        load.byteOffset,
        x.byteOffset,
        residual.byteOffset,
      );
    },
    addAt(count, unknowns, change, x) {
      freeWord = firstWord;
      return compiled.addAt(count, unknowns.byteOffset, change.byteOffset, x.byteOffset);
    },
    substitute(size, factors, vector, work, local) {
      freeWord = firstWord;
      return compiled.substitute(
        size,
        placeFactors(factors),
        vector.byteOffset,
        work.byteOffset,
        local.byteOffset,
      );
    },
    copyBytes(target, source, count) {
      freeWord = firstWord;
      return compiled.copyBytes(target, source, count);
    },
    clear(size, target) {
      freeWord = firstWord;
      return compiled.clear(size, target.byteOffset);
    },
    addScaled(size, target, factor, source) {
      freeWord = firstWord;
      return compiled.addScaled(size, target.byteOffset, factor, source.byteOffset);
    },
    scaleAndWeigh(size, vector, factor, weights, weighted) {
      freeWord = firstWord;
      return compiled.scaleAndWeigh(size, vector.byteOffset, factor, weights.byteOffset, weighted.byteOffset);
    },
    weighAndDot(size, target, weights, other) {
      freeWord = firstWord;
      return compiled.weighAndDot(size, target.byteOffset, weights.byteOffset, other.byteOffset);
    },
    subtractAndDot(size, target, factor, source, other) {
      freeWord = firstWord;
      return compiled.subtractAndDot(size, target.byteOffset, factor, source.byteOffset, other.byteOffset);
    },
    minimumVertexCover(leftCount, rightCount, start, targets, chosen) {
      freeWord = firstWord;
      return compiled.minimumVertexCover(
        leftCount,
        rightCount,
        start.byteOffset,
        targets.byteOffset,
        chosen.byteOffset,
      );
    },
  };
}

export const MODULE_BASE64 =
  'AGFzbQEAAAABlQIgYAN/f38AYAR/f39/AGAFf39/f38AYAJ/fwBgBn9/f39/fwBgA39/fwF/YAd/f39/f39/AGAFf39/f38Bf2AGf39/f39/AX9gBH9/f38Bf2AHf39/f3x8fwBgBH9/f38BfGADf39/AXtgCH9/f39/f39/AGABfAF8YAZ/f39/f3wAYAV/f3x/fwF8YAV/f3x/fwBgBH9/fH8AYAF/AX9gBX9/f39/AXxgB39/f398f38AYAp/f39/f39/fH9/AGAIf39/fHx8fH8Bf2AIf39/f3x/f38AYAl/f39/f39/f38Bf2AGf39/f39/AXxgAn9/AX9gBX9/f3x/AGAGf39/f3x/AGAGf39/fHx/AGAFf39/f3wAAhIBA2VudgZtZW1vcnkCAwGAgAQDZmUGDAYECgIECA0BDgIICQEADwALEBEAAxICAAAEAQEAAwATAxQBAgUVFgUBBQEAFwEFAAIABAEBGAADAxkHAAsACAkaAAEEAAcFGwQBHAkFBwIDAh0GAAEDAQIGAh4fCgECBwADAAeYCU0LY3V0TGluZWFybHkAZAtwbGFjZVBvaW50cwBjEGludGVncmF0ZUdlbmVyYWwAXg9pbnRlZ3JhdGVMaW5lYXIAXBVmaW5kTmVpZ2hib3VyVW5rbm93bnMAWAxpbnZlcnRHcm91cHMAVw1sb2NhdGVFbnRyaWVzAFYLc29ydFBhdHRlcm4AVQlzdW1CbG9ja3MAVA9maW5kTGluZWFySnVtcHMAWwtsaXN0UGF0Y2hlcwBaEHN1bU91dGVyUHJvZHVjdHMAWRFpbnRlZ3JhdGVSZWFjdGlvbgBTC3NhbXBsZUZpZWxkAFIIdGFidWxhdGUAUQxmaWxsSW50ZWdlcnMAYgtsaXN0TG9jYXRlZABhDG1hcmtVbmtub3ducwBgEGZpbmRDZWxsVW5rbm93bnMAUAlmaW5kQ3ViZXMATw5maW5kU3Vycm91bmRlZABODHB1dElubmVyTGFzdABNC2FkZEltcHJpbnRzAEwOY29weUZpcnN0RW50cnkASwxjb3B5Rmlyc3RSb3cASgtjb3VudE1hcmtlZABJDGltcHJpbnRDZWxscwBIDmltcHJpbnRQYXRjaGVzAEcSbGlzdFN0ZW5jaWxDb2x1bW5zAEYQbG9jYXRlSW5TdGVuY2lscwBFDG1hcmtJbXByaW50cwBEDG51bWJlck1hcmtlZABDB2Rpc3NlY3QAQAxmYWN0b3JGcm9udHMAPgxjb3VudEVudHJpZXMAPQtmaW5kQm9yZGVycwA8DGZvcm1HYWxlcmtpbgA7DmV4cGFuZFRyYW5zZmVyADMKZmluZEJvdW5kcwAyC2ludGVycG9sYXRlADEObWFya1VzZWRQb2ludHMAMBBudW1iZXJVc2VkUG9pbnRzAC8OcGxhY2VBbG9uZ0F4aXMALglmaWxsUGFpcnMALQ5tdWx0aXBseVBhaXJlZAAsBnBhaXJVcAArDGNvdW50UmVwZWF0cwAqCGZpbmRSdW5zACkPbWVhc3VyZVJlc2lkdWFsACgOd2VpZ2hDb21wb25lbnQAJw9oYXNGbG9hdGluZ1BhcnQAJg9tZWFzdXJlQ291cGxpbmcAJQxzY2FsZUNvbHVtbnMAJAlzY2FsZVJvd3MAIxJmYWN0b3JJbmNvbXBsZXRlbHkANw1zd2VlcEJhY2t3YXJkADYMc3dlZXBGb3J3YXJkADUUc3dlZXBSZXNpZHVhbEZvcndhcmQANApmaW5kUGl2b3RzADoNcmVsYXhCYWNrd2FyZAA5DHJlbGF4Rm9yd2FyZAA4DGZpbmREaWFnb25hbAAiCmxvbmdlc3RSb3cAIQhtdWx0aXBseQAgCXRyYW5zcG9zZQAfD3RyYW5zcG9zZVZhbHVlcwAeBWFkZEF0AB0LZXh0cmFjdFBhcnQAHApyZXNpZHVhbEF0ABsKc3Vic3RpdHV0ZQAYCWFkZFNjYWxlZAAXBWNsZWFyABYJY29weUJ5dGVzABUNc2NhbGVBbmRXZWlnaAAUDnN1YnRyYWN0QW5kRG90ABMLd2VpZ2hBbmREb3QAEhJtaW5pbXVtVmVydGV4Q292ZXIACwqr1QJljAQCB3sIfwNAIAEgEkoEQCAFIAMgEmxBA3RqIRAgBSASQQFqIg4gAUEBayIPIA4gD0gbIANsQQN0aiEPQQAhEwNAIAEgE0oEQCAGIAMgE2xBA3RqIQ4gBiATQQFqIhEgAUEBayIUIBEgFEgbIANsQQN0aiEU/QwAAAAAAAAAAAAAAAAAAAAAIQ39DAAAAAAAAAAAAAAAAAAAAAAhDP0MAAAAAAAAAAAAAAAAAAAAACEL/QwAAAAAAAAAAAAAAAAAAAAAIQpBACERA0AgAiARSgRAIA0gBCARQQN0IhVq/QAEACIIIBAgFWr9AAQA/fIBIgcgDiAVav0ABAAiCf3yAf3wASENIAwgByAUIBVq/QAEACIH/fIB/fABIQwgCyAIIA8gFWr9AAQA/fIBIgggCf3yAf3wASELIAogCCAH/fIB/fABIQogEUECaiERDAELCyAAIAEgEmwgE2pBA3RqIg4gDisDACAN/SEAIA39IQGgoDkDACATQQFqIAFIBEAgDkEIaiAOKwMIIAz9IQAgDP0hAaCgOQMACyASQQFqIAFIBEAgDiABQQN0aiIRIBErAwAgC/0hACAL/SEBoKA5AwALIBNBAWogAUggEkEBaiABSHEEQCAOIAFBAWpBA3RqIg4gDisDACAK/SEAIAr9IQGgoDkDAAsgE0ECaiETDAELCyASQQJqIRIMAQsLC4cBACAAIAJBA3FBA3QgASgCAEEBdGpBA3Rq/QAEACAAIAJBAnVBA3FBA3RBGGogASgCBEEBdGpBA3Rq/QAEAP3yASAAIAJBBHVBA3FBA3RBMGogASgCCEEBdGpBA3Rq/QAEACAAIAJBBnVBA3RByABqIAEoAgxBAXRqQQN0av0ABAD98gH98gELmQICBX8DewNAIAIgCEoEQCAGIAQgCGxBA3RqIQkgBiAIQQFqIgcgAkEBayIKIAcgCkgbIARsQQN0aiEL/QwAAAAAAAAAAAAAAAAAAAAAIQz9DAAAAAAAAAAAAAAAAAAAAAAhDUEAIQcDQCADIAdKBEAgDCAFIAdBA3QiCmr9AAQAIg4gCSAKav0ABAD98gH98AEhDCANIA4gCiALav0ABAD98gH98AEhDSAHQQJqIQcMAQsLIAAgASAIQQJ0aigCAEEDdGoiByAHKwMAIAz9IQAgDP0hAaCgOQMAIAhBAWoiByACSARAIAAgASAHQQJ0aigCAEEDdGoiByAHKwMAIA39IQAgDf0hAaCgOQMACyAIQQJqIQgMAQsLC4oCAgV7BH8gAyAEQQN0IgxqIQ0gDCANaiIEIAxqIQ4DQCAAIAtKBEAgBiABIAtBA3QiDGr9AAQAIAIgDGr9AAQA/fIBIgogAyAMav0ABAD98gH98AEhBiAHIAogDCANav0ABAD98gH98AEhByAIIAogBCAMav0ABAD98gH98AEhCCAJIAogDCAOav0ABAD98gH98AEhCSALQQJqIQsMAQsLIAUgBiAH/Q0AAQIDBAUGBxAREhMUFRYXIAYgB/0NCAkKCwwNDg8YGRobHB0eH/3wAf0LBAAgBSAIIAn9DQABAgMEBQYHEBESExQVFhcgCCAJ/Q0ICQoLDA0ODxgZGhscHR4f/fAB/QsEEAvPBgMIfwJ7AXwgASgCFCIHIAJBAnRqKAIAIQggByACQQFqQQJ0aigCACAIayELIAEoAgwhByADKAIAIQogASgCGEEAIAggASgCBCING0EDdGohDCABKAIcIAhBA3RqIQkgDQRAIAEoAiQgAkEObEEMakEDdGorAwAgACAAQQFqbLejIRFBACEBA0AgAUEQSARAIAYgAUEDdGogEf0U/QsEACABQQJqIQEMAQsLQQAhAQNAIAFBEEgEQCAGIAFBA3RqIBEgEaA5AwAgAUEFaiEBDAELCwVBACEBA0AgACABSgRAIAsgCSAMIAEgB2xBA3RqIAwgByAGIAFBBXRqEAMgAUEBaiEBDAELCwsgBkGAAmohAkEAIQEDQCABIABBAnRIBEAgDyAGIAFBA3Rq/QAEAP3wASEPIBAgBiABQQJqQQN0av0ABAD98AEhECABQQRqIQEMAQsLIAIgD/0LBAAgAkEQaiAQIBBEAAAAAAAAAAD9IgEgAEEERhv9CwQAIAYgAisDACACKwMIoCACKwMQoCACKwMYoDkDgAMgCkEEcUUEQA8LIAZBgAFqIQEgCkEgcQRAIAYgAygCBCsDACAGKwOAA6I5A4gDBSALIAkgAygCBCAIQQN0aiAMIAcgARADIAYgASsDACABKwMIoCABKwMQoCABKwMYoDkDiAMLQQAhAgNAIAIgAEEBa0gEQCADKAIIIAIgB2xBA3RqIQ0gBiACQQJ0QSRqQQN0aiEOIApBwABxBEAgDiAN/QoDACAP/fIB/QsEACAOIA39CgMAIBD98gH9CwQQBSALIAkgDSAIQQN0aiAMIAcgDhADCyACQQFqIQIMAQsLIApBgAFxBEAgBkGABGohBiADKAIMIAhBA3RqIQNBACECA0AgAiALSARAIAYgAkEDdCIIaiAIIAlq/QAEACAE/RQgBf0UIAMgCGr9AAQA/fIB/fAB/fIB/QsEACACQQJqIQIMAQsLQQAhAgNAIAAgAkoEQCALIAYgDCACIAdsQQN0aiAMIAcgASACQQV0ahADIAJBAWohAgwBCwsFQQAhAgNAIAIgAEECdEgEQCACQQN0IgMgAWogBP0UIAMgBmr9AAQA/fIB/QsEACACQQJqIQIMAQsLCwumAQEFeyACIAFBAXUgA2xBA3RqIQEDQCABIAJHBEAgBSAA/QAEACAC/QoDACIJ/fIB/fABIQUgBiAA/QAEECAJ/fIB/fABIQYgByAA/QAEICACQQhq/QoDACIJ/fIB/fABIQcgCCAA/QAEMCAJ/fIB/fABIQggAiADQQN0aiECIAAgA0EFdGohAAwBCwsgBCAFIAf98AH9CwQAIAQgBiAI/fAB/QsEEAu2AgIGfwV7IAAoAgghCCAAKAIMIQkDQCADIAZKBEAgBCAGIANBCGsiACAAIAZKGyIKQQN0aiEL/QwAAAAAAAAAAAAAAAAAAAAAIQz9DAAAAAAAAAAAAAAAAAAAAAAhDf0MAAAAAAAAAAAAAAAAAAAAACEO/QwAAAAAAAAAAAAAAAAAAAAAIQ8gASEAA0AgACACSARAIAwgCSAAQQN0av0KAwAiECALIAggAEECdGooAgBBA3RqIgf9AAQA/fIB/fABIQwgDSAQIAf9AAQQ/fIB/fABIQ0gDiAQIAf9AAQg/fIB/fABIQ4gDyAQIAf9AAQw/fIB/fABIQ8gAEEBaiEADAELCyAFIApBA3RqIgAgDP0LBAAgACAN/QsEECAAIA79CwQgIAAgD/0LBDAgBkEIaiEGDAELCwugAQEDfyABKAIAIANBAnRqIQcgBCADayIIQRBKIgYEQCAAIAIgByAIEEEhBgsgBgRAIAAgASACIAIgByAEIANrQQAQDSADaiIHIAIgASgCACAHQQJ0aiAEIAdrQQEQDSAHaiAAIAEgAiADIAcgBRAHEAchBQsgASgCCCAFQQJ0akECQQAgBhs2AgAgASgCBCAFQQFqIgBBAnRqIAQ2AgAgAAuMBAIOfwt7IAYgB04EQA8LA0AgBCAFSARAQYABIAUgBGsiCCAIQYABShshDiACIQgDQCADIAhKBEAgACABIAhsQQN0aiIJIARBA3RqIQ0gACABIAZsIARqQQN0aiEMQQAhEiAJIAZBA3RqIgogByAGa0EDdGohCwNAIA4gEkoEQCABQQN0IgkgEkEDdCIUIA1qIhFqIRMgCSATaiIQIAlqIQ8gEf0ABAAhHyAR/QAEECEeIBP9AAQAIR0gE/0ABBAhHCAQ/QAEACEbIBD9AAQQIRogD/0ABAAhGSAP/QAEECEYIAohCSAMIBRqIRQDQCAfIAn9CgMAIhYgFP0ABAAiF/3yAf3xASEfIB4gFiAU/QAEECIW/fIB/fEBIR4gHSABQQN0IhUgCWr9CgMAIiAgF/3yAf3xASEdIBwgICAW/fIB/fEBIRwgGyAJIAFBBHRq/QoDACIgIBf98gH98QEhGyAaICAgFv3yAf3xASEaIBkgCSABQRhsav0KAwAiICAX/fIB/fEBIRkgGCAgIBb98gH98QEhGCAUIBVqIRQgCyAJQQhqIglHDQALIBEgH/0LBAAgESAe/QsEECATIB39CwQAIBMgHP0LBBAgECAb/QsEACAQIBr9CwQQIA8gGf0LBAAgDyAY/QsEECASQQRqIRIMAQsLIAhBBGohCAwBCwsgBEGAAWohBAwBCwsL1wEBCH8gACACKAIAQQN0aiIHIAIoAgxBA3QiAGoiCCAAaiEJA0AgBCABKAIASARAIAIoAhQgBEEDbEEDakEDdGohBSACKAIgIAQgAigCDGxBA3RqIQpBACEAIAIoAgQhCwNAIAAgC0gEQCAKIABBA3QiBmogBiAHav0ABAAgBf0KAwD98gEgBiAIav0ABAAgBUEIav0KAwD98gH98AEgBiAJav0ABAAgBUEQav0KAwD98gH98AH9CwQAIABBAmohAAwBCwsgBEEBaiEEDAELCyABIAIgAxARC4oCAwF/AX4CfCAAvSICQiCIp0H/////B3EiAUGAgMD/B08EQCAAIACgDwsgAUGAgMAASQR/IABEAAAAAAAAUEOivSICQiCIp0H/////B3EiAUUEQCAADwsgAUEDbkGT8f3LAmoFIAFBA25Bk/H91AJqCyEBIAJCgICAgICAgICAf4MgAa1CIIaEvyIEIASiIAQgAKOiIQMgACAEIAMgA0TC1klKYPH5P6JEICTwkuAo/r+gokSS5mEP5gP+P6AgAyADoiADoiADRNft5NQAsMI/okTZUee+y0Tov6CioKK9QoCAgIAIfEKAgICAfIO/IgAgAKKjIQMgACAAIAMgAKEgACAAoCADoKOioAuHBAEQfyABQQJ0IgUgBCAAIAFqQQJ0aiIMIABBAnRqIg9qIgsgBWohDSAMQf8BIAAgAUEBdGpBAnT8CwADQCAAIBBKBEBBfyEFQQEhByANIBA2AgBBACEJA0AgBUEASCAHIAlKcQRAIAIgDSAJQQJ0aigCACISQQJ0aigCACEKIAIgEkEBakECdGooAgAhEwNAIAVBAEggCiATSHEEQCALIAMgCkECdGooAgAiBkECdCIIaiIUKAIAQQBIBEAgFCASNgIAIAggD2ooAgBBAEgEQCAGIQUFIAciCEEBaiEHIA0gCEECdGogDyAGQQJ0aigCADYCAAsLIApBAWohCgwBCwsgCUEBaiEJDAELCyAFQQBOBEADQCAFQQBOBEAgDCALIAVBAnQiCGooAgAiCUECdGoiCigCACAKIAU2AgAgCCAPaiAJNgIAIQUMAQsLQQAhBQNAIAUgB0gEQCALIAwgDSAFQQJ0aigCAEECdGooAgBBAnRqQX82AgAgBUEBaiEFDAELCwsgEEEBaiEQDAELCwNAIAAgEUoEQCAEIBFBAnQiAmogAiAMaigCACICQQBOIgMEfyALIAJBAnRqKAIAQQBIBSADC0EARzYCACARQQFqIREMAQsLA0AgASAOSgRAIAQgACAOakECdGogCyAOQQJ0aigCAEEATjYCACAOQQFqIQ4MAQsLC9wBAgp/AXwgACgCBCEIIAAoAgghCSAAKAIMIQogBSgCACELIAUoAgQhDCAFKAIIIQYDQCADIAdKBEAgAiAHQQN0aisDACEQIAggASAHQQJ0aigCAEECdGoiACgCBCENIAAoAgAhAANAIAsgCSAAQQJ0aigCACIOQQN0aiIPIA8rAwAgECAKIABBA3RqKwMAoqA5AwAgBiAONgIAIAYgDCAOQQJ0aiIOKAIAIARHQQJ0aiEGIA4gBDYCACANIABBAWoiAEoNAAsgB0EBaiEHDAELCyAGIAUoAghrQQJ2C5QBAQR/IAAoAgwhByAAKAIkIQYDQCACIAVKBEAgASAEQQJ0aiABIAVBAnRqKAIAIgA2AgAgBiAFIARrQQJ0aiAANgIAIAQgByAAQQJ0aigCACADRmohBCAFQQFqIQUMAQsLIAQhAANAIAAgAkgEQCABIABBAnRqIAYgACAEa0ECdGooAgA2AgAgAEEBaiEADAELCyAEC7wBAgV/AXsDQCAGIAEoAgBIBEBBACEEA0AgBCABKAIASARAIAIoAhQgBEEDbEEDaiAGakEDdGr9CgMAIQkgAigCICAEIAIoAgxsQQN0aiEHQQAhBSACKAIEIQgDQCAFIAhIBEAgByAFQQN0aiAJ/QsEACAFQQJqIQUMAQsLIARBAWohBAwBCwsgASACIAIoAigQESAAIAEoAgggAigCBCACKAIMIAMgAigCKCACKAIoEAAgBkEBaiEGDAELCwupBgMNfAJ7A38gACgCEARAIAAoAhggACgCFCABQQJ0aigCAEHwAGxqIQFBACEAA0AgAEEOSARAIABBA3QiEiACaiABIBJq/QAEAP0LBAAgAEECaiEADAELCw8LIAAoAgggASAAKAIEbEECdGohEiAAKAIMIQEgACgCAEECRgRAIAEgEigCBEEEdGr9AAQAIAEgEigCAEEEdGr9AAQAIhH98QEhECABIBIoAghBBHRq/QAEACAR/fEBIhH9IQAhA0QAAAAAAADwPyAQ/SEAIgQgEf0hASIFoiAQ/SEBIgYgA6KhIgejIQggAiAFIAiiOQMYIAIgA5ogCKI5AyAgAkQAAAAAAAAAADkDKCACIAaaIAiiOQMwIAIgBCAIojkDOCACQUBrRAAAAAAAAAAAOQMAIAJEAAAAAAAAAAA5A0ggAkQAAAAAAAAAADkDUCACRAAAAAAAAAAAOQNYIAIgB5lEAAAAAAAA4D+iOQNgBSABIBIoAgRBGGxqIgArAwAgASASKAIAQRhsaiITKwMAIgWhIQMgASASKAIIQRhsaiIUKwMAIAWhIQQgASASKAIMQRhsaiIBKwMAIAWhIQUgAiAUKwMIIBMrAwgiBqEiCSABKwMQIBMrAxAiB6EiCqIgFCsDECAHoSILIAErAwggBqEiDKKhIghEAAAAAAAA8D8gAyAIoiAAKwMIIAahIgYgCyAFoiAEIAqioSINoqAgACsDECAHoSIHIAQgDKIgCSAFoqEiDqKgIg+jIgiiOQMYIAIgDSAIojkDICACIA4gCKI5AyggAiAMIAeiIAogBqKhIAiiOQMwIAIgCiADoiAFIAeioSAIojkDOCACQUBrIAUgBqIgDCADoqEgCKI5AwAgAiAGIAuiIAcgCaKhIAiiOQNIIAIgByAEoiADIAuioSAIojkDUCACIAMgCaIgBiAEoqEgCKI5A1ggAiAPmUQAAAAAAAAYQKM5A2ALIAIrAyCaIAIrAzihIAIrA1ChIQMgAisDKJogAkFAaysDAKEgAisDWKEhBCACIAIrAxiaIAIrAzChIAIrA0ihOQMAIAIgAzkDCCACIAQ5AxAL+gECAn8EfCABKAIMIQYgASgCFCsDYCEIIAQgASgCAEEDdGohBCAAKAIAQQJGBHwgCCAIoJ8FIAhEAAAAAAAAGECiEAoLIAAoAgS3oyEJQQAhAANAIAAgASgCBEgEQCAAQQN0IgcgBGorAwAhCiADIAAgASgCAGpBA3RqKwMARAAAAAAAAChAoiAJIAmiIgijIQsgASgCHCAHaiACIAdqKwMAIAUgBaIgCiAKoiAEIAAgBmpBA3RqKwMAIgogCqKgIAQgBkEBdCAAakEDdGorAwAiCiAKoqBEAAAAAAAAEECiIAijoCALIAuioJ+jOQMAIABBAWohAAwBCwsL7wECDX8BeyABKAIEIQggASgCDCIGIAAoAghsIQcgBkEDdCIDIAEoAiAiCWoiCiADaiELA0AgBSAHSARAIAdBA3QiAyAAKAIUIAEoAgggBWpBA3RqIgxqIg0gA2ohDkEAIQMgACgCAEEDRiEPA0AgAyAISARAIAkgA0EDdCIEav0ABAAgBCAMav0ABAD98gEgBCAKav0ABAAgBCANav0ABAD98gH98AEhECACIAMgBWpBA3RqIA8EeyAQIAQgC2r9AAQAIAQgDmr9AAQA/fIB/fABBSAQC/0LBAAgA0ECaiEDDAELCyAFIAZqIQUMAQsLC2ACAnsDfwNAIAAgBkoEQCABIAZBA3QiB2oiCP0ABAAgAiAHav0ABAD98gEhBSAIIAX9CwQAIAQgBSADIAdq/QAEAP3yAf3wASEEIAZBAmohBgwBCwsgBP0hACAE/SEBoAtrAgN7A38gAv0UIQcDQCAAIAhKBEAgASAIQQN0IglqIgr9AAQAIAcgAyAJav0ABAD98gH98QEhBiAKIAb9CwQAIAUgBiAEIAlq/QAEAP3yAf3wASEFIAhBAmohCAwBCwsgBf0hACAF/SEBoAtWAgN/AnsgAv0UIQkDQCAAIAVKBEAgASAFQQN0IgZqIgf9AAQAIAn98gEhCCAHIAj9CwQAIAQgBmogCCADIAZq/QAEAP3yAf0LBAAgBUECaiEFDAELCwtQAQJ/A0AgA0EQaiIEIAJNBEAgACADaiABIANq/QAEAP0LBAAgBCEDDAELCwNAIAIgA0sEQCAAIANqIAEgA2ooAgA2AgAgA0EEaiEDDAELCwsOACABQQAgAEEDdPwLAAtHAgN/AXsgAv0UIQcDQCAAIARKBEAgASAEQQN0IgVqIgYgBv0ABAAgByADIAVq/QAEAP3yAf3wAf0LBAAgBEECaiEEDAELCwujAQEEfyABKAIAKAIEKAIAIQcDQCAAIAVKBEAgAyAFQQN0aiACIAcgBUECdGooAgBBA3QiCGorAwAgASgCBCAIaisDAKI5AwAgBUEBaiEFDAELCyABIAMgBBAZIAEgAyAEEBoDQCAAIAZKBEAgAiAHIAZBAnRqKAIAQQN0IgRqIAMgBkEDdGorAwAgASgCCCAEaisDAKI5AwAgBkEBaiEGDAELCwv/BAEKfyAAKAIAIQogACgCDCEMA0AgCyAKKAIASARAIAooAgQoAgQiBCALQQJ0aigCACIDIQcgBCALQQFqQQJ0aigCACADayIDQQNqQXxxIQlBACEEA0AgAyAESgRAIAIgBEEDdGogASAAKAIYIAQgB2pBAnRqKAIAQQN0aisDADkDACAEQQFqIQQMAQsLIAMhBANAIAQgCUgEQCACIARBA3RqRAAAAAAAAAAAOQMAIARBAWohBAwBCwtBACEIA0AgCCAJSARAIAwgCCACQQIgAiAJQQN0aiIGEAUgAiAIQQN0aiIFIAUrAwAgBisDAKE5AwAgBUEIaiAFKwMIIAYrAwggDCAIQQV0aiIEKwMIIAUrAwCioKE5AwAgBUEQaiAFKwMQIAYrAxAgBCsDECAFKwMAoqAgBCsDMCAFKwMIoqChOQMAIAVBGGogBSsDGCAGKwMYIAQrAxggBSsDAKKgIAQrAzggBSsDCKKgIAQrA1ggBSsDEKKgoTkDACAEQYABaiEMIAhBBGohCAwBCwtBACEEA0AgAyAESgRAIAEgBCAHakEDdGogAiAEQQN0aisDADkDACAEQQFqIQQMAQsLIAooAgwiBCALQQFqQQJ0aigCACAEIAtBAnRqKAIAIgRrIQggCigCECAEQQJ0aiEHIAIgCUEDdGohBkEAIQQDQCAEIAhIBEAgDCADQQFqQX5xIgUgAkECIAYgBEEDdGoQBSAEQQRqIQQgDCAFQQV0aiEMDAELC0EAIQQDQCAEIAhIBEAgASAHIARBAnRqKAIAQQN0aiIDIAMrAwAgBiAEQQN0aisDAKE5AwAgBEEBaiEEDAELCyALQQFqIQsMAQsLC/oEAQp/IAAoAhAgACgCFEEDdGohBCAAKAIAIgYoAgBBAWshBQNAIAVBAE4EQCAGKAIEKAIEIgAgBUECdCIDaigCACEHIAYoAhAgAyAGKAIMIglqKAIAIgpBAnRqIQggAiAAIAVBAWpBAnQiAGooAgAgB2siA0EDakF8cSILIAAgCWooAgAgCmsiCkEBakF+cWoiDEEDdGohCUEAIQADQCAAIANIBEAgAiAAQQN0aiABIAAgB2pBA3RqKwMAOQMAIABBAWohAAwBCwsgAyEAA0AgACALSARAIAIgAEEDdGpEAAAAAAAAAAA5AwAgAEEBaiEADAELC0EAIQADQCAAIApIBEAgAiAAIAtqQQN0aiABIAggAEECdGooAgBBA3RqKwMAOQMAIABBAWohAAwBCwsgAiAKIAtqQQN0akQAAAAAAAAAADkDACALQQRrIQADQCAAQQBOBEAgBEFAaiAMIABrQQRrIAIgDEECa0EDdGpBfiAJEAUgAiAAQQN0aiIIQRhqIAgrAxggCSsDGKEgBCAAIAxrQQV0aiIEKwN4ojkDACAIQRBqIAgrAxAgCSsDEKEgBCsDcCAIKwMYoqEgBCsDUKI5AwAgCEEIaiAIKwMIIAkrAwihIAQrA2ggCCsDGKKhIAQrA0ggCCsDEKKhIAQrAyiiOQMAIAggCCsDACAJKwMAoSAEKwNgIAgrAxiioSAEQUBrKwMAIAgrAxCioSAEKwMgIAgrAwiioSAEKwMAojkDACAAQQRrIQAMAQsLQQAhAANAIAAgA0gEQCABIAAgB2pBA3RqIAIgAEEDdGorAwA5AwAgAEEBaiEADAELCyAFQQFrIQUMAQsLC5ICAgd/AXsgAigCCCEIIAIoAgwhCQNAIAAgB0oEQCACKAIEIgYgASAHQQJ0aigCACIKQQFqQQJ0aigCACELIAYgCkECdGooAgAhBv0MAAAAAAAAAAAAAAAAAAAAACENA0AgBkEBaiALSARAIA0gCSAGQQN0av0ABAAgBCAIIAZBAnRqIgwoAgRBA3RqIAQgDCgCAEEDdGr9XQMA/VcDAAH98gH98AEhDSAGQQJqIQYMAQsLIAUgB0EDdGogAyAKQQN0aisDACAN/SEAIA39IQGgoSAGIAtIBHwgCSAGQQN0aisDACAEIAggBkECdGooAgBBA3RqKwMAogVEAAAAAAAAAAALoTkDACAHQQFqIQcMAQsLC/4BAQV/IANB/wEgACgCAEECdPwLAANAIAQgAigCAEgEQCADIAEgBEECdGooAgBBAnRqIAQ2AgAgBEEBaiEEDAELCyACKAIEQQA2AgADQCAGIAIoAgBIBEAgACgCBCIHIAEgBkECdGooAgAiCEECdGooAgAhBCAHIAhBAWpBAnRqKAIAIQcDQCAEIAdIBEAgAigCCCAFQQJ0aiADIAAoAgggBEECdGooAgBBAnRqKAIAIgg2AgAgAigCDCAFQQN0aiAAKAIMIARBA3RqKwMAOQMAIAUgCEEATmohBSAEQQFqIQQMAQsLIAIoAgQgBkEBaiIGQQJ0aiAFNgIADAELCws/AQJ/A0AgACAESgRAIAMgASAEQQJ0aigCAEEDdGoiBSAFKwMAIAIgBEEDdGorAwCgOQMAIARBAWohBAwBCwsLhAEBBX8gACgCCCEEIAAoAgwhBSACIAAoAgQgACgCAEECdPwKAAAgACgCBCAAKAIAQQJ0aigCACEHA0AgAyAHSARAIAIgBCADQQJ0aigCAEECdGoiACgCACEGIAAgBkEBajYCACABIAZBA3RqIAUgA0EDdGorAwA5AwAgA0EBaiEDDAELCwu/AgEIfyAAKAIEIQcgACgCCCEGIAEoAgQiCEEAIAEoAgBBAWpBAnT8CwAgByAAKAIAQQJ0aigCACEEA0AgBCAJSgRAIAggBiAJQQJ0aigCAEECdGoiAiACKAIAQQFqNgIAIAlBAWohCQwBCwsDQCADIAEoAgBIBEAgCCADQQFqIgJBAnRqIgQgBCgCACAIIANBAnRqKAIAajYCACACIQMMAQsLIAAoAgBBAWshAwNAIANBAE4EQCAHIANBAnRqKAIAIQkgByADQQFqQQJ0aigCACEEA0AgBCAJSgRAIAggBiAJQQJ0aigCAEECdGoiAigCAEEBayEFIAIgBTYCACABKAIIIAVBAnRqIAM2AgAgASgCDCAFQQN0aiAAKAIMIAlBA3RqKwMAOQMAIAlBAWohCQwBCwsgA0EBayEDDAELCwusAQIGfwF8IAAoAgghBSAAKAIMIQYgACgCBEEEaiEHIAAoAgAhAANAIAAgBEoEQCAHIARBAnRqKAIAIQggBiADQQN0aisDACABIAUgA0ECdGooAgBBA3RqKwMAoiEJA0AgCCADQQFqIgNKBEAgCSAGIANBA3RqKwMAIAEgBSADQQJ0aigCAEEDdGorAwCioCEJDAELCyACIARBA3RqIAk5AwAgBEEBaiEEDAELCwtjAQR/IAAoAgQhA0EBIQEDQCABIAAoAgBIBEAgASAEIAMgAUEBaiICQQJ0aigCACADIAFBAnRqKAIAayADIARBAWpBAnRqKAIAIAMgBEECdGooAgBrShshBCACIQEMAQsLIAQLXAEDfyAAKAIIIQQDQCACIAAoAgBIBEAgACgCBCACQQJ0aigCACEDA0AgBCADQQJ0aigCACACSARAIANBAWohAwwBCwsgASACQQJ0aiADNgIAIAJBAWohAgwBCwsLlAMCBXwFfyAAKAIIIQ0gACgCDCEORAAAAAAAAPB/IQcDQCALIAAoAgBIBEBEAAAAAAAAAAAhBUQAAAAAAAAAACEGRAAAAAAAAAAAIQggACgCBCIKIAtBAnRqKAIAIQwgCiALQQFqQQJ0aigCACEKA0AgCiAMSgRAIAggDiAMQQN0aisDACIJoCEIIAYgCZmgIQYgAUEBRgR/QQAFIA0gDEECdGooAgAgC2sgAW8LRQRAIAX9FCAJmf0U/fcB/SEAIQULIAxBAWohDAwBCwsgBiAGoUQAAAAAAAAAAGIEQEQAAAAAAAD4fw8LIAYgByAGIAdjGyEHIAMgC0EDdGpEAAAAAAAA8D8gBSAGIAVEAAAAAAAAAABkG6M5AwAgC0ECdCIKIARqIAiZIAZEFlbnnq8D0jyiZTYCACALIAIgCmooAgBqIQwDQCALIAxIBEAgAyALQQFqIgpBA3RqIAMgC0EDdGorAwA5AwAgBCAKQQJ0aiAEIAtBAnRqKAIANgIAIAohCwwBCwsgC0EBaiELDAELCyAHC50CAgd/AXwgACgCCCEHIAAoAgwhCCADQQAgACgCAEEDdPwLAANAIAQgACgCAEgEQCACIARBA3RqKwMAIQsgACgCBCIJIARBAnRqKAIAIQUgCSAEQQFqQQJ0aigCACEJA0AgBSAJSARAIAcgBUECdGooAgAhCiABQQFKBH8gCiAEayABb0EARwVBAAtFBEAgAyAKQQN0aiIKIAorAwD9FCAIIAVBA3RqKwMAmSALov0U/fcB/SEAOQMACyAFQQFqIQUMAQsLIARBAWohBAwBCwsDQCAGIAAoAgBIBEAgAyAGQQN0aiIBIAErAwAiC0QAAAAAAAAAAGQEfEQAAAAAAADwPyALowVEAAAAAAAA8D8LOQMAIAZBAWohBgwBCwsLxAECBX8BfCAEQQAgASABbEEDdPwLAANAIAUgACgCAEgEQCAEIAUgAW8gAWxBA3RqIQcgACgCBCIIIAVBAnRqKAIAIQYgCCAFQQFqQQJ0aigCACEIA0AgBiAISARAIAAoAgwgBkEDdGorAwCZIAIgBUEDdGorAwCiIAMgACgCCCAGQQJ0aigCACIJQQN0aisDAKIiCiAHIAkgAW9BA3RqIgkrAwBkBEAgCSAKOQMACyAGQQFqIQYMAQsLIAVBAWohBQwBCwsLvwIBCH8gACgCCCEHA0AgBSAAKAIASARAIAEgBUECdGoiBCgCAEEBRgRAQQAhCEEBIQMgAiAFNgIAIARBAjYCAEEAIQYDQCAIRSADIAZKcQRAIAAoAgQiCSACIAZBAnRqKAIAIgpBAnRqKAIAIQQgCSAKQQFqQQJ0aigCACEJA0AgBCAJSARAAkAgASAHIARBAnRqKAIAQQJ0aigCACIKRQRAQQEhCAwBCyAKQQJHBEAgASAHIARBAnRqKAIAQQJ0akECNgIAIAIgA0ECdGogByAEQQJ0aigCADYCACADQQFqIQMLIARBAWohBAwCCwsLIAZBAWohBgwBCwsgCEUEQEEBDwtBACEEA0AgAyAESgRAIAEgAiAEQQJ0aigCAEECdGpBADYCACAEQQFqIQQMAQsLCyAFQQFqIQUMAQsLQQALSQECfwNAIAAgAUoEQCAFIAFBA3QiB2oiCCADIAdqKwMAIASiOQMAIAYgB2pEAAAAAAAA8D8gCCsDAKM5AwAgASACaiEBDAELCwuMCAMEfAd/B3sgACgCCCEQIAAoAgwhESABIQ4DQCAOIAAoAgBIBEAgBiAOQQN0Ig9qKwMAmSAFIA9qKwMAmSAEIA9qKwMAoqAiCiAHZARAIAohBwsgAiAOaiEODAELC0QAAAAAAADwPyAHoyELA0AgASAAKAIASARAIAAoAgQiDiABQQFqQQJ0aigCACESIA4gAUECdCIPaigCACEOAnsgAkEBRgR/IAMgD2ooAgBBAEoFQQALBEAgBCABQQN0Ig9q/QAEACEaIAUgD2r9AAQAIhkiFf3sASEWA0AgDiASSARAIBUgESAOQQN0av0KAwAgBiAQIA5BAnRqKAIAQQN0av0ABAD98gEiG/3xASEVIBYgG/3sAf3wASEWIA5BAWohDgwBCwsgASIOQQFqIQEgCCAOQQN0aiAV/QsEACAXIBUgGv3yASAL/RQiFf3yASIXIBf98gEiFyAZIBr98gEgFf3yASIZIBn98gEiGf0NAAECAwQFBgcQERITFBUWFyAXIBn9DQgJCgsMDQ4PGBkaGxwdHh/98AH98AEhFyAYIBkgFiAa/fIBIBX98gEiFSAV/fIBIhX9DQABAgMEBQYHEBESExQVFhcgGSAV/Q0ICQoLDA0ODxgZGhscHR4f/fAB/fABDAELIAUgAUEDdGorAwCZIAJBAUoEQEQAAAAAAAAAACEKIAAoAgQiEyABQQJ0aigCACEPIBMgAUEBakECdGooAgAhFANAIA8gFEgEQCAAKAIIIA9BAnRqKAIAIhMgAWsgAm8EQCAKIAAoAgwgD0EDdGorAwAgBiATQQN0aisDAKKZoCEKCyAPQQFqIQ8MAQsLBUQAAAAAAAAAACEKCyAKoCEK/QwAAAAAAAAAAAAAAAAAAAAAIRb9DAAAAAAAAAAAAAAAAAAAAAAhFQNAIA5BAWogEkgEQCAWIBEgDkEDdGr9AAQAIAYgECAOQQJ0aiIPKAIEQQN0aiAGIA8oAgBBA3Rq/V0DAP1XAwAB/fIBIhn98AEhFiAVIBn97AH98AEhFSAOQQJqIQ4MAQsLIAUgAUEDdGorAwAgFv0hACAW/SEBoKEgDiASSAR8IBEgDkEDdGorAwAgBiAQIA5BAnRqKAIAQQN0aisDAKIFRAAAAAAAAAAACyIMoSENIAUgAUEDdCIOaisDAJkgFf0hACAV/SEBoKAgDJmgIQwgCCAOaiANOQMAIBcgDf0UIAUgDmorAwD9IgEgBCAOav0KAwAiFf3yASAL/RQiFv3yASIXIBf98gH98AEhFyAYIAr9FCAM/SIBIBX98gEgFv3yASIVIBX98gH98AELIRggASACaiEBDAELCyAJIAf9FCIVIBf97wH98gH9CwQAIAkgFSAY/e8B/fIB/QsEEAvwAQEGfyACQQA2AgADQCAEIAAoAgBIBEACQCAEQQJ0IgUgAWooAgBBAWoiA0EISA0AIAAoAgQgBWooAgAhBQNAIAUgACgCBCAEQQFqQQJ0aigCAEgEQCAAKAIIIAVBAnRqKAIAIARrIgdBH3UiCCAHIAhqcyIHQQFKBEAgAyAHIAMgB0gbIQMLIAVBAWohBQwBCwsgA0EISA0AIAIgBkEBdEEBakECdGogBDYCACACIAZBAWoiBkEDdGogBCADQX5xQQFraiIEQQFqNgIACyAEQQFqIQQMAQsLIAIgBkEBdEEBakECdGogACgCADYCACAGC4oCAQh/IAAoAgghCCAAKAIMIQkgACgCBCEGIAAoAgBBAWshBQNAIAVBAE4EQCADIAVBAnQiBGpBADYCAAJAIAEgBWoiByAAKAIATg0AIAYgB0EBakECdGooAgAgBiAFQQFqQQJ0aigCACIKIAYgB0ECdGooAgAgBCAGaigCACIEayILakcNAANAIAQgCkgEfyAJIAQgC2pBA3RqKwMAIAkgBEEDdGorAwBhBUEACwR/IAggBCALakECdGooAgAgCCAEQQJ0aigCACACakYFQQALBEAgBEEBaiEEDAELCyAEIApGBEAgAyAFQQJ0aiADIAdBAnRqKAIAQQFqNgIACwsgBUEBayEFDAELCwvFBAERfyAAKAIEIhEoAgghDQNAIA4gACgCCEwEQCAAKAIMIgUgDkEBdCIDQQFqQQJ0aigCACEPIAUgA0ECdGooAgAhCwNAIAsgD0gEQCARKAIEIgUgC0ECdCIDaigCACEGIAUgC0EBakECdGooAgAhECABIANqKAIAIgNBAWohBSACIANBAnRqIAtBA2xBAWo2AgAgAyAGSgR/IA0gA0EBa0ECdGooAgAgC0EBa0YFQQALBEAgAiADQQFrIgNBAnRqIAtBA2w2AgALIAUgEEgEfyANIAVBAnRqKAIAIAtBAWpGBUEACwR/IAIgBUECdGogC0EDbEECajYCACAFQQFqBSAFCyEHIAAoAhAgC0EBdCISQQJ0aiAENgIAIAMhBSAEIQMgACgCAEEDbCETIAAoAhQhCiAGIQRBfiEMA0AgBCAFSARAIAogDSAEQQJ0IglqKAIAIgggDEEBakciBiADaiIDQQFrQQJ0aiAIIAwgBhsiDDYCACACIAlqIBMgA0EBdGpBAWsgBms2AgAgBEEBaiEEDAELCyAAKAIQIBJBAWpBAnRqIAM2AgAgACgCAEEDbCEKIAAoAhQhCUF+IQQDQCAHIBBIBEAgCSANIAdBAnQiCGooAgAiBiAEQQFqRyIFIANqIgNBAWtBAnRqIAYgBCAFGyIENgIAIAIgCGogCiADQQF0akEBayAFazYCACAHQQFqIQcMAQsLIAMhBCALQQFqIQsMAQsLIAAoAhAgD0EDdGogBDYCACAOQQFqIQ4MAQsLIAQLjgMDC38BewJ8IAEgACgCAEEYbGohDSAAKAIUIQsgACgCBCgCBCEMIAAoAgwhBQNAIAogACgCCEwEQCAFKAIEIQcgBSgCACIEQQBKBHwgAiAEQQFrQQN0aisDAAVEAAAAAAAAAAALIRAgACgCECAFKAIAIgRBA3RqIQkDQCAEIAdIBEAgASAEQRhsaiIGKwMAIBCiIREgAiAEQQN0av0ABAAiD/0hACEQIAb9AAQIIA/98gEhDyALIAkoAghBAnRqIQ4gCyAJKAIAIghBAnRqIQYgDSAIQQR0aiEIA0AgBiAORwRAIA8gCP0ABAAgAiAGKAIAQQN0av0ABAD98gH98AEhDyAIQRBqIQggBkEEaiEGDAELCyADIARBA3RqIA/9IQAgD/0hAaAgEaA5AwAgBEEBaiEEIAlBCGohCQwBCwsgCiAAKAIISARAIAAoAgQgDCAHQQJ0aigCACAMIAdBAWpBAnRqKAIAIAUoAgggB2sgAiADIAdBA3RqEAYLIApBAWohCiAFQQhqIQUMAQsLC48BAQZ/IAAoAgQiAygCDCEHIAMoAgQhBSAAKAIMIQQDQCAGIAAoAghMBEAgBSAEKAIAQQJ0aigCACEDIAUgBCgCBEECdGooAgAhCANAIAMgCEgEQCACIAEgA0ECdGooAgBBA3RqIAcgA0EDdGorAwA5AwAgA0EBaiEDDAELCyAGQQFqIQYgBEEIaiEEDAELCwtgAgF/AnwDQCAAIAhKBEAgAiAIQQN0aisDACADoSAEoyIJniAJIAVEAAAAAAAAAABkGyEKIAkgCqGZIAVkBEBBAA8LIAcgCEEDdGogCiAGozkDACABIAhqIQgMAQsLQQELgAIBB38gASgCACEJA0AgBSABKAIESARAIAIgBUECdGooAgAEQCAJQQFrIQcgBSEGA0AgB0EATgRAIAMgBCAJbCAHakEDdGogASgCCCAHQQN0aisDACAGIAEoAgwgB0ECdGooAgBtIgq3oEQAAAAAAADgP6I5AwAgBiAKIAEoAgwgB0ECdGooAgBsayEGIAdBAWshBwwBCwsgAiAFQQJ0aiAENgIAIARBAWohBAsgBUEBaiEFDAELCyAAKAIIIQEgACgCBCAAKAIAQQJ0aigCACEAA0AgACAISgRAIAEgCEECdGoiAyACIAMoAgBBAnRqKAIANgIAIAhBAWohCAwBCwsLaAEDfyAAKAIIIQUgAkEAIAEoAgRBAnT8CwAgACgCBCAAKAIAQQJ0aigCACEAA0AgACADSgRAIARBASACIAUgA0ECdGooAgBBAnRqIgEoAgBraiEEIAFBATYCACADQQFqIQMMAQsLIAQLmAQCBHwJfyABKAIAIQ0gAigCBEEANgIAIAAhCwNAIA4gAigCAEgEQEEBIQogCysDACABKAIIIggrAwChIgP8AiABKAIMIgcoAgQiACALKwMIIAgrAwihIgT8AmxqIAcoAggiByANQQJKBHwgCysDECAIKwMQoQVEAAAAAAAAAAALIgX8AmxqIQ8gAyADnKEhBiAEIAScoSEDIAUgBZyhIQRBACEMA0AgDEECSARAAkAgAyAGZARAIAYgCiEIIAMhBiAAIQohAyAIIQALIAMgBGYNACADIAAhCCAEIQMgByEAIQQgCCEHIAxBAWohDAwCCwsLIAogD2ohCEQAAAAAAADwPyAGoSIFRJXWJugLLhE+ZARAIAIoAgggCUECdGogDzYCACACKAIMIAlBA3RqIAU5AwAgCUEBaiEJCyAGIAOhIgVEldYm6AsuET5kBEAgAigCCCAJQQJ0aiAINgIAIAIoAgwgCUEDdGogBTkDACAJQQFqIQkLIAAgCGohACADIAShIgNEldYm6AsuET5kBEAgAigCCCAJQQJ0aiAANgIAIAIoAgwgCUEDdGogAzkDACAJQQFqIQkLIAAgB2ohACAERJXWJugLLhE+ZARAIAIoAgggCUECdGogADYCACACKAIMIAlBA3RqIAQ5AwAgCUEBaiEJCyACKAIEIA5BAWoiDkECdGogCTYCACALIA1BA3RqIQsMAQsLC5oBAgJ/A3sDQCABIAZKBED9DAAAAAAAAPB/AAAAAAAA8H8hB/0MAAAAAAAA8P8AAAAAAADw/yEIIAYhBQNAIAUgACABbEgEQCAHIAIgBUEDdGr9CgMAIgn99gEhByAIIAn99wEhCCABIAVqIQUMAQsLIAMgBkEDdCIFaiAH/SEAOQMAIAQgBWogCP0hADkDACAGQQFqIQYMAQsLC9ABAQV/IAIoAgRBADYCAANAIAcgACgCAEgEQEEAIQYDQCABIAZKBEAgACgCBCAHQQJ0aigCACEFA0AgBSAAKAIEIAdBAWpBAnRqKAIASARAIAIoAgggBEECdGogACgCCCAFQQJ0aigCACABbCAGajYCACAEIgNBAWohBCACKAIMIANBA3RqIAAoAgwgBUEDdGorAwA5AwAgBUEBaiEFDAELCyACKAIEIAEgB2wgBmpBAWpBAnRqIAQ2AgAgBkEBaiEGDAELCyAHQQFqIQcMAQsLC/ACAwh/AXsDfCABIAAoAgAiCUEYbCIGaiEKIAIgBmohCyAAKAIUIQwgACgCECEAA0AgCCAJSARAIAMgCEEDdCIGaisDACABIAhBGGxqIgcrAwAgD6KhIRAgBCAGav0ABAAiDv0hACEPIAf9AAQIIA798gEhDiAMIAAoAghBAnRqIQ0gDCAAKAIAIgZBAnRqIQcgCiAGQQR0aiEGA0AgByANRwRAIA4gBv0ABAAgBCAHKAIAQQN0av0ABAD98gH98AEhDiAGQRBqIQYgB0EEaiEHDAELCyAMIAAoAgRBAnRqIQ0gDCAAKAIAIgZBAnRqIQcgCyAGQQR0aiEGA0AgByANRwRAIA4gBv0ABAAgBSAHKAIAQQN0av0ABAD98gH98AEhDiAGQRBqIQYgB0EEaiEHDAELCyAFIAhBA3RqIBAgDv0hACAO/SEBoKEgAiAIQRhsaisDACARoqEiETkDACAIQQFqIQggAEEIaiEADAELCwvoAQMHfwF7AXwgASAAKAIAIghBGGxqIQkgACgCFCEHIAAoAhAhAANAIAYgCEgEQP0MAAAAAAAAAAAAAAAAAAAAACELIAcgACgCBEECdGohCiAHIAAoAgAiBUECdGohBCAJIAVBBHRqIQUDQCAEIApHBEAgCyAF/QAEACADIAQoAgBBA3Rq/QAEAP3yAf3wASELIAVBEGohBSAEQQRqIQQMAQsLIAIgBkEDdCIEaisDACAL/SEAIAv9IQGgoSABIAZBGGxqKwMAIAyioSEMIAMgBGogDDkDACAGQQFqIQYgAEEIaiEADAELCwuNAgMGfwF7AnwgASAAKAIAIgRBGGxqIQggACgCFCEHIAAoAhAgBEEBayIEQQN0aiEAA0AgBEEATgRAIAcgACgCBEECdGohCf0MAAAAAAAAAAAAAAAAAAAAACEKIAcgACgCCCIGQQJ0aiEFIAggBkEEdGohBgNAIAUgCUcEQCAKIAZBEGsiBv0ABAAgAiAFQQRrIgUoAgBBA3Rq/QAEAP3yAf3wASEKDAELCyACIARBA3QiBWoiBisDACAK/SEAIAr9IQGgoSABIARBGGxqIgkrAwgiDKIgCSsDECAMoiALoqEhCyAGIAs5AwAgAyAFaiIFIAUrAwAgC6A5AwAgBEEBayEEIABBCGshAAwBCwsLogYCAXwMfyAAKAIEIQ8gACgCCCEOIAAoAgwhEiAHQQAgACgCAEEDdPwLAANAIAwgACgCAEgEQCAMIBAgDCACIBBqRhshECAMQQJ0IgkgAWooAgAhESAPIAxBAWpBAnRqKAIAIRMgCSAPaigCACEJA0AgCSATSARAIAcgDiAJQQJ0aigCAEEDdGogEiAJQQN0aisDADkDACAJQQFqIQkMAQsLIAREAAAAAAAAAABkBH8gAyAMQQJ0aigCAEECRwVBAAsEQEQAAAAAAAAAACEIIAAoAgQiCiAMQQJ0aigCACEJIAogDEEBakECdGooAgAhCgNAIAkgCkgEQCAAKAIIIAlBAnRqKAIAIgsgDEdBACACQQFGIg0EfyANBSALIAxrIAJvRQsbBEAgCCAAKAIMIAlBA3RqKwMAmaAhCAsgCUEBaiEJDAELCyAHIAxBA3RqIgkgCSsDACAEIAiipTkDAAsgDyAMQQJ0aigCACENA0AgDSARSARAIAcgDUECdCIJIA5qKAIAIhRBA3RqKwMAIAYgFEEDbEEBakEDdGorAwCiIQggBiAFIAlqKAIAQQN0aiAIOQMAIBRBAnQiCSABaigCAEEBaiEKIA8gFEEBakECdGooAgAhCwJAIBAgFEoEfyADIAlqKAIABUEACwRAIAJBAUYNASAUIBQgAm9rIAJqIRQgCiEJA0AgCSALSAR/IBQgDiAJQQJ0aigCAEoFQQALBEAgCUEBaiEJDAELCyAJIQsLA0AgCiALSARAIAcgCkECdCIJIA5qKAIAQQN0aiIUIBQrAwAgCCAGIAUgCWooAgBBA3RqKwMAoqE5AwAgCkEBaiEKDAELCwsgDUEBaiENDAELCyARQQFqIQkDQCAJIBNIBEAgBiAJQQJ0IgogBWooAgBBA3RqIAcgCiAOaigCAEEDdGorAwA5AwAgCUEBaiEJDAELCyAGIAxBA2xBAWpBA3RqRAAAAAAAAPA/IAcgDEEDdGoiCSASIBFBA3RqIgogDCAQSiAJKwMAmSAKKwMAmUT8qfHSTWJQP6JkchsrAwCjOQMAIAxBAWohDAwBCwsLqAYDEX8FewN8IAAoAgwhCyAAKAIQIQwgACgCBCINIAAoAgAiCCgCAEEYbGohDiAIKAIUIQogCCgCDCEHA0AgCSAIKAIITARAIAcoAgQhDyAHKAIAIgNBAEoEfCACIANBAWtBA3RqKwMABUQAAAAAAAAAAAshGSAIKAIQIAcoAgAiA0EDdGohBgNAIAMgD0gEQCANIANBGGxqIgQrAwAhGyAE/QAECCACIANBA3Rq/QAEACIV/fIBIRQgCiAGKAIIQQJ0aiEQIAogBigCACIFQQJ0aiEEIA4gBUEEdGohBQNAIAQgEEcEQCAUIAX9AAQAIAIgBCgCAEEDdGr9AAQA/fIB/fABIRQgBUEQaiEFIARBBGohBAwBCwsgCyADQQN0IgRqKwMAIRogFf0hACABIARqKwMAIBT9IQAgFP0hAaChIBqiIBsgGqIgGaKhIhqgIRkgBCAMaiAaOQMAIAIgBGogGTkDACADQQFqIQMgBkEIaiEGDAELCyAJIAgoAghIBEAgBygCCCAPayEQIAEgD0EDdCIFaiERQQAhBCAAKAIQIAVqIQMgAiAFaiESIAAoAgwgBWr9CgMAIRj9DAAAAAAAAAAAAAAAAAAAAAAgD0ECdCITIAAoAghqKAIAQQFrIgUgACgCACgCBCIGKAIEIBNqKAIAIhNOBH8gBigCCCAFQQJ0aigCACAPQQFrRgVBAAsEfCAGKAIMIAVBA3RqKwMAmiAAKAIMIA9BA3RqKwMAogVEAAAAAAAAAAALIhn9IgEhFSAZ/RQgGSAZov0iASEWIAYgEyAGKAIEIA9BAWpBAnRqKAIAIBAgAiADEAb9DAAAAAAAAAAAAAAAAAAAAAAhFANAIAQgEEgEQCARIARBA3QiBWr9AAQAIAMgBWoiBv0ABAD98QEgGP3yASIXIBUgFyAX/Q0AAQIDBAUGBwABAgMEBQYH/fIB/fABIBYgFCAU/Q0ICQoLDA0ODwgJCgsMDQ4P/fIB/fABIRQgBiAU/QsEACAFIBJqIgUgBf0ABAAgFP3wAf0LBAAgBEECaiEEDAELCwsgCUEBaiEJIAdBCGohBwwBCwsLnAYDEn8GewJ8IAAoAgwhCyAAKAIQIQkgACgCBCIMIAAoAgAiBygCAEEYbGohDSAHKAIUIQogBygCDCAHKAIIIghBA3RqIQYDQCAIQQBOBEAgBigCACEOIAkgBigCBCICQQN0aisDACEaIAcoAhAgAkEBayICQQN0aiEEA0AgAiAOTgRAIAogBCgCBEECdGohD/0MAAAAAAAAAAAAAAAAAAAAACEUIAogBCgCCCIFQQJ0aiEDIA0gBUEEdGohBQNAIAMgD0cEQCAUIAVBEGsiBf0ABAAgCSADQQRrIgMoAgBBA3Rq/QAEAP3yAf3wASEUDAELCyAU/SEAIBT9IQGgIAsgAkEDdCIDaisDACIboiAMIAJBA2xBAmpBA3RqKwMAIBuiIBqioCEbIAMgCWoiBSsDACAboSEaIAUgGjkDACABIANqIgMgAysDACAboTkDACACQQFrIQIgBEEIayEEDAELCyAIQQBKBEAgBkEEaygCACIPQQN0IgIgACgCEGohAyAAKAIUIRAgACgCDCACav0KAwAhFiAOIA9rIRIgASAPQQN0aiETIAAoAgggD0ECdGooAgBBAWoiBCAAKAIAKAIEIgUoAgQgD0EBaiIOQQJ0aigCACIRSCICBEAgBSgCCCAEQQJ0aigCACAORiECC/0MAAAAAAAAAAAAAAAAAAAAACACBHwgBSgCDCAEQQN0aisDAJogACgCDCAPQQN0aisDAKIFRAAAAAAAAAAACyIa/SIAIRcgGiAaov0UIBr9IgEhGCAFIAQgAkEAR2ogESASIAAoAhAgEBAGIAMgEkEDdGr9CgMAIRQgEkECayECA0AgAkEATgRAIAMgAkEDdCIEaiIF/QAEACIZIAQgEGr9AAQAIBb98gH98QEiFSAXIBUgFf0NCAkKCwwNDg8ICQoLDA0OD/3yAf3wASAYIBQgFP0NAAECAwQFBgcAAQIDBAUGB/3yAf3wASEUIAUgFP0LBAAgBCATaiIEIAT9AAQAIBQgGf3xAf3wAf0LBAAgAkECayECDAELCwsgCEEBayEIIAZBCGshBgwBCwsLigUCAnwMfyAAKAIIIQggACgCDCEKIAAoAgAiCygCBCIJKAIIIQ0gCSgCDCEHIAsoAgwhBgNAIAwgCygCCEwEQCAGKAIAIQADQCAAIAYoAgRIBEAgByAAQQJ0IgQgCGooAgAiDkEDdGorAwAhAiAJKAIEIARqKAIAIQQDQCAEIA5IBEAgASANIARBAnRqKAIAIg9BAnQiBWooAgBFBEAgBSAIaigCAEEBaiEFA0AgACANIAVBAnRqKAIASgRAIAVBAWohBQwBCwsgAiAHIARBA3RqKwMAIAcgBUEDdGorAwCiIAogD0EDdGorAwCioSECCyAEQQFqIQQMAQsLIAogAEEDdGpEAAAAAAAA8D8gApkgByAOQQN0aisDAJlE/Knx0k1iUD+iZAR8IAIFIAcgDkEDdGorAwALozkDACAAQQFqIQAMAQsLIAwgCygCCEYEQA8LRAAAAAAAAPA/IAYoAgRBAnQiACABaigCAAR8IAcgACAIaigCAEEDdGorAwAFIAkoAgwiBCAIIAYoAgQiBUECdGooAgAiDkEDdGorAwAhA0QAAAAAAAAAACECQQEhACAJKAIEIQ8DQCAPIAVBAnRqKAIAIA4gAGtMBH8gDyAFQQFqQQJ0aigCACAAIA5qSgVBAAsEQCACIAQgDiAAa0EDdGorAwAgA6MgBCAAIA5qQQN0aisDACADo6KgIQIgAEEBaiEADAELCyACRAAAAAAAANA/YwR8IANEAAAAAAAA0D8gAqGfRAAAAAAAAOA/oKIFIAMLC6MhAiAGKAIEIQAgBigCCCEEA0AgACAESARAIAogAEEDdGogAjkDACAAQQFqIQAMAQsLIAxBAWohDCAGQQhqIQYMAQsLC/sGAQp/IAYoAgBBACABKAIAQQN0/AsAIAYoAgRB/wEgASgCAEECdPwLACAHKAIAQQAgAygCAEEDdPwLACAHKAIEQf8BIAMoAgBBAnT8CwAgAygCBEEANgIAA0AgDSADKAIASARAIAEgACgCCCAAKAIEIgkgDUECdCILaigCACIOQQJ0aiAAKAIMIA5BA3RqIAkgDUEBakECdGooAgAgDmsiDyANIAYQDCEQIAYoAgAhCSAGKAIIIRFBACEKA0AgCiAQSARAIAggCkEDdGogCSARIApBAnRqKAIAQQN0aiISKwMAOQMAIBJEAAAAAAAAAAA5AwAgCkEBaiEKDAELCyACIAYoAgggCCAQIA0gBxAMIREgBSgCBCESIAAoAgggDkECdGohDiAFKAIAIAtqKAIAQQF0IQpBACEJA0AgCSAPSCAKQQBKcQRAIAogEiAOIAlBAnRqKAIAQQJ0aigCACILIAogC0gbIQogCUEBaiEJDAELCyAFKAIIIQ4gBigCCCEPIApBAXUhC0EAIQkDQCAJIBBIIAtBAEpxBEAgCyAOIA8gCUECdGooAgBBAnRqKAIAIgogCiALShshCyAJQQFqIQkMAQsLIAwgC0EBaiARbGogBEoEQEEADwsgBygCCCEOIAMoAgggDEECdGohD0EAIQkDQCAJIBFIBEAgDiAJQQJ0aigCACEQIAkhCgNAIApBAEoEfyAPIApBAWtBAnRqKAIAIBBKBUEACwRAIA8gCkECdGogDyAKQQFrIgpBAnRqKAIANgIADAELCyAPIApBAnRqIBA2AgAgCUEBaiEJDAELCyAHKAIAIQogAygCCCAMQQJ0aiEOIAMoAgwgDEEDdGohD0EAIQkDQCAJIBFIBEAgDyAJQQN0aiAKIA4gCUECdGooAgBBA3RqIhArAwA5AwAgEEQAAAAAAAAAADkDACAJQQFqIQkMAQsLIAMoAgggDEECdGohCiADKAIMIAxBA3RqIQ5BACEJIAsgEWwhDwNAIAkgD0gEQCAKIAkgEWoiEEECdGogCiAJQQJ0aigCAEEBajYCACAOIBBBA3RqIA4gCUEDdGorAwA5AwAgCUEBaiEJDAELC0EAIQoDQCAKIAtMBEAgAygCBCAKIA1qQQFqQQJ0aiAMIBFqIgw2AgAgCkEBaiEKDAELCyALIA1qQQFqIQ0MAQsLQQELqAQBDX8gASgCBCgCACEKIAEoAgghCSABKAIQIQsDQCANIAAoAgBIBEAgCSAKIA1BAnRqKAIAQQJ0aiANNgIAIA1BAWohDQwBCwsgA0H/ASAAKAIAQQJ0/AsAIAEoAgxBADYCAANAIAYgASgCAEgEQCAMIAAoAgBqIAJOBEBBAA8LIAEoAgQoAgQgBkEBakECdGooAgAhB0EAIQgDQCAIIAEoAgQoAgggBkECdGooAgBIBEAgASgCDCIOIAQgBUEBayIFQQJ0aigCACIPQQJ0aigCACENIA4gD0EBakECdGooAgAhDgNAIA0gDkgEQCADIAsgDUECdGooAgAiD0ECdGoiECgCACAGRyAHIA9McSERIAsgDEECdGogDzYCACAQIAY2AgAgDCARaiEMIA1BAWohDQwBCwsgCEEBaiEIDAELCyABKAIEKAIEIAZBAnRqKAIAIQ0DQCAHIA1KBEAgACgCBCIOIAogDUECdGooAgAiD0ECdGooAgAhCCAOIA9BAWpBAnRqKAIAIQ4DQCAIIA5IBEAgAyAJIAAoAgggCEECdGooAgBBAnRqKAIAIg9BAnRqIhAoAgAgBkcgByAPTHEhESALIAxBAnRqIA82AgAgECAGNgIAIAwgEWohDCAIQQFqIQgMAQsLIA1BAWohDQwBCwsgASgCDCAGQQFqIgdBAnRqIAw2AgAgBSIIQQFqIQUgBCAIQQJ0aiAGNgIAIAchBgwBCwtBAQv6AgIGfwN8IAJBAEEg/AsAA0AgBSAAKAIASARAIAIgAisDACAAKAIEKAIEIgQgBUEBakECdCIGaigCACAEIAVBAnQiBGooAgBrIgdBA2pBfHG3IgkgCUQAAAAAAAAQQKCiRAAAAAAAAOA/oiILIAAoAgwiCCAGaigCACAEIAhqKAIAayIIQQNqQXxxtyAHQQFqQX5xt6KgoDkDACACQQhqIAIrAwggCyAJIAhBAWpBfnG3oqCgOQMAQQAhBANAIAQgACgCBCgCCCAFQQJ0aigCAEgEQCAKIAAoAgwiByABIANBAWsiA0ECdGooAgAiBkEBakECdGooAgAgByAGQQJ0aigCAGsiBrcgBkEBakF+cbeioSEKIARBAWohBAwBCwsgAkEQaiAKIAi3IAhBAWpBfnG3oqAiCiACKwMQpTkDACACQRhqIAIrAxggCSAIQQNqQXxxt6ClOQMAIAMiBEEBaiEDIAEgBEECdGogBTYCACAFQQFqIQUMAQsLC5AOAxl/AnsBfCACKAIAIQkgAygCBCEPA0AgBiAAKAIASARAIAZBAnQiBSACKAIYaiAGNgIAIAMoAhQgBWogCSgCBCgCACAFaigCACABbzYCACAGQQFqIQYMAQsLRAAAAAAAAPB/IR8gAigCDCEGIAIoAhAhByADKAIIIQEDQCALIAkoAgBIBEAgCSgCBCgCBCIFIAtBAnQiCGooAgAhEiAIIAkoAgwiCGooAgAhCiAFIAtBAWpBAnQiBWooAgAgEmsiEEEDakF8cSITIAUgCGooAgAgCmsiDUEDakF8cWoiDiAOQQRqIA5BH3EbIREgCSgCECAKQQJ0aiEIQQAhBQNAIAUgEEgEQCADKAIQIAUgEmpBAnRqIAU2AgAgBUEBaiEFDAELC0EAIQUDQCAFIA1IBEAgAygCECAIIAVBAnRqKAIAQQJ0aiAFIBNqNgIAIAVBAWohBQwBCwsgD0EAIA4gEWxBA3T8CwBBACEFIAMoAgQhCiACKAIAKAIIIQwgAigCBCEUIAIoAgghFQNAIAUgEEgEQCAAKAIEIhYgAigCACgCBCgCACAFIBJqQQJ0aigCACIXQQJ0aigCACEIIBYgF0EBakECdGooAgAhFgNAIAggFkgEQCAMIAAoAgggCEECdGooAgAiGEECdGooAgAiGSAFIBJqTgRAIAogAygCECAZQQJ0aigCACIZIBFsIAVqQQN0aiAIQQN0IhogAygCAGorAwAgGEEDdCIYIBRqKwMAoiAXQQN0IhsgFWorAwCiOQMAIAogBSARbCAZakEDdGogACgCDCAaaisDACAUIBtqKwMAoiAVIBhqKwMAojkDAAsgCEEBaiEIDAELCyAFQQFqIQUMAQsLQQAhDANAIAwgCSgCBCgCCCALQQJ0aigCAEgEQCAJKAIMIgUgAygCDCAEQQFrIgRBAnRqKAIAIghBAnRqKAIAIQogAUEAIAUgCEEBakECdGooAgAgCmsiFEEBakF+cSIVIBRsa0EDdGohASAJKAIQIApBAnRqIRZBACEIQQAhCkEAIQUgAygCGCEXA0AgBSAUSARAIAVBAnQiGCAXaiADKAIQIBYgGGooAgBBAnRqKAIANgIAIAVBAWohBQwBCwsDQCAIQQFqIgUgFEgEQCABIAggFWxBA3RqIhYgFUEDdGohGCADKAIEIhkgFyAIQQJ0aigCACARbEEDdGohGiAZIBcgBUECdGooAgAgEWxBA3RqIRlBACEFA0AgBSAUSARAIBcgBUECdGooAgBBA3QiGyAaaiIcIBwrAwAgBUEDdCIcIBZqKwMAoDkDACAZIBtqIhsgGysDACAYIBxqKwMAoDkDACAFQQFqIQUMAQsLIAhBAmohCAwBCwsgFCAVRwRAIBRBAWshBQNAIAogFEgEQCADKAIEIBcgCkECdGooAgAgFyAFQQJ0aigCACARbGpBA3RqIgggCCsDACABIAUgFWwgCmpBA3RqKwMAoDkDACAKQQFqIQoMAQsLCyAMQQFqIQwMAQsLIA8gESAOIBAgEkECdCIFIAIoAhhqIAMoAhQgBWoQQiAfpCEfQQAhBQNAIAUgDkgEQCAPIAUgEWxBA3RqIQogBUEEaiAQQQFqQX5xIAUgE0giDBshEkEAIQgDQCAIIBJIBEAgBiAKIAhBA3RqIhT9AAQAIh0gFCARQQN0av0ABAAiHv0NAAECAwQFBgcQERITFBUWF/0LBAAgBiAdIB79DQgJCgsMDQ4PGBkaGxwdHh/9CwQgIAZBEGogFCARQQR0av0ABAAiHSAUIBFBGGxq/QAEACIe/Q0AAQIDBAUGBxAREhMUFRYX/QsEACAGIB0gHv0NCAkKCwwNDg8YGRobHB0eH/0LBDAgCEECaiEIIAZBQGshBgwBCwsgDARAIAogBUEDdGohCiATIAVrIA1BAWpBfnFqIQxBACEIA0AgCCAMSARAIAcgCiAIQQN0aiIS/QAEACIdIBIgEUEDdGr9AAQAIh79DQABAgMEBQYHEBESExQVFhf9CwQAIAcgHSAe/Q0ICQoLDA0ODxgZGhscHR4f/QsEICAHQRBqIBIgEUEEdGr9AAQAIh0gEiARQRhsav0ABAAiHv0NAAECAwQFBgcQERITFBUWF/0LBAAgByAdIB79DQgJCgsMDQ4PGBkaGxwdHh/9CwQwIAhBAmohCCAHQUBrIQcMAQsLCyAFQQRqIQUMAQsLIA8gESATbCATakEDdGohCkEAIQUDQCAFIA1IBEAgCiAFIBFsQQN0aiEMQQAhCANAIAggDUgEQCAIQQN0Ig4gAWogDCAOav0ABAD9CwQAIAhBAmohCAwBCwsgASANQQFqQX5xQQN0aiEBIAVBAWohBQwBCwsgBCIFQQFqIQQgAygCDCAFQQJ0aiALNgIAIAtBAWohCwwBCwsgHwvNAwEKfyABKAIMIQYgASgCECEIIAEoAiAhByABKAIcQQA2AgADQCACIANKBEAgACgCBCIJIAEoAhQgA0ECdGooAgAiCkECdGooAgAhBCAJIApBAWpBAnRqKAIAIQkDQCAEIAlIBEAgByAFQQJ0aiAAKAIIIARBAnRqKAIAIgo2AgAgBSAGIApBAnRqKAIAQQFGaiEFIARBAWohBAwBCwsgASgCHCADQQFqIgNBAnRqIAU2AgAMAQsLQQAhA0EAIQADQCAAIAVIBEAgCCAHIABBAnRqIgkoAgAiCkECdGoiCygCACIMQQBIIQQgASgCGCADIAwgBBsiDEECdGogCjYCACALIAw2AgAgCSAMNgIAIAMgBGohAyAAQQFqIQAMAQsLIAIgAyABKAIcIAcgASgCJCIEEAtBACEAA0AgACACSARAIAYgAEECdCIFIAEoAhRqKAIAQQJ0akECQQAgBCAFaigCABs2AgAgAEEBaiEADAELC0EAIQADQCAAIANIBEAgBiABKAIYIABBAnRqKAIAQQJ0akECQQEgBCAAIAJqQQJ0aigCABs2AgAgCCABKAIYIABBAnRqKAIAQQJ0akF/NgIAIABBAWohAAwBCwsL/QICBn8CeyAAKAIIIQogBSgCACIJQQAgACgCAEEFdPwLAANAIAYgACgCAEgEQCADIAYgAm0gAWxBA3RqIQtBACEHA0AgASAHSgRAIAkgBkECdCAHakEDdGogCyAHQQN0aisDADkDACAHQQFqIQcMAQsLIAQoAgAgBkECdGogBjYCACAGQQFqIQYMAQsLA0AgCCAAKAIASARAIAkgCEECdCIBQQN0av0ABAAhDCAJIAFBAmpBA3Rq/QAEACENIAEgACgCBCICaigCACEBIAIgCEEBakECdGooAgAhAgNAIAEgAkgEQCAMIAkgCiABQQJ0aigCAEEFdGoiA/0ABAD99wEhDCANIAP9AAQQ/fcBIQ0gAUEBaiEBDAELCyAFKAIEIAhBAnQiAUEDdGogDP0LBAAgBSgCBCABQQJqQQN0aiAN/QsEACAIQQFqIQgMAQsLIAUoAhBB/wEgACgCAEECdPwLACAEKAIEQQA2AgAgACAEIAVBACAAKAIAQQAQBwvZAwMIfwR8BnsgASgCACACKAIAQQV0aiEKA0AgAyAGSgRAIBAgASgCACACIAZBAnRqKAIAQQV0aiIL/QAEACAK/QAEAP3xASIU/fABIRAgESAL/QAEECAK/QAEEP3xASIV/fABIREgEiAUIBT98gH98AEhEiATIBUgFf3yAf3wASETIAZBAWohBgwBCwsgASgCCCAQ/QsEACABKAIIIBH9CwQQIAEoAgggEv0LBCAgASgCCCAT/QsEMEQAAAAAAADwvyEMA0AgBUEDSARAIAEoAggiBiAFQQN0IgtqKwMAIAO3Ig2jIQ4gBiAFQQRqQQN0aisDACANoyAOIA6ioSINIAxEcayL22gA8D+iZUUEQCAKIAtqKwMAIA6gIA0iDJ9Eje21oPfGsD6ioCEPIAUhBAsgBUEBaiEFDAELCyAEQQN0IgQgASgCAGohBSABKAIEIARqIQQDQCADIAdKBEAgBSACIAdBAnRqKAIAIgZBBXQiCmorAwAgD2QhCyABKAIMIAZBAnRqIAs2AgAgCCALaiEIIAEoAhQgCUECdGogBjYCACAJIAQgCmorAwAgD2QgC2tqIQkgB0EBaiEHDAELCyAIRSADIAhGcgRAQQAPCyAAIAEgCRA/QQELtAkDDX8EfAl7IANBA2pBfHEhC0QAAAAAAADwfyEVIAMhBwNAIAcgC0gEQCAAIAEgB2wgB2pBA3RqRAAAAAAAAPA/OQMAIAdBAWohBwwBCwsDQCAJIAtIBEAgCyAJQTBqIgYgBiALShshDCAJIQgDQCAIIAxIBEAgACABIAggAiAIIAhBBGoiDSAJIAgQCCAIIQcDQCAHIA0gAyADIA1KG0gEQCAAIAEgByIGbCAHakEDdGorAwCZRJqZmZmZmbk/oyETIAdBAWohCgNAIAMgCkoEQCAAIAEgCmwgB2pBA3RqKwMAmSIURPFo44i1+OQ+oiAUIAUgCkECdGooAgAgBSAHQQJ0aigCAEcbIhQgE2QEQCAUIRMgCiEGCyAKQQFqIQoMAQsLIAYgB0cEQEEAIQoDQCACIApKBEAgACABIAdsIApqQQN0aiIO/QAEACEXIA4gACABIAZsIApqQQN0aiIO/QAEAP0LBAAgDiAX/QsEACAKQQJqIQoMAQsLIAQgB0ECdGoiCigCACEOIAogBCAGQQJ0aiIGKAIANgIAIAYgDjYCAAtEAAAAAAAA8D8gACABIAdsIAdqQQN0aiIOKwMAmSITRBZW556vA9I8YwR8RDqMMOKOeUU+BSAOKwMAC6MhFCANIAdrQQFrIQ8gDiAUOQMAIAdBAWohCiAOIAFBA3RqIQYDQCADIApKBEAgBiAGKwMAIBSiIhY5AwAgD0EASgRAIAZBCGogBisDCCAWIA4rAwiioTkDAAsgD0EBSgRAIAZBEGogBisDECAWIA4rAxCioTkDAAsgD0ECSgRAIAZBGGogBisDGCAWIA4rAxiioTkDAAsgCkEBaiEKIAYgAUEDdGohBgwBCwsgEyAVpCEVIAdBAWohBwwBCwsgACABIAggDSANIAIgCSAIEAggAiAIayENIAFBA3QiBiAAIAEgCGwgCGpBA3RqIg5qIgogBmoiDyAGaiEQIAr9CgMAIRggD/0KAwAhGSAPQQhq/QoDACEaIBD9CgMAIRsgEEEIav0KAwAhHCAQQRBq/QoDACEdQQQhBwNAIAcgDUgEQCAOIAdBA3QiEWr9AAQAIR4gDyARaiIS/QAEACAZIB798gH98QEgGiAKIBFqIgb9AAQAIBggHv3yAf3xASIf/fIB/fEBIRcgECARaiIR/QAEACAbIB798gH98QEgHCAf/fIB/fEBIR4gBiAf/QsEACASIBf9CwQAIBEgHiAdIBf98gH98QH9CwQAIAdBAmohBwwBCwsgDiABQQN0IgZqIg8gBmoiECAGaiEGIA4gCyAIayIHIAFsQQN0aiEKA0AgByANSARAIApBCGorAwAgCisDACAOKwMAoiITIA4rAwiioSAPKwMIoiEUIApBGGogCisDGCATIA4rAxiioSAUIA8rAxiioSAKQRBqKwMAIBMgDisDEKKhIBQgDysDEKKhIBArAxCiIhYgECsDGKKhIAYrAxiiOQMAIAogEzkDACAKIBQ5AwggCiAWOQMQIAdBAWohByAKIAFBA3RqIQoMAQsLIAhBBGohCAwBCwsgACABIAwgAiAMIAIgCSAMIAMgAyAMShsQCCAJQTBqIQkMAQsLIBULowEBCX8gACgCCCEGIAAoAgAoAgQiCEEANgIAIAAoAgAoAgAhBQNAIAMgBUgEQCAGIApBAnRqIgQoAgAiC0H/////B3EiBwRAIANBAnQiCSACaiALQR92NgIAIAAoAgQgCWogBzYCACABIAlqIAo2AgAgCCADQQFqIgtBAnRqIAggCWooAgAgB2lqNgIAIAQgAzYCACALIQMLIApBAWohCgwBCwsLrQEBB39BgICAgHhBACACGyEGIAEoAgQhBANAIAUgASgCAEgEQCADIAQoAgBBAnRqIQcgACgCCCIJIAAoAgQiAiAEKAIEIgpBAWpBAnRqKAIAQQxsaiEIIAkgAiAKQQJ0aigCAEEMbGohAgNAIAIgCEcEQCAHIAIoAgBBAnRqIgkgCSgCACAGIAIoAgRycjYCACACQQxqIQIMAQsLIAVBAWohBSAEQQhqIQQMAQsLC4cCAQl/IAAoAgQhCCADKAIAKAIEIQsDQCABIApKBEAgACgCCCACIApBAnRqKAIAIgYgCGwiB0ECdGohDCAFIAcgCGxBAnRqIQcgBCAAKAIUIAZBAnRqKAIAIAhsIAhsQQJ0aiEGQQAhCQNAIAggCUoEQCAHIAsgDCAJQQJ0aigCAEECdCIOaigCACINIAMoAgQgDmooAgAiDiAGKAIAcWlqNgIAIAcgDSAOIAYoAgRxaWo2AgQgByANIA4gBigCCHFpajYCCCAIQQRGBEAgByANIA4gBigCDHFpajYCDAsgCUEBaiEJIAcgCEECdCINaiEHIAYgDWohBgwBCwsgCkEBaiEKDAELCwuFAQEFfyAAKAIAIgMoAgghBCADKAIAIQYDQCAFIAZIBEAgACgCCCABIAVBAnQiA2ooAgBBAnRqIQcgACgCBCADaigCACEDA0AgAwRAIAQgByACIANoQQJ0aigCAEECdGooAgA2AgAgAyADQQFrcSEDIARBBGohBAwBCwsgBUEBaiEFDAELCwvEAgEIfyAAKAIMKAIIIQkgACgCAEECRgR/QQAFIAAoAgwoAhALIQgDQCALIAEoAgBIBEAgASgCCCABKAIEIAtBAnRqKAIAQQJ0aiIGIAhBAnRqKAIAIAYgCUECdGooAgAgBigCACAGKAIEcnJyQQh1Qf8BcQRAQQAhBUEAIQogAyEAA0AgAiAKSgRAIAUgBigCACAAKAIAdSIFIAYgACgCCEECdGooAgAgACgCBHUiB3EgBSAHckEIdXFBAXEgCnRyIQUgCkEBaiEKIABBDGohAAwBCwsgASgCBCALQQJ0aigCACEGQQEgAnQiAEEBayAFRwRAIAUhAAsDQCAABEAgBCAMQQF0IgVBAnRqIAY2AgAgBCAFQQFqQQJ0aiAAaDYCACAAIABBAWtxIQAgDEEBaiEMDAELCwsgC0EBaiELDAELCyAMC5YBAQV/A0AgBSABKAIASARAIAEoAgQgBUECdGooAgAiAyEEIAEoAgggA0ECdGooAgBB/wFxIgdBASAAKAIAdCIDQQFrRwRAIAchAwsDQCADBEAgAiAGQQF0IgdBAnRqIAQ2AgAgAiAHQQFqQQJ0aiADaDYCACADIANBAWtxIQMgBkEBaiEGDAELCyAFQQFqIQUMAQsLIAYLLQECfwNAIAAgAkoEQCADIAEgAkECdGooAgBBAEdqIQMgAkEBaiECDAELCyADC50CAQd/IANpIQoDQCABIAhKBEAgACgCCCACIAhBAnRqKAIAQQJ0aigCAEECdCIGIAAoAgRqKAIAIQsgBSAAKAIAKAIEIAZqKAIAQQN0aiEJAkAgAyALRiAIQQBKcQRAQQEhBgNAIAYgCkgEQCAJIAZBAWtBA3QiB2ogBCAHav0ABAD9CwQAIAZBAmohBgwBCwsgCSAKQQFrQQN0IgZqIAQgBmorAwA5AwAMAQtBACEHIAMhBgNAIAYEQCALIAZBAWsgBkF/c3FxaSEMIAgEQCAJIAxBA3RqIAQgB0EDdGorAwA5AwAFIAQgB0EDdGogCSAMQQN0aisDADkDAAsgBiAGQQFrcSEGIAdBAWohBwwBCwsLIAhBAWohCAwBCwsLVwEBfyAAKAIIIQRBASEAA0AgACABSARAIAMgBCACIABBAnRqKAIAQQJ0aigCAEEDdGogAyAEIAIoAgBBAnRqKAIAQQN0aisDADkDACAAQQFqIQAMAQsLC5oCAQ1/IAIoAgAoAgQhCiACKAIEIQsgASgCBCEIA0AgCSABKAIASARAIAIoAgggCCgCAEECdGohDCAAKAIIIgUgACgCBCIGIAgoAgQiB0EBakECdGooAgBBDGxqIQ0gBSAGIAdBAnRqKAIAQQxsaiEGA0AgBiANRwRAIAsgDCAGKAIAQQJ0aigCAEECdCIFaigCACEOIAQgBSAKaigCAEEDdGohDyAGKAIEIQUgACgCDCAGKAIIQQN0aiEHA0AgBQRAIA8gDiAFQQFrIhAgBUF/c3FxaUEDdGoiESARKwMAIAMgBysDAKKgOQMAIAUgEHEhBSAHQQhqIQcMAQsLIAZBDGohBgwBCwsgCUEBaiEJIAhBCGohCAwBCwsLpQEBBH8gACgCCCEGIAAoAgwhB0EAIQADQCABIARKBEAgAiAAQQJ0aiACIARBAnRqKAIAIgU2AgAgAyAEIABrQQJ0aiAFNgIAIAAgBiAHIAVBAnRqKAIAQQJ0aigCAEGAgIAQcUVqIQAgBEEBaiEEDAELCyAAIQQDQCABIARKBEAgAiAEQQJ0aiADIAQgAGtBAnRqKAIANgIAIARBAWohBAwBCwsgAAueAwELfyABKAIIIQUgASgCBCEIIAEoAgAhCUEBIAAoAgAiAXRBAWtBEHQhCiAAKAIMKAIIIQQgAUECRgR/QQAFIAAoAgwoAhALIQtBACEAA0AgAyAJSARAIAogCiAFIAggA0ECdGooAgAiAUEBayAEayALa0ECdGoiBiALQQJ0aiIHKAIEIAcoAgAgBiAEQQFqQQJ0IgxqKAIAIAYgBEECdCINaigCACAGKAIAIAYoAgRxcXFxcSAHIA1qKAIAcSAHIAxqKAIAcXFGBEAgAEEASgRAIAUgAUECdGoiBiAGKAIAQYCAgAhyNgIACyACIABBAnRqIAE2AgAgAEEBaiEACyADQQFqIQMMAQsLQQEhAQNAIAAgAUoEQCAFIAIgAUECdGooAgBBAnRqIgMgC0ECdGoiBigCBCAGKAIAIAMgBEEBakECdCIHaigCACADIARBAnQiCGooAgAgAygCACIJIAMoAgRxcXFxcSAGIAhqKAIAcSAGIAdqKAIAcUGAgIAIcQRAIAMgCUGAgIAQcjYCAAsgAUEBaiEBDAELCyAAC6UCAQt/IAAoAgAhCSAEKAIIIQoDQCABIAhKBEAgCyAJQQJGBH8gAiAIQQJ0aigCAEEBdQUgAiAIQQJ0aigCAEEGbQsiB0wEQCAHIAAoAgQiBW0iDEEBaiAFbCELIAwgBUEBaiAMIAAoAghtbGohBQsgBSAHaiEMIAcgCWwhD0EAIQcDQCAHIAhBAnQiDSADaigCACIHQQRxQQBHQQh0QQFyIAdBA3FFQRB0ciACIA1qKAIAIA9rIg50ciEHIAQoAgwgDWogDDYCACAEKAIQIA1qIA42AgAgCEEBaiIIIAFIBH8gAiAIQQJ0aigCACAJIA9qSAVBAAsNAAsgCiAMQQJ0aiAHNgIAIAYiB0EBaiEGIAQoAgQgB0ECdGogDDYCAAwBCwsgBgurAQEEf0EDQQQgACgCAEECRhshBQNAIAEgBkoEQCAAKAIQIAUgBkECdCIIIAIoAhBqKAIAbEECdGohByAEIAMgAigCDCAIaigCAEECdGoiCCgCADYCACAEIAggBygCBEECdGooAgA2AgQgBCAIIAcoAghBAnRqKAIANgIIIAVBBEYEQCAEIAggBygCDEECdGooAgA2AgwLIAZBAWohBiAEIAVBAnRqIQQMAQsLC+cGAw5/BnsCfCAAKAIMIQcgASgCCCEIIAEoAgAhBiABKAIkIQ0gACgCFCAAKAIEBH9BAQUgACgCAAtBAnRqKAIAIQogByAIbCELA0AgBCAKSARAQQAhBQNAIAVBBEgEQCAAKAIYIAUgB2wgBGpBA3Rq/QAEACEUIAEoAgQhCSANIAVBwAFsaiEM/QwAAAAAAADwPwAAAAAAAPA/IRD9DAAAAAAAAAAAAAAAAAAAAAAhEf0MAAAAAAAAAAAAAAAAAAAAACESQQAhAgNAIAIgCUwEQCAMIAJBBHRqIBD9CwQAIAwgAkEBdCIDQQhqQQN0aiAR/QsEACAMIANBEGpBA3RqIBL9CwQAIAm3IAJBAWoiA7ciF6MhFiASIAK3miAXo/0UIBQgFv0UIhX98gH98AEiE/3yASARIBYgFqD9FP3yAf3wASESIBEgE/3yASAQIBX98gH98AEhESAQIBP98gEhECADIQIMAQsLIAVBAWohBQwBCwtBACEJIAQhAgNAIAggCUoEQCABKAIQIAJBA3RqIA0gASgCDCAJQQR0aiIOQQAQAf0LBAAgDSAOQQEQASEQQQAhBQNAIAUgBkgEQCABKAIUIAUgC2wgAmpBA3RqIA0gDkEEIAVBAXR0Ig8QASAQ/fEB/QsEAEEAIQMDQCADIAZIQQAgASgCHBsEQCABKAIYIAUgBmwgA2ogC2wgAmpBA3RqIA0gDkEEIANBAXR0IgwgD2oQASANIA5BAhAB/fABIA0gDiAPQQFqEAEgDSAOIAxBAWoQAf3wAf3xAf0LBAAgA0EBaiEDDAELCyAFQQFqIQUMAQsLIAlBAWohCSACIAdqIQIMAQsLIARBAmohBAwBCwsgACgCBEUEQA8LIAAoAhggB0EFdGohAiABKAIgIgNBACAIIAhsQQFqQX5xIgUgBkEBaiAGIAZsamxBA3T8CwAgAyAIIAogByACIAEoAhAiACAAEABBACEAA0AgACAGSARAIAMgAEEBaiAFbEEDdGogCCAKIAcgAiABKAIQIAEoAhQgACALbEEDdGoiCRAAQQAhBANAIAQgBkgEQCADIAYgAEEBamxBAWogBGogBWxBA3RqIAggCiAHIAIgCSABKAIUIAQgC2xBA3RqEAAgBEEBaiEEDAELCyAAQQFqIQAMAQsLC44CAgh/AXsgAigCCCEIIAEoAgwhCQNAIAcgASgCAEgEQCAAKAIIIAdBAnQiBSABKAIQaigCACAIbEECdGohCiACKAIQIAEoAgQEf0EAIAEoAhQgBWooAgBrBUEAC0EDdGohCyABKAIUIgUgB0ECdGooAgAhBiAFIAdBAWpBAnRqKAIAIQwDQCAGIAxIBED9DAAAAAAAAAAAAAAAAAAAAAAhDUEAIQUDQCAFIAhIBEAgDSADIAogBUECdGooAgBBA3Rq/QoDACALIAUgCWwgBmpBA3Rq/QAEAP3yAf3wASENIAVBAWohBQwBCwsgBCAGQQN0aiAN/QsEACAGQQJqIQYMAQsLIAdBAWohBwwBCwsLlQUCDH8BfCACKAIIIQcgASgCDCEJIAUoAhghCiADKAIAIQsDQCAIIAEoAgBIBEAgBSABKAIUIAhBAnRqKAIANgIAIAUgASgCFCAIQQFqQQJ0aigCACAFKAIAazYCBCAFIAEoAgQEf0EABSAFKAIACzYCCCAFIAEoAgw2AgwgBSAAKAIIIAEoAhAgCEECdGooAgAgACgCBGxBAnRqNgIQIAUgASgCJCAIQfAAbGo2AhQgBSgCBCEOIAIoAhAgBSgCCEEDdGohDyAFKAIAQQN0Ig0gASgCHGohEEQAAAAAAADwv0QAAAAAAADwPyALGyESQQAhBiAFKAIcIQwgAygCCCANaiERA0AgBiAOSARAIAwgBkEDdCINaiANIBBq/QAEACANIBFq/QAEAP3yASAS/RT98gH9CwQAIAZBAmohBgwBCwsgAygCHCAFKAIQIAcgDiAJIAUoAhwgDxACIAsEQEEAIQYDQCAGIAcgB2xBAWpBfnFIBEAgCiAGQQN0av0MAAAAAAAAAAAAAAAAAAAAAP0LBAAgBkECaiEGDAELCyAKIAcgDiAJIAUoAhwgDyAPEAALIAMoAgQEQCADKAIQIAIgBSAFKAIkEAkgAiAFIAUoAhwgAygCDCADKAIQIAQQECALBEAgCiAHIA4gCSAFKAIcIAUoAiQgDxAABSADKAIcIAUoAhAgByAOIAkgBSgCHCAFKAIkEAILCyALBEAgAygCGCEMIAMoAhQgASgCECAIQQJ0aigCACAHbCAHbEECdGohDUEAIQYgByAHbCEOA0AgBiAOSARAIAwgDSAGQQJ0aigCAEEDdGoiDyAPKwMAIAogBkEDdGorAwCgOQMAIAZBAWohBgwBCwsLIAhBAWohCAwBCwsL5QICCX8BfCAAKAIEIQogACgCECELA0AgCSABKAIASARAIAlBAnQiByAAKAIMIghqKAIAIAggCUEBakECdCIIaigCAEgEQCABKAIIIQwgByABKAIEIg1qKAIAIQcgCCANaigCACEIA0AgByAISARAIAYgDCAHQQJ0aigCAEECdGogBzYCACAHQQFqIQcMAQsLCyAAKAIMIgcgCUECdGooAgAhCCAHIAlBAWpBAnRqKAIAIQ4DQCAIIA5IBEAgACgCCCALIAhBAnRqKAIAIgdBBXYiDSAKbEECdGohDCAEIA1BA3RqKwMAIRAgAiADIA1BAnRqKAIAIAdBH3EgCmxqQQN0aiEPQQAhBwNAIAcgCkgEQCAFIAYgDCAHQQJ0aigCAEECdGooAgBBA3RqIg0gDSsDACAQIA8gB0EDdGorAwCioDkDACAHQQFqIQcMAQsLIAhBAWohCAwBCwsgCUEBaiEJDAELCwuKAQEHfyAAKAIIIQYgAiAAKAIEIgcgACgCAEECdPwKAAADQCADIAAoAgBIBEAgByADQQFqQQJ0aigCACEIA0AgBCAISARAIAIgBiAEQQJ0aigCAEECdGoiCSgCACEFIAkgBUEBajYCACABIAVBAnRqIAM2AgAgBEEBaiEEDAELCyADQQFqIQMMAQsLC58CAQp/IAAoAgQhByAAKAIQIQggACgCCCEJA0AgBiABKAIASARAIAEoAgghBCABKAIEIgogBkECdGooAgAhBSAKIAZBAWpBAnRqKAIAIQoDQCAFIApIBEAgAyAEIAVBAnRqKAIAQQJ0aiAFNgIAIAVBAWohBQwBCwsgACgCDCIEIAZBAnRqKAIAIQUgBCAGQQFqQQJ0aigCACEMA0AgBSAMSARAIAkgCCAFQQJ0aigCACIEQQV2IAdsIgtBAnRqIQogAiALIARBH3FqIAdsQQJ0aiENQQAhBANAIAQgB0gEQCANIARBAnQiC2ogAyAKIAtqKAIAQQJ0aigCADYCACAEQQFqIQQMAQsLIAVBAWohBQwBCwsgBkEBaiEGDAELCwuSAgEHfyAAKAIIIQUgACgCECEEIAAoAgQhBiAAKAIMIgdBACABQQFqQQJ0/AsAIAYgACgCAGwhAwNAIAIgA0gEQCAHIAUgAkECdGooAgBBAnRqIgggCCgCAEEBajYCACACQQFqIQIMAQsLQQAhAgNAIAEgAkoEQCAHIAJBAWoiA0ECdGoiCCAIKAIAIAcgAkECdGooAgBqNgIAIAMhAgwBCwsgACgCAEEBayEAA0AgAEEATgRAQQAhAQNAIAEgBkgEQCAHIAUgACAGbCABakECdGooAgBBAnRqIgIoAgBBAWshAyACIAM2AgAgBCADQQJ0aiAAQQV0IAFyNgIAIAFBAWohAQwBCwsgAEEBayEADAELCwuZAgEMfyACKAIIIQogA0H/ASACKAIAQQJ0/AsAIAIoAgRBADYCAANAIAQgAigCAEgEQEEAIQUDQCAFQQJIBEAgASAAIAUbIgYoAgQhCSAGKAIQIQsgBigCCCEMIAYoAgwiByAEQQJ0aigCACEGIAcgBEEBakECdGooAgAhDQNAIAYgDUgEQCAMIAsgBkECdGooAgBBBXYgCWxBAnRqIQ5BACEHA0AgByAJSARAIAogCEECdGogDiAHQQJ0aigCACIPNgIAIAggBCADIA9BAnRqIg8oAgBHaiEIIA8gBDYCACAHQQFqIQcMAQsLIAZBAWohBgwBCwsgBUEBaiEFDAELCyACKAIEIARBAWoiBEECdGogCDYCAAwBCwsL1AICCX8BfCAAKAIEIQggACgCECEJA0AgByABKAIASARAIAdBAnQiBSAAKAIMIgZqKAIAIAYgB0EBakECdCIGaigCAEgEQCABKAIIIQogBSABKAIEIgtqKAIAIQUgBiALaigCACEGA0AgBSAGSARAIAQgCiAFQQJ0aigCAEECdGogBTYCACAFQQFqIQUMAQsLCyAAKAIMIgUgB0ECdGooAgAhBiAFIAdBAWpBAnRqKAIAIQsDQCAGIAtIBEAgACgCCCAJIAZBAnRqKAIAIgVBBXYgCGwiCkECdGohDCACIApBA3RqIg0gBUEfcUEDdGorAwAhDkEAIQUDQCAFIAhIBEAgAyAEIAwgBUECdGooAgBBAnRqKAIAQQN0aiIKIAorAwAgDiANIAVBA3RqKwMAoqA5AwAgBUEBaiEFDAELCyAGQQFqIQYMAQsLIAdBAWohBwwBCwsLoAMBC38gACgCBCEJIAAoAgBBAWohDQNAIAEgCkoEQCAAKAIIIgcgAiAKQQF0IghBAWpBAnRqKAIAIAlsQQJ0aiELIAcgAiAIQQJ0aigCACIHQQJ1IAlsQQJ0aiIPIAdBA3EiDkECdGooAgAhCEEAIQxBACEHA0AgByANSARAIAggDyAHQQJ0IghqKAIAIAggC2ooAgBzcyEIIAdBAWohBwwBCwtBASEHA0AgByANSARAIAwgByALIAdBAnRqKAIAIAhGbGohDCAHQQFqIQcMAQsLIAUgCiADIAlqbEECdGohECAGIApBAXQgA2xBAnRqIQhBACEHA0AgByAJSARAIBAgB0ECdCIRaiAPIBFqKAIANgIAIAdBAWohBwwBCwtBACEHA0AgAyAHSgRAIBAgByAJakECdGogCyAEIAMgDGwgB2pBAnRqKAIAQQJ0aigCACIRNgIAIAggB0ECdGogETYCACAIIAMgB2pBAnRqIA8gBCADIA5sIAdqQQJ0aigCAEECdGooAgA2AgAgB0EBaiEHDAELCyAKQQFqIQoMAQsLC6AEAgp/BXwgACgCACEHIAIoAgQhCEF/IQVEAAAAAAAA8D8hD0QAAAAAAADwPyEQIARBgAFqIgpEAAAAAAAAAAA5AxADQCAJIAIoAgBIBEAgASAJQQN0aigCAEECdSIGIAVHBEAgACAGIAQQDyAGIQULIAMgCCAJbCIGQQN0aiELIAAoAgwiDCAHIAIoAgggBkECdGoiBigCAGxBA3RqIQ0gDCAHIAYgCEEBa0ECdGooAgBsQQN0aiEOQQAhBgNAIAYgB0gEQCAGQQN0IgwgCmogDCAOaisDACAMIA1qKwMAoTkDACAGQQFqIQYMAQsLQQAhBgNAIAYgB0wEQCALIAZBA3RqIAorAwAgBCAGQRhsaiIMKwMAoiAKKwMIIAwrAwiioCAKKwMQIAwrAxCioCAGRbigOQMAIAZBAWohBgwBCwsgBCsDYCISIAsgASAJQQN0aigCAEEDcUEDdGorAwCaIhNEAAAAAAAA8D+goiERIBIgEqAgEyAToiATokQAAAAAAADwP6CiIAhBAWsgCGy3IBOiIBOiIAdBA0YEfCARRAAAAAAAAAhAoiIRIA+hmSARRIJ2SWjCJTw9omQEQCAREAohECARIQ8LIBAgEKIFIBELoqOfIRFBACEGA0AgBiAHTARAIAsgBkEDdGoiDCAMKwMAIBGaojkDACAGQQFqIQYMAQsLIAsgCEEBa0EDdGogETkDACAJQQFqIQkMAQsLC+AvAw5/D3sBfCAAKAIEQQNGIQwgAigCAEEIcQRAIAwEQCABKAIMIQogASgCHCENIAIoAhghDgNAIAsgASgCAEgEQCABKAIUIgYgC0EBakECdGooAgAhDyACKAI8IgcgACgCCCALQQJ0IgggASgCEGooAgBBDGxqIhAoAgBBA3Rq/QoDACEVIAcgECgCBEEDdGr9CgMAIBX98QEhFiAHIBAoAghBA3Rq/QoDACAV/fEBIRsgASgCGCAKQQAgBiAIaigCACIHIAEoAgQbakEDdGohCP0MAAAAAAAAAAAAAAAAAAAAACEX/QwAAAAAAAAAAAAAAAAAAAAAIRj9DAAAAAAAAAAAAAAAAAAAAAAhFCAHIQYDQCAGIA9IBEAgFSAOIAZBA3QiCWr9AAQA/fEBIBYgCP0ABAAiHP3yAf3wASAbIAggCkEDdGr9AAQAIh398gH98AEhHiAXIAkgDWr9AAQAIB798gEiH/3wASEXIBggHyAc/fIB/fABIRggFCAfIB398gH98AEhFCAaIB8gHv3yAf3wASEaIAZBAmohBiAIQRBqIQgMAQsLIAIoAkAiBiAQKAIAQQN0aiIIIAgrAwAgFyAY/fEBIBT9DAAAAAAAAAAAAAAAAAAAAAD98AH98QEiFSAY/Q0AAQIDBAUGBxAREhMUFRYXIBUgGP0NCAkKCwwNDg8YGRobHB0eH/3wASIV/SEAoDkDACAGIBAoAgRBA3RqIgggCCsDACAV/SEBoDkDACAGIBAoAghBA3RqIgYgBisDACAU/QwAAAAAAAAAAAAAAAAAAAAA/Q0AAQIDBAUGBxAREhMUFRYXIBT9DAAAAAAAAAAAAAAAAAAAAAD9DQgJCgsMDQ4PGBkaGxwdHh/98AH9IQCgOQMAIAEoAiQgC0HwAGxqIRH9DAAAAAAAAAAAAAAAAAAAAAAhFf0MAAAAAAAAAAAAAAAAAAAAACEXQQAhCSACKAIcIQgDQCAJQQJIBEAgFiARIAlBA3RqIhJBGGr9CgMA/fIBIBsgEkEwav0KAwD98gH98AEhGP0MAAAAAAAAAAAAAAAAAAAAACEUIAchBgNAIAYgD0gEQCAYIAZBA3QiEyAIav0ABAD98QEhHCAUIA0gE2r9AAQAIBz98gEiHf3wASEUIBkgHSAc/fIB/fABIRkgBkECaiEGDAELCyAVIBQgFP0NAAECAwQFBgcQERITFBUWFyAUIBT9DQgJCgsMDQ4PGBkaGxwdHh/98AEiFCASQRhqIBL9CgMA/VcDAAH98gH98AEhFSAXIBQgEkHIAGogEkEwav0KAwD9VwMAAf3yAf3wASEXIAlBAWohCSAIIApBA3RqIQgMAQsLIAIoAkQiBiAQKAIAQQN0aiIHIAcrAwAgFf0hAKA5AwAgBiAQKAIEQQN0aiIHIAcrAwAgFf0hAaA5AwAgBiAQKAIIQQN0aiIGIAYrAwAgF/0hAKA5AwAgC0EBaiELDAELCyACKAJIIgYgBv0ABAAgGiAZ/Q0AAQIDBAUGBxAREhMUFRYXIBogGf0NCAkKCwwNDg8YGRobHB0eH/3wAf3wAf0LBAAFIAEoAgwhCyABKAIcIQ0gAigCGCEOA0AgCiABKAIASARAIAEoAhQiBiAKQQFqQQJ0aigCACEPIAIoAjwiByAAKAIIIApBAnQiCCABKAIQaigCAEEEdGoiECgCAEEDdGr9CgMAIRsgByAQKAIEQQN0av0KAwAgG/3xASEcIAcgECgCCEEDdGr9CgMAIBv98QEhHSAHIBAoAgxBA3Rq/QoDACAb/fEBIR4gASgCGCALQQAgBiAIaigCACIHIAEoAgQbakEDdGohCP0MAAAAAAAAAAAAAAAAAAAAACEX/QwAAAAAAAAAAAAAAAAAAAAAIRn9DAAAAAAAAAAAAAAAAAAAAAAhFP0MAAAAAAAAAAAAAAAAAAAAACEWIAchBgNAIAYgD0gEQCAbIA4gBkEDdCIJav0ABAD98QEgHCAI/QAEACIf/fIB/fABIB0gCCALQQN0av0ABAAiIP3yAf3wASAeIAggC0EEdGr9AAQAIiH98gH98AEhIiAXIAkgDWr9AAQAICL98gEiFf3wASEXIBkgFSAf/fIB/fABIRkgFCAVICD98gH98AEhFCAWIBUgIf3yAf3wASEWIBggFSAi/fIB/fABIRggBkECaiEGIAhBEGohCAwBCwsgAigCQCIGIBAoAgBBA3RqIgggCCsDACAXIBn98QEgFCAW/fAB/fEBIhUgGf0NAAECAwQFBgcQERITFBUWFyAVIBn9DQgJCgsMDQ4PGBkaGxwdHh/98AEiFf0hAKA5AwAgBiAQKAIEQQN0aiIIIAgrAwAgFf0hAaA5AwAgBiAQKAIIQQN0aiIIIAgrAwAgFCAW/Q0AAQIDBAUGBxAREhMUFRYXIBQgFv0NCAkKCwwNDg8YGRobHB0eH/3wASIU/SEAoDkDACAGIBAoAgxBA3RqIgYgBisDACAU/SEBoDkDACABKAIkIApB8ABsaiER/QwAAAAAAAAAAAAAAAAAAAAAIRX9DAAAAAAAAAAAAAAAAAAAAAAhF0EAIQkgAigCHCEIA0AgCUEDSARAIBwgESAJQQN0aiISQRhq/QoDAP3yASAdIBJBMGr9CgMA/fIB/fABIB4gEkHIAGr9CgMA/fIB/fABIRT9DAAAAAAAAAAAAAAAAAAAAAAhFiAHIQYDQCAGIA9IBEAgFCAGQQN0IhMgCGr9AAQA/fEBIRkgFiANIBNq/QAEACAZ/fIBIhv98AEhFiAaIBsgGf3yAf3wASEaIAZBAmohBgwBCwsgFSAWIBb9DQABAgMEBQYHEBESExQVFhcgFiAW/Q0ICQoLDA0ODxgZGhscHR4f/fABIhQgEkEYaiAS/QoDAP1XAwAB/fIB/fABIRUgFyAUIBJByABqIBJBMGr9CgMA/VcDAAH98gH98AEhFyAJQQFqIQkgCCALQQN0aiEIDAELCyACKAJEIgYgECgCAEEDdGoiByAHKwMAIBX9IQCgOQMAIAYgECgCBEEDdGoiByAHKwMAIBX9IQGgOQMAIAYgECgCCEEDdGoiByAHKwMAIBf9IQCgOQMAIAYgECgCDEEDdGoiBiAGKwMAIBf9IQGgOQMAIApBAWohCgwBCwsgAigCSCIGIAb9AAQAIBggGv0NAAECAwQFBgcQERITFBUWFyAYIBr9DQgJCgsMDQ4PGBkaGxwdHh/98AH98AH9CwQACwsgAigCAEEEcQRAIAwEQCABKAIMIQcgASgCHCEKIAIoAhAhC0EAIQgDQCAIIAEoAgBIBEAgASgCGCABKAIEBH9BAAUgASgCFCAIQQJ0aigCAAtBA3RqIQn9DAAAAAAAAAAAAAAAAAAAAAAhF/0MAAAAAAAAAAAAAAAAAAAAACEV/QwAAAAAAAAAAAAAAAAAAAAAIRQgASgCFCINIAhBAnRqKAIAIQYgDSAIQQFqQQJ0aigCACENA0AgBiANSARAIBcgCiAGQQN0Ig5q/QAEACALIA5q/QAEAP3yASIWIAn9AAQA/fIB/fABIRcgFSAWIAkgB0EDdGr9AAQA/fIB/fABIRUgFCAWIAkgB0EEdGr9AAQA/fIB/fABIRQgBkECaiEGIAlBEGohCQwBCwsgAigCNCIGIAAoAgggASgCECAIQQJ0aigCAEEMbGoiCSgCAEEDdGoiDSANKwMAIBcgFf0NAAECAwQFBgcQERITFBUWFyAXIBX9DQgJCgsMDQ4PGBkaGxwdHh/98AEiFf0hAKA5AwAgBiAJKAIEQQN0aiINIA0rAwAgFf0hAaA5AwAgBiAJKAIIQQN0aiIGIAYrAwAgFP0MAAAAAAAAAAAAAAAAAAAAAP0NAAECAwQFBgcQERITFBUWFyAU/QwAAAAAAAAAAAAAAAAAAAAA/Q0ICQoLDA0ODxgZGhscHR4f/fAB/SEAoDkDACAIQQFqIQgMAQsLBSABKAIMIQkgASgCHCEKIAIoAhAhC0EAIQgDQCAIIAEoAgBIBEAgASgCGCABKAIEBH9BAAUgASgCFCAIQQJ0aigCAAtBA3RqIQb9DAAAAAAAAAAAAAAAAAAAAAAhF/0MAAAAAAAAAAAAAAAAAAAAACEV/QwAAAAAAAAAAAAAAAAAAAAAIRT9DAAAAAAAAAAAAAAAAAAAAAAhFiABKAIUIg0gCEECdGooAgAhByANIAhBAWpBAnRqKAIAIQ0DQCAHIA1IBEAgFyAKIAdBA3QiDmr9AAQAIAsgDmr9AAQA/fIBIhggBv0ABAD98gH98AEhFyAVIBggBiAJQQN0av0ABAD98gH98AEhFSAUIBggBiAJQQR0av0ABAD98gH98AEhFCAWIBggBiAJQRhsav0ABAD98gH98AEhFiAHQQJqIQcgBkEQaiEGDAELCyACKAI0IgYgACgCCCABKAIQIAhBAnRqKAIAQQR0aiIHKAIAQQN0aiINIA0rAwAgFyAV/Q0AAQIDBAUGBxAREhMUFRYXIBcgFf0NCAkKCwwNDg8YGRobHB0eH/3wASIV/SEAoDkDACAGIAcoAgRBA3RqIg0gDSsDACAV/SEBoDkDACAGIAcoAghBA3RqIg0gDSsDACAUIBb9DQABAgMEBQYHEBESExQVFhcgFCAW/Q0ICQoLDA0ODxgZGhscHR4f/fABIhT9IQCgOQMAIAYgBygCDEEDdGoiBiAGKwMAIBT9IQGgOQMAIAhBAWohCAwBCwsLCyABKAIIBEAPCyAMBEAgACEGIAIiBygCACEMIAEoAgQiAARAIAxBIHEhAAsgAARAIAxBwABxIQALIAAEQEEDIAFBACAHIAMgBCAFEAQLIAVBgAJqIQ0gBUGgAmohDiAFQYADaiEPRAAAAAAAAPA/IAEoAiQrA2CjISNBACELA0AgCyABKAIASARAIAEoAiQgC0HwAGxqIQIgAEUEQEEDIAEgCyAHIAMgBCAFEAQLIAAEfCACKwNgICOiBUQAAAAAAADwPwv9FCEUIAEoAhAgC0ECdGooAgAhCCAMQQFxBEAgFCAN/QAEEP3yASEVIAcoAiQiCSAGKAIIIAhBDGxqIgooAgBBA3RqIhAgECsDACAUIA39AAQA/fIBIhb9IQCgOQMAIAkgCigCBEEDdGoiECAQKwMAIBb9IQGgOQMAIAkgCigCCEEDdGoiCSAJKwMAIBX9IQCgOQMACyAUIAJBGGogAv0KAwD9VwMAAf3yASEVIBQgAkHIAGogAkEwav0KAwD9VwMAAf3yASEYIBQgAkEgaiACQQhq/QoDAP1XAwAB/fIBIRkgFCACQdAAaiACQThq/QoDAP1XAwAB/fIBIRogAkEoaiACQRBq/QoDAP1XAwABGiACQdgAaiACQUBr/QoDAP1XAwABGiAHKAIgIAhBJGxqIQpBACEJA0AgCUEDSARAIAL9CgMAIhYgFf3yASACQQhq/QoDACIXIBn98gH98AEhGyAFIAlBBXRqIQggDEEBcQRAIBQgCP0ABBD98gEhHCAHKAIoIhAgCigCAEEDdGoiESARKwMAIBQgCP0ABAD98gEiHf0hAKA5AwAgECAKKAIEQQN0aiIRIBErAwAgHf0hAaA5AwAgECAKKAIIQQN0aiIQIBArAwAgHP0hAKA5AwALIBYgGP3yASAXIBr98gH98AEhFiAMQQJxBEAgBygCLCIQIAooAgBBA3RqIhEgESsDACAP/QoDACIXIBv98gEiHP0hAKA5AwAgECAKKAIEQQN0aiIRIBErAwAgHP0hAaA5AwAgECAKKAIIQQN0aiIQIBArAwAgFyAW/fIB/SEAoDkDAAsgDEEEcQRAIA4gCUEDdGoiEEEgav0KAwAhHCAPQQhq/QoDACIdIBv98gEgFCAI/QAEgAH98gH98AEgBP0UIhsgEP0KAwAiHiAV/fIBIBwgGf3yAf3wAf3yAf3wASEXIB0gFv3yASAUIAj9AASQAf3yAf3wASAbIB4gGP3yASAcIBr98gH98AH98gH98AEhFkEAIQgDQCAIQQJIIAREAAAAAAAA8D9jcQRAIBcgAiAIQQN0av0KAwAgFP3yASAERAAAAAAAAPC/oP0U/fIBIhsgDiAIQQV0av0ABAD98gH98AEhFyAWIBsgDiAIQQJ0QQJqQQN0av0ABAD98gH98AEhFiAIQQFqIQgMAQsLIAcoAjAiCCAKKAIAQQN0aiIQIBArAwAgF/0hAKA5AwAgCCAKKAIEQQN0aiIQIBArAwAgF/0hAaA5AwAgCCAKKAIIQQN0aiIIIAgrAwAgFv0hAKA5AwALIAlBAWohCSAKQQxqIQogAkEYaiECDAELCyALQQFqIQsMAQsLBSAAIQcgAigCACEMIAEoAgQiAARAIAxBIHEhAAsgAARAIAxBwABxIQALIAAEQEEEIAFBACACIAMgBCAFEAQLIAVBgAJqIQ0gBUGgAmohDiAFQYADaiEPRAAAAAAAAPA/IAEoAiQrA2CjISNBACELA0AgCyABKAIASARAIAEoAiQgC0HwAGxqIQYgAEUEQEEEIAEgCyACIAMgBCAFEAQLIAAEfCAGKwNgICOiBUQAAAAAAADwPwv9FCEUIAEoAhAgC0ECdGooAgAhCCAMQQFxBEAgFCAN/QAEEP3yASEVIAIoAiQiCSAHKAIIIAhBBHRqIgooAgBBA3RqIhAgECsDACAUIA39AAQA/fIBIhb9IQCgOQMAIAkgCigCBEEDdGoiECAQKwMAIBb9IQGgOQMAIAkgCigCCEEDdGoiECAQKwMAIBX9IQCgOQMAIAkgCigCDEEDdGoiCSAJKwMAIBX9IQGgOQMACyAUIAZBGGogBv0KAwD9VwMAAf3yASEXIBQgBkHIAGogBkEwav0KAwD9VwMAAf3yASEYIBQgBkEgaiAGQQhq/QoDAP1XAwAB/fIBIRkgFCAGQdAAaiAGQThq/QoDAP1XAwAB/fIBIRogFCAGQShqIAZBEGr9CgMA/VcDAAH98gEhGyAUIAZB2ABqIAZBQGv9CgMA/VcDAAH98gEhHCACKAIgIAhBBnRqIQpBACEJA0AgCUEESARAIAb9CgMAIhUgF/3yASAGQQhq/QoDACIWIBn98gH98AEgBkEQav0KAwAiHSAb/fIB/fABIR4gBSAJQQV0aiEIIAxBAXEEQCAUIAj9AAQQ/fIBIR8gAigCKCIQIAooAgBBA3RqIhEgESsDACAUIAj9AAQA/fIBIiD9IQCgOQMAIBAgCigCBEEDdGoiESARKwMAICD9IQGgOQMAIBAgCigCCEEDdGoiESARKwMAIB/9IQCgOQMAIBAgCigCDEEDdGoiECAQKwMAIB/9IQGgOQMACyAVIBj98gEgFiAa/fIB/fABIB0gHP3yAf3wASEWIAxBAnEEQCAP/QoDACIVIBb98gEhHSACKAIsIhAgCigCAEEDdGoiESARKwMAIBUgHv3yASIV/SEAoDkDACAQIAooAgRBA3RqIhEgESsDACAV/SEBoDkDACAQIAooAghBA3RqIhEgESsDACAd/SEAoDkDACAQIAooAgxBA3RqIhAgECsDACAd/SEBoDkDAAsgDEEEcQRAIA4gCUEDdGoiEEEgav0KAwAhHSAPQQhq/QoDACIfIB798gEgFCAI/QAEgAH98gH98AEgBP0UIh4gEP0KAwAiICAX/fIBIB0gGf3yAf3wASAQQUBr/QoDACIhIBv98gH98AH98gH98AEhFSAfIBb98gEgFCAI/QAEkAH98gH98AEgHiAgIBj98gEgHSAa/fIB/fABICEgHP3yAf3wAf3yAf3wASEWQQAhCANAIAhBA0ggBEQAAAAAAADwP2NxBEAgFSAGIAhBA3Rq/QoDACAU/fIBIAREAAAAAAAA8L+g/RT98gEiHSAOIAhBBXRq/QAEAP3yAf3wASEVIBYgHSAOIAhBAnRBAmpBA3Rq/QAEAP3yAf3wASEWIAhBAWohCAwBCwsgAigCMCIIIAooAgBBA3RqIhAgECsDACAV/SEAoDkDACAIIAooAgRBA3RqIhAgECsDACAV/SEBoDkDACAIIAooAghBA3RqIhAgECsDACAW/SEAoDkDACAIIAooAgxBA3RqIgggCCsDACAW/SEBoDkDAAsgCUEBaiEJIApBEGohCiAGQRhqIQYMAQsLIAtBAWohCwwBCwsLC7kDAgx/AXsgASgCACEJIAIoAgwiDyABKAIIbCEKIAIoAhQhCyAAKAIEIgUgAigCAEEDdGohECACKAIoIQwgASACIAMgBSAAKAIIIAQQECAAKAIUIAEgAiAMEAkDQCAHIApIBEBBACEDIAIoAgggB2ohCANAIAMgAigCBEgEQP0MAAAAAAAAAAAAAAAAAAAAACERQQAhBQNAIAUgCUhBACABKAIcGwRAQQAhBgNAIAYgCUgEQCARIAsgBUEDbEEDakEDdGoiDSsDACALIAZBA2xBA2pBA3RqIg4rAwCiIA0rAwggDisDCKKgIA0rAxAgDisDEKKg/RQgASgCGCAFIAlsIAZqIApsIAhqQQN0av0ABAD98gH98AEhESAGQQFqIQYMAQsLIAVBAWohBQwBCwsgDCADIAdqQQN0IgVqIgYgAigCJCAFav0ABAAgBP0UIAAoAgwgAigCACADakEDdGr9AAQA/fABIAEoAhAgCEEDdGr9AAQA/fIB/fABIAb9AAQAIBAgA0EDdGr9AAQAIBH98gH98AH98QH9CwQAIANBAmohAyAIQQJqIQgMAQsLIAcgD2ohBwwBCwsLvRECFn8BeyACKAIAIREgASgCDCELIAMoAgAhDSACKAIIIgkgCWxBAWpBfnEiDEEDdCIHIAYoAhgiEGoiEiAHaiIOIAdqIRQDQCAPIAEoAgBIBEAgBiABKAIUIA9BAnRqKAIANgIAIAYgASgCFCAPQQFqQQJ0aigCACAGKAIAazYCBCAGIAEoAgQEf0EABSAGKAIACzYCCCAGIAEoAgw2AgwgBiAAKAIIIAEoAhAgD0ECdGooAgAgACgCBGxBAnRqNgIQIAYgASgCJCAPQfAAbGo2AhQgBigCBCEXIAYoAhAhGCAGKAIUIRkgASgCHCAGKAIAQQN0aiEVIAMoAiAgCSABKAIQIA9BAnRqKAIAbCAJbEECdGohEyACKAIQIAYoAghBA3RqIRZBACEHA0AgByAMQQJ0SARAIBAgB0EDdGr9DAAAAAAAAAAAAAAAAAAAAAD9CwQAIAdBAmohBwwBCwsgASgCBARAIAIoAiAhCEEAIQcgGSsDYP0UIR0DQCAHIAxIBEAgECAHQQN0IgpqIhogGv0ABAAgHSAIIApq/QAEAP3yAf3wAf0LBAAgB0ECaiEHDAELC0EAIQcDQCAHIBFIBEBBACEIA0AgCCARSARAIAIoAiAgESAHQQFqbEEBaiAIaiAMbEEDdGohGkEAIQogGSsDYCAZIAdBA2xBA2pBA3RqIhsrAwAgGSAIQQNsQQNqQQN0aiIcKwMAoiAbKwMIIBwrAwiioCAbKwMQIBwrAxCioKL9FCEdA0AgCiAMSARAIBIgCkEDdCIbaiIcIBz9AAQAIB0gGiAbav0ABAD98gH98AH9CwQAIApBAmohCgwBCwsgCEEBaiEIDAELCyAHQQFqIQcMAQsLBSAQIAkgFyALIBUgFiAWEAAgEiACIAYgFRAOCyANQQFxBEAgAygCJCAYIAkgFyALIBUgFhACIAMoAighCEEAIQcgCSAJbCEKA0AgByAKSARAIAggEyAHQQJ0aigCAEEDdGoiGiAaKwMAIBAgB0EDdGorAwCgOQMAIAdBAWohBwwBCwsLIA1BAnEEQCADKAIsIQhBACEHIAkgCWwhCgNAIAcgCkgEQCAIIBMgB0ECdGooAgBBA3RqIhogGisDACASIAdBA3RqKwMAoDkDACAHQQFqIQcMAQsLCyANQQhxBEAgAyACIAYgFRBfCyANQQRxBEAgAygCNCAYIAkgFyALQQAhByAGKAIcIQggAygCECAGKAIAQQN0aiEKIAYoAgQhGgNAIAcgGkgEQCAIIAdBA3QiG2ogFSAbav0ABAAgCiAbav0ABAD98gH9DAAAAAAAAPA/AAAAAAAA8D/98gH9CwQAIAdBAmohBwwBCwsgCCAWEAIgDUEQcUEBIA1BwABxQQAgASgCBBsbBEAgAygCCCACIAYgBigCJBAJIA4gCSAXIAsgFSAWIAYoAiQQAAUgAygCCCEKQQAhBwNAIAcgEUgEQCAHQQNsIRogAigCICAHQQFqIgcgDGxBA3RqIRtBACEIIBkrA2AgCisDACAZIBpBA2pBA3RqKwMAoiAKIAtBA3RqKwMAIBkgGkEEakEDdGorAwCioCAKIAtBBHRqKwMAIBkgGkEFakEDdGorAwCioKL9FCEdA0AgCCAMSARAIA4gCEEDdCIaaiIcIBz9AAQAIB0gGiAbav0ABAD98gH98AH9CwQAIAhBAmohCAwBCwsMAQsLC0EAIQcgBP0UIR0DQCAHIAxIBEAgFCAHQQN0IghqIgogCv0ABAAgHSAIIBBq/QAEAP3yAf3wAf0LBAAgB0ECaiEHDAELC0EAIQcgBf0UIR0DQCAHIAxIBEAgFCAHQQN0IghqIgogCv0ABAAgHSAIIA5q/QAEAP3yAf3wAf0LBAAgB0ECaiEHDAELC0EAIQgDQCAIIAlIIAVEAAAAAAAA8D9jcQRAQQAhBwNAIAcgCUgEQCAUIAggCWwgB2pBA3RqIgogCisDAEQAAAAAAADwPyAFoSAOIAcgCWwgCGpBA3RqKwMAoqE5AwAgB0EBaiEHDAELCyAIQQFqIQgMAQsLIA1BgAFxBEBBACEHIAYoAhwhCCADKAIMIAYoAgBBA3RqIQogBigCBCEZA0AgByAZSARAIAggB0EDdCIaaiAVIBpq/QAEACAKIBpq/QAEAP3yASAF/RT98gH9CwQAIAdBAmohBwwBCwsgFCAJIBcgCyAIIBYgFhAACyANQSBxBEBBACEHIAMoAgQrAwD9FCEdA0AgByAMSARAIBQgB0EDdCIIaiIKIAr9AAQAIB0gCCASav0ABAD98gH98AH9CwQAIAdBAmohBwwBCwsFQQAhByAGKAIcIQggAygCBCAGKAIAQQN0aiEKIAYoAgQhGQNAIAcgGUgEQCAIIAdBA3QiGmogFSAaav0ABAAgCiAaav0ABAD98gH9DAAAAAAAAPA/AAAAAAAA8D/98gH9CwQAIAdBAmohBwwBCwsgFCACIAYgCBAOCyANQRBxBEAgAyACIAYgFSAEEF0gFCAJIBcgCyAGKAIcIAYoAiQgBigCKBAAIA5BACAMQQN0/AsAIA4gCSAXIAsgBigCHCAGKAIkIBYQACADKAI4IQhBACEHIAkgCWwhCgNAIAcgCkgEQCAIIBMgB0ECdGooAgBBA3RqIhUgFSsDACAOIAdBA3RqKwMAoDkDACAHQQFqIQcMAQsLIAMoAjQgGCAJIBcgCyAGKAIcIQhBACEHIAMoAhAgBigCAEEDdGohCiAGKAIEIRUDQCAHIBVIBEAgCCAHQQN0IhZqIAggFmr9AAQAIAogFmr9AAQA/fIB/QwAAAAAAADwPwAAAAAAAPA//fIB/QsEACAHQQJqIQcMAQsLIAggBigCJBACCyADKAIwIQhBACEHIAkgCWwhCgNAIAcgCkgEQCAIIBMgB0ECdGooAgBBA3RqIhUgFSsDACAUIAdBA3RqKwMAoDkDACAHQQFqIQcMAQsLCyAPQQFqIQ8MAQsLC40HAgx7D38gAigCBCEaIAIoAhAhGSACKAIUQRhqIRggASgCAEEDRiEUIAAoAjwhEyACKAIMIh4gASgCCCIXbCEWIAIoAghBA3QiESABKAIQaiEVIAEoAhQgEWohHQNAIBAgGkgEQP0MAAAAAAAAAAAAAAAAAAAAACEF/QwAAAAAAAAAAAAAAAAAAAAAIQz9DAAAAAAAAAAAAAAAAAAAAAAhC/0MAAAAAAAAAAAAAAAAAAAAACEEQQAhHCAQIREDQCAXIBxKBEAgBSATIBkgHEECdGooAgBBA3Rq/QoDACIGIBUgEUEDdCISav0ABAD98gH98AEhBSAMIAYgEiAdav0ABAD98gH98AEhDCALIAYgHSARIBZqQQN0av0ABAD98gH98AEhCyAUBEAgBCAGIB0gFkEBdCARakEDdGr9AAQA/fIB/fABIQQLIBxBAWohHCARIB5qIREMAQsLIBBBA3QiESACKAIcaiADIBFq/QAEACAFIAAoAhggAigCACAQakEDdGr9AAQA/fEBIgX98gH9CwQAIA4gESACKAIcav0ABAAgBf3yAf3wASEO/QwAAAAAAAAAAAAAAAAAAAAAIQr9DAAAAAAAAAAAAAAAAAAAAAAhCf0MAAAAAAAAAAAAAAAAAAAAACEIQQAhEQNAIBEgASgCAEgEQCANIAMgEEEDdGr9AAQAIAwgGCARQQN0av0KAwAiBv3yASALIBggEUEDakEDdGr9CgMAIgX98gH98AEgBCAYIBFBBmpBA3Rq/QoDACIP/fIB/fABIAAoAhwgAigCACARIB5saiAQakEDdGr9AAQA/fEBIg398gEiByAN/fIB/fABIQ0gCiAHIAb98gH98AEhCiAJIAcgBf3yAf3wASEJIAggByAP/fIB/fABIQggEUEBaiERDAELCyACKAIgIBBBA3RqIAr9CwQAIAIoAiAgECAeakEDdGogCf0LBAAgAigCICAeQQF0IBBqQQN0aiAI/QsEACAQQQJqIRAMAQsLIAAoAkAgGSAXIBogHiACKAIcIBUQAgNAIBsgASgCAEgEQCAAKAJEIBkgFyAaIB4gAigCICAbIB5sQQN0aiAdIBYgG2xBA3RqEAIgG0EBaiEbDAELCyAAKAJIIgAgAP0ABAAgDiAN/Q0AAQIDBAUGBxAREhMUFRYXIA4gDf0NCAkKCwwNDg8YGRobHB0eH/3wAf3wAf0LBAALZgEEfyAAKAIEIQcDQCABIAZKBEAgACgCCCACIAZBAnRqKAIAIAdsQQJ0aiEIQQAhBQNAIAUgB0gEQCAEIAggBUECdGooAgBBAnRqIAM2AgAgBUEBaiEFDAELCyAGQQFqIQYMAQsLCz0BAn8DQCAAIAVKBEAgBCAGQQJ0aiAFNgIAIAYgASAFQQJ0aigCACACcSADRmohBiAFQQFqIQUMAQsLIAYLDgAgASACIABBAnT8CwALhAQCEn8EeyAAKAIAIQMgACgCDCEGIAEoAgwhCSABKAIUIQogASgCBCENIAEoAgAhDgNAIAUgDkgEQCAKIAVBAWpBAnRqKAIAIAVBAnQiAiAKaigCACIIayELIAAoAgggASgCECACaigCACICIAAoAgRsQQJ0aiEHIAAgAiABKAIkIAVB8ABsaiICEA8gCUEDdCIEIAEoAhhBACAIIA0bQQN0aiIPaiEMIAQgDGoiECAEaiIRIARqIQQgASgCHCAIQQN0aiESIAJB4ABq/QoDACEUQQAhAgNAIAIgC0gEQCASIAJBA3QiE2ogBCATav0ABAAgFP3yAf0LBAAgAkECaiECDAELC0EAIQIDQCACIANIBEAgBiADIAcoAgBsIAJqQQN0av0KAwAhFiAGIAMgBygCBGwgAmpBA3Rq/QoDACEXIAYgAyAHKAIIbCACakEDdGr9CgMAIRQgBiADIAcgA0ECdGooAgBsIAJqQQN0av0KAwAhFSABKAIgIAIgCWwgCGpBA3RqIRJBACEEA0AgBCALSARAIBIgBEEDdCITaiAPIBNq/QAEACAW/fIBIAwgE2r9AAQAIBf98gH98AEgECATav0ABAAgFP3yAf3wASARIBNq/QAEACAV/fIB/fAB/QsEACAEQQJqIQQMAQsLIAJBAWohAgwBCwsgBUEBaiEFDAELCwvkBwMSfw18BHsgACgCACEKIAAoAhQhBCACKAIMIQsgACgCECIIQQN0IgMgACgCDCIOaiEMIAMgDGoiDyADaiIQIANqIREDQCAJIAIoAgBIBEAgASAJIApsQQN0aiESQQAhBUEAIQMDQCADIApIBEAgBUEDbCASIANBA3RqKwMAIhVEAAAAAAAAAABmaiAVRAAAAAAAAAAAZGohBSADQQFqIQMMAQsLIAAoAgQgBSAAKAIIbEECdGohDUEAIQYDQCAGIA0oAgBIBEAgDSAGQQN0QQFqQQJ0aiETQQAhA0EAIQUDQCAFQRBIBEAgBCAFQQN0av0MAAAAAAAAAAAAAAAAAAAAAP0LBAAgBUECaiEFDAELCwNAIANBBEgEQCAEIBMgA0EBdCIFQQJ0aigCACIUIANBAnRqQQN0aiATIAVBAWpBAnRqKAIAIgUgFEYEfEQAAAAAAADwPwUgEiAFQQN0aisDACIVIBUgEiAUQQN0aisDAKGjCzkDACAFIBRHBEAgBCADQQJ0IAVqQQN0aiASIBRBA3RqKwMAIhUgFSASIAVBA3RqKwMAoaM5AwALIANBAWohAwwBCwtBACEDA0AgA0EESARAIAQgA0EDdGr9CgMAISQgBCADQQRqQQN0av0KAwAhJSAEIANBCGpBA3Rq/QoDACEiIAQgA0EMakEDdGr9CgMAISMgAigCGCADIAtsIAdqQQN0aiETQQAhBQNAIAUgCEgEQCATIAVBA3QiFGogDiAUav0ABAAgJP3yASAMIBRq/QAEACAl/fIB/fABIA8gFGr9AAQAICL98gH98AEgECAUav0ABAAgI/3yAf3wAf0LBAAgBUECaiEFDAELCyADQQFqIQMMAQsLIAQrAwAiHSAEKwMoIh6iIAQrAwgiFSAEKwMgIh+ioSAEKwNQIhYgBCsDeCIcoiAEKwNYIiAgBCsDcCIXoqGiIB0gBCsDMCIYoiAEKwMQIhkgH6KhIAQrA0giGiAcoiAgIAQrA2giG6KhoqEgHSAEKwM4Ih2iIAQrAxgiISAfoqEgGiAXoiAWIBuioaKgIBUgGKIgGSAeoqEgBEFAaysDACIfIByiICAgBCsDYCIcoqGioCAVIB2iICEgHqKhIB8gF6IgFiAcoqGioSAZIB2iICEgGKKhIB8gG6IgGiAcoqGioJn9FCEiIAIoAhggC0ECdCAHakEDdGohBUEAIQMDQCADIAhIBEAgBSADQQN0IhNqICIgESATav0ABAD98gH9CwQAIANBAmohAwwBCwsgBkEBaiEGIAcgCGohBwwBCwsgAigCFCAJQQFqIglBAnRqIAc2AgAMAQsLCw==';
