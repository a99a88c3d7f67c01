import { DomainPlacer } from '../../src/solver/geometry/domain.ts';
import { boundaryBatches, facetBatches, volumeBatches } from '../../src/solver/geometry/pointBatch.ts';
import { createMesh } from '../../src/solver/mesh/mesh.ts';

/** The box (-1, 1)^dimension with `cells` along each axis. */
export function cube(dimension, cells) {
  const [min, max] = [-1, 1].map((end) => Array(dimension).fill(end));
  return createMesh({ kind: 'box', min, max, size: 2 / cells, refine: 0, place: {} });
}

export function place(mesh, levelSet, order = 1, degree = 2 * order + 2) {
  const levelSetAt = (_, [x, y, z]) => x.map((_, i) => levelSet(x[i], y[i], z?.[i] ?? 0));
  return new DomainPlacer(mesh, levelSetAt, order, degree).place(0);
}

function integrate(batches, integrand) {
  let total = 0;
  for (const { count, weights, coordinates, normals } of batches) {
    const at = (axes, p) => [0, 1, 2].map((axis) => axes[axis]?.[p] ?? 0);
    for (let p = 0; p < count; p++) total += weights[p] * integrand(at(coordinates, p), at(normals, p));
  }
  return total;
}

export const overDomain = (domain, integrand = () => 1) =>
  integrate(volumeBatches(domain.cut, domain.cells), integrand);

export const overBoundary = (domain, integrand = () => 1) => integrate(boundaryBatches(domain), integrand);

export const overWalls = ({ cut, wallFacets, alignedWallFacets }, integrand = () => 1) =>
  integrate(facetBatches(cut, wallFacets, false), integrand) +
  integrate(facetBatches(cut, alignedWallFacets, true), integrand);

/** The slope of the errors between the first and the last of meshes that are halved each time. */
export const rate = (errors) => Math.log2(Math.abs(errors[0] / errors.at(-1))) / (errors.length - 1);
