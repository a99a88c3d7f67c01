// A user's script, compiled and run outside the checkout. The check puts the text of a case before it.
import { parseCase, simulate, summarise, type Results } from 'stillmesh';

const results: Results = summarise(simulate(parseCase(CASE)));
console.log(results.fields.u.errors?.l2l2);

// @ts-expect-error This would pass unnoticed if the package had no types.
export const steps: string = results.steps;
