import type { RawFrame } from './film.ts';

/** The mark stands out from greys in either theme. */
const MARK = [255, 150, 30];
const TINT = 0.55;

/**
 * One slice as RGBA bytes, with every `stride`-th pixel. Greys span `range`, and the inside is tinted and outlined.
 */
export function paintSlice(
  { values, width, height, isColour }: RawFrame,
  slice: number,
  stride: number,
  [low, high]: [number, number],
  isInside: (value: number) => boolean,
): ImageData {
  const image = new ImageData(Math.ceil(width / stride), Math.ceil(height / stride));
  const at = (x: number, y: number): number => values[(slice * height + y) * width + x];
  const isOutside = (x: number, y: number): boolean =>
    x >= 0 && y >= 0 && x < width && y < height && !isInside(at(x, y));
  for (let y = 0, offset = 0; y < height; y += stride) {
    for (let x = 0; x < width; x += stride, offset += 4) {
      const value = at(x, y);
      let share = 0;
      if (isInside(value)) {
        const isEdge =
          isOutside(x - stride, y) ||
          isOutside(x + stride, y) ||
          isOutside(x, y - stride) ||
          isOutside(x, y + stride);
        share = isEdge ? 1 : TINT;
      }
      for (let k = 0; k < 3; k++) {
        const raw = isColour ? (value >> (16 - 8 * k)) & 255 : (255 * (value - low)) / (high - low || 1);
        image.data[offset + k] = raw + share * (MARK[k] - raw);
      }
      image.data[offset + 3] = 255;
    }
  }
  return image;
}
