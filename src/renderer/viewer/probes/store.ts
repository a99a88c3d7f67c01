import { defineStore } from 'pinia';
import { ref } from 'vue';
import type { NamedPoint } from '../../../model/view.ts';
import { attempt, engine } from '../../app/connection.ts';
import type { Line } from '../../charts/quantities.ts';
import type { LoadedRun } from '../../runs/loadedRun.ts';
import { RunProbes } from './history.ts';

/** The probes that the user places on runs. Asking about a run loads its probes, and the answers are reactive. */
export const useProbeStore = defineStore('probes', () => {
  const byRun = new Map<number, RunProbes>();
  /** Rises with each probe that is placed. */
  const placedCount = ref(0);

  function forget(id: number): void {
    byRun.get(id)?.stop();
    byRun.delete(id);
  }
  engine().on('run.deleted', ({ id }) => forget(id));
  engine().on('project.changed', () => [...byRun.keys()].forEach(forget));

  function probesOf({ summary: { id } }: LoadedRun): RunProbes {
    if (!byRun.has(id)) byRun.set(id, new RunProbes(id));
    return byRun.get(id)!;
  }

  function placedOn(run: LoadedRun): NamedPoint[] {
    return probesOf(run).probes.value;
  }

  /** A line for each field and probe, at the stored frames. */
  function linesOf(run: LoadedRun): Line[] {
    const probes = probesOf(run);
    probes.follow(run.frames, run.summary.unknowns);
    return run.fieldNames.flatMap((field, index) =>
      probes.probes.value.map(({ name, samples }) => {
        const frames = run.frames.slice(0, samples.length);
        return {
          label: `${field} at ${name}`,
          times: frames.map(({ time }) => time),
          values: frames.map((_, frame) => samples[frame]?.[index] ?? null),
        };
      }),
    );
  }

  function place(runs: LoadedRun[], position: number[]): Promise<void> {
    return attempt('The probe could not be placed', async () => {
      for (const run of runs)
        probesOf(run).adopt(await engine().call('probes.add', { id: run.summary.id, position }));
      placedCount.value++;
    });
  }

  function remove(run: LoadedRun, name: string): Promise<void> {
    return attempt('The probe could not be removed', async () =>
      probesOf(run).adopt(await engine().call('probes.remove', { id: run.summary.id, name })),
    );
  }

  return { placedCount, placedOn, linesOf, place, remove };
});
