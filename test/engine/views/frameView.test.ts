import { expect, test } from 'vitest';
import { frameView } from '../../../src/engine/views/frameView.ts';
import { InputError } from '../../../src/model/errors.ts';
import { CUT, type Frame, type SimplexMesh } from '../../../src/model/frame.ts';

/** The unit simplex, cut at x = 1/2 so that its tip remains. The field v is x. */
function tip(dimension: 2 | 3): [SimplexMesh, Frame] {
  const corners = Array.from({ length: dimension + 1 }, (_, corner) =>
    Array.from({ length: dimension }, (_, axis) => Number(corner === axis + 1)),
  );
  const x = Float64Array.from(corners, ([first]) => first);
  const mesh = {
    dimension,
    points: Float64Array.from(corners.flat()),
    cellToVertices: Int32Array.from(corners.keys()),
  };
  const frame = {
    step: 3,
    time: 0.5,
    order: 1,
    geometryOrder: 1,
    cells: Int32Array.of(0),
    cellClasses: Uint8Array.of(CUT),
    levelSet: x.map((value) => 0.5 - value),
    fields: { u: x.map(() => 7), v: x },
  };
  return [mesh, frame];
}

test.each([
  { dimension: 2, triangles: 1, segments: 3 },
  { dimension: 3, triangles: 4, segments: 0 },
] as const)(
  'in $dimension dimensions the view holds the chosen field on the cut domain',
  ({ dimension, triangles, segments }) => {
    const { surface, outline, range } = frameView(...tip(dimension), { field: 'v' });
    expect(surface.cellToPoints).toHaveLength(3 * triangles);
    expect(outline?.cellToPoints ?? []).toHaveLength(2 * segments);
    expect([...surface.values]).toEqual([...surface.points.filter((_, index) => index % 3 === 0)]);
    expect(range).toEqual({ min: 0.5, max: 1 });
  },
);

test('an empty domain has no range', () => {
  const [mesh, frame] = tip(2);
  const view = frameView(mesh, { ...frame, levelSet: frame.levelSet.map(() => 1) }, { field: 'u' });
  expect(view.surface.points).toHaveLength(0);
  expect(view.range).toBeNull();
});

test.each(['w', 'constructor'])('the unknown field %s is refused', (field) => {
  expect(() => frameView(...tip(2), { field })).toThrow(InputError);
});
