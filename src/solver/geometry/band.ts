import { CUT, INSIDE, OUTSIDE, STRIP } from '../../model/frame.ts';
import { IntList, listAllBut, listOf, mark, select } from '../arrays.ts';
import type { Mesh } from '../mesh/mesh.ts';
import type { Nodes } from '../mesh/nodes.ts';
import { connectedGroups } from './components.ts';
import type { Domain } from './domain.ts';
import { Front } from './front.ts';

/** The active mesh of one step: the domain and the band around it. */
export interface Band {
  /** Ascending. */
  cells: Int32Array;
  /** For each of `cells`. */
  classes: Uint8Array;
  /** The paper's delta. */
  width: number;
  /** Parts of the other steps' domains that have no counterpart in this one, and are left out. */
  orphans: Int32Array[];
}

/** The paper's band {|phi| <= width}, for a level set that is a distance. */
export function fixedBand(mesh: Mesh, domain: Domain, width: number): Band {
  const { levelSet, nodes, locations } = domain.cut;
  const inStrip = new Uint8Array(mesh.cellCount);
  markNodesAbove(domain.cells, nodes, levelSet, -width, inStrip);
  mark(domain.cutCells, inStrip);
  // Growing the band from the domain leaves out islands where phi is small, on which nothing would fix the solution.
  const access = new Uint8Array(mesh.cellCount).fill(CUT);
  const joins = (_cell: number, _corner: number, next: number): boolean => {
    if (locations[next] !== OUTSIDE) return false;
    for (let i = next * nodes.perCell, end = i + nodes.perCell; i < end; i++)
      if (levelSet[nodes.cellToNodes[i]] < width) return true;
    return false;
  };
  for (const group of connectedGroups(mesh, domain.samples.cells, access, joins))
    mark(group.subarray(1), inStrip);
  return { ...collect(domain, inStrip), width, orphans: [] };
}

function markNodesAbove(
  cells: Int32Array,
  { cellToNodes, perCell }: Nodes,
  levelSet: Float64Array,
  bound: number,
  marks: Uint8Array,
): void {
  for (let c = 0; c < cells.length; c++) {
    for (let i = cells[c] * perCell, end = i + perCell; i < end; i++)
      if (levelSet[cellToNodes[i]] > bound) marks[cells[c]] = 1;
  }
}

/**
 * The band made of just the cells that the other domains need, and a layer as deep on the inner side. It asks
 * nothing of the level set but its sign. `travel` is how far the velocity can carry the domain in that time.
 */
export function measuredBand(mesh: Mesh, domain: Domain, others: Domain[], travel: () => number): Band {
  const { locations } = domain.cut;
  const inStrip = new Uint8Array(mesh.cellCount);
  const needed = new IntList();
  for (const { cells } of others) markNeeded(cells, locations, inStrip, needed);

  const outward = new Front(mesh, domain.samples);
  let missing = needed.length;
  const entersOutside = (cell: number): boolean => {
    missing -= inStrip[cell];
    return locations[cell] === OUTSIDE;
  };
  outward.spread(entersOutside, () => missing === 0);

  const access = new Uint8Array(mesh.cellCount).fill(OUTSIDE);
  const groups = connectedGroups(mesh, needed.toArray(), mark(needed.toArray(), access, INSIDE));
  const kinships = groups.map((group) => kinshipOf(group, { mesh, domain, others, outward, travel }));
  const orphans = groups.filter((_, i) => kinships[i] === 'none');
  for (const group of orphans) mark(group, inStrip, 0);
  for (const group of groups.filter((_, i) => kinships[i] === 'distant')) {
    for (const cell of group) markPath(outward, cell, inStrip, locations);
  }

  mark(domain.cutCells, inStrip);
  const width = displacement(outward, others, inStrip);
  markInnerLayer(mesh, domain, width, inStrip);
  return { ...collect(domain, inStrip), width, orphans };
}

function markNeeded(cells: Int32Array, locations: Uint8Array, inStrip: Uint8Array, needed: IntList): void {
  const outside = OUTSIDE;
  for (let i = 0; i < cells.length; i++) {
    if (locations[cells[i]] !== outside || inStrip[cells[i]]) continue;
    inStrip[cells[i]] = 1;
    needed.push(cells[i]);
  }
}

