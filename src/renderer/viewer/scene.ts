import '@kitware/vtk.js/Rendering/OpenGL/Profiles/Geometry.js';
import vtkRenderer from '@kitware/vtk.js/Rendering/Core/Renderer.js';
import vtkRenderWindow from '@kitware/vtk.js/Rendering/Core/RenderWindow.js';
import vtkOpenGLRenderWindow from '@kitware/vtk.js/Rendering/OpenGL/RenderWindow.js';
import type { Size } from '../ui/elementSize.ts';
import { axesOf, centreOf, diagonalOf, type Bounds, type Camera, type Vector } from './camera.ts';

/**
 * One vtk.js window. It draws in coordinates in which the mesh has a diagonal of 1 and its centre at the origin,
 * since WebGL has single precision and vtk.js has absolute tolerances.
 */
export class Scene {
  readonly renderer = vtkRenderer.newInstance();
  private readonly window = vtkRenderWindow.newInstance();
  private readonly view = vtkOpenGLRenderWindow.newInstance();
  private readonly context: WebGL2RenderingContext;
  private centre: Vector = [0, 0, 0];
  private scale = 1;
  private request?: number;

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
    for (let index = 0; index < points.length; index++)
      placed[index] = (points[index] - this.centre[index % 3]) * this.scale;
    return placed;
  }

  setCamera(camera: Camera, { width, height }: Size): void {
    const { up, towardsEye } = axesOf(camera);
    const [x, y, z] = this.toScene(camera.focus);
    const distance = 2 + Math.hypot(x, y, z);
    const eye = this.renderer.getActiveCamera();
    eye.setPosition(x + distance * towardsEye[0], y + distance * towardsEye[1], z + distance * towardsEye[2]);
    eye.setFocalPoint(x, y, z);
    eye.setViewUp(...up);
    eye.setParallelScale((camera.height * this.scale) / 2);
    eye.setClippingRange(1, 2 * distance - 1);
    this.view.setSize(Math.round(width * devicePixelRatio), Math.round(height * devicePixelRatio));
    this.redraw();
  }

  /** Any number of changes cost one drawing. */
  redraw(): void {
    this.request ??= requestAnimationFrame(() => {
      this.request = undefined;
      this.renderer.updateLightsGeometryToFollowCamera();
      this.window.render();
    });
  }

  delete(): void {
    if (this.request !== undefined) cancelAnimationFrame(this.request);
    this.window.removeView(this.view);
    for (const object of [this.view, this.renderer, this.window]) object.delete();
    // A page may hold only a few contexts, and the garbage collector is in no hurry.
    this.context.getExtension('WEBGL_lose_context')?.loseContext();
  }
}
