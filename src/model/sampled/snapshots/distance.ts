import { blurred, forEachPixel, interpolated, type Raster, stridesOf } from './raster.ts';

const SMOOTHING_PASSES = 6;

/** From a mask of -1 inside and 1 outside, a field with the same signs whose zeros form no staircase. */
export function smoothed(mask: Raster): Float32Array {
  const once = blurred(mask, SMOOTHING_PASSES);
  const twice = blurred({ size: mask.size, values: once }, SMOOTHING_PASSES);
  for (let i = 0; i < once.length; i++) {
    // Adding back what a second blur takes away keeps a curved edge from shrinking.
    const value = 2 * once[i] - twice[i];
    // A pixel that the blur has overrun, as in a thin line, is put back the more firmly the farther it was lost.
    once[i] = value * mask.values[i] > 0 ? value : mask.values[i] * Math.min(1, 1e-3 + Math.abs(value));
  }
  return once;
}

/** The signed distance to the zeros of a field, and the pixels next to them. */
export function signedDistance(field: Raster, spacing: number[]): { values: Float32Array; rim: number[] } {
  const { size } = field;
  const far = Math.hypot(...size.map((count, k) => count * spacing[k]));
  const values = new Float32Array(field.values.length).fill(far);
  const isFixed = new Uint8Array(values.length);
  const rim: number[] = [];
  const strides = stridesOf(size);
  const position = [0, 0, 0];
  forEachPixel(size, (at, i, j, k) => {
    position[0] = i;
    position[1] = j;
    position[2] = k;
    const here = field.values[at];
    let squared = 0;
    let isOnRim = false;
    for (let axis = 0; axis < 3; axis++) {
      const before = position[axis] > 0 ? field.values[at - strides[axis]] : here;
      const after = position[axis] < size[axis] - 1 ? field.values[at + strides[axis]] : here;
      const across = Math.max(
        before < 0 !== here < 0 ? Math.abs(before - here) : 0,
        after < 0 !== here < 0 ? Math.abs(after - here) : 0,
      );
      squared += ((across || (after - before) / 2) / spacing[axis]) ** 2;
      isOnRim ||= across > 0;
    }
    if (!isOnRim) return;
    values[at] = Math.abs(here) / Math.sqrt(squared);
    isFixed[at] = 1;
    rim.push(at);
  });
  for (let order = 0; order < (size[2] > 1 ? 8 : 4); order++)
    sweep({ size, values }, isFixed, spacing, order);
  for (let i = 0; i < values.length; i++) if (field.values[i] < 0) values[i] = -values[i];
  return { values, rim };
}

/** One pass of the fast sweeping method for |grad d| = 1. The bits of `order` reverse the axes. */
function sweep({ size, values }: Raster, isFixed: Uint8Array, spacing: number[], order: number): void {
  const [width, height, depth] = size;
  const [wx, wy, wz] = spacing.map((length) => 1 / length ** 2);
  const least = (at: number, index: number, count: number, stride: number): number =>
    Math.min(index > 0 ? values[at - stride] : Infinity, index < count - 1 ? values[at + stride] : Infinity);
  forEachPixel(size, (_, u, v, w) => {
    const i = order & 1 ? width - 1 - u : u,
      j = order & 2 ? height - 1 - v : v,
      k = order & 4 ? depth - 1 - w : w;
    const at = i + width * (j + height * k);
    if (isFixed[at]) return;
    const a = least(at, i, width, 1),
      b = least(at, j, height, width),
      c = least(at, k, depth, width * height);
    const base = Math.min(a, b, c);
    let best = Math.min(values[at], a + spacing[0], b + spacing[1], c + spacing[2]);
    // Only neighbours below the result count, so the highest is left out until that holds.
    for (let limit = best; base < limit;) {
      const p = a < limit ? wx : 0,
        q = b < limit ? wy : 0,
        r = c < limit ? wz : 0;
      const da = p && a - base,
        db = q && b - base,
        dc = r && c - base;
      const mean = p * da + q * db + r * dc;
      const rise =
        (mean + Math.sqrt(mean * mean - (p + q + r) * (p * da * da + q * db * db + r * dc * dc - 1))) /
        (p + q + r);
      limit = Math.max(p && a, q && b, r && c);
      if (!(base + rise >= limit)) continue;
      best = Math.min(best, base + rise);
      break;
    }
    values[at] = best;
  });
}

/** The level at which a distance encloses as many pixels as are negative, give or take half a pixel's width. */
export function levelOfEqualArea(distance: Raster, rim: number[], spacing: number[]): number {
  const { size, values } = distance;
  const parts = size.map((count) => (count === 1 ? 1 : size[2] > 1 ? 2 : 4));
  const perPixel = parts[0] * parts[1] * parts[2];
  const samples = new Float32Array(rim.length * perPixel);
  const ramps = new Float32Array(rim.length);
  const limit = Math.min(...spacing) / 2;
  const sample = (u: number, v: number, w: number): number =>
    interpolated(
      distance,
      Math.min(Math.max(u, 0), size[0] - 1),
      Math.min(Math.max(v, 0), size[1] - 1),
      Math.min(Math.max(w, 0), size[2] - 1),
    );
  let wanted = 0;
  rim.forEach((at, r) => {
    const u = at % size[0],
      v = Math.floor(at / size[0]) % size[1],
      w = Math.floor(at / (size[0] * size[1]));
    forEachPixel(parts, (part, i, j, k) => {
      samples[r * perPixel + part] = sample(
        u + (i + 0.5) / parts[0] - 0.5,
        v + (j + 0.5) / parts[1] - 0.5,
        w + (k + 0.5) / parts[2] - 0.5,
      );
    });
    // A sample counts by degrees over its own width, or a straight edge would move in jumps.
    const rise = Math.hypot(
      sample(u + 1, v, w) - sample(u - 1, v, w),
      sample(u, v + 1, w) - sample(u, v - 1, w),
      sample(u, v, w + 1) - sample(u, v, w - 1),
    );
    ramps[r] = Math.max(rise / 2, 2 * limit) / Math.max(...parts);
    if (values[at] < 0) wanted += perPixel;
  });
  let [low, high] = [-limit, limit];
  for (let halving = 0; halving < 12; halving++) {
    const level = (low + high) / 2;
    let area = 0;
    for (let i = 0; i < samples.length; i++)
      area += Math.min(1, Math.max(0, 0.5 + (level - samples[i]) / ramps[Math.floor(i / perPixel)]));
    if (area < wanted) low = level;
    else high = level;
  }
  return (low + high) / 2;
}
