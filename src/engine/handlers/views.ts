import type { Session } from '../session.ts';
import type { Handlers } from './handlers.ts';

/** The thread may still remember a run that is deleted, so the project is asked first. */
function viewsOf({ project, views }: Session, id: number): Session['views'] {
  project.runs.summary(id);
  return views;
}

export const viewHandlers = {
  'runs.view': (params, { session }) => viewsOf(session, params.id).call('view', params),
  'runs.meshLines': (params, { session }) => viewsOf(session, params.id).call('meshLines', params),
  'runs.valueAt': (params, { session }) => viewsOf(session, params.id).call('valueAt', params),
  'runs.sample': (params, { session }) => viewsOf(session, params.id).call('sample', params),
} satisfies Partial<Handlers>;
