import { createHash } from 'node:crypto';
import { readImages } from '../formats/images.ts';
import { readMesh } from '../formats/mesh.ts';
import { readMotionTable } from '../formats/motionTable.ts';
import { readStl } from '../formats/stl.ts';
import { filesFor, type Need } from '../model/case/needs.ts';
import type { Inputs } from '../model/inputs.ts';

/** What the last call read, by kind and content. A case is checked at each keystroke, and its files seldom change. */
let recent = new Map<string, unknown>();

/** Reads the files that meet the needs, and leaves out those that are missing. Equal bytes give the same objects as in the last call. */
export function decodeInputs(needs: Need[], files: ReadonlyMap<string, Uint8Array>): Inputs {
  const used = new Map<string, unknown>();

  function decode<T>(kind: Need['kind'], read: (bytes: Uint8Array, file: string) => T): Map<string, T> {
    const names = needs.filter((need) => need.kind === kind).flatMap((need) => filesFor(need, files.keys()));
    return new Map(
      names.map((name) => {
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
    images: decode('images', readImages),
    surfaces: decode('surface', readStl),
    tables: decode('table', readMotionTable),
  };
  recent = used;
  return inputs;
}