interface Surroundings {
  mesh: Mesh;
  domain: Domain;
  others: Domain[];
  outward: Front;
  travel: () => number;
}

/** Whether a group of needed cells adjoins the domain, is a part of it that has jumped, or is unrelated to it. */
function kinshipOf(group: Int32Array, surroundings: Surroundings): 'adjoining' | 'distant' | 'none' {
  const { mesh, domain, others, outward, travel } = surroundings;
  const reached = select(group, (cell) => outward.hasReached(cell));
  if (reached.length === 0) return 'none';
  if (reached.some((cell) => domain.cut.locations[outward.parentOf(cell)] !== OUTSIDE)) return 'adjoining';

  const distanceOf = (cell: number): number => outward.distance(cell, outward.sampleOf(cell));
  const nearest = reached.reduce((best, cell) => (distanceOf(cell) < distanceOf(best) ? cell : best));
  const source = domain.samples.cells[outward.sampleOf(nearest)];
  const staysPut = (cell: number): boolean => others.some(({ cut }) => cut.locations[cell] !== OUTSIDE);
  const hasJumped = domain.components.some((cells) => cells.includes(source) && !cells.some(staysPut));
  return hasJumped || distanceOf(nearest) <= travel() + 2 * mesh.cellSize ? 'distant' : 'none';
}

function markPath(outward: Front, from: number, inStrip: Uint8Array, locations: Uint8Array): void {
  for (
    let cell = outward.parentOf(from);
    locations[cell] === OUTSIDE && !inStrip[cell];
    cell = outward.parentOf(cell)
  ) {
    inStrip[cell] = 1;
  }
}

/** How far the other boundaries lie outside this one. */
function displacement(outward: Front, others: Domain[], inStrip: Uint8Array): number {
  const point = new Float64Array(3);
  let farthest = 0;
  for (const { samples } of others) {
    for (let sample = 0; sample < samples.count; sample++) {
      const cell = samples.cells[sample];
      if (!inStrip[cell] || !outward.hasReached(cell)) continue;
      for (let axis = 0; axis < samples.coordinates.length; axis++)
        point[axis] = samples.coordinates[axis][sample];
      farthest = Math.max(farthest, outward.height(outward.sampleOf(cell), point, 0));
    }
  }
  return farthest;
}

// The extension continues the solution's slope; over a wide band, one layer of cells is too short a base for that.
function markInnerLayer(mesh: Mesh, domain: Domain, width: number, inStrip: Uint8Array): void {
  const { dimension, points, cellToVertices } = mesh;
  const inward = new Front(mesh, domain.samples);
  inward.spread((cell, sample) => {
    if (domain.cut.locations[cell] !== INSIDE || inward.distance(cell, sample) > width + 2 * mesh.cellSize)
      return false;
    for (let i = cell * (dimension + 1); i < (cell + 1) * (dimension + 1); i++) {
      if (inward.height(sample, points, cellToVertices[i] * dimension) > -width) inStrip[cell] = 1;
    }
    return inStrip[cell] === 1;
  });
}

/** Uses up `inStrip`. */
function collect(
  { cells: domainCells, cut: { locations } }: Domain,
  inStrip: Uint8Array,
): Pick<Band, 'cells' | 'classes'> {
  flagActive(domainCells, inStrip);
  const cells = listOf(inStrip.length, (room) => listAllBut(0, inStrip, room));
  return { cells, classes: classesOf(cells, locations, inStrip) };
}

function flagActive(cells: Int32Array, inStrip: Uint8Array): void {
  for (let i = 0; i < cells.length; i++) inStrip[cells[i]] |= 2;
}

function classesOf(cells: Int32Array, locations: Uint8Array, inStrip: Uint8Array): Uint8Array {
  const [classes, strip] = [new Uint8Array(cells.length), STRIP];
  for (let i = 0; i < cells.length; i++) classes[i] = locations[cells[i]] | ((inStrip[cells[i]] & 1) * strip);
  return classes;
}
