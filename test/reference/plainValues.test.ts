import { expect, test } from 'vitest';
import { deviations, plainValues } from './plainValues.ts';

// `npm run check:reference` runs all rows.
const quickRows = plainValues.filter(({ refine, steps }) =>
  ['0/2', '1/16', '2/2', '2/8'].includes(`${refine}/${steps}`),
);

test.each(quickRows)('$example, $scheme, $form, refine $refine, $steps steps is met to 1%', (row) => {
  expect(deviations(row).map((deviation) => deviation < 0.01)).toEqual(
    'maxDrift' in row ? [true] : [true, true, true],
  );
});
