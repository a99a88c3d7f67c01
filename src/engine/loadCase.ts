import { readGmsh } from '../formats/gmsh.ts';
import { buildProblem, type Case, meshFileOf } from '../model/case/index.ts';
import { InputError } from '../model/errors.ts';
import type { SimplexMesh } from '../model/frame.ts';
import type { Problem } from '../model/problem.ts';

/** `files` holds the case's input files, by their paths as the case writes them. */
export function loadCase(
  parsed: Case,
  files: ReadonlyMap<string, Uint8Array>,
): { problem: Problem; fileMesh?: SimplexMesh } {
  const meshFile = meshFileOf(parsed);
  if (!meshFile) return { problem: buildProblem(parsed) };
  const bytes = files.get(meshFile.file);
  if (!bytes) {
    throw new InputError({
      place: meshFile.place,
      cause: `The mesh file "${meshFile.file}" was not found.`,
      fix: 'Check the path, which is relative to the case file. In the workbench, attach the file to the case.',
    });
  }
  const fileMesh = readGmsh(bytes, meshFile.file);
  return { problem: buildProblem(parsed, fileMesh.dimension), fileMesh };
}
