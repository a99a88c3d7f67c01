# Example 2 of Lehrenfeld and Olshanskii, the shrinking half.
name: Shrinking circle
description: A disc halves its radius in a flow that converges on its centre. The solution is known.
define:
  R: exp(-t)
  r: hypot(x, y)
mesh:
  box: { min: [-1.25, -1.25], max: [1.25, 1.25] }
  size: 0.4
  refine: 3
geometry:
  levelSet: r - R
velocity: [-x, -y] # equals the velocity of the rim at r = R
fields:
  u:
    diffusivity: 0.2
    exact: cos(pi*r/R) # flat at the rim, so nothing crosses it
time: { end: ln(2), steps: 16 } # a number may be written as a formula
