import { InputError } from '../../model/errors.ts';
import type { Study, StudyPlan } from '../../model/study.ts';
import type { Session } from '../session.ts';
import { estimateStudy, planStudy, storedRequest, type StudyRequest } from '../studies/planning.ts';
import type { Handlers } from './handlers.ts';

function requestFor({ project: { cases } }: Session, caseId: number, plan: StudyPlan): StudyRequest {
  const { name, text } = cases.get(caseId);
  return { input: { text, files: cases.files(caseId) }, plan, name, caseId };
}

function start(session: Session, request: StudyRequest): Promise<Study> {
  return session.hold(
    async (closing) => session.studies.start(await planStudy(session, request, closing)).study,
  );
}

export const studyHandlers = {
  'studies.estimate': ({ caseId, plan }, { session }) =>
    session.hold(async (closing) =>
      estimateStudy(await planStudy(session, requestFor(session, caseId, plan), closing)),
    ),

  'studies.start': ({ caseId, plan }, { session }) => start(session, requestFor(session, caseId, plan)),

  'studies.resume': ({ id }, { session }) => start(session, storedRequest(session.project, id)),

  'studies.cancel': ({ id }, { session }) =>
    session.hold(async () => {
      await session.studies.stop(id, 'cancelled');
      const study = session.project.studies.get(id);
      if (study.status !== 'running') return study;
      throw new InputError({
        place: {},
        cause: `Study ${id} was started by another Stillmesh process.`,
        fix: 'Cancel it there: with Ctrl-C, if it runs in a terminal.',
      });
    }),

  'studies.list': (_, { session }) => session.project.studies.list(),

  'studies.get': ({ id }, { session }) => session.project.studies.get(id),

  'studies.delete': ({ id }, { session }) =>
    session.hold(async () => {
      await session.studies.stop(id, 'cancelled');
      session.project.studies.delete([id]);
      session.watcher.refresh();
      return null;
    }),
} satisfies Partial<Handlers>;
