/** A case to draw in. Wherever shapes are drawn, they start with a pattern that shows how they move and mix. */
export const BLANK_CASE = `name: New case

# The mesh stays still, and must cover
# every place that the domain visits.
mesh:
  box: {min: [-1.2, -0.8], max: [1.2, 0.8]}
  size: 0.04

# Draw the shapes in the Design view.
# The velocity follows their motion.
geometry:
  shapes: []

fields:
  u:
    diffusivity: 0.05
    initial: 1 + 0.7*sin(2.5*x) + 0.3*sin(6*y)

time: {end: 1, steps: 80}

# Keeps the total of u where shapes overlap.
method: {massConstraint: true}
`;
