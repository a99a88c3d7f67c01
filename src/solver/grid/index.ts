export { activeGrid } from './activeGrid.ts';
export { boundaryGrid, contourGrid, domainGrid } from './derivedGrids.ts';
export type { Grid } from './grid.ts';
