import { expect, test } from 'vitest';
import {
  cornersOf,
  fitCamera,
  orbit,
  pan,
  project,
  zoom,
  type Vector,
} from '../../src/renderer/viewer/camera.ts';

const size = { width: 600, height: 400 };
const FLAT = { min: [1, 0], max: [1 + 4e-5, 1e-5] };
const SOLID = { min: [-1, -2, 0], max: [1, 2, 9] };

test.each([FLAT, SOLID])('the fitted view holds the box, with just the margins for its numbers', (bounds) => {
  const camera = fitCamera(bounds, size);
  const spare = cornersOf(bounds).flatMap((corner) => {
    const [x, y] = project(camera, size, corner);
    return [Math.min(x, size.width - x) - 68, Math.min(y, size.height - y) - 30];
  });
  expect(Math.min(...spare)).toBeCloseTo(0, 6);
});

test('the point under the pointer stays there in a zoom, and follows it in a pan', () => {
  const camera = orbit(fitCamera(SOLID, size), 70, -20);
  const point: Vector = [0.3, -1, 7];
  const [x, y] = project(camera, size, point);
  expect(project(zoom(camera, size, 3, x, y), size, point)).toEqual([
    expect.closeTo(x, 9),
    expect.closeTo(y, 9),
  ]);
  expect(project(pan(camera, size, 10, -5), size, point)).toEqual([
    expect.closeTo(x + 10, 9),
    expect.closeTo(y - 5, 9),
  ]);
});
