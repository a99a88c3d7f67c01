import { InputError } from '../model/errors.ts';
import type { Frame, SimplexMesh } from '../model/frame.ts';
import type { RestartPoint, Results, StepRecord } from '../model/run.ts';
import type { Connection } from './connection.ts';
import { DamagedData } from './errors.ts';
import { unpackFrame, unpackMesh, type PackedFrame, type PackedMesh } from './packing.ts';
import { getRestartPoint, putRestartPoint, type PackedRestartPoint } from './restartPoints.ts';
import { readSeries } from './stored.ts';

export interface StepBatch {
  /** With a run's first batch. */
  mesh?: PackedMesh;
  steps: { record: StepRecord; frame?: PackedFrame }[];
  /** What the run adds up to after the last of these steps. */
  results: Results;
  /** At one of these steps. It replaces the run's earlier one. */
  restartPoint?: PackedRestartPoint;
}

/** What runs have computed: background meshes, time series and frames. */
export class Steps {
  private readonly connection: Connection;
  /** Playing a run reads the same mesh for every frame. */
  private lastMesh: { hash: string; mesh: SimplexMesh } | undefined;

  constructor(connection: Connection) {
    this.connection = connection;
  }

  /** One transaction, so a step is never stored in part and the summary always matches the steps. */
  append(runId: number, { mesh, steps, results, restartPoint }: StepBatch): void {
    this.connection.write(() => {
      if (mesh) this.insertMesh(runId, mesh);
      for (const { record, frame } of steps) {
        const { step, time } = record;
        this.connection.run(
          'INSERT INTO steps VALUES (?, ?, ?, ?)',
          runId,
          step,
          time,
          JSON.stringify(record),
        );
        if (frame) this.insertFrame(runId, step, frame);
      }
      if (restartPoint) putRestartPoint(this.connection, runId, restartPoint);
      this.connection.run('UPDATE runs SET results = ? WHERE id = ?', JSON.stringify(results), runId);
    });
  }

  restartPoint(runId: number, release: string): RestartPoint | undefined {
    return this.connection.read(() => getRestartPoint(this.connection, runId, release));
  }

  series(runId: number, from = 0): StepRecord[] {
    const sql = 'SELECT record FROM steps WHERE run_id = ? AND step >= ? ORDER BY step';
    return this.connection.read(() => readSeries(this.connection.all(sql, runId, from), from));
  }

  /** A stored frame with the mesh that it lies on. */
  frame(runId: number, step: number): { mesh: SimplexMesh; frame: Frame } {
    return this.connection.read(() => {
      const packed = this.packedFrame(runId, step);
      if (this.lastMesh?.hash !== packed.meshHash)
        this.lastMesh = { hash: packed.meshHash, mesh: unpackMesh(this.packedMesh(runId)) };
      return { mesh: this.lastMesh.mesh, frame: unpackFrame(packed, step, this.lastMesh.mesh) };
    });
  }

  packedFrame(runId: number, step: number): PackedFrame & { time: number; meshHash: string } {
    return this.connection.read(() => {
      const row = this.connection.get<Omit<PackedFrame, 'fields'> & { time: number; meshHash: string }>(
        `SELECT time, mesh_hash AS meshHash, element_order AS "order", geometry_order AS geometryOrder, cells,
                cell_classes AS cellClasses, level_set AS levelSet
         FROM frames JOIN steps USING (run_id, step) JOIN runs ON id = run_id WHERE run_id = ? AND step = ?`,
        runId,
        step,
      );
      if (!row) {
        throw new InputError({
          place: {},
          cause: `Run ${runId} has no stored frame at step ${step}.`,
          fix: 'Choose a stored step; output.every sets which frames are kept.',
        });
      }
      const fields = this.connection.all<PackedFrame['fields'][number]>(
        'SELECT name, data FROM frame_fields WHERE run_id = ? AND step = ? ORDER BY position',
        runId,
        step,
      );
      return { ...row, fields };
    });
  }

  packedMesh(runId: number): PackedMesh {
    return this.connection.read(() => {
      const packed = this.connection.get<PackedMesh>(
        `SELECT hash, meshes.dimension, bounds, points, cell_vertices AS cellToVertices
         FROM meshes JOIN runs ON hash = mesh_hash WHERE id = ?`,
        runId,
      );
      if (!packed) throw new DamagedData('the mesh of a run is missing');
      return packed;
    });
  }

  private insertMesh(runId: number, { hash, dimension, bounds, points, cellToVertices }: PackedMesh): void {
    const sql = 'INSERT OR IGNORE INTO meshes VALUES (?, ?, ?, ?, ?)';
    this.connection.run(sql, hash, dimension, bounds, points, cellToVertices);
    this.connection.run('UPDATE runs SET mesh_hash = ? WHERE id = ?', hash, runId);
  }

  private insertFrame(runId: number, step: number, frame: PackedFrame): void {
    const { order, geometryOrder, cells, cellClasses, levelSet, fields } = frame;
    const sql = 'INSERT INTO frames VALUES (?, ?, ?, ?, ?, ?, ?)';
    this.connection.run(sql, runId, step, order, geometryOrder, cells, cellClasses, levelSet);
    for (const [position, { name, data }] of fields.entries()) {
      this.connection.run(
        'INSERT INTO frame_fields VALUES (?, ?, ?, ?, ?)',
        runId,
        step,
        position,
        name,
        data,
      );
    }
  }
}
