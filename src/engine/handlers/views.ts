import { InputError } from '../../model/errors.ts';
import { checkReplaceable, writeWhole } from '../export/files.ts';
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

  'probes.list': ({ id }, { session: { project } }) => project.probes.list(id),

  'probes.add': ({ id, position }, { session: { project } }) => {
    const { dimension } = project.runs.details(id);
    if (position.length !== dimension) {
      throw new InputError({
        place: {},
        cause: `The probe has ${position.length} coordinates, and run ${id} is in ${dimension}D.`,
        fix: `Give ${dimension} coordinates.`,
      });
    }
    const [last] = project.steps.series(id, project.runs.summary(id).steps);
    const ofCase = Object.values(last?.fields ?? {}).flatMap(({ probes }) => Object.keys(probes));
    project.probes.add(id, position, ofCase);
    return project.probes.list(id);
  },

  'probes.remove': ({ id, name }, { session: { project } }) => {
    project.probes.remove(id, name);
    return project.probes.list(id);
  },

  'pictures.save': async ({ path, bytes, overwrite }, { paths }) => {
    const target = paths.resolve(path);
    await checkReplaceable(target, { content: Buffer.from(bytes) }, overwrite);
    await writeWhole(target, bytes);
    return { path: target };
  },
} satisfies Partial<Handlers>;
