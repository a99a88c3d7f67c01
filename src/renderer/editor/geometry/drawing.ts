import { computed, type ComputedRef, type Ref, ref, shallowRef, watch } from 'vue';
import { polygonFault } from '../../../model/shapes/polygon.ts';
import { followDrag } from './drag.ts';
import type { Kind } from './kinds.ts';
import { spannedShape } from './newShapes.ts';
import { minus, norm, plus, type Point, snap } from './points.ts';
import type { Projection } from './projection.ts';
import { useGeometryStore } from './store.ts';

/** Pixels within which a click means a corner that is already there. */
const REACH = 8;

export interface Drawing {
  /** The kind of shape that the next press draws. */
  tool: Ref<Kind | undefined>;
  /** Of the polygon that is being drawn. */
  corners: Ref<Point[]>;
  crossesItself: ComputedRef<boolean>;
  press(event: PointerEvent, at: Point, projection: Projection): void;
  closePolygon(): void;
}

export function useDrawing(): Drawing {
  const geometry = useGeometryStore();
  const tool = ref<Kind>();
  const corners = shallowRef<Point[]>([]);
  const crossesItself = computed(
    () => corners.value.length > 3 && Array.isArray(polygonFault(corners.value)),
  );
  watch(tool, () => (corners.value = []));
  // On a blank sheet, the first drag draws.
  watch(
    [
      () => geometry.key,
      () =>
        geometry.labels.length === 0 &&
        !geometry.hasLevelSet &&
        !geometry.hasSnapshots &&
        geometry.dimension === 2,
    ],
    ([, isBlank]) => (tool.value = isBlank ? 'circle' : undefined),
    { immediate: true },
  );

  function closePolygon(): void {
    if (corners.value.length < 3 || polygonFault(corners.value)) return;
    geometry.proposeShape('polygon', { points: corners.value });
    geometry.commit();
    tool.value = undefined;
  }

  function addCorner(at: Point, projection: Projection): void {
    const isAt = (corner?: Point): boolean =>
      !!corner && norm(minus(projection.toScreen(corner), at)) < REACH;
    if (isAt(corners.value[0]) || isAt(corners.value.at(-1))) closePolygon();
    else corners.value = [...corners.value, projection.toWorld(at).map((x) => snap(x, projection.step))];
  }

  function press(event: PointerEvent, at: Point, projection: Projection): void {
    const [kind, bounds] = [tool.value, geometry.source?.bounds];
    if (!kind || !bounds) return;
    if (kind === 'polygon') return addCorner(at, projection);
    const start = projection.toWorld(at);
    followDrag(event, {
      move: (move) =>
        geometry.proposeShape(
          kind,
          spannedShape(kind, start, projection.toWorld(plus(at, move)), bounds, projection.step),
        ),
      finish(hasMoved) {
        if (hasMoved) geometry.commit();
        else geometry.addUsualShape(kind, start);
        tool.value = undefined;
      },
      cancel: geometry.discard,
    });
  }

  return { tool, corners, crossesItself, press, closePolygon };
}
