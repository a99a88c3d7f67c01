import {
  Box,
  Circle,
  Ellipse,
  FileBox,
  Pentagon,
  Pill,
  Square,
  SquareFunction,
  SquaresIntersect,
  SquaresSubtract,
  SquaresUnite,
} from '@lucide/vue';
import type { Component } from 'vue';
import { type Value, valueAt } from '../../../model/case/edit.ts';
import type { Body, SetOperation } from '../../../model/shapes/shape.ts';

export type Kind = Body['type'];

interface Presentation {
  kind: Kind;
  /** As the case writes it. */
  type: string;
  label: string;
  icon: Component;
}

function present(kind: Kind, icon: Component, type: string = kind): Presentation {
  return { kind, type, icon, label: type[0].toUpperCase() + type.slice(1) };
}

const FLAT = [
  present('circle', Circle),
  present('ellipse', Ellipse),
  present('box', Square),
  present('capsule', Pill),
  present('polygon', Pentagon),
  present('formula', SquareFunction),
];
const SOLID = [
  present('circle', Circle, 'sphere'),
  present('ellipse', Ellipse, 'ellipsoid'),
  present('box', Box),
  present('capsule', Pill),
  present('formula', SquareFunction),
];
const SURFACE: Presentation = { kind: 'formula', type: 'stl', label: 'STL surface', icon: FileBox };

export function kindsIn(dimension: number): Presentation[] {
  return dimension === 3 ? SOLID : FLAT;
}

export const OPERATIONS: { value: SetOperation; label: string; icon: Component }[] = [
  { value: 'add', label: 'Add', icon: SquaresUnite },
  { value: 'subtract', label: 'Subtract', icon: SquaresSubtract },
  { value: 'intersect', label: 'Intersect', icon: SquaresIntersect },
];

export interface ShapeLabel {
  name: string;
  type: string;
  op: string;
  icon: Component;
  colour: string;
}

/** Works on a shape as it is written, which may be at fault. */
export function labelOf(written: Value, index: number, dimension: number): ShapeLabel {
  const type = String(valueAt(written, ['type']));
  const known = [...kindsIn(dimension), ...FLAT, ...SOLID, SURFACE].find((entry) => entry.type === type);
  return {
    name: String(valueAt(written, ['name']) || `${known?.label ?? 'Shape'} ${index + 1}`),
    type,
    op: String(valueAt(written, ['op']) ?? 'add'),
    icon: known?.icon ?? SquareFunction,
    colour: `var(--series-${(index % 5) + 1})`,
  };
}
