import type { SimplexMesh } from '../model/frame.ts';
import { checkLimit } from '../model/limits.ts';
import { readGmsh } from './gmsh.ts';
import { readNetgen } from './netgen.ts';
import { refuse } from './refuse.ts';
import { headOf } from './text.ts';
import { gunzip } from './zlib.ts';

const OTHER_FORMATS: [string, RegExp][] = [
  ['an STL surface, which can be a shape but not a mesh', /^\s*solid/i],
  ['a Gmsh geometry, which is not meshed yet', /^\s*(Point ?\(|SetFactory)/m],
  ['a Fluent mesh', /^\s*\(\d+ /],
  ['a mesh in Gmsh format 1', /^\$NOD\b/],
  ['a VTK file', /^# vtk|<VTKFile/],
  ['empty', /^\s*$/],
];

/** Reads a Gmsh or Netgen mesh, perhaps gzipped, whatever the file is called. */
export function readMesh(packed: Uint8Array, file: string): SimplexMesh {
  const bytes = gunzip(packed, file, 'meshBytes');
  checkLimit('meshBytes', bytes.length, { file });
  const head = headOf(bytes);
  if (/^[ \t]*mesh3d\s/m.test(head)) return readNetgen(bytes, file);
  if (/\$(MeshFormat|Comments)/.test(head)) return readGmsh(bytes, file);
  const other = OTHER_FORMATS.find(([, mark]) => mark.test(head))?.[0];
  refuse(
    file,
    `The file is ${other ?? 'not a Gmsh or Netgen mesh'}.`,
    'Save a mesh as Gmsh .msh, version 2.2 or 4.1, or as Netgen .vol.',
  );
}
