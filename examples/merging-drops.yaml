name: Merging drops
description: A drop of dye and two clear drops meet, mix, and leave in new directions. All of it is drawn with keyframes.
mesh:
  box: { min: [-1.3, -0.9], max: [1.3, 0.9] }
  size: 0.04
geometry:
  shapes:
    - type: circle
      name: Dye
      center: [-0.85, 0]
      radius: 0.34
      motion:
        keyframes:
          - { t: 0 }
          - { t: 0.4, translate: [0.62, 0] }
          - { t: 0.6, translate: [0.66, 0] }
          - { t: 1, translate: [0.1, 0.45] }
    - type: circle
      name: Upper drop
      center: [0.8, 0.5]
      radius: 0.27
      motion:
        keyframes:
          - { t: 0 }
          - { t: 0.35, translate: [-0.64, -0.31] }
          - { t: 0.65, translate: [-0.66, -0.33] }
          - { t: 1, translate: [0.05, -0.25] }
    - type: circle
      name: Lower drop
      center: [0.6, -0.55]
      radius: 0.22
      motion:
        keyframes:
          - { t: 0.1 }
          - { t: 0.5, translate: [-0.52, 0.32] }
          - { t: 0.6, translate: [-0.54, 0.32] }
          - { t: 1, translate: [-0.7, -0.03] }
fields:
  dye:
    diffusivity: 0.25
    initial: x < 0 # 1 in the left drop, 0 in the others
time: { end: 1, steps: 60 }
method:
  massConstraint: true # keeps the amount of dye while the drops overlap
