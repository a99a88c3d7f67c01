import { InputError } from '../../model/errors.ts';
import { isActive } from '../../store/runs.ts';
import { compareRuns } from '../analysis/compareRuns.ts';
import type { Handlers } from './handlers.ts';

export const runHandlers = {
  'runs.start': ({ caseId }, { session, threads }) =>
    session.hold(async (closing) => {
      const { cases } = session.project;
      const { name, text } = cases.get(caseId);
      const checked = await threads.check({ text, files: cases.files(caseId) });
      closing.throwIfAborted();
      return session.queue.add({ ...checked, name }, caseId).summary;
    }),

  'runs.resume': ({ id }, { session, threads }) =>
    session.hold(async (closing) => {
      const checked = await threads.check(session.project.runs.source(id));
      closing.throwIfAborted();
      return session.queue.resume(id, checked).summary;
    }),

  'runs.cancel': ({ id }, { session }) =>
    session.hold(async () => {
      await session.cancelRun(id);
      const summary = session.project.runs.summary(id);
      if (!isActive(summary.status)) return summary;
      throw new InputError({
        place: {},
        cause: `Run ${id} was started by another Stillmesh process.`,
        fix: 'Cancel it there: with Ctrl-C, if it runs in a terminal.',
      });
    }),

  'runs.list': (_, { session }) => session.project.runs.list(),

  'runs.get': ({ id }, { session }) => session.project.runs.details(id),

  'runs.series': ({ id, from }, { session: { project } }) =>
    project.steps.series(project.runs.summary(id).id, from),

  'runs.compare': ({ ids, time }, { session }) =>
    session.hold(() => compareRuns(session.project, session.analysis, ids, time)),

  'runs.update': ({ id, ...changes }, { session }) => {
    const summary = session.project.runs.update(id, changes);
    session.watcher.changed(summary);
    return summary;
  },

  'runs.delete': ({ id }, { session }) =>
    session.hold(async () => {
      await session.cancelRun(id);
      session.project.runs.delete([id]);
      session.watcher.refresh();
      return null;
    }),
} satisfies Partial<Handlers>;
