import { z } from 'zod';
import { METHOD_NAMES, type SolverExperience } from '../linalg/index.ts';
import type { Scene } from '../warnings/scene.ts';
import type { MonitorState } from '../warnings/monitor.ts';
import type { GroupSolution } from './fieldGroup.ts';
import type { HistoryIndex } from './history.ts';

/** With the history's memory, all that one level passes on to the next. */
export interface StepperState {
  history: HistoryIndex;
  monitor: MonitorState;
  scene?: Scene;
  /** For each group of fields. */
  solvers: SolverExperience[];
  /** Since the last step that was reported. */
  solves: Pick<GroupSolution, 'iterations' | 'residual' | 'conditionNumber'>[];
}

export interface StateShape {
  /** Those that later levels read, ascending. */
  levels: number[];
  slots: number;
  fields: number;
  groups: number;
}

export function saveState(state: StepperState): string {
  return JSON.stringify({ ...state, scene: undefined });
}

/** The text comes from a project file, so it may be anything. */
export function loadState(
  text: string,
  { levels, slots, fields, groups }: StateShape,
): StepperState | undefined {
  const count = z.int().nonnegative();
  const ledger = z.object({
    level: z.literal(levels.at(-1) ?? -1),
    gains: z.record(z.string(), z.number()),
    greatestAmount: z.number(),
  });
  const schema = z.object({
    history: z
      .array(z.object({ level: count, slot: count.lt(slots), masses: z.array(z.number()).length(fields) }))
      .refine((index) => index.map(({ level }) => level).join() === levels.join()),
    monitor: z.object({
      given: z.array(z.string()),
      pending: z.array(z.string()).length(0),
      ledgers: z.array(ledger).length(fields),
      lifeEventCount: count,
      slippedBefore: z.boolean(),
    }),
    solvers: z.array(z.object({ systemCount: count, demoted: z.array(z.enum(METHOD_NAMES)) })).length(groups),
    solves: z.array(z.never()),
  });
  try {
    return schema.safeParse(JSON.parse(text)).data;
  } catch {
    return undefined;
  }
}
