export { estimateCondition } from './condition.ts';
export { LinearSolver, type SolverExperience } from './linearSolver.ts';
export { METHOD_NAMES } from './methods.ts';
export * from './types.ts';
