// Compares every row of the independent implementation's values with ours.
import { deviations, plainValues } from '../../test/reference/plainValues.ts';

const TOLERANCE = 0.01;

let failed = 0;
let worst = 0;
for (const row of plainValues) {
  const deviation = Math.max(...deviations(row));
  worst = Math.max(worst, deviation);
  if (deviation < TOLERANCE) continue;
  failed++;
  console.error(`Off by ${(100 * deviation).toFixed(2)}%: ${JSON.stringify(row)}`);
}
console.log(`The largest deviation is ${(100 * worst).toPrecision(2)}%.`);
console.log(`reference: ${plainValues.length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
