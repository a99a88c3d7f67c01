import { CUT, type SimplexMesh } from '../../model/frame.ts';
import { loadCellValues, type Nodes } from '../mesh/nodes.ts';
import { Rule } from '../quadrature/rule.ts';
import type { CutRules } from './cutRules.ts';

/** A mesh and a discrete level set, with a quadrature rule for each cell's part of the domain. */
export class CutMesh {
  readonly mesh: SimplexMesh;
  readonly nodes: Nodes;
  readonly rules: CutRules;
  /** At `nodes`. */
  readonly levelSet: Float64Array;
  /** INSIDE, CUT or OUTSIDE for each cell. */
  readonly locations: Uint8Array;
  private readonly local: Float64Array;
  private readonly scratch = new Rule();
  private readonly surfaceScratch = new Rule();
  /** Linear cuts are cheaper to redo than to keep. */
  private readonly curvedRules = new Map<number, { volume: Rule; surface: Rule }>();

  constructor(
    mesh: SimplexMesh,
    nodes: Nodes,
    rules: CutRules,
    levelSet: Float64Array,
    locations: Uint8Array,
  ) {
    this.mesh = mesh;
    this.nodes = nodes;
    this.rules = rules;
    this.levelSet = levelSet;
    this.locations = locations;
    this.local = new Float64Array(nodes.perCell);
  }

  /** Valid until the next call of any method, as are the rules. */
  levelSetIn(cell: number): Float64Array {
    return loadCellValues(this.levelSet, this.nodes, cell, this.local);
  }

  /** For a cell that is inside or cut. */
  volumeRule(cell: number): Rule {
    if (this.locations[cell] !== CUT) return this.rules.wholeCell;
    return (
      this.curved(cell)?.volume ?? this.rules.linear.addVolume(this.levelSetIn(cell), this.scratch.clear())
    );
  }

  /** For a cut cell. */
  surfaceRule(cell: number): Rule {
    return (
      this.curved(cell)?.surface ?? this.rules.linear.addSurface(this.levelSetIn(cell), this.scratch.clear())
    );
  }

  private curved(cell: number): { volume: Rule; surface: Rule } | undefined {
    const { scratch, surfaceScratch, curvedRules } = this;
    if (!this.rules.curved) return undefined;
    if (!curvedRules.has(cell)) {
      this.rules.curved.cutCell(this.levelSetIn(cell), scratch.clear(), surfaceScratch.clear());
      curvedRules.set(cell, { volume: scratch.trimmed(), surface: surfaceScratch.trimmed() });
    }
    return curvedRules.get(cell);
  }
}
