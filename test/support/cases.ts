/** A small valid case. Tests of messages rely on its line numbers. */
export const DISC = `name: Moving disc # a comment that must survive
mesh:
  box: {min: [-1, -1], max: [1, 1]}
  size: 0.2
geometry:
  levelSet: hypot(x - t, y) - 0.5
velocity: [1, 0]
fields:
  u:
    diffusivity: 1
    initial: 2 + x
time: {end: 0.2, steps: 4}
`;

/** Fails in step 3, at t = 0.075, which lies between the steps that a check looks at. */
export const FAILS_LATER = DISC.replace('steps: 4', 'steps: 8').replace(
  'initial: 2 + x',
  'initial: 2 + x\n    source: sqrt(abs(t - 0.075) - 0.01)',
);

/** Takes far longer than any test waits. */
export const ENDLESS = DISC.replace('steps: 4', 'steps: 100000');

export function onMeshFile(file) {
  return DISC.replace('box: {min: [-1, -1], max: [1, 1]}\n  size: 0.2', `file: ${file}\n  refine: 3`);
}

export const SQUARE_MESH = `$MeshFormat
2.2 0 8
$EndMeshFormat
$Nodes
4
1 -1 -1 0
2 1 -1 0
3 1 1 0
4 -1 1 0
$EndNodes
$Elements
2
1 2 2 1 1 1 2 3
2 2 2 1 1 1 3 4
$EndElements
`;
