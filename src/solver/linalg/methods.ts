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
  if (prefersDirect(size, layout)) return [DIRECT, ...patient];
  const mostIterations = Math.ceil(Math.min(PATIENCE, planar ? 12 + Math.sqrt(size) / 12 : 30 + size / 30));
  const brief: Method = {
    name: planar ? 'brief exact' : 'brief smoothed',
    exactStrip: planar,
    mostIterations,
  };
  return [brief, DIRECT, ...patient];
}

function prefersDirect(size: number, { dimension, order, inStrip }: UnknownLayout): boolean {
  if (dimension === 3) return order > 2 || size < (order === 1 ? 600 : 3500);
  return size < 7000 * order ** 2 || countOnes(inStrip) > 0.45 * inStrip.length;
}
