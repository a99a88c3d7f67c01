import type { EngineClient } from '../../model/client.ts';
import type { Dialogs, Disconnection, MenuCommand } from '../../model/desktop.ts';

/** All that the page knows of what it runs in. */
export interface Host {
  client: EngineClient;
  /** In Electron only. */
  dialogs?: Dialogs;
  onMenu(listener: (command: MenuCommand) => void): void;
  onDisconnect(listener: (reason: Disconnection) => void): void;
  /** Where a dropped file lies on disk. A browser never tells. */
  pathOf(file: File): string | undefined;
}
