import type { Dimension, MeshRequest, Problem } from '../problem.ts';
import { CaseDocument } from './document.ts';
import { dimensionOf, type Geometry, readGeometry } from './geometry.ts';
import { boxDimension } from './interpret.ts';
import { Scope } from './scope.ts';
import { readMesh, readTime } from './settings.ts';
import { checkStructure } from './structure.ts';

/** As much of a case as it takes to draw its domain. */
export interface Design extends Geometry {
  dimension: Dimension;
  mesh: MeshRequest;
  time: Problem['time'];
  geometryOrder: number;
}

/**
 * Reads the mesh, the geometry, the velocity and the time, and throws an InputError with their faults. The other
 * sections may be at fault, and the list of shapes may be empty.
 */
export function readDesign(text: string, fileDimension?: Dimension): Design {
  const { data, findings } = new CaseDocument(text, {});
  const { define, mesh, geometry, velocity, time, method } = data;
  // Definitions may name the fields.
  const fields = Object.fromEntries(Object.keys(data.fields ?? {}).map((name) => [name, {}]));
  const draft = checkStructure({ define, mesh, geometry, velocity, time, fields }, findings);
  const dimension =
    (draft.mesh?.box && boxDimension(draft.mesh.box)) ?? fileDimension ?? dimensionOf(draft.geometry?.shapes);
  if (draft.geometry?.shapes?.length === 0) findings.excuse(['geometry', 'shapes']);
  const scope = new Scope(draft, findings, dimension);
  const interval = readTime(scope, draft.time);
  const { order, geometryOrder = order } = (method ?? {}) as Record<string, unknown>;
  const design = {
    dimension,
    mesh: readMesh(scope, draft.mesh),
    time: interval,
    geometryOrder: geometryOrder === 2 || geometryOrder === 3 ? geometryOrder : 1,
    ...readGeometry(scope, draft, interval),
  };
  findings.throwIfAny();
  return design;
}
