export { estimateCondition } from './condition.ts';
export { LinearSolver } from './linearSolver.ts';
export * from './types.ts';
