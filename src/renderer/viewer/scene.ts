import '@kitware/vtk.js/Rendering/OpenGL/Profiles/Geometry.js';
import vtkRenderer from '@kitware/vtk.js/Rendering/Core/Renderer.js';
import vtkRenderWindow from '@kitware/vtk.js/Rendering/Core/RenderWindow.js';
import vtkOpenGLRenderWindow from '@kitware/vtk.js/Rendering/OpenGL/RenderWindow.js';
import type { Size } from '../ui/elementSize.ts';
import { axesOf, centreOf, diagonalOf, type Bounds, type Camera, type Vector } from './camera.ts';

/** Something in a scene whose look depends on the camera and on the resolution. */
export interface Adjustable {
  /** `pixel` is about the width of one, in the scene's coordinates. */
  adjust(towardsEye: Vector, pixel: number, pixelRatio: number): void;
}

/** The depth buffer resolves this, however far the camera has zoomed in. */
const LEAST_LIFT = 2e-5;

/**
 * One vtk.js window. It draws in coordinates in which the mesh has a diagonal of 1 and its centre at the origin,
 * since WebGL has single precision and vtk.js has absolute tolerances.
 */
export class Scene {
  readonly renderer = vtkRenderer.newInstance();
  readonly adjustables = new Set<Adjustable>();
  private readonly window = vtkRenderWindow.newInstance();
  private readonly view = vtkOpenGLRenderWindow.newInstance();
  private readonly context: WebGL2RenderingContext;
  private centre: Vector = [0, 0, 0];
  private scale = 1;
  private request?: number;
  private size: Size = { width: 1, height: 1 };
  private towardsEye: Vector = [0, 0, 1];
  private pixel = 0.001;

  /** Throws if there is no WebGL 2. */
  constructor(container: HTMLElement) {
    const canvas = this.view.getCanvas()!;
    const context = canvas.getContext('webgl2');
    if (!context) throw new Error('WebGL 2 is not available.');
    this.context = context;
    canvas.addEventListener('webglcontextrestored', () => this.redraw());
    this.window.addRenderer(this.renderer);
    this.window.addView(this.view);
    this.view.setContainer(container);
    this.renderer.getActiveCamera().setParallelProjection(true);
  }

  /** Layers and the camera must be set anew afterwards. */
  setBounds(bounds: Bounds): void {
    this.centre = centreOf(bounds);
    this.scale = 1 / diagonalOf(bounds);
  }

  toScene(points: ArrayLike<number>): Float32Array {
    const placed = new Float32Array(points.length);
    const { scale } = this;
    const [x, y, z] = this.centre;
    for (let index = 0; index < points.length; index += 3) {
      placed[index] = (points[index] - x) * scale;
      placed[index + 1] = (points[index + 1] - y) * scale;
      placed[index + 2] = (points[index + 2] - z) * scale;
    }
    return placed;
  }

  setCamera(camera: Camera, size: Size): void {
    const { up, towardsEye } = axesOf(camera);
    const [x, y, z] = this.toScene(camera.focus);
    const distance = 2 + Math.hypot(x, y, z);
    const eye = this.renderer.getActiveCamera();
    eye.setPosition(x + distance * towardsEye[0], y + distance * towardsEye[1], z + distance * towardsEye[2]);
    eye.setFocalPoint(x, y, z);
    eye.setViewUp(...up);
    eye.setParallelScale((camera.height * this.scale) / 2);
    eye.setClippingRange(1, 2 * distance);
    this.pixel = Math.min(0.01, Math.max(LEAST_LIFT, (camera.height * this.scale) / size.height));
    this.towardsEye = towardsEye;
    this.size = size;
    this.redraw();
  }

  /** Any number of changes cost one drawing. */
  redraw(): void {
    this.request ??= requestAnimationFrame(() => {
      this.request = undefined;
      this.draw(devicePixelRatio);
    });
  }

  /** Draws at once. The canvas keeps the picture only until the caller returns to the event loop. */
  draw(pixelRatio: number): void {
    this.view.setSize(Math.round(this.size.width * pixelRatio), Math.round(this.size.height * pixelRatio));
    for (const adjustable of this.adjustables) adjustable.adjust(this.towardsEye, this.pixel, pixelRatio);
    this.renderer.updateLightsGeometryToFollowCamera();
    this.window.render();
  }

  delete(): void {
    if (this.request !== undefined) cancelAnimationFrame(this.request);
    this.window.removeView(this.view);
    for (const object of [this.view, this.renderer, this.window]) object.delete();
    // A page may hold only a few contexts, and the garbage collector is in no hurry.
    this.context.getExtension('WEBGL_lose_context')?.loseContext();
  }
}
