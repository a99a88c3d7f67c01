import { InputError } from '../../model/errors.ts';
import type { Handlers } from './handlers.ts';

export const probeHandlers = {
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
} satisfies Partial<Handlers>;
