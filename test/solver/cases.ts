const exampleBox = { box: { min: [-0.7, -0.7], max: [0.9, 0.7] }, size: 0.2 };

/** The paper's Example 1. */
export const travellingCircle = {
  define: { r: 'hypot(x - sin(2*pi*t)/pi, y)' },
  mesh: exampleBox,
  geometry: { levelSet: 'r - 0.5' },
  velocity: ['2*cos(2*pi*t)', 0],
  fields: { u: { diffusivity: 1, exact: 'cos(pi*r)^2' } },
  time: { end: 0.2, steps: 2 },
};

/** An ellipse that moves, turns and swells, with no symmetry in the solution or the diffusivity. */
export const tumblingEllipse = {
  define: {
    cx: '0.3*t',
    cy: '-0.2*t',
    a: '((x - cx)*cos(t) + (y - cy)*sin(t))*exp(-0.4*t)',
    b: '((y - cy)*cos(t) - (x - cx)*sin(t))*exp(-0.4*t)',
  },
  mesh: { box: { min: [-1, -1], max: [1, 1] }, size: 0.25 },
  geometry: { levelSet: 'sqrt((a/0.62)^2 + (b/0.47)^2) - 1' },
  velocity: ['0.3 - (y - cy) + 0.4*(x - cx)', '-0.2 + (x - cx) + 0.4*(y - cy)'],
  fields: {
    u: {
      diffusivity: '0.3 + 0.1*sin(x + 2*y)',
      exact: 'sin(2*x + y - t) + exp(0.5*y + t)',
      boundary: { type: 'flux' },
    },
  },
  time: { end: 0.3, steps: 2 },
};

export const travellingSphere = {
  define: { r: 'hypot(x - sin(2*pi*t)/pi, y, z)' },
  mesh: { box: { min: [-0.7, -0.7, -0.7], max: [0.9, 0.7, 0.7] }, size: 0.2 },
  geometry: { levelSet: 'r - 0.5' },
  velocity: ['2*cos(2*pi*t)', 0, 0],
  fields: { u: { diffusivity: 1, exact: 'cos(pi*r)^2' } },
  time: { end: 0.2, steps: 2 },
};

/** A disc that pushes through a fluid at rest. */
export const piston = {
  mesh: exampleBox,
  geometry: { levelSet: 'hypot(x - t/2, y) - 0.5' },
  fields: { u: { diffusivity: 0.5, exact: 'exp(-(x - t/2))', source: 0 } },
  time: { end: 0.4, steps: 2 },
};

/** From Olshanskii and von Wahl, arXiv 2404.07130. */
export const kite = {
  define: { r: 'hypot(x - (1 - y^2)*t, y)' },
  mesh: { box: { min: [-1.5, -1.5], max: [2.5, 1.5] }, size: 0.4 },
  geometry: { levelSet: 'r - 1' },
  velocity: ['1 - y^2', 0],
  fields: { u: { diffusivity: 0.2, exact: 'cos(pi*r)*sin(pi*t/2)' } },
  time: { end: 1, steps: 4 },
};

/** The problem of Myrback and Zahedi. */
export const orbit = {
  define: { R: 0.17, r: 'hypot(x - 0.5 - 0.28*sin(pi*t), y - 0.5 + 0.28*cos(pi*t))' },
  mesh: { box: { min: [0, 0], max: [1, 1] }, size: 0.1 },
  geometry: { levelSet: 'r^2 - R^2' },
  velocity: ['pi*(0.5 - y)', 'pi*(x - 0.5)'],
  fields: { u: { diffusivity: 1, exact: 'cos(pi*r/R)*sin(pi*t)' } },
  time: { end: 0.1, steps: 3 },
};

/** The paper's Example 4, but with a total mass that symmetry does not fix. */
export const collidingDiscs = {
  mesh: { box: { min: [-0.6, -1.35], max: [0.6, 1.35] }, size: 0.07 },
  geometry: { levelSet: 'min(hypot(x, y - t + 0.75), hypot(x, y + t - 0.75)) - 0.5' },
  velocity: [0, 'if(t <= 0.75, -1, 1)*sign(y)'],
  fields: { u: { diffusivity: 0.1, initial: 'if(y > 0, 2 + x, 0.3)' } },
  time: { end: 1.5, steps: 40 },
};
