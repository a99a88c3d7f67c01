import fc from 'fast-check';
import { expect, test } from 'vitest';
import { partsApart, sceneOf } from '../../../src/solver/warnings/scene.ts';

/** For each cell, the number of its part, or 0 outside the domain. */
const labels = fc
  .tuple(fc.nat(12), fc.integer({ min: 1, max: 3 }))
  .chain(([skipped, parts]) =>
    fc.array(fc.nat(parts), { maxLength: 12 }).map((rest) => [...Array(skipped).fill(0), 1, ...rest]),
  );
const cellsWhere = (of, isWanted) => Int32Array.from(of.keys()).filter((cell) => isWanted(of[cell]));
const partsOf = (of) =>
  [1, 2, 3].map((part) => cellsWhere(of, (label) => label === part)).filter((cells) => cells.length > 0);
const scene = (of) =>
  sceneOf({ time: 0, cells: cellsWhere(of, Boolean), components: partsOf(of) }, { orphans: [] });

test('the parts apart from a scene are those with none of its cells', () => {
  const agree = (now, before) => {
    const expected = partsOf(now).filter((cells) => cells.every((cell) => !before[cell]));
    expect(partsApart(scene(now), scene(before))).toEqual(expected);
  };
  fc.assert(fc.property(labels, labels, agree), { seed: 1, numRuns: 2000 });
});
