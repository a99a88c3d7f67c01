export { dissect } from './dissection';
export { factorFronts } from './factorisation';
export { countEntries, findBorders } from './fronts';
export { formGalerkin } from './galerkin';
export {
  expandTransfer,
  findBounds,
  interpolate,
  markUsedPoints,
  numberUsedPoints,
  placeAlongAxis,
} from './interpolation';
export { multiplyPaired, pairUp, scatter } from './paired';
export { measureResidual, weighComponent } from './residual';
export { hasFloatingPart, measureCoupling, scaleColumns, scaleRows } from './scaling';
export { factorIncompletely, sweepBackward, sweepForward, sweepResidualForward } from './incompleteLu';
export { findPivots, relaxBackward, relaxForward } from './gaussSeidel';
export { findDiagonal, longestRow, multiply, transpose, transposeValues } from './sparse';
export { addAt, extractPart, residualAt } from './strip';
export { substitute } from './substitution';
export { addScaled, clear, copyBytes, scaleAndWeigh, subtractAndDot, weighAndDot } from './vectors';
export { minimumVertexCover } from './vertexCover';
