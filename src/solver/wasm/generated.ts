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
  'AGFzbQEAAAABsQIjYAN/f38AYAR/f39/AGAFf39/f38AYAJ/fwBgBn9/f39/fwBgA39/fwF/YAd/f39/f39/AGAEf39/fwF/YAV/f39/fwF/YAZ/f39/f38Bf2AHf39/f3x8fwBgBH9/f38BfGAFf39/f3wAYAN/f38Be2AIf39/f39/f38AYAF8AXxgBn9/f39/fABgBX9/fH9/AXxgBX9/fH9/AGADf39/AXxgBH9/fH8AYAd/f39/f39/AX9gAX8Bf2AFf39/f38BfGAHf39/f3x/fwBgCn9/f39/f398f38AYAh/f398fHx8fwF/YAh/f39/fH9/fwBgCX9/f39/f39/fwF/YAZ/f39/f38BfGACf38Bf2AFf39/fH8AYAZ/f39/fH8AYAZ/f398fH8AYAd/f398fH9/AAISAQNlbnYGbWVtb3J5AgMBgIAEA3BvBg0GBAoCBAkOAQ8CCQcBABAACxESEwADFAIAAAQVAQEAAwAWAxcBAgUYGQUBBQEAGgEFAAIABAEBGwADAxwIAAsACQcdBgIEDAcBAAEEAAgFHgQBHwcFCAIDAiAGAAEDAQIGAiEMCiIBAggAAwMAB4QKVQtjdXRMaW5lYXJseQBuC3BsYWNlUG9pbnRzAG0QaW50ZWdyYXRlR2VuZXJhbABmD2ludGVncmF0ZUxpbmVhcgBkFWZpbmROZWlnaGJvdXJVbmtub3ducwBgDGludmVydEdyb3VwcwBfDWxvY2F0ZUVudHJpZXMAXgtzb3J0UGF0dGVybgBdCXN1bUJsb2NrcwBcD2ZpbmRMaW5lYXJKdW1wcwBjC2xpc3RQYXRjaGVzAGIQc3VtT3V0ZXJQcm9kdWN0cwBhEWludGVncmF0ZVJlYWN0aW9uAFsLc2FtcGxlRmllbGQAWgh0YWJ1bGF0ZQBZDGZpbGxJbnRlZ2VycwBrC2xpc3RMb2NhdGVkAGoMbWFya1Vua25vd25zAGkQZmluZENlbGxVbmtub3ducwBYCWZpbmRDdWJlcwBXDmZpbmRTdXJyb3VuZGVkAFYMcHV0SW5uZXJMYXN0AFULYWRkSW1wcmludHMAVA5jb3B5Rmlyc3RFbnRyeQBTDGNvcHlGaXJzdFJvdwBSC2NvdW50TWFya2VkAFEMaW1wcmludENlbGxzAFAOaW1wcmludFBhdGNoZXMATxJsaXN0U3RlbmNpbENvbHVtbnMAThBsb2NhdGVJblN0ZW5jaWxzAE0MbWFya0ltcHJpbnRzAEwMbnVtYmVyTWFya2VkAEsHZGlzc2VjdABCDGZhY3RvckZyb250cwBADGNvdW50RW50cmllcwA/C2ZpbmRCb3JkZXJzAD4MZm9ybUdhbGVya2luAD0OZXhwYW5kVHJhbnNmZXIANQpmaW5kQm91bmRzADQLaW50ZXJwb2xhdGUAMw5tYXJrVXNlZFBvaW50cwAyEG51bWJlclVzZWRQb2ludHMAMQ5wbGFjZUFsb25nQXhpcwAwCWZpbGxQYWlycwAvDm11bHRpcGx5UGFpcmVkAC4GcGFpclVwAC0MY291bnRSZXBlYXRzACwIZmluZFJ1bnMAKw9tZWFzdXJlUmVzaWR1YWwAKg53ZWlnaENvbXBvbmVudAApD2hhc0Zsb2F0aW5nUGFydAAoD21lYXN1cmVDb3VwbGluZwAnDHNjYWxlQ29sdW1ucwAmCXNjYWxlUm93cwAlEmZhY3RvckluY29tcGxldGVseQA5DXN3ZWVwQmFja3dhcmQAOAxzd2VlcEZvcndhcmQANxRzd2VlcFJlc2lkdWFsRm9yd2FyZAA2CmZpbmRQaXZvdHMAPA1yZWxheEJhY2t3YXJkADsMcmVsYXhGb3J3YXJkADoMZmluZERpYWdvbmFsACQKbG9uZ2VzdFJvdwAjCG11bHRpcGx5ACIJdHJhbnNwb3NlACEPdHJhbnNwb3NlVmFsdWVzACAFYWRkQXQAHwtleHRyYWN0UGFydAAeCmxpc3RNYXJrZWQAHQpyZXNpZHVhbEF0ABwKc3Vic3RpdHV0ZQAZCWFkZFNjYWxlZAAYBWNsZWFyABcJY29weUJ5dGVzABYDZG90ABUNc2NhbGVBbmRXZWlnaAAUDnN1YnRyYWN0QW5kRG90ABMLd2VpZ2hBbmREb3QAEhJtaW5pbXVtVmVydGV4Q292ZXIACwhmaWxsR2FwcwBKCHplcm9HYXBzAEkMemVyb091dGxpZXJzAEgRaW5jbHVkZUN1dENvcm5lcnMARwxpbmNsdWRlTm9kZXMARg5pbmNsdWRlU2FtcGxlcwBFCtfrAm+MBAIHewh/A0AgASASSgRAIAUgAyASbEEDdGohECAFIBJBAWoiDiABQQFrIg8gDiAPSBsgA2xBA3RqIQ9BACETA0AgASATSgRAIAYgAyATbEEDdGohDiAGIBNBAWoiESABQQFrIhQgESAUSBsgA2xBA3RqIRT9DAAAAAAAAAAAAAAAAAAAAAAhDf0MAAAAAAAAAAAAAAAAAAAAACEM/QwAAAAAAAAAAAAAAAAAAAAAIQv9DAAAAAAAAAAAAAAAAAAAAAAhCkEAIREDQCACIBFKBEAgDSAEIBFBA3QiFWr9AAQAIgggECAVav0ABAD98gEiByAOIBVq/QAEACIJ/fIB/fABIQ0gDCAHIBQgFWr9AAQAIgf98gH98AEhDCALIAggDyAVav0ABAD98gEiCCAJ/fIB/fABIQsgCiAIIAf98gH98AEhCiARQQJqIREMAQsLIAAgASASbCATakEDdGoiDiAOKwMAIA39IQAgDf0hAaCgOQMAIBNBAWogAUgEQCAOQQhqIA4rAwggDP0hACAM/SEBoKA5AwALIBJBAWogAUgEQCAOIAFBA3RqIhEgESsDACAL/SEAIAv9IQGgoDkDAAsgE0EBaiABSCASQQFqIAFIcQRAIA4gAUEBakEDdGoiDiAOKwMAIAr9IQAgCv0hAaCgOQMACyATQQJqIRMMAQsLIBJBAmohEgwBCwsLhwEAIAAgAkEDcUEDdCABKAIAQQF0akEDdGr9AAQAIAAgAkECdUEDcUEDdEEYaiABKAIEQQF0akEDdGr9AAQA/fIBIAAgAkEEdUEDcUEDdEEwaiABKAIIQQF0akEDdGr9AAQAIAAgAkEGdUEDdEHIAGogASgCDEEBdGpBA3Rq/QAEAP3yAf3yAQuZAgIFfwN7A0AgAiAISgRAIAYgBCAIbEEDdGohCSAGIAhBAWoiByACQQFrIgogByAKSBsgBGxBA3RqIQv9DAAAAAAAAAAAAAAAAAAAAAAhDP0MAAAAAAAAAAAAAAAAAAAAACENQQAhBwNAIAMgB0oEQCAMIAUgB0EDdCIKav0ABAAiDiAJIApq/QAEAP3yAf3wASEMIA0gDiAKIAtq/QAEAP3yAf3wASENIAdBAmohBwwBCwsgACABIAhBAnRqKAIAQQN0aiIHIAcrAwAgDP0hACAM/SEBoKA5AwAgCEEBaiIHIAJIBEAgACABIAdBAnRqKAIAQQN0aiIHIAcrAwAgDf0hACAN/SEBoKA5AwALIAhBAmohCAwBCwsLigICBXsEfyADIARBA3QiDGohDSAMIA1qIgQgDGohDgNAIAAgC0oEQCAGIAEgC0EDdCIMav0ABAAgAiAMav0ABAD98gEiCiADIAxq/QAEAP3yAf3wASEGIAcgCiAMIA1q/QAEAP3yAf3wASEHIAggCiAEIAxq/QAEAP3yAf3wASEIIAkgCiAMIA5q/QAEAP3yAf3wASEJIAtBAmohCwwBCwsgBSAGIAf9DQABAgMEBQYHEBESExQVFhcgBiAH/Q0ICQoLDA0ODxgZGhscHR4f/fAB/QsEACAFIAggCf0NAAECAwQFBgcQERITFBUWFyAIIAn9DQgJCgsMDQ4PGBkaGxwdHh/98AH9CwQQC88GAwh/AnsBfCABKAIUIgcgAkECdGooAgAhCCAHIAJBAWpBAnRqKAIAIAhrIQsgASgCDCEHIAMoAgAhCiABKAIYQQAgCCABKAIEIg0bQQN0aiEMIAEoAhwgCEEDdGohCSANBEAgASgCJCACQQ5sQQxqQQN0aisDACAAIABBAWpst6MhEUEAIQEDQCABQRBIBEAgBiABQQN0aiAR/RT9CwQAIAFBAmohAQwBCwtBACEBA0AgAUEQSARAIAYgAUEDdGogESARoDkDACABQQVqIQEMAQsLBUEAIQEDQCAAIAFKBEAgCyAJIAwgASAHbEEDdGogDCAHIAYgAUEFdGoQAyABQQFqIQEMAQsLCyAGQYACaiECQQAhAQNAIAEgAEECdEgEQCAPIAYgAUEDdGr9AAQA/fABIQ8gECAGIAFBAmpBA3Rq/QAEAP3wASEQIAFBBGohAQwBCwsgAiAP/QsEACACQRBqIBAgEEQAAAAAAAAAAP0iASAAQQRGG/0LBAAgBiACKwMAIAIrAwigIAIrAxCgIAIrAxigOQOAAyAKQQRxRQRADwsgBkGAAWohASAKQSBxBEAgBiADKAIEKwMAIAYrA4ADojkDiAMFIAsgCSADKAIEIAhBA3RqIAwgByABEAMgBiABKwMAIAErAwigIAErAxCgIAErAxigOQOIAwtBACECA0AgAiAAQQFrSARAIAMoAgggAiAHbEEDdGohDSAGIAJBAnRBJGpBA3RqIQ4gCkHAAHEEQCAOIA39CgMAIA/98gH9CwQAIA4gDf0KAwAgEP3yAf0LBBAFIAsgCSANIAhBA3RqIAwgByAOEAMLIAJBAWohAgwBCwsgCkGAAXEEQCAGQYAEaiEGIAMoAgwgCEEDdGohA0EAIQIDQCACIAtIBEAgBiACQQN0IghqIAggCWr9AAQAIAT9FCAF/RQgAyAIav0ABAD98gH98AH98gH9CwQAIAJBAmohAgwBCwtBACECA0AgACACSgRAIAsgBiAMIAIgB2xBA3RqIAwgByABIAJBBXRqEAMgAkEBaiECDAELCwVBACECA0AgAiAAQQJ0SARAIAJBA3QiAyABaiAE/RQgAyAGav0ABAD98gH9CwQAIAJBAmohAgwBCwsLC6YBAQV7IAIgAUEBdSADbEEDdGohAQNAIAEgAkcEQCAFIAD9AAQAIAL9CgMAIgn98gH98AEhBSAGIAD9AAQQIAn98gH98AEhBiAHIAD9AAQgIAJBCGr9CgMAIgn98gH98AEhByAIIAD9AAQwIAn98gH98AEhCCACIANBA3RqIQIgACADQQV0aiEADAELCyAEIAUgB/3wAf0LBAAgBCAGIAj98AH9CwQQC7YCAgZ/BXsgACgCCCEIIAAoAgwhCQNAIAMgBkoEQCAEIAYgA0EIayIAIAAgBkobIgpBA3RqIQv9DAAAAAAAAAAAAAAAAAAAAAAhDP0MAAAAAAAAAAAAAAAAAAAAACEN/QwAAAAAAAAAAAAAAAAAAAAAIQ79DAAAAAAAAAAAAAAAAAAAAAAhDyABIQADQCAAIAJIBEAgDCAJIABBA3Rq/QoDACIQIAsgCCAAQQJ0aigCAEEDdGoiB/0ABAD98gH98AEhDCANIBAgB/0ABBD98gH98AEhDSAOIBAgB/0ABCD98gH98AEhDiAPIBAgB/0ABDD98gH98AEhDyAAQQFqIQAMAQsLIAUgCkEDdGoiACAM/QsEACAAIA39CwQQIAAgDv0LBCAgACAP/QsEMCAGQQhqIQYMAQsLC6ABAQN/IAEoAgAgA0ECdGohByAEIANrIghBEEoiBgRAIAAgAiAHIAgQQyEGCyAGBEAgACABIAIgAiAHIAQgA2tBABANIANqIgcgAiABKAIAIAdBAnRqIAQgB2tBARANIAdqIAAgASACIAMgByAFEAcQByEFCyABKAIIIAVBAnRqQQJBACAGGzYCACABKAIEIAVBAWoiAEECdGogBDYCACAAC4wEAg5/C3sgBiAHTgRADwsDQCAEIAVIBEBBgAEgBSAEayIIIAhBgAFKGyEOIAIhCANAIAMgCEoEQCAAIAEgCGxBA3RqIgkgBEEDdGohDSAAIAEgBmwgBGpBA3RqIQxBACESIAkgBkEDdGoiCiAHIAZrQQN0aiELA0AgDiASSgRAIAFBA3QiCSASQQN0IhQgDWoiEWohEyAJIBNqIhAgCWohDyAR/QAEACEfIBH9AAQQIR4gE/0ABAAhHSAT/QAEECEcIBD9AAQAIRsgEP0ABBAhGiAP/QAEACEZIA/9AAQQIRggCiEJIAwgFGohFANAIB8gCf0KAwAiFiAU/QAEACIX/fIB/fEBIR8gHiAWIBT9AAQQIhb98gH98QEhHiAdIAFBA3QiFSAJav0KAwAiICAX/fIB/fEBIR0gHCAgIBb98gH98QEhHCAbIAkgAUEEdGr9CgMAIiAgF/3yAf3xASEbIBogICAW/fIB/fEBIRogGSAJIAFBGGxq/QoDACIgIBf98gH98QEhGSAYICAgFv3yAf3xASEYIBQgFWohFCALIAlBCGoiCUcNAAsgESAf/QsEACARIB79CwQQIBMgHf0LBAAgEyAc/QsEECAQIBv9CwQAIBAgGv0LBBAgDyAZ/QsEACAPIBj9CwQQIBJBBGohEgwBCwsgCEEEaiEIDAELCyAEQYABaiEEDAELCwvXAQEIfyAAIAIoAgBBA3RqIgcgAigCDEEDdCIAaiIIIABqIQkDQCAEIAEoAgBIBEAgAigCFCAEQQNsQQNqQQN0aiEFIAIoAiAgBCACKAIMbEEDdGohCkEAIQAgAigCBCELA0AgACALSARAIAogAEEDdCIGaiAGIAdq/QAEACAF/QoDAP3yASAGIAhq/QAEACAFQQhq/QoDAP3yAf3wASAGIAlq/QAEACAFQRBq/QoDAP3yAf3wAf0LBAAgAEECaiEADAELCyAEQQFqIQQMAQsLIAEgAiADEBELigIDAX8BfgJ8IAC9IgJCIIinQf////8HcSIBQYCAwP8HTwRAIAAgAKAPCyABQYCAwABJBH8gAEQAAAAAAABQQ6K9IgJCIIinQf////8HcSIBRQRAIAAPCyABQQNuQZPx/csCagUgAUEDbkGT8f3UAmoLIQEgAkKAgICAgICAgIB/gyABrUIghoS/IgQgBKIgBCAAo6IhAyAAIAQgAyADRMLWSUpg8fk/okQgJPCS4Cj+v6CiRJLmYQ/mA/4/oCADIAOiIAOiIANE1+3k1ACwwj+iRNlR577LROi/oKKgor1CgICAgAh8QoCAgIB8g78iACAAoqMhAyAAIAAgAyAAoSAAIACgIAOgo6KgC4cEARB/IAFBAnQiBSAEIAAgAWpBAnRqIgwgAEECdGoiD2oiCyAFaiENIAxB/wEgACABQQF0akECdPwLAANAIAAgEEoEQEF/IQVBASEHIA0gEDYCAEEAIQkDQCAFQQBIIAcgCUpxBEAgAiANIAlBAnRqKAIAIhJBAnRqKAIAIQogAiASQQFqQQJ0aigCACETA0AgBUEASCAKIBNIcQRAIAsgAyAKQQJ0aigCACIGQQJ0IghqIhQoAgBBAEgEQCAUIBI2AgAgCCAPaigCAEEASARAIAYhBQUgByIIQQFqIQcgDSAIQQJ0aiAPIAZBAnRqKAIANgIACwsgCkEBaiEKDAELCyAJQQFqIQkMAQsLIAVBAE4EQANAIAVBAE4EQCAMIAsgBUECdCIIaigCACIJQQJ0aiIKKAIAIAogBTYCACAIIA9qIAk2AgAhBQwBCwtBACEFA0AgBSAHSARAIAsgDCANIAVBAnRqKAIAQQJ0aigCAEECdGpBfzYCACAFQQFqIQUMAQsLCyAQQQFqIRAMAQsLA0AgACARSgRAIAQgEUECdCICaiACIAxqKAIAIgJBAE4iAwR/IAsgAkECdGooAgBBAEgFIAMLQQBHNgIAIBFBAWohEQwBCwsDQCABIA5KBEAgBCAAIA5qQQJ0aiALIA5BAnRqKAIAQQBONgIAIA5BAWohDgwBCwsL3AECCn8BfCAAKAIEIQggACgCCCEJIAAoAgwhCiAFKAIAIQsgBSgCBCEMIAUoAgghBgNAIAMgB0oEQCACIAdBA3RqKwMAIRAgCCABIAdBAnRqKAIAQQJ0aiIAKAIEIQ0gACgCACEAA0AgCyAJIABBAnRqKAIAIg5BA3RqIg8gDysDACAQIAogAEEDdGorAwCioDkDACAGIA42AgAgBiAMIA5BAnRqIg4oAgAgBEdBAnRqIQYgDiAENgIAIA0gAEEBaiIASg0ACyAHQQFqIQcMAQsLIAYgBSgCCGtBAnYLlAEBBH8gACgCDCEHIAAoAiQhBgNAIAIgBUoEQCABIARBAnRqIAEgBUECdGooAgAiADYCACAGIAUgBGtBAnRqIAA2AgAgBCAHIABBAnRqKAIAIANGaiEEIAVBAWohBQwBCwsgBCEAA0AgACACSARAIAEgAEECdGogBiAAIARrQQJ0aigCADYCACAAQQFqIQAMAQsLIAQLvAECBX8BewNAIAYgASgCAEgEQEEAIQQDQCAEIAEoAgBIBEAgAigCFCAEQQNsQQNqIAZqQQN0av0KAwAhCSACKAIgIAQgAigCDGxBA3RqIQdBACEFIAIoAgQhCANAIAUgCEgEQCAHIAVBA3RqIAn9CwQAIAVBAmohBQwBCwsgBEEBaiEEDAELCyABIAIgAigCKBARIAAgASgCCCACKAIEIAIoAgwgAyACKAIoIAIoAigQACAGQQFqIQYMAQsLC9IGAw18AnsDfyAAKAIQBEAgAiAAKAIYIAAoAhQgAUECdGooAgBB8ABsaiIA/QAEAP0LBAAgAiAA/QAEEP0LBBAgAiAA/QAEIP0LBCAgAiAA/QAEMP0LBDAgAkFAayAAQUBr/QAEAP0LBAAgAiAA/QAEUP0LBFAgAiAA/QAEYP0LBGAPCyAAKAIIIAEgACgCBGxBAnRqIQEgACgCDCETIAAoAgBBAkYEQCATIAEoAgRBBHRq/QAEACATIAEoAgBBBHRq/QAEACIR/fEBIRAgEyABKAIIQQR0av0ABAAgEf3xASIR/SEAIQNEAAAAAAAA8D8gEP0hACIEIBH9IQEiBaIgEP0hASIGIAOioSIHoyEIIAIgBSAIojkDGCACIAOaIAiiOQMgIAJEAAAAAAAAAAA5AyggAiAGmiAIojkDMCACIAQgCKI5AzggAkFAa0QAAAAAAAAAADkDACACRAAAAAAAAAAAOQNIIAJEAAAAAAAAAAA5A1AgAkQAAAAAAAAAADkDWCACIAeZRAAAAAAAAOA/ojkDYAUgEyABKAIEQRhsaiISKwMAIBMgASgCAEEYbGoiFCsDACIFoSEDIBMgASgCCEEYbGoiACsDACAFoSEEIBMgASgCDEEYbGoiASsDACAFoSEFIAIgACsDCCAUKwMIIgahIgkgASsDECAUKwMQIgehIgqiIAArAxAgB6EiCyABKwMIIAahIgyioSIIRAAAAAAAAPA/IAMgCKIgEisDCCAGoSIGIAsgBaIgBCAKoqEiDaKgIBIrAxAgB6EiByAEIAyiIAkgBaKhIg6ioCIPoyIIojkDGCACIA0gCKI5AyAgAiAOIAiiOQMoIAIgDCAHoiAKIAaioSAIojkDMCACIAogA6IgBSAHoqEgCKI5AzggAkFAayAFIAaiIAwgA6KhIAiiOQMAIAIgBiALoiAHIAmioSAIojkDSCACIAcgBKIgAyALoqEgCKI5A1AgAiADIAmiIAYgBKKhIAiiOQNYIAIgD5lEAAAAAAAAGECjOQNgCyACKwMgmiACKwM4oSACKwNQoSEDIAIrAyiaIAJBQGsrAwChIAIrA1ihIQQgAiACKwMYmiACKwMwoSACKwNIoTkDACACIAM5AwggAiAEOQMQC/oBAgJ/BHwgASgCDCEGIAEoAhQrA2AhCCAEIAEoAgBBA3RqIQQgACgCAEECRgR8IAggCKCfBSAIRAAAAAAAABhAohAKCyAAKAIEt6MhCUEAIQADQCAAIAEoAgRIBEAgAEEDdCIHIARqKwMAIQogAyAAIAEoAgBqQQN0aisDAEQAAAAAAAAoQKIgCSAJoiIIoyELIAEoAhwgB2ogAiAHaisDACAFIAWiIAogCqIgBCAAIAZqQQN0aisDACIKIAqioCAEIAZBAXQgAGpBA3RqKwMAIgogCqKgRAAAAAAAABBAoiAIo6AgCyALoqCfozkDACAAQQFqIQAMAQsLC+8BAg1/AXsgASgCBCEIIAEoAgwiBiAAKAIIbCEHIAZBA3QiAyABKAIgIglqIgogA2ohCwNAIAUgB0gEQCAHQQN0IgMgACgCFCABKAIIIAVqQQN0aiIMaiINIANqIQ5BACEDIAAoAgBBA0YhDwNAIAMgCEgEQCAJIANBA3QiBGr9AAQAIAQgDGr9AAQA/fIBIAQgCmr9AAQAIAQgDWr9AAQA/fIB/fABIRAgAiADIAVqQQN0aiAPBHsgECAEIAtq/QAEACAEIA5q/QAEAP3yAf3wAQUgEAv9CwQAIANBAmohAwwBCwsgBSAGaiEFDAELCwtgAgJ7A38DQCAAIAZKBEAgASAGQQN0IgdqIgj9AAQAIAIgB2r9AAQA/fIBIQUgCCAF/QsEACAEIAUgAyAHav0ABAD98gH98AEhBCAGQQJqIQYMAQsLIAT9IQAgBP0hAaALawIDewN/IAL9FCEHA0AgACAISgRAIAEgCEEDdCIJaiIK/QAEACAHIAMgCWr9AAQA/fIB/fEBIQYgCiAG/QsEACAFIAYgBCAJav0ABAD98gH98AEhBSAIQQJqIQgMAQsLIAX9IQAgBf0hAaALVgIDfwJ7IAL9FCEJA0AgACAFSgRAIAEgBUEDdCIGaiIH/QAEACAJ/fIBIQggByAI/QsEACAEIAZqIAggAyAGav0ABAD98gH9CwQAIAVBAmohBQwBCwsLRgIBewJ/A0AgACAESgRAIAMgASAEQQN0IgVq/QAEACACIAVq/QAEAP3yAf3wASEDIARBAmohBAwBCwsgA/0hACAD/SEBoAtQAQJ/A0AgA0EQaiIEIAJNBEAgACADaiABIANq/QAEAP0LBAAgBCEDDAELCwNAIAIgA0sEQCAAIANqIAEgA2ooAgA2AgAgA0EEaiEDDAELCwsOACABQQAgAEEDdPwLAAtHAgN/AXsgAv0UIQcDQCAAIARKBEAgASAEQQN0IgVqIgYgBv0ABAAgByADIAVq/QAEAP3yAf3wAf0LBAAgBEECaiEEDAELCwujAQEEfyABKAIAKAIEKAIAIQcDQCAAIAVKBEAgAyAFQQN0aiACIAcgBUECdGooAgBBA3QiCGorAwAgASgCBCAIaisDAKI5AwAgBUEBaiEFDAELCyABIAMgBBAaIAEgAyAEEBsDQCAAIAZKBEAgAiAHIAZBAnRqKAIAQQN0IgRqIAMgBkEDdGorAwAgASgCCCAEaisDAKI5AwAgBkEBaiEGDAELCwv/BAEKfyAAKAIAIQogACgCDCEMA0AgCyAKKAIASARAIAooAgQoAgQiBCALQQJ0aigCACIDIQcgBCALQQFqQQJ0aigCACADayIDQQNqQXxxIQlBACEEA0AgAyAESgRAIAIgBEEDdGogASAAKAIYIAQgB2pBAnRqKAIAQQN0aisDADkDACAEQQFqIQQMAQsLIAMhBANAIAQgCUgEQCACIARBA3RqRAAAAAAAAAAAOQMAIARBAWohBAwBCwtBACEIA0AgCCAJSARAIAwgCCACQQIgAiAJQQN0aiIGEAUgAiAIQQN0aiIFIAUrAwAgBisDAKE5AwAgBUEIaiAFKwMIIAYrAwggDCAIQQV0aiIEKwMIIAUrAwCioKE5AwAgBUEQaiAFKwMQIAYrAxAgBCsDECAFKwMAoqAgBCsDMCAFKwMIoqChOQMAIAVBGGogBSsDGCAGKwMYIAQrAxggBSsDAKKgIAQrAzggBSsDCKKgIAQrA1ggBSsDEKKgoTkDACAEQYABaiEMIAhBBGohCAwBCwtBACEEA0AgAyAESgRAIAEgBCAHakEDdGogAiAEQQN0aisDADkDACAEQQFqIQQMAQsLIAooAgwiBCALQQFqQQJ0aigCACAEIAtBAnRqKAIAIgRrIQggCigCECAEQQJ0aiEHIAIgCUEDdGohBkEAIQQDQCAEIAhIBEAgDCADQQFqQX5xIgUgAkECIAYgBEEDdGoQBSAEQQRqIQQgDCAFQQV0aiEMDAELC0EAIQQDQCAEIAhIBEAgASAHIARBAnRqKAIAQQN0aiIDIAMrAwAgBiAEQQN0aisDAKE5AwAgBEEBaiEEDAELCyALQQFqIQsMAQsLC/oEAQp/IAAoAhAgACgCFEEDdGohBCAAKAIAIgYoAgBBAWshBQNAIAVBAE4EQCAGKAIEKAIEIgAgBUECdCIDaigCACEHIAYoAhAgAyAGKAIMIglqKAIAIgpBAnRqIQggAiAAIAVBAWpBAnQiAGooAgAgB2siA0EDakF8cSILIAAgCWooAgAgCmsiCkEBakF+cWoiDEEDdGohCUEAIQADQCAAIANIBEAgAiAAQQN0aiABIAAgB2pBA3RqKwMAOQMAIABBAWohAAwBCwsgAyEAA0AgACALSARAIAIgAEEDdGpEAAAAAAAAAAA5AwAgAEEBaiEADAELC0EAIQADQCAAIApIBEAgAiAAIAtqQQN0aiABIAggAEECdGooAgBBA3RqKwMAOQMAIABBAWohAAwBCwsgAiAKIAtqQQN0akQAAAAAAAAAADkDACALQQRrIQADQCAAQQBOBEAgBEFAaiAMIABrQQRrIAIgDEECa0EDdGpBfiAJEAUgAiAAQQN0aiIIQRhqIAgrAxggCSsDGKEgBCAAIAxrQQV0aiIEKwN4ojkDACAIQRBqIAgrAxAgCSsDEKEgBCsDcCAIKwMYoqEgBCsDUKI5AwAgCEEIaiAIKwMIIAkrAwihIAQrA2ggCCsDGKKhIAQrA0ggCCsDEKKhIAQrAyiiOQMAIAggCCsDACAJKwMAoSAEKwNgIAgrAxiioSAEQUBrKwMAIAgrAxCioSAEKwMgIAgrAwiioSAEKwMAojkDACAAQQRrIQAMAQsLQQAhAANAIAAgA0gEQCABIAAgB2pBA3RqIAIgAEEDdGorAwA5AwAgAEEBaiEADAELCyAFQQFrIQUMAQsLC5ICAgd/AXsgAigCCCEIIAIoAgwhCQNAIAAgB0oEQCACKAIEIgYgASAHQQJ0aigCACIKQQFqQQJ0aigCACELIAYgCkECdGooAgAhBv0MAAAAAAAAAAAAAAAAAAAAACENA0AgBkEBaiALSARAIA0gCSAGQQN0av0ABAAgBCAIIAZBAnRqIgwoAgRBA3RqIAQgDCgCAEEDdGr9XQMA/VcDAAH98gH98AEhDSAGQQJqIQYMAQsLIAUgB0EDdGogAyAKQQN0aisDACAN/SEAIA39IQGgoSAGIAtIBHwgCSAGQQN0aisDACAEIAggBkECdGooAgBBA3RqKwMAogVEAAAAAAAAAAALoTkDACAHQQFqIQcMAQsLC8UBAQV/A0AgCSAAKAIASARAIAMgCkECdGooAgAEQEEAIQgDQCABIAhKBEAgBSABIAdsIAhqQQJ0aiAIIAlqNgIAIAhBAWohCAwBCwtBACEIA0AgAiAISgRAIAYgAiAHbCAIakEDdGogBCACIApsIAhqQQN0aisDADkDACAIQQFqIQgMAQsLIAsgACgCBCIIIAEgCWpBAnRqKAIAIAggCUECdGooAgBraiELIAdBAWohBwsgCkEBaiEKIAEgCWohCQwBCwsgCwv+AQEFfyADQf8BIAAoAgBBAnT8CwADQCAEIAIoAgBIBEAgAyABIARBAnRqKAIAQQJ0aiAENgIAIARBAWohBAwBCwsgAigCBEEANgIAA0AgBiACKAIASARAIAAoAgQiByABIAZBAnRqKAIAIghBAnRqKAIAIQQgByAIQQFqQQJ0aigCACEHA0AgBCAHSARAIAIoAgggBUECdGogAyAAKAIIIARBAnRqKAIAQQJ0aigCACIINgIAIAIoAgwgBUEDdGogACgCDCAEQQN0aisDADkDACAFIAhBAE5qIQUgBEEBaiEEDAELCyACKAIEIAZBAWoiBkECdGogBTYCAAwBCwsLPwECfwNAIAAgBEoEQCADIAEgBEECdGooAgBBA3RqIgUgBSsDACACIARBA3RqKwMAoDkDACAEQQFqIQQMAQsLC4QBAQV/IAAoAgghBCAAKAIMIQUgAiAAKAIEIAAoAgBBAnT8CgAAIAAoAgQgACgCAEECdGooAgAhBwNAIAMgB0gEQCACIAQgA0ECdGooAgBBAnRqIgAoAgAhBiAAIAZBAWo2AgAgASAGQQN0aiAFIANBA3RqKwMAOQMAIANBAWohAwwBCwsLvwIBCH8gACgCBCEHIAAoAgghBiABKAIEIghBACABKAIAQQFqQQJ0/AsAIAcgACgCAEECdGooAgAhBANAIAQgCUoEQCAIIAYgCUECdGooAgBBAnRqIgIgAigCAEEBajYCACAJQQFqIQkMAQsLA0AgAyABKAIASARAIAggA0EBaiICQQJ0aiIEIAQoAgAgCCADQQJ0aigCAGo2AgAgAiEDDAELCyAAKAIAQQFrIQMDQCADQQBOBEAgByADQQJ0aigCACEJIAcgA0EBakECdGooAgAhBANAIAQgCUoEQCAIIAYgCUECdGooAgBBAnRqIgIoAgBBAWshBSACIAU2AgAgASgCCCAFQQJ0aiADNgIAIAEoAgwgBUEDdGogACgCDCAJQQN0aisDADkDACAJQQFqIQkMAQsLIANBAWshAwwBCwsLrAECBn8BfCAAKAIIIQUgACgCDCEGIAAoAgRBBGohByAAKAIAIQADQCAAIARKBEAgByAEQQJ0aigCACEIIAYgA0EDdGorAwAgASAFIANBAnRqKAIAQQN0aisDAKIhCQNAIAggA0EBaiIDSgRAIAkgBiADQQN0aisDACABIAUgA0ECdGooAgBBA3RqKwMAoqAhCQwBCwsgAiAEQQN0aiAJOQMAIARBAWohBAwBCwsLYwEEfyAAKAIEIQNBASEBA0AgASAAKAIASARAIAEgBCADIAFBAWoiAkECdGooAgAgAyABQQJ0aigCAGsgAyAEQQFqQQJ0aigCACADIARBAnRqKAIAa0obIQQgAiEBDAELCyAEC1wBA38gACgCCCEEA0AgAiAAKAIASARAIAAoAgQgAkECdGooAgAhAwNAIAQgA0ECdGooAgAgAkgEQCADQQFqIQMMAQsLIAEgAkECdGogAzYCACACQQFqIQIMAQsLC5QDAgV8BX8gACgCCCENIAAoAgwhDkQAAAAAAADwfyEHA0AgCyAAKAIASARARAAAAAAAAAAAIQVEAAAAAAAAAAAhBkQAAAAAAAAAACEIIAAoAgQiCiALQQJ0aigCACEMIAogC0EBakECdGooAgAhCgNAIAogDEoEQCAIIA4gDEEDdGorAwAiCaAhCCAGIAmZoCEGIAFBAUYEf0EABSANIAxBAnRqKAIAIAtrIAFvC0UEQCAF/RQgCZn9FP33Af0hACEFCyAMQQFqIQwMAQsLIAYgBqFEAAAAAAAAAABiBEBEAAAAAAAA+H8PCyAGIAcgBiAHYxshByADIAtBA3RqRAAAAAAAAPA/IAUgBiAFRAAAAAAAAAAAZBujOQMAIAtBAnQiCiAEaiAImSAGRBZW556vA9I8omU2AgAgCyACIApqKAIAaiEMA0AgCyAMSARAIAMgC0EBaiIKQQN0aiADIAtBA3RqKwMAOQMAIAQgCkECdGogBCALQQJ0aigCADYCACAKIQsMAQsLIAtBAWohCwwBCwsgBwudAgIHfwF8IAAoAgghByAAKAIMIQggA0EAIAAoAgBBA3T8CwADQCAEIAAoAgBIBEAgAiAEQQN0aisDACELIAAoAgQiCSAEQQJ0aigCACEFIAkgBEEBakECdGooAgAhCQNAIAUgCUgEQCAHIAVBAnRqKAIAIQogAUEBSgR/IAogBGsgAW9BAEcFQQALRQRAIAMgCkEDdGoiCiAKKwMA/RQgCCAFQQN0aisDAJkgC6L9FP33Af0hADkDAAsgBUEBaiEFDAELCyAEQQFqIQQMAQsLA0AgBiAAKAIASARAIAMgBkEDdGoiASABKwMAIgtEAAAAAAAAAABkBHxEAAAAAAAA8D8gC6MFRAAAAAAAAPA/CzkDACAGQQFqIQYMAQsLC8QBAgV/AXwgBEEAIAEgAWxBA3T8CwADQCAFIAAoAgBIBEAgBCAFIAFvIAFsQQN0aiEHIAAoAgQiCCAFQQJ0aigCACEGIAggBUEBakECdGooAgAhCANAIAYgCEgEQCAAKAIMIAZBA3RqKwMAmSACIAVBA3RqKwMAoiADIAAoAgggBkECdGooAgAiCUEDdGorAwCiIgogByAJIAFvQQN0aiIJKwMAZARAIAkgCjkDAAsgBkEBaiEGDAELCyAFQQFqIQUMAQsLC78CAQh/IAAoAgghBwNAIAUgACgCAEgEQCABIAVBAnRqIgQoAgBBAUYEQEEAIQhBASEDIAIgBTYCACAEQQI2AgBBACEGA0AgCEUgAyAGSnEEQCAAKAIEIgkgAiAGQQJ0aigCACIKQQJ0aigCACEEIAkgCkEBakECdGooAgAhCQNAIAQgCUgEQAJAIAEgByAEQQJ0aigCAEECdGooAgAiCkUEQEEBIQgMAQsgCkECRwRAIAEgByAEQQJ0aigCAEECdGpBAjYCACACIANBAnRqIAcgBEECdGooAgA2AgAgA0EBaiEDCyAEQQFqIQQMAgsLCyAGQQFqIQYMAQsLIAhFBEBBAQ8LQQAhBANAIAMgBEoEQCABIAIgBEECdGooAgBBAnRqQQA2AgAgBEEBaiEEDAELCwsgBUEBaiEFDAELC0EAC0kBAn8DQCAAIAFKBEAgBSABQQN0IgdqIgggAyAHaisDACAEojkDACAGIAdqRAAAAAAAAPA/IAgrAwCjOQMAIAEgAmohAQwBCwsLjAgDBHwHfwd7IAAoAgghECAAKAIMIREgASEOA0AgDiAAKAIASARAIAYgDkEDdCIPaisDAJkgBSAPaisDAJkgBCAPaisDAKKgIgogB2QEQCAKIQcLIAIgDmohDgwBCwtEAAAAAAAA8D8gB6MhCwNAIAEgACgCAEgEQCAAKAIEIg4gAUEBakECdGooAgAhEiAOIAFBAnQiD2ooAgAhDgJ7IAJBAUYEfyADIA9qKAIAQQBKBUEACwRAIAQgAUEDdCIPav0ABAAhGiAFIA9q/QAEACIZIhX97AEhFgNAIA4gEkgEQCAVIBEgDkEDdGr9CgMAIAYgECAOQQJ0aigCAEEDdGr9AAQA/fIBIhv98QEhFSAWIBv97AH98AEhFiAOQQFqIQ4MAQsLIAEiDkEBaiEBIAggDkEDdGogFf0LBAAgFyAVIBr98gEgC/0UIhX98gEiFyAX/fIBIhcgGSAa/fIBIBX98gEiGSAZ/fIBIhn9DQABAgMEBQYHEBESExQVFhcgFyAZ/Q0ICQoLDA0ODxgZGhscHR4f/fAB/fABIRcgGCAZIBYgGv3yASAV/fIBIhUgFf3yASIV/Q0AAQIDBAUGBxAREhMUFRYXIBkgFf0NCAkKCwwNDg8YGRobHB0eH/3wAf3wAQwBCyAFIAFBA3RqKwMAmSACQQFKBEBEAAAAAAAAAAAhCiAAKAIEIhMgAUECdGooAgAhDyATIAFBAWpBAnRqKAIAIRQDQCAPIBRIBEAgACgCCCAPQQJ0aigCACITIAFrIAJvBEAgCiAAKAIMIA9BA3RqKwMAIAYgE0EDdGorAwCimaAhCgsgD0EBaiEPDAELCwVEAAAAAAAAAAAhCgsgCqAhCv0MAAAAAAAAAAAAAAAAAAAAACEW/QwAAAAAAAAAAAAAAAAAAAAAIRUDQCAOQQFqIBJIBEAgFiARIA5BA3Rq/QAEACAGIBAgDkECdGoiDygCBEEDdGogBiAPKAIAQQN0av1dAwD9VwMAAf3yASIZ/fABIRYgFSAZ/ewB/fABIRUgDkECaiEODAELCyAFIAFBA3RqKwMAIBb9IQAgFv0hAaChIA4gEkgEfCARIA5BA3RqKwMAIAYgECAOQQJ0aigCAEEDdGorAwCiBUQAAAAAAAAAAAsiDKEhDSAFIAFBA3QiDmorAwCZIBX9IQAgFf0hAaCgIAyZoCEMIAggDmogDTkDACAXIA39FCAFIA5qKwMA/SIBIAQgDmr9CgMAIhX98gEgC/0UIhb98gEiFyAX/fIB/fABIRcgGCAK/RQgDP0iASAV/fIBIBb98gEiFSAV/fIB/fABCyEYIAEgAmohAQwBCwsgCSAH/RQiFSAX/e8B/fIB/QsEACAJIBUgGP3vAf3yAf0LBBAL8AEBBn8gAkEANgIAA0AgBCAAKAIASARAAkAgBEECdCIFIAFqKAIAQQFqIgNBCEgNACAAKAIEIAVqKAIAIQUDQCAFIAAoAgQgBEEBakECdGooAgBIBEAgACgCCCAFQQJ0aigCACAEayIHQR91IgggByAIanMiB0EBSgRAIAMgByADIAdIGyEDCyAFQQFqIQUMAQsLIANBCEgNACACIAZBAXRBAWpBAnRqIAQ2AgAgAiAGQQFqIgZBA3RqIAQgA0F+cUEBa2oiBEEBajYCAAsgBEEBaiEEDAELCyACIAZBAXRBAWpBAnRqIAAoAgA2AgAgBgvWAwENfyAAKAIEIRAgACgCACIEIAFrIQwgA0EAIARBAnT8CwADQCAHIAxIBEAgByEGIBAgACgCAEECdGooAgAgECABIAdqQQJ0aigCACAQIAdBAnRqKAIAIgVrIg9rIQsgACgCCCIKIA9BAnRqIQkgACgCDCIOIA9BA3RqIQ0DQCAFQQRqIgQgC0wEQCAOIAVBA3QiCGr9AAQAIAggDWr9AAQA/UggDiAFQQJqQQN0Ighq/QAEACAIIA1q/QAEAP1I/VAgCiAFQQJ0Ighq/QAEACAC/RH9rgEgCCAJav0ABAD9Uf1Q/VNFBEAgBCEFDAILCwsDQCAFIAtIBH8gDiAFQQN0IgRqKwMAIAQgDWorAwBhBUEACwR/IAogBUECdCIEaigCACACaiAEIAlqKAIARgVBAAsEQCAFQQFqIQUMAQsLA0AgByAMSAR/IBAgB0EBakECdGooAgAgBUwFQQALBH8gECAHQQFqIgQgAWpBAnRqKAIAIBAgBEECdGooAgBrIA9GBUEACwRAIAdBAWohBwwBCwsgB0EBayEFA0AgBSAGTgRAIAMgBUECdGogAyABIAVqQQJ0aigCAEEBajYCACAFQQFrIQUMAQsLIAdBAWohBwwBCwsLwgQBEn8gACgCBCINKAIIIRADQCAPIAAoAghMBEAgACgCDCIFIA9BAXQiBEEBakECdGooAgAhDCAFIARBAnRqKAIAIRIDQCAMIBJKBEAgDSgCBCIGIBJBAnQiBWooAgAhBCAGIBJBAWpBAnRqKAIAIRMgASAFaigCACIUQQFqIQUgAiAUQQJ0aiARQQNsQQFqNgIAIAQgFEgEfyAQIBRBAWtBAnRqKAIAIBJBAWtGBUEACwRAIAIgFEEBayIUQQJ0aiARQQNsNgIACyAFIBNIBH8gECAFQQJ0aigCACASQQFqRgVBAAsEQCACIAVBAnRqIBFBA2xBAmo2AgAgBUEBaiEFCyAAKAIQIBFBAXQiCEECdGogAzYCACAAKAIAQQNsIQsgACgCFCEKQX4hDgNAIAQgFEgEQCAKIBAgBEECdCIJaigCACIHIA5BAWpHIgYgA2oiA0EBa0ECdGogByAOIAYbIg42AgAgAiAJaiALIANBAXRqQQFrIAZrNgIAIARBAWohBAwBCwsgACgCECAIQQFqQQJ0aiADIgQ2AgAgACgCAEEDbCEKIAAoAhQhCUF+IQMDQCAFIBNIBEAgCSAQIAVBAnQiCGooAgAiByADQQFqRyIGIARqIgRBAWtBAnRqIAcgAyAGGyIDNgIAIAIgCGogCiAEQQF0akEBayAGazYCACAFQQFqIQUMAQsLIAQhAyASQQFqIRIgEUEBaiERDAELCyAPQQFqIQ8MAQsLIAAoAhAgACgCAEEDdGogAzYCACADC4kDAwt/AXsCfCABIAAoAgBBGGxqIQ0gACgCFCELIAAoAgQoAgQhDCAAKAIQIQggACgCDCEFA0AgCiAAKAIITARAIAUoAgQhBiAFKAIAIgRBAEoEfCACIARBAWtBA3RqKwMABUQAAAAAAAAAAAshECAFKAIAIQQDQCAEIAZIBEAgASsDACAQoiERIAIgBEEDdGr9AAQAIg/9IQAhECAB/QAECCAP/fIBIQ8gCyAIKAIIQQJ0aiEOIAsgCCgCACIHQQJ0aiEJIA0gB0EEdGohBwNAIAkgDkcEQCAPIAf9AAQAIAIgCSgCAEEDdGr9AAQA/fIB/fABIQ8gB0EQaiEHIAlBBGohCQwBCwsgAyAEQQN0aiAP/SEAIA/9IQGgIBGgOQMAIARBAWohBCAIQQhqIQggAUEYaiEBDAELCyAKIAAoAghIBEAgACgCBCAMIAZBAnRqKAIAIAwgBkEBakECdGooAgAgBSgCCCAGayACIAMgBkEDdGoQBgsgCkEBaiEKIAVBCGohBQwBCwsLjwEBBn8gACgCBCIDKAIMIQcgAygCBCEFIAAoAgwhBANAIAYgACgCCEwEQCAFIAQoAgBBAnRqKAIAIQMgBSAEKAIEQQJ0aigCACEIA0AgAyAISARAIAIgASADQQJ0aigCAEEDdGogByADQQN0aisDADkDACADQQFqIQMMAQsLIAZBAWohBiAEQQhqIQQMAQsLC2ACAX8CfANAIAAgCEoEQCACIAhBA3RqKwMAIAOhIASjIgmeIAkgBUQAAAAAAAAAAGQbIQogCSAKoZkgBWQEQEEADwsgByAIQQN0aiAKIAajOQMAIAEgCGohCAwBCwtBAQuAAgEHfyABKAIAIQkDQCAFIAEoAgRIBEAgAiAFQQJ0aigCAARAIAlBAWshByAFIQYDQCAHQQBOBEAgAyAEIAlsIAdqQQN0aiABKAIIIAdBA3RqKwMAIAYgASgCDCAHQQJ0aigCAG0iCregRAAAAAAAAOA/ojkDACAGIAogASgCDCAHQQJ0aigCAGxrIQYgB0EBayEHDAELCyACIAVBAnRqIAQ2AgAgBEEBaiEECyAFQQFqIQUMAQsLIAAoAgghASAAKAIEIAAoAgBBAnRqKAIAIQADQCAAIAhKBEAgASAIQQJ0aiIDIAIgAygCAEECdGooAgA2AgAgCEEBaiEIDAELCwtoAQN/IAAoAgghBSACQQAgASgCBEECdPwLACAAKAIEIAAoAgBBAnRqKAIAIQADQCAAIANKBEAgBEEBIAIgBSADQQJ0aigCAEECdGoiASgCAGtqIQQgAUEBNgIAIANBAWohAwwBCwsgBAuYBAIEfAl/IAEoAgAhDSACKAIEQQA2AgAgACELA0AgDiACKAIASARAQQEhCiALKwMAIAEoAggiCCsDAKEiA/wCIAEoAgwiBygCBCIAIAsrAwggCCsDCKEiBPwCbGogBygCCCIHIA1BAkoEfCALKwMQIAgrAxChBUQAAAAAAAAAAAsiBfwCbGohDyADIAOcoSEGIAQgBJyhIQMgBSAFnKEhBEEAIQwDQCAMQQJIBEACQCADIAZkBEAgBiAKIQggAyEGIAAhCiEDIAghAAsgAyAEZg0AIAMgACEIIAQhAyAHIQAhBCAIIQcgDEEBaiEMDAILCwsgCiAPaiEIRAAAAAAAAPA/IAahIgVEldYm6AsuET5kBEAgAigCCCAJQQJ0aiAPNgIAIAIoAgwgCUEDdGogBTkDACAJQQFqIQkLIAYgA6EiBUSV1iboCy4RPmQEQCACKAIIIAlBAnRqIAg2AgAgAigCDCAJQQN0aiAFOQMAIAlBAWohCQsgACAIaiEAIAMgBKEiA0SV1iboCy4RPmQEQCACKAIIIAlBAnRqIAA2AgAgAigCDCAJQQN0aiADOQMAIAlBAWohCQsgACAHaiEAIAREldYm6AsuET5kBEAgAigCCCAJQQJ0aiAANgIAIAIoAgwgCUEDdGogBDkDACAJQQFqIQkLIAIoAgQgDkEBaiIOQQJ0aiAJNgIAIAsgDUEDdGohCwwBCwsLmgECAn8DewNAIAEgBkoEQP0MAAAAAAAA8H8AAAAAAADwfyEH/QwAAAAAAADw/wAAAAAAAPD/IQggBiEFA0AgBSAAIAFsSARAIAcgAiAFQQN0av0KAwAiCf32ASEHIAggCf33ASEIIAEgBWohBQwBCwsgAyAGQQN0IgVqIAf9IQA5AwAgBCAFaiAI/SEAOQMAIAZBAWohBgwBCwsL0AEBBX8gAigCBEEANgIAA0AgByAAKAIASARAQQAhBgNAIAEgBkoEQCAAKAIEIAdBAnRqKAIAIQUDQCAFIAAoAgQgB0EBakECdGooAgBIBEAgAigCCCAEQQJ0aiAAKAIIIAVBAnRqKAIAIAFsIAZqNgIAIAQiA0EBaiEEIAIoAgwgA0EDdGogACgCDCAFQQN0aisDADkDACAFQQFqIQUMAQsLIAIoAgQgASAHbCAGakEBakECdGogBDYCACAGQQFqIQYMAQsLIAdBAWohBwwBCwsL8AIDCH8BewN8IAEgACgCACIJQRhsIgZqIQogAiAGaiELIAAoAhQhDCAAKAIQIQADQCAIIAlIBEAgAyAIQQN0IgZqKwMAIAEgCEEYbGoiBysDACAPoqEhECAEIAZq/QAEACIO/SEAIQ8gB/0ABAggDv3yASEOIAwgACgCCEECdGohDSAMIAAoAgAiBkECdGohByAKIAZBBHRqIQYDQCAHIA1HBEAgDiAG/QAEACAEIAcoAgBBA3Rq/QAEAP3yAf3wASEOIAZBEGohBiAHQQRqIQcMAQsLIAwgACgCBEECdGohDSAMIAAoAgAiBkECdGohByALIAZBBHRqIQYDQCAHIA1HBEAgDiAG/QAEACAFIAcoAgBBA3Rq/QAEAP3yAf3wASEOIAZBEGohBiAHQQRqIQcMAQsLIAUgCEEDdGogECAO/SEAIA79IQGgoSACIAhBGGxqKwMAIBGioSIROQMAIAhBAWohCCAAQQhqIQAMAQsLC+gBAwd/AXsBfCABIAAoAgAiCEEYbGohCSAAKAIUIQcgACgCECEAA0AgBiAISARA/QwAAAAAAAAAAAAAAAAAAAAAIQsgByAAKAIEQQJ0aiEKIAcgACgCACIFQQJ0aiEEIAkgBUEEdGohBQNAIAQgCkcEQCALIAX9AAQAIAMgBCgCAEEDdGr9AAQA/fIB/fABIQsgBUEQaiEFIARBBGohBAwBCwsgAiAGQQN0IgRqKwMAIAv9IQAgC/0hAaChIAEgBkEYbGorAwAgDKKhIQwgAyAEaiAMOQMAIAZBAWohBiAAQQhqIQAMAQsLC40CAwZ/AXsCfCABIAAoAgAiBEEYbGohCCAAKAIUIQcgACgCECAEQQFrIgRBA3RqIQADQCAEQQBOBEAgByAAKAIEQQJ0aiEJ/QwAAAAAAAAAAAAAAAAAAAAAIQogByAAKAIIIgZBAnRqIQUgCCAGQQR0aiEGA0AgBSAJRwRAIAogBkEQayIG/QAEACACIAVBBGsiBSgCAEEDdGr9AAQA/fIB/fABIQoMAQsLIAIgBEEDdCIFaiIGKwMAIAr9IQAgCv0hAaChIAEgBEEYbGoiCSsDCCIMoiAJKwMQIAyiIAuioSELIAYgCzkDACADIAVqIgUgBSsDACALoDkDACAEQQFrIQQgAEEIayEADAELCwuiBgIBfAx/IAAoAgQhDyAAKAIIIQ4gACgCDCESIAdBACAAKAIAQQN0/AsAA0AgDCAAKAIASARAIAwgECAMIAIgEGpGGyEQIAxBAnQiCSABaigCACERIA8gDEEBakECdGooAgAhEyAJIA9qKAIAIQkDQCAJIBNIBEAgByAOIAlBAnRqKAIAQQN0aiASIAlBA3RqKwMAOQMAIAlBAWohCQwBCwsgBEQAAAAAAAAAAGQEfyADIAxBAnRqKAIAQQFHBUEACwRARAAAAAAAAAAAIQggACgCBCIKIAxBAnRqKAIAIQkgCiAMQQFqQQJ0aigCACEKA0AgCSAKSARAIAAoAgggCUECdGooAgAiCyAMR0EAIAJBAUYiDQR/IA0FIAsgDGsgAm9FCxsEQCAIIAAoAgwgCUEDdGorAwCZoCEICyAJQQFqIQkMAQsLIAcgDEEDdGoiCSAJKwMAIAQgCKKlOQMACyAPIAxBAnRqKAIAIQ0DQCANIBFIBEAgByANQQJ0IgkgDmooAgAiFEEDdGorAwAgBiAUQQNsQQFqQQN0aisDAKIhCCAGIAUgCWooAgBBA3RqIAg5AwAgFEECdCIJIAFqKAIAQQFqIQogDyAUQQFqQQJ0aigCACELAkAgECAUSgR/IAMgCWooAgAFQQALBEAgAkEBRg0BIBQgFCACb2sgAmohFCAKIQkDQCAJIAtIBH8gFCAOIAlBAnRqKAIASgVBAAsEQCAJQQFqIQkMAQsLIAkhCwsDQCAKIAtIBEAgByAKQQJ0IgkgDmooAgBBA3RqIhQgFCsDACAIIAYgBSAJaigCAEEDdGorAwCioTkDACAKQQFqIQoMAQsLCyANQQFqIQ0MAQsLIBFBAWohCQNAIAkgE0gEQCAGIAlBAnQiCiAFaigCAEEDdGogByAKIA5qKAIAQQN0aisDADkDACAJQQFqIQkMAQsLIAYgDEEDbEEBakEDdGpEAAAAAAAA8D8gByAMQQN0aiIJIBIgEUEDdGoiCiAMIBBKIAkrAwCZIAorAwCZRPyp8dJNYlA/omRyGysDAKM5AwAgDEEBaiEMDAELCwujBgMSfwV7A3wgACgCDCEMIAAoAhAhDSAAKAIEIgggACgCACIHKAIAQRhsaiEOIAcoAhQhCyAHKAIQIQkgBygCDCEGA0AgCiAHKAIITARAIAYoAgQhECAGKAIAIgNBAEoEfCACIANBAWtBA3RqKwMABUQAAAAAAAAAAAshGiAGKAIAIQMDQCADIBBIBEAgCCsDACEcIAj9AAQIIAIgA0EDdGr9AAQAIhb98gEhFSALIAkoAghBAnRqIQ8gCyAJKAIAIgVBAnRqIQQgDiAFQQR0aiEFA0AgBCAPRwRAIBUgBf0ABAAgAiAEKAIAQQN0av0ABAD98gH98AEhFSAFQRBqIQUgBEEEaiEEDAELCyAMIANBA3QiBGorAwAhGyAW/SEAIAEgBGorAwAgFf0hACAV/SEBoKEgG6IgHCAboiAaoqEiG6AhGiAEIA1qIBs5AwAgAiAEaiAaOQMAIANBAWohAyAJQQhqIQkgCEEYaiEIDAELCyAKIAcoAghIBEAgBigCCCAQayERIAEgEEEDdCIEaiESQQAhBSAAKAIQIARqIQMgAiAEaiETIAAoAgwgBGr9CgMAIRn9DAAAAAAAAAAAAAAAAAAAAAAgEEECdCIUIAAoAghqKAIAQQFrIgQgACgCACgCBCIPKAIEIBRqKAIAIhROBH8gDygCCCAEQQJ0aigCACAQQQFrRgVBAAsEfCAPKAIMIARBA3RqKwMAmiAAKAIMIBBBA3RqKwMAogVEAAAAAAAAAAALIhr9IgEhFiAa/RQgGiAaov0iASEXIA8gFCAPKAIEIBBBAWpBAnRqKAIAIBEgAiADEAb9DAAAAAAAAAAAAAAAAAAAAAAhFQNAIAUgEUgEQCASIAVBA3QiBGr9AAQAIAMgBGoiD/0ABAD98QEgGf3yASIYIBYgGCAY/Q0AAQIDBAUGBwABAgMEBQYH/fIB/fABIBcgFSAV/Q0ICQoLDA0ODwgJCgsMDQ4P/fIB/fABIRUgDyAV/QsEACAEIBNqIgQgBP0ABAAgFf3wAf0LBAAgBUECaiEFDAELCwsgCkEBaiEKIAZBCGohBgwBCwsLswYDEn8GewJ8IAAoAgwhCyAAKAIQIQggACgCBCICIAAoAgAiAygCACIEQQNsIgVBA3RqIQwgAygCFCEKIAMoAhAgBEEBdEECa0ECdGohByACIAVBA2tBA3RqIQkgAygCDCADKAIIIgZBA3RqIQUDQCAGQQBOBEAgBSgCACENIAggBSgCBCICQQN0aisDACEaIAJBAWshAgNAIAIgDU4EQCAKIAcoAgRBAnRqIQ79DAAAAAAAAAAAAAAAAAAAAAAhFCAKIAcoAggiBEECdGohAyAMIARBBHRqIQQDQCADIA5HBEAgFCAEQRBrIgT9AAQAIAggA0EEayIDKAIAQQN0av0ABAD98gH98AEhFAwBCwsgFP0hACAU/SEBoCALIAJBA3QiA2orAwAiG6IgCSsDECAboiAaoqAhGyADIAhqIgQrAwAgG6EhGiAEIBo5AwAgASADaiIDIAMrAwAgG6E5AwAgAkEBayECIAdBCGshByAJQRhrIQkMAQsLIAZBAEoEQCAFQQRrKAIAIgNBA3QiAiAAKAIQaiEOIAAoAhQhDyAAKAIMIAJq/QoDACEWIA0gA2shEiABIANBA3RqIRMgACgCCCADQQJ0aigCAEEBaiIEIAAoAgAoAgQiDSgCBCADQQFqIhBBAnRqKAIAIhFIIgIEQCANKAIIIARBAnRqKAIAIBBGIQIL/QwAAAAAAAAAAAAAAAAAAAAAIAIEfCANKAIMIARBA3RqKwMAmiAAKAIMIANBA3RqKwMAogVEAAAAAAAAAAALIhr9IgAhFyAaIBqi/RQgGv0iASEYIA0gBCACQQBHaiARIBIgACgCECAPEAYgDiASQQN0av0KAwAhFCASQQJrIQIDQCACQQBOBEAgDiACQQN0IgNqIgT9AAQAIhkgAyAPav0ABAAgFv3yAf3xASIVIBcgFSAV/Q0ICQoLDA0ODwgJCgsMDQ4P/fIB/fABIBggFCAU/Q0AAQIDBAUGBwABAgMEBQYH/fIB/fABIRQgBCAU/QsEACADIBNqIgMgA/0ABAAgFCAZ/fEB/fAB/QsEACACQQJrIQIMAQsLCyAGQQFrIQYgBUEIayEFDAELCwuKBQICfAx/IAAoAgghCCAAKAIMIQogACgCACILKAIEIgkoAgghDSAJKAIMIQcgCygCDCEGA0AgDCALKAIITARAIAYoAgAhAANAIAAgBigCBEgEQCAHIABBAnQiBCAIaigCACIOQQN0aisDACECIAkoAgQgBGooAgAhBANAIAQgDkgEQCABIA0gBEECdGooAgAiD0ECdCIFaigCAEUEQCAFIAhqKAIAQQFqIQUDQCAAIA0gBUECdGooAgBKBEAgBUEBaiEFDAELCyACIAcgBEEDdGorAwAgByAFQQN0aisDAKIgCiAPQQN0aisDAKKhIQILIARBAWohBAwBCwsgCiAAQQN0akQAAAAAAADwPyACmSAHIA5BA3RqKwMAmUT8qfHSTWJQP6JkBHwgAgUgByAOQQN0aisDAAujOQMAIABBAWohAAwBCwsgDCALKAIIRgRADwtEAAAAAAAA8D8gBigCBEECdCIAIAFqKAIABHwgByAAIAhqKAIAQQN0aisDAAUgCSgCDCIEIAggBigCBCIFQQJ0aigCACIOQQN0aisDACEDRAAAAAAAAAAAIQJBASEAIAkoAgQhDwNAIA8gBUECdGooAgAgDiAAa0wEfyAPIAVBAWpBAnRqKAIAIAAgDmpKBUEACwRAIAIgBCAOIABrQQN0aisDACADoyAEIAAgDmpBA3RqKwMAIAOjoqAhAiAAQQFqIQAMAQsLIAJEAAAAAAAA0D9jBHwgA0QAAAAAAADQPyACoZ9EAAAAAAAA4D+gogUgAwsLoyECIAYoAgQhACAGKAIIIQQDQCAAIARIBEAgCiAAQQN0aiACOQMAIABBAWohAAwBCwsgDEEBaiEMIAZBCGohBgwBCwsL+wYBCn8gBigCAEEAIAEoAgBBA3T8CwAgBigCBEH/ASABKAIAQQJ0/AsAIAcoAgBBACADKAIAQQN0/AsAIAcoAgRB/wEgAygCAEECdPwLACADKAIEQQA2AgADQCANIAMoAgBIBEAgASAAKAIIIAAoAgQiCSANQQJ0IgtqKAIAIg5BAnRqIAAoAgwgDkEDdGogCSANQQFqQQJ0aigCACAOayIPIA0gBhAMIRAgBigCACEJIAYoAgghEUEAIQoDQCAKIBBIBEAgCCAKQQN0aiAJIBEgCkECdGooAgBBA3RqIhIrAwA5AwAgEkQAAAAAAAAAADkDACAKQQFqIQoMAQsLIAIgBigCCCAIIBAgDSAHEAwhESAFKAIEIRIgACgCCCAOQQJ0aiEOIAUoAgAgC2ooAgBBAXQhCkEAIQkDQCAJIA9IIApBAEpxBEAgCiASIA4gCUECdGooAgBBAnRqKAIAIgsgCiALSBshCiAJQQFqIQkMAQsLIAUoAgghDiAGKAIIIQ8gCkEBdSELQQAhCQNAIAkgEEggC0EASnEEQCALIA4gDyAJQQJ0aigCAEECdGooAgAiCiAKIAtKGyELIAlBAWohCQwBCwsgDCALQQFqIBFsaiAESgRAQQAPCyAHKAIIIQ4gAygCCCAMQQJ0aiEPQQAhCQNAIAkgEUgEQCAOIAlBAnRqKAIAIRAgCSEKA0AgCkEASgR/IA8gCkEBa0ECdGooAgAgEEoFQQALBEAgDyAKQQJ0aiAPIApBAWsiCkECdGooAgA2AgAMAQsLIA8gCkECdGogEDYCACAJQQFqIQkMAQsLIAcoAgAhCiADKAIIIAxBAnRqIQ4gAygCDCAMQQN0aiEPQQAhCQNAIAkgEUgEQCAPIAlBA3RqIAogDiAJQQJ0aigCAEEDdGoiECsDADkDACAQRAAAAAAAAAAAOQMAIAlBAWohCQwBCwsgAygCCCAMQQJ0aiEKIAMoAgwgDEEDdGohDkEAIQkgCyARbCEPA0AgCSAPSARAIAogCSARaiIQQQJ0aiAKIAlBAnRqKAIAQQFqNgIAIA4gEEEDdGogDiAJQQN0aisDADkDACAJQQFqIQkMAQsLQQAhCgNAIAogC0wEQCADKAIEIAogDWpBAWpBAnRqIAwgEWoiDDYCACAKQQFqIQoMAQsLIAsgDWpBAWohDQwBCwtBAQuoBAENfyABKAIEKAIAIQogASgCCCEJIAEoAhAhCwNAIA0gACgCAEgEQCAJIAogDUECdGooAgBBAnRqIA02AgAgDUEBaiENDAELCyADQf8BIAAoAgBBAnT8CwAgASgCDEEANgIAA0AgBiABKAIASARAIAwgACgCAGogAk4EQEEADwsgASgCBCgCBCAGQQFqQQJ0aigCACEHQQAhCANAIAggASgCBCgCCCAGQQJ0aigCAEgEQCABKAIMIg4gBCAFQQFrIgVBAnRqKAIAIg9BAnRqKAIAIQ0gDiAPQQFqQQJ0aigCACEOA0AgDSAOSARAIAMgCyANQQJ0aigCACIPQQJ0aiIQKAIAIAZHIAcgD0xxIREgCyAMQQJ0aiAPNgIAIBAgBjYCACAMIBFqIQwgDUEBaiENDAELCyAIQQFqIQgMAQsLIAEoAgQoAgQgBkECdGooAgAhDQNAIAcgDUoEQCAAKAIEIg4gCiANQQJ0aigCACIPQQJ0aigCACEIIA4gD0EBakECdGooAgAhDgNAIAggDkgEQCADIAkgACgCCCAIQQJ0aigCAEECdGooAgAiD0ECdGoiECgCACAGRyAHIA9McSERIAsgDEECdGogDzYCACAQIAY2AgAgDCARaiEMIAhBAWohCAwBCwsgDUEBaiENDAELCyABKAIMIAZBAWoiB0ECdGogDDYCACAFIghBAWohBSAEIAhBAnRqIAY2AgAgByEGDAELC0EBC/oCAgZ/A3wgAkEAQSD8CwADQCAFIAAoAgBIBEAgAiACKwMAIAAoAgQoAgQiBCAFQQFqQQJ0IgZqKAIAIAQgBUECdCIEaigCAGsiB0EDakF8cbciCSAJRAAAAAAAABBAoKJEAAAAAAAA4D+iIgsgACgCDCIIIAZqKAIAIAQgCGooAgBrIghBA2pBfHG3IAdBAWpBfnG3oqCgOQMAIAJBCGogAisDCCALIAkgCEEBakF+cbeioKA5AwBBACEEA0AgBCAAKAIEKAIIIAVBAnRqKAIASARAIAogACgCDCIHIAEgA0EBayIDQQJ0aigCACIGQQFqQQJ0aigCACAHIAZBAnRqKAIAayIGtyAGQQFqQX5xt6KhIQogBEEBaiEEDAELCyACQRBqIAogCLcgCEEBakF+cbeioCIKIAIrAxClOQMAIAJBGGogAisDGCAJIAhBA2pBfHG3oKU5AwAgAyIEQQFqIQMgASAEQQJ0aiAFNgIAIAVBAWohBQwBCwsLkA4DGX8CewF8IAIoAgAhCSADKAIEIQ8DQCAGIAAoAgBIBEAgBkECdCIFIAIoAhhqIAY2AgAgAygCFCAFaiAJKAIEKAIAIAVqKAIAIAFvNgIAIAZBAWohBgwBCwtEAAAAAAAA8H8hHyACKAIMIQYgAigCECEHIAMoAgghAQNAIAsgCSgCAEgEQCAJKAIEKAIEIgUgC0ECdCIIaigCACESIAggCSgCDCIIaigCACEKIAUgC0EBakECdCIFaigCACASayIQQQNqQXxxIhMgBSAIaigCACAKayINQQNqQXxxaiIOIA5BBGogDkEfcRshESAJKAIQIApBAnRqIQhBACEFA0AgBSAQSARAIAMoAhAgBSASakECdGogBTYCACAFQQFqIQUMAQsLQQAhBQNAIAUgDUgEQCADKAIQIAggBUECdGooAgBBAnRqIAUgE2o2AgAgBUEBaiEFDAELCyAPQQAgDiARbEEDdPwLAEEAIQUgAygCBCEKIAIoAgAoAgghDCACKAIEIRQgAigCCCEVA0AgBSAQSARAIAAoAgQiFiACKAIAKAIEKAIAIAUgEmpBAnRqKAIAIhdBAnRqKAIAIQggFiAXQQFqQQJ0aigCACEWA0AgCCAWSARAIAwgACgCCCAIQQJ0aigCACIYQQJ0aigCACIZIAUgEmpOBEAgCiADKAIQIBlBAnRqKAIAIhkgEWwgBWpBA3RqIAhBA3QiGiADKAIAaisDACAYQQN0IhggFGorAwCiIBdBA3QiGyAVaisDAKI5AwAgCiAFIBFsIBlqQQN0aiAAKAIMIBpqKwMAIBQgG2orAwCiIBUgGGorAwCiOQMACyAIQQFqIQgMAQsLIAVBAWohBQwBCwtBACEMA0AgDCAJKAIEKAIIIAtBAnRqKAIASARAIAkoAgwiBSADKAIMIARBAWsiBEECdGooAgAiCEECdGooAgAhCiABQQAgBSAIQQFqQQJ0aigCACAKayIUQQFqQX5xIhUgFGxrQQN0aiEBIAkoAhAgCkECdGohFkEAIQhBACEKQQAhBSADKAIYIRcDQCAFIBRIBEAgBUECdCIYIBdqIAMoAhAgFiAYaigCAEECdGooAgA2AgAgBUEBaiEFDAELCwNAIAhBAWoiBSAUSARAIAEgCCAVbEEDdGoiFiAVQQN0aiEYIAMoAgQiGSAXIAhBAnRqKAIAIBFsQQN0aiEaIBkgFyAFQQJ0aigCACARbEEDdGohGUEAIQUDQCAFIBRIBEAgFyAFQQJ0aigCAEEDdCIbIBpqIhwgHCsDACAFQQN0IhwgFmorAwCgOQMAIBkgG2oiGyAbKwMAIBggHGorAwCgOQMAIAVBAWohBQwBCwsgCEECaiEIDAELCyAUIBVHBEAgFEEBayEFA0AgCiAUSARAIAMoAgQgFyAKQQJ0aigCACAXIAVBAnRqKAIAIBFsakEDdGoiCCAIKwMAIAEgBSAVbCAKakEDdGorAwCgOQMAIApBAWohCgwBCwsLIAxBAWohDAwBCwsgDyARIA4gECASQQJ0IgUgAigCGGogAygCFCAFahBEIB+kIR9BACEFA0AgBSAOSARAIA8gBSARbEEDdGohCiAFQQRqIBBBAWpBfnEgBSATSCIMGyESQQAhCANAIAggEkgEQCAGIAogCEEDdGoiFP0ABAAiHSAUIBFBA3Rq/QAEACIe/Q0AAQIDBAUGBxAREhMUFRYX/QsEACAGIB0gHv0NCAkKCwwNDg8YGRobHB0eH/0LBCAgBkEQaiAUIBFBBHRq/QAEACIdIBQgEUEYbGr9AAQAIh79DQABAgMEBQYHEBESExQVFhf9CwQAIAYgHSAe/Q0ICQoLDA0ODxgZGhscHR4f/QsEMCAIQQJqIQggBkFAayEGDAELCyAMBEAgCiAFQQN0aiEKIBMgBWsgDUEBakF+cWohDEEAIQgDQCAIIAxIBEAgByAKIAhBA3RqIhL9AAQAIh0gEiARQQN0av0ABAAiHv0NAAECAwQFBgcQERITFBUWF/0LBAAgByAdIB79DQgJCgsMDQ4PGBkaGxwdHh/9CwQgIAdBEGogEiARQQR0av0ABAAiHSASIBFBGGxq/QAEACIe/Q0AAQIDBAUGBxAREhMUFRYX/QsEACAHIB0gHv0NCAkKCwwNDg8YGRobHB0eH/0LBDAgCEECaiEIIAdBQGshBwwBCwsLIAVBBGohBQwBCwsgDyARIBNsIBNqQQN0aiEKQQAhBQNAIAUgDUgEQCAKIAUgEWxBA3RqIQxBACEIA0AgCCANSARAIAhBA3QiDiABaiAMIA5q/QAEAP0LBAAgCEECaiEIDAELCyABIA1BAWpBfnFBA3RqIQEgBUEBaiEFDAELCyAEIgVBAWohBCADKAIMIAVBAnRqIAs2AgAgC0EBaiELDAELCyAfC80DAQp/IAEoAgwhBiABKAIQIQggASgCICEHIAEoAhxBADYCAANAIAIgA0oEQCAAKAIEIgkgASgCFCADQQJ0aigCACIKQQJ0aigCACEEIAkgCkEBakECdGooAgAhCQNAIAQgCUgEQCAHIAVBAnRqIAAoAgggBEECdGooAgAiCjYCACAFIAYgCkECdGooAgBBAUZqIQUgBEEBaiEEDAELCyABKAIcIANBAWoiA0ECdGogBTYCAAwBCwtBACEDQQAhAANAIAAgBUgEQCAIIAcgAEECdGoiCSgCACIKQQJ0aiILKAIAIgxBAEghBCABKAIYIAMgDCAEGyIMQQJ0aiAKNgIAIAsgDDYCACAJIAw2AgAgAyAEaiEDIABBAWohAAwBCwsgAiADIAEoAhwgByABKAIkIgQQC0EAIQADQCAAIAJIBEAgBiAAQQJ0IgUgASgCFGooAgBBAnRqQQJBACAEIAVqKAIAGzYCACAAQQFqIQAMAQsLQQAhAANAIAAgA0gEQCAGIAEoAhggAEECdGooAgBBAnRqQQJBASAEIAAgAmpBAnRqKAIAGzYCACAIIAEoAhggAEECdGooAgBBAnRqQX82AgAgAEEBaiEADAELCwv9AgIGfwJ7IAAoAgghCiAFKAIAIglBACAAKAIAQQV0/AsAA0AgBiAAKAIASARAIAMgBiACbSABbEEDdGohC0EAIQcDQCABIAdKBEAgCSAGQQJ0IAdqQQN0aiALIAdBA3RqKwMAOQMAIAdBAWohBwwBCwsgBCgCACAGQQJ0aiAGNgIAIAZBAWohBgwBCwsDQCAIIAAoAgBIBEAgCSAIQQJ0IgFBA3Rq/QAEACEMIAkgAUECakEDdGr9AAQAIQ0gASAAKAIEIgJqKAIAIQEgAiAIQQFqQQJ0aigCACECA0AgASACSARAIAwgCSAKIAFBAnRqKAIAQQV0aiID/QAEAP33ASEMIA0gA/0ABBD99wEhDSABQQFqIQEMAQsLIAUoAgQgCEECdCIBQQN0aiAM/QsEACAFKAIEIAFBAmpBA3RqIA39CwQAIAhBAWohCAwBCwsgBSgCEEH/ASAAKAIAQQJ0/AsAIAQoAgRBADYCACAAIAQgBUEAIAAoAgBBABAHC9kDAwh/BHwGeyABKAIAIAIoAgBBBXRqIQoDQCADIAZKBEAgECABKAIAIAIgBkECdGooAgBBBXRqIgv9AAQAIAr9AAQA/fEBIhT98AEhECARIAv9AAQQIAr9AAQQ/fEBIhX98AEhESASIBQgFP3yAf3wASESIBMgFSAV/fIB/fABIRMgBkEBaiEGDAELCyABKAIIIBD9CwQAIAEoAgggEf0LBBAgASgCCCAS/QsEICABKAIIIBP9CwQwRAAAAAAAAPC/IQwDQCAFQQNIBEAgASgCCCIGIAVBA3QiC2orAwAgA7ciDaMhDiAGIAVBBGpBA3RqKwMAIA2jIA4gDqKhIg0gDERxrIvbaADwP6JlRQRAIAogC2orAwAgDqAgDSIMn0SN7bWg98awPqKgIQ8gBSEECyAFQQFqIQUMAQsLIARBA3QiBCABKAIAaiEFIAEoAgQgBGohBANAIAMgB0oEQCAFIAIgB0ECdGooAgAiBkEFdCIKaisDACAPZCELIAEoAgwgBkECdGogCzYCACAIIAtqIQggASgCFCAJQQJ0aiAGNgIAIAkgBCAKaisDACAPZCALa2ohCSAHQQFqIQcMAQsLIAhFIAMgCEZyBEBBAA8LIAAgASAJEEFBAQu0CQMNfwR8CXsgA0EDakF8cSELRAAAAAAAAPB/IRUgAyEHA0AgByALSARAIAAgASAHbCAHakEDdGpEAAAAAAAA8D85AwAgB0EBaiEHDAELCwNAIAkgC0gEQCALIAlBMGoiBiAGIAtKGyEMIAkhCANAIAggDEgEQCAAIAEgCCACIAggCEEEaiINIAkgCBAIIAghBwNAIAcgDSADIAMgDUobSARAIAAgASAHIgZsIAdqQQN0aisDAJlEmpmZmZmZuT+jIRMgB0EBaiEKA0AgAyAKSgRAIAAgASAKbCAHakEDdGorAwCZIhRE8WjjiLX45D6iIBQgBSAKQQJ0aigCACAFIAdBAnRqKAIARxsiFCATZARAIBQhEyAKIQYLIApBAWohCgwBCwsgBiAHRwRAQQAhCgNAIAIgCkoEQCAAIAEgB2wgCmpBA3RqIg79AAQAIRcgDiAAIAEgBmwgCmpBA3RqIg79AAQA/QsEACAOIBf9CwQAIApBAmohCgwBCwsgBCAHQQJ0aiIKKAIAIQ4gCiAEIAZBAnRqIgYoAgA2AgAgBiAONgIAC0QAAAAAAADwPyAAIAEgB2wgB2pBA3RqIg4rAwCZIhNEFlbnnq8D0jxjBHxEOoww4o55RT4FIA4rAwALoyEUIA0gB2tBAWshDyAOIBQ5AwAgB0EBaiEKIA4gAUEDdGohBgNAIAMgCkoEQCAGIAYrAwAgFKIiFjkDACAPQQBKBEAgBkEIaiAGKwMIIBYgDisDCKKhOQMACyAPQQFKBEAgBkEQaiAGKwMQIBYgDisDEKKhOQMACyAPQQJKBEAgBkEYaiAGKwMYIBYgDisDGKKhOQMACyAKQQFqIQogBiABQQN0aiEGDAELCyATIBWkIRUgB0EBaiEHDAELCyAAIAEgCCANIA0gAiAJIAgQCCACIAhrIQ0gAUEDdCIGIAAgASAIbCAIakEDdGoiDmoiCiAGaiIPIAZqIRAgCv0KAwAhGCAP/QoDACEZIA9BCGr9CgMAIRogEP0KAwAhGyAQQQhq/QoDACEcIBBBEGr9CgMAIR1BBCEHA0AgByANSARAIA4gB0EDdCIRav0ABAAhHiAPIBFqIhL9AAQAIBkgHv3yAf3xASAaIAogEWoiBv0ABAAgGCAe/fIB/fEBIh/98gH98QEhFyAQIBFqIhH9AAQAIBsgHv3yAf3xASAcIB/98gH98QEhHiAGIB/9CwQAIBIgF/0LBAAgESAeIB0gF/3yAf3xAf0LBAAgB0ECaiEHDAELCyAOIAFBA3QiBmoiDyAGaiIQIAZqIQYgDiALIAhrIgcgAWxBA3RqIQoDQCAHIA1IBEAgCkEIaisDACAKKwMAIA4rAwCiIhMgDisDCKKhIA8rAwiiIRQgCkEYaiAKKwMYIBMgDisDGKKhIBQgDysDGKKhIApBEGorAwAgEyAOKwMQoqEgFCAPKwMQoqEgECsDEKIiFiAQKwMYoqEgBisDGKI5AwAgCiATOQMAIAogFDkDCCAKIBY5AxAgB0EBaiEHIAogAUEDdGohCgwBCwsgCEEEaiEIDAELCyAAIAEgDCACIAwgAiAJIAwgAyADIAxKGxAIIAlBMGohCQwBCwsgFQv0AQIFfwN7IAAoAgQhCiAG/QoDACEMIAZBCGr9CgMAIQ0DQCABIAlKBEAgACgCCCACIAlBAnRqKAIAIApsQQJ0aiELQQAhCANAIAQgCEoEQP0MAAAAAAAAAAAAAAAAAAAAACEOQQAhBwNAIAcgCkgEQCAOIAMgCyAHQQJ0aigCAEEDdGr9CgMAIAUgBCAHbCAIakEDdGr9AAQA/fIB/fABIQ4gB0EBaiEHDAELCyAMIA799gEhDCANIA799wEhDSAIQQJqIQgMAQsLIAlBAWohCQwBCwsgBiAM/SEAIAz9IQGkOQMAIAYgDf0hACAN/SEBpTkDCAtaAgF/AXwDQCAAIAVKBEAgAiAFQQJ0aigCACADRgRAIAEgBUEDdGorAwAiBiAEKwMAYwRAIAQgBjkDAAsgBiAEKwMIZARAIAQgBjkDCAsLIAVBAWohBQwBCwsLsQICBn8DfCAAKAIEIQgDQCABIAlKBEAgACgCCCACIAlBAnRqKAIAIAhsQQJ0aiEKQQAhBwNAIAcgCEgEQCADIAogB0ECdGooAgBBA3QiBmorAwAhDCAEIAZqKwMAIg1EAAAAAAAAAABkRQRAIAwgBSsDAGMEQCAFIAw5AwALIAwgBUEIaisDAGQEQCAFIAw5AwgLQQAhBgNAIAYgCEgEQCAEIAogBkECdGooAgBBA3QiC2orAwAiDkQAAAAAAAAAAGVFBEBEAAAAAAAA8D8gDSANIA6hoyIOoSAMoiAOIAMgC2orAwCioCIOIAUrAwBjBEAgBSAOOQMACyAOIAVBCGorAwBkBEAgBSAOOQMICwsgBkEBaiEGDAELCwsgB0EBaiEHDAELCyAJQQFqIQkMAQsLC7UBAgJ8AX8DQCAAIAdKBEAgASAHQQN0aisDAJkiBUQAAAAAAADwf2MgBSAGZHEEfyADIAIgB0ECdGooAgBGBUEACwRAIAUhBgsgB0EBaiEHDAELCyAEIAaiRP///////+9/pET////////vfyAGRAAAAAAAAAAAZBshBEEAIQIDQCAAIAJKBEAgASACQQN0aiIDKwMAmSAEZUUEQCADRAAAAAAAAAAAOQMACyACQQFqIQIMAQsLC1cCAX8BfANAIAAgBEoEQCABIARBA3RqKwMAIgUgBWIEQCACIARBAnRqKAIAIANHBEAgBA8LIAEgBEEDdGpEAAAAAAAAAAA5AwALIARBAWohBAwBCwtBfwuuAwIHfwN8A0AgBiAAKAIASARAIAEgBkEDdGorAwAiCyALYgRAIAIgBUECdGogBjYCACAFQQFqIQULIAZBAWohBgwBCwsDQCAFQQBKBEACQEEAIQRBACEGA0AgBSAGSgRARAAAAAAAAAAAIQtEAAAAAAAAAAAhDCAAKAIEIgkgAiAGQQJ0aigCACIKQQJ0aigCACEHIAkgCkEBakECdGooAgAhCQNAIAcgCUgEQCABIAAoAgggB0ECdGooAgBBA3RqKwMAIg0gDWEEQCAMRAAAAAAAAPA/oCEMIAsgDaAhCwsgB0EBaiEHDAELCyADIAZBA3RqIAsgDKM5AwAgBkEBaiEGDAELC0EAIQYDQCAFIAZKBEAgASACIAZBAnRqKAIAQQN0aiADIAZBA3RqKwMAOQMAIAMgBkEDdGorAwAiCyALYgRAIAIgBEECdGogAiAGQQJ0aigCADYCACAEQQFqIQQLIAZBAWohBgwBCwsgBCAFRg0AIAQhBQwCCwsLA0AgBSAISgRAIAEgAiAIQQJ0aigCAEEDdGpEAAAAAAAAAAA5AwAgCEEBaiEIDAELCwujAQEJfyAAKAIIIQYgACgCACgCBCIIQQA2AgAgACgCACgCACEFA0AgAyAFSARAIAYgCkECdGoiBCgCACILQf////8HcSIHBEAgA0ECdCIJIAJqIAtBH3Y2AgAgACgCBCAJaiAHNgIAIAEgCWogCjYCACAIIANBAWoiC0ECdGogCCAJaigCACAHaWo2AgAgBCADNgIAIAshAwsgCkEBaiEKDAELCwutAQEHf0GAgICAeEEAIAIbIQYgASgCBCEEA0AgBSABKAIASARAIAMgBCgCAEECdGohByAAKAIIIgkgACgCBCICIAQoAgQiCkEBakECdGooAgBBDGxqIQggCSACIApBAnRqKAIAQQxsaiECA0AgAiAIRwRAIAcgAigCAEECdGoiCSAJKAIAIAYgAigCBHJyNgIAIAJBDGohAgwBCwsgBUEBaiEFIARBCGohBAwBCwsLhwIBCX8gACgCBCEIIAMoAgAoAgQhCwNAIAEgCkoEQCAAKAIIIAIgCkECdGooAgAiBiAIbCIHQQJ0aiEMIAUgByAIbEECdGohByAEIAAoAhQgBkECdGooAgAgCGwgCGxBAnRqIQZBACEJA0AgCCAJSgRAIAcgCyAMIAlBAnRqKAIAQQJ0Ig5qKAIAIg0gAygCBCAOaigCACIOIAYoAgBxaWo2AgAgByANIA4gBigCBHFpajYCBCAHIA0gDiAGKAIIcWlqNgIIIAhBBEYEQCAHIA0gDiAGKAIMcWlqNgIMCyAJQQFqIQkgByAIQQJ0Ig1qIQcgBiANaiEGDAELCyAKQQFqIQoMAQsLC4UBAQV/IAAoAgAiAygCCCEEIAMoAgAhBgNAIAUgBkgEQCAAKAIIIAEgBUECdCIDaigCAEECdGohByAAKAIEIANqKAIAIQMDQCADBEAgBCAHIAIgA2hBAnRqKAIAQQJ0aigCADYCACADIANBAWtxIQMgBEEEaiEEDAELCyAFQQFqIQUMAQsLC8QCAQh/IAAoAgwoAgghCSAAKAIAQQJGBH9BAAUgACgCDCgCEAshCANAIAsgASgCAEgEQCABKAIIIAEoAgQgC0ECdGooAgBBAnRqIgYgCEECdGooAgAgBiAJQQJ0aigCACAGKAIAIAYoAgRycnJBCHVB/wFxBEBBACEFQQAhCiADIQADQCACIApKBEAgBSAGKAIAIAAoAgB1IgUgBiAAKAIIQQJ0aigCACAAKAIEdSIHcSAFIAdyQQh1cUEBcSAKdHIhBSAKQQFqIQogAEEMaiEADAELCyABKAIEIAtBAnRqKAIAIQZBASACdCIAQQFrIAVHBEAgBSEACwNAIAAEQCAEIAxBAXQiBUECdGogBjYCACAEIAVBAWpBAnRqIABoNgIAIAAgAEEBa3EhACAMQQFqIQwMAQsLCyALQQFqIQsMAQsLIAwLlgEBBX8DQCAFIAEoAgBIBEAgASgCBCAFQQJ0aigCACIDIQQgASgCCCADQQJ0aigCAEH/AXEiB0EBIAAoAgB0IgNBAWtHBEAgByEDCwNAIAMEQCACIAZBAXQiB0ECdGogBDYCACACIAdBAWpBAnRqIANoNgIAIAMgA0EBa3EhAyAGQQFqIQYMAQsLIAVBAWohBQwBCwsgBgstAQJ/A0AgACACSgRAIAMgASACQQJ0aigCAEEAR2ohAyACQQFqIQIMAQsLIAMLnQIBB38gA2khCgNAIAEgCEoEQCAAKAIIIAIgCEECdGooAgBBAnRqKAIAQQJ0IgYgACgCBGooAgAhCyAFIAAoAgAoAgQgBmooAgBBA3RqIQkCQCADIAtGIAhBAEpxBEBBASEGA0AgBiAKSARAIAkgBkEBa0EDdCIHaiAEIAdq/QAEAP0LBAAgBkECaiEGDAELCyAJIApBAWtBA3QiBmogBCAGaisDADkDAAwBC0EAIQcgAyEGA0AgBgRAIAsgBkEBayAGQX9zcXFpIQwgCARAIAkgDEEDdGogBCAHQQN0aisDADkDAAUgBCAHQQN0aiAJIAxBA3RqKwMAOQMACyAGIAZBAWtxIQYgB0EBaiEHDAELCwsgCEEBaiEIDAELCwtXAQF/IAAoAgghBEEBIQADQCAAIAFIBEAgAyAEIAIgAEECdGooAgBBAnRqKAIAQQN0aiADIAQgAigCAEECdGooAgBBA3RqKwMAOQMAIABBAWohAAwBCwsLmgIBDX8gAigCACgCBCEKIAIoAgQhCyABKAIEIQgDQCAJIAEoAgBIBEAgAigCCCAIKAIAQQJ0aiEMIAAoAggiBSAAKAIEIgYgCCgCBCIHQQFqQQJ0aigCAEEMbGohDSAFIAYgB0ECdGooAgBBDGxqIQYDQCAGIA1HBEAgCyAMIAYoAgBBAnRqKAIAQQJ0IgVqKAIAIQ4gBCAFIApqKAIAQQN0aiEPIAYoAgQhBSAAKAIMIAYoAghBA3RqIQcDQCAFBEAgDyAOIAVBAWsiECAFQX9zcXFpQQN0aiIRIBErAwAgAyAHKwMAoqA5AwAgBSAQcSEFIAdBCGohBwwBCwsgBkEMaiEGDAELCyAJQQFqIQkgCEEIaiEIDAELCwulAQEEfyAAKAIIIQYgACgCDCEHQQAhAANAIAEgBEoEQCACIABBAnRqIAIgBEECdGooAgAiBTYCACADIAQgAGtBAnRqIAU2AgAgACAGIAcgBUECdGooAgBBAnRqKAIAQYCAgBBxRWohACAEQQFqIQQMAQsLIAAhBANAIAEgBEoEQCACIARBAnRqIAMgBCAAa0ECdGooAgA2AgAgBEEBaiEEDAELCyAAC54DAQt/IAEoAgghBSABKAIEIQggASgCACEJQQEgACgCACIBdEEBa0EQdCEKIAAoAgwoAgghBCABQQJGBH9BAAUgACgCDCgCEAshC0EAIQADQCADIAlIBEAgCiAKIAUgCCADQQJ0aigCACIBQQFrIARrIAtrQQJ0aiIGIAtBAnRqIgcoAgQgBygCACAGIARBAWpBAnQiDGooAgAgBiAEQQJ0Ig1qKAIAIAYoAgAgBigCBHFxcXFxIAcgDWooAgBxIAcgDGooAgBxcUYEQCAAQQBKBEAgBSABQQJ0aiIGIAYoAgBBgICACHI2AgALIAIgAEECdGogATYCACAAQQFqIQALIANBAWohAwwBCwtBASEBA0AgACABSgRAIAUgAiABQQJ0aigCAEECdGoiAyALQQJ0aiIGKAIEIAYoAgAgAyAEQQFqQQJ0IgdqKAIAIAMgBEECdCIIaigCACADKAIAIgkgAygCBHFxcXFxIAYgCGooAgBxIAYgB2ooAgBxQYCAgAhxBEAgAyAJQYCAgBByNgIACyABQQFqIQEMAQsLIAALpQIBC38gACgCACEJIAQoAgghCgNAIAEgCEoEQCALIAlBAkYEfyACIAhBAnRqKAIAQQF1BSACIAhBAnRqKAIAQQZtCyIHTARAIAcgACgCBCIFbSIMQQFqIAVsIQsgDCAFQQFqIAwgACgCCG1saiEFCyAFIAdqIQwgByAJbCEPQQAhBwNAIAcgCEECdCINIANqKAIAIgdBBHFBAEdBCHRBAXIgB0EDcUVBEHRyIAIgDWooAgAgD2siDnRyIQcgBCgCDCANaiAMNgIAIAQoAhAgDWogDjYCACAIQQFqIgggAUgEfyACIAhBAnRqKAIAIAkgD2pIBUEACw0ACyAKIAxBAnRqIAc2AgAgBiIHQQFqIQYgBCgCBCAHQQJ0aiAMNgIADAELCyAGC6sBAQR/QQNBBCAAKAIAQQJGGyEFA0AgASAGSgRAIAAoAhAgBSAGQQJ0IgggAigCEGooAgBsQQJ0aiEHIAQgAyACKAIMIAhqKAIAQQJ0aiIIKAIANgIAIAQgCCAHKAIEQQJ0aigCADYCBCAEIAggBygCCEECdGooAgA2AgggBUEERgRAIAQgCCAHKAIMQQJ0aigCADYCDAsgBkEBaiEGIAQgBUECdGohBAwBCwsL5wYDDn8GewJ8IAAoAgwhByABKAIIIQggASgCACEGIAEoAiQhDSAAKAIUIAAoAgQEf0EBBSAAKAIAC0ECdGooAgAhCiAHIAhsIQsDQCAEIApIBEBBACEFA0AgBUEESARAIAAoAhggBSAHbCAEakEDdGr9AAQAIRQgASgCBCEJIA0gBUHAAWxqIQz9DAAAAAAAAPA/AAAAAAAA8D8hEP0MAAAAAAAAAAAAAAAAAAAAACER/QwAAAAAAAAAAAAAAAAAAAAAIRJBACECA0AgAiAJTARAIAwgAkEEdGogEP0LBAAgDCACQQF0IgNBCGpBA3RqIBH9CwQAIAwgA0EQakEDdGogEv0LBAAgCbcgAkEBaiIDtyIXoyEWIBIgAreaIBej/RQgFCAW/RQiFf3yAf3wASIT/fIBIBEgFiAWoP0U/fIB/fABIRIgESAT/fIBIBAgFf3yAf3wASERIBAgE/3yASEQIAMhAgwBCwsgBUEBaiEFDAELC0EAIQkgBCECA0AgCCAJSgRAIAEoAhAgAkEDdGogDSABKAIMIAlBBHRqIg5BABAB/QsEACANIA5BARABIRBBACEFA0AgBSAGSARAIAEoAhQgBSALbCACakEDdGogDSAOQQQgBUEBdHQiDxABIBD98QH9CwQAQQAhAwNAIAMgBkhBACABKAIcGwRAIAEoAhggBSAGbCADaiALbCACakEDdGogDSAOQQQgA0EBdHQiDCAPahABIA0gDkECEAH98AEgDSAOIA9BAWoQASANIA4gDEEBahAB/fAB/fEB/QsEACADQQFqIQMMAQsLIAVBAWohBQwBCwsgCUEBaiEJIAIgB2ohAgwBCwsgBEECaiEEDAELCyAAKAIERQRADwsgACgCGCAHQQV0aiECIAEoAiAiA0EAIAggCGxBAWpBfnEiBSAGQQFqIAYgBmxqbEEDdPwLACADIAggCiAHIAIgASgCECIAIAAQAEEAIQADQCAAIAZIBEAgAyAAQQFqIAVsQQN0aiAIIAogByACIAEoAhAgASgCFCAAIAtsQQN0aiIJEABBACEEA0AgBCAGSARAIAMgBiAAQQFqbEEBaiAEaiAFbEEDdGogCCAKIAcgAiAJIAEoAhQgBCALbEEDdGoQACAEQQFqIQQMAQsLIABBAWohAAwBCwsLjgICCH8BeyACKAIIIQggASgCDCEJA0AgByABKAIASARAIAAoAgggB0ECdCIFIAEoAhBqKAIAIAhsQQJ0aiEKIAIoAhAgASgCBAR/QQAgASgCFCAFaigCAGsFQQALQQN0aiELIAEoAhQiBSAHQQJ0aigCACEGIAUgB0EBakECdGooAgAhDANAIAYgDEgEQP0MAAAAAAAAAAAAAAAAAAAAACENQQAhBQNAIAUgCEgEQCANIAMgCiAFQQJ0aigCAEEDdGr9CgMAIAsgBSAJbCAGakEDdGr9AAQA/fIB/fABIQ0gBUEBaiEFDAELCyAEIAZBA3RqIA39CwQAIAZBAmohBgwBCwsgB0EBaiEHDAELCwuVBQIMfwF8IAIoAgghByABKAIMIQkgBSgCGCEKIAMoAgAhCwNAIAggASgCAEgEQCAFIAEoAhQgCEECdGooAgA2AgAgBSABKAIUIAhBAWpBAnRqKAIAIAUoAgBrNgIEIAUgASgCBAR/QQAFIAUoAgALNgIIIAUgASgCDDYCDCAFIAAoAgggASgCECAIQQJ0aigCACAAKAIEbEECdGo2AhAgBSABKAIkIAhB8ABsajYCFCAFKAIEIQ4gAigCECAFKAIIQQN0aiEPIAUoAgBBA3QiDSABKAIcaiEQRAAAAAAAAPC/RAAAAAAAAPA/IAsbIRJBACEGIAUoAhwhDCADKAIIIA1qIREDQCAGIA5IBEAgDCAGQQN0Ig1qIA0gEGr9AAQAIA0gEWr9AAQA/fIBIBL9FP3yAf0LBAAgBkECaiEGDAELCyADKAIcIAUoAhAgByAOIAkgBSgCHCAPEAIgCwRAQQAhBgNAIAYgByAHbEEBakF+cUgEQCAKIAZBA3Rq/QwAAAAAAAAAAAAAAAAAAAAA/QsEACAGQQJqIQYMAQsLIAogByAOIAkgBSgCHCAPIA8QAAsgAygCBARAIAMoAhAgAiAFIAUoAiQQCSACIAUgBSgCHCADKAIMIAMoAhAgBBAQIAsEQCAKIAcgDiAJIAUoAhwgBSgCJCAPEAAFIAMoAhwgBSgCECAHIA4gCSAFKAIcIAUoAiQQAgsLIAsEQCADKAIYIQwgAygCFCABKAIQIAhBAnRqKAIAIAdsIAdsQQJ0aiENQQAhBiAHIAdsIQ4DQCAGIA5IBEAgDCANIAZBAnRqKAIAQQN0aiIPIA8rAwAgCiAGQQN0aisDAKA5AwAgBkEBaiEGDAELCwsgCEEBaiEIDAELCwvlAgIJfwF8IAAoAgQhCiAAKAIQIQsDQCAJIAEoAgBIBEAgCUECdCIHIAAoAgwiCGooAgAgCCAJQQFqQQJ0IghqKAIASARAIAEoAgghDCAHIAEoAgQiDWooAgAhByAIIA1qKAIAIQgDQCAHIAhIBEAgBiAMIAdBAnRqKAIAQQJ0aiAHNgIAIAdBAWohBwwBCwsLIAAoAgwiByAJQQJ0aigCACEIIAcgCUEBakECdGooAgAhDgNAIAggDkgEQCAAKAIIIAsgCEECdGooAgAiB0EFdiINIApsQQJ0aiEMIAQgDUEDdGorAwAhECACIAMgDUECdGooAgAgB0EfcSAKbGpBA3RqIQ9BACEHA0AgByAKSARAIAUgBiAMIAdBAnRqKAIAQQJ0aigCAEEDdGoiDSANKwMAIBAgDyAHQQN0aisDAKKgOQMAIAdBAWohBwwBCwsgCEEBaiEIDAELCyAJQQFqIQkMAQsLC4oBAQd/IAAoAgghBiACIAAoAgQiByAAKAIAQQJ0/AoAAANAIAMgACgCAEgEQCAHIANBAWpBAnRqKAIAIQgDQCAEIAhIBEAgAiAGIARBAnRqKAIAQQJ0aiIJKAIAIQUgCSAFQQFqNgIAIAEgBUECdGogAzYCACAEQQFqIQQMAQsLIANBAWohAwwBCwsLnwIBCn8gACgCBCEHIAAoAhAhCCAAKAIIIQkDQCAGIAEoAgBIBEAgASgCCCEEIAEoAgQiCiAGQQJ0aigCACEFIAogBkEBakECdGooAgAhCgNAIAUgCkgEQCADIAQgBUECdGooAgBBAnRqIAU2AgAgBUEBaiEFDAELCyAAKAIMIgQgBkECdGooAgAhBSAEIAZBAWpBAnRqKAIAIQwDQCAFIAxIBEAgCSAIIAVBAnRqKAIAIgRBBXYgB2wiC0ECdGohCiACIAsgBEEfcWogB2xBAnRqIQ1BACEEA0AgBCAHSARAIA0gBEECdCILaiADIAogC2ooAgBBAnRqKAIANgIAIARBAWohBAwBCwsgBUEBaiEFDAELCyAGQQFqIQYMAQsLC5ICAQd/IAAoAgghBSAAKAIQIQQgACgCBCEGIAAoAgwiB0EAIAFBAWpBAnT8CwAgBiAAKAIAbCEDA0AgAiADSARAIAcgBSACQQJ0aigCAEECdGoiCCAIKAIAQQFqNgIAIAJBAWohAgwBCwtBACECA0AgASACSgRAIAcgAkEBaiIDQQJ0aiIIIAgoAgAgByACQQJ0aigCAGo2AgAgAyECDAELCyAAKAIAQQFrIQADQCAAQQBOBEBBACEBA0AgASAGSARAIAcgBSAAIAZsIAFqQQJ0aigCAEECdGoiAigCAEEBayEDIAIgAzYCACAEIANBAnRqIABBBXQgAXI2AgAgAUEBaiEBDAELCyAAQQFrIQAMAQsLC5kCAQx/IAIoAgghCiADQf8BIAIoAgBBAnT8CwAgAigCBEEANgIAA0AgBCACKAIASARAQQAhBQNAIAVBAkgEQCABIAAgBRsiBigCBCEJIAYoAhAhCyAGKAIIIQwgBigCDCIHIARBAnRqKAIAIQYgByAEQQFqQQJ0aigCACENA0AgBiANSARAIAwgCyAGQQJ0aigCAEEFdiAJbEECdGohDkEAIQcDQCAHIAlIBEAgCiAIQQJ0aiAOIAdBAnRqKAIAIg82AgAgCCAEIAMgD0ECdGoiDygCAEdqIQggDyAENgIAIAdBAWohBwwBCwsgBkEBaiEGDAELCyAFQQFqIQUMAQsLIAIoAgQgBEEBaiIEQQJ0aiAINgIADAELCwvUAgIJfwF8IAAoAgQhCCAAKAIQIQkDQCAHIAEoAgBIBEAgB0ECdCIFIAAoAgwiBmooAgAgBiAHQQFqQQJ0IgZqKAIASARAIAEoAgghCiAFIAEoAgQiC2ooAgAhBSAGIAtqKAIAIQYDQCAFIAZIBEAgBCAKIAVBAnRqKAIAQQJ0aiAFNgIAIAVBAWohBQwBCwsLIAAoAgwiBSAHQQJ0aigCACEGIAUgB0EBakECdGooAgAhCwNAIAYgC0gEQCAAKAIIIAkgBkECdGooAgAiBUEFdiAIbCIKQQJ0aiEMIAIgCkEDdGoiDSAFQR9xQQN0aisDACEOQQAhBQNAIAUgCEgEQCADIAQgDCAFQQJ0aigCAEECdGooAgBBA3RqIgogCisDACAOIA0gBUEDdGorAwCioDkDACAFQQFqIQUMAQsLIAZBAWohBgwBCwsgB0EBaiEHDAELCwugAwELfyAAKAIEIQkgACgCAEEBaiENA0AgASAKSgRAIAAoAggiByACIApBAXQiCEEBakECdGooAgAgCWxBAnRqIQsgByACIAhBAnRqKAIAIgdBAnUgCWxBAnRqIg8gB0EDcSIOQQJ0aigCACEIQQAhDEEAIQcDQCAHIA1IBEAgCCAPIAdBAnQiCGooAgAgCCALaigCAHNzIQggB0EBaiEHDAELC0EBIQcDQCAHIA1IBEAgDCAHIAsgB0ECdGooAgAgCEZsaiEMIAdBAWohBwwBCwsgBSAKIAMgCWpsQQJ0aiEQIAYgCkEBdCADbEECdGohCEEAIQcDQCAHIAlIBEAgECAHQQJ0IhFqIA8gEWooAgA2AgAgB0EBaiEHDAELC0EAIQcDQCADIAdKBEAgECAHIAlqQQJ0aiALIAQgAyAMbCAHakECdGooAgBBAnRqKAIAIhE2AgAgCCAHQQJ0aiARNgIAIAggAyAHakECdGogDyAEIAMgDmwgB2pBAnRqKAIAQQJ0aigCADYCACAHQQFqIQcMAQsLIApBAWohCgwBCwsLoAQCCn8FfCAAKAIAIQcgAigCBCEIQX8hBUQAAAAAAADwPyEPRAAAAAAAAPA/IRAgBEGAAWoiCkQAAAAAAAAAADkDEANAIAkgAigCAEgEQCABIAlBA3RqKAIAQQJ1IgYgBUcEQCAAIAYgBBAPIAYhBQsgAyAIIAlsIgZBA3RqIQsgACgCDCIMIAcgAigCCCAGQQJ0aiIGKAIAbEEDdGohDSAMIAcgBiAIQQFrQQJ0aigCAGxBA3RqIQ5BACEGA0AgBiAHSARAIAZBA3QiDCAKaiAMIA5qKwMAIAwgDWorAwChOQMAIAZBAWohBgwBCwtBACEGA0AgBiAHTARAIAsgBkEDdGogCisDACAEIAZBGGxqIgwrAwCiIAorAwggDCsDCKKgIAorAxAgDCsDEKKgIAZFuKA5AwAgBkEBaiEGDAELCyAEKwNgIhIgCyABIAlBA3RqKAIAQQNxQQN0aisDAJoiE0QAAAAAAADwP6CiIREgEiASoCATIBOiIBOiRAAAAAAAAPA/oKIgCEEBayAIbLcgE6IgE6IgB0EDRgR8IBFEAAAAAAAACECiIhEgD6GZIBFEgnZJaMIlPD2iZARAIBEQCiEQIBEhDwsgECAQogUgEQuio58hEUEAIQYDQCAGIAdMBEAgCyAGQQN0aiIMIAwrAwAgEZqiOQMAIAZBAWohBgwBCwsgCyAIQQFrQQN0aiAROQMAIAlBAWohCQwBCwsL4C8DDn8PewF8IAAoAgRBA0YhDCACKAIAQQhxBEAgDARAIAEoAgwhCiABKAIcIQ0gAigCGCEOA0AgCyABKAIASARAIAEoAhQiBiALQQFqQQJ0aigCACEPIAIoAjwiByAAKAIIIAtBAnQiCCABKAIQaigCAEEMbGoiECgCAEEDdGr9CgMAIRUgByAQKAIEQQN0av0KAwAgFf3xASEWIAcgECgCCEEDdGr9CgMAIBX98QEhGyABKAIYIApBACAGIAhqKAIAIgcgASgCBBtqQQN0aiEI/QwAAAAAAAAAAAAAAAAAAAAAIRf9DAAAAAAAAAAAAAAAAAAAAAAhGP0MAAAAAAAAAAAAAAAAAAAAACEUIAchBgNAIAYgD0gEQCAVIA4gBkEDdCIJav0ABAD98QEgFiAI/QAEACIc/fIB/fABIBsgCCAKQQN0av0ABAAiHf3yAf3wASEeIBcgCSANav0ABAAgHv3yASIf/fABIRcgGCAfIBz98gH98AEhGCAUIB8gHf3yAf3wASEUIBogHyAe/fIB/fABIRogBkECaiEGIAhBEGohCAwBCwsgAigCQCIGIBAoAgBBA3RqIgggCCsDACAXIBj98QEgFP0MAAAAAAAAAAAAAAAAAAAAAP3wAf3xASIVIBj9DQABAgMEBQYHEBESExQVFhcgFSAY/Q0ICQoLDA0ODxgZGhscHR4f/fABIhX9IQCgOQMAIAYgECgCBEEDdGoiCCAIKwMAIBX9IQGgOQMAIAYgECgCCEEDdGoiBiAGKwMAIBT9DAAAAAAAAAAAAAAAAAAAAAD9DQABAgMEBQYHEBESExQVFhcgFP0MAAAAAAAAAAAAAAAAAAAAAP0NCAkKCwwNDg8YGRobHB0eH/3wAf0hAKA5AwAgASgCJCALQfAAbGohEf0MAAAAAAAAAAAAAAAAAAAAACEV/QwAAAAAAAAAAAAAAAAAAAAAIRdBACEJIAIoAhwhCANAIAlBAkgEQCAWIBEgCUEDdGoiEkEYav0KAwD98gEgGyASQTBq/QoDAP3yAf3wASEY/QwAAAAAAAAAAAAAAAAAAAAAIRQgByEGA0AgBiAPSARAIBggBkEDdCITIAhq/QAEAP3xASEcIBQgDSATav0ABAAgHP3yASId/fABIRQgGSAdIBz98gH98AEhGSAGQQJqIQYMAQsLIBUgFCAU/Q0AAQIDBAUGBxAREhMUFRYXIBQgFP0NCAkKCwwNDg8YGRobHB0eH/3wASIUIBJBGGogEv0KAwD9VwMAAf3yAf3wASEVIBcgFCASQcgAaiASQTBq/QoDAP1XAwAB/fIB/fABIRcgCUEBaiEJIAggCkEDdGohCAwBCwsgAigCRCIGIBAoAgBBA3RqIgcgBysDACAV/SEAoDkDACAGIBAoAgRBA3RqIgcgBysDACAV/SEBoDkDACAGIBAoAghBA3RqIgYgBisDACAX/SEAoDkDACALQQFqIQsMAQsLIAIoAkgiBiAG/QAEACAaIBn9DQABAgMEBQYHEBESExQVFhcgGiAZ/Q0ICQoLDA0ODxgZGhscHR4f/fAB/fAB/QsEAAUgASgCDCELIAEoAhwhDSACKAIYIQ4DQCAKIAEoAgBIBEAgASgCFCIGIApBAWpBAnRqKAIAIQ8gAigCPCIHIAAoAgggCkECdCIIIAEoAhBqKAIAQQR0aiIQKAIAQQN0av0KAwAhGyAHIBAoAgRBA3Rq/QoDACAb/fEBIRwgByAQKAIIQQN0av0KAwAgG/3xASEdIAcgECgCDEEDdGr9CgMAIBv98QEhHiABKAIYIAtBACAGIAhqKAIAIgcgASgCBBtqQQN0aiEI/QwAAAAAAAAAAAAAAAAAAAAAIRf9DAAAAAAAAAAAAAAAAAAAAAAhGf0MAAAAAAAAAAAAAAAAAAAAACEU/QwAAAAAAAAAAAAAAAAAAAAAIRYgByEGA0AgBiAPSARAIBsgDiAGQQN0Iglq/QAEAP3xASAcIAj9AAQAIh/98gH98AEgHSAIIAtBA3Rq/QAEACIg/fIB/fABIB4gCCALQQR0av0ABAAiIf3yAf3wASEiIBcgCSANav0ABAAgIv3yASIV/fABIRcgGSAVIB/98gH98AEhGSAUIBUgIP3yAf3wASEUIBYgFSAh/fIB/fABIRYgGCAVICL98gH98AEhGCAGQQJqIQYgCEEQaiEIDAELCyACKAJAIgYgECgCAEEDdGoiCCAIKwMAIBcgGf3xASAUIBb98AH98QEiFSAZ/Q0AAQIDBAUGBxAREhMUFRYXIBUgGf0NCAkKCwwNDg8YGRobHB0eH/3wASIV/SEAoDkDACAGIBAoAgRBA3RqIgggCCsDACAV/SEBoDkDACAGIBAoAghBA3RqIgggCCsDACAUIBb9DQABAgMEBQYHEBESExQVFhcgFCAW/Q0ICQoLDA0ODxgZGhscHR4f/fABIhT9IQCgOQMAIAYgECgCDEEDdGoiBiAGKwMAIBT9IQGgOQMAIAEoAiQgCkHwAGxqIRH9DAAAAAAAAAAAAAAAAAAAAAAhFf0MAAAAAAAAAAAAAAAAAAAAACEXQQAhCSACKAIcIQgDQCAJQQNIBEAgHCARIAlBA3RqIhJBGGr9CgMA/fIBIB0gEkEwav0KAwD98gH98AEgHiASQcgAav0KAwD98gH98AEhFP0MAAAAAAAAAAAAAAAAAAAAACEWIAchBgNAIAYgD0gEQCAUIAZBA3QiEyAIav0ABAD98QEhGSAWIA0gE2r9AAQAIBn98gEiG/3wASEWIBogGyAZ/fIB/fABIRogBkECaiEGDAELCyAVIBYgFv0NAAECAwQFBgcQERITFBUWFyAWIBb9DQgJCgsMDQ4PGBkaGxwdHh/98AEiFCASQRhqIBL9CgMA/VcDAAH98gH98AEhFSAXIBQgEkHIAGogEkEwav0KAwD9VwMAAf3yAf3wASEXIAlBAWohCSAIIAtBA3RqIQgMAQsLIAIoAkQiBiAQKAIAQQN0aiIHIAcrAwAgFf0hAKA5AwAgBiAQKAIEQQN0aiIHIAcrAwAgFf0hAaA5AwAgBiAQKAIIQQN0aiIHIAcrAwAgF/0hAKA5AwAgBiAQKAIMQQN0aiIGIAYrAwAgF/0hAaA5AwAgCkEBaiEKDAELCyACKAJIIgYgBv0ABAAgGCAa/Q0AAQIDBAUGBxAREhMUFRYXIBggGv0NCAkKCwwNDg8YGRobHB0eH/3wAf3wAf0LBAALCyACKAIAQQRxBEAgDARAIAEoAgwhByABKAIcIQogAigCECELQQAhCANAIAggASgCAEgEQCABKAIYIAEoAgQEf0EABSABKAIUIAhBAnRqKAIAC0EDdGohCf0MAAAAAAAAAAAAAAAAAAAAACEX/QwAAAAAAAAAAAAAAAAAAAAAIRX9DAAAAAAAAAAAAAAAAAAAAAAhFCABKAIUIg0gCEECdGooAgAhBiANIAhBAWpBAnRqKAIAIQ0DQCAGIA1IBEAgFyAKIAZBA3QiDmr9AAQAIAsgDmr9AAQA/fIBIhYgCf0ABAD98gH98AEhFyAVIBYgCSAHQQN0av0ABAD98gH98AEhFSAUIBYgCSAHQQR0av0ABAD98gH98AEhFCAGQQJqIQYgCUEQaiEJDAELCyACKAI0IgYgACgCCCABKAIQIAhBAnRqKAIAQQxsaiIJKAIAQQN0aiINIA0rAwAgFyAV/Q0AAQIDBAUGBxAREhMUFRYXIBcgFf0NCAkKCwwNDg8YGRobHB0eH/3wASIV/SEAoDkDACAGIAkoAgRBA3RqIg0gDSsDACAV/SEBoDkDACAGIAkoAghBA3RqIgYgBisDACAU/QwAAAAAAAAAAAAAAAAAAAAA/Q0AAQIDBAUGBxAREhMUFRYXIBT9DAAAAAAAAAAAAAAAAAAAAAD9DQgJCgsMDQ4PGBkaGxwdHh/98AH9IQCgOQMAIAhBAWohCAwBCwsFIAEoAgwhCSABKAIcIQogAigCECELQQAhCANAIAggASgCAEgEQCABKAIYIAEoAgQEf0EABSABKAIUIAhBAnRqKAIAC0EDdGohBv0MAAAAAAAAAAAAAAAAAAAAACEX/QwAAAAAAAAAAAAAAAAAAAAAIRX9DAAAAAAAAAAAAAAAAAAAAAAhFP0MAAAAAAAAAAAAAAAAAAAAACEWIAEoAhQiDSAIQQJ0aigCACEHIA0gCEEBakECdGooAgAhDQNAIAcgDUgEQCAXIAogB0EDdCIOav0ABAAgCyAOav0ABAD98gEiGCAG/QAEAP3yAf3wASEXIBUgGCAGIAlBA3Rq/QAEAP3yAf3wASEVIBQgGCAGIAlBBHRq/QAEAP3yAf3wASEUIBYgGCAGIAlBGGxq/QAEAP3yAf3wASEWIAdBAmohByAGQRBqIQYMAQsLIAIoAjQiBiAAKAIIIAEoAhAgCEECdGooAgBBBHRqIgcoAgBBA3RqIg0gDSsDACAXIBX9DQABAgMEBQYHEBESExQVFhcgFyAV/Q0ICQoLDA0ODxgZGhscHR4f/fABIhX9IQCgOQMAIAYgBygCBEEDdGoiDSANKwMAIBX9IQGgOQMAIAYgBygCCEEDdGoiDSANKwMAIBQgFv0NAAECAwQFBgcQERITFBUWFyAUIBb9DQgJCgsMDQ4PGBkaGxwdHh/98AEiFP0hAKA5AwAgBiAHKAIMQQN0aiIGIAYrAwAgFP0hAaA5AwAgCEEBaiEIDAELCwsLIAEoAggEQA8LIAwEQCAAIQYgAiIHKAIAIQwgASgCBCIABEAgDEEgcSEACyAABEAgDEHAAHEhAAsgAARAQQMgAUEAIAcgAyAEIAUQBAsgBUGAAmohDSAFQaACaiEOIAVBgANqIQ9EAAAAAAAA8D8gASgCJCsDYKMhI0EAIQsDQCALIAEoAgBIBEAgASgCJCALQfAAbGohAiAARQRAQQMgASALIAcgAyAEIAUQBAsgAAR8IAIrA2AgI6IFRAAAAAAAAPA/C/0UIRQgASgCECALQQJ0aigCACEIIAxBAXEEQCAUIA39AAQQ/fIBIRUgBygCJCIJIAYoAgggCEEMbGoiCigCAEEDdGoiECAQKwMAIBQgDf0ABAD98gEiFv0hAKA5AwAgCSAKKAIEQQN0aiIQIBArAwAgFv0hAaA5AwAgCSAKKAIIQQN0aiIJIAkrAwAgFf0hAKA5AwALIBQgAkEYaiAC/QoDAP1XAwAB/fIBIRUgFCACQcgAaiACQTBq/QoDAP1XAwAB/fIBIRggFCACQSBqIAJBCGr9CgMA/VcDAAH98gEhGSAUIAJB0ABqIAJBOGr9CgMA/VcDAAH98gEhGiACQShqIAJBEGr9CgMA/VcDAAEaIAJB2ABqIAJBQGv9CgMA/VcDAAEaIAcoAiAgCEEkbGohCkEAIQkDQCAJQQNIBEAgAv0KAwAiFiAV/fIBIAJBCGr9CgMAIhcgGf3yAf3wASEbIAUgCUEFdGohCCAMQQFxBEAgFCAI/QAEEP3yASEcIAcoAigiECAKKAIAQQN0aiIRIBErAwAgFCAI/QAEAP3yASId/SEAoDkDACAQIAooAgRBA3RqIhEgESsDACAd/SEBoDkDACAQIAooAghBA3RqIhAgECsDACAc/SEAoDkDAAsgFiAY/fIBIBcgGv3yAf3wASEWIAxBAnEEQCAHKAIsIhAgCigCAEEDdGoiESARKwMAIA/9CgMAIhcgG/3yASIc/SEAoDkDACAQIAooAgRBA3RqIhEgESsDACAc/SEBoDkDACAQIAooAghBA3RqIhAgECsDACAXIBb98gH9IQCgOQMACyAMQQRxBEAgDiAJQQN0aiIQQSBq/QoDACEcIA9BCGr9CgMAIh0gG/3yASAUIAj9AASAAf3yAf3wASAE/RQiGyAQ/QoDACIeIBX98gEgHCAZ/fIB/fAB/fIB/fABIRcgHSAW/fIBIBQgCP0ABJAB/fIB/fABIBsgHiAY/fIBIBwgGv3yAf3wAf3yAf3wASEWQQAhCANAIAhBAkggBEQAAAAAAADwP2NxBEAgFyACIAhBA3Rq/QoDACAU/fIBIAREAAAAAAAA8L+g/RT98gEiGyAOIAhBBXRq/QAEAP3yAf3wASEXIBYgGyAOIAhBAnRBAmpBA3Rq/QAEAP3yAf3wASEWIAhBAWohCAwBCwsgBygCMCIIIAooAgBBA3RqIhAgECsDACAX/SEAoDkDACAIIAooAgRBA3RqIhAgECsDACAX/SEBoDkDACAIIAooAghBA3RqIgggCCsDACAW/SEAoDkDAAsgCUEBaiEJIApBDGohCiACQRhqIQIMAQsLIAtBAWohCwwBCwsFIAAhByACKAIAIQwgASgCBCIABEAgDEEgcSEACyAABEAgDEHAAHEhAAsgAARAQQQgAUEAIAIgAyAEIAUQBAsgBUGAAmohDSAFQaACaiEOIAVBgANqIQ9EAAAAAAAA8D8gASgCJCsDYKMhI0EAIQsDQCALIAEoAgBIBEAgASgCJCALQfAAbGohBiAARQRAQQQgASALIAIgAyAEIAUQBAsgAAR8IAYrA2AgI6IFRAAAAAAAAPA/C/0UIRQgASgCECALQQJ0aigCACEIIAxBAXEEQCAUIA39AAQQ/fIBIRUgAigCJCIJIAcoAgggCEEEdGoiCigCAEEDdGoiECAQKwMAIBQgDf0ABAD98gEiFv0hAKA5AwAgCSAKKAIEQQN0aiIQIBArAwAgFv0hAaA5AwAgCSAKKAIIQQN0aiIQIBArAwAgFf0hAKA5AwAgCSAKKAIMQQN0aiIJIAkrAwAgFf0hAaA5AwALIBQgBkEYaiAG/QoDAP1XAwAB/fIBIRcgFCAGQcgAaiAGQTBq/QoDAP1XAwAB/fIBIRggFCAGQSBqIAZBCGr9CgMA/VcDAAH98gEhGSAUIAZB0ABqIAZBOGr9CgMA/VcDAAH98gEhGiAUIAZBKGogBkEQav0KAwD9VwMAAf3yASEbIBQgBkHYAGogBkFAa/0KAwD9VwMAAf3yASEcIAIoAiAgCEEGdGohCkEAIQkDQCAJQQRIBEAgBv0KAwAiFSAX/fIBIAZBCGr9CgMAIhYgGf3yAf3wASAGQRBq/QoDACIdIBv98gH98AEhHiAFIAlBBXRqIQggDEEBcQRAIBQgCP0ABBD98gEhHyACKAIoIhAgCigCAEEDdGoiESARKwMAIBQgCP0ABAD98gEiIP0hAKA5AwAgECAKKAIEQQN0aiIRIBErAwAgIP0hAaA5AwAgECAKKAIIQQN0aiIRIBErAwAgH/0hAKA5AwAgECAKKAIMQQN0aiIQIBArAwAgH/0hAaA5AwALIBUgGP3yASAWIBr98gH98AEgHSAc/fIB/fABIRYgDEECcQRAIA/9CgMAIhUgFv3yASEdIAIoAiwiECAKKAIAQQN0aiIRIBErAwAgFSAe/fIBIhX9IQCgOQMAIBAgCigCBEEDdGoiESARKwMAIBX9IQGgOQMAIBAgCigCCEEDdGoiESARKwMAIB39IQCgOQMAIBAgCigCDEEDdGoiECAQKwMAIB39IQGgOQMACyAMQQRxBEAgDiAJQQN0aiIQQSBq/QoDACEdIA9BCGr9CgMAIh8gHv3yASAUIAj9AASAAf3yAf3wASAE/RQiHiAQ/QoDACIgIBf98gEgHSAZ/fIB/fABIBBBQGv9CgMAIiEgG/3yAf3wAf3yAf3wASEVIB8gFv3yASAUIAj9AASQAf3yAf3wASAeICAgGP3yASAdIBr98gH98AEgISAc/fIB/fAB/fIB/fABIRZBACEIA0AgCEEDSCAERAAAAAAAAPA/Y3EEQCAVIAYgCEEDdGr9CgMAIBT98gEgBEQAAAAAAADwv6D9FP3yASIdIA4gCEEFdGr9AAQA/fIB/fABIRUgFiAdIA4gCEECdEECakEDdGr9AAQA/fIB/fABIRYgCEEBaiEIDAELCyACKAIwIgggCigCAEEDdGoiECAQKwMAIBX9IQCgOQMAIAggCigCBEEDdGoiECAQKwMAIBX9IQGgOQMAIAggCigCCEEDdGoiECAQKwMAIBb9IQCgOQMAIAggCigCDEEDdGoiCCAIKwMAIBb9IQGgOQMACyAJQQFqIQkgCkEQaiEKIAZBGGohBgwBCwsgC0EBaiELDAELCwsLuQMCDH8BeyABKAIAIQkgAigCDCIPIAEoAghsIQogAigCFCELIAAoAgQiBSACKAIAQQN0aiEQIAIoAighDCABIAIgAyAFIAAoAgggBBAQIAAoAhQgASACIAwQCQNAIAcgCkgEQEEAIQMgAigCCCAHaiEIA0AgAyACKAIESARA/QwAAAAAAAAAAAAAAAAAAAAAIRFBACEFA0AgBSAJSEEAIAEoAhwbBEBBACEGA0AgBiAJSARAIBEgCyAFQQNsQQNqQQN0aiINKwMAIAsgBkEDbEEDakEDdGoiDisDAKIgDSsDCCAOKwMIoqAgDSsDECAOKwMQoqD9FCABKAIYIAUgCWwgBmogCmwgCGpBA3Rq/QAEAP3yAf3wASERIAZBAWohBgwBCwsgBUEBaiEFDAELCyAMIAMgB2pBA3QiBWoiBiACKAIkIAVq/QAEACAE/RQgACgCDCACKAIAIANqQQN0av0ABAD98AEgASgCECAIQQN0av0ABAD98gH98AEgBv0ABAAgECADQQN0av0ABAAgEf3yAf3wAf3xAf0LBAAgA0ECaiEDIAhBAmohCAwBCwsgByAPaiEHDAELCwvxCAEUfyABKAIMIQwgAygCACEKIAIoAggiCSAJbEEBakF+cSEOIAEoAgQiBwRAIAAoAhAhBwsgBwRAIApBIHEhBwsgBwRAIApBwABxIQcLIAcEQCAKQRBxRSEHCwNAIAsgASgCAEgEQCAGIAEoAhQgC0ECdGooAgA2AgAgBiABKAIUIAtBAWpBAnRqKAIAIAYoAgBrNgIEIAYgASgCBAR/QQAFIAYoAgALNgIIIAYgASgCDDYCDCAGIAAoAgggASgCECALQQJ0aigCACAAKAIEbEECdGo2AhAgBiABKAIkIAtB8ABsajYCFCAGKAIEIRMgBigCECEUIAEoAhwgBigCAEEDdGohFSADKAIgIAEoAhAgC0ECdGooAgAiCCAJbCAJbEECdGohDSACKAIQIAYoAghBA3RqIRYgBigCGCAHBH8gACgCFCAIQQJ0aigCAAVBAAsiCCAOQQJ0bEEDdGoiFyAOQQN0IhBqIRggECAQIBhqIhBqIREgD0EBIAh0cUUEQCABIAIgAyAEIAUgBiAXEGcLIA9BASAIdHIgDyAHGyEPIApBAXEEQCADKAIkIBQgCSATIAwgFSAWEAIgAygCKCEZQQAhCCAJIAlsIRoDQCAIIBpIBEAgGSANIAhBAnRqKAIAQQN0aiISIBIrAwAgFyAIQQN0aisDAKA5AwAgCEEBaiEIDAELCwsgCkECcQRAIAMoAiwhEkEAIQggCSAJbCEXA0AgCCAXSARAIBIgDSAIQQJ0aigCAEEDdGoiGSAZKwMAIBggCEEDdGorAwCgOQMAIAhBAWohCAwBCwsLIApBCHEEQCADIAIgBiAVEGgLIApBBHEEQCADKAI0IBQgCSATIAxBACEIIAYoAhwhEiADKAIQIAYoAgBBA3RqIRcgBigCBCEYA0AgCCAYSARAIBIgCEEDdCIZaiAVIBlq/QAEACAXIBlq/QAEAP3yAf0MAAAAAAAA8D8AAAAAAADwP/3yAf0LBAAgCEECaiEIDAELCyASIBYQAiAKQRBxBEAgAyACIAYgFSAEEGUgESAJIBMgDCAGKAIcIAYoAiQgBigCKBAAIBBBACAOQQN0/AsAIBAgCSATIAwgBigCHCAGKAIkIBYQACADKAI4IRJBACEIIAkgCWwhFQNAIAggFUgEQCASIA0gCEECdGooAgBBA3RqIhYgFisDACAQIAhBA3RqKwMAoDkDACAIQQFqIQgMAQsLIAMoAjQgFCAJIBMgDCAGKAIcIRBBACEIIAMoAhAgBigCAEEDdGohEiAGKAIEIRMDQCAIIBNIBEAgECAIQQN0IhRqIBAgFGr9AAQAIBIgFGr9AAQA/fIB/QwAAAAAAADwPwAAAAAAAPA//fIB/QsEACAIQQJqIQgMAQsLIBAgBigCJBACCyADKAIwIRBBACEIIAkgCWwhEgNAIAggEkgEQCAQIA0gCEECdGooAgBBA3RqIhMgEysDACARIAhBA3RqKwMAoDkDACAIQQFqIQgMAQsLCyALQQFqIQsMAQsLC7sKAhJ/AXsgASgCACEPIAAoAgwhCyACKAIAIQwgBiABKAIIIhIgEmxBAWpBfnEiCkEDdCIIaiIQIAhqIhMgCGohFCAFKAIEIREgBSgCFCEVIAAoAhwgBSgCAEEDdGohDSABKAIQIAUoAghBA3RqIQ4DQCAHIApBAnRIBEAgBiAHQQN0av0MAAAAAAAAAAAAAAAAAAAAAP0LBAAgB0ECaiEHDAELCyAAKAIEBEAgASgCICEIQQAhByAVKwNg/RQhGQNAIAcgCkgEQCAGIAdBA3QiCWoiFiAW/QAEACAZIAggCWr9AAQA/fIB/fAB/QsEACAHQQJqIQcMAQsLQQAhBwNAIAcgD0gEQEEAIQkDQCAJIA9IBEAgASgCICAPIAdBAWpsQQFqIAlqIApsQQN0aiEWQQAhCCAVKwNgIBUgB0EDbEEDakEDdGoiFysDACAVIAlBA2xBA2pBA3RqIhgrAwCiIBcrAwggGCsDCKKgIBcrAxAgGCsDEKKgov0UIRkDQCAIIApIBEAgECAIQQN0IhdqIhggGP0ABAAgGSAWIBdq/QAEAP3yAf3wAf0LBAAgCEECaiEIDAELCyAJQQFqIQkMAQsLIAdBAWohBwwBCwsFIAYgEiARIAsgDSAOIA4QACAQIAEgBSANEA4LIAxBBHFFBEAPCyAMQRBxQQEgDEHAAHFBACAAKAIEGxsEQCACKAIIIAEgBSAFKAIkEAkgEyASIBEgCyANIA4gBSgCJBAABSACKAIIIQhBACEAA0AgACAPSARAIABBA2whCSABKAIgIABBAWoiACAKbEEDdGohFkEAIQcgFSsDYCAIKwMAIBUgCUEDakEDdGorAwCiIAggC0EDdGorAwAgFSAJQQRqQQN0aisDAKKgIAggC0EEdGorAwAgFSAJQQVqQQN0aisDAKKgov0UIRkDQCAHIApIBEAgEyAHQQN0IglqIhcgF/0ABAAgGSAJIBZq/QAEAP3yAf3wAf0LBAAgB0ECaiEHDAELCwwBCwsLQQAhACAD/RQhGQNAIAAgCkgEQCAUIABBA3QiB2oiCCAI/QAEACAZIAYgB2r9AAQA/fIB/fAB/QsEACAAQQJqIQAMAQsLQQAhACAE/RQhGQNAIAAgCkgEQCAUIABBA3QiBmoiByAH/QAEACAZIAYgE2r9AAQA/fIB/fAB/QsEACAAQQJqIQAMAQsLQQAhAANAIAAgEkggBEQAAAAAAADwP2NxBEBBACEGA0AgBiASSARAIBQgACASbCAGakEDdGoiByAHKwMARAAAAAAAAPA/IAShIBMgBiASbCAAakEDdGorAwCioTkDACAGQQFqIQYMAQsLIABBAWohAAwBCwsgDEGAAXEEQEEAIQAgBSgCHCEGIAIoAgwgBSgCAEEDdGohByAFKAIEIQgDQCAAIAhIBEAgBiAAQQN0IglqIAkgDWr9AAQAIAcgCWr9AAQA/fIBIAT9FP3yAf0LBAAgAEECaiEADAELCyAUIBIgESALIAYgDiAOEAALIAxBIHEEQEEAIQAgAigCBCsDAP0UIRkDQCAAIApIBEAgFCAAQQN0IgFqIgIgAv0ABAAgGSABIBBq/QAEAP3yAf3wAf0LBAAgAEECaiEADAELCwUgFCABIAVBACEAIAUoAhwhASACKAIEIAUoAgBBA3RqIQIgBSgCBCEFA0AgACAFSARAIAEgAEEDdCIGaiAGIA1q/QAEACACIAZq/QAEAP3yAf0MAAAAAAAA8D8AAAAAAADwP/3yAf0LBAAgAEECaiEADAELCyABEA4LC40HAgx7D38gAigCBCEaIAIoAhAhGSACKAIUQRhqIRggASgCAEEDRiEUIAAoAjwhEyACKAIMIh4gASgCCCIXbCEWIAIoAghBA3QiESABKAIQaiEVIAEoAhQgEWohHQNAIBAgGkgEQP0MAAAAAAAAAAAAAAAAAAAAACEF/QwAAAAAAAAAAAAAAAAAAAAAIQz9DAAAAAAAAAAAAAAAAAAAAAAhC/0MAAAAAAAAAAAAAAAAAAAAACEEQQAhHCAQIREDQCAXIBxKBEAgBSATIBkgHEECdGooAgBBA3Rq/QoDACIGIBUgEUEDdCISav0ABAD98gH98AEhBSAMIAYgEiAdav0ABAD98gH98AEhDCALIAYgHSARIBZqQQN0av0ABAD98gH98AEhCyAUBEAgBCAGIB0gFkEBdCARakEDdGr9AAQA/fIB/fABIQQLIBxBAWohHCARIB5qIREMAQsLIBBBA3QiESACKAIcaiADIBFq/QAEACAFIAAoAhggAigCACAQakEDdGr9AAQA/fEBIgX98gH9CwQAIA4gESACKAIcav0ABAAgBf3yAf3wASEO/QwAAAAAAAAAAAAAAAAAAAAAIQr9DAAAAAAAAAAAAAAAAAAAAAAhCf0MAAAAAAAAAAAAAAAAAAAAACEIQQAhEQNAIBEgASgCAEgEQCANIAMgEEEDdGr9AAQAIAwgGCARQQN0av0KAwAiBv3yASALIBggEUEDakEDdGr9CgMAIgX98gH98AEgBCAYIBFBBmpBA3Rq/QoDACIP/fIB/fABIAAoAhwgAigCACARIB5saiAQakEDdGr9AAQA/fEBIg398gEiByAN/fIB/fABIQ0gCiAHIAb98gH98AEhCiAJIAcgBf3yAf3wASEJIAggByAP/fIB/fABIQggEUEBaiERDAELCyACKAIgIBBBA3RqIAr9CwQAIAIoAiAgECAeakEDdGogCf0LBAAgAigCICAeQQF0IBBqQQN0aiAI/QsEACAQQQJqIRAMAQsLIAAoAkAgGSAXIBogHiACKAIcIBUQAgNAIBsgASgCAEgEQCAAKAJEIBkgFyAaIB4gAigCICAbIB5sQQN0aiAdIBYgG2xBA3RqEAIgG0EBaiEbDAELCyAAKAJIIgAgAP0ABAAgDiAN/Q0AAQIDBAUGBxAREhMUFRYXIA4gDf0NCAkKCwwNDg8YGRobHB0eH/3wAf3wAf0LBAALZgEEfyAAKAIEIQcDQCABIAZKBEAgACgCCCACIAZBAnRqKAIAIAdsQQJ0aiEIQQAhBQNAIAUgB0gEQCAEIAggBUECdGooAgBBAnRqIAM2AgAgBUEBaiEFDAELCyAGQQFqIQYMAQsLCz0BAn8DQCAAIAVKBEAgBCAGQQJ0aiAFNgIAIAYgASAFQQJ0aigCACACcSADRmohBiAFQQFqIQUMAQsLIAYLDgAgASACIABBAnT8CwALzwUCEX8BeyAAKAIAIQggACgCDCELIAEoAhQoAgQhByABKAIYIAEoAgwiDEEFdGohDSABKAIAIQ4DQCAGIA5IBEAgACgCFCABKAIQIAZBAnRqKAIAIgJBAnRqKAIAIQ8gACgCCCACIAAoAgRsQQJ0aiEQIAEoAiggB0EDbCAPbEEDdGohBSAJQQEgD3RxRQRAQQAhBCAAKAIAIREDQCAEIBFIBEAgACgCDCAEQQN0aiESQQAhAgNAIAIgASgCFCgCBEgEQP0MAAAAAAAAAAAAAAAAAAAAACETQQEhAwNAIAMgEUwEQCATIAEoAhggAyABKAIMbCACakEDdGr9AAQAIBIgESAQIANBAnRqKAIAbEEDdGorAwAgEiARIBAoAgBsQQN0aisDAKH9FP3yAf3wASETIANBAWohAwwBCwsgBSACQQNsIARBAXRqQQN0aiAT/QsEACACQQJqIQIMAQsLIARBAWohBAwBCwsLIAlBASAPdHIhCSABKAIkIAZB8ABsaiICIAAoAhggD0HwAGxqIgP9AAQA/QsEACACIAP9AAQQ/QsEECACIAP9AAQg/QsEICACIAP9AAQw/QsEMCACQUBrIANBQGv9AAQA/QsEACACIAP9AARQ/QsEUCACIAP9AARg/QsEYCALIAggECgCAGxBA3RqIQMgAkHgAGr9CgMAIRMgCkEDdCICIAEoAhxqIQQgASgCICACaiIPIAxBA3QiAmohECACIBBqIRFBACECA0AgAiAHSARAIAQgAkEDdCISaiANIBJq/QAEACAT/fIB/QsEACAPIBJqIAP9CgMAIAX9AAQA/fAB/QsEACAQIBJqIANBCGr9CgMAIAX9AAQQ/fAB/QsEACAIQQNGBEAgESASaiADQRBq/QoDACAF/QAEIP3wAf0LBAALIAJBAmohAiAFQTBqIQUMAQsLIAZBAWohBiAHIApqIQoMAQsLC54EAhJ/BHsgASgCBAR/IAAoAhAFQQALBEAgACABEGwPCyAAKAIAIQMgACgCDCEGIAEoAgwhCSABKAIUIQogASgCBCENIAEoAgAhDgNAIAUgDkgEQCAKIAVBAWpBAnRqKAIAIAVBAnQiAiAKaigCACIIayELIAAoAgggASgCECACaigCACICIAAoAgRsQQJ0aiEHIAAgAiABKAIkIAVB8ABsaiICEA8gCUEDdCIEIAEoAhhBACAIIA0bQQN0aiIPaiEMIAQgDGoiECAEaiIRIARqIQQgASgCHCAIQQN0aiESIAJB4ABq/QoDACEUQQAhAgNAIAIgC0gEQCASIAJBA3QiE2ogBCATav0ABAAgFP3yAf0LBAAgAkECaiECDAELC0EAIQIDQCACIANIBEAgBiADIAcoAgBsIAJqQQN0av0KAwAhFiAGIAMgBygCBGwgAmpBA3Rq/QoDACEXIAYgAyAHKAIIbCACakEDdGr9CgMAIRQgBiADIAcgA0ECdGooAgBsIAJqQQN0av0KAwAhFSABKAIgIAIgCWwgCGpBA3RqIRJBACEEA0AgBCALSARAIBIgBEEDdCITaiAPIBNq/QAEACAW/fIBIAwgE2r9AAQAIBf98gH98AEgECATav0ABAAgFP3yAf3wASARIBNq/QAEACAV/fIB/fAB/QsEACAEQQJqIQQMAQsLIAJBAWohAgwBCwsgBUEBaiEFDAELCwvkBwMSfw18BHsgACgCACEKIAAoAhQhBCACKAIMIQsgACgCECIIQQN0IgMgACgCDCIOaiEMIAMgDGoiDyADaiIQIANqIREDQCAJIAIoAgBIBEAgASAJIApsQQN0aiESQQAhBUEAIQMDQCADIApIBEAgBUEDbCASIANBA3RqKwMAIhVEAAAAAAAAAABmaiAVRAAAAAAAAAAAZGohBSADQQFqIQMMAQsLIAAoAgQgBSAAKAIIbEECdGohDUEAIQYDQCAGIA0oAgBIBEAgDSAGQQN0QQFqQQJ0aiETQQAhA0EAIQUDQCAFQRBIBEAgBCAFQQN0av0MAAAAAAAAAAAAAAAAAAAAAP0LBAAgBUECaiEFDAELCwNAIANBBEgEQCAEIBMgA0EBdCIFQQJ0aigCACIUIANBAnRqQQN0aiATIAVBAWpBAnRqKAIAIgUgFEYEfEQAAAAAAADwPwUgEiAFQQN0aisDACIVIBUgEiAUQQN0aisDAKGjCzkDACAFIBRHBEAgBCADQQJ0IAVqQQN0aiASIBRBA3RqKwMAIhUgFSASIAVBA3RqKwMAoaM5AwALIANBAWohAwwBCwtBACEDA0AgA0EESARAIAQgA0EDdGr9CgMAISQgBCADQQRqQQN0av0KAwAhJSAEIANBCGpBA3Rq/QoDACEiIAQgA0EMakEDdGr9CgMAISMgAigCGCADIAtsIAdqQQN0aiETQQAhBQNAIAUgCEgEQCATIAVBA3QiFGogDiAUav0ABAAgJP3yASAMIBRq/QAEACAl/fIB/fABIA8gFGr9AAQAICL98gH98AEgECAUav0ABAAgI/3yAf3wAf0LBAAgBUECaiEFDAELCyADQQFqIQMMAQsLIAQrAwAiHSAEKwMoIh6iIAQrAwgiFSAEKwMgIh+ioSAEKwNQIhYgBCsDeCIcoiAEKwNYIiAgBCsDcCIXoqGiIB0gBCsDMCIYoiAEKwMQIhkgH6KhIAQrA0giGiAcoiAgIAQrA2giG6KhoqEgHSAEKwM4Ih2iIAQrAxgiISAfoqEgGiAXoiAWIBuioaKgIBUgGKIgGSAeoqEgBEFAaysDACIfIByiICAgBCsDYCIcoqGioCAVIB2iICEgHqKhIB8gF6IgFiAcoqGioSAZIB2iICEgGKKhIB8gG6IgGiAcoqGioJn9FCEiIAIoAhggC0ECdCAHakEDdGohBUEAIQMDQCADIAhIBEAgBSADQQN0IhNqICIgESATav0ABAD98gH9CwQAIANBAmohAwwBCwsgBkEBaiEGIAcgCGohBwwBCwsgAigCFCAJQQFqIglBAnRqIAc2AgAMAQsLCw==';
