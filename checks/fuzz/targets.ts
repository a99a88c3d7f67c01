import { caseTexts, caseTrees } from './cases.ts';
import { fileTrial } from './fileTrial.ts';
import { gmsh, netgen } from './formats/meshes.ts';
import { nifti } from './formats/nifti.ts';
import { png } from './formats/png.ts';
import { stl } from './formats/stl.ts';
import { table, text } from './formats/text.ts';
import { tiff } from './formats/tiff.ts';
import { formulaTexts, formulaValues } from './formulas.ts';
import { Random } from './random.ts';
import type { Trial } from './trial.ts';

/** The counts give each a few seconds. */
export const TARGETS: Record<string, { trial: Trial; count: number }> = {
  formulaValues: { trial: formulaValues, count: 20_000 },
  formulaTexts: { trial: formulaTexts, count: 20_000 },
  caseTrees: { trial: caseTrees, count: 1000 },
  caseTexts: { trial: caseTexts, count: 1500 },
  gmsh: { trial: fileTrial(gmsh), count: 10_000 },
  netgen: { trial: fileTrial(netgen), count: 10_000 },
  stl: { trial: fileTrial(stl), count: 10_000 },
  png: { trial: fileTrial(png), count: 5000 },
  tiff: { trial: fileTrial(tiff), count: 5000 },
  nifti: { trial: fileTrial(nifti), count: 5000 },
  table: { trial: fileTrial(table), count: 10_000 },
  text: { trial: fileTrial(text), count: 20_000 },
};

export function randomFor(seed: number, index: number): Random {
  return new Random(new Random(seed).below(2 ** 32) ^ new Random(~index).below(2 ** 32));
}
