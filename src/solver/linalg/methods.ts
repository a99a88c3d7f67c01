import type { SolverChoice } from '../../model/problem.ts';
import { countOnes } from '../arrays.ts';
import type { UnknownLayout } from './types.ts';

/** A patient iteration runs to a fixed limit; a brief one stops at about the cost of a direct solution. */
export type Method =
  | { name: 'direct' }
  | { name: `${'brief' | 'patient'} ${'exact' | 'smoothed'}`; exactStrip: boolean; mostIterations: number };

export const METHOD_NAMES = [
  'direct',
  'brief exact',
  'brief smoothed',
  'patient exact',
  'patient smoothed',
] satisfies Method['name'][];

const DIRECT: Method = { name: 'direct' };
const PATIENCE = 1500;
const PATIENT_EXACT: Method = { name: 'patient exact', exactStrip: true, mostIterations: 300 };
const PATIENT_SMOOTHED: Method = { name: 'patient smoothed', exactStrip: false, mostIterations: PATIENCE };

/** The methods to try in turn. The thresholds are measured; see docs/linear-solvers.md. */
export function methodsFor(choice: SolverChoice, size: number, layout: UnknownLayout): Method[] {
  if (choice === 'direct') return [DIRECT];
  const planar = layout.dimension === 2;
  // In 3D the strip holds half the unknowns, and factoring it costs more than the iterations that it saves.
  // The smoother cannot cope with the ghost penalty of cubic elements, though.
  const smoothed = !planar && layout.order < 3;
  const patient = smoothed ? [PATIENT_SMOOTHED, PATIENT_EXACT] : [PATIENT_EXACT];
  if (choice === 'multigrid') return patient;
  const brief = (planar ? briefInPlane : briefInSpace)(size, layout);
  return [...(brief ? [brief] : []), DIRECT, ...patient];
}

/** Nothing where the direct solver is quicker. */
function briefInPlane(
  size: number,
  { order, components, peclet, inStrip }: UnknownLayout,
): Method | undefined {
  if (size < 7000 * order) return undefined;
  const stripShare = countOnes(inStrip) / inStrip.length;
  const mostIterations = Math.ceil(12 + Math.sqrt(size) / 12);
  // With convection, or at a higher order, the smoother cannot cope with a wide strip.
  if (stripShare > 0.25 && order === 1 && components === 1 && peclet <= 1)
    return { name: 'brief smoothed', exactStrip: false, mostIterations: 2 * mostIterations };
  if (stripShare > (size < 7000 * order ** 2 ? 0.17 : 0.45)) return undefined;
  return { name: 'brief exact', exactStrip: true, mostIterations };
}

function briefInSpace(size: number, { order }: UnknownLayout): Method | undefined {
  if (order > 2 || size < (order === 1 ? 600 : 3500)) return undefined;
  return {
    name: 'brief smoothed',
    exactStrip: false,
    mostIterations: Math.ceil(Math.min(PATIENCE, 30 + size / 30)),
  };
}
