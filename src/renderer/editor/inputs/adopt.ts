/** Turns picked or dropped files into a case's domain, mesh or motion. */
import { type Path, setValue, type Value } from '../../../model/case/edit.ts';
import { type Need, needsIn } from '../../../model/case/needs.ts';
import { naturalOrder } from '../../../model/case/patterns.ts';
import { snapshotDimension } from '../../../model/case/pictures.ts';
import type { Inputs } from '../../../model/inputs.ts';
import { attempt, engine } from '../../app/connection.ts';
import { view } from '../../app/view.ts';
import { formatCount } from '../../ui/format.ts';
import { showToast } from '../../ui/toasts.ts';
import type { CaseDocument } from '../caseDocument.ts';
import { changeDimension } from '../form/meshSource.ts';
import { BLANK_CASE } from '../geometry/blankCase.ts';
import { useGeometryStore } from '../geometry/store.ts';
import { useCaseStore } from '../store.ts';
import { addSolid, hasDomain, leaveSnapshots, useMesh, useSnapshots, useTable } from './edits.ts';
import { baseName, freeFolder, type InputKind, kindOf, KINDS, nameFor, sequenceOf } from './names.ts';
import { attach, attachedTo, chooseFiles, detach, missingFrom } from './upload.ts';

const UNDO = 'Undo takes that back.';
const NAMING: Record<InputKind, (names: string[]) => Value> = {
  mesh: ([file]) => ({ mesh: { file } }),
  images: (files) => ({ geometry: { snapshots: { files } } }),
  surface: ([file]) => ({ geometry: { shapes: [{ file }] } }),
  table: ([table]) => ({ geometry: { shapes: [{ motion: { table } }] } }),
};

function tell(title: string, ...sentences: (string | false)[]): void {
  showToast({ tone: 'success', title, text: sentences.filter(Boolean).join(' ') });
}

function describe(files: File[]): string {
  return files.length === 1 ? files[0].name : formatCount(files.length, 'file');
}

/** Files that cannot be read do not stay in the project. */
async function copyAndRead(
  document: CaseDocument,
  kind: InputKind,
  files: File[],
): Promise<{ names: string[]; inputs: Inputs }> {
  if (document.syntaxFault.value) throw new Error('The text of the case is not valid YAML. Mend it first.');
  const fileNames = files.map(({ name }) => name);
  if (new Set(fileNames).size < files.length) throw new Error('Two of them have the same name. Rename one.');
  const folder = freeFolder(fileNames, attachedTo(document));
  const names = fileNames.map((name) => folder + name);
  try {
    await attach(document, new Map(files.map((file, i) => [names[i], file])));
    const text = JSON.stringify(NAMING[kind](names));
    return { names, inputs: await engine().call('cases.inputs', { id: document.id, text }) };
  } catch (error) {
    await detach(document, names);
    throw error;
  }
}

async function adoptImages(document: CaseDocument, files: File[]): Promise<void> {
  const { names, inputs } = await copyAndRead(document, 'images', files);
  const stacks = names.toSorted(naturalOrder).map((file) => ({ file, stack: inputs.images!.get(file)! }));
  const dimension = snapshotDimension({ files: names }, inputs)!;
  const replaces = hasDomain(document.data.value);
  const sequence = sequenceOf(names, attachedTo(document));
  changeDimension(document, dimension, (text) => useSnapshots(text, sequence, stacks, dimension));
  tell(
    `The domain now follows ${describe(files)}`,
    replaces
      ? `The images replace the domain, the mesh and the times. ${UNDO}`
      : 'The mesh and the times are fitted to the images.',
  );
}

async function adoptSurface(document: CaseDocument, file: File): Promise<void> {
  const { names, inputs } = await copyAndRead(document, 'surface', [file]);
  const geometry = useGeometryStore();
  const snapshots = geometry.design?.snapshots;
  const replaces = document.valueAt(['geometry', 'snapshots']) !== undefined;
  const wasSolid = document.dimension.value === 3;
  const mesh = (): string => JSON.stringify(document.valueAt(['mesh']));
  const before = mesh();
  changeDimension(document, 3, (text) =>
    addSolid(leaveSnapshots(text, 3, snapshots), names[0], inputs.surfaces!.get(names[0])!, wasSolid),
  );
  geometry.selected = geometry.labels.length - 1;
  tell(
    `Added ${file.name} as a shape`,
    replaces && 'It replaces the snapshots.',
    mesh() !== before && 'The mesh is now a 3D box that holds it.',
    UNDO,
  );
}

