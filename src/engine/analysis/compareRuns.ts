import type { Comparison, FrameComparison } from '../../model/compare.ts';
import { compareSeries, timeTolerance } from '../../model/compareSeries.ts';
import { differingSettings } from '../../model/compareSettings.ts';
import { InputError } from '../../model/errors.ts';
import type { FrameInfo, RunDetails } from '../../model/protocol.ts';
import type { Project } from '../../store/project.ts';
import type { AnalysisThread } from './thread.ts';

function rounded(time: number): number {
  return Number(time.toPrecision(6));
}

function commonFrames(first: RunDetails, other: RunDetails, tolerance: number): [FrameInfo, FrameInfo][] {
  let next = 0;
  return first.frames.flatMap((frame): [FrameInfo, FrameInfo][] => {
    while (other.frames[next]?.time < frame.time - tolerance) next++;
    return other.frames[next]?.time <= frame.time + tolerance ? [[frame, other.frames[next]]] : [];
  });
}

function obstacle(first: RunDetails, other: RunDetails): string | undefined {
  const [a, b] = [first, other].map(({ summary }) => summary.id);
  if (first.dimension !== other.dimension)
    return `Run ${a} is ${first.dimension}D and run ${b} is ${other.dimension}D.`;
  if (first.fieldNames.some((name) => other.fieldNames.includes(name))) return undefined;
  return `They have no field in common: run ${a} has ${first.fieldNames.join(', ')}, and run ${b} has ${other.fieldNames.join(', ')}.`;
}

function describeFrames({ summary: { id }, frames }: RunDetails): string {
  if (frames.length === 0) return `run ${id} has no frame`;
  const [first, last] = [frames[0], frames[frames.length - 1]].map(({ time }) => rounded(time));
  return `run ${id} has ${frames.length === 1 ? `one at t = ${last}` : `${frames.length} from t = ${first} to ${last}`}`;
}

/** A time may be given as it is printed, to six digits. */
function framesAt(common: [FrameInfo, FrameInfo][], time: number, tolerance: number): [FrameInfo, FrameInfo] {
  const [nearest] = common.toSorted(([a], [b]) => Math.abs(a.time - time) - Math.abs(b.time - time));
  if (Math.abs(nearest[0].time - time) <= tolerance || rounded(nearest[0].time) === time) return nearest;
  throw new InputError({
    place: {},
    cause: `The runs have not both stored a frame at t = ${time}.`,
    fix: `The nearest time that both have is ${rounded(nearest[0].time)}.`,
  });
}

export async function compareRuns(
  { runs, steps }: Project,
  analysis: AnalysisThread,
  ids: number[],
  time?: number,
): Promise<Comparison> {
  const details = ids.map((id) => runs.details(id));
  const series = ids.map((id) => steps.series(id));
  const tolerance = timeTolerance(series);
  const [first, ...others] = details;

  async function compareFields(other: RunDetails): Promise<FrameComparison> {
    const runId = other.summary.id;
    const reason = obstacle(first, other);
    if (reason) return { runId, reason };
    const common = commonFrames(first, other, tolerance);
    if (common.length === 0)
      return {
        runId,
        reason: `They have no stored time in common: ${describeFrames(first)}, and ${describeFrames(other)}.`,
      };
    const [a, b] = time === undefined ? common[common.length - 1] : framesAt(common, time, tolerance);
    const { overlap, fields } = await analysis.difference(steps, [ids[0], a.step], [runId, b.step]);
    if (overlap === 0) return { runId, reason: `Their domains do not meet at t = ${rounded(a.time)}.` };
    const compared = Object.entries(fields).map(([name, { l2, h1, max, norms }]) => ({
      name,
      l2,
      h1,
      max,
      relativeL2: norms[0] > 0 ? l2 / norms[0] : null,
    }));
    return { runId, time: a.time, overlap, fields: compared };
  }

  const meanings = await Promise.all(
    details.map(({ summary }) => analysis.call('meaningOf', runs.source(summary.id))),
  );
  const differences = [];
  for (const other of others) differences.push(await compareFields(other));
  return {
    runs: details.map(({ summary }) => summary),
    settings: differingSettings(meanings.map(({ settings }) => settings)),
    series: compareSeries(series),
    differences,
  };
}
