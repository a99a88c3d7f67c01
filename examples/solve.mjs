// Solves a case through the library, and says where each field ends up highest. docs/library.md explains the calls.
// Usage: node solve.mjs CASE [PATH=VALUE]...
import { readCase, simulate, StillmeshError, summarise } from 'stillmesh';

function solve(path, overrides) {
  const parsed = readCase(path, { overrides });
  const history = [];
  let last;
  for (const step of simulate(parsed)) {
    // A whole step holds on to its solution, so only the last is kept.
    const { record, form, warnings } = step;
    history.push({ record, form, warnings });
    last = step;
  }

  const { steps, unknowns, fields, warnings } = summarise(history);
  console.log(`${parsed.name}: ${steps} steps with up to ${unknowns} unknowns`);
  for (const warning of warnings) console.log(`Warning: ${warning}`);

  const { points, fields: values } = last.domain();
  for (const [name, { mass }] of Object.entries(fields)) {
    const peak = values[name].reduce((best, value, point, all) => (value > all[best] ? point : best), 0);
    const position = [...points.subarray(3 * peak, 3 * peak + last.mesh.dimension)];
    console.log(
      `${name}: mass ${mass.final.toPrecision(6)}, highest at (${position.map((x) => x.toFixed(3)).join(', ')})`,
    );
  }
}

const [path, ...overrides] = process.argv.slice(2);
try {
  if (path) solve(path, overrides);
  else console.error('Usage: node solve.mjs CASE [PATH=VALUE]...');
} catch (error) {
  if (!(error instanceof StillmeshError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
