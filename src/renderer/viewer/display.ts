import { METHOD_LAYERS, type MethodLayer, type Range, type ViewOptions } from '../../model/view.ts';

export const AXES = ['x', 'y', 'z'];

export type LayerName = MethodLayer | 'mesh' | 'extended';

/** The colours stand out from both themes and from the colour maps. */
export const LAYERS: Record<LayerName, { label: string; help: string; colour?: string; filled?: boolean }> = {
  mesh: {
    label: 'Background mesh',
    help: 'The fixed mesh through which the domain moves',
    colour: '#8a92a0',
  },
  active: {
    label: 'Active elements',
    help: 'Those that carry unknowns in this step',
    colour: '#4d94ff',
    filled: true,
  },
  band: {
    label: 'Band',
    help: 'The elements near the boundary, across which the solution is extended',
    colour: '#d75fe0',
    filled: true,
  },
  cut: {
    label: 'Cut elements',
    help: 'Those that the boundary passes through',
    colour: '#ff9419',
    filled: true,
  },
  facets: { label: 'Penalised facets', help: 'Those on which the ghost penalty acts', colour: '#f02d3a' },
  extended: { label: 'Extended solution', help: 'The solution on all active elements, beyond the domain' },
};

/** What is drawn besides the colours. It is plain data, so that viewers can share it. */
export interface Display {
  layers: LayerName[];
  isolines: boolean;
  /** Of isolines and isosurfaces. Empty: round values. */
  levels: number[];
  /** The rest is for 3D. */
  isosurfaces: boolean;
  boundary: 'coloured' | 'translucent' | 'hidden';
  slice: boolean;
  axis: number;
  /** Absent until a frame has shown where the domain is. */
  position?: number;
  /** Removes what is between the slice and the eye. */
  cutAway: boolean;
}

/** A domain that is cut open shows something also where the field is constant on the boundary. */
export const DEFAULT_DISPLAY: Display = {
  layers: [],
  isolines: false,
  levels: [],
  isosurfaces: false,
  boundary: 'coloured',
  slice: true,
  axis: 1,
  cutAway: true,
};

/** `eyeSide` is the side of the slice from which it is seen. */
export function optionsOf(
  display: Display,
  solid: boolean,
  eyeSide: 'below' | 'above',
  levelRange?: Range,
): Omit<ViewOptions, 'field'> {
  const { layers, isolines, boundary, slice, axis, position, cutAway } = display;
  const isosurfaces = solid && display.isosurfaces;
  const levels = [...display.levels];
  return {
    extended: layers.includes('extended'),
    layers: METHOD_LAYERS.filter((name) => layers.includes(name)),
    ...(isolines && { isolines: levels }),
    ...(isosurfaces && { isosurfaces: levels }),
    ...((isolines || isosurfaces) && levels.length === 0 && levelRange && { levelRange: { ...levelRange } }),
    ...(solid && { boundary: boundary === 'translucent' ? 'plain' : boundary }),
    ...(solid && slice && { slice: { axis, position, remove: cutAway ? eyeSide : undefined } }),
  };
}
