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
  sumWeights(batch: Batch, volumes: Floats): void;
  integrateSquaredSlope(
    elements: Elements,
    count: number,
    cells: Integers,
    isWhole: number,
    volumes: Floats,
    values: Floats,
    room: Floats,
  ): number;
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
    sumWeights(batch, volumes) {
      freeWord = firstWord;
      return compiled.sumWeights(placeBatch(batch), volumes.byteOffset);
    },
    integrateSquaredSlope(elements, count, cells, isWhole, volumes, values, room) {
      freeWord = firstWord;
      return compiled.integrateSquaredSlope(
        placeElements(elements),
        count,
        cells.byteOffset,
        isWhole,
        volumes.byteOffset,
        values.byteOffset,
        room.byteOffset,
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
  'AGFzbQEAAAABvAIkYAN/f38AYAR/f39/AGAFf39/f38AYAJ/fwBgBn9/f39/fwBgA39/fwF/YAd/f39/f39/AGAFf39/f38Bf2AEf39/fwF/YAZ/f39/f38Bf2AHf39/f3x8fwBgBH9/f38BfGAFf39/f3wAYAN/f38Be2AIf39/f39/f38AYAF8AXxgBn9/f39/fABgBX9/fH9/AXxgBX9/fH9/AGADf39/AXxgBH9/fH8AYAd/f39/f39/AX9gAX8Bf2AFf39/f38BfGAHf39/f3x/fwBgCn9/f39/f398f38AYAh/f398fHx8fwF/YAh/f39/fH9/fwBgCX9/f39/f39/fwF/YAZ/f39/f38BfGAHf39/f39/fwF8YAJ/fwF/YAV/f398fwBgBn9/f398fwBgBn9/f3x8fwBgB39/f3x8f38AAhIBA2VudgZtZW1vcnkCAwGAgAQDdnUGDQYEBAoCCQ4AAQ8CCQgBEAALERITAAMUAgAAAhUCAQADFgMXAQIFGBkABQEFAQAaAQUAAgAEAQEbAAMDHAcACwAJCB0DHgYCBAwIAQABBAAHBR8EASAHAQAACAUHAgMCIQYAAQMBAgYCIgwKIwECBwADAwAH+ApbC2N1dExpbmVhcmx5AHQLcGxhY2VQb2ludHMAcxBpbnRlZ3JhdGVHZW5lcmFsAGwPaW50ZWdyYXRlTGluZWFyAGoVZmluZE5laWdoYm91clVua25vd25zAGYMaW52ZXJ0R3JvdXBzAGUNbG9jYXRlRW50cmllcwBkC3NvcnRQYXR0ZXJuAGMJc3VtQmxvY2tzAGIPZmluZExpbmVhckp1bXBzAGkLbGlzdFBhdGNoZXMAaBBzdW1PdXRlclByb2R1Y3RzAGcRaW50ZWdyYXRlUmVhY3Rpb24AYQtzYW1wbGVGaWVsZABgCHRhYnVsYXRlAF8MZmlsbEludGVnZXJzAHELbGlzdExvY2F0ZWQAcAxtYXJrVW5rbm93bnMAbxBmaW5kQ2VsbFVua25vd25zAF4JZmluZEN1YmVzAF0OZmluZFN1cnJvdW5kZWQAXAxwdXRJbm5lckxhc3QAWxBjb3B5TW9kZWxFbnRyaWVzAFoNY29weU1vZGVsUm93cwBZEGNvdW50Q2VsbHNBcm91bmQAWA1wdXRDb3BpZWRMYXN0AFcLYWRkSW1wcmludHMAVg5jb3B5Rmlyc3RFbnRyeQBVDGNvcHlGaXJzdFJvdwBUC2NvdW50TWFya2VkAFMMaW1wcmludENlbGxzAFIOaW1wcmludFBhdGNoZXMAURJsaXN0U3RlbmNpbENvbHVtbnMAUBBsb2NhdGVJblN0ZW5jaWxzAE8MbWFya0ltcHJpbnRzAE4MbnVtYmVyTWFya2VkAE0HZGlzc2VjdABCDGZhY3RvckZyb250cwBADGNvdW50RW50cmllcwA/C2ZpbmRCb3JkZXJzAD4MZm9ybUdhbGVya2luAD0OZXhwYW5kVHJhbnNmZXIANQpmaW5kQm91bmRzADQLaW50ZXJwb2xhdGUAMw5tYXJrVXNlZFBvaW50cwAyEG51bWJlclVzZWRQb2ludHMAMQ5wbGFjZUFsb25nQXhpcwAwCWZpbGxQYWlycwAvDm11bHRpcGx5UGFpcmVkAC4GcGFpclVwAC0MY291bnRSZXBlYXRzACwIZmluZFJ1bnMAKxFtdWx0aXBseVJlcGVhdGluZwAqD21lYXN1cmVSZXNpZHVhbAApDndlaWdoQ29tcG9uZW50ACgPaGFzRmxvYXRpbmdQYXJ0ACcPbWVhc3VyZUNvdXBsaW5nACYMc2NhbGVDb2x1bW5zACUJc2NhbGVSb3dzACQSZmFjdG9ySW5jb21wbGV0ZWx5ADkNc3dlZXBCYWNrd2FyZAA4DHN3ZWVwRm9yd2FyZAA3FHN3ZWVwUmVzaWR1YWxGb3J3YXJkADYKZmluZFBpdm90cwA8DXJlbGF4QmFja3dhcmQAOwxyZWxheEZvcndhcmQAOgxmaW5kRGlhZ29uYWwAIwpsb25nZXN0Um93ACIJdHJhbnNwb3NlACEPdHJhbnNwb3NlVmFsdWVzACAFYWRkQXQAHwtleHRyYWN0UGFydAAeCmxpc3RNYXJrZWQAHQpyZXNpZHVhbEF0ABwKc3Vic3RpdHV0ZQAZCWFkZFNjYWxlZAAYBWNsZWFyABcJY29weUJ5dGVzABYDZG90ABUNc2NhbGVBbmRXZWlnaAAUDnN1YnRyYWN0QW5kRG90ABMLd2VpZ2hBbmREb3QAEhJtaW5pbXVtVmVydGV4Q292ZXIADAhmaWxsR2FwcwBMCHplcm9HYXBzAEsMemVyb091dGxpZXJzAEoRaW5jbHVkZUN1dENvcm5lcnMASQxpbmNsdWRlTm9kZXMASA5pbmNsdWRlU2FtcGxlcwBHFWludGVncmF0ZVNxdWFyZWRTbG9wZQBGCnN1bVdlaWdodHMARQrk9wJ1jAQCB3sIfwNAIAEgEkoEQCAFIAMgEmxBA3RqIRAgBSASQQFqIg4gAUEBayIPIA4gD0gbIANsQQN0aiEPQQAhEwNAIAEgE0oEQCAGIAMgE2xBA3RqIQ4gBiATQQFqIhEgAUEBayIUIBEgFEgbIANsQQN0aiEU/QwAAAAAAAAAAAAAAAAAAAAAIQ39DAAAAAAAAAAAAAAAAAAAAAAhDP0MAAAAAAAAAAAAAAAAAAAAACEL/QwAAAAAAAAAAAAAAAAAAAAAIQpBACERA0AgAiARSgRAIA0gBCARQQN0IhVq/QAEACIIIBAgFWr9AAQA/fIBIgcgDiAVav0ABAAiCf3yAf3wASENIAwgByAUIBVq/QAEACIH/fIB/fABIQwgCyAIIA8gFWr9AAQA/fIBIgggCf3yAf3wASELIAogCCAH/fIB/fABIQogEUECaiERDAELCyAAIAEgEmwgE2pBA3RqIg4gDisDACAN/SEAIA39IQGgoDkDACATQQFqIAFIBEAgDkEIaiAOKwMIIAz9IQAgDP0hAaCgOQMACyASQQFqIAFIBEAgDiABQQN0aiIRIBErAwAgC/0hACAL/SEBoKA5AwALIBNBAWogAUggEkEBaiABSHEEQCAOIAFBAWpBA3RqIg4gDisDACAK/SEAIAr9IQGgoDkDAAsgE0ECaiETDAELCyASQQJqIRIMAQsLC4cBACAAIAJBA3FBA3QgASgCAEEBdGpBA3Rq/QAEACAAIAJBAnVBA3FBA3RBGGogASgCBEEBdGpBA3Rq/QAEAP3yASAAIAJBBHVBA3FBA3RBMGogASgCCEEBdGpBA3Rq/QAEACAAIAJBBnVBA3RByABqIAEoAgxBAXRqQQN0av0ABAD98gH98gELmQICBX8DewNAIAIgCEoEQCAGIAQgCGxBA3RqIQkgBiAIQQFqIgcgAkEBayIKIAcgCkgbIARsQQN0aiEL/QwAAAAAAAAAAAAAAAAAAAAAIQz9DAAAAAAAAAAAAAAAAAAAAAAhDUEAIQcDQCADIAdKBEAgDCAFIAdBA3QiCmr9AAQAIg4gCSAKav0ABAD98gH98AEhDCANIA4gCiALav0ABAD98gH98AEhDSAHQQJqIQcMAQsLIAAgASAIQQJ0aigCAEEDdGoiByAHKwMAIAz9IQAgDP0hAaCgOQMAIAhBAWoiByACSARAIAAgASAHQQJ0aigCAEEDdGoiByAHKwMAIA39IQAgDf0hAaCgOQMACyAIQQJqIQgMAQsLC7YCAgZ/BXsgACgCCCEIIAAoAgwhCQNAIAMgBkoEQCAEIAYgA0EIayIAIAAgBkobIgpBA3RqIQv9DAAAAAAAAAAAAAAAAAAAAAAhDP0MAAAAAAAAAAAAAAAAAAAAACEN/QwAAAAAAAAAAAAAAAAAAAAAIQ79DAAAAAAAAAAAAAAAAAAAAAAhDyABIQADQCAAIAJIBEAgDCAJIABBA3Rq/QoDACIQIAsgCCAAQQJ0aigCAEEDdGoiB/0ABAD98gH98AEhDCANIBAgB/0ABBD98gH98AEhDSAOIBAgB/0ABCD98gH98AEhDiAPIBAgB/0ABDD98gH98AEhDyAAQQFqIQAMAQsLIAUgCkEDdGoiACAM/QsEACAAIA39CwQQIAAgDv0LBCAgACAP/QsEMCAGQQhqIQYMAQsLC4oCAgV7BH8gAyAEQQN0IgxqIQ0gDCANaiIEIAxqIQ4DQCAAIAtKBEAgBiABIAtBA3QiDGr9AAQAIAIgDGr9AAQA/fIBIgogAyAMav0ABAD98gH98AEhBiAHIAogDCANav0ABAD98gH98AEhByAIIAogBCAMav0ABAD98gH98AEhCCAJIAogDCAOav0ABAD98gH98AEhCSALQQJqIQsMAQsLIAUgBiAH/Q0AAQIDBAUGBxAREhMUFRYXIAYgB/0NCAkKCwwNDg8YGRobHB0eH/3wAf0LBAAgBSAIIAn9DQABAgMEBQYHEBESExQVFhcgCCAJ/Q0ICQoLDA0ODxgZGhscHR4f/fAB/QsEEAvPBgMIfwJ7AXwgASgCFCIHIAJBAnRqKAIAIQggByACQQFqQQJ0aigCACAIayELIAEoAgwhByADKAIAIQogASgCGEEAIAggASgCBCING0EDdGohDCABKAIcIAhBA3RqIQkgDQRAIAEoAiQgAkEObEEMakEDdGorAwAgACAAQQFqbLejIRFBACEBA0AgAUEQSARAIAYgAUEDdGogEf0U/QsEACABQQJqIQEMAQsLQQAhAQNAIAFBEEgEQCAGIAFBA3RqIBEgEaA5AwAgAUEFaiEBDAELCwVBACEBA0AgACABSgRAIAsgCSAMIAEgB2xBA3RqIAwgByAGIAFBBXRqEAQgAUEBaiEBDAELCwsgBkGAAmohAkEAIQEDQCABIABBAnRIBEAgDyAGIAFBA3Rq/QAEAP3wASEPIBAgBiABQQJqQQN0av0ABAD98AEhECABQQRqIQEMAQsLIAIgD/0LBAAgAkEQaiAQIBBEAAAAAAAAAAD9IgEgAEEERhv9CwQAIAYgAisDACACKwMIoCACKwMQoCACKwMYoDkDgAMgCkEEcUUEQA8LIAZBgAFqIQEgCkEgcQRAIAYgAygCBCsDACAGKwOAA6I5A4gDBSALIAkgAygCBCAIQQN0aiAMIAcgARAEIAYgASsDACABKwMIoCABKwMQoCABKwMYoDkDiAMLQQAhAgNAIAIgAEEBa0gEQCADKAIIIAIgB2xBA3RqIQ0gBiACQQJ0QSRqQQN0aiEOIApBwABxBEAgDiAN/QoDACAP/fIB/QsEACAOIA39CgMAIBD98gH9CwQQBSALIAkgDSAIQQN0aiAMIAcgDhAECyACQQFqIQIMAQsLIApBgAFxBEAgBkGABGohBiADKAIMIAhBA3RqIQNBACECA0AgAiALSARAIAYgAkEDdCIIaiAIIAlq/QAEACAE/RQgBf0UIAMgCGr9AAQA/fIB/fAB/fIB/QsEACACQQJqIQIMAQsLQQAhAgNAIAAgAkoEQCALIAYgDCACIAdsQQN0aiAMIAcgASACQQV0ahAEIAJBAWohAgwBCwsFQQAhAgNAIAIgAEECdEgEQCACQQN0IgMgAWogBP0UIAMgBmr9AAQA/fIB/QsEACACQQJqIQIMAQsLCwumAQEFeyACIAFBAXUgA2xBA3RqIQEDQCABIAJHBEAgBSAA/QAEACAC/QoDACIJ/fIB/fABIQUgBiAA/QAEECAJ/fIB/fABIQYgByAA/QAEICACQQhq/QoDACIJ/fIB/fABIQcgCCAA/QAEMCAJ/fIB/fABIQggAiADQQN0aiECIAAgA0EFdGohAAwBCwsgBCAFIAf98AH9CwQAIAQgBiAI/fAB/QsEEAugAQEDfyABKAIAIANBAnRqIQcgBCADayIIQRBKIgYEQCAAIAIgByAIEEMhBgsgBgRAIAAgASACIAIgByAEIANrQQAQDiADaiIHIAIgASgCACAHQQJ0aiAEIAdrQQEQDiAHaiAAIAEgAiADIAcgBRAHEAchBQsgASgCCCAFQQJ0akECQQAgBhs2AgAgASgCBCAFQQFqIgBBAnRqIAQ2AgAgAAuMBAIOfwt7IAYgB04EQA8LA0AgBCAFSARAQYABIAUgBGsiCCAIQYABShshDiACIQgDQCADIAhKBEAgACABIAhsQQN0aiIJIARBA3RqIQ0gACABIAZsIARqQQN0aiEMQQAhEiAJIAZBA3RqIgogByAGa0EDdGohCwNAIA4gEkoEQCABQQN0IgkgEkEDdCIUIA1qIhFqIRMgCSATaiIQIAlqIQ8gEf0ABAAhHyAR/QAEECEeIBP9AAQAIR0gE/0ABBAhHCAQ/QAEACEbIBD9AAQQIRogD/0ABAAhGSAP/QAEECEYIAohCSAMIBRqIRQDQCAfIAn9CgMAIhYgFP0ABAAiF/3yAf3xASEfIB4gFiAU/QAEECIW/fIB/fEBIR4gHSABQQN0IhUgCWr9CgMAIiAgF/3yAf3xASEdIBwgICAW/fIB/fEBIRwgGyAJIAFBBHRq/QoDACIgIBf98gH98QEhGyAaICAgFv3yAf3xASEaIBkgCSABQRhsav0KAwAiICAX/fIB/fEBIRkgGCAgIBb98gH98QEhGCAUIBVqIRQgCyAJQQhqIglHDQALIBEgH/0LBAAgESAe/QsEECATIB39CwQAIBMgHP0LBBAgECAb/QsEACAQIBr9CwQQIA8gGf0LBAAgDyAY/QsEECASQQRqIRIMAQsLIAhBBGohCAwBCwsgBEGAAWohBAwBCwsL0gYDDXwCewN/IAAoAhAEQCACIAAoAhggACgCFCABQQJ0aigCAEHwAGxqIgD9AAQA/QsEACACIAD9AAQQ/QsEECACIAD9AAQg/QsEICACIAD9AAQw/QsEMCACQUBrIABBQGv9AAQA/QsEACACIAD9AARQ/QsEUCACIAD9AARg/QsEYA8LIAAoAgggASAAKAIEbEECdGohASAAKAIMIRMgACgCAEECRgRAIBMgASgCBEEEdGr9AAQAIBMgASgCAEEEdGr9AAQAIhH98QEhECATIAEoAghBBHRq/QAEACAR/fEBIhH9IQAhA0QAAAAAAADwPyAQ/SEAIgQgEf0hASIFoiAQ/SEBIgYgA6KhIgejIQggAiAFIAiiOQMYIAIgA5ogCKI5AyAgAkQAAAAAAAAAADkDKCACIAaaIAiiOQMwIAIgBCAIojkDOCACQUBrRAAAAAAAAAAAOQMAIAJEAAAAAAAAAAA5A0ggAkQAAAAAAAAAADkDUCACRAAAAAAAAAAAOQNYIAIgB5lEAAAAAAAA4D+iOQNgBSATIAEoAgRBGGxqIhIrAwAgEyABKAIAQRhsaiIUKwMAIgWhIQMgEyABKAIIQRhsaiIAKwMAIAWhIQQgEyABKAIMQRhsaiIBKwMAIAWhIQUgAiAAKwMIIBQrAwgiBqEiCSABKwMQIBQrAxAiB6EiCqIgACsDECAHoSILIAErAwggBqEiDKKhIghEAAAAAAAA8D8gAyAIoiASKwMIIAahIgYgCyAFoiAEIAqioSINoqAgEisDECAHoSIHIAQgDKIgCSAFoqEiDqKgIg+jIgiiOQMYIAIgDSAIojkDICACIA4gCKI5AyggAiAMIAeiIAogBqKhIAiiOQMwIAIgCiADoiAFIAeioSAIojkDOCACQUBrIAUgBqIgDCADoqEgCKI5AwAgAiAGIAuiIAcgCaKhIAiiOQNIIAIgByAEoiADIAuioSAIojkDUCACIAMgCaIgBiAEoqEgCKI5A1ggAiAPmUQAAAAAAAAYQKM5A2ALIAIrAyCaIAIrAzihIAIrA1ChIQMgAisDKJogAkFAaysDAKEgAisDWKEhBCACIAIrAxiaIAIrAzChIAIrA0ihOQMAIAIgAzkDCCACIAQ5AxAL1wEBCH8gACACKAIAQQN0aiIHIAIoAgxBA3QiAGoiCCAAaiEJA0AgBCABKAIASARAIAIoAhQgBEEDbEEDakEDdGohBSACKAIgIAQgAigCDGxBA3RqIQpBACEAIAIoAgQhCwNAIAAgC0gEQCAKIABBA3QiBmogBiAHav0ABAAgBf0KAwD98gEgBiAIav0ABAAgBUEIav0KAwD98gH98AEgBiAJav0ABAAgBUEQav0KAwD98gH98AH9CwQAIABBAmohAAwBCwsgBEEBaiEEDAELCyABIAIgAxARC4oCAwF/AX4CfCAAvSICQiCIp0H/////B3EiAUGAgMD/B08EQCAAIACgDwsgAUGAgMAASQR/IABEAAAAAAAAUEOivSICQiCIp0H/////B3EiAUUEQCAADwsgAUEDbkGT8f3LAmoFIAFBA25Bk/H91AJqCyEBIAJCgICAgICAgICAf4MgAa1CIIaEvyIEIASiIAQgAKOiIQMgACAEIAMgA0TC1klKYPH5P6JEICTwkuAo/r+gokSS5mEP5gP+P6AgAyADoiADoiADRNft5NQAsMI/okTZUee+y0Tov6CioKK9QoCAgIAIfEKAgICAfIO/IgAgAKKjIQMgACAAIAMgAKEgACAAoCADoKOioAuHBAEQfyABQQJ0IgUgBCAAIAFqQQJ0aiIMIABBAnRqIg9qIgsgBWohDSAMQf8BIAAgAUEBdGpBAnT8CwADQCAAIBBKBEBBfyEFQQEhByANIBA2AgBBACEJA0AgBUEASCAHIAlKcQRAIAIgDSAJQQJ0aigCACISQQJ0aigCACEKIAIgEkEBakECdGooAgAhEwNAIAVBAEggCiATSHEEQCALIAMgCkECdGooAgAiBkECdCIIaiIUKAIAQQBIBEAgFCASNgIAIAggD2ooAgBBAEgEQCAGIQUFIAciCEEBaiEHIA0gCEECdGogDyAGQQJ0aigCADYCAAsLIApBAWohCgwBCwsgCUEBaiEJDAELCyAFQQBOBEADQCAFQQBOBEAgDCALIAVBAnQiCGooAgAiCUECdGoiCigCACAKIAU2AgAgCCAPaiAJNgIAIQUMAQsLQQAhBQNAIAUgB0gEQCALIAwgDSAFQQJ0aigCAEECdGooAgBBAnRqQX82AgAgBUEBaiEFDAELCwsgEEEBaiEQDAELCwNAIAAgEUoEQCAEIBFBAnQiAmogAiAMaigCACICQQBOIgMEfyALIAJBAnRqKAIAQQBIBSADC0EARzYCACARQQFqIREMAQsLA0AgASAOSgRAIAQgACAOakECdGogCyAOQQJ0aigCAEEATjYCACAOQQFqIQ4MAQsLC9wBAgp/AXwgACgCBCEIIAAoAgghCSAAKAIMIQogBSgCACELIAUoAgQhDCAFKAIIIQYDQCADIAdKBEAgAiAHQQN0aisDACEQIAggASAHQQJ0aigCAEECdGoiACgCBCENIAAoAgAhAANAIAsgCSAAQQJ0aigCACIOQQN0aiIPIA8rAwAgECAKIABBA3RqKwMAoqA5AwAgBiAONgIAIAYgDCAOQQJ0aiIOKAIAIARHQQJ0aiEGIA4gBDYCACANIABBAWoiAEoNAAsgB0EBaiEHDAELCyAGIAUoAghrQQJ2C5QBAQR/IAAoAgwhByAAKAIkIQYDQCACIAVKBEAgASAEQQJ0aiABIAVBAnRqKAIAIgA2AgAgBiAFIARrQQJ0aiAANgIAIAQgByAAQQJ0aigCACADRmohBCAFQQFqIQUMAQsLIAQhAANAIAAgAkgEQCABIABBAnRqIAYgACAEa0ECdGooAgA2AgAgAEEBaiEADAELCyAEC7wBAgV/AXsDQCAGIAEoAgBIBEBBACEEA0AgBCABKAIASARAIAIoAhQgBEEDbEEDaiAGakEDdGr9CgMAIQkgAigCICAEIAIoAgxsQQN0aiEHQQAhBSACKAIEIQgDQCAFIAhIBEAgByAFQQN0aiAJ/QsEACAFQQJqIQUMAQsLIARBAWohBAwBCwsgASACIAIoAigQESAAIAEoAgggAigCBCACKAIMIAMgAigCKCACKAIoEAAgBkEBaiEGDAELCwv6AQICfwR8IAEoAgwhBiABKAIUKwNgIQggBCABKAIAQQN0aiEEIAAoAgBBAkYEfCAIIAignwUgCEQAAAAAAAAYQKIQCwsgACgCBLejIQlBACEAA0AgACABKAIESARAIABBA3QiByAEaisDACEKIAMgACABKAIAakEDdGorAwBEAAAAAAAAKECiIAkgCaIiCKMhCyABKAIcIAdqIAIgB2orAwAgBSAFoiAKIAqiIAQgACAGakEDdGorAwAiCiAKoqAgBCAGQQF0IABqQQN0aisDACIKIAqioEQAAAAAAAAQQKIgCKOgIAsgC6Kgn6M5AwAgAEEBaiEADAELCwvvAQINfwF7IAEoAgQhCCABKAIMIgYgACgCCGwhByAGQQN0IgMgASgCICIJaiIKIANqIQsDQCAFIAdIBEAgB0EDdCIDIAAoAhQgASgCCCAFakEDdGoiDGoiDSADaiEOQQAhAyAAKAIAQQNGIQ8DQCADIAhIBEAgCSADQQN0IgRq/QAEACAEIAxq/QAEAP3yASAEIApq/QAEACAEIA1q/QAEAP3yAf3wASEQIAIgAyAFakEDdGogDwR7IBAgBCALav0ABAAgBCAOav0ABAD98gH98AEFIBAL/QsEACADQQJqIQMMAQsLIAUgBmohBQwBCwsLYAICewN/A0AgACAGSgRAIAEgBkEDdCIHaiII/QAEACACIAdq/QAEAP3yASEFIAggBf0LBAAgBCAFIAMgB2r9AAQA/fIB/fABIQQgBkECaiEGDAELCyAE/SEAIAT9IQGgC2sCA3sDfyAC/RQhBwNAIAAgCEoEQCABIAhBA3QiCWoiCv0ABAAgByADIAlq/QAEAP3yAf3xASEGIAogBv0LBAAgBSAGIAQgCWr9AAQA/fIB/fABIQUgCEECaiEIDAELCyAF/SEAIAX9IQGgC1YCA38CeyAC/RQhCQNAIAAgBUoEQCABIAVBA3QiBmoiB/0ABAAgCf3yASEIIAcgCP0LBAAgBCAGaiAIIAMgBmr9AAQA/fIB/QsEACAFQQJqIQUMAQsLC0YCAXsCfwNAIAAgBEoEQCADIAEgBEEDdCIFav0ABAAgAiAFav0ABAD98gH98AEhAyAEQQJqIQQMAQsLIAP9IQAgA/0hAaALUAECfwNAIANBEGoiBCACTQRAIAAgA2ogASADav0ABAD9CwQAIAQhAwwBCwsDQCACIANLBEAgACADaiABIANqKAIANgIAIANBBGohAwwBCwsLDgAgAUEAIABBA3T8CwALRwIDfwF7IAL9FCEHA0AgACAESgRAIAEgBEEDdCIFaiIGIAb9AAQAIAcgAyAFav0ABAD98gH98AH9CwQAIARBAmohBAwBCwsLowEBBH8gASgCACgCBCgCACEHA0AgACAFSgRAIAMgBUEDdGogAiAHIAVBAnRqKAIAQQN0IghqKwMAIAEoAgQgCGorAwCiOQMAIAVBAWohBQwBCwsgASADIAQQGiABIAMgBBAbA0AgACAGSgRAIAIgByAGQQJ0aigCAEEDdCIEaiADIAZBA3RqKwMAIAEoAgggBGorAwCiOQMAIAZBAWohBgwBCwsL/wQBCn8gACgCACEKIAAoAgwhDANAIAsgCigCAEgEQCAKKAIEKAIEIgQgC0ECdGooAgAiAyEHIAQgC0EBakECdGooAgAgA2siA0EDakF8cSEJQQAhBANAIAMgBEoEQCACIARBA3RqIAEgACgCGCAEIAdqQQJ0aigCAEEDdGorAwA5AwAgBEEBaiEEDAELCyADIQQDQCAEIAlIBEAgAiAEQQN0akQAAAAAAAAAADkDACAEQQFqIQQMAQsLQQAhCANAIAggCUgEQCAMIAggAkECIAIgCUEDdGoiBhAGIAIgCEEDdGoiBSAFKwMAIAYrAwChOQMAIAVBCGogBSsDCCAGKwMIIAwgCEEFdGoiBCsDCCAFKwMAoqChOQMAIAVBEGogBSsDECAGKwMQIAQrAxAgBSsDAKKgIAQrAzAgBSsDCKKgoTkDACAFQRhqIAUrAxggBisDGCAEKwMYIAUrAwCioCAEKwM4IAUrAwiioCAEKwNYIAUrAxCioKE5AwAgBEGAAWohDCAIQQRqIQgMAQsLQQAhBANAIAMgBEoEQCABIAQgB2pBA3RqIAIgBEEDdGorAwA5AwAgBEEBaiEEDAELCyAKKAIMIgQgC0EBakECdGooAgAgBCALQQJ0aigCACIEayEIIAooAhAgBEECdGohByACIAlBA3RqIQZBACEEA0AgBCAISARAIAwgA0EBakF+cSIFIAJBAiAGIARBA3RqEAYgBEEEaiEEIAwgBUEFdGohDAwBCwtBACEEA0AgBCAISARAIAEgByAEQQJ0aigCAEEDdGoiAyADKwMAIAYgBEEDdGorAwChOQMAIARBAWohBAwBCwsgC0EBaiELDAELCwv6BAEKfyAAKAIQIAAoAhRBA3RqIQQgACgCACIGKAIAQQFrIQUDQCAFQQBOBEAgBigCBCgCBCIAIAVBAnQiA2ooAgAhByAGKAIQIAMgBigCDCIJaigCACIKQQJ0aiEIIAIgACAFQQFqQQJ0IgBqKAIAIAdrIgNBA2pBfHEiCyAAIAlqKAIAIAprIgpBAWpBfnFqIgxBA3RqIQlBACEAA0AgACADSARAIAIgAEEDdGogASAAIAdqQQN0aisDADkDACAAQQFqIQAMAQsLIAMhAANAIAAgC0gEQCACIABBA3RqRAAAAAAAAAAAOQMAIABBAWohAAwBCwtBACEAA0AgACAKSARAIAIgACALakEDdGogASAIIABBAnRqKAIAQQN0aisDADkDACAAQQFqIQAMAQsLIAIgCiALakEDdGpEAAAAAAAAAAA5AwAgC0EEayEAA0AgAEEATgRAIARBQGogDCAAa0EEayACIAxBAmtBA3RqQX4gCRAGIAIgAEEDdGoiCEEYaiAIKwMYIAkrAxihIAQgACAMa0EFdGoiBCsDeKI5AwAgCEEQaiAIKwMQIAkrAxChIAQrA3AgCCsDGKKhIAQrA1CiOQMAIAhBCGogCCsDCCAJKwMIoSAEKwNoIAgrAxiioSAEKwNIIAgrAxCioSAEKwMoojkDACAIIAgrAwAgCSsDAKEgBCsDYCAIKwMYoqEgBEFAaysDACAIKwMQoqEgBCsDICAIKwMIoqEgBCsDAKI5AwAgAEEEayEADAELC0EAIQADQCAAIANIBEAgASAAIAdqQQN0aiACIABBA3RqKwMAOQMAIABBAWohAAwBCwsgBUEBayEFDAELCwuTAgIGfwF7IAEoAgghByABKAIMIQgDQCAGIAEoAgBIBEAgASgCBCIFIAZBAWpBAnRqKAIAIQkgBSAGQQJ0aigCACEF/QwAAAAAAAAAAAAAAAAAAAAAIQsDQCAFQQFqIAlIBEAgCyAIIAVBA3Rq/QAEACADIAcgBUECdGoiCigCBEEDdGogAyAKKAIAQQN0av1dAwD9VwMAAf3yAf3wASELIAVBAmohBQwBCwsgBCAGQQN0aiACIAAgBkECdGooAgBBA3RqKwMAIAv9IQAgC/0hAaChIAUgCUgEfCAIIAVBA3RqKwMAIAMgByAFQQJ0aigCAEEDdGorAwCiBUQAAAAAAAAAAAuhOQMAIAZBAWohBgwBCwsLxQEBBX8DQCAJIAAoAgBIBEAgAyAKQQJ0aigCAARAQQAhCANAIAEgCEoEQCAFIAEgB2wgCGpBAnRqIAggCWo2AgAgCEEBaiEIDAELC0EAIQgDQCACIAhKBEAgBiACIAdsIAhqQQN0aiAEIAIgCmwgCGpBA3RqKwMAOQMAIAhBAWohCAwBCwsgCyAAKAIEIgggASAJakECdGooAgAgCCAJQQJ0aigCAGtqIQsgB0EBaiEHCyAKQQFqIQogASAJaiEJDAELCyALC9ICAgZ/AXwgBEH/ASAAKAIAQQJ0/AsAA0AgBSADKAIASARAIAQgASAFQQJ0aigCAEECdGogBTYCACAFQQFqIQUMAQsLIAMoAgQgAigCBCIJQQA2AgAgCSgCADYCAANAIAggAygCAEgEQCAAKAIEIgkgASAIQQJ0aigCACIKQQJ0aigCACEFIAkgCkEBakECdGooAgAhCQNAIAUgCUgEQCAAKAIMIAVBA3RqKwMAIQsgAigCCCAGQQJ0aiAAKAIIIAVBAnRqKAIAIgo2AgAgAigCDCAGQQN0aiALOQMAIAMoAgggB0ECdGogBCAKQQJ0aigCADYCACADKAIMIAdBA3RqIAs5AwAgByAEIApBAnRqKAIAQQBOaiEHIAVBAWohBSAGQQFqIQYMAQsLIAhBAWoiCEECdCIFIAMoAgRqIAc2AgAgAigCBCAFaiAGNgIADAELCws/AQJ/A0AgACAESgRAIAMgASAEQQJ0aigCAEEDdGoiBSAFKwMAIAIgBEEDdGorAwCgOQMAIARBAWohBAwBCwsLhAEBBX8gACgCCCEEIAAoAgwhBSACIAAoAgQgACgCAEECdPwKAAAgACgCBCAAKAIAQQJ0aigCACEHA0AgAyAHSARAIAIgBCADQQJ0aigCAEECdGoiACgCACEGIAAgBkEBajYCACABIAZBA3RqIAUgA0EDdGorAwA5AwAgA0EBaiEDDAELCwu/AgEIfyAAKAIEIQcgACgCCCEGIAEoAgQiCEEAIAEoAgBBAWpBAnT8CwAgByAAKAIAQQJ0aigCACEEA0AgBCAJSgRAIAggBiAJQQJ0aigCAEECdGoiAiACKAIAQQFqNgIAIAlBAWohCQwBCwsDQCADIAEoAgBIBEAgCCADQQFqIgJBAnRqIgQgBCgCACAIIANBAnRqKAIAajYCACACIQMMAQsLIAAoAgBBAWshAwNAIANBAE4EQCAHIANBAnRqKAIAIQkgByADQQFqQQJ0aigCACEEA0AgBCAJSgRAIAggBiAJQQJ0aigCAEECdGoiAigCAEEBayEFIAIgBTYCACABKAIIIAVBAnRqIAM2AgAgASgCDCAFQQN0aiAAKAIMIAlBA3RqKwMAOQMAIAlBAWohCQwBCwsgA0EBayEDDAELCwtjAQR/IAAoAgQhA0EBIQEDQCABIAAoAgBIBEAgASAEIAMgAUEBaiICQQJ0aigCACADIAFBAnRqKAIAayADIARBAWpBAnRqKAIAIAMgBEECdGooAgBrShshBCACIQEMAQsLIAQLXAEDfyAAKAIIIQQDQCACIAAoAgBIBEAgACgCBCACQQJ0aigCACEDA0AgBCADQQJ0aigCACACSARAIANBAWohAwwBCwsgASACQQJ0aiADNgIAIAJBAWohAgwBCwsLlAMCBXwFfyAAKAIIIQ0gACgCDCEORAAAAAAAAPB/IQcDQCALIAAoAgBIBEBEAAAAAAAAAAAhBUQAAAAAAAAAACEGRAAAAAAAAAAAIQggACgCBCIKIAtBAnRqKAIAIQwgCiALQQFqQQJ0aigCACEKA0AgCiAMSgRAIAggDiAMQQN0aisDACIJoCEIIAYgCZmgIQYgAUEBRgR/QQAFIA0gDEECdGooAgAgC2sgAW8LRQRAIAX9FCAJmf0U/fcB/SEAIQULIAxBAWohDAwBCwsgBiAGoUQAAAAAAAAAAGIEQEQAAAAAAAD4fw8LIAYgByAGIAdjGyEHIAMgC0EDdGpEAAAAAAAA8D8gBSAGIAVEAAAAAAAAAABkG6M5AwAgC0ECdCIKIARqIAiZIAZEFlbnnq8D0jyiZTYCACALIAIgCmooAgBqIQwDQCALIAxIBEAgAyALQQFqIgpBA3RqIAMgC0EDdGorAwA5AwAgBCAKQQJ0aiAEIAtBAnRqKAIANgIAIAohCwwBCwsgC0EBaiELDAELCyAHC50CAgd/AXwgACgCCCEHIAAoAgwhCCADQQAgACgCAEEDdPwLAANAIAQgACgCAEgEQCACIARBA3RqKwMAIQsgACgCBCIJIARBAnRqKAIAIQUgCSAEQQFqQQJ0aigCACEJA0AgBSAJSARAIAcgBUECdGooAgAhCiABQQFKBH8gCiAEayABb0EARwVBAAtFBEAgAyAKQQN0aiIKIAorAwD9FCAIIAVBA3RqKwMAmSALov0U/fcB/SEAOQMACyAFQQFqIQUMAQsLIARBAWohBAwBCwsDQCAGIAAoAgBIBEAgAyAGQQN0aiIBIAErAwAiC0QAAAAAAAAAAGQEfEQAAAAAAADwPyALowVEAAAAAAAA8D8LOQMAIAZBAWohBgwBCwsLxAECBX8BfCAEQQAgASABbEEDdPwLAANAIAUgACgCAEgEQCAEIAUgAW8gAWxBA3RqIQcgACgCBCIIIAVBAnRqKAIAIQYgCCAFQQFqQQJ0aigCACEIA0AgBiAISARAIAAoAgwgBkEDdGorAwCZIAIgBUEDdGorAwCiIAMgACgCCCAGQQJ0aigCACIJQQN0aisDAKIiCiAHIAkgAW9BA3RqIgkrAwBkBEAgCSAKOQMACyAGQQFqIQYMAQsLIAVBAWohBQwBCwsLvwIBCH8gACgCCCEHA0AgBSAAKAIASARAIAEgBUECdGoiBCgCAEEBRgRAQQAhCEEBIQMgAiAFNgIAIARBAjYCAEEAIQYDQCAIRSADIAZKcQRAIAAoAgQiCSACIAZBAnRqKAIAIgpBAnRqKAIAIQQgCSAKQQFqQQJ0aigCACEJA0AgBCAJSARAAkAgASAHIARBAnRqKAIAQQJ0aigCACIKRQRAQQEhCAwBCyAKQQJHBEAgASAHIARBAnRqKAIAQQJ0akECNgIAIAIgA0ECdGogByAEQQJ0aigCADYCACADQQFqIQMLIARBAWohBAwCCwsLIAZBAWohBgwBCwsgCEUEQEEBDwtBACEEA0AgAyAESgRAIAEgAiAEQQJ0aigCAEECdGpBADYCACAEQQFqIQQMAQsLCyAFQQFqIQUMAQsLQQALSQECfwNAIAAgAUoEQCAFIAFBA3QiB2oiCCADIAdqKwMAIASiOQMAIAYgB2pEAAAAAAAA8D8gCCsDAKM5AwAgASACaiEBDAELCwuMCAMEfAd/B3sgACgCCCEQIAAoAgwhESABIQ4DQCAOIAAoAgBIBEAgBiAOQQN0Ig9qKwMAmSAFIA9qKwMAmSAEIA9qKwMAoqAiCiAHZARAIAohBwsgAiAOaiEODAELC0QAAAAAAADwPyAHoyELA0AgASAAKAIASARAIAAoAgQiDiABQQFqQQJ0aigCACESIA4gAUECdCIPaigCACEOAnsgAkEBRgR/IAMgD2ooAgBBAEoFQQALBEAgBCABQQN0Ig9q/QAEACEaIAUgD2r9AAQAIhkiFf3sASEWA0AgDiASSARAIBUgESAOQQN0av0KAwAgBiAQIA5BAnRqKAIAQQN0av0ABAD98gEiG/3xASEVIBYgG/3sAf3wASEWIA5BAWohDgwBCwsgASIOQQFqIQEgCCAOQQN0aiAV/QsEACAXIBUgGv3yASAL/RQiFf3yASIXIBf98gEiFyAZIBr98gEgFf3yASIZIBn98gEiGf0NAAECAwQFBgcQERITFBUWFyAXIBn9DQgJCgsMDQ4PGBkaGxwdHh/98AH98AEhFyAYIBkgFiAa/fIBIBX98gEiFSAV/fIBIhX9DQABAgMEBQYHEBESExQVFhcgGSAV/Q0ICQoLDA0ODxgZGhscHR4f/fAB/fABDAELIAUgAUEDdGorAwCZIAJBAUoEQEQAAAAAAAAAACEKIAAoAgQiEyABQQJ0aigCACEPIBMgAUEBakECdGooAgAhFANAIA8gFEgEQCAAKAIIIA9BAnRqKAIAIhMgAWsgAm8EQCAKIAAoAgwgD0EDdGorAwAgBiATQQN0aisDAKKZoCEKCyAPQQFqIQ8MAQsLBUQAAAAAAAAAACEKCyAKoCEK/QwAAAAAAAAAAAAAAAAAAAAAIRb9DAAAAAAAAAAAAAAAAAAAAAAhFQNAIA5BAWogEkgEQCAWIBEgDkEDdGr9AAQAIAYgECAOQQJ0aiIPKAIEQQN0aiAGIA8oAgBBA3Rq/V0DAP1XAwAB/fIBIhn98AEhFiAVIBn97AH98AEhFSAOQQJqIQ4MAQsLIAUgAUEDdGorAwAgFv0hACAW/SEBoKEgDiASSAR8IBEgDkEDdGorAwAgBiAQIA5BAnRqKAIAQQN0aisDAKIFRAAAAAAAAAAACyIMoSENIAUgAUEDdCIOaisDAJkgFf0hACAV/SEBoKAgDJmgIQwgCCAOaiANOQMAIBcgDf0UIAUgDmorAwD9IgEgBCAOav0KAwAiFf3yASAL/RQiFv3yASIXIBf98gH98AEhFyAYIAr9FCAM/SIBIBX98gEgFv3yASIVIBX98gH98AELIRggASACaiEBDAELCyAJIAf9FCIVIBf97wH98gH9CwQAIAkgFSAY/e8B/fIB/QsEEAuGBgMSfwR7AXwgACgCBCEHIAAoAgwhCCAAKAIAIgsoAgghDCALKAIMIQ0gCygCBCEJIAAoAgghDkEAIQAgCygCACESA0AgACASSARAIA5BAUYgB0EBRnEEfyAIIABBAnRqKAIAQQdOBUEACwRAIAsgAEECdCIDIAlqKAIAIAkgAEEBakECdGooAgAgAyAIaigCAEEBaiABIAIgAEEDdGoQAyAAIAMgCGooAgBBAWpqIQAMAgsgCCAAQQJ0aigCAEEDSAR/QQAFIAggAEECdGooAgAiAyAIIAAgB2pBAWtBAnRqKAIAIgQgAyAESBtBAWpBfHELIhFFBEAgDSAJIABBAnRqKAIAIgNBA3RqKwMAIAEgDCADQQJ0aigCAEEDdGorAwCiIRkgCSAAQQFqQQJ0aigCACEEA0AgBCADQQFqIgNKBEAgGSANIANBA3RqKwMAIAEgDCADQQJ0aigCAEEDdGorAwCioCEZDAELCyAAIgNBAWohACACIANBA3RqIBk5AwAMAgsgACEDA0AgAyAAIAdqSARAIAkgA0ECdGooAgAhBiAJIANBAWpBAnRqKAIAIRMgASEFIAIgA0EDdGohCkEAIQ8DQCAPIBFIBED9DAAAAAAAAAAAAAAAAAAAAAAhFf0MAAAAAAAAAAAAAAAAAAAAACEWIAYhBANAIAQgE0gEQCAVIA0gBEEDdGr9CgMAIhcgBSAMIARBAnRqKAIAQQN0aiIQ/QAEACIVIBUgEP0ABBAiGP0NAAECAwQFBgcQERITFBUWFyAOQQFGIhQb/fIB/fABIRUgFiAXIBQEeyAYBSAQ/QAEICAQ/QAEKP0NAAECAwQFBgcYGRobHB0eHwv98gH98AEhFiAEQQFqIQQMAQsLIAogFf0hADkDACAKIAdBA3RqIBX9IQE5AwAgCiAHQQR0aiAW/SEAOQMAIAogB0EYbGogFv0hATkDACAPQQRqIQ8gBSAOQQV0aiEFIAogB0EFdGohCgwBCwsgA0EBaiEDDAELCyAAIAcgEWxqIQAMAQsLC/ABAQZ/IAJBADYCAANAIAQgACgCAEgEQAJAIARBAnQiBSABaigCAEEBaiIDQQhIDQAgACgCBCAFaigCACEFA0AgBSAAKAIEIARBAWpBAnRqKAIASARAIAAoAgggBUECdGooAgAgBGsiB0EfdSIIIAcgCGpzIgdBAUoEQCADIAcgAyAHSBshAwsgBUEBaiEFDAELCyADQQhIDQAgAiAGQQF0QQFqQQJ0aiAENgIAIAIgBkEBaiIGQQN0aiAEIANBfnFBAWtqIgRBAWo2AgALIARBAWohBAwBCwsgAiAGQQF0QQFqQQJ0aiAAKAIANgIAIAYL1gMBDX8gACgCBCEQIAAoAgAiBCABayEMIANBACAEQQJ0/AsAA0AgByAMSARAIAchBiAQIAAoAgBBAnRqKAIAIBAgASAHakECdGooAgAgECAHQQJ0aigCACIFayIPayELIAAoAggiCiAPQQJ0aiEJIAAoAgwiDiAPQQN0aiENA0AgBUEEaiIEIAtMBEAgDiAFQQN0Ighq/QAEACAIIA1q/QAEAP1IIA4gBUECakEDdCIIav0ABAAgCCANav0ABAD9SP1QIAogBUECdCIIav0ABAAgAv0R/a4BIAggCWr9AAQA/VH9UP1TRQRAIAQhBQwCCwsLA0AgBSALSAR/IA4gBUEDdCIEaisDACAEIA1qKwMAYQVBAAsEfyAKIAVBAnQiBGooAgAgAmogBCAJaigCAEYFQQALBEAgBUEBaiEFDAELCwNAIAcgDEgEfyAQIAdBAWpBAnRqKAIAIAVMBUEACwR/IBAgB0EBaiIEIAFqQQJ0aigCACAQIARBAnRqKAIAayAPRgVBAAsEQCAHQQFqIQcMAQsLIAdBAWshBQNAIAUgBk4EQCADIAVBAnRqIAMgASAFakECdGooAgBBAWo2AgAgBUEBayEFDAELCyAHQQFqIQcMAQsLC8IEARJ/IAAoAgQiDSgCCCEQA0AgDyAAKAIITARAIAAoAgwiBSAPQQF0IgRBAWpBAnRqKAIAIQwgBSAEQQJ0aigCACESA0AgDCASSgRAIA0oAgQiBiASQQJ0IgVqKAIAIQQgBiASQQFqQQJ0aigCACETIAEgBWooAgAiFEEBaiEFIAIgFEECdGogEUEDbEEBajYCACAEIBRIBH8gECAUQQFrQQJ0aigCACASQQFrRgVBAAsEQCACIBRBAWsiFEECdGogEUEDbDYCAAsgBSATSAR/IBAgBUECdGooAgAgEkEBakYFQQALBEAgAiAFQQJ0aiARQQNsQQJqNgIAIAVBAWohBQsgACgCECARQQF0IghBAnRqIAM2AgAgACgCAEEDbCELIAAoAhQhCkF+IQ4DQCAEIBRIBEAgCiAQIARBAnQiCWooAgAiByAOQQFqRyIGIANqIgNBAWtBAnRqIAcgDiAGGyIONgIAIAIgCWogCyADQQF0akEBayAGazYCACAEQQFqIQQMAQsLIAAoAhAgCEEBakECdGogAyIENgIAIAAoAgBBA2whCiAAKAIUIQlBfiEDA0AgBSATSARAIAkgECAFQQJ0IghqKAIAIgcgA0EBakciBiAEaiIEQQFrQQJ0aiAHIAMgBhsiAzYCACACIAhqIAogBEEBdGpBAWsgBms2AgAgBUEBaiEFDAELCyAEIQMgEkEBaiESIBFBAWohEQwBCwsgD0EBaiEPDAELCyAAKAIQIAAoAgBBA3RqIAM2AgAgAwuJAwMLfwF7AnwgASAAKAIAQRhsaiENIAAoAhQhCyAAKAIEKAIEIQwgACgCECEIIAAoAgwhBQNAIAogACgCCEwEQCAFKAIEIQYgBSgCACIEQQBKBHwgAiAEQQFrQQN0aisDAAVEAAAAAAAAAAALIRAgBSgCACEEA0AgBCAGSARAIAErAwAgEKIhESACIARBA3Rq/QAEACIP/SEAIRAgAf0ABAggD/3yASEPIAsgCCgCCEECdGohDiALIAgoAgAiB0ECdGohCSANIAdBBHRqIQcDQCAJIA5HBEAgDyAH/QAEACACIAkoAgBBA3Rq/QAEAP3yAf3wASEPIAdBEGohByAJQQRqIQkMAQsLIAMgBEEDdGogD/0hACAP/SEBoCARoDkDACAEQQFqIQQgCEEIaiEIIAFBGGohAQwBCwsgCiAAKAIISARAIAAoAgQgDCAGQQJ0aigCACAMIAZBAWpBAnRqKAIAIAUoAgggBmsgAiADIAZBA3RqEAMLIApBAWohCiAFQQhqIQUMAQsLC48BAQZ/IAAoAgQiAygCDCEHIAMoAgQhBSAAKAIMIQQDQCAGIAAoAghMBEAgBSAEKAIAQQJ0aigCACEDIAUgBCgCBEECdGooAgAhCANAIAMgCEgEQCACIAEgA0ECdGooAgBBA3RqIAcgA0EDdGorAwA5AwAgA0EBaiEDDAELCyAGQQFqIQYgBEEIaiEEDAELCwtgAgF/AnwDQCAAIAhKBEAgAiAIQQN0aisDACADoSAEoyIJniAJIAVEAAAAAAAAAABkGyEKIAkgCqGZIAVkBEBBAA8LIAcgCEEDdGogCiAGozkDACABIAhqIQgMAQsLQQELgAIBB38gASgCACEJA0AgBSABKAIESARAIAIgBUECdGooAgAEQCAJQQFrIQcgBSEGA0AgB0EATgRAIAMgBCAJbCAHakEDdGogASgCCCAHQQN0aisDACAGIAEoAgwgB0ECdGooAgBtIgq3oEQAAAAAAADgP6I5AwAgBiAKIAEoAgwgB0ECdGooAgBsayEGIAdBAWshBwwBCwsgAiAFQQJ0aiAENgIAIARBAWohBAsgBUEBaiEFDAELCyAAKAIIIQEgACgCBCAAKAIAQQJ0aigCACEAA0AgACAISgRAIAEgCEECdGoiAyACIAMoAgBBAnRqKAIANgIAIAhBAWohCAwBCwsLaAEDfyAAKAIIIQUgAkEAIAEoAgRBAnT8CwAgACgCBCAAKAIAQQJ0aigCACEAA0AgACADSgRAIARBASACIAUgA0ECdGooAgBBAnRqIgEoAgBraiEEIAFBATYCACADQQFqIQMMAQsLIAQLmAQCBHwJfyABKAIAIQ0gAigCBEEANgIAIAAhCwNAIA4gAigCAEgEQEEBIQogCysDACABKAIIIggrAwChIgP8AiABKAIMIgcoAgQiACALKwMIIAgrAwihIgT8AmxqIAcoAggiByANQQJKBHwgCysDECAIKwMQoQVEAAAAAAAAAAALIgX8AmxqIQ8gAyADnKEhBiAEIAScoSEDIAUgBZyhIQRBACEMA0AgDEECSARAAkAgAyAGZARAIAYgCiEIIAMhBiAAIQohAyAIIQALIAMgBGYNACADIAAhCCAEIQMgByEAIQQgCCEHIAxBAWohDAwCCwsLIAogD2ohCEQAAAAAAADwPyAGoSIFRJXWJugLLhE+ZARAIAIoAgggCUECdGogDzYCACACKAIMIAlBA3RqIAU5AwAgCUEBaiEJCyAGIAOhIgVEldYm6AsuET5kBEAgAigCCCAJQQJ0aiAINgIAIAIoAgwgCUEDdGogBTkDACAJQQFqIQkLIAAgCGohACADIAShIgNEldYm6AsuET5kBEAgAigCCCAJQQJ0aiAANgIAIAIoAgwgCUEDdGogAzkDACAJQQFqIQkLIAAgB2ohACAERJXWJugLLhE+ZARAIAIoAgggCUECdGogADYCACACKAIMIAlBA3RqIAQ5AwAgCUEBaiEJCyACKAIEIA5BAWoiDkECdGogCTYCACALIA1BA3RqIQsMAQsLC5oBAgJ/A3sDQCABIAZKBED9DAAAAAAAAPB/AAAAAAAA8H8hB/0MAAAAAAAA8P8AAAAAAADw/yEIIAYhBQNAIAUgACABbEgEQCAHIAIgBUEDdGr9CgMAIgn99gEhByAIIAn99wEhCCABIAVqIQUMAQsLIAMgBkEDdCIFaiAH/SEAOQMAIAQgBWogCP0hADkDACAGQQFqIQYMAQsLC9ABAQV/IAIoAgRBADYCAANAIAcgACgCAEgEQEEAIQYDQCABIAZKBEAgACgCBCAHQQJ0aigCACEFA0AgBSAAKAIEIAdBAWpBAnRqKAIASARAIAIoAgggBEECdGogACgCCCAFQQJ0aigCACABbCAGajYCACAEIgNBAWohBCACKAIMIANBA3RqIAAoAgwgBUEDdGorAwA5AwAgBUEBaiEFDAELCyACKAIEIAEgB2wgBmpBAWpBAnRqIAQ2AgAgBkEBaiEGDAELCyAHQQFqIQcMAQsLC/ACAwh/AXsDfCABIAAoAgAiCUEYbCIGaiEKIAIgBmohCyAAKAIUIQwgACgCECEAA0AgCCAJSARAIAMgCEEDdCIGaisDACABIAhBGGxqIgcrAwAgD6KhIRAgBCAGav0ABAAiDv0hACEPIAf9AAQIIA798gEhDiAMIAAoAghBAnRqIQ0gDCAAKAIAIgZBAnRqIQcgCiAGQQR0aiEGA0AgByANRwRAIA4gBv0ABAAgBCAHKAIAQQN0av0ABAD98gH98AEhDiAGQRBqIQYgB0EEaiEHDAELCyAMIAAoAgRBAnRqIQ0gDCAAKAIAIgZBAnRqIQcgCyAGQQR0aiEGA0AgByANRwRAIA4gBv0ABAAgBSAHKAIAQQN0av0ABAD98gH98AEhDiAGQRBqIQYgB0EEaiEHDAELCyAFIAhBA3RqIBAgDv0hACAO/SEBoKEgAiAIQRhsaisDACARoqEiETkDACAIQQFqIQggAEEIaiEADAELCwvoAQMHfwF7AXwgASAAKAIAIghBGGxqIQkgACgCFCEHIAAoAhAhAANAIAYgCEgEQP0MAAAAAAAAAAAAAAAAAAAAACELIAcgACgCBEECdGohCiAHIAAoAgAiBUECdGohBCAJIAVBBHRqIQUDQCAEIApHBEAgCyAF/QAEACADIAQoAgBBA3Rq/QAEAP3yAf3wASELIAVBEGohBSAEQQRqIQQMAQsLIAIgBkEDdCIEaisDACAL/SEAIAv9IQGgoSABIAZBGGxqKwMAIAyioSEMIAMgBGogDDkDACAGQQFqIQYgAEEIaiEADAELCwuNAgMGfwF7AnwgASAAKAIAIgRBGGxqIQggACgCFCEHIAAoAhAgBEEBayIEQQN0aiEAA0AgBEEATgRAIAcgACgCBEECdGohCf0MAAAAAAAAAAAAAAAAAAAAACEKIAcgACgCCCIGQQJ0aiEFIAggBkEEdGohBgNAIAUgCUcEQCAKIAZBEGsiBv0ABAAgAiAFQQRrIgUoAgBBA3Rq/QAEAP3yAf3wASEKDAELCyACIARBA3QiBWoiBisDACAK/SEAIAr9IQGgoSABIARBGGxqIgkrAwgiDKIgCSsDECAMoiALoqEhCyAGIAs5AwAgAyAFaiIFIAUrAwAgC6A5AwAgBEEBayEEIABBCGshAAwBCwsLogYCAXwMfyAAKAIEIQ8gACgCCCEOIAAoAgwhEiAHQQAgACgCAEEDdPwLAANAIAwgACgCAEgEQCAMIBAgDCACIBBqRhshECAMQQJ0IgkgAWooAgAhESAPIAxBAWpBAnRqKAIAIRMgCSAPaigCACEJA0AgCSATSARAIAcgDiAJQQJ0aigCAEEDdGogEiAJQQN0aisDADkDACAJQQFqIQkMAQsLIAREAAAAAAAAAABkBH8gAyAMQQJ0aigCAEEBRwVBAAsEQEQAAAAAAAAAACEIIAAoAgQiCiAMQQJ0aigCACEJIAogDEEBakECdGooAgAhCgNAIAkgCkgEQCAAKAIIIAlBAnRqKAIAIgsgDEdBACACQQFGIg0EfyANBSALIAxrIAJvRQsbBEAgCCAAKAIMIAlBA3RqKwMAmaAhCAsgCUEBaiEJDAELCyAHIAxBA3RqIgkgCSsDACAEIAiipTkDAAsgDyAMQQJ0aigCACENA0AgDSARSARAIAcgDUECdCIJIA5qKAIAIhRBA3RqKwMAIAYgFEEDbEEBakEDdGorAwCiIQggBiAFIAlqKAIAQQN0aiAIOQMAIBRBAnQiCSABaigCAEEBaiEKIA8gFEEBakECdGooAgAhCwJAIBAgFEoEfyADIAlqKAIABUEACwRAIAJBAUYNASAUIBQgAm9rIAJqIRQgCiEJA0AgCSALSAR/IBQgDiAJQQJ0aigCAEoFQQALBEAgCUEBaiEJDAELCyAJIQsLA0AgCiALSARAIAcgCkECdCIJIA5qKAIAQQN0aiIUIBQrAwAgCCAGIAUgCWooAgBBA3RqKwMAoqE5AwAgCkEBaiEKDAELCwsgDUEBaiENDAELCyARQQFqIQkDQCAJIBNIBEAgBiAJQQJ0IgogBWooAgBBA3RqIAcgCiAOaigCAEEDdGorAwA5AwAgCUEBaiEJDAELCyAGIAxBA2xBAWpBA3RqRAAAAAAAAPA/IAcgDEEDdGoiCSASIBFBA3RqIgogDCAQSiAJKwMAmSAKKwMAmUT8qfHSTWJQP6JkchsrAwCjOQMAIAxBAWohDAwBCwsLowYDEn8FewN8IAAoAgwhDCAAKAIQIQ0gACgCBCIIIAAoAgAiBygCAEEYbGohDiAHKAIUIQsgBygCECEJIAcoAgwhBgNAIAogBygCCEwEQCAGKAIEIRAgBigCACIDQQBKBHwgAiADQQFrQQN0aisDAAVEAAAAAAAAAAALIRogBigCACEDA0AgAyAQSARAIAgrAwAhHCAI/QAECCACIANBA3Rq/QAEACIW/fIBIRUgCyAJKAIIQQJ0aiEPIAsgCSgCACIFQQJ0aiEEIA4gBUEEdGohBQNAIAQgD0cEQCAVIAX9AAQAIAIgBCgCAEEDdGr9AAQA/fIB/fABIRUgBUEQaiEFIARBBGohBAwBCwsgDCADQQN0IgRqKwMAIRsgFv0hACABIARqKwMAIBX9IQAgFf0hAaChIBuiIBwgG6IgGqKhIhugIRogBCANaiAbOQMAIAIgBGogGjkDACADQQFqIQMgCUEIaiEJIAhBGGohCAwBCwsgCiAHKAIISARAIAYoAgggEGshESABIBBBA3QiBGohEkEAIQUgACgCECAEaiEDIAIgBGohEyAAKAIMIARq/QoDACEZ/QwAAAAAAAAAAAAAAAAAAAAAIBBBAnQiFCAAKAIIaigCAEEBayIEIAAoAgAoAgQiDygCBCAUaigCACIUTgR/IA8oAgggBEECdGooAgAgEEEBa0YFQQALBHwgDygCDCAEQQN0aisDAJogACgCDCAQQQN0aisDAKIFRAAAAAAAAAAACyIa/SIBIRYgGv0UIBogGqL9IgEhFyAPIBQgDygCBCAQQQFqQQJ0aigCACARIAIgAxAD/QwAAAAAAAAAAAAAAAAAAAAAIRUDQCAFIBFIBEAgEiAFQQN0IgRq/QAEACADIARqIg/9AAQA/fEBIBn98gEiGCAWIBggGP0NAAECAwQFBgcAAQIDBAUGB/3yAf3wASAXIBUgFf0NCAkKCwwNDg8ICQoLDA0OD/3yAf3wASEVIA8gFf0LBAAgBCATaiIEIAT9AAQAIBX98AH9CwQAIAVBAmohBQwBCwsLIApBAWohCiAGQQhqIQYMAQsLC7MGAxJ/BnsCfCAAKAIMIQsgACgCECEIIAAoAgQiAiAAKAIAIgMoAgAiBEEDbCIFQQN0aiEMIAMoAhQhCiADKAIQIARBAXRBAmtBAnRqIQcgAiAFQQNrQQN0aiEJIAMoAgwgAygCCCIGQQN0aiEFA0AgBkEATgRAIAUoAgAhDSAIIAUoAgQiAkEDdGorAwAhGiACQQFrIQIDQCACIA1OBEAgCiAHKAIEQQJ0aiEO/QwAAAAAAAAAAAAAAAAAAAAAIRQgCiAHKAIIIgRBAnRqIQMgDCAEQQR0aiEEA0AgAyAORwRAIBQgBEEQayIE/QAEACAIIANBBGsiAygCAEEDdGr9AAQA/fIB/fABIRQMAQsLIBT9IQAgFP0hAaAgCyACQQN0IgNqKwMAIhuiIAkrAxAgG6IgGqKgIRsgAyAIaiIEKwMAIBuhIRogBCAaOQMAIAEgA2oiAyADKwMAIBuhOQMAIAJBAWshAiAHQQhrIQcgCUEYayEJDAELCyAGQQBKBEAgBUEEaygCACIDQQN0IgIgACgCEGohDiAAKAIUIQ8gACgCDCACav0KAwAhFiANIANrIRIgASADQQN0aiETIAAoAgggA0ECdGooAgBBAWoiBCAAKAIAKAIEIg0oAgQgA0EBaiIQQQJ0aigCACIRSCICBEAgDSgCCCAEQQJ0aigCACAQRiECC/0MAAAAAAAAAAAAAAAAAAAAACACBHwgDSgCDCAEQQN0aisDAJogACgCDCADQQN0aisDAKIFRAAAAAAAAAAACyIa/SIAIRcgGiAaov0UIBr9IgEhGCANIAQgAkEAR2ogESASIAAoAhAgDxADIA4gEkEDdGr9CgMAIRQgEkECayECA0AgAkEATgRAIA4gAkEDdCIDaiIE/QAEACIZIAMgD2r9AAQAIBb98gH98QEiFSAXIBUgFf0NCAkKCwwNDg8ICQoLDA0OD/3yAf3wASAYIBQgFP0NAAECAwQFBgcAAQIDBAUGB/3yAf3wASEUIAQgFP0LBAAgAyATaiIDIAP9AAQAIBQgGf3xAf3wAf0LBAAgAkECayECDAELCwsgBkEBayEGIAVBCGshBQwBCwsLigUCAnwMfyAAKAIIIQggACgCDCEKIAAoAgAiCygCBCIJKAIIIQ0gCSgCDCEHIAsoAgwhBgNAIAwgCygCCEwEQCAGKAIAIQADQCAAIAYoAgRIBEAgByAAQQJ0IgQgCGooAgAiDkEDdGorAwAhAiAJKAIEIARqKAIAIQQDQCAEIA5IBEAgASANIARBAnRqKAIAIg9BAnQiBWooAgBFBEAgBSAIaigCAEEBaiEFA0AgACANIAVBAnRqKAIASgRAIAVBAWohBQwBCwsgAiAHIARBA3RqKwMAIAcgBUEDdGorAwCiIAogD0EDdGorAwCioSECCyAEQQFqIQQMAQsLIAogAEEDdGpEAAAAAAAA8D8gApkgByAOQQN0aisDAJlE/Knx0k1iUD+iZAR8IAIFIAcgDkEDdGorAwALozkDACAAQQFqIQAMAQsLIAwgCygCCEYEQA8LRAAAAAAAAPA/IAYoAgRBAnQiACABaigCAAR8IAcgACAIaigCAEEDdGorAwAFIAkoAgwiBCAIIAYoAgQiBUECdGooAgAiDkEDdGorAwAhA0QAAAAAAAAAACECQQEhACAJKAIEIQ8DQCAPIAVBAnRqKAIAIA4gAGtMBH8gDyAFQQFqQQJ0aigCACAAIA5qSgVBAAsEQCACIAQgDiAAa0EDdGorAwAgA6MgBCAAIA5qQQN0aisDACADo6KgIQIgAEEBaiEADAELCyACRAAAAAAAANA/YwR8IANEAAAAAAAA0D8gAqGfRAAAAAAAAOA/oKIFIAMLC6MhAiAGKAIEIQAgBigCCCEEA0AgACAESARAIAogAEEDdGogAjkDACAAQQFqIQAMAQsLIAxBAWohDCAGQQhqIQYMAQsLC4gHAQx/IAAoAgAhDSACKAIAIQwgBigCAEEAIAEoAgBBA3T8CwAgBigCBEH/ASABKAIAQQJ0/AsAIAcoAgBBACADKAIAQQN0/AsAIAcoAgRB/wEgAygCAEECdPwLACADKAIEQQA2AgADQCAPIAMoAgBIBEAgASANKAIIIA0oAgQiCSAPQQJ0IgtqKAIAIhBBAnRqIA0oAgwgEEEDdGogCSAPQQFqQQJ0aigCACAQayIRIA8gBhANIRIgBigCACEJIAYoAgghE0EAIQoDQCAKIBJIBEAgCCAKQQN0aiAJIBMgCkECdGooAgBBA3RqIhQrAwA5AwAgFEQAAAAAAAAAADkDACAKQQFqIQoMAQsLIAwgBigCCCAIIBIgDyAHEA0hEyANKAIIIBBBAnRqIRAgACgCCCAAKAIMIAtqKAIAbCEKQQAhCQNAIAkgEUggCkEASnEEQCAKIAUgECAJQQJ0aigCAEECdGooAgAiCyAKIAtIGyEKIAlBAWohCQwBCwsgAigCDCEJIAYoAgghECAKIAAoAghtIQtBACEKA0AgCiASSCALQQBKcQRAIAsgCSAQIApBAnRqKAIAQQJ0aigCACIRIAsgEUgbIQsgCkEBaiEKDAELCyAOIAtBAWogE2xqIARKBEBBAA8LIAcoAgghECADKAIIIA5BAnRqIRFBACEJA0AgCSATSARAIBAgCUECdGooAgAhEiAJIQoDQCAKQQBKBH8gESAKQQFrQQJ0aigCACASSgVBAAsEQCARIApBAnRqIBEgCkEBayIKQQJ0aigCADYCAAwBCwsgESAKQQJ0aiASNgIAIAlBAWohCQwBCwsgBygCACEJIAMoAgggDkECdGohECADKAIMIA5BA3RqIRFBACEKA0AgCiATSARAIBEgCkEDdGogCSAQIApBAnRqKAIAQQN0aiISKwMAOQMAIBJEAAAAAAAAAAA5AwAgCkEBaiEKDAELCyADKAIIIA5BAnRqIQkgAygCDCAOQQN0aiEQQQAhCiALIBNsIREDQCAKIBFIBEAgCSAKIBNqIhJBAnRqIAkgCkECdGooAgBBAWo2AgAgECASQQN0aiAQIApBA3RqKwMAOQMAIApBAWohCgwBCwtBACEKA0AgCiALTARAIAMoAgQgCiAPakEBakECdGogDiATaiIONgIAIApBAWohCgwBCwsgCyAPakEBaiEPDAELC0EBC6gEAQ1/IAEoAgQoAgAhCiABKAIIIQkgASgCECELA0AgDSAAKAIASARAIAkgCiANQQJ0aigCAEECdGogDTYCACANQQFqIQ0MAQsLIANB/wEgACgCAEECdPwLACABKAIMQQA2AgADQCAGIAEoAgBIBEAgDCAAKAIAaiACTgRAQQAPCyABKAIEKAIEIAZBAWpBAnRqKAIAIQdBACEIA0AgCCABKAIEKAIIIAZBAnRqKAIASARAIAEoAgwiDiAEIAVBAWsiBUECdGooAgAiD0ECdGooAgAhDSAOIA9BAWpBAnRqKAIAIQ4DQCANIA5IBEAgAyALIA1BAnRqKAIAIg9BAnRqIhAoAgAgBkcgByAPTHEhESALIAxBAnRqIA82AgAgECAGNgIAIAwgEWohDCANQQFqIQ0MAQsLIAhBAWohCAwBCwsgASgCBCgCBCAGQQJ0aigCACENA0AgByANSgRAIAAoAgQiDiAKIA1BAnRqKAIAIg9BAnRqKAIAIQggDiAPQQFqQQJ0aigCACEOA0AgCCAOSARAIAMgCSAAKAIIIAhBAnRqKAIAQQJ0aigCACIPQQJ0aiIQKAIAIAZHIAcgD0xxIREgCyAMQQJ0aiAPNgIAIBAgBjYCACAMIBFqIQwgCEEBaiEIDAELCyANQQFqIQ0MAQsLIAEoAgwgBkEBaiIHQQJ0aiAMNgIAIAUiCEEBaiEFIAQgCEECdGogBjYCACAHIQYMAQsLQQEL+gICBn8DfCACQQBBIPwLAANAIAUgACgCAEgEQCACIAIrAwAgACgCBCgCBCIEIAVBAWpBAnQiBmooAgAgBCAFQQJ0IgRqKAIAayIHQQNqQXxxtyIJIAlEAAAAAAAAEECgokQAAAAAAADgP6IiCyAAKAIMIgggBmooAgAgBCAIaigCAGsiCEEDakF8cbcgB0EBakF+cbeioKA5AwAgAkEIaiACKwMIIAsgCSAIQQFqQX5xt6KgoDkDAEEAIQQDQCAEIAAoAgQoAgggBUECdGooAgBIBEAgCiAAKAIMIgcgASADQQFrIgNBAnRqKAIAIgZBAWpBAnRqKAIAIAcgBkECdGooAgBrIga3IAZBAWpBfnG3oqEhCiAEQQFqIQQMAQsLIAJBEGogCiAItyAIQQFqQX5xt6KgIgogAisDEKU5AwAgAkEYaiACKwMYIAkgCEEDakF8cbegpTkDACADIgRBAWohAyABIARBAnRqIAU2AgAgBUEBaiEFDAELCwuQDgMZfwJ7AXwgAigCACEJIAMoAgQhDwNAIAYgACgCAEgEQCAGQQJ0IgUgAigCGGogBjYCACADKAIUIAVqIAkoAgQoAgAgBWooAgAgAW82AgAgBkEBaiEGDAELC0QAAAAAAADwfyEfIAIoAgwhBiACKAIQIQcgAygCCCEBA0AgCyAJKAIASARAIAkoAgQoAgQiBSALQQJ0IghqKAIAIRIgCCAJKAIMIghqKAIAIQogBSALQQFqQQJ0IgVqKAIAIBJrIhBBA2pBfHEiEyAFIAhqKAIAIAprIg1BA2pBfHFqIg4gDkEEaiAOQR9xGyERIAkoAhAgCkECdGohCEEAIQUDQCAFIBBIBEAgAygCECAFIBJqQQJ0aiAFNgIAIAVBAWohBQwBCwtBACEFA0AgBSANSARAIAMoAhAgCCAFQQJ0aigCAEECdGogBSATajYCACAFQQFqIQUMAQsLIA9BACAOIBFsQQN0/AsAQQAhBSADKAIEIQogAigCACgCCCEMIAIoAgQhFCACKAIIIRUDQCAFIBBIBEAgACgCBCIWIAIoAgAoAgQoAgAgBSASakECdGooAgAiF0ECdGooAgAhCCAWIBdBAWpBAnRqKAIAIRYDQCAIIBZIBEAgDCAAKAIIIAhBAnRqKAIAIhhBAnRqKAIAIhkgBSASak4EQCAKIAMoAhAgGUECdGooAgAiGSARbCAFakEDdGogCEEDdCIaIAMoAgBqKwMAIBhBA3QiGCAUaisDAKIgF0EDdCIbIBVqKwMAojkDACAKIAUgEWwgGWpBA3RqIAAoAgwgGmorAwAgFCAbaisDAKIgFSAYaisDAKI5AwALIAhBAWohCAwBCwsgBUEBaiEFDAELC0EAIQwDQCAMIAkoAgQoAgggC0ECdGooAgBIBEAgCSgCDCIFIAMoAgwgBEEBayIEQQJ0aigCACIIQQJ0aigCACEKIAFBACAFIAhBAWpBAnRqKAIAIAprIhRBAWpBfnEiFSAUbGtBA3RqIQEgCSgCECAKQQJ0aiEWQQAhCEEAIQpBACEFIAMoAhghFwNAIAUgFEgEQCAFQQJ0IhggF2ogAygCECAWIBhqKAIAQQJ0aigCADYCACAFQQFqIQUMAQsLA0AgCEEBaiIFIBRIBEAgASAIIBVsQQN0aiIWIBVBA3RqIRggAygCBCIZIBcgCEECdGooAgAgEWxBA3RqIRogGSAXIAVBAnRqKAIAIBFsQQN0aiEZQQAhBQNAIAUgFEgEQCAXIAVBAnRqKAIAQQN0IhsgGmoiHCAcKwMAIAVBA3QiHCAWaisDAKA5AwAgGSAbaiIbIBsrAwAgGCAcaisDAKA5AwAgBUEBaiEFDAELCyAIQQJqIQgMAQsLIBQgFUcEQCAUQQFrIQUDQCAKIBRIBEAgAygCBCAXIApBAnRqKAIAIBcgBUECdGooAgAgEWxqQQN0aiIIIAgrAwAgASAFIBVsIApqQQN0aisDAKA5AwAgCkEBaiEKDAELCwsgDEEBaiEMDAELCyAPIBEgDiAQIBJBAnQiBSACKAIYaiADKAIUIAVqEEQgH6QhH0EAIQUDQCAFIA5IBEAgDyAFIBFsQQN0aiEKIAVBBGogEEEBakF+cSAFIBNIIgwbIRJBACEIA0AgCCASSARAIAYgCiAIQQN0aiIU/QAEACIdIBQgEUEDdGr9AAQAIh79DQABAgMEBQYHEBESExQVFhf9CwQAIAYgHSAe/Q0ICQoLDA0ODxgZGhscHR4f/QsEICAGQRBqIBQgEUEEdGr9AAQAIh0gFCARQRhsav0ABAAiHv0NAAECAwQFBgcQERITFBUWF/0LBAAgBiAdIB79DQgJCgsMDQ4PGBkaGxwdHh/9CwQwIAhBAmohCCAGQUBrIQYMAQsLIAwEQCAKIAVBA3RqIQogEyAFayANQQFqQX5xaiEMQQAhCANAIAggDEgEQCAHIAogCEEDdGoiEv0ABAAiHSASIBFBA3Rq/QAEACIe/Q0AAQIDBAUGBxAREhMUFRYX/QsEACAHIB0gHv0NCAkKCwwNDg8YGRobHB0eH/0LBCAgB0EQaiASIBFBBHRq/QAEACIdIBIgEUEYbGr9AAQAIh79DQABAgMEBQYHEBESExQVFhf9CwQAIAcgHSAe/Q0ICQoLDA0ODxgZGhscHR4f/QsEMCAIQQJqIQggB0FAayEHDAELCwsgBUEEaiEFDAELCyAPIBEgE2wgE2pBA3RqIQpBACEFA0AgBSANSARAIAogBSARbEEDdGohDEEAIQgDQCAIIA1IBEAgCEEDdCIOIAFqIAwgDmr9AAQA/QsEACAIQQJqIQgMAQsLIAEgDUEBakF+cUEDdGohASAFQQFqIQUMAQsLIAQiBUEBaiEEIAMoAgwgBUECdGogCzYCACALQQFqIQsMAQsLIB8LzQMBCn8gASgCDCEGIAEoAhAhCCABKAIgIQcgASgCHEEANgIAA0AgAiADSgRAIAAoAgQiCSABKAIUIANBAnRqKAIAIgpBAnRqKAIAIQQgCSAKQQFqQQJ0aigCACEJA0AgBCAJSARAIAcgBUECdGogACgCCCAEQQJ0aigCACIKNgIAIAUgBiAKQQJ0aigCAEEBRmohBSAEQQFqIQQMAQsLIAEoAhwgA0EBaiIDQQJ0aiAFNgIADAELC0EAIQNBACEAA0AgACAFSARAIAggByAAQQJ0aiIJKAIAIgpBAnRqIgsoAgAiDEEASCEEIAEoAhggAyAMIAQbIgxBAnRqIAo2AgAgCyAMNgIAIAkgDDYCACADIARqIQMgAEEBaiEADAELCyACIAMgASgCHCAHIAEoAiQiBBAMQQAhAANAIAAgAkgEQCAGIABBAnQiBSABKAIUaigCAEECdGpBAkEAIAQgBWooAgAbNgIAIABBAWohAAwBCwtBACEAA0AgACADSARAIAYgASgCGCAAQQJ0aigCAEECdGpBAkEBIAQgACACakECdGooAgAbNgIAIAggASgCGCAAQQJ0aigCAEECdGpBfzYCACAAQQFqIQAMAQsLC/0CAgZ/AnsgACgCCCEKIAUoAgAiCUEAIAAoAgBBBXT8CwADQCAGIAAoAgBIBEAgAyAGIAJtIAFsQQN0aiELQQAhBwNAIAEgB0oEQCAJIAZBAnQgB2pBA3RqIAsgB0EDdGorAwA5AwAgB0EBaiEHDAELCyAEKAIAIAZBAnRqIAY2AgAgBkEBaiEGDAELCwNAIAggACgCAEgEQCAJIAhBAnQiAUEDdGr9AAQAIQwgCSABQQJqQQN0av0ABAAhDSABIAAoAgQiAmooAgAhASACIAhBAWpBAnRqKAIAIQIDQCABIAJIBEAgDCAJIAogAUECdGooAgBBBXRqIgP9AAQA/fcBIQwgDSAD/QAEEP33ASENIAFBAWohAQwBCwsgBSgCBCAIQQJ0IgFBA3RqIAz9CwQAIAUoAgQgAUECakEDdGogDf0LBAAgCEEBaiEIDAELCyAFKAIQQf8BIAAoAgBBAnT8CwAgBCgCBEEANgIAIAAgBCAFQQAgACgCAEEAEAcL2QMDCH8EfAZ7IAEoAgAgAigCAEEFdGohCgNAIAMgBkoEQCAQIAEoAgAgAiAGQQJ0aigCAEEFdGoiC/0ABAAgCv0ABAD98QEiFP3wASEQIBEgC/0ABBAgCv0ABBD98QEiFf3wASERIBIgFCAU/fIB/fABIRIgEyAVIBX98gH98AEhEyAGQQFqIQYMAQsLIAEoAgggEP0LBAAgASgCCCAR/QsEECABKAIIIBL9CwQgIAEoAgggE/0LBDBEAAAAAAAA8L8hDANAIAVBA0gEQCABKAIIIgYgBUEDdCILaisDACADtyINoyEOIAYgBUEEakEDdGorAwAgDaMgDiAOoqEiDSAMRHGsi9toAPA/omVFBEAgCiALaisDACAOoCANIgyfRI3ttaD3xrA+oqAhDyAFIQQLIAVBAWohBQwBCwsgBEEDdCIEIAEoAgBqIQUgASgCBCAEaiEEA0AgAyAHSgRAIAUgAiAHQQJ0aigCACIGQQV0IgpqKwMAIA9kIQsgASgCDCAGQQJ0aiALNgIAIAggC2ohCCABKAIUIAlBAnRqIAY2AgAgCSAEIApqKwMAIA9kIAtraiEJIAdBAWohBwwBCwsgCEUgAyAIRnIEQEEADwsgACABIAkQQUEBC7QJAw1/BHwJeyADQQNqQXxxIQtEAAAAAAAA8H8hFSADIQcDQCAHIAtIBEAgACABIAdsIAdqQQN0akQAAAAAAADwPzkDACAHQQFqIQcMAQsLA0AgCSALSARAIAsgCUEwaiIGIAYgC0obIQwgCSEIA0AgCCAMSARAIAAgASAIIAIgCCAIQQRqIg0gCSAIEAggCCEHA0AgByANIAMgAyANShtIBEAgACABIAciBmwgB2pBA3RqKwMAmUSamZmZmZm5P6MhEyAHQQFqIQoDQCADIApKBEAgACABIApsIAdqQQN0aisDAJkiFETxaOOItfjkPqIgFCAFIApBAnRqKAIAIAUgB0ECdGooAgBHGyIUIBNkBEAgFCETIAohBgsgCkEBaiEKDAELCyAGIAdHBEBBACEKA0AgAiAKSgRAIAAgASAHbCAKakEDdGoiDv0ABAAhFyAOIAAgASAGbCAKakEDdGoiDv0ABAD9CwQAIA4gF/0LBAAgCkECaiEKDAELCyAEIAdBAnRqIgooAgAhDiAKIAQgBkECdGoiBigCADYCACAGIA42AgALRAAAAAAAAPA/IAAgASAHbCAHakEDdGoiDisDAJkiE0QWVueerwPSPGMEfEQ6jDDijnlFPgUgDisDAAujIRQgDSAHa0EBayEPIA4gFDkDACAHQQFqIQogDiABQQN0aiEGA0AgAyAKSgRAIAYgBisDACAUoiIWOQMAIA9BAEoEQCAGQQhqIAYrAwggFiAOKwMIoqE5AwALIA9BAUoEQCAGQRBqIAYrAxAgFiAOKwMQoqE5AwALIA9BAkoEQCAGQRhqIAYrAxggFiAOKwMYoqE5AwALIApBAWohCiAGIAFBA3RqIQYMAQsLIBMgFaQhFSAHQQFqIQcMAQsLIAAgASAIIA0gDSACIAkgCBAIIAIgCGshDSABQQN0IgYgACABIAhsIAhqQQN0aiIOaiIKIAZqIg8gBmohECAK/QoDACEYIA/9CgMAIRkgD0EIav0KAwAhGiAQ/QoDACEbIBBBCGr9CgMAIRwgEEEQav0KAwAhHUEEIQcDQCAHIA1IBEAgDiAHQQN0IhFq/QAEACEeIA8gEWoiEv0ABAAgGSAe/fIB/fEBIBogCiARaiIG/QAEACAYIB798gH98QEiH/3yAf3xASEXIBAgEWoiEf0ABAAgGyAe/fIB/fEBIBwgH/3yAf3xASEeIAYgH/0LBAAgEiAX/QsEACARIB4gHSAX/fIB/fEB/QsEACAHQQJqIQcMAQsLIA4gAUEDdCIGaiIPIAZqIhAgBmohBiAOIAsgCGsiByABbEEDdGohCgNAIAcgDUgEQCAKQQhqKwMAIAorAwAgDisDAKIiEyAOKwMIoqEgDysDCKIhFCAKQRhqIAorAxggEyAOKwMYoqEgFCAPKwMYoqEgCkEQaisDACATIA4rAxCioSAUIA8rAxCioSAQKwMQoiIWIBArAxiioSAGKwMYojkDACAKIBM5AwAgCiAUOQMIIAogFjkDECAHQQFqIQcgCiABQQN0aiEKDAELCyAIQQRqIQgMAQsLIAAgASAMIAIgDCACIAkgDCADIAMgDEobEAggCUEwaiEJDAELCyAVC5cBAgR/AXsgACgCHCEEA0AgAiAAKAIASARA/QwAAAAAAAAAAAAAAAAAAAAAIQYgACgCFCIFIAJBAnRqKAIAIQMgBSACQQFqQQJ0aigCACEFA0AgAyAFSARAIAYgBCADQQN0av0ABAD98AEhBiADQQJqIQMMAQsLIAEgAkEDdGogBv0hACAG/SEBoDkDACACQQFqIQIMAQsLC4oDAgh/BXsgACgCBCEKIAAoAhAhCyAAKAIUIQwgACgCGCENIAAoAgghDgNAIAEgCEoEQCAOIAogAiAIQQJ0aigCACIHbEECdGohCSALRQRAIAAgByAGEAkLIAUgCSgCBEEDdGr9CgMAIAUgCSgCAEEDdGr9CgMAIhP98QEiESALBH8gDSAMIAdBAnRqKAIAQfAAbGoFIAYLIgf9AAQY/fIBIAUgCSgCCEEDdGr9CgMAIBP98QEiEiAH/QAEMP3yAf3wASEPIApBBEYEeyAPIAUgCSgCDEEDdGr9CgMAIBP98QEiEyAH/QAESP3yAf3wASEPIBEgB0Eoav0KAwD98gEgEiAHQUBr/QoDAP3yAf3wASATIAdB2ABq/QoDAP3yAf3wAUQAAAAAAAAAAP0iAQX9DAAAAAAAAAAAAAAAAAAAAAALIREgECAPIA/98gEgESAR/fIB/fABIAdB4ABqIAQgCEEDdGogAxv9CgMA/fIB/fABIRAgCEEBaiEIDAELCyAQ/SEAIBD9IQGgC/QBAgV/A3sgACgCBCEKIAb9CgMAIQwgBkEIav0KAwAhDQNAIAEgCUoEQCAAKAIIIAIgCUECdGooAgAgCmxBAnRqIQtBACEIA0AgBCAISgRA/QwAAAAAAAAAAAAAAAAAAAAAIQ5BACEHA0AgByAKSARAIA4gAyALIAdBAnRqKAIAQQN0av0KAwAgBSAEIAdsIAhqQQN0av0ABAD98gH98AEhDiAHQQFqIQcMAQsLIAwgDv32ASEMIA0gDv33ASENIAhBAmohCAwBCwsgCUEBaiEJDAELCyAGIAz9IQAgDP0hAaQ5AwAgBiAN/SEAIA39IQGlOQMIC1oCAX8BfANAIAAgBUoEQCACIAVBAnRqKAIAIANGBEAgASAFQQN0aisDACIGIAQrAwBjBEAgBCAGOQMACyAGIAQrAwhkBEAgBCAGOQMICwsgBUEBaiEFDAELCwuxAgIGfwN8IAAoAgQhCANAIAEgCUoEQCAAKAIIIAIgCUECdGooAgAgCGxBAnRqIQpBACEHA0AgByAISARAIAMgCiAHQQJ0aigCAEEDdCIGaisDACEMIAQgBmorAwAiDUQAAAAAAAAAAGRFBEAgDCAFKwMAYwRAIAUgDDkDAAsgDCAFQQhqKwMAZARAIAUgDDkDCAtBACEGA0AgBiAISARAIAQgCiAGQQJ0aigCAEEDdCILaisDACIORAAAAAAAAAAAZUUEQEQAAAAAAADwPyANIA0gDqGjIg6hIAyiIA4gAyALaisDAKKgIg4gBSsDAGMEQCAFIA45AwALIA4gBUEIaisDAGQEQCAFIA45AwgLCyAGQQFqIQYMAQsLCyAHQQFqIQcMAQsLIAlBAWohCQwBCwsLtQECAnwBfwNAIAAgB0oEQCABIAdBA3RqKwMAmSIFRAAAAAAAAPB/YyAFIAZkcQR/IAMgAiAHQQJ0aigCAEYFQQALBEAgBSEGCyAHQQFqIQcMAQsLIAQgBqJE////////73+kRP///////+9/IAZEAAAAAAAAAABkGyEEQQAhAgNAIAAgAkoEQCABIAJBA3RqIgMrAwCZIARlRQRAIANEAAAAAAAAAAA5AwALIAJBAWohAgwBCwsLVwIBfwF8A0AgACAESgRAIAEgBEEDdGorAwAiBSAFYgRAIAIgBEECdGooAgAgA0cEQCAEDwsgASAEQQN0akQAAAAAAAAAADkDAAsgBEEBaiEEDAELC0F/C64DAgd/A3wDQCAGIAAoAgBIBEAgASAGQQN0aisDACILIAtiBEAgAiAFQQJ0aiAGNgIAIAVBAWohBQsgBkEBaiEGDAELCwNAIAVBAEoEQAJAQQAhBEEAIQYDQCAFIAZKBEBEAAAAAAAAAAAhC0QAAAAAAAAAACEMIAAoAgQiCSACIAZBAnRqKAIAIgpBAnRqKAIAIQcgCSAKQQFqQQJ0aigCACEJA0AgByAJSARAIAEgACgCCCAHQQJ0aigCAEEDdGorAwAiDSANYQRAIAxEAAAAAAAA8D+gIQwgCyANoCELCyAHQQFqIQcMAQsLIAMgBkEDdGogCyAMozkDACAGQQFqIQYMAQsLQQAhBgNAIAUgBkoEQCABIAIgBkECdGooAgBBA3RqIAMgBkEDdGorAwA5AwAgAyAGQQN0aisDACILIAtiBEAgAiAEQQJ0aiACIAZBAnRqKAIANgIAIARBAWohBAsgBkEBaiEGDAELCyAEIAVGDQAgBCEFDAILCwsDQCAFIAhKBEAgASACIAhBAnRqKAIAQQN0akQAAAAAAAAAADkDACAIQQFqIQgMAQsLC6MBAQl/IAAoAgghBiAAKAIAKAIEIghBADYCACAAKAIAKAIAIQUDQCADIAVIBEAgBiAKQQJ0aiIEKAIAIgtB/////wdxIgcEQCADQQJ0IgkgAmogC0EfdjYCACAAKAIEIAlqIAc2AgAgASAJaiAKNgIAIAggA0EBaiILQQJ0aiAIIAlqKAIAIAdpajYCACAEIAM2AgAgCyEDCyAKQQFqIQoMAQsLC60BAQd/QYCAgIB4QQAgAhshBiABKAIEIQQDQCAFIAEoAgBIBEAgAyAEKAIAQQJ0aiEHIAAoAggiCSAAKAIEIgIgBCgCBCIKQQFqQQJ0aigCAEEMbGohCCAJIAIgCkECdGooAgBBDGxqIQIDQCACIAhHBEAgByACKAIAQQJ0aiIJIAkoAgAgBiACKAIEcnI2AgAgAkEMaiECDAELCyAFQQFqIQUgBEEIaiEEDAELCwuHAgEJfyAAKAIEIQggAygCACgCBCELA0AgASAKSgRAIAAoAgggAiAKQQJ0aigCACIGIAhsIgdBAnRqIQwgBSAHIAhsQQJ0aiEHIAQgACgCFCAGQQJ0aigCACAIbCAIbEECdGohBkEAIQkDQCAIIAlKBEAgByALIAwgCUECdGooAgBBAnQiDmooAgAiDSADKAIEIA5qKAIAIg4gBigCAHFpajYCACAHIA0gDiAGKAIEcWlqNgIEIAcgDSAOIAYoAghxaWo2AgggCEEERgRAIAcgDSAOIAYoAgxxaWo2AgwLIAlBAWohCSAHIAhBAnQiDWohByAGIA1qIQYMAQsLIApBAWohCgwBCwsLhQEBBX8gACgCACIDKAIIIQQgAygCACEGA0AgBSAGSARAIAAoAgggASAFQQJ0IgNqKAIAQQJ0aiEHIAAoAgQgA2ooAgAhAwNAIAMEQCAEIAcgAiADaEECdGooAgBBAnRqKAIANgIAIAMgA0EBa3EhAyAEQQRqIQQMAQsLIAVBAWohBQwBCwsLxAIBCH8gACgCDCgCCCEJIAAoAgBBAkYEf0EABSAAKAIMKAIQCyEIA0AgCyABKAIASARAIAEoAgggASgCBCALQQJ0aigCAEECdGoiBiAIQQJ0aigCACAGIAlBAnRqKAIAIAYoAgAgBigCBHJyckEIdUH/AXEEQEEAIQVBACEKIAMhAANAIAIgCkoEQCAFIAYoAgAgACgCAHUiBSAGIAAoAghBAnRqKAIAIAAoAgR1IgdxIAUgB3JBCHVxQQFxIAp0ciEFIApBAWohCiAAQQxqIQAMAQsLIAEoAgQgC0ECdGooAgAhBkEBIAJ0IgBBAWsgBUcEQCAFIQALA0AgAARAIAQgDEEBdCIFQQJ0aiAGNgIAIAQgBUEBakECdGogAGg2AgAgACAAQQFrcSEAIAxBAWohDAwBCwsLIAtBAWohCwwBCwsgDAuWAQEFfwNAIAUgASgCAEgEQCABKAIEIAVBAnRqKAIAIgMhBCABKAIIIANBAnRqKAIAQf8BcSIHQQEgACgCAHQiA0EBa0cEQCAHIQMLA0AgAwRAIAIgBkEBdCIHQQJ0aiAENgIAIAIgB0EBakECdGogA2g2AgAgAyADQQFrcSEDIAZBAWohBgwBCwsgBUEBaiEFDAELCyAGCy0BAn8DQCAAIAJKBEAgAyABIAJBAnRqKAIAQQBHaiEDIAJBAWohAgwBCwsgAwudAgEHfyADaSEKA0AgASAISgRAIAAoAgggAiAIQQJ0aigCAEECdGooAgBBAnQiBiAAKAIEaigCACELIAUgACgCACgCBCAGaigCAEEDdGohCQJAIAMgC0YgCEEASnEEQEEBIQYDQCAGIApIBEAgCSAGQQFrQQN0IgdqIAQgB2r9AAQA/QsEACAGQQJqIQYMAQsLIAkgCkEBa0EDdCIGaiAEIAZqKwMAOQMADAELQQAhByADIQYDQCAGBEAgCyAGQQFrIAZBf3NxcWkhDCAIBEAgCSAMQQN0aiAEIAdBA3RqKwMAOQMABSAEIAdBA3RqIAkgDEEDdGorAwA5AwALIAYgBkEBa3EhBiAHQQFqIQcMAQsLCyAIQQFqIQgMAQsLC1cBAX8gACgCCCEEQQEhAANAIAAgAUgEQCADIAQgAiAAQQJ0aigCAEECdGooAgBBA3RqIAMgBCACKAIAQQJ0aigCAEEDdGorAwA5AwAgAEEBaiEADAELCwuaAgENfyACKAIAKAIEIQogAigCBCELIAEoAgQhCANAIAkgASgCAEgEQCACKAIIIAgoAgBBAnRqIQwgACgCCCIFIAAoAgQiBiAIKAIEIgdBAWpBAnRqKAIAQQxsaiENIAUgBiAHQQJ0aigCAEEMbGohBgNAIAYgDUcEQCALIAwgBigCAEECdGooAgBBAnQiBWooAgAhDiAEIAUgCmooAgBBA3RqIQ8gBigCBCEFIAAoAgwgBigCCEEDdGohBwNAIAUEQCAPIA4gBUEBayIQIAVBf3NxcWlBA3RqIhEgESsDACADIAcrAwCioDkDACAFIBBxIQUgB0EIaiEHDAELCyAGQQxqIQYMAQsLIAlBAWohCSAIQQhqIQgMAQsLC7YBAQd/IAAoAgQhCANAIAIgCkoEQCAAKAIIIAggAyAKQQJ0aigCACIHbEECdGohC0EAIQZBACEJA0AgCCAJSgRAIAYgASALIAlBAnRqKAIAQQJ0aigCAHIhBiAJQQFqIQkMAQsLIAZBAEgEQCAFIgZBAWohBSADIAZBAnRqIAc2AgAFIAQgCiAFa0ECdGogBzYCAAsgCkEBaiEKDAELCyADIAVBAnRqIAQgAiAFa0ECdPwKAAAgBQtuAQV/IAAoAgQhBgNAIAEgBUoEQCAAKAIIIAIgBUECdGooAgAgBmxBAnRqIQdBACEEA0AgBCAGSARAIAMgByAEQQJ0aigCAEECdGoiCCAIKAIAQQFqNgIAIARBAWohBAwBCwsgBUEBaiEFDAELCwu9AQEHfyAAKAIEIQQgACgCACEGA0AgAyAGSARAIAEgA0ECdCIAaigCACIFQQBOBEAgAiAEIAVBAnRqKAIAQQN0aiEIIAIgACAEaigCACIAQQN0aiEJIAQgA0EBakECdGooAgAgAGshBUEBIQADQCAAIAVIBEAgCSAAQQFrQQN0IgdqIAcgCGr9AAQA/QsEACAAQQJqIQAMAQsLIAkgBUEBa0EDdCIAaiAAIAhqKwMAOQMACyADQQFqIQMMAQsLC0EBAn8DQCAAIANKBEAgASADQQJ0aigCACIEQQBOBEAgAiADQQN0aiACIARBA3RqKwMAOQMACyADQQFqIQMMAQsLC6UBAQR/IAAoAgghBiAAKAIMIQdBACEAA0AgASAESgRAIAIgAEECdGogAiAEQQJ0aigCACIFNgIAIAMgBCAAa0ECdGogBTYCACAAIAYgByAFQQJ0aigCAEECdGooAgBBgICAEHFFaiEAIARBAWohBAwBCwsgACEEA0AgASAESgRAIAIgBEECdGogAyAEIABrQQJ0aigCADYCACAEQQFqIQQMAQsLIAALngMBC38gASgCCCEFIAEoAgQhCCABKAIAIQlBASAAKAIAIgF0QQFrQRB0IQogACgCDCgCCCEEIAFBAkYEf0EABSAAKAIMKAIQCyELQQAhAANAIAMgCUgEQCAKIAogBSAIIANBAnRqKAIAIgFBAWsgBGsgC2tBAnRqIgYgC0ECdGoiBygCBCAHKAIAIAYgBEEBakECdCIMaigCACAGIARBAnQiDWooAgAgBigCACAGKAIEcXFxcXEgByANaigCAHEgByAMaigCAHFxRgRAIABBAEoEQCAFIAFBAnRqIgYgBigCAEGAgIAIcjYCAAsgAiAAQQJ0aiABNgIAIABBAWohAAsgA0EBaiEDDAELC0EBIQEDQCAAIAFKBEAgBSACIAFBAnRqKAIAQQJ0aiIDIAtBAnRqIgYoAgQgBigCACADIARBAWpBAnQiB2ooAgAgAyAEQQJ0IghqKAIAIAMoAgAiCSADKAIEcXFxcXEgBiAIaigCAHEgBiAHaigCAHFBgICACHEEQCADIAlBgICAEHI2AgALIAFBAWohAQwBCwsgAAulAgELfyAAKAIAIQkgBCgCCCEKA0AgASAISgRAIAsgCUECRgR/IAIgCEECdGooAgBBAXUFIAIgCEECdGooAgBBBm0LIgdMBEAgByAAKAIEIgVtIgxBAWogBWwhCyAMIAVBAWogDCAAKAIIbWxqIQULIAUgB2ohDCAHIAlsIQ9BACEHA0AgByAIQQJ0Ig0gA2ooAgAiB0EEcUEAR0EIdEEBciAHQQNxRUEQdHIgAiANaigCACAPayIOdHIhByAEKAIMIA1qIAw2AgAgBCgCECANaiAONgIAIAhBAWoiCCABSAR/IAIgCEECdGooAgAgCSAPakgFQQALDQALIAogDEECdGogBzYCACAGIgdBAWohBiAEKAIEIAdBAnRqIAw2AgAMAQsLIAYLqwEBBH9BA0EEIAAoAgBBAkYbIQUDQCABIAZKBEAgACgCECAFIAZBAnQiCCACKAIQaigCAGxBAnRqIQcgBCADIAIoAgwgCGooAgBBAnRqIggoAgA2AgAgBCAIIAcoAgRBAnRqKAIANgIEIAQgCCAHKAIIQQJ0aigCADYCCCAFQQRGBEAgBCAIIAcoAgxBAnRqKAIANgIMCyAGQQFqIQYgBCAFQQJ0aiEEDAELCwvnBgMOfwZ7AnwgACgCDCEHIAEoAgghCCABKAIAIQYgASgCJCENIAAoAhQgACgCBAR/QQEFIAAoAgALQQJ0aigCACEKIAcgCGwhCwNAIAQgCkgEQEEAIQUDQCAFQQRIBEAgACgCGCAFIAdsIARqQQN0av0ABAAhFCABKAIEIQkgDSAFQcABbGohDP0MAAAAAAAA8D8AAAAAAADwPyEQ/QwAAAAAAAAAAAAAAAAAAAAAIRH9DAAAAAAAAAAAAAAAAAAAAAAhEkEAIQIDQCACIAlMBEAgDCACQQR0aiAQ/QsEACAMIAJBAXQiA0EIakEDdGogEf0LBAAgDCADQRBqQQN0aiAS/QsEACAJtyACQQFqIgO3IhejIRYgEiACt5ogF6P9FCAUIBb9FCIV/fIB/fABIhP98gEgESAWIBag/RT98gH98AEhEiARIBP98gEgECAV/fIB/fABIREgECAT/fIBIRAgAyECDAELCyAFQQFqIQUMAQsLQQAhCSAEIQIDQCAIIAlKBEAgASgCECACQQN0aiANIAEoAgwgCUEEdGoiDkEAEAH9CwQAIA0gDkEBEAEhEEEAIQUDQCAFIAZIBEAgASgCFCAFIAtsIAJqQQN0aiANIA5BBCAFQQF0dCIPEAEgEP3xAf0LBABBACEDA0AgAyAGSEEAIAEoAhwbBEAgASgCGCAFIAZsIANqIAtsIAJqQQN0aiANIA5BBCADQQF0dCIMIA9qEAEgDSAOQQIQAf3wASANIA4gD0EBahABIA0gDiAMQQFqEAH98AH98QH9CwQAIANBAWohAwwBCwsgBUEBaiEFDAELCyAJQQFqIQkgAiAHaiECDAELCyAEQQJqIQQMAQsLIAAoAgRFBEAPCyAAKAIYIAdBBXRqIQIgASgCICIDQQAgCCAIbEEBakF+cSIFIAZBAWogBiAGbGpsQQN0/AsAIAMgCCAKIAcgAiABKAIQIgAgABAAQQAhAANAIAAgBkgEQCADIABBAWogBWxBA3RqIAggCiAHIAIgASgCECABKAIUIAAgC2xBA3RqIgkQAEEAIQQDQCAEIAZIBEAgAyAGIABBAWpsQQFqIARqIAVsQQN0aiAIIAogByACIAkgASgCFCAEIAtsQQN0ahAAIARBAWohBAwBCwsgAEEBaiEADAELCwuOAgIIfwF7IAIoAgghCCABKAIMIQkDQCAHIAEoAgBIBEAgACgCCCAHQQJ0IgUgASgCEGooAgAgCGxBAnRqIQogAigCECABKAIEBH9BACABKAIUIAVqKAIAawVBAAtBA3RqIQsgASgCFCIFIAdBAnRqKAIAIQYgBSAHQQFqQQJ0aigCACEMA0AgBiAMSARA/QwAAAAAAAAAAAAAAAAAAAAAIQ1BACEFA0AgBSAISARAIA0gAyAKIAVBAnRqKAIAQQN0av0KAwAgCyAFIAlsIAZqQQN0av0ABAD98gH98AEhDSAFQQFqIQUMAQsLIAQgBkEDdGogDf0LBAAgBkECaiEGDAELCyAHQQFqIQcMAQsLC5UFAgx/AXwgAigCCCEHIAEoAgwhCSAFKAIYIQogAygCACELA0AgCCABKAIASARAIAUgASgCFCAIQQJ0aigCADYCACAFIAEoAhQgCEEBakECdGooAgAgBSgCAGs2AgQgBSABKAIEBH9BAAUgBSgCAAs2AgggBSABKAIMNgIMIAUgACgCCCABKAIQIAhBAnRqKAIAIAAoAgRsQQJ0ajYCECAFIAEoAiQgCEHwAGxqNgIUIAUoAgQhDiACKAIQIAUoAghBA3RqIQ8gBSgCAEEDdCINIAEoAhxqIRBEAAAAAAAA8L9EAAAAAAAA8D8gCxshEkEAIQYgBSgCHCEMIAMoAgggDWohEQNAIAYgDkgEQCAMIAZBA3QiDWogDSAQav0ABAAgDSARav0ABAD98gEgEv0U/fIB/QsEACAGQQJqIQYMAQsLIAMoAhwgBSgCECAHIA4gCSAFKAIcIA8QAiALBEBBACEGA0AgBiAHIAdsQQFqQX5xSARAIAogBkEDdGr9DAAAAAAAAAAAAAAAAAAAAAD9CwQAIAZBAmohBgwBCwsgCiAHIA4gCSAFKAIcIA8gDxAACyADKAIEBEAgAygCECACIAUgBSgCJBAKIAIgBSAFKAIcIAMoAgwgAygCECAEEBAgCwRAIAogByAOIAkgBSgCHCAFKAIkIA8QAAUgAygCHCAFKAIQIAcgDiAJIAUoAhwgBSgCJBACCwsgCwRAIAMoAhghDCADKAIUIAEoAhAgCEECdGooAgAgB2wgB2xBAnRqIQ1BACEGIAcgB2whDgNAIAYgDkgEQCAMIA0gBkECdGooAgBBA3RqIg8gDysDACAKIAZBA3RqKwMAoDkDACAGQQFqIQYMAQsLCyAIQQFqIQgMAQsLC+UCAgl/AXwgACgCBCEKIAAoAhAhCwNAIAkgASgCAEgEQCAJQQJ0IgcgACgCDCIIaigCACAIIAlBAWpBAnQiCGooAgBIBEAgASgCCCEMIAcgASgCBCINaigCACEHIAggDWooAgAhCANAIAcgCEgEQCAGIAwgB0ECdGooAgBBAnRqIAc2AgAgB0EBaiEHDAELCwsgACgCDCIHIAlBAnRqKAIAIQggByAJQQFqQQJ0aigCACEOA0AgCCAOSARAIAAoAgggCyAIQQJ0aigCACIHQQV2Ig0gCmxBAnRqIQwgBCANQQN0aisDACEQIAIgAyANQQJ0aigCACAHQR9xIApsakEDdGohD0EAIQcDQCAHIApIBEAgBSAGIAwgB0ECdGooAgBBAnRqKAIAQQN0aiINIA0rAwAgECAPIAdBA3RqKwMAoqA5AwAgB0EBaiEHDAELCyAIQQFqIQgMAQsLIAlBAWohCQwBCwsLigEBB38gACgCCCEGIAIgACgCBCIHIAAoAgBBAnT8CgAAA0AgAyAAKAIASARAIAcgA0EBakECdGooAgAhCANAIAQgCEgEQCACIAYgBEECdGooAgBBAnRqIgkoAgAhBSAJIAVBAWo2AgAgASAFQQJ0aiADNgIAIARBAWohBAwBCwsgA0EBaiEDDAELCwufAgEKfyAAKAIEIQcgACgCECEIIAAoAgghCQNAIAYgASgCAEgEQCABKAIIIQQgASgCBCIKIAZBAnRqKAIAIQUgCiAGQQFqQQJ0aigCACEKA0AgBSAKSARAIAMgBCAFQQJ0aigCAEECdGogBTYCACAFQQFqIQUMAQsLIAAoAgwiBCAGQQJ0aigCACEFIAQgBkEBakECdGooAgAhDANAIAUgDEgEQCAJIAggBUECdGooAgAiBEEFdiAHbCILQQJ0aiEKIAIgCyAEQR9xaiAHbEECdGohDUEAIQQDQCAEIAdIBEAgDSAEQQJ0IgtqIAMgCiALaigCAEECdGooAgA2AgAgBEEBaiEEDAELCyAFQQFqIQUMAQsLIAZBAWohBgwBCwsLkgIBB38gACgCCCEFIAAoAhAhBCAAKAIEIQYgACgCDCIHQQAgAUEBakECdPwLACAGIAAoAgBsIQMDQCACIANIBEAgByAFIAJBAnRqKAIAQQJ0aiIIIAgoAgBBAWo2AgAgAkEBaiECDAELC0EAIQIDQCABIAJKBEAgByACQQFqIgNBAnRqIgggCCgCACAHIAJBAnRqKAIAajYCACADIQIMAQsLIAAoAgBBAWshAANAIABBAE4EQEEAIQEDQCABIAZIBEAgByAFIAAgBmwgAWpBAnRqKAIAQQJ0aiICKAIAQQFrIQMgAiADNgIAIAQgA0ECdGogAEEFdCABcjYCACABQQFqIQEMAQsLIABBAWshAAwBCwsLmQIBDH8gAigCCCEKIANB/wEgAigCAEECdPwLACACKAIEQQA2AgADQCAEIAIoAgBIBEBBACEFA0AgBUECSARAIAEgACAFGyIGKAIEIQkgBigCECELIAYoAgghDCAGKAIMIgcgBEECdGooAgAhBiAHIARBAWpBAnRqKAIAIQ0DQCAGIA1IBEAgDCALIAZBAnRqKAIAQQV2IAlsQQJ0aiEOQQAhBwNAIAcgCUgEQCAKIAhBAnRqIA4gB0ECdGooAgAiDzYCACAIIAQgAyAPQQJ0aiIPKAIAR2ohCCAPIAQ2AgAgB0EBaiEHDAELCyAGQQFqIQYMAQsLIAVBAWohBQwBCwsgAigCBCAEQQFqIgRBAnRqIAg2AgAMAQsLC9QCAgl/AXwgACgCBCEIIAAoAhAhCQNAIAcgASgCAEgEQCAHQQJ0IgUgACgCDCIGaigCACAGIAdBAWpBAnQiBmooAgBIBEAgASgCCCEKIAUgASgCBCILaigCACEFIAYgC2ooAgAhBgNAIAUgBkgEQCAEIAogBUECdGooAgBBAnRqIAU2AgAgBUEBaiEFDAELCwsgACgCDCIFIAdBAnRqKAIAIQYgBSAHQQFqQQJ0aigCACELA0AgBiALSARAIAAoAgggCSAGQQJ0aigCACIFQQV2IAhsIgpBAnRqIQwgAiAKQQN0aiINIAVBH3FBA3RqKwMAIQ5BACEFA0AgBSAISARAIAMgBCAMIAVBAnRqKAIAQQJ0aigCAEEDdGoiCiAKKwMAIA4gDSAFQQN0aisDAKKgOQMAIAVBAWohBQwBCwsgBkEBaiEGDAELCyAHQQFqIQcMAQsLC6ADAQt/IAAoAgQhCSAAKAIAQQFqIQ0DQCABIApKBEAgACgCCCIHIAIgCkEBdCIIQQFqQQJ0aigCACAJbEECdGohCyAHIAIgCEECdGooAgAiB0ECdSAJbEECdGoiDyAHQQNxIg5BAnRqKAIAIQhBACEMQQAhBwNAIAcgDUgEQCAIIA8gB0ECdCIIaigCACAIIAtqKAIAc3MhCCAHQQFqIQcMAQsLQQEhBwNAIAcgDUgEQCAMIAcgCyAHQQJ0aigCACAIRmxqIQwgB0EBaiEHDAELCyAFIAogAyAJamxBAnRqIRAgBiAKQQF0IANsQQJ0aiEIQQAhBwNAIAcgCUgEQCAQIAdBAnQiEWogDyARaigCADYCACAHQQFqIQcMAQsLQQAhBwNAIAMgB0oEQCAQIAcgCWpBAnRqIAsgBCADIAxsIAdqQQJ0aigCAEECdGooAgAiETYCACAIIAdBAnRqIBE2AgAgCCADIAdqQQJ0aiAPIAQgAyAObCAHakECdGooAgBBAnRqKAIANgIAIAdBAWohBwwBCwsgCkEBaiEKDAELCwugBAIKfwV8IAAoAgAhByACKAIEIQhBfyEFRAAAAAAAAPA/IQ9EAAAAAAAA8D8hECAEQYABaiIKRAAAAAAAAAAAOQMQA0AgCSACKAIASARAIAEgCUEDdGooAgBBAnUiBiAFRwRAIAAgBiAEEAkgBiEFCyADIAggCWwiBkEDdGohCyAAKAIMIgwgByACKAIIIAZBAnRqIgYoAgBsQQN0aiENIAwgByAGIAhBAWtBAnRqKAIAbEEDdGohDkEAIQYDQCAGIAdIBEAgBkEDdCIMIApqIAwgDmorAwAgDCANaisDAKE5AwAgBkEBaiEGDAELC0EAIQYDQCAGIAdMBEAgCyAGQQN0aiAKKwMAIAQgBkEYbGoiDCsDAKIgCisDCCAMKwMIoqAgCisDECAMKwMQoqAgBkW4oDkDACAGQQFqIQYMAQsLIAQrA2AiEiALIAEgCUEDdGooAgBBA3FBA3RqKwMAmiITRAAAAAAAAPA/oKIhESASIBKgIBMgE6IgE6JEAAAAAAAA8D+goiAIQQFrIAhstyAToiAToiAHQQNGBHwgEUQAAAAAAAAIQKIiESAPoZkgEUSCdklowiU8PaJkBEAgERALIRAgESEPCyAQIBCiBSARC6KjnyERQQAhBgNAIAYgB0wEQCALIAZBA3RqIgwgDCsDACARmqI5AwAgBkEBaiEGDAELCyALIAhBAWtBA3RqIBE5AwAgCUEBaiEJDAELCwvPLQMOfxB7AXwgACgCBEEDRiEMIAIoAgBBCHEEQCAMBEAgASgCDCENIAEoAhwhDiACKAIYIQ8DQCAKIAEoAgBIBEAgASgCFCIGIApBAWpBAnRqKAIAIRAgAigCPCIHIAAoAgggCkECdCIIIAEoAhBqKAIAQQxsaiIRKAIAQQN0av0KAwAhFSAHIBEoAgRBA3Rq/QoDACAV/fEBIRYgByARKAIIQQN0av0KAwAgFf3xASEbIAEoAhggDUEAIAYgCGooAgAiByABKAIEG2pBA3RqIQj9DAAAAAAAAAAAAAAAAAAAAAAhF/0MAAAAAAAAAAAAAAAAAAAAACEY/QwAAAAAAAAAAAAAAAAAAAAAIRQgByEGA0AgBiAQSARAIBUgDyAGQQN0Iglq/QAEAP3xASAWIAj9AAQAIhz98gH98AEgGyAIIA1BA3Rq/QAEACId/fIB/fABIR4gFyAJIA5q/QAEACAe/fIBIh/98AEhFyAYIB8gHP3yAf3wASEYIBQgHyAd/fIB/fABIRQgGiAfIB798gH98AEhGiAGQQJqIQYgCEEQaiEIDAELCyACKAJAIgYgESgCAEEDdGoiCCAIKwMAIBcgGP3xASAU/QwAAAAAAAAAAAAAAAAAAAAA/fAB/fEBIhUgGP0NAAECAwQFBgcQERITFBUWFyAVIBj9DQgJCgsMDQ4PGBkaGxwdHh/98AEiFf0hAKA5AwAgBiARKAIEQQN0aiIIIAgrAwAgFf0hAaA5AwAgBiARKAIIQQN0aiIGIAYrAwAgFP0MAAAAAAAAAAAAAAAAAAAAAP0NAAECAwQFBgcQERITFBUWFyAU/QwAAAAAAAAAAAAAAAAAAAAA/Q0ICQoLDA0ODxgZGhscHR4f/fAB/SEAoDkDACABKAIkIApB8ABsaiEI/QwAAAAAAAAAAAAAAAAAAAAAIRX9DAAAAAAAAAAAAAAAAAAAAAAhF0EAIQsgAigCHCEJA0AgC0ECSARAIBYgCCALQQN0aiISQRhq/QoDAP3yASAbIBJBMGr9CgMA/fIB/fABIRj9DAAAAAAAAAAAAAAAAAAAAAAhFCAHIQYDQCAGIBBIBEAgGCAGQQN0IhMgCWr9AAQA/fEBIRwgFCAOIBNq/QAEACAc/fIBIh398AEhFCAZIB0gHP3yAf3wASEZIAZBAmohBgwBCwsgFSAUIBT9DQABAgMEBQYHEBESExQVFhcgFCAU/Q0ICQoLDA0ODxgZGhscHR4f/fABIhQgEkEYaiAS/QoDAP1XAwAB/fIB/fABIRUgFyAUIBJByABqIBJBMGr9CgMA/VcDAAH98gH98AEhFyALQQFqIQsgCSANQQN0aiEJDAELCyACKAJEIgYgESgCAEEDdGoiByAHKwMAIBX9IQCgOQMAIAYgESgCBEEDdGoiByAHKwMAIBX9IQGgOQMAIAYgESgCCEEDdGoiBiAGKwMAIBf9IQCgOQMAIApBAWohCgwBCwsgAigCSCIGIAb9AAQAIBogGf0NAAECAwQFBgcQERITFBUWFyAaIBn9DQgJCgsMDQ4PGBkaGxwdHh/98AH98AH9CwQABSABKAIMIQogASgCHCENIAIoAhghDgNAIAsgASgCAEgEQCABKAIUIgYgC0EBakECdGooAgAhDyACKAI8IgcgACgCCCALQQJ0IgggASgCEGooAgBBBHRqIhAoAgBBA3Rq/QoDACEbIAcgECgCBEEDdGr9CgMAIBv98QEhHCAHIBAoAghBA3Rq/QoDACAb/fEBIR0gByAQKAIMQQN0av0KAwAgG/3xASEeIAEoAhggCkEAIAYgCGooAgAiByABKAIEG2pBA3RqIQj9DAAAAAAAAAAAAAAAAAAAAAAhF/0MAAAAAAAAAAAAAAAAAAAAACEZ/QwAAAAAAAAAAAAAAAAAAAAAIRT9DAAAAAAAAAAAAAAAAAAAAAAhFiAHIQYDQCAGIA9IBEAgGyAOIAZBA3QiCWr9AAQA/fEBIBwgCP0ABAAiH/3yAf3wASAdIAggCkEDdGr9AAQAIiD98gH98AEgHiAIIApBBHRq/QAEACIh/fIB/fABISIgFyAJIA1q/QAEACAi/fIBIhX98AEhFyAZIBUgH/3yAf3wASEZIBQgFSAg/fIB/fABIRQgFiAVICH98gH98AEhFiAYIBUgIv3yAf3wASEYIAZBAmohBiAIQRBqIQgMAQsLIAIoAkAiBiAQKAIAQQN0aiIIIAgrAwAgFyAZ/fEBIBQgFv3wAf3xASIVIBn9DQABAgMEBQYHEBESExQVFhcgFSAZ/Q0ICQoLDA0ODxgZGhscHR4f/fABIhX9IQCgOQMAIAYgECgCBEEDdGoiCCAIKwMAIBX9IQGgOQMAIAYgECgCCEEDdGoiCCAIKwMAIBQgFv0NAAECAwQFBgcQERITFBUWFyAUIBb9DQgJCgsMDQ4PGBkaGxwdHh/98AEiFP0hAKA5AwAgBiAQKAIMQQN0aiIGIAYrAwAgFP0hAaA5AwAgASgCJCALQfAAbGohEf0MAAAAAAAAAAAAAAAAAAAAACEV/QwAAAAAAAAAAAAAAAAAAAAAIRdBACEIIAIoAhwhCQNAIAhBA0gEQCAcIBEgCEEDdGoiEkEYav0KAwD98gEgHSASQTBq/QoDAP3yAf3wASAeIBJByABq/QoDAP3yAf3wASEU/QwAAAAAAAAAAAAAAAAAAAAAIRYgByEGA0AgBiAPSARAIBQgBkEDdCITIAlq/QAEAP3xASEZIBYgDSATav0ABAAgGf3yASIb/fABIRYgGiAbIBn98gH98AEhGiAGQQJqIQYMAQsLIBUgFiAW/Q0AAQIDBAUGBxAREhMUFRYXIBYgFv0NCAkKCwwNDg8YGRobHB0eH/3wASIUIBJBGGogEv0KAwD9VwMAAf3yAf3wASEVIBcgFCASQcgAaiASQTBq/QoDAP1XAwAB/fIB/fABIRcgCEEBaiEIIAkgCkEDdGohCQwBCwsgAigCRCIGIBAoAgBBA3RqIgcgBysDACAV/SEAoDkDACAGIBAoAgRBA3RqIgcgBysDACAV/SEBoDkDACAGIBAoAghBA3RqIgcgBysDACAX/SEAoDkDACAGIBAoAgxBA3RqIgYgBisDACAX/SEBoDkDACALQQFqIQsMAQsLIAIoAkgiBiAG/QAEACAYIBr9DQABAgMEBQYHEBESExQVFhcgGCAa/Q0ICQoLDA0ODxgZGhscHR4f/fAB/fAB/QsEAAsLIAIoAgBBBHEEQCAMBEAgASgCDCEIIAEoAhwhCiACKAIQIQtBACEJA0AgCSABKAIASARAIAEoAhggASgCBAR/QQAFIAEoAhQgCUECdGooAgALQQN0aiEG/QwAAAAAAAAAAAAAAAAAAAAAIRf9DAAAAAAAAAAAAAAAAAAAAAAhFf0MAAAAAAAAAAAAAAAAAAAAACEUIAEoAhQiDSAJQQJ0aigCACEHIA0gCUEBakECdGooAgAhDQNAIAcgDUgEQCAXIAogB0EDdCIOav0ABAAgCyAOav0ABAD98gEiFiAG/QAEAP3yAf3wASEXIBUgFiAGIAhBA3Rq/QAEAP3yAf3wASEVIBQgFiAGIAhBBHRq/QAEAP3yAf3wASEUIAdBAmohByAGQRBqIQYMAQsLIAIoAjQiBiAAKAIIIAEoAhAgCUECdGooAgBBDGxqIgcoAgBBA3RqIg0gDSsDACAXIBX9DQABAgMEBQYHEBESExQVFhcgFyAV/Q0ICQoLDA0ODxgZGhscHR4f/fABIhX9IQCgOQMAIAYgBygCBEEDdGoiDSANKwMAIBX9IQGgOQMAIAYgBygCCEEDdGoiBiAGKwMAIBT9DAAAAAAAAAAAAAAAAAAAAAD9DQABAgMEBQYHEBESExQVFhcgFP0MAAAAAAAAAAAAAAAAAAAAAP0NCAkKCwwNDg8YGRobHB0eH/3wAf0hAKA5AwAgCUEBaiEJDAELCwUgASgCDCEIIAEoAhwhCiACKAIQIQtBACEJA0AgCSABKAIASARAIAEoAhggASgCBAR/QQAFIAEoAhQgCUECdGooAgALQQN0aiEG/QwAAAAAAAAAAAAAAAAAAAAAIRf9DAAAAAAAAAAAAAAAAAAAAAAhFf0MAAAAAAAAAAAAAAAAAAAAACEU/QwAAAAAAAAAAAAAAAAAAAAAIRYgASgCFCINIAlBAnRqKAIAIQcgDSAJQQFqQQJ0aigCACENA0AgByANSARAIBcgCiAHQQN0Ig5q/QAEACALIA5q/QAEAP3yASIYIAb9AAQA/fIB/fABIRcgFSAYIAYgCEEDdGr9AAQA/fIB/fABIRUgFCAYIAYgCEEEdGr9AAQA/fIB/fABIRQgFiAYIAYgCEEYbGr9AAQA/fIB/fABIRYgB0ECaiEHIAZBEGohBgwBCwsgAigCNCIGIAAoAgggASgCECAJQQJ0aigCAEEEdGoiBygCAEEDdGoiDSANKwMAIBcgFf0NAAECAwQFBgcQERITFBUWFyAXIBX9DQgJCgsMDQ4PGBkaGxwdHh/98AEiFf0hAKA5AwAgBiAHKAIEQQN0aiINIA0rAwAgFf0hAaA5AwAgBiAHKAIIQQN0aiINIA0rAwAgFCAW/Q0AAQIDBAUGBxAREhMUFRYXIBQgFv0NCAkKCwwNDg8YGRobHB0eH/3wASIU/SEAoDkDACAGIAcoAgxBA3RqIgYgBisDACAU/SEBoDkDACAJQQFqIQkMAQsLCwsgASgCCARADwsgDARAIAAhByACKAIAIQwgASgCBCIABEAgDEEgcSEACyAABEAgDEHAAHEhAAsgAARAQQMgAUEAIAIgAyAEIAUQBQsgBUGAAmohDSAFQaACaiEOIAVBgANqIQ9EAAAAAAAA8D8gASgCJCsDYKMhJEEAIQsDQCALIAEoAgBIBEAgASgCJCALQfAAbGohBiAARQRAQQMgASALIAIgAyAEIAUQBQsgAAR8IAYrA2AgJKIFRAAAAAAAAPA/C/0UIRQgASgCECALQQJ0aigCACEIIAxBAXEEQCAUIA39AAQQ/fIBIRUgAigCJCIJIAcoAgggCEEMbGoiCigCAEEDdGoiECAQKwMAIBQgDf0ABAD98gEiFv0hAKA5AwAgCSAKKAIEQQN0aiIQIBArAwAgFv0hAaA5AwAgCSAKKAIIQQN0aiIJIAkrAwAgFf0hAKA5AwALIBQgBkEYaiAG/QoDAP1XAwAB/fIBIRcgFCAGQcgAaiAGQTBq/QoDAP1XAwAB/fIBIRggFCAGQSBqIAZBCGr9CgMA/VcDAAH98gEhGSAUIAZB0ABqIAZBOGr9CgMA/VcDAAH98gEhGiAGQShqIAZBEGr9CgMA/VcDAAEaIAZB2ABqIAZBQGv9CgMA/VcDAAEaIAIoAiAgCEEkbGohCkEAIQkDQCAJQQNIBEAgBSAJQQV0aiEIIAxBAXEEQCAUIAj9AAQQ/fIBIRUgAigCKCIQIAooAgBBA3RqIhEgESsDACAUIAj9AAQA/fIBIhb9IQCgOQMAIBAgCigCBEEDdGoiESARKwMAIBb9IQGgOQMAIBAgCigCCEEDdGoiECAQKwMAIBX9IQCgOQMACyAMQQRxBEAgDiAJQQN0aiIQQSBq/QoDACEWIA9BCGr9CgMAIhsgBv0KAwAiHCAX/fIBIAZBCGr9CgMAIh0gGf3yAf3wAf3yASAUIAj9AASAAf3yAf3wASAE/RQiHiAQ/QoDACIfIBf98gEgFiAZ/fIB/fAB/fIB/fABIRUgGyAcIBj98gEgHSAa/fIB/fAB/fIBIBQgCP0ABJAB/fIB/fABIB4gHyAY/fIBIBYgGv3yAf3wAf3yAf3wASEWQQAhCANAIAhBAkggBEQAAAAAAADwP2NxBEAgFSAGIAhBA3Rq/QoDACAU/fIBIAREAAAAAAAA8L+g/RT98gEiGyAOIAhBBXRq/QAEAP3yAf3wASEVIBYgGyAOIAhBAnRBAmpBA3Rq/QAEAP3yAf3wASEWIAhBAWohCAwBCwsgAigCMCIIIAooAgBBA3RqIhAgECsDACAV/SEAoDkDACAIIAooAgRBA3RqIhAgECsDACAV/SEBoDkDACAIIAooAghBA3RqIgggCCsDACAW/SEAoDkDAAsgCUEBaiEJIApBDGohCiAGQRhqIQYMAQsLIAtBAWohCwwBCwsFIAAhByACKAIAIQwgASgCBCIABEAgDEEgcSEACyAABEAgDEHAAHEhAAsgAARAQQQgAUEAIAIgAyAEIAUQBQsgBUGAAmohDSAFQaACaiEOIAVBgANqIQ9EAAAAAAAA8D8gASgCJCsDYKMhJEEAIQsDQCALIAEoAgBIBEAgASgCJCALQfAAbGohBiAARQRAQQQgASALIAIgAyAEIAUQBQsgAAR8IAYrA2AgJKIFRAAAAAAAAPA/C/0UIRQgASgCECALQQJ0aigCACEIIAxBAXEEQCAUIA39AAQQ/fIBIRUgAigCJCIJIAcoAgggCEEEdGoiCigCAEEDdGoiECAQKwMAIBQgDf0ABAD98gEiFv0hAKA5AwAgCSAKKAIEQQN0aiIQIBArAwAgFv0hAaA5AwAgCSAKKAIIQQN0aiIQIBArAwAgFf0hAKA5AwAgCSAKKAIMQQN0aiIJIAkrAwAgFf0hAaA5AwALIBQgBkEYaiAG/QoDAP1XAwAB/fIBIRcgFCAGQcgAaiAGQTBq/QoDAP1XAwAB/fIBIRggFCAGQSBqIAZBCGr9CgMA/VcDAAH98gEhGSAUIAZB0ABqIAZBOGr9CgMA/VcDAAH98gEhGiAUIAZBKGogBkEQav0KAwD9VwMAAf3yASEbIBQgBkHYAGogBkFAa/0KAwD9VwMAAf3yASEcIAIoAiAgCEEGdGohCkEAIQkDQCAJQQRIBEAgBSAJQQV0aiEIIAxBAXEEQCAUIAj9AAQQ/fIBIRUgAigCKCIQIAooAgBBA3RqIhEgESsDACAUIAj9AAQA/fIBIhb9IQCgOQMAIBAgCigCBEEDdGoiESARKwMAIBb9IQGgOQMAIBAgCigCCEEDdGoiESARKwMAIBX9IQCgOQMAIBAgCigCDEEDdGoiECAQKwMAIBX9IQGgOQMACyAMQQRxBEAgDiAJQQN0aiIQQSBq/QoDACEfIA9BCGr9CgMAIiAgBv0KAwAiFiAX/fIBIAZBCGr9CgMAIh0gGf3yAf3wASAGQRBq/QoDACIeIBv98gH98AH98gEgFCAI/QAEgAH98gH98AEgBP0UIiEgEP0KAwAiIiAX/fIBIB8gGf3yAf3wASAQQUBr/QoDACIjIBv98gH98AH98gH98AEhFSAgIBYgGP3yASAdIBr98gH98AEgHiAc/fIB/fAB/fIBIBQgCP0ABJAB/fIB/fABICEgIiAY/fIBIB8gGv3yAf3wASAjIBz98gH98AH98gH98AEhFkEAIQgDQCAIQQNIIAREAAAAAAAA8D9jcQRAIBUgBiAIQQN0av0KAwAgFP3yASAERAAAAAAAAPC/oP0U/fIBIh0gDiAIQQV0av0ABAD98gH98AEhFSAWIB0gDiAIQQJ0QQJqQQN0av0ABAD98gH98AEhFiAIQQFqIQgMAQsLIAIoAjAiCCAKKAIAQQN0aiIQIBArAwAgFf0hAKA5AwAgCCAKKAIEQQN0aiIQIBArAwAgFf0hAaA5AwAgCCAKKAIIQQN0aiIQIBArAwAgFv0hAKA5AwAgCCAKKAIMQQN0aiIIIAgrAwAgFv0hAaA5AwALIAlBAWohCSAKQRBqIQogBkEYaiEGDAELCyALQQFqIQsMAQsLCwu5AwIMfwF7IAEoAgAhCSACKAIMIg8gASgCCGwhCiACKAIUIQsgACgCBCIFIAIoAgBBA3RqIRAgAigCKCEMIAEgAiADIAUgACgCCCAEEBAgACgCFCABIAIgDBAKA0AgByAKSARAQQAhAyACKAIIIAdqIQgDQCADIAIoAgRIBED9DAAAAAAAAAAAAAAAAAAAAAAhEUEAIQUDQCAFIAlIQQAgASgCHBsEQEEAIQYDQCAGIAlIBEAgESALIAVBA2xBA2pBA3RqIg0rAwAgCyAGQQNsQQNqQQN0aiIOKwMAoiANKwMIIA4rAwiioCANKwMQIA4rAxCioP0UIAEoAhggBSAJbCAGaiAKbCAIakEDdGr9AAQA/fIB/fABIREgBkEBaiEGDAELCyAFQQFqIQUMAQsLIAwgAyAHakEDdCIFaiIGIAIoAiQgBWr9AAQAIAT9FCAAKAIMIAIoAgAgA2pBA3Rq/QAEAP3wASABKAIQIAhBA3Rq/QAEAP3yAf3wASAG/QAEACAQIANBA3Rq/QAEACAR/fIB/fAB/fEB/QsEACADQQJqIQMgCEECaiEIDAELCyAHIA9qIQcMAQsLC4YJARV/IAEoAgwhDCADKAIAIQogAigCCCIJIAlsQQFqQX5xIQ4gASgCBCIHBEAgACgCECEHCyAHBEAgCkEgcSEHCyAHBEAgCkHAAHEhBwsgBwRAIApBEHFFIQcLIAEoAghFIQ8DQCALIAEoAgBIBEAgBiABKAIUIAtBAnRqKAIANgIAIAYgASgCFCALQQFqQQJ0aigCACAGKAIAazYCBCAGIAEoAgQEf0EABSAGKAIACzYCCCAGIAEoAgw2AgwgBiAAKAIIIAEoAhAgC0ECdGooAgAgACgCBGxBAnRqNgIQIAYgASgCJCALQfAAbGo2AhQgBigCBCEUIAYoAhAhFSABKAIcIAYoAgBBA3RqIRYgAygCICABKAIQIAtBAnRqKAIAIgggCWwgCWxBAnRqIQ0gAigCECAGKAIIQQN0aiEXIAYoAhggBwR/IAAoAhQgCEECdGooAgAFQQALIgggDkECdGxBA3RqIhggDkEDdCIRaiEZIBEgESAZaiIRaiESIBBBASAIdHFFBEAgASACIAMgBCAFIAYgGBBtCyAQQQEgCHRyIBAgBxshECAPIApBAXFxBEAgAygCJCAVIAkgFCAMIBYgFxACIAMoAighGkEAIQggCSAJbCEbA0AgCCAbSARAIBogDSAIQQJ0aigCAEEDdGoiEyATKwMAIBggCEEDdGorAwCgOQMAIAhBAWohCAwBCwsLIA9BACAKQQJxGwRAIAMoAiwhE0EAIQggCSAJbCEYA0AgCCAYSARAIBMgDSAIQQJ0aigCAEEDdGoiGiAaKwMAIBkgCEEDdGorAwCgOQMAIAhBAWohCAwBCwsLIApBCHEEQCADIAIgBiAWEG4LIApBBHEEQCADKAI0IBUgCSAUIAxBACEIIAYoAhwhEyADKAIQIAYoAgBBA3RqIRggBigCBCEZA0AgCCAZSARAIBMgCEEDdCIaaiAWIBpq/QAEACAYIBpq/QAEAP3yAf0MAAAAAAAA8D8AAAAAAADwP/3yAf0LBAAgCEECaiEIDAELCyATIBcQAiAKQRBxBEAgAyACIAYgFiAEEGsgEiAJIBQgDCAGKAIcIAYoAiQgBigCKBAAIBFBACAOQQN0/AsAIBEgCSAUIAwgBigCHCAGKAIkIBcQACADKAI4IRNBACEIIAkgCWwhFgNAIAggFkgEQCATIA0gCEECdGooAgBBA3RqIhcgFysDACARIAhBA3RqKwMAoDkDACAIQQFqIQgMAQsLIAMoAjQgFSAJIBQgDCAGKAIcIRFBACEIIAMoAhAgBigCAEEDdGohEyAGKAIEIRQDQCAIIBRIBEAgESAIQQN0IhVqIBEgFWr9AAQAIBMgFWr9AAQA/fIB/QwAAAAAAADwPwAAAAAAAPA//fIB/QsEACAIQQJqIQgMAQsLIBEgBigCJBACCyAPBEAgAygCMCERQQAhCCAJIAlsIRMDQCAIIBNIBEAgESANIAhBAnRqKAIAQQN0aiIUIBQrAwAgEiAIQQN0aisDAKA5AwAgCEEBaiEIDAELCwsLIAtBAWohCwwBCwsLuwoCEn8BeyABKAIAIQ8gACgCDCELIAIoAgAhDCAGIAEoAggiEiASbEEBakF+cSIKQQN0IghqIhAgCGoiEyAIaiEUIAUoAgQhESAFKAIUIRUgACgCHCAFKAIAQQN0aiENIAEoAhAgBSgCCEEDdGohDgNAIAcgCkECdEgEQCAGIAdBA3Rq/QwAAAAAAAAAAAAAAAAAAAAA/QsEACAHQQJqIQcMAQsLIAAoAgQEQCABKAIgIQhBACEHIBUrA2D9FCEZA0AgByAKSARAIAYgB0EDdCIJaiIWIBb9AAQAIBkgCCAJav0ABAD98gH98AH9CwQAIAdBAmohBwwBCwtBACEHA0AgByAPSARAQQAhCQNAIAkgD0gEQCABKAIgIA8gB0EBamxBAWogCWogCmxBA3RqIRZBACEIIBUrA2AgFSAHQQNsQQNqQQN0aiIXKwMAIBUgCUEDbEEDakEDdGoiGCsDAKIgFysDCCAYKwMIoqAgFysDECAYKwMQoqCi/RQhGQNAIAggCkgEQCAQIAhBA3QiF2oiGCAY/QAEACAZIBYgF2r9AAQA/fIB/fAB/QsEACAIQQJqIQgMAQsLIAlBAWohCQwBCwsgB0EBaiEHDAELCwUgBiASIBEgCyANIA4gDhAAIBAgASAFIA0QDwsgDEEEcUUEQA8LIAxBEHFBASAMQcAAcUEAIAAoAgQbGwRAIAIoAgggASAFIAUoAiQQCiATIBIgESALIA0gDiAFKAIkEAAFIAIoAgghCEEAIQADQCAAIA9IBEAgAEEDbCEJIAEoAiAgAEEBaiIAIApsQQN0aiEWQQAhByAVKwNgIAgrAwAgFSAJQQNqQQN0aisDAKIgCCALQQN0aisDACAVIAlBBGpBA3RqKwMAoqAgCCALQQR0aisDACAVIAlBBWpBA3RqKwMAoqCi/RQhGQNAIAcgCkgEQCATIAdBA3QiCWoiFyAX/QAEACAZIAkgFmr9AAQA/fIB/fAB/QsEACAHQQJqIQcMAQsLDAELCwtBACEAIAP9FCEZA0AgACAKSARAIBQgAEEDdCIHaiIIIAj9AAQAIBkgBiAHav0ABAD98gH98AH9CwQAIABBAmohAAwBCwtBACEAIAT9FCEZA0AgACAKSARAIBQgAEEDdCIGaiIHIAf9AAQAIBkgBiATav0ABAD98gH98AH9CwQAIABBAmohAAwBCwtBACEAA0AgACASSCAERAAAAAAAAPA/Y3EEQEEAIQYDQCAGIBJIBEAgFCAAIBJsIAZqQQN0aiIHIAcrAwBEAAAAAAAA8D8gBKEgEyAGIBJsIABqQQN0aisDAKKhOQMAIAZBAWohBgwBCwsgAEEBaiEADAELCyAMQYABcQRAQQAhACAFKAIcIQYgAigCDCAFKAIAQQN0aiEHIAUoAgQhCANAIAAgCEgEQCAGIABBA3QiCWogCSANav0ABAAgByAJav0ABAD98gEgBP0U/fIB/QsEACAAQQJqIQAMAQsLIBQgEiARIAsgBiAOIA4QAAsgDEEgcQRAQQAhACACKAIEKwMA/RQhGQNAIAAgCkgEQCAUIABBA3QiAWoiAiAC/QAEACAZIAEgEGr9AAQA/fIB/fAB/QsEACAAQQJqIQAMAQsLBSAUIAEgBUEAIQAgBSgCHCEBIAIoAgQgBSgCAEEDdGohAiAFKAIEIQUDQCAAIAVIBEAgASAAQQN0IgZqIAYgDWr9AAQAIAIgBmr9AAQA/fIB/QwAAAAAAADwPwAAAAAAAPA//fIB/QsEACAAQQJqIQAMAQsLIAEQDwsLjQcCDHsPfyACKAIEIRogAigCECEZIAIoAhRBGGohGCABKAIAQQNGIRQgACgCPCETIAIoAgwiHiABKAIIIhdsIRYgAigCCEEDdCIRIAEoAhBqIRUgASgCFCARaiEdA0AgECAaSARA/QwAAAAAAAAAAAAAAAAAAAAAIQX9DAAAAAAAAAAAAAAAAAAAAAAhDP0MAAAAAAAAAAAAAAAAAAAAACEL/QwAAAAAAAAAAAAAAAAAAAAAIQRBACEcIBAhEQNAIBcgHEoEQCAFIBMgGSAcQQJ0aigCAEEDdGr9CgMAIgYgFSARQQN0IhJq/QAEAP3yAf3wASEFIAwgBiASIB1q/QAEAP3yAf3wASEMIAsgBiAdIBEgFmpBA3Rq/QAEAP3yAf3wASELIBQEQCAEIAYgHSAWQQF0IBFqQQN0av0ABAD98gH98AEhBAsgHEEBaiEcIBEgHmohEQwBCwsgEEEDdCIRIAIoAhxqIAMgEWr9AAQAIAUgACgCGCACKAIAIBBqQQN0av0ABAD98QEiBf3yAf0LBAAgDiARIAIoAhxq/QAEACAF/fIB/fABIQ79DAAAAAAAAAAAAAAAAAAAAAAhCv0MAAAAAAAAAAAAAAAAAAAAACEJ/QwAAAAAAAAAAAAAAAAAAAAAIQhBACERA0AgESABKAIASARAIA0gAyAQQQN0av0ABAAgDCAYIBFBA3Rq/QoDACIG/fIBIAsgGCARQQNqQQN0av0KAwAiBf3yAf3wASAEIBggEUEGakEDdGr9CgMAIg/98gH98AEgACgCHCACKAIAIBEgHmxqIBBqQQN0av0ABAD98QEiDf3yASIHIA398gH98AEhDSAKIAcgBv3yAf3wASEKIAkgByAF/fIB/fABIQkgCCAHIA/98gH98AEhCCARQQFqIREMAQsLIAIoAiAgEEEDdGogCv0LBAAgAigCICAQIB5qQQN0aiAJ/QsEACACKAIgIB5BAXQgEGpBA3RqIAj9CwQAIBBBAmohEAwBCwsgACgCQCAZIBcgGiAeIAIoAhwgFRACA0AgGyABKAIASARAIAAoAkQgGSAXIBogHiACKAIgIBsgHmxBA3RqIB0gFiAbbEEDdGoQAiAbQQFqIRsMAQsLIAAoAkgiACAA/QAEACAOIA39DQABAgMEBQYHEBESExQVFhcgDiAN/Q0ICQoLDA0ODxgZGhscHR4f/fAB/fAB/QsEAAtmAQR/IAAoAgQhBwNAIAEgBkoEQCAAKAIIIAIgBkECdGooAgAgB2xBAnRqIQhBACEFA0AgBSAHSARAIAQgCCAFQQJ0aigCAEECdGogAzYCACAFQQFqIQUMAQsLIAZBAWohBgwBCwsLPQECfwNAIAAgBUoEQCAEIAZBAnRqIAU2AgAgBiABIAVBAnRqKAIAIAJxIANGaiEGIAVBAWohBQwBCwsgBgsOACABIAIgAEECdPwLAAvPBQIRfwF7IAAoAgAhCCAAKAIMIQsgASgCFCgCBCEHIAEoAhggASgCDCIMQQV0aiENIAEoAgAhDgNAIAYgDkgEQCAAKAIUIAEoAhAgBkECdGooAgAiAkECdGooAgAhDyAAKAIIIAIgACgCBGxBAnRqIRAgASgCKCAHQQNsIA9sQQN0aiEFIAlBASAPdHFFBEBBACEEIAAoAgAhEQNAIAQgEUgEQCAAKAIMIARBA3RqIRJBACECA0AgAiABKAIUKAIESARA/QwAAAAAAAAAAAAAAAAAAAAAIRNBASEDA0AgAyARTARAIBMgASgCGCADIAEoAgxsIAJqQQN0av0ABAAgEiARIBAgA0ECdGooAgBsQQN0aisDACASIBEgECgCAGxBA3RqKwMAof0U/fIB/fABIRMgA0EBaiEDDAELCyAFIAJBA2wgBEEBdGpBA3RqIBP9CwQAIAJBAmohAgwBCwsgBEEBaiEEDAELCwsgCUEBIA90ciEJIAEoAiQgBkHwAGxqIgIgACgCGCAPQfAAbGoiA/0ABAD9CwQAIAIgA/0ABBD9CwQQIAIgA/0ABCD9CwQgIAIgA/0ABDD9CwQwIAJBQGsgA0FAa/0ABAD9CwQAIAIgA/0ABFD9CwRQIAIgA/0ABGD9CwRgIAsgCCAQKAIAbEEDdGohAyACQeAAav0KAwAhEyAKQQN0IgIgASgCHGohBCABKAIgIAJqIg8gDEEDdCICaiEQIAIgEGohEUEAIQIDQCACIAdIBEAgBCACQQN0IhJqIA0gEmr9AAQAIBP98gH9CwQAIA8gEmogA/0KAwAgBf0ABAD98AH9CwQAIBAgEmogA0EIav0KAwAgBf0ABBD98AH9CwQAIAhBA0YEQCARIBJqIANBEGr9CgMAIAX9AAQg/fAB/QsEAAsgAkECaiECIAVBMGohBQwBCwsgBkEBaiEGIAcgCmohCgwBCwsLngQCEn8EeyABKAIEBH8gACgCEAVBAAsEQCAAIAEQcg8LIAAoAgAhAyAAKAIMIQYgASgCDCEJIAEoAhQhCiABKAIEIQ0gASgCACEOA0AgBSAOSARAIAogBUEBakECdGooAgAgBUECdCICIApqKAIAIghrIQsgACgCCCABKAIQIAJqKAIAIgIgACgCBGxBAnRqIQcgACACIAEoAiQgBUHwAGxqIgIQCSAJQQN0IgQgASgCGEEAIAggDRtBA3RqIg9qIQwgBCAMaiIQIARqIhEgBGohBCABKAIcIAhBA3RqIRIgAkHgAGr9CgMAIRRBACECA0AgAiALSARAIBIgAkEDdCITaiAEIBNq/QAEACAU/fIB/QsEACACQQJqIQIMAQsLQQAhAgNAIAIgA0gEQCAGIAMgBygCAGwgAmpBA3Rq/QoDACEWIAYgAyAHKAIEbCACakEDdGr9CgMAIRcgBiADIAcoAghsIAJqQQN0av0KAwAhFCAGIAMgByADQQJ0aigCAGwgAmpBA3Rq/QoDACEVIAEoAiAgAiAJbCAIakEDdGohEkEAIQQDQCAEIAtIBEAgEiAEQQN0IhNqIA8gE2r9AAQAIBb98gEgDCATav0ABAAgF/3yAf3wASAQIBNq/QAEACAU/fIB/fABIBEgE2r9AAQAIBX98gH98AH9CwQAIARBAmohBAwBCwsgAkEBaiECDAELCyAFQQFqIQUMAQsLC+QHAxJ/DXwEeyAAKAIAIQogACgCFCEEIAIoAgwhCyAAKAIQIghBA3QiAyAAKAIMIg5qIQwgAyAMaiIPIANqIhAgA2ohEQNAIAkgAigCAEgEQCABIAkgCmxBA3RqIRJBACEFQQAhAwNAIAMgCkgEQCAFQQNsIBIgA0EDdGorAwAiFUQAAAAAAAAAAGZqIBVEAAAAAAAAAABkaiEFIANBAWohAwwBCwsgACgCBCAFIAAoAghsQQJ0aiENQQAhBgNAIAYgDSgCAEgEQCANIAZBA3RBAWpBAnRqIRNBACEDQQAhBQNAIAVBEEgEQCAEIAVBA3Rq/QwAAAAAAAAAAAAAAAAAAAAA/QsEACAFQQJqIQUMAQsLA0AgA0EESARAIAQgEyADQQF0IgVBAnRqKAIAIhQgA0ECdGpBA3RqIBMgBUEBakECdGooAgAiBSAURgR8RAAAAAAAAPA/BSASIAVBA3RqKwMAIhUgFSASIBRBA3RqKwMAoaMLOQMAIAUgFEcEQCAEIANBAnQgBWpBA3RqIBIgFEEDdGorAwAiFSAVIBIgBUEDdGorAwChozkDAAsgA0EBaiEDDAELC0EAIQMDQCADQQRIBEAgBCADQQN0av0KAwAhJCAEIANBBGpBA3Rq/QoDACElIAQgA0EIakEDdGr9CgMAISIgBCADQQxqQQN0av0KAwAhIyACKAIYIAMgC2wgB2pBA3RqIRNBACEFA0AgBSAISARAIBMgBUEDdCIUaiAOIBRq/QAEACAk/fIBIAwgFGr9AAQAICX98gH98AEgDyAUav0ABAAgIv3yAf3wASAQIBRq/QAEACAj/fIB/fAB/QsEACAFQQJqIQUMAQsLIANBAWohAwwBCwsgBCsDACIdIAQrAygiHqIgBCsDCCIVIAQrAyAiH6KhIAQrA1AiFiAEKwN4IhyiIAQrA1giICAEKwNwIheioaIgHSAEKwMwIhiiIAQrAxAiGSAfoqEgBCsDSCIaIByiICAgBCsDaCIboqGioSAdIAQrAzgiHaIgBCsDGCIhIB+ioSAaIBeiIBYgG6KhoqAgFSAYoiAZIB6ioSAEQUBrKwMAIh8gHKIgICAEKwNgIhyioaKgIBUgHaIgISAeoqEgHyAXoiAWIByioaKhIBkgHaIgISAYoqEgHyAboiAaIByioaKgmf0UISIgAigCGCALQQJ0IAdqQQN0aiEFQQAhAwNAIAMgCEgEQCAFIANBA3QiE2ogIiARIBNq/QAEAP3yAf0LBAAgA0ECaiEDDAELCyAGQQFqIQYgByAIaiEHDAELCyACKAIUIAlBAWoiCUECdGogBzYCAAwBCwsL';
