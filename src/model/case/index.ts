import type { Place } from '../errors.ts';
import type { Dimension, Problem } from '../problem.ts';
import { CaseDocument, type CaseOptions } from './document.ts';
import { interpret, type Interpretation } from './interpret.ts';

export type { CaseOptions };

/** A valid case, as plain data. */
export interface Case {
  readonly name: string;
  /** The text with the overrides written in and the comments kept. */
  readonly text: string;
  /** The other files that the case needs, by their paths as it writes them. */
  readonly inputFiles: string[];
  /** What was given to `parseCase`, to which messages refer. */
  readonly source: CaseOptions & { text: string };
}

function read({ text, ...options }: Case['source'], dimension?: Dimension): [Interpretation, CaseDocument] {
  const document = new CaseDocument(text, options);
  const baseName = options.file
    ?.split(/[\\/]/)
    .at(-1)
    ?.replace(/(?<=.)\.[^.]*$/, '');
  return [interpret(document, baseName || 'Untitled', dimension), document];
}

/** Reads YAML or JSON. Throws an InputError with every fault that shows without the case's input files. */
export function parseCase(text: string, { file, overrides = [] }: CaseOptions = {}): Case {
  const source = { text, file, overrides: [...overrides] };
  const [{ name, mesh }, document] = read(source);
  return { name, text: document.text(), inputFiles: mesh.kind === 'file' ? [mesh.file] : [], source };
}

/** The mesh file that has to be read for the case's dimension, if any, with the place that names it. */
export function meshFileOf({ inputFiles, source }: Case): { file: string; place: Place } | undefined {
  if (inputFiles.length === 0) return undefined;
  const [{ mesh, placeOf }] = read(source);
  return mesh.kind === 'file' ? { file: mesh.file, place: placeOf('mesh.file') } : undefined;
}

/** `dimension` is that of the mesh file, and is needed only if there is one. */
export function buildProblem({ source }: Case, dimension?: Dimension): Problem {
  const [interpretation] = read(source, dimension);
  if (!interpretation.dimension) throw new Error("A case with a mesh file needs that file's dimension.");
  return { ...interpretation, dimension: interpretation.dimension };
}
