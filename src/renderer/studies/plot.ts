import type { StudyTable, RateName } from '../../model/studyTable.ts';
import { referenceSlopes, type Curve } from '../charts/slopes.ts';
import { typesetNorms } from '../ui/format.ts';
import type { Tick } from '../ui/ticks.ts';

export const RATE_MEANINGS: Record<RateName, string> = {
  eoc_x: 'h alone',
  eoc_t: 'Δt alone',
  eoc_xt: 'Δt ∝ h',
  eoc_xtt: 'Δt ∝ h²',
};

export interface StudyPlot {
  curves: Curve[];
  guides: Curve[];
  xLabel: string;
  xTicks?: Tick[];
  logarithmic: { x: boolean; y: boolean };
}

function pointsOf(xs: number[], ys: (number | null)[]): Curve['points'] {
  return xs.flatMap((x, index) => (ys[index] === null ? [] : { x, y: ys[index] })).sort((a, b) => a.x - b.x);
}

/** There is a table for each of the `variants`. */
export function convergencePlot(tables: StudyTable[], variants: string[][]): StudyPlot {
  const curves = tables.flatMap(({ curves, variant = 0 }) =>
    curves.map(({ rate, sizes, values }) => ({
      label: [...variants[variant], RATE_MEANINGS[rate]].join(', '),
      points: pointsOf(sizes, values).filter(({ y }) => y > 0),
    })),
  );
  const rates = tables.flatMap(({ curves }) => curves.map(({ rate }) => rate));
  const sizes = [rates.some((rate) => rate !== 'eoc_t') && 'h', rates.includes('eoc_t') && 'Δt'];
  const xLabel = `${sizes.filter(Boolean).join(' or ')}, relative to level 0`;
  const xTicks = [...new Set(curves.flatMap(({ points }) => points.map(({ x }) => x)))].map((value) => ({
    value,
    label: value === 1 ? '1' : `1/${1 / value}`,
  }));
  return { curves, guides: referenceSlopes(curves), xLabel, xTicks, logarithmic: { x: true, y: true } };
}

/** One column over the varied key. It has no curve unless that is a single key with numbers for values. */
export function sweepPlot({ rows, corner, columns }: StudyTable, column: number): StudyPlot {
  const xs = rows.map(({ label }) => Number(label));
  const points = pointsOf(
    xs,
    rows.map(({ entries }) => entries[column].value),
  );
  const spansDecades = (values: number[]): boolean =>
    Math.min(...values) > 0 && Math.max(...values) >= 50 * Math.min(...values);
  return {
    curves:
      xs.every(Number.isFinite) && new Set(xs).size === xs.length
        ? [{ label: typesetNorms(columns[column]), points }]
        : [],
    guides: [],
    xLabel: corner,
    logarithmic: { x: spansDecades(points.map(({ x }) => x)), y: spansDecades(points.map(({ y }) => y)) },
  };
}
