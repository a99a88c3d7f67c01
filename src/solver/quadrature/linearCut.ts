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
    const { count, barycentric: b, weights: shares } = this.volumeRule;
    const m = this.piece;
    const pieces = cutPattern(values, this.corners).volume;
    let first = rule.extend(count * pieces.length);
    const { barycentric, weights } = rule;
    for (let piece = 0; piece < pieces.length; piece++, first += count) {
      this.loadPiece(pieces[piece], values);
      const fraction = this.pieceFraction();
      for (let p = 0; p < count; p++) weights[first + p] = fraction * shares[p];
      for (let i = 0; i < SLOTS; i++) {
        const m0 = m[i],
          m1 = m[4 + i],
          m2 = m[8 + i],
          m3 = m[12 + i];
        for (let at = 0, to = SLOTS * first + i; at < SLOTS * count; at += SLOTS) {
          barycentric[to + at] = b[at] * m0 + b[at + 1] * m1 + b[at + 2] * m2 + b[at + 3] * m3;
        }
      }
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
    for (let i = 0; i < SLOTS * SLOTS; i++) piece[i] = 0;
    for (let i = 0; i < SLOTS; i++) {
      const from = i < corners.length ? corners[i][0] : i;
      const to = i < corners.length ? corners[i][1] : i;
      piece[SLOTS * i + from] = from === to ? 1 : values[to] / (values[to] - values[from]);
      if (from !== to) piece[SLOTS * i + to] = values[from] / (values[from] - values[to]);
    }
  }

  private pieceFraction(): number {
    const m = this.piece;
    return Math.abs(
      (m[0] * m[5] - m[1] * m[4]) * (m[10] * m[15] - m[11] * m[14]) -
        (m[0] * m[6] - m[2] * m[4]) * (m[9] * m[15] - m[11] * m[13]) +
        (m[0] * m[7] - m[3] * m[4]) * (m[9] * m[14] - m[10] * m[13]) +
        (m[1] * m[6] - m[2] * m[5]) * (m[8] * m[15] - m[11] * m[12]) -
        (m[1] * m[7] - m[3] * m[5]) * (m[8] * m[14] - m[10] * m[12]) +
        (m[2] * m[7] - m[3] * m[6]) * (m[8] * m[13] - m[9] * m[12]),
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
