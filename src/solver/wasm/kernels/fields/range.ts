// Each of these widens `bounds`, a least and a greatest value, to the values that it finds.
import { Floats, Integers, Lanes } from '../arrays';
import { Elements } from '../assembly/elements';

function include(bounds: Floats, value: f64): void {
  if (value < bounds[0]) bounds[0] = value;
  if (value > bounds[1]) bounds[1] = value;
}

export function includeNodes(
  size: i32,
  field: Floats,
  locations: Integers,
  wanted: i32,
  bounds: Floats,
): void {
  for (let i = 0; i < size; i++) if (locations[i] === wanted) include(bounds, field[i]);
}

/** `basis` has a row for each function, with its values at an even number of points. */
export function includeSamples(
  elements: Elements,
  count: i32,
  cells: Integers,
  field: Floats,
  points: i32,
  basis: Floats,
  bounds: Floats,
): void {
  const size = elements.perCell;
  let least = bounds.twice(0),
    greatest = bounds.twice(1);
  for (let c = 0; c < count; c++) {
    const unknowns = elements.unknowns.from(cells[c] * size);
    for (let p = 0; p < points; p += 2) {
      let values = f64x2.splat(0);
      for (let i = 0; i < size; i++)
        values = Lanes.plusProduct(values, field.twice(unknowns[i]), basis.pair(i * points + p));
      least = f64x2.pmin(least, values);
      greatest = f64x2.pmax(greatest, values);
    }
  }
  bounds[0] = min(f64x2.extract_lane(least, 0), f64x2.extract_lane(least, 1));
  bounds[1] = max(f64x2.extract_lane(greatest, 0), f64x2.extract_lane(greatest, 1));
}

/** For a linear field and a linear level set, both by unknown: at the corners of the cells' parts in the domain. */
export function includeCutCorners(
  elements: Elements,
  count: i32,
  cells: Integers,
  field: Floats,
  levelSet: Floats,
  bounds: Floats,
): void {
  const size = elements.perCell;
  for (let c = 0; c < count; c++) {
    const unknowns = elements.unknowns.from(cells[c] * size);
    for (let i = 0; i < size; i++) {
      const inner = levelSet[unknowns[i]],
        value = field[unknowns[i]];
      if (inner > 0) continue;
      include(bounds, value);
      for (let j = 0; j < size; j++) {
        const outer = levelSet[unknowns[j]];
        if (outer <= 0) continue;
        const share = inner / (inner - outer);
        include(bounds, (1 - share) * value + share * field[unknowns[j]]);
      }
    }
  }
}
