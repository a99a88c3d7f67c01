import { Contrast, Keyboard } from '@lucide/vue';
import { caseCommands } from '../editor/commands.ts';
import type { MenuCommand } from '../host/index.ts';
import { projectCommands } from '../project/commands.ts';
import { runCommands } from '../runs/commands.ts';
import { studyCommands } from '../studies/commands.ts';
import { openDialogs, showDialog } from '../ui/dialogs.ts';
import type { MenuItem } from '../ui/menu.ts';
import type { Command } from './command.ts';
import { attempt, disconnection } from './connection.ts';
import { describeShortcut, isTextField, triggers } from './shortcuts.ts';
import ShortcutsDialog from './ShortcutsDialog.vue';
import { toggleTheme } from './theme.ts';
import { viewCommands } from './viewCommands.ts';

const windowCommands = {
  toggleTheme: { label: 'Switch theme', icon: Contrast, run: toggleTheme },
  showShortcuts: {
    label: 'Keyboard shortcuts',
    icon: Keyboard,
    shortcut: '?',
    run: (): Promise<void> =>
      showDialog(ShortcutsDialog, { items: IDS.map(menuItem).filter((item) => item.shortcut) }),
  },
} satisfies Record<string, Command>;

/** The one table behind the native menu, the page's menus, its buttons and its shortcuts. */
const TABLE = {
  ...projectCommands,
  ...caseCommands,
  ...runCommands,
  ...studyCommands,
  ...viewCommands,
  ...windowCommands,
};

export type CommandId = keyof typeof TABLE;

const COMMANDS: Record<CommandId, Command> = TABLE;
const IDS = Object.keys(COMMANDS) as CommandId[];

function isEnabled(id: CommandId): boolean {
  return !disconnection.value && (COMMANDS[id].enabled?.() ?? true);
}

function runCommand(id: CommandId): void {
  if (openDialogs.length > 0 || !isEnabled(id)) return;
  void attempt(`“${COMMANDS[id].label.replace('…', '')}” did not succeed`, COMMANDS[id].run);
}

/** Electron's own Undo and Redo are replaced by ours, so they must serve plain text fields too. */
export function runNativeMenu(id: MenuCommand): void {
  if ((id === 'undo' || id === 'redo') && isTextField(document.activeElement)) document.execCommand(id);
  else runCommand(id);
}

export function menuItem(id: CommandId): MenuItem {
  const { label, icon, shortcut } = COMMANDS[id];
  return {
    label,
    icon,
    shortcut: shortcut && describeShortcut(shortcut),
    disabled: !isEnabled(id),
    select: () => runCommand(id),
  };
}

export function runShortcut(event: KeyboardEvent): void {
  const id = IDS.find((candidate) => {
    const { shortcut } = COMMANDS[candidate];
    return shortcut && triggers(event, shortcut);
  });
  // A plain key keeps its usual meaning where its command has none. The browser's own Ctrl+E never does.
  if (!id || !(isEnabled(id) || event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  runCommand(id);
}
