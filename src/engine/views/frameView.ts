import { InputError } from '../../model/errors.ts';
import type { Frame, SimplexMesh } from '../../model/frame.ts';
import type { FrameView, Range, ViewOptions } from '../../model/view.ts';
import { boundaryGrid, domainGrid } from '../../solver/grid/index.ts';
import { colouredPieceOf, pieceOf } from './piece.ts';

function rangeOf(values: Float64Array): Range | null {
  let min = Infinity;
  let max = -Infinity;
  for (const value of values) {
    if (value < min) min = value;
    if (value > max) max = value;
  }
  return min <= max ? { min, max } : null;
}

export function frameView(mesh: SimplexMesh, frame: Frame, { field }: ViewOptions): FrameView {
  if (!Object.hasOwn(frame.fields, field)) {
    throw new InputError({
      place: { step: frame.step, time: frame.time },
      cause: `The run has no field "${field}".`,
      fix: `Choose one of ${Object.keys(frame.fields).join(', ')}.`,
    });
  }
  // The other fields need not be cut.
  const domain = domainGrid(mesh, { ...frame, fields: { shown: frame.fields[field] } });
  const boundary = boundaryGrid(domain);
  const drawn = mesh.dimension === 2 ? domain : boundary;
  const surface = colouredPieceOf(drawn, drawn.fields.shown);
  return {
    step: frame.step,
    time: frame.time,
    field,
    surface,
    ...(mesh.dimension === 2 && { outline: pieceOf(boundary) }),
    range: rangeOf(surface.values),
  };
}
