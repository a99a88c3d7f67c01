import type { Problem } from '../../model/problem.ts';
import type { GhostPenaltyAssembler } from '../fem/ghostPenalty.ts';
import type { FieldSystem, StepSetting } from '../fem/stepSystem.ts';
import type { UnknownLayout } from '../linalg/types.ts';
import { pointsOfNodes } from '../mesh/nodes.ts';

/** The ghost penalty of one step, which all fields share but for its weight. */
export interface Stabilisation {
  penalty: Float64Array;
  weightFor(largest: FieldSystem['largest']): number;
  layout: Omit<UnknownLayout, 'components' | 'peclet'>;
}

/** The paper's K: how many cells deep the band is. */
export function bandLayers(width: number, cellSize: number): number {
  return Math.floor(width / cellSize + 1e-9) + 1;
}

export function stabilise(
  { method, time }: Problem,
  assembler: GhostPenaltyAssembler,
  { space, sparsity }: StepSetting,
  facets: Int32Array,
  boundarySpeed: number,
): Stabilisation {
  const { dimension, cellSize } = space.mesh;
  const penalty = assembler.assemble(space, sparsity, facets);
  const layers = bandLayers(space.band.width, cellSize);
  // Without diffusion or motion, small cuts must still be held in place.
  const least = (0.01 * cellSize ** 2) / (time.end - time.start);
  const weightFor = ({ diffusivity, speed }: FieldSystem['largest']): number => {
    const physical = layers * Math.max(diffusivity + Math.max(speed, boundarySpeed) * cellSize, least);
    return method.ghostFactor * { physical, paper: layers, constant: 1 }[method.ghostScaling];
  };

  const inStrip = new Uint8Array(space.size);
  const unknowns = new Int32Array(space.nodes.perCell);
  for (const facet of facets) {
    for (const unknown of space.loadUnknowns(Math.floor(facet / (dimension + 1)), unknowns))
      inStrip[unknown] = 1;
    for (const unknown of space.loadUnknowns(space.mesh.facetToNeighbour[facet], unknowns))
      inStrip[unknown] = 1;
  }
  const points = pointsOfNodes(space.nodes.points, dimension, space.unknownToNode);
  return { penalty, weightFor, layout: { dimension, order: method.order, cellSize, points, inStrip } };
}
