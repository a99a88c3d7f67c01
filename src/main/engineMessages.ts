/** The engine process's one argument, as JSON. */
export interface EngineStart {
  folder: string;
  projectPath: string;
}

/** `connect` comes with a port to a page. */
export type ToEngineProcess = 'connect' | 'close';

export type FromEngineProcess =
  /** Sent at the start and whenever another project is opened. */
  { type: 'opened'; projectPath: string } | { type: 'refused'; message: string };
