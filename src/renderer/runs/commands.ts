import { Box, FilePlus, Grid3x3, Pencil, Play, CircleStop, StepForward, Table, Trash2 } from '@lucide/vue';
import type { RunSummary } from '../../model/run.ts';
import type { Command } from '../app/command.ts';
import { engine } from '../app/connection.ts';
import { view } from '../app/view.ts';
import { useCaseStore } from '../editor/store.ts';
import { useStudyStore } from '../studies/store.ts';
import { askForText, confirmLoss } from '../ui/dialogs.ts';
import { exportCsv, exportVtk } from './exports.ts';
import { isLive, isResumable } from './status.ts';
import { useRunStore } from './store.ts';

function onSelectedRun(
  run: (summary: RunSummary) => unknown,
  applies = (_: RunSummary): boolean => true,
): Pick<Command, 'enabled' | 'run'> {
  return {
    enabled() {
      const { selected } = useRunStore();
      return selected !== undefined && applies(selected);
    },
    run: () => run(useRunStore().selected!),
  };
}

const hasSteps = ({ volume }: RunSummary): boolean => volume !== undefined;

export const runCommands = {
  run: {
    label: 'Run case',
    icon: Play,
    shortcut: 'Mod+Enter',
    enabled(): boolean {
      if (useRunStore().starting) return false;
      const { current } = useCaseStore();
      // Text that is not checked yet may be run: the engine refuses it if need be.
      return current !== undefined && !current.isRefused.value;
    },
    run: (): Promise<void> => useRunStore().start(useCaseStore().current!),
  },
  cancel: {
    label: 'Cancel run',
    icon: CircleStop,
    shortcut: 'Mod+.',
    enabled: (): boolean => useRunStore().cancellable !== undefined,
    run(): Promise<void> {
      const { id, studyId } = useRunStore().cancellable!;
      // In its own view a study stops as a whole, or its next run would start at once.
      return view.value === 'study' && studyId ? useStudyStore().cancel(studyId) : useRunStore().cancel(id);
    },
  },
  resumeRun: {
    label: 'Resume run',
    icon: StepForward,
    ...onSelectedRun(({ id }) => engine().call('runs.resume', { id }), isResumable),
  },
  renameRun: {
    label: 'Rename run…',
    icon: Pencil,
    shortcut: 'F2',
    ...onSelectedRun(async ({ id, name: initial }) => {
      const name = await askForText({ title: 'Rename run', label: 'Name', action: 'Rename', initial });
      if (name) await engine().call('runs.update', { id, name });
    }),
  },
  caseFromRun: {
    label: 'New case from this run',
    icon: FilePlus,
    ...onSelectedRun(async ({ id }) =>
      useCaseStore().adopt(await engine().call('cases.fromRun', { runId: id })),
    ),
  },
  deleteRun: {
    label: 'Delete run…',
    icon: Trash2,
    ...onSelectedRun(
      async ({ id, name }) => {
        const description = 'Its frames and time series are removed from the project for good.';
        if (await confirmLoss({ title: `Delete run ${id}, “${name}”?`, description, action: 'Delete' })) {
          await engine().call('runs.delete', { id });
        }
      },
      (run) => !isLive(run),
    ),
  },
  exportVtk: {
    label: 'Export VTK…',
    icon: Box,
    shortcut: 'Mod+E',
    ...onSelectedRun((run) => exportVtk(run, false), hasSteps),
  },
  exportActiveMesh: {
    label: 'Export VTK with the active mesh…',
    icon: Grid3x3,
    ...onSelectedRun((run) => exportVtk(run, true), hasSteps),
  },
  exportCsv: {
    label: 'Export CSV…',
    icon: Table,
    shortcut: 'Mod+Shift+E',
    ...onSelectedRun(exportCsv, hasSteps),
  },
} satisfies Record<string, Command>;
