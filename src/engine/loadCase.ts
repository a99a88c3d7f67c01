import { buildProblem, type Case, parseCase } from '../model/case/index.ts';
import { needsOf } from '../model/case/needs.ts';
import type { SimplexMesh } from '../model/frame.ts';
import type { Problem } from '../model/problem.ts';
import type { CaseSource } from './caseSource.ts';
import { decodeInputs } from './decodeInputs.ts';

export interface LoadedCase {
  problem: Problem;
  fileMesh?: SimplexMesh;
}

/** `files` holds the case's input files, by their paths as the case writes them or as its patterns match them. */
export function loadCase(parsed: Case, files: ReadonlyMap<string, Uint8Array>): LoadedCase {
  const inputs = parsed.inputFiles.length > 0 ? decodeInputs(needsOf(parsed.text), files) : {};
  return { problem: buildProblem(parsed, inputs), fileMesh: inputs.mesh };
}

export function loadSource({ text, file, overrides, files }: CaseSource): LoadedCase {
  return loadCase(parseCase(text, { file, overrides }), files);
}
