import type { SimplexMesh } from '../model/frame.ts';
import { gunzip } from './binary.ts';
import { readGmsh } from './gmsh.ts';

export function readMesh(bytes: Uint8Array, file: string): SimplexMesh {
  return readGmsh(gunzip(bytes, file), file);
}
