import { call, constant, type Expression, subtract, variable } from '../formula/expression.ts';
import type { Problem } from '../problem.ts';
import type { Bounds } from '../sampled/field.ts';
import { nameOf } from '../sampled/snapshots/picture.ts';
import { AXES } from '../shapes/bodies.ts';
import { interpolator } from '../shapes/keyframes.ts';
import type { Scope } from './scope.ts';
import type { Snapshots } from './snapshots.ts';

const rounded = (value: number): number => Number(value.toPrecision(10));

/** The level set over a run that needs it from `start` to `end`, on a mesh within `mesh`. One picture holds at all times. */
export function snapshotLevelSet(
  scope: Scope,
  { film, times, bounds, reading }: Snapshots,
  { start, end }: Pick<Problem['time'], 'start' | 'end'>,
  mesh?: Bounds,
): Expression | undefined {
  const { findings } = scope;
  const [first, last] = [times[0], times[times.length - 1]];
  const slack = (1e-9 * (last - first)) / times.length;
  for (const [name, time] of times.length > 1
    ? ([
        ['start', start],
        ['end', end],
      ] as const)
    : []) {
    if (!(time < first - slack || time > last + slack)) continue;
    const cause = `There is no snapshot for t = ${rounded(time)}: the ${times.length} frames span t = ${rounded(first)} to ${rounded(last)}.`;
    return findings.report(
      ['time', name],
      cause,
      `Keep time.${name} within that span, or correct the snapshots' interval or times.`,
    );
  }
  const isUsed = (i: number): boolean => !(times[i + 1] <= start + slack) && !(times[i - 1] >= end - slack);
  const empty = film.pictures.find((_, i) => reading.isEmpty[i] && isUsed(i));
  if (empty) {
    return findings.reportAt(
      { file: empty.file },
      `${nameOf(empty)} is empty: it has only ${reading.describeValues([empty])}, and nothing of that is inside.`,
      'Check the label or threshold, leave the frame out, or choose time.start and time.end so that the run does not reach it.',
    );
  }

  const moment = interpolator(times, 'linear')(times.map((_, i) => i));
  const axes = bounds.min.map((_, k) => variable(AXES[k]));
  const levelSet = reading.sequence.levelSet(
    moment,
    axes.map((x, k) => subtract(x, constant(bounds.min[k]))),
  );
  // An object at the border runs on into the mesh's wall, but where the mesh is larger it ends with the picture.
  const borders = axes.flatMap((x, k) => {
    const margin = 1e-6 * film.spacing[k];
    return [
      ...(mesh && mesh.min[k] < bounds.min[k] - margin ? [subtract(constant(bounds.min[k]), x)] : []),
      ...(mesh && mesh.max[k] > bounds.max[k] + margin ? [subtract(x, constant(bounds.max[k]))] : []),
    ];
  });
  return call('max', levelSet, ...borders);
}
