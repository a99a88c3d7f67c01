import { computed, type ComputedRef, type Ref, shallowRef, watch } from 'vue';
import type { Design } from '../../../model/case/design.ts';
import type { SimplexMesh } from '../../../model/frame.ts';
import type { MeshRequest } from '../../../model/problem.ts';
import { engine } from '../../app/connection.ts';
import type { Bounds } from '../../viewer/camera.ts';
import type { CaseDocument } from '../caseDocument.ts';

export interface MeshSource {
  request: MeshRequest;
  geometryOrder: number;
  fileMesh?: SimplexMesh;
  bounds: Bounds;
}

function boundsOf({ dimension, points }: SimplexMesh): Bounds {
  const [min, max] = [Infinity, -Infinity].map((value) => new Array<number>(dimension).fill(value));
  points.forEach((x, i) => {
    min[i % dimension] = Math.min(min[i % dimension], x);
    max[i % dimension] = Math.max(max[i % dimension], x);
  });
  return { min, max };
}

/** The mesh file of a case, once the engine has read it. */
export function useFileMesh(
  file: () => string | undefined,
  document: () => CaseDocument | undefined,
): Ref<SimplexMesh | undefined> {
  const mesh = shallowRef<SimplexMesh>();
  watch(
    [file, () => document()?.id, () => JSON.stringify(document()?.stored.value.files), () => document()?.key],
    async ([name, id], _, onCleanup) => {
      let isCurrent = true;
      onCleanup(() => (isCurrent = false));
      mesh.value = undefined;
      if (name === undefined || id === undefined) return;
      // The check of the case tells why a file cannot be read.
      const read = await engine()
        .call('cases.mesh', { id, name })
        .catch(() => undefined);
      if (isCurrent) mesh.value = read ?? undefined;
    },
    { immediate: true },
  );
  return mesh;
}

/** What the background mesh is made from. It stays the same object for as long as the mesh does. */
export function useMeshSource(
  design: Readonly<Ref<Design | undefined>>,
  fileMesh: Ref<SimplexMesh | undefined>,
): ComputedRef<MeshSource | undefined> {
  const identity = ({ request, geometryOrder }: MeshSource): string =>
    JSON.stringify({ ...request, place: null, geometryOrder });
  return computed((last) => {
    if (!design.value) return undefined;
    const { mesh: request, geometryOrder } = design.value;
    const bounds =
      request.kind === 'box'
        ? { min: request.min, max: request.max }
        : fileMesh.value && boundsOf(fileMesh.value);
    const source =
      bounds?.min.length === design.value.dimension
        ? { request, geometryOrder, fileMesh: fileMesh.value, bounds }
        : undefined;
    return last && source && last.fileMesh === source.fileMesh && identity(last) === identity(source)
      ? last
      : source;
  });
}
