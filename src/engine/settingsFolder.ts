import { homedir } from 'node:os';
import { join } from 'node:path';

/** Where the workbench keeps what belongs to the user and not to a project, such as the recent projects. */
export function settingsFolder(): string {
  const { XDG_CONFIG_HOME, APPDATA } = process.env;
  if (XDG_CONFIG_HOME) return join(XDG_CONFIG_HOME, 'stillmesh');
  if (process.platform === 'win32' && APPDATA) return join(APPDATA, 'stillmesh');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support', 'stillmesh');
  return join(homedir(), '.config', 'stillmesh');
}
