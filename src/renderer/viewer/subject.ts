/** What a viewer is asked to show, and what it asks of the engine for that. */
import type { Params } from '../../model/protocol.ts';
import type { ViewOptions } from '../../model/view.ts';
import type { LoadedRun } from '../runs/loadedRun.ts';
import type { Bounds } from './camera.ts';
import { nearestIndex } from './frames.ts';

export type FrameRequest = Params<'runs.view'>;

export interface Subject {
  /** One or two, each with a frame and with the field. */
  runs: LoadedRun[];
  field: string;
  /** `difference` is the first run less the second, in one scene. Otherwise each run has its own. */
  kind: 'value' | 'error' | 'difference';
}

export function titleOf({ field, kind }: Subject): string {
  return { value: field, error: `${field} − exact`, difference: `Δ${field}` }[kind];
}

export function hasExact({ series }: LoadedRun, field: string): boolean {
  return Object.entries(series[0]?.fields ?? {}).some(
    ([name, { errorL2 }]) => name === field && errorL2 !== undefined,
  );
}

export function caseProbeNames({ series }: LoadedRun): string[] {
  return Object.keys(Object.values(series[0]?.fields ?? {})[0]?.probes ?? {});
}

export function extentOf(runs: LoadedRun[]): Bounds {
  const boxes = runs.map(({ bounds }) => bounds!);
  return {
    min: boxes[0].min.map((_, axis) => Math.min(...boxes.map(({ min }) => min[axis]))),
    max: boxes[0].max.map((_, axis) => Math.max(...boxes.map(({ max }) => max[axis]))),
  };
}

/** Why two runs cannot be shown together, if that is so. */
export function obstacleTo(first: LoadedRun, second: LoadedRun): string | undefined {
  const name = `Run #${second.summary.id}`;
  if (second.frames.length === 0) return `${name} has no frame to compare with.`;
  if (second.dimension !== first.dimension) return `${name} is in ${second.dimension}D, so it is not shown.`;
  if (!second.fieldNames.some((field) => first.fieldNames.includes(field)))
    return `${name} has none of these fields, so it is not shown.`;
  return undefined;
}

/** One for each scene. Each run gives its frame that is nearest in time. */
export function requestsOf(
  { runs, field, kind }: Subject,
  time: number,
  options: Omit<ViewOptions, 'field'>,
): FrameRequest[] {
  const frames = runs.map((run) => ({
    id: run.summary.id,
    step: run.frames[nearestIndex(run.frames, time)].step,
  }));
  const minus = { value: undefined, error: 'exact' as const, difference: frames[1] }[kind];
  return frames.slice(0, kind === 'difference' ? 1 : 2).map((frame, index) => ({
    ...frame,
    options: { ...options, field, minus, probes: caseProbeNames(runs[index]).length > 0 },
  }));
}
