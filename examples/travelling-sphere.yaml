# The travelling circle in three dimensions.
name: Travelling sphere
description: A ball slides through a box of tetrahedra. The solution is known, so the run reports its errors.
define:
  R: 0.5
  r: hypot(x - sin(2*pi*t)/pi, y, z) # distance from the moving centre
mesh:
  box: { min: [-0.7, -0.7, -0.7], max: [0.9, 0.7, 0.7] } # three coordinates make the case 3D
  size: 0.2
  refine: 2 # each further level quarters the error in space and has eight times the cells
geometry:
  levelSet: r - R
velocity: ['2*cos(2*pi*t)', 0, 0]
fields:
  u:
    diffusivity: 1
    exact: cos(pi*r/(2*R))^2 # flat at r = R, so nothing crosses the surface
time: { end: 0.2, steps: 8 }
