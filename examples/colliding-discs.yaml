# Example 4 of Lehrenfeld and Olshanskii, with the velocity that moves the discs (the printed one has the opposite sign).
name: Colliding discs
description: Two discs of opposite concentration merge, mix and part again, on a mesh that never changes.
define:
  R: 0.5
  T: 1.5
  height: T/2 - t # the centres are at y = height and y = -height
mesh:
  box: { min: [-0.6, -1.35], max: [0.6, 1.35] }
  size: 0.07
  refine: 1
geometry:
  levelSet: min(hypot(x, y - height), hypot(x, y + height)) - R # min joins two shapes
# Both halves move towards y = 0 until T/2, and away from it afterwards.
# A formula with a comma needs quotes inside [ ].
velocity: [0, 'if(t <= T/2, -sign(y), sign(y))']
fields:
  u:
    diffusivity: 0.1
    initial: sign(y) # 1 in the upper disc, -1 in the lower
time: { end: T, steps: 80 }
method:
  massConstraint: true # keeps the total mass through the collision
