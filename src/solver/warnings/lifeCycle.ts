import type { Form, Problem } from '../../model/problem.ts';
import type { Mesh } from '../mesh/mesh.ts';
import { partsApart, type Scene } from './scene.ts';
import { aroundCells, atTime, rounded } from './wording.ts';

/** The mass of each field in some cells, at the level before. */
export type MassesBefore = (cells: Int32Array) => number[];

export interface LifeEvent {
  kind: 'jump' | 'birth' | 'death';
  sentence: string;
}

/** The parts of the domain that appear, vanish or jump between two levels, and what that does to the mass. */
export function lifeEvents(
  problem: Problem,
  form: Form,
  mesh: Mesh,
  before: Scene,
  now: Scene,
  massesBefore: MassesBefore,
): LifeEvent[] {
  const isOrphan = (cells: Int32Array, { orphans }: Scene): boolean =>
    orphans.some((group) => group.includes(cells[0]));
  const [born, gone] = [partsApart(now, before), partsApart(before, now)];
  const when = atTime(now.time);

  const isConservative = form === 'conservative';
  const startsEmpty = (cells: Int32Array): boolean => isConservative || isOrphan(cells, before);
  const isHandedOn = (cells: Int32Array): boolean => isConservative && !isOrphan(cells, now);
  if (
    born.length === gone.length &&
    born.length > 0 &&
    (isConservative ? gone.every(isHandedOn) : !born.some(startsEmpty))
  ) {
    const sentence = `${when} the part of the domain ${aroundCells(mesh, born[0])} has moved clear of where it was one step before, so its values are extrapolated a long way. Raise time.steps.`;
    return [{ kind: 'jump', sentence }];
  }

  const births = born.map((cells): LifeEvent => {
    const state = startsEmpty(cells)
      ? 'it starts empty, but for what leaks in from a neighbour within the band'
      : 'it takes over the values of its neighbour, which adds mass';
    const sentence = `${when} a part of the domain appears ${aroundCells(mesh, cells)}; ${state}. If it should have come from elsewhere, raise time.steps or refine the mesh.`;
    return { kind: 'birth', sentence };
  });
  const deaths = gone.map((cells): LifeEvent => {
    const masses = massesBefore(cells).map((mass, f) => `${problem.fields[f].name}: ${rounded(mass)}`);
    const isSpread = !isConservative && problem.method.massConstraint;
    const fate = isHandedOn(cells)
      ? 'passes to the nearest part'
      : isSpread
        ? 'is spread over the rest of the domain by the mass constraint'
        : 'is lost';
    const sentence = `${when} the part of the domain ${aroundCells(mesh, cells)} has vanished; its mass (${masses.join(', ')}) ${fate}. If it should live on, refine or enlarge the mesh, or raise time.steps.`;
    return { kind: 'death', sentence };
  });
  return [...births, ...deaths];
}
