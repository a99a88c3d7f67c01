import { SLOTS } from '../element/lagrange.ts';
import { cutPattern, type CutPoint } from './cutPatterns.ts';
import type { Rule } from './rule.ts';
import { simplexRule } from './simplexRule.ts';

/** Makes a rule for the negative part of a simplex from a level set's values at the nodes. */
export interface Cutter {
  addVolume(values: ArrayLike<number>, rule: Rule): Rule;
}

/** Exact to the given degree where the level set is linear. */
export class LinearCut implements Cutter {
  private readonly corners: number;
  private readonly volumeRule: Rule;
  private readonly surfaceRule: Rule;
  /** The barycentric coordinates of the current piece's corners, padded to a 4 x 4 matrix. */
  private readonly piece = new Float64Array(SLOTS * SLOTS);
  private readonly point = new Float64Array(SLOTS);
  private readonly direction = new Float64Array(SLOTS);

  constructor(dimension: number, degree: number) {
    this.corners = dimension + 1;
    this.volumeRule = simplexRule(dimension, degree);
    this.surfaceRule = simplexRule(dimension - 1, degree);
  }

  addVolume(values: ArrayLike<number>, rule: Rule): Rule {
    const { volumeRule } = this;
    for (const piece of cutPattern(values, this.corners).volume) {
      this.loadPiece(piece, values);
      const fraction = this.pieceFraction();
      for (let p = 0; p < volumeRule.count; p++)
        rule.add(this.map(volumeRule, p), fraction * volumeRule.weights[p]);
    }
    return rule;
  }

  addSurface(values: ArrayLike<number>, rule: Rule): Rule {
    const { corners, surfaceRule, direction } = this;
    let apex = 0;
    for (let i = 1; i < corners; i++) if (Math.abs(values[i]) > Math.abs(values[apex])) apex = i;
    for (let i = 0; i < corners; i++) direction[i] = values[i] / Math.abs(values[apex]);
    for (const piece of cutPattern(values, corners).surface) {
      // The piece's area follows from the volume of the cone over it to the farthest corner.
      this.loadPiece([...piece, [apex, apex]], values);
      const share = (corners - 1) * this.pieceFraction();
      for (let p = 0; p < surfaceRule.count; p++) {
        rule.addSurfacePoint(this.map(surfaceRule, p), share * surfaceRule.weights[p], direction);
      }
    }
    return rule;
  }

  private loadPiece(corners: CutPoint[], values: ArrayLike<number>): void {
    const { piece } = this;
    piece.fill(0);
    for (let i = 0; i < SLOTS; i++) {
      const from = i < corners.length ? corners[i][0] : i;
      const to = i < corners.length ? corners[i][1] : i;
      piece[SLOTS * i + from] = from === to ? 1 : values[to] / (values[to] - values[from]);
      if (from !== to) piece[SLOTS * i + to] = values[from] / (values[from] - values[to]);
    }
  }

  private pieceFraction(): number {
    const m = this.piece;
    const top = (i: number, j: number): number => m[i] * m[4 + j] - m[j] * m[4 + i];
    const bottom = (i: number, j: number): number => m[8 + i] * m[12 + j] - m[8 + j] * m[12 + i];
    return Math.abs(
      top(0, 1) * bottom(2, 3) -
        top(0, 2) * bottom(1, 3) +
        top(0, 3) * bottom(1, 2) +
        top(1, 2) * bottom(0, 3) -
        top(1, 3) * bottom(0, 2) +
        top(2, 3) * bottom(0, 1),
    );
  }

  private map({ barycentric: b }: Rule, p: number): Float64Array {
    const { piece: m, point } = this;
    const at = SLOTS * p;
    for (let i = 0; i < SLOTS; i++) {
      point[i] = b[at] * m[i] + b[at + 1] * m[4 + i] + b[at + 2] * m[8 + i] + b[at + 3] * m[12 + i];
    }
    return point;
  }
}
