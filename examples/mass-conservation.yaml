# Example 3 of Lehrenfeld and Olshanskii.
# Watch the mass drift, then add this line to remove it:
#   method: {massConstraint: true}
name: Mass conservation
description: Nothing enters or leaves a travelling disc, so any change in its mass is an error of the method.
define:
  R: 0.5
  r: hypot(x - sin(2*pi*t)/pi, y) # distance from the moving centre
mesh:
  box: { min: [-0.7, -0.7], max: [0.9, 0.7] }
  size: 0.2
  refine: 3
geometry:
  levelSet: r - R
velocity: ['2*cos(2*pi*t)', 0]
fields:
  u:
    diffusivity: 0.1
    initial: sin(pi*r)
time: { end: 0.2, steps: 16 }
