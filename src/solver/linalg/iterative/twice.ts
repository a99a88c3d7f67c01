import type { Arena } from '../../wasm/arena.ts';
import type { Operator } from './gmres.ts';

/**
 * Two cycles, combined so that the residual is orthogonal to both: a K-cycle. The ghost
 * penalty acts like a fourth derivative, for which linear interpolation makes each coarser level too stiff; this
 * finds the right length of the correction.
 */
export function twice(arena: Arena, size: number, cycle: Operator, multiply: Operator): Operator {
  const { kernels } = arena;
  const [residual, image, second, secondImage] = [0, 1, 2, 3].map(() => arena.floats(size));
  return (load, x) => {
    cycle(load, x);
    multiply(x, image);
    const energy = kernels.dot(size, x, image);
    const length = kernels.dot(size, x, load) / energy;
    // Strong convection, or values near underflow, leave the plain cycle.
    if (!(energy > 0 && Number.isFinite(length))) return;
    kernels.addScaled(size, arena.copy(load, residual), -length, image);
    cycle(residual, second);
    multiply(second, secondImage);
    const overlap = kernels.dot(size, x, secondImage) / energy;
    const secondEnergy = kernels.dot(size, second, secondImage) - overlap * kernels.dot(size, second, image);
    const ratio = kernels.dot(size, second, residual) / secondEnergy;
    const secondLength = secondEnergy > 0 && Number.isFinite(ratio) ? ratio : 0;
    kernels.addScaled(size, x, length - overlap * secondLength - 1, x);
    kernels.addScaled(size, x, secondLength, second);
  };
}
