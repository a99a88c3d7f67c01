import { basename, dirname, join, posix } from 'node:path';
import { isAlias, isPair, isScalar, isSeq, visit } from 'yaml';
import { filesFor, needsOf } from '../../model/case/needs.ts';
import { expand } from '../../model/case/patterns.ts';
import { outlineOf } from '../../model/case/yaml.ts';
import { InputError } from '../../model/errors.ts';
import type { Project } from '../../store/project.ts';
import { checkReplaceable, readStart, statsOf, writeWhole } from './files.ts';
import { exportedNames } from './inputNames.ts';

const FILE_KEYS = ['file', 'files', 'table'];

/** Replaces the paths in place, so that every other character of the case stays. */
function renameInputs(text: string, names: ReadonlyMap<string, string>): string {
  let [result, copied] = ['', 0];
  const outline = outlineOf(text);
  visit(outline, {
    Node(role, node, ancestors) {
      const key = ancestors.findLast(isPair)?.key;
      if (role === 'key' || !isScalar(key) || !FILE_KEYS.includes(String(key.value))) return;
      const scalar = isAlias(node) ? node.resolve(outline) : node;
      const stored = isScalar(scalar) ? expand(String(scalar.value), names.keys()) : [];
      const { range } = node;
      if (!range || stored.every((name) => names.get(name) === name)) return;
      // A pattern gives way to the list of its files. Within a list, these go between its other entries.
      const quoted = stored.map((name) => JSON.stringify(names.get(name)));
      const list = ancestors.at(-1);
      const indent = ' '.repeat(
        Math.max(0, text.lastIndexOf('-', range[0] - 1) - text.lastIndexOf('\n', range[0]) - 1),
      );
      const entries = quoted.join(isSeq(list) && !list.flow ? `\n${indent}- ` : ', ');
      const written = isSeq(list) || quoted.length === 1 ? entries : `[${entries}]`;
      const lineEnd = /\s*$/.exec(text.slice(range[0], range[1]))![0];
      result += text.slice(copied, range[0]) + written + lineEnd;
      copied = range[1];
    },
  });
  return result + text.slice(copied);
}

/** Otherwise running the exported case would read a file of the project's choosing. */
function checkComplete(text: string, exported: Set<string>, project: Project, id: number): void {
  const stray = needsOf(text).find((need) => filesFor(need, exported).length === 0);
  if (!stray) return;
  throw new InputError({
    place: { file: project.path },
    cause: `The case of run ${id} names "${stray.path}", which cannot be exported with it.`,
    fix: 'Make a new case from the run in the workbench, attach the file there, and run that.',
  });
}

/** A link may have come in the same archive as the project. */
async function checkNoLink(folder: string, name: string): Promise<void> {
  for (const segment of posix.normalize(name).split('/').slice(0, -1)) {
    folder = join(folder, segment);
    if (!(await statsOf(folder))?.isSymbolicLink()) continue;
    throw new InputError({
      place: { file: folder },
      cause: `This is a link, and the input file ${name} would be written through it.`,
      fix: 'Export the case into another folder.',
    });
  }
}

/** The user did not choose the names of input files, so these never replace anything. */
async function checkAbsentOrSame(path: string, bytes: Uint8Array): Promise<void> {
  const present = await readStart(path, bytes.length + 1);
  if (present === undefined || present?.equals(bytes)) return;
  throw new InputError({
    place: { file: path },
    cause: 'This exists and differs from the input file of the run.',
    fix: 'Export the case into another folder.',
  });
}

/** Writes the case as it was run, with its input files beside it. Nothing is written if any file is in the way. */
export async function exportCase(
  project: Project,
  id: number,
  path: string,
  { overwrite }: { overwrite?: boolean } = {},
): Promise<{ path: string; inputFiles: string[] }> {
  const stored = [...project.runs.files(id)];
  const names = exportedNames(stored.map(([name]) => name));
  const inputs = stored.map(([name, bytes]) => [join(dirname(path), names.get(name)!), bytes] as const);
  if (inputs.some(([input]) => input === join(path))) {
    throw new InputError({
      place: { file: path },
      cause: `The case has an input file that is also called ${basename(path)}.`,
      fix: 'Choose another name for the case file.',
    });
  }
  const renamed = renameInputs(project.runs.details(id).caseText, names);
  checkComplete(renamed, new Set(names.values()), project, id);
  const text = Buffer.from(renamed);

  await checkReplaceable(path, { content: text }, overwrite);
  for (const name of names.values()) await checkNoLink(dirname(path), name);
  for (const [input, bytes] of inputs) await checkAbsentOrSame(input, bytes);
  for (const [file, bytes] of [...inputs, [path, text] as const]) await writeWhole(file, bytes);
  return { path, inputFiles: inputs.map(([input]) => input) };
}
