import { describe, expect, test } from 'vitest';
import { areaAt, filmed, largest, levelSetOf, problemOf, ring, run, stackOf } from './support.ts';

const { hypot, abs, PI } = Math;
const STILL = { time: { end: 1, steps: 1 } };
const disc = (x, y) => hypot(x - 20.3, y - 29.6) < 12;
const pixelsOf = (stack, frame = 0) => stack.frames[frame][0].filter(Boolean).length;

describe('one picture', () => {
  test('a mask becomes a smooth distance, the same way up', () => {
    const phi = levelSetOf(filmed(stackOf([44, 48], 1, disc), {}, STILL));
    // Pixels tell the edge's place to half their width. A staircase would be off in direction by 0.5 or more.
    const errors = phi(0, ...ring(20.3, 29.6, 12, 150));
    const slopes = errors.map((error, i) => (error - errors.at(i - 1)) / 0.5);
    expect(largest(errors)).toBeLessThan(0.5);
    expect(hypot(...slopes) / Math.sqrt(slopes.length)).toBeLessThan(0.07);
    for (const offset of [-4, 4])
      expect(largest(phi(0, ...ring(20.3, 29.6, 12 + offset)).map((value) => value - offset))).toBeLessThan(
        0.5,
      );
  });

  test.each([
    ['a disc', disc],
    ['a small disc', (x, y) => hypot(x - 20, y - 20) < 2.5],
    ['a rectangle', (x, y) => abs(x - 20) < 5 && abs(y - 20) < 3],
    ['a line of one pixel', (x, y) => abs(x - 20) < 15 && abs(y - 20.5) < 0.5],
    ['a ring', (x, y) => abs(hypot(x - 20, y - 20) - 12) < 1.5],
    ['a disc cut by the border', (x, y) => hypot(x - 2, y - 3) < 11],
  ])('%s keeps its area', (_, isInside) => {
    const stack = stackOf([44, 48], 1, isInside);
    expect(abs(areaAt(filmed(stack, {}, STILL), 0, 0.11) / pixelsOf(stack) - 1)).toBeLessThan(0.03);
  });

  test('a threshold finds the edge within a pixel, on either side', () => {
    const stack = stackOf([44, 48], 1, (x, y) => 100 - 80 * Math.tanh((hypot(x - 20.3, y - 29.6) - 12) / 3));
    const [bright, dark] = ['above', 'below'].map((inside) =>
      levelSetOf(filmed(stack, { threshold: 100, inside }, STILL)),
    );
    expect(largest(bright(0, ...ring(20.3, 29.6, 12)))).toBeLessThan(0.04);
    expect(bright(0, [20, 30])[0]).toBeLessThan(-10);
    expect(dark(0, [20, 30])[0]).toBeGreaterThan(10);
    expect(() => run(filmed(stack, {}, STILL))).toThrow(/film.tif.*The image has shades of grey.*threshold/);
  });

  test('the border tells the outside, and a note says so', () => {
    const problem = filmed(
      stackOf([44, 48], 1, (x, y) => (disc(x, y) ? 1 : 2)),
      {},
      STILL,
    );
    const { volume, warnings, form } = run(problem);
    expect(volume.initial / (144 * PI)).toBeCloseTo(1, 1.7);
    expect(warnings).toEqual([expect.stringContaining('the value 1, because 2 prevails')]);
    expect(form).toBe('conservative');
  });

  test('labels that touch stay apart, and a threshold joins them', () => {
    const stack = stackOf([44, 48], 1, (x, y) => disc(x, y) * (x < 20 ? 3 : 7));
    const across = (snapshots) =>
      levelSetOf(filmed(stack, snapshots, STILL))(0, [15, 30], [20, 30], [25, 30]).map(Math.sign);
    expect(across({})).toEqual([-1, 1, -1]);
    expect(across({ label: 7 }).with(1, 0)).toEqual([1, 0, -1]);
    expect(across({ threshold: 0 })).toEqual([-1, -1, -1]);
  });

  test('an object at the border runs into the wall, or ends there in a larger mesh', () => {
    const stack = stackOf([20, 10], 1, (x) => x < 6);
    const snapshots = { pixelSize: [0.5, 2], origin: [-1, 3], label: 1 };
    const own = filmed(stack, snapshots, STILL);
    expect(own.mesh).toMatchObject({ min: [-1, 3], max: [9, 23] });
    expect(run(own).volume.initial).toBeCloseTo(60, 1);
    const mesh = { box: { min: [-3, 0], max: [9, 25] }, size: 0.25 };
    expect(run(filmed(stack, snapshots, { ...STILL, mesh })).volume.initial).toBeCloseTo(60, 0);
  });

  test('the distance to a slanted plane holds far from it', () => {
    const height = (x, y, z) => (6 * x + 3 * y + 2 * z) / 7 - 20;
    const phi = levelSetOf(
      filmed(
        stackOf([40, 40, 20], 1, (x, y, _, z) => height(x, y, 2 * z)),
        { threshold: 0, inside: 'below', pixelSize: [1, 1, 2] },
        STILL,
      ),
    );
    expect(phi(0, [22, 20, 20])[0]).toBeCloseTo(height(22, 20, 20), 1);
  });

  test('voxels of unequal size give a ball', () => {
    const stack = {
      ...stackOf([30, 30, 12], 1, (x, y, _, z) => hypot(x - 15, y - 15, 2.5 * z - 13) < 10),
      spacing: [1, 1, 2.5],
    };
    const problem = filmed(stack, { label: 1 }, { ...STILL, mesh: { size: 1.5 } });
    expect(problem).toMatchObject({
      dimension: 3,
      mesh: { max: [30, 30, 30] },
      notes: [expect.stringContaining('1 x 1 x 2.5')],
    });
    expect(abs(run(problem).volume.initial / ((4000 * PI) / 3) - 1)).toBeLessThan(0.03);
    expect(largest(levelSetOf(problem)(0, [15, 15, 23], [25, 15, 13], [15, 22, 20]))).toBeLessThan(0.6);
  });
});

