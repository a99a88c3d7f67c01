import { basename, dirname, join, posix } from 'node:path';
import { isPair, isScalar, isSeq, visit } from 'yaml';
import { expand } from '../../model/case/patterns.ts';
import { outlineOf } from '../../model/case/yaml.ts';
import { InputError } from '../../model/errors.ts';
import type { Project } from '../../store/project.ts';
import { checkReplaceable, readStart, safeName, writeWhole } from './files.ts';

/** A part of a path that neither climbs, nor hides, nor means something special to a file system. */
const PLAIN_SEGMENT = /^(?!\.|(con|prn|aux|nul|com\d|lpt\d)(\.|$))[^\p{Cc}\\:*?"<>|]+$/iu;
const FILE_KEYS = ['file', 'files', 'table'];

/** A project may come from a stranger, so its file names must not choose a place outside the export's folder. */
function exportedName(name: string, position: number): string {
  const segments = posix.normalize(name).split('/');
  if (segments.every((segment) => PLAIN_SEGMENT.test(segment))) return name;
  const { name: stem, ext } = posix.parse(name.replaceAll('\\', '/'));
  return [`input-${position + 1}-${safeName(stem)}`, safeName(ext)].filter(Boolean).join('.');
}

/** Replaces the paths in place, so that every other character of the case stays. */
function renameInputs(text: string, names: ReadonlyMap<string, string>): string {
  let [result, copied] = ['', 0];
  visit(outlineOf(text), {
    Scalar(role, { value, range }, ancestors) {
      const key = ancestors.findLast(isPair)?.key;
      const namesFile = role !== 'key' && isScalar(key) && FILE_KEYS.includes(String(key.value));
      const stored = namesFile ? expand(String(value), names.keys()) : [];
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
  const names = new Map(stored.map(([name], position) => [name, exportedName(name, position)]));
  const inputs = stored.map(([name, bytes]) => [join(dirname(path), names.get(name)!), bytes] as const);
  if (inputs.some(([input]) => input === join(path))) {
    throw new InputError({
      place: { file: path },
      cause: `The case has an input file that is also called ${basename(path)}.`,
      fix: 'Choose another name for the case file.',
    });
  }
  const text = Buffer.from(renameInputs(project.runs.details(id).caseText, names));

  await checkReplaceable(path, { content: text }, overwrite);
  for (const [input, bytes] of inputs) await checkAbsentOrSame(input, bytes);
  for (const [file, bytes] of [...inputs, [path, text] as const]) await writeWhole(file, bytes);
  return { path, inputFiles: inputs.map(([input]) => input) };
}
