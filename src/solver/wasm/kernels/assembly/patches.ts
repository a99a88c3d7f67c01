// A patch is the pair of cells at a facet that the ghost penalty acts on.
import { Floats, Integers } from '../arrays';
import { Elements, inner, loadShape, VOLUME } from './elements';
import { Groups, openRow, Pattern, POSITION_BITS, POSITION_MASK } from './pattern';

/**
 * `pairs` has for each patch four times its first cell plus the corner opposite the facet, and then its second cell.
 * `offFacet` lists for each corner the `apart` nodes that are not on the opposite facet. A patch gets the first
 * cell's unknowns and the second's others; a link gets those that only one of the two has.
 */
export function listPatches(
  elements: Elements,
  count: i32,
  pairs: Integers,
  apart: i32,
  offFacet: Integers,
  patches: Integers,
  links: Integers,
): void {
  const perCell = elements.perCell,
    corners = elements.dimension + 1;
  for (let f = 0; f < count; f++) {
    const first = elements.unknowns.from((pairs[2 * f] >> 2) * perCell),
      second = elements.unknowns.from(pairs[2 * f + 1] * perCell);
    const corner = pairs[2 * f] & 3;
    // The cells share all corners but one, so the others cancel.
    let far = first[corner],
      facing = 0;
    for (let i = 0; i < corners; i++) far ^= first[i] ^ second[i];
    for (let i = 1; i < corners; i++) facing += i * i32(second[i] === far);
    const patch = patches.from(f * (perCell + apart)),
      link = links.from(2 * f * apart);
    for (let i = 0; i < perCell; i++) patch[i] = first[i];
    for (let i = 0; i < apart; i++) {
      const other = second[offFacet[facing * apart + i]];
      patch[perCell + i] = other;
      link[i] = other;
      link[apart + i] = first[offFacet[corner * apart + i]];
    }
  }
}

/**
 * Two linear functions that agree on the facet differ by a multiple of one barycentric coordinate, so the direct
 * penalty on a patch is the outer product of one vector with itself. `shape` is scratch of 20 numbers.
 */
export function findLinearJumps(
  elements: Elements,
  pairs: Integers,
  patches: Groups,
  jumps: Floats,
  shape: Floats,
): void {
  const dimension = elements.dimension,
    size = patches.size,
    offset = shape.from(16);
  let loaded = -1,
    knownCube: f64 = 1,
    knownRoot: f64 = 1;
  offset[2] = 0;
  for (let f = 0; f < patches.count; f++) {
    if (pairs[2 * f] >> 2 !== loaded) loadShape(elements, (loaded = pairs[2 * f] >> 2), shape);
    const unknowns = patches.unknowns.from(size * f),
      jump = jumps.from(size * f);
    const origin = elements.points.from(dimension * unknowns[0]),
      far = elements.points.from(dimension * unknowns[size - 1]);
    for (let axis = 0; axis < dimension; axis++) offset[axis] = far[axis] - origin[axis];
    for (let i = 0; i <= dimension; i++) jump[i] = inner(offset, shape.from(3 * i)) + f64(i === 0);
    const ratio = -jump[pairs[2 * f] & 3];
    let squaredSize = shape[VOLUME] * (1 + ratio);
    if (dimension === 3) {
      const cube = 3 * squaredSize;
      // In a box all patches are of one volume, and a cube root would cost as much as the rest.
      if (abs(cube - knownCube) > 1e-13 * cube) knownRoot = Math.cbrt((knownCube = cube));
      squaredSize = knownRoot * knownRoot;
    }
    const root = sqrt(
      (2 * shape[VOLUME] * (ratio * ratio * ratio + 1)) /
        (f64((size - 1) * size) * ratio * ratio * squaredSize),
    );
    for (let i = 0; i <= dimension; i++) jump[i] *= -root;
    jump[size - 1] = root;
  }
}

export function sumOuterProducts(
  groups: Groups,
  pattern: Pattern,
  vectors: Floats,
  sum: Floats,
  positionOf: Integers,
): void {
  const size = groups.size,
    places = groups.places;
  for (let row = 0; row < pattern.size; row++) {
    if (groups.start[row] < groups.start[row + 1]) openRow(pattern, row, positionOf);
    for (let k = groups.start[row], end = groups.start[row + 1]; k < end; k++) {
      const first = (places[k] >>> POSITION_BITS) * size;
      const members = groups.unknowns.from(first),
        vector = vectors.from(first);
      const factor = vector[places[k] & POSITION_MASK];
      for (let j = 0; j < size; j++) sum[positionOf[members[j]]] += factor * vector[j];
    }
  }
}
