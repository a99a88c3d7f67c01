name: Compressing piston
description: A piston drives a gas into the head of its cylinder and lets it expand again. The concentration piles up ahead of it, and no mass is lost.
mesh:
  box: { min: [-1.1, -0.5], max: [1.1, 0.5] }
  size: 0.03
geometry:
  shapes:
    - { type: capsule, name: Cylinder, from: [-0.65, 0], to: [0.6, 0], radius: 0.42 }
    - type: polygon
      name: Piston
      op: subtract
      points: [[-2.4, -0.6], [-0.9, -0.6], [-0.9, -0.2], [-0.7, 0], [-0.9, 0.2], [-0.9, 0.6], [-2.4, 0.6]]
      motion:
        translate: [0.65*(1 - cos(2*pi*t)), 0]
# The gas is at rest and the piston sweeps it up, so the conservative form is chosen.
fields:
  gas:
    diffusivity: 0.6
    initial: 1
probes:
  head: [0.95, 0]
time: { end: 1, steps: 80 }
