import { ChartSpline, CircleStop, Play, Trash2 } from '@lucide/vue';
import type { Study } from '../../model/study.ts';
import type { Command } from '../app/command.ts';
import { engine } from '../app/connection.ts';
import { useCaseStore } from '../editor/store.ts';
import { confirmLoss, showDialog } from '../ui/dialogs.ts';
import { useStudyStore } from './store.ts';
import StudyDialog from './StudyDialog.vue';

function onSelectedStudy(
  statuses: Study['status'][],
  run: (study: Study) => unknown,
): Pick<Command, 'enabled' | 'run'> {
  return {
    enabled: () => statuses.some((status) => status === useStudyStore().selected?.status),
    run: () => run(useStudyStore().selected!),
  };
}

export const studyCommands = {
  newStudy: {
    label: 'New study…',
    icon: ChartSpline,
    shortcut: 'Mod+Shift+Enter',
    enabled: (): boolean => useCaseStore().current?.isRefused.value === false,
    run: (): Promise<void> => showDialog(StudyDialog, { document: useCaseStore().current }),
  },
  cancelStudy: {
    label: 'Cancel study',
    icon: CircleStop,
    ...onSelectedStudy(['running'], ({ id }) => useStudyStore().cancel(id)),
  },
  resumeStudy: {
    label: 'Resume study',
    icon: Play,
    ...onSelectedStudy(['incomplete', 'failed'], ({ id }) => engine().call('studies.resume', { id })),
  },
  deleteStudy: {
    label: 'Delete study…',
    icon: Trash2,
    ...onSelectedStudy(['done', 'incomplete', 'failed'], async ({ id, name }) => {
      const description = 'The runs that it started are removed for good, unless another study uses them.';
      if (await confirmLoss({ title: `Delete the study “${name}”?`, description, action: 'Delete' }))
        await engine().call('studies.delete', { id });
    }),
  },
} satisfies Record<string, Command>;