describe('between pictures', () => {
  const rod = (x, y, angle) =>
    abs(x * Math.cos(angle) + y * Math.sin(angle)) < 18 &&
    abs(y * Math.cos(angle) - x * Math.sin(angle)) < 1.5;

  test.each([
    ['shifts', (x, y, k) => rod(x - 10 - 40 * k, y - 30, PI / 2), [30, 45]],
    [
      'turns',
      (x, y, k) => rod(x - 25 - 10 * k, y - 30.5, k),
      [30 + 15 * Math.cos(0.5), 30.5 + 15 * Math.sin(0.5)],
    ],
    [
      'bends',
      (x, y, k) => abs(x - 30) < 20 && abs(y - 30 - ((2 * k - 1) * (x - 30) ** 2) / 50) < 1.5,
      [41.5, 30],
    ],
  ])('a thin object that %s fast lasts', (_, isInside, halfWay) => {
    const stack = stackOf([60, 60], 2, isInside);
    const problem = filmed(stack);
    for (const t of [0.1, 0.3, 0.5, 0.8])
      expect(abs(areaAt(problem, t) / pixelsOf(stack) - 1)).toBeLessThan(0.25);
    expect(levelSetOf(problem)(0.5, halfWay)[0]).toBeLessThan(0);
  });

  test('labels are followed if a tracker gave them, and not if each frame was numbered anew', () => {
    const discs = (centres) =>
      stackOf([90, 40], 2, (x, y, k) => 1 + centres[k].findIndex(([a, b]) => hypot(x - a, y - b) < 4));
    const tracked = discs([
      [
        [10, 10],
        [80, 30],
      ],
      [
        [80, 10],
        [10, 30],
      ],
    ]);
    expect(levelSetOf(filmed(tracked))(0.5, [45, 10], [45, 30], [10, 20]).map(Math.sign)).toEqual([
      -1, -1, 1,
    ]);
    const renumbered = discs([
      [
        [10, 10],
        [80, 30],
      ],
      [
        [78, 30],
        [12, 10],
      ],
    ]);
    expect(levelSetOf(filmed(renumbered))(0.5, [11, 10], [79, 30], [45, 20]).map(Math.sign)).toEqual([
      -1, -1, 1,
    ]);
  });

  test('daughters that lie clear of their mother share her mass', () => {
    const stack = stackOf([60, 30], 2, (x, y, k) =>
      k ? hypot(abs(x - 30) - 15, y - 15) < 5 : hypot(x - 30, y - 15) < 7,
    );
    const { u, volumes, warnings } = run(filmed(stack, { label: 1 }, { time: { steps: 16 } }));
    expect(Math.min(...volumes)).toBeGreaterThan(150);
    expect(u.mass.maxDrift / u.mass.initial).toBeLessThan(1e-11);
    expect(warnings.join()).not.toMatch(/appears|vanished/);
  });

  test("a tracker's two new labels beside one that ends are its daughters", () => {
    const discs = [
      [
        [10, 20, 5],
        [50, 20, 6],
      ],
      [[10, 20, 5], [], [48, 20, 6], [72, 20, 6]],
    ];
    const stack = stackOf(
      [90, 40],
      2,
      (x, y, k) => 1 + discs[k].findIndex(([a, b, radius]) => hypot(x - a, y - b) < radius),
    );
    expect(levelSetOf(filmed(stack))(0.6, [63, 20], [74, 20]).map(Math.sign)).toEqual([-1, 1]);
  });

  test('a run goes on where objects end and appear, and accounts for the mass', () => {
    const stack = stackOf([90, 30], 2, (x, y, k) =>
      hypot(x - 45, y - 15) < 6 ? 1 : (hypot(x - 10 - 70 * k, y - 15) < 5) * (2 + k),
    );
    const { u, warnings } = run(filmed(stack, {}, { time: { steps: 4 } }));
    const lost = Number(/vanished; its mass \(u: ([\d.]+)\) is lost/.exec(warnings.join())[1]);
    expect(lost / (25 * PI)).toBeCloseTo(1, 1);
    expect(u.mass.initial - u.mass.final).toBeCloseTo(lost, 0);
    expect(warnings.join()).toMatch(/appears.*starts empty/);
    expect(u.max).toBeLessThan(1.01);
    // A jump in the far field would make an interpolant of higher order dip below zero.
    const row = levelSetOf(filmed(stack))(0.75, ...Array.from({ length: 90 }, (_, x) => [x, 15]));
    expect(largest(row.slice(1).map((value, x) => value - row[x]))).toBeLessThan(1.5);
  });

  test('values do not depend on the order of asking', () => {
    const film = () => levelSetOf(filmed(stackOf([44, 48], 20, (x, y, k) => disc(x - k / 3, y))));
    const [first, second] = [film(), film()];
    const times = Array.from({ length: 39 }, (_, i) => i / 2);
    const points = ring(22, 29, 13);
    expect(times.map((t) => first(t, ...points))).toEqual(
      times
        .toReversed()
        .map((t) => second(t, ...points.toReversed()).reverse())
        .reverse(),
    );
  });

  test('the travelling circle converges to the run from its formula', () => {
    const centre = (t) => Math.sin(2 * PI * t) / PI;
    const common = {
      define: { r: 'hypot(x - sin(2*pi*t)/pi, y)' },
      mesh: { box: { min: [-0.7, -0.7], max: [0.9, 0.7] }, size: 0.1 },
      probes: { a: [0.15, 0], b: [0, 0.2], c: [0.3, -0.2] },
      velocity: ['2*cos(2*pi*t)', 0],
      fields: { u: { exact: 'cos(pi*r)^2' } },
      time: { end: 0.2, steps: 16 },
      method: { form: 'conservative' },
    };
    const probed = ({ records }) => records.flatMap(({ fields }) => Object.values(fields.u.probes));
    const reference = probed(run(problemOf({ ...common, geometry: { levelSet: 'r - 0.5' } })));
    const gaps = [1, 2, 4, 8].map((fineness) => {
      const [pixelSize, interval] = [0.05 / fineness, 0.1 / fineness];
      const stack = stackOf(
        [32 * fineness, 28 * fineness],
        2 * fineness + 1,
        (x, y, k) => hypot(x * pixelSize - 0.7 - centre(k * interval), y * pixelSize - 0.7) < 0.5,
      );
      const values = probed(run(filmed(stack, { pixelSize, interval, origin: -0.7 }, common)));
      return largest(values.map((value, i) => value - reference[i]));
    });
    for (let i = 1; i < gaps.length; i++) expect(gaps[i]).toBeLessThan(gaps[i - 1] / 2);
    expect(Math.log2(gaps[0] / gaps[3]) / 3).toBeGreaterThan(1.5);
  });
});

