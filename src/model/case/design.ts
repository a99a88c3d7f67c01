import type { Inputs } from '../inputs.ts';
import type { Dimension } from '../problem.ts';
import { CaseDocument } from './document.ts';
import { dimensionOf } from './geometry.ts';
import { Scope } from './scope.ts';
import { dimensionIn, readStage, type Stage } from './stage.ts';
import { checkStructure } from './structure.ts';

/** As much of a case as it takes to draw its domain. */
export interface Design extends Stage {
  dimension: Dimension;
  geometryOrder: number;
}

/**
 * Reads the mesh, the geometry, the velocity and the time, and throws an InputError with their faults. The other
 * sections may be at fault, the list of shapes may be empty, and the mesh file may be missing.
 */
export function readDesign(text: string, inputs: Inputs = {}): Design {
  const { data, findings } = new CaseDocument(text, {});
  const { define, mesh, geometry, velocity, time, method } = data;
  // Definitions may name the fields.
  const fields = Object.fromEntries(Object.keys(data.fields ?? {}).map((name) => [name, {}]));
  const draft = checkStructure({ define, mesh, geometry, velocity, time, fields }, findings);
  const dimension = dimensionIn(draft, inputs) ?? dimensionOf(draft.geometry?.shapes);
  if (draft.geometry?.shapes?.length === 0) findings.excuse(['geometry', 'shapes']);
  const { order, geometryOrder: written = order } = (method ?? {}) as Record<string, unknown>;
  const geometryOrder = written === 2 || written === 3 ? written : 1;
  const stage = readStage(new Scope(draft, findings, dimension, inputs), draft, geometryOrder);
  findings.throwIfAny();
  return { dimension, geometryOrder, ...stage };
}
