/** The text of a new case: it runs as it is, and shows the keys that nearly every case needs. */
export const NEW_CASE = `name: New case

# The mesh stays still, and must cover
# every place that the domain visits.
mesh:
  box: {min: [-1, -0.6], max: [1, 0.6]}
  size: 0.04

# The domain is where this is negative.
geometry:
  levelSet: hypot(x + 0.5 - t, y) - 0.35
velocity: [1, 0]

fields:
  u:
    diffusivity: 0.02
    initial: exp(-30*((x + 0.4)^2 + y^2))

time: {end: 1, steps: 50}
`;
