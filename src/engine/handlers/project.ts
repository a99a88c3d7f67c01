import { PROJECT_EXTENSION, projectInfo } from '../session.ts';
import type { Handlers } from './handlers.ts';

function withExtension(path: string): string {
  return path.endsWith(PROJECT_EXTENSION) ? path : path + PROJECT_EXTENSION;
}

export const projectHandlers = {
  'project.current': (_, workspace) => workspace.info,

  'project.open': ({ path, create = false }, workspace) =>
    workspace.open(workspace.paths.resolve(create ? withExtension(path) : path), create),

  'project.saveAs': ({ path }, workspace) => workspace.saveAs(workspace.paths.resolve(withExtension(path))),

  'project.recent': (_, { recent, paths }) =>
    recent
      .list()
      .filter((path) => paths.allows(path))
      .map(projectInfo),
} satisfies Partial<Handlers>;
