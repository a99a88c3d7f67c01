import { redo, redoDepth, undo, undoDepth } from '@codemirror/commands';
import type { EditorState, StateCommand } from '@codemirror/state';
import {
  BookOpen,
  Box,
  Copy,
  Download,
  FilePlus,
  FileUp,
  Paperclip,
  Redo2,
  Trash2,
  Undo2,
} from '@lucide/vue';
import { setValue } from '../../model/case/edit.ts';
import type { Example } from '../../model/protocol.ts';
import type { Command } from '../app/command.ts';
import { engine } from '../app/connection.ts';
import ExamplesDialog from '../project/ExamplesDialog.vue';
import { chooseCaseFile } from '../project/paths.ts';
import { useProjectStore } from '../project/store.ts';
import { confirmLoss, showDialog } from '../ui/dialogs.ts';
import type { CaseDocument } from './caseDocument.ts';
import { downloadCase, importCase } from './caseFiles.ts';
import { withDimension } from './form/edits/dimension.ts';
import { BLANK_CASE } from './geometry/blankCase.ts';
import { pickFiles } from './inputs/adopt.ts';
import { useCaseStore } from './store.ts';

type Behaviour = Pick<Command, 'enabled' | 'run'>;

const hasProject = (): boolean => useProjectStore().current !== null;

function onCurrentCase(
  run: (document: CaseDocument) => unknown,
  applies = (_: CaseDocument): boolean => true,
): Behaviour {
  return {
    enabled() {
      const { current } = useCaseStore();
      return current !== undefined && applies(current);
    },
    run: () => run(useCaseStore().current!),
  };
}

function travel(step: StateCommand, depth: (state: EditorState) => number): Behaviour {
  return onCurrentCase(
    ({ state, dispatch }) => step({ state: state.value, dispatch }),
    ({ state }) => depth(state.value) > 0,
  );
}

export const caseCommands = {
  newCase: {
    label: 'New case',
    icon: FilePlus,
    enabled: hasProject,
    run: (): Promise<void> => useCaseStore().create(BLANK_CASE),
  },
  newSolidCase: {
    label: 'New 3D case',
    icon: Box,
    enabled: hasProject,
    run: (): Promise<void> => useCaseStore().create(withDimension(BLANK_CASE, 3).text),
  },
  duplicateCase: {
    label: 'Duplicate case',
    icon: Copy,
    ...onCurrentCase(async ({ id, text, stored, syntaxFault }) => {
      const copy = syntaxFault.value
        ? text.value
        : setValue(text.value, ['name'], `${stored.value.name} copy`);
      useCaseStore().adopt(await engine().call('cases.copy', { id, text: copy }));
    }),
  },
  newFromExample: {
    label: 'From an example…',
    icon: BookOpen,
    enabled: hasProject,
    async run(): Promise<void> {
      const example = await showDialog<Example>(ExamplesDialog);
      if (example) await useCaseStore().createFrom(example);
    },
  },
  importCase: {
    label: 'Import case…',
    icon: FileUp,
    shortcut: 'Mod+Shift+O',
    enabled: hasProject,
    async run(): Promise<void> {
      const path = await chooseCaseFile();
      if (path) await importCase(path);
    },
  },
  downloadCase: { label: 'Download as YAML', icon: Download, ...onCurrentCase(downloadCase) },
  attachFile: {
    label: 'Use images, STL or a mesh…',
    icon: Paperclip,
    enabled: hasProject,
    run: (): Promise<void> => pickFiles(),
  },
  deleteCase: {
    label: 'Delete case…',
    icon: Trash2,
    ...onCurrentCase(async (document) => {
      const title = `Delete the case “${document.stored.value.name}”?`;
      const description = 'Its runs stay in the project, each with the text that it used.';
      if (await confirmLoss({ title, description, action: 'Delete' })) await useCaseStore().remove(document);
    }),
  },
  undo: { label: 'Undo', icon: Undo2, shortcut: 'Mod+Z', ...travel(undo, undoDepth) },
  redo: { label: 'Redo', icon: Redo2, shortcut: 'Mod+Shift+Z', ...travel(redo, redoDepth) },
} satisfies Record<string, Command>;
