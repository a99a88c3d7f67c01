import type { Size } from '../ui/elementSize.ts';
import { diagonalOf, orbit, pan, zoom, type Bounds, type Camera } from './camera.ts';

const ARROWS: Record<string, [number, number] | undefined> = {
  ArrowLeft: [-24, 0],
  ArrowRight: [24, 0],
  ArrowUp: [0, -24],
  ArrowDown: [0, 24],
};

/** The view's height over the mesh's diagonal. Closer in, single precision would show. */
const ZOOM_LIMITS = { min: 1e-4, max: 20 };

interface Viewport {
  camera: Camera;
  size: Size;
  bounds: Bounds;
}

export interface CameraListeners {
  pointerdown(event: PointerEvent): void;
  pointermove(event: PointerEvent): void;
  wheel(event: WheelEvent): void;
  keydown(event: KeyboardEvent): void;
}

/** Listeners for `v-on` that move a camera. A drag pans in 2D; in 3D it turns, or pans with Shift or another button. */
export function cameraControls(viewport: () => Viewport, move: (camera: Camera) => void): CameraListeners {
  let last = { x: 0, y: 0 };

  function drag(dx: number, dy: number, pans: boolean): void {
    const { camera, size, bounds } = viewport();
    move(pans || bounds.min.length === 2 ? pan(camera, size, dx, dy) : orbit(camera, dx, dy));
  }

  function magnify(factor: number, at?: { x: number; y: number }): void {
    const { camera, size, bounds } = viewport();
    const next = camera.height / factor / diagonalOf(bounds);
    if (factor > 1 ? next < ZOOM_LIMITS.min : next > ZOOM_LIMITS.max) return;
    move(zoom(camera, size, factor, at?.x ?? size.width / 2, at?.y ?? size.height / 2));
  }

  return {
    pointerdown(event) {
      (event.currentTarget as Element).setPointerCapture(event.pointerId);
      last = { x: event.clientX, y: event.clientY };
    },
    pointermove(event) {
      if (!event.isPrimary || !(event.currentTarget as Element).hasPointerCapture(event.pointerId)) return;
      drag(event.clientX - last.x, event.clientY - last.y, event.shiftKey || event.buttons !== 1);
      last = { x: event.clientX, y: event.clientY };
    },
    wheel(event) {
      event.preventDefault();
      const pixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY : 30 * event.deltaY;
      const { left, top } = (event.currentTarget as Element).getBoundingClientRect();
      magnify(Math.exp(-Math.max(-400, Math.min(400, pixels)) / 500), {
        x: event.clientX - left,
        y: event.clientY - top,
      });
    },
    keydown(event) {
      if (event.ctrlKey || event.metaKey || event.altKey) return;
      const arrow = ARROWS[event.key];
      if (arrow && event.shiftKey) drag(...arrow, false);
      else if (event.key === '+' || event.key === '=') magnify(1.25);
      else if (event.key === '-') magnify(0.8);
      else return;
      event.preventDefault();
    },
  };
}