describe('the case', () => {
  const stack = stackOf([44, 48], 3, (x, y, k) => k < 2 && disc(x, y));
  const flat = (size = [44, 48], count = 1) => stackOf(size, count, disc);
  const withFiles = (files, images, rest = {}) =>
    problemOf(
      { mesh: { size: 2 }, geometry: { snapshots: { files } }, ...rest },
      { images: new Map(Object.entries(images)) },
    );

  test('the times give the run its span, and frames outside the run may be empty', () => {
    expect(filmed(flat([44, 48], 3), { times: [5, 6, 9] }).time).toMatchObject({ start: 5, end: 9 });
    expect(run(filmed(stack, { interval: 0.1 }, { time: { end: 0.1, steps: 3 } })).steps).toBe(3);
  });

  test('the pages of several files are slices, unless the case is flat', () => {
    const images = { 'a1.tif': flat([44, 48], 3), 'a2.tif': flat([44, 48], 3) };
    expect(withFiles('a*.tif', images)).toMatchObject({ dimension: 3, time: { end: 1 } });
    expect(withFiles('a*.tif', images, { velocity: [0, 0] })).toMatchObject({
      dimension: 2,
      time: { end: 5 },
    });
  });

  test('colours are labels, and have a brightness', () => {
    const colours = { ...stackOf([44, 48], 1, (x, y) => (disc(x, y) ? 0xff0000 : 0x0000ff)), kind: 'colour' };
    expect(filmed(colours, {}, STILL).notes[0]).toContain('0xff0000, because 0x0000ff');
    expect(levelSetOf(filmed(colours, { threshold: 50 }, STILL))(0, [20, 30], [2, 2]).map(Math.sign)).toEqual(
      [-1, 1],
    );
  });

  test.each([
    [() => filmed(stack), 'film.tif: Frame 3 is empty: it has only the value 0'],
    [() => filmed(stack, { times: [0, 2, 1] }), 'times[2]: The time 1 of frame 3 is not later'],
    [() => filmed(stack, { times: [0, 1] }), 'has 2 times, but the number of frames is 3'],
    [() => filmed(stack, {}, { time: { end: 2.5, steps: 1 } }), 'time.end: There is no snapshot for t = 2.5'],
    [() => filmed(stack, {}, { time: { start: -1, steps: 1 } }), 'time.start: There is no snapshot'],
    [() => filmed(stack, { label: [1, 4] }), 'No pixel has the value 4. The images have the values 0 and 1.'],
    [() => filmed(stack, { label: 1, threshold: 1 }), 'both label and threshold'],
    [() => filmed(stack, { pixelSize: 0 }), 'pixelSize: 0 is not allowed'],
    [() => filmed(stack, { channel: 2 }), 'film.tif: The image has 1 channel.'],
    [() => filmed({ ...stack, frames: stack.frames.map(([values]) => [values, values]) }), 'has 2 channels'],
    [() => filmed(flat()), 'The key "end" is missing'],
    [() => filmed(flat(), { pixelSize: [1, 1, 1] }), 'film.tif: The image is flat'],
    [() => filmed(flat([44, 48, 2]), { origin: [0, 0] }), 'film.tif: The image has 2 slices'],
    [() => withFiles('*.png', { 'a.tif': flat() }), 'files: No file matches "*.png"'],
    [() => withFiles(['a.png', 'b.png'], { 'a.png': flat() }), 'files[1]: The image "b.png" was not found'],
    [
      () => withFiles('*.png', { '10.png': flat([44, 50]), '2.png': flat() }),
      '10.png: The image has 44 x 50 pixels, but "2.png" has 44 x 48',
    ],
  ])('refuses %#', (load, message) => expect(load).toThrow(message));
});
