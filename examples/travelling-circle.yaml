# Example 1 of Lehrenfeld and Olshanskii.
name: Travelling circle
description: A disc slides to the right and slows down. The solution is known, so the run reports its errors.
define:
  R: 0.5
  r: hypot(x - sin(2*pi*t)/pi, y) # distance from the moving centre
mesh:
  box: { min: [-0.7, -0.7], max: [0.9, 0.7] }
  size: 0.2
  refine: 3 # each level halves the cells
geometry:
  levelSet: r - R # negative inside
velocity: ['2*cos(2*pi*t)', 0]
fields:
  u:
    diffusivity: 1
    exact: cos(pi*r)^2 # the initial value and the source follow from this
time: { end: 0.2, steps: 16, scheme: bdf2 }
