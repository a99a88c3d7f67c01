/** What the Electron shell and the page say to each other. The engine's own messages are in protocol.ts. */

export type MenuCommand =
  | 'newProject'
  | 'openProject'
  | 'newCase'
  | 'newSolidCase'
  | 'newFromExample'
  | 'importCase'
  | 'duplicateCase'
  | 'deleteCase'
  | 'saveProjectAs'
  | 'exportVtk'
  | 'exportCsv'
  | 'savePicture'
  | 'saveAnimation'
  | 'undo'
  | 'redo'
  | 'run'
  | 'cancel'
  | 'newStudy'
  | 'renameRun'
  | 'caseFromRun'
  | 'showDesign'
  | 'showResults'
  | 'showCompare'
  | 'showStudy'
  | 'toggleTheme';

/** Native dialogs. Each gives the chosen path, or null if the user cancels. */
export interface Dialogs {
  openProject(): Promise<string | null>;
  newProject(): Promise<string | null>;
  chooseFolder(): Promise<string | null>;
  openCase(): Promise<string | null>;
  /** Suggests `name`, whose extension sets the kind of file. */
  saveFile(name: string): Promise<string | null>;
}

/** Why the page has lost its engine. */
export interface Disconnection {
  message: string;
  /** Whether reloading the page connects it to a new engine. */
  recoverable: boolean;
}

/** What the preload script gives the page, as `window.stillmesh`. */
export interface DesktopBridge<DroppedFile> {
  /** Asks for a port to the engine, which arrives in a window message whose data is `IPC.port`. */
  requestPort(): void;
  dialogs: Dialogs;
  onMenu(listener: (command: MenuCommand) => void): void;
  onDisconnect(listener: (reason: Disconnection) => void): void;
  /** Empty for a file that is not on disk. */
  pathOf(file: DroppedFile): string;
}

export const IPC = {
  requestPort: 'stillmesh:request-port',
  port: 'stillmesh:port',
  dialog: 'stillmesh:dialog',
  menu: 'stillmesh:menu',
  disconnect: 'stillmesh:disconnect',
} as const;

/** What the command line tells the shell, as JSON in the environment variable `LAUNCH_VARIABLE`. */
export interface DesktopLaunch {
  projectPath: string;
  /** Where dialogs start. */
  folder: string;
  preloadFile: string;
  rendererFolder: string;
  /** The shell creates this file once the page has reached the engine. An exit before that is a failed start. */
  readyFile: string;
}

export const LAUNCH_VARIABLE = 'STILLMESH_LAUNCH';