async function adoptMesh(document: CaseDocument, file: File): Promise<void> {
  const { names, inputs } = await copyAndRead(document, 'mesh', [file]);
  const isEmpty = !hasDomain(document.data.value);
  changeDimension(document, inputs.mesh!.dimension, (text) => useMesh(text, names[0], inputs.mesh!));
  tell(`The mesh is now ${file.name}`, isEmpty && 'A first shape lies in its middle.', UNDO);
}

async function adoptTable(document: CaseDocument, file: File): Promise<void> {
  const geometry = useGeometryStore();
  const index = geometry.labels.length === 1 ? 0 : geometry.selected;
  if (index === undefined) throw new Error('A motion table moves a shape. Select one first.');
  const { names, inputs } = await copyAndRead(document, 'table', [file]);
  const table = inputs.tables!.get(names[0])!;
  const replaces = document.valueAt(['geometry', 'shapes', index, 'motion']) !== undefined;
  document.edit((text) => useTable(text, index, names[0], table));
  geometry.selected = index;
  tell(
    `${geometry.labels[index].name} now moves by ${file.name}`,
    `It has ${formatCount(table.t.length, 'row')}, from t = ${table.t[0]} to ${table.t.at(-1)}.`,
    replaces && `It replaces the motion that the shape had. ${UNDO}`,
  );
}

/** Points these keys at another file, and changes nothing else. */
async function exchange(document: CaseDocument, kind: InputKind, keys: Path[], file: File): Promise<void> {
  const { names } = await copyAndRead(document, kind, [file]);
  document.edit((text) => keys.reduce((edited, key) => setValue(edited, key, names[0]), text));
  tell(`The case now uses this ${file.name}`, UNDO);
}

function adopt(document: CaseDocument, kind: InputKind, files: File[]): Promise<void> {
  if (kind === 'images') return adoptImages(document, files);
  const [file] = files;
  if (kind === 'mesh') return adoptMesh(document, file);
  if (kind === 'table') return adoptTable(document, file);
  const older = needsIn(document.data.value).filter(
    (need) => need.kind === kind && baseName(need.path) === file.name,
  );
  return older.length > 0
    ? exchange(
        document,
        kind,
        older.map(({ key }) => key),
        file,
      )
    : adoptSurface(document, file);
}

/** Attaches those that the case names and lacks, and gives the rest. */
export async function supplyMissing(document: CaseDocument, files: File[]): Promise<File[]> {
  const named = new Map<string, File>();
  for (const need of missingFrom(document)) {
    for (const file of files) {
      const name = nameFor(need, file.name);
      if (name) named.set(name, file);
    }
  }
  if (named.size === 0) return files;
  const used = new Set(named.values());
  await attach(document, named);
  tell(`Attached ${describe([...used])}`, 'The project keeps its own copy.');
  await document.check();
  return files.filter((file) => !used.has(file));
}

/** Without a case it starts one. `as` overrules the files' endings. */
export async function useFiles(given: File[], as?: InputKind): Promise<void> {
  const cases = useCaseStore();
  const files = cases.current ? await supplyMissing(cases.current, given) : given;
  const strangers = as ? [] : files.filter(({ name }) => !kindOf(name));
  if (strangers.length > 0) {
    const text =
      'Stillmesh takes cases, images (PNG, TIFF, NIfTI), STL surfaces, meshes (.msh, .vol) and motion tables (CSV, TSV).';
    showToast({ tone: 'error', title: `${describe(strangers)} could not be used`, text });
  }
  for (const kind of KINDS) {
    const ofKind = files.filter(({ name }) => (as ?? kindOf(name)) === kind);
    for (const group of kind === 'images' && ofKind.length > 0 ? [ofKind] : ofKind.map((file) => [file])) {
      await attempt(`${describe(group)} could not be used`, async () => {
        const isNew = !cases.current;
        if (isNew) await cases.create(BLANK_CASE);
        const document = cases.current!;
        try {
          await adopt(document, kind, group);
          view.value = 'design';
        } catch (error) {
          if (isNew) await cases.remove(document);
          throw error;
        }
      });
    }
  }
}

export function pickFiles(kind?: InputKind): Promise<void> {
  return attempt('The files could not be used', async () => useFiles(await chooseFiles(kind), kind));
}

/** Asks for the file that a key names, or for another in its place. */
export function pickFor(document: CaseDocument, { kind, key }: Pick<Need, 'kind' | 'key'>): Promise<void> {
  if (kind === 'images' || kind === 'mesh') return pickFiles(kind);
  return attempt('The file could not be used', async () => {
    const [file] = await supplyMissing(document, await chooseFiles(kind));
    if (file) await exchange(document, kind, [key], file);
  });
}
