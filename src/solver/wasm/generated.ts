// Generated from ./kernels by `npm run kernels`. Do not edit.

export type Floats = Float64Array<SharedArrayBuffer>;
export type Integers = Int32Array<SharedArrayBuffer>;

export interface Batch {
  count: number;
  isWhole: number;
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

export interface Elements {
  dimension: number;
  perCell: number;
  unknowns: Integers;
  points: Floats;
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

export interface LatticeBox {
  dimension: number;
  count: number;
  low: Floats;
  strides: Integers;
}

export interface PairedPattern {
  size: number;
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
  tabulate(batch: Batch, tables: Tables): void;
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
    fine: RowSums,
    coarse: RowSums,
    listed: Floats,
  ): number;
  findPivots(matrix: Rows, diagonal: Integers, relaxed: Integers, inverses: Floats): void;
  relaxForward(
    pattern: PairedPattern,
    values: Floats,
    inverses: Floats,
    load: Floats,
    x: Floats,
    changes: Floats,
  ): void;
  relaxBackward(pattern: PairedPattern, values: Floats, inverses: Floats, x: Floats, changes: Floats): void;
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
  pairUp(matrix: Rows, diagonal: Integers, pattern: PairedPattern, slots: Integers): number;
  scatter(count: number, source: Floats, slots: Integers, target: Floats): void;
  multiplyPaired(pattern: PairedPattern, values: Floats, x: Floats, product: Floats): void;
  measureResidual(
    matrix: Rows,
    component: number,
    components: number,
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
  scaleRows(matrix: Rows, components: number, scales: Floats, floating: Integers): number;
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

export const RECORDS: Record<string, Record<string, string>> = {
  Batch: {
    count: 'number',
    isWhole: 'number',
    stride: 'number',
    cells: 'Integers',
    starts: 'Integers',
    rule: 'Floats',
    weights: 'Floats',
    coordinates: 'Floats',
    shapes: 'Floats',
  },
  Cutter: {
    corners: 'number',
    patterns: 'Integers',
    patternLength: 'number',
    rule: 'Floats',
    points: 'number',
    piece: 'Floats',
  },
  Elements: { dimension: 'number', perCell: 'number', unknowns: 'Integers', points: 'Floats' },
  Cell: {
    start: 'number',
    length: 'number',
    offset: 'number',
    stride: 'number',
    unknowns: 'Integers',
    shape: 'Floats',
    blocks: 'Floats',
    factors: 'Floats',
    components: 'Floats',
    along: 'Floats',
    residuals: 'Floats',
  },
  Groups: { count: 'number', size: 'number', unknowns: 'Integers', start: 'Integers', places: 'Integers' },
  Pattern: { size: 'number', rowStart: 'Integers', columns: 'Integers' },
  Tables: {
    dimension: 'number',
    order: 'number',
    size: 'number',
    lattice: 'Integers',
    values: 'Floats',
    derivatives: 'Floats',
    curvatures: 'Floats',
    hasCurvatures: 'number',
    means: 'Floats',
    factors: 'Floats',
  },
  Task: {
    flags: 'number',
    diffusivity: 'Floats',
    velocity: 'Floats',
    divergence: 'Floats',
    source: 'Floats',
    diffusivityGradient: 'Floats',
    exact: 'Floats',
    exactGradient: 'Floats',
    positions: 'Integers',
    masses: 'Floats',
    mass: 'Floats',
    stiffness: 'Floats',
    matrix: 'Floats',
    load: 'Floats',
    streamlineMass: 'Floats',
    interpolant: 'Floats',
    moments: 'Floats',
    slopeMoments: 'Floats',
    squares: 'Floats',
  },
  Dissection: { order: 'Integers', groupStart: 'Integers', childCount: 'Integers' },
  DissectionSpace: {
    coordinates: 'Floats',
    reach: 'Floats',
    moments: 'Floats',
    side: 'Integers',
    cutIndex: 'Integers',
    cutLeft: 'Integers',
    cutRight: 'Integers',
    edgeStart: 'Integers',
    edges: 'Integers',
    scratch: 'Integers',
  },
  Factors: {
    fronts: 'Fronts',
    rowScales: 'Floats',
    columnScales: 'Floats',
    lower: 'Floats',
    upper: 'Floats',
    upperEntries: 'number',
    pivotRows: 'Integers',
  },
  FactorSpace: {
    mirrored: 'Floats',
    front: 'Floats',
    stack: 'Floats',
    waiting: 'Integers',
    local: 'Integers',
    components: 'Integers',
    childRows: 'Integers',
  },
  Fronts: {
    count: 'number',
    tree: 'Dissection',
    position: 'Integers',
    borderStart: 'Integers',
    border: 'Integers',
  },
  RowSums: { sums: 'Floats', seenBy: 'Integers', touched: 'Integers' },
  LatticeBox: { dimension: 'number', count: 'number', low: 'Floats', strides: 'Integers' },
  PairedPattern: { size: 'number', bounds: 'Integers', columns: 'Integers' },
  Rows: { size: 'number', rowStart: 'Integers', columns: 'Integers', values: 'Floats' },
};

export const PARAMETERS: Record<keyof Kernels, string[]> = {
  placePoints: ['Elements', 'Batch'],
  cutLinearly: ['Cutter', 'Floats', 'Batch'],
  markUnknowns: ['Elements', 'number', 'Integers', 'number', 'Integers'],
  fillIntegers: ['number', 'Integers', 'number'],
  integrateGeneral: ['Elements', 'Batch', 'Tables', 'Task', 'number', 'number', 'Cell'],
  integrateLinear: ['Elements', 'Batch', 'Task', 'number', 'number', 'Floats'],
  listPatches: ['Elements', 'number', 'Integers', 'number', 'Integers', 'Integers', 'Integers'],
  findLinearJumps: ['Elements', 'Integers', 'Groups', 'Floats', 'Floats'],
  sumOuterProducts: ['Groups', 'Pattern', 'Floats', 'Floats', 'Integers'],
  invertGroups: ['Groups', 'number'],
  findNeighbourUnknowns: ['Groups', 'Groups', 'Pattern', 'Integers'],
  sortPattern: ['Pattern', 'Integers', 'Integers'],
  locateEntries: ['Groups', 'Pattern', 'Integers', 'Integers'],
  sumBlocks: ['Groups', 'Pattern', 'Floats', 'Integers', 'Floats', 'Floats', 'Integers'],
  tabulate: ['Batch', 'Tables'],
  dissect: ['Rows', 'number', 'number', 'Floats', 'Dissection', 'DissectionSpace'],
  factorFronts: ['Rows', 'number', 'Factors', 'FactorSpace'],
  findBorders: ['Rows', 'Fronts', 'number', 'Integers', 'Integers'],
  countEntries: ['Fronts', 'Integers', 'Floats'],
  formGalerkin: ['Rows', 'Rows', 'Rows', 'Rows', 'number', 'RowSums', 'RowSums', 'Floats'],
  findPivots: ['Rows', 'Integers', 'Integers', 'Floats'],
  relaxForward: ['PairedPattern', 'Floats', 'Floats', 'Floats', 'Floats', 'Floats'],
  relaxBackward: ['PairedPattern', 'Floats', 'Floats', 'Floats', 'Floats'],
  factorIncompletely: ['Rows', 'Integers', 'number', 'Integers', 'number', 'Integers', 'Floats', 'Floats'],
  sweepForward: ['PairedPattern', 'Floats', 'Floats', 'Floats'],
  sweepResidualForward: ['PairedPattern', 'Floats', 'Floats', 'Floats', 'Floats', 'Floats'],
  sweepBackward: ['PairedPattern', 'Floats', 'Floats', 'Floats'],
  placeAlongAxis: ['number', 'number', 'Floats', 'number', 'number', 'number', 'number', 'Floats'],
  findBounds: ['number', 'number', 'Floats', 'Floats', 'Floats'],
  interpolate: ['Floats', 'LatticeBox', 'Rows'],
  markUsedPoints: ['Rows', 'LatticeBox', 'Integers'],
  numberUsedPoints: ['Rows', 'LatticeBox', 'Integers', 'Floats'],
  expandTransfer: ['Rows', 'number', 'Rows'],
  pairUp: ['Rows', 'Integers', 'PairedPattern', 'Integers'],
  scatter: ['number', 'Floats', 'Integers', 'Floats'],
  multiplyPaired: ['PairedPattern', 'Floats', 'Floats', 'Floats'],
  measureResidual: ['Rows', 'number', 'number', 'Floats', 'Floats', 'Floats', 'number', 'Floats', 'Floats'],
  weighComponent: ['number', 'number', 'number', 'Floats', 'number', 'Floats', 'Floats'],
  scaleRows: ['Rows', 'number', 'Floats', 'Integers'],
  hasFloatingPart: ['Rows', 'Integers', 'Integers'],
  scaleColumns: ['Rows', 'number', 'Floats', 'Floats'],
  measureCoupling: ['Rows', 'number', 'Floats', 'Floats', 'Floats'],
  multiply: ['Rows', 'Floats', 'Floats'],
  transposeValues: ['Rows', 'Floats', 'Integers'],
  transpose: ['Rows', 'Rows'],
  findDiagonal: ['Rows', 'Integers'],
  longestRow: ['Rows'],
  extractPart: ['Rows', 'Integers', 'Rows', 'Integers'],
  residualAt: ['number', 'Integers', 'Rows', 'Floats', 'Floats', 'Floats'],
  addAt: ['number', 'Integers', 'Floats', 'Floats'],
  substitute: ['number', 'Factors', 'Floats', 'Floats', 'Floats'],
  copyBytes: ['number', 'number', 'number'],
  clear: ['number', 'Floats'],
  addScaled: ['number', 'Floats', 'number', 'Floats'],
  scaleAndWeigh: ['number', 'Floats', 'number', 'Floats', 'Floats'],
  weighAndDot: ['number', 'Floats', 'Floats', 'Floats'],
  subtractAndDot: ['number', 'Floats', 'number', 'Floats', 'Floats'],
  minimumVertexCover: ['number', 'number', 'Integers', 'Integers', 'Integers'],
};

export const MODULE_BASE64 =
  'AGFzbQEAAAAB6gEbYAR/f39/AGADf39/AGAFf39/f38AYAJ/fwBgB39/f39/f38AYAZ/f39/f38AYAZ/f39/f38Bf2AEf39/fwF/YAR/f39/AXxgB39/f398fH8AYAN/f38Bf2ADf39/AXtgCH9/f39/f39/AGABfAF8YAV/f3x/fwF8YAV/f3x/fwBgBH9/fH8AYAF/AX9gB39/f398f38AYAl/f39/f398f38AYAh/f398fHx8fwF/YAh/f39/fH9/fwBgCH9/f39/f39/AX9gBX9/f39/AX9gBn9/f39/fwF8YAZ/f398fH8AYAV/f39/fAACEgEDZW52Bm1lbW9yeQIDAYCABANRUAQLBAUJAgYMDQIGBwABAAEIDg8BAxACAQEFAAABAwERAwgAAgoSEwAHABQACgECAQUAABUFAgAWFwEIAQYHGAMEAQADAAIEAhkaCQACAQMBB+sGOgtjdXRMaW5lYXJseQBPC3BsYWNlUG9pbnRzAE4QaW50ZWdyYXRlR2VuZXJhbABKD2ludGVncmF0ZUxpbmVhcgBIFWZpbmROZWlnaGJvdXJVbmtub3ducwBEDGludmVydEdyb3VwcwBDDWxvY2F0ZUVudHJpZXMAQgtzb3J0UGF0dGVybgBBCXN1bUJsb2NrcwBAD2ZpbmRMaW5lYXJKdW1wcwBHC2xpc3RQYXRjaGVzAEYQc3VtT3V0ZXJQcm9kdWN0cwBFCHRhYnVsYXRlAD8MZmlsbEludGVnZXJzAE0MbWFya1Vua25vd25zAEwHZGlzc2VjdAA8DGZhY3RvckZyb250cwA6DGNvdW50RW50cmllcwA5C2ZpbmRCb3JkZXJzADgMZm9ybUdhbGVya2luADcOZXhwYW5kVHJhbnNmZXIALwpmaW5kQm91bmRzAC4LaW50ZXJwb2xhdGUALQ5tYXJrVXNlZFBvaW50cwAsEG51bWJlclVzZWRQb2ludHMAKw5wbGFjZUFsb25nQXhpcwAqDm11bHRpcGx5UGFpcmVkACkGcGFpclVwACgHc2NhdHRlcgAnD21lYXN1cmVSZXNpZHVhbAAmDndlaWdoQ29tcG9uZW50ACUPaGFzRmxvYXRpbmdQYXJ0ACQPbWVhc3VyZUNvdXBsaW5nACMMc2NhbGVDb2x1bW5zACIJc2NhbGVSb3dzACESZmFjdG9ySW5jb21wbGV0ZWx5ADMNc3dlZXBCYWNrd2FyZAAyDHN3ZWVwRm9yd2FyZAAxFHN3ZWVwUmVzaWR1YWxGb3J3YXJkADAKZmluZFBpdm90cwA2DXJlbGF4QmFja3dhcmQANQxyZWxheEZvcndhcmQANAxmaW5kRGlhZ29uYWwAIApsb25nZXN0Um93AB8IbXVsdGlwbHkAHgl0cmFuc3Bvc2UAHQ90cmFuc3Bvc2VWYWx1ZXMAHAVhZGRBdAAbC2V4dHJhY3RQYXJ0ABoKcmVzaWR1YWxBdAAZCnN1YnN0aXR1dGUAFglhZGRTY2FsZWQAFQVjbGVhcgAUCWNvcHlCeXRlcwATDXNjYWxlQW5kV2VpZ2gAEg5zdWJ0cmFjdEFuZERvdAARC3dlaWdoQW5kRG90ABASbWluaW11bVZlcnRleENvdmVyAAkKs5oCUIwEAgd7CH8DQCABIBJKBEAgBSADIBJsQQN0aiEQIAUgEkEBaiIOIAFBAWsiDyAOIA9IGyADbEEDdGohD0EAIRMDQCABIBNKBEAgBiADIBNsQQN0aiEOIAYgE0EBaiIRIAFBAWsiFCARIBRIGyADbEEDdGohFP0MAAAAAAAAAAAAAAAAAAAAACEN/QwAAAAAAAAAAAAAAAAAAAAAIQz9DAAAAAAAAAAAAAAAAAAAAAAhC/0MAAAAAAAAAAAAAAAAAAAAACEKQQAhEQNAIAIgEUoEQCANIAQgEUEDdCIVav0ABAAiCCAQIBVq/QAEAP3yASIHIA4gFWr9AAQAIgn98gH98AEhDSAMIAcgFCAVav0ABAAiB/3yAf3wASEMIAsgCCAPIBVq/QAEAP3yASIIIAn98gH98AEhCyAKIAggB/3yAf3wASEKIBFBAmohEQwBCwsgACABIBJsIBNqQQN0aiIOIA4rAwAgDf0hACAN/SEBoKA5AwAgE0EBaiABSARAIA5BCGogDisDCCAM/SEAIAz9IQGgoDkDAAsgEkEBaiABSARAIA4gAUEDdGoiESARKwMAIAv9IQAgC/0hAaCgOQMACyATQQFqIAFIIBJBAWogAUhxBEAgDiABQQFqQQN0aiIOIA4rAwAgCv0hACAK/SEBoKA5AwALIBNBAmohEwwBCwsgEkECaiESDAELCwuHAQAgACACQQNxQQN0IAEoAgBBAXRqQQN0av0ABAAgACACQQJ1QQNxQQN0QRhqIAEoAgRBAXRqQQN0av0ABAD98gEgACACQQR1QQNxQQN0QTBqIAEoAghBAXRqQQN0av0ABAAgACACQQZ1QQN0QcgAaiABKAIMQQF0akEDdGr9AAQA/fIB/fIBC5kCAgV/A3sDQCACIAhKBEAgBiAEIAhsQQN0aiEJIAYgCEEBaiIHIAJBAWsiCiAHIApIGyAEbEEDdGohC/0MAAAAAAAAAAAAAAAAAAAAACEM/QwAAAAAAAAAAAAAAAAAAAAAIQ1BACEHA0AgAyAHSgRAIAwgBSAHQQN0Igpq/QAEACIOIAkgCmr9AAQA/fIB/fABIQwgDSAOIAogC2r9AAQA/fIB/fABIQ0gB0ECaiEHDAELCyAAIAEgCEECdGooAgBBA3RqIgcgBysDACAM/SEAIAz9IQGgoDkDACAIQQFqIgcgAkgEQCAAIAEgB0ECdGooAgBBA3RqIgcgBysDACAN/SEAIA39IQGgoDkDAAsgCEECaiEIDAELCwuKAgIFewR/IAMgBEEDdCIMaiENIAwgDWoiBCAMaiEOA0AgACALSgRAIAYgASALQQN0Igxq/QAEACACIAxq/QAEAP3yASIKIAMgDGr9AAQA/fIB/fABIQYgByAKIAwgDWr9AAQA/fIB/fABIQcgCCAKIAQgDGr9AAQA/fIB/fABIQggCSAKIAwgDmr9AAQA/fIB/fABIQkgC0ECaiELDAELCyAFIAYgB/0NAAECAwQFBgcQERITFBUWFyAGIAf9DQgJCgsMDQ4PGBkaGxwdHh/98AH9CwQAIAUgCCAJ/Q0AAQIDBAUGBxAREhMUFRYXIAggCf0NCAkKCwwNDg8YGRobHB0eH/3wAf0LBBALzwYDCH8CewF8IAEoAhAiByACQQJ0aigCACEIIAcgAkEBakECdGooAgAgCGshCyABKAIIIQcgAygCACEKIAEoAhRBACAIIAEoAgQiDRtBA3RqIQwgASgCGCAIQQN0aiEJIA0EQCABKAIgIAJBDmxBDGpBA3RqKwMAIAAgAEEBamy3oyERQQAhAQNAIAFBEEgEQCAGIAFBA3RqIBH9FP0LBAAgAUECaiEBDAELC0EAIQEDQCABQRBIBEAgBiABQQN0aiARIBGgOQMAIAFBBWohAQwBCwsFQQAhAQNAIAAgAUoEQCALIAkgDCABIAdsQQN0aiAMIAcgBiABQQV0ahADIAFBAWohAQwBCwsLIAZBgAJqIQJBACEBA0AgASAAQQJ0SARAIA8gBiABQQN0av0ABAD98AEhDyAQIAYgAUECakEDdGr9AAQA/fABIRAgAUEEaiEBDAELCyACIA/9CwQAIAJBEGogECAQRAAAAAAAAAAA/SIBIABBBEYb/QsEACAGIAIrAwAgAisDCKAgAisDEKAgAisDGKA5A4ADIApBBHFFBEAPCyAGQYABaiEBIApBIHEEQCAGIAMoAgQrAwAgBisDgAOiOQOIAwUgCyAJIAMoAgQgCEEDdGogDCAHIAEQAyAGIAErAwAgASsDCKAgASsDEKAgASsDGKA5A4gDC0EAIQIDQCACIABBAWtIBEAgAygCCCACIAdsQQN0aiENIAYgAkECdEEkakEDdGohDiAKQcAAcQRAIA4gDf0KAwAgD/3yAf0LBAAgDiAN/QoDACAQ/fIB/QsEEAUgCyAJIA0gCEEDdGogDCAHIA4QAwsgAkEBaiECDAELCyAKQYABcQRAIAZBgARqIQYgAygCDCAIQQN0aiEDQQAhAgNAIAIgC0gEQCAGIAJBA3QiCGogCCAJav0ABAAgBP0UIAX9FCADIAhq/QAEAP3yAf3wAf3yAf0LBAAgAkECaiECDAELC0EAIQIDQCAAIAJKBEAgCyAGIAwgAiAHbEEDdGogDCAHIAEgAkEFdGoQAyACQQFqIQIMAQsLBUEAIQIDQCACIABBAnRIBEAgAkEDdCIDIAFqIAT9FCADIAZq/QAEAP3yAf0LBAAgAkECaiECDAELCwsLpgEBBXsgAiABQQF1IANsQQN0aiEBA0AgASACRwRAIAUgAP0ABAAgAv0KAwAiCf3yAf3wASEFIAYgAP0ABBAgCf3yAf3wASEGIAcgAP0ABCAgAkEIav0KAwAiCf3yAf3wASEHIAggAP0ABDAgCf3yAf3wASEIIAIgA0EDdGohAiAAIANBBXRqIQAMAQsLIAQgBSAH/fAB/QsEACAEIAYgCP3wAf0LBBALoAEBA38gASgCACADQQJ0aiEHIAQgA2siCEEQSiIGBEAgACACIAcgCBA9IQYLIAYEQCAAIAEgAiACIAcgBCADa0EAEAsgA2oiByACIAEoAgAgB0ECdGogBCAHa0EBEAsgB2ogACABIAIgAyAHIAUQBhAGIQULIAEoAgggBUECdGpBAkEAIAYbNgIAIAEoAgQgBUEBaiIAQQJ0aiAENgIAIAALjAQCDn8LeyAGIAdOBEAPCwNAIAQgBUgEQEGAASAFIARrIgggCEGAAUobIQ4gAiEIA0AgAyAISgRAIAAgASAIbEEDdGoiCSAEQQN0aiENIAAgASAGbCAEakEDdGohDEEAIRIgCSAGQQN0aiIKIAcgBmtBA3RqIQsDQCAOIBJKBEAgAUEDdCIJIBJBA3QiFCANaiIRaiETIAkgE2oiECAJaiEPIBH9AAQAIR8gEf0ABBAhHiAT/QAEACEdIBP9AAQQIRwgEP0ABAAhGyAQ/QAEECEaIA/9AAQAIRkgD/0ABBAhGCAKIQkgDCAUaiEUA0AgHyAJ/QoDACIWIBT9AAQAIhf98gH98QEhHyAeIBYgFP0ABBAiFv3yAf3xASEeIB0gAUEDdCIVIAlq/QoDACIgIBf98gH98QEhHSAcICAgFv3yAf3xASEcIBsgCSABQQR0av0KAwAiICAX/fIB/fEBIRsgGiAgIBb98gH98QEhGiAZIAkgAUEYbGr9CgMAIiAgF/3yAf3xASEZIBggICAW/fIB/fEBIRggFCAVaiEUIAsgCUEIaiIJRw0ACyARIB/9CwQAIBEgHv0LBBAgEyAd/QsEACATIBz9CwQQIBAgG/0LBAAgECAa/QsEECAPIBn9CwQAIA8gGP0LBBAgEkEEaiESDAELCyAIQQRqIQgMAQsLIARBgAFqIQQMAQsLC4oCAwF/AX4CfCAAvSICQiCIp0H/////B3EiAUGAgMD/B08EQCAAIACgDwsgAUGAgMAASQR/IABEAAAAAAAAUEOivSICQiCIp0H/////B3EiAUUEQCAADwsgAUEDbkGT8f3LAmoFIAFBA25Bk/H91AJqCyEBIAJCgICAgICAgICAf4MgAa1CIIaEvyIEIASiIAQgAKOiIQMgACAEIAMgA0TC1klKYPH5P6JEICTwkuAo/r+gokSS5mEP5gP+P6AgAyADoiADoiADRNft5NQAsMI/okTZUee+y0Tov6CioKK9QoCAgIAIfEKAgICAfIO/IgAgAKKjIQMgACAAIAMgAKEgACAAoCADoKOioAuHBAEQfyABQQJ0IgUgBCAAIAFqQQJ0aiIMIABBAnRqIg9qIgsgBWohDSAMQf8BIAAgAUEBdGpBAnT8CwADQCAAIBBKBEBBfyEFQQEhByANIBA2AgBBACEJA0AgBUEASCAHIAlKcQRAIAIgDSAJQQJ0aigCACISQQJ0aigCACEKIAIgEkEBakECdGooAgAhEwNAIAVBAEggCiATSHEEQCALIAMgCkECdGooAgAiBkECdCIIaiIUKAIAQQBIBEAgFCASNgIAIAggD2ooAgBBAEgEQCAGIQUFIAciCEEBaiEHIA0gCEECdGogDyAGQQJ0aigCADYCAAsLIApBAWohCgwBCwsgCUEBaiEJDAELCyAFQQBOBEADQCAFQQBOBEAgDCALIAVBAnQiCGooAgAiCUECdGoiCigCACAKIAU2AgAgCCAPaiAJNgIAIQUMAQsLQQAhBQNAIAUgB0gEQCALIAwgDSAFQQJ0aigCAEECdGooAgBBAnRqQX82AgAgBUEBaiEFDAELCwsgEEEBaiEQDAELCwNAIAAgEUoEQCAEIBFBAnQiAmogAiAMaigCACICQQBOIgMEfyALIAJBAnRqKAIAQQBIBSADC0EARzYCACARQQFqIREMAQsLA0AgASAOSgRAIAQgACAOakECdGogCyAOQQJ0aigCAEEATjYCACAOQQFqIQ4MAQsLC9wBAgp/AXwgACgCBCEIIAAoAgghCSAAKAIMIQogBSgCACELIAUoAgQhDCAFKAIIIQYDQCADIAdKBEAgAiAHQQN0aisDACEQIAggASAHQQJ0aigCAEECdGoiACgCBCENIAAoAgAhAANAIAsgCSAAQQJ0aigCACIOQQN0aiIPIA8rAwAgECAKIABBA3RqKwMAoqA5AwAgBiAONgIAIAYgDCAOQQJ0aiIOKAIAIARHQQJ0aiEGIA4gBDYCACANIABBAWoiAEoNAAsgB0EBaiEHDAELCyAGIAUoAghrQQJ2C5QBAQR/IAAoAgwhByAAKAIkIQYDQCACIAVKBEAgASAEQQJ0aiABIAVBAnRqKAIAIgA2AgAgBiAFIARrQQJ0aiAANgIAIAQgByAAQQJ0aigCACADRmohBCAFQQFqIQUMAQsLIAQhAANAIAAgAkgEQCABIABBAnRqIAYgACAEa0ECdGooAgA2AgAgAEEBaiEADAELCyAEC9cBAQh/IAAgAigCAEEDdGoiByACKAIMQQN0IgBqIgggAGohCQNAIAQgASgCAEgEQCACKAIUIARBA2xBA2pBA3RqIQUgAigCICAEIAIoAgxsQQN0aiEKQQAhACACKAIEIQsDQCAAIAtIBEAgCiAAQQN0IgZqIAYgB2r9AAQAIAX9CgMA/fIBIAYgCGr9AAQAIAVBCGr9CgMA/fIB/fABIAYgCWr9AAQAIAVBEGr9CgMA/fIB/fAB/QsEACAAQQJqIQAMAQsLIARBAWohBAwBCwsgASACIAMQDQvvAQINfwF7IAEoAgQhCCABKAIMIgYgACgCCGwhByAGQQN0IgMgASgCICIJaiIKIANqIQsDQCAFIAdIBEAgB0EDdCIDIAAoAhQgASgCCCAFakEDdGoiDGoiDSADaiEOQQAhAyAAKAIAQQNGIQ8DQCADIAhIBEAgCSADQQN0IgRq/QAEACAEIAxq/QAEAP3yASAEIApq/QAEACAEIA1q/QAEAP3yAf3wASEQIAIgAyAFakEDdGogDwR7IBAgBCALav0ABAAgBCAOav0ABAD98gH98AEFIBAL/QsEACADQQJqIQMMAQsLIAUgBmohBQwBCwsLvAECBX8BewNAIAYgASgCAEgEQEEAIQQDQCAEIAEoAgBIBEAgAigCFCAEQQNsQQNqIAZqQQN0av0KAwAhCSACKAIgIAQgAigCDGxBA3RqIQdBACEFIAIoAgQhCANAIAUgCEgEQCAHIAVBA3RqIAn9CwQAIAVBAmohBQwBCwsgBEEBaiEEDAELCyABIAIgAigCKBANIAAgASgCCCACKAIEIAIoAgwgAyACKAIoIAIoAigQACAGQQFqIQYMAQsLC9cFAw18AnsDfyAAKAIIIAEgACgCBGxBAnRqIQEgACgCDCETIAAoAgBBAkYEQCATIAEoAgRBBHRq/QAEACATIAEoAgBBBHRq/QAEACIR/fEBIRAgEyABKAIIQQR0av0ABAAgEf3xASIR/SEAIQNEAAAAAAAA8D8gEP0hACIEIBH9IQEiBaIgEP0hASIGIAOioSIHoyEIIAIgBSAIojkDGCACIAOaIAiiOQMgIAJEAAAAAAAAAAA5AyggAiAGmiAIojkDMCACIAQgCKI5AzggAkFAa0QAAAAAAAAAADkDACACRAAAAAAAAAAAOQNIIAJEAAAAAAAAAAA5A1AgAkQAAAAAAAAAADkDWCACIAeZRAAAAAAAAOA/ojkDYAUgEyABKAIEQRhsaiISKwMAIBMgASgCAEEYbGoiFCsDACIFoSEDIBMgASgCCEEYbGoiACsDACAFoSEEIBMgASgCDEEYbGoiASsDACAFoSEFIAIgACsDCCAUKwMIIgahIgkgASsDECAUKwMQIgehIgqiIAArAxAgB6EiCyABKwMIIAahIgyioSIIRAAAAAAAAPA/IAMgCKIgEisDCCAGoSIGIAsgBaIgBCAKoqEiDaKgIBIrAxAgB6EiByAEIAyiIAkgBaKhIg6ioCIPoyIIojkDGCACIA0gCKI5AyAgAiAOIAiiOQMoIAIgDCAHoiAKIAaioSAIojkDMCACIAogA6IgBSAHoqEgCKI5AzggAkFAayAFIAaiIAwgA6KhIAiiOQMAIAIgBiALoiAHIAmioSAIojkDSCACIAcgBKIgAyALoqEgCKI5A1AgAiADIAmiIAYgBKKhIAiiOQNYIAIgD5lEAAAAAAAAGECjOQNgCyACKwMgmiACKwM4oSACKwNQoSEDIAIrAyiaIAJBQGsrAwChIAIrA1ihIQQgAiACKwMYmiACKwMwoSACKwNIoTkDACACIAM5AwggAiAEOQMQC2ACAnsDfwNAIAAgBkoEQCABIAZBA3QiB2oiCP0ABAAgAiAHav0ABAD98gEhBSAIIAX9CwQAIAQgBSADIAdq/QAEAP3yAf3wASEEIAZBAmohBgwBCwsgBP0hACAE/SEBoAtrAgN7A38gAv0UIQcDQCAAIAhKBEAgASAIQQN0IglqIgr9AAQAIAcgAyAJav0ABAD98gH98QEhBiAKIAb9CwQAIAUgBiAEIAlq/QAEAP3yAf3wASEFIAhBAmohCAwBCwsgBf0hACAF/SEBoAtWAgN/AnsgAv0UIQkDQCAAIAVKBEAgASAFQQN0IgZqIgf9AAQAIAn98gEhCCAHIAj9CwQAIAQgBmogCCADIAZq/QAEAP3yAf0LBAAgBUECaiEFDAELCwsMACAAIAEgAvwKAAALDgAgAUEAIABBA3T8CwALRwIDfwF7IAL9FCEHA0AgACAESgRAIAEgBEEDdCIFaiIGIAb9AAQAIAcgAyAFav0ABAD98gH98AH9CwQAIARBAmohBAwBCwsLowEBBH8gASgCACgCBCgCACEHA0AgACAFSgRAIAMgBUEDdGogAiAHIAVBAnRqKAIAQQN0IghqKwMAIAEoAgQgCGorAwCiOQMAIAVBAWohBQwBCwsgASADIAQQFyABIAMgBBAYA0AgACAGSgRAIAIgByAGQQJ0aigCAEEDdCIEaiADIAZBA3RqKwMAIAEoAgggBGorAwCiOQMAIAZBAWohBgwBCwsL/wQBCn8gACgCACEKIAAoAgwhDANAIAsgCigCAEgEQCAKKAIEKAIEIgQgC0ECdGooAgAiAyEHIAQgC0EBakECdGooAgAgA2siA0EDakF8cSEJQQAhBANAIAMgBEoEQCACIARBA3RqIAEgACgCGCAEIAdqQQJ0aigCAEEDdGorAwA5AwAgBEEBaiEEDAELCyADIQQDQCAEIAlIBEAgAiAEQQN0akQAAAAAAAAAADkDACAEQQFqIQQMAQsLQQAhCANAIAggCUgEQCAMIAggAkECIAIgCUEDdGoiBhAFIAIgCEEDdGoiBSAFKwMAIAYrAwChOQMAIAVBCGogBSsDCCAGKwMIIAwgCEEFdGoiBCsDCCAFKwMAoqChOQMAIAVBEGogBSsDECAGKwMQIAQrAxAgBSsDAKKgIAQrAzAgBSsDCKKgoTkDACAFQRhqIAUrAxggBisDGCAEKwMYIAUrAwCioCAEKwM4IAUrAwiioCAEKwNYIAUrAxCioKE5AwAgBEGAAWohDCAIQQRqIQgMAQsLQQAhBANAIAMgBEoEQCABIAQgB2pBA3RqIAIgBEEDdGorAwA5AwAgBEEBaiEEDAELCyAKKAIMIgQgC0EBakECdGooAgAgBCALQQJ0aigCACIEayEIIAooAhAgBEECdGohByACIAlBA3RqIQZBACEEA0AgBCAISARAIAwgA0EBakF+cSIFIAJBAiAGIARBA3RqEAUgBEEEaiEEIAwgBUEFdGohDAwBCwtBACEEA0AgBCAISARAIAEgByAEQQJ0aigCAEEDdGoiAyADKwMAIAYgBEEDdGorAwChOQMAIARBAWohBAwBCwsgC0EBaiELDAELCwv6BAEKfyAAKAIQIAAoAhRBA3RqIQQgACgCACIGKAIAQQFrIQUDQCAFQQBOBEAgBigCBCgCBCIAIAVBAnQiA2ooAgAhByAGKAIQIAMgBigCDCIJaigCACIKQQJ0aiEIIAIgACAFQQFqQQJ0IgBqKAIAIAdrIgNBA2pBfHEiCyAAIAlqKAIAIAprIgpBAWpBfnFqIgxBA3RqIQlBACEAA0AgACADSARAIAIgAEEDdGogASAAIAdqQQN0aisDADkDACAAQQFqIQAMAQsLIAMhAANAIAAgC0gEQCACIABBA3RqRAAAAAAAAAAAOQMAIABBAWohAAwBCwtBACEAA0AgACAKSARAIAIgACALakEDdGogASAIIABBAnRqKAIAQQN0aisDADkDACAAQQFqIQAMAQsLIAIgCiALakEDdGpEAAAAAAAAAAA5AwAgC0EEayEAA0AgAEEATgRAIARBQGogDCAAa0EEayACIAxBAmtBA3RqQX4gCRAFIAIgAEEDdGoiCEEYaiAIKwMYIAkrAxihIAQgACAMa0EFdGoiBCsDeKI5AwAgCEEQaiAIKwMQIAkrAxChIAQrA3AgCCsDGKKhIAQrA1CiOQMAIAhBCGogCCsDCCAJKwMIoSAEKwNoIAgrAxiioSAEKwNIIAgrAxCioSAEKwMoojkDACAIIAgrAwAgCSsDAKEgBCsDYCAIKwMYoqEgBEFAaysDACAIKwMQoqEgBCsDICAIKwMIoqEgBCsDAKI5AwAgAEEEayEADAELC0EAIQADQCAAIANIBEAgASAAIAdqQQN0aiACIABBA3RqKwMAOQMAIABBAWohAAwBCwsgBUEBayEFDAELCwuSAgIHfwF7IAIoAgghCCACKAIMIQkDQCAAIAdKBEAgAigCBCIGIAEgB0ECdGooAgAiCkEBakECdGooAgAhCyAGIApBAnRqKAIAIQb9DAAAAAAAAAAAAAAAAAAAAAAhDQNAIAZBAWogC0gEQCANIAkgBkEDdGr9AAQAIAQgCCAGQQJ0aiIMKAIEQQN0aiAEIAwoAgBBA3Rq/V0DAP1XAwAB/fIB/fABIQ0gBkECaiEGDAELCyAFIAdBA3RqIAMgCkEDdGorAwAgDf0hACAN/SEBoKEgBiALSAR8IAkgBkEDdGorAwAgBCAIIAZBAnRqKAIAQQN0aisDAKIFRAAAAAAAAAAAC6E5AwAgB0EBaiEHDAELCwv+AQEFfyADQf8BIAAoAgBBAnT8CwADQCAEIAIoAgBIBEAgAyABIARBAnRqKAIAQQJ0aiAENgIAIARBAWohBAwBCwsgAigCBEEANgIAA0AgBiACKAIASARAIAAoAgQiByABIAZBAnRqKAIAIghBAnRqKAIAIQQgByAIQQFqQQJ0aigCACEHA0AgBCAHSARAIAIoAgggBUECdGogAyAAKAIIIARBAnRqKAIAQQJ0aigCACIINgIAIAIoAgwgBUEDdGogACgCDCAEQQN0aisDADkDACAFIAhBAE5qIQUgBEEBaiEEDAELCyACKAIEIAZBAWoiBkECdGogBTYCAAwBCwsLPwECfwNAIAAgBEoEQCADIAEgBEECdGooAgBBA3RqIgUgBSsDACACIARBA3RqKwMAoDkDACAEQQFqIQQMAQsLC4QBAQV/IAAoAgghBCAAKAIMIQUgAiAAKAIEIAAoAgBBAnT8CgAAIAAoAgQgACgCAEECdGooAgAhBwNAIAMgB0gEQCACIAQgA0ECdGooAgBBAnRqIgAoAgAhBiAAIAZBAWo2AgAgASAGQQN0aiAFIANBA3RqKwMAOQMAIANBAWohAwwBCwsLvwIBCH8gACgCBCEHIAAoAgghBiABKAIEIghBACABKAIAQQFqQQJ0/AsAIAcgACgCAEECdGooAgAhBANAIAQgCUoEQCAIIAYgCUECdGooAgBBAnRqIgIgAigCAEEBajYCACAJQQFqIQkMAQsLA0AgAyABKAIASARAIAggA0EBaiICQQJ0aiIEIAQoAgAgCCADQQJ0aigCAGo2AgAgAiEDDAELCyAAKAIAQQFrIQMDQCADQQBOBEAgByADQQJ0aigCACEJIAcgA0EBakECdGooAgAhBANAIAQgCUoEQCAIIAYgCUECdGooAgBBAnRqIgIoAgBBAWshBSACIAU2AgAgASgCCCAFQQJ0aiADNgIAIAEoAgwgBUEDdGogACgCDCAJQQN0aisDADkDACAJQQFqIQkMAQsLIANBAWshAwwBCwsLrAECBn8BfCAAKAIIIQUgACgCDCEGIAAoAgRBBGohByAAKAIAIQADQCAAIARKBEAgByAEQQJ0aigCACEIIAYgA0EDdGorAwAgASAFIANBAnRqKAIAQQN0aisDAKIhCQNAIAggA0EBaiIDSgRAIAkgBiADQQN0aisDACABIAUgA0ECdGooAgBBA3RqKwMAoqAhCQwBCwsgAiAEQQN0aiAJOQMAIARBAWohBAwBCwsLYwEEfyAAKAIEIQNBASEBA0AgASAAKAIASARAIAEgBCADIAFBAWoiAkECdGooAgAgAyABQQJ0aigCAGsgAyAEQQFqQQJ0aigCACADIARBAnRqKAIAa0obIQQgAiEBDAELCyAEC1wBA38gACgCCCEEA0AgAiAAKAIASARAIAAoAgQgAkECdGooAgAhAwNAIAQgA0ECdGooAgAgAkgEQCADQQFqIQMMAQsLIAEgAkECdGogAzYCACACQQFqIQIMAQsLC8MCAgV8BX8gACgCCCELIAAoAgwhDEQAAAAAAADwfyEGA0AgCSAAKAIASARARAAAAAAAAAAAIQREAAAAAAAAAAAhBUQAAAAAAAAAACEHIAAoAgQiDSAJQQJ0aigCACEKIA0gCUEBakECdGooAgAhDQNAIAogDUgEQCAHIAwgCkEDdGorAwAiCKAhByAFIAiZoCEFIAFBAUYEf0EABSALIApBAnRqKAIAIAlrIAFvC0UEQCAE/RQgCJn9FP33Af0hACEECyAKQQFqIQoMAQsLIAUgBaFEAAAAAAAAAABiBEBEAAAAAAAA+H8PCyAFIAYgBSAGYxshBiACIAlBA3RqRAAAAAAAAPA/IAQgBSAERAAAAAAAAAAAZBujOQMAIAMgCUECdGogB5kgBUQWVueerwPSPKJlNgIAIAlBAWohCQwBCwsgBgudAgIHfwF8IAAoAgghByAAKAIMIQggA0EAIAAoAgBBA3T8CwADQCAEIAAoAgBIBEAgAiAEQQN0aisDACELIAAoAgQiCSAEQQJ0aigCACEFIAkgBEEBakECdGooAgAhCQNAIAUgCUgEQCAHIAVBAnRqKAIAIQogAUEBSgR/IAogBGsgAW9BAEcFQQALRQRAIAMgCkEDdGoiCiAKKwMA/RQgCCAFQQN0aisDAJkgC6L9FP33Af0hADkDAAsgBUEBaiEFDAELCyAEQQFqIQQMAQsLA0AgBiAAKAIASARAIAMgBkEDdGoiASABKwMAIgtEAAAAAAAAAABkBHxEAAAAAAAA8D8gC6MFRAAAAAAAAPA/CzkDACAGQQFqIQYMAQsLC8QBAgV/AXwgBEEAIAEgAWxBA3T8CwADQCAFIAAoAgBIBEAgBCAFIAFvIAFsQQN0aiEHIAAoAgQiCCAFQQJ0aigCACEGIAggBUEBakECdGooAgAhCANAIAYgCEgEQCAAKAIMIAZBA3RqKwMAmSACIAVBA3RqKwMAoiADIAAoAgggBkECdGooAgAiCUEDdGorAwCiIgogByAJIAFvQQN0aiIJKwMAZARAIAkgCjkDAAsgBkEBaiEGDAELCyAFQQFqIQUMAQsLC78CAQh/IAAoAgghBwNAIAUgACgCAEgEQCABIAVBAnRqIgQoAgBBAUYEQEEAIQhBASEDIAIgBTYCACAEQQI2AgBBACEGA0AgCEUgAyAGSnEEQCAAKAIEIgkgAiAGQQJ0aigCACIKQQJ0aigCACEEIAkgCkEBakECdGooAgAhCQNAIAQgCUgEQAJAIAEgByAEQQJ0aigCAEECdGooAgAiCkUEQEEBIQgMAQsgCkECRwRAIAEgByAEQQJ0aigCAEECdGpBAjYCACACIANBAnRqIAcgBEECdGooAgA2AgAgA0EBaiEDCyAEQQFqIQQMAgsLCyAGQQFqIQYMAQsLIAhFBEBBAQ8LQQAhBANAIAMgBEoEQCABIAIgBEECdGooAgBBAnRqQQA2AgAgBEEBaiEEDAELCwsgBUEBaiEFDAELC0EAC0kBAn8DQCAAIAFKBEAgBSABQQN0IgdqIgggAyAHaisDACAEojkDACAGIAdqRAAAAAAAAPA/IAgrAwCjOQMAIAEgAmohAQwBCwsLoAUDBHwGfwV7IAAoAgghDyAAKAIMIRAgASENA0AgDSAAKAIASARAIAUgDUEDdCIOaisDAJkgBCAOaisDAJkgAyAOaisDAKKgIgkgBmQEQCAJIQYLIAIgDWohDQwBCwtEAAAAAAAA8D8gBqMhCgNAIAEgACgCAEgEQCAAKAIEIg0gAUEBakECdGooAgAhEiANIAFBAnRqKAIAIg0hDiAEIAFBA3RqKwMAmSACQQFKBEBEAAAAAAAAAAAhCQNAIA0gEkgEQCAAKAIIIA1BAnRqKAIAIhEgAWsgAm8EQCAJIAAoAgwgDUEDdGorAwAgBSARQQN0aisDAKKZoCEJCyANQQFqIQ0MAQsLBUQAAAAAAAAAACEJCyAJoCEL/QwAAAAAAAAAAAAAAAAAAAAAIRP9DAAAAAAAAAAAAAAAAAAAAAAhFANAIA5BAWogEkgEQCATIBAgDkEDdGr9AAQAIAUgDyAOQQJ0aiINKAIEQQN0aiAFIA0oAgBBA3Rq/V0DAP1XAwAB/fIBIhf98AEhEyAUIBf97AH98AEhFCAOQQJqIQ4MAQsLIAQgAUEDdGorAwAgE/0hACAT/SEBoKEgDiASSAR8IBAgDkEDdGorAwAgBSAPIA5BAnRqKAIAQQN0aisDAKIFRAAAAAAAAAAACyIMoSEJIAQgAUEDdCINaisDAJkgFP0hACAU/SEBoKAgDJmgIQwgByANaiAJOQMAIBUgCf0UIAQgDWorAwD9IgEgAyANaisDAP0UIhP98gEgCv0UIhT98gEiFSAV/fIB/fABIRUgFiAL/RQgDP0iASAT/fIBIBT98gEiEyAT/fIB/fABIRYgASACaiEBDAELCyAIIAb9FCITIBX97wH98gH9CwQAIAggEyAW/e8B/fIB/QsEEAs3AQF/A0AgACAESgRAIAMgAiAEQQJ0aigCAEEDdGogASAEQQN0aisDADkDACAEQQFqIQQMAQsLC4kEAQ9/IAAoAgAhDyAAKAIIIQ4DQCAMIA9IBEAgACgCBCIGIAxBAnQiBGooAgAhByAGIAxBAWpBAnRqKAIAIRAgASAEaigCACIEQQFqIQYgAyAEQQJ0aiAMQQNsQQFqNgIAIAQgB0oEfyAOIARBAWtBAnRqKAIAIAxBAWtGBUEACwRAIAMgBEEBayIEQQJ0aiAMQQNsNgIACyAGIBBIBH8gDiAGQQJ0aigCACAMQQFqRgVBAAsEfyADIAZBAnRqIAxBA2xBAmo2AgAgBkEBagUgBgshCCACKAIEIAxBAXQiEUECdGogBTYCACAEIQYgBSEEIAIoAgBBA2whEiACKAIIIQsgByEFQX4hDQNAIAUgBkgEQCALIA4gBUECdCIKaigCACIJIA1BAWpHIgcgBGoiBEEBa0ECdGogCSANIAcbIg02AgAgAyAKaiASIARBAXRqQQFrIAdrNgIAIAVBAWohBQwBCwsgAigCBCARQQFqQQJ0aiAENgIAIAIoAgBBA2whCyACKAIIIQpBfiEFA0AgCCAQSARAIAogDiAIQQJ0IglqKAIAIgcgBUEBakciBiAEaiIEQQFrQQJ0aiAHIAUgBhsiBTYCACADIAlqIAsgBEEBdGpBAWsgBms2AgAgCEEBaiEIDAELCyAEIQUgDEEBaiEMDAELCyACKAIEIA9BA3RqIAU2AgAgBQvrAQMHfwF7AnwgASAAKAIAIghBGGxqIQkgACgCCCEHIAAoAgQhAANAIAUgCEgEQCABIAVBGGxqIgQrAwAgDKIhDSACIAVBA3Rq/QAEACIL/SEAIQwgBP0ABAggC/3yASELIAcgACgCCEECdGohCiAHIAAoAgAiBkECdGohBCAJIAZBBHRqIQYDQCAEIApHBEAgCyAG/QAEACACIAQoAgBBA3Rq/QAEAP3yAf3wASELIAZBEGohBiAEQQRqIQQMAQsLIAMgBUEDdGogC/0hACAL/SEBoCANoDkDACAFQQFqIQUgAEEIaiEADAELCwtgAgF/AnwDQCAAIAhKBEAgAiAIQQN0aisDACADoSAEoyIJniAJIAVEAAAAAAAAAABkGyEKIAkgCqGZIAVkBEBBAA8LIAcgCEEDdGogCiAGozkDACABIAhqIQgMAQsLQQELgAIBB38gASgCACEJA0AgBSABKAIESARAIAIgBUECdGooAgAEQCAJQQFrIQcgBSEGA0AgB0EATgRAIAMgBCAJbCAHakEDdGogASgCCCAHQQN0aisDACAGIAEoAgwgB0ECdGooAgBtIgq3oEQAAAAAAADgP6I5AwAgBiAKIAEoAgwgB0ECdGooAgBsayEGIAdBAWshBwwBCwsgAiAFQQJ0aiAENgIAIARBAWohBAsgBUEBaiEFDAELCyAAKAIIIQEgACgCBCAAKAIAQQJ0aigCACEAA0AgACAISgRAIAEgCEECdGoiAyACIAMoAgBBAnRqKAIANgIAIAhBAWohCAwBCwsLaAEDfyAAKAIIIQUgAkEAIAEoAgRBAnT8CwAgACgCBCAAKAIAQQJ0aigCACEAA0AgACADSgRAIARBASACIAUgA0ECdGooAgBBAnRqIgEoAgBraiEEIAFBATYCACADQQFqIQMMAQsLIAQLmAQCBHwJfyABKAIAIQ0gAigCBEEANgIAIAAhCwNAIA4gAigCAEgEQEEBIQogCysDACABKAIIIggrAwChIgP8AiABKAIMIgcoAgQiACALKwMIIAgrAwihIgT8AmxqIAcoAggiByANQQJKBHwgCysDECAIKwMQoQVEAAAAAAAAAAALIgX8AmxqIQ8gAyADnKEhBiAEIAScoSEDIAUgBZyhIQRBACEMA0AgDEECSARAAkAgAyAGZARAIAYgCiEIIAMhBiAAIQohAyAIIQALIAMgBGYNACADIAAhCCAEIQMgByEAIQQgCCEHIAxBAWohDAwCCwsLIAogD2ohCEQAAAAAAADwPyAGoSIFRJXWJugLLhE+ZARAIAIoAgggCUECdGogDzYCACACKAIMIAlBA3RqIAU5AwAgCUEBaiEJCyAGIAOhIgVEldYm6AsuET5kBEAgAigCCCAJQQJ0aiAINgIAIAIoAgwgCUEDdGogBTkDACAJQQFqIQkLIAAgCGohACADIAShIgNEldYm6AsuET5kBEAgAigCCCAJQQJ0aiAANgIAIAIoAgwgCUEDdGogAzkDACAJQQFqIQkLIAAgB2ohACAERJXWJugLLhE+ZARAIAIoAgggCUECdGogADYCACACKAIMIAlBA3RqIAQ5AwAgCUEBaiEJCyACKAIEIA5BAWoiDkECdGogCTYCACALIA1BA3RqIQsMAQsLC5oBAgJ/A3sDQCABIAZKBED9DAAAAAAAAPB/AAAAAAAA8H8hB/0MAAAAAAAA8P8AAAAAAADw/yEIIAYhBQNAIAUgACABbEgEQCAHIAIgBUEDdGr9CgMAIgn99gEhByAIIAn99wEhCCABIAVqIQUMAQsLIAMgBkEDdCIFaiAH/SEAOQMAIAQgBWogCP0hADkDACAGQQFqIQYMAQsLC9ABAQV/IAIoAgRBADYCAANAIAcgACgCAEgEQEEAIQYDQCABIAZKBEAgACgCBCAHQQJ0aigCACEFA0AgBSAAKAIEIAdBAWpBAnRqKAIASARAIAIoAgggBEECdGogACgCCCAFQQJ0aigCACABbCAGajYCACAEIgNBAWohBCACKAIMIANBA3RqIAAoAgwgBUEDdGorAwA5AwAgBUEBaiEFDAELCyACKAIEIAEgB2wgBmpBAWpBAnRqIAQ2AgAgBkEBaiEGDAELCyAHQQFqIQcMAQsLC/ACAwh/AXsDfCABIAAoAgAiCUEYbCIGaiEKIAIgBmohCyAAKAIIIQwgACgCBCEAA0AgCCAJSARAIAMgCEEDdCIGaisDACABIAhBGGxqIgcrAwAgD6KhIRAgBCAGav0ABAAiDv0hACEPIAf9AAQIIA798gEhDiAMIAAoAghBAnRqIQ0gDCAAKAIAIgZBAnRqIQcgCiAGQQR0aiEGA0AgByANRwRAIA4gBv0ABAAgBCAHKAIAQQN0av0ABAD98gH98AEhDiAGQRBqIQYgB0EEaiEHDAELCyAMIAAoAgRBAnRqIQ0gDCAAKAIAIgZBAnRqIQcgCyAGQQR0aiEGA0AgByANRwRAIA4gBv0ABAAgBSAHKAIAQQN0av0ABAD98gH98AEhDiAGQRBqIQYgB0EEaiEHDAELCyAFIAhBA3RqIBAgDv0hACAO/SEBoKEgAiAIQRhsaisDACARoqEiETkDACAIQQFqIQggAEEIaiEADAELCwvoAQMHfwF7AXwgASAAKAIAIghBGGxqIQkgACgCCCEHIAAoAgQhAANAIAYgCEgEQP0MAAAAAAAAAAAAAAAAAAAAACELIAcgACgCBEECdGohCiAHIAAoAgAiBUECdGohBCAJIAVBBHRqIQUDQCAEIApHBEAgCyAF/QAEACADIAQoAgBBA3Rq/QAEAP3yAf3wASELIAVBEGohBSAEQQRqIQQMAQsLIAIgBkEDdCIEaisDACAL/SEAIAv9IQGgoSABIAZBGGxqKwMAIAyioSEMIAMgBGogDDkDACAGQQFqIQYgAEEIaiEADAELCwuNAgMGfwF7AnwgASAAKAIAIgRBGGxqIQggACgCCCEHIAAoAgQgBEEBayIEQQN0aiEAA0AgBEEATgRAIAcgACgCBEECdGohCf0MAAAAAAAAAAAAAAAAAAAAACEKIAcgACgCCCIGQQJ0aiEFIAggBkEEdGohBgNAIAUgCUcEQCAKIAZBEGsiBv0ABAAgAiAFQQRrIgUoAgBBA3Rq/QAEAP3yAf3wASEKDAELCyACIARBA3QiBWoiBisDACAK/SEAIAr9IQGgoSABIARBGGxqIgkrAwgiDKIgCSsDECAMoiALoqEhCyAGIAs5AwAgAyAFaiIFIAUrAwAgC6A5AwAgBEEBayEEIABBCGshAAwBCwsLogYCAXwMfyAAKAIEIQ8gACgCCCEOIAAoAgwhEiAHQQAgACgCAEEDdPwLAANAIAwgACgCAEgEQCAMIBAgDCACIBBqRhshECAMQQJ0IgkgAWooAgAhESAPIAxBAWpBAnRqKAIAIRMgCSAPaigCACEJA0AgCSATSARAIAcgDiAJQQJ0aigCAEEDdGogEiAJQQN0aisDADkDACAJQQFqIQkMAQsLIAREAAAAAAAAAABkBH8gAyAMQQJ0aigCAEECRwVBAAsEQEQAAAAAAAAAACEIIAAoAgQiCiAMQQJ0aigCACEJIAogDEEBakECdGooAgAhCgNAIAkgCkgEQCAAKAIIIAlBAnRqKAIAIgsgDEdBACACQQFGIg0EfyANBSALIAxrIAJvRQsbBEAgCCAAKAIMIAlBA3RqKwMAmaAhCAsgCUEBaiEJDAELCyAHIAxBA3RqIgkgCSsDACAEIAiipTkDAAsgDyAMQQJ0aigCACENA0AgDSARSARAIAcgDUECdCIJIA5qKAIAIhRBA3RqKwMAIAYgFEEDbEEBakEDdGorAwCiIQggBiAFIAlqKAIAQQN0aiAIOQMAIBRBAnQiCSABaigCAEEBaiEKIA8gFEEBakECdGooAgAhCwJAIBAgFEoEfyADIAlqKAIABUEACwRAIAJBAUYNASAUIBQgAm9rIAJqIRQgCiEJA0AgCSALSAR/IBQgDiAJQQJ0aigCAEoFQQALBEAgCUEBaiEJDAELCyAJIQsLA0AgCiALSARAIAcgCkECdCIJIA5qKAIAQQN0aiIUIBQrAwAgCCAGIAUgCWooAgBBA3RqKwMAoqE5AwAgCkEBaiEKDAELCwsgDUEBaiENDAELCyARQQFqIQkDQCAJIBNIBEAgBiAJQQJ0IgogBWooAgBBA3RqIAcgCiAOaigCAEEDdGorAwA5AwAgCUEBaiEJDAELCyAGIAxBA2xBAWpBA3RqRAAAAAAAAPA/IAcgDEEDdGoiCSASIBFBA3RqIgogDCAQSiAJKwMAmSAKKwMAmUT8qfHSTWJQP6JkchsrAwCjOQMAIAxBAWohDAwBCwsLlQIDB38CewN8IAEgACgCACIKQRhsaiELIAAoAgghCSAAKAIEIQADQCAHIApIBEAgASAHQRhsaiIGKwMAIREgBv0ABAggBCAHQQN0av0ABAAiDv3yASENIAkgACgCCEECdGohDCAJIAAoAgAiCEECdGohBiALIAhBBHRqIQgDQCAGIAxHBEAgDSAI/QAEACAEIAYoAgBBA3Rq/QAEAP3yAf3wASENIAhBEGohCCAGQQRqIQYMAQsLIAIgB0EDdCIGaisDACEQIA79IQAgAyAGaisDACAN/SEAIA39IQGgoSAQoiARIBCiIA+ioSIQoCEPIAUgBmogEDkDACAEIAZqIA85AwAgB0EBaiEHIABBCGohAAwBCwsLmAIDBn8BewJ8IAEgACgCACIFQRhsaiEJIAAoAgghCCAAKAIEIAVBAWsiBkEDdGohAANAIAZBAE4EQCAIIAAoAgRBAnRqIQr9DAAAAAAAAAAAAAAAAAAAAAAhCyAIIAAoAggiB0ECdGohBSAJIAdBBHRqIQcDQCAFIApHBEAgCyAHQRBrIgf9AAQAIAQgBUEEayIFKAIAQQN0av0ABAD98gH98AEhCwwBCwsgC/0hACAL/SEBoCACIAZBA3QiBWorAwAiDaIgASAGQQNsQQJqQQN0aisDACANoiAMoqAhDSAEIAVqIgcrAwAgDaEhDCAHIAw5AwAgAyAFaiIFIAUrAwAgDaE5AwAgBkEBayEGIABBCGshAAwBCwsLmAICAXwIfyAAKAIIIQogACgCDCEHIAAoAgAhCwNAIAggC0gEQCAHIAhBAnQiBSABaigCACIJQQN0aisDACEEIAAoAgQgBWooAgAhBQNAIAUgCUgEQCACIAogBUECdGooAgAiDEECdCIGaigCAEUEQCABIAZqKAIAQQFqIQYDQCAIIAogBkECdGooAgBKBEAgBkEBaiEGDAELCyAEIAcgBUEDdGorAwAgByAGQQN0aisDAKIgAyAMQQN0aisDAKKhIQQLIAVBAWohBQwBCwsgAyAIQQN0akQAAAAAAADwPyAEmSAHIAlBA3RqKwMAmUT8qfHSTWJQP6JkBHwgBAUgByAJQQN0aisDAAujOQMAIAhBAWohCAwBCwsLqgQBCH8gBSgCAEEAIAEoAgBBA3T8CwAgBSgCBEH/ASABKAIAQQJ0/AsAIAYoAgBBACADKAIAQQN0/AsAIAYoAgRB/wEgAygCAEECdPwLACADKAIEQQA2AgADQCANIAMoAgBIBEAgASAAKAIIIAAoAgQiCSANQQJ0aigCACIIQQJ0aiAAKAIMIAhBA3RqIAkgDUEBakECdGooAgAgCGsgDSAFEAohCyAFKAIAIQogBSgCCCEJQQAhDANAIAsgDEoEQCAHIAxBA3RqIAogCSAMQQJ0aigCAEEDdGoiCCsDADkDACAIRAAAAAAAAAAAOQMAIAxBAWohDAwBCwsgAiAFKAIIIAcgCyANIAYQCiIPIA5qIARKBEBBAA8LIAYoAgghDCADKAIIIA5BAnRqIQtBACEJA0AgCSAPSARAIAwgCUECdGooAgAhCiAJIQgDQCAIQQBKBH8gCyAIQQFrQQJ0aigCACAKSgVBAAsEQCALIAhBAnRqIAsgCEEBayIIQQJ0aigCADYCAAwBCwsgCyAIQQJ0aiAKNgIAIAlBAWohCQwBCwsgBigCACEMIAMoAgggDkECdGohCyADKAIMIA5BA3RqIQpBACEIA0AgCCAPSARAIAogCEEDdGogDCALIAhBAnRqKAIAQQN0aiIJKwMAOQMAIAlEAAAAAAAAAAA5AwAgCEEBaiEIDAELCyADKAIEIA1BAWoiDUECdGogDiAPaiIONgIADAELC0EBC6gEAQ1/IAEoAgQoAgAhCiABKAIIIQkgASgCECELA0AgDSAAKAIASARAIAkgCiANQQJ0aigCAEECdGogDTYCACANQQFqIQ0MAQsLIANB/wEgACgCAEECdPwLACABKAIMQQA2AgADQCAGIAEoAgBIBEAgDCAAKAIAaiACTgRAQQAPCyABKAIEKAIEIAZBAWpBAnRqKAIAIQdBACEIA0AgCCABKAIEKAIIIAZBAnRqKAIASARAIAEoAgwiDiAEIAVBAWsiBUECdGooAgAiD0ECdGooAgAhDSAOIA9BAWpBAnRqKAIAIQ4DQCANIA5IBEAgAyALIA1BAnRqKAIAIg9BAnRqIhAoAgAgBkcgByAPTHEhESALIAxBAnRqIA82AgAgECAGNgIAIAwgEWohDCANQQFqIQ0MAQsLIAhBAWohCAwBCwsgASgCBCgCBCAGQQJ0aigCACENA0AgByANSgRAIAAoAgQiDiAKIA1BAnRqKAIAIg9BAnRqKAIAIQggDiAPQQFqQQJ0aigCACEOA0AgCCAOSARAIAMgCSAAKAIIIAhBAnRqKAIAQQJ0aigCACIPQQJ0aiIQKAIAIAZHIAcgD0xxIREgCyAMQQJ0aiAPNgIAIBAgBjYCACAMIBFqIQwgCEEBaiEIDAELCyANQQFqIQ0MAQsLIAEoAgwgBkEBaiIHQQJ0aiAMNgIAIAUiCEEBaiEFIAQgCEECdGogBjYCACAHIQYMAQsLQQEL+gICBn8DfCACQQBBIPwLAANAIAUgACgCAEgEQCACIAIrAwAgACgCBCgCBCIEIAVBAWpBAnQiBmooAgAgBCAFQQJ0IgRqKAIAayIHQQNqQXxxtyIJIAlEAAAAAAAAEECgokQAAAAAAADgP6IiCyAAKAIMIgggBmooAgAgBCAIaigCAGsiCEEDakF8cbcgB0EBakF+cbeioKA5AwAgAkEIaiACKwMIIAsgCSAIQQFqQX5xt6KgoDkDAEEAIQQDQCAEIAAoAgQoAgggBUECdGooAgBIBEAgCiAAKAIMIgcgASADQQFrIgNBAnRqKAIAIgZBAWpBAnRqKAIAIAcgBkECdGooAgBrIga3IAZBAWpBfnG3oqEhCiAEQQFqIQQMAQsLIAJBEGogCiAItyAIQQFqQX5xt6KgIgogAisDEKU5AwAgAkEYaiACKwMYIAkgCEEDakF8cbegpTkDACADIgRBAWohAyABIARBAnRqIAU2AgAgBUEBaiEFDAELCwuQDgMZfwJ7AXwgAigCACEJIAMoAgQhDwNAIAYgACgCAEgEQCAGQQJ0IgUgAigCGGogBjYCACADKAIUIAVqIAkoAgQoAgAgBWooAgAgAW82AgAgBkEBaiEGDAELC0QAAAAAAADwfyEfIAIoAgwhBiACKAIQIQcgAygCCCEBA0AgCyAJKAIASARAIAkoAgQoAgQiBSALQQJ0IghqKAIAIRIgCCAJKAIMIghqKAIAIQogBSALQQFqQQJ0IgVqKAIAIBJrIhBBA2pBfHEiEyAFIAhqKAIAIAprIg1BA2pBfHFqIg4gDkEEaiAOQR9xGyERIAkoAhAgCkECdGohCEEAIQUDQCAFIBBIBEAgAygCECAFIBJqQQJ0aiAFNgIAIAVBAWohBQwBCwtBACEFA0AgBSANSARAIAMoAhAgCCAFQQJ0aigCAEECdGogBSATajYCACAFQQFqIQUMAQsLIA9BACAOIBFsQQN0/AsAQQAhBSADKAIEIQogAigCACgCCCEMIAIoAgQhFCACKAIIIRUDQCAFIBBIBEAgACgCBCIWIAIoAgAoAgQoAgAgBSASakECdGooAgAiF0ECdGooAgAhCCAWIBdBAWpBAnRqKAIAIRYDQCAIIBZIBEAgDCAAKAIIIAhBAnRqKAIAIhhBAnRqKAIAIhkgBSASak4EQCAKIAMoAhAgGUECdGooAgAiGSARbCAFakEDdGogCEEDdCIaIAMoAgBqKwMAIBhBA3QiGCAUaisDAKIgF0EDdCIbIBVqKwMAojkDACAKIAUgEWwgGWpBA3RqIAAoAgwgGmorAwAgFCAbaisDAKIgFSAYaisDAKI5AwALIAhBAWohCAwBCwsgBUEBaiEFDAELC0EAIQwDQCAMIAkoAgQoAgggC0ECdGooAgBIBEAgCSgCDCIFIAMoAgwgBEEBayIEQQJ0aigCACIIQQJ0aigCACEKIAFBACAFIAhBAWpBAnRqKAIAIAprIhRBAWpBfnEiFSAUbGtBA3RqIQEgCSgCECAKQQJ0aiEWQQAhCEEAIQpBACEFIAMoAhghFwNAIAUgFEgEQCAFQQJ0IhggF2ogAygCECAWIBhqKAIAQQJ0aigCADYCACAFQQFqIQUMAQsLA0AgCEEBaiIFIBRIBEAgASAIIBVsQQN0aiIWIBVBA3RqIRggAygCBCIZIBcgCEECdGooAgAgEWxBA3RqIRogGSAXIAVBAnRqKAIAIBFsQQN0aiEZQQAhBQNAIAUgFEgEQCAXIAVBAnRqKAIAQQN0IhsgGmoiHCAcKwMAIAVBA3QiHCAWaisDAKA5AwAgGSAbaiIbIBsrAwAgGCAcaisDAKA5AwAgBUEBaiEFDAELCyAIQQJqIQgMAQsLIBQgFUcEQCAUQQFrIQUDQCAKIBRIBEAgAygCBCAXIApBAnRqKAIAIBcgBUECdGooAgAgEWxqQQN0aiIIIAgrAwAgASAFIBVsIApqQQN0aisDAKA5AwAgCkEBaiEKDAELCwsgDEEBaiEMDAELCyAPIBEgDiAQIBJBAnQiBSACKAIYaiADKAIUIAVqED4gH6QhH0EAIQUDQCAFIA5IBEAgDyAFIBFsQQN0aiEKIAVBBGogEEEBakF+cSAFIBNIIgwbIRJBACEIA0AgCCASSARAIAYgCiAIQQN0aiIU/QAEACIdIBQgEUEDdGr9AAQAIh79DQABAgMEBQYHEBESExQVFhf9CwQAIAYgHSAe/Q0ICQoLDA0ODxgZGhscHR4f/QsEICAGQRBqIBQgEUEEdGr9AAQAIh0gFCARQRhsav0ABAAiHv0NAAECAwQFBgcQERITFBUWF/0LBAAgBiAdIB79DQgJCgsMDQ4PGBkaGxwdHh/9CwQwIAhBAmohCCAGQUBrIQYMAQsLIAwEQCAKIAVBA3RqIQogEyAFayANQQFqQX5xaiEMQQAhCANAIAggDEgEQCAHIAogCEEDdGoiEv0ABAAiHSASIBFBA3Rq/QAEACIe/Q0AAQIDBAUGBxAREhMUFRYX/QsEACAHIB0gHv0NCAkKCwwNDg8YGRobHB0eH/0LBCAgB0EQaiASIBFBBHRq/QAEACIdIBIgEUEYbGr9AAQAIh79DQABAgMEBQYHEBESExQVFhf9CwQAIAcgHSAe/Q0ICQoLDA0ODxgZGhscHR4f/QsEMCAIQQJqIQggB0FAayEHDAELCwsgBUEEaiEFDAELCyAPIBEgE2wgE2pBA3RqIQpBACEFA0AgBSANSARAIAogBSARbEEDdGohDEEAIQgDQCAIIA1IBEAgCEEDdCIOIAFqIAwgDmr9AAQA/QsEACAIQQJqIQgMAQsLIAEgDUEBakF+cUEDdGohASAFQQFqIQUMAQsLIAQiBUEBaiEEIAMoAgwgBUECdGogCzYCACALQQFqIQsMAQsLIB8LzQMBCn8gASgCDCEGIAEoAhAhCCABKAIgIQcgASgCHEEANgIAA0AgAiADSgRAIAAoAgQiCSABKAIUIANBAnRqKAIAIgpBAnRqKAIAIQQgCSAKQQFqQQJ0aigCACEJA0AgBCAJSARAIAcgBUECdGogACgCCCAEQQJ0aigCACIKNgIAIAUgBiAKQQJ0aigCAEEBRmohBSAEQQFqIQQMAQsLIAEoAhwgA0EBaiIDQQJ0aiAFNgIADAELC0EAIQNBACEAA0AgACAFSARAIAggByAAQQJ0aiIJKAIAIgpBAnRqIgsoAgAiDEEASCEEIAEoAhggAyAMIAQbIgxBAnRqIAo2AgAgCyAMNgIAIAkgDDYCACADIARqIQMgAEEBaiEADAELCyACIAMgASgCHCAHIAEoAiQiBBAJQQAhAANAIAAgAkgEQCAGIABBAnQiBSABKAIUaigCAEECdGpBAkEAIAQgBWooAgAbNgIAIABBAWohAAwBCwtBACEAA0AgACADSARAIAYgASgCGCAAQQJ0aigCAEECdGpBAkEBIAQgACACakECdGooAgAbNgIAIAggASgCGCAAQQJ0aigCAEECdGpBfzYCACAAQQFqIQAMAQsLC/0CAgZ/AnsgACgCCCEKIAUoAgAiCUEAIAAoAgBBBXT8CwADQCAGIAAoAgBIBEAgAyAGIAJtIAFsQQN0aiELQQAhBwNAIAEgB0oEQCAJIAZBAnQgB2pBA3RqIAsgB0EDdGorAwA5AwAgB0EBaiEHDAELCyAEKAIAIAZBAnRqIAY2AgAgBkEBaiEGDAELCwNAIAggACgCAEgEQCAJIAhBAnQiAUEDdGr9AAQAIQwgCSABQQJqQQN0av0ABAAhDSABIAAoAgQiAmooAgAhASACIAhBAWpBAnRqKAIAIQIDQCABIAJIBEAgDCAJIAogAUECdGooAgBBBXRqIgP9AAQA/fcBIQwgDSAD/QAEEP33ASENIAFBAWohAQwBCwsgBSgCBCAIQQJ0IgFBA3RqIAz9CwQAIAUoAgQgAUECakEDdGogDf0LBAAgCEEBaiEIDAELCyAFKAIQQf8BIAAoAgBBAnT8CwAgBCgCBEEANgIAIAAgBCAFQQAgACgCAEEAEAYL2QMDCH8EfAZ7IAEoAgAgAigCAEEFdGohCgNAIAMgBkoEQCAQIAEoAgAgAiAGQQJ0aigCAEEFdGoiC/0ABAAgCv0ABAD98QEiFP3wASEQIBEgC/0ABBAgCv0ABBD98QEiFf3wASERIBIgFCAU/fIB/fABIRIgEyAVIBX98gH98AEhEyAGQQFqIQYMAQsLIAEoAgggEP0LBAAgASgCCCAR/QsEECABKAIIIBL9CwQgIAEoAgggE/0LBDBEAAAAAAAA8L8hDANAIAVBA0gEQCABKAIIIgYgBUEDdCILaisDACADtyINoyEOIAYgBUEEakEDdGorAwAgDaMgDiAOoqEiDSAMRHGsi9toAPA/omVFBEAgCiALaisDACAOoCANIgyfRI3ttaD3xrA+oqAhDyAFIQQLIAVBAWohBQwBCwsgBEEDdCIEIAEoAgBqIQUgASgCBCAEaiEEA0AgAyAHSgRAIAUgAiAHQQJ0aigCACIGQQV0IgpqKwMAIA9kIQsgASgCDCAGQQJ0aiALNgIAIAggC2ohCCABKAIUIAlBAnRqIAY2AgAgCSAEIApqKwMAIA9kIAtraiEJIAdBAWohBwwBCwsgCEUgAyAIRnIEQEEADwsgACABIAkQO0EBC7QJAw1/BHwJeyADQQNqQXxxIQtEAAAAAAAA8H8hFSADIQcDQCAHIAtIBEAgACABIAdsIAdqQQN0akQAAAAAAADwPzkDACAHQQFqIQcMAQsLA0AgCSALSARAIAsgCUEwaiIGIAYgC0obIQwgCSEIA0AgCCAMSARAIAAgASAIIAIgCCAIQQRqIg0gCSAIEAcgCCEHA0AgByANIAMgAyANShtIBEAgACABIAciBmwgB2pBA3RqKwMAmUSamZmZmZm5P6MhEyAHQQFqIQoDQCADIApKBEAgACABIApsIAdqQQN0aisDAJkiFETxaOOItfjkPqIgFCAFIApBAnRqKAIAIAUgB0ECdGooAgBHGyIUIBNkBEAgFCETIAohBgsgCkEBaiEKDAELCyAGIAdHBEBBACEKA0AgAiAKSgRAIAAgASAHbCAKakEDdGoiDv0ABAAhFyAOIAAgASAGbCAKakEDdGoiDv0ABAD9CwQAIA4gF/0LBAAgCkECaiEKDAELCyAEIAdBAnRqIgooAgAhDiAKIAQgBkECdGoiBigCADYCACAGIA42AgALRAAAAAAAAPA/IAAgASAHbCAHakEDdGoiDisDAJkiE0QWVueerwPSPGMEfEQ6jDDijnlFPgUgDisDAAujIRQgDSAHa0EBayEPIA4gFDkDACAHQQFqIQogDiABQQN0aiEGA0AgAyAKSgRAIAYgBisDACAUoiIWOQMAIA9BAEoEQCAGQQhqIAYrAwggFiAOKwMIoqE5AwALIA9BAUoEQCAGQRBqIAYrAxAgFiAOKwMQoqE5AwALIA9BAkoEQCAGQRhqIAYrAxggFiAOKwMYoqE5AwALIApBAWohCiAGIAFBA3RqIQYMAQsLIBMgFaQhFSAHQQFqIQcMAQsLIAAgASAIIA0gDSACIAkgCBAHIAIgCGshDSABQQN0IgYgACABIAhsIAhqQQN0aiIOaiIKIAZqIg8gBmohECAK/QoDACEYIA/9CgMAIRkgD0EIav0KAwAhGiAQ/QoDACEbIBBBCGr9CgMAIRwgEEEQav0KAwAhHUEEIQcDQCAHIA1IBEAgDiAHQQN0IhFq/QAEACEeIA8gEWoiEv0ABAAgGSAe/fIB/fEBIBogCiARaiIG/QAEACAYIB798gH98QEiH/3yAf3xASEXIBAgEWoiEf0ABAAgGyAe/fIB/fEBIBwgH/3yAf3xASEeIAYgH/0LBAAgEiAX/QsEACARIB4gHSAX/fIB/fEB/QsEACAHQQJqIQcMAQsLIA4gAUEDdCIGaiIPIAZqIhAgBmohBiAOIAsgCGsiByABbEEDdGohCgNAIAcgDUgEQCAKQQhqKwMAIAorAwAgDisDAKIiEyAOKwMIoqEgDysDCKIhFCAKQRhqIAorAxggEyAOKwMYoqEgFCAPKwMYoqEgCkEQaisDACATIA4rAxCioSAUIA8rAxCioSAQKwMQoiIWIBArAxiioSAGKwMYojkDACAKIBM5AwAgCiAUOQMIIAogFjkDECAHQQFqIQcgCiABQQN0aiEKDAELCyAIQQRqIQgMAQsLIAAgASAMIAIgDCACIAkgDCADIAMgDEobEAcgCUEwaiEJDAELCyAVC+cGAw5/BnsCfCAAKAIIIQcgASgCCCEIIAEoAgAhBiABKAIkIQ0gACgCECAAKAIEBH9BAQUgACgCAAtBAnRqKAIAIQogByAIbCELA0AgBCAKSARAQQAhBQNAIAVBBEgEQCAAKAIUIAUgB2wgBGpBA3Rq/QAEACEUIAEoAgQhCSANIAVBwAFsaiEM/QwAAAAAAADwPwAAAAAAAPA/IRD9DAAAAAAAAAAAAAAAAAAAAAAhEf0MAAAAAAAAAAAAAAAAAAAAACESQQAhAgNAIAIgCUwEQCAMIAJBBHRqIBD9CwQAIAwgAkEBdCIDQQhqQQN0aiAR/QsEACAMIANBEGpBA3RqIBL9CwQAIAm3IAJBAWoiA7ciF6MhFiASIAK3miAXo/0UIBQgFv0UIhX98gH98AEiE/3yASARIBYgFqD9FP3yAf3wASESIBEgE/3yASAQIBX98gH98AEhESAQIBP98gEhECADIQIMAQsLIAVBAWohBQwBCwtBACEJIAQhAgNAIAggCUoEQCABKAIQIAJBA3RqIA0gASgCDCAJQQR0aiIOQQAQAf0LBAAgDSAOQQEQASEQQQAhBQNAIAUgBkgEQCABKAIUIAUgC2wgAmpBA3RqIA0gDkEEIAVBAXR0Ig8QASAQ/fEB/QsEAEEAIQMDQCADIAZIQQAgASgCHBsEQCABKAIYIAUgBmwgA2ogC2wgAmpBA3RqIA0gDkEEIANBAXR0IgwgD2oQASANIA5BAhAB/fABIA0gDiAPQQFqEAEgDSAOIAxBAWoQAf3wAf3xAf0LBAAgA0EBaiEDDAELCyAFQQFqIQUMAQsLIAlBAWohCSACIAdqIQIMAQsLIARBAmohBAwBCwsgACgCBEUEQA8LIAAoAhQgB0EFdGohAiABKAIgIgNBACAIIAhsQQFqQX5xIgUgBkEBaiAGIAZsamxBA3T8CwAgAyAIIAogByACIAEoAhAiACAAEABBACEAA0AgACAGSARAIAMgAEEBaiAFbEEDdGogCCAKIAcgAiABKAIQIAEoAhQgACALbEEDdGoiCRAAQQAhBANAIAQgBkgEQCADIAYgAEEBamxBAWogBGogBWxBA3RqIAggCiAHIAIgCSABKAIUIAQgC2xBA3RqEAAgBEEBaiEEDAELCyAAQQFqIQAMAQsLC+UCAgl/AXwgACgCBCEKIAAoAhAhCwNAIAkgASgCAEgEQCAJQQJ0IgcgACgCDCIIaigCACAIIAlBAWpBAnQiCGooAgBIBEAgASgCCCEMIAcgASgCBCINaigCACEHIAggDWooAgAhCANAIAcgCEgEQCAGIAwgB0ECdGooAgBBAnRqIAc2AgAgB0EBaiEHDAELCwsgACgCDCIHIAlBAnRqKAIAIQggByAJQQFqQQJ0aigCACEOA0AgCCAOSARAIAAoAgggCyAIQQJ0aigCACIHQQV2Ig0gCmxBAnRqIQwgBCANQQN0aisDACEQIAIgAyANQQJ0aigCACAHQR9xIApsakEDdGohD0EAIQcDQCAHIApIBEAgBSAGIAwgB0ECdGooAgBBAnRqKAIAQQN0aiINIA0rAwAgECAPIAdBA3RqKwMAoqA5AwAgB0EBaiEHDAELCyAIQQFqIQgMAQsLIAlBAWohCQwBCwsLigEBB38gACgCCCEGIAIgACgCBCIHIAAoAgBBAnT8CgAAA0AgAyAAKAIASARAIAcgA0EBakECdGooAgAhCANAIAQgCEgEQCACIAYgBEECdGooAgBBAnRqIgkoAgAhBSAJIAVBAWo2AgAgASAFQQJ0aiADNgIAIARBAWohBAwBCwsgA0EBaiEDDAELCwufAgEKfyAAKAIEIQcgACgCECEIIAAoAgghCQNAIAYgASgCAEgEQCABKAIIIQQgASgCBCIKIAZBAnRqKAIAIQUgCiAGQQFqQQJ0aigCACEKA0AgBSAKSARAIAMgBCAFQQJ0aigCAEECdGogBTYCACAFQQFqIQUMAQsLIAAoAgwiBCAGQQJ0aigCACEFIAQgBkEBakECdGooAgAhDANAIAUgDEgEQCAJIAggBUECdGooAgAiBEEFdiAHbCILQQJ0aiEKIAIgCyAEQR9xaiAHbEECdGohDUEAIQQDQCAEIAdIBEAgDSAEQQJ0IgtqIAMgCiALaigCAEECdGooAgA2AgAgBEEBaiEEDAELCyAFQQFqIQUMAQsLIAZBAWohBgwBCwsLkgIBB38gACgCCCEFIAAoAhAhBCAAKAIEIQYgACgCDCIHQQAgAUEBakECdPwLACAGIAAoAgBsIQMDQCACIANIBEAgByAFIAJBAnRqKAIAQQJ0aiIIIAgoAgBBAWo2AgAgAkEBaiECDAELC0EAIQIDQCABIAJKBEAgByACQQFqIgNBAnRqIgggCCgCACAHIAJBAnRqKAIAajYCACADIQIMAQsLIAAoAgBBAWshAANAIABBAE4EQEEAIQEDQCABIAZIBEAgByAFIAAgBmwgAWpBAnRqKAIAQQJ0aiICKAIAQQFrIQMgAiADNgIAIAQgA0ECdGogAEEFdCABcjYCACABQQFqIQEMAQsLIABBAWshAAwBCwsLmQIBDH8gAigCCCEKIANB/wEgAigCAEECdPwLACACKAIEQQA2AgADQCAEIAIoAgBIBEBBACEFA0AgBUECSARAIAEgACAFGyIGKAIEIQkgBigCECELIAYoAgghDCAGKAIMIgcgBEECdGooAgAhBiAHIARBAWpBAnRqKAIAIQ0DQCAGIA1IBEAgDCALIAZBAnRqKAIAQQV2IAlsQQJ0aiEOQQAhBwNAIAcgCUgEQCAKIAhBAnRqIA4gB0ECdGooAgAiDzYCACAIIAQgAyAPQQJ0aiIPKAIAR2ohCCAPIAQ2AgAgB0EBaiEHDAELCyAGQQFqIQYMAQsLIAVBAWohBQwBCwsgAigCBCAEQQFqIgRBAnRqIAg2AgAMAQsLC9QCAgl/AXwgACgCBCEIIAAoAhAhCQNAIAcgASgCAEgEQCAHQQJ0IgUgACgCDCIGaigCACAGIAdBAWpBAnQiBmooAgBIBEAgASgCCCEKIAUgASgCBCILaigCACEFIAYgC2ooAgAhBgNAIAUgBkgEQCAEIAogBUECdGooAgBBAnRqIAU2AgAgBUEBaiEFDAELCwsgACgCDCIFIAdBAnRqKAIAIQYgBSAHQQFqQQJ0aigCACELA0AgBiALSARAIAAoAgggCSAGQQJ0aigCACIFQQV2IAhsIgpBAnRqIQwgAiAKQQN0aiINIAVBH3FBA3RqKwMAIQ5BACEFA0AgBSAISARAIAMgBCAMIAVBAnRqKAIAQQJ0aigCAEEDdGoiCiAKKwMAIA4gDSAFQQN0aisDAKKgOQMAIAVBAWohBQwBCwsgBkEBaiEGDAELCyAHQQFqIQcMAQsLC6ADAQt/IAAoAgQhCSAAKAIAQQFqIQ0DQCABIApKBEAgACgCCCIHIAIgCkEBdCIIQQFqQQJ0aigCACAJbEECdGohCyAHIAIgCEECdGooAgAiB0ECdSAJbEECdGoiDyAHQQNxIg5BAnRqKAIAIQhBACEMQQAhBwNAIAcgDUgEQCAIIA8gB0ECdCIIaigCACAIIAtqKAIAc3MhCCAHQQFqIQcMAQsLQQEhBwNAIAcgDUgEQCAMIAcgCyAHQQJ0aigCACAIRmxqIQwgB0EBaiEHDAELCyAFIAogAyAJamxBAnRqIRAgBiAKQQF0IANsQQJ0aiEIQQAhBwNAIAcgCUgEQCAQIAdBAnQiEWogDyARaigCADYCACAHQQFqIQcMAQsLQQAhBwNAIAMgB0oEQCAQIAcgCWpBAnRqIAsgBCADIAxsIAdqQQJ0aigCAEECdGooAgAiETYCACAIIAdBAnRqIBE2AgAgCCADIAdqQQJ0aiAPIAQgAyAObCAHakECdGooAgBBAnRqKAIANgIAIAdBAWohBwwBCwsgCkEBaiEKDAELCwugBAIKfwV8IAAoAgAhByACKAIEIQhBfyEFRAAAAAAAAPA/IQ9EAAAAAAAA8D8hECAEQYABaiIKRAAAAAAAAAAAOQMQA0AgCSACKAIASARAIAEgCUEDdGooAgBBAnUiBiAFRwRAIAAgBiAEEA8gBiEFCyADIAggCWwiBkEDdGohCyAAKAIMIgwgByACKAIIIAZBAnRqIgYoAgBsQQN0aiENIAwgByAGIAhBAWtBAnRqKAIAbEEDdGohDkEAIQYDQCAGIAdIBEAgBkEDdCIMIApqIAwgDmorAwAgDCANaisDAKE5AwAgBkEBaiEGDAELC0EAIQYDQCAGIAdMBEAgCyAGQQN0aiAKKwMAIAQgBkEYbGoiDCsDAKIgCisDCCAMKwMIoqAgCisDECAMKwMQoqAgBkW4oDkDACAGQQFqIQYMAQsLIAQrA2AiEiALIAEgCUEDdGooAgBBA3FBA3RqKwMAmiITRAAAAAAAAPA/oKIhESASIBKgIBMgE6IgE6JEAAAAAAAA8D+goiAIQQFrIAhstyAToiAToiAHQQNGBHwgEUQAAAAAAAAIQKIiESAPoZkgEUSCdklowiU8PaJkBEAgERAIIRAgESEPCyAQIBCiBSARC6KjnyERQQAhBgNAIAYgB0wEQCALIAZBA3RqIgwgDCsDACARmqI5AwAgBkEBaiEGDAELCyALIAhBAWtBA3RqIBE5AwAgCUEBaiEJDAELCwvXLwMOfw97AXwgACgCBEEDRiEMIAIoAgBBCHEEQCAMBEAgASgCCCEKIAEoAhghDSACKAIYIQ4DQCALIAEoAgBIBEAgASgCECIGIAtBAWpBAnRqKAIAIQ8gAigCPCIHIAAoAgggC0ECdCIIIAEoAgxqKAIAQQxsaiIQKAIAQQN0av0KAwAhFSAHIBAoAgRBA3Rq/QoDACAV/fEBIRYgByAQKAIIQQN0av0KAwAgFf3xASEbIAEoAhQgCkEAIAYgCGooAgAiByABKAIEG2pBA3RqIQj9DAAAAAAAAAAAAAAAAAAAAAAhF/0MAAAAAAAAAAAAAAAAAAAAACEY/QwAAAAAAAAAAAAAAAAAAAAAIRQgByEGA0AgBiAPSARAIBUgDiAGQQN0Iglq/QAEAP3xASAWIAj9AAQAIhz98gH98AEgGyAIIApBA3Rq/QAEACId/fIB/fABIR4gFyAJIA1q/QAEACAe/fIBIh/98AEhFyAYIB8gHP3yAf3wASEYIBQgHyAd/fIB/fABIRQgGiAfIB798gH98AEhGiAGQQJqIQYgCEEQaiEIDAELCyACKAJAIgYgECgCAEEDdGoiCCAIKwMAIBcgGP3xASAU/QwAAAAAAAAAAAAAAAAAAAAA/fAB/fEBIhUgGP0NAAECAwQFBgcQERITFBUWFyAVIBj9DQgJCgsMDQ4PGBkaGxwdHh/98AEiFf0hAKA5AwAgBiAQKAIEQQN0aiIIIAgrAwAgFf0hAaA5AwAgBiAQKAIIQQN0aiIGIAYrAwAgFP0MAAAAAAAAAAAAAAAAAAAAAP0NAAECAwQFBgcQERITFBUWFyAU/QwAAAAAAAAAAAAAAAAAAAAA/Q0ICQoLDA0ODxgZGhscHR4f/fAB/SEAoDkDACABKAIgIAtB8ABsaiER/QwAAAAAAAAAAAAAAAAAAAAAIRX9DAAAAAAAAAAAAAAAAAAAAAAhF0EAIQkgAigCHCEIA0AgCUECSARAIBYgESAJQQN0aiISQRhq/QoDAP3yASAbIBJBMGr9CgMA/fIB/fABIRj9DAAAAAAAAAAAAAAAAAAAAAAhFCAHIQYDQCAGIA9IBEAgGCAGQQN0IhMgCGr9AAQA/fEBIRwgFCANIBNq/QAEACAc/fIBIh398AEhFCAZIB0gHP3yAf3wASEZIAZBAmohBgwBCwsgFSAUIBT9DQABAgMEBQYHEBESExQVFhcgFCAU/Q0ICQoLDA0ODxgZGhscHR4f/fABIhQgEkEYaiAS/QoDAP1XAwAB/fIB/fABIRUgFyAUIBJByABqIBJBMGr9CgMA/VcDAAH98gH98AEhFyAJQQFqIQkgCCAKQQN0aiEIDAELCyACKAJEIgYgECgCAEEDdGoiByAHKwMAIBX9IQCgOQMAIAYgECgCBEEDdGoiByAHKwMAIBX9IQGgOQMAIAYgECgCCEEDdGoiBiAGKwMAIBf9IQCgOQMAIAtBAWohCwwBCwsgAigCSCIGIAb9AAQAIBogGf0NAAECAwQFBgcQERITFBUWFyAaIBn9DQgJCgsMDQ4PGBkaGxwdHh/98AH98AH9CwQABSABKAIIIQsgASgCGCENIAIoAhghDgNAIAogASgCAEgEQCABKAIQIgYgCkEBakECdGooAgAhDyACKAI8IgcgACgCCCAKQQJ0IgggASgCDGooAgBBBHRqIhAoAgBBA3Rq/QoDACEbIAcgECgCBEEDdGr9CgMAIBv98QEhHCAHIBAoAghBA3Rq/QoDACAb/fEBIR0gByAQKAIMQQN0av0KAwAgG/3xASEeIAEoAhQgC0EAIAYgCGooAgAiByABKAIEG2pBA3RqIQj9DAAAAAAAAAAAAAAAAAAAAAAhF/0MAAAAAAAAAAAAAAAAAAAAACEZ/QwAAAAAAAAAAAAAAAAAAAAAIRT9DAAAAAAAAAAAAAAAAAAAAAAhFiAHIQYDQCAGIA9IBEAgGyAOIAZBA3QiCWr9AAQA/fEBIBwgCP0ABAAiH/3yAf3wASAdIAggC0EDdGr9AAQAIiD98gH98AEgHiAIIAtBBHRq/QAEACIh/fIB/fABISIgFyAJIA1q/QAEACAi/fIBIhX98AEhFyAZIBUgH/3yAf3wASEZIBQgFSAg/fIB/fABIRQgFiAVICH98gH98AEhFiAYIBUgIv3yAf3wASEYIAZBAmohBiAIQRBqIQgMAQsLIAIoAkAiBiAQKAIAQQN0aiIIIAgrAwAgFyAZ/fEBIBQgFv3wAf3xASIVIBn9DQABAgMEBQYHEBESExQVFhcgFSAZ/Q0ICQoLDA0ODxgZGhscHR4f/fABIhX9IQCgOQMAIAYgECgCBEEDdGoiCCAIKwMAIBX9IQGgOQMAIAYgECgCCEEDdGoiCCAIKwMAIBQgFv0NAAECAwQFBgcQERITFBUWFyAUIBb9DQgJCgsMDQ4PGBkaGxwdHh/98AEiFP0hAKA5AwAgBiAQKAIMQQN0aiIGIAYrAwAgFP0hAaA5AwAgASgCICAKQfAAbGohEf0MAAAAAAAAAAAAAAAAAAAAACEV/QwAAAAAAAAAAAAAAAAAAAAAIRdBACEJIAIoAhwhCANAIAlBA0gEQCAcIBEgCUEDdGoiEkEYav0KAwD98gEgHSASQTBq/QoDAP3yAf3wASAeIBJByABq/QoDAP3yAf3wASEU/QwAAAAAAAAAAAAAAAAAAAAAIRYgByEGA0AgBiAPSARAIBQgBkEDdCITIAhq/QAEAP3xASEZIBYgDSATav0ABAAgGf3yASIb/fABIRYgGiAbIBn98gH98AEhGiAGQQJqIQYMAQsLIBUgFiAW/Q0AAQIDBAUGBxAREhMUFRYXIBYgFv0NCAkKCwwNDg8YGRobHB0eH/3wASIUIBJBGGogEv0KAwD9VwMAAf3yAf3wASEVIBcgFCASQcgAaiASQTBq/QoDAP1XAwAB/fIB/fABIRcgCUEBaiEJIAggC0EDdGohCAwBCwsgAigCRCIGIBAoAgBBA3RqIgcgBysDACAV/SEAoDkDACAGIBAoAgRBA3RqIgcgBysDACAV/SEBoDkDACAGIBAoAghBA3RqIgcgBysDACAX/SEAoDkDACAGIBAoAgxBA3RqIgYgBisDACAX/SEBoDkDACAKQQFqIQoMAQsLIAIoAkgiBiAG/QAEACAYIBr9DQABAgMEBQYHEBESExQVFhcgGCAa/Q0ICQoLDA0ODxgZGhscHR4f/fAB/fAB/QsEAAsLIAIoAgBBBHEEQCAMBEAgASgCCCEHIAEoAhghCiACKAIQIQtBACEIA0AgCCABKAIASARAIAEoAhQgASgCBAR/QQAFIAEoAhAgCEECdGooAgALQQN0aiEJ/QwAAAAAAAAAAAAAAAAAAAAAIRf9DAAAAAAAAAAAAAAAAAAAAAAhFf0MAAAAAAAAAAAAAAAAAAAAACEUIAEoAhAiDSAIQQJ0aigCACEGIA0gCEEBakECdGooAgAhDQNAIAYgDUgEQCAXIAogBkEDdCIOav0ABAAgCyAOav0ABAD98gEiFiAJ/QAEAP3yAf3wASEXIBUgFiAJIAdBA3Rq/QAEAP3yAf3wASEVIBQgFiAJIAdBBHRq/QAEAP3yAf3wASEUIAZBAmohBiAJQRBqIQkMAQsLIAIoAjQiBiAAKAIIIAEoAgwgCEECdGooAgBBDGxqIgkoAgBBA3RqIg0gDSsDACAXIBX9DQABAgMEBQYHEBESExQVFhcgFyAV/Q0ICQoLDA0ODxgZGhscHR4f/fABIhX9IQCgOQMAIAYgCSgCBEEDdGoiDSANKwMAIBX9IQGgOQMAIAYgCSgCCEEDdGoiBiAGKwMAIBT9DAAAAAAAAAAAAAAAAAAAAAD9DQABAgMEBQYHEBESExQVFhcgFP0MAAAAAAAAAAAAAAAAAAAAAP0NCAkKCwwNDg8YGRobHB0eH/3wAf0hAKA5AwAgCEEBaiEIDAELCwUgASgCCCEJIAEoAhghCiACKAIQIQtBACEIA0AgCCABKAIASARAIAEoAhQgASgCBAR/QQAFIAEoAhAgCEECdGooAgALQQN0aiEG/QwAAAAAAAAAAAAAAAAAAAAAIRf9DAAAAAAAAAAAAAAAAAAAAAAhFf0MAAAAAAAAAAAAAAAAAAAAACEU/QwAAAAAAAAAAAAAAAAAAAAAIRYgASgCECINIAhBAnRqKAIAIQcgDSAIQQFqQQJ0aigCACENA0AgByANSARAIBcgCiAHQQN0Ig5q/QAEACALIA5q/QAEAP3yASIYIAb9AAQA/fIB/fABIRcgFSAYIAYgCUEDdGr9AAQA/fIB/fABIRUgFCAYIAYgCUEEdGr9AAQA/fIB/fABIRQgFiAYIAYgCUEYbGr9AAQA/fIB/fABIRYgB0ECaiEHIAZBEGohBgwBCwsgAigCNCIGIAAoAgggASgCDCAIQQJ0aigCAEEEdGoiBygCAEEDdGoiDSANKwMAIBcgFf0NAAECAwQFBgcQERITFBUWFyAXIBX9DQgJCgsMDQ4PGBkaGxwdHh/98AEiFf0hAKA5AwAgBiAHKAIEQQN0aiINIA0rAwAgFf0hAaA5AwAgBiAHKAIIQQN0aiINIA0rAwAgFCAW/Q0AAQIDBAUGBxAREhMUFRYXIBQgFv0NCAkKCwwNDg8YGRobHB0eH/3wASIU/SEAoDkDACAGIAcoAgxBA3RqIgYgBisDACAU/SEBoDkDACAIQQFqIQgMAQsLCwsgDARAIAAhBiACIgcoAgAhDCABKAIEIgAEQCAMQSBxIQALIAAEQCAMQcAAcSEACyAABEBBAyABQQAgByADIAQgBRAECyAFQYACaiENIAVBoAJqIQ4gBUGAA2ohD0QAAAAAAADwPyABKAIgKwNgoyEjQQAhCwNAIAsgASgCAEgEQCABKAIgIAtB8ABsaiECIABFBEBBAyABIAsgByADIAQgBRAECyAABHwgAisDYCAjogVEAAAAAAAA8D8L/RQhFCABKAIMIAtBAnRqKAIAIQggDEEBcQRAIBQgDf0ABBD98gEhFSAHKAIkIgkgBigCCCAIQQxsaiIKKAIAQQN0aiIQIBArAwAgFCAN/QAEAP3yASIW/SEAoDkDACAJIAooAgRBA3RqIhAgECsDACAW/SEBoDkDACAJIAooAghBA3RqIgkgCSsDACAV/SEAoDkDAAsgFCACQRhqIAL9CgMA/VcDAAH98gEhFSAUIAJByABqIAJBMGr9CgMA/VcDAAH98gEhGCAUIAJBIGogAkEIav0KAwD9VwMAAf3yASEZIBQgAkHQAGogAkE4av0KAwD9VwMAAf3yASEaIAJBKGogAkEQav0KAwD9VwMAARogAkHYAGogAkFAa/0KAwD9VwMAARogBygCICAIQSRsaiEKQQAhCQNAIAlBA0gEQCAC/QoDACIWIBX98gEgAkEIav0KAwAiFyAZ/fIB/fABIRsgBSAJQQV0aiEIIAxBAXEEQCAUIAj9AAQQ/fIBIRwgBygCKCIQIAooAgBBA3RqIhEgESsDACAUIAj9AAQA/fIBIh39IQCgOQMAIBAgCigCBEEDdGoiESARKwMAIB39IQGgOQMAIBAgCigCCEEDdGoiECAQKwMAIBz9IQCgOQMACyAWIBj98gEgFyAa/fIB/fABIRYgDEECcQRAIAcoAiwiECAKKAIAQQN0aiIRIBErAwAgD/0KAwAiFyAb/fIBIhz9IQCgOQMAIBAgCigCBEEDdGoiESARKwMAIBz9IQGgOQMAIBAgCigCCEEDdGoiECAQKwMAIBcgFv3yAf0hAKA5AwALIAxBBHEEQCAOIAlBA3RqIhBBIGr9CgMAIRwgD0EIav0KAwAiHSAb/fIBIBQgCP0ABIAB/fIB/fABIAT9FCIbIBD9CgMAIh4gFf3yASAcIBn98gH98AH98gH98AEhFyAdIBb98gEgFCAI/QAEkAH98gH98AEgGyAeIBj98gEgHCAa/fIB/fAB/fIB/fABIRZBACEIA0AgCEECSCAERAAAAAAAAPA/Y3EEQCAXIAIgCEEDdGr9CgMAIBT98gEgBEQAAAAAAADwv6D9FP3yASIbIA4gCEEFdGr9AAQA/fIB/fABIRcgFiAbIA4gCEECdEECakEDdGr9AAQA/fIB/fABIRYgCEEBaiEIDAELCyAHKAIwIgggCigCAEEDdGoiECAQKwMAIBf9IQCgOQMAIAggCigCBEEDdGoiECAQKwMAIBf9IQGgOQMAIAggCigCCEEDdGoiCCAIKwMAIBb9IQCgOQMACyAJQQFqIQkgCkEMaiEKIAJBGGohAgwBCwsgC0EBaiELDAELCwUgACEHIAIoAgAhDCABKAIEIgAEQCAMQSBxIQALIAAEQCAMQcAAcSEACyAABEBBBCABQQAgAiADIAQgBRAECyAFQYACaiENIAVBoAJqIQ4gBUGAA2ohD0QAAAAAAADwPyABKAIgKwNgoyEjQQAhCwNAIAsgASgCAEgEQCABKAIgIAtB8ABsaiEGIABFBEBBBCABIAsgAiADIAQgBRAECyAABHwgBisDYCAjogVEAAAAAAAA8D8L/RQhFCABKAIMIAtBAnRqKAIAIQggDEEBcQRAIBQgDf0ABBD98gEhFSACKAIkIgkgBygCCCAIQQR0aiIKKAIAQQN0aiIQIBArAwAgFCAN/QAEAP3yASIW/SEAoDkDACAJIAooAgRBA3RqIhAgECsDACAW/SEBoDkDACAJIAooAghBA3RqIhAgECsDACAV/SEAoDkDACAJIAooAgxBA3RqIgkgCSsDACAV/SEBoDkDAAsgFCAGQRhqIAb9CgMA/VcDAAH98gEhFyAUIAZByABqIAZBMGr9CgMA/VcDAAH98gEhGCAUIAZBIGogBkEIav0KAwD9VwMAAf3yASEZIBQgBkHQAGogBkE4av0KAwD9VwMAAf3yASEaIBQgBkEoaiAGQRBq/QoDAP1XAwAB/fIBIRsgFCAGQdgAaiAGQUBr/QoDAP1XAwAB/fIBIRwgAigCICAIQQZ0aiEKQQAhCQNAIAlBBEgEQCAG/QoDACIVIBf98gEgBkEIav0KAwAiFiAZ/fIB/fABIAZBEGr9CgMAIh0gG/3yAf3wASEeIAUgCUEFdGohCCAMQQFxBEAgFCAI/QAEEP3yASEfIAIoAigiECAKKAIAQQN0aiIRIBErAwAgFCAI/QAEAP3yASIg/SEAoDkDACAQIAooAgRBA3RqIhEgESsDACAg/SEBoDkDACAQIAooAghBA3RqIhEgESsDACAf/SEAoDkDACAQIAooAgxBA3RqIhAgECsDACAf/SEBoDkDAAsgFSAY/fIBIBYgGv3yAf3wASAdIBz98gH98AEhFiAMQQJxBEAgD/0KAwAiFSAW/fIBIR0gAigCLCIQIAooAgBBA3RqIhEgESsDACAVIB798gEiFf0hAKA5AwAgECAKKAIEQQN0aiIRIBErAwAgFf0hAaA5AwAgECAKKAIIQQN0aiIRIBErAwAgHf0hAKA5AwAgECAKKAIMQQN0aiIQIBArAwAgHf0hAaA5AwALIAxBBHEEQCAOIAlBA3RqIhBBIGr9CgMAIR0gD0EIav0KAwAiHyAe/fIBIBQgCP0ABIAB/fIB/fABIAT9FCIeIBD9CgMAIiAgF/3yASAdIBn98gH98AEgEEFAa/0KAwAiISAb/fIB/fAB/fIB/fABIRUgHyAW/fIBIBQgCP0ABJAB/fIB/fABIB4gICAY/fIBIB0gGv3yAf3wASAhIBz98gH98AH98gH98AEhFkEAIQgDQCAIQQNIIAREAAAAAAAA8D9jcQRAIBUgBiAIQQN0av0KAwAgFP3yASAERAAAAAAAAPC/oP0U/fIBIh0gDiAIQQV0av0ABAD98gH98AEhFSAWIB0gDiAIQQJ0QQJqQQN0av0ABAD98gH98AEhFiAIQQFqIQgMAQsLIAIoAjAiCCAKKAIAQQN0aiIQIBArAwAgFf0hAKA5AwAgCCAKKAIEQQN0aiIQIBArAwAgFf0hAaA5AwAgCCAKKAIIQQN0aiIQIBArAwAgFv0hAKA5AwAgCCAKKAIMQQN0aiIIIAgrAwAgFv0hAaA5AwALIAlBAWohCSAKQRBqIQogBkEYaiEGDAELCyALQQFqIQsMAQsLCwuMBQMMfwF7AnwgAigCDCIKIAEoAghsIQwgAigCFCEIIAEoAgAiC0ECRgR8IAgrA2BEAAAAAAAAAECinwUgCCsDYEQAAAAAAAAYQKIQCAsiEiASoiABKAIEIgUgBWy3oyESIAIoAgBBA3QiBSAAKAIIaiEGIAAoAgQgBWohDSACKAIoIQ4DQCAHIAIoAgRIBEAgBiAHQQN0IgVqKwMAIRMgAigCHCAFaiADIAVqKwMAIAQgBKIgEyAToiAGIAcgCmpBA3RqKwMAIhMgE6KgIAYgCkEBdCAHakEDdGorAwAiEyAToqBEAAAAAAAAEECiIBKjoCAFIA1qKwMARAAAAAAAAChAoiASoyITIBOioJ+jOQMAIAdBAWohBwwBCwsgACgCFCABIAIgDhAMQQAhBwNAIAcgDEgEQEEAIQMgByACKAIIaiEJA0AgAyACKAIESARA/QwAAAAAAAAAAAAAAAAAAAAAIRFBACEFA0AgBSALSEEAIAEoAhwbBEBBACEGA0AgBiALSARAIBEgCCAFQQNsQQNqQQN0aiIPKwMAIAggBkEDbEEDakEDdGoiECsDAKIgDysDCCAQKwMIoqAgDysDECAQKwMQoqD9FCABKAIYIAUgC2wgBmogDGwgCWpBA3Rq/QAEAP3yAf3wASERIAZBAWohBgwBCwsgBUEBaiEFDAELCyADIAdqQQN0IgUgDmoiBiACKAIkIAVq/QAEACAE/RQgACgCDCADIAIoAgBqQQN0av0ABAD98AEgASgCECAJQQN0av0ABAD98gH98AEgBv0ABAAgDSADQQN0av0ABAAgEf3yAf3wAf3xAf0LBAAgA0ECaiEDIAlBAmohCQwBCwsgByAKaiEHDAELCwuVEQIWfwF7IAIoAgAhESADKAIAIQ0gAigCCCIJIAlsQQFqQX5xIgtBA3QiByAGKAIYIg9qIhIgB2oiDiAHaiETIAYgASgCCCIMNgIMA0AgECABKAIASARAIAEoAhAiByAQQQJ0IghqKAIAIQogByAQQQFqQQJ0aigCACAKayEXIAAoAgggCSABKAIMIAhqKAIAbCIHQQJ0aiEYIAMoAiAgByAJbEECdGohFCABKAIgIBBB8ABsaiEZIAEoAhggCkEDdGohFSAGIAo2AgAgBiAXNgIEIAZBACAKIAEoAgQbNgIIIAYgGDYCECAGIBk2AhQgAigCECAGKAIIQQN0aiEWQQAhBwNAIAcgC0ECdEgEQCAPIAdBA3Rq/QwAAAAAAAAAAAAAAAAAAAAA/QsEACAHQQJqIQcMAQsLIAEoAgQEQCACKAIgIQhBACEHIBkrA2D9FCEdA0AgByALSARAIA8gB0EDdCIKaiIaIBr9AAQAIB0gCCAKav0ABAD98gH98AH9CwQAIAdBAmohBwwBCwtBACEHA0AgByARSARAQQAhCANAIAggEUgEQCACKAIgIBEgB0EBamxBAWogCGogC2xBA3RqIRpBACEKIBkrA2AgGSAHQQNsQQNqQQN0aiIbKwMAIBkgCEEDbEEDakEDdGoiHCsDAKIgGysDCCAcKwMIoqAgGysDECAcKwMQoqCi/RQhHQNAIAogC0gEQCASIApBA3QiG2oiHCAc/QAEACAdIBogG2r9AAQA/fIB/fAB/QsEACAKQQJqIQoMAQsLIAhBAWohCAwBCwsgB0EBaiEHDAELCwUgDyAJIBcgDCAVIBYgFhAAIBIgAiAGIBUQDgsgDUEBcQRAIAMoAiQgGCAJIBcgDCAVIBYQAiADKAIoIQhBACEHIAkgCWwhCgNAIAcgCkgEQCAIIBQgB0ECdGooAgBBA3RqIhogGisDACAPIAdBA3RqKwMAoDkDACAHQQFqIQcMAQsLCyANQQJxBEAgAygCLCEIQQAhByAJIAlsIQoDQCAHIApIBEAgCCAUIAdBAnRqKAIAQQN0aiIaIBorAwAgEiAHQQN0aisDAKA5AwAgB0EBaiEHDAELCwsgDUEIcQRAIAMgAiAGIBUQSwsgDUEEcQRAIAMoAjQgGCAJIBcgDEEAIQcgBigCHCEIIAMoAhAgBigCAEEDdGohCiAGKAIEIRoDQCAHIBpIBEAgCCAHQQN0IhtqIBUgG2r9AAQAIAogG2r9AAQA/fIB/QwAAAAAAADwPwAAAAAAAPA//fIB/QsEACAHQQJqIQcMAQsLIAggFhACIA1BEHFBASANQcAAcUEAIAEoAgQbGwRAIAMoAgggAiAGIAYoAiQQDCAOIAkgFyAMIBUgFiAGKAIkEAAFIAMoAgghCkEAIQcDQCAHIBFIBEAgB0EDbCEaIAIoAiAgB0EBaiIHIAtsQQN0aiEbQQAhCCAZKwNgIAorAwAgGSAaQQNqQQN0aisDAKIgCiAMQQN0aisDACAZIBpBBGpBA3RqKwMAoqAgCiAMQQR0aisDACAZIBpBBWpBA3RqKwMAoqCi/RQhHQNAIAggC0gEQCAOIAhBA3QiGmoiHCAc/QAEACAdIBogG2r9AAQA/fIB/fAB/QsEACAIQQJqIQgMAQsLDAELCwtBACEHIAT9FCEdA0AgByALSARAIBMgB0EDdCIIaiIKIAr9AAQAIB0gCCAPav0ABAD98gH98AH9CwQAIAdBAmohBwwBCwtBACEHIAX9FCEdA0AgByALSARAIBMgB0EDdCIIaiIKIAr9AAQAIB0gCCAOav0ABAD98gH98AH9CwQAIAdBAmohBwwBCwtBACEIA0AgCCAJSCAFRAAAAAAAAPA/Y3EEQEEAIQcDQCAHIAlIBEAgEyAIIAlsIAdqQQN0aiIKIAorAwBEAAAAAAAA8D8gBaEgDiAHIAlsIAhqQQN0aisDAKKhOQMAIAdBAWohBwwBCwsgCEEBaiEIDAELCyANQYABcQRAQQAhByAGKAIcIQggAygCDCAGKAIAQQN0aiEKIAYoAgQhGQNAIAcgGUgEQCAIIAdBA3QiGmogFSAaav0ABAAgCiAaav0ABAD98gEgBf0U/fIB/QsEACAHQQJqIQcMAQsLIBMgCSAXIAwgCCAWIBYQAAsgDUEgcQRAQQAhByADKAIEKwMA/RQhHQNAIAcgC0gEQCATIAdBA3QiCGoiCiAK/QAEACAdIAggEmr9AAQA/fIB/fAB/QsEACAHQQJqIQcMAQsLBUEAIQcgBigCHCEIIAMoAgQgBigCAEEDdGohCiAGKAIEIRkDQCAHIBlIBEAgCCAHQQN0IhpqIBUgGmr9AAQAIAogGmr9AAQA/fIB/QwAAAAAAADwPwAAAAAAAPA//fIB/QsEACAHQQJqIQcMAQsLIBMgAiAGIAgQDgsgDUEQcQRAIAMgAiAGIBUgBBBJIBMgCSAXIAwgBigCHCAGKAIkIAYoAigQACAOQQAgC0EDdPwLACAOIAkgFyAMIAYoAhwgBigCJCAWEAAgAygCOCEIQQAhByAJIAlsIQoDQCAHIApIBEAgCCAUIAdBAnRqKAIAQQN0aiIVIBUrAwAgDiAHQQN0aisDAKA5AwAgB0EBaiEHDAELCyADKAI0IBggCSAXIAwgBigCHCEIQQAhByADKAIQIAYoAgBBA3RqIQogBigCBCEVA0AgByAVSARAIAggB0EDdCIWaiAIIBZq/QAEACAKIBZq/QAEAP3yAf0MAAAAAAAA8D8AAAAAAADwP/3yAf0LBAAgB0ECaiEHDAELCyAIIAYoAiQQAgsgAygCMCEIQQAhByAJIAlsIQoDQCAHIApIBEAgCCAUIAdBAnRqKAIAQQN0aiIVIBUrAwAgEyAHQQN0aisDAKA5AwAgB0EBaiEHDAELCwsgEEEBaiEQDAELCwuNBwIMew9/IAIoAgQhGiACKAIQIRkgAigCFEEYaiEYIAEoAgBBA0YhFCAAKAI8IRMgAigCDCIeIAEoAggiF2whFiACKAIIQQN0IhEgASgCEGohFSABKAIUIBFqIR0DQCAQIBpIBED9DAAAAAAAAAAAAAAAAAAAAAAhBf0MAAAAAAAAAAAAAAAAAAAAACEM/QwAAAAAAAAAAAAAAAAAAAAAIQv9DAAAAAAAAAAAAAAAAAAAAAAhBEEAIRwgECERA0AgFyAcSgRAIAUgEyAZIBxBAnRqKAIAQQN0av0KAwAiBiAVIBFBA3QiEmr9AAQA/fIB/fABIQUgDCAGIBIgHWr9AAQA/fIB/fABIQwgCyAGIB0gESAWakEDdGr9AAQA/fIB/fABIQsgFARAIAQgBiAdIBZBAXQgEWpBA3Rq/QAEAP3yAf3wASEECyAcQQFqIRwgESAeaiERDAELCyAQQQN0IhEgAigCHGogAyARav0ABAAgBSAAKAIYIAIoAgAgEGpBA3Rq/QAEAP3xASIF/fIB/QsEACAOIBEgAigCHGr9AAQAIAX98gH98AEhDv0MAAAAAAAAAAAAAAAAAAAAACEK/QwAAAAAAAAAAAAAAAAAAAAAIQn9DAAAAAAAAAAAAAAAAAAAAAAhCEEAIREDQCARIAEoAgBIBEAgDSADIBBBA3Rq/QAEACAMIBggEUEDdGr9CgMAIgb98gEgCyAYIBFBA2pBA3Rq/QoDACIF/fIB/fABIAQgGCARQQZqQQN0av0KAwAiD/3yAf3wASAAKAIcIAIoAgAgESAebGogEGpBA3Rq/QAEAP3xASIN/fIBIgcgDf3yAf3wASENIAogByAG/fIB/fABIQogCSAHIAX98gH98AEhCSAIIAcgD/3yAf3wASEIIBFBAWohEQwBCwsgAigCICAQQQN0aiAK/QsEACACKAIgIBAgHmpBA3RqIAn9CwQAIAIoAiAgHkEBdCAQakEDdGogCP0LBAAgEEECaiEQDAELCyAAKAJAIBkgFyAaIB4gAigCHCAVEAIDQCAbIAEoAgBIBEAgACgCRCAZIBcgGiAeIAIoAiAgGyAebEEDdGogHSAWIBtsQQN0ahACIBtBAWohGwwBCwsgACgCSCIAIAD9AAQAIA4gDf0NAAECAwQFBgcQERITFBUWFyAOIA39DQgJCgsMDQ4PGBkaGxwdHh/98AH98AH9CwQAC2YBBH8gACgCBCEHA0AgASAGSgRAIAAoAgggAiAGQQJ0aigCACAHbEECdGohCEEAIQUDQCAFIAdIBEAgBCAIIAVBAnRqKAIAQQJ0aiADNgIAIAVBAWohBQwBCwsgBkEBaiEGDAELCwsOACABIAIgAEECdPwLAAuEBAISfwR7IAAoAgAhAyAAKAIMIQYgASgCCCEJIAEoAhAhCiABKAIEIQ0gASgCACEOA0AgBSAOSARAIAogBUEBakECdGooAgAgBUECdCICIApqKAIAIghrIQsgACgCCCABKAIMIAJqKAIAIgIgACgCBGxBAnRqIQcgACACIAEoAiAgBUHwAGxqIgIQDyAJQQN0IgQgASgCFEEAIAggDRtBA3RqIg9qIQwgBCAMaiIQIARqIhEgBGohBCABKAIYIAhBA3RqIRIgAkHgAGr9CgMAIRRBACECA0AgAiALSARAIBIgAkEDdCITaiAEIBNq/QAEACAU/fIB/QsEACACQQJqIQIMAQsLQQAhAgNAIAIgA0gEQCAGIAMgBygCAGwgAmpBA3Rq/QoDACEWIAYgAyAHKAIEbCACakEDdGr9CgMAIRcgBiADIAcoAghsIAJqQQN0av0KAwAhFCAGIAMgByADQQJ0aigCAGwgAmpBA3Rq/QoDACEVIAEoAhwgAiAJbCAIakEDdGohEkEAIQQDQCAEIAtIBEAgEiAEQQN0IhNqIA8gE2r9AAQAIBb98gEgDCATav0ABAAgF/3yAf3wASAQIBNq/QAEACAU/fIB/fABIBEgE2r9AAQAIBX98gH98AH9CwQAIARBAmohBAwBCwsgAkEBaiECDAELCyAFQQFqIQUMAQsLC+QHAxJ/DXwEeyAAKAIAIQogACgCFCEEIAIoAgghCyAAKAIQIghBA3QiAyAAKAIMIg5qIQwgAyAMaiIPIANqIhAgA2ohEQNAIAkgAigCAEgEQCABIAkgCmxBA3RqIRJBACEFQQAhAwNAIAMgCkgEQCAFQQNsIBIgA0EDdGorAwAiFUQAAAAAAAAAAGZqIBVEAAAAAAAAAABkaiEFIANBAWohAwwBCwsgACgCBCAFIAAoAghsQQJ0aiENQQAhBgNAIAYgDSgCAEgEQCANIAZBA3RBAWpBAnRqIRNBACEDQQAhBQNAIAVBEEgEQCAEIAVBA3Rq/QwAAAAAAAAAAAAAAAAAAAAA/QsEACAFQQJqIQUMAQsLA0AgA0EESARAIAQgEyADQQF0IgVBAnRqKAIAIhQgA0ECdGpBA3RqIBMgBUEBakECdGooAgAiBSAURgR8RAAAAAAAAPA/BSASIAVBA3RqKwMAIhUgFSASIBRBA3RqKwMAoaMLOQMAIAUgFEcEQCAEIANBAnQgBWpBA3RqIBIgFEEDdGorAwAiFSAVIBIgBUEDdGorAwChozkDAAsgA0EBaiEDDAELC0EAIQMDQCADQQRIBEAgBCADQQN0av0KAwAhJCAEIANBBGpBA3Rq/QoDACElIAQgA0EIakEDdGr9CgMAISIgBCADQQxqQQN0av0KAwAhIyACKAIUIAMgC2wgB2pBA3RqIRNBACEFA0AgBSAISARAIBMgBUEDdCIUaiAOIBRq/QAEACAk/fIBIAwgFGr9AAQAICX98gH98AEgDyAUav0ABAAgIv3yAf3wASAQIBRq/QAEACAj/fIB/fAB/QsEACAFQQJqIQUMAQsLIANBAWohAwwBCwsgBCsDACIdIAQrAygiHqIgBCsDCCIVIAQrAyAiH6KhIAQrA1AiFiAEKwN4IhyiIAQrA1giICAEKwNwIheioaIgHSAEKwMwIhiiIAQrAxAiGSAfoqEgBCsDSCIaIByiICAgBCsDaCIboqGioSAdIAQrAzgiHaIgBCsDGCIhIB+ioSAaIBeiIBYgG6KhoqAgFSAYoiAZIB6ioSAEQUBrKwMAIh8gHKIgICAEKwNgIhyioaKgIBUgHaIgISAeoqEgHyAXoiAWIByioaKhIBkgHaIgISAYoqEgHyAboiAaIByioaKgmf0UISIgAigCFCALQQJ0IAdqQQN0aiEFQQAhAwNAIAMgCEgEQCAFIANBA3QiE2ogIiARIBNq/QAEAP3yAf0LBAAgA0ECaiEDDAELCyAGQQFqIQYgByAIaiEHDAELCyACKAIQIAlBAWoiCUECdGogBzYCAAwBCwsL';
