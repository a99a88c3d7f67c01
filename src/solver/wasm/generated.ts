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
  offsets: Floats;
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

export interface RepeatingRows {
  matrix: Rows;
  rowStep: number;
  columnStep: number;
  repeats: Integers;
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
  countCellsAround(elements: Elements, count: number, cells: Integers, counts: Integers): void;
  putCopiedLast(elements: Elements, models: Integers, count: number, cells: Integers, room: Integers): number;
  copyModelRows(pattern: Pattern, models: Integers, matrix: Floats): void;
  copyModelEntries(size: number, models: Integers, vector: Floats): void;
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
  zeroGaps(size: number, values: Floats, locations: Integers, allowed: number): number;
  fillGaps(pattern: Pattern, values: Floats, open: Integers, means: Floats): void;
  zeroOutliers(size: number, values: Floats, locations: Integers, typical: number, factor: number): void;
  includeNodes(size: number, field: Floats, locations: Integers, wanted: number, bounds: Floats): void;
  includeSamples(
    elements: Elements,
    count: number,
    cells: Integers,
    field: Floats,
    points: number,
    basis: Floats,
    bounds: Floats,
  ): void;
  includeCutCorners(
    elements: Elements,
    count: number,
    cells: Integers,
    field: Floats,
    levelSet: Floats,
    bounds: Floats,
  ): void;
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
    down: RepeatingRows,
    matrix: Rows,
    up: RepeatingRows,
    product: Rows,
    capacity: number,
    repeats: Integers,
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
  multiplyRepeating(rows: RepeatingRows, x: Floats, product: Floats): void;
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
  transposeValues(matrix: Rows, mirrored: Floats, next: Integers): void;
  transpose(matrix: Rows, transposed: Rows): void;
  findDiagonal(matrix: Rows, diagonal: Integers): void;
  longestRow(matrix: Rows): number;
  extractPart(matrix: Rows, unknowns: Integers, rows: Rows, part: Rows, numbers: Integers): void;
  residualAt(unknowns: Integers, rows: Rows, load: Floats, x: Floats, residual: Floats): void;
  addAt(count: number, unknowns: Integers, change: Floats, x: Floats): void;
  listMarked(
    matrix: Rows,
    components: number,
    dimension: number,
    marks: Integers,
    points: Floats,
    unknowns: Integers,
    markedPoints: Floats,
  ): number;
  substitute(size: number, factors: Factors, vector: Floats, work: Floats, local: Floats): void;
  copyBytes(target: number, source: number, count: number): void;
  clear(size: number, target: Floats): void;
  addScaled(size: number, target: Floats, factor: number, source: Floats): void;
  scaleAndWeigh(size: number, vector: Floats, factor: number, weights: Floats, weighted: Floats): void;
  weighAndDot(size: number, target: Floats, weights: Floats, other: Floats): number;
  subtractAndDot(size: number, target: Floats, factor: number, source: Floats, other: Floats): number;
  dot(size: number, a: Floats, b: Floats): number;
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
    freeWord += 11;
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
    words[at + 10] = record.offsets.byteOffset;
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
  function placeRepeatingRows(record: RepeatingRows): number {
    const at = freeWord;
    freeWord += 4;
    words[at + 0] = placeRows(record.matrix);
    words[at + 1] = record.rowStep;
    words[at + 2] = record.columnStep;
    words[at + 3] = record.repeats.byteOffset;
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
    countCellsAround(elements, count, cells, counts) {
      freeWord = firstWord;
      return compiled.countCellsAround(placeElements(elements), count, cells.byteOffset, counts.byteOffset);
    },
    putCopiedLast(elements, models, count, cells, room) {
      freeWord = firstWord;
      return compiled.putCopiedLast(
        placeElements(elements),
        models.byteOffset,
        count,
        cells.byteOffset,
        room.byteOffset,
      );
    },
    copyModelRows(pattern, models, matrix) {
      freeWord = firstWord;
      return compiled.copyModelRows(placePattern(pattern), models.byteOffset, matrix.byteOffset);
    },
    copyModelEntries(size, models, vector) {
      freeWord = firstWord;
      return compiled.copyModelEntries(size, models.byteOffset, vector.byteOffset);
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
    zeroGaps(size, values, locations, allowed) {
      freeWord = firstWord;
      return compiled.zeroGaps(size, values.byteOffset, locations.byteOffset, allowed);
    },
    fillGaps(pattern, values, open, means) {
      freeWord = firstWord;
      return compiled.fillGaps(placePattern(pattern), values.byteOffset, open.byteOffset, means.byteOffset);
    },
    zeroOutliers(size, values, locations, typical, factor) {
      freeWord = firstWord;
      return compiled.zeroOutliers(size, values.byteOffset, locations.byteOffset, typical, factor);
    },
    includeNodes(size, field, locations, wanted, bounds) {
      freeWord = firstWord;
      return compiled.includeNodes(size, field.byteOffset, locations.byteOffset, wanted, bounds.byteOffset);
    },
    includeSamples(elements, count, cells, field, points, basis, bounds) {
      freeWord = firstWord;
      return compiled.includeSamples(
        placeElements(elements),
        count,
        cells.byteOffset,
        field.byteOffset,
        points,
        basis.byteOffset,
        bounds.byteOffset,
      );
    },
    includeCutCorners(elements, count, cells, field, levelSet, bounds) {
      freeWord = firstWord;
      return compiled.includeCutCorners(
        placeElements(elements),
        count,
        cells.byteOffset,
        field.byteOffset,
        levelSet.byteOffset,
        bounds.byteOffset,
      );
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
    formGalerkin(down, matrix, up, product, capacity, repeats, fine, coarse, listed) {
      freeWord = firstWord;
      return compiled.formGalerkin(
        placeRepeatingRows(down),
        placeRows(matrix),
        placeRepeatingRows(up),
        placeRows(product),
        capacity,
        repeats.byteOffset,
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
    multiplyRepeating(rows, x, product) {
      freeWord = firstWord;
      return compiled.multiplyRepeating(placeRepeatingRows(rows), x.byteOffset, product.byteOffset);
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
    extractPart(matrix, unknowns, rows, part, numbers) {
      freeWord = firstWord;
      return compiled.extractPart(
        placeRows(matrix),
        unknowns.byteOffset,
        placeRows(rows),
        placeRows(part),
        numbers.byteOffset,
      );
    },
    residualAt(unknowns, rows, load, x, residual) {
      freeWord = firstWord;
      return compiled.residualAt(
        unknowns.byteOffset,
        placeRows(rows),
        load.byteOffset,
        x.byteOffset,
        residual.byteOffset,
      );
    },
    addAt(count, unknowns, change, x) {
      freeWord = firstWord;
      return compiled.addAt(count, unknowns.byteOffset, change.byteOffset, x.byteOffset);
    },
    listMarked(matrix, components, dimension, marks, points, unknowns, markedPoints) {
      freeWord = firstWord;
      return compiled.listMarked(
        placeRows(matrix),
        components,
        dimension,
        marks.byteOffset,
        points.byteOffset,
        unknowns.byteOffset,
        markedPoints.byteOffset,
      );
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
    dot(size, a, b) {
      freeWord = firstWord;
      return compiled.dot(size, a.byteOffset, b.byteOffset);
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
  'AGFzbQEAAAABsQIjYAN/f38AYAR/f39/AGAFf39/f38AYAJ/fwBgBn9/f39/fwBgA39/fwF/YAd/f39/f39/AGAFf39/f38Bf2AEf39/fwF/YAZ/f39/f38Bf2AHf39/f3x8fwBgBH9/f38BfGAFf39/f3wAYAN/f38Be2AIf39/f39/f38AYAF8AXxgBn9/f39/fABgBX9/fH9/AXxgBX9/fH9/AGADf39/AXxgBH9/fH8AYAd/f39/f39/AX9gAX8Bf2AFf39/f38BfGAHf39/f3x/fwBgCn9/f39/f398f38AYAh/f398fHx8fwF/YAh/f39/fH9/fwBgCX9/f39/f39/fwF/YAZ/f39/f38BfGACf38Bf2AFf39/fH8AYAZ/f39/fH8AYAZ/f398fH8AYAd/f398fH9/AAISAQNlbnYGbWVtb3J5AgMBgIAEA3RzBg0GBAQKAgkOAQ8CCQgBABAACxESEwADFAIAAAIVAgEAAxYDFwECBRgZAAUBBQEAGgEFAAIABAEBGwADAxwHAAsACQgdBgIEDAgBAAEEAAcFHgQBHwcBAAAIBQcCAwIgBgABAwECBgIhDAoiAQIHAAMDAAfTClkLY3V0TGluZWFybHkAcgtwbGFjZVBvaW50cwBxEGludGVncmF0ZUdlbmVyYWwAag9pbnRlZ3JhdGVMaW5lYXIAaBVmaW5kTmVpZ2hib3VyVW5rbm93bnMAZAxpbnZlcnRHcm91cHMAYw1sb2NhdGVFbnRyaWVzAGILc29ydFBhdHRlcm4AYQlzdW1CbG9ja3MAYA9maW5kTGluZWFySnVtcHMAZwtsaXN0UGF0Y2hlcwBmEHN1bU91dGVyUHJvZHVjdHMAZRFpbnRlZ3JhdGVSZWFjdGlvbgBfC3NhbXBsZUZpZWxkAF4IdGFidWxhdGUAXQxmaWxsSW50ZWdlcnMAbwtsaXN0TG9jYXRlZABuDG1hcmtVbmtub3ducwBtEGZpbmRDZWxsVW5rbm93bnMAXAlmaW5kQ3ViZXMAWw5maW5kU3Vycm91bmRlZABaDHB1dElubmVyTGFzdABZEGNvcHlNb2RlbEVudHJpZXMAWA1jb3B5TW9kZWxSb3dzAFcQY291bnRDZWxsc0Fyb3VuZABWDXB1dENvcGllZExhc3QAVQthZGRJbXByaW50cwBUDmNvcHlGaXJzdEVudHJ5AFMMY29weUZpcnN0Um93AFILY291bnRNYXJrZWQAUQxpbXByaW50Q2VsbHMAUA5pbXByaW50UGF0Y2hlcwBPEmxpc3RTdGVuY2lsQ29sdW1ucwBOEGxvY2F0ZUluU3RlbmNpbHMATQxtYXJrSW1wcmludHMATAxudW1iZXJNYXJrZWQASwdkaXNzZWN0AEIMZmFjdG9yRnJvbnRzAEAMY291bnRFbnRyaWVzAD8LZmluZEJvcmRlcnMAPgxmb3JtR2FsZXJraW4APQ5leHBhbmRUcmFuc2ZlcgA1CmZpbmRCb3VuZHMANAtpbnRlcnBvbGF0ZQAzDm1hcmtVc2VkUG9pbnRzADIQbnVtYmVyVXNlZFBvaW50cwAxDnBsYWNlQWxvbmdBeGlzADAJZmlsbFBhaXJzAC8ObXVsdGlwbHlQYWlyZWQALgZwYWlyVXAALQxjb3VudFJlcGVhdHMALAhmaW5kUnVucwArEW11bHRpcGx5UmVwZWF0aW5nACoPbWVhc3VyZVJlc2lkdWFsACkOd2VpZ2hDb21wb25lbnQAKA9oYXNGbG9hdGluZ1BhcnQAJw9tZWFzdXJlQ291cGxpbmcAJgxzY2FsZUNvbHVtbnMAJQlzY2FsZVJvd3MAJBJmYWN0b3JJbmNvbXBsZXRlbHkAOQ1zd2VlcEJhY2t3YXJkADgMc3dlZXBGb3J3YXJkADcUc3dlZXBSZXNpZHVhbEZvcndhcmQANgpmaW5kUGl2b3RzADwNcmVsYXhCYWNrd2FyZAA7DHJlbGF4Rm9yd2FyZAA6DGZpbmREaWFnb25hbAAjCmxvbmdlc3RSb3cAIgl0cmFuc3Bvc2UAIQ90cmFuc3Bvc2VWYWx1ZXMAIAVhZGRBdAAfC2V4dHJhY3RQYXJ0AB4KbGlzdE1hcmtlZAAdCnJlc2lkdWFsQXQAHApzdWJzdGl0dXRlABkJYWRkU2NhbGVkABgFY2xlYXIAFwljb3B5Qnl0ZXMAFgNkb3QAFQ1zY2FsZUFuZFdlaWdoABQOc3VidHJhY3RBbmREb3QAEwt3ZWlnaEFuZERvdAASEm1pbmltdW1WZXJ0ZXhDb3ZlcgALCGZpbGxHYXBzAEoIemVyb0dhcHMASQx6ZXJvT3V0bGllcnMASBFpbmNsdWRlQ3V0Q29ybmVycwBHDGluY2x1ZGVOb2RlcwBGDmluY2x1ZGVTYW1wbGVzAEUK0PUCc4wEAgd7CH8DQCABIBJKBEAgBSADIBJsQQN0aiEQIAUgEkEBaiIOIAFBAWsiDyAOIA9IGyADbEEDdGohD0EAIRMDQCABIBNKBEAgBiADIBNsQQN0aiEOIAYgE0EBaiIRIAFBAWsiFCARIBRIGyADbEEDdGohFP0MAAAAAAAAAAAAAAAAAAAAACEN/QwAAAAAAAAAAAAAAAAAAAAAIQz9DAAAAAAAAAAAAAAAAAAAAAAhC/0MAAAAAAAAAAAAAAAAAAAAACEKQQAhEQNAIAIgEUoEQCANIAQgEUEDdCIVav0ABAAiCCAQIBVq/QAEAP3yASIHIA4gFWr9AAQAIgn98gH98AEhDSAMIAcgFCAVav0ABAAiB/3yAf3wASEMIAsgCCAPIBVq/QAEAP3yASIIIAn98gH98AEhCyAKIAggB/3yAf3wASEKIBFBAmohEQwBCwsgACABIBJsIBNqQQN0aiIOIA4rAwAgDf0hACAN/SEBoKA5AwAgE0EBaiABSARAIA5BCGogDisDCCAM/SEAIAz9IQGgoDkDAAsgEkEBaiABSARAIA4gAUEDdGoiESARKwMAIAv9IQAgC/0hAaCgOQMACyATQQFqIAFIIBJBAWogAUhxBEAgDiABQQFqQQN0aiIOIA4rAwAgCv0hACAK/SEBoKA5AwALIBNBAmohEwwBCwsgEkECaiESDAELCwuHAQAgACACQQNxQQN0IAEoAgBBAXRqQQN0av0ABAAgACACQQJ1QQNxQQN0QRhqIAEoAgRBAXRqQQN0av0ABAD98gEgACACQQR1QQNxQQN0QTBqIAEoAghBAXRqQQN0av0ABAAgACACQQZ1QQN0QcgAaiABKAIMQQF0akEDdGr9AAQA/fIB/fIBC5kCAgV/A3sDQCACIAhKBEAgBiAEIAhsQQN0aiEJIAYgCEEBaiIHIAJBAWsiCiAHIApIGyAEbEEDdGohC/0MAAAAAAAAAAAAAAAAAAAAACEM/QwAAAAAAAAAAAAAAAAAAAAAIQ1BACEHA0AgAyAHSgRAIAwgBSAHQQN0Igpq/QAEACIOIAkgCmr9AAQA/fIB/fABIQwgDSAOIAogC2r9AAQA/fIB/fABIQ0gB0ECaiEHDAELCyAAIAEgCEECdGooAgBBA3RqIgcgBysDACAM/SEAIAz9IQGgoDkDACAIQQFqIgcgAkgEQCAAIAEgB0ECdGooAgBBA3RqIgcgBysDACAN/SEAIA39IQGgoDkDAAsgCEECaiEIDAELCwu2AgIGfwV7IAAoAgghCCAAKAIMIQkDQCADIAZKBEAgBCAGIANBCGsiACAAIAZKGyIKQQN0aiEL/QwAAAAAAAAAAAAAAAAAAAAAIQz9DAAAAAAAAAAAAAAAAAAAAAAhDf0MAAAAAAAAAAAAAAAAAAAAACEO/QwAAAAAAAAAAAAAAAAAAAAAIQ8gASEAA0AgACACSARAIAwgCSAAQQN0av0KAwAiECALIAggAEECdGooAgBBA3RqIgf9AAQA/fIB/fABIQwgDSAQIAf9AAQQ/fIB/fABIQ0gDiAQIAf9AAQg/fIB/fABIQ4gDyAQIAf9AAQw/fIB/fABIQ8gAEEBaiEADAELCyAFIApBA3RqIgAgDP0LBAAgACAN/QsEECAAIA79CwQgIAAgD/0LBDAgBkEIaiEGDAELCwuKAgIFewR/IAMgBEEDdCIMaiENIAwgDWoiBCAMaiEOA0AgACALSgRAIAYgASALQQN0Igxq/QAEACACIAxq/QAEAP3yASIKIAMgDGr9AAQA/fIB/fABIQYgByAKIAwgDWr9AAQA/fIB/fABIQcgCCAKIAQgDGr9AAQA/fIB/fABIQggCSAKIAwgDmr9AAQA/fIB/fABIQkgC0ECaiELDAELCyAFIAYgB/0NAAECAwQFBgcQERITFBUWFyAGIAf9DQgJCgsMDQ4PGBkaGxwdHh/98AH9CwQAIAUgCCAJ/Q0AAQIDBAUGBxAREhMUFRYXIAggCf0NCAkKCwwNDg8YGRobHB0eH/3wAf0LBBALzwYDCH8CewF8IAEoAhQiByACQQJ0aigCACEIIAcgAkEBakECdGooAgAgCGshCyABKAIMIQcgAygCACEKIAEoAhhBACAIIAEoAgQiDRtBA3RqIQwgASgCHCAIQQN0aiEJIA0EQCABKAIkIAJBDmxBDGpBA3RqKwMAIAAgAEEBamy3oyERQQAhAQNAIAFBEEgEQCAGIAFBA3RqIBH9FP0LBAAgAUECaiEBDAELC0EAIQEDQCABQRBIBEAgBiABQQN0aiARIBGgOQMAIAFBBWohAQwBCwsFQQAhAQNAIAAgAUoEQCALIAkgDCABIAdsQQN0aiAMIAcgBiABQQV0ahAEIAFBAWohAQwBCwsLIAZBgAJqIQJBACEBA0AgASAAQQJ0SARAIA8gBiABQQN0av0ABAD98AEhDyAQIAYgAUECakEDdGr9AAQA/fABIRAgAUEEaiEBDAELCyACIA/9CwQAIAJBEGogECAQRAAAAAAAAAAA/SIBIABBBEYb/QsEACAGIAIrAwAgAisDCKAgAisDEKAgAisDGKA5A4ADIApBBHFFBEAPCyAGQYABaiEBIApBIHEEQCAGIAMoAgQrAwAgBisDgAOiOQOIAwUgCyAJIAMoAgQgCEEDdGogDCAHIAEQBCAGIAErAwAgASsDCKAgASsDEKAgASsDGKA5A4gDC0EAIQIDQCACIABBAWtIBEAgAygCCCACIAdsQQN0aiENIAYgAkECdEEkakEDdGohDiAKQcAAcQRAIA4gDf0KAwAgD/3yAf0LBAAgDiAN/QoDACAQ/fIB/QsEEAUgCyAJIA0gCEEDdGogDCAHIA4QBAsgAkEBaiECDAELCyAKQYABcQRAIAZBgARqIQYgAygCDCAIQQN0aiEDQQAhAgNAIAIgC0gEQCAGIAJBA3QiCGogCCAJav0ABAAgBP0UIAX9FCADIAhq/QAEAP3yAf3wAf3yAf0LBAAgAkECaiECDAELC0EAIQIDQCAAIAJKBEAgCyAGIAwgAiAHbEEDdGogDCAHIAEgAkEFdGoQBCACQQFqIQIMAQsLBUEAIQIDQCACIABBAnRIBEAgAkEDdCIDIAFqIAT9FCADIAZq/QAEAP3yAf0LBAAgAkECaiECDAELCwsLpgEBBXsgAiABQQF1IANsQQN0aiEBA0AgASACRwRAIAUgAP0ABAAgAv0KAwAiCf3yAf3wASEFIAYgAP0ABBAgCf3yAf3wASEGIAcgAP0ABCAgAkEIav0KAwAiCf3yAf3wASEHIAggAP0ABDAgCf3yAf3wASEIIAIgA0EDdGohAiAAIANBBXRqIQAMAQsLIAQgBSAH/fAB/QsEACAEIAYgCP3wAf0LBBALoAEBA38gASgCACADQQJ0aiEHIAQgA2siCEEQSiIGBEAgACACIAcgCBBDIQYLIAYEQCAAIAEgAiACIAcgBCADa0EAEA0gA2oiByACIAEoAgAgB0ECdGogBCAHa0EBEA0gB2ogACABIAIgAyAHIAUQBxAHIQULIAEoAgggBUECdGpBAkEAIAYbNgIAIAEoAgQgBUEBaiIAQQJ0aiAENgIAIAALjAQCDn8LeyAGIAdOBEAPCwNAIAQgBUgEQEGAASAFIARrIgggCEGAAUobIQ4gAiEIA0AgAyAISgRAIAAgASAIbEEDdGoiCSAEQQN0aiENIAAgASAGbCAEakEDdGohDEEAIRIgCSAGQQN0aiIKIAcgBmtBA3RqIQsDQCAOIBJKBEAgAUEDdCIJIBJBA3QiFCANaiIRaiETIAkgE2oiECAJaiEPIBH9AAQAIR8gEf0ABBAhHiAT/QAEACEdIBP9AAQQIRwgEP0ABAAhGyAQ/QAEECEaIA/9AAQAIRkgD/0ABBAhGCAKIQkgDCAUaiEUA0AgHyAJ/QoDACIWIBT9AAQAIhf98gH98QEhHyAeIBYgFP0ABBAiFv3yAf3xASEeIB0gAUEDdCIVIAlq/QoDACIgIBf98gH98QEhHSAcICAgFv3yAf3xASEcIBsgCSABQQR0av0KAwAiICAX/fIB/fEBIRsgGiAgIBb98gH98QEhGiAZIAkgAUEYbGr9CgMAIiAgF/3yAf3xASEZIBggICAW/fIB/fEBIRggFCAVaiEUIAsgCUEIaiIJRw0ACyARIB/9CwQAIBEgHv0LBBAgEyAd/QsEACATIBz9CwQQIBAgG/0LBAAgECAa/QsEECAPIBn9CwQAIA8gGP0LBBAgEkEEaiESDAELCyAIQQRqIQgMAQsLIARBgAFqIQQMAQsLC9cBAQh/IAAgAigCAEEDdGoiByACKAIMQQN0IgBqIgggAGohCQNAIAQgASgCAEgEQCACKAIUIARBA2xBA2pBA3RqIQUgAigCICAEIAIoAgxsQQN0aiEKQQAhACACKAIEIQsDQCAAIAtIBEAgCiAAQQN0IgZqIAYgB2r9AAQAIAX9CgMA/fIBIAYgCGr9AAQAIAVBCGr9CgMA/fIB/fABIAYgCWr9AAQAIAVBEGr9CgMA/fIB/fAB/QsEACAAQQJqIQAMAQsLIARBAWohBAwBCwsgASACIAMQEQuKAgMBfwF+AnwgAL0iAkIgiKdB/////wdxIgFBgIDA/wdPBEAgACAAoA8LIAFBgIDAAEkEfyAARAAAAAAAAFBDor0iAkIgiKdB/////wdxIgFFBEAgAA8LIAFBA25Bk/H9ywJqBSABQQNuQZPx/dQCagshASACQoCAgICAgICAgH+DIAGtQiCGhL8iBCAEoiAEIACjoiEDIAAgBCADIANEwtZJSmDx+T+iRCAk8JLgKP6/oKJEkuZhD+YD/j+gIAMgA6IgA6IgA0TX7eTUALDCP6JE2VHnvstE6L+goqCivUKAgICACHxCgICAgHyDvyIAIACioyEDIAAgACADIAChIAAgAKAgA6CjoqALhwQBEH8gAUECdCIFIAQgACABakECdGoiDCAAQQJ0aiIPaiILIAVqIQ0gDEH/ASAAIAFBAXRqQQJ0/AsAA0AgACAQSgRAQX8hBUEBIQcgDSAQNgIAQQAhCQNAIAVBAEggByAJSnEEQCACIA0gCUECdGooAgAiEkECdGooAgAhCiACIBJBAWpBAnRqKAIAIRMDQCAFQQBIIAogE0hxBEAgCyADIApBAnRqKAIAIgZBAnQiCGoiFCgCAEEASARAIBQgEjYCACAIIA9qKAIAQQBIBEAgBiEFBSAHIghBAWohByANIAhBAnRqIA8gBkECdGooAgA2AgALCyAKQQFqIQoMAQsLIAlBAWohCQwBCwsgBUEATgRAA0AgBUEATgRAIAwgCyAFQQJ0IghqKAIAIglBAnRqIgooAgAgCiAFNgIAIAggD2ogCTYCACEFDAELC0EAIQUDQCAFIAdIBEAgCyAMIA0gBUECdGooAgBBAnRqKAIAQQJ0akF/NgIAIAVBAWohBQwBCwsLIBBBAWohEAwBCwsDQCAAIBFKBEAgBCARQQJ0IgJqIAIgDGooAgAiAkEATiIDBH8gCyACQQJ0aigCAEEASAUgAwtBAEc2AgAgEUEBaiERDAELCwNAIAEgDkoEQCAEIAAgDmpBAnRqIAsgDkECdGooAgBBAE42AgAgDkEBaiEODAELCwvcAQIKfwF8IAAoAgQhCCAAKAIIIQkgACgCDCEKIAUoAgAhCyAFKAIEIQwgBSgCCCEGA0AgAyAHSgRAIAIgB0EDdGorAwAhECAIIAEgB0ECdGooAgBBAnRqIgAoAgQhDSAAKAIAIQADQCALIAkgAEECdGooAgAiDkEDdGoiDyAPKwMAIBAgCiAAQQN0aisDAKKgOQMAIAYgDjYCACAGIAwgDkECdGoiDigCACAER0ECdGohBiAOIAQ2AgAgDSAAQQFqIgBKDQALIAdBAWohBwwBCwsgBiAFKAIIa0ECdguUAQEEfyAAKAIMIQcgACgCJCEGA0AgAiAFSgRAIAEgBEECdGogASAFQQJ0aigCACIANgIAIAYgBSAEa0ECdGogADYCACAEIAcgAEECdGooAgAgA0ZqIQQgBUEBaiEFDAELCyAEIQADQCAAIAJIBEAgASAAQQJ0aiAGIAAgBGtBAnRqKAIANgIAIABBAWohAAwBCwsgBAu8AQIFfwF7A0AgBiABKAIASARAQQAhBANAIAQgASgCAEgEQCACKAIUIARBA2xBA2ogBmpBA3Rq/QoDACEJIAIoAiAgBCACKAIMbEEDdGohB0EAIQUgAigCBCEIA0AgBSAISARAIAcgBUEDdGogCf0LBAAgBUECaiEFDAELCyAEQQFqIQQMAQsLIAEgAiACKAIoEBEgACABKAIIIAIoAgQgAigCDCADIAIoAiggAigCKBAAIAZBAWohBgwBCwsL0gYDDXwCewN/IAAoAhAEQCACIAAoAhggACgCFCABQQJ0aigCAEHwAGxqIgD9AAQA/QsEACACIAD9AAQQ/QsEECACIAD9AAQg/QsEICACIAD9AAQw/QsEMCACQUBrIABBQGv9AAQA/QsEACACIAD9AARQ/QsEUCACIAD9AARg/QsEYA8LIAAoAgggASAAKAIEbEECdGohASAAKAIMIRMgACgCAEECRgRAIBMgASgCBEEEdGr9AAQAIBMgASgCAEEEdGr9AAQAIhH98QEhECATIAEoAghBBHRq/QAEACAR/fEBIhH9IQAhA0QAAAAAAADwPyAQ/SEAIgQgEf0hASIFoiAQ/SEBIgYgA6KhIgejIQggAiAFIAiiOQMYIAIgA5ogCKI5AyAgAkQAAAAAAAAAADkDKCACIAaaIAiiOQMwIAIgBCAIojkDOCACQUBrRAAAAAAAAAAAOQMAIAJEAAAAAAAAAAA5A0ggAkQAAAAAAAAAADkDUCACRAAAAAAAAAAAOQNYIAIgB5lEAAAAAAAA4D+iOQNgBSATIAEoAgRBGGxqIhIrAwAgEyABKAIAQRhsaiIUKwMAIgWhIQMgEyABKAIIQRhsaiIAKwMAIAWhIQQgEyABKAIMQRhsaiIBKwMAIAWhIQUgAiAAKwMIIBQrAwgiBqEiCSABKwMQIBQrAxAiB6EiCqIgACsDECAHoSILIAErAwggBqEiDKKhIghEAAAAAAAA8D8gAyAIoiASKwMIIAahIgYgCyAFoiAEIAqioSINoqAgEisDECAHoSIHIAQgDKIgCSAFoqEiDqKgIg+jIgiiOQMYIAIgDSAIojkDICACIA4gCKI5AyggAiAMIAeiIAogBqKhIAiiOQMwIAIgCiADoiAFIAeioSAIojkDOCACQUBrIAUgBqIgDCADoqEgCKI5AwAgAiAGIAuiIAcgCaKhIAiiOQNIIAIgByAEoiADIAuioSAIojkDUCACIAMgCaIgBiAEoqEgCKI5A1ggAiAPmUQAAAAAAAAYQKM5A2ALIAIrAyCaIAIrAzihIAIrA1ChIQMgAisDKJogAkFAaysDAKEgAisDWKEhBCACIAIrAxiaIAIrAzChIAIrA0ihOQMAIAIgAzkDCCACIAQ5AxAL+gECAn8EfCABKAIMIQYgASgCFCsDYCEIIAQgASgCAEEDdGohBCAAKAIAQQJGBHwgCCAIoJ8FIAhEAAAAAAAAGECiEAoLIAAoAgS3oyEJQQAhAANAIAAgASgCBEgEQCAAQQN0IgcgBGorAwAhCiADIAAgASgCAGpBA3RqKwMARAAAAAAAAChAoiAJIAmiIgijIQsgASgCHCAHaiACIAdqKwMAIAUgBaIgCiAKoiAEIAAgBmpBA3RqKwMAIgogCqKgIAQgBkEBdCAAakEDdGorAwAiCiAKoqBEAAAAAAAAEECiIAijoCALIAuioJ+jOQMAIABBAWohAAwBCwsL7wECDX8BeyABKAIEIQggASgCDCIGIAAoAghsIQcgBkEDdCIDIAEoAiAiCWoiCiADaiELA0AgBSAHSARAIAdBA3QiAyAAKAIUIAEoAgggBWpBA3RqIgxqIg0gA2ohDkEAIQMgACgCAEEDRiEPA0AgAyAISARAIAkgA0EDdCIEav0ABAAgBCAMav0ABAD98gEgBCAKav0ABAAgBCANav0ABAD98gH98AEhECACIAMgBWpBA3RqIA8EeyAQIAQgC2r9AAQAIAQgDmr9AAQA/fIB/fABBSAQC/0LBAAgA0ECaiEDDAELCyAFIAZqIQUMAQsLC2ACAnsDfwNAIAAgBkoEQCABIAZBA3QiB2oiCP0ABAAgAiAHav0ABAD98gEhBSAIIAX9CwQAIAQgBSADIAdq/QAEAP3yAf3wASEEIAZBAmohBgwBCwsgBP0hACAE/SEBoAtrAgN7A38gAv0UIQcDQCAAIAhKBEAgASAIQQN0IglqIgr9AAQAIAcgAyAJav0ABAD98gH98QEhBiAKIAb9CwQAIAUgBiAEIAlq/QAEAP3yAf3wASEFIAhBAmohCAwBCwsgBf0hACAF/SEBoAtWAgN/AnsgAv0UIQkDQCAAIAVKBEAgASAFQQN0IgZqIgf9AAQAIAn98gEhCCAHIAj9CwQAIAQgBmogCCADIAZq/QAEAP3yAf0LBAAgBUECaiEFDAELCwtGAgF7An8DQCAAIARKBEAgAyABIARBA3QiBWr9AAQAIAIgBWr9AAQA/fIB/fABIQMgBEECaiEEDAELCyAD/SEAIAP9IQGgC1ABAn8DQCADQRBqIgQgAk0EQCAAIANqIAEgA2r9AAQA/QsEACAEIQMMAQsLA0AgAiADSwRAIAAgA2ogASADaigCADYCACADQQRqIQMMAQsLCw4AIAFBACAAQQN0/AsAC0cCA38BeyAC/RQhBwNAIAAgBEoEQCABIARBA3QiBWoiBiAG/QAEACAHIAMgBWr9AAQA/fIB/fAB/QsEACAEQQJqIQQMAQsLC6MBAQR/IAEoAgAoAgQoAgAhBwNAIAAgBUoEQCADIAVBA3RqIAIgByAFQQJ0aigCAEEDdCIIaisDACABKAIEIAhqKwMAojkDACAFQQFqIQUMAQsLIAEgAyAEEBogASADIAQQGwNAIAAgBkoEQCACIAcgBkECdGooAgBBA3QiBGogAyAGQQN0aisDACABKAIIIARqKwMAojkDACAGQQFqIQYMAQsLC/8EAQp/IAAoAgAhCiAAKAIMIQwDQCALIAooAgBIBEAgCigCBCgCBCIEIAtBAnRqKAIAIgMhByAEIAtBAWpBAnRqKAIAIANrIgNBA2pBfHEhCUEAIQQDQCADIARKBEAgAiAEQQN0aiABIAAoAhggBCAHakECdGooAgBBA3RqKwMAOQMAIARBAWohBAwBCwsgAyEEA0AgBCAJSARAIAIgBEEDdGpEAAAAAAAAAAA5AwAgBEEBaiEEDAELC0EAIQgDQCAIIAlIBEAgDCAIIAJBAiACIAlBA3RqIgYQBiACIAhBA3RqIgUgBSsDACAGKwMAoTkDACAFQQhqIAUrAwggBisDCCAMIAhBBXRqIgQrAwggBSsDAKKgoTkDACAFQRBqIAUrAxAgBisDECAEKwMQIAUrAwCioCAEKwMwIAUrAwiioKE5AwAgBUEYaiAFKwMYIAYrAxggBCsDGCAFKwMAoqAgBCsDOCAFKwMIoqAgBCsDWCAFKwMQoqChOQMAIARBgAFqIQwgCEEEaiEIDAELC0EAIQQDQCADIARKBEAgASAEIAdqQQN0aiACIARBA3RqKwMAOQMAIARBAWohBAwBCwsgCigCDCIEIAtBAWpBAnRqKAIAIAQgC0ECdGooAgAiBGshCCAKKAIQIARBAnRqIQcgAiAJQQN0aiEGQQAhBANAIAQgCEgEQCAMIANBAWpBfnEiBSACQQIgBiAEQQN0ahAGIARBBGohBCAMIAVBBXRqIQwMAQsLQQAhBANAIAQgCEgEQCABIAcgBEECdGooAgBBA3RqIgMgAysDACAGIARBA3RqKwMAoTkDACAEQQFqIQQMAQsLIAtBAWohCwwBCwsL+gQBCn8gACgCECAAKAIUQQN0aiEEIAAoAgAiBigCAEEBayEFA0AgBUEATgRAIAYoAgQoAgQiACAFQQJ0IgNqKAIAIQcgBigCECADIAYoAgwiCWooAgAiCkECdGohCCACIAAgBUEBakECdCIAaigCACAHayIDQQNqQXxxIgsgACAJaigCACAKayIKQQFqQX5xaiIMQQN0aiEJQQAhAANAIAAgA0gEQCACIABBA3RqIAEgACAHakEDdGorAwA5AwAgAEEBaiEADAELCyADIQADQCAAIAtIBEAgAiAAQQN0akQAAAAAAAAAADkDACAAQQFqIQAMAQsLQQAhAANAIAAgCkgEQCACIAAgC2pBA3RqIAEgCCAAQQJ0aigCAEEDdGorAwA5AwAgAEEBaiEADAELCyACIAogC2pBA3RqRAAAAAAAAAAAOQMAIAtBBGshAANAIABBAE4EQCAEQUBqIAwgAGtBBGsgAiAMQQJrQQN0akF+IAkQBiACIABBA3RqIghBGGogCCsDGCAJKwMYoSAEIAAgDGtBBXRqIgQrA3iiOQMAIAhBEGogCCsDECAJKwMQoSAEKwNwIAgrAxiioSAEKwNQojkDACAIQQhqIAgrAwggCSsDCKEgBCsDaCAIKwMYoqEgBCsDSCAIKwMQoqEgBCsDKKI5AwAgCCAIKwMAIAkrAwChIAQrA2AgCCsDGKKhIARBQGsrAwAgCCsDEKKhIAQrAyAgCCsDCKKhIAQrAwCiOQMAIABBBGshAAwBCwtBACEAA0AgACADSARAIAEgACAHakEDdGogAiAAQQN0aisDADkDACAAQQFqIQAMAQsLIAVBAWshBQwBCwsLkwICBn8BeyABKAIIIQcgASgCDCEIA0AgBiABKAIASARAIAEoAgQiBSAGQQFqQQJ0aigCACEJIAUgBkECdGooAgAhBf0MAAAAAAAAAAAAAAAAAAAAACELA0AgBUEBaiAJSARAIAsgCCAFQQN0av0ABAAgAyAHIAVBAnRqIgooAgRBA3RqIAMgCigCAEEDdGr9XQMA/VcDAAH98gH98AEhCyAFQQJqIQUMAQsLIAQgBkEDdGogAiAAIAZBAnRqKAIAQQN0aisDACAL/SEAIAv9IQGgoSAFIAlIBHwgCCAFQQN0aisDACADIAcgBUECdGooAgBBA3RqKwMAogVEAAAAAAAAAAALoTkDACAGQQFqIQYMAQsLC8UBAQV/A0AgCSAAKAIASARAIAMgCkECdGooAgAEQEEAIQgDQCABIAhKBEAgBSABIAdsIAhqQQJ0aiAIIAlqNgIAIAhBAWohCAwBCwtBACEIA0AgAiAISgRAIAYgAiAHbCAIakEDdGogBCACIApsIAhqQQN0aisDADkDACAIQQFqIQgMAQsLIAsgACgCBCIIIAEgCWpBAnRqKAIAIAggCUECdGooAgBraiELIAdBAWohBwsgCkEBaiEKIAEgCWohCQwBCwsgCwvSAgIGfwF8IARB/wEgACgCAEECdPwLAANAIAUgAygCAEgEQCAEIAEgBUECdGooAgBBAnRqIAU2AgAgBUEBaiEFDAELCyADKAIEIAIoAgQiCUEANgIAIAkoAgA2AgADQCAIIAMoAgBIBEAgACgCBCIJIAEgCEECdGooAgAiCkECdGooAgAhBSAJIApBAWpBAnRqKAIAIQkDQCAFIAlIBEAgACgCDCAFQQN0aisDACELIAIoAgggBkECdGogACgCCCAFQQJ0aigCACIKNgIAIAIoAgwgBkEDdGogCzkDACADKAIIIAdBAnRqIAQgCkECdGooAgA2AgAgAygCDCAHQQN0aiALOQMAIAcgBCAKQQJ0aigCAEEATmohByAFQQFqIQUgBkEBaiEGDAELCyAIQQFqIghBAnQiBSADKAIEaiAHNgIAIAIoAgQgBWogBjYCAAwBCwsLPwECfwNAIAAgBEoEQCADIAEgBEECdGooAgBBA3RqIgUgBSsDACACIARBA3RqKwMAoDkDACAEQQFqIQQMAQsLC4QBAQV/IAAoAgghBCAAKAIMIQUgAiAAKAIEIAAoAgBBAnT8CgAAIAAoAgQgACgCAEECdGooAgAhBwNAIAMgB0gEQCACIAQgA0ECdGooAgBBAnRqIgAoAgAhBiAAIAZBAWo2AgAgASAGQQN0aiAFIANBA3RqKwMAOQMAIANBAWohAwwBCwsLvwIBCH8gACgCBCEHIAAoAgghBiABKAIEIghBACABKAIAQQFqQQJ0/AsAIAcgACgCAEECdGooAgAhBANAIAQgCUoEQCAIIAYgCUECdGooAgBBAnRqIgIgAigCAEEBajYCACAJQQFqIQkMAQsLA0AgAyABKAIASARAIAggA0EBaiICQQJ0aiIEIAQoAgAgCCADQQJ0aigCAGo2AgAgAiEDDAELCyAAKAIAQQFrIQMDQCADQQBOBEAgByADQQJ0aigCACEJIAcgA0EBakECdGooAgAhBANAIAQgCUoEQCAIIAYgCUECdGooAgBBAnRqIgIoAgBBAWshBSACIAU2AgAgASgCCCAFQQJ0aiADNgIAIAEoAgwgBUEDdGogACgCDCAJQQN0aisDADkDACAJQQFqIQkMAQsLIANBAWshAwwBCwsLYwEEfyAAKAIEIQNBASEBA0AgASAAKAIASARAIAEgBCADIAFBAWoiAkECdGooAgAgAyABQQJ0aigCAGsgAyAEQQFqQQJ0aigCACADIARBAnRqKAIAa0obIQQgAiEBDAELCyAEC1wBA38gACgCCCEEA0AgAiAAKAIASARAIAAoAgQgAkECdGooAgAhAwNAIAQgA0ECdGooAgAgAkgEQCADQQFqIQMMAQsLIAEgAkECdGogAzYCACACQQFqIQIMAQsLC5QDAgV8BX8gACgCCCENIAAoAgwhDkQAAAAAAADwfyEHA0AgCyAAKAIASARARAAAAAAAAAAAIQVEAAAAAAAAAAAhBkQAAAAAAAAAACEIIAAoAgQiCiALQQJ0aigCACEMIAogC0EBakECdGooAgAhCgNAIAogDEoEQCAIIA4gDEEDdGorAwAiCaAhCCAGIAmZoCEGIAFBAUYEf0EABSANIAxBAnRqKAIAIAtrIAFvC0UEQCAF/RQgCZn9FP33Af0hACEFCyAMQQFqIQwMAQsLIAYgBqFEAAAAAAAAAABiBEBEAAAAAAAA+H8PCyAGIAcgBiAHYxshByADIAtBA3RqRAAAAAAAAPA/IAUgBiAFRAAAAAAAAAAAZBujOQMAIAtBAnQiCiAEaiAImSAGRBZW556vA9I8omU2AgAgCyACIApqKAIAaiEMA0AgCyAMSARAIAMgC0EBaiIKQQN0aiADIAtBA3RqKwMAOQMAIAQgCkECdGogBCALQQJ0aigCADYCACAKIQsMAQsLIAtBAWohCwwBCwsgBwudAgIHfwF8IAAoAgghByAAKAIMIQggA0EAIAAoAgBBA3T8CwADQCAEIAAoAgBIBEAgAiAEQQN0aisDACELIAAoAgQiCSAEQQJ0aigCACEFIAkgBEEBakECdGooAgAhCQNAIAUgCUgEQCAHIAVBAnRqKAIAIQogAUEBSgR/IAogBGsgAW9BAEcFQQALRQRAIAMgCkEDdGoiCiAKKwMA/RQgCCAFQQN0aisDAJkgC6L9FP33Af0hADkDAAsgBUEBaiEFDAELCyAEQQFqIQQMAQsLA0AgBiAAKAIASARAIAMgBkEDdGoiASABKwMAIgtEAAAAAAAAAABkBHxEAAAAAAAA8D8gC6MFRAAAAAAAAPA/CzkDACAGQQFqIQYMAQsLC8QBAgV/AXwgBEEAIAEgAWxBA3T8CwADQCAFIAAoAgBIBEAgBCAFIAFvIAFsQQN0aiEHIAAoAgQiCCAFQQJ0aigCACEGIAggBUEBakECdGooAgAhCANAIAYgCEgEQCAAKAIMIAZBA3RqKwMAmSACIAVBA3RqKwMAoiADIAAoAgggBkECdGooAgAiCUEDdGorAwCiIgogByAJIAFvQQN0aiIJKwMAZARAIAkgCjkDAAsgBkEBaiEGDAELCyAFQQFqIQUMAQsLC78CAQh/IAAoAgghBwNAIAUgACgCAEgEQCABIAVBAnRqIgQoAgBBAUYEQEEAIQhBASEDIAIgBTYCACAEQQI2AgBBACEGA0AgCEUgAyAGSnEEQCAAKAIEIgkgAiAGQQJ0aigCACIKQQJ0aigCACEEIAkgCkEBakECdGooAgAhCQNAIAQgCUgEQAJAIAEgByAEQQJ0aigCAEECdGooAgAiCkUEQEEBIQgMAQsgCkECRwRAIAEgByAEQQJ0aigCAEECdGpBAjYCACACIANBAnRqIAcgBEECdGooAgA2AgAgA0EBaiEDCyAEQQFqIQQMAgsLCyAGQQFqIQYMAQsLIAhFBEBBAQ8LQQAhBANAIAMgBEoEQCABIAIgBEECdGooAgBBAnRqQQA2AgAgBEEBaiEEDAELCwsgBUEBaiEFDAELC0EAC0kBAn8DQCAAIAFKBEAgBSABQQN0IgdqIgggAyAHaisDACAEojkDACAGIAdqRAAAAAAAAPA/IAgrAwCjOQMAIAEgAmohAQwBCwsLjAgDBHwHfwd7IAAoAgghECAAKAIMIREgASEOA0AgDiAAKAIASARAIAYgDkEDdCIPaisDAJkgBSAPaisDAJkgBCAPaisDAKKgIgogB2QEQCAKIQcLIAIgDmohDgwBCwtEAAAAAAAA8D8gB6MhCwNAIAEgACgCAEgEQCAAKAIEIg4gAUEBakECdGooAgAhEiAOIAFBAnQiD2ooAgAhDgJ7IAJBAUYEfyADIA9qKAIAQQBKBUEACwRAIAQgAUEDdCIPav0ABAAhGiAFIA9q/QAEACIZIhX97AEhFgNAIA4gEkgEQCAVIBEgDkEDdGr9CgMAIAYgECAOQQJ0aigCAEEDdGr9AAQA/fIBIhv98QEhFSAWIBv97AH98AEhFiAOQQFqIQ4MAQsLIAEiDkEBaiEBIAggDkEDdGogFf0LBAAgFyAVIBr98gEgC/0UIhX98gEiFyAX/fIBIhcgGSAa/fIBIBX98gEiGSAZ/fIBIhn9DQABAgMEBQYHEBESExQVFhcgFyAZ/Q0ICQoLDA0ODxgZGhscHR4f/fAB/fABIRcgGCAZIBYgGv3yASAV/fIBIhUgFf3yASIV/Q0AAQIDBAUGBxAREhMUFRYXIBkgFf0NCAkKCwwNDg8YGRobHB0eH/3wAf3wAQwBCyAFIAFBA3RqKwMAmSACQQFKBEBEAAAAAAAAAAAhCiAAKAIEIhMgAUECdGooAgAhDyATIAFBAWpBAnRqKAIAIRQDQCAPIBRIBEAgACgCCCAPQQJ0aigCACITIAFrIAJvBEAgCiAAKAIMIA9BA3RqKwMAIAYgE0EDdGorAwCimaAhCgsgD0EBaiEPDAELCwVEAAAAAAAAAAAhCgsgCqAhCv0MAAAAAAAAAAAAAAAAAAAAACEW/QwAAAAAAAAAAAAAAAAAAAAAIRUDQCAOQQFqIBJIBEAgFiARIA5BA3Rq/QAEACAGIBAgDkECdGoiDygCBEEDdGogBiAPKAIAQQN0av1dAwD9VwMAAf3yASIZ/fABIRYgFSAZ/ewB/fABIRUgDkECaiEODAELCyAFIAFBA3RqKwMAIBb9IQAgFv0hAaChIA4gEkgEfCARIA5BA3RqKwMAIAYgECAOQQJ0aigCAEEDdGorAwCiBUQAAAAAAAAAAAsiDKEhDSAFIAFBA3QiDmorAwCZIBX9IQAgFf0hAaCgIAyZoCEMIAggDmogDTkDACAXIA39FCAFIA5qKwMA/SIBIAQgDmr9CgMAIhX98gEgC/0UIhb98gEiFyAX/fIB/fABIRcgGCAK/RQgDP0iASAV/fIBIBb98gEiFSAV/fIB/fABCyEYIAEgAmohAQwBCwsgCSAH/RQiFSAX/e8B/fIB/QsEACAJIBUgGP3vAf3yAf0LBBALhgYDEn8EewF8IAAoAgQhByAAKAIMIQggACgCACILKAIIIQwgCygCDCENIAsoAgQhCSAAKAIIIQ5BACEAIAsoAgAhEgNAIAAgEkgEQCAOQQFGIAdBAUZxBH8gCCAAQQJ0aigCAEEHTgVBAAsEQCALIABBAnQiAyAJaigCACAJIABBAWpBAnRqKAIAIAMgCGooAgBBAWogASACIABBA3RqEAMgACADIAhqKAIAQQFqaiEADAILIAggAEECdGooAgBBA0gEf0EABSAIIABBAnRqKAIAIgMgCCAAIAdqQQFrQQJ0aigCACIEIAMgBEgbQQFqQXxxCyIRRQRAIA0gCSAAQQJ0aigCACIDQQN0aisDACABIAwgA0ECdGooAgBBA3RqKwMAoiEZIAkgAEEBakECdGooAgAhBANAIAQgA0EBaiIDSgRAIBkgDSADQQN0aisDACABIAwgA0ECdGooAgBBA3RqKwMAoqAhGQwBCwsgACIDQQFqIQAgAiADQQN0aiAZOQMADAILIAAhAwNAIAMgACAHakgEQCAJIANBAnRqKAIAIQYgCSADQQFqQQJ0aigCACETIAEhBSACIANBA3RqIQpBACEPA0AgDyARSARA/QwAAAAAAAAAAAAAAAAAAAAAIRX9DAAAAAAAAAAAAAAAAAAAAAAhFiAGIQQDQCAEIBNIBEAgFSANIARBA3Rq/QoDACIXIAUgDCAEQQJ0aigCAEEDdGoiEP0ABAAiFSAVIBD9AAQQIhj9DQABAgMEBQYHEBESExQVFhcgDkEBRiIUG/3yAf3wASEVIBYgFyAUBHsgGAUgEP0ABCAgEP0ABCj9DQABAgMEBQYHGBkaGxwdHh8L/fIB/fABIRYgBEEBaiEEDAELCyAKIBX9IQA5AwAgCiAHQQN0aiAV/SEBOQMAIAogB0EEdGogFv0hADkDACAKIAdBGGxqIBb9IQE5AwAgD0EEaiEPIAUgDkEFdGohBSAKIAdBBXRqIQoMAQsLIANBAWohAwwBCwsgACAHIBFsaiEADAELCwvwAQEGfyACQQA2AgADQCAEIAAoAgBIBEACQCAEQQJ0IgUgAWooAgBBAWoiA0EISA0AIAAoAgQgBWooAgAhBQNAIAUgACgCBCAEQQFqQQJ0aigCAEgEQCAAKAIIIAVBAnRqKAIAIARrIgdBH3UiCCAHIAhqcyIHQQFKBEAgAyAHIAMgB0gbIQMLIAVBAWohBQwBCwsgA0EISA0AIAIgBkEBdEEBakECdGogBDYCACACIAZBAWoiBkEDdGogBCADQX5xQQFraiIEQQFqNgIACyAEQQFqIQQMAQsLIAIgBkEBdEEBakECdGogACgCADYCACAGC9YDAQ1/IAAoAgQhECAAKAIAIgQgAWshDCADQQAgBEECdPwLAANAIAcgDEgEQCAHIQYgECAAKAIAQQJ0aigCACAQIAEgB2pBAnRqKAIAIBAgB0ECdGooAgAiBWsiD2shCyAAKAIIIgogD0ECdGohCSAAKAIMIg4gD0EDdGohDQNAIAVBBGoiBCALTARAIA4gBUEDdCIIav0ABAAgCCANav0ABAD9SCAOIAVBAmpBA3QiCGr9AAQAIAggDWr9AAQA/Uj9UCAKIAVBAnQiCGr9AAQAIAL9Ef2uASAIIAlq/QAEAP1R/VD9U0UEQCAEIQUMAgsLCwNAIAUgC0gEfyAOIAVBA3QiBGorAwAgBCANaisDAGEFQQALBH8gCiAFQQJ0IgRqKAIAIAJqIAQgCWooAgBGBUEACwRAIAVBAWohBQwBCwsDQCAHIAxIBH8gECAHQQFqQQJ0aigCACAFTAVBAAsEfyAQIAdBAWoiBCABakECdGooAgAgECAEQQJ0aigCAGsgD0YFQQALBEAgB0EBaiEHDAELCyAHQQFrIQUDQCAFIAZOBEAgAyAFQQJ0aiADIAEgBWpBAnRqKAIAQQFqNgIAIAVBAWshBQwBCwsgB0EBaiEHDAELCwvCBAESfyAAKAIEIg0oAgghEANAIA8gACgCCEwEQCAAKAIMIgUgD0EBdCIEQQFqQQJ0aigCACEMIAUgBEECdGooAgAhEgNAIAwgEkoEQCANKAIEIgYgEkECdCIFaigCACEEIAYgEkEBakECdGooAgAhEyABIAVqKAIAIhRBAWohBSACIBRBAnRqIBFBA2xBAWo2AgAgBCAUSAR/IBAgFEEBa0ECdGooAgAgEkEBa0YFQQALBEAgAiAUQQFrIhRBAnRqIBFBA2w2AgALIAUgE0gEfyAQIAVBAnRqKAIAIBJBAWpGBUEACwRAIAIgBUECdGogEUEDbEECajYCACAFQQFqIQULIAAoAhAgEUEBdCIIQQJ0aiADNgIAIAAoAgBBA2whCyAAKAIUIQpBfiEOA0AgBCAUSARAIAogECAEQQJ0IglqKAIAIgcgDkEBakciBiADaiIDQQFrQQJ0aiAHIA4gBhsiDjYCACACIAlqIAsgA0EBdGpBAWsgBms2AgAgBEEBaiEEDAELCyAAKAIQIAhBAWpBAnRqIAMiBDYCACAAKAIAQQNsIQogACgCFCEJQX4hAwNAIAUgE0gEQCAJIBAgBUECdCIIaigCACIHIANBAWpHIgYgBGoiBEEBa0ECdGogByADIAYbIgM2AgAgAiAIaiAKIARBAXRqQQFrIAZrNgIAIAVBAWohBQwBCwsgBCEDIBJBAWohEiARQQFqIREMAQsLIA9BAWohDwwBCwsgACgCECAAKAIAQQN0aiADNgIAIAMLiQMDC38BewJ8IAEgACgCAEEYbGohDSAAKAIUIQsgACgCBCgCBCEMIAAoAhAhCCAAKAIMIQUDQCAKIAAoAghMBEAgBSgCBCEGIAUoAgAiBEEASgR8IAIgBEEBa0EDdGorAwAFRAAAAAAAAAAACyEQIAUoAgAhBANAIAQgBkgEQCABKwMAIBCiIREgAiAEQQN0av0ABAAiD/0hACEQIAH9AAQIIA/98gEhDyALIAgoAghBAnRqIQ4gCyAIKAIAIgdBAnRqIQkgDSAHQQR0aiEHA0AgCSAORwRAIA8gB/0ABAAgAiAJKAIAQQN0av0ABAD98gH98AEhDyAHQRBqIQcgCUEEaiEJDAELCyADIARBA3RqIA/9IQAgD/0hAaAgEaA5AwAgBEEBaiEEIAhBCGohCCABQRhqIQEMAQsLIAogACgCCEgEQCAAKAIEIAwgBkECdGooAgAgDCAGQQFqQQJ0aigCACAFKAIIIAZrIAIgAyAGQQN0ahADCyAKQQFqIQogBUEIaiEFDAELCwuPAQEGfyAAKAIEIgMoAgwhByADKAIEIQUgACgCDCEEA0AgBiAAKAIITARAIAUgBCgCAEECdGooAgAhAyAFIAQoAgRBAnRqKAIAIQgDQCADIAhIBEAgAiABIANBAnRqKAIAQQN0aiAHIANBA3RqKwMAOQMAIANBAWohAwwBCwsgBkEBaiEGIARBCGohBAwBCwsLYAIBfwJ8A0AgACAISgRAIAIgCEEDdGorAwAgA6EgBKMiCZ4gCSAFRAAAAAAAAAAAZBshCiAJIAqhmSAFZARAQQAPCyAHIAhBA3RqIAogBqM5AwAgASAIaiEIDAELC0EBC4ACAQd/IAEoAgAhCQNAIAUgASgCBEgEQCACIAVBAnRqKAIABEAgCUEBayEHIAUhBgNAIAdBAE4EQCADIAQgCWwgB2pBA3RqIAEoAgggB0EDdGorAwAgBiABKAIMIAdBAnRqKAIAbSIKt6BEAAAAAAAA4D+iOQMAIAYgCiABKAIMIAdBAnRqKAIAbGshBiAHQQFrIQcMAQsLIAIgBUECdGogBDYCACAEQQFqIQQLIAVBAWohBQwBCwsgACgCCCEBIAAoAgQgACgCAEECdGooAgAhAANAIAAgCEoEQCABIAhBAnRqIgMgAiADKAIAQQJ0aigCADYCACAIQQFqIQgMAQsLC2gBA38gACgCCCEFIAJBACABKAIEQQJ0/AsAIAAoAgQgACgCAEECdGooAgAhAANAIAAgA0oEQCAEQQEgAiAFIANBAnRqKAIAQQJ0aiIBKAIAa2ohBCABQQE2AgAgA0EBaiEDDAELCyAEC5gEAgR8CX8gASgCACENIAIoAgRBADYCACAAIQsDQCAOIAIoAgBIBEBBASEKIAsrAwAgASgCCCIIKwMAoSID/AIgASgCDCIHKAIEIgAgCysDCCAIKwMIoSIE/AJsaiAHKAIIIgcgDUECSgR8IAsrAxAgCCsDEKEFRAAAAAAAAAAACyIF/AJsaiEPIAMgA5yhIQYgBCAEnKEhAyAFIAWcoSEEQQAhDANAIAxBAkgEQAJAIAMgBmQEQCAGIAohCCADIQYgACEKIQMgCCEACyADIARmDQAgAyAAIQggBCEDIAchACEEIAghByAMQQFqIQwMAgsLCyAKIA9qIQhEAAAAAAAA8D8gBqEiBUSV1iboCy4RPmQEQCACKAIIIAlBAnRqIA82AgAgAigCDCAJQQN0aiAFOQMAIAlBAWohCQsgBiADoSIFRJXWJugLLhE+ZARAIAIoAgggCUECdGogCDYCACACKAIMIAlBA3RqIAU5AwAgCUEBaiEJCyAAIAhqIQAgAyAEoSIDRJXWJugLLhE+ZARAIAIoAgggCUECdGogADYCACACKAIMIAlBA3RqIAM5AwAgCUEBaiEJCyAAIAdqIQAgBESV1iboCy4RPmQEQCACKAIIIAlBAnRqIAA2AgAgAigCDCAJQQN0aiAEOQMAIAlBAWohCQsgAigCBCAOQQFqIg5BAnRqIAk2AgAgCyANQQN0aiELDAELCwuaAQICfwN7A0AgASAGSgRA/QwAAAAAAADwfwAAAAAAAPB/IQf9DAAAAAAAAPD/AAAAAAAA8P8hCCAGIQUDQCAFIAAgAWxIBEAgByACIAVBA3Rq/QoDACIJ/fYBIQcgCCAJ/fcBIQggASAFaiEFDAELCyADIAZBA3QiBWogB/0hADkDACAEIAVqIAj9IQA5AwAgBkEBaiEGDAELCwvQAQEFfyACKAIEQQA2AgADQCAHIAAoAgBIBEBBACEGA0AgASAGSgRAIAAoAgQgB0ECdGooAgAhBQNAIAUgACgCBCAHQQFqQQJ0aigCAEgEQCACKAIIIARBAnRqIAAoAgggBUECdGooAgAgAWwgBmo2AgAgBCIDQQFqIQQgAigCDCADQQN0aiAAKAIMIAVBA3RqKwMAOQMAIAVBAWohBQwBCwsgAigCBCABIAdsIAZqQQFqQQJ0aiAENgIAIAZBAWohBgwBCwsgB0EBaiEHDAELCwvwAgMIfwF7A3wgASAAKAIAIglBGGwiBmohCiACIAZqIQsgACgCFCEMIAAoAhAhAANAIAggCUgEQCADIAhBA3QiBmorAwAgASAIQRhsaiIHKwMAIA+ioSEQIAQgBmr9AAQAIg79IQAhDyAH/QAECCAO/fIBIQ4gDCAAKAIIQQJ0aiENIAwgACgCACIGQQJ0aiEHIAogBkEEdGohBgNAIAcgDUcEQCAOIAb9AAQAIAQgBygCAEEDdGr9AAQA/fIB/fABIQ4gBkEQaiEGIAdBBGohBwwBCwsgDCAAKAIEQQJ0aiENIAwgACgCACIGQQJ0aiEHIAsgBkEEdGohBgNAIAcgDUcEQCAOIAb9AAQAIAUgBygCAEEDdGr9AAQA/fIB/fABIQ4gBkEQaiEGIAdBBGohBwwBCwsgBSAIQQN0aiAQIA79IQAgDv0hAaChIAIgCEEYbGorAwAgEaKhIhE5AwAgCEEBaiEIIABBCGohAAwBCwsL6AEDB38BewF8IAEgACgCACIIQRhsaiEJIAAoAhQhByAAKAIQIQADQCAGIAhIBED9DAAAAAAAAAAAAAAAAAAAAAAhCyAHIAAoAgRBAnRqIQogByAAKAIAIgVBAnRqIQQgCSAFQQR0aiEFA0AgBCAKRwRAIAsgBf0ABAAgAyAEKAIAQQN0av0ABAD98gH98AEhCyAFQRBqIQUgBEEEaiEEDAELCyACIAZBA3QiBGorAwAgC/0hACAL/SEBoKEgASAGQRhsaisDACAMoqEhDCADIARqIAw5AwAgBkEBaiEGIABBCGohAAwBCwsLjQIDBn8BewJ8IAEgACgCACIEQRhsaiEIIAAoAhQhByAAKAIQIARBAWsiBEEDdGohAANAIARBAE4EQCAHIAAoAgRBAnRqIQn9DAAAAAAAAAAAAAAAAAAAAAAhCiAHIAAoAggiBkECdGohBSAIIAZBBHRqIQYDQCAFIAlHBEAgCiAGQRBrIgb9AAQAIAIgBUEEayIFKAIAQQN0av0ABAD98gH98AEhCgwBCwsgAiAEQQN0IgVqIgYrAwAgCv0hACAK/SEBoKEgASAEQRhsaiIJKwMIIgyiIAkrAxAgDKIgC6KhIQsgBiALOQMAIAMgBWoiBSAFKwMAIAugOQMAIARBAWshBCAAQQhrIQAMAQsLC6IGAgF8DH8gACgCBCEPIAAoAgghDiAAKAIMIRIgB0EAIAAoAgBBA3T8CwADQCAMIAAoAgBIBEAgDCAQIAwgAiAQakYbIRAgDEECdCIJIAFqKAIAIREgDyAMQQFqQQJ0aigCACETIAkgD2ooAgAhCQNAIAkgE0gEQCAHIA4gCUECdGooAgBBA3RqIBIgCUEDdGorAwA5AwAgCUEBaiEJDAELCyAERAAAAAAAAAAAZAR/IAMgDEECdGooAgBBAUcFQQALBEBEAAAAAAAAAAAhCCAAKAIEIgogDEECdGooAgAhCSAKIAxBAWpBAnRqKAIAIQoDQCAJIApIBEAgACgCCCAJQQJ0aigCACILIAxHQQAgAkEBRiINBH8gDQUgCyAMayACb0ULGwRAIAggACgCDCAJQQN0aisDAJmgIQgLIAlBAWohCQwBCwsgByAMQQN0aiIJIAkrAwAgBCAIoqU5AwALIA8gDEECdGooAgAhDQNAIA0gEUgEQCAHIA1BAnQiCSAOaigCACIUQQN0aisDACAGIBRBA2xBAWpBA3RqKwMAoiEIIAYgBSAJaigCAEEDdGogCDkDACAUQQJ0IgkgAWooAgBBAWohCiAPIBRBAWpBAnRqKAIAIQsCQCAQIBRKBH8gAyAJaigCAAVBAAsEQCACQQFGDQEgFCAUIAJvayACaiEUIAohCQNAIAkgC0gEfyAUIA4gCUECdGooAgBKBUEACwRAIAlBAWohCQwBCwsgCSELCwNAIAogC0gEQCAHIApBAnQiCSAOaigCAEEDdGoiFCAUKwMAIAggBiAFIAlqKAIAQQN0aisDAKKhOQMAIApBAWohCgwBCwsLIA1BAWohDQwBCwsgEUEBaiEJA0AgCSATSARAIAYgCUECdCIKIAVqKAIAQQN0aiAHIAogDmooAgBBA3RqKwMAOQMAIAlBAWohCQwBCwsgBiAMQQNsQQFqQQN0akQAAAAAAADwPyAHIAxBA3RqIgkgEiARQQN0aiIKIAwgEEogCSsDAJkgCisDAJlE/Knx0k1iUD+iZHIbKwMAozkDACAMQQFqIQwMAQsLC6MGAxJ/BXsDfCAAKAIMIQwgACgCECENIAAoAgQiCCAAKAIAIgcoAgBBGGxqIQ4gBygCFCELIAcoAhAhCSAHKAIMIQYDQCAKIAcoAghMBEAgBigCBCEQIAYoAgAiA0EASgR8IAIgA0EBa0EDdGorAwAFRAAAAAAAAAAACyEaIAYoAgAhAwNAIAMgEEgEQCAIKwMAIRwgCP0ABAggAiADQQN0av0ABAAiFv3yASEVIAsgCSgCCEECdGohDyALIAkoAgAiBUECdGohBCAOIAVBBHRqIQUDQCAEIA9HBEAgFSAF/QAEACACIAQoAgBBA3Rq/QAEAP3yAf3wASEVIAVBEGohBSAEQQRqIQQMAQsLIAwgA0EDdCIEaisDACEbIBb9IQAgASAEaisDACAV/SEAIBX9IQGgoSAboiAcIBuiIBqioSIboCEaIAQgDWogGzkDACACIARqIBo5AwAgA0EBaiEDIAlBCGohCSAIQRhqIQgMAQsLIAogBygCCEgEQCAGKAIIIBBrIREgASAQQQN0IgRqIRJBACEFIAAoAhAgBGohAyACIARqIRMgACgCDCAEav0KAwAhGf0MAAAAAAAAAAAAAAAAAAAAACAQQQJ0IhQgACgCCGooAgBBAWsiBCAAKAIAKAIEIg8oAgQgFGooAgAiFE4EfyAPKAIIIARBAnRqKAIAIBBBAWtGBUEACwR8IA8oAgwgBEEDdGorAwCaIAAoAgwgEEEDdGorAwCiBUQAAAAAAAAAAAsiGv0iASEWIBr9FCAaIBqi/SIBIRcgDyAUIA8oAgQgEEEBakECdGooAgAgESACIAMQA/0MAAAAAAAAAAAAAAAAAAAAACEVA0AgBSARSARAIBIgBUEDdCIEav0ABAAgAyAEaiIP/QAEAP3xASAZ/fIBIhggFiAYIBj9DQABAgMEBQYHAAECAwQFBgf98gH98AEgFyAVIBX9DQgJCgsMDQ4PCAkKCwwNDg/98gH98AEhFSAPIBX9CwQAIAQgE2oiBCAE/QAEACAV/fAB/QsEACAFQQJqIQUMAQsLCyAKQQFqIQogBkEIaiEGDAELCwuzBgMSfwZ7AnwgACgCDCELIAAoAhAhCCAAKAIEIgIgACgCACIDKAIAIgRBA2wiBUEDdGohDCADKAIUIQogAygCECAEQQF0QQJrQQJ0aiEHIAIgBUEDa0EDdGohCSADKAIMIAMoAggiBkEDdGohBQNAIAZBAE4EQCAFKAIAIQ0gCCAFKAIEIgJBA3RqKwMAIRogAkEBayECA0AgAiANTgRAIAogBygCBEECdGohDv0MAAAAAAAAAAAAAAAAAAAAACEUIAogBygCCCIEQQJ0aiEDIAwgBEEEdGohBANAIAMgDkcEQCAUIARBEGsiBP0ABAAgCCADQQRrIgMoAgBBA3Rq/QAEAP3yAf3wASEUDAELCyAU/SEAIBT9IQGgIAsgAkEDdCIDaisDACIboiAJKwMQIBuiIBqioCEbIAMgCGoiBCsDACAboSEaIAQgGjkDACABIANqIgMgAysDACAboTkDACACQQFrIQIgB0EIayEHIAlBGGshCQwBCwsgBkEASgRAIAVBBGsoAgAiA0EDdCICIAAoAhBqIQ4gACgCFCEPIAAoAgwgAmr9CgMAIRYgDSADayESIAEgA0EDdGohEyAAKAIIIANBAnRqKAIAQQFqIgQgACgCACgCBCINKAIEIANBAWoiEEECdGooAgAiEUgiAgRAIA0oAgggBEECdGooAgAgEEYhAgv9DAAAAAAAAAAAAAAAAAAAAAAgAgR8IA0oAgwgBEEDdGorAwCaIAAoAgwgA0EDdGorAwCiBUQAAAAAAAAAAAsiGv0iACEXIBogGqL9FCAa/SIBIRggDSAEIAJBAEdqIBEgEiAAKAIQIA8QAyAOIBJBA3Rq/QoDACEUIBJBAmshAgNAIAJBAE4EQCAOIAJBA3QiA2oiBP0ABAAiGSADIA9q/QAEACAW/fIB/fEBIhUgFyAVIBX9DQgJCgsMDQ4PCAkKCwwNDg/98gH98AEgGCAUIBT9DQABAgMEBQYHAAECAwQFBgf98gH98AEhFCAEIBT9CwQAIAMgE2oiAyAD/QAEACAUIBn98QH98AH9CwQAIAJBAmshAgwBCwsLIAZBAWshBiAFQQhrIQUMAQsLC4oFAgJ8DH8gACgCCCEIIAAoAgwhCiAAKAIAIgsoAgQiCSgCCCENIAkoAgwhByALKAIMIQYDQCAMIAsoAghMBEAgBigCACEAA0AgACAGKAIESARAIAcgAEECdCIEIAhqKAIAIg5BA3RqKwMAIQIgCSgCBCAEaigCACEEA0AgBCAOSARAIAEgDSAEQQJ0aigCACIPQQJ0IgVqKAIARQRAIAUgCGooAgBBAWohBQNAIAAgDSAFQQJ0aigCAEoEQCAFQQFqIQUMAQsLIAIgByAEQQN0aisDACAHIAVBA3RqKwMAoiAKIA9BA3RqKwMAoqEhAgsgBEEBaiEEDAELCyAKIABBA3RqRAAAAAAAAPA/IAKZIAcgDkEDdGorAwCZRPyp8dJNYlA/omQEfCACBSAHIA5BA3RqKwMAC6M5AwAgAEEBaiEADAELCyAMIAsoAghGBEAPC0QAAAAAAADwPyAGKAIEQQJ0IgAgAWooAgAEfCAHIAAgCGooAgBBA3RqKwMABSAJKAIMIgQgCCAGKAIEIgVBAnRqKAIAIg5BA3RqKwMAIQNEAAAAAAAAAAAhAkEBIQAgCSgCBCEPA0AgDyAFQQJ0aigCACAOIABrTAR/IA8gBUEBakECdGooAgAgACAOakoFQQALBEAgAiAEIA4gAGtBA3RqKwMAIAOjIAQgACAOakEDdGorAwAgA6OioCECIABBAWohAAwBCwsgAkQAAAAAAADQP2MEfCADRAAAAAAAANA/IAKhn0QAAAAAAADgP6CiBSADCwujIQIgBigCBCEAIAYoAgghBANAIAAgBEgEQCAKIABBA3RqIAI5AwAgAEEBaiEADAELCyAMQQFqIQwgBkEIaiEGDAELCwuIBwEMfyAAKAIAIQ0gAigCACEMIAYoAgBBACABKAIAQQN0/AsAIAYoAgRB/wEgASgCAEECdPwLACAHKAIAQQAgAygCAEEDdPwLACAHKAIEQf8BIAMoAgBBAnT8CwAgAygCBEEANgIAA0AgDyADKAIASARAIAEgDSgCCCANKAIEIgkgD0ECdCILaigCACIQQQJ0aiANKAIMIBBBA3RqIAkgD0EBakECdGooAgAgEGsiESAPIAYQDCESIAYoAgAhCSAGKAIIIRNBACEKA0AgCiASSARAIAggCkEDdGogCSATIApBAnRqKAIAQQN0aiIUKwMAOQMAIBREAAAAAAAAAAA5AwAgCkEBaiEKDAELCyAMIAYoAgggCCASIA8gBxAMIRMgDSgCCCAQQQJ0aiEQIAAoAgggACgCDCALaigCAGwhCkEAIQkDQCAJIBFIIApBAEpxBEAgCiAFIBAgCUECdGooAgBBAnRqKAIAIgsgCiALSBshCiAJQQFqIQkMAQsLIAIoAgwhCSAGKAIIIRAgCiAAKAIIbSELQQAhCgNAIAogEkggC0EASnEEQCALIAkgECAKQQJ0aigCAEECdGooAgAiESALIBFIGyELIApBAWohCgwBCwsgDiALQQFqIBNsaiAESgRAQQAPCyAHKAIIIRAgAygCCCAOQQJ0aiERQQAhCQNAIAkgE0gEQCAQIAlBAnRqKAIAIRIgCSEKA0AgCkEASgR/IBEgCkEBa0ECdGooAgAgEkoFQQALBEAgESAKQQJ0aiARIApBAWsiCkECdGooAgA2AgAMAQsLIBEgCkECdGogEjYCACAJQQFqIQkMAQsLIAcoAgAhCSADKAIIIA5BAnRqIRAgAygCDCAOQQN0aiERQQAhCgNAIAogE0gEQCARIApBA3RqIAkgECAKQQJ0aigCAEEDdGoiEisDADkDACASRAAAAAAAAAAAOQMAIApBAWohCgwBCwsgAygCCCAOQQJ0aiEJIAMoAgwgDkEDdGohEEEAIQogCyATbCERA0AgCiARSARAIAkgCiATaiISQQJ0aiAJIApBAnRqKAIAQQFqNgIAIBAgEkEDdGogECAKQQN0aisDADkDACAKQQFqIQoMAQsLQQAhCgNAIAogC0wEQCADKAIEIAogD2pBAWpBAnRqIA4gE2oiDjYCACAKQQFqIQoMAQsLIAsgD2pBAWohDwwBCwtBAQuoBAENfyABKAIEKAIAIQogASgCCCEJIAEoAhAhCwNAIA0gACgCAEgEQCAJIAogDUECdGooAgBBAnRqIA02AgAgDUEBaiENDAELCyADQf8BIAAoAgBBAnT8CwAgASgCDEEANgIAA0AgBiABKAIASARAIAwgACgCAGogAk4EQEEADwsgASgCBCgCBCAGQQFqQQJ0aigCACEHQQAhCANAIAggASgCBCgCCCAGQQJ0aigCAEgEQCABKAIMIg4gBCAFQQFrIgVBAnRqKAIAIg9BAnRqKAIAIQ0gDiAPQQFqQQJ0aigCACEOA0AgDSAOSARAIAMgCyANQQJ0aigCACIPQQJ0aiIQKAIAIAZHIAcgD0xxIREgCyAMQQJ0aiAPNgIAIBAgBjYCACAMIBFqIQwgDUEBaiENDAELCyAIQQFqIQgMAQsLIAEoAgQoAgQgBkECdGooAgAhDQNAIAcgDUoEQCAAKAIEIg4gCiANQQJ0aigCACIPQQJ0aigCACEIIA4gD0EBakECdGooAgAhDgNAIAggDkgEQCADIAkgACgCCCAIQQJ0aigCAEECdGooAgAiD0ECdGoiECgCACAGRyAHIA9McSERIAsgDEECdGogDzYCACAQIAY2AgAgDCARaiEMIAhBAWohCAwBCwsgDUEBaiENDAELCyABKAIMIAZBAWoiB0ECdGogDDYCACAFIghBAWohBSAEIAhBAnRqIAY2AgAgByEGDAELC0EBC/oCAgZ/A3wgAkEAQSD8CwADQCAFIAAoAgBIBEAgAiACKwMAIAAoAgQoAgQiBCAFQQFqQQJ0IgZqKAIAIAQgBUECdCIEaigCAGsiB0EDakF8cbciCSAJRAAAAAAAABBAoKJEAAAAAAAA4D+iIgsgACgCDCIIIAZqKAIAIAQgCGooAgBrIghBA2pBfHG3IAdBAWpBfnG3oqCgOQMAIAJBCGogAisDCCALIAkgCEEBakF+cbeioKA5AwBBACEEA0AgBCAAKAIEKAIIIAVBAnRqKAIASARAIAogACgCDCIHIAEgA0EBayIDQQJ0aigCACIGQQFqQQJ0aigCACAHIAZBAnRqKAIAayIGtyAGQQFqQX5xt6KhIQogBEEBaiEEDAELCyACQRBqIAogCLcgCEEBakF+cbeioCIKIAIrAxClOQMAIAJBGGogAisDGCAJIAhBA2pBfHG3oKU5AwAgAyIEQQFqIQMgASAEQQJ0aiAFNgIAIAVBAWohBQwBCwsLkA4DGX8CewF8IAIoAgAhCSADKAIEIQ8DQCAGIAAoAgBIBEAgBkECdCIFIAIoAhhqIAY2AgAgAygCFCAFaiAJKAIEKAIAIAVqKAIAIAFvNgIAIAZBAWohBgwBCwtEAAAAAAAA8H8hHyACKAIMIQYgAigCECEHIAMoAgghAQNAIAsgCSgCAEgEQCAJKAIEKAIEIgUgC0ECdCIIaigCACESIAggCSgCDCIIaigCACEKIAUgC0EBakECdCIFaigCACASayIQQQNqQXxxIhMgBSAIaigCACAKayINQQNqQXxxaiIOIA5BBGogDkEfcRshESAJKAIQIApBAnRqIQhBACEFA0AgBSAQSARAIAMoAhAgBSASakECdGogBTYCACAFQQFqIQUMAQsLQQAhBQNAIAUgDUgEQCADKAIQIAggBUECdGooAgBBAnRqIAUgE2o2AgAgBUEBaiEFDAELCyAPQQAgDiARbEEDdPwLAEEAIQUgAygCBCEKIAIoAgAoAgghDCACKAIEIRQgAigCCCEVA0AgBSAQSARAIAAoAgQiFiACKAIAKAIEKAIAIAUgEmpBAnRqKAIAIhdBAnRqKAIAIQggFiAXQQFqQQJ0aigCACEWA0AgCCAWSARAIAwgACgCCCAIQQJ0aigCACIYQQJ0aigCACIZIAUgEmpOBEAgCiADKAIQIBlBAnRqKAIAIhkgEWwgBWpBA3RqIAhBA3QiGiADKAIAaisDACAYQQN0IhggFGorAwCiIBdBA3QiGyAVaisDAKI5AwAgCiAFIBFsIBlqQQN0aiAAKAIMIBpqKwMAIBQgG2orAwCiIBUgGGorAwCiOQMACyAIQQFqIQgMAQsLIAVBAWohBQwBCwtBACEMA0AgDCAJKAIEKAIIIAtBAnRqKAIASARAIAkoAgwiBSADKAIMIARBAWsiBEECdGooAgAiCEECdGooAgAhCiABQQAgBSAIQQFqQQJ0aigCACAKayIUQQFqQX5xIhUgFGxrQQN0aiEBIAkoAhAgCkECdGohFkEAIQhBACEKQQAhBSADKAIYIRcDQCAFIBRIBEAgBUECdCIYIBdqIAMoAhAgFiAYaigCAEECdGooAgA2AgAgBUEBaiEFDAELCwNAIAhBAWoiBSAUSARAIAEgCCAVbEEDdGoiFiAVQQN0aiEYIAMoAgQiGSAXIAhBAnRqKAIAIBFsQQN0aiEaIBkgFyAFQQJ0aigCACARbEEDdGohGUEAIQUDQCAFIBRIBEAgFyAFQQJ0aigCAEEDdCIbIBpqIhwgHCsDACAFQQN0IhwgFmorAwCgOQMAIBkgG2oiGyAbKwMAIBggHGorAwCgOQMAIAVBAWohBQwBCwsgCEECaiEIDAELCyAUIBVHBEAgFEEBayEFA0AgCiAUSARAIAMoAgQgFyAKQQJ0aigCACAXIAVBAnRqKAIAIBFsakEDdGoiCCAIKwMAIAEgBSAVbCAKakEDdGorAwCgOQMAIApBAWohCgwBCwsLIAxBAWohDAwBCwsgDyARIA4gECASQQJ0IgUgAigCGGogAygCFCAFahBEIB+kIR9BACEFA0AgBSAOSARAIA8gBSARbEEDdGohCiAFQQRqIBBBAWpBfnEgBSATSCIMGyESQQAhCANAIAggEkgEQCAGIAogCEEDdGoiFP0ABAAiHSAUIBFBA3Rq/QAEACIe/Q0AAQIDBAUGBxAREhMUFRYX/QsEACAGIB0gHv0NCAkKCwwNDg8YGRobHB0eH/0LBCAgBkEQaiAUIBFBBHRq/QAEACIdIBQgEUEYbGr9AAQAIh79DQABAgMEBQYHEBESExQVFhf9CwQAIAYgHSAe/Q0ICQoLDA0ODxgZGhscHR4f/QsEMCAIQQJqIQggBkFAayEGDAELCyAMBEAgCiAFQQN0aiEKIBMgBWsgDUEBakF+cWohDEEAIQgDQCAIIAxIBEAgByAKIAhBA3RqIhL9AAQAIh0gEiARQQN0av0ABAAiHv0NAAECAwQFBgcQERITFBUWF/0LBAAgByAdIB79DQgJCgsMDQ4PGBkaGxwdHh/9CwQgIAdBEGogEiARQQR0av0ABAAiHSASIBFBGGxq/QAEACIe/Q0AAQIDBAUGBxAREhMUFRYX/QsEACAHIB0gHv0NCAkKCwwNDg8YGRobHB0eH/0LBDAgCEECaiEIIAdBQGshBwwBCwsLIAVBBGohBQwBCwsgDyARIBNsIBNqQQN0aiEKQQAhBQNAIAUgDUgEQCAKIAUgEWxBA3RqIQxBACEIA0AgCCANSARAIAhBA3QiDiABaiAMIA5q/QAEAP0LBAAgCEECaiEIDAELCyABIA1BAWpBfnFBA3RqIQEgBUEBaiEFDAELCyAEIgVBAWohBCADKAIMIAVBAnRqIAs2AgAgC0EBaiELDAELCyAfC80DAQp/IAEoAgwhBiABKAIQIQggASgCICEHIAEoAhxBADYCAANAIAIgA0oEQCAAKAIEIgkgASgCFCADQQJ0aigCACIKQQJ0aigCACEEIAkgCkEBakECdGooAgAhCQNAIAQgCUgEQCAHIAVBAnRqIAAoAgggBEECdGooAgAiCjYCACAFIAYgCkECdGooAgBBAUZqIQUgBEEBaiEEDAELCyABKAIcIANBAWoiA0ECdGogBTYCAAwBCwtBACEDQQAhAANAIAAgBUgEQCAIIAcgAEECdGoiCSgCACIKQQJ0aiILKAIAIgxBAEghBCABKAIYIAMgDCAEGyIMQQJ0aiAKNgIAIAsgDDYCACAJIAw2AgAgAyAEaiEDIABBAWohAAwBCwsgAiADIAEoAhwgByABKAIkIgQQC0EAIQADQCAAIAJIBEAgBiAAQQJ0IgUgASgCFGooAgBBAnRqQQJBACAEIAVqKAIAGzYCACAAQQFqIQAMAQsLQQAhAANAIAAgA0gEQCAGIAEoAhggAEECdGooAgBBAnRqQQJBASAEIAAgAmpBAnRqKAIAGzYCACAIIAEoAhggAEECdGooAgBBAnRqQX82AgAgAEEBaiEADAELCwv9AgIGfwJ7IAAoAgghCiAFKAIAIglBACAAKAIAQQV0/AsAA0AgBiAAKAIASARAIAMgBiACbSABbEEDdGohC0EAIQcDQCABIAdKBEAgCSAGQQJ0IAdqQQN0aiALIAdBA3RqKwMAOQMAIAdBAWohBwwBCwsgBCgCACAGQQJ0aiAGNgIAIAZBAWohBgwBCwsDQCAIIAAoAgBIBEAgCSAIQQJ0IgFBA3Rq/QAEACEMIAkgAUECakEDdGr9AAQAIQ0gASAAKAIEIgJqKAIAIQEgAiAIQQFqQQJ0aigCACECA0AgASACSARAIAwgCSAKIAFBAnRqKAIAQQV0aiID/QAEAP33ASEMIA0gA/0ABBD99wEhDSABQQFqIQEMAQsLIAUoAgQgCEECdCIBQQN0aiAM/QsEACAFKAIEIAFBAmpBA3RqIA39CwQAIAhBAWohCAwBCwsgBSgCEEH/ASAAKAIAQQJ0/AsAIAQoAgRBADYCACAAIAQgBUEAIAAoAgBBABAHC9kDAwh/BHwGeyABKAIAIAIoAgBBBXRqIQoDQCADIAZKBEAgECABKAIAIAIgBkECdGooAgBBBXRqIgv9AAQAIAr9AAQA/fEBIhT98AEhECARIAv9AAQQIAr9AAQQ/fEBIhX98AEhESASIBQgFP3yAf3wASESIBMgFSAV/fIB/fABIRMgBkEBaiEGDAELCyABKAIIIBD9CwQAIAEoAgggEf0LBBAgASgCCCAS/QsEICABKAIIIBP9CwQwRAAAAAAAAPC/IQwDQCAFQQNIBEAgASgCCCIGIAVBA3QiC2orAwAgA7ciDaMhDiAGIAVBBGpBA3RqKwMAIA2jIA4gDqKhIg0gDERxrIvbaADwP6JlRQRAIAogC2orAwAgDqAgDSIMn0SN7bWg98awPqKgIQ8gBSEECyAFQQFqIQUMAQsLIARBA3QiBCABKAIAaiEFIAEoAgQgBGohBANAIAMgB0oEQCAFIAIgB0ECdGooAgAiBkEFdCIKaisDACAPZCELIAEoAgwgBkECdGogCzYCACAIIAtqIQggASgCFCAJQQJ0aiAGNgIAIAkgBCAKaisDACAPZCALa2ohCSAHQQFqIQcMAQsLIAhFIAMgCEZyBEBBAA8LIAAgASAJEEFBAQu0CQMNfwR8CXsgA0EDakF8cSELRAAAAAAAAPB/IRUgAyEHA0AgByALSARAIAAgASAHbCAHakEDdGpEAAAAAAAA8D85AwAgB0EBaiEHDAELCwNAIAkgC0gEQCALIAlBMGoiBiAGIAtKGyEMIAkhCANAIAggDEgEQCAAIAEgCCACIAggCEEEaiINIAkgCBAIIAghBwNAIAcgDSADIAMgDUobSARAIAAgASAHIgZsIAdqQQN0aisDAJlEmpmZmZmZuT+jIRMgB0EBaiEKA0AgAyAKSgRAIAAgASAKbCAHakEDdGorAwCZIhRE8WjjiLX45D6iIBQgBSAKQQJ0aigCACAFIAdBAnRqKAIARxsiFCATZARAIBQhEyAKIQYLIApBAWohCgwBCwsgBiAHRwRAQQAhCgNAIAIgCkoEQCAAIAEgB2wgCmpBA3RqIg79AAQAIRcgDiAAIAEgBmwgCmpBA3RqIg79AAQA/QsEACAOIBf9CwQAIApBAmohCgwBCwsgBCAHQQJ0aiIKKAIAIQ4gCiAEIAZBAnRqIgYoAgA2AgAgBiAONgIAC0QAAAAAAADwPyAAIAEgB2wgB2pBA3RqIg4rAwCZIhNEFlbnnq8D0jxjBHxEOoww4o55RT4FIA4rAwALoyEUIA0gB2tBAWshDyAOIBQ5AwAgB0EBaiEKIA4gAUEDdGohBgNAIAMgCkoEQCAGIAYrAwAgFKIiFjkDACAPQQBKBEAgBkEIaiAGKwMIIBYgDisDCKKhOQMACyAPQQFKBEAgBkEQaiAGKwMQIBYgDisDEKKhOQMACyAPQQJKBEAgBkEYaiAGKwMYIBYgDisDGKKhOQMACyAKQQFqIQogBiABQQN0aiEGDAELCyATIBWkIRUgB0EBaiEHDAELCyAAIAEgCCANIA0gAiAJIAgQCCACIAhrIQ0gAUEDdCIGIAAgASAIbCAIakEDdGoiDmoiCiAGaiIPIAZqIRAgCv0KAwAhGCAP/QoDACEZIA9BCGr9CgMAIRogEP0KAwAhGyAQQQhq/QoDACEcIBBBEGr9CgMAIR1BBCEHA0AgByANSARAIA4gB0EDdCIRav0ABAAhHiAPIBFqIhL9AAQAIBkgHv3yAf3xASAaIAogEWoiBv0ABAAgGCAe/fIB/fEBIh/98gH98QEhFyAQIBFqIhH9AAQAIBsgHv3yAf3xASAcIB/98gH98QEhHiAGIB/9CwQAIBIgF/0LBAAgESAeIB0gF/3yAf3xAf0LBAAgB0ECaiEHDAELCyAOIAFBA3QiBmoiDyAGaiIQIAZqIQYgDiALIAhrIgcgAWxBA3RqIQoDQCAHIA1IBEAgCkEIaisDACAKKwMAIA4rAwCiIhMgDisDCKKhIA8rAwiiIRQgCkEYaiAKKwMYIBMgDisDGKKhIBQgDysDGKKhIApBEGorAwAgEyAOKwMQoqEgFCAPKwMQoqEgECsDEKIiFiAQKwMYoqEgBisDGKI5AwAgCiATOQMAIAogFDkDCCAKIBY5AxAgB0EBaiEHIAogAUEDdGohCgwBCwsgCEEEaiEIDAELCyAAIAEgDCACIAwgAiAJIAwgAyADIAxKGxAIIAlBMGohCQwBCwsgFQv0AQIFfwN7IAAoAgQhCiAG/QoDACEMIAZBCGr9CgMAIQ0DQCABIAlKBEAgACgCCCACIAlBAnRqKAIAIApsQQJ0aiELQQAhCANAIAQgCEoEQP0MAAAAAAAAAAAAAAAAAAAAACEOQQAhBwNAIAcgCkgEQCAOIAMgCyAHQQJ0aigCAEEDdGr9CgMAIAUgBCAHbCAIakEDdGr9AAQA/fIB/fABIQ4gB0EBaiEHDAELCyAMIA799gEhDCANIA799wEhDSAIQQJqIQgMAQsLIAlBAWohCQwBCwsgBiAM/SEAIAz9IQGkOQMAIAYgDf0hACAN/SEBpTkDCAtaAgF/AXwDQCAAIAVKBEAgAiAFQQJ0aigCACADRgRAIAEgBUEDdGorAwAiBiAEKwMAYwRAIAQgBjkDAAsgBiAEKwMIZARAIAQgBjkDCAsLIAVBAWohBQwBCwsLsQICBn8DfCAAKAIEIQgDQCABIAlKBEAgACgCCCACIAlBAnRqKAIAIAhsQQJ0aiEKQQAhBwNAIAcgCEgEQCADIAogB0ECdGooAgBBA3QiBmorAwAhDCAEIAZqKwMAIg1EAAAAAAAAAABkRQRAIAwgBSsDAGMEQCAFIAw5AwALIAwgBUEIaisDAGQEQCAFIAw5AwgLQQAhBgNAIAYgCEgEQCAEIAogBkECdGooAgBBA3QiC2orAwAiDkQAAAAAAAAAAGVFBEBEAAAAAAAA8D8gDSANIA6hoyIOoSAMoiAOIAMgC2orAwCioCIOIAUrAwBjBEAgBSAOOQMACyAOIAVBCGorAwBkBEAgBSAOOQMICwsgBkEBaiEGDAELCwsgB0EBaiEHDAELCyAJQQFqIQkMAQsLC7UBAgJ8AX8DQCAAIAdKBEAgASAHQQN0aisDAJkiBUQAAAAAAADwf2MgBSAGZHEEfyADIAIgB0ECdGooAgBGBUEACwRAIAUhBgsgB0EBaiEHDAELCyAEIAaiRP///////+9/pET////////vfyAGRAAAAAAAAAAAZBshBEEAIQIDQCAAIAJKBEAgASACQQN0aiIDKwMAmSAEZUUEQCADRAAAAAAAAAAAOQMACyACQQFqIQIMAQsLC1cCAX8BfANAIAAgBEoEQCABIARBA3RqKwMAIgUgBWIEQCACIARBAnRqKAIAIANHBEAgBA8LIAEgBEEDdGpEAAAAAAAAAAA5AwALIARBAWohBAwBCwtBfwuuAwIHfwN8A0AgBiAAKAIASARAIAEgBkEDdGorAwAiCyALYgRAIAIgBUECdGogBjYCACAFQQFqIQULIAZBAWohBgwBCwsDQCAFQQBKBEACQEEAIQRBACEGA0AgBSAGSgRARAAAAAAAAAAAIQtEAAAAAAAAAAAhDCAAKAIEIgkgAiAGQQJ0aigCACIKQQJ0aigCACEHIAkgCkEBakECdGooAgAhCQNAIAcgCUgEQCABIAAoAgggB0ECdGooAgBBA3RqKwMAIg0gDWEEQCAMRAAAAAAAAPA/oCEMIAsgDaAhCwsgB0EBaiEHDAELCyADIAZBA3RqIAsgDKM5AwAgBkEBaiEGDAELC0EAIQYDQCAFIAZKBEAgASACIAZBAnRqKAIAQQN0aiADIAZBA3RqKwMAOQMAIAMgBkEDdGorAwAiCyALYgRAIAIgBEECdGogAiAGQQJ0aigCADYCACAEQQFqIQQLIAZBAWohBgwBCwsgBCAFRg0AIAQhBQwCCwsLA0AgBSAISgRAIAEgAiAIQQJ0aigCAEEDdGpEAAAAAAAAAAA5AwAgCEEBaiEIDAELCwujAQEJfyAAKAIIIQYgACgCACgCBCIIQQA2AgAgACgCACgCACEFA0AgAyAFSARAIAYgCkECdGoiBCgCACILQf////8HcSIHBEAgA0ECdCIJIAJqIAtBH3Y2AgAgACgCBCAJaiAHNgIAIAEgCWogCjYCACAIIANBAWoiC0ECdGogCCAJaigCACAHaWo2AgAgBCADNgIAIAshAwsgCkEBaiEKDAELCwutAQEHf0GAgICAeEEAIAIbIQYgASgCBCEEA0AgBSABKAIASARAIAMgBCgCAEECdGohByAAKAIIIgkgACgCBCICIAQoAgQiCkEBakECdGooAgBBDGxqIQggCSACIApBAnRqKAIAQQxsaiECA0AgAiAIRwRAIAcgAigCAEECdGoiCSAJKAIAIAYgAigCBHJyNgIAIAJBDGohAgwBCwsgBUEBaiEFIARBCGohBAwBCwsLhwIBCX8gACgCBCEIIAMoAgAoAgQhCwNAIAEgCkoEQCAAKAIIIAIgCkECdGooAgAiBiAIbCIHQQJ0aiEMIAUgByAIbEECdGohByAEIAAoAhQgBkECdGooAgAgCGwgCGxBAnRqIQZBACEJA0AgCCAJSgRAIAcgCyAMIAlBAnRqKAIAQQJ0Ig5qKAIAIg0gAygCBCAOaigCACIOIAYoAgBxaWo2AgAgByANIA4gBigCBHFpajYCBCAHIA0gDiAGKAIIcWlqNgIIIAhBBEYEQCAHIA0gDiAGKAIMcWlqNgIMCyAJQQFqIQkgByAIQQJ0Ig1qIQcgBiANaiEGDAELCyAKQQFqIQoMAQsLC4UBAQV/IAAoAgAiAygCCCEEIAMoAgAhBgNAIAUgBkgEQCAAKAIIIAEgBUECdCIDaigCAEECdGohByAAKAIEIANqKAIAIQMDQCADBEAgBCAHIAIgA2hBAnRqKAIAQQJ0aigCADYCACADIANBAWtxIQMgBEEEaiEEDAELCyAFQQFqIQUMAQsLC8QCAQh/IAAoAgwoAgghCSAAKAIAQQJGBH9BAAUgACgCDCgCEAshCANAIAsgASgCAEgEQCABKAIIIAEoAgQgC0ECdGooAgBBAnRqIgYgCEECdGooAgAgBiAJQQJ0aigCACAGKAIAIAYoAgRycnJBCHVB/wFxBEBBACEFQQAhCiADIQADQCACIApKBEAgBSAGKAIAIAAoAgB1IgUgBiAAKAIIQQJ0aigCACAAKAIEdSIHcSAFIAdyQQh1cUEBcSAKdHIhBSAKQQFqIQogAEEMaiEADAELCyABKAIEIAtBAnRqKAIAIQZBASACdCIAQQFrIAVHBEAgBSEACwNAIAAEQCAEIAxBAXQiBUECdGogBjYCACAEIAVBAWpBAnRqIABoNgIAIAAgAEEBa3EhACAMQQFqIQwMAQsLCyALQQFqIQsMAQsLIAwLlgEBBX8DQCAFIAEoAgBIBEAgASgCBCAFQQJ0aigCACIDIQQgASgCCCADQQJ0aigCAEH/AXEiB0EBIAAoAgB0IgNBAWtHBEAgByEDCwNAIAMEQCACIAZBAXQiB0ECdGogBDYCACACIAdBAWpBAnRqIANoNgIAIAMgA0EBa3EhAyAGQQFqIQYMAQsLIAVBAWohBQwBCwsgBgstAQJ/A0AgACACSgRAIAMgASACQQJ0aigCAEEAR2ohAyACQQFqIQIMAQsLIAMLnQIBB38gA2khCgNAIAEgCEoEQCAAKAIIIAIgCEECdGooAgBBAnRqKAIAQQJ0IgYgACgCBGooAgAhCyAFIAAoAgAoAgQgBmooAgBBA3RqIQkCQCADIAtGIAhBAEpxBEBBASEGA0AgBiAKSARAIAkgBkEBa0EDdCIHaiAEIAdq/QAEAP0LBAAgBkECaiEGDAELCyAJIApBAWtBA3QiBmogBCAGaisDADkDAAwBC0EAIQcgAyEGA0AgBgRAIAsgBkEBayAGQX9zcXFpIQwgCARAIAkgDEEDdGogBCAHQQN0aisDADkDAAUgBCAHQQN0aiAJIAxBA3RqKwMAOQMACyAGIAZBAWtxIQYgB0EBaiEHDAELCwsgCEEBaiEIDAELCwtXAQF/IAAoAgghBEEBIQADQCAAIAFIBEAgAyAEIAIgAEECdGooAgBBAnRqKAIAQQN0aiADIAQgAigCAEECdGooAgBBA3RqKwMAOQMAIABBAWohAAwBCwsLmgIBDX8gAigCACgCBCEKIAIoAgQhCyABKAIEIQgDQCAJIAEoAgBIBEAgAigCCCAIKAIAQQJ0aiEMIAAoAggiBSAAKAIEIgYgCCgCBCIHQQFqQQJ0aigCAEEMbGohDSAFIAYgB0ECdGooAgBBDGxqIQYDQCAGIA1HBEAgCyAMIAYoAgBBAnRqKAIAQQJ0IgVqKAIAIQ4gBCAFIApqKAIAQQN0aiEPIAYoAgQhBSAAKAIMIAYoAghBA3RqIQcDQCAFBEAgDyAOIAVBAWsiECAFQX9zcXFpQQN0aiIRIBErAwAgAyAHKwMAoqA5AwAgBSAQcSEFIAdBCGohBwwBCwsgBkEMaiEGDAELCyAJQQFqIQkgCEEIaiEIDAELCwu2AQEHfyAAKAIEIQgDQCACIApKBEAgACgCCCAIIAMgCkECdGooAgAiB2xBAnRqIQtBACEGQQAhCQNAIAggCUoEQCAGIAEgCyAJQQJ0aigCAEECdGooAgByIQYgCUEBaiEJDAELCyAGQQBIBEAgBSIGQQFqIQUgAyAGQQJ0aiAHNgIABSAEIAogBWtBAnRqIAc2AgALIApBAWohCgwBCwsgAyAFQQJ0aiAEIAIgBWtBAnT8CgAAIAULbgEFfyAAKAIEIQYDQCABIAVKBEAgACgCCCACIAVBAnRqKAIAIAZsQQJ0aiEHQQAhBANAIAQgBkgEQCADIAcgBEECdGooAgBBAnRqIgggCCgCAEEBajYCACAEQQFqIQQMAQsLIAVBAWohBQwBCwsLvQEBB38gACgCBCEEIAAoAgAhBgNAIAMgBkgEQCABIANBAnQiAGooAgAiBUEATgRAIAIgBCAFQQJ0aigCAEEDdGohCCACIAAgBGooAgAiAEEDdGohCSAEIANBAWpBAnRqKAIAIABrIQVBASEAA0AgACAFSARAIAkgAEEBa0EDdCIHaiAHIAhq/QAEAP0LBAAgAEECaiEADAELCyAJIAVBAWtBA3QiAGogACAIaisDADkDAAsgA0EBaiEDDAELCwtBAQJ/A0AgACADSgRAIAEgA0ECdGooAgAiBEEATgRAIAIgA0EDdGogAiAEQQN0aisDADkDAAsgA0EBaiEDDAELCwulAQEEfyAAKAIIIQYgACgCDCEHQQAhAANAIAEgBEoEQCACIABBAnRqIAIgBEECdGooAgAiBTYCACADIAQgAGtBAnRqIAU2AgAgACAGIAcgBUECdGooAgBBAnRqKAIAQYCAgBBxRWohACAEQQFqIQQMAQsLIAAhBANAIAEgBEoEQCACIARBAnRqIAMgBCAAa0ECdGooAgA2AgAgBEEBaiEEDAELCyAAC54DAQt/IAEoAgghBSABKAIEIQggASgCACEJQQEgACgCACIBdEEBa0EQdCEKIAAoAgwoAgghBCABQQJGBH9BAAUgACgCDCgCEAshC0EAIQADQCADIAlIBEAgCiAKIAUgCCADQQJ0aigCACIBQQFrIARrIAtrQQJ0aiIGIAtBAnRqIgcoAgQgBygCACAGIARBAWpBAnQiDGooAgAgBiAEQQJ0Ig1qKAIAIAYoAgAgBigCBHFxcXFxIAcgDWooAgBxIAcgDGooAgBxcUYEQCAAQQBKBEAgBSABQQJ0aiIGIAYoAgBBgICACHI2AgALIAIgAEECdGogATYCACAAQQFqIQALIANBAWohAwwBCwtBASEBA0AgACABSgRAIAUgAiABQQJ0aigCAEECdGoiAyALQQJ0aiIGKAIEIAYoAgAgAyAEQQFqQQJ0IgdqKAIAIAMgBEECdCIIaigCACADKAIAIgkgAygCBHFxcXFxIAYgCGooAgBxIAYgB2ooAgBxQYCAgAhxBEAgAyAJQYCAgBByNgIACyABQQFqIQEMAQsLIAALpQIBC38gACgCACEJIAQoAgghCgNAIAEgCEoEQCALIAlBAkYEfyACIAhBAnRqKAIAQQF1BSACIAhBAnRqKAIAQQZtCyIHTARAIAcgACgCBCIFbSIMQQFqIAVsIQsgDCAFQQFqIAwgACgCCG1saiEFCyAFIAdqIQwgByAJbCEPQQAhBwNAIAcgCEECdCINIANqKAIAIgdBBHFBAEdBCHRBAXIgB0EDcUVBEHRyIAIgDWooAgAgD2siDnRyIQcgBCgCDCANaiAMNgIAIAQoAhAgDWogDjYCACAIQQFqIgggAUgEfyACIAhBAnRqKAIAIAkgD2pIBUEACw0ACyAKIAxBAnRqIAc2AgAgBiIHQQFqIQYgBCgCBCAHQQJ0aiAMNgIADAELCyAGC6sBAQR/QQNBBCAAKAIAQQJGGyEFA0AgASAGSgRAIAAoAhAgBSAGQQJ0IgggAigCEGooAgBsQQJ0aiEHIAQgAyACKAIMIAhqKAIAQQJ0aiIIKAIANgIAIAQgCCAHKAIEQQJ0aigCADYCBCAEIAggBygCCEECdGooAgA2AgggBUEERgRAIAQgCCAHKAIMQQJ0aigCADYCDAsgBkEBaiEGIAQgBUECdGohBAwBCwsL5wYDDn8GewJ8IAAoAgwhByABKAIIIQggASgCACEGIAEoAiQhDSAAKAIUIAAoAgQEf0EBBSAAKAIAC0ECdGooAgAhCiAHIAhsIQsDQCAEIApIBEBBACEFA0AgBUEESARAIAAoAhggBSAHbCAEakEDdGr9AAQAIRQgASgCBCEJIA0gBUHAAWxqIQz9DAAAAAAAAPA/AAAAAAAA8D8hEP0MAAAAAAAAAAAAAAAAAAAAACER/QwAAAAAAAAAAAAAAAAAAAAAIRJBACECA0AgAiAJTARAIAwgAkEEdGogEP0LBAAgDCACQQF0IgNBCGpBA3RqIBH9CwQAIAwgA0EQakEDdGogEv0LBAAgCbcgAkEBaiIDtyIXoyEWIBIgAreaIBej/RQgFCAW/RQiFf3yAf3wASIT/fIBIBEgFiAWoP0U/fIB/fABIRIgESAT/fIBIBAgFf3yAf3wASERIBAgE/3yASEQIAMhAgwBCwsgBUEBaiEFDAELC0EAIQkgBCECA0AgCCAJSgRAIAEoAhAgAkEDdGogDSABKAIMIAlBBHRqIg5BABAB/QsEACANIA5BARABIRBBACEFA0AgBSAGSARAIAEoAhQgBSALbCACakEDdGogDSAOQQQgBUEBdHQiDxABIBD98QH9CwQAQQAhAwNAIAMgBkhBACABKAIcGwRAIAEoAhggBSAGbCADaiALbCACakEDdGogDSAOQQQgA0EBdHQiDCAPahABIA0gDkECEAH98AEgDSAOIA9BAWoQASANIA4gDEEBahAB/fAB/fEB/QsEACADQQFqIQMMAQsLIAVBAWohBQwBCwsgCUEBaiEJIAIgB2ohAgwBCwsgBEECaiEEDAELCyAAKAIERQRADwsgACgCGCAHQQV0aiECIAEoAiAiA0EAIAggCGxBAWpBfnEiBSAGQQFqIAYgBmxqbEEDdPwLACADIAggCiAHIAIgASgCECIAIAAQAEEAIQADQCAAIAZIBEAgAyAAQQFqIAVsQQN0aiAIIAogByACIAEoAhAgASgCFCAAIAtsQQN0aiIJEABBACEEA0AgBCAGSARAIAMgBiAAQQFqbEEBaiAEaiAFbEEDdGogCCAKIAcgAiAJIAEoAhQgBCALbEEDdGoQACAEQQFqIQQMAQsLIABBAWohAAwBCwsLjgICCH8BeyACKAIIIQggASgCDCEJA0AgByABKAIASARAIAAoAgggB0ECdCIFIAEoAhBqKAIAIAhsQQJ0aiEKIAIoAhAgASgCBAR/QQAgASgCFCAFaigCAGsFQQALQQN0aiELIAEoAhQiBSAHQQJ0aigCACEGIAUgB0EBakECdGooAgAhDANAIAYgDEgEQP0MAAAAAAAAAAAAAAAAAAAAACENQQAhBQNAIAUgCEgEQCANIAMgCiAFQQJ0aigCAEEDdGr9CgMAIAsgBSAJbCAGakEDdGr9AAQA/fIB/fABIQ0gBUEBaiEFDAELCyAEIAZBA3RqIA39CwQAIAZBAmohBgwBCwsgB0EBaiEHDAELCwuVBQIMfwF8IAIoAgghByABKAIMIQkgBSgCGCEKIAMoAgAhCwNAIAggASgCAEgEQCAFIAEoAhQgCEECdGooAgA2AgAgBSABKAIUIAhBAWpBAnRqKAIAIAUoAgBrNgIEIAUgASgCBAR/QQAFIAUoAgALNgIIIAUgASgCDDYCDCAFIAAoAgggASgCECAIQQJ0aigCACAAKAIEbEECdGo2AhAgBSABKAIkIAhB8ABsajYCFCAFKAIEIQ4gAigCECAFKAIIQQN0aiEPIAUoAgBBA3QiDSABKAIcaiEQRAAAAAAAAPC/RAAAAAAAAPA/IAsbIRJBACEGIAUoAhwhDCADKAIIIA1qIREDQCAGIA5IBEAgDCAGQQN0Ig1qIA0gEGr9AAQAIA0gEWr9AAQA/fIBIBL9FP3yAf0LBAAgBkECaiEGDAELCyADKAIcIAUoAhAgByAOIAkgBSgCHCAPEAIgCwRAQQAhBgNAIAYgByAHbEEBakF+cUgEQCAKIAZBA3Rq/QwAAAAAAAAAAAAAAAAAAAAA/QsEACAGQQJqIQYMAQsLIAogByAOIAkgBSgCHCAPIA8QAAsgAygCBARAIAMoAhAgAiAFIAUoAiQQCSACIAUgBSgCHCADKAIMIAMoAhAgBBAQIAsEQCAKIAcgDiAJIAUoAhwgBSgCJCAPEAAFIAMoAhwgBSgCECAHIA4gCSAFKAIcIAUoAiQQAgsLIAsEQCADKAIYIQwgAygCFCABKAIQIAhBAnRqKAIAIAdsIAdsQQJ0aiENQQAhBiAHIAdsIQ4DQCAGIA5IBEAgDCANIAZBAnRqKAIAQQN0aiIPIA8rAwAgCiAGQQN0aisDAKA5AwAgBkEBaiEGDAELCwsgCEEBaiEIDAELCwvlAgIJfwF8IAAoAgQhCiAAKAIQIQsDQCAJIAEoAgBIBEAgCUECdCIHIAAoAgwiCGooAgAgCCAJQQFqQQJ0IghqKAIASARAIAEoAgghDCAHIAEoAgQiDWooAgAhByAIIA1qKAIAIQgDQCAHIAhIBEAgBiAMIAdBAnRqKAIAQQJ0aiAHNgIAIAdBAWohBwwBCwsLIAAoAgwiByAJQQJ0aigCACEIIAcgCUEBakECdGooAgAhDgNAIAggDkgEQCAAKAIIIAsgCEECdGooAgAiB0EFdiINIApsQQJ0aiEMIAQgDUEDdGorAwAhECACIAMgDUECdGooAgAgB0EfcSAKbGpBA3RqIQ9BACEHA0AgByAKSARAIAUgBiAMIAdBAnRqKAIAQQJ0aigCAEEDdGoiDSANKwMAIBAgDyAHQQN0aisDAKKgOQMAIAdBAWohBwwBCwsgCEEBaiEIDAELCyAJQQFqIQkMAQsLC4oBAQd/IAAoAgghBiACIAAoAgQiByAAKAIAQQJ0/AoAAANAIAMgACgCAEgEQCAHIANBAWpBAnRqKAIAIQgDQCAEIAhIBEAgAiAGIARBAnRqKAIAQQJ0aiIJKAIAIQUgCSAFQQFqNgIAIAEgBUECdGogAzYCACAEQQFqIQQMAQsLIANBAWohAwwBCwsLnwIBCn8gACgCBCEHIAAoAhAhCCAAKAIIIQkDQCAGIAEoAgBIBEAgASgCCCEEIAEoAgQiCiAGQQJ0aigCACEFIAogBkEBakECdGooAgAhCgNAIAUgCkgEQCADIAQgBUECdGooAgBBAnRqIAU2AgAgBUEBaiEFDAELCyAAKAIMIgQgBkECdGooAgAhBSAEIAZBAWpBAnRqKAIAIQwDQCAFIAxIBEAgCSAIIAVBAnRqKAIAIgRBBXYgB2wiC0ECdGohCiACIAsgBEEfcWogB2xBAnRqIQ1BACEEA0AgBCAHSARAIA0gBEECdCILaiADIAogC2ooAgBBAnRqKAIANgIAIARBAWohBAwBCwsgBUEBaiEFDAELCyAGQQFqIQYMAQsLC5ICAQd/IAAoAgghBSAAKAIQIQQgACgCBCEGIAAoAgwiB0EAIAFBAWpBAnT8CwAgBiAAKAIAbCEDA0AgAiADSARAIAcgBSACQQJ0aigCAEECdGoiCCAIKAIAQQFqNgIAIAJBAWohAgwBCwtBACECA0AgASACSgRAIAcgAkEBaiIDQQJ0aiIIIAgoAgAgByACQQJ0aigCAGo2AgAgAyECDAELCyAAKAIAQQFrIQADQCAAQQBOBEBBACEBA0AgASAGSARAIAcgBSAAIAZsIAFqQQJ0aigCAEECdGoiAigCAEEBayEDIAIgAzYCACAEIANBAnRqIABBBXQgAXI2AgAgAUEBaiEBDAELCyAAQQFrIQAMAQsLC5kCAQx/IAIoAgghCiADQf8BIAIoAgBBAnT8CwAgAigCBEEANgIAA0AgBCACKAIASARAQQAhBQNAIAVBAkgEQCABIAAgBRsiBigCBCEJIAYoAhAhCyAGKAIIIQwgBigCDCIHIARBAnRqKAIAIQYgByAEQQFqQQJ0aigCACENA0AgBiANSARAIAwgCyAGQQJ0aigCAEEFdiAJbEECdGohDkEAIQcDQCAHIAlIBEAgCiAIQQJ0aiAOIAdBAnRqKAIAIg82AgAgCCAEIAMgD0ECdGoiDygCAEdqIQggDyAENgIAIAdBAWohBwwBCwsgBkEBaiEGDAELCyAFQQFqIQUMAQsLIAIoAgQgBEEBaiIEQQJ0aiAINgIADAELCwvUAgIJfwF8IAAoAgQhCCAAKAIQIQkDQCAHIAEoAgBIBEAgB0ECdCIFIAAoAgwiBmooAgAgBiAHQQFqQQJ0IgZqKAIASARAIAEoAgghCiAFIAEoAgQiC2ooAgAhBSAGIAtqKAIAIQYDQCAFIAZIBEAgBCAKIAVBAnRqKAIAQQJ0aiAFNgIAIAVBAWohBQwBCwsLIAAoAgwiBSAHQQJ0aigCACEGIAUgB0EBakECdGooAgAhCwNAIAYgC0gEQCAAKAIIIAkgBkECdGooAgAiBUEFdiAIbCIKQQJ0aiEMIAIgCkEDdGoiDSAFQR9xQQN0aisDACEOQQAhBQNAIAUgCEgEQCADIAQgDCAFQQJ0aigCAEECdGooAgBBA3RqIgogCisDACAOIA0gBUEDdGorAwCioDkDACAFQQFqIQUMAQsLIAZBAWohBgwBCwsgB0EBaiEHDAELCwugAwELfyAAKAIEIQkgACgCAEEBaiENA0AgASAKSgRAIAAoAggiByACIApBAXQiCEEBakECdGooAgAgCWxBAnRqIQsgByACIAhBAnRqKAIAIgdBAnUgCWxBAnRqIg8gB0EDcSIOQQJ0aigCACEIQQAhDEEAIQcDQCAHIA1IBEAgCCAPIAdBAnQiCGooAgAgCCALaigCAHNzIQggB0EBaiEHDAELC0EBIQcDQCAHIA1IBEAgDCAHIAsgB0ECdGooAgAgCEZsaiEMIAdBAWohBwwBCwsgBSAKIAMgCWpsQQJ0aiEQIAYgCkEBdCADbEECdGohCEEAIQcDQCAHIAlIBEAgECAHQQJ0IhFqIA8gEWooAgA2AgAgB0EBaiEHDAELC0EAIQcDQCADIAdKBEAgECAHIAlqQQJ0aiALIAQgAyAMbCAHakECdGooAgBBAnRqKAIAIhE2AgAgCCAHQQJ0aiARNgIAIAggAyAHakECdGogDyAEIAMgDmwgB2pBAnRqKAIAQQJ0aigCADYCACAHQQFqIQcMAQsLIApBAWohCgwBCwsLoAQCCn8FfCAAKAIAIQcgAigCBCEIQX8hBUQAAAAAAADwPyEPRAAAAAAAAPA/IRAgBEGAAWoiCkQAAAAAAAAAADkDEANAIAkgAigCAEgEQCABIAlBA3RqKAIAQQJ1IgYgBUcEQCAAIAYgBBAPIAYhBQsgAyAIIAlsIgZBA3RqIQsgACgCDCIMIAcgAigCCCAGQQJ0aiIGKAIAbEEDdGohDSAMIAcgBiAIQQFrQQJ0aigCAGxBA3RqIQ5BACEGA0AgBiAHSARAIAZBA3QiDCAKaiAMIA5qKwMAIAwgDWorAwChOQMAIAZBAWohBgwBCwtBACEGA0AgBiAHTARAIAsgBkEDdGogCisDACAEIAZBGGxqIgwrAwCiIAorAwggDCsDCKKgIAorAxAgDCsDEKKgIAZFuKA5AwAgBkEBaiEGDAELCyAEKwNgIhIgCyABIAlBA3RqKAIAQQNxQQN0aisDAJoiE0QAAAAAAADwP6CiIREgEiASoCATIBOiIBOiRAAAAAAAAPA/oKIgCEEBayAIbLcgE6IgE6IgB0EDRgR8IBFEAAAAAAAACECiIhEgD6GZIBFEgnZJaMIlPD2iZARAIBEQCiEQIBEhDwsgECAQogUgEQuio58hEUEAIQYDQCAGIAdMBEAgCyAGQQN0aiIMIAwrAwAgEZqiOQMAIAZBAWohBgwBCwsgCyAIQQFrQQN0aiAROQMAIAlBAWohCQwBCwsL4C8DDn8PewF8IAAoAgRBA0YhDCACKAIAQQhxBEAgDARAIAEoAgwhCiABKAIcIQ0gAigCGCEOA0AgCyABKAIASARAIAEoAhQiBiALQQFqQQJ0aigCACEPIAIoAjwiByAAKAIIIAtBAnQiCCABKAIQaigCAEEMbGoiECgCAEEDdGr9CgMAIRUgByAQKAIEQQN0av0KAwAgFf3xASEWIAcgECgCCEEDdGr9CgMAIBX98QEhGyABKAIYIApBACAGIAhqKAIAIgcgASgCBBtqQQN0aiEI/QwAAAAAAAAAAAAAAAAAAAAAIRf9DAAAAAAAAAAAAAAAAAAAAAAhGP0MAAAAAAAAAAAAAAAAAAAAACEUIAchBgNAIAYgD0gEQCAVIA4gBkEDdCIJav0ABAD98QEgFiAI/QAEACIc/fIB/fABIBsgCCAKQQN0av0ABAAiHf3yAf3wASEeIBcgCSANav0ABAAgHv3yASIf/fABIRcgGCAfIBz98gH98AEhGCAUIB8gHf3yAf3wASEUIBogHyAe/fIB/fABIRogBkECaiEGIAhBEGohCAwBCwsgAigCQCIGIBAoAgBBA3RqIgggCCsDACAXIBj98QEgFP0MAAAAAAAAAAAAAAAAAAAAAP3wAf3xASIVIBj9DQABAgMEBQYHEBESExQVFhcgFSAY/Q0ICQoLDA0ODxgZGhscHR4f/fABIhX9IQCgOQMAIAYgECgCBEEDdGoiCCAIKwMAIBX9IQGgOQMAIAYgECgCCEEDdGoiBiAGKwMAIBT9DAAAAAAAAAAAAAAAAAAAAAD9DQABAgMEBQYHEBESExQVFhcgFP0MAAAAAAAAAAAAAAAAAAAAAP0NCAkKCwwNDg8YGRobHB0eH/3wAf0hAKA5AwAgASgCJCALQfAAbGohEf0MAAAAAAAAAAAAAAAAAAAAACEV/QwAAAAAAAAAAAAAAAAAAAAAIRdBACEJIAIoAhwhCANAIAlBAkgEQCAWIBEgCUEDdGoiEkEYav0KAwD98gEgGyASQTBq/QoDAP3yAf3wASEY/QwAAAAAAAAAAAAAAAAAAAAAIRQgByEGA0AgBiAPSARAIBggBkEDdCITIAhq/QAEAP3xASEcIBQgDSATav0ABAAgHP3yASId/fABIRQgGSAdIBz98gH98AEhGSAGQQJqIQYMAQsLIBUgFCAU/Q0AAQIDBAUGBxAREhMUFRYXIBQgFP0NCAkKCwwNDg8YGRobHB0eH/3wASIUIBJBGGogEv0KAwD9VwMAAf3yAf3wASEVIBcgFCASQcgAaiASQTBq/QoDAP1XAwAB/fIB/fABIRcgCUEBaiEJIAggCkEDdGohCAwBCwsgAigCRCIGIBAoAgBBA3RqIgcgBysDACAV/SEAoDkDACAGIBAoAgRBA3RqIgcgBysDACAV/SEBoDkDACAGIBAoAghBA3RqIgYgBisDACAX/SEAoDkDACALQQFqIQsMAQsLIAIoAkgiBiAG/QAEACAaIBn9DQABAgMEBQYHEBESExQVFhcgGiAZ/Q0ICQoLDA0ODxgZGhscHR4f/fAB/fAB/QsEAAUgASgCDCELIAEoAhwhDSACKAIYIQ4DQCAKIAEoAgBIBEAgASgCFCIGIApBAWpBAnRqKAIAIQ8gAigCPCIHIAAoAgggCkECdCIIIAEoAhBqKAIAQQR0aiIQKAIAQQN0av0KAwAhGyAHIBAoAgRBA3Rq/QoDACAb/fEBIRwgByAQKAIIQQN0av0KAwAgG/3xASEdIAcgECgCDEEDdGr9CgMAIBv98QEhHiABKAIYIAtBACAGIAhqKAIAIgcgASgCBBtqQQN0aiEI/QwAAAAAAAAAAAAAAAAAAAAAIRf9DAAAAAAAAAAAAAAAAAAAAAAhGf0MAAAAAAAAAAAAAAAAAAAAACEU/QwAAAAAAAAAAAAAAAAAAAAAIRYgByEGA0AgBiAPSARAIBsgDiAGQQN0Iglq/QAEAP3xASAcIAj9AAQAIh/98gH98AEgHSAIIAtBA3Rq/QAEACIg/fIB/fABIB4gCCALQQR0av0ABAAiIf3yAf3wASEiIBcgCSANav0ABAAgIv3yASIV/fABIRcgGSAVIB/98gH98AEhGSAUIBUgIP3yAf3wASEUIBYgFSAh/fIB/fABIRYgGCAVICL98gH98AEhGCAGQQJqIQYgCEEQaiEIDAELCyACKAJAIgYgECgCAEEDdGoiCCAIKwMAIBcgGf3xASAUIBb98AH98QEiFSAZ/Q0AAQIDBAUGBxAREhMUFRYXIBUgGf0NCAkKCwwNDg8YGRobHB0eH/3wASIV/SEAoDkDACAGIBAoAgRBA3RqIgggCCsDACAV/SEBoDkDACAGIBAoAghBA3RqIgggCCsDACAUIBb9DQABAgMEBQYHEBESExQVFhcgFCAW/Q0ICQoLDA0ODxgZGhscHR4f/fABIhT9IQCgOQMAIAYgECgCDEEDdGoiBiAGKwMAIBT9IQGgOQMAIAEoAiQgCkHwAGxqIRH9DAAAAAAAAAAAAAAAAAAAAAAhFf0MAAAAAAAAAAAAAAAAAAAAACEXQQAhCSACKAIcIQgDQCAJQQNIBEAgHCARIAlBA3RqIhJBGGr9CgMA/fIBIB0gEkEwav0KAwD98gH98AEgHiASQcgAav0KAwD98gH98AEhFP0MAAAAAAAAAAAAAAAAAAAAACEWIAchBgNAIAYgD0gEQCAUIAZBA3QiEyAIav0ABAD98QEhGSAWIA0gE2r9AAQAIBn98gEiG/3wASEWIBogGyAZ/fIB/fABIRogBkECaiEGDAELCyAVIBYgFv0NAAECAwQFBgcQERITFBUWFyAWIBb9DQgJCgsMDQ4PGBkaGxwdHh/98AEiFCASQRhqIBL9CgMA/VcDAAH98gH98AEhFSAXIBQgEkHIAGogEkEwav0KAwD9VwMAAf3yAf3wASEXIAlBAWohCSAIIAtBA3RqIQgMAQsLIAIoAkQiBiAQKAIAQQN0aiIHIAcrAwAgFf0hAKA5AwAgBiAQKAIEQQN0aiIHIAcrAwAgFf0hAaA5AwAgBiAQKAIIQQN0aiIHIAcrAwAgF/0hAKA5AwAgBiAQKAIMQQN0aiIGIAYrAwAgF/0hAaA5AwAgCkEBaiEKDAELCyACKAJIIgYgBv0ABAAgGCAa/Q0AAQIDBAUGBxAREhMUFRYXIBggGv0NCAkKCwwNDg8YGRobHB0eH/3wAf3wAf0LBAALCyACKAIAQQRxBEAgDARAIAEoAgwhByABKAIcIQogAigCECELQQAhCANAIAggASgCAEgEQCABKAIYIAEoAgQEf0EABSABKAIUIAhBAnRqKAIAC0EDdGohCf0MAAAAAAAAAAAAAAAAAAAAACEX/QwAAAAAAAAAAAAAAAAAAAAAIRX9DAAAAAAAAAAAAAAAAAAAAAAhFCABKAIUIg0gCEECdGooAgAhBiANIAhBAWpBAnRqKAIAIQ0DQCAGIA1IBEAgFyAKIAZBA3QiDmr9AAQAIAsgDmr9AAQA/fIBIhYgCf0ABAD98gH98AEhFyAVIBYgCSAHQQN0av0ABAD98gH98AEhFSAUIBYgCSAHQQR0av0ABAD98gH98AEhFCAGQQJqIQYgCUEQaiEJDAELCyACKAI0IgYgACgCCCABKAIQIAhBAnRqKAIAQQxsaiIJKAIAQQN0aiINIA0rAwAgFyAV/Q0AAQIDBAUGBxAREhMUFRYXIBcgFf0NCAkKCwwNDg8YGRobHB0eH/3wASIV/SEAoDkDACAGIAkoAgRBA3RqIg0gDSsDACAV/SEBoDkDACAGIAkoAghBA3RqIgYgBisDACAU/QwAAAAAAAAAAAAAAAAAAAAA/Q0AAQIDBAUGBxAREhMUFRYXIBT9DAAAAAAAAAAAAAAAAAAAAAD9DQgJCgsMDQ4PGBkaGxwdHh/98AH9IQCgOQMAIAhBAWohCAwBCwsFIAEoAgwhCSABKAIcIQogAigCECELQQAhCANAIAggASgCAEgEQCABKAIYIAEoAgQEf0EABSABKAIUIAhBAnRqKAIAC0EDdGohBv0MAAAAAAAAAAAAAAAAAAAAACEX/QwAAAAAAAAAAAAAAAAAAAAAIRX9DAAAAAAAAAAAAAAAAAAAAAAhFP0MAAAAAAAAAAAAAAAAAAAAACEWIAEoAhQiDSAIQQJ0aigCACEHIA0gCEEBakECdGooAgAhDQNAIAcgDUgEQCAXIAogB0EDdCIOav0ABAAgCyAOav0ABAD98gEiGCAG/QAEAP3yAf3wASEXIBUgGCAGIAlBA3Rq/QAEAP3yAf3wASEVIBQgGCAGIAlBBHRq/QAEAP3yAf3wASEUIBYgGCAGIAlBGGxq/QAEAP3yAf3wASEWIAdBAmohByAGQRBqIQYMAQsLIAIoAjQiBiAAKAIIIAEoAhAgCEECdGooAgBBBHRqIgcoAgBBA3RqIg0gDSsDACAXIBX9DQABAgMEBQYHEBESExQVFhcgFyAV/Q0ICQoLDA0ODxgZGhscHR4f/fABIhX9IQCgOQMAIAYgBygCBEEDdGoiDSANKwMAIBX9IQGgOQMAIAYgBygCCEEDdGoiDSANKwMAIBQgFv0NAAECAwQFBgcQERITFBUWFyAUIBb9DQgJCgsMDQ4PGBkaGxwdHh/98AEiFP0hAKA5AwAgBiAHKAIMQQN0aiIGIAYrAwAgFP0hAaA5AwAgCEEBaiEIDAELCwsLIAEoAggEQA8LIAwEQCAAIQYgAiIHKAIAIQwgASgCBCIABEAgDEEgcSEACyAABEAgDEHAAHEhAAsgAARAQQMgAUEAIAcgAyAEIAUQBQsgBUGAAmohDSAFQaACaiEOIAVBgANqIQ9EAAAAAAAA8D8gASgCJCsDYKMhI0EAIQsDQCALIAEoAgBIBEAgASgCJCALQfAAbGohAiAARQRAQQMgASALIAcgAyAEIAUQBQsgAAR8IAIrA2AgI6IFRAAAAAAAAPA/C/0UIRQgASgCECALQQJ0aigCACEIIAxBAXEEQCAUIA39AAQQ/fIBIRUgBygCJCIJIAYoAgggCEEMbGoiCigCAEEDdGoiECAQKwMAIBQgDf0ABAD98gEiFv0hAKA5AwAgCSAKKAIEQQN0aiIQIBArAwAgFv0hAaA5AwAgCSAKKAIIQQN0aiIJIAkrAwAgFf0hAKA5AwALIBQgAkEYaiAC/QoDAP1XAwAB/fIBIRUgFCACQcgAaiACQTBq/QoDAP1XAwAB/fIBIRggFCACQSBqIAJBCGr9CgMA/VcDAAH98gEhGSAUIAJB0ABqIAJBOGr9CgMA/VcDAAH98gEhGiACQShqIAJBEGr9CgMA/VcDAAEaIAJB2ABqIAJBQGv9CgMA/VcDAAEaIAcoAiAgCEEkbGohCkEAIQkDQCAJQQNIBEAgAv0KAwAiFiAV/fIBIAJBCGr9CgMAIhcgGf3yAf3wASEbIAUgCUEFdGohCCAMQQFxBEAgFCAI/QAEEP3yASEcIAcoAigiECAKKAIAQQN0aiIRIBErAwAgFCAI/QAEAP3yASId/SEAoDkDACAQIAooAgRBA3RqIhEgESsDACAd/SEBoDkDACAQIAooAghBA3RqIhAgECsDACAc/SEAoDkDAAsgFiAY/fIBIBcgGv3yAf3wASEWIAxBAnEEQCAHKAIsIhAgCigCAEEDdGoiESARKwMAIA/9CgMAIhcgG/3yASIc/SEAoDkDACAQIAooAgRBA3RqIhEgESsDACAc/SEBoDkDACAQIAooAghBA3RqIhAgECsDACAXIBb98gH9IQCgOQMACyAMQQRxBEAgDiAJQQN0aiIQQSBq/QoDACEcIA9BCGr9CgMAIh0gG/3yASAUIAj9AASAAf3yAf3wASAE/RQiGyAQ/QoDACIeIBX98gEgHCAZ/fIB/fAB/fIB/fABIRcgHSAW/fIBIBQgCP0ABJAB/fIB/fABIBsgHiAY/fIBIBwgGv3yAf3wAf3yAf3wASEWQQAhCANAIAhBAkggBEQAAAAAAADwP2NxBEAgFyACIAhBA3Rq/QoDACAU/fIBIAREAAAAAAAA8L+g/RT98gEiGyAOIAhBBXRq/QAEAP3yAf3wASEXIBYgGyAOIAhBAnRBAmpBA3Rq/QAEAP3yAf3wASEWIAhBAWohCAwBCwsgBygCMCIIIAooAgBBA3RqIhAgECsDACAX/SEAoDkDACAIIAooAgRBA3RqIhAgECsDACAX/SEBoDkDACAIIAooAghBA3RqIgggCCsDACAW/SEAoDkDAAsgCUEBaiEJIApBDGohCiACQRhqIQIMAQsLIAtBAWohCwwBCwsFIAAhByACKAIAIQwgASgCBCIABEAgDEEgcSEACyAABEAgDEHAAHEhAAsgAARAQQQgAUEAIAIgAyAEIAUQBQsgBUGAAmohDSAFQaACaiEOIAVBgANqIQ9EAAAAAAAA8D8gASgCJCsDYKMhI0EAIQsDQCALIAEoAgBIBEAgASgCJCALQfAAbGohBiAARQRAQQQgASALIAIgAyAEIAUQBQsgAAR8IAYrA2AgI6IFRAAAAAAAAPA/C/0UIRQgASgCECALQQJ0aigCACEIIAxBAXEEQCAUIA39AAQQ/fIBIRUgAigCJCIJIAcoAgggCEEEdGoiCigCAEEDdGoiECAQKwMAIBQgDf0ABAD98gEiFv0hAKA5AwAgCSAKKAIEQQN0aiIQIBArAwAgFv0hAaA5AwAgCSAKKAIIQQN0aiIQIBArAwAgFf0hAKA5AwAgCSAKKAIMQQN0aiIJIAkrAwAgFf0hAaA5AwALIBQgBkEYaiAG/QoDAP1XAwAB/fIBIRcgFCAGQcgAaiAGQTBq/QoDAP1XAwAB/fIBIRggFCAGQSBqIAZBCGr9CgMA/VcDAAH98gEhGSAUIAZB0ABqIAZBOGr9CgMA/VcDAAH98gEhGiAUIAZBKGogBkEQav0KAwD9VwMAAf3yASEbIBQgBkHYAGogBkFAa/0KAwD9VwMAAf3yASEcIAIoAiAgCEEGdGohCkEAIQkDQCAJQQRIBEAgBv0KAwAiFSAX/fIBIAZBCGr9CgMAIhYgGf3yAf3wASAGQRBq/QoDACIdIBv98gH98AEhHiAFIAlBBXRqIQggDEEBcQRAIBQgCP0ABBD98gEhHyACKAIoIhAgCigCAEEDdGoiESARKwMAIBQgCP0ABAD98gEiIP0hAKA5AwAgECAKKAIEQQN0aiIRIBErAwAgIP0hAaA5AwAgECAKKAIIQQN0aiIRIBErAwAgH/0hAKA5AwAgECAKKAIMQQN0aiIQIBArAwAgH/0hAaA5AwALIBUgGP3yASAWIBr98gH98AEgHSAc/fIB/fABIRYgDEECcQRAIA/9CgMAIhUgFv3yASEdIAIoAiwiECAKKAIAQQN0aiIRIBErAwAgFSAe/fIBIhX9IQCgOQMAIBAgCigCBEEDdGoiESARKwMAIBX9IQGgOQMAIBAgCigCCEEDdGoiESARKwMAIB39IQCgOQMAIBAgCigCDEEDdGoiECAQKwMAIB39IQGgOQMACyAMQQRxBEAgDiAJQQN0aiIQQSBq/QoDACEdIA9BCGr9CgMAIh8gHv3yASAUIAj9AASAAf3yAf3wASAE/RQiHiAQ/QoDACIgIBf98gEgHSAZ/fIB/fABIBBBQGv9CgMAIiEgG/3yAf3wAf3yAf3wASEVIB8gFv3yASAUIAj9AASQAf3yAf3wASAeICAgGP3yASAdIBr98gH98AEgISAc/fIB/fAB/fIB/fABIRZBACEIA0AgCEEDSCAERAAAAAAAAPA/Y3EEQCAVIAYgCEEDdGr9CgMAIBT98gEgBEQAAAAAAADwv6D9FP3yASIdIA4gCEEFdGr9AAQA/fIB/fABIRUgFiAdIA4gCEECdEECakEDdGr9AAQA/fIB/fABIRYgCEEBaiEIDAELCyACKAIwIgggCigCAEEDdGoiECAQKwMAIBX9IQCgOQMAIAggCigCBEEDdGoiECAQKwMAIBX9IQGgOQMAIAggCigCCEEDdGoiECAQKwMAIBb9IQCgOQMAIAggCigCDEEDdGoiCCAIKwMAIBb9IQGgOQMACyAJQQFqIQkgCkEQaiEKIAZBGGohBgwBCwsgC0EBaiELDAELCwsLuQMCDH8BeyABKAIAIQkgAigCDCIPIAEoAghsIQogAigCFCELIAAoAgQiBSACKAIAQQN0aiEQIAIoAighDCABIAIgAyAFIAAoAgggBBAQIAAoAhQgASACIAwQCQNAIAcgCkgEQEEAIQMgAigCCCAHaiEIA0AgAyACKAIESARA/QwAAAAAAAAAAAAAAAAAAAAAIRFBACEFA0AgBSAJSEEAIAEoAhwbBEBBACEGA0AgBiAJSARAIBEgCyAFQQNsQQNqQQN0aiINKwMAIAsgBkEDbEEDakEDdGoiDisDAKIgDSsDCCAOKwMIoqAgDSsDECAOKwMQoqD9FCABKAIYIAUgCWwgBmogCmwgCGpBA3Rq/QAEAP3yAf3wASERIAZBAWohBgwBCwsgBUEBaiEFDAELCyAMIAMgB2pBA3QiBWoiBiACKAIkIAVq/QAEACAE/RQgACgCDCACKAIAIANqQQN0av0ABAD98AEgASgCECAIQQN0av0ABAD98gH98AEgBv0ABAAgECADQQN0av0ABAAgEf3yAf3wAf3xAf0LBAAgA0ECaiEDIAhBAmohCAwBCwsgByAPaiEHDAELCwuGCQEVfyABKAIMIQwgAygCACEKIAIoAggiCSAJbEEBakF+cSEOIAEoAgQiBwRAIAAoAhAhBwsgBwRAIApBIHEhBwsgBwRAIApBwABxIQcLIAcEQCAKQRBxRSEHCyABKAIIRSEPA0AgCyABKAIASARAIAYgASgCFCALQQJ0aigCADYCACAGIAEoAhQgC0EBakECdGooAgAgBigCAGs2AgQgBiABKAIEBH9BAAUgBigCAAs2AgggBiABKAIMNgIMIAYgACgCCCABKAIQIAtBAnRqKAIAIAAoAgRsQQJ0ajYCECAGIAEoAiQgC0HwAGxqNgIUIAYoAgQhFCAGKAIQIRUgASgCHCAGKAIAQQN0aiEWIAMoAiAgASgCECALQQJ0aigCACIIIAlsIAlsQQJ0aiENIAIoAhAgBigCCEEDdGohFyAGKAIYIAcEfyAAKAIUIAhBAnRqKAIABUEACyIIIA5BAnRsQQN0aiIYIA5BA3QiEWohGSARIBEgGWoiEWohEiAQQQEgCHRxRQRAIAEgAiADIAQgBSAGIBgQawsgEEEBIAh0ciAQIAcbIRAgDyAKQQFxcQRAIAMoAiQgFSAJIBQgDCAWIBcQAiADKAIoIRpBACEIIAkgCWwhGwNAIAggG0gEQCAaIA0gCEECdGooAgBBA3RqIhMgEysDACAYIAhBA3RqKwMAoDkDACAIQQFqIQgMAQsLCyAPQQAgCkECcRsEQCADKAIsIRNBACEIIAkgCWwhGANAIAggGEgEQCATIA0gCEECdGooAgBBA3RqIhogGisDACAZIAhBA3RqKwMAoDkDACAIQQFqIQgMAQsLCyAKQQhxBEAgAyACIAYgFhBsCyAKQQRxBEAgAygCNCAVIAkgFCAMQQAhCCAGKAIcIRMgAygCECAGKAIAQQN0aiEYIAYoAgQhGQNAIAggGUgEQCATIAhBA3QiGmogFiAaav0ABAAgGCAaav0ABAD98gH9DAAAAAAAAPA/AAAAAAAA8D/98gH9CwQAIAhBAmohCAwBCwsgEyAXEAIgCkEQcQRAIAMgAiAGIBYgBBBpIBIgCSAUIAwgBigCHCAGKAIkIAYoAigQACARQQAgDkEDdPwLACARIAkgFCAMIAYoAhwgBigCJCAXEAAgAygCOCETQQAhCCAJIAlsIRYDQCAIIBZIBEAgEyANIAhBAnRqKAIAQQN0aiIXIBcrAwAgESAIQQN0aisDAKA5AwAgCEEBaiEIDAELCyADKAI0IBUgCSAUIAwgBigCHCERQQAhCCADKAIQIAYoAgBBA3RqIRMgBigCBCEUA0AgCCAUSARAIBEgCEEDdCIVaiARIBVq/QAEACATIBVq/QAEAP3yAf0MAAAAAAAA8D8AAAAAAADwP/3yAf0LBAAgCEECaiEIDAELCyARIAYoAiQQAgsgDwRAIAMoAjAhEUEAIQggCSAJbCETA0AgCCATSARAIBEgDSAIQQJ0aigCAEEDdGoiFCAUKwMAIBIgCEEDdGorAwCgOQMAIAhBAWohCAwBCwsLCyALQQFqIQsMAQsLC7sKAhJ/AXsgASgCACEPIAAoAgwhCyACKAIAIQwgBiABKAIIIhIgEmxBAWpBfnEiCkEDdCIIaiIQIAhqIhMgCGohFCAFKAIEIREgBSgCFCEVIAAoAhwgBSgCAEEDdGohDSABKAIQIAUoAghBA3RqIQ4DQCAHIApBAnRIBEAgBiAHQQN0av0MAAAAAAAAAAAAAAAAAAAAAP0LBAAgB0ECaiEHDAELCyAAKAIEBEAgASgCICEIQQAhByAVKwNg/RQhGQNAIAcgCkgEQCAGIAdBA3QiCWoiFiAW/QAEACAZIAggCWr9AAQA/fIB/fAB/QsEACAHQQJqIQcMAQsLQQAhBwNAIAcgD0gEQEEAIQkDQCAJIA9IBEAgASgCICAPIAdBAWpsQQFqIAlqIApsQQN0aiEWQQAhCCAVKwNgIBUgB0EDbEEDakEDdGoiFysDACAVIAlBA2xBA2pBA3RqIhgrAwCiIBcrAwggGCsDCKKgIBcrAxAgGCsDEKKgov0UIRkDQCAIIApIBEAgECAIQQN0IhdqIhggGP0ABAAgGSAWIBdq/QAEAP3yAf3wAf0LBAAgCEECaiEIDAELCyAJQQFqIQkMAQsLIAdBAWohBwwBCwsFIAYgEiARIAsgDSAOIA4QACAQIAEgBSANEA4LIAxBBHFFBEAPCyAMQRBxQQEgDEHAAHFBACAAKAIEGxsEQCACKAIIIAEgBSAFKAIkEAkgEyASIBEgCyANIA4gBSgCJBAABSACKAIIIQhBACEAA0AgACAPSARAIABBA2whCSABKAIgIABBAWoiACAKbEEDdGohFkEAIQcgFSsDYCAIKwMAIBUgCUEDakEDdGorAwCiIAggC0EDdGorAwAgFSAJQQRqQQN0aisDAKKgIAggC0EEdGorAwAgFSAJQQVqQQN0aisDAKKgov0UIRkDQCAHIApIBEAgEyAHQQN0IglqIhcgF/0ABAAgGSAJIBZq/QAEAP3yAf3wAf0LBAAgB0ECaiEHDAELCwwBCwsLQQAhACAD/RQhGQNAIAAgCkgEQCAUIABBA3QiB2oiCCAI/QAEACAZIAYgB2r9AAQA/fIB/fAB/QsEACAAQQJqIQAMAQsLQQAhACAE/RQhGQNAIAAgCkgEQCAUIABBA3QiBmoiByAH/QAEACAZIAYgE2r9AAQA/fIB/fAB/QsEACAAQQJqIQAMAQsLQQAhAANAIAAgEkggBEQAAAAAAADwP2NxBEBBACEGA0AgBiASSARAIBQgACASbCAGakEDdGoiByAHKwMARAAAAAAAAPA/IAShIBMgBiASbCAAakEDdGorAwCioTkDACAGQQFqIQYMAQsLIABBAWohAAwBCwsgDEGAAXEEQEEAIQAgBSgCHCEGIAIoAgwgBSgCAEEDdGohByAFKAIEIQgDQCAAIAhIBEAgBiAAQQN0IglqIAkgDWr9AAQAIAcgCWr9AAQA/fIBIAT9FP3yAf0LBAAgAEECaiEADAELCyAUIBIgESALIAYgDiAOEAALIAxBIHEEQEEAIQAgAigCBCsDAP0UIRkDQCAAIApIBEAgFCAAQQN0IgFqIgIgAv0ABAAgGSABIBBq/QAEAP3yAf3wAf0LBAAgAEECaiEADAELCwUgFCABIAVBACEAIAUoAhwhASACKAIEIAUoAgBBA3RqIQIgBSgCBCEFA0AgACAFSARAIAEgAEEDdCIGaiAGIA1q/QAEACACIAZq/QAEAP3yAf0MAAAAAAAA8D8AAAAAAADwP/3yAf0LBAAgAEECaiEADAELCyABEA4LC40HAgx7D38gAigCBCEaIAIoAhAhGSACKAIUQRhqIRggASgCAEEDRiEUIAAoAjwhEyACKAIMIh4gASgCCCIXbCEWIAIoAghBA3QiESABKAIQaiEVIAEoAhQgEWohHQNAIBAgGkgEQP0MAAAAAAAAAAAAAAAAAAAAACEF/QwAAAAAAAAAAAAAAAAAAAAAIQz9DAAAAAAAAAAAAAAAAAAAAAAhC/0MAAAAAAAAAAAAAAAAAAAAACEEQQAhHCAQIREDQCAXIBxKBEAgBSATIBkgHEECdGooAgBBA3Rq/QoDACIGIBUgEUEDdCISav0ABAD98gH98AEhBSAMIAYgEiAdav0ABAD98gH98AEhDCALIAYgHSARIBZqQQN0av0ABAD98gH98AEhCyAUBEAgBCAGIB0gFkEBdCARakEDdGr9AAQA/fIB/fABIQQLIBxBAWohHCARIB5qIREMAQsLIBBBA3QiESACKAIcaiADIBFq/QAEACAFIAAoAhggAigCACAQakEDdGr9AAQA/fEBIgX98gH9CwQAIA4gESACKAIcav0ABAAgBf3yAf3wASEO/QwAAAAAAAAAAAAAAAAAAAAAIQr9DAAAAAAAAAAAAAAAAAAAAAAhCf0MAAAAAAAAAAAAAAAAAAAAACEIQQAhEQNAIBEgASgCAEgEQCANIAMgEEEDdGr9AAQAIAwgGCARQQN0av0KAwAiBv3yASALIBggEUEDakEDdGr9CgMAIgX98gH98AEgBCAYIBFBBmpBA3Rq/QoDACIP/fIB/fABIAAoAhwgAigCACARIB5saiAQakEDdGr9AAQA/fEBIg398gEiByAN/fIB/fABIQ0gCiAHIAb98gH98AEhCiAJIAcgBf3yAf3wASEJIAggByAP/fIB/fABIQggEUEBaiERDAELCyACKAIgIBBBA3RqIAr9CwQAIAIoAiAgECAeakEDdGogCf0LBAAgAigCICAeQQF0IBBqQQN0aiAI/QsEACAQQQJqIRAMAQsLIAAoAkAgGSAXIBogHiACKAIcIBUQAgNAIBsgASgCAEgEQCAAKAJEIBkgFyAaIB4gAigCICAbIB5sQQN0aiAdIBYgG2xBA3RqEAIgG0EBaiEbDAELCyAAKAJIIgAgAP0ABAAgDiAN/Q0AAQIDBAUGBxAREhMUFRYXIA4gDf0NCAkKCwwNDg8YGRobHB0eH/3wAf3wAf0LBAALZgEEfyAAKAIEIQcDQCABIAZKBEAgACgCCCACIAZBAnRqKAIAIAdsQQJ0aiEIQQAhBQNAIAUgB0gEQCAEIAggBUECdGooAgBBAnRqIAM2AgAgBUEBaiEFDAELCyAGQQFqIQYMAQsLCz0BAn8DQCAAIAVKBEAgBCAGQQJ0aiAFNgIAIAYgASAFQQJ0aigCACACcSADRmohBiAFQQFqIQUMAQsLIAYLDgAgASACIABBAnT8CwALzwUCEX8BeyAAKAIAIQggACgCDCELIAEoAhQoAgQhByABKAIYIAEoAgwiDEEFdGohDSABKAIAIQ4DQCAGIA5IBEAgACgCFCABKAIQIAZBAnRqKAIAIgJBAnRqKAIAIQ8gACgCCCACIAAoAgRsQQJ0aiEQIAEoAiggB0EDbCAPbEEDdGohBSAJQQEgD3RxRQRAQQAhBCAAKAIAIREDQCAEIBFIBEAgACgCDCAEQQN0aiESQQAhAgNAIAIgASgCFCgCBEgEQP0MAAAAAAAAAAAAAAAAAAAAACETQQEhAwNAIAMgEUwEQCATIAEoAhggAyABKAIMbCACakEDdGr9AAQAIBIgESAQIANBAnRqKAIAbEEDdGorAwAgEiARIBAoAgBsQQN0aisDAKH9FP3yAf3wASETIANBAWohAwwBCwsgBSACQQNsIARBAXRqQQN0aiAT/QsEACACQQJqIQIMAQsLIARBAWohBAwBCwsLIAlBASAPdHIhCSABKAIkIAZB8ABsaiICIAAoAhggD0HwAGxqIgP9AAQA/QsEACACIAP9AAQQ/QsEECACIAP9AAQg/QsEICACIAP9AAQw/QsEMCACQUBrIANBQGv9AAQA/QsEACACIAP9AARQ/QsEUCACIAP9AARg/QsEYCALIAggECgCAGxBA3RqIQMgAkHgAGr9CgMAIRMgCkEDdCICIAEoAhxqIQQgASgCICACaiIPIAxBA3QiAmohECACIBBqIRFBACECA0AgAiAHSARAIAQgAkEDdCISaiANIBJq/QAEACAT/fIB/QsEACAPIBJqIAP9CgMAIAX9AAQA/fAB/QsEACAQIBJqIANBCGr9CgMAIAX9AAQQ/fAB/QsEACAIQQNGBEAgESASaiADQRBq/QoDACAF/QAEIP3wAf0LBAALIAJBAmohAiAFQTBqIQUMAQsLIAZBAWohBiAHIApqIQoMAQsLC54EAhJ/BHsgASgCBAR/IAAoAhAFQQALBEAgACABEHAPCyAAKAIAIQMgACgCDCEGIAEoAgwhCSABKAIUIQogASgCBCENIAEoAgAhDgNAIAUgDkgEQCAKIAVBAWpBAnRqKAIAIAVBAnQiAiAKaigCACIIayELIAAoAgggASgCECACaigCACICIAAoAgRsQQJ0aiEHIAAgAiABKAIkIAVB8ABsaiICEA8gCUEDdCIEIAEoAhhBACAIIA0bQQN0aiIPaiEMIAQgDGoiECAEaiIRIARqIQQgASgCHCAIQQN0aiESIAJB4ABq/QoDACEUQQAhAgNAIAIgC0gEQCASIAJBA3QiE2ogBCATav0ABAAgFP3yAf0LBAAgAkECaiECDAELC0EAIQIDQCACIANIBEAgBiADIAcoAgBsIAJqQQN0av0KAwAhFiAGIAMgBygCBGwgAmpBA3Rq/QoDACEXIAYgAyAHKAIIbCACakEDdGr9CgMAIRQgBiADIAcgA0ECdGooAgBsIAJqQQN0av0KAwAhFSABKAIgIAIgCWwgCGpBA3RqIRJBACEEA0AgBCALSARAIBIgBEEDdCITaiAPIBNq/QAEACAW/fIBIAwgE2r9AAQAIBf98gH98AEgECATav0ABAAgFP3yAf3wASARIBNq/QAEACAV/fIB/fAB/QsEACAEQQJqIQQMAQsLIAJBAWohAgwBCwsgBUEBaiEFDAELCwvkBwMSfw18BHsgACgCACEKIAAoAhQhBCACKAIMIQsgACgCECIIQQN0IgMgACgCDCIOaiEMIAMgDGoiDyADaiIQIANqIREDQCAJIAIoAgBIBEAgASAJIApsQQN0aiESQQAhBUEAIQMDQCADIApIBEAgBUEDbCASIANBA3RqKwMAIhVEAAAAAAAAAABmaiAVRAAAAAAAAAAAZGohBSADQQFqIQMMAQsLIAAoAgQgBSAAKAIIbEECdGohDUEAIQYDQCAGIA0oAgBIBEAgDSAGQQN0QQFqQQJ0aiETQQAhA0EAIQUDQCAFQRBIBEAgBCAFQQN0av0MAAAAAAAAAAAAAAAAAAAAAP0LBAAgBUECaiEFDAELCwNAIANBBEgEQCAEIBMgA0EBdCIFQQJ0aigCACIUIANBAnRqQQN0aiATIAVBAWpBAnRqKAIAIgUgFEYEfEQAAAAAAADwPwUgEiAFQQN0aisDACIVIBUgEiAUQQN0aisDAKGjCzkDACAFIBRHBEAgBCADQQJ0IAVqQQN0aiASIBRBA3RqKwMAIhUgFSASIAVBA3RqKwMAoaM5AwALIANBAWohAwwBCwtBACEDA0AgA0EESARAIAQgA0EDdGr9CgMAISQgBCADQQRqQQN0av0KAwAhJSAEIANBCGpBA3Rq/QoDACEiIAQgA0EMakEDdGr9CgMAISMgAigCGCADIAtsIAdqQQN0aiETQQAhBQNAIAUgCEgEQCATIAVBA3QiFGogDiAUav0ABAAgJP3yASAMIBRq/QAEACAl/fIB/fABIA8gFGr9AAQAICL98gH98AEgECAUav0ABAAgI/3yAf3wAf0LBAAgBUECaiEFDAELCyADQQFqIQMMAQsLIAQrAwAiHSAEKwMoIh6iIAQrAwgiFSAEKwMgIh+ioSAEKwNQIhYgBCsDeCIcoiAEKwNYIiAgBCsDcCIXoqGiIB0gBCsDMCIYoiAEKwMQIhkgH6KhIAQrA0giGiAcoiAgIAQrA2giG6KhoqEgHSAEKwM4Ih2iIAQrAxgiISAfoqEgGiAXoiAWIBuioaKgIBUgGKIgGSAeoqEgBEFAaysDACIfIByiICAgBCsDYCIcoqGioCAVIB2iICEgHqKhIB8gF6IgFiAcoqGioSAZIB2iICEgGKKhIB8gG6IgGiAcoqGioJn9FCEiIAIoAhggC0ECdCAHakEDdGohBUEAIQMDQCADIAhIBEAgBSADQQN0IhNqICIgESATav0ABAD98gH9CwQAIANBAmohAwwBCwsgBkEBaiEGIAcgCGohBwwBCwsgAigCFCAJQQFqIglBAnRqIAc2AgAMAQsLCwCHGwRuYW1lAf8acwAbYXNzZW1ibHkvdGFibGVzL2FkZFByb2R1Y3RzARdhc3NlbWJseS90YWJsZXMvcGFydGlhbAIaYXNzZW1ibHkvdGFibGVzL2FkZE1vbWVudHMDGmxpbmFsZy9yZXBlYXRzL211bHRpcGx5UnVuBCRhc3NlbWJseS9saW5lYXJNb21lbnRzL2dhdGhlck1vbWVudHMFIWFzc2VtYmx5L2xpbmVhck1vbWVudHMvZ2F0aGVyQ2VsbAYhbGluYWxnL3N1YnN0aXR1dGlvbi9tdWx0aXBseVNsaWNlBxdsaW5hbGcvZGlzc2VjdGlvbi9zcGxpdAgjbGluYWxnL2RlbnNlUHJvZHVjdC9zdWJ0cmFjdFByb2R1Y3QJGWFzc2VtYmx5L2NlbGwvc2xvcGVzQWxvbmcKGX5saWIvbWF0aC9OYXRpdmVNYXRoLmNicnQLJWxpbmFsZy92ZXJ0ZXhDb3Zlci9taW5pbXVtVmVydGV4Q292ZXIMF2xpbmFsZy9nYWxlcmtpbi9zdW1Sb3dzDR1saW5hbGcvZGlzc2VjdGlvbi9tb3ZlVG9Gcm9udA4iYXNzZW1ibHkvZ2VuZXJhbFRlcm1zL2FkZFN0aWZmbmVzcw8bYXNzZW1ibHkvZWxlbWVudHMvbG9hZFNoYXBlECNhc3NlbWJseS9jZWxsL3dlaWdoQnlTdHJlYW1saW5lVGltZREgYXNzZW1ibHkvY2VsbC9jb21iaW5lRGVyaXZhdGl2ZXMSGmxpbmFsZy92ZWN0b3JzL3dlaWdoQW5kRG90Ex1saW5hbGcvdmVjdG9ycy9zdWJ0cmFjdEFuZERvdBQcbGluYWxnL3ZlY3RvcnMvc2NhbGVBbmRXZWlnaBUSbGluYWxnL3ZlY3RvcnMvZG90FhhsaW5hbGcvdmVjdG9ycy9jb3B5Qnl0ZXMXFGxpbmFsZy92ZWN0b3JzL2NsZWFyGBhsaW5hbGcvdmVjdG9ycy9hZGRTY2FsZWQZHmxpbmFsZy9zdWJzdGl0dXRpb24vc3Vic3RpdHV0ZRobbGluYWxnL3N1YnN0aXR1dGlvbi9mb3J3YXJkGxxsaW5hbGcvc3Vic3RpdHV0aW9uL2JhY2t3YXJkHBdsaW5hbGcvc3RyaXAvcmVzaWR1YWxBdB0XbGluYWxnL3N0cmlwL2xpc3RNYXJrZWQeGGxpbmFsZy9zdHJpcC9leHRyYWN0UGFydB8SbGluYWxnL3N0cmlwL2FkZEF0IB1saW5hbGcvc3BhcnNlL3RyYW5zcG9zZVZhbHVlcyEXbGluYWxnL3NwYXJzZS90cmFuc3Bvc2UiGGxpbmFsZy9zcGFyc2UvbG9uZ2VzdFJvdyMabGluYWxnL3NwYXJzZS9maW5kRGlhZ29uYWwkGGxpbmFsZy9zY2FsaW5nL3NjYWxlUm93cyUbbGluYWxnL3NjYWxpbmcvc2NhbGVDb2x1bW5zJh5saW5hbGcvc2NhbGluZy9tZWFzdXJlQ291cGxpbmcnHmxpbmFsZy9zY2FsaW5nL2hhc0Zsb2F0aW5nUGFydCgebGluYWxnL3Jlc2lkdWFsL3dlaWdoQ29tcG9uZW50KR9saW5hbGcvcmVzaWR1YWwvbWVhc3VyZVJlc2lkdWFsKiBsaW5hbGcvcmVwZWF0cy9tdWx0aXBseVJlcGVhdGluZysXbGluYWxnL3JlcGVhdHMvZmluZFJ1bnMsG2xpbmFsZy9yZXBlYXRzL2NvdW50UmVwZWF0cy0UbGluYWxnL3BhaXJlZC9wYWlyVXAuHGxpbmFsZy9wYWlyZWQvbXVsdGlwbHlQYWlyZWQvF2xpbmFsZy9wYWlyZWQvZmlsbFBhaXJzMCNsaW5hbGcvaW50ZXJwb2xhdGlvbi9wbGFjZUFsb25nQXhpczElbGluYWxnL2ludGVycG9sYXRpb24vbnVtYmVyVXNlZFBvaW50czIjbGluYWxnL2ludGVycG9sYXRpb24vbWFya1VzZWRQb2ludHMzIGxpbmFsZy9pbnRlcnBvbGF0aW9uL2ludGVycG9sYXRlNB9saW5hbGcvaW50ZXJwb2xhdGlvbi9maW5kQm91bmRzNSNsaW5hbGcvaW50ZXJwb2xhdGlvbi9leHBhbmRUcmFuc2ZlcjYobGluYWxnL2luY29tcGxldGVMdS9zd2VlcFJlc2lkdWFsRm9yd2FyZDcgbGluYWxnL2luY29tcGxldGVMdS9zd2VlcEZvcndhcmQ4IWxpbmFsZy9pbmNvbXBsZXRlTHUvc3dlZXBCYWNrd2FyZDkmbGluYWxnL2luY29tcGxldGVMdS9mYWN0b3JJbmNvbXBsZXRlbHk6H2xpbmFsZy9nYXVzc1NlaWRlbC9yZWxheEZvcndhcmQ7IGxpbmFsZy9nYXVzc1NlaWRlbC9yZWxheEJhY2t3YXJkPB1saW5hbGcvZ2F1c3NTZWlkZWwvZmluZFBpdm90cz0cbGluYWxnL2dhbGVya2luL2Zvcm1HYWxlcmtpbj4ZbGluYWxnL2Zyb250cy9maW5kQm9yZGVycz8abGluYWxnL2Zyb250cy9jb3VudEVudHJpZXNAIWxpbmFsZy9mYWN0b3Jpc2F0aW9uL2ZhY3RvckZyb250c0EfbGluYWxnL2Rpc3NlY3Rpb24vbWFya1NlcGFyYXRvckIZbGluYWxnL2Rpc3NlY3Rpb24vZGlzc2VjdEMdbGluYWxnL2Rpc3NlY3Rpb24vY2hvb3NlU2lkZXNEGGxpbmFsZy9kZW5zZUx1L2VsaW1pbmF0ZUUbZmllbGRzL3JhbmdlL2luY2x1ZGVTYW1wbGVzRhlmaWVsZHMvcmFuZ2UvaW5jbHVkZU5vZGVzRx5maWVsZHMvcmFuZ2UvaW5jbHVkZUN1dENvcm5lcnNIGGZpZWxkcy9nYXBzL3plcm9PdXRsaWVyc0kUZmllbGRzL2dhcHMvemVyb0dhcHNKFGZpZWxkcy9nYXBzL2ZpbGxHYXBzSxdib3gvc3RhbXBzL251bWJlck1hcmtlZEwXYm94L3N0YW1wcy9tYXJrSW1wcmludHNNG2JveC9zdGFtcHMvbG9jYXRlSW5TdGVuY2lsc04dYm94L3N0YW1wcy9saXN0U3RlbmNpbENvbHVtbnNPGWJveC9zdGFtcHMvaW1wcmludFBhdGNoZXNQF2JveC9zdGFtcHMvaW1wcmludENlbGxzURZib3gvc3RhbXBzL2NvdW50TWFya2VkUhdib3gvc3RhbXBzL2NvcHlGaXJzdFJvd1MZYm94L3N0YW1wcy9jb3B5Rmlyc3RFbnRyeVQWYm94L3N0YW1wcy9hZGRJbXByaW50c1UYYm94L21vZGVscy9wdXRDb3BpZWRMYXN0Vhtib3gvbW9kZWxzL2NvdW50Q2VsbHNBcm91bmRXGGJveC9tb2RlbHMvY29weU1vZGVsUm93c1gbYm94L21vZGVscy9jb3B5TW9kZWxFbnRyaWVzWRZib3gvY3ViZXMvcHV0SW5uZXJMYXN0Whhib3gvY3ViZXMvZmluZFN1cnJvdW5kZWRbE2JveC9jdWJlcy9maW5kQ3ViZXNcGmJveC9jdWJlcy9maW5kQ2VsbFVua25vd25zXRhhc3NlbWJseS90YWJsZXMvdGFidWxhdGVeImFzc2VtYmx5L3JlYWN0aW9uVGVybXMvc2FtcGxlRmllbGRfKGFzc2VtYmx5L3JlYWN0aW9uVGVybXMvaW50ZWdyYXRlUmVhY3Rpb25gGmFzc2VtYmx5L3BhdHRlcm4vc3VtQmxvY2tzYRxhc3NlbWJseS9wYXR0ZXJuL3NvcnRQYXR0ZXJuYh5hc3NlbWJseS9wYXR0ZXJuL2xvY2F0ZUVudHJpZXNjHWFzc2VtYmx5L3BhdHRlcm4vaW52ZXJ0R3JvdXBzZCZhc3NlbWJseS9wYXR0ZXJuL2ZpbmROZWlnaGJvdXJVbmtub3duc2UhYXNzZW1ibHkvcGF0Y2hlcy9zdW1PdXRlclByb2R1Y3RzZhxhc3NlbWJseS9wYXRjaGVzL2xpc3RQYXRjaGVzZyBhc3NlbWJseS9wYXRjaGVzL2ZpbmRMaW5lYXJKdW1wc2gkYXNzZW1ibHkvbGluZWFyVGVybXMvaW50ZWdyYXRlTGluZWFyaSdhc3NlbWJseS9nZW5lcmFsVGVybXMvcHJlcGFyZVN0cmVhbWxpbmVqJmFzc2VtYmx5L2dlbmVyYWxUZXJtcy9pbnRlZ3JhdGVHZW5lcmFsayBhc3NlbWJseS9nZW5lcmFsVGVybXMvZmlsbEJsb2Nrc2weYXNzZW1ibHkvZ2VuZXJhbFRlcm1zL2FkZEV4YWN0bR5hc3NlbWJseS9lbGVtZW50cy9tYXJrVW5rbm93bnNuHWFzc2VtYmx5L2VsZW1lbnRzL2xpc3RMb2NhdGVkbx5hc3NlbWJseS9lbGVtZW50cy9maWxsSW50ZWdlcnNwGmFzc2VtYmx5L2JhdGNoL3NoaWZ0UG9pbnRzcRphc3NlbWJseS9iYXRjaC9wbGFjZVBvaW50c3IaYXNzZW1ibHkvYmF0Y2gvY3V0TGluZWFybHk=';
