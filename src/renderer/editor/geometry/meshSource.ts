import { computed, type ComputedRef, type Ref, shallowRef, watch } from 'vue';
import type { Design } from '../../../model/case/design.ts';
import { needsIn } from '../../../model/case/needs.ts';
import { type Diagnostic, InputError } from '../../../model/errors.ts';
import type { SimplexMesh } from '../../../model/frame.ts';
import type { Inputs } from '../../../model/inputs.ts';
import type { MeshRequest } from '../../../model/problem.ts';
import { boundsOf } from '../../../model/sampled/field.ts';
import { engine } from '../../app/connection.ts';
import type { Bounds } from '../../viewer/camera.ts';
import type { CaseDocument } from '../caseDocument.ts';

export interface MeshSource {
  request: MeshRequest;
  geometryOrder: number;
  fileMesh?: SimplexMesh;
  bounds: Bounds;
}

interface InputReading {
  inputs: Inputs;
  isPending?: boolean;
  /** Why a file could not be read. */
  faults?: Diagnostic[];
}

/** What the files of a case hold, once the engine has read them. */
export function useInputs(document: () => CaseDocument | undefined): Ref<InputReading> {
  const reading = shallowRef<InputReading>({ inputs: {} });
  const needs = computed(() =>
    needsIn(document()?.data.value)
      .map(({ kind, path }) => `${kind} ${path}`)
      .join('\n'),
  );
  watch(
    [
      needs,
      () => document()?.id,
      () => JSON.stringify(document()?.stored.value.files),
      () => document()?.key,
    ],
    async ([needed, id], _, onCleanup) => {
      let isCurrent = true;
      onCleanup(() => (isCurrent = false));
      reading.value = { inputs: {}, isPending: !!needed };
      if (!needed || id === undefined) return;
      const read = await engine()
        .call('cases.inputs', { id, text: document()!.text.value })
        .then(
          (inputs) => ({ inputs }),
          (error) => ({ inputs: {}, faults: error instanceof InputError ? error.diagnostics : undefined }),
        );
      if (isCurrent) reading.value = read;
    },
    { immediate: true },
  );
  return reading;
}

/** What the background mesh is made from. It stays the same object for as long as the mesh does. */
export function useMeshSource(
  design: Readonly<Ref<Design | undefined>>,
  fileMesh: Readonly<Ref<SimplexMesh | undefined>>,
): ComputedRef<MeshSource | undefined> {
  const identity = ({ request, geometryOrder }: MeshSource): string =>
    JSON.stringify({ ...request, place: null, geometryOrder });
  return computed((last) => {
    if (!design.value) return undefined;
    const { mesh: request, geometryOrder } = design.value;
    const bounds =
      request.kind === 'box'
        ? { min: request.min, max: request.max }
        : fileMesh.value && boundsOf(fileMesh.value.points, fileMesh.value.dimension);
    const source =
      bounds?.min.length === design.value.dimension
        ? { request, geometryOrder, fileMesh: fileMesh.value, bounds }
        : undefined;
    return last && source && last.fileMesh === source.fileMesh && identity(last) === identity(source)
      ? last
      : source;
  });
}
