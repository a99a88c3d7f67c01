import { readFileSync } from 'node:fs';
import { changed, solve } from '../solver/solve.ts';
import { travellingCircle } from '../solver/cases.ts';

const read = (name) => readFileSync(new URL(name, import.meta.url));

/** Errors and mass drifts of an independent plain implementation (2D, order 1, sparse LU) on the two meshes here. */
export const plainValues = JSON.parse(read('plain-values.json').toString());

const files = new Map(['travelling.msh', 'scaling.msh'].map((name) => [name, read(name)]));
const travelling = {
  ...travellingCircle,
  mesh: { file: 'travelling.msh', size: 0.2 },
  method: { normalSpeed: 2 },
};
const scaling = (radius, sign) => ({
  define: { r: 'hypot(x, y)', R: radius },
  mesh: { file: 'scaling.msh', size: 0.4 },
  geometry: { levelSet: 'r - R' },
  velocity: [`${sign}*x`, `${sign}*y`],
  fields: { u: { diffusivity: 0.2, exact: 'cos(pi*r/R)' } },
  time: { end: 'ln(2)' },
  method: { normalSpeed: 1 },
});
const examples = {
  travelling,
  growing: scaling('exp(t)/2', 1),
  shrinking: scaling('exp(-t)', -1),
  mass: { ...travelling, fields: { u: { diffusivity: 0.1, initial: 'sin(pi*r)' } } },
};

/** For each figure of a row, how far ours is from it, relatively. */
export function deviations({ example, scheme, form, refine, steps, ...figures }) {
  const settings = { mesh: { refine }, time: { steps, scheme }, method: { form, ghostScaling: 'paper' } };
  const { errors, mass } = solve(changed(examples[example], settings), files).u;
  const ours = { ...errors, ...mass };
  return Object.entries(figures).map(([name, value]) => Math.abs(ours[name] / value - 1));
}
