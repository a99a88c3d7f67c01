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
  'AGFzbQEAAAABsQIjYAN/f38AYAR/f39/AGAFf39/f38AYAJ/fwBgBn9/f39/fwBgA39/fwF/YAd/f39/f39/AGAEf39/fwF/YAV/f39/fwF/YAZ/f39/f38Bf2AHf39/f3x8fwBgBH9/f38BfGAFf39/f3wAYAN/f38Be2AIf39/f39/f38AYAF8AXxgBn9/f39/fABgBX9/fH9/AXxgBX9/fH9/AGADf39/AXxgBH9/fH8AYAd/f39/f39/AX9gAX8Bf2AFf39/f38BfGAHf39/f3x/fwBgCn9/f39/f398f38AYAh/f398fHx8fwF/YAh/f39/fH9/fwBgCX9/f39/f39/fwF/YAZ/f39/f38BfGACf38Bf2AFf39/fH8AYAZ/f39/fH8AYAZ/f398fH8AYAd/f398fH9/AAISAQNlbnYGbWVtb3J5AgMBgIAEA3BvBg0GBAoCBAkOAQ8CCQcBABAACxESEwADFAIAAAIVAgEAAxYDFwECBRgZAAUBBQEAGgEFAAIABAEBGwADAxwIAAsACQcdBgIEDAcBAAEEAAgFHgQBHwcFCAIDAiAGAAEDAQIGAiEMCiIBAggAAwMAB40KVQtjdXRMaW5lYXJseQBuC3BsYWNlUG9pbnRzAG0QaW50ZWdyYXRlR2VuZXJhbABmD2ludGVncmF0ZUxpbmVhcgBkFWZpbmROZWlnaGJvdXJVbmtub3ducwBgDGludmVydEdyb3VwcwBfDWxvY2F0ZUVudHJpZXMAXgtzb3J0UGF0dGVybgBdCXN1bUJsb2NrcwBcD2ZpbmRMaW5lYXJKdW1wcwBjC2xpc3RQYXRjaGVzAGIQc3VtT3V0ZXJQcm9kdWN0cwBhEWludGVncmF0ZVJlYWN0aW9uAFsLc2FtcGxlRmllbGQAWgh0YWJ1bGF0ZQBZDGZpbGxJbnRlZ2VycwBrC2xpc3RMb2NhdGVkAGoMbWFya1Vua25vd25zAGkQZmluZENlbGxVbmtub3ducwBYCWZpbmRDdWJlcwBXDmZpbmRTdXJyb3VuZGVkAFYMcHV0SW5uZXJMYXN0AFULYWRkSW1wcmludHMAVA5jb3B5Rmlyc3RFbnRyeQBTDGNvcHlGaXJzdFJvdwBSC2NvdW50TWFya2VkAFEMaW1wcmludENlbGxzAFAOaW1wcmludFBhdGNoZXMATxJsaXN0U3RlbmNpbENvbHVtbnMAThBsb2NhdGVJblN0ZW5jaWxzAE0MbWFya0ltcHJpbnRzAEwMbnVtYmVyTWFya2VkAEsHZGlzc2VjdABCDGZhY3RvckZyb250cwBADGNvdW50RW50cmllcwA/C2ZpbmRCb3JkZXJzAD4MZm9ybUdhbGVya2luAD0OZXhwYW5kVHJhbnNmZXIANQpmaW5kQm91bmRzADQLaW50ZXJwb2xhdGUAMw5tYXJrVXNlZFBvaW50cwAyEG51bWJlclVzZWRQb2ludHMAMQ5wbGFjZUFsb25nQXhpcwAwCWZpbGxQYWlycwAvDm11bHRpcGx5UGFpcmVkAC4GcGFpclVwAC0MY291bnRSZXBlYXRzACwIZmluZFJ1bnMAKxFtdWx0aXBseVJlcGVhdGluZwAqD21lYXN1cmVSZXNpZHVhbAApDndlaWdoQ29tcG9uZW50ACgPaGFzRmxvYXRpbmdQYXJ0ACcPbWVhc3VyZUNvdXBsaW5nACYMc2NhbGVDb2x1bW5zACUJc2NhbGVSb3dzACQSZmFjdG9ySW5jb21wbGV0ZWx5ADkNc3dlZXBCYWNrd2FyZAA4DHN3ZWVwRm9yd2FyZAA3FHN3ZWVwUmVzaWR1YWxGb3J3YXJkADYKZmluZFBpdm90cwA8DXJlbGF4QmFja3dhcmQAOwxyZWxheEZvcndhcmQAOgxmaW5kRGlhZ29uYWwAIwpsb25nZXN0Um93ACIJdHJhbnNwb3NlACEPdHJhbnNwb3NlVmFsdWVzACAFYWRkQXQAHwtleHRyYWN0UGFydAAeCmxpc3RNYXJrZWQAHQpyZXNpZHVhbEF0ABwKc3Vic3RpdHV0ZQAZCWFkZFNjYWxlZAAYBWNsZWFyABcJY29weUJ5dGVzABYDZG90ABUNc2NhbGVBbmRXZWlnaAAUDnN1YnRyYWN0QW5kRG90ABMLd2VpZ2hBbmREb3QAEhJtaW5pbXVtVmVydGV4Q292ZXIACwhmaWxsR2FwcwBKCHplcm9HYXBzAEkMemVyb091dGxpZXJzAEgRaW5jbHVkZUN1dENvcm5lcnMARwxpbmNsdWRlTm9kZXMARg5pbmNsdWRlU2FtcGxlcwBFCqfwAm+MBAIHewh/A0AgASASSgRAIAUgAyASbEEDdGohECAFIBJBAWoiDiABQQFrIg8gDiAPSBsgA2xBA3RqIQ9BACETA0AgASATSgRAIAYgAyATbEEDdGohDiAGIBNBAWoiESABQQFrIhQgESAUSBsgA2xBA3RqIRT9DAAAAAAAAAAAAAAAAAAAAAAhDf0MAAAAAAAAAAAAAAAAAAAAACEM/QwAAAAAAAAAAAAAAAAAAAAAIQv9DAAAAAAAAAAAAAAAAAAAAAAhCkEAIREDQCACIBFKBEAgDSAEIBFBA3QiFWr9AAQAIgggECAVav0ABAD98gEiByAOIBVq/QAEACIJ/fIB/fABIQ0gDCAHIBQgFWr9AAQAIgf98gH98AEhDCALIAggDyAVav0ABAD98gEiCCAJ/fIB/fABIQsgCiAIIAf98gH98AEhCiARQQJqIREMAQsLIAAgASASbCATakEDdGoiDiAOKwMAIA39IQAgDf0hAaCgOQMAIBNBAWogAUgEQCAOQQhqIA4rAwggDP0hACAM/SEBoKA5AwALIBJBAWogAUgEQCAOIAFBA3RqIhEgESsDACAL/SEAIAv9IQGgoDkDAAsgE0EBaiABSCASQQFqIAFIcQRAIA4gAUEBakEDdGoiDiAOKwMAIAr9IQAgCv0hAaCgOQMACyATQQJqIRMMAQsLIBJBAmohEgwBCwsLhwEAIAAgAkEDcUEDdCABKAIAQQF0akEDdGr9AAQAIAAgAkECdUEDcUEDdEEYaiABKAIEQQF0akEDdGr9AAQA/fIBIAAgAkEEdUEDcUEDdEEwaiABKAIIQQF0akEDdGr9AAQAIAAgAkEGdUEDdEHIAGogASgCDEEBdGpBA3Rq/QAEAP3yAf3yAQuZAgIFfwN7A0AgAiAISgRAIAYgBCAIbEEDdGohCSAGIAhBAWoiByACQQFrIgogByAKSBsgBGxBA3RqIQv9DAAAAAAAAAAAAAAAAAAAAAAhDP0MAAAAAAAAAAAAAAAAAAAAACENQQAhBwNAIAMgB0oEQCAMIAUgB0EDdCIKav0ABAAiDiAJIApq/QAEAP3yAf3wASEMIA0gDiAKIAtq/QAEAP3yAf3wASENIAdBAmohBwwBCwsgACABIAhBAnRqKAIAQQN0aiIHIAcrAwAgDP0hACAM/SEBoKA5AwAgCEEBaiIHIAJIBEAgACABIAdBAnRqKAIAQQN0aiIHIAcrAwAgDf0hACAN/SEBoKA5AwALIAhBAmohCAwBCwsLigICBXsEfyADIARBA3QiDGohDSAMIA1qIgQgDGohDgNAIAAgC0oEQCAGIAEgC0EDdCIMav0ABAAgAiAMav0ABAD98gEiCiADIAxq/QAEAP3yAf3wASEGIAcgCiAMIA1q/QAEAP3yAf3wASEHIAggCiAEIAxq/QAEAP3yAf3wASEIIAkgCiAMIA5q/QAEAP3yAf3wASEJIAtBAmohCwwBCwsgBSAGIAf9DQABAgMEBQYHEBESExQVFhcgBiAH/Q0ICQoLDA0ODxgZGhscHR4f/fAB/QsEACAFIAggCf0NAAECAwQFBgcQERITFBUWFyAIIAn9DQgJCgsMDQ4PGBkaGxwdHh/98AH9CwQQC88GAwh/AnsBfCABKAIUIgcgAkECdGooAgAhCCAHIAJBAWpBAnRqKAIAIAhrIQsgASgCDCEHIAMoAgAhCiABKAIYQQAgCCABKAIEIg0bQQN0aiEMIAEoAhwgCEEDdGohCSANBEAgASgCJCACQQ5sQQxqQQN0aisDACAAIABBAWpst6MhEUEAIQEDQCABQRBIBEAgBiABQQN0aiAR/RT9CwQAIAFBAmohAQwBCwtBACEBA0AgAUEQSARAIAYgAUEDdGogESARoDkDACABQQVqIQEMAQsLBUEAIQEDQCAAIAFKBEAgCyAJIAwgASAHbEEDdGogDCAHIAYgAUEFdGoQAyABQQFqIQEMAQsLCyAGQYACaiECQQAhAQNAIAEgAEECdEgEQCAPIAYgAUEDdGr9AAQA/fABIQ8gECAGIAFBAmpBA3Rq/QAEAP3wASEQIAFBBGohAQwBCwsgAiAP/QsEACACQRBqIBAgEEQAAAAAAAAAAP0iASAAQQRGG/0LBAAgBiACKwMAIAIrAwigIAIrAxCgIAIrAxigOQOAAyAKQQRxRQRADwsgBkGAAWohASAKQSBxBEAgBiADKAIEKwMAIAYrA4ADojkDiAMFIAsgCSADKAIEIAhBA3RqIAwgByABEAMgBiABKwMAIAErAwigIAErAxCgIAErAxigOQOIAwtBACECA0AgAiAAQQFrSARAIAMoAgggAiAHbEEDdGohDSAGIAJBAnRBJGpBA3RqIQ4gCkHAAHEEQCAOIA39CgMAIA/98gH9CwQAIA4gDf0KAwAgEP3yAf0LBBAFIAsgCSANIAhBA3RqIAwgByAOEAMLIAJBAWohAgwBCwsgCkGAAXEEQCAGQYAEaiEGIAMoAgwgCEEDdGohA0EAIQIDQCACIAtIBEAgBiACQQN0IghqIAggCWr9AAQAIAT9FCAF/RQgAyAIav0ABAD98gH98AH98gH9CwQAIAJBAmohAgwBCwtBACECA0AgACACSgRAIAsgBiAMIAIgB2xBA3RqIAwgByABIAJBBXRqEAMgAkEBaiECDAELCwVBACECA0AgAiAAQQJ0SARAIAJBA3QiAyABaiAE/RQgAyAGav0ABAD98gH9CwQAIAJBAmohAgwBCwsLC6YBAQV7IAIgAUEBdSADbEEDdGohAQNAIAEgAkcEQCAFIAD9AAQAIAL9CgMAIgn98gH98AEhBSAGIAD9AAQQIAn98gH98AEhBiAHIAD9AAQgIAJBCGr9CgMAIgn98gH98AEhByAIIAD9AAQwIAn98gH98AEhCCACIANBA3RqIQIgACADQQV0aiEADAELCyAEIAUgB/3wAf0LBAAgBCAGIAj98AH9CwQQC7YCAgZ/BXsgACgCCCEIIAAoAgwhCQNAIAMgBkoEQCAEIAYgA0EIayIAIAAgBkobIgpBA3RqIQv9DAAAAAAAAAAAAAAAAAAAAAAhDP0MAAAAAAAAAAAAAAAAAAAAACEN/QwAAAAAAAAAAAAAAAAAAAAAIQ79DAAAAAAAAAAAAAAAAAAAAAAhDyABIQADQCAAIAJIBEAgDCAJIABBA3Rq/QoDACIQIAsgCCAAQQJ0aigCAEEDdGoiB/0ABAD98gH98AEhDCANIBAgB/0ABBD98gH98AEhDSAOIBAgB/0ABCD98gH98AEhDiAPIBAgB/0ABDD98gH98AEhDyAAQQFqIQAMAQsLIAUgCkEDdGoiACAM/QsEACAAIA39CwQQIAAgDv0LBCAgACAP/QsEMCAGQQhqIQYMAQsLC6ABAQN/IAEoAgAgA0ECdGohByAEIANrIghBEEoiBgRAIAAgAiAHIAgQQyEGCyAGBEAgACABIAIgAiAHIAQgA2tBABANIANqIgcgAiABKAIAIAdBAnRqIAQgB2tBARANIAdqIAAgASACIAMgByAFEAcQByEFCyABKAIIIAVBAnRqQQJBACAGGzYCACABKAIEIAVBAWoiAEECdGogBDYCACAAC4wEAg5/C3sgBiAHTgRADwsDQCAEIAVIBEBBgAEgBSAEayIIIAhBgAFKGyEOIAIhCANAIAMgCEoEQCAAIAEgCGxBA3RqIgkgBEEDdGohDSAAIAEgBmwgBGpBA3RqIQxBACESIAkgBkEDdGoiCiAHIAZrQQN0aiELA0AgDiASSgRAIAFBA3QiCSASQQN0IhQgDWoiEWohEyAJIBNqIhAgCWohDyAR/QAEACEfIBH9AAQQIR4gE/0ABAAhHSAT/QAEECEcIBD9AAQAIRsgEP0ABBAhGiAP/QAEACEZIA/9AAQQIRggCiEJIAwgFGohFANAIB8gCf0KAwAiFiAU/QAEACIX/fIB/fEBIR8gHiAWIBT9AAQQIhb98gH98QEhHiAdIAFBA3QiFSAJav0KAwAiICAX/fIB/fEBIR0gHCAgIBb98gH98QEhHCAbIAkgAUEEdGr9CgMAIiAgF/3yAf3xASEbIBogICAW/fIB/fEBIRogGSAJIAFBGGxq/QoDACIgIBf98gH98QEhGSAYICAgFv3yAf3xASEYIBQgFWohFCALIAlBCGoiCUcNAAsgESAf/QsEACARIB79CwQQIBMgHf0LBAAgEyAc/QsEECAQIBv9CwQAIBAgGv0LBBAgDyAZ/QsEACAPIBj9CwQQIBJBBGohEgwBCwsgCEEEaiEIDAELCyAEQYABaiEEDAELCwvXAQEIfyAAIAIoAgBBA3RqIgcgAigCDEEDdCIAaiIIIABqIQkDQCAEIAEoAgBIBEAgAigCFCAEQQNsQQNqQQN0aiEFIAIoAiAgBCACKAIMbEEDdGohCkEAIQAgAigCBCELA0AgACALSARAIAogAEEDdCIGaiAGIAdq/QAEACAF/QoDAP3yASAGIAhq/QAEACAFQQhq/QoDAP3yAf3wASAGIAlq/QAEACAFQRBq/QoDAP3yAf3wAf0LBAAgAEECaiEADAELCyAEQQFqIQQMAQsLIAEgAiADEBELigIDAX8BfgJ8IAC9IgJCIIinQf////8HcSIBQYCAwP8HTwRAIAAgAKAPCyABQYCAwABJBH8gAEQAAAAAAABQQ6K9IgJCIIinQf////8HcSIBRQRAIAAPCyABQQNuQZPx/csCagUgAUEDbkGT8f3UAmoLIQEgAkKAgICAgICAgIB/gyABrUIghoS/IgQgBKIgBCAAo6IhAyAAIAQgAyADRMLWSUpg8fk/okQgJPCS4Cj+v6CiRJLmYQ/mA/4/oCADIAOiIAOiIANE1+3k1ACwwj+iRNlR577LROi/oKKgor1CgICAgAh8QoCAgIB8g78iACAAoqMhAyAAIAAgAyAAoSAAIACgIAOgo6KgC4cEARB/IAFBAnQiBSAEIAAgAWpBAnRqIgwgAEECdGoiD2oiCyAFaiENIAxB/wEgACABQQF0akECdPwLAANAIAAgEEoEQEF/IQVBASEHIA0gEDYCAEEAIQkDQCAFQQBIIAcgCUpxBEAgAiANIAlBAnRqKAIAIhJBAnRqKAIAIQogAiASQQFqQQJ0aigCACETA0AgBUEASCAKIBNIcQRAIAsgAyAKQQJ0aigCACIGQQJ0IghqIhQoAgBBAEgEQCAUIBI2AgAgCCAPaigCAEEASARAIAYhBQUgByIIQQFqIQcgDSAIQQJ0aiAPIAZBAnRqKAIANgIACwsgCkEBaiEKDAELCyAJQQFqIQkMAQsLIAVBAE4EQANAIAVBAE4EQCAMIAsgBUECdCIIaigCACIJQQJ0aiIKKAIAIAogBTYCACAIIA9qIAk2AgAhBQwBCwtBACEFA0AgBSAHSARAIAsgDCANIAVBAnRqKAIAQQJ0aigCAEECdGpBfzYCACAFQQFqIQUMAQsLCyAQQQFqIRAMAQsLA0AgACARSgRAIAQgEUECdCICaiACIAxqKAIAIgJBAE4iAwR/IAsgAkECdGooAgBBAEgFIAMLQQBHNgIAIBFBAWohEQwBCwsDQCABIA5KBEAgBCAAIA5qQQJ0aiALIA5BAnRqKAIAQQBONgIAIA5BAWohDgwBCwsL3AECCn8BfCAAKAIEIQggACgCCCEJIAAoAgwhCiAFKAIAIQsgBSgCBCEMIAUoAgghBgNAIAMgB0oEQCACIAdBA3RqKwMAIRAgCCABIAdBAnRqKAIAQQJ0aiIAKAIEIQ0gACgCACEAA0AgCyAJIABBAnRqKAIAIg5BA3RqIg8gDysDACAQIAogAEEDdGorAwCioDkDACAGIA42AgAgBiAMIA5BAnRqIg4oAgAgBEdBAnRqIQYgDiAENgIAIA0gAEEBaiIASg0ACyAHQQFqIQcMAQsLIAYgBSgCCGtBAnYLlAEBBH8gACgCDCEHIAAoAiQhBgNAIAIgBUoEQCABIARBAnRqIAEgBUECdGooAgAiADYCACAGIAUgBGtBAnRqIAA2AgAgBCAHIABBAnRqKAIAIANGaiEEIAVBAWohBQwBCwsgBCEAA0AgACACSARAIAEgAEECdGogBiAAIARrQQJ0aigCADYCACAAQQFqIQAMAQsLIAQLvAECBX8BewNAIAYgASgCAEgEQEEAIQQDQCAEIAEoAgBIBEAgAigCFCAEQQNsQQNqIAZqQQN0av0KAwAhCSACKAIgIAQgAigCDGxBA3RqIQdBACEFIAIoAgQhCANAIAUgCEgEQCAHIAVBA3RqIAn9CwQAIAVBAmohBQwBCwsgBEEBaiEEDAELCyABIAIgAigCKBARIAAgASgCCCACKAIEIAIoAgwgAyACKAIoIAIoAigQACAGQQFqIQYMAQsLC9IGAw18AnsDfyAAKAIQBEAgAiAAKAIYIAAoAhQgAUECdGooAgBB8ABsaiIA/QAEAP0LBAAgAiAA/QAEEP0LBBAgAiAA/QAEIP0LBCAgAiAA/QAEMP0LBDAgAkFAayAAQUBr/QAEAP0LBAAgAiAA/QAEUP0LBFAgAiAA/QAEYP0LBGAPCyAAKAIIIAEgACgCBGxBAnRqIQEgACgCDCETIAAoAgBBAkYEQCATIAEoAgRBBHRq/QAEACATIAEoAgBBBHRq/QAEACIR/fEBIRAgEyABKAIIQQR0av0ABAAgEf3xASIR/SEAIQNEAAAAAAAA8D8gEP0hACIEIBH9IQEiBaIgEP0hASIGIAOioSIHoyEIIAIgBSAIojkDGCACIAOaIAiiOQMgIAJEAAAAAAAAAAA5AyggAiAGmiAIojkDMCACIAQgCKI5AzggAkFAa0QAAAAAAAAAADkDACACRAAAAAAAAAAAOQNIIAJEAAAAAAAAAAA5A1AgAkQAAAAAAAAAADkDWCACIAeZRAAAAAAAAOA/ojkDYAUgEyABKAIEQRhsaiISKwMAIBMgASgCAEEYbGoiFCsDACIFoSEDIBMgASgCCEEYbGoiACsDACAFoSEEIBMgASgCDEEYbGoiASsDACAFoSEFIAIgACsDCCAUKwMIIgahIgkgASsDECAUKwMQIgehIgqiIAArAxAgB6EiCyABKwMIIAahIgyioSIIRAAAAAAAAPA/IAMgCKIgEisDCCAGoSIGIAsgBaIgBCAKoqEiDaKgIBIrAxAgB6EiByAEIAyiIAkgBaKhIg6ioCIPoyIIojkDGCACIA0gCKI5AyAgAiAOIAiiOQMoIAIgDCAHoiAKIAaioSAIojkDMCACIAogA6IgBSAHoqEgCKI5AzggAkFAayAFIAaiIAwgA6KhIAiiOQMAIAIgBiALoiAHIAmioSAIojkDSCACIAcgBKIgAyALoqEgCKI5A1AgAiADIAmiIAYgBKKhIAiiOQNYIAIgD5lEAAAAAAAAGECjOQNgCyACKwMgmiACKwM4oSACKwNQoSEDIAIrAyiaIAJBQGsrAwChIAIrA1ihIQQgAiACKwMYmiACKwMwoSACKwNIoTkDACACIAM5AwggAiAEOQMQC/oBAgJ/BHwgASgCDCEGIAEoAhQrA2AhCCAEIAEoAgBBA3RqIQQgACgCAEECRgR8IAggCKCfBSAIRAAAAAAAABhAohAKCyAAKAIEt6MhCUEAIQADQCAAIAEoAgRIBEAgAEEDdCIHIARqKwMAIQogAyAAIAEoAgBqQQN0aisDAEQAAAAAAAAoQKIgCSAJoiIIoyELIAEoAhwgB2ogAiAHaisDACAFIAWiIAogCqIgBCAAIAZqQQN0aisDACIKIAqioCAEIAZBAXQgAGpBA3RqKwMAIgogCqKgRAAAAAAAABBAoiAIo6AgCyALoqCfozkDACAAQQFqIQAMAQsLC+8BAg1/AXsgASgCBCEIIAEoAgwiBiAAKAIIbCEHIAZBA3QiAyABKAIgIglqIgogA2ohCwNAIAUgB0gEQCAHQQN0IgMgACgCFCABKAIIIAVqQQN0aiIMaiINIANqIQ5BACEDIAAoAgBBA0YhDwNAIAMgCEgEQCAJIANBA3QiBGr9AAQAIAQgDGr9AAQA/fIBIAQgCmr9AAQAIAQgDWr9AAQA/fIB/fABIRAgAiADIAVqQQN0aiAPBHsgECAEIAtq/QAEACAEIA5q/QAEAP3yAf3wAQUgEAv9CwQAIANBAmohAwwBCwsgBSAGaiEFDAELCwtgAgJ7A38DQCAAIAZKBEAgASAGQQN0IgdqIgj9AAQAIAIgB2r9AAQA/fIBIQUgCCAF/QsEACAEIAUgAyAHav0ABAD98gH98AEhBCAGQQJqIQYMAQsLIAT9IQAgBP0hAaALawIDewN/IAL9FCEHA0AgACAISgRAIAEgCEEDdCIJaiIK/QAEACAHIAMgCWr9AAQA/fIB/fEBIQYgCiAG/QsEACAFIAYgBCAJav0ABAD98gH98AEhBSAIQQJqIQgMAQsLIAX9IQAgBf0hAaALVgIDfwJ7IAL9FCEJA0AgACAFSgRAIAEgBUEDdCIGaiIH/QAEACAJ/fIBIQggByAI/QsEACAEIAZqIAggAyAGav0ABAD98gH9CwQAIAVBAmohBQwBCwsLRgIBewJ/A0AgACAESgRAIAMgASAEQQN0IgVq/QAEACACIAVq/QAEAP3yAf3wASEDIARBAmohBAwBCwsgA/0hACAD/SEBoAtQAQJ/A0AgA0EQaiIEIAJNBEAgACADaiABIANq/QAEAP0LBAAgBCEDDAELCwNAIAIgA0sEQCAAIANqIAEgA2ooAgA2AgAgA0EEaiEDDAELCwsOACABQQAgAEEDdPwLAAtHAgN/AXsgAv0UIQcDQCAAIARKBEAgASAEQQN0IgVqIgYgBv0ABAAgByADIAVq/QAEAP3yAf3wAf0LBAAgBEECaiEEDAELCwujAQEEfyABKAIAKAIEKAIAIQcDQCAAIAVKBEAgAyAFQQN0aiACIAcgBUECdGooAgBBA3QiCGorAwAgASgCBCAIaisDAKI5AwAgBUEBaiEFDAELCyABIAMgBBAaIAEgAyAEEBsDQCAAIAZKBEAgAiAHIAZBAnRqKAIAQQN0IgRqIAMgBkEDdGorAwAgASgCCCAEaisDAKI5AwAgBkEBaiEGDAELCwv/BAEKfyAAKAIAIQogACgCDCEMA0AgCyAKKAIASARAIAooAgQoAgQiBCALQQJ0aigCACIDIQcgBCALQQFqQQJ0aigCACADayIDQQNqQXxxIQlBACEEA0AgAyAESgRAIAIgBEEDdGogASAAKAIYIAQgB2pBAnRqKAIAQQN0aisDADkDACAEQQFqIQQMAQsLIAMhBANAIAQgCUgEQCACIARBA3RqRAAAAAAAAAAAOQMAIARBAWohBAwBCwtBACEIA0AgCCAJSARAIAwgCCACQQIgAiAJQQN0aiIGEAUgAiAIQQN0aiIFIAUrAwAgBisDAKE5AwAgBUEIaiAFKwMIIAYrAwggDCAIQQV0aiIEKwMIIAUrAwCioKE5AwAgBUEQaiAFKwMQIAYrAxAgBCsDECAFKwMAoqAgBCsDMCAFKwMIoqChOQMAIAVBGGogBSsDGCAGKwMYIAQrAxggBSsDAKKgIAQrAzggBSsDCKKgIAQrA1ggBSsDEKKgoTkDACAEQYABaiEMIAhBBGohCAwBCwtBACEEA0AgAyAESgRAIAEgBCAHakEDdGogAiAEQQN0aisDADkDACAEQQFqIQQMAQsLIAooAgwiBCALQQFqQQJ0aigCACAEIAtBAnRqKAIAIgRrIQggCigCECAEQQJ0aiEHIAIgCUEDdGohBkEAIQQDQCAEIAhIBEAgDCADQQFqQX5xIgUgAkECIAYgBEEDdGoQBSAEQQRqIQQgDCAFQQV0aiEMDAELC0EAIQQDQCAEIAhIBEAgASAHIARBAnRqKAIAQQN0aiIDIAMrAwAgBiAEQQN0aisDAKE5AwAgBEEBaiEEDAELCyALQQFqIQsMAQsLC/oEAQp/IAAoAhAgACgCFEEDdGohBCAAKAIAIgYoAgBBAWshBQNAIAVBAE4EQCAGKAIEKAIEIgAgBUECdCIDaigCACEHIAYoAhAgAyAGKAIMIglqKAIAIgpBAnRqIQggAiAAIAVBAWpBAnQiAGooAgAgB2siA0EDakF8cSILIAAgCWooAgAgCmsiCkEBakF+cWoiDEEDdGohCUEAIQADQCAAIANIBEAgAiAAQQN0aiABIAAgB2pBA3RqKwMAOQMAIABBAWohAAwBCwsgAyEAA0AgACALSARAIAIgAEEDdGpEAAAAAAAAAAA5AwAgAEEBaiEADAELC0EAIQADQCAAIApIBEAgAiAAIAtqQQN0aiABIAggAEECdGooAgBBA3RqKwMAOQMAIABBAWohAAwBCwsgAiAKIAtqQQN0akQAAAAAAAAAADkDACALQQRrIQADQCAAQQBOBEAgBEFAaiAMIABrQQRrIAIgDEECa0EDdGpBfiAJEAUgAiAAQQN0aiIIQRhqIAgrAxggCSsDGKEgBCAAIAxrQQV0aiIEKwN4ojkDACAIQRBqIAgrAxAgCSsDEKEgBCsDcCAIKwMYoqEgBCsDUKI5AwAgCEEIaiAIKwMIIAkrAwihIAQrA2ggCCsDGKKhIAQrA0ggCCsDEKKhIAQrAyiiOQMAIAggCCsDACAJKwMAoSAEKwNgIAgrAxiioSAEQUBrKwMAIAgrAxCioSAEKwMgIAgrAwiioSAEKwMAojkDACAAQQRrIQAMAQsLQQAhAANAIAAgA0gEQCABIAAgB2pBA3RqIAIgAEEDdGorAwA5AwAgAEEBaiEADAELCyAFQQFrIQUMAQsLC5MCAgZ/AXsgASgCCCEHIAEoAgwhCANAIAYgASgCAEgEQCABKAIEIgUgBkEBakECdGooAgAhCSAFIAZBAnRqKAIAIQX9DAAAAAAAAAAAAAAAAAAAAAAhCwNAIAVBAWogCUgEQCALIAggBUEDdGr9AAQAIAMgByAFQQJ0aiIKKAIEQQN0aiADIAooAgBBA3Rq/V0DAP1XAwAB/fIB/fABIQsgBUECaiEFDAELCyAEIAZBA3RqIAIgACAGQQJ0aigCAEEDdGorAwAgC/0hACAL/SEBoKEgBSAJSAR8IAggBUEDdGorAwAgAyAHIAVBAnRqKAIAQQN0aisDAKIFRAAAAAAAAAAAC6E5AwAgBkEBaiEGDAELCwvFAQEFfwNAIAkgACgCAEgEQCADIApBAnRqKAIABEBBACEIA0AgASAISgRAIAUgASAHbCAIakECdGogCCAJajYCACAIQQFqIQgMAQsLQQAhCANAIAIgCEoEQCAGIAIgB2wgCGpBA3RqIAQgAiAKbCAIakEDdGorAwA5AwAgCEEBaiEIDAELCyALIAAoAgQiCCABIAlqQQJ0aigCACAIIAlBAnRqKAIAa2ohCyAHQQFqIQcLIApBAWohCiABIAlqIQkMAQsLIAsL0gICBn8BfCAEQf8BIAAoAgBBAnT8CwADQCAFIAMoAgBIBEAgBCABIAVBAnRqKAIAQQJ0aiAFNgIAIAVBAWohBQwBCwsgAygCBCACKAIEIglBADYCACAJKAIANgIAA0AgCCADKAIASARAIAAoAgQiCSABIAhBAnRqKAIAIgpBAnRqKAIAIQUgCSAKQQFqQQJ0aigCACEJA0AgBSAJSARAIAAoAgwgBUEDdGorAwAhCyACKAIIIAZBAnRqIAAoAgggBUECdGooAgAiCjYCACACKAIMIAZBA3RqIAs5AwAgAygCCCAHQQJ0aiAEIApBAnRqKAIANgIAIAMoAgwgB0EDdGogCzkDACAHIAQgCkECdGooAgBBAE5qIQcgBUEBaiEFIAZBAWohBgwBCwsgCEEBaiIIQQJ0IgUgAygCBGogBzYCACACKAIEIAVqIAY2AgAMAQsLCz8BAn8DQCAAIARKBEAgAyABIARBAnRqKAIAQQN0aiIFIAUrAwAgAiAEQQN0aisDAKA5AwAgBEEBaiEEDAELCwuEAQEFfyAAKAIIIQQgACgCDCEFIAIgACgCBCAAKAIAQQJ0/AoAACAAKAIEIAAoAgBBAnRqKAIAIQcDQCADIAdIBEAgAiAEIANBAnRqKAIAQQJ0aiIAKAIAIQYgACAGQQFqNgIAIAEgBkEDdGogBSADQQN0aisDADkDACADQQFqIQMMAQsLC78CAQh/IAAoAgQhByAAKAIIIQYgASgCBCIIQQAgASgCAEEBakECdPwLACAHIAAoAgBBAnRqKAIAIQQDQCAEIAlKBEAgCCAGIAlBAnRqKAIAQQJ0aiICIAIoAgBBAWo2AgAgCUEBaiEJDAELCwNAIAMgASgCAEgEQCAIIANBAWoiAkECdGoiBCAEKAIAIAggA0ECdGooAgBqNgIAIAIhAwwBCwsgACgCAEEBayEDA0AgA0EATgRAIAcgA0ECdGooAgAhCSAHIANBAWpBAnRqKAIAIQQDQCAEIAlKBEAgCCAGIAlBAnRqKAIAQQJ0aiICKAIAQQFrIQUgAiAFNgIAIAEoAgggBUECdGogAzYCACABKAIMIAVBA3RqIAAoAgwgCUEDdGorAwA5AwAgCUEBaiEJDAELCyADQQFrIQMMAQsLC2MBBH8gACgCBCEDQQEhAQNAIAEgACgCAEgEQCABIAQgAyABQQFqIgJBAnRqKAIAIAMgAUECdGooAgBrIAMgBEEBakECdGooAgAgAyAEQQJ0aigCAGtKGyEEIAIhAQwBCwsgBAtcAQN/IAAoAgghBANAIAIgACgCAEgEQCAAKAIEIAJBAnRqKAIAIQMDQCAEIANBAnRqKAIAIAJIBEAgA0EBaiEDDAELCyABIAJBAnRqIAM2AgAgAkEBaiECDAELCwuUAwIFfAV/IAAoAgghDSAAKAIMIQ5EAAAAAAAA8H8hBwNAIAsgACgCAEgEQEQAAAAAAAAAACEFRAAAAAAAAAAAIQZEAAAAAAAAAAAhCCAAKAIEIgogC0ECdGooAgAhDCAKIAtBAWpBAnRqKAIAIQoDQCAKIAxKBEAgCCAOIAxBA3RqKwMAIgmgIQggBiAJmaAhBiABQQFGBH9BAAUgDSAMQQJ0aigCACALayABbwtFBEAgBf0UIAmZ/RT99wH9IQAhBQsgDEEBaiEMDAELCyAGIAahRAAAAAAAAAAAYgRARAAAAAAAAPh/DwsgBiAHIAYgB2MbIQcgAyALQQN0akQAAAAAAADwPyAFIAYgBUQAAAAAAAAAAGQbozkDACALQQJ0IgogBGogCJkgBkQWVueerwPSPKJlNgIAIAsgAiAKaigCAGohDANAIAsgDEgEQCADIAtBAWoiCkEDdGogAyALQQN0aisDADkDACAEIApBAnRqIAQgC0ECdGooAgA2AgAgCiELDAELCyALQQFqIQsMAQsLIAcLnQICB38BfCAAKAIIIQcgACgCDCEIIANBACAAKAIAQQN0/AsAA0AgBCAAKAIASARAIAIgBEEDdGorAwAhCyAAKAIEIgkgBEECdGooAgAhBSAJIARBAWpBAnRqKAIAIQkDQCAFIAlIBEAgByAFQQJ0aigCACEKIAFBAUoEfyAKIARrIAFvQQBHBUEAC0UEQCADIApBA3RqIgogCisDAP0UIAggBUEDdGorAwCZIAui/RT99wH9IQA5AwALIAVBAWohBQwBCwsgBEEBaiEEDAELCwNAIAYgACgCAEgEQCADIAZBA3RqIgEgASsDACILRAAAAAAAAAAAZAR8RAAAAAAAAPA/IAujBUQAAAAAAADwPws5AwAgBkEBaiEGDAELCwvEAQIFfwF8IARBACABIAFsQQN0/AsAA0AgBSAAKAIASARAIAQgBSABbyABbEEDdGohByAAKAIEIgggBUECdGooAgAhBiAIIAVBAWpBAnRqKAIAIQgDQCAGIAhIBEAgACgCDCAGQQN0aisDAJkgAiAFQQN0aisDAKIgAyAAKAIIIAZBAnRqKAIAIglBA3RqKwMAoiIKIAcgCSABb0EDdGoiCSsDAGQEQCAJIAo5AwALIAZBAWohBgwBCwsgBUEBaiEFDAELCwu/AgEIfyAAKAIIIQcDQCAFIAAoAgBIBEAgASAFQQJ0aiIEKAIAQQFGBEBBACEIQQEhAyACIAU2AgAgBEECNgIAQQAhBgNAIAhFIAMgBkpxBEAgACgCBCIJIAIgBkECdGooAgAiCkECdGooAgAhBCAJIApBAWpBAnRqKAIAIQkDQCAEIAlIBEACQCABIAcgBEECdGooAgBBAnRqKAIAIgpFBEBBASEIDAELIApBAkcEQCABIAcgBEECdGooAgBBAnRqQQI2AgAgAiADQQJ0aiAHIARBAnRqKAIANgIAIANBAWohAwsgBEEBaiEEDAILCwsgBkEBaiEGDAELCyAIRQRAQQEPC0EAIQQDQCADIARKBEAgASACIARBAnRqKAIAQQJ0akEANgIAIARBAWohBAwBCwsLIAVBAWohBQwBCwtBAAtJAQJ/A0AgACABSgRAIAUgAUEDdCIHaiIIIAMgB2orAwAgBKI5AwAgBiAHakQAAAAAAADwPyAIKwMAozkDACABIAJqIQEMAQsLC4wIAwR8B38HeyAAKAIIIRAgACgCDCERIAEhDgNAIA4gACgCAEgEQCAGIA5BA3QiD2orAwCZIAUgD2orAwCZIAQgD2orAwCioCIKIAdkBEAgCiEHCyACIA5qIQ4MAQsLRAAAAAAAAPA/IAejIQsDQCABIAAoAgBIBEAgACgCBCIOIAFBAWpBAnRqKAIAIRIgDiABQQJ0Ig9qKAIAIQ4CeyACQQFGBH8gAyAPaigCAEEASgVBAAsEQCAEIAFBA3QiD2r9AAQAIRogBSAPav0ABAAiGSIV/ewBIRYDQCAOIBJIBEAgFSARIA5BA3Rq/QoDACAGIBAgDkECdGooAgBBA3Rq/QAEAP3yASIb/fEBIRUgFiAb/ewB/fABIRYgDkEBaiEODAELCyABIg5BAWohASAIIA5BA3RqIBX9CwQAIBcgFSAa/fIBIAv9FCIV/fIBIhcgF/3yASIXIBkgGv3yASAV/fIBIhkgGf3yASIZ/Q0AAQIDBAUGBxAREhMUFRYXIBcgGf0NCAkKCwwNDg8YGRobHB0eH/3wAf3wASEXIBggGSAWIBr98gEgFf3yASIVIBX98gEiFf0NAAECAwQFBgcQERITFBUWFyAZIBX9DQgJCgsMDQ4PGBkaGxwdHh/98AH98AEMAQsgBSABQQN0aisDAJkgAkEBSgRARAAAAAAAAAAAIQogACgCBCITIAFBAnRqKAIAIQ8gEyABQQFqQQJ0aigCACEUA0AgDyAUSARAIAAoAgggD0ECdGooAgAiEyABayACbwRAIAogACgCDCAPQQN0aisDACAGIBNBA3RqKwMAopmgIQoLIA9BAWohDwwBCwsFRAAAAAAAAAAAIQoLIAqgIQr9DAAAAAAAAAAAAAAAAAAAAAAhFv0MAAAAAAAAAAAAAAAAAAAAACEVA0AgDkEBaiASSARAIBYgESAOQQN0av0ABAAgBiAQIA5BAnRqIg8oAgRBA3RqIAYgDygCAEEDdGr9XQMA/VcDAAH98gEiGf3wASEWIBUgGf3sAf3wASEVIA5BAmohDgwBCwsgBSABQQN0aisDACAW/SEAIBb9IQGgoSAOIBJIBHwgESAOQQN0aisDACAGIBAgDkECdGooAgBBA3RqKwMAogVEAAAAAAAAAAALIgyhIQ0gBSABQQN0Ig5qKwMAmSAV/SEAIBX9IQGgoCAMmaAhDCAIIA5qIA05AwAgFyAN/RQgBSAOaisDAP0iASAEIA5q/QoDACIV/fIBIAv9FCIW/fIBIhcgF/3yAf3wASEXIBggCv0UIAz9IgEgFf3yASAW/fIBIhUgFf3yAf3wAQshGCABIAJqIQEMAQsLIAkgB/0UIhUgF/3vAf3yAf0LBAAgCSAVIBj97wH98gH9CwQQC5oFAxF/BHsBfCAAKAIEIRMgACgCDCEQIAAoAgAiBCgCCCEPIAQoAgwhDiAEKAIEIREgACgCCCELIAQoAgAhCQNAIAMgCUgEQCAQIANBAnRqKAIAQQNIBH9BAAUgECADQQJ0aigCACIEIBAgAyATakEBa0ECdGooAgAiACAAIARKG0EBakF8cQsiCkUEQCAOIBEgA0ECdGooAgAiAEEDdGorAwAgASAPIABBAnRqKAIAQQN0aisDAKIhGCARIANBAWpBAnRqKAIAIQQDQCAEIABBAWoiAEoEQCAYIA4gAEEDdGorAwAgASAPIABBAnRqKAIAQQN0aisDAKKgIRgMAQsLIAMiAEEBaiEDIAIgAEEDdGogGDkDAAwCCyADIQADQCAAIAMgE2pIBEAgESAAQQJ0aigCACEEIBEgAEEBakECdGooAgAhCCABIQUgAiAAQQN0aiESQQAhDQNAIAogDUoEQP0MAAAAAAAAAAAAAAAAAAAAACEX/QwAAAAAAAAAAAAAAAAAAAAAIRYgBCEGA0AgBiAISARAIBcgDiAGQQN0av0KAwAiFSAFIA8gBkECdGooAgBBA3RqIgz9AAQAIhQgFCAM/QAEECIU/Q0AAQIDBAUGBxAREhMUFRYXIAtBAUYiBxv98gH98AEhFyAWIBUgBwR7IBQFIAz9AAQgIAz9AAQo/Q0AAQIDBAUGBxgZGhscHR4fC/3yAf3wASEWIAZBAWohBgwBCwsgEiAX/SEAOQMAIBIgE0EDdGogF/0hATkDACASIBNBBHRqIBb9IQA5AwAgEiATQRhsaiAW/SEBOQMAIA1BBGohDSAFIAtBBXRqIQUgEiATQQV0aiESDAELCyAAQQFqIQAMAQsLIAMgCiATbGohAwwBCwsL8AEBBn8gAkEANgIAA0AgBCAAKAIASARAAkAgBEECdCIFIAFqKAIAQQFqIgNBCEgNACAAKAIEIAVqKAIAIQUDQCAFIAAoAgQgBEEBakECdGooAgBIBEAgACgCCCAFQQJ0aigCACAEayIHQR91IgggByAIanMiB0EBSgRAIAMgByADIAdIGyEDCyAFQQFqIQUMAQsLIANBCEgNACACIAZBAXRBAWpBAnRqIAQ2AgAgAiAGQQFqIgZBA3RqIAQgA0F+cUEBa2oiBEEBajYCAAsgBEEBaiEEDAELCyACIAZBAXRBAWpBAnRqIAAoAgA2AgAgBgvWAwENfyAAKAIEIRAgACgCACIEIAFrIQwgA0EAIARBAnT8CwADQCAHIAxIBEAgByEGIBAgACgCAEECdGooAgAgECABIAdqQQJ0aigCACAQIAdBAnRqKAIAIgVrIg9rIQsgACgCCCIKIA9BAnRqIQkgACgCDCIOIA9BA3RqIQ0DQCAFQQRqIgQgC0wEQCAOIAVBA3QiCGr9AAQAIAggDWr9AAQA/UggDiAFQQJqQQN0Ighq/QAEACAIIA1q/QAEAP1I/VAgCiAFQQJ0Ighq/QAEACAC/RH9rgEgCCAJav0ABAD9Uf1Q/VNFBEAgBCEFDAILCwsDQCAFIAtIBH8gDiAFQQN0IgRqKwMAIAQgDWorAwBhBUEACwR/IAogBUECdCIEaigCACACaiAEIAlqKAIARgVBAAsEQCAFQQFqIQUMAQsLA0AgByAMSAR/IBAgB0EBakECdGooAgAgBUwFQQALBH8gECAHQQFqIgQgAWpBAnRqKAIAIBAgBEECdGooAgBrIA9GBUEACwRAIAdBAWohBwwBCwsgB0EBayEFA0AgBSAGTgRAIAMgBUECdGogAyABIAVqQQJ0aigCAEEBajYCACAFQQFrIQUMAQsLIAdBAWohBwwBCwsLwgQBEn8gACgCBCINKAIIIRADQCAPIAAoAghMBEAgACgCDCIFIA9BAXQiBEEBakECdGooAgAhDCAFIARBAnRqKAIAIRIDQCAMIBJKBEAgDSgCBCIGIBJBAnQiBWooAgAhBCAGIBJBAWpBAnRqKAIAIRMgASAFaigCACIUQQFqIQUgAiAUQQJ0aiARQQNsQQFqNgIAIAQgFEgEfyAQIBRBAWtBAnRqKAIAIBJBAWtGBUEACwRAIAIgFEEBayIUQQJ0aiARQQNsNgIACyAFIBNIBH8gECAFQQJ0aigCACASQQFqRgVBAAsEQCACIAVBAnRqIBFBA2xBAmo2AgAgBUEBaiEFCyAAKAIQIBFBAXQiCEECdGogAzYCACAAKAIAQQNsIQsgACgCFCEKQX4hDgNAIAQgFEgEQCAKIBAgBEECdCIJaigCACIHIA5BAWpHIgYgA2oiA0EBa0ECdGogByAOIAYbIg42AgAgAiAJaiALIANBAXRqQQFrIAZrNgIAIARBAWohBAwBCwsgACgCECAIQQFqQQJ0aiADIgQ2AgAgACgCAEEDbCEKIAAoAhQhCUF+IQMDQCAFIBNIBEAgCSAQIAVBAnQiCGooAgAiByADQQFqRyIGIARqIgRBAWtBAnRqIAcgAyAGGyIDNgIAIAIgCGogCiAEQQF0akEBayAGazYCACAFQQFqIQUMAQsLIAQhAyASQQFqIRIgEUEBaiERDAELCyAPQQFqIQ8MAQsLIAAoAhAgACgCAEEDdGogAzYCACADC4kDAwt/AXsCfCABIAAoAgBBGGxqIQ0gACgCFCELIAAoAgQoAgQhDCAAKAIQIQggACgCDCEFA0AgCiAAKAIITARAIAUoAgQhBiAFKAIAIgRBAEoEfCACIARBAWtBA3RqKwMABUQAAAAAAAAAAAshECAFKAIAIQQDQCAEIAZIBEAgASsDACAQoiERIAIgBEEDdGr9AAQAIg/9IQAhECAB/QAECCAP/fIBIQ8gCyAIKAIIQQJ0aiEOIAsgCCgCACIHQQJ0aiEJIA0gB0EEdGohBwNAIAkgDkcEQCAPIAf9AAQAIAIgCSgCAEEDdGr9AAQA/fIB/fABIQ8gB0EQaiEHIAlBBGohCQwBCwsgAyAEQQN0aiAP/SEAIA/9IQGgIBGgOQMAIARBAWohBCAIQQhqIQggAUEYaiEBDAELCyAKIAAoAghIBEAgACgCBCAMIAZBAnRqKAIAIAwgBkEBakECdGooAgAgBSgCCCAGayACIAMgBkEDdGoQBgsgCkEBaiEKIAVBCGohBQwBCwsLjwEBBn8gACgCBCIDKAIMIQcgAygCBCEFIAAoAgwhBANAIAYgACgCCEwEQCAFIAQoAgBBAnRqKAIAIQMgBSAEKAIEQQJ0aigCACEIA0AgAyAISARAIAIgASADQQJ0aigCAEEDdGogByADQQN0aisDADkDACADQQFqIQMMAQsLIAZBAWohBiAEQQhqIQQMAQsLC2ACAX8CfANAIAAgCEoEQCACIAhBA3RqKwMAIAOhIASjIgmeIAkgBUQAAAAAAAAAAGQbIQogCSAKoZkgBWQEQEEADwsgByAIQQN0aiAKIAajOQMAIAEgCGohCAwBCwtBAQuAAgEHfyABKAIAIQkDQCAFIAEoAgRIBEAgAiAFQQJ0aigCAARAIAlBAWshByAFIQYDQCAHQQBOBEAgAyAEIAlsIAdqQQN0aiABKAIIIAdBA3RqKwMAIAYgASgCDCAHQQJ0aigCAG0iCregRAAAAAAAAOA/ojkDACAGIAogASgCDCAHQQJ0aigCAGxrIQYgB0EBayEHDAELCyACIAVBAnRqIAQ2AgAgBEEBaiEECyAFQQFqIQUMAQsLIAAoAgghASAAKAIEIAAoAgBBAnRqKAIAIQADQCAAIAhKBEAgASAIQQJ0aiIDIAIgAygCAEECdGooAgA2AgAgCEEBaiEIDAELCwtoAQN/IAAoAgghBSACQQAgASgCBEECdPwLACAAKAIEIAAoAgBBAnRqKAIAIQADQCAAIANKBEAgBEEBIAIgBSADQQJ0aigCAEECdGoiASgCAGtqIQQgAUEBNgIAIANBAWohAwwBCwsgBAuYBAIEfAl/IAEoAgAhDSACKAIEQQA2AgAgACELA0AgDiACKAIASARAQQEhCiALKwMAIAEoAggiCCsDAKEiA/wCIAEoAgwiBygCBCIAIAsrAwggCCsDCKEiBPwCbGogBygCCCIHIA1BAkoEfCALKwMQIAgrAxChBUQAAAAAAAAAAAsiBfwCbGohDyADIAOcoSEGIAQgBJyhIQMgBSAFnKEhBEEAIQwDQCAMQQJIBEACQCADIAZkBEAgBiAKIQggAyEGIAAhCiEDIAghAAsgAyAEZg0AIAMgACEIIAQhAyAHIQAhBCAIIQcgDEEBaiEMDAILCwsgCiAPaiEIRAAAAAAAAPA/IAahIgVEldYm6AsuET5kBEAgAigCCCAJQQJ0aiAPNgIAIAIoAgwgCUEDdGogBTkDACAJQQFqIQkLIAYgA6EiBUSV1iboCy4RPmQEQCACKAIIIAlBAnRqIAg2AgAgAigCDCAJQQN0aiAFOQMAIAlBAWohCQsgACAIaiEAIAMgBKEiA0SV1iboCy4RPmQEQCACKAIIIAlBAnRqIAA2AgAgAigCDCAJQQN0aiADOQMAIAlBAWohCQsgACAHaiEAIAREldYm6AsuET5kBEAgAigCCCAJQQJ0aiAANgIAIAIoAgwgCUEDdGogBDkDACAJQQFqIQkLIAIoAgQgDkEBaiIOQQJ0aiAJNgIAIAsgDUEDdGohCwwBCwsLmgECAn8DewNAIAEgBkoEQP0MAAAAAAAA8H8AAAAAAADwfyEH/QwAAAAAAADw/wAAAAAAAPD/IQggBiEFA0AgBSAAIAFsSARAIAcgAiAFQQN0av0KAwAiCf32ASEHIAggCf33ASEIIAEgBWohBQwBCwsgAyAGQQN0IgVqIAf9IQA5AwAgBCAFaiAI/SEAOQMAIAZBAWohBgwBCwsL0AEBBX8gAigCBEEANgIAA0AgByAAKAIASARAQQAhBgNAIAEgBkoEQCAAKAIEIAdBAnRqKAIAIQUDQCAFIAAoAgQgB0EBakECdGooAgBIBEAgAigCCCAEQQJ0aiAAKAIIIAVBAnRqKAIAIAFsIAZqNgIAIAQiA0EBaiEEIAIoAgwgA0EDdGogACgCDCAFQQN0aisDADkDACAFQQFqIQUMAQsLIAIoAgQgASAHbCAGakEBakECdGogBDYCACAGQQFqIQYMAQsLIAdBAWohBwwBCwsL8AIDCH8BewN8IAEgACgCACIJQRhsIgZqIQogAiAGaiELIAAoAhQhDCAAKAIQIQADQCAIIAlIBEAgAyAIQQN0IgZqKwMAIAEgCEEYbGoiBysDACAPoqEhECAEIAZq/QAEACIO/SEAIQ8gB/0ABAggDv3yASEOIAwgACgCCEECdGohDSAMIAAoAgAiBkECdGohByAKIAZBBHRqIQYDQCAHIA1HBEAgDiAG/QAEACAEIAcoAgBBA3Rq/QAEAP3yAf3wASEOIAZBEGohBiAHQQRqIQcMAQsLIAwgACgCBEECdGohDSAMIAAoAgAiBkECdGohByALIAZBBHRqIQYDQCAHIA1HBEAgDiAG/QAEACAFIAcoAgBBA3Rq/QAEAP3yAf3wASEOIAZBEGohBiAHQQRqIQcMAQsLIAUgCEEDdGogECAO/SEAIA79IQGgoSACIAhBGGxqKwMAIBGioSIROQMAIAhBAWohCCAAQQhqIQAMAQsLC+gBAwd/AXsBfCABIAAoAgAiCEEYbGohCSAAKAIUIQcgACgCECEAA0AgBiAISARA/QwAAAAAAAAAAAAAAAAAAAAAIQsgByAAKAIEQQJ0aiEKIAcgACgCACIFQQJ0aiEEIAkgBUEEdGohBQNAIAQgCkcEQCALIAX9AAQAIAMgBCgCAEEDdGr9AAQA/fIB/fABIQsgBUEQaiEFIARBBGohBAwBCwsgAiAGQQN0IgRqKwMAIAv9IQAgC/0hAaChIAEgBkEYbGorAwAgDKKhIQwgAyAEaiAMOQMAIAZBAWohBiAAQQhqIQAMAQsLC40CAwZ/AXsCfCABIAAoAgAiBEEYbGohCCAAKAIUIQcgACgCECAEQQFrIgRBA3RqIQADQCAEQQBOBEAgByAAKAIEQQJ0aiEJ/QwAAAAAAAAAAAAAAAAAAAAAIQogByAAKAIIIgZBAnRqIQUgCCAGQQR0aiEGA0AgBSAJRwRAIAogBkEQayIG/QAEACACIAVBBGsiBSgCAEEDdGr9AAQA/fIB/fABIQoMAQsLIAIgBEEDdCIFaiIGKwMAIAr9IQAgCv0hAaChIAEgBEEYbGoiCSsDCCIMoiAJKwMQIAyiIAuioSELIAYgCzkDACADIAVqIgUgBSsDACALoDkDACAEQQFrIQQgAEEIayEADAELCwuiBgIBfAx/IAAoAgQhDyAAKAIIIQ4gACgCDCESIAdBACAAKAIAQQN0/AsAA0AgDCAAKAIASARAIAwgECAMIAIgEGpGGyEQIAxBAnQiCSABaigCACERIA8gDEEBakECdGooAgAhEyAJIA9qKAIAIQkDQCAJIBNIBEAgByAOIAlBAnRqKAIAQQN0aiASIAlBA3RqKwMAOQMAIAlBAWohCQwBCwsgBEQAAAAAAAAAAGQEfyADIAxBAnRqKAIAQQFHBUEACwRARAAAAAAAAAAAIQggACgCBCIKIAxBAnRqKAIAIQkgCiAMQQFqQQJ0aigCACEKA0AgCSAKSARAIAAoAgggCUECdGooAgAiCyAMR0EAIAJBAUYiDQR/IA0FIAsgDGsgAm9FCxsEQCAIIAAoAgwgCUEDdGorAwCZoCEICyAJQQFqIQkMAQsLIAcgDEEDdGoiCSAJKwMAIAQgCKKlOQMACyAPIAxBAnRqKAIAIQ0DQCANIBFIBEAgByANQQJ0IgkgDmooAgAiFEEDdGorAwAgBiAUQQNsQQFqQQN0aisDAKIhCCAGIAUgCWooAgBBA3RqIAg5AwAgFEECdCIJIAFqKAIAQQFqIQogDyAUQQFqQQJ0aigCACELAkAgECAUSgR/IAMgCWooAgAFQQALBEAgAkEBRg0BIBQgFCACb2sgAmohFCAKIQkDQCAJIAtIBH8gFCAOIAlBAnRqKAIASgVBAAsEQCAJQQFqIQkMAQsLIAkhCwsDQCAKIAtIBEAgByAKQQJ0IgkgDmooAgBBA3RqIhQgFCsDACAIIAYgBSAJaigCAEEDdGorAwCioTkDACAKQQFqIQoMAQsLCyANQQFqIQ0MAQsLIBFBAWohCQNAIAkgE0gEQCAGIAlBAnQiCiAFaigCAEEDdGogByAKIA5qKAIAQQN0aisDADkDACAJQQFqIQkMAQsLIAYgDEEDbEEBakEDdGpEAAAAAAAA8D8gByAMQQN0aiIJIBIgEUEDdGoiCiAMIBBKIAkrAwCZIAorAwCZRPyp8dJNYlA/omRyGysDAKM5AwAgDEEBaiEMDAELCwujBgMSfwV7A3wgACgCDCEMIAAoAhAhDSAAKAIEIgggACgCACIHKAIAQRhsaiEOIAcoAhQhCyAHKAIQIQkgBygCDCEGA0AgCiAHKAIITARAIAYoAgQhECAGKAIAIgNBAEoEfCACIANBAWtBA3RqKwMABUQAAAAAAAAAAAshGiAGKAIAIQMDQCADIBBIBEAgCCsDACEcIAj9AAQIIAIgA0EDdGr9AAQAIhb98gEhFSALIAkoAghBAnRqIQ8gCyAJKAIAIgVBAnRqIQQgDiAFQQR0aiEFA0AgBCAPRwRAIBUgBf0ABAAgAiAEKAIAQQN0av0ABAD98gH98AEhFSAFQRBqIQUgBEEEaiEEDAELCyAMIANBA3QiBGorAwAhGyAW/SEAIAEgBGorAwAgFf0hACAV/SEBoKEgG6IgHCAboiAaoqEiG6AhGiAEIA1qIBs5AwAgAiAEaiAaOQMAIANBAWohAyAJQQhqIQkgCEEYaiEIDAELCyAKIAcoAghIBEAgBigCCCAQayERIAEgEEEDdCIEaiESQQAhBSAAKAIQIARqIQMgAiAEaiETIAAoAgwgBGr9CgMAIRn9DAAAAAAAAAAAAAAAAAAAAAAgEEECdCIUIAAoAghqKAIAQQFrIgQgACgCACgCBCIPKAIEIBRqKAIAIhROBH8gDygCCCAEQQJ0aigCACAQQQFrRgVBAAsEfCAPKAIMIARBA3RqKwMAmiAAKAIMIBBBA3RqKwMAogVEAAAAAAAAAAALIhr9IgEhFiAa/RQgGiAaov0iASEXIA8gFCAPKAIEIBBBAWpBAnRqKAIAIBEgAiADEAb9DAAAAAAAAAAAAAAAAAAAAAAhFQNAIAUgEUgEQCASIAVBA3QiBGr9AAQAIAMgBGoiD/0ABAD98QEgGf3yASIYIBYgGCAY/Q0AAQIDBAUGBwABAgMEBQYH/fIB/fABIBcgFSAV/Q0ICQoLDA0ODwgJCgsMDQ4P/fIB/fABIRUgDyAV/QsEACAEIBNqIgQgBP0ABAAgFf3wAf0LBAAgBUECaiEFDAELCwsgCkEBaiEKIAZBCGohBgwBCwsLswYDEn8GewJ8IAAoAgwhCyAAKAIQIQggACgCBCICIAAoAgAiAygCACIEQQNsIgVBA3RqIQwgAygCFCEKIAMoAhAgBEEBdEECa0ECdGohByACIAVBA2tBA3RqIQkgAygCDCADKAIIIgZBA3RqIQUDQCAGQQBOBEAgBSgCACENIAggBSgCBCICQQN0aisDACEaIAJBAWshAgNAIAIgDU4EQCAKIAcoAgRBAnRqIQ79DAAAAAAAAAAAAAAAAAAAAAAhFCAKIAcoAggiBEECdGohAyAMIARBBHRqIQQDQCADIA5HBEAgFCAEQRBrIgT9AAQAIAggA0EEayIDKAIAQQN0av0ABAD98gH98AEhFAwBCwsgFP0hACAU/SEBoCALIAJBA3QiA2orAwAiG6IgCSsDECAboiAaoqAhGyADIAhqIgQrAwAgG6EhGiAEIBo5AwAgASADaiIDIAMrAwAgG6E5AwAgAkEBayECIAdBCGshByAJQRhrIQkMAQsLIAZBAEoEQCAFQQRrKAIAIgNBA3QiAiAAKAIQaiEOIAAoAhQhDyAAKAIMIAJq/QoDACEWIA0gA2shEiABIANBA3RqIRMgACgCCCADQQJ0aigCAEEBaiIEIAAoAgAoAgQiDSgCBCADQQFqIhBBAnRqKAIAIhFIIgIEQCANKAIIIARBAnRqKAIAIBBGIQIL/QwAAAAAAAAAAAAAAAAAAAAAIAIEfCANKAIMIARBA3RqKwMAmiAAKAIMIANBA3RqKwMAogVEAAAAAAAAAAALIhr9IgAhFyAaIBqi/RQgGv0iASEYIA0gBCACQQBHaiARIBIgACgCECAPEAYgDiASQQN0av0KAwAhFCASQQJrIQIDQCACQQBOBEAgDiACQQN0IgNqIgT9AAQAIhkgAyAPav0ABAAgFv3yAf3xASIVIBcgFSAV/Q0ICQoLDA0ODwgJCgsMDQ4P/fIB/fABIBggFCAU/Q0AAQIDBAUGBwABAgMEBQYH/fIB/fABIRQgBCAU/QsEACADIBNqIgMgA/0ABAAgFCAZ/fEB/fAB/QsEACACQQJrIQIMAQsLCyAGQQFrIQYgBUEIayEFDAELCwuKBQICfAx/IAAoAgghCCAAKAIMIQogACgCACILKAIEIgkoAgghDSAJKAIMIQcgCygCDCEGA0AgDCALKAIITARAIAYoAgAhAANAIAAgBigCBEgEQCAHIABBAnQiBCAIaigCACIOQQN0aisDACECIAkoAgQgBGooAgAhBANAIAQgDkgEQCABIA0gBEECdGooAgAiD0ECdCIFaigCAEUEQCAFIAhqKAIAQQFqIQUDQCAAIA0gBUECdGooAgBKBEAgBUEBaiEFDAELCyACIAcgBEEDdGorAwAgByAFQQN0aisDAKIgCiAPQQN0aisDAKKhIQILIARBAWohBAwBCwsgCiAAQQN0akQAAAAAAADwPyACmSAHIA5BA3RqKwMAmUT8qfHSTWJQP6JkBHwgAgUgByAOQQN0aisDAAujOQMAIABBAWohAAwBCwsgDCALKAIIRgRADwtEAAAAAAAA8D8gBigCBEECdCIAIAFqKAIABHwgByAAIAhqKAIAQQN0aisDAAUgCSgCDCIEIAggBigCBCIFQQJ0aigCACIOQQN0aisDACEDRAAAAAAAAAAAIQJBASEAIAkoAgQhDwNAIA8gBUECdGooAgAgDiAAa0wEfyAPIAVBAWpBAnRqKAIAIAAgDmpKBUEACwRAIAIgBCAOIABrQQN0aisDACADoyAEIAAgDmpBA3RqKwMAIAOjoqAhAiAAQQFqIQAMAQsLIAJEAAAAAAAA0D9jBHwgA0QAAAAAAADQPyACoZ9EAAAAAAAA4D+gogUgAwsLoyECIAYoAgQhACAGKAIIIQQDQCAAIARIBEAgCiAAQQN0aiACOQMAIABBAWohAAwBCwsgDEEBaiEMIAZBCGohBgwBCwsLiAcBDH8gACgCACENIAIoAgAhDCAGKAIAQQAgASgCAEEDdPwLACAGKAIEQf8BIAEoAgBBAnT8CwAgBygCAEEAIAMoAgBBA3T8CwAgBygCBEH/ASADKAIAQQJ0/AsAIAMoAgRBADYCAANAIA8gAygCAEgEQCABIA0oAgggDSgCBCIJIA9BAnQiC2ooAgAiEEECdGogDSgCDCAQQQN0aiAJIA9BAWpBAnRqKAIAIBBrIhEgDyAGEAwhEiAGKAIAIQkgBigCCCETQQAhCgNAIAogEkgEQCAIIApBA3RqIAkgEyAKQQJ0aigCAEEDdGoiFCsDADkDACAURAAAAAAAAAAAOQMAIApBAWohCgwBCwsgDCAGKAIIIAggEiAPIAcQDCETIA0oAgggEEECdGohECAAKAIIIAAoAgwgC2ooAgBsIQpBACEJA0AgCSARSCAKQQBKcQRAIAogBSAQIAlBAnRqKAIAQQJ0aigCACILIAogC0gbIQogCUEBaiEJDAELCyACKAIMIQkgBigCCCEQIAogACgCCG0hC0EAIQoDQCAKIBJIIAtBAEpxBEAgCyAJIBAgCkECdGooAgBBAnRqKAIAIhEgCyARSBshCyAKQQFqIQoMAQsLIA4gC0EBaiATbGogBEoEQEEADwsgBygCCCEQIAMoAgggDkECdGohEUEAIQkDQCAJIBNIBEAgECAJQQJ0aigCACESIAkhCgNAIApBAEoEfyARIApBAWtBAnRqKAIAIBJKBUEACwRAIBEgCkECdGogESAKQQFrIgpBAnRqKAIANgIADAELCyARIApBAnRqIBI2AgAgCUEBaiEJDAELCyAHKAIAIQkgAygCCCAOQQJ0aiEQIAMoAgwgDkEDdGohEUEAIQoDQCAKIBNIBEAgESAKQQN0aiAJIBAgCkECdGooAgBBA3RqIhIrAwA5AwAgEkQAAAAAAAAAADkDACAKQQFqIQoMAQsLIAMoAgggDkECdGohCSADKAIMIA5BA3RqIRBBACEKIAsgE2whEQNAIAogEUgEQCAJIAogE2oiEkECdGogCSAKQQJ0aigCAEEBajYCACAQIBJBA3RqIBAgCkEDdGorAwA5AwAgCkEBaiEKDAELC0EAIQoDQCAKIAtMBEAgAygCBCAKIA9qQQFqQQJ0aiAOIBNqIg42AgAgCkEBaiEKDAELCyALIA9qQQFqIQ8MAQsLQQELqAQBDX8gASgCBCgCACEKIAEoAgghCSABKAIQIQsDQCANIAAoAgBIBEAgCSAKIA1BAnRqKAIAQQJ0aiANNgIAIA1BAWohDQwBCwsgA0H/ASAAKAIAQQJ0/AsAIAEoAgxBADYCAANAIAYgASgCAEgEQCAMIAAoAgBqIAJOBEBBAA8LIAEoAgQoAgQgBkEBakECdGooAgAhB0EAIQgDQCAIIAEoAgQoAgggBkECdGooAgBIBEAgASgCDCIOIAQgBUEBayIFQQJ0aigCACIPQQJ0aigCACENIA4gD0EBakECdGooAgAhDgNAIA0gDkgEQCADIAsgDUECdGooAgAiD0ECdGoiECgCACAGRyAHIA9McSERIAsgDEECdGogDzYCACAQIAY2AgAgDCARaiEMIA1BAWohDQwBCwsgCEEBaiEIDAELCyABKAIEKAIEIAZBAnRqKAIAIQ0DQCAHIA1KBEAgACgCBCIOIAogDUECdGooAgAiD0ECdGooAgAhCCAOIA9BAWpBAnRqKAIAIQ4DQCAIIA5IBEAgAyAJIAAoAgggCEECdGooAgBBAnRqKAIAIg9BAnRqIhAoAgAgBkcgByAPTHEhESALIAxBAnRqIA82AgAgECAGNgIAIAwgEWohDCAIQQFqIQgMAQsLIA1BAWohDQwBCwsgASgCDCAGQQFqIgdBAnRqIAw2AgAgBSIIQQFqIQUgBCAIQQJ0aiAGNgIAIAchBgwBCwtBAQv6AgIGfwN8IAJBAEEg/AsAA0AgBSAAKAIASARAIAIgAisDACAAKAIEKAIEIgQgBUEBakECdCIGaigCACAEIAVBAnQiBGooAgBrIgdBA2pBfHG3IgkgCUQAAAAAAAAQQKCiRAAAAAAAAOA/oiILIAAoAgwiCCAGaigCACAEIAhqKAIAayIIQQNqQXxxtyAHQQFqQX5xt6KgoDkDACACQQhqIAIrAwggCyAJIAhBAWpBfnG3oqCgOQMAQQAhBANAIAQgACgCBCgCCCAFQQJ0aigCAEgEQCAKIAAoAgwiByABIANBAWsiA0ECdGooAgAiBkEBakECdGooAgAgByAGQQJ0aigCAGsiBrcgBkEBakF+cbeioSEKIARBAWohBAwBCwsgAkEQaiAKIAi3IAhBAWpBfnG3oqAiCiACKwMQpTkDACACQRhqIAIrAxggCSAIQQNqQXxxt6ClOQMAIAMiBEEBaiEDIAEgBEECdGogBTYCACAFQQFqIQUMAQsLC5AOAxl/AnsBfCACKAIAIQkgAygCBCEPA0AgBiAAKAIASARAIAZBAnQiBSACKAIYaiAGNgIAIAMoAhQgBWogCSgCBCgCACAFaigCACABbzYCACAGQQFqIQYMAQsLRAAAAAAAAPB/IR8gAigCDCEGIAIoAhAhByADKAIIIQEDQCALIAkoAgBIBEAgCSgCBCgCBCIFIAtBAnQiCGooAgAhEiAIIAkoAgwiCGooAgAhCiAFIAtBAWpBAnQiBWooAgAgEmsiEEEDakF8cSITIAUgCGooAgAgCmsiDUEDakF8cWoiDiAOQQRqIA5BH3EbIREgCSgCECAKQQJ0aiEIQQAhBQNAIAUgEEgEQCADKAIQIAUgEmpBAnRqIAU2AgAgBUEBaiEFDAELC0EAIQUDQCAFIA1IBEAgAygCECAIIAVBAnRqKAIAQQJ0aiAFIBNqNgIAIAVBAWohBQwBCwsgD0EAIA4gEWxBA3T8CwBBACEFIAMoAgQhCiACKAIAKAIIIQwgAigCBCEUIAIoAgghFQNAIAUgEEgEQCAAKAIEIhYgAigCACgCBCgCACAFIBJqQQJ0aigCACIXQQJ0aigCACEIIBYgF0EBakECdGooAgAhFgNAIAggFkgEQCAMIAAoAgggCEECdGooAgAiGEECdGooAgAiGSAFIBJqTgRAIAogAygCECAZQQJ0aigCACIZIBFsIAVqQQN0aiAIQQN0IhogAygCAGorAwAgGEEDdCIYIBRqKwMAoiAXQQN0IhsgFWorAwCiOQMAIAogBSARbCAZakEDdGogACgCDCAaaisDACAUIBtqKwMAoiAVIBhqKwMAojkDAAsgCEEBaiEIDAELCyAFQQFqIQUMAQsLQQAhDANAIAwgCSgCBCgCCCALQQJ0aigCAEgEQCAJKAIMIgUgAygCDCAEQQFrIgRBAnRqKAIAIghBAnRqKAIAIQogAUEAIAUgCEEBakECdGooAgAgCmsiFEEBakF+cSIVIBRsa0EDdGohASAJKAIQIApBAnRqIRZBACEIQQAhCkEAIQUgAygCGCEXA0AgBSAUSARAIAVBAnQiGCAXaiADKAIQIBYgGGooAgBBAnRqKAIANgIAIAVBAWohBQwBCwsDQCAIQQFqIgUgFEgEQCABIAggFWxBA3RqIhYgFUEDdGohGCADKAIEIhkgFyAIQQJ0aigCACARbEEDdGohGiAZIBcgBUECdGooAgAgEWxBA3RqIRlBACEFA0AgBSAUSARAIBcgBUECdGooAgBBA3QiGyAaaiIcIBwrAwAgBUEDdCIcIBZqKwMAoDkDACAZIBtqIhsgGysDACAYIBxqKwMAoDkDACAFQQFqIQUMAQsLIAhBAmohCAwBCwsgFCAVRwRAIBRBAWshBQNAIAogFEgEQCADKAIEIBcgCkECdGooAgAgFyAFQQJ0aigCACARbGpBA3RqIgggCCsDACABIAUgFWwgCmpBA3RqKwMAoDkDACAKQQFqIQoMAQsLCyAMQQFqIQwMAQsLIA8gESAOIBAgEkECdCIFIAIoAhhqIAMoAhQgBWoQRCAfpCEfQQAhBQNAIAUgDkgEQCAPIAUgEWxBA3RqIQogBUEEaiAQQQFqQX5xIAUgE0giDBshEkEAIQgDQCAIIBJIBEAgBiAKIAhBA3RqIhT9AAQAIh0gFCARQQN0av0ABAAiHv0NAAECAwQFBgcQERITFBUWF/0LBAAgBiAdIB79DQgJCgsMDQ4PGBkaGxwdHh/9CwQgIAZBEGogFCARQQR0av0ABAAiHSAUIBFBGGxq/QAEACIe/Q0AAQIDBAUGBxAREhMUFRYX/QsEACAGIB0gHv0NCAkKCwwNDg8YGRobHB0eH/0LBDAgCEECaiEIIAZBQGshBgwBCwsgDARAIAogBUEDdGohCiATIAVrIA1BAWpBfnFqIQxBACEIA0AgCCAMSARAIAcgCiAIQQN0aiIS/QAEACIdIBIgEUEDdGr9AAQAIh79DQABAgMEBQYHEBESExQVFhf9CwQAIAcgHSAe/Q0ICQoLDA0ODxgZGhscHR4f/QsEICAHQRBqIBIgEUEEdGr9AAQAIh0gEiARQRhsav0ABAAiHv0NAAECAwQFBgcQERITFBUWF/0LBAAgByAdIB79DQgJCgsMDQ4PGBkaGxwdHh/9CwQwIAhBAmohCCAHQUBrIQcMAQsLCyAFQQRqIQUMAQsLIA8gESATbCATakEDdGohCkEAIQUDQCAFIA1IBEAgCiAFIBFsQQN0aiEMQQAhCANAIAggDUgEQCAIQQN0Ig4gAWogDCAOav0ABAD9CwQAIAhBAmohCAwBCwsgASANQQFqQX5xQQN0aiEBIAVBAWohBQwBCwsgBCIFQQFqIQQgAygCDCAFQQJ0aiALNgIAIAtBAWohCwwBCwsgHwvNAwEKfyABKAIMIQYgASgCECEIIAEoAiAhByABKAIcQQA2AgADQCACIANKBEAgACgCBCIJIAEoAhQgA0ECdGooAgAiCkECdGooAgAhBCAJIApBAWpBAnRqKAIAIQkDQCAEIAlIBEAgByAFQQJ0aiAAKAIIIARBAnRqKAIAIgo2AgAgBSAGIApBAnRqKAIAQQFGaiEFIARBAWohBAwBCwsgASgCHCADQQFqIgNBAnRqIAU2AgAMAQsLQQAhA0EAIQADQCAAIAVIBEAgCCAHIABBAnRqIgkoAgAiCkECdGoiCygCACIMQQBIIQQgASgCGCADIAwgBBsiDEECdGogCjYCACALIAw2AgAgCSAMNgIAIAMgBGohAyAAQQFqIQAMAQsLIAIgAyABKAIcIAcgASgCJCIEEAtBACEAA0AgACACSARAIAYgAEECdCIFIAEoAhRqKAIAQQJ0akECQQAgBCAFaigCABs2AgAgAEEBaiEADAELC0EAIQADQCAAIANIBEAgBiABKAIYIABBAnRqKAIAQQJ0akECQQEgBCAAIAJqQQJ0aigCABs2AgAgCCABKAIYIABBAnRqKAIAQQJ0akF/NgIAIABBAWohAAwBCwsL/QICBn8CeyAAKAIIIQogBSgCACIJQQAgACgCAEEFdPwLAANAIAYgACgCAEgEQCADIAYgAm0gAWxBA3RqIQtBACEHA0AgASAHSgRAIAkgBkECdCAHakEDdGogCyAHQQN0aisDADkDACAHQQFqIQcMAQsLIAQoAgAgBkECdGogBjYCACAGQQFqIQYMAQsLA0AgCCAAKAIASARAIAkgCEECdCIBQQN0av0ABAAhDCAJIAFBAmpBA3Rq/QAEACENIAEgACgCBCICaigCACEBIAIgCEEBakECdGooAgAhAgNAIAEgAkgEQCAMIAkgCiABQQJ0aigCAEEFdGoiA/0ABAD99wEhDCANIAP9AAQQ/fcBIQ0gAUEBaiEBDAELCyAFKAIEIAhBAnQiAUEDdGogDP0LBAAgBSgCBCABQQJqQQN0aiAN/QsEACAIQQFqIQgMAQsLIAUoAhBB/wEgACgCAEECdPwLACAEKAIEQQA2AgAgACAEIAVBACAAKAIAQQAQBwvZAwMIfwR8BnsgASgCACACKAIAQQV0aiEKA0AgAyAGSgRAIBAgASgCACACIAZBAnRqKAIAQQV0aiIL/QAEACAK/QAEAP3xASIU/fABIRAgESAL/QAEECAK/QAEEP3xASIV/fABIREgEiAUIBT98gH98AEhEiATIBUgFf3yAf3wASETIAZBAWohBgwBCwsgASgCCCAQ/QsEACABKAIIIBH9CwQQIAEoAgggEv0LBCAgASgCCCAT/QsEMEQAAAAAAADwvyEMA0AgBUEDSARAIAEoAggiBiAFQQN0IgtqKwMAIAO3Ig2jIQ4gBiAFQQRqQQN0aisDACANoyAOIA6ioSINIAxEcayL22gA8D+iZUUEQCAKIAtqKwMAIA6gIA0iDJ9Eje21oPfGsD6ioCEPIAUhBAsgBUEBaiEFDAELCyAEQQN0IgQgASgCAGohBSABKAIEIARqIQQDQCADIAdKBEAgBSACIAdBAnRqKAIAIgZBBXQiCmorAwAgD2QhCyABKAIMIAZBAnRqIAs2AgAgCCALaiEIIAEoAhQgCUECdGogBjYCACAJIAQgCmorAwAgD2QgC2tqIQkgB0EBaiEHDAELCyAIRSADIAhGcgRAQQAPCyAAIAEgCRBBQQELtAkDDX8EfAl7IANBA2pBfHEhC0QAAAAAAADwfyEVIAMhBwNAIAcgC0gEQCAAIAEgB2wgB2pBA3RqRAAAAAAAAPA/OQMAIAdBAWohBwwBCwsDQCAJIAtIBEAgCyAJQTBqIgYgBiALShshDCAJIQgDQCAIIAxIBEAgACABIAggAiAIIAhBBGoiDSAJIAgQCCAIIQcDQCAHIA0gAyADIA1KG0gEQCAAIAEgByIGbCAHakEDdGorAwCZRJqZmZmZmbk/oyETIAdBAWohCgNAIAMgCkoEQCAAIAEgCmwgB2pBA3RqKwMAmSIURPFo44i1+OQ+oiAUIAUgCkECdGooAgAgBSAHQQJ0aigCAEcbIhQgE2QEQCAUIRMgCiEGCyAKQQFqIQoMAQsLIAYgB0cEQEEAIQoDQCACIApKBEAgACABIAdsIApqQQN0aiIO/QAEACEXIA4gACABIAZsIApqQQN0aiIO/QAEAP0LBAAgDiAX/QsEACAKQQJqIQoMAQsLIAQgB0ECdGoiCigCACEOIAogBCAGQQJ0aiIGKAIANgIAIAYgDjYCAAtEAAAAAAAA8D8gACABIAdsIAdqQQN0aiIOKwMAmSITRBZW556vA9I8YwR8RDqMMOKOeUU+BSAOKwMAC6MhFCANIAdrQQFrIQ8gDiAUOQMAIAdBAWohCiAOIAFBA3RqIQYDQCADIApKBEAgBiAGKwMAIBSiIhY5AwAgD0EASgRAIAZBCGogBisDCCAWIA4rAwiioTkDAAsgD0EBSgRAIAZBEGogBisDECAWIA4rAxCioTkDAAsgD0ECSgRAIAZBGGogBisDGCAWIA4rAxiioTkDAAsgCkEBaiEKIAYgAUEDdGohBgwBCwsgEyAVpCEVIAdBAWohBwwBCwsgACABIAggDSANIAIgCSAIEAggAiAIayENIAFBA3QiBiAAIAEgCGwgCGpBA3RqIg5qIgogBmoiDyAGaiEQIAr9CgMAIRggD/0KAwAhGSAPQQhq/QoDACEaIBD9CgMAIRsgEEEIav0KAwAhHCAQQRBq/QoDACEdQQQhBwNAIAcgDUgEQCAOIAdBA3QiEWr9AAQAIR4gDyARaiIS/QAEACAZIB798gH98QEgGiAKIBFqIgb9AAQAIBggHv3yAf3xASIf/fIB/fEBIRcgECARaiIR/QAEACAbIB798gH98QEgHCAf/fIB/fEBIR4gBiAf/QsEACASIBf9CwQAIBEgHiAdIBf98gH98QH9CwQAIAdBAmohBwwBCwsgDiABQQN0IgZqIg8gBmoiECAGaiEGIA4gCyAIayIHIAFsQQN0aiEKA0AgByANSARAIApBCGorAwAgCisDACAOKwMAoiITIA4rAwiioSAPKwMIoiEUIApBGGogCisDGCATIA4rAxiioSAUIA8rAxiioSAKQRBqKwMAIBMgDisDEKKhIBQgDysDEKKhIBArAxCiIhYgECsDGKKhIAYrAxiiOQMAIAogEzkDACAKIBQ5AwggCiAWOQMQIAdBAWohByAKIAFBA3RqIQoMAQsLIAhBBGohCAwBCwsgACABIAwgAiAMIAIgCSAMIAMgAyAMShsQCCAJQTBqIQkMAQsLIBUL9AECBX8DeyAAKAIEIQogBv0KAwAhDCAGQQhq/QoDACENA0AgASAJSgRAIAAoAgggAiAJQQJ0aigCACAKbEECdGohC0EAIQgDQCAEIAhKBED9DAAAAAAAAAAAAAAAAAAAAAAhDkEAIQcDQCAHIApIBEAgDiADIAsgB0ECdGooAgBBA3Rq/QoDACAFIAQgB2wgCGpBA3Rq/QAEAP3yAf3wASEOIAdBAWohBwwBCwsgDCAO/fYBIQwgDSAO/fcBIQ0gCEECaiEIDAELCyAJQQFqIQkMAQsLIAYgDP0hACAM/SEBpDkDACAGIA39IQAgDf0hAaU5AwgLWgIBfwF8A0AgACAFSgRAIAIgBUECdGooAgAgA0YEQCABIAVBA3RqKwMAIgYgBCsDAGMEQCAEIAY5AwALIAYgBCsDCGQEQCAEIAY5AwgLCyAFQQFqIQUMAQsLC7ECAgZ/A3wgACgCBCEIA0AgASAJSgRAIAAoAgggAiAJQQJ0aigCACAIbEECdGohCkEAIQcDQCAHIAhIBEAgAyAKIAdBAnRqKAIAQQN0IgZqKwMAIQwgBCAGaisDACINRAAAAAAAAAAAZEUEQCAMIAUrAwBjBEAgBSAMOQMACyAMIAVBCGorAwBkBEAgBSAMOQMIC0EAIQYDQCAGIAhIBEAgBCAKIAZBAnRqKAIAQQN0IgtqKwMAIg5EAAAAAAAAAABlRQRARAAAAAAAAPA/IA0gDSAOoaMiDqEgDKIgDiADIAtqKwMAoqAiDiAFKwMAYwRAIAUgDjkDAAsgDiAFQQhqKwMAZARAIAUgDjkDCAsLIAZBAWohBgwBCwsLIAdBAWohBwwBCwsgCUEBaiEJDAELCwu1AQICfAF/A0AgACAHSgRAIAEgB0EDdGorAwCZIgVEAAAAAAAA8H9jIAUgBmRxBH8gAyACIAdBAnRqKAIARgVBAAsEQCAFIQYLIAdBAWohBwwBCwsgBCAGokT////////vf6RE////////738gBkQAAAAAAAAAAGQbIQRBACECA0AgACACSgRAIAEgAkEDdGoiAysDAJkgBGVFBEAgA0QAAAAAAAAAADkDAAsgAkEBaiECDAELCwtXAgF/AXwDQCAAIARKBEAgASAEQQN0aisDACIFIAViBEAgAiAEQQJ0aigCACADRwRAIAQPCyABIARBA3RqRAAAAAAAAAAAOQMACyAEQQFqIQQMAQsLQX8LrgMCB38DfANAIAYgACgCAEgEQCABIAZBA3RqKwMAIgsgC2IEQCACIAVBAnRqIAY2AgAgBUEBaiEFCyAGQQFqIQYMAQsLA0AgBUEASgRAAkBBACEEQQAhBgNAIAUgBkoEQEQAAAAAAAAAACELRAAAAAAAAAAAIQwgACgCBCIJIAIgBkECdGooAgAiCkECdGooAgAhByAJIApBAWpBAnRqKAIAIQkDQCAHIAlIBEAgASAAKAIIIAdBAnRqKAIAQQN0aisDACINIA1hBEAgDEQAAAAAAADwP6AhDCALIA2gIQsLIAdBAWohBwwBCwsgAyAGQQN0aiALIAyjOQMAIAZBAWohBgwBCwtBACEGA0AgBSAGSgRAIAEgAiAGQQJ0aigCAEEDdGogAyAGQQN0aisDADkDACADIAZBA3RqKwMAIgsgC2IEQCACIARBAnRqIAIgBkECdGooAgA2AgAgBEEBaiEECyAGQQFqIQYMAQsLIAQgBUYNACAEIQUMAgsLCwNAIAUgCEoEQCABIAIgCEECdGooAgBBA3RqRAAAAAAAAAAAOQMAIAhBAWohCAwBCwsLowEBCX8gACgCCCEGIAAoAgAoAgQiCEEANgIAIAAoAgAoAgAhBQNAIAMgBUgEQCAGIApBAnRqIgQoAgAiC0H/////B3EiBwRAIANBAnQiCSACaiALQR92NgIAIAAoAgQgCWogBzYCACABIAlqIAo2AgAgCCADQQFqIgtBAnRqIAggCWooAgAgB2lqNgIAIAQgAzYCACALIQMLIApBAWohCgwBCwsLrQEBB39BgICAgHhBACACGyEGIAEoAgQhBANAIAUgASgCAEgEQCADIAQoAgBBAnRqIQcgACgCCCIJIAAoAgQiAiAEKAIEIgpBAWpBAnRqKAIAQQxsaiEIIAkgAiAKQQJ0aigCAEEMbGohAgNAIAIgCEcEQCAHIAIoAgBBAnRqIgkgCSgCACAGIAIoAgRycjYCACACQQxqIQIMAQsLIAVBAWohBSAEQQhqIQQMAQsLC4cCAQl/IAAoAgQhCCADKAIAKAIEIQsDQCABIApKBEAgACgCCCACIApBAnRqKAIAIgYgCGwiB0ECdGohDCAFIAcgCGxBAnRqIQcgBCAAKAIUIAZBAnRqKAIAIAhsIAhsQQJ0aiEGQQAhCQNAIAggCUoEQCAHIAsgDCAJQQJ0aigCAEECdCIOaigCACINIAMoAgQgDmooAgAiDiAGKAIAcWlqNgIAIAcgDSAOIAYoAgRxaWo2AgQgByANIA4gBigCCHFpajYCCCAIQQRGBEAgByANIA4gBigCDHFpajYCDAsgCUEBaiEJIAcgCEECdCINaiEHIAYgDWohBgwBCwsgCkEBaiEKDAELCwuFAQEFfyAAKAIAIgMoAgghBCADKAIAIQYDQCAFIAZIBEAgACgCCCABIAVBAnQiA2ooAgBBAnRqIQcgACgCBCADaigCACEDA0AgAwRAIAQgByACIANoQQJ0aigCAEECdGooAgA2AgAgAyADQQFrcSEDIARBBGohBAwBCwsgBUEBaiEFDAELCwvEAgEIfyAAKAIMKAIIIQkgACgCAEECRgR/QQAFIAAoAgwoAhALIQgDQCALIAEoAgBIBEAgASgCCCABKAIEIAtBAnRqKAIAQQJ0aiIGIAhBAnRqKAIAIAYgCUECdGooAgAgBigCACAGKAIEcnJyQQh1Qf8BcQRAQQAhBUEAIQogAyEAA0AgAiAKSgRAIAUgBigCACAAKAIAdSIFIAYgACgCCEECdGooAgAgACgCBHUiB3EgBSAHckEIdXFBAXEgCnRyIQUgCkEBaiEKIABBDGohAAwBCwsgASgCBCALQQJ0aigCACEGQQEgAnQiAEEBayAFRwRAIAUhAAsDQCAABEAgBCAMQQF0IgVBAnRqIAY2AgAgBCAFQQFqQQJ0aiAAaDYCACAAIABBAWtxIQAgDEEBaiEMDAELCwsgC0EBaiELDAELCyAMC5YBAQV/A0AgBSABKAIASARAIAEoAgQgBUECdGooAgAiAyEEIAEoAgggA0ECdGooAgBB/wFxIgdBASAAKAIAdCIDQQFrRwRAIAchAwsDQCADBEAgAiAGQQF0IgdBAnRqIAQ2AgAgAiAHQQFqQQJ0aiADaDYCACADIANBAWtxIQMgBkEBaiEGDAELCyAFQQFqIQUMAQsLIAYLLQECfwNAIAAgAkoEQCADIAEgAkECdGooAgBBAEdqIQMgAkEBaiECDAELCyADC50CAQd/IANpIQoDQCABIAhKBEAgACgCCCACIAhBAnRqKAIAQQJ0aigCAEECdCIGIAAoAgRqKAIAIQsgBSAAKAIAKAIEIAZqKAIAQQN0aiEJAkAgAyALRiAIQQBKcQRAQQEhBgNAIAYgCkgEQCAJIAZBAWtBA3QiB2ogBCAHav0ABAD9CwQAIAZBAmohBgwBCwsgCSAKQQFrQQN0IgZqIAQgBmorAwA5AwAMAQtBACEHIAMhBgNAIAYEQCALIAZBAWsgBkF/c3FxaSEMIAgEQCAJIAxBA3RqIAQgB0EDdGorAwA5AwAFIAQgB0EDdGogCSAMQQN0aisDADkDAAsgBiAGQQFrcSEGIAdBAWohBwwBCwsLIAhBAWohCAwBCwsLVwEBfyAAKAIIIQRBASEAA0AgACABSARAIAMgBCACIABBAnRqKAIAQQJ0aigCAEEDdGogAyAEIAIoAgBBAnRqKAIAQQN0aisDADkDACAAQQFqIQAMAQsLC5oCAQ1/IAIoAgAoAgQhCiACKAIEIQsgASgCBCEIA0AgCSABKAIASARAIAIoAgggCCgCAEECdGohDCAAKAIIIgUgACgCBCIGIAgoAgQiB0EBakECdGooAgBBDGxqIQ0gBSAGIAdBAnRqKAIAQQxsaiEGA0AgBiANRwRAIAsgDCAGKAIAQQJ0aigCAEECdCIFaigCACEOIAQgBSAKaigCAEEDdGohDyAGKAIEIQUgACgCDCAGKAIIQQN0aiEHA0AgBQRAIA8gDiAFQQFrIhAgBUF/c3FxaUEDdGoiESARKwMAIAMgBysDAKKgOQMAIAUgEHEhBSAHQQhqIQcMAQsLIAZBDGohBgwBCwsgCUEBaiEJIAhBCGohCAwBCwsLpQEBBH8gACgCCCEGIAAoAgwhB0EAIQADQCABIARKBEAgAiAAQQJ0aiACIARBAnRqKAIAIgU2AgAgAyAEIABrQQJ0aiAFNgIAIAAgBiAHIAVBAnRqKAIAQQJ0aigCAEGAgIAQcUVqIQAgBEEBaiEEDAELCyAAIQQDQCABIARKBEAgAiAEQQJ0aiADIAQgAGtBAnRqKAIANgIAIARBAWohBAwBCwsgAAueAwELfyABKAIIIQUgASgCBCEIIAEoAgAhCUEBIAAoAgAiAXRBAWtBEHQhCiAAKAIMKAIIIQQgAUECRgR/QQAFIAAoAgwoAhALIQtBACEAA0AgAyAJSARAIAogCiAFIAggA0ECdGooAgAiAUEBayAEayALa0ECdGoiBiALQQJ0aiIHKAIEIAcoAgAgBiAEQQFqQQJ0IgxqKAIAIAYgBEECdCINaigCACAGKAIAIAYoAgRxcXFxcSAHIA1qKAIAcSAHIAxqKAIAcXFGBEAgAEEASgRAIAUgAUECdGoiBiAGKAIAQYCAgAhyNgIACyACIABBAnRqIAE2AgAgAEEBaiEACyADQQFqIQMMAQsLQQEhAQNAIAAgAUoEQCAFIAIgAUECdGooAgBBAnRqIgMgC0ECdGoiBigCBCAGKAIAIAMgBEEBakECdCIHaigCACADIARBAnQiCGooAgAgAygCACIJIAMoAgRxcXFxcSAGIAhqKAIAcSAGIAdqKAIAcUGAgIAIcQRAIAMgCUGAgIAQcjYCAAsgAUEBaiEBDAELCyAAC6UCAQt/IAAoAgAhCSAEKAIIIQoDQCABIAhKBEAgCyAJQQJGBH8gAiAIQQJ0aigCAEEBdQUgAiAIQQJ0aigCAEEGbQsiB0wEQCAHIAAoAgQiBW0iDEEBaiAFbCELIAwgBUEBaiAMIAAoAghtbGohBQsgBSAHaiEMIAcgCWwhD0EAIQcDQCAHIAhBAnQiDSADaigCACIHQQRxQQBHQQh0QQFyIAdBA3FFQRB0ciACIA1qKAIAIA9rIg50ciEHIAQoAgwgDWogDDYCACAEKAIQIA1qIA42AgAgCEEBaiIIIAFIBH8gAiAIQQJ0aigCACAJIA9qSAVBAAsNAAsgCiAMQQJ0aiAHNgIAIAYiB0EBaiEGIAQoAgQgB0ECdGogDDYCAAwBCwsgBgurAQEEf0EDQQQgACgCAEECRhshBQNAIAEgBkoEQCAAKAIQIAUgBkECdCIIIAIoAhBqKAIAbEECdGohByAEIAMgAigCDCAIaigCAEECdGoiCCgCADYCACAEIAggBygCBEECdGooAgA2AgQgBCAIIAcoAghBAnRqKAIANgIIIAVBBEYEQCAEIAggBygCDEECdGooAgA2AgwLIAZBAWohBiAEIAVBAnRqIQQMAQsLC+cGAw5/BnsCfCAAKAIMIQcgASgCCCEIIAEoAgAhBiABKAIkIQ0gACgCFCAAKAIEBH9BAQUgACgCAAtBAnRqKAIAIQogByAIbCELA0AgBCAKSARAQQAhBQNAIAVBBEgEQCAAKAIYIAUgB2wgBGpBA3Rq/QAEACEUIAEoAgQhCSANIAVBwAFsaiEM/QwAAAAAAADwPwAAAAAAAPA/IRD9DAAAAAAAAAAAAAAAAAAAAAAhEf0MAAAAAAAAAAAAAAAAAAAAACESQQAhAgNAIAIgCUwEQCAMIAJBBHRqIBD9CwQAIAwgAkEBdCIDQQhqQQN0aiAR/QsEACAMIANBEGpBA3RqIBL9CwQAIAm3IAJBAWoiA7ciF6MhFiASIAK3miAXo/0UIBQgFv0UIhX98gH98AEiE/3yASARIBYgFqD9FP3yAf3wASESIBEgE/3yASAQIBX98gH98AEhESAQIBP98gEhECADIQIMAQsLIAVBAWohBQwBCwtBACEJIAQhAgNAIAggCUoEQCABKAIQIAJBA3RqIA0gASgCDCAJQQR0aiIOQQAQAf0LBAAgDSAOQQEQASEQQQAhBQNAIAUgBkgEQCABKAIUIAUgC2wgAmpBA3RqIA0gDkEEIAVBAXR0Ig8QASAQ/fEB/QsEAEEAIQMDQCADIAZIQQAgASgCHBsEQCABKAIYIAUgBmwgA2ogC2wgAmpBA3RqIA0gDkEEIANBAXR0IgwgD2oQASANIA5BAhAB/fABIA0gDiAPQQFqEAEgDSAOIAxBAWoQAf3wAf3xAf0LBAAgA0EBaiEDDAELCyAFQQFqIQUMAQsLIAlBAWohCSACIAdqIQIMAQsLIARBAmohBAwBCwsgACgCBEUEQA8LIAAoAhggB0EFdGohAiABKAIgIgNBACAIIAhsQQFqQX5xIgUgBkEBaiAGIAZsamxBA3T8CwAgAyAIIAogByACIAEoAhAiACAAEABBACEAA0AgACAGSARAIAMgAEEBaiAFbEEDdGogCCAKIAcgAiABKAIQIAEoAhQgACALbEEDdGoiCRAAQQAhBANAIAQgBkgEQCADIAYgAEEBamxBAWogBGogBWxBA3RqIAggCiAHIAIgCSABKAIUIAQgC2xBA3RqEAAgBEEBaiEEDAELCyAAQQFqIQAMAQsLC44CAgh/AXsgAigCCCEIIAEoAgwhCQNAIAcgASgCAEgEQCAAKAIIIAdBAnQiBSABKAIQaigCACAIbEECdGohCiACKAIQIAEoAgQEf0EAIAEoAhQgBWooAgBrBUEAC0EDdGohCyABKAIUIgUgB0ECdGooAgAhBiAFIAdBAWpBAnRqKAIAIQwDQCAGIAxIBED9DAAAAAAAAAAAAAAAAAAAAAAhDUEAIQUDQCAFIAhIBEAgDSADIAogBUECdGooAgBBA3Rq/QoDACALIAUgCWwgBmpBA3Rq/QAEAP3yAf3wASENIAVBAWohBQwBCwsgBCAGQQN0aiAN/QsEACAGQQJqIQYMAQsLIAdBAWohBwwBCwsLlQUCDH8BfCACKAIIIQcgASgCDCEJIAUoAhghCiADKAIAIQsDQCAIIAEoAgBIBEAgBSABKAIUIAhBAnRqKAIANgIAIAUgASgCFCAIQQFqQQJ0aigCACAFKAIAazYCBCAFIAEoAgQEf0EABSAFKAIACzYCCCAFIAEoAgw2AgwgBSAAKAIIIAEoAhAgCEECdGooAgAgACgCBGxBAnRqNgIQIAUgASgCJCAIQfAAbGo2AhQgBSgCBCEOIAIoAhAgBSgCCEEDdGohDyAFKAIAQQN0Ig0gASgCHGohEEQAAAAAAADwv0QAAAAAAADwPyALGyESQQAhBiAFKAIcIQwgAygCCCANaiERA0AgBiAOSARAIAwgBkEDdCINaiANIBBq/QAEACANIBFq/QAEAP3yASAS/RT98gH9CwQAIAZBAmohBgwBCwsgAygCHCAFKAIQIAcgDiAJIAUoAhwgDxACIAsEQEEAIQYDQCAGIAcgB2xBAWpBfnFIBEAgCiAGQQN0av0MAAAAAAAAAAAAAAAAAAAAAP0LBAAgBkECaiEGDAELCyAKIAcgDiAJIAUoAhwgDyAPEAALIAMoAgQEQCADKAIQIAIgBSAFKAIkEAkgAiAFIAUoAhwgAygCDCADKAIQIAQQECALBEAgCiAHIA4gCSAFKAIcIAUoAiQgDxAABSADKAIcIAUoAhAgByAOIAkgBSgCHCAFKAIkEAILCyALBEAgAygCGCEMIAMoAhQgASgCECAIQQJ0aigCACAHbCAHbEECdGohDUEAIQYgByAHbCEOA0AgBiAOSARAIAwgDSAGQQJ0aigCAEEDdGoiDyAPKwMAIAogBkEDdGorAwCgOQMAIAZBAWohBgwBCwsLIAhBAWohCAwBCwsL5QICCX8BfCAAKAIEIQogACgCECELA0AgCSABKAIASARAIAlBAnQiByAAKAIMIghqKAIAIAggCUEBakECdCIIaigCAEgEQCABKAIIIQwgByABKAIEIg1qKAIAIQcgCCANaigCACEIA0AgByAISARAIAYgDCAHQQJ0aigCAEECdGogBzYCACAHQQFqIQcMAQsLCyAAKAIMIgcgCUECdGooAgAhCCAHIAlBAWpBAnRqKAIAIQ4DQCAIIA5IBEAgACgCCCALIAhBAnRqKAIAIgdBBXYiDSAKbEECdGohDCAEIA1BA3RqKwMAIRAgAiADIA1BAnRqKAIAIAdBH3EgCmxqQQN0aiEPQQAhBwNAIAcgCkgEQCAFIAYgDCAHQQJ0aigCAEECdGooAgBBA3RqIg0gDSsDACAQIA8gB0EDdGorAwCioDkDACAHQQFqIQcMAQsLIAhBAWohCAwBCwsgCUEBaiEJDAELCwuKAQEHfyAAKAIIIQYgAiAAKAIEIgcgACgCAEECdPwKAAADQCADIAAoAgBIBEAgByADQQFqQQJ0aigCACEIA0AgBCAISARAIAIgBiAEQQJ0aigCAEECdGoiCSgCACEFIAkgBUEBajYCACABIAVBAnRqIAM2AgAgBEEBaiEEDAELCyADQQFqIQMMAQsLC58CAQp/IAAoAgQhByAAKAIQIQggACgCCCEJA0AgBiABKAIASARAIAEoAgghBCABKAIEIgogBkECdGooAgAhBSAKIAZBAWpBAnRqKAIAIQoDQCAFIApIBEAgAyAEIAVBAnRqKAIAQQJ0aiAFNgIAIAVBAWohBQwBCwsgACgCDCIEIAZBAnRqKAIAIQUgBCAGQQFqQQJ0aigCACEMA0AgBSAMSARAIAkgCCAFQQJ0aigCACIEQQV2IAdsIgtBAnRqIQogAiALIARBH3FqIAdsQQJ0aiENQQAhBANAIAQgB0gEQCANIARBAnQiC2ogAyAKIAtqKAIAQQJ0aigCADYCACAEQQFqIQQMAQsLIAVBAWohBQwBCwsgBkEBaiEGDAELCwuSAgEHfyAAKAIIIQUgACgCECEEIAAoAgQhBiAAKAIMIgdBACABQQFqQQJ0/AsAIAYgACgCAGwhAwNAIAIgA0gEQCAHIAUgAkECdGooAgBBAnRqIgggCCgCAEEBajYCACACQQFqIQIMAQsLQQAhAgNAIAEgAkoEQCAHIAJBAWoiA0ECdGoiCCAIKAIAIAcgAkECdGooAgBqNgIAIAMhAgwBCwsgACgCAEEBayEAA0AgAEEATgRAQQAhAQNAIAEgBkgEQCAHIAUgACAGbCABakECdGooAgBBAnRqIgIoAgBBAWshAyACIAM2AgAgBCADQQJ0aiAAQQV0IAFyNgIAIAFBAWohAQwBCwsgAEEBayEADAELCwuZAgEMfyACKAIIIQogA0H/ASACKAIAQQJ0/AsAIAIoAgRBADYCAANAIAQgAigCAEgEQEEAIQUDQCAFQQJIBEAgASAAIAUbIgYoAgQhCSAGKAIQIQsgBigCCCEMIAYoAgwiByAEQQJ0aigCACEGIAcgBEEBakECdGooAgAhDQNAIAYgDUgEQCAMIAsgBkECdGooAgBBBXYgCWxBAnRqIQ5BACEHA0AgByAJSARAIAogCEECdGogDiAHQQJ0aigCACIPNgIAIAggBCADIA9BAnRqIg8oAgBHaiEIIA8gBDYCACAHQQFqIQcMAQsLIAZBAWohBgwBCwsgBUEBaiEFDAELCyACKAIEIARBAWoiBEECdGogCDYCAAwBCwsL1AICCX8BfCAAKAIEIQggACgCECEJA0AgByABKAIASARAIAdBAnQiBSAAKAIMIgZqKAIAIAYgB0EBakECdCIGaigCAEgEQCABKAIIIQogBSABKAIEIgtqKAIAIQUgBiALaigCACEGA0AgBSAGSARAIAQgCiAFQQJ0aigCAEECdGogBTYCACAFQQFqIQUMAQsLCyAAKAIMIgUgB0ECdGooAgAhBiAFIAdBAWpBAnRqKAIAIQsDQCAGIAtIBEAgACgCCCAJIAZBAnRqKAIAIgVBBXYgCGwiCkECdGohDCACIApBA3RqIg0gBUEfcUEDdGorAwAhDkEAIQUDQCAFIAhIBEAgAyAEIAwgBUECdGooAgBBAnRqKAIAQQN0aiIKIAorAwAgDiANIAVBA3RqKwMAoqA5AwAgBUEBaiEFDAELCyAGQQFqIQYMAQsLIAdBAWohBwwBCwsLoAMBC38gACgCBCEJIAAoAgBBAWohDQNAIAEgCkoEQCAAKAIIIgcgAiAKQQF0IghBAWpBAnRqKAIAIAlsQQJ0aiELIAcgAiAIQQJ0aigCACIHQQJ1IAlsQQJ0aiIPIAdBA3EiDkECdGooAgAhCEEAIQxBACEHA0AgByANSARAIAggDyAHQQJ0IghqKAIAIAggC2ooAgBzcyEIIAdBAWohBwwBCwtBASEHA0AgByANSARAIAwgByALIAdBAnRqKAIAIAhGbGohDCAHQQFqIQcMAQsLIAUgCiADIAlqbEECdGohECAGIApBAXQgA2xBAnRqIQhBACEHA0AgByAJSARAIBAgB0ECdCIRaiAPIBFqKAIANgIAIAdBAWohBwwBCwtBACEHA0AgAyAHSgRAIBAgByAJakECdGogCyAEIAMgDGwgB2pBAnRqKAIAQQJ0aigCACIRNgIAIAggB0ECdGogETYCACAIIAMgB2pBAnRqIA8gBCADIA5sIAdqQQJ0aigCAEECdGooAgA2AgAgB0EBaiEHDAELCyAKQQFqIQoMAQsLC6AEAgp/BXwgACgCACEHIAIoAgQhCEF/IQVEAAAAAAAA8D8hD0QAAAAAAADwPyEQIARBgAFqIgpEAAAAAAAAAAA5AxADQCAJIAIoAgBIBEAgASAJQQN0aigCAEECdSIGIAVHBEAgACAGIAQQDyAGIQULIAMgCCAJbCIGQQN0aiELIAAoAgwiDCAHIAIoAgggBkECdGoiBigCAGxBA3RqIQ0gDCAHIAYgCEEBa0ECdGooAgBsQQN0aiEOQQAhBgNAIAYgB0gEQCAGQQN0IgwgCmogDCAOaisDACAMIA1qKwMAoTkDACAGQQFqIQYMAQsLQQAhBgNAIAYgB0wEQCALIAZBA3RqIAorAwAgBCAGQRhsaiIMKwMAoiAKKwMIIAwrAwiioCAKKwMQIAwrAxCioCAGRbigOQMAIAZBAWohBgwBCwsgBCsDYCISIAsgASAJQQN0aigCAEEDcUEDdGorAwCaIhNEAAAAAAAA8D+goiERIBIgEqAgEyAToiATokQAAAAAAADwP6CiIAhBAWsgCGy3IBOiIBOiIAdBA0YEfCARRAAAAAAAAAhAoiIRIA+hmSARRIJ2SWjCJTw9omQEQCAREAohECARIQ8LIBAgEKIFIBELoqOfIRFBACEGA0AgBiAHTARAIAsgBkEDdGoiDCAMKwMAIBGaojkDACAGQQFqIQYMAQsLIAsgCEEBa0EDdGogETkDACAJQQFqIQkMAQsLC+AvAw5/D3sBfCAAKAIEQQNGIQwgAigCAEEIcQRAIAwEQCABKAIMIQogASgCHCENIAIoAhghDgNAIAsgASgCAEgEQCABKAIUIgYgC0EBakECdGooAgAhDyACKAI8IgcgACgCCCALQQJ0IgggASgCEGooAgBBDGxqIhAoAgBBA3Rq/QoDACEVIAcgECgCBEEDdGr9CgMAIBX98QEhFiAHIBAoAghBA3Rq/QoDACAV/fEBIRsgASgCGCAKQQAgBiAIaigCACIHIAEoAgQbakEDdGohCP0MAAAAAAAAAAAAAAAAAAAAACEX/QwAAAAAAAAAAAAAAAAAAAAAIRj9DAAAAAAAAAAAAAAAAAAAAAAhFCAHIQYDQCAGIA9IBEAgFSAOIAZBA3QiCWr9AAQA/fEBIBYgCP0ABAAiHP3yAf3wASAbIAggCkEDdGr9AAQAIh398gH98AEhHiAXIAkgDWr9AAQAIB798gEiH/3wASEXIBggHyAc/fIB/fABIRggFCAfIB398gH98AEhFCAaIB8gHv3yAf3wASEaIAZBAmohBiAIQRBqIQgMAQsLIAIoAkAiBiAQKAIAQQN0aiIIIAgrAwAgFyAY/fEBIBT9DAAAAAAAAAAAAAAAAAAAAAD98AH98QEiFSAY/Q0AAQIDBAUGBxAREhMUFRYXIBUgGP0NCAkKCwwNDg8YGRobHB0eH/3wASIV/SEAoDkDACAGIBAoAgRBA3RqIgggCCsDACAV/SEBoDkDACAGIBAoAghBA3RqIgYgBisDACAU/QwAAAAAAAAAAAAAAAAAAAAA/Q0AAQIDBAUGBxAREhMUFRYXIBT9DAAAAAAAAAAAAAAAAAAAAAD9DQgJCgsMDQ4PGBkaGxwdHh/98AH9IQCgOQMAIAEoAiQgC0HwAGxqIRH9DAAAAAAAAAAAAAAAAAAAAAAhFf0MAAAAAAAAAAAAAAAAAAAAACEXQQAhCSACKAIcIQgDQCAJQQJIBEAgFiARIAlBA3RqIhJBGGr9CgMA/fIBIBsgEkEwav0KAwD98gH98AEhGP0MAAAAAAAAAAAAAAAAAAAAACEUIAchBgNAIAYgD0gEQCAYIAZBA3QiEyAIav0ABAD98QEhHCAUIA0gE2r9AAQAIBz98gEiHf3wASEUIBkgHSAc/fIB/fABIRkgBkECaiEGDAELCyAVIBQgFP0NAAECAwQFBgcQERITFBUWFyAUIBT9DQgJCgsMDQ4PGBkaGxwdHh/98AEiFCASQRhqIBL9CgMA/VcDAAH98gH98AEhFSAXIBQgEkHIAGogEkEwav0KAwD9VwMAAf3yAf3wASEXIAlBAWohCSAIIApBA3RqIQgMAQsLIAIoAkQiBiAQKAIAQQN0aiIHIAcrAwAgFf0hAKA5AwAgBiAQKAIEQQN0aiIHIAcrAwAgFf0hAaA5AwAgBiAQKAIIQQN0aiIGIAYrAwAgF/0hAKA5AwAgC0EBaiELDAELCyACKAJIIgYgBv0ABAAgGiAZ/Q0AAQIDBAUGBxAREhMUFRYXIBogGf0NCAkKCwwNDg8YGRobHB0eH/3wAf3wAf0LBAAFIAEoAgwhCyABKAIcIQ0gAigCGCEOA0AgCiABKAIASARAIAEoAhQiBiAKQQFqQQJ0aigCACEPIAIoAjwiByAAKAIIIApBAnQiCCABKAIQaigCAEEEdGoiECgCAEEDdGr9CgMAIRsgByAQKAIEQQN0av0KAwAgG/3xASEcIAcgECgCCEEDdGr9CgMAIBv98QEhHSAHIBAoAgxBA3Rq/QoDACAb/fEBIR4gASgCGCALQQAgBiAIaigCACIHIAEoAgQbakEDdGohCP0MAAAAAAAAAAAAAAAAAAAAACEX/QwAAAAAAAAAAAAAAAAAAAAAIRn9DAAAAAAAAAAAAAAAAAAAAAAhFP0MAAAAAAAAAAAAAAAAAAAAACEWIAchBgNAIAYgD0gEQCAbIA4gBkEDdCIJav0ABAD98QEgHCAI/QAEACIf/fIB/fABIB0gCCALQQN0av0ABAAiIP3yAf3wASAeIAggC0EEdGr9AAQAIiH98gH98AEhIiAXIAkgDWr9AAQAICL98gEiFf3wASEXIBkgFSAf/fIB/fABIRkgFCAVICD98gH98AEhFCAWIBUgIf3yAf3wASEWIBggFSAi/fIB/fABIRggBkECaiEGIAhBEGohCAwBCwsgAigCQCIGIBAoAgBBA3RqIgggCCsDACAXIBn98QEgFCAW/fAB/fEBIhUgGf0NAAECAwQFBgcQERITFBUWFyAVIBn9DQgJCgsMDQ4PGBkaGxwdHh/98AEiFf0hAKA5AwAgBiAQKAIEQQN0aiIIIAgrAwAgFf0hAaA5AwAgBiAQKAIIQQN0aiIIIAgrAwAgFCAW/Q0AAQIDBAUGBxAREhMUFRYXIBQgFv0NCAkKCwwNDg8YGRobHB0eH/3wASIU/SEAoDkDACAGIBAoAgxBA3RqIgYgBisDACAU/SEBoDkDACABKAIkIApB8ABsaiER/QwAAAAAAAAAAAAAAAAAAAAAIRX9DAAAAAAAAAAAAAAAAAAAAAAhF0EAIQkgAigCHCEIA0AgCUEDSARAIBwgESAJQQN0aiISQRhq/QoDAP3yASAdIBJBMGr9CgMA/fIB/fABIB4gEkHIAGr9CgMA/fIB/fABIRT9DAAAAAAAAAAAAAAAAAAAAAAhFiAHIQYDQCAGIA9IBEAgFCAGQQN0IhMgCGr9AAQA/fEBIRkgFiANIBNq/QAEACAZ/fIBIhv98AEhFiAaIBsgGf3yAf3wASEaIAZBAmohBgwBCwsgFSAWIBb9DQABAgMEBQYHEBESExQVFhcgFiAW/Q0ICQoLDA0ODxgZGhscHR4f/fABIhQgEkEYaiAS/QoDAP1XAwAB/fIB/fABIRUgFyAUIBJByABqIBJBMGr9CgMA/VcDAAH98gH98AEhFyAJQQFqIQkgCCALQQN0aiEIDAELCyACKAJEIgYgECgCAEEDdGoiByAHKwMAIBX9IQCgOQMAIAYgECgCBEEDdGoiByAHKwMAIBX9IQGgOQMAIAYgECgCCEEDdGoiByAHKwMAIBf9IQCgOQMAIAYgECgCDEEDdGoiBiAGKwMAIBf9IQGgOQMAIApBAWohCgwBCwsgAigCSCIGIAb9AAQAIBggGv0NAAECAwQFBgcQERITFBUWFyAYIBr9DQgJCgsMDQ4PGBkaGxwdHh/98AH98AH9CwQACwsgAigCAEEEcQRAIAwEQCABKAIMIQcgASgCHCEKIAIoAhAhC0EAIQgDQCAIIAEoAgBIBEAgASgCGCABKAIEBH9BAAUgASgCFCAIQQJ0aigCAAtBA3RqIQn9DAAAAAAAAAAAAAAAAAAAAAAhF/0MAAAAAAAAAAAAAAAAAAAAACEV/QwAAAAAAAAAAAAAAAAAAAAAIRQgASgCFCINIAhBAnRqKAIAIQYgDSAIQQFqQQJ0aigCACENA0AgBiANSARAIBcgCiAGQQN0Ig5q/QAEACALIA5q/QAEAP3yASIWIAn9AAQA/fIB/fABIRcgFSAWIAkgB0EDdGr9AAQA/fIB/fABIRUgFCAWIAkgB0EEdGr9AAQA/fIB/fABIRQgBkECaiEGIAlBEGohCQwBCwsgAigCNCIGIAAoAgggASgCECAIQQJ0aigCAEEMbGoiCSgCAEEDdGoiDSANKwMAIBcgFf0NAAECAwQFBgcQERITFBUWFyAXIBX9DQgJCgsMDQ4PGBkaGxwdHh/98AEiFf0hAKA5AwAgBiAJKAIEQQN0aiINIA0rAwAgFf0hAaA5AwAgBiAJKAIIQQN0aiIGIAYrAwAgFP0MAAAAAAAAAAAAAAAAAAAAAP0NAAECAwQFBgcQERITFBUWFyAU/QwAAAAAAAAAAAAAAAAAAAAA/Q0ICQoLDA0ODxgZGhscHR4f/fAB/SEAoDkDACAIQQFqIQgMAQsLBSABKAIMIQkgASgCHCEKIAIoAhAhC0EAIQgDQCAIIAEoAgBIBEAgASgCGCABKAIEBH9BAAUgASgCFCAIQQJ0aigCAAtBA3RqIQb9DAAAAAAAAAAAAAAAAAAAAAAhF/0MAAAAAAAAAAAAAAAAAAAAACEV/QwAAAAAAAAAAAAAAAAAAAAAIRT9DAAAAAAAAAAAAAAAAAAAAAAhFiABKAIUIg0gCEECdGooAgAhByANIAhBAWpBAnRqKAIAIQ0DQCAHIA1IBEAgFyAKIAdBA3QiDmr9AAQAIAsgDmr9AAQA/fIBIhggBv0ABAD98gH98AEhFyAVIBggBiAJQQN0av0ABAD98gH98AEhFSAUIBggBiAJQQR0av0ABAD98gH98AEhFCAWIBggBiAJQRhsav0ABAD98gH98AEhFiAHQQJqIQcgBkEQaiEGDAELCyACKAI0IgYgACgCCCABKAIQIAhBAnRqKAIAQQR0aiIHKAIAQQN0aiINIA0rAwAgFyAV/Q0AAQIDBAUGBxAREhMUFRYXIBcgFf0NCAkKCwwNDg8YGRobHB0eH/3wASIV/SEAoDkDACAGIAcoAgRBA3RqIg0gDSsDACAV/SEBoDkDACAGIAcoAghBA3RqIg0gDSsDACAUIBb9DQABAgMEBQYHEBESExQVFhcgFCAW/Q0ICQoLDA0ODxgZGhscHR4f/fABIhT9IQCgOQMAIAYgBygCDEEDdGoiBiAGKwMAIBT9IQGgOQMAIAhBAWohCAwBCwsLCyABKAIIBEAPCyAMBEAgACEGIAIiBygCACEMIAEoAgQiAARAIAxBIHEhAAsgAARAIAxBwABxIQALIAAEQEEDIAFBACAHIAMgBCAFEAQLIAVBgAJqIQ0gBUGgAmohDiAFQYADaiEPRAAAAAAAAPA/IAEoAiQrA2CjISNBACELA0AgCyABKAIASARAIAEoAiQgC0HwAGxqIQIgAEUEQEEDIAEgCyAHIAMgBCAFEAQLIAAEfCACKwNgICOiBUQAAAAAAADwPwv9FCEUIAEoAhAgC0ECdGooAgAhCCAMQQFxBEAgFCAN/QAEEP3yASEVIAcoAiQiCSAGKAIIIAhBDGxqIgooAgBBA3RqIhAgECsDACAUIA39AAQA/fIBIhb9IQCgOQMAIAkgCigCBEEDdGoiECAQKwMAIBb9IQGgOQMAIAkgCigCCEEDdGoiCSAJKwMAIBX9IQCgOQMACyAUIAJBGGogAv0KAwD9VwMAAf3yASEVIBQgAkHIAGogAkEwav0KAwD9VwMAAf3yASEYIBQgAkEgaiACQQhq/QoDAP1XAwAB/fIBIRkgFCACQdAAaiACQThq/QoDAP1XAwAB/fIBIRogAkEoaiACQRBq/QoDAP1XAwABGiACQdgAaiACQUBr/QoDAP1XAwABGiAHKAIgIAhBJGxqIQpBACEJA0AgCUEDSARAIAL9CgMAIhYgFf3yASACQQhq/QoDACIXIBn98gH98AEhGyAFIAlBBXRqIQggDEEBcQRAIBQgCP0ABBD98gEhHCAHKAIoIhAgCigCAEEDdGoiESARKwMAIBQgCP0ABAD98gEiHf0hAKA5AwAgECAKKAIEQQN0aiIRIBErAwAgHf0hAaA5AwAgECAKKAIIQQN0aiIQIBArAwAgHP0hAKA5AwALIBYgGP3yASAXIBr98gH98AEhFiAMQQJxBEAgBygCLCIQIAooAgBBA3RqIhEgESsDACAP/QoDACIXIBv98gEiHP0hAKA5AwAgECAKKAIEQQN0aiIRIBErAwAgHP0hAaA5AwAgECAKKAIIQQN0aiIQIBArAwAgFyAW/fIB/SEAoDkDAAsgDEEEcQRAIA4gCUEDdGoiEEEgav0KAwAhHCAPQQhq/QoDACIdIBv98gEgFCAI/QAEgAH98gH98AEgBP0UIhsgEP0KAwAiHiAV/fIBIBwgGf3yAf3wAf3yAf3wASEXIB0gFv3yASAUIAj9AASQAf3yAf3wASAbIB4gGP3yASAcIBr98gH98AH98gH98AEhFkEAIQgDQCAIQQJIIAREAAAAAAAA8D9jcQRAIBcgAiAIQQN0av0KAwAgFP3yASAERAAAAAAAAPC/oP0U/fIBIhsgDiAIQQV0av0ABAD98gH98AEhFyAWIBsgDiAIQQJ0QQJqQQN0av0ABAD98gH98AEhFiAIQQFqIQgMAQsLIAcoAjAiCCAKKAIAQQN0aiIQIBArAwAgF/0hAKA5AwAgCCAKKAIEQQN0aiIQIBArAwAgF/0hAaA5AwAgCCAKKAIIQQN0aiIIIAgrAwAgFv0hAKA5AwALIAlBAWohCSAKQQxqIQogAkEYaiECDAELCyALQQFqIQsMAQsLBSAAIQcgAigCACEMIAEoAgQiAARAIAxBIHEhAAsgAARAIAxBwABxIQALIAAEQEEEIAFBACACIAMgBCAFEAQLIAVBgAJqIQ0gBUGgAmohDiAFQYADaiEPRAAAAAAAAPA/IAEoAiQrA2CjISNBACELA0AgCyABKAIASARAIAEoAiQgC0HwAGxqIQYgAEUEQEEEIAEgCyACIAMgBCAFEAQLIAAEfCAGKwNgICOiBUQAAAAAAADwPwv9FCEUIAEoAhAgC0ECdGooAgAhCCAMQQFxBEAgFCAN/QAEEP3yASEVIAIoAiQiCSAHKAIIIAhBBHRqIgooAgBBA3RqIhAgECsDACAUIA39AAQA/fIBIhb9IQCgOQMAIAkgCigCBEEDdGoiECAQKwMAIBb9IQGgOQMAIAkgCigCCEEDdGoiECAQKwMAIBX9IQCgOQMAIAkgCigCDEEDdGoiCSAJKwMAIBX9IQGgOQMACyAUIAZBGGogBv0KAwD9VwMAAf3yASEXIBQgBkHIAGogBkEwav0KAwD9VwMAAf3yASEYIBQgBkEgaiAGQQhq/QoDAP1XAwAB/fIBIRkgFCAGQdAAaiAGQThq/QoDAP1XAwAB/fIBIRogFCAGQShqIAZBEGr9CgMA/VcDAAH98gEhGyAUIAZB2ABqIAZBQGv9CgMA/VcDAAH98gEhHCACKAIgIAhBBnRqIQpBACEJA0AgCUEESARAIAb9CgMAIhUgF/3yASAGQQhq/QoDACIWIBn98gH98AEgBkEQav0KAwAiHSAb/fIB/fABIR4gBSAJQQV0aiEIIAxBAXEEQCAUIAj9AAQQ/fIBIR8gAigCKCIQIAooAgBBA3RqIhEgESsDACAUIAj9AAQA/fIBIiD9IQCgOQMAIBAgCigCBEEDdGoiESARKwMAICD9IQGgOQMAIBAgCigCCEEDdGoiESARKwMAIB/9IQCgOQMAIBAgCigCDEEDdGoiECAQKwMAIB/9IQGgOQMACyAVIBj98gEgFiAa/fIB/fABIB0gHP3yAf3wASEWIAxBAnEEQCAP/QoDACIVIBb98gEhHSACKAIsIhAgCigCAEEDdGoiESARKwMAIBUgHv3yASIV/SEAoDkDACAQIAooAgRBA3RqIhEgESsDACAV/SEBoDkDACAQIAooAghBA3RqIhEgESsDACAd/SEAoDkDACAQIAooAgxBA3RqIhAgECsDACAd/SEBoDkDAAsgDEEEcQRAIA4gCUEDdGoiEEEgav0KAwAhHSAPQQhq/QoDACIfIB798gEgFCAI/QAEgAH98gH98AEgBP0UIh4gEP0KAwAiICAX/fIBIB0gGf3yAf3wASAQQUBr/QoDACIhIBv98gH98AH98gH98AEhFSAfIBb98gEgFCAI/QAEkAH98gH98AEgHiAgIBj98gEgHSAa/fIB/fABICEgHP3yAf3wAf3yAf3wASEWQQAhCANAIAhBA0ggBEQAAAAAAADwP2NxBEAgFSAGIAhBA3Rq/QoDACAU/fIBIAREAAAAAAAA8L+g/RT98gEiHSAOIAhBBXRq/QAEAP3yAf3wASEVIBYgHSAOIAhBAnRBAmpBA3Rq/QAEAP3yAf3wASEWIAhBAWohCAwBCwsgAigCMCIIIAooAgBBA3RqIhAgECsDACAV/SEAoDkDACAIIAooAgRBA3RqIhAgECsDACAV/SEBoDkDACAIIAooAghBA3RqIhAgECsDACAW/SEAoDkDACAIIAooAgxBA3RqIgggCCsDACAW/SEBoDkDAAsgCUEBaiEJIApBEGohCiAGQRhqIQYMAQsLIAtBAWohCwwBCwsLC7kDAgx/AXsgASgCACEJIAIoAgwiDyABKAIIbCEKIAIoAhQhCyAAKAIEIgUgAigCAEEDdGohECACKAIoIQwgASACIAMgBSAAKAIIIAQQECAAKAIUIAEgAiAMEAkDQCAHIApIBEBBACEDIAIoAgggB2ohCANAIAMgAigCBEgEQP0MAAAAAAAAAAAAAAAAAAAAACERQQAhBQNAIAUgCUhBACABKAIcGwRAQQAhBgNAIAYgCUgEQCARIAsgBUEDbEEDakEDdGoiDSsDACALIAZBA2xBA2pBA3RqIg4rAwCiIA0rAwggDisDCKKgIA0rAxAgDisDEKKg/RQgASgCGCAFIAlsIAZqIApsIAhqQQN0av0ABAD98gH98AEhESAGQQFqIQYMAQsLIAVBAWohBQwBCwsgDCADIAdqQQN0IgVqIgYgAigCJCAFav0ABAAgBP0UIAAoAgwgAigCACADakEDdGr9AAQA/fABIAEoAhAgCEEDdGr9AAQA/fIB/fABIAb9AAQAIBAgA0EDdGr9AAQAIBH98gH98AH98QH9CwQAIANBAmohAyAIQQJqIQgMAQsLIAcgD2ohBwwBCwsL8QgBFH8gASgCDCEMIAMoAgAhCiACKAIIIgkgCWxBAWpBfnEhDiABKAIEIgcEQCAAKAIQIQcLIAcEQCAKQSBxIQcLIAcEQCAKQcAAcSEHCyAHBEAgCkEQcUUhBwsDQCALIAEoAgBIBEAgBiABKAIUIAtBAnRqKAIANgIAIAYgASgCFCALQQFqQQJ0aigCACAGKAIAazYCBCAGIAEoAgQEf0EABSAGKAIACzYCCCAGIAEoAgw2AgwgBiAAKAIIIAEoAhAgC0ECdGooAgAgACgCBGxBAnRqNgIQIAYgASgCJCALQfAAbGo2AhQgBigCBCETIAYoAhAhFCABKAIcIAYoAgBBA3RqIRUgAygCICABKAIQIAtBAnRqKAIAIgggCWwgCWxBAnRqIQ0gAigCECAGKAIIQQN0aiEWIAYoAhggBwR/IAAoAhQgCEECdGooAgAFQQALIgggDkECdGxBA3RqIhcgDkEDdCIQaiEYIBAgECAYaiIQaiERIA9BASAIdHFFBEAgASACIAMgBCAFIAYgFxBnCyAPQQEgCHRyIA8gBxshDyAKQQFxBEAgAygCJCAUIAkgEyAMIBUgFhACIAMoAighGUEAIQggCSAJbCEaA0AgCCAaSARAIBkgDSAIQQJ0aigCAEEDdGoiEiASKwMAIBcgCEEDdGorAwCgOQMAIAhBAWohCAwBCwsLIApBAnEEQCADKAIsIRJBACEIIAkgCWwhFwNAIAggF0gEQCASIA0gCEECdGooAgBBA3RqIhkgGSsDACAYIAhBA3RqKwMAoDkDACAIQQFqIQgMAQsLCyAKQQhxBEAgAyACIAYgFRBoCyAKQQRxBEAgAygCNCAUIAkgEyAMQQAhCCAGKAIcIRIgAygCECAGKAIAQQN0aiEXIAYoAgQhGANAIAggGEgEQCASIAhBA3QiGWogFSAZav0ABAAgFyAZav0ABAD98gH9DAAAAAAAAPA/AAAAAAAA8D/98gH9CwQAIAhBAmohCAwBCwsgEiAWEAIgCkEQcQRAIAMgAiAGIBUgBBBlIBEgCSATIAwgBigCHCAGKAIkIAYoAigQACAQQQAgDkEDdPwLACAQIAkgEyAMIAYoAhwgBigCJCAWEAAgAygCOCESQQAhCCAJIAlsIRUDQCAIIBVIBEAgEiANIAhBAnRqKAIAQQN0aiIWIBYrAwAgECAIQQN0aisDAKA5AwAgCEEBaiEIDAELCyADKAI0IBQgCSATIAwgBigCHCEQQQAhCCADKAIQIAYoAgBBA3RqIRIgBigCBCETA0AgCCATSARAIBAgCEEDdCIUaiAQIBRq/QAEACASIBRq/QAEAP3yAf0MAAAAAAAA8D8AAAAAAADwP/3yAf0LBAAgCEECaiEIDAELCyAQIAYoAiQQAgsgAygCMCEQQQAhCCAJIAlsIRIDQCAIIBJIBEAgECANIAhBAnRqKAIAQQN0aiITIBMrAwAgESAIQQN0aisDAKA5AwAgCEEBaiEIDAELCwsgC0EBaiELDAELCwu7CgISfwF7IAEoAgAhDyAAKAIMIQsgAigCACEMIAYgASgCCCISIBJsQQFqQX5xIgpBA3QiCGoiECAIaiITIAhqIRQgBSgCBCERIAUoAhQhFSAAKAIcIAUoAgBBA3RqIQ0gASgCECAFKAIIQQN0aiEOA0AgByAKQQJ0SARAIAYgB0EDdGr9DAAAAAAAAAAAAAAAAAAAAAD9CwQAIAdBAmohBwwBCwsgACgCBARAIAEoAiAhCEEAIQcgFSsDYP0UIRkDQCAHIApIBEAgBiAHQQN0IglqIhYgFv0ABAAgGSAIIAlq/QAEAP3yAf3wAf0LBAAgB0ECaiEHDAELC0EAIQcDQCAHIA9IBEBBACEJA0AgCSAPSARAIAEoAiAgDyAHQQFqbEEBaiAJaiAKbEEDdGohFkEAIQggFSsDYCAVIAdBA2xBA2pBA3RqIhcrAwAgFSAJQQNsQQNqQQN0aiIYKwMAoiAXKwMIIBgrAwiioCAXKwMQIBgrAxCioKL9FCEZA0AgCCAKSARAIBAgCEEDdCIXaiIYIBj9AAQAIBkgFiAXav0ABAD98gH98AH9CwQAIAhBAmohCAwBCwsgCUEBaiEJDAELCyAHQQFqIQcMAQsLBSAGIBIgESALIA0gDiAOEAAgECABIAUgDRAOCyAMQQRxRQRADwsgDEEQcUEBIAxBwABxQQAgACgCBBsbBEAgAigCCCABIAUgBSgCJBAJIBMgEiARIAsgDSAOIAUoAiQQAAUgAigCCCEIQQAhAANAIAAgD0gEQCAAQQNsIQkgASgCICAAQQFqIgAgCmxBA3RqIRZBACEHIBUrA2AgCCsDACAVIAlBA2pBA3RqKwMAoiAIIAtBA3RqKwMAIBUgCUEEakEDdGorAwCioCAIIAtBBHRqKwMAIBUgCUEFakEDdGorAwCioKL9FCEZA0AgByAKSARAIBMgB0EDdCIJaiIXIBf9AAQAIBkgCSAWav0ABAD98gH98AH9CwQAIAdBAmohBwwBCwsMAQsLC0EAIQAgA/0UIRkDQCAAIApIBEAgFCAAQQN0IgdqIgggCP0ABAAgGSAGIAdq/QAEAP3yAf3wAf0LBAAgAEECaiEADAELC0EAIQAgBP0UIRkDQCAAIApIBEAgFCAAQQN0IgZqIgcgB/0ABAAgGSAGIBNq/QAEAP3yAf3wAf0LBAAgAEECaiEADAELC0EAIQADQCAAIBJIIAREAAAAAAAA8D9jcQRAQQAhBgNAIAYgEkgEQCAUIAAgEmwgBmpBA3RqIgcgBysDAEQAAAAAAADwPyAEoSATIAYgEmwgAGpBA3RqKwMAoqE5AwAgBkEBaiEGDAELCyAAQQFqIQAMAQsLIAxBgAFxBEBBACEAIAUoAhwhBiACKAIMIAUoAgBBA3RqIQcgBSgCBCEIA0AgACAISARAIAYgAEEDdCIJaiAJIA1q/QAEACAHIAlq/QAEAP3yASAE/RT98gH9CwQAIABBAmohAAwBCwsgFCASIBEgCyAGIA4gDhAACyAMQSBxBEBBACEAIAIoAgQrAwD9FCEZA0AgACAKSARAIBQgAEEDdCIBaiICIAL9AAQAIBkgASAQav0ABAD98gH98AH9CwQAIABBAmohAAwBCwsFIBQgASAFQQAhACAFKAIcIQEgAigCBCAFKAIAQQN0aiECIAUoAgQhBQNAIAAgBUgEQCABIABBA3QiBmogBiANav0ABAAgAiAGav0ABAD98gH9DAAAAAAAAPA/AAAAAAAA8D/98gH9CwQAIABBAmohAAwBCwsgARAOCwuNBwIMew9/IAIoAgQhGiACKAIQIRkgAigCFEEYaiEYIAEoAgBBA0YhFCAAKAI8IRMgAigCDCIeIAEoAggiF2whFiACKAIIQQN0IhEgASgCEGohFSABKAIUIBFqIR0DQCAQIBpIBED9DAAAAAAAAAAAAAAAAAAAAAAhBf0MAAAAAAAAAAAAAAAAAAAAACEM/QwAAAAAAAAAAAAAAAAAAAAAIQv9DAAAAAAAAAAAAAAAAAAAAAAhBEEAIRwgECERA0AgFyAcSgRAIAUgEyAZIBxBAnRqKAIAQQN0av0KAwAiBiAVIBFBA3QiEmr9AAQA/fIB/fABIQUgDCAGIBIgHWr9AAQA/fIB/fABIQwgCyAGIB0gESAWakEDdGr9AAQA/fIB/fABIQsgFARAIAQgBiAdIBZBAXQgEWpBA3Rq/QAEAP3yAf3wASEECyAcQQFqIRwgESAeaiERDAELCyAQQQN0IhEgAigCHGogAyARav0ABAAgBSAAKAIYIAIoAgAgEGpBA3Rq/QAEAP3xASIF/fIB/QsEACAOIBEgAigCHGr9AAQAIAX98gH98AEhDv0MAAAAAAAAAAAAAAAAAAAAACEK/QwAAAAAAAAAAAAAAAAAAAAAIQn9DAAAAAAAAAAAAAAAAAAAAAAhCEEAIREDQCARIAEoAgBIBEAgDSADIBBBA3Rq/QAEACAMIBggEUEDdGr9CgMAIgb98gEgCyAYIBFBA2pBA3Rq/QoDACIF/fIB/fABIAQgGCARQQZqQQN0av0KAwAiD/3yAf3wASAAKAIcIAIoAgAgESAebGogEGpBA3Rq/QAEAP3xASIN/fIBIgcgDf3yAf3wASENIAogByAG/fIB/fABIQogCSAHIAX98gH98AEhCSAIIAcgD/3yAf3wASEIIBFBAWohEQwBCwsgAigCICAQQQN0aiAK/QsEACACKAIgIBAgHmpBA3RqIAn9CwQAIAIoAiAgHkEBdCAQakEDdGogCP0LBAAgEEECaiEQDAELCyAAKAJAIBkgFyAaIB4gAigCHCAVEAIDQCAbIAEoAgBIBEAgACgCRCAZIBcgGiAeIAIoAiAgGyAebEEDdGogHSAWIBtsQQN0ahACIBtBAWohGwwBCwsgACgCSCIAIAD9AAQAIA4gDf0NAAECAwQFBgcQERITFBUWFyAOIA39DQgJCgsMDQ4PGBkaGxwdHh/98AH98AH9CwQAC2YBBH8gACgCBCEHA0AgASAGSgRAIAAoAgggAiAGQQJ0aigCACAHbEECdGohCEEAIQUDQCAFIAdIBEAgBCAIIAVBAnRqKAIAQQJ0aiADNgIAIAVBAWohBQwBCwsgBkEBaiEGDAELCws9AQJ/A0AgACAFSgRAIAQgBkECdGogBTYCACAGIAEgBUECdGooAgAgAnEgA0ZqIQYgBUEBaiEFDAELCyAGCw4AIAEgAiAAQQJ0/AsAC88FAhF/AXsgACgCACEIIAAoAgwhCyABKAIUKAIEIQcgASgCGCABKAIMIgxBBXRqIQ0gASgCACEOA0AgBiAOSARAIAAoAhQgASgCECAGQQJ0aigCACICQQJ0aigCACEPIAAoAgggAiAAKAIEbEECdGohECABKAIoIAdBA2wgD2xBA3RqIQUgCUEBIA90cUUEQEEAIQQgACgCACERA0AgBCARSARAIAAoAgwgBEEDdGohEkEAIQIDQCACIAEoAhQoAgRIBED9DAAAAAAAAAAAAAAAAAAAAAAhE0EBIQMDQCADIBFMBEAgEyABKAIYIAMgASgCDGwgAmpBA3Rq/QAEACASIBEgECADQQJ0aigCAGxBA3RqKwMAIBIgESAQKAIAbEEDdGorAwCh/RT98gH98AEhEyADQQFqIQMMAQsLIAUgAkEDbCAEQQF0akEDdGogE/0LBAAgAkECaiECDAELCyAEQQFqIQQMAQsLCyAJQQEgD3RyIQkgASgCJCAGQfAAbGoiAiAAKAIYIA9B8ABsaiID/QAEAP0LBAAgAiAD/QAEEP0LBBAgAiAD/QAEIP0LBCAgAiAD/QAEMP0LBDAgAkFAayADQUBr/QAEAP0LBAAgAiAD/QAEUP0LBFAgAiAD/QAEYP0LBGAgCyAIIBAoAgBsQQN0aiEDIAJB4ABq/QoDACETIApBA3QiAiABKAIcaiEEIAEoAiAgAmoiDyAMQQN0IgJqIRAgAiAQaiERQQAhAgNAIAIgB0gEQCAEIAJBA3QiEmogDSASav0ABAAgE/3yAf0LBAAgDyASaiAD/QoDACAF/QAEAP3wAf0LBAAgECASaiADQQhq/QoDACAF/QAEEP3wAf0LBAAgCEEDRgRAIBEgEmogA0EQav0KAwAgBf0ABCD98AH9CwQACyACQQJqIQIgBUEwaiEFDAELCyAGQQFqIQYgByAKaiEKDAELCwueBAISfwR7IAEoAgQEfyAAKAIQBUEACwRAIAAgARBsDwsgACgCACEDIAAoAgwhBiABKAIMIQkgASgCFCEKIAEoAgQhDSABKAIAIQ4DQCAFIA5IBEAgCiAFQQFqQQJ0aigCACAFQQJ0IgIgCmooAgAiCGshCyAAKAIIIAEoAhAgAmooAgAiAiAAKAIEbEECdGohByAAIAIgASgCJCAFQfAAbGoiAhAPIAlBA3QiBCABKAIYQQAgCCANG0EDdGoiD2ohDCAEIAxqIhAgBGoiESAEaiEEIAEoAhwgCEEDdGohEiACQeAAav0KAwAhFEEAIQIDQCACIAtIBEAgEiACQQN0IhNqIAQgE2r9AAQAIBT98gH9CwQAIAJBAmohAgwBCwtBACECA0AgAiADSARAIAYgAyAHKAIAbCACakEDdGr9CgMAIRYgBiADIAcoAgRsIAJqQQN0av0KAwAhFyAGIAMgBygCCGwgAmpBA3Rq/QoDACEUIAYgAyAHIANBAnRqKAIAbCACakEDdGr9CgMAIRUgASgCICACIAlsIAhqQQN0aiESQQAhBANAIAQgC0gEQCASIARBA3QiE2ogDyATav0ABAAgFv3yASAMIBNq/QAEACAX/fIB/fABIBAgE2r9AAQAIBT98gH98AEgESATav0ABAAgFf3yAf3wAf0LBAAgBEECaiEEDAELCyACQQFqIQIMAQsLIAVBAWohBQwBCwsL5AcDEn8NfAR7IAAoAgAhCiAAKAIUIQQgAigCDCELIAAoAhAiCEEDdCIDIAAoAgwiDmohDCADIAxqIg8gA2oiECADaiERA0AgCSACKAIASARAIAEgCSAKbEEDdGohEkEAIQVBACEDA0AgAyAKSARAIAVBA2wgEiADQQN0aisDACIVRAAAAAAAAAAAZmogFUQAAAAAAAAAAGRqIQUgA0EBaiEDDAELCyAAKAIEIAUgACgCCGxBAnRqIQ1BACEGA0AgBiANKAIASARAIA0gBkEDdEEBakECdGohE0EAIQNBACEFA0AgBUEQSARAIAQgBUEDdGr9DAAAAAAAAAAAAAAAAAAAAAD9CwQAIAVBAmohBQwBCwsDQCADQQRIBEAgBCATIANBAXQiBUECdGooAgAiFCADQQJ0akEDdGogEyAFQQFqQQJ0aigCACIFIBRGBHxEAAAAAAAA8D8FIBIgBUEDdGorAwAiFSAVIBIgFEEDdGorAwChows5AwAgBSAURwRAIAQgA0ECdCAFakEDdGogEiAUQQN0aisDACIVIBUgEiAFQQN0aisDAKGjOQMACyADQQFqIQMMAQsLQQAhAwNAIANBBEgEQCAEIANBA3Rq/QoDACEkIAQgA0EEakEDdGr9CgMAISUgBCADQQhqQQN0av0KAwAhIiAEIANBDGpBA3Rq/QoDACEjIAIoAhggAyALbCAHakEDdGohE0EAIQUDQCAFIAhIBEAgEyAFQQN0IhRqIA4gFGr9AAQAICT98gEgDCAUav0ABAAgJf3yAf3wASAPIBRq/QAEACAi/fIB/fABIBAgFGr9AAQAICP98gH98AH9CwQAIAVBAmohBQwBCwsgA0EBaiEDDAELCyAEKwMAIh0gBCsDKCIeoiAEKwMIIhUgBCsDICIfoqEgBCsDUCIWIAQrA3giHKIgBCsDWCIgIAQrA3AiF6KhoiAdIAQrAzAiGKIgBCsDECIZIB+ioSAEKwNIIhogHKIgICAEKwNoIhuioaKhIB0gBCsDOCIdoiAEKwMYIiEgH6KhIBogF6IgFiAboqGioCAVIBiiIBkgHqKhIARBQGsrAwAiHyAcoiAgIAQrA2AiHKKhoqAgFSAdoiAhIB6ioSAfIBeiIBYgHKKhoqEgGSAdoiAhIBiioSAfIBuiIBogHKKhoqCZ/RQhIiACKAIYIAtBAnQgB2pBA3RqIQVBACEDA0AgAyAISARAIAUgA0EDdCITaiAiIBEgE2r9AAQA/fIB/QsEACADQQJqIQMMAQsLIAZBAWohBiAHIAhqIQcMAQsLIAIoAhQgCUEBaiIJQQJ0aiAHNgIADAELCwsAmRoEbmFtZQGRGm8AG2Fzc2VtYmx5L3RhYmxlcy9hZGRQcm9kdWN0cwEXYXNzZW1ibHkvdGFibGVzL3BhcnRpYWwCGmFzc2VtYmx5L3RhYmxlcy9hZGRNb21lbnRzAyRhc3NlbWJseS9saW5lYXJNb21lbnRzL2dhdGhlck1vbWVudHMEIWFzc2VtYmx5L2xpbmVhck1vbWVudHMvZ2F0aGVyQ2VsbAUhbGluYWxnL3N1YnN0aXR1dGlvbi9tdWx0aXBseVNsaWNlBhpsaW5hbGcvcmVwZWF0cy9tdWx0aXBseVJ1bgcXbGluYWxnL2Rpc3NlY3Rpb24vc3BsaXQII2xpbmFsZy9kZW5zZVByb2R1Y3Qvc3VidHJhY3RQcm9kdWN0CRlhc3NlbWJseS9jZWxsL3Nsb3Blc0Fsb25nChl+bGliL21hdGgvTmF0aXZlTWF0aC5jYnJ0CyVsaW5hbGcvdmVydGV4Q292ZXIvbWluaW11bVZlcnRleENvdmVyDBdsaW5hbGcvZ2FsZXJraW4vc3VtUm93cw0dbGluYWxnL2Rpc3NlY3Rpb24vbW92ZVRvRnJvbnQOImFzc2VtYmx5L2dlbmVyYWxUZXJtcy9hZGRTdGlmZm5lc3MPG2Fzc2VtYmx5L2VsZW1lbnRzL2xvYWRTaGFwZRAjYXNzZW1ibHkvY2VsbC93ZWlnaEJ5U3RyZWFtbGluZVRpbWURIGFzc2VtYmx5L2NlbGwvY29tYmluZURlcml2YXRpdmVzEhpsaW5hbGcvdmVjdG9ycy93ZWlnaEFuZERvdBMdbGluYWxnL3ZlY3RvcnMvc3VidHJhY3RBbmREb3QUHGxpbmFsZy92ZWN0b3JzL3NjYWxlQW5kV2VpZ2gVEmxpbmFsZy92ZWN0b3JzL2RvdBYYbGluYWxnL3ZlY3RvcnMvY29weUJ5dGVzFxRsaW5hbGcvdmVjdG9ycy9jbGVhchgYbGluYWxnL3ZlY3RvcnMvYWRkU2NhbGVkGR5saW5hbGcvc3Vic3RpdHV0aW9uL3N1YnN0aXR1dGUaG2xpbmFsZy9zdWJzdGl0dXRpb24vZm9yd2FyZBscbGluYWxnL3N1YnN0aXR1dGlvbi9iYWNrd2FyZBwXbGluYWxnL3N0cmlwL3Jlc2lkdWFsQXQdF2xpbmFsZy9zdHJpcC9saXN0TWFya2VkHhhsaW5hbGcvc3RyaXAvZXh0cmFjdFBhcnQfEmxpbmFsZy9zdHJpcC9hZGRBdCAdbGluYWxnL3NwYXJzZS90cmFuc3Bvc2VWYWx1ZXMhF2xpbmFsZy9zcGFyc2UvdHJhbnNwb3NlIhhsaW5hbGcvc3BhcnNlL2xvbmdlc3RSb3cjGmxpbmFsZy9zcGFyc2UvZmluZERpYWdvbmFsJBhsaW5hbGcvc2NhbGluZy9zY2FsZVJvd3MlG2xpbmFsZy9zY2FsaW5nL3NjYWxlQ29sdW1ucyYebGluYWxnL3NjYWxpbmcvbWVhc3VyZUNvdXBsaW5nJx5saW5hbGcvc2NhbGluZy9oYXNGbG9hdGluZ1BhcnQoHmxpbmFsZy9yZXNpZHVhbC93ZWlnaENvbXBvbmVudCkfbGluYWxnL3Jlc2lkdWFsL21lYXN1cmVSZXNpZHVhbCogbGluYWxnL3JlcGVhdHMvbXVsdGlwbHlSZXBlYXRpbmcrF2xpbmFsZy9yZXBlYXRzL2ZpbmRSdW5zLBtsaW5hbGcvcmVwZWF0cy9jb3VudFJlcGVhdHMtFGxpbmFsZy9wYWlyZWQvcGFpclVwLhxsaW5hbGcvcGFpcmVkL211bHRpcGx5UGFpcmVkLxdsaW5hbGcvcGFpcmVkL2ZpbGxQYWlyczAjbGluYWxnL2ludGVycG9sYXRpb24vcGxhY2VBbG9uZ0F4aXMxJWxpbmFsZy9pbnRlcnBvbGF0aW9uL251bWJlclVzZWRQb2ludHMyI2xpbmFsZy9pbnRlcnBvbGF0aW9uL21hcmtVc2VkUG9pbnRzMyBsaW5hbGcvaW50ZXJwb2xhdGlvbi9pbnRlcnBvbGF0ZTQfbGluYWxnL2ludGVycG9sYXRpb24vZmluZEJvdW5kczUjbGluYWxnL2ludGVycG9sYXRpb24vZXhwYW5kVHJhbnNmZXI2KGxpbmFsZy9pbmNvbXBsZXRlTHUvc3dlZXBSZXNpZHVhbEZvcndhcmQ3IGxpbmFsZy9pbmNvbXBsZXRlTHUvc3dlZXBGb3J3YXJkOCFsaW5hbGcvaW5jb21wbGV0ZUx1L3N3ZWVwQmFja3dhcmQ5JmxpbmFsZy9pbmNvbXBsZXRlTHUvZmFjdG9ySW5jb21wbGV0ZWx5Oh9saW5hbGcvZ2F1c3NTZWlkZWwvcmVsYXhGb3J3YXJkOyBsaW5hbGcvZ2F1c3NTZWlkZWwvcmVsYXhCYWNrd2FyZDwdbGluYWxnL2dhdXNzU2VpZGVsL2ZpbmRQaXZvdHM9HGxpbmFsZy9nYWxlcmtpbi9mb3JtR2FsZXJraW4+GWxpbmFsZy9mcm9udHMvZmluZEJvcmRlcnM/GmxpbmFsZy9mcm9udHMvY291bnRFbnRyaWVzQCFsaW5hbGcvZmFjdG9yaXNhdGlvbi9mYWN0b3JGcm9udHNBH2xpbmFsZy9kaXNzZWN0aW9uL21hcmtTZXBhcmF0b3JCGWxpbmFsZy9kaXNzZWN0aW9uL2Rpc3NlY3RDHWxpbmFsZy9kaXNzZWN0aW9uL2Nob29zZVNpZGVzRBhsaW5hbGcvZGVuc2VMdS9lbGltaW5hdGVFG2ZpZWxkcy9yYW5nZS9pbmNsdWRlU2FtcGxlc0YZZmllbGRzL3JhbmdlL2luY2x1ZGVOb2Rlc0ceZmllbGRzL3JhbmdlL2luY2x1ZGVDdXRDb3JuZXJzSBhmaWVsZHMvZ2Fwcy96ZXJvT3V0bGllcnNJFGZpZWxkcy9nYXBzL3plcm9HYXBzShRmaWVsZHMvZ2Fwcy9maWxsR2Fwc0sXYm94L3N0YW1wcy9udW1iZXJNYXJrZWRMF2JveC9zdGFtcHMvbWFya0ltcHJpbnRzTRtib3gvc3RhbXBzL2xvY2F0ZUluU3RlbmNpbHNOHWJveC9zdGFtcHMvbGlzdFN0ZW5jaWxDb2x1bW5zTxlib3gvc3RhbXBzL2ltcHJpbnRQYXRjaGVzUBdib3gvc3RhbXBzL2ltcHJpbnRDZWxsc1EWYm94L3N0YW1wcy9jb3VudE1hcmtlZFIXYm94L3N0YW1wcy9jb3B5Rmlyc3RSb3dTGWJveC9zdGFtcHMvY29weUZpcnN0RW50cnlUFmJveC9zdGFtcHMvYWRkSW1wcmludHNVFmJveC9jdWJlcy9wdXRJbm5lckxhc3RWGGJveC9jdWJlcy9maW5kU3Vycm91bmRlZFcTYm94L2N1YmVzL2ZpbmRDdWJlc1gaYm94L2N1YmVzL2ZpbmRDZWxsVW5rbm93bnNZGGFzc2VtYmx5L3RhYmxlcy90YWJ1bGF0ZVoiYXNzZW1ibHkvcmVhY3Rpb25UZXJtcy9zYW1wbGVGaWVsZFsoYXNzZW1ibHkvcmVhY3Rpb25UZXJtcy9pbnRlZ3JhdGVSZWFjdGlvblwaYXNzZW1ibHkvcGF0dGVybi9zdW1CbG9ja3NdHGFzc2VtYmx5L3BhdHRlcm4vc29ydFBhdHRlcm5eHmFzc2VtYmx5L3BhdHRlcm4vbG9jYXRlRW50cmllc18dYXNzZW1ibHkvcGF0dGVybi9pbnZlcnRHcm91cHNgJmFzc2VtYmx5L3BhdHRlcm4vZmluZE5laWdoYm91clVua25vd25zYSFhc3NlbWJseS9wYXRjaGVzL3N1bU91dGVyUHJvZHVjdHNiHGFzc2VtYmx5L3BhdGNoZXMvbGlzdFBhdGNoZXNjIGFzc2VtYmx5L3BhdGNoZXMvZmluZExpbmVhckp1bXBzZCRhc3NlbWJseS9saW5lYXJUZXJtcy9pbnRlZ3JhdGVMaW5lYXJlJ2Fzc2VtYmx5L2dlbmVyYWxUZXJtcy9wcmVwYXJlU3RyZWFtbGluZWYmYXNzZW1ibHkvZ2VuZXJhbFRlcm1zL2ludGVncmF0ZUdlbmVyYWxnIGFzc2VtYmx5L2dlbmVyYWxUZXJtcy9maWxsQmxvY2tzaB5hc3NlbWJseS9nZW5lcmFsVGVybXMvYWRkRXhhY3RpHmFzc2VtYmx5L2VsZW1lbnRzL21hcmtVbmtub3duc2odYXNzZW1ibHkvZWxlbWVudHMvbGlzdExvY2F0ZWRrHmFzc2VtYmx5L2VsZW1lbnRzL2ZpbGxJbnRlZ2Vyc2waYXNzZW1ibHkvYmF0Y2gvc2hpZnRQb2ludHNtGmFzc2VtYmx5L2JhdGNoL3BsYWNlUG9pbnRzbhphc3NlbWJseS9iYXRjaC9jdXRMaW5lYXJseQ==';
