import { parseCase, type CaseOptions } from '../../../src/model/case/index.ts';
import { InputError } from '../../../src/model/errors.ts';

export const CASE = `# A disc
define:
  r: hypot(x - t, y)
  R: 0.5 # radius
mesh:
  box: {min: [-1, -1], max: [1, 1]}
  size: 0.2
geometry:
  levelSet: r - R
velocity: [1, 0]
fields:
  u:
    initial: cos(r)
time: {end: 0.2, steps: 4}
`;

export function diagnosticsOf(text: string, options: CaseOptions = {}) {
  try {
    parseCase(text, { file: 'disc.yaml', ...options });
    return [];
  } catch (error) {
    if (error instanceof InputError) return error.diagnostics;
    throw error;
  }
}
