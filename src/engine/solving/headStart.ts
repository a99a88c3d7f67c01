import { isDeepStrictEqual } from 'node:util';
import { buildMesh, createStepper, type Mesh, type Stepper } from '../../solver/index.ts';
import type { CaseSource } from '../caseSource.ts';
import { type LoadedCase, loadSource } from '../loadCase.ts';
import { Assistants } from './assistants.ts';

/** What a run needs before its first step. The check of its case may make some of it ahead. */
export class HeadStart {
  readonly assistants: Assistants;
  private readonly source: CaseSource;
  private loaded: LoadedCase | undefined;
  private built: Mesh | undefined;
  private made: Stepper | undefined;

  constructor(workerFile: string | URL, source: CaseSource, loaded?: LoadedCase) {
    this.assistants = new Assistants(workerFile, source);
    this.source = source;
    // Images and traced paths keep what they have computed, on which no run may depend.
    if (source.files.size === 0 && loaded?.problem.boundaryMotion !== 'carried') this.loaded = loaded;
  }

  isFor(source: CaseSource): boolean {
    return isDeepStrictEqual(this.source, source);
  }

  get case(): LoadedCase {
    return (this.loaded ??= loadSource(this.source));
  }

  /** Assistants can read only a mesh in shared memory. */
  mesh(isShared: boolean): Mesh {
    const { problem, fileMesh } = this.case;
    return (this.built ??= buildMesh(problem, fileMesh, isShared ? SharedArrayBuffer : ArrayBuffer));
  }

  stepper(mesh: Mesh): Stepper {
    return (this.made ??= createStepper(this.case.problem, mesh));
  }

  /** For while the run is entered in its project. */
  workAhead(): void {
    try {
      this.stepper(this.mesh(true));
    } catch {
      // The run meets the same fault, and reports it.
    }
  }
}
