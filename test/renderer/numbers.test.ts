import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { axisFor } from '../../src/renderer/charts/axis.ts';
import { formatBytes, formatDuration, formatNumber } from '../../src/renderer/ui/format.ts';
import { linearTicks, logTicks } from '../../src/renderer/ui/ticks.ts';
import { colourRange, toUnitInterval } from '../../src/renderer/viewer/colouring.ts';
import { createColourFunction } from '../../src/renderer/viewer/colourMaps.ts';

const read = (label: string) => Number(label.replaceAll('−', '-'));

describe('ticks', () => {
  const ranges = fc
    .record({
      power: fc.integer({ min: -30, max: 30 }),
      start: fc.integer({ min: -9999, max: 9999 }),
      narrowing: fc.integer({ min: 0, max: 8 }),
      span: fc.integer({ min: 1, max: 99 }),
    })
    .map(({ power, start, narrowing, span }) => {
      const min = (start / 1000) * 10 ** power;
      return { min, max: min + span * 10 ** (power - narrowing) };
    });

  test('lie in the range, and each label says its value, at any scale', () => {
    const property = fc.property(ranges, (range) => {
      const ticks = linearTicks(range, 5);
      const slack = 1e-5 * (range.max - range.min);
      expect(ticks.length).toBeGreaterThanOrEqual(2);
      expect(ticks.length).toBeLessThanOrEqual(9);
      for (const { value, label } of ticks) {
        expect(read(label)).toBe(value);
        expect(value).toBeGreaterThanOrEqual(range.min - slack);
        expect(value).toBeLessThanOrEqual(range.max + slack);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  test.each([
    [-19, -3],
    [-4.2, -2.9],
    [-0.1, 0.2],
    [1, 2.5],
  ])('on a log axis from 10^%d to 10^%d say their values', (min, max) => {
    const ticks = logTicks({ min, max }, 4);
    expect(ticks.length).toBeGreaterThanOrEqual(2);
    for (const { value, label } of ticks) expect(Math.log10(read(label))).toBeCloseTo(value, 12);
  });
});

test('a log axis leaves gaps for what is not positive', () => {
  const values = [0, 1e-20, -1, 1e-19, null, 1e-18];
  expect(values.map(axisFor([values], true).place)).toEqual([null, 0, null, 0.5, null, 1]);
});

describe('colours', () => {
  test.each(['viridis', 'inferno', 'grey'] as const)(
    'of %s change in small steps from dark to light',
    (name) => {
      const colours = createColourFunction(name);
      const samples = Array.from({ length: 4001 }, (_, index) => {
        const rgb = [0, 0, 0];
        colours.getColor(index / 4000, rgb);
        return rgb;
      });
      const steps = samples
        .slice(1)
        .flatMap((rgb, index) => rgb.map((channel, c) => Math.abs(channel - samples[index][c])));
      expect(Math.max(...steps)).toBeLessThan(0.005);
      expect(samples[4000][1] - samples[0][1]).toBeGreaterThan(0.8);
    },
  );

  test('resolve a small variation on a large value', () => {
    const values = Float64Array.of(1, 1 + 1e-8, 1 + 2e-8);
    const scaled = toUnitInterval(values, colourRange({ min: 1, max: 1 + 2e-8 }, 'viridis'));
    expect([...scaled]).toEqual([0, expect.closeTo(0.5, 6), 1]);
  });

  test.each([0, 1e-9, -3])('give the constant %d one colour, in spite of rounding', (value) => {
    const noisy = value + 1e-14 * Math.abs(value);
    const scaled = toUnitInterval(
      Float64Array.of(value, noisy),
      colourRange({ min: value, max: noisy }, 'viridis'),
    );
    expect([...scaled]).toEqual([0.5, 0.5]);
  });

  test('of a diverging map are centred on zero where the sign changes', () => {
    expect(colourRange({ min: -1, max: 3 }, 'coolWarm')).toEqual({ min: -3, max: 3 });
    expect(colourRange({ min: -0.001, max: 3 }, 'coolWarm')).toEqual({ min: -0.001, max: 3 });
  });
});

test('numbers, sizes and durations are short', () => {
  expect([0, -0.25, 1.23456e-9, 999_999.9, NaN].map((value) => formatNumber(value))).toEqual([
    '0',
    '−0.25',
    '1.235e−9',
    '1e6',
    '–',
  ]);
  expect([12, 999_000, 2_540_000_000].map(formatBytes)).toEqual(['12 B', '1 MB', '2.5 GB']);
  expect([0.0312, 59.7, 7190].map(formatDuration)).toEqual(['0.031 s', '1 min 0 s', '2 h 0 min']);
});
