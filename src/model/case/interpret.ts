import { InputError } from '../errors.ts';
import type { Dimension, Problem } from '../problem.ts';
import type { CaseDocument } from './document.ts';
import { readFields } from './fields.ts';
import { readGeometry } from './geometry.ts';
import { pathOf } from './path.ts';
import { type Draft, FORMAT } from './schema.ts';
import { Scope } from './scope.ts';
import { readMesh, readMethod, readOutput, readTime } from './settings.ts';
import { checkStructure } from './structure.ts';
import { readNumber, readVector, whole } from './values.ts';

/** For a mesh file that has not been read, the dimension is still open. */
export type Interpretation = Omit<Problem, 'dimension'> & { dimension?: Dimension };

/** Throws an InputError with every fault of the case. */
export function interpret(
  { data, findings }: CaseDocument,
  defaultName: string,
  fileDimension?: Dimension,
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
  const dimension = draft.mesh?.box ? boxDimension(draft.mesh.box) : fileDimension;
  const scope = new Scope(draft, findings, dimension);
  readNumber(scope, ['format'], draft.format, whole(1, FORMAT));
  const time = readTime(scope, draft.time);
  const { levelSet, velocity } = readGeometry(scope, draft, time);

  const interpretation: Interpretation = {
    name: String(draft.name ?? '').trim() || defaultName,
    dimension,
    mesh: readMesh(scope, draft.mesh),
    levelSet,
    velocity,
    fields: readFields(scope, draft.fields),
    time,
    method: readMethod(scope, draft.method),
    probes: Object.entries(draft.probes ?? {}).flatMap(([name, position]) =>
      position ? { name, position: readVector(scope, ['probes', name], position, 'time') } : [],
    ),
    output: readOutput(scope, draft.output),
    placeOf: (key) => findings.placeOf(pathOf(key) ?? [key]),
  };
  findings.throwIfAny();
  return interpretation;
}

export function boxDimension({
  min,
  max,
}: NonNullable<NonNullable<Draft['mesh']>['box']>): Dimension | undefined {
  return [min?.length, max?.length].find((length) => length === 2 || length === 3);
}
