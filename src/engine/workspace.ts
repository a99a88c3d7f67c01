import { InputError } from '../model/errors.ts';
import type { ProjectInfo } from '../model/protocol.ts';
import { Paths, realPath } from './paths.ts';
import { RecentProjects } from './recentProjects.ts';
import type { Emit } from './runWatcher.ts';
import { projectInfo, Session } from './session.ts';
import { ThreadPool } from './solving/pool.ts';

export interface EngineOptions {
  examplesFolder: string;
  workerFile: string;
  /** Where browsing and relative paths start. */
  folder: string;
  /** Opened at once, and created if it is missing. */
  projectPath?: string;
  /** If given, requests for paths outside it are refused. */
  root?: string;
  /** Holds the list of recent projects, which otherwise lasts only as long as the engine. */
  settingsFolder?: string;
}

/** The state that the handlers of requests share. */
export class Workspace {
  readonly examplesFolder: string;
  readonly paths: Paths;
  readonly threads: ThreadPool;
  readonly recent: RecentProjects;
  readonly emit: Emit;
  private current: Session | undefined;

  constructor(options: EngineOptions, emit: Emit) {
    this.examplesFolder = options.examplesFolder;
    this.paths = new Paths(options.folder, options.root);
    this.threads = new ThreadPool(options.workerFile);
    this.recent = new RecentProjects(options.settingsFolder);
    this.emit = emit;
  }

  get info(): ProjectInfo | null {
    return this.current ? projectInfo(this.current.project.path) : null;
  }

  get session(): Session {
    if (this.current) return this.current;
    throw new InputError({ place: {}, cause: 'No project is open.', fix: 'Open or create one first.' });
  }

  /** If the file is refused, the project that was open stays open. */
  open(path: string, create: boolean): ProjectInfo {
    const previous = this.current;
    if (previous && realPath(previous.project.path) === realPath(path))
      return projectInfo(previous.project.path);
    this.checkIdle();
    this.current = new Session(path, create, this.threads, this.emit);
    void previous?.close();
    const info = projectInfo(this.current.project.path);
    this.recent.add(info.path);
    this.emit('project.changed', info);
    return info;
  }

  saveAs(path: string): ProjectInfo {
    this.checkIdle();
    this.session.project.copyTo(path);
    return this.open(path, false);
  }

  async close(): Promise<void> {
    await Promise.all([this.current?.close(), this.threads.close()]);
  }

  private checkIdle(): void {
    if (this.current?.busy) {
      throw new InputError({
        place: {},
        cause: 'A run, a study or an export is under way in the open project.',
        fix: 'Cancel it or wait for it to end, then try again.',
      });
    }
  }
}
