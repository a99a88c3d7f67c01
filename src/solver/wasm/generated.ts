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
  Elements: { dimension: 'number', perCell: 'number', unknowns: 'Integers', points: 'Floats' },
  Groups: { count: 'number', size: 'number', unknowns: 'Integers', start: 'Integers', places: 'Integers' },
  Pattern: { size: 'number', rowStart: 'Integers', columns: 'Integers' },
  Reaction: {
    isSlope: 'number',
    streamline: 'number',
    coefficient: 'Floats',
    diffusivity: 'Floats',
    velocity: 'Floats',
    positions: 'Integers',
    matrix: 'Floats',
    vector: 'Floats',
  },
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
  sampleField: ['Elements', 'Batch', 'Tables', 'Floats', 'Floats'],
  integrateReaction: ['Elements', 'Batch', 'Tables', 'Reaction', 'number', 'Cell'],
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
  'AGFzbQEAAAAB/AEdYAR/f39/AGADf39/AGAFf39/f38AYAJ/fwBgB39/f39/f38AYAZ/f39/f38AYAZ/f39/f38Bf2AEf39/fwF/YAR/f39/AXxgB39/f398fH8AYAN/f38Bf2ADf39/AXtgCH9/f39/f39/AGABfAF8YAZ/f39/f3wAYAV/f3x/fwF8YAV/f3x/fwBgBH9/fH8AYAF/AX9gB39/f398f38AYAl/f39/f398f38AYAh/f398fHx8fwF/YAh/f39/fH9/fwBgCH9/f39/f39/AX9gBX9/f39/AX9gBn9/f39/fwF8YAZ/f39/fH8AYAZ/f398fH8AYAV/f39/fAACEgEDZW52Bm1lbW9yeQIDAYCABANUUwQLBAUJAgYMAA0CBgcAAQ4BCA8QAQMRAgEBBQAAAQMBEgMIAAIKExQABwAVAAoBAgEFAAAWBQIAFxgBCAEGBxkDAhoEAQADAAIEAhscCQACAQMBB40HPAtjdXRMaW5lYXJseQBSC3BsYWNlUG9pbnRzAFEQaW50ZWdyYXRlR2VuZXJhbABND2ludGVncmF0ZUxpbmVhcgBLFWZpbmROZWlnaGJvdXJVbmtub3ducwBHDGludmVydEdyb3VwcwBGDWxvY2F0ZUVudHJpZXMARQtzb3J0UGF0dGVybgBECXN1bUJsb2NrcwBDD2ZpbmRMaW5lYXJKdW1wcwBKC2xpc3RQYXRjaGVzAEkQc3VtT3V0ZXJQcm9kdWN0cwBIEWludGVncmF0ZVJlYWN0aW9uAEILc2FtcGxlRmllbGQAQQh0YWJ1bGF0ZQBADGZpbGxJbnRlZ2VycwBQDG1hcmtVbmtub3ducwBPB2Rpc3NlY3QAPQxmYWN0b3JGcm9udHMAOwxjb3VudEVudHJpZXMAOgtmaW5kQm9yZGVycwA5DGZvcm1HYWxlcmtpbgA4DmV4cGFuZFRyYW5zZmVyADAKZmluZEJvdW5kcwAvC2ludGVycG9sYXRlAC4ObWFya1VzZWRQb2ludHMALRBudW1iZXJVc2VkUG9pbnRzACwOcGxhY2VBbG9uZ0F4aXMAKw5tdWx0aXBseVBhaXJlZAAqBnBhaXJVcAApB3NjYXR0ZXIAKA9tZWFzdXJlUmVzaWR1YWwAJw53ZWlnaENvbXBvbmVudAAmD2hhc0Zsb2F0aW5nUGFydAAlD21lYXN1cmVDb3VwbGluZwAkDHNjYWxlQ29sdW1ucwAjCXNjYWxlUm93cwAiEmZhY3RvckluY29tcGxldGVseQA0DXN3ZWVwQmFja3dhcmQAMwxzd2VlcEZvcndhcmQAMhRzd2VlcFJlc2lkdWFsRm9yd2FyZAAxCmZpbmRQaXZvdHMANw1yZWxheEJhY2t3YXJkADYMcmVsYXhGb3J3YXJkADUMZmluZERpYWdvbmFsACEKbG9uZ2VzdFJvdwAgCG11bHRpcGx5AB8JdHJhbnNwb3NlAB4PdHJhbnNwb3NlVmFsdWVzAB0FYWRkQXQAHAtleHRyYWN0UGFydAAbCnJlc2lkdWFsQXQAGgpzdWJzdGl0dXRlABcJYWRkU2NhbGVkABYFY2xlYXIAFQljb3B5Qnl0ZXMAFA1zY2FsZUFuZFdlaWdoABMOc3VidHJhY3RBbmREb3QAEgt3ZWlnaEFuZERvdAAREm1pbmltdW1WZXJ0ZXhDb3ZlcgAKCquiAlOMBAIHewh/A0AgASASSgRAIAUgAyASbEEDdGohECAFIBJBAWoiDiABQQFrIg8gDiAPSBsgA2xBA3RqIQ9BACETA0AgASATSgRAIAYgAyATbEEDdGohDiAGIBNBAWoiESABQQFrIhQgESAUSBsgA2xBA3RqIRT9DAAAAAAAAAAAAAAAAAAAAAAhDf0MAAAAAAAAAAAAAAAAAAAAACEM/QwAAAAAAAAAAAAAAAAAAAAAIQv9DAAAAAAAAAAAAAAAAAAAAAAhCkEAIREDQCACIBFKBEAgDSAEIBFBA3QiFWr9AAQAIgggECAVav0ABAD98gEiByAOIBVq/QAEACIJ/fIB/fABIQ0gDCAHIBQgFWr9AAQAIgf98gH98AEhDCALIAggDyAVav0ABAD98gEiCCAJ/fIB/fABIQsgCiAIIAf98gH98AEhCiARQQJqIREMAQsLIAAgASASbCATakEDdGoiDiAOKwMAIA39IQAgDf0hAaCgOQMAIBNBAWogAUgEQCAOQQhqIA4rAwggDP0hACAM/SEBoKA5AwALIBJBAWogAUgEQCAOIAFBA3RqIhEgESsDACAL/SEAIAv9IQGgoDkDAAsgE0EBaiABSCASQQFqIAFIcQRAIA4gAUEBakEDdGoiDiAOKwMAIAr9IQAgCv0hAaCgOQMACyATQQJqIRMMAQsLIBJBAmohEgwBCwsLhwEAIAAgAkEDcUEDdCABKAIAQQF0akEDdGr9AAQAIAAgAkECdUEDcUEDdEEYaiABKAIEQQF0akEDdGr9AAQA/fIBIAAgAkEEdUEDcUEDdEEwaiABKAIIQQF0akEDdGr9AAQAIAAgAkEGdUEDdEHIAGogASgCDEEBdGpBA3Rq/QAEAP3yAf3yAQuZAgIFfwN7A0AgAiAISgRAIAYgBCAIbEEDdGohCSAGIAhBAWoiByACQQFrIgogByAKSBsgBGxBA3RqIQv9DAAAAAAAAAAAAAAAAAAAAAAhDP0MAAAAAAAAAAAAAAAAAAAAACENQQAhBwNAIAMgB0oEQCAMIAUgB0EDdCIKav0ABAAiDiAJIApq/QAEAP3yAf3wASEMIA0gDiAKIAtq/QAEAP3yAf3wASENIAdBAmohBwwBCwsgACABIAhBAnRqKAIAQQN0aiIHIAcrAwAgDP0hACAM/SEBoKA5AwAgCEEBaiIHIAJIBEAgACABIAdBAnRqKAIAQQN0aiIHIAcrAwAgDf0hACAN/SEBoKA5AwALIAhBAmohCAwBCwsLigICBXsEfyADIARBA3QiDGohDSAMIA1qIgQgDGohDgNAIAAgC0oEQCAGIAEgC0EDdCIMav0ABAAgAiAMav0ABAD98gEiCiADIAxq/QAEAP3yAf3wASEGIAcgCiAMIA1q/QAEAP3yAf3wASEHIAggCiAEIAxq/QAEAP3yAf3wASEIIAkgCiAMIA5q/QAEAP3yAf3wASEJIAtBAmohCwwBCwsgBSAGIAf9DQABAgMEBQYHEBESExQVFhcgBiAH/Q0ICQoLDA0ODxgZGhscHR4f/fAB/QsEACAFIAggCf0NAAECAwQFBgcQERITFBUWFyAIIAn9DQgJCgsMDQ4PGBkaGxwdHh/98AH9CwQQC88GAwh/AnsBfCABKAIQIgcgAkECdGooAgAhCCAHIAJBAWpBAnRqKAIAIAhrIQsgASgCCCEHIAMoAgAhCiABKAIUQQAgCCABKAIEIg0bQQN0aiEMIAEoAhggCEEDdGohCSANBEAgASgCICACQQ5sQQxqQQN0aisDACAAIABBAWpst6MhEUEAIQEDQCABQRBIBEAgBiABQQN0aiAR/RT9CwQAIAFBAmohAQwBCwtBACEBA0AgAUEQSARAIAYgAUEDdGogESARoDkDACABQQVqIQEMAQsLBUEAIQEDQCAAIAFKBEAgCyAJIAwgASAHbEEDdGogDCAHIAYgAUEFdGoQAyABQQFqIQEMAQsLCyAGQYACaiECQQAhAQNAIAEgAEECdEgEQCAPIAYgAUEDdGr9AAQA/fABIQ8gECAGIAFBAmpBA3Rq/QAEAP3wASEQIAFBBGohAQwBCwsgAiAP/QsEACACQRBqIBAgEEQAAAAAAAAAAP0iASAAQQRGG/0LBAAgBiACKwMAIAIrAwigIAIrAxCgIAIrAxigOQOAAyAKQQRxRQRADwsgBkGAAWohASAKQSBxBEAgBiADKAIEKwMAIAYrA4ADojkDiAMFIAsgCSADKAIEIAhBA3RqIAwgByABEAMgBiABKwMAIAErAwigIAErAxCgIAErAxigOQOIAwtBACECA0AgAiAAQQFrSARAIAMoAgggAiAHbEEDdGohDSAGIAJBAnRBJGpBA3RqIQ4gCkHAAHEEQCAOIA39CgMAIA/98gH9CwQAIA4gDf0KAwAgEP3yAf0LBBAFIAsgCSANIAhBA3RqIAwgByAOEAMLIAJBAWohAgwBCwsgCkGAAXEEQCAGQYAEaiEGIAMoAgwgCEEDdGohA0EAIQIDQCACIAtIBEAgBiACQQN0IghqIAggCWr9AAQAIAT9FCAF/RQgAyAIav0ABAD98gH98AH98gH9CwQAIAJBAmohAgwBCwtBACECA0AgACACSgRAIAsgBiAMIAIgB2xBA3RqIAwgByABIAJBBXRqEAMgAkEBaiECDAELCwVBACECA0AgAiAAQQJ0SARAIAJBA3QiAyABaiAE/RQgAyAGav0ABAD98gH9CwQAIAJBAmohAgwBCwsLC6YBAQV7IAIgAUEBdSADbEEDdGohAQNAIAEgAkcEQCAFIAD9AAQAIAL9CgMAIgn98gH98AEhBSAGIAD9AAQQIAn98gH98AEhBiAHIAD9AAQgIAJBCGr9CgMAIgn98gH98AEhByAIIAD9AAQwIAn98gH98AEhCCACIANBA3RqIQIgACADQQV0aiEADAELCyAEIAUgB/3wAf0LBAAgBCAGIAj98AH9CwQQC6ABAQN/IAEoAgAgA0ECdGohByAEIANrIghBEEoiBgRAIAAgAiAHIAgQPiEGCyAGBEAgACABIAIgAiAHIAQgA2tBABAMIANqIgcgAiABKAIAIAdBAnRqIAQgB2tBARAMIAdqIAAgASACIAMgByAFEAYQBiEFCyABKAIIIAVBAnRqQQJBACAGGzYCACABKAIEIAVBAWoiAEECdGogBDYCACAAC4wEAg5/C3sgBiAHTgRADwsDQCAEIAVIBEBBgAEgBSAEayIIIAhBgAFKGyEOIAIhCANAIAMgCEoEQCAAIAEgCGxBA3RqIgkgBEEDdGohDSAAIAEgBmwgBGpBA3RqIQxBACESIAkgBkEDdGoiCiAHIAZrQQN0aiELA0AgDiASSgRAIAFBA3QiCSASQQN0IhQgDWoiEWohEyAJIBNqIhAgCWohDyAR/QAEACEfIBH9AAQQIR4gE/0ABAAhHSAT/QAEECEcIBD9AAQAIRsgEP0ABBAhGiAP/QAEACEZIA/9AAQQIRggCiEJIAwgFGohFANAIB8gCf0KAwAiFiAU/QAEACIX/fIB/fEBIR8gHiAWIBT9AAQQIhb98gH98QEhHiAdIAFBA3QiFSAJav0KAwAiICAX/fIB/fEBIR0gHCAgIBb98gH98QEhHCAbIAkgAUEEdGr9CgMAIiAgF/3yAf3xASEbIBogICAW/fIB/fEBIRogGSAJIAFBGGxq/QoDACIgIBf98gH98QEhGSAYICAgFv3yAf3xASEYIBQgFWohFCALIAlBCGoiCUcNAAsgESAf/QsEACARIB79CwQQIBMgHf0LBAAgEyAc/QsEECAQIBv9CwQAIBAgGv0LBBAgDyAZ/QsEACAPIBj9CwQQIBJBBGohEgwBCwsgCEEEaiEIDAELCyAEQYABaiEEDAELCwvXAQEIfyAAIAIoAgBBA3RqIgcgAigCDEEDdCIAaiIIIABqIQkDQCAEIAEoAgBIBEAgAigCFCAEQQNsQQNqQQN0aiEFIAIoAiAgBCACKAIMbEEDdGohCkEAIQAgAigCBCELA0AgACALSARAIAogAEEDdCIGaiAGIAdq/QAEACAF/QoDAP3yASAGIAhq/QAEACAFQQhq/QoDAP3yAf3wASAGIAlq/QAEACAFQRBq/QoDAP3yAf3wAf0LBAAgAEECaiEADAELCyAEQQFqIQQMAQsLIAEgAiADEBALigIDAX8BfgJ8IAC9IgJCIIinQf////8HcSIBQYCAwP8HTwRAIAAgAKAPCyABQYCAwABJBH8gAEQAAAAAAABQQ6K9IgJCIIinQf////8HcSIBRQRAIAAPCyABQQNuQZPx/csCagUgAUEDbkGT8f3UAmoLIQEgAkKAgICAgICAgIB/gyABrUIghoS/IgQgBKIgBCAAo6IhAyAAIAQgAyADRMLWSUpg8fk/okQgJPCS4Cj+v6CiRJLmYQ/mA/4/oCADIAOiIAOiIANE1+3k1ACwwj+iRNlR577LROi/oKKgor1CgICAgAh8QoCAgIB8g78iACAAoqMhAyAAIAAgAyAAoSAAIACgIAOgo6KgC4cEARB/IAFBAnQiBSAEIAAgAWpBAnRqIgwgAEECdGoiD2oiCyAFaiENIAxB/wEgACABQQF0akECdPwLAANAIAAgEEoEQEF/IQVBASEHIA0gEDYCAEEAIQkDQCAFQQBIIAcgCUpxBEAgAiANIAlBAnRqKAIAIhJBAnRqKAIAIQogAiASQQFqQQJ0aigCACETA0AgBUEASCAKIBNIcQRAIAsgAyAKQQJ0aigCACIGQQJ0IghqIhQoAgBBAEgEQCAUIBI2AgAgCCAPaigCAEEASARAIAYhBQUgByIIQQFqIQcgDSAIQQJ0aiAPIAZBAnRqKAIANgIACwsgCkEBaiEKDAELCyAJQQFqIQkMAQsLIAVBAE4EQANAIAVBAE4EQCAMIAsgBUECdCIIaigCACIJQQJ0aiIKKAIAIAogBTYCACAIIA9qIAk2AgAhBQwBCwtBACEFA0AgBSAHSARAIAsgDCANIAVBAnRqKAIAQQJ0aigCAEECdGpBfzYCACAFQQFqIQUMAQsLCyAQQQFqIRAMAQsLA0AgACARSgRAIAQgEUECdCICaiACIAxqKAIAIgJBAE4iAwR/IAsgAkECdGooAgBBAEgFIAMLQQBHNgIAIBFBAWohEQwBCwsDQCABIA5KBEAgBCAAIA5qQQJ0aiALIA5BAnRqKAIAQQBONgIAIA5BAWohDgwBCwsL3AECCn8BfCAAKAIEIQggACgCCCEJIAAoAgwhCiAFKAIAIQsgBSgCBCEMIAUoAgghBgNAIAMgB0oEQCACIAdBA3RqKwMAIRAgCCABIAdBAnRqKAIAQQJ0aiIAKAIEIQ0gACgCACEAA0AgCyAJIABBAnRqKAIAIg5BA3RqIg8gDysDACAQIAogAEEDdGorAwCioDkDACAGIA42AgAgBiAMIA5BAnRqIg4oAgAgBEdBAnRqIQYgDiAENgIAIA0gAEEBaiIASg0ACyAHQQFqIQcMAQsLIAYgBSgCCGtBAnYLlAEBBH8gACgCDCEHIAAoAiQhBgNAIAIgBUoEQCABIARBAnRqIAEgBUECdGooAgAiADYCACAGIAUgBGtBAnRqIAA2AgAgBCAHIABBAnRqKAIAIANGaiEEIAVBAWohBQwBCwsgBCEAA0AgACACSARAIAEgAEECdGogBiAAIARrQQJ0aigCADYCACAAQQFqIQAMAQsLIAQLvAECBX8BewNAIAYgASgCAEgEQEEAIQQDQCAEIAEoAgBIBEAgAigCFCAEQQNsQQNqIAZqQQN0av0KAwAhCSACKAIgIAQgAigCDGxBA3RqIQdBACEFIAIoAgQhCANAIAUgCEgEQCAHIAVBA3RqIAn9CwQAIAVBAmohBQwBCwsgBEEBaiEEDAELCyABIAIgAigCKBAQIAAgASgCCCACKAIEIAIoAgwgAyACKAIoIAIoAigQACAGQQFqIQYMAQsLC9cFAw18AnsDfyAAKAIIIAEgACgCBGxBAnRqIQEgACgCDCETIAAoAgBBAkYEQCATIAEoAgRBBHRq/QAEACATIAEoAgBBBHRq/QAEACIR/fEBIRAgEyABKAIIQQR0av0ABAAgEf3xASIR/SEAIQNEAAAAAAAA8D8gEP0hACIEIBH9IQEiBaIgEP0hASIGIAOioSIHoyEIIAIgBSAIojkDGCACIAOaIAiiOQMgIAJEAAAAAAAAAAA5AyggAiAGmiAIojkDMCACIAQgCKI5AzggAkFAa0QAAAAAAAAAADkDACACRAAAAAAAAAAAOQNIIAJEAAAAAAAAAAA5A1AgAkQAAAAAAAAAADkDWCACIAeZRAAAAAAAAOA/ojkDYAUgEyABKAIEQRhsaiISKwMAIBMgASgCAEEYbGoiFCsDACIFoSEDIBMgASgCCEEYbGoiACsDACAFoSEEIBMgASgCDEEYbGoiASsDACAFoSEFIAIgACsDCCAUKwMIIgahIgkgASsDECAUKwMQIgehIgqiIAArAxAgB6EiCyABKwMIIAahIgyioSIIRAAAAAAAAPA/IAMgCKIgEisDCCAGoSIGIAsgBaIgBCAKoqEiDaKgIBIrAxAgB6EiByAEIAyiIAkgBaKhIg6ioCIPoyIIojkDGCACIA0gCKI5AyAgAiAOIAiiOQMoIAIgDCAHoiAKIAaioSAIojkDMCACIAogA6IgBSAHoqEgCKI5AzggAkFAayAFIAaiIAwgA6KhIAiiOQMAIAIgBiALoiAHIAmioSAIojkDSCACIAcgBKIgAyALoqEgCKI5A1AgAiADIAmiIAYgBKKhIAiiOQNYIAIgD5lEAAAAAAAAGECjOQNgCyACKwMgmiACKwM4oSACKwNQoSEDIAIrAyiaIAJBQGsrAwChIAIrA1ihIQQgAiACKwMYmiACKwMwoSACKwNIoTkDACACIAM5AwggAiAEOQMQC/oBAgJ/BHwgASgCDCEGIAEoAhQrA2AhCCAEIAEoAgBBA3RqIQQgACgCAEECRgR8IAggCKCfBSAIRAAAAAAAABhAohAJCyAAKAIEt6MhCUEAIQADQCAAIAEoAgRIBEAgAEEDdCIHIARqKwMAIQogAyAAIAEoAgBqQQN0aisDAEQAAAAAAAAoQKIgCSAJoiIIoyELIAEoAhwgB2ogAiAHaisDACAFIAWiIAogCqIgBCAAIAZqQQN0aisDACIKIAqioCAEIAZBAXQgAGpBA3RqKwMAIgogCqKgRAAAAAAAABBAoiAIo6AgCyALoqCfozkDACAAQQFqIQAMAQsLC+8BAg1/AXsgASgCBCEIIAEoAgwiBiAAKAIIbCEHIAZBA3QiAyABKAIgIglqIgogA2ohCwNAIAUgB0gEQCAHQQN0IgMgACgCFCABKAIIIAVqQQN0aiIMaiINIANqIQ5BACEDIAAoAgBBA0YhDwNAIAMgCEgEQCAJIANBA3QiBGr9AAQAIAQgDGr9AAQA/fIBIAQgCmr9AAQAIAQgDWr9AAQA/fIB/fABIRAgAiADIAVqQQN0aiAPBHsgECAEIAtq/QAEACAEIA5q/QAEAP3yAf3wAQUgEAv9CwQAIANBAmohAwwBCwsgBSAGaiEFDAELCwtgAgJ7A38DQCAAIAZKBEAgASAGQQN0IgdqIgj9AAQAIAIgB2r9AAQA/fIBIQUgCCAF/QsEACAEIAUgAyAHav0ABAD98gH98AEhBCAGQQJqIQYMAQsLIAT9IQAgBP0hAaALawIDewN/IAL9FCEHA0AgACAISgRAIAEgCEEDdCIJaiIK/QAEACAHIAMgCWr9AAQA/fIB/fEBIQYgCiAG/QsEACAFIAYgBCAJav0ABAD98gH98AEhBSAIQQJqIQgMAQsLIAX9IQAgBf0hAaALVgIDfwJ7IAL9FCEJA0AgACAFSgRAIAEgBUEDdCIGaiIH/QAEACAJ/fIBIQggByAI/QsEACAEIAZqIAggAyAGav0ABAD98gH9CwQAIAVBAmohBQwBCwsLDAAgACABIAL8CgAACw4AIAFBACAAQQN0/AsAC0cCA38BeyAC/RQhBwNAIAAgBEoEQCABIARBA3QiBWoiBiAG/QAEACAHIAMgBWr9AAQA/fIB/fAB/QsEACAEQQJqIQQMAQsLC6MBAQR/IAEoAgAoAgQoAgAhBwNAIAAgBUoEQCADIAVBA3RqIAIgByAFQQJ0aigCAEEDdCIIaisDACABKAIEIAhqKwMAojkDACAFQQFqIQUMAQsLIAEgAyAEEBggASADIAQQGQNAIAAgBkoEQCACIAcgBkECdGooAgBBA3QiBGogAyAGQQN0aisDACABKAIIIARqKwMAojkDACAGQQFqIQYMAQsLC/8EAQp/IAAoAgAhCiAAKAIMIQwDQCALIAooAgBIBEAgCigCBCgCBCIEIAtBAnRqKAIAIgMhByAEIAtBAWpBAnRqKAIAIANrIgNBA2pBfHEhCUEAIQQDQCADIARKBEAgAiAEQQN0aiABIAAoAhggBCAHakECdGooAgBBA3RqKwMAOQMAIARBAWohBAwBCwsgAyEEA0AgBCAJSARAIAIgBEEDdGpEAAAAAAAAAAA5AwAgBEEBaiEEDAELC0EAIQgDQCAIIAlIBEAgDCAIIAJBAiACIAlBA3RqIgYQBSACIAhBA3RqIgUgBSsDACAGKwMAoTkDACAFQQhqIAUrAwggBisDCCAMIAhBBXRqIgQrAwggBSsDAKKgoTkDACAFQRBqIAUrAxAgBisDECAEKwMQIAUrAwCioCAEKwMwIAUrAwiioKE5AwAgBUEYaiAFKwMYIAYrAxggBCsDGCAFKwMAoqAgBCsDOCAFKwMIoqAgBCsDWCAFKwMQoqChOQMAIARBgAFqIQwgCEEEaiEIDAELC0EAIQQDQCADIARKBEAgASAEIAdqQQN0aiACIARBA3RqKwMAOQMAIARBAWohBAwBCwsgCigCDCIEIAtBAWpBAnRqKAIAIAQgC0ECdGooAgAiBGshCCAKKAIQIARBAnRqIQcgAiAJQQN0aiEGQQAhBANAIAQgCEgEQCAMIANBAWpBfnEiBSACQQIgBiAEQQN0ahAFIARBBGohBCAMIAVBBXRqIQwMAQsLQQAhBANAIAQgCEgEQCABIAcgBEECdGooAgBBA3RqIgMgAysDACAGIARBA3RqKwMAoTkDACAEQQFqIQQMAQsLIAtBAWohCwwBCwsL+gQBCn8gACgCECAAKAIUQQN0aiEEIAAoAgAiBigCAEEBayEFA0AgBUEATgRAIAYoAgQoAgQiACAFQQJ0IgNqKAIAIQcgBigCECADIAYoAgwiCWooAgAiCkECdGohCCACIAAgBUEBakECdCIAaigCACAHayIDQQNqQXxxIgsgACAJaigCACAKayIKQQFqQX5xaiIMQQN0aiEJQQAhAANAIAAgA0gEQCACIABBA3RqIAEgACAHakEDdGorAwA5AwAgAEEBaiEADAELCyADIQADQCAAIAtIBEAgAiAAQQN0akQAAAAAAAAAADkDACAAQQFqIQAMAQsLQQAhAANAIAAgCkgEQCACIAAgC2pBA3RqIAEgCCAAQQJ0aigCAEEDdGorAwA5AwAgAEEBaiEADAELCyACIAogC2pBA3RqRAAAAAAAAAAAOQMAIAtBBGshAANAIABBAE4EQCAEQUBqIAwgAGtBBGsgAiAMQQJrQQN0akF+IAkQBSACIABBA3RqIghBGGogCCsDGCAJKwMYoSAEIAAgDGtBBXRqIgQrA3iiOQMAIAhBEGogCCsDECAJKwMQoSAEKwNwIAgrAxiioSAEKwNQojkDACAIQQhqIAgrAwggCSsDCKEgBCsDaCAIKwMYoqEgBCsDSCAIKwMQoqEgBCsDKKI5AwAgCCAIKwMAIAkrAwChIAQrA2AgCCsDGKKhIARBQGsrAwAgCCsDEKKhIAQrAyAgCCsDCKKhIAQrAwCiOQMAIABBBGshAAwBCwtBACEAA0AgACADSARAIAEgACAHakEDdGogAiAAQQN0aisDADkDACAAQQFqIQAMAQsLIAVBAWshBQwBCwsLkgICB38BeyACKAIIIQggAigCDCEJA0AgACAHSgRAIAIoAgQiBiABIAdBAnRqKAIAIgpBAWpBAnRqKAIAIQsgBiAKQQJ0aigCACEG/QwAAAAAAAAAAAAAAAAAAAAAIQ0DQCAGQQFqIAtIBEAgDSAJIAZBA3Rq/QAEACAEIAggBkECdGoiDCgCBEEDdGogBCAMKAIAQQN0av1dAwD9VwMAAf3yAf3wASENIAZBAmohBgwBCwsgBSAHQQN0aiADIApBA3RqKwMAIA39IQAgDf0hAaChIAYgC0gEfCAJIAZBA3RqKwMAIAQgCCAGQQJ0aigCAEEDdGorAwCiBUQAAAAAAAAAAAuhOQMAIAdBAWohBwwBCwsL/gEBBX8gA0H/ASAAKAIAQQJ0/AsAA0AgBCACKAIASARAIAMgASAEQQJ0aigCAEECdGogBDYCACAEQQFqIQQMAQsLIAIoAgRBADYCAANAIAYgAigCAEgEQCAAKAIEIgcgASAGQQJ0aigCACIIQQJ0aigCACEEIAcgCEEBakECdGooAgAhBwNAIAQgB0gEQCACKAIIIAVBAnRqIAMgACgCCCAEQQJ0aigCAEECdGooAgAiCDYCACACKAIMIAVBA3RqIAAoAgwgBEEDdGorAwA5AwAgBSAIQQBOaiEFIARBAWohBAwBCwsgAigCBCAGQQFqIgZBAnRqIAU2AgAMAQsLCz8BAn8DQCAAIARKBEAgAyABIARBAnRqKAIAQQN0aiIFIAUrAwAgAiAEQQN0aisDAKA5AwAgBEEBaiEEDAELCwuEAQEFfyAAKAIIIQQgACgCDCEFIAIgACgCBCAAKAIAQQJ0/AoAACAAKAIEIAAoAgBBAnRqKAIAIQcDQCADIAdIBEAgAiAEIANBAnRqKAIAQQJ0aiIAKAIAIQYgACAGQQFqNgIAIAEgBkEDdGogBSADQQN0aisDADkDACADQQFqIQMMAQsLC78CAQh/IAAoAgQhByAAKAIIIQYgASgCBCIIQQAgASgCAEEBakECdPwLACAHIAAoAgBBAnRqKAIAIQQDQCAEIAlKBEAgCCAGIAlBAnRqKAIAQQJ0aiICIAIoAgBBAWo2AgAgCUEBaiEJDAELCwNAIAMgASgCAEgEQCAIIANBAWoiAkECdGoiBCAEKAIAIAggA0ECdGooAgBqNgIAIAIhAwwBCwsgACgCAEEBayEDA0AgA0EATgRAIAcgA0ECdGooAgAhCSAHIANBAWpBAnRqKAIAIQQDQCAEIAlKBEAgCCAGIAlBAnRqKAIAQQJ0aiICKAIAQQFrIQUgAiAFNgIAIAEoAgggBUECdGogAzYCACABKAIMIAVBA3RqIAAoAgwgCUEDdGorAwA5AwAgCUEBaiEJDAELCyADQQFrIQMMAQsLC6wBAgZ/AXwgACgCCCEFIAAoAgwhBiAAKAIEQQRqIQcgACgCACEAA0AgACAESgRAIAcgBEECdGooAgAhCCAGIANBA3RqKwMAIAEgBSADQQJ0aigCAEEDdGorAwCiIQkDQCAIIANBAWoiA0oEQCAJIAYgA0EDdGorAwAgASAFIANBAnRqKAIAQQN0aisDAKKgIQkMAQsLIAIgBEEDdGogCTkDACAEQQFqIQQMAQsLC2MBBH8gACgCBCEDQQEhAQNAIAEgACgCAEgEQCABIAQgAyABQQFqIgJBAnRqKAIAIAMgAUECdGooAgBrIAMgBEEBakECdGooAgAgAyAEQQJ0aigCAGtKGyEEIAIhAQwBCwsgBAtcAQN/IAAoAgghBANAIAIgACgCAEgEQCAAKAIEIAJBAnRqKAIAIQMDQCAEIANBAnRqKAIAIAJIBEAgA0EBaiEDDAELCyABIAJBAnRqIAM2AgAgAkEBaiECDAELCwvDAgIFfAV/IAAoAgghCyAAKAIMIQxEAAAAAAAA8H8hBgNAIAkgACgCAEgEQEQAAAAAAAAAACEERAAAAAAAAAAAIQVEAAAAAAAAAAAhByAAKAIEIg0gCUECdGooAgAhCiANIAlBAWpBAnRqKAIAIQ0DQCAKIA1IBEAgByAMIApBA3RqKwMAIgigIQcgBSAImaAhBSABQQFGBH9BAAUgCyAKQQJ0aigCACAJayABbwtFBEAgBP0UIAiZ/RT99wH9IQAhBAsgCkEBaiEKDAELCyAFIAWhRAAAAAAAAAAAYgRARAAAAAAAAPh/DwsgBSAGIAUgBmMbIQYgAiAJQQN0akQAAAAAAADwPyAEIAUgBEQAAAAAAAAAAGQbozkDACADIAlBAnRqIAeZIAVEFlbnnq8D0jyiZTYCACAJQQFqIQkMAQsLIAYLnQICB38BfCAAKAIIIQcgACgCDCEIIANBACAAKAIAQQN0/AsAA0AgBCAAKAIASARAIAIgBEEDdGorAwAhCyAAKAIEIgkgBEECdGooAgAhBSAJIARBAWpBAnRqKAIAIQkDQCAFIAlIBEAgByAFQQJ0aigCACEKIAFBAUoEfyAKIARrIAFvQQBHBUEAC0UEQCADIApBA3RqIgogCisDAP0UIAggBUEDdGorAwCZIAui/RT99wH9IQA5AwALIAVBAWohBQwBCwsgBEEBaiEEDAELCwNAIAYgACgCAEgEQCADIAZBA3RqIgEgASsDACILRAAAAAAAAAAAZAR8RAAAAAAAAPA/IAujBUQAAAAAAADwPws5AwAgBkEBaiEGDAELCwvEAQIFfwF8IARBACABIAFsQQN0/AsAA0AgBSAAKAIASARAIAQgBSABbyABbEEDdGohByAAKAIEIgggBUECdGooAgAhBiAIIAVBAWpBAnRqKAIAIQgDQCAGIAhIBEAgACgCDCAGQQN0aisDAJkgAiAFQQN0aisDAKIgAyAAKAIIIAZBAnRqKAIAIglBA3RqKwMAoiIKIAcgCSABb0EDdGoiCSsDAGQEQCAJIAo5AwALIAZBAWohBgwBCwsgBUEBaiEFDAELCwu/AgEIfyAAKAIIIQcDQCAFIAAoAgBIBEAgASAFQQJ0aiIEKAIAQQFGBEBBACEIQQEhAyACIAU2AgAgBEECNgIAQQAhBgNAIAhFIAMgBkpxBEAgACgCBCIJIAIgBkECdGooAgAiCkECdGooAgAhBCAJIApBAWpBAnRqKAIAIQkDQCAEIAlIBEACQCABIAcgBEECdGooAgBBAnRqKAIAIgpFBEBBASEIDAELIApBAkcEQCABIAcgBEECdGooAgBBAnRqQQI2AgAgAiADQQJ0aiAHIARBAnRqKAIANgIAIANBAWohAwsgBEEBaiEEDAILCwsgBkEBaiEGDAELCyAIRQRAQQEPC0EAIQQDQCADIARKBEAgASACIARBAnRqKAIAQQJ0akEANgIAIARBAWohBAwBCwsLIAVBAWohBQwBCwtBAAtJAQJ/A0AgACABSgRAIAUgAUEDdCIHaiIIIAMgB2orAwAgBKI5AwAgBiAHakQAAAAAAADwPyAIKwMAozkDACABIAJqIQEMAQsLC6AFAwR8Bn8FeyAAKAIIIQ8gACgCDCEQIAEhDQNAIA0gACgCAEgEQCAFIA1BA3QiDmorAwCZIAQgDmorAwCZIAMgDmorAwCioCIJIAZkBEAgCSEGCyACIA1qIQ0MAQsLRAAAAAAAAPA/IAajIQoDQCABIAAoAgBIBEAgACgCBCINIAFBAWpBAnRqKAIAIRIgDSABQQJ0aigCACINIQ4gBCABQQN0aisDAJkgAkEBSgRARAAAAAAAAAAAIQkDQCANIBJIBEAgACgCCCANQQJ0aigCACIRIAFrIAJvBEAgCSAAKAIMIA1BA3RqKwMAIAUgEUEDdGorAwCimaAhCQsgDUEBaiENDAELCwVEAAAAAAAAAAAhCQsgCaAhC/0MAAAAAAAAAAAAAAAAAAAAACET/QwAAAAAAAAAAAAAAAAAAAAAIRQDQCAOQQFqIBJIBEAgEyAQIA5BA3Rq/QAEACAFIA8gDkECdGoiDSgCBEEDdGogBSANKAIAQQN0av1dAwD9VwMAAf3yASIX/fABIRMgFCAX/ewB/fABIRQgDkECaiEODAELCyAEIAFBA3RqKwMAIBP9IQAgE/0hAaChIA4gEkgEfCAQIA5BA3RqKwMAIAUgDyAOQQJ0aigCAEEDdGorAwCiBUQAAAAAAAAAAAsiDKEhCSAEIAFBA3QiDWorAwCZIBT9IQAgFP0hAaCgIAyZoCEMIAcgDWogCTkDACAVIAn9FCAEIA1qKwMA/SIBIAMgDWorAwD9FCIT/fIBIAr9FCIU/fIBIhUgFf3yAf3wASEVIBYgC/0UIAz9IgEgE/3yASAU/fIBIhMgE/3yAf3wASEWIAEgAmohAQwBCwsgCCAG/RQiEyAV/e8B/fIB/QsEACAIIBMgFv3vAf3yAf0LBBALNwEBfwNAIAAgBEoEQCADIAIgBEECdGooAgBBA3RqIAEgBEEDdGorAwA5AwAgBEEBaiEEDAELCwuJBAEPfyAAKAIAIQ8gACgCCCEOA0AgDCAPSARAIAAoAgQiBiAMQQJ0IgRqKAIAIQcgBiAMQQFqQQJ0aigCACEQIAEgBGooAgAiBEEBaiEGIAMgBEECdGogDEEDbEEBajYCACAEIAdKBH8gDiAEQQFrQQJ0aigCACAMQQFrRgVBAAsEQCADIARBAWsiBEECdGogDEEDbDYCAAsgBiAQSAR/IA4gBkECdGooAgAgDEEBakYFQQALBH8gAyAGQQJ0aiAMQQNsQQJqNgIAIAZBAWoFIAYLIQggAigCBCAMQQF0IhFBAnRqIAU2AgAgBCEGIAUhBCACKAIAQQNsIRIgAigCCCELIAchBUF+IQ0DQCAFIAZIBEAgCyAOIAVBAnQiCmooAgAiCSANQQFqRyIHIARqIgRBAWtBAnRqIAkgDSAHGyINNgIAIAMgCmogEiAEQQF0akEBayAHazYCACAFQQFqIQUMAQsLIAIoAgQgEUEBakECdGogBDYCACACKAIAQQNsIQsgAigCCCEKQX4hBQNAIAggEEgEQCAKIA4gCEECdCIJaigCACIHIAVBAWpHIgYgBGoiBEEBa0ECdGogByAFIAYbIgU2AgAgAyAJaiALIARBAXRqQQFrIAZrNgIAIAhBAWohCAwBCwsgBCEFIAxBAWohDAwBCwsgAigCBCAPQQN0aiAFNgIAIAUL6wEDB38BewJ8IAEgACgCACIIQRhsaiEJIAAoAgghByAAKAIEIQADQCAFIAhIBEAgASAFQRhsaiIEKwMAIAyiIQ0gAiAFQQN0av0ABAAiC/0hACEMIAT9AAQIIAv98gEhCyAHIAAoAghBAnRqIQogByAAKAIAIgZBAnRqIQQgCSAGQQR0aiEGA0AgBCAKRwRAIAsgBv0ABAAgAiAEKAIAQQN0av0ABAD98gH98AEhCyAGQRBqIQYgBEEEaiEEDAELCyADIAVBA3RqIAv9IQAgC/0hAaAgDaA5AwAgBUEBaiEFIABBCGohAAwBCwsLYAIBfwJ8A0AgACAISgRAIAIgCEEDdGorAwAgA6EgBKMiCZ4gCSAFRAAAAAAAAAAAZBshCiAJIAqhmSAFZARAQQAPCyAHIAhBA3RqIAogBqM5AwAgASAIaiEIDAELC0EBC4ACAQd/IAEoAgAhCQNAIAUgASgCBEgEQCACIAVBAnRqKAIABEAgCUEBayEHIAUhBgNAIAdBAE4EQCADIAQgCWwgB2pBA3RqIAEoAgggB0EDdGorAwAgBiABKAIMIAdBAnRqKAIAbSIKt6BEAAAAAAAA4D+iOQMAIAYgCiABKAIMIAdBAnRqKAIAbGshBiAHQQFrIQcMAQsLIAIgBUECdGogBDYCACAEQQFqIQQLIAVBAWohBQwBCwsgACgCCCEBIAAoAgQgACgCAEECdGooAgAhAANAIAAgCEoEQCABIAhBAnRqIgMgAiADKAIAQQJ0aigCADYCACAIQQFqIQgMAQsLC2gBA38gACgCCCEFIAJBACABKAIEQQJ0/AsAIAAoAgQgACgCAEECdGooAgAhAANAIAAgA0oEQCAEQQEgAiAFIANBAnRqKAIAQQJ0aiIBKAIAa2ohBCABQQE2AgAgA0EBaiEDDAELCyAEC5gEAgR8CX8gASgCACENIAIoAgRBADYCACAAIQsDQCAOIAIoAgBIBEBBASEKIAsrAwAgASgCCCIIKwMAoSID/AIgASgCDCIHKAIEIgAgCysDCCAIKwMIoSIE/AJsaiAHKAIIIgcgDUECSgR8IAsrAxAgCCsDEKEFRAAAAAAAAAAACyIF/AJsaiEPIAMgA5yhIQYgBCAEnKEhAyAFIAWcoSEEQQAhDANAIAxBAkgEQAJAIAMgBmQEQCAGIAohCCADIQYgACEKIQMgCCEACyADIARmDQAgAyAAIQggBCEDIAchACEEIAghByAMQQFqIQwMAgsLCyAKIA9qIQhEAAAAAAAA8D8gBqEiBUSV1iboCy4RPmQEQCACKAIIIAlBAnRqIA82AgAgAigCDCAJQQN0aiAFOQMAIAlBAWohCQsgBiADoSIFRJXWJugLLhE+ZARAIAIoAgggCUECdGogCDYCACACKAIMIAlBA3RqIAU5AwAgCUEBaiEJCyAAIAhqIQAgAyAEoSIDRJXWJugLLhE+ZARAIAIoAgggCUECdGogADYCACACKAIMIAlBA3RqIAM5AwAgCUEBaiEJCyAAIAdqIQAgBESV1iboCy4RPmQEQCACKAIIIAlBAnRqIAA2AgAgAigCDCAJQQN0aiAEOQMAIAlBAWohCQsgAigCBCAOQQFqIg5BAnRqIAk2AgAgCyANQQN0aiELDAELCwuaAQICfwN7A0AgASAGSgRA/QwAAAAAAADwfwAAAAAAAPB/IQf9DAAAAAAAAPD/AAAAAAAA8P8hCCAGIQUDQCAFIAAgAWxIBEAgByACIAVBA3Rq/QoDACIJ/fYBIQcgCCAJ/fcBIQggASAFaiEFDAELCyADIAZBA3QiBWogB/0hADkDACAEIAVqIAj9IQA5AwAgBkEBaiEGDAELCwvQAQEFfyACKAIEQQA2AgADQCAHIAAoAgBIBEBBACEGA0AgASAGSgRAIAAoAgQgB0ECdGooAgAhBQNAIAUgACgCBCAHQQFqQQJ0aigCAEgEQCACKAIIIARBAnRqIAAoAgggBUECdGooAgAgAWwgBmo2AgAgBCIDQQFqIQQgAigCDCADQQN0aiAAKAIMIAVBA3RqKwMAOQMAIAVBAWohBQwBCwsgAigCBCABIAdsIAZqQQFqQQJ0aiAENgIAIAZBAWohBgwBCwsgB0EBaiEHDAELCwvwAgMIfwF7A3wgASAAKAIAIglBGGwiBmohCiACIAZqIQsgACgCCCEMIAAoAgQhAANAIAggCUgEQCADIAhBA3QiBmorAwAgASAIQRhsaiIHKwMAIA+ioSEQIAQgBmr9AAQAIg79IQAhDyAH/QAECCAO/fIBIQ4gDCAAKAIIQQJ0aiENIAwgACgCACIGQQJ0aiEHIAogBkEEdGohBgNAIAcgDUcEQCAOIAb9AAQAIAQgBygCAEEDdGr9AAQA/fIB/fABIQ4gBkEQaiEGIAdBBGohBwwBCwsgDCAAKAIEQQJ0aiENIAwgACgCACIGQQJ0aiEHIAsgBkEEdGohBgNAIAcgDUcEQCAOIAb9AAQAIAUgBygCAEEDdGr9AAQA/fIB/fABIQ4gBkEQaiEGIAdBBGohBwwBCwsgBSAIQQN0aiAQIA79IQAgDv0hAaChIAIgCEEYbGorAwAgEaKhIhE5AwAgCEEBaiEIIABBCGohAAwBCwsL6AEDB38BewF8IAEgACgCACIIQRhsaiEJIAAoAgghByAAKAIEIQADQCAGIAhIBED9DAAAAAAAAAAAAAAAAAAAAAAhCyAHIAAoAgRBAnRqIQogByAAKAIAIgVBAnRqIQQgCSAFQQR0aiEFA0AgBCAKRwRAIAsgBf0ABAAgAyAEKAIAQQN0av0ABAD98gH98AEhCyAFQRBqIQUgBEEEaiEEDAELCyACIAZBA3QiBGorAwAgC/0hACAL/SEBoKEgASAGQRhsaisDACAMoqEhDCADIARqIAw5AwAgBkEBaiEGIABBCGohAAwBCwsLjQIDBn8BewJ8IAEgACgCACIEQRhsaiEIIAAoAgghByAAKAIEIARBAWsiBEEDdGohAANAIARBAE4EQCAHIAAoAgRBAnRqIQn9DAAAAAAAAAAAAAAAAAAAAAAhCiAHIAAoAggiBkECdGohBSAIIAZBBHRqIQYDQCAFIAlHBEAgCiAGQRBrIgb9AAQAIAIgBUEEayIFKAIAQQN0av0ABAD98gH98AEhCgwBCwsgAiAEQQN0IgVqIgYrAwAgCv0hACAK/SEBoKEgASAEQRhsaiIJKwMIIgyiIAkrAxAgDKIgC6KhIQsgBiALOQMAIAMgBWoiBSAFKwMAIAugOQMAIARBAWshBCAAQQhrIQAMAQsLC6IGAgF8DH8gACgCBCEPIAAoAgghDiAAKAIMIRIgB0EAIAAoAgBBA3T8CwADQCAMIAAoAgBIBEAgDCAQIAwgAiAQakYbIRAgDEECdCIJIAFqKAIAIREgDyAMQQFqQQJ0aigCACETIAkgD2ooAgAhCQNAIAkgE0gEQCAHIA4gCUECdGooAgBBA3RqIBIgCUEDdGorAwA5AwAgCUEBaiEJDAELCyAERAAAAAAAAAAAZAR/IAMgDEECdGooAgBBAkcFQQALBEBEAAAAAAAAAAAhCCAAKAIEIgogDEECdGooAgAhCSAKIAxBAWpBAnRqKAIAIQoDQCAJIApIBEAgACgCCCAJQQJ0aigCACILIAxHQQAgAkEBRiINBH8gDQUgCyAMayACb0ULGwRAIAggACgCDCAJQQN0aisDAJmgIQgLIAlBAWohCQwBCwsgByAMQQN0aiIJIAkrAwAgBCAIoqU5AwALIA8gDEECdGooAgAhDQNAIA0gEUgEQCAHIA1BAnQiCSAOaigCACIUQQN0aisDACAGIBRBA2xBAWpBA3RqKwMAoiEIIAYgBSAJaigCAEEDdGogCDkDACAUQQJ0IgkgAWooAgBBAWohCiAPIBRBAWpBAnRqKAIAIQsCQCAQIBRKBH8gAyAJaigCAAVBAAsEQCACQQFGDQEgFCAUIAJvayACaiEUIAohCQNAIAkgC0gEfyAUIA4gCUECdGooAgBKBUEACwRAIAlBAWohCQwBCwsgCSELCwNAIAogC0gEQCAHIApBAnQiCSAOaigCAEEDdGoiFCAUKwMAIAggBiAFIAlqKAIAQQN0aisDAKKhOQMAIApBAWohCgwBCwsLIA1BAWohDQwBCwsgEUEBaiEJA0AgCSATSARAIAYgCUECdCIKIAVqKAIAQQN0aiAHIAogDmooAgBBA3RqKwMAOQMAIAlBAWohCQwBCwsgBiAMQQNsQQFqQQN0akQAAAAAAADwPyAHIAxBA3RqIgkgEiARQQN0aiIKIAwgEEogCSsDAJkgCisDAJlE/Knx0k1iUD+iZHIbKwMAozkDACAMQQFqIQwMAQsLC5UCAwd/AnsDfCABIAAoAgAiCkEYbGohCyAAKAIIIQkgACgCBCEAA0AgByAKSARAIAEgB0EYbGoiBisDACERIAb9AAQIIAQgB0EDdGr9AAQAIg798gEhDSAJIAAoAghBAnRqIQwgCSAAKAIAIghBAnRqIQYgCyAIQQR0aiEIA0AgBiAMRwRAIA0gCP0ABAAgBCAGKAIAQQN0av0ABAD98gH98AEhDSAIQRBqIQggBkEEaiEGDAELCyACIAdBA3QiBmorAwAhECAO/SEAIAMgBmorAwAgDf0hACAN/SEBoKEgEKIgESAQoiAPoqEiEKAhDyAFIAZqIBA5AwAgBCAGaiAPOQMAIAdBAWohByAAQQhqIQAMAQsLC5gCAwZ/AXsCfCABIAAoAgAiBUEYbGohCSAAKAIIIQggACgCBCAFQQFrIgZBA3RqIQADQCAGQQBOBEAgCCAAKAIEQQJ0aiEK/QwAAAAAAAAAAAAAAAAAAAAAIQsgCCAAKAIIIgdBAnRqIQUgCSAHQQR0aiEHA0AgBSAKRwRAIAsgB0EQayIH/QAEACAEIAVBBGsiBSgCAEEDdGr9AAQA/fIB/fABIQsMAQsLIAv9IQAgC/0hAaAgAiAGQQN0IgVqKwMAIg2iIAEgBkEDbEECakEDdGorAwAgDaIgDKKgIQ0gBCAFaiIHKwMAIA2hIQwgByAMOQMAIAMgBWoiBSAFKwMAIA2hOQMAIAZBAWshBiAAQQhrIQAMAQsLC5gCAgF8CH8gACgCCCEKIAAoAgwhByAAKAIAIQsDQCAIIAtIBEAgByAIQQJ0IgUgAWooAgAiCUEDdGorAwAhBCAAKAIEIAVqKAIAIQUDQCAFIAlIBEAgAiAKIAVBAnRqKAIAIgxBAnQiBmooAgBFBEAgASAGaigCAEEBaiEGA0AgCCAKIAZBAnRqKAIASgRAIAZBAWohBgwBCwsgBCAHIAVBA3RqKwMAIAcgBkEDdGorAwCiIAMgDEEDdGorAwCioSEECyAFQQFqIQUMAQsLIAMgCEEDdGpEAAAAAAAA8D8gBJkgByAJQQN0aisDAJlE/Knx0k1iUD+iZAR8IAQFIAcgCUEDdGorAwALozkDACAIQQFqIQgMAQsLC6oEAQh/IAUoAgBBACABKAIAQQN0/AsAIAUoAgRB/wEgASgCAEECdPwLACAGKAIAQQAgAygCAEEDdPwLACAGKAIEQf8BIAMoAgBBAnT8CwAgAygCBEEANgIAA0AgDSADKAIASARAIAEgACgCCCAAKAIEIgkgDUECdGooAgAiCEECdGogACgCDCAIQQN0aiAJIA1BAWpBAnRqKAIAIAhrIA0gBRALIQsgBSgCACEKIAUoAgghCUEAIQwDQCALIAxKBEAgByAMQQN0aiAKIAkgDEECdGooAgBBA3RqIggrAwA5AwAgCEQAAAAAAAAAADkDACAMQQFqIQwMAQsLIAIgBSgCCCAHIAsgDSAGEAsiDyAOaiAESgRAQQAPCyAGKAIIIQwgAygCCCAOQQJ0aiELQQAhCQNAIAkgD0gEQCAMIAlBAnRqKAIAIQogCSEIA0AgCEEASgR/IAsgCEEBa0ECdGooAgAgCkoFQQALBEAgCyAIQQJ0aiALIAhBAWsiCEECdGooAgA2AgAMAQsLIAsgCEECdGogCjYCACAJQQFqIQkMAQsLIAYoAgAhDCADKAIIIA5BAnRqIQsgAygCDCAOQQN0aiEKQQAhCANAIAggD0gEQCAKIAhBA3RqIAwgCyAIQQJ0aigCAEEDdGoiCSsDADkDACAJRAAAAAAAAAAAOQMAIAhBAWohCAwBCwsgAygCBCANQQFqIg1BAnRqIA4gD2oiDjYCAAwBCwtBAQuoBAENfyABKAIEKAIAIQogASgCCCEJIAEoAhAhCwNAIA0gACgCAEgEQCAJIAogDUECdGooAgBBAnRqIA02AgAgDUEBaiENDAELCyADQf8BIAAoAgBBAnT8CwAgASgCDEEANgIAA0AgBiABKAIASARAIAwgACgCAGogAk4EQEEADwsgASgCBCgCBCAGQQFqQQJ0aigCACEHQQAhCANAIAggASgCBCgCCCAGQQJ0aigCAEgEQCABKAIMIg4gBCAFQQFrIgVBAnRqKAIAIg9BAnRqKAIAIQ0gDiAPQQFqQQJ0aigCACEOA0AgDSAOSARAIAMgCyANQQJ0aigCACIPQQJ0aiIQKAIAIAZHIAcgD0xxIREgCyAMQQJ0aiAPNgIAIBAgBjYCACAMIBFqIQwgDUEBaiENDAELCyAIQQFqIQgMAQsLIAEoAgQoAgQgBkECdGooAgAhDQNAIAcgDUoEQCAAKAIEIg4gCiANQQJ0aigCACIPQQJ0aigCACEIIA4gD0EBakECdGooAgAhDgNAIAggDkgEQCADIAkgACgCCCAIQQJ0aigCAEECdGooAgAiD0ECdGoiECgCACAGRyAHIA9McSERIAsgDEECdGogDzYCACAQIAY2AgAgDCARaiEMIAhBAWohCAwBCwsgDUEBaiENDAELCyABKAIMIAZBAWoiB0ECdGogDDYCACAFIghBAWohBSAEIAhBAnRqIAY2AgAgByEGDAELC0EBC/oCAgZ/A3wgAkEAQSD8CwADQCAFIAAoAgBIBEAgAiACKwMAIAAoAgQoAgQiBCAFQQFqQQJ0IgZqKAIAIAQgBUECdCIEaigCAGsiB0EDakF8cbciCSAJRAAAAAAAABBAoKJEAAAAAAAA4D+iIgsgACgCDCIIIAZqKAIAIAQgCGooAgBrIghBA2pBfHG3IAdBAWpBfnG3oqCgOQMAIAJBCGogAisDCCALIAkgCEEBakF+cbeioKA5AwBBACEEA0AgBCAAKAIEKAIIIAVBAnRqKAIASARAIAogACgCDCIHIAEgA0EBayIDQQJ0aigCACIGQQFqQQJ0aigCACAHIAZBAnRqKAIAayIGtyAGQQFqQX5xt6KhIQogBEEBaiEEDAELCyACQRBqIAogCLcgCEEBakF+cbeioCIKIAIrAxClOQMAIAJBGGogAisDGCAJIAhBA2pBfHG3oKU5AwAgAyIEQQFqIQMgASAEQQJ0aiAFNgIAIAVBAWohBQwBCwsLkA4DGX8CewF8IAIoAgAhCSADKAIEIQ8DQCAGIAAoAgBIBEAgBkECdCIFIAIoAhhqIAY2AgAgAygCFCAFaiAJKAIEKAIAIAVqKAIAIAFvNgIAIAZBAWohBgwBCwtEAAAAAAAA8H8hHyACKAIMIQYgAigCECEHIAMoAgghAQNAIAsgCSgCAEgEQCAJKAIEKAIEIgUgC0ECdCIIaigCACESIAggCSgCDCIIaigCACEKIAUgC0EBakECdCIFaigCACASayIQQQNqQXxxIhMgBSAIaigCACAKayINQQNqQXxxaiIOIA5BBGogDkEfcRshESAJKAIQIApBAnRqIQhBACEFA0AgBSAQSARAIAMoAhAgBSASakECdGogBTYCACAFQQFqIQUMAQsLQQAhBQNAIAUgDUgEQCADKAIQIAggBUECdGooAgBBAnRqIAUgE2o2AgAgBUEBaiEFDAELCyAPQQAgDiARbEEDdPwLAEEAIQUgAygCBCEKIAIoAgAoAgghDCACKAIEIRQgAigCCCEVA0AgBSAQSARAIAAoAgQiFiACKAIAKAIEKAIAIAUgEmpBAnRqKAIAIhdBAnRqKAIAIQggFiAXQQFqQQJ0aigCACEWA0AgCCAWSARAIAwgACgCCCAIQQJ0aigCACIYQQJ0aigCACIZIAUgEmpOBEAgCiADKAIQIBlBAnRqKAIAIhkgEWwgBWpBA3RqIAhBA3QiGiADKAIAaisDACAYQQN0IhggFGorAwCiIBdBA3QiGyAVaisDAKI5AwAgCiAFIBFsIBlqQQN0aiAAKAIMIBpqKwMAIBQgG2orAwCiIBUgGGorAwCiOQMACyAIQQFqIQgMAQsLIAVBAWohBQwBCwtBACEMA0AgDCAJKAIEKAIIIAtBAnRqKAIASARAIAkoAgwiBSADKAIMIARBAWsiBEECdGooAgAiCEECdGooAgAhCiABQQAgBSAIQQFqQQJ0aigCACAKayIUQQFqQX5xIhUgFGxrQQN0aiEBIAkoAhAgCkECdGohFkEAIQhBACEKQQAhBSADKAIYIRcDQCAFIBRIBEAgBUECdCIYIBdqIAMoAhAgFiAYaigCAEECdGooAgA2AgAgBUEBaiEFDAELCwNAIAhBAWoiBSAUSARAIAEgCCAVbEEDdGoiFiAVQQN0aiEYIAMoAgQiGSAXIAhBAnRqKAIAIBFsQQN0aiEaIBkgFyAFQQJ0aigCACARbEEDdGohGUEAIQUDQCAFIBRIBEAgFyAFQQJ0aigCAEEDdCIbIBpqIhwgHCsDACAFQQN0IhwgFmorAwCgOQMAIBkgG2oiGyAbKwMAIBggHGorAwCgOQMAIAVBAWohBQwBCwsgCEECaiEIDAELCyAUIBVHBEAgFEEBayEFA0AgCiAUSARAIAMoAgQgFyAKQQJ0aigCACAXIAVBAnRqKAIAIBFsakEDdGoiCCAIKwMAIAEgBSAVbCAKakEDdGorAwCgOQMAIApBAWohCgwBCwsLIAxBAWohDAwBCwsgDyARIA4gECASQQJ0IgUgAigCGGogAygCFCAFahA/IB+kIR9BACEFA0AgBSAOSARAIA8gBSARbEEDdGohCiAFQQRqIBBBAWpBfnEgBSATSCIMGyESQQAhCANAIAggEkgEQCAGIAogCEEDdGoiFP0ABAAiHSAUIBFBA3Rq/QAEACIe/Q0AAQIDBAUGBxAREhMUFRYX/QsEACAGIB0gHv0NCAkKCwwNDg8YGRobHB0eH/0LBCAgBkEQaiAUIBFBBHRq/QAEACIdIBQgEUEYbGr9AAQAIh79DQABAgMEBQYHEBESExQVFhf9CwQAIAYgHSAe/Q0ICQoLDA0ODxgZGhscHR4f/QsEMCAIQQJqIQggBkFAayEGDAELCyAMBEAgCiAFQQN0aiEKIBMgBWsgDUEBakF+cWohDEEAIQgDQCAIIAxIBEAgByAKIAhBA3RqIhL9AAQAIh0gEiARQQN0av0ABAAiHv0NAAECAwQFBgcQERITFBUWF/0LBAAgByAdIB79DQgJCgsMDQ4PGBkaGxwdHh/9CwQgIAdBEGogEiARQQR0av0ABAAiHSASIBFBGGxq/QAEACIe/Q0AAQIDBAUGBxAREhMUFRYX/QsEACAHIB0gHv0NCAkKCwwNDg8YGRobHB0eH/0LBDAgCEECaiEIIAdBQGshBwwBCwsLIAVBBGohBQwBCwsgDyARIBNsIBNqQQN0aiEKQQAhBQNAIAUgDUgEQCAKIAUgEWxBA3RqIQxBACEIA0AgCCANSARAIAhBA3QiDiABaiAMIA5q/QAEAP0LBAAgCEECaiEIDAELCyABIA1BAWpBfnFBA3RqIQEgBUEBaiEFDAELCyAEIgVBAWohBCADKAIMIAVBAnRqIAs2AgAgC0EBaiELDAELCyAfC80DAQp/IAEoAgwhBiABKAIQIQggASgCICEHIAEoAhxBADYCAANAIAIgA0oEQCAAKAIEIgkgASgCFCADQQJ0aigCACIKQQJ0aigCACEEIAkgCkEBakECdGooAgAhCQNAIAQgCUgEQCAHIAVBAnRqIAAoAgggBEECdGooAgAiCjYCACAFIAYgCkECdGooAgBBAUZqIQUgBEEBaiEEDAELCyABKAIcIANBAWoiA0ECdGogBTYCAAwBCwtBACEDQQAhAANAIAAgBUgEQCAIIAcgAEECdGoiCSgCACIKQQJ0aiILKAIAIgxBAEghBCABKAIYIAMgDCAEGyIMQQJ0aiAKNgIAIAsgDDYCACAJIAw2AgAgAyAEaiEDIABBAWohAAwBCwsgAiADIAEoAhwgByABKAIkIgQQCkEAIQADQCAAIAJIBEAgBiAAQQJ0IgUgASgCFGooAgBBAnRqQQJBACAEIAVqKAIAGzYCACAAQQFqIQAMAQsLQQAhAANAIAAgA0gEQCAGIAEoAhggAEECdGooAgBBAnRqQQJBASAEIAAgAmpBAnRqKAIAGzYCACAIIAEoAhggAEECdGooAgBBAnRqQX82AgAgAEEBaiEADAELCwv9AgIGfwJ7IAAoAgghCiAFKAIAIglBACAAKAIAQQV0/AsAA0AgBiAAKAIASARAIAMgBiACbSABbEEDdGohC0EAIQcDQCABIAdKBEAgCSAGQQJ0IAdqQQN0aiALIAdBA3RqKwMAOQMAIAdBAWohBwwBCwsgBCgCACAGQQJ0aiAGNgIAIAZBAWohBgwBCwsDQCAIIAAoAgBIBEAgCSAIQQJ0IgFBA3Rq/QAEACEMIAkgAUECakEDdGr9AAQAIQ0gASAAKAIEIgJqKAIAIQEgAiAIQQFqQQJ0aigCACECA0AgASACSARAIAwgCSAKIAFBAnRqKAIAQQV0aiID/QAEAP33ASEMIA0gA/0ABBD99wEhDSABQQFqIQEMAQsLIAUoAgQgCEECdCIBQQN0aiAM/QsEACAFKAIEIAFBAmpBA3RqIA39CwQAIAhBAWohCAwBCwsgBSgCEEH/ASAAKAIAQQJ0/AsAIAQoAgRBADYCACAAIAQgBUEAIAAoAgBBABAGC9kDAwh/BHwGeyABKAIAIAIoAgBBBXRqIQoDQCADIAZKBEAgECABKAIAIAIgBkECdGooAgBBBXRqIgv9AAQAIAr9AAQA/fEBIhT98AEhECARIAv9AAQQIAr9AAQQ/fEBIhX98AEhESASIBQgFP3yAf3wASESIBMgFSAV/fIB/fABIRMgBkEBaiEGDAELCyABKAIIIBD9CwQAIAEoAgggEf0LBBAgASgCCCAS/QsEICABKAIIIBP9CwQwRAAAAAAAAPC/IQwDQCAFQQNIBEAgASgCCCIGIAVBA3QiC2orAwAgA7ciDaMhDiAGIAVBBGpBA3RqKwMAIA2jIA4gDqKhIg0gDERxrIvbaADwP6JlRQRAIAogC2orAwAgDqAgDSIMn0SN7bWg98awPqKgIQ8gBSEECyAFQQFqIQUMAQsLIARBA3QiBCABKAIAaiEFIAEoAgQgBGohBANAIAMgB0oEQCAFIAIgB0ECdGooAgAiBkEFdCIKaisDACAPZCELIAEoAgwgBkECdGogCzYCACAIIAtqIQggASgCFCAJQQJ0aiAGNgIAIAkgBCAKaisDACAPZCALa2ohCSAHQQFqIQcMAQsLIAhFIAMgCEZyBEBBAA8LIAAgASAJEDxBAQu0CQMNfwR8CXsgA0EDakF8cSELRAAAAAAAAPB/IRUgAyEHA0AgByALSARAIAAgASAHbCAHakEDdGpEAAAAAAAA8D85AwAgB0EBaiEHDAELCwNAIAkgC0gEQCALIAlBMGoiBiAGIAtKGyEMIAkhCANAIAggDEgEQCAAIAEgCCACIAggCEEEaiINIAkgCBAHIAghBwNAIAcgDSADIAMgDUobSARAIAAgASAHIgZsIAdqQQN0aisDAJlEmpmZmZmZuT+jIRMgB0EBaiEKA0AgAyAKSgRAIAAgASAKbCAHakEDdGorAwCZIhRE8WjjiLX45D6iIBQgBSAKQQJ0aigCACAFIAdBAnRqKAIARxsiFCATZARAIBQhEyAKIQYLIApBAWohCgwBCwsgBiAHRwRAQQAhCgNAIAIgCkoEQCAAIAEgB2wgCmpBA3RqIg79AAQAIRcgDiAAIAEgBmwgCmpBA3RqIg79AAQA/QsEACAOIBf9CwQAIApBAmohCgwBCwsgBCAHQQJ0aiIKKAIAIQ4gCiAEIAZBAnRqIgYoAgA2AgAgBiAONgIAC0QAAAAAAADwPyAAIAEgB2wgB2pBA3RqIg4rAwCZIhNEFlbnnq8D0jxjBHxEOoww4o55RT4FIA4rAwALoyEUIA0gB2tBAWshDyAOIBQ5AwAgB0EBaiEKIA4gAUEDdGohBgNAIAMgCkoEQCAGIAYrAwAgFKIiFjkDACAPQQBKBEAgBkEIaiAGKwMIIBYgDisDCKKhOQMACyAPQQFKBEAgBkEQaiAGKwMQIBYgDisDEKKhOQMACyAPQQJKBEAgBkEYaiAGKwMYIBYgDisDGKKhOQMACyAKQQFqIQogBiABQQN0aiEGDAELCyATIBWkIRUgB0EBaiEHDAELCyAAIAEgCCANIA0gAiAJIAgQByACIAhrIQ0gAUEDdCIGIAAgASAIbCAIakEDdGoiDmoiCiAGaiIPIAZqIRAgCv0KAwAhGCAP/QoDACEZIA9BCGr9CgMAIRogEP0KAwAhGyAQQQhq/QoDACEcIBBBEGr9CgMAIR1BBCEHA0AgByANSARAIA4gB0EDdCIRav0ABAAhHiAPIBFqIhL9AAQAIBkgHv3yAf3xASAaIAogEWoiBv0ABAAgGCAe/fIB/fEBIh/98gH98QEhFyAQIBFqIhH9AAQAIBsgHv3yAf3xASAcIB/98gH98QEhHiAGIB/9CwQAIBIgF/0LBAAgESAeIB0gF/3yAf3xAf0LBAAgB0ECaiEHDAELCyAOIAFBA3QiBmoiDyAGaiIQIAZqIQYgDiALIAhrIgcgAWxBA3RqIQoDQCAHIA1IBEAgCkEIaisDACAKKwMAIA4rAwCiIhMgDisDCKKhIA8rAwiiIRQgCkEYaiAKKwMYIBMgDisDGKKhIBQgDysDGKKhIApBEGorAwAgEyAOKwMQoqEgFCAPKwMQoqEgECsDEKIiFiAQKwMYoqEgBisDGKI5AwAgCiATOQMAIAogFDkDCCAKIBY5AxAgB0EBaiEHIAogAUEDdGohCgwBCwsgCEEEaiEIDAELCyAAIAEgDCACIAwgAiAJIAwgAyADIAxKGxAHIAlBMGohCQwBCwsgFQvnBgMOfwZ7AnwgACgCCCEHIAEoAgghCCABKAIAIQYgASgCJCENIAAoAhAgACgCBAR/QQEFIAAoAgALQQJ0aigCACEKIAcgCGwhCwNAIAQgCkgEQEEAIQUDQCAFQQRIBEAgACgCFCAFIAdsIARqQQN0av0ABAAhFCABKAIEIQkgDSAFQcABbGohDP0MAAAAAAAA8D8AAAAAAADwPyEQ/QwAAAAAAAAAAAAAAAAAAAAAIRH9DAAAAAAAAAAAAAAAAAAAAAAhEkEAIQIDQCACIAlMBEAgDCACQQR0aiAQ/QsEACAMIAJBAXQiA0EIakEDdGogEf0LBAAgDCADQRBqQQN0aiAS/QsEACAJtyACQQFqIgO3IhejIRYgEiACt5ogF6P9FCAUIBb9FCIV/fIB/fABIhP98gEgESAWIBag/RT98gH98AEhEiARIBP98gEgECAV/fIB/fABIREgECAT/fIBIRAgAyECDAELCyAFQQFqIQUMAQsLQQAhCSAEIQIDQCAIIAlKBEAgASgCECACQQN0aiANIAEoAgwgCUEEdGoiDkEAEAH9CwQAIA0gDkEBEAEhEEEAIQUDQCAFIAZIBEAgASgCFCAFIAtsIAJqQQN0aiANIA5BBCAFQQF0dCIPEAEgEP3xAf0LBABBACEDA0AgAyAGSEEAIAEoAhwbBEAgASgCGCAFIAZsIANqIAtsIAJqQQN0aiANIA5BBCADQQF0dCIMIA9qEAEgDSAOQQIQAf3wASANIA4gD0EBahABIA0gDiAMQQFqEAH98AH98QH9CwQAIANBAWohAwwBCwsgBUEBaiEFDAELCyAJQQFqIQkgAiAHaiECDAELCyAEQQJqIQQMAQsLIAAoAgRFBEAPCyAAKAIUIAdBBXRqIQIgASgCICIDQQAgCCAIbEEBakF+cSIFIAZBAWogBiAGbGpsQQN0/AsAIAMgCCAKIAcgAiABKAIQIgAgABAAQQAhAANAIAAgBkgEQCADIABBAWogBWxBA3RqIAggCiAHIAIgASgCECABKAIUIAAgC2xBA3RqIgkQAEEAIQQDQCAEIAZIBEAgAyAGIABBAWpsQQFqIARqIAVsQQN0aiAIIAogByACIAkgASgCFCAEIAtsQQN0ahAAIARBAWohBAwBCwsgAEEBaiEADAELCwuOAgIIfwF7IAIoAgghCCABKAIIIQkDQCAHIAEoAgBIBEAgACgCCCAHQQJ0IgUgASgCDGooAgAgCGxBAnRqIQogAigCECABKAIEBH9BACABKAIQIAVqKAIAawVBAAtBA3RqIQsgASgCECIFIAdBAnRqKAIAIQYgBSAHQQFqQQJ0aigCACEMA0AgBiAMSARA/QwAAAAAAAAAAAAAAAAAAAAAIQ1BACEFA0AgBSAISARAIA0gAyAKIAVBAnRqKAIAQQN0av0KAwAgCyAFIAlsIAZqQQN0av0ABAD98gH98AEhDSAFQQFqIQUMAQsLIAQgBkEDdGogDf0LBAAgBkECaiEGDAELCyAHQQFqIQcMAQsLC5UFAgx/AXwgAigCCCEHIAEoAgghCSAFKAIYIQogAygCACELA0AgCCABKAIASARAIAUgASgCECAIQQJ0aigCADYCACAFIAEoAhAgCEEBakECdGooAgAgBSgCAGs2AgQgBSABKAIEBH9BAAUgBSgCAAs2AgggBSABKAIINgIMIAUgACgCCCABKAIMIAhBAnRqKAIAIAAoAgRsQQJ0ajYCECAFIAEoAiAgCEHwAGxqNgIUIAUoAgQhDiACKAIQIAUoAghBA3RqIQ8gBSgCAEEDdCINIAEoAhhqIRBEAAAAAAAA8L9EAAAAAAAA8D8gCxshEkEAIQYgBSgCHCEMIAMoAgggDWohEQNAIAYgDkgEQCAMIAZBA3QiDWogDSAQav0ABAAgDSARav0ABAD98gEgEv0U/fIB/QsEACAGQQJqIQYMAQsLIAMoAhwgBSgCECAHIA4gCSAFKAIcIA8QAiALBEBBACEGA0AgBiAHIAdsQQFqQX5xSARAIAogBkEDdGr9DAAAAAAAAAAAAAAAAAAAAAD9CwQAIAZBAmohBgwBCwsgCiAHIA4gCSAFKAIcIA8gDxAACyADKAIEBEAgAygCECACIAUgBSgCJBAIIAIgBSAFKAIcIAMoAgwgAygCECAEEA8gCwRAIAogByAOIAkgBSgCHCAFKAIkIA8QAAUgAygCHCAFKAIQIAcgDiAJIAUoAhwgBSgCJBACCwsgCwRAIAMoAhghDCADKAIUIAEoAgwgCEECdGooAgAgB2wgB2xBAnRqIQ1BACEGIAcgB2whDgNAIAYgDkgEQCAMIA0gBkECdGooAgBBA3RqIg8gDysDACAKIAZBA3RqKwMAoDkDACAGQQFqIQYMAQsLCyAIQQFqIQgMAQsLC+UCAgl/AXwgACgCBCEKIAAoAhAhCwNAIAkgASgCAEgEQCAJQQJ0IgcgACgCDCIIaigCACAIIAlBAWpBAnQiCGooAgBIBEAgASgCCCEMIAcgASgCBCINaigCACEHIAggDWooAgAhCANAIAcgCEgEQCAGIAwgB0ECdGooAgBBAnRqIAc2AgAgB0EBaiEHDAELCwsgACgCDCIHIAlBAnRqKAIAIQggByAJQQFqQQJ0aigCACEOA0AgCCAOSARAIAAoAgggCyAIQQJ0aigCACIHQQV2Ig0gCmxBAnRqIQwgBCANQQN0aisDACEQIAIgAyANQQJ0aigCACAHQR9xIApsakEDdGohD0EAIQcDQCAHIApIBEAgBSAGIAwgB0ECdGooAgBBAnRqKAIAQQN0aiINIA0rAwAgECAPIAdBA3RqKwMAoqA5AwAgB0EBaiEHDAELCyAIQQFqIQgMAQsLIAlBAWohCQwBCwsLigEBB38gACgCCCEGIAIgACgCBCIHIAAoAgBBAnT8CgAAA0AgAyAAKAIASARAIAcgA0EBakECdGooAgAhCANAIAQgCEgEQCACIAYgBEECdGooAgBBAnRqIgkoAgAhBSAJIAVBAWo2AgAgASAFQQJ0aiADNgIAIARBAWohBAwBCwsgA0EBaiEDDAELCwufAgEKfyAAKAIEIQcgACgCECEIIAAoAgghCQNAIAYgASgCAEgEQCABKAIIIQQgASgCBCIKIAZBAnRqKAIAIQUgCiAGQQFqQQJ0aigCACEKA0AgBSAKSARAIAMgBCAFQQJ0aigCAEECdGogBTYCACAFQQFqIQUMAQsLIAAoAgwiBCAGQQJ0aigCACEFIAQgBkEBakECdGooAgAhDANAIAUgDEgEQCAJIAggBUECdGooAgAiBEEFdiAHbCILQQJ0aiEKIAIgCyAEQR9xaiAHbEECdGohDUEAIQQDQCAEIAdIBEAgDSAEQQJ0IgtqIAMgCiALaigCAEECdGooAgA2AgAgBEEBaiEEDAELCyAFQQFqIQUMAQsLIAZBAWohBgwBCwsLkgIBB38gACgCCCEFIAAoAhAhBCAAKAIEIQYgACgCDCIHQQAgAUEBakECdPwLACAGIAAoAgBsIQMDQCACIANIBEAgByAFIAJBAnRqKAIAQQJ0aiIIIAgoAgBBAWo2AgAgAkEBaiECDAELC0EAIQIDQCABIAJKBEAgByACQQFqIgNBAnRqIgggCCgCACAHIAJBAnRqKAIAajYCACADIQIMAQsLIAAoAgBBAWshAANAIABBAE4EQEEAIQEDQCABIAZIBEAgByAFIAAgBmwgAWpBAnRqKAIAQQJ0aiICKAIAQQFrIQMgAiADNgIAIAQgA0ECdGogAEEFdCABcjYCACABQQFqIQEMAQsLIABBAWshAAwBCwsLmQIBDH8gAigCCCEKIANB/wEgAigCAEECdPwLACACKAIEQQA2AgADQCAEIAIoAgBIBEBBACEFA0AgBUECSARAIAEgACAFGyIGKAIEIQkgBigCECELIAYoAgghDCAGKAIMIgcgBEECdGooAgAhBiAHIARBAWpBAnRqKAIAIQ0DQCAGIA1IBEAgDCALIAZBAnRqKAIAQQV2IAlsQQJ0aiEOQQAhBwNAIAcgCUgEQCAKIAhBAnRqIA4gB0ECdGooAgAiDzYCACAIIAQgAyAPQQJ0aiIPKAIAR2ohCCAPIAQ2AgAgB0EBaiEHDAELCyAGQQFqIQYMAQsLIAVBAWohBQwBCwsgAigCBCAEQQFqIgRBAnRqIAg2AgAMAQsLC9QCAgl/AXwgACgCBCEIIAAoAhAhCQNAIAcgASgCAEgEQCAHQQJ0IgUgACgCDCIGaigCACAGIAdBAWpBAnQiBmooAgBIBEAgASgCCCEKIAUgASgCBCILaigCACEFIAYgC2ooAgAhBgNAIAUgBkgEQCAEIAogBUECdGooAgBBAnRqIAU2AgAgBUEBaiEFDAELCwsgACgCDCIFIAdBAnRqKAIAIQYgBSAHQQFqQQJ0aigCACELA0AgBiALSARAIAAoAgggCSAGQQJ0aigCACIFQQV2IAhsIgpBAnRqIQwgAiAKQQN0aiINIAVBH3FBA3RqKwMAIQ5BACEFA0AgBSAISARAIAMgBCAMIAVBAnRqKAIAQQJ0aigCAEEDdGoiCiAKKwMAIA4gDSAFQQN0aisDAKKgOQMAIAVBAWohBQwBCwsgBkEBaiEGDAELCyAHQQFqIQcMAQsLC6ADAQt/IAAoAgQhCSAAKAIAQQFqIQ0DQCABIApKBEAgACgCCCIHIAIgCkEBdCIIQQFqQQJ0aigCACAJbEECdGohCyAHIAIgCEECdGooAgAiB0ECdSAJbEECdGoiDyAHQQNxIg5BAnRqKAIAIQhBACEMQQAhBwNAIAcgDUgEQCAIIA8gB0ECdCIIaigCACAIIAtqKAIAc3MhCCAHQQFqIQcMAQsLQQEhBwNAIAcgDUgEQCAMIAcgCyAHQQJ0aigCACAIRmxqIQwgB0EBaiEHDAELCyAFIAogAyAJamxBAnRqIRAgBiAKQQF0IANsQQJ0aiEIQQAhBwNAIAcgCUgEQCAQIAdBAnQiEWogDyARaigCADYCACAHQQFqIQcMAQsLQQAhBwNAIAMgB0oEQCAQIAcgCWpBAnRqIAsgBCADIAxsIAdqQQJ0aigCAEECdGooAgAiETYCACAIIAdBAnRqIBE2AgAgCCADIAdqQQJ0aiAPIAQgAyAObCAHakECdGooAgBBAnRqKAIANgIAIAdBAWohBwwBCwsgCkEBaiEKDAELCwugBAIKfwV8IAAoAgAhByACKAIEIQhBfyEFRAAAAAAAAPA/IQ9EAAAAAAAA8D8hECAEQYABaiIKRAAAAAAAAAAAOQMQA0AgCSACKAIASARAIAEgCUEDdGooAgBBAnUiBiAFRwRAIAAgBiAEEA4gBiEFCyADIAggCWwiBkEDdGohCyAAKAIMIgwgByACKAIIIAZBAnRqIgYoAgBsQQN0aiENIAwgByAGIAhBAWtBAnRqKAIAbEEDdGohDkEAIQYDQCAGIAdIBEAgBkEDdCIMIApqIAwgDmorAwAgDCANaisDAKE5AwAgBkEBaiEGDAELC0EAIQYDQCAGIAdMBEAgCyAGQQN0aiAKKwMAIAQgBkEYbGoiDCsDAKIgCisDCCAMKwMIoqAgCisDECAMKwMQoqAgBkW4oDkDACAGQQFqIQYMAQsLIAQrA2AiEiALIAEgCUEDdGooAgBBA3FBA3RqKwMAmiITRAAAAAAAAPA/oKIhESASIBKgIBMgE6IgE6JEAAAAAAAA8D+goiAIQQFrIAhstyAToiAToiAHQQNGBHwgEUQAAAAAAAAIQKIiESAPoZkgEUSCdklowiU8PaJkBEAgERAJIRAgESEPCyAQIBCiBSARC6KjnyERQQAhBgNAIAYgB0wEQCALIAZBA3RqIgwgDCsDACARmqI5AwAgBkEBaiEGDAELCyALIAhBAWtBA3RqIBE5AwAgCUEBaiEJDAELCwvXLwMOfw97AXwgACgCBEEDRiEMIAIoAgBBCHEEQCAMBEAgASgCCCEKIAEoAhghDSACKAIYIQ4DQCALIAEoAgBIBEAgASgCECIGIAtBAWpBAnRqKAIAIQ8gAigCPCIHIAAoAgggC0ECdCIIIAEoAgxqKAIAQQxsaiIQKAIAQQN0av0KAwAhFSAHIBAoAgRBA3Rq/QoDACAV/fEBIRYgByAQKAIIQQN0av0KAwAgFf3xASEbIAEoAhQgCkEAIAYgCGooAgAiByABKAIEG2pBA3RqIQj9DAAAAAAAAAAAAAAAAAAAAAAhF/0MAAAAAAAAAAAAAAAAAAAAACEY/QwAAAAAAAAAAAAAAAAAAAAAIRQgByEGA0AgBiAPSARAIBUgDiAGQQN0Iglq/QAEAP3xASAWIAj9AAQAIhz98gH98AEgGyAIIApBA3Rq/QAEACId/fIB/fABIR4gFyAJIA1q/QAEACAe/fIBIh/98AEhFyAYIB8gHP3yAf3wASEYIBQgHyAd/fIB/fABIRQgGiAfIB798gH98AEhGiAGQQJqIQYgCEEQaiEIDAELCyACKAJAIgYgECgCAEEDdGoiCCAIKwMAIBcgGP3xASAU/QwAAAAAAAAAAAAAAAAAAAAA/fAB/fEBIhUgGP0NAAECAwQFBgcQERITFBUWFyAVIBj9DQgJCgsMDQ4PGBkaGxwdHh/98AEiFf0hAKA5AwAgBiAQKAIEQQN0aiIIIAgrAwAgFf0hAaA5AwAgBiAQKAIIQQN0aiIGIAYrAwAgFP0MAAAAAAAAAAAAAAAAAAAAAP0NAAECAwQFBgcQERITFBUWFyAU/QwAAAAAAAAAAAAAAAAAAAAA/Q0ICQoLDA0ODxgZGhscHR4f/fAB/SEAoDkDACABKAIgIAtB8ABsaiER/QwAAAAAAAAAAAAAAAAAAAAAIRX9DAAAAAAAAAAAAAAAAAAAAAAhF0EAIQkgAigCHCEIA0AgCUECSARAIBYgESAJQQN0aiISQRhq/QoDAP3yASAbIBJBMGr9CgMA/fIB/fABIRj9DAAAAAAAAAAAAAAAAAAAAAAhFCAHIQYDQCAGIA9IBEAgGCAGQQN0IhMgCGr9AAQA/fEBIRwgFCANIBNq/QAEACAc/fIBIh398AEhFCAZIB0gHP3yAf3wASEZIAZBAmohBgwBCwsgFSAUIBT9DQABAgMEBQYHEBESExQVFhcgFCAU/Q0ICQoLDA0ODxgZGhscHR4f/fABIhQgEkEYaiAS/QoDAP1XAwAB/fIB/fABIRUgFyAUIBJByABqIBJBMGr9CgMA/VcDAAH98gH98AEhFyAJQQFqIQkgCCAKQQN0aiEIDAELCyACKAJEIgYgECgCAEEDdGoiByAHKwMAIBX9IQCgOQMAIAYgECgCBEEDdGoiByAHKwMAIBX9IQGgOQMAIAYgECgCCEEDdGoiBiAGKwMAIBf9IQCgOQMAIAtBAWohCwwBCwsgAigCSCIGIAb9AAQAIBogGf0NAAECAwQFBgcQERITFBUWFyAaIBn9DQgJCgsMDQ4PGBkaGxwdHh/98AH98AH9CwQABSABKAIIIQsgASgCGCENIAIoAhghDgNAIAogASgCAEgEQCABKAIQIgYgCkEBakECdGooAgAhDyACKAI8IgcgACgCCCAKQQJ0IgggASgCDGooAgBBBHRqIhAoAgBBA3Rq/QoDACEbIAcgECgCBEEDdGr9CgMAIBv98QEhHCAHIBAoAghBA3Rq/QoDACAb/fEBIR0gByAQKAIMQQN0av0KAwAgG/3xASEeIAEoAhQgC0EAIAYgCGooAgAiByABKAIEG2pBA3RqIQj9DAAAAAAAAAAAAAAAAAAAAAAhF/0MAAAAAAAAAAAAAAAAAAAAACEZ/QwAAAAAAAAAAAAAAAAAAAAAIRT9DAAAAAAAAAAAAAAAAAAAAAAhFiAHIQYDQCAGIA9IBEAgGyAOIAZBA3QiCWr9AAQA/fEBIBwgCP0ABAAiH/3yAf3wASAdIAggC0EDdGr9AAQAIiD98gH98AEgHiAIIAtBBHRq/QAEACIh/fIB/fABISIgFyAJIA1q/QAEACAi/fIBIhX98AEhFyAZIBUgH/3yAf3wASEZIBQgFSAg/fIB/fABIRQgFiAVICH98gH98AEhFiAYIBUgIv3yAf3wASEYIAZBAmohBiAIQRBqIQgMAQsLIAIoAkAiBiAQKAIAQQN0aiIIIAgrAwAgFyAZ/fEBIBQgFv3wAf3xASIVIBn9DQABAgMEBQYHEBESExQVFhcgFSAZ/Q0ICQoLDA0ODxgZGhscHR4f/fABIhX9IQCgOQMAIAYgECgCBEEDdGoiCCAIKwMAIBX9IQGgOQMAIAYgECgCCEEDdGoiCCAIKwMAIBQgFv0NAAECAwQFBgcQERITFBUWFyAUIBb9DQgJCgsMDQ4PGBkaGxwdHh/98AEiFP0hAKA5AwAgBiAQKAIMQQN0aiIGIAYrAwAgFP0hAaA5AwAgASgCICAKQfAAbGohEf0MAAAAAAAAAAAAAAAAAAAAACEV/QwAAAAAAAAAAAAAAAAAAAAAIRdBACEJIAIoAhwhCANAIAlBA0gEQCAcIBEgCUEDdGoiEkEYav0KAwD98gEgHSASQTBq/QoDAP3yAf3wASAeIBJByABq/QoDAP3yAf3wASEU/QwAAAAAAAAAAAAAAAAAAAAAIRYgByEGA0AgBiAPSARAIBQgBkEDdCITIAhq/QAEAP3xASEZIBYgDSATav0ABAAgGf3yASIb/fABIRYgGiAbIBn98gH98AEhGiAGQQJqIQYMAQsLIBUgFiAW/Q0AAQIDBAUGBxAREhMUFRYXIBYgFv0NCAkKCwwNDg8YGRobHB0eH/3wASIUIBJBGGogEv0KAwD9VwMAAf3yAf3wASEVIBcgFCASQcgAaiASQTBq/QoDAP1XAwAB/fIB/fABIRcgCUEBaiEJIAggC0EDdGohCAwBCwsgAigCRCIGIBAoAgBBA3RqIgcgBysDACAV/SEAoDkDACAGIBAoAgRBA3RqIgcgBysDACAV/SEBoDkDACAGIBAoAghBA3RqIgcgBysDACAX/SEAoDkDACAGIBAoAgxBA3RqIgYgBisDACAX/SEBoDkDACAKQQFqIQoMAQsLIAIoAkgiBiAG/QAEACAYIBr9DQABAgMEBQYHEBESExQVFhcgGCAa/Q0ICQoLDA0ODxgZGhscHR4f/fAB/fAB/QsEAAsLIAIoAgBBBHEEQCAMBEAgASgCCCEHIAEoAhghCiACKAIQIQtBACEIA0AgCCABKAIASARAIAEoAhQgASgCBAR/QQAFIAEoAhAgCEECdGooAgALQQN0aiEJ/QwAAAAAAAAAAAAAAAAAAAAAIRf9DAAAAAAAAAAAAAAAAAAAAAAhFf0MAAAAAAAAAAAAAAAAAAAAACEUIAEoAhAiDSAIQQJ0aigCACEGIA0gCEEBakECdGooAgAhDQNAIAYgDUgEQCAXIAogBkEDdCIOav0ABAAgCyAOav0ABAD98gEiFiAJ/QAEAP3yAf3wASEXIBUgFiAJIAdBA3Rq/QAEAP3yAf3wASEVIBQgFiAJIAdBBHRq/QAEAP3yAf3wASEUIAZBAmohBiAJQRBqIQkMAQsLIAIoAjQiBiAAKAIIIAEoAgwgCEECdGooAgBBDGxqIgkoAgBBA3RqIg0gDSsDACAXIBX9DQABAgMEBQYHEBESExQVFhcgFyAV/Q0ICQoLDA0ODxgZGhscHR4f/fABIhX9IQCgOQMAIAYgCSgCBEEDdGoiDSANKwMAIBX9IQGgOQMAIAYgCSgCCEEDdGoiBiAGKwMAIBT9DAAAAAAAAAAAAAAAAAAAAAD9DQABAgMEBQYHEBESExQVFhcgFP0MAAAAAAAAAAAAAAAAAAAAAP0NCAkKCwwNDg8YGRobHB0eH/3wAf0hAKA5AwAgCEEBaiEIDAELCwUgASgCCCEJIAEoAhghCiACKAIQIQtBACEIA0AgCCABKAIASARAIAEoAhQgASgCBAR/QQAFIAEoAhAgCEECdGooAgALQQN0aiEG/QwAAAAAAAAAAAAAAAAAAAAAIRf9DAAAAAAAAAAAAAAAAAAAAAAhFf0MAAAAAAAAAAAAAAAAAAAAACEU/QwAAAAAAAAAAAAAAAAAAAAAIRYgASgCECINIAhBAnRqKAIAIQcgDSAIQQFqQQJ0aigCACENA0AgByANSARAIBcgCiAHQQN0Ig5q/QAEACALIA5q/QAEAP3yASIYIAb9AAQA/fIB/fABIRcgFSAYIAYgCUEDdGr9AAQA/fIB/fABIRUgFCAYIAYgCUEEdGr9AAQA/fIB/fABIRQgFiAYIAYgCUEYbGr9AAQA/fIB/fABIRYgB0ECaiEHIAZBEGohBgwBCwsgAigCNCIGIAAoAgggASgCDCAIQQJ0aigCAEEEdGoiBygCAEEDdGoiDSANKwMAIBcgFf0NAAECAwQFBgcQERITFBUWFyAXIBX9DQgJCgsMDQ4PGBkaGxwdHh/98AEiFf0hAKA5AwAgBiAHKAIEQQN0aiINIA0rAwAgFf0hAaA5AwAgBiAHKAIIQQN0aiINIA0rAwAgFCAW/Q0AAQIDBAUGBxAREhMUFRYXIBQgFv0NCAkKCwwNDg8YGRobHB0eH/3wASIU/SEAoDkDACAGIAcoAgxBA3RqIgYgBisDACAU/SEBoDkDACAIQQFqIQgMAQsLCwsgDARAIAAhBiACIgcoAgAhDCABKAIEIgAEQCAMQSBxIQALIAAEQCAMQcAAcSEACyAABEBBAyABQQAgByADIAQgBRAECyAFQYACaiENIAVBoAJqIQ4gBUGAA2ohD0QAAAAAAADwPyABKAIgKwNgoyEjQQAhCwNAIAsgASgCAEgEQCABKAIgIAtB8ABsaiECIABFBEBBAyABIAsgByADIAQgBRAECyAABHwgAisDYCAjogVEAAAAAAAA8D8L/RQhFCABKAIMIAtBAnRqKAIAIQggDEEBcQRAIBQgDf0ABBD98gEhFSAHKAIkIgkgBigCCCAIQQxsaiIKKAIAQQN0aiIQIBArAwAgFCAN/QAEAP3yASIW/SEAoDkDACAJIAooAgRBA3RqIhAgECsDACAW/SEBoDkDACAJIAooAghBA3RqIgkgCSsDACAV/SEAoDkDAAsgFCACQRhqIAL9CgMA/VcDAAH98gEhFSAUIAJByABqIAJBMGr9CgMA/VcDAAH98gEhGCAUIAJBIGogAkEIav0KAwD9VwMAAf3yASEZIBQgAkHQAGogAkE4av0KAwD9VwMAAf3yASEaIAJBKGogAkEQav0KAwD9VwMAARogAkHYAGogAkFAa/0KAwD9VwMAARogBygCICAIQSRsaiEKQQAhCQNAIAlBA0gEQCAC/QoDACIWIBX98gEgAkEIav0KAwAiFyAZ/fIB/fABIRsgBSAJQQV0aiEIIAxBAXEEQCAUIAj9AAQQ/fIBIRwgBygCKCIQIAooAgBBA3RqIhEgESsDACAUIAj9AAQA/fIBIh39IQCgOQMAIBAgCigCBEEDdGoiESARKwMAIB39IQGgOQMAIBAgCigCCEEDdGoiECAQKwMAIBz9IQCgOQMACyAWIBj98gEgFyAa/fIB/fABIRYgDEECcQRAIAcoAiwiECAKKAIAQQN0aiIRIBErAwAgD/0KAwAiFyAb/fIBIhz9IQCgOQMAIBAgCigCBEEDdGoiESARKwMAIBz9IQGgOQMAIBAgCigCCEEDdGoiECAQKwMAIBcgFv3yAf0hAKA5AwALIAxBBHEEQCAOIAlBA3RqIhBBIGr9CgMAIRwgD0EIav0KAwAiHSAb/fIBIBQgCP0ABIAB/fIB/fABIAT9FCIbIBD9CgMAIh4gFf3yASAcIBn98gH98AH98gH98AEhFyAdIBb98gEgFCAI/QAEkAH98gH98AEgGyAeIBj98gEgHCAa/fIB/fAB/fIB/fABIRZBACEIA0AgCEECSCAERAAAAAAAAPA/Y3EEQCAXIAIgCEEDdGr9CgMAIBT98gEgBEQAAAAAAADwv6D9FP3yASIbIA4gCEEFdGr9AAQA/fIB/fABIRcgFiAbIA4gCEECdEECakEDdGr9AAQA/fIB/fABIRYgCEEBaiEIDAELCyAHKAIwIgggCigCAEEDdGoiECAQKwMAIBf9IQCgOQMAIAggCigCBEEDdGoiECAQKwMAIBf9IQGgOQMAIAggCigCCEEDdGoiCCAIKwMAIBb9IQCgOQMACyAJQQFqIQkgCkEMaiEKIAJBGGohAgwBCwsgC0EBaiELDAELCwUgACEHIAIoAgAhDCABKAIEIgAEQCAMQSBxIQALIAAEQCAMQcAAcSEACyAABEBBBCABQQAgAiADIAQgBRAECyAFQYACaiENIAVBoAJqIQ4gBUGAA2ohD0QAAAAAAADwPyABKAIgKwNgoyEjQQAhCwNAIAsgASgCAEgEQCABKAIgIAtB8ABsaiEGIABFBEBBBCABIAsgAiADIAQgBRAECyAABHwgBisDYCAjogVEAAAAAAAA8D8L/RQhFCABKAIMIAtBAnRqKAIAIQggDEEBcQRAIBQgDf0ABBD98gEhFSACKAIkIgkgBygCCCAIQQR0aiIKKAIAQQN0aiIQIBArAwAgFCAN/QAEAP3yASIW/SEAoDkDACAJIAooAgRBA3RqIhAgECsDACAW/SEBoDkDACAJIAooAghBA3RqIhAgECsDACAV/SEAoDkDACAJIAooAgxBA3RqIgkgCSsDACAV/SEBoDkDAAsgFCAGQRhqIAb9CgMA/VcDAAH98gEhFyAUIAZByABqIAZBMGr9CgMA/VcDAAH98gEhGCAUIAZBIGogBkEIav0KAwD9VwMAAf3yASEZIBQgBkHQAGogBkE4av0KAwD9VwMAAf3yASEaIBQgBkEoaiAGQRBq/QoDAP1XAwAB/fIBIRsgFCAGQdgAaiAGQUBr/QoDAP1XAwAB/fIBIRwgAigCICAIQQZ0aiEKQQAhCQNAIAlBBEgEQCAG/QoDACIVIBf98gEgBkEIav0KAwAiFiAZ/fIB/fABIAZBEGr9CgMAIh0gG/3yAf3wASEeIAUgCUEFdGohCCAMQQFxBEAgFCAI/QAEEP3yASEfIAIoAigiECAKKAIAQQN0aiIRIBErAwAgFCAI/QAEAP3yASIg/SEAoDkDACAQIAooAgRBA3RqIhEgESsDACAg/SEBoDkDACAQIAooAghBA3RqIhEgESsDACAf/SEAoDkDACAQIAooAgxBA3RqIhAgECsDACAf/SEBoDkDAAsgFSAY/fIBIBYgGv3yAf3wASAdIBz98gH98AEhFiAMQQJxBEAgD/0KAwAiFSAW/fIBIR0gAigCLCIQIAooAgBBA3RqIhEgESsDACAVIB798gEiFf0hAKA5AwAgECAKKAIEQQN0aiIRIBErAwAgFf0hAaA5AwAgECAKKAIIQQN0aiIRIBErAwAgHf0hAKA5AwAgECAKKAIMQQN0aiIQIBArAwAgHf0hAaA5AwALIAxBBHEEQCAOIAlBA3RqIhBBIGr9CgMAIR0gD0EIav0KAwAiHyAe/fIBIBQgCP0ABIAB/fIB/fABIAT9FCIeIBD9CgMAIiAgF/3yASAdIBn98gH98AEgEEFAa/0KAwAiISAb/fIB/fAB/fIB/fABIRUgHyAW/fIBIBQgCP0ABJAB/fIB/fABIB4gICAY/fIBIB0gGv3yAf3wASAhIBz98gH98AH98gH98AEhFkEAIQgDQCAIQQNIIAREAAAAAAAA8D9jcQRAIBUgBiAIQQN0av0KAwAgFP3yASAERAAAAAAAAPC/oP0U/fIBIh0gDiAIQQV0av0ABAD98gH98AEhFSAWIB0gDiAIQQJ0QQJqQQN0av0ABAD98gH98AEhFiAIQQFqIQgMAQsLIAIoAjAiCCAKKAIAQQN0aiIQIBArAwAgFf0hAKA5AwAgCCAKKAIEQQN0aiIQIBArAwAgFf0hAaA5AwAgCCAKKAIIQQN0aiIQIBArAwAgFv0hAKA5AwAgCCAKKAIMQQN0aiIIIAgrAwAgFv0hAaA5AwALIAlBAWohCSAKQRBqIQogBkEYaiEGDAELCyALQQFqIQsMAQsLCwu5AwIMfwF7IAEoAgAhCSACKAIMIg8gASgCCGwhCiACKAIUIQsgACgCBCIFIAIoAgBBA3RqIRAgAigCKCEMIAEgAiADIAUgACgCCCAEEA8gACgCFCABIAIgDBAIA0AgByAKSARAQQAhAyACKAIIIAdqIQgDQCADIAIoAgRIBED9DAAAAAAAAAAAAAAAAAAAAAAhEUEAIQUDQCAFIAlIQQAgASgCHBsEQEEAIQYDQCAGIAlIBEAgESALIAVBA2xBA2pBA3RqIg0rAwAgCyAGQQNsQQNqQQN0aiIOKwMAoiANKwMIIA4rAwiioCANKwMQIA4rAxCioP0UIAEoAhggBSAJbCAGaiAKbCAIakEDdGr9AAQA/fIB/fABIREgBkEBaiEGDAELCyAFQQFqIQUMAQsLIAwgAyAHakEDdCIFaiIGIAIoAiQgBWr9AAQAIAT9FCAAKAIMIAIoAgAgA2pBA3Rq/QAEAP3wASABKAIQIAhBA3Rq/QAEAP3yAf3wASAG/QAEACAQIANBA3Rq/QAEACAR/fIB/fAB/fEB/QsEACADQQJqIQMgCEECaiEIDAELCyAHIA9qIQcMAQsLC70RAhZ/AXsgAigCACERIAEoAgghCyADKAIAIQ0gAigCCCIJIAlsQQFqQX5xIgxBA3QiByAGKAIYIhBqIhIgB2oiDiAHaiEUA0AgDyABKAIASARAIAYgASgCECAPQQJ0aigCADYCACAGIAEoAhAgD0EBakECdGooAgAgBigCAGs2AgQgBiABKAIEBH9BAAUgBigCAAs2AgggBiABKAIINgIMIAYgACgCCCABKAIMIA9BAnRqKAIAIAAoAgRsQQJ0ajYCECAGIAEoAiAgD0HwAGxqNgIUIAYoAgQhFyAGKAIQIRggBigCFCEZIAEoAhggBigCAEEDdGohFSADKAIgIAkgASgCDCAPQQJ0aigCAGwgCWxBAnRqIRMgAigCECAGKAIIQQN0aiEWQQAhBwNAIAcgDEECdEgEQCAQIAdBA3Rq/QwAAAAAAAAAAAAAAAAAAAAA/QsEACAHQQJqIQcMAQsLIAEoAgQEQCACKAIgIQhBACEHIBkrA2D9FCEdA0AgByAMSARAIBAgB0EDdCIKaiIaIBr9AAQAIB0gCCAKav0ABAD98gH98AH9CwQAIAdBAmohBwwBCwtBACEHA0AgByARSARAQQAhCANAIAggEUgEQCACKAIgIBEgB0EBamxBAWogCGogDGxBA3RqIRpBACEKIBkrA2AgGSAHQQNsQQNqQQN0aiIbKwMAIBkgCEEDbEEDakEDdGoiHCsDAKIgGysDCCAcKwMIoqAgGysDECAcKwMQoqCi/RQhHQNAIAogDEgEQCASIApBA3QiG2oiHCAc/QAEACAdIBogG2r9AAQA/fIB/fAB/QsEACAKQQJqIQoMAQsLIAhBAWohCAwBCwsgB0EBaiEHDAELCwUgECAJIBcgCyAVIBYgFhAAIBIgAiAGIBUQDQsgDUEBcQRAIAMoAiQgGCAJIBcgCyAVIBYQAiADKAIoIQhBACEHIAkgCWwhCgNAIAcgCkgEQCAIIBMgB0ECdGooAgBBA3RqIhogGisDACAQIAdBA3RqKwMAoDkDACAHQQFqIQcMAQsLCyANQQJxBEAgAygCLCEIQQAhByAJIAlsIQoDQCAHIApIBEAgCCATIAdBAnRqKAIAQQN0aiIaIBorAwAgEiAHQQN0aisDAKA5AwAgB0EBaiEHDAELCwsgDUEIcQRAIAMgAiAGIBUQTgsgDUEEcQRAIAMoAjQgGCAJIBcgC0EAIQcgBigCHCEIIAMoAhAgBigCAEEDdGohCiAGKAIEIRoDQCAHIBpIBEAgCCAHQQN0IhtqIBUgG2r9AAQAIAogG2r9AAQA/fIB/QwAAAAAAADwPwAAAAAAAPA//fIB/QsEACAHQQJqIQcMAQsLIAggFhACIA1BEHFBASANQcAAcUEAIAEoAgQbGwRAIAMoAgggAiAGIAYoAiQQCCAOIAkgFyALIBUgFiAGKAIkEAAFIAMoAgghCkEAIQcDQCAHIBFIBEAgB0EDbCEaIAIoAiAgB0EBaiIHIAxsQQN0aiEbQQAhCCAZKwNgIAorAwAgGSAaQQNqQQN0aisDAKIgCiALQQN0aisDACAZIBpBBGpBA3RqKwMAoqAgCiALQQR0aisDACAZIBpBBWpBA3RqKwMAoqCi/RQhHQNAIAggDEgEQCAOIAhBA3QiGmoiHCAc/QAEACAdIBogG2r9AAQA/fIB/fAB/QsEACAIQQJqIQgMAQsLDAELCwtBACEHIAT9FCEdA0AgByAMSARAIBQgB0EDdCIIaiIKIAr9AAQAIB0gCCAQav0ABAD98gH98AH9CwQAIAdBAmohBwwBCwtBACEHIAX9FCEdA0AgByAMSARAIBQgB0EDdCIIaiIKIAr9AAQAIB0gCCAOav0ABAD98gH98AH9CwQAIAdBAmohBwwBCwtBACEIA0AgCCAJSCAFRAAAAAAAAPA/Y3EEQEEAIQcDQCAHIAlIBEAgFCAIIAlsIAdqQQN0aiIKIAorAwBEAAAAAAAA8D8gBaEgDiAHIAlsIAhqQQN0aisDAKKhOQMAIAdBAWohBwwBCwsgCEEBaiEIDAELCyANQYABcQRAQQAhByAGKAIcIQggAygCDCAGKAIAQQN0aiEKIAYoAgQhGQNAIAcgGUgEQCAIIAdBA3QiGmogFSAaav0ABAAgCiAaav0ABAD98gEgBf0U/fIB/QsEACAHQQJqIQcMAQsLIBQgCSAXIAsgCCAWIBYQAAsgDUEgcQRAQQAhByADKAIEKwMA/RQhHQNAIAcgDEgEQCAUIAdBA3QiCGoiCiAK/QAEACAdIAggEmr9AAQA/fIB/fAB/QsEACAHQQJqIQcMAQsLBUEAIQcgBigCHCEIIAMoAgQgBigCAEEDdGohCiAGKAIEIRkDQCAHIBlIBEAgCCAHQQN0IhpqIBUgGmr9AAQAIAogGmr9AAQA/fIB/QwAAAAAAADwPwAAAAAAAPA//fIB/QsEACAHQQJqIQcMAQsLIBQgAiAGIAgQDQsgDUEQcQRAIAMgAiAGIBUgBBBMIBQgCSAXIAsgBigCHCAGKAIkIAYoAigQACAOQQAgDEEDdPwLACAOIAkgFyALIAYoAhwgBigCJCAWEAAgAygCOCEIQQAhByAJIAlsIQoDQCAHIApIBEAgCCATIAdBAnRqKAIAQQN0aiIVIBUrAwAgDiAHQQN0aisDAKA5AwAgB0EBaiEHDAELCyADKAI0IBggCSAXIAsgBigCHCEIQQAhByADKAIQIAYoAgBBA3RqIQogBigCBCEVA0AgByAVSARAIAggB0EDdCIWaiAIIBZq/QAEACAKIBZq/QAEAP3yAf0MAAAAAAAA8D8AAAAAAADwP/3yAf0LBAAgB0ECaiEHDAELCyAIIAYoAiQQAgsgAygCMCEIQQAhByAJIAlsIQoDQCAHIApIBEAgCCATIAdBAnRqKAIAQQN0aiIVIBUrAwAgFCAHQQN0aisDAKA5AwAgB0EBaiEHDAELCwsgD0EBaiEPDAELCwuNBwIMew9/IAIoAgQhGiACKAIQIRkgAigCFEEYaiEYIAEoAgBBA0YhFCAAKAI8IRMgAigCDCIeIAEoAggiF2whFiACKAIIQQN0IhEgASgCEGohFSABKAIUIBFqIR0DQCAQIBpIBED9DAAAAAAAAAAAAAAAAAAAAAAhBf0MAAAAAAAAAAAAAAAAAAAAACEM/QwAAAAAAAAAAAAAAAAAAAAAIQv9DAAAAAAAAAAAAAAAAAAAAAAhBEEAIRwgECERA0AgFyAcSgRAIAUgEyAZIBxBAnRqKAIAQQN0av0KAwAiBiAVIBFBA3QiEmr9AAQA/fIB/fABIQUgDCAGIBIgHWr9AAQA/fIB/fABIQwgCyAGIB0gESAWakEDdGr9AAQA/fIB/fABIQsgFARAIAQgBiAdIBZBAXQgEWpBA3Rq/QAEAP3yAf3wASEECyAcQQFqIRwgESAeaiERDAELCyAQQQN0IhEgAigCHGogAyARav0ABAAgBSAAKAIYIAIoAgAgEGpBA3Rq/QAEAP3xASIF/fIB/QsEACAOIBEgAigCHGr9AAQAIAX98gH98AEhDv0MAAAAAAAAAAAAAAAAAAAAACEK/QwAAAAAAAAAAAAAAAAAAAAAIQn9DAAAAAAAAAAAAAAAAAAAAAAhCEEAIREDQCARIAEoAgBIBEAgDSADIBBBA3Rq/QAEACAMIBggEUEDdGr9CgMAIgb98gEgCyAYIBFBA2pBA3Rq/QoDACIF/fIB/fABIAQgGCARQQZqQQN0av0KAwAiD/3yAf3wASAAKAIcIAIoAgAgESAebGogEGpBA3Rq/QAEAP3xASIN/fIBIgcgDf3yAf3wASENIAogByAG/fIB/fABIQogCSAHIAX98gH98AEhCSAIIAcgD/3yAf3wASEIIBFBAWohEQwBCwsgAigCICAQQQN0aiAK/QsEACACKAIgIBAgHmpBA3RqIAn9CwQAIAIoAiAgHkEBdCAQakEDdGogCP0LBAAgEEECaiEQDAELCyAAKAJAIBkgFyAaIB4gAigCHCAVEAIDQCAbIAEoAgBIBEAgACgCRCAZIBcgGiAeIAIoAiAgGyAebEEDdGogHSAWIBtsQQN0ahACIBtBAWohGwwBCwsgACgCSCIAIAD9AAQAIA4gDf0NAAECAwQFBgcQERITFBUWFyAOIA39DQgJCgsMDQ4PGBkaGxwdHh/98AH98AH9CwQAC2YBBH8gACgCBCEHA0AgASAGSgRAIAAoAgggAiAGQQJ0aigCACAHbEECdGohCEEAIQUDQCAFIAdIBEAgBCAIIAVBAnRqKAIAQQJ0aiADNgIAIAVBAWohBQwBCwsgBkEBaiEGDAELCwsOACABIAIgAEECdPwLAAuEBAISfwR7IAAoAgAhAyAAKAIMIQYgASgCCCEJIAEoAhAhCiABKAIEIQ0gASgCACEOA0AgBSAOSARAIAogBUEBakECdGooAgAgBUECdCICIApqKAIAIghrIQsgACgCCCABKAIMIAJqKAIAIgIgACgCBGxBAnRqIQcgACACIAEoAiAgBUHwAGxqIgIQDiAJQQN0IgQgASgCFEEAIAggDRtBA3RqIg9qIQwgBCAMaiIQIARqIhEgBGohBCABKAIYIAhBA3RqIRIgAkHgAGr9CgMAIRRBACECA0AgAiALSARAIBIgAkEDdCITaiAEIBNq/QAEACAU/fIB/QsEACACQQJqIQIMAQsLQQAhAgNAIAIgA0gEQCAGIAMgBygCAGwgAmpBA3Rq/QoDACEWIAYgAyAHKAIEbCACakEDdGr9CgMAIRcgBiADIAcoAghsIAJqQQN0av0KAwAhFCAGIAMgByADQQJ0aigCAGwgAmpBA3Rq/QoDACEVIAEoAhwgAiAJbCAIakEDdGohEkEAIQQDQCAEIAtIBEAgEiAEQQN0IhNqIA8gE2r9AAQAIBb98gEgDCATav0ABAAgF/3yAf3wASAQIBNq/QAEACAU/fIB/fABIBEgE2r9AAQAIBX98gH98AH9CwQAIARBAmohBAwBCwsgAkEBaiECDAELCyAFQQFqIQUMAQsLC+QHAxJ/DXwEeyAAKAIAIQogACgCFCEEIAIoAgghCyAAKAIQIghBA3QiAyAAKAIMIg5qIQwgAyAMaiIPIANqIhAgA2ohEQNAIAkgAigCAEgEQCABIAkgCmxBA3RqIRJBACEFQQAhAwNAIAMgCkgEQCAFQQNsIBIgA0EDdGorAwAiFUQAAAAAAAAAAGZqIBVEAAAAAAAAAABkaiEFIANBAWohAwwBCwsgACgCBCAFIAAoAghsQQJ0aiENQQAhBgNAIAYgDSgCAEgEQCANIAZBA3RBAWpBAnRqIRNBACEDQQAhBQNAIAVBEEgEQCAEIAVBA3Rq/QwAAAAAAAAAAAAAAAAAAAAA/QsEACAFQQJqIQUMAQsLA0AgA0EESARAIAQgEyADQQF0IgVBAnRqKAIAIhQgA0ECdGpBA3RqIBMgBUEBakECdGooAgAiBSAURgR8RAAAAAAAAPA/BSASIAVBA3RqKwMAIhUgFSASIBRBA3RqKwMAoaMLOQMAIAUgFEcEQCAEIANBAnQgBWpBA3RqIBIgFEEDdGorAwAiFSAVIBIgBUEDdGorAwChozkDAAsgA0EBaiEDDAELC0EAIQMDQCADQQRIBEAgBCADQQN0av0KAwAhJCAEIANBBGpBA3Rq/QoDACElIAQgA0EIakEDdGr9CgMAISIgBCADQQxqQQN0av0KAwAhIyACKAIUIAMgC2wgB2pBA3RqIRNBACEFA0AgBSAISARAIBMgBUEDdCIUaiAOIBRq/QAEACAk/fIBIAwgFGr9AAQAICX98gH98AEgDyAUav0ABAAgIv3yAf3wASAQIBRq/QAEACAj/fIB/fAB/QsEACAFQQJqIQUMAQsLIANBAWohAwwBCwsgBCsDACIdIAQrAygiHqIgBCsDCCIVIAQrAyAiH6KhIAQrA1AiFiAEKwN4IhyiIAQrA1giICAEKwNwIheioaIgHSAEKwMwIhiiIAQrAxAiGSAfoqEgBCsDSCIaIByiICAgBCsDaCIboqGioSAdIAQrAzgiHaIgBCsDGCIhIB+ioSAaIBeiIBYgG6KhoqAgFSAYoiAZIB6ioSAEQUBrKwMAIh8gHKIgICAEKwNgIhyioaKgIBUgHaIgISAeoqEgHyAXoiAWIByioaKhIBkgHaIgISAYoqEgHyAboiAaIByioaKgmf0UISIgAigCFCALQQJ0IAdqQQN0aiEFQQAhAwNAIAMgCEgEQCAFIANBA3QiE2ogIiARIBNq/QAEAP3yAf0LBAAgA0ECaiEDDAELCyAGQQFqIQYgByAIaiEHDAELCyACKAIQIAlBAWoiCUECdGogBzYCAAwBCwsL';
