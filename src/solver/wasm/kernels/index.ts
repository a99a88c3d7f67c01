export { cutLinearly, placePoints } from './assembly/batch';
export { integrateGeneral } from './assembly/generalTerms';
export { integrateLinear } from './assembly/linearTerms';
export {
  findNeighbourUnknowns,
  invertGroups,
  locateEntries,
  sortPattern,
  sumBlocks,
} from './assembly/pattern';
export { findLinearJumps, listPatches, sumOuterProducts } from './assembly/patches';
export { integrateReaction, sampleField } from './assembly/reactionTerms';
export { tabulate } from './assembly/tables';
export { fillIntegers, listLocated, markUnknowns } from './assembly/elements';
export { findCellUnknowns, findCubes, findSurrounded, putInnerLast } from './box/cubes';
export { copyModelEntries, copyModelRows, countCellsAround, putCopiedLast } from './box/models';
export {
  addImprints,
  copyFirstEntry,
  copyFirstRow,
  countMarked,
  imprintCells,
  imprintPatches,
  listStencilColumns,
  locateInStencils,
  markImprints,
  numberMarked,
} from './box/stamps';
export { dissect } from './linalg/dissection';
export { factorFronts } from './linalg/factorisation';
export { countEntries, findBorders } from './linalg/fronts';
export { formGalerkin } from './linalg/galerkin';
export {
  expandTransfer,
  findBounds,
  interpolate,
  markUsedPoints,
  numberUsedPoints,
  placeAlongAxis,
} from './linalg/interpolation';
export { fillPairs, multiplyPaired, pairUp } from './linalg/paired';
export { countRepeats, findRuns, multiplyRepeating } from './linalg/repeats';
export { measureResidual, weighComponent } from './linalg/residual';
export { hasFloatingPart, measureCoupling, scaleColumns, scaleRows } from './linalg/scaling';
export { factorIncompletely, sweepBackward, sweepForward, sweepResidualForward } from './linalg/incompleteLu';
export { findPivots, relaxBackward, relaxForward } from './linalg/gaussSeidel';
export { findDiagonal, longestRow, transpose, transposeValues } from './linalg/sparse';
export { addAt, extractPart, listMarked, residualAt } from './linalg/strip';
export { substitute } from './linalg/substitution';
export {
  addScaled,
  clear,
  copyBytes,
  dot,
  scaleAndWeigh,
  subtractAndDot,
  weighAndDot,
} from './linalg/vectors';
export { minimumVertexCover } from './linalg/vertexCover';
export { fillGaps, zeroGaps, zeroOutliers } from './fields/gaps';
export { includeCutCorners, includeNodes, includeSamples } from './fields/range';
export { integrateSquaredSlope, sumWeights } from './fields/slopes';
