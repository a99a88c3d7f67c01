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
/** At order 1, so many unknowns are factored as soon as iterated on. */
const SMALL_IN_PLANE = 7000;
const PATIENCE = 1500;
const PATIENT_EXACT: Method = { name: 'patient exact', exactStrip: true, mostIterations: 300 };
const PATIENT_SMOOTHED: Method = { name: 'patient smoothed', exactStrip: false, mostIterations: PATIENCE };

/** The methods to try in turn. The thresholds are measured; see docs/linear-solvers.md. */
export function methodsFor(choice: SolverChoice, size: number, layout: UnknownLayout): Method[] {
  if (choice === 'direct') return [DIRECT];
  const stripShare = countOnes(layout.inStrip) / layout.inStrip.length;
  const smoothed = smoothsStrip(stripShare, layout);
  const patient = smoothed ? [PATIENT_SMOOTHED, PATIENT_EXACT] : [PATIENT_EXACT];
  if (choice === 'multigrid') return patient;
  const brief = layout.dimension === 2 ? briefInPlane(size, stripShare, layout) : briefInSpace(size, layout);
  return [...(brief ? [brief] : []), DIRECT, ...patient];
}

/** Whether factoring the strip would cost more than the iterations that it saves. */
function smoothsStrip(stripShare: number, layout: UnknownLayout): boolean {
  const { dimension, order, components, peclet, inStrip } = layout;
  // In 3D it holds half the unknowns. The smoother cannot cope with the ghost penalty of cubic elements, though.
  if (dimension === 3) return order < 3;
  // Nor can it with a wide strip in 2D under convection, or at a higher order.
  return (
    inStrip.length >= SMALL_IN_PLANE && stripShare > 0.25 && order === 1 && components === 1 && peclet <= 1
  );
}

/** Nothing where the direct solver is quicker. */
function briefInPlane(size: number, stripShare: number, layout: UnknownLayout): Method | undefined {
  const { order } = layout;
  if (size < SMALL_IN_PLANE * order) return undefined;
  const mostIterations = Math.ceil(12 + Math.sqrt(size) / 12);
  if (smoothsStrip(stripShare, layout))
    return { name: 'brief smoothed', exactStrip: false, mostIterations: 2 * mostIterations };
  if (stripShare > (size < SMALL_IN_PLANE * order ** 2 ? 0.17 : 0.45)) return undefined;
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
