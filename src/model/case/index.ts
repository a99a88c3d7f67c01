import type { Inputs } from '../inputs.ts';
import type { Problem } from '../problem.ts';
import { CaseDocument, type CaseOptions } from './document.ts';
import { interpret, type Interpretation } from './interpret.ts';
import { needsIn } from './needs.ts';

export type { CaseOptions };

/** A valid case, as plain data. */
export interface Case {
  readonly name: string;
  /** The text with the overrides written in and the comments kept. */
  readonly text: string;
  /** The other files that the case needs, by their paths as it writes them. Those of snapshots may be patterns. */
  readonly inputFiles: string[];
  /** What was given to `parseCase`, to which messages refer. */
  readonly source: CaseOptions & { text: string };
}

function read({ text, ...options }: Case['source'], inputs?: Inputs): [Interpretation, CaseDocument] {
  const document = new CaseDocument(text, options);
  const baseName = options.file
    ?.split(/[\\/]/)
    .at(-1)
    ?.replace(/(?<=.)\.[^.]*$/, '');
  return [interpret(document, baseName || 'Untitled', inputs), document];
}

/** Reads YAML or JSON. Throws an InputError with every fault that shows without the case's input files. */
export function parseCase(text: string, { file, overrides = [] }: CaseOptions = {}): Case {
  const source = { text, file, overrides: [...overrides] };
  const [{ name }, document] = read(source);
  const inputFiles = [...new Set(needsIn(document.data).map(({ path }) => path))];
  return { name, text: document.text(), inputFiles, source };
}

/** `inputs` holds what was read from the case's files; those that it lacks are reported. */
export function buildProblem({ source }: Case, inputs: Inputs = {}): Problem {
  const [interpretation] = read(source, inputs);
  return { ...interpretation, dimension: interpretation.dimension! };
}
