import { CUT, OUTSIDE } from '../../model/frame.ts';
import { largestMagnitude } from '../arrays.ts';
import type { CutMesh } from '../geometry/cutMesh.ts';
import type { CellLocator } from '../mesh/locator.ts';

/** The cell of the domain that holds a point, or -1. The point's coordinates in it are left in the locator. */
export function findInDomain(cut: CutMesh, locator: CellLocator, x: number, y: number, z: number): number {
  return locator.find(x, y, z, (cell) => {
    if (cut.locations[cell] !== CUT) return cut.locations[cell] !== OUTSIDE;
    const values = cut.levelSetIn(cell);
    return cut.rules.basis.interpolate(values, locator.barycentric) <= 1e-10 * largestMagnitude(values);
  });
}
