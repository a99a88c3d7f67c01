name: Colliding solids
description: In 3D, a hot ball strikes a cold, tumbling rod, and leaves a warm patch on it.
mesh:
  box: { min: [-1.2, -0.8, -0.8], max: [0.8, 0.8, 0.8] }
  size: 0.1
geometry:
  shapes:
    - type: sphere
      name: Ball
      center: [-0.72, 0, 0.1]
      radius: 0.36
      motion:
        keyframes:
          - { t: 0 }
          - { t: 0.5, translate: [0.68, 0, 0.1] }
          - { t: 1, translate: [0.05, 0.1, -0.3] }
    - type: capsule
      name: Rod
      from: [0.35, 0, -0.42]
      to: [0.35, 0, 0.42]
      radius: 0.27
      motion: { rotate: pi/2*t, axis: [1, 0, 0] }
fields:
  temperature:
    diffusivity: 0.15
    initial: x < -0.1 # 1 in the ball, 0 in the rod
time: { end: 1, steps: 20 }
method:
  massConstraint: true # keeps the heat while the solids overlap
