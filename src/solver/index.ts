import type { SimplexMesh } from '../model/frame.ts';
import type { Problem } from '../model/problem.ts';
import { createMesh, type Mesh } from './mesh/mesh.ts';

export { type FieldDifference, type FrameDifference, frameDifference } from './analysis/difference.ts';
export { FrameSolution } from './analysis/frameSolution.ts';
export { estimate, type Estimate } from './estimate.ts';
export type { Mesh } from './mesh/mesh.ts';
export { type PreparedStep, Preparer } from './stepping/preparer.ts';
export { type Assistance, simulate, type Step, type StepSupply } from './stepping/simulate.ts';

/** The background mesh of a problem. If the case names a mesh file, `fileMesh` is what was read from it. */
export function buildMesh(problem: Problem, fileMesh?: SimplexMesh): Mesh {
  return createMesh(problem.mesh, fileMesh);
}
