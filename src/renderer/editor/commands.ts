import { redo, redoDepth, undo, undoDepth } from '@codemirror/commands';
import type { EditorState, StateCommand } from '@codemirror/state';
import { BookOpen, Download, FilePlus, FileUp, Paperclip, Redo2, Trash2, Undo2 } from '@lucide/vue';
import type { Example } from '../../model/protocol.ts';
import type { Command } from '../app/command.ts';
import ExamplesDialog from '../project/ExamplesDialog.vue';
import { chooseCaseFile } from '../project/paths.ts';
import { useProjectStore } from '../project/store.ts';
import { confirmLoss, showDialog } from '../ui/dialogs.ts';
import type { CaseDocument } from './caseDocument.ts';
import { attachFile, chooseUpload, downloadCase, importCase } from './caseFiles.ts';
import { BLANK_CASE } from './geometry/blankCase.ts';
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
  newFromExample: {
    label: 'From an example…',
    icon: BookOpen,
    enabled: hasProject,
    async run(): Promise<void> {
      const example = await showDialog<Example>(ExamplesDialog);
      if (example) await useCaseStore().create(example.text);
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
    label: 'Attach an input file…',
    icon: Paperclip,
    ...onCurrentCase(async () => {
      const file = await chooseUpload();
      if (file) await attachFile(file);
    }),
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
