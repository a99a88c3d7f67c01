// Order 1 without streamline diffusion. The basis functions are the barycentric coordinates and their gradients are
// constant, so the loops over points only gather moments. Methods are inlined with a constant `size`, the number of
// corners, which gives triangles and tetrahedra their own code.
import { Floats, Integers, Lanes } from '../arrays';
import { Batch } from './batch';
import { Elements, SHAPE_LENGTH, VOLUME } from './elements';
import { FLOW, gatherCell, MASS_BLOCK, MASSES, RATE_BLOCK, TOTALS } from './linearMoments';
import { EXACT, MASS, SYSTEM, Task, UNIFORM_DIFFUSIVITY, UNIFORM_VELOCITY } from './task';

/** `scratch` holds 64 numbers and a row of the batch. `share` of the transport acts on the solution. */
export function integrateLinear(
  elements: Elements,
  batch: Batch,
  task: Task,
  leading: f64,
  share: f64,
  scratch: Floats,
): void {
  const isPlanar = elements.perCell === 3;
  if (task.flags & EXACT) {
    if (isPlanar) Linear.addDefects(3, elements, batch, task);
    else Linear.addDefects(4, elements, batch, task);
  }
  if (task.flags & SYSTEM) {
    if (isPlanar) Linear.addLoads(3, elements, batch, task);
    else Linear.addLoads(4, elements, batch, task);
  }
  if (batch.isInner) return;
  if (isPlanar) Linear.addMatrices(3, elements, batch, task, leading, share, scratch);
  else Linear.addMatrices(4, elements, batch, task, leading, share, scratch);
}

class Linear {
  /** Adds the first `size` lanes of two pairs to the target's entries at `places`. */
  @inline
  static scatter(size: i32, target: Floats, places: Integers, front: v128, back: v128): void {
    target.add(places[0], f64x2.extract_lane(front, 0));
    target.add(places[1], f64x2.extract_lane(front, 1));
    target.add(places[2], f64x2.extract_lane(back, 0));
    if (size === 4) target.add(places[3], f64x2.extract_lane(back, 1));
  }

  /** One component of the gradients of two consecutive corners. */
  @inline
  static slopes(shape: Floats, corner: i32, axis: i32): v128 {
    return v128.load64_lane(shape.address(3 * corner + 3 + axis), shape.twice(3 * corner + axis), 1);
  }

  @inline
  static addLoads(size: i32, elements: Elements, batch: Batch, task: Task): void {
    const stride = batch.stride,
      weights = batch.weights,
      source = task.source;
    for (let c = 0; c < batch.count; c++) {
      let b = batch.rule.from(batch.isWhole ? 0 : batch.starts[c]);
      let m0 = f64x2.splat(0),
        m1 = m0,
        m2 = m0,
        m3 = m0;
      for (let p = batch.starts[c], end = batch.starts[c + 1]; p < end; p += 2, b = b.from(2)) {
        const weighted = f64x2.mul(weights.pair(p), source.pair(p));
        m0 = Lanes.plusProduct(m0, weighted, b.pair(0));
        m1 = Lanes.plusProduct(m1, weighted, b.pair(stride));
        m2 = Lanes.plusProduct(m2, weighted, b.pair(2 * stride));
        if (size === 4) m3 = Lanes.plusProduct(m3, weighted, b.pair(3 * stride));
      }
      Linear.scatter(
        size,
        task.load,
        elements.unknowns.from(batch.cells[c] * size),
        Lanes.totals(m0, m1),
        Lanes.totals(m2, m3),
      );
    }
  }

  @inline
  static addDefects(size: i32, elements: Elements, batch: Batch, task: Task): void {
    const stride = batch.stride,
      weights = batch.weights,
      exact = task.exact;
    let square = f64x2.splat(0),
      slopeSquare = square;
    for (let c = 0; c < batch.count; c++) {
      const start = batch.starts[c],
        end = batch.starts[c + 1];
      const unknowns = elements.unknowns.from(batch.cells[c] * size),
        nodal = task.interpolant;
      const u0 = nodal.twice(unknowns[0]),
        r1 = f64x2.sub(nodal.twice(unknowns[1]), u0);
      const r2 = f64x2.sub(nodal.twice(unknowns[2]), u0),
        r3 = f64x2.sub(nodal.twice(unknowns[size - 1]), u0);
      let b = batch.rule.from(stride + (batch.isWhole ? 0 : start));
      let all = f64x2.splat(0),
        m1 = all,
        m2 = all,
        m3 = all;
      for (let p = start; p < end; p += 2, b = b.from(2)) {
        const b1 = b.pair(0),
          b2 = b.pair(stride);
        let defect = Lanes.plusProduct(Lanes.plusProduct(f64x2.sub(u0, exact.pair(p)), r1, b1), r2, b2);
        if (size === 4) defect = Lanes.plusProduct(defect, r3, b.pair(2 * stride));
        const weighted = f64x2.mul(weights.pair(p), defect);
        all = f64x2.add(all, weighted);
        m1 = Lanes.plusProduct(m1, weighted, b1);
        m2 = Lanes.plusProduct(m2, weighted, b2);
        if (size === 4) m3 = Lanes.plusProduct(m3, weighted, b.pair(2 * stride));
        square = Lanes.plusProduct(square, weighted, defect);
      }
      const m0 = f64x2.sub(f64x2.sub(all, m1), f64x2.add(m2, m3));
      Linear.scatter(size, task.moments, unknowns, Lanes.totals(m0, m1), Lanes.totals(m2, m3));

      const g = batch.shapes.from(SHAPE_LENGTH * c);
      let front = f64x2.splat(0),
        back = front;
      for (
        let axis = 0, gradient = task.exactGradient;
        axis < size - 1;
        axis++, gradient = gradient.from(stride)
      ) {
        const along = g.from(axis);
        let slope = Lanes.plusProduct(f64x2.mul(r1, along.twice(3)), r2, along.twice(6));
        if (size === 4) slope = Lanes.plusProduct(slope, r3, along.twice(9));
        let total = f64x2.splat(0);
        for (let p = start; p < end; p += 2) {
          const defect = f64x2.sub(slope, gradient.pair(p));
          const weighted = f64x2.mul(weights.pair(p), defect);
          total = f64x2.add(total, weighted);
          slopeSquare = Lanes.plusProduct(slopeSquare, weighted, defect);
        }
        total = Lanes.totals(total, total);
        front = Lanes.plusProduct(front, total, Linear.slopes(along, 0, 0));
        back = Lanes.plusProduct(back, total, Linear.slopes(along, 2, 0));
      }
      Linear.scatter(size, task.slopeMoments, unknowns, front, back);
    }
    task.squares.setPair(0, f64x2.add(task.squares.pair(0), Lanes.totals(square, slopeSquare)));
  }

