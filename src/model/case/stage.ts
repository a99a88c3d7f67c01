import type { Inputs } from '../inputs.ts';
import type { Dimension, MeshRequest, Problem } from '../problem.ts';
import { boundsOf, diameterOf } from '../sampled/field.ts';
import type { FlowSetting } from '../sampled/flow/advect.ts';
import { type Geometry, readGeometry } from './geometry.ts';
import { snapshotDimension } from './pictures.ts';
import type { Draft } from './schema.ts';
import type { Scope } from './scope.ts';
import { readMesh, readTime } from './settings.ts';
import { readSnapshots, type Snapshots } from './snapshots.ts';

/** The mesh, the time and the geometry, which have to be read together: snapshots stand in for what the others leave out. */
export interface Stage extends Geometry {
  mesh: MeshRequest;
  time: Problem['time'];
  snapshots?: Snapshots;
}

/** Open for as long as the files that tell it are unread. */
export function dimensionIn({ mesh, geometry, velocity }: Draft, inputs?: Inputs): Dimension | undefined {
  const among = (...lengths: (number | undefined)[]): Dimension | undefined =>
    lengths.find((length) => length === 2 || length === 3);
  if (mesh?.box) return among(mesh.box.min?.length, mesh.box.max?.length);
  if (mesh?.file !== undefined) return inputs?.mesh?.dimension;
  return geometry?.snapshots && (among(velocity?.length) ?? snapshotDimension(geometry.snapshots, inputs));
}

/** What it returns has a meaning only if no fault has been reported, and the files are read. */
export function readStage(scope: Scope, draft: Draft, geometryOrder: number): Stage {
  const { findings } = scope;
  const written = draft.geometry?.snapshots;
  const snapshots = written && readSnapshots(scope, written);
  const mayStandIn = !!written || findings.isExcused(['geometry', 'snapshots']);
  const times = snapshots?.times ?? [NaN, NaN];
  const time = readTime(
    scope,
    draft.time,
    mayStandIn ? { start: times[0], end: times.length > 1 ? times.at(-1) : undefined } : {},
  );
  const mesh = readMesh(
    scope,
    draft.mesh,
    mayStandIn ? (snapshots?.bounds ?? { min: [], max: [] }) : undefined,
  );
  const extent = (): Pick<FlowSetting, 'bounds' | 'cellSize'> | undefined => extentOf(mesh, scope.inputs);
  return { mesh, time, snapshots, ...readGeometry(scope, draft, { time, snapshots, geometryOrder, extent }) };
}

function extentOf(mesh: MeshRequest, inputs?: Inputs): Pick<FlowSetting, 'bounds' | 'cellSize'> | undefined {
  if (mesh.kind === 'box') return { bounds: mesh, cellSize: mesh.size / 2 ** mesh.refine };
  if (!inputs?.mesh) return undefined;
  const { points, dimension } = inputs.mesh;
  const bounds = boundsOf(points, dimension);
  const size = mesh.size ?? diameterOf(bounds) / (points.length / dimension) ** (1 / dimension);
  return { bounds, cellSize: size / 2 ** mesh.refine };
}
