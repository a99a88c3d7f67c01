import { INSIDE, OUTSIDE, STRIP } from '../../model/frame.ts';
import { IntList, mark, select } from '../arrays.ts';
import type { Mesh } from '../mesh/mesh.ts';
import { type Spares, sparesOf } from '../spares.ts';
import { type BoundarySamples, samplesOf } from './boundarySamples.ts';
import { BLOCK_BITS } from './cellBlocks.ts';
import { cellsReached, connectedGroups } from './components.ts';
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
  const { locations } = domain.cut;
  const inStrip = sparesOf(mesh).bytes(mesh.cellCount).fill(0);
  const access = sparesOf(mesh).bytes(mesh.cellCount).fill(OUTSIDE);
  markWithin(width, domain, inStrip, access);
  mark(domain.cutCells, inStrip);
  // Growing the band from the domain leaves out islands where phi is small, on which nothing would fix the solution.
  mark(cellsReached(mesh, domain.boundaryCells, access).subarray(domain.boundaryCells.length), inStrip);
  const { cells, classes } = collect(locations, inStrip, sparesOf(mesh));
  sparesOf(mesh).takeBack(inStrip, access);
  return { cells, classes, width, orphans: [] };
}

/** Of the cells with a node in the band, puts the domain's into the strip, and opens the others. */
function markWithin(
  width: number,
  { cut, blockBounds }: Domain,
  inStrip: Uint8Array,
  access: Uint8Array,
): void {
  const { levelSet, locations } = cut;
  const { cellToNodes, perCell } = cut.nodes;
  for (let block = 0; 2 * block < blockBounds.length; block++) {
    if (blockBounds[2 * block] > width || blockBounds[2 * block + 1] < -width) continue;
    const end = Math.min((block + 1) << BLOCK_BITS, locations.length);
    for (let cell = block << BLOCK_BITS; cell < end; cell++) {
      const sign = locations[cell] === OUTSIDE ? 1 : -1;
      let i = cell * perCell;
      const last = i + perCell;
      while (i < last && sign * levelSet[cellToNodes[i]] >= width) i++;
      if (i === last) continue;
      if (sign > 0) access[cell] = INSIDE;
      else inStrip[cell] = 1;
    }
  }
}

/**
 * The band made of just the cells that the other domains need, and a layer as deep on the inner side. It asks
 * nothing of the level set but its sign. `travel` is how far the velocity can carry the domain in that time.
 */
export function measuredBand(mesh: Mesh, domain: Domain, others: Domain[], travel: () => number): Band {
  const { locations } = domain.cut;
  const inStrip = sparesOf(mesh).bytes(mesh.cellCount).fill(0);
  const needed = new IntList();
  for (const { cells } of others) markNeeded(cells, locations, inStrip, needed);

  const front = new Front(mesh, samplesOf(domain), locations);
  front.spreadOutward(inStrip, needed.length);

  const access = sparesOf(mesh).bytes(mesh.cellCount).fill(OUTSIDE);
  const groups = connectedGroups(mesh, needed.toArray(), mark(needed.toArray(), access, INSIDE));
  const kinships = groups.map((group) => kinshipOf(group, { mesh, domain, others, front, travel }));
  const orphans = groups.filter((_, i) => kinships[i] === 'none');
  for (const group of orphans) mark(group, inStrip, 0);
  for (const group of groups.filter((_, i) => kinships[i] === 'distant')) {
    for (const cell of group) markPath(front, cell, inStrip, locations);
  }

  mark(domain.cutCells, inStrip);
  const width = Math.max(0, ...others.map((other) => displacement(front, samplesOf(other), inStrip)));
  // The extension continues the solution's slope; over a wide band, one layer of cells is too short a base for that.
  mark(front.spreadInward(width), inStrip);
  const { cells, classes } = collect(locations, inStrip, sparesOf(mesh));
  sparesOf(mesh).takeBack(inStrip, access);
  front.dispose();
  return { cells, classes, width, orphans };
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
  front: Front;
  travel: () => number;
}

/** Whether a group of needed cells adjoins the domain, is a part of it that has jumped, or is unrelated to it. */
function kinshipOf(group: Int32Array, surroundings: Surroundings): 'adjoining' | 'distant' | 'none' {
  const { mesh, domain, others, front, travel } = surroundings;
  const reached = select(group, (cell) => front.hasReached(cell));
  if (reached.length === 0) return 'none';
  if (reached.some((cell) => domain.cut.locations[front.parentOf(cell)] !== OUTSIDE)) return 'adjoining';

  const distanceOf = (cell: number): number => front.distance(cell, front.sampleOf(cell));
  const nearest = reached.reduce((best, cell) => (distanceOf(cell) < distanceOf(best) ? cell : best));
  const source = samplesOf(domain).cells[front.sampleOf(nearest)];
  const staysPut = (cell: number): boolean => others.some(({ cut }) => cut.locations[cell] !== OUTSIDE);
  const hasJumped = domain.components.some((cells) => cells.includes(source) && !cells.some(staysPut));
  return hasJumped || distanceOf(nearest) <= travel() + 2 * mesh.cellSize ? 'distant' : 'none';
}

function markPath(front: Front, from: number, inStrip: Uint8Array, locations: Uint8Array): void {
  for (
    let cell = front.parentOf(from);
    locations[cell] === OUTSIDE && !inStrip[cell];
    cell = front.parentOf(cell)
  ) {
    inStrip[cell] = 1;
  }
}

/** How far another boundary lies outside this one. */
function displacement(
  front: Front,
  { count, cells, coordinates }: BoundarySamples,
  inStrip: Uint8Array,
): number {
  const [x, y, z = x] = coordinates;
  let farthest = 0;
  for (let sample = 0; sample < count; sample++) {
    const cell = cells[sample];
    if (inStrip[cell] && front.hasReached(cell))
      farthest = Math.max(farthest, front.height(front.sampleOf(cell), x[sample], y[sample], z[sample]));
  }
  return farthest;
}

/** Uses up `inStrip`. */
function collect(
  locations: Uint8Array,
  inStrip: Uint8Array,
  spares: Spares,
): Pick<Band, 'cells' | 'classes'> {
  const [classWords, locationWords] = [inStrip, locations].map(
    ({ buffer, length }) => new Int32Array(buffer, 0, length >> 2),
  );
  joinClasses(classWords, locationWords);
  for (let cell = 4 * classWords.length; cell < inStrip.length; cell++)
    inStrip[cell] = locations[cell] | (inStrip[cell] * STRIP);
  const cells = spares.positionsOfAllBut(OUTSIDE, inStrip);
  return { cells, classes: bytesAt(cells, inStrip, spares.bytes(cells.length)) };
}

/** Four cells at a time. */
function joinClasses(inStrip: Int32Array, locations: Int32Array): void {
  for (let i = 0; i < inStrip.length; i++) inStrip[i] = locations[i] | Math.imul(inStrip[i], STRIP);
}

function bytesAt(cells: Int32Array, bytes: Uint8Array, picked: Uint8Array): Uint8Array {
  for (let i = 0; i < cells.length; i++) picked[i] = bytes[cells[i]];
  return picked;
}
