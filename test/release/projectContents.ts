import { createHash } from 'node:crypto';

const digest = (bytes) => createHash('sha256').update(bytes).digest('hex').slice(0, 16);
const digests = (entries) => Object.fromEntries([...entries].map(([name, bytes]) => [name, digest(bytes)]));

/** All that a project holds, as plain data with digests in place of arrays. */
export function projectContents({ cases, runs, steps, probes, studies }) {
  const runOf = ({ id }) => {
    const details = runs.details(id);
    const arrays = details.frames.map(({ step }) => {
      const { mesh, frame } = steps.frame(id, step);
      const { order, geometryOrder, cells, cellClasses, levelSet, fields } = frame;
      const all = { points: mesh.points, vertices: mesh.cellToVertices, cells, cellClasses, levelSet };
      return {
        order,
        geometryOrder,
        ...digests(Object.entries(all)),
        fields: digests(Object.entries(fields)),
      };
    });
    const series = steps.series(id);
    // A step's numbers in a fixed order, whatever keys later releases add.
    const figures = series.map(({ step, time, volume, unknowns, seconds, fields }) => [
      step,
      time,
      volume,
      unknowns,
      seconds,
      Object.values(fields).map(({ mass, l2 }) => [mass, l2]),
    ]);
    return {
      ...details,
      contents: digests(runs.files(id)),
      probes: probes.list(id),
      arrays,
      figures: digest(JSON.stringify(figures)),
      lastRecords: series.slice(-2),
    };
  };
  const studyOf = (study) => {
    const { files, ...source } = studies.source(study.id);
    return { ...study, ...source, contents: digests(files) };
  };
  const all = {
    cases: cases.list().map((stored) => ({ ...stored, contents: digests(cases.files(stored.id)) })),
    runs: runs.list().map(runOf),
    studies: studies.list().map(studyOf),
  };
  return JSON.parse(JSON.stringify(all));
}
