import type { Surface } from '../model/inputs.ts';
import { refuse } from './refuse.ts';

/** Relative to the largest coordinate: a gap this narrow is the round-off of single precision. */
const SEAM = 1e-6;

/** Joins triangles, given as nine coordinates each, at their corners, and checks that they enclose something. */
export function closedSurfaceOf(corners: Float64Array, file: string): Surface {
  let surface = join(corners);
  let open = openEdges(surface);
  if (open.length > 0) {
    surface = join(closeSeams(surface, open));
    open = openEdges(surface);
  }
  if (surface.triangles.length === 0)
    refuse(file, 'The file has no triangles.', 'Export the solid again as STL.');
  if (open.length === 0) return surface;
  const [from, to] = open[0].map((vertex) =>
    pointOf(surface, vertex)
      .map((value) => Number(value.toPrecision(6)))
      .join(', '),
  );
  refuse(
    file,
    `The surface is not closed: ${open.length} edges border a hole or a stray triangle, such as the one from (${from}) to (${to}).`,
    'Export a solid body, or fill the holes in a program such as MeshLab or Blender.',
  );
}

function pointOf({ points }: Surface, vertex: number): number[] {
  return [points[3 * vertex], points[3 * vertex + 1], points[3 * vertex + 2]];
}

/** Drops triangles that have a corner twice. */
function join(corners: Float64Array): Surface {
  const vertexAt = new Map<string, number>();
  const [points, triangles]: number[][] = [[], []];
  for (let start = 0; start < corners.length; start += 9) {
    const keys = [start, start + 3, start + 6].map(
      (i) => `${corners[i]} ${corners[i + 1]} ${corners[i + 2]}`,
    );
    if (keys[0] === keys[1] || keys[1] === keys[2] || keys[2] === keys[0]) continue;
    keys.forEach((key, corner) => {
      if (!vertexAt.has(key)) {
        vertexAt.set(key, vertexAt.size);
        points.push(...corners.subarray(start + 3 * corner, start + 3 * corner + 3));
      }
      triangles.push(vertexAt.get(key)!);
    });
  }
  return { points: Float64Array.from(points), triangles: Int32Array.from(triangles) };
}

/** The edges with an odd number of triangles. */
function openEdges({ points, triangles }: Surface): number[][] {
  const count = points.length / 3;
  const keys = new Float64Array(triangles.length).map((_, i) => {
    const [a, b] = [triangles[i], triangles[i % 3 === 2 ? i - 2 : i + 1]];
    return Math.min(a, b) * count + Math.max(a, b);
  });
  keys.sort();
  const open: number[][] = [];
  for (let i = 0; i < keys.length; i++) {
    if (keys[i] === keys[i + 1]) i++;
    else open.push([Math.floor(keys[i] / count), keys[i] % count]);
  }
  return open;
}

/** The corners of the triangles, once the ends of open edges that nearly meet are moved together. */
function closeSeams(surface: Surface, open: number[][]): Float64Array {
  const { points, triangles } = surface;
  const gap = SEAM * points.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const kept = new Map<string, number>();
  const movedTo = new Map<number, number>();
  for (const vertex of new Set(open.flat())) {
    const cell = pointOf(surface, vertex).map((value) => Math.floor(value / gap));
    const around = Array.from({ length: 27 }, (_, i) =>
      cell.map((index, axis) => index + (Math.floor(i / 3 ** axis) % 3) - 1).join(),
    );
    const near = around.find((key) => kept.has(key));
    if (near) movedTo.set(vertex, kept.get(near)!);
    else kept.set(cell.join(), vertex);
  }
  return new Float64Array(3 * triangles.length).map((_, i) => {
    const vertex = triangles[Math.floor(i / 3)];
    return points[3 * (movedTo.get(vertex) ?? vertex) + (i % 3)];
  });
}
