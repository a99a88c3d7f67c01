import type { Mesh } from '../../../solver/mesh/mesh.ts';
import { token, tokenRgb } from '../../app/theme.ts';
import { type Bounds, cornersOf } from '../../viewer/camera.ts';
import { dot, type Point } from './points.ts';
import { loopsOf, type Preview } from './preview.ts';
import type { Projection } from './projection.ts';

type Context = CanvasRenderingContext2D;

/** Below this many pixels for a cell, its edges would only make a grey haze. */
const LEAST_CELL = 3;

/** Two screen coordinates for each point, which has `stride` coordinates. */
function projectAll(points: Float64Array, stride: number, projection: Projection): Float64Array {
  const { right, up, pixel, dimension } = projection;
  const [left, top] = projection.toScreen(new Array<number>(dimension).fill(0));
  const screen = new Float64Array((2 * points.length) / stride);
  for (let i = 0; i < screen.length / 2; i++) {
    screen[2 * i] = left;
    screen[2 * i + 1] = top;
    for (let k = 0; k < dimension; k++) {
      screen[2 * i] += (points[stride * i + k] * right[k]) / pixel;
      screen[2 * i + 1] -= (points[stride * i + k] * up[k]) / pixel;
    }
  }
  return screen;
}

function trace(context: Context, points: Point[]): void {
  points.forEach(([x, y], i) => (i === 0 ? context.moveTo(x, y) : context.lineTo(x, y)));
  context.lineTo(points[0][0], points[0][1]);
}

function paintEdges(context: Context, mesh: Mesh, projection: Projection): void {
  const { cellToVertices, facetToNeighbour } = mesh;
  const screen = projectAll(mesh.points, 2, projection);
  const showsCells = mesh.cellSize / projection.pixel >= LEAST_CELL;
  for (const isWall of showsCells ? [false, true] : [true]) {
    context.beginPath();
    facetToNeighbour.forEach((neighbour, facet) => {
      const first = facet - (facet % 3);
      if (isWall ? neighbour >= 0 : 3 * neighbour <= first) return;
      const [a, b] = [1, 2].map((i) => 2 * cellToVertices[first + ((facet + i) % 3)]);
      context.moveTo(screen[a], screen[a + 1]);
      context.lineTo(screen[b], screen[b + 1]);
    });
    context.strokeStyle = token(isWall ? 'border-strong' : 'border');
    context.lineWidth = isWall ? 1 : 0.7;
    context.stroke();
  }
}

/** In 2D the mesh; in 3D its box, with a floor that gives a sense of depth. */
export function paintMesh(context: Context, mesh: Mesh, bounds: Bounds, projection: Projection): void {
  if (mesh.dimension === 2) return paintEdges(context, mesh, projection);
  const { min, max } = bounds;
  const line = (from: Point, axis: number): void =>
    trace(
      context,
      [from, from.with(axis, max[axis])].map((end) => projection.toScreen(end)),
    );
  context.beginPath();
  for (const axis of [0, 1]) {
    const count = Math.min(60, Math.ceil((max[axis] - min[axis]) / mesh.cellSize - 1e-9));
    for (let i = 1; i < count; i++)
      line(min.with(axis, min[axis] + ((max[axis] - min[axis]) * i) / count), 1 - axis);
  }
  context.strokeStyle = token('border');
  context.stroke();
  context.beginPath();
  for (const corner of cornersOf(bounds))
    for (const axis of [0, 1, 2]) if (corner[axis] === min[axis]) line(corner, axis);
  context.strokeStyle = token('border-strong');
  context.stroke();
}

function paintRegion(context: Context, { mesh, boundary, cutCells }: Preview, projection: Projection): void {
  const onScreen = (point: Point): Point => projection.toScreen(point);
  context.fillStyle = token('accent');
  context.globalAlpha = 0.16;
  context.beginPath();
  for (const cell of cutCells) {
    const corners = [0, 1, 2].map((i) => 2 * mesh.cellToVertices[3 * cell + i]);
    trace(
      context,
      corners.map((at) => onScreen([mesh.points[at], mesh.points[at + 1]])),
    );
  }
  context.fill();
  context.beginPath();
  for (const loop of loopsOf(boundary)) trace(context, loop.map(onScreen));
  context.globalAlpha = 0.22;
  context.fill('evenodd');
  context.globalAlpha = 1;
  context.strokeStyle = token('text');
  context.lineWidth = 1.25;
  context.stroke();
}

/** The triangles are small and alike, so painting them from the back is enough to hide what is hidden. */
function paintSurface(
  context: Context,
  { boundary: { points, cellToPoints } }: Preview,
  projection: Projection,
): void {
  const { right, up, towardsEye } = projection;
  const screen = projectAll(points, 3, projection);
  const light = towardsEye.map((x, k) => 0.8 * x + 0.48 * up[k] - 0.36 * right[k]);
  const faces: { first: number; depth: number; brightness: number }[] = [];
  const normal = [0, 0, 0];
  for (let first = 0; first < cellToPoints.length; first += 3) {
    const a = 3 * cellToPoints[first];
    const b = 3 * cellToPoints[first + 1];
    const c = 3 * cellToPoints[first + 2];
    let depth = 0;
    for (let k = 0; k < 3; k++) {
      const i = (k + 1) % 3;
      const j = (k + 2) % 3;
      normal[k] =
        (points[b + i] - points[a + i]) * (points[c + j] - points[a + j]) -
        (points[b + j] - points[a + j]) * (points[c + i] - points[a + i]);
      depth += towardsEye[k] * (points[a + k] + points[b + k] + points[c + k]);
    }
    if (dot(normal, towardsEye) <= 0) continue;
    faces.push({
      first,
      depth,
      brightness: Math.max(0, dot(normal, light)) / Math.sqrt(dot(normal, normal)),
    });
  }
  const base = tokenRgb('accent-fill');
  const shades = Array.from(
    { length: 33 },
    (_, i) => `rgb(${base.map((x) => 255 * (0.62 * x + (0.42 + 0.2 * (1 - x)) * (i / 32) ** 1.5)).join()})`,
  );
  context.lineWidth = 0.6;
  for (const { first, brightness } of faces.sort((a, b) => a.depth - b.depth)) {
    const shade = Math.round(32 * brightness);
    context.beginPath();
    for (let i = 0; i <= 3; i++) {
      const at = 2 * cellToPoints[first + (i % 3)];
      context.lineTo(screen[at], screen[at + 1]);
    }
    context.fillStyle = shades[shade];
    context.strokeStyle = shades[Math.max(0, shade - 3)];
    context.fill();
    context.stroke();
  }
}

export function paintDomain(context: Context, preview: Preview, projection: Projection): void {
  context.lineJoin = preview.mesh.dimension === 2 ? 'round' : 'bevel';
  (preview.mesh.dimension === 2 ? paintRegion : paintSurface)(context, preview, projection);
}
