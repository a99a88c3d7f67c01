import { z } from 'zod';

/** Also stands for a plain number, which may be written as a formula. Ranges are checked once it has a value. */
export const formula = z.union([z.number(), z.string()]);
export const vector = z.array(formula);
export const text = z.union([z.string(), z.number()]);
