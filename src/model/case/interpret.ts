import { InputError } from '../errors.ts';
import type { Inputs } from '../inputs.ts';
import type { Dimension, Problem } from '../problem.ts';
import type { CaseDocument } from './document.ts';
import { readFields } from './fields.ts';
import { FIX_FOR_MISSING } from './needs.ts';
import { pathOf } from './path.ts';
import { FORMAT } from './schema.ts';
import { Scope } from './scope.ts';
import { readMethod, readOutput } from './settings.ts';
import { dimensionIn, readStage } from './stage.ts';
import { checkStructure } from './structure.ts';
import { readNumber, readVector, whole } from './values.ts';

/** While the files are unread, the dimension may still be open. */
export type Interpretation = Omit<Problem, 'dimension'> & { dimension?: Dimension };

/** Throws an InputError with every fault of the case. */
export function interpret(
  { data, findings }: CaseDocument,
  defaultName: string,
  inputs?: Inputs,
): Interpretation {
  // What else a newer format would seem to get wrong is no help.
  if (Number.isInteger(Number(data.format)) && Number(data.format) > FORMAT) {
    throw new InputError({
      place: findings.placeOf(['format']),
      cause: `The case has format ${data.format}, and this release reads only format ${FORMAT}.`,
      fix: 'Update Stillmesh.',
    });
  }
  const draft = checkStructure(data, findings);
  const dimension = dimensionIn(draft, inputs);
  const scope = new Scope(draft, findings, dimension, inputs);
  readNumber(scope, ['format'], draft.format, whole(1, FORMAT));
  const method = readMethod(scope, draft.method);
  const { mesh, time, levelSet, velocity, boundaryMotion } = readStage(scope, draft, method.geometryOrder);
  if (mesh.kind === 'file' && inputs && !inputs.mesh)
    findings.report(['mesh', 'file'], `The mesh file "${mesh.file}" was not found.`, FIX_FOR_MISSING);

  const probes = Object.entries(draft.probes ?? {});
  findings.checkLimit('probes', probes.length, ['probes']);

  const interpretation: Interpretation = {
    name: String(draft.name ?? '').trim() || defaultName,
    dimension,
    mesh,
    levelSet,
    velocity,
    boundaryMotion,
    fields: readFields(scope, draft.fields),
    time,
    method,
    probes: probes.flatMap(([name, position]) =>
      position ? { name, position: readVector(scope, ['probes', name], position, 'time') } : [],
    ),
    output: readOutput(scope, draft.output),
    notes: scope.notes,
    placeOf: (key) => findings.placeOf(pathOf(key) ?? [key]),
  };
  findings.throwIfAny();
  return interpretation;
}
