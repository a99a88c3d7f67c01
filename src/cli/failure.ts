import { describeDiagnostic, InputError, type StillmeshError } from '../model/errors.ts';
import { Interruption } from './interruption.ts';
import { printJson, tell } from './output.ts';

function exitStatusOf(error: StillmeshError): number {
  if (error instanceof Interruption) return 130;
  return error instanceof InputError ? 2 : 1;
}

/** Ends a command with an error. In JSON, the error joins what the command has to show despite it. */
export function reportFailure(error: StillmeshError, json: boolean | undefined, result: object = {}): void {
  for (const diagnostic of error.diagnostics) tell(describeDiagnostic(diagnostic));
  if (json) printJson({ ...result, error: error.message, diagnostics: error.diagnostics });
  process.exitCode = exitStatusOf(error);
}
