// A triangle is nine coordinates in `corners`, from `at` on.

/** A ray that passes an edge by less than this share of the triangle might count it twice, or not at all. */
const GRAZING = 1e-9;

export function squaredDistance(corners: Float64Array, at: number, point: Float64Array): number {
  const ux = corners[at + 3] - corners[at],
    uy = corners[at + 4] - corners[at + 1],
    uz = corners[at + 5] - corners[at + 2];
  const vx = corners[at + 6] - corners[at],
    vy = corners[at + 7] - corners[at + 1],
    vz = corners[at + 8] - corners[at + 2];
  const nx = uy * vz - uz * vy,
    ny = uz * vx - ux * vz,
    nz = ux * vy - uy * vx;
  const squaredNormal = nx * nx + ny * ny + nz * nz;
  let toEdges = Infinity;
  let height = 0;
  for (let edge = 0; edge < 3; edge++) {
    const from = at + 3 * edge,
      to = at + 3 * ((edge + 1) % 3);
    const ex = corners[to] - corners[from],
      ey = corners[to + 1] - corners[from + 1],
      ez = corners[to + 2] - corners[from + 2];
    const px = point[0] - corners[from],
      py = point[1] - corners[from + 1],
      pz = point[2] - corners[from + 2];
    height = px * nx + py * ny + pz * nz;
    const isWithin = nx * (ey * pz - ez * py) + ny * (ez * px - ex * pz) + nz * (ex * py - ey * px) > 0;
    if (isWithin) continue;
    const share = Math.min(
      1,
      Math.max(0, (px * ex + py * ey + pz * ez) / (ex * ex + ey * ey + ez * ez) || 0),
    );
    toEdges = Math.min(toEdges, (px - share * ex) ** 2 + (py - share * ey) ** 2 + (pz - share * ez) ** 2);
  }
  return toEdges < Infinity ? toEdges : (height * height) / squaredNormal;
}

/** 1 or -1 by the side from which a ray passes through the triangle, 0 if it misses, and NaN if it grazes. */
export function crossing(
  corners: Float64Array,
  at: number,
  point: Float64Array,
  [dx, dy, dz]: number[],
): number {
  const ux = corners[at + 3] - corners[at],
    uy = corners[at + 4] - corners[at + 1],
    uz = corners[at + 5] - corners[at + 2];
  const vx = corners[at + 6] - corners[at],
    vy = corners[at + 7] - corners[at + 1],
    vz = corners[at + 8] - corners[at + 2];
  const px = point[0] - corners[at],
    py = point[1] - corners[at + 1],
    pz = point[2] - corners[at + 2];
  const hx = dy * vz - dz * vy,
    hy = dz * vx - dx * vz,
    hz = dx * vy - dy * vx;
  const qx = py * uz - pz * uy,
    qy = pz * ux - px * uz,
    qz = px * uy - py * ux;
  const determinant = ux * hx + uy * hy + uz * hz;
  if (determinant === 0) return 0;
  const first = (px * hx + py * hy + pz * hz) / determinant;
  const second = (dx * qx + dy * qy + dz * qz) / determinant;
  const margin = Math.min(first, second, 1 - first - second);
  if (margin < -GRAZING || (vx * qx + vy * qy + vz * qz) / determinant < 0) return 0;
  return margin < GRAZING ? NaN : -Math.sign(determinant);
}
