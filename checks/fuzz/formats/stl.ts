import assert from 'node:assert/strict';
import { readStl } from '../../../src/formats/stl.ts';
import type { Surface } from '../../../src/model/inputs.ts';
import type { Format } from '../fileTrial.ts';
import { bytesOf, wholeBytes } from './pixels.ts';

export const stl: Format<Surface> = {
  read: readStl,
  hasEnd: true,

  meaningOf({ points, triangles }) {
    assert(points.every(Number.isFinite) && triangles.length > 0);
    const open = new Set<string>();
    triangles.forEach((from, i) => {
      const edge = [from, triangles[i % 3 === 2 ? i - 2 : i + 1]].sort().join();
      if (!open.delete(edge)) open.add(edge);
    });
    assert.equal(open.size, 0);
    return [...triangles].flatMap((vertex) => [...points.subarray(3 * vertex, 3 * vertex + 3)]);
  },

  write(random, tamper) {
    // Two pyramids on one ring.
    const [count, unit] = [random.between(3, 5), random.pick([1, 1e-5, 1e4])];
    const pointAt = (angle: number, z: number): number[] =>
      [Math.cos(angle), Math.sin(angle), z].map((value) => Math.fround(unit * (value + 2)));
    const ring = random.list(count, (i) => pointAt((2 * Math.PI * i) / count, random.fraction() / 4));
    const facets = [pointAt(0, 1), pointAt(1, -1)].flatMap((tip) =>
      ring.map((point, i) => random.shuffled([tip, point, ring[(i + 1) % count]])),
    );
    const meaning = facets.flat(2);
    const coordinates = (point: number[]): number[] => point.with(0, point[0] * tamper.field(1));
    if (random.chance(0.5)) {
      const lines = facets.flatMap((facet) => [
        'facet normal 0 0 0',
        'outer loop',
        ...facet.map((point) => `vertex ${coordinates(point).join(' ')}`),
        'endloop',
        'endfacet',
      ]);
      const text = ['solid part', ...lines, 'endsolid part'].join(random.pick(['\n', '\r\n', '\n  ', ' ']));
      return { bytes: Buffer.from(random.chance(0.2) ? text.toUpperCase() : text), meaning, isText: true };
    }
    const bytes = Buffer.concat([
      Buffer.from(random.pick(['solid part', 'part']).padEnd(80, random.pick([' ', '\0']))),
      wholeBytes(tamper.redundant(facets.length), 4, true),
      ...facets.flatMap((facet) => [
        bytesOf([0, 0, 0, ...facet.flatMap(coordinates)], { format: 'float', bits: 32 }, true),
        Buffer.alloc(2),
      ]),
    ]);
    return { bytes, meaning };
  },
};
