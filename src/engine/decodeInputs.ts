import { createHash } from 'node:crypto';
import { openImages } from '../formats/images.ts';
import { readMesh } from '../formats/mesh.ts';
import { readMotionTable } from '../formats/motionTable.ts';
import { readStl } from '../formats/stl.ts';
import { filesFor, type Need } from '../model/case/needs.ts';
import type { Inputs } from '../model/inputs.ts';
import { checkLimit, countFile, Totals } from '../model/limits.ts';

const SIZE_LIMITS = {
  mesh: 'meshBytes',
  images: 'fileBytes',
  surface: 'surfaceBytes',
  table: 'tableBytes',
} as const;

/** What the last call read, by kind and content. A case is checked at each keystroke, and its files seldom change. */
let recent = new Map<string, unknown>();

/** Refuses files that are too large for what the case needs them for, without a look inside. */
export function checkFileSizes(needs: Need[], files: ReadonlyMap<string, Uint8Array>): void {
  const totals = new Totals();
  const counted = new Set<string>();
  for (const need of needs) {
    for (const file of filesFor(need, files.keys())) {
      const { length } = files.get(file)!;
      checkLimit(SIZE_LIMITS[need.kind], length, { file });
      if (!counted.has(file)) countFile(totals, file, length);
      counted.add(file);
    }
  }
}

/** Reads the files that meet the needs, and leaves out those that are missing. Equal bytes give the same objects as in the last call. */
export function decodeInputs(needs: Need[], files: ReadonlyMap<string, Uint8Array>): Inputs {
  const namesOf = (kind: Need['kind']): string[] => [
    ...new Set(needs.filter((need) => need.kind === kind).flatMap((need) => filesFor(need, files.keys()))),
  ];
  checkFileSizes(needs, files);
  const totals = new Totals();
  const pixelReaders = new Map(
    namesOf('images').map((name) => [name, openImages(files.get(name)!, name, totals)]),
  );
  const used = new Map<string, unknown>();

  function decode<T>(kind: Need['kind'], read: (bytes: Uint8Array, file: string) => T): Map<string, T> {
    return new Map(
      namesOf(kind).map((name) => {
        const bytes = files.get(name)!;
        const key = `${kind} ${createHash('sha256').update(bytes).digest('hex')}`;
        used.set(key, used.get(key) ?? recent.get(key) ?? read(bytes, name));
        return [name, used.get(key) as T];
      }),
    );
  }

  const [mesh] = decode('mesh', readMesh).values();
  const inputs = {
    mesh,
    images: decode('images', (_, name) => pixelReaders.get(name)!()),
    surfaces: decode('surface', readStl),
    tables: decode('table', readMotionTable),
  };
  recent = used;
  return inputs;
}
