import type { SimplexMesh } from '../model/frame.ts';
import type { Problem } from '../model/problem.ts';
import type { MemoryKind } from './arrays.ts';
import { createMesh, type Mesh } from './mesh/mesh.ts';

export { type FieldDifference, type FrameDifference, frameDifference } from './analysis/difference.ts';
export { FrameSolution } from './analysis/frameSolution.ts';
export { estimate, type Estimate } from './estimate.ts';
export type { Mesh } from './mesh/mesh.ts';
export type { FormChoice } from './stepping/chooseForm.ts';
export { createStepper, simulate } from './stepping/simulate.ts';
export type { Step, Stepper } from './stepping/stepper.ts';
export type { StepperState } from './stepping/stepperState.ts';

/** The background mesh of a problem. If the case names a mesh file, `fileMesh` is what was read from it. */
export function buildMesh(problem: Problem, fileMesh?: SimplexMesh, memory?: MemoryKind): Mesh {
  return createMesh(problem.mesh, fileMesh, memory);
}