  @inline
  static addMatrices(
    size: i32,
    elements: Elements,
    batch: Batch,
    task: Task,
    leading: f64,
    share: f64,
    scratch: Floats,
  ): void {
    const flags = task.flags;
    const isPlain = batch.isWhole && flags & UNIFORM_DIFFUSIVITY && flags & UNIFORM_VELOCITY;
    const masses = scratch.from(MASSES),
      flow = scratch.from(FLOW),
      totals = scratch.from(TOTALS);
    if (isPlain) gatherCell(size, batch, 0, task, leading, share, scratch);
    const unit = 1 / batch.shapes[VOLUME];
    for (let c = 0; c < batch.count; c++) {
      const g = batch.shapes.from(SHAPE_LENGTH * c);
      // With uniform coefficients, uncut cells differ only by their volume.
      if (!isPlain) gatherCell(size, batch, c, task, leading, share, scratch);
      const scale = f64x2.splat(isPlain ? g[VOLUME] * unit : 1);
      const cell = batch.cells[c];
      if (flags & MASS)
        Linear.scatter(
          size,
          task.masses,
          elements.unknowns.from(cell * size),
          f64x2.mul(scale, masses.pair(0)),
          f64x2.mul(scale, masses.pair(2)),
        );
      const x0 = f64x2.mul(scale, Linear.slopes(g, 0, 0)),
        x2 = f64x2.mul(scale, Linear.slopes(g, 2, 0));
      const y0 = f64x2.mul(scale, Linear.slopes(g, 0, 1)),
        y2 = f64x2.mul(scale, Linear.slopes(g, 2, 1));
      const z0 = f64x2.mul(scale, Linear.slopes(g, 0, 2)),
        z2 = f64x2.mul(scale, Linear.slopes(g, 2, 2));
      let places = task.positions.from(cell * size * size),
        own = g;
      for (let i = 0; i < size; i++, places = places.from(size), own = own.from(3)) {
        const row = scratch.from(4 * i);
        if (flags & MASS)
          Linear.scatter(
            size,
            task.mass,
            places,
            f64x2.mul(scale, row.pair(MASS_BLOCK)),
            f64x2.mul(scale, row.pair(MASS_BLOCK + 2)),
          );
        if (!(flags & SYSTEM)) continue;

        let p0 = Lanes.plusProduct(f64x2.mul(own.twice(0), x0), own.twice(1), y0);
        let p2 = Lanes.plusProduct(f64x2.mul(own.twice(0), x2), own.twice(1), y2);
        if (size === 4) p0 = Lanes.plusProduct(p0, own.twice(2), z0);
        if (size === 4) p2 = Lanes.plusProduct(p2, own.twice(2), z2);
        const f = flow.from(i);
        let w0 = Lanes.plusProduct(f64x2.mul(f.twice(0), x0), f.twice(4), y0);
        let w2 = Lanes.plusProduct(f64x2.mul(f.twice(0), x2), f.twice(4), y2);
        if (size === 4) w0 = Lanes.plusProduct(w0, f.twice(8), z0);
        if (size === 4) w2 = Lanes.plusProduct(w2, f.twice(8), z2);
        let e0 = Lanes.plusProduct(f64x2.mul(totals.twice(1), p0), scale, row.pair(RATE_BLOCK));
        let e2 = Lanes.plusProduct(f64x2.mul(totals.twice(1), p2), scale, row.pair(RATE_BLOCK + 2));
        e0 = Lanes.plusProduct(e0, f64x2.splat(share), w0);
        e2 = Lanes.plusProduct(e2, f64x2.splat(share), w2);
        for (let axis = 0; share < 1 && axis < size - 1; axis++) {
          const slope = f64x2.mul(f64x2.mul(own.twice(axis), scale), f64x2.splat(share - 1));
          e0 = Lanes.plusProduct(e0, slope, flow.pair(4 * axis));
          e2 = Lanes.plusProduct(e2, slope, flow.pair(4 * axis + 2));
        }
        Linear.scatter(size, task.matrix, places, e0, e2);
      }
    }
  }
}
