import { FolderOpen, FolderPlus, Save } from '@lucide/vue';
import type { Command } from '../app/command.ts';
import { chooseNewProject, chooseProject, chooseProjectCopy } from './paths.ts';
import { useProjectStore } from './store.ts';

export const projectCommands = {
  newProject: {
    label: 'New project…',
    icon: FolderPlus,
    async run(): Promise<void> {
      const path = await chooseNewProject();
      if (path) await useProjectStore().open(path, true);
    },
  },
  openProject: {
    label: 'Open project…',
    icon: FolderOpen,
    shortcut: 'Mod+O',
    async run(): Promise<void> {
      const path = await chooseProject();
      if (path) await useProjectStore().open(path);
    },
  },
  saveProjectAs: {
    label: 'Save project as…',
    icon: Save,
    shortcut: 'Mod+Shift+S',
    enabled: (): boolean => useProjectStore().current !== null,
    async run(): Promise<void> {
      const project = useProjectStore();
      const path = await chooseProjectCopy(`${project.current?.name} copy`);
      if (path) await project.saveAs(path);
    },
  },
} satisfies Record<string, Command>;
