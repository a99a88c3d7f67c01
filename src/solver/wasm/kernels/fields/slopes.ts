// At order 1 a field's gradient is constant in each cell, so its norm needs no matrix.
import { Floats, Integers, Lanes } from '../arrays';
import { Batch } from '../assembly/batch';
import { Elements, loadShape, SHAPE_LENGTH, VOLUME } from '../assembly/elements';

/** The domain's volume in each of the batch's cells. */
export function sumWeights(batch: Batch, volumes: Floats): void {
  const weights = batch.weights;
  for (let c = 0; c < batch.count; c++) {
    let sum = f64x2.splat(0);
    for (let p = batch.starts[c], end = batch.starts[c + 1]; p < end; p += 2)
      sum = f64x2.add(sum, weights.pair(p));
    volumes[c] = Lanes.total(sum);
  }
}

/** The integral of the squared gradient over whole cells, or over these `volumes` of them. `room` takes a shape. */
export function integrateSquaredSlope(
  elements: Elements,
  count: i32,
  cells: Integers,
  isWhole: bool,
  volumes: Floats,
  values: Floats,
  room: Floats,
): f64 {
  const perCell = elements.perCell,
    hasKinds = elements.hasKinds,
    kinds = elements.kinds,
    shapes = elements.shapes,
    unknowns = elements.unknowns;
  let total = f64x2.splat(0);
  for (let c = 0; c < count; c++) {
    const cell = cells[c],
      corners = unknowns.from(cell * perCell);
    if (!hasKinds) loadShape(elements, cell, room);
    const shape = hasKinds ? shapes.from(SHAPE_LENGTH * kinds[cell]) : room;
    const first = values.twice(corners[0]),
      a = f64x2.sub(values.twice(corners[1]), first),
      b = f64x2.sub(values.twice(corners[2]), first);
    let inPlane = Lanes.plusProduct(f64x2.mul(a, shape.pair(3)), b, shape.pair(6)),
      across = f64x2.splat(0);
    if (perCell === 4) {
      const last = f64x2.sub(values.twice(corners[3]), first);
      inPlane = Lanes.plusProduct(inPlane, last, shape.pair(9));
      across = Lanes.plusProduct(f64x2.mul(a, shape.twice(5)), b, shape.twice(8));
      across = f64x2.replace_lane(Lanes.plusProduct(across, last, shape.twice(11)), 1, 0);
    }
    const squares = Lanes.plusProduct(f64x2.mul(inPlane, inPlane), across, across);
    total = Lanes.plusProduct(total, squares, isWhole ? shape.twice(VOLUME) : volumes.twice(c));
  }
  return Lanes.total(total);
}
