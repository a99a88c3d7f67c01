import type { Surface } from '../model/inputs.ts';
import { checkLimit, LIMITS } from '../model/limits.ts';
import { Binary } from './binary.ts';
import { closedSurfaceOf } from './closedSurface.ts';
import { quoted, refuse, refuseAt } from './refuse.ts';
import { decodeText, headOf, isText, lineAt, parseDecimal } from './text.ts';

const HEADER = 84;
const FACET = 50;
const EXPORT_AGAIN = 'Export the solid again as STL.';

/** Reads ASCII or binary STL. Its normals are not used, since programs often write them wrongly. */
export function readStl(bytes: Uint8Array, file: string): Surface {
  if (bytes.length === 0) refuse(file, 'The file is empty.', EXPORT_AGAIN);
  // Neither the word "solid" nor the length tells the two apart, but a binary count of triangles has a zero byte.
  const head = headOf(bytes);
  const isAscii = isText(head) && (/^\s*solid/i.test(head) || !bytes.subarray(0, HEADER).includes(0));
  const corners = isAscii
    ? readAscii(decodeText(bytes, file), file)
    : readBinary(new Binary(bytes, file, true));
  return closedSurfaceOf(corners, file);
}

function readBinary(binary: Binary): Float64Array {
  const { bytes, file } = binary;
  const room = (bytes.length - HEADER) / FACET;
  // A program that writes as it goes may leave the count at zero.
  const count = binary.unsigned(HEADER - 4, 4) || (Number.isInteger(room) ? room : 0);
  const rest = bytes.subarray(HEADER + FACET * count);
  if (count > room || (rest.length >= FACET && rest.some(Boolean))) {
    refuse(
      file,
      `The file is cut short, damaged or not STL: as binary STL it announces ${count} triangles, but has room for ${Math.floor(room)}.`,
      EXPORT_AGAIN,
    );
  }
  checkLimit('triangles', count, { file });
  const corners = new Float64Array(9 * count).map((_, i) =>
    binary.float(HEADER + FACET * Math.floor(i / 9) + 12 + 4 * (i % 9), 4),
  );
  const bad = corners.findIndex((value) => !Number.isFinite(value));
  if (bad >= 0)
    refuse(
      file,
      `Triangle ${Math.floor(bad / 9) + 1} has a coordinate that is not a finite number.`,
      EXPORT_AGAIN,
    );
  return corners;
}

function readAscii(text: string, file: string): Float64Array {
  if (!/^\s*solid/i.test(text))
    refuseAt(file, 1, 'This is not STL, which as text starts with the word "solid".', EXPORT_AGAIN);
  const fail = (offset: number, cause: string): never =>
    refuseAt(file, lineAt(text, offset), cause, EXPORT_AGAIN);
  const room = countVertices(text);
  checkLimit('triangles', Math.ceil(room / 3), { file });
  const corners = new Float64Array(3 * room);
  let [length, vertices, isEnded] = [0, 0, false];
  // A name runs to the end of its line, unless the whole solid is on that line.
  const statements =
    /\b(?:(end ?)?solid.*?(?=$|\bfacet\s+normal\b)|(end ?facet)\b|vertex\s+(\S+)\s+(\S+)\s+(\S+))/gim;
  for (const { 1: endsSolid, 2: endsFacet, 3: x, 4: y, 5: z, index } of text.matchAll(statements)) {
    isEnded = !!endsSolid;
    if (x) {
      vertices++;
      for (const word of [x, y, z]) {
        const value = parseDecimal(word.replace(',', '.'));
        corners[length++] = Number.isNaN(value)
          ? fail(index, `The coordinate ${quoted(word)} is not a number.`)
          : value;
      }
    } else if (vertices === (endsFacet ? 3 : 0)) vertices = 0;
    else fail(index, `The facet that ends here has ${vertices} vertices, and needs 3 and "endfacet".`);
  }
  if (!isEnded) fail(text.trimEnd().length, 'The file ends before "endsolid", so it is cut short.');
  return corners.subarray(0, length);
}

/** Counts the word in names too, and stops past the limit. */
function countVertices(text: string): number {
  const word = /vertex/gi;
  let count = 0;
  while (count <= 3 * LIMITS.triangles.most && word.test(text)) count++;
  return count;
}
