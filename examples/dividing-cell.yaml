name: Dividing cell
description: A Turing pattern forms in a cell, gains spots as the cell grows, and is shared between its two daughters.
define:
  rate: 20 # of the Schnakenberg reaction; a higher one makes more spots
mesh:
  box: { min: [-1.3, -0.7], max: [1.3, 0.7] }
  size: 0.055
geometry:
  shapes:
    - type: circle
      name: Left daughter
      center: [0, 0]
      radius: 0.5
      motion:
        keyframes:
          - { t: 0 }
          - { t: 0.4, translate: [-0.1, 0], scale: 1.2 }
          - { t: 1, translate: [-0.68, 0], scale: 1.05 }
    - type: circle
      name: Right daughter
      center: [0, 0]
      radius: 0.5
      motion:
        keyframes:
          - { t: 0 }
          - { t: 0.4, translate: [0.1, 0], scale: 1.2 }
          - { t: 1, translate: [0.68, 0], scale: 1.05 }
fields:
  activator:
    diffusivity: 0.03
    initial: 1 + 0.3*sin(13*x + 1)*cos(11*y + 2*x)
    source: rate*(0.1 - activator + activator^2*substrate)
  substrate:
    diffusivity: 0.8
    initial: 0.9
    source: rate*(0.9 - activator^2*substrate)
time: { end: 1, steps: 40 }
