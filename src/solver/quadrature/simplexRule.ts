import { range } from '../arrays.ts';
import { permutations } from '../element/lattice.ts';
import { gaussRule } from './gauss.ts';
import { inSlots, Rule } from './rule.ts';

interface WeightedPoint {
  point: number[];
  weight: number;
}

const nearCorner = (dimension: number, a: number, weight: number): WeightedPoint => ({
  point: [1 - dimension * a, ...range(dimension).fill(a)],
  weight,
});
const EDGE_OFFSET = 0.04550370412564965;

/** One point of each orbit: the classical rules of 6 and 12 points on the triangle, and of 14 on the tetrahedron. */
const SYMMETRIC_RULES = [
  {
    dimension: 2,
    degree: 4,
    orbits: [
      nearCorner(2, 0.4459484909159649, 0.22338158967801147),
      nearCorner(2, 0.09157621350977074, 0.10995174365532187),
    ],
  },
  {
    dimension: 2,
    degree: 6,
    orbits: [
      nearCorner(2, 0.24928674517091043, 0.11678627572637937),
      nearCorner(2, 0.06308901449150223, 0.05084490637020682),
      { point: [0.053145049844816945, 0.3103524510337844, 0.6365024991213987], weight: 0.08285107561837357 },
    ],
  },
  {
    dimension: 3,
    degree: 5,
    orbits: [
      nearCorner(3, 0.3108859192633006, 0.11268792571801585),
      nearCorner(3, 0.09273525031089122, 0.07349304311636196),
      {
        point: [EDGE_OFFSET, EDGE_OFFSET, 0.5 - EDGE_OFFSET, 0.5 - EDGE_OFFSET],
        weight: 0.042546020777081466,
      },
    ],
  },
];

/** A rule with positive weights and inner points that is exact to the given degree. */
export function simplexRule(dimension: number, degree: number): Rule {
  const symmetric = SYMMETRIC_RULES.find((rule) => rule.dimension === dimension && rule.degree >= degree);
  const points =
    symmetric && degree > 1
      ? symmetric.orbits.flatMap(orbitOf)
      : conicalProduct(dimension, (degree >> 1) + 1);
  const rule = new Rule();
  for (const { point, weight } of points) rule.add(inSlots(point), weight);
  return rule;
}

function orbitOf({ point, weight }: WeightedPoint): WeightedPoint[] {
  const images = permutations(range(point.length)).map((order) => order.map((i) => point[i]));
  return [...new Map(images.map((image) => [image.join(), { point: image, weight }])).values()];
}

function conicalProduct(dimension: number, count: number): WeightedPoint[] {
  if (dimension === 0) return [{ point: [1], weight: 1 }];
  const { points, weights } = gaussRule(count, dimension - 1);
  return conicalProduct(dimension - 1, count).flatMap((base) =>
    points.map((s, i) => ({
      point: [...base.point.map((b) => b * (1 - s)), s],
      weight: base.weight * weights[i],
    })),
  );
}
