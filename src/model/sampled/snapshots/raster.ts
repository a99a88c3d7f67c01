/** Values on a box of pixels. There are always three axes; a flat picture has one slice. */
export interface Raster {
  size: number[];
  values: Float32Array;
}

export function stridesOf([width, height]: number[]): number[] {
  return [1, width, width * height];
}

/** Applies the weights 1/4, 1/2, 1/4 along each axis, some times over. The edges are continued outwards. */
export function blurred({ size, values }: Raster, passes: number): Float32Array {
  const out = values.slice();
  stridesOf(size).forEach((stride, axis) => {
    const length = size[axis] * stride;
    for (let block = 0; block < out.length && size[axis] > 1; block += length) {
      for (let first = block; first < block + stride; first++) {
        const last = first + length - stride;
        for (let pass = 0; pass < passes; pass++) {
          for (let i = first, before = out[first]; i <= last; i += stride) {
            const here = out[i];
            out[i] = 0.25 * (before + 2 * here + (i < last ? out[i + stride] : here));
            before = here;
          }
        }
      }
    }
  });
  return out;
}

/** Multilinear, at a position in pixels that lies between the first and the last centre. */
export function interpolated({ size, values }: Raster, u: number, v: number, w: number): number {
  const i = Math.floor(u),
    j = Math.floor(v),
    k = Math.floor(w);
  const at = i + size[0] * (j + size[1] * k);
  const lower = bilinear(values, at, size[0], u - i, v - j);
  return w > k
    ? lower + (w - k) * (bilinear(values, at + size[0] * size[1], size[0], u - i, v - j) - lower)
    : lower;
}

function bilinear(values: Float32Array, at: number, width: number, a: number, b: number): number {
  const right = a > 0 ? 1 : 0,
    above = b > 0 ? at + width : at;
  const low = values[at] + a * (values[at + right] - values[at]);
  return low + b * (values[above] + a * (values[above + right] - values[above]) - low);
}

/** Visits the pixels in the order in which they are stored. */
export function forEachPixel(
  size: number[],
  visit: (at: number, i: number, j: number, k: number) => void,
): void {
  for (let k = 0, at = 0; k < size[2]; k++) {
    for (let j = 0; j < size[1]; j++) for (let i = 0; i < size[0]; i++) visit(at++, i, j, k);
  }
}
