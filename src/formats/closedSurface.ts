import type { Surface } from '../model/inputs.ts';
import { refuse } from './refuse.ts';
import { TupleIndex } from './tupleIndex.ts';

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
  const [from, to] = open.slice(0, 2).map((vertex) =>
    pointOf(surface, vertex)
      .map((value) => Number(value.toPrecision(6)))
      .join(', '),
  );
  refuse(
    file,
    `The surface is not closed: ${open.length / 2} edges border a hole or a stray triangle, such as the one from (${from}) to (${to}).`,
    'Export a solid body, or fill the holes in a program such as MeshLab or Blender.',
  );
}

function pointOf({ points }: Surface, vertex: number): number[] {
  return [points[3 * vertex], points[3 * vertex + 1], points[3 * vertex + 2]];
}

/** Drops triangles that have a corner twice. */
function join(corners: Float64Array): Surface {
  const vertices = new TupleIndex(3, corners.length / 3);
  const triangles = new Int32Array(corners.length / 3);
  const isSame = (a: number, b: number): boolean =>
    corners[a] === corners[b] && corners[a + 1] === corners[b + 1] && corners[a + 2] === corners[b + 2];
  let count = 0;
  for (let at = 0; at < corners.length; at += 9) {
    if (isSame(at, at + 3) || isSame(at + 3, at + 6) || isSame(at + 6, at)) continue;
    for (let corner = at; corner < at + 9; corner += 3) triangles[count++] = vertices.add(corners, corner);
  }
  return { points: vertices.tuples(), triangles: triangles.slice(0, count) };
}

/** The edges with an odd number of triangles, as two vertices each. */
function openEdges({ points, triangles }: Surface): number[] {
  const count = points.length / 3;
  const keys = new Float64Array(triangles.length).map((_, i) => {
    const [a, b] = [triangles[i], triangles[i % 3 === 2 ? i - 2 : i + 1]];
    return Math.min(a, b) * count + Math.max(a, b);
  });
  keys.sort();
  const open: number[] = [];
  for (let i = 0; i < keys.length; i++) {
    if (keys[i] === keys[i + 1]) i++;
    else open.push(Math.floor(keys[i] / count), keys[i] % count);
  }
  return open;
}

/** The corners of the triangles, once the ends of open edges that nearly meet are moved together. */
function closeSeams({ points, triangles }: Surface, open: number[]): Float64Array {
  const largest = points.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const ends = new Uint8Array(points.length / 3);
  for (const vertex of open) ends[vertex] = 1;
  const movedTo = Int32Array.from(ends.keys());
  // Cubes of the size of a seam, and the vertex that each keeps.
  const cubes = new TupleIndex(3, ends.length);
  const kept: number[] = [];
  const [cube, other] = [new Float64Array(3), new Float64Array(3)];
  for (let vertex = 0; vertex < ends.length; vertex++) {
    if (!ends[vertex]) continue;
    for (let k = 0; k < 3; k++) cube[k] = Math.floor(points[3 * vertex + k] / largest / SEAM);
    let near = -1;
    for (let i = 0; i < 27 && near < 0; i++) {
      for (let k = 0, digits = i; k < 3; k++, digits = Math.floor(digits / 3))
        other[k] = cube[k] + (digits % 3) - 1;
      near = cubes.find(other);
    }
    if (near >= 0) movedTo[vertex] = kept[near];
    else kept[cubes.add(cube)] = vertex;
  }
  return new Float64Array(3 * triangles.length).map(
    (_, i) => points[3 * movedTo[triangles[Math.floor(i / 3)]] + (i % 3)],
  );
}
