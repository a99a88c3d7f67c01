export const START_VARIABLE = 'STILLMESH_ENGINE';

/** As JSON in `START_VARIABLE`, since Chromium adds arguments of its own to a command line. */
export interface EngineStart {
  folder: string;
  projectPath: string;
}

/** `connect` comes with a port to a page. */
export type ToEngineProcess = 'connect' | 'close';

export type FromEngineProcess =
  /** Sent at the start and whenever another project is opened. */
  { type: 'opened'; projectPath: string } | { type: 'refused'; message: string };
