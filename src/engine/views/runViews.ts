import { parseCase } from '../../model/case/index.ts';
import { InputError } from '../../model/errors.ts';
import type { SimplexMesh } from '../../model/frame.ts';
import type { CheckedParams } from '../../model/protocol.ts';
import type { FrameView, Piece, Quantity } from '../../model/view.ts';
import type { ViewReplies } from '../../model/viewRequests.ts';
import { FrameSolution } from '../../solver/index.ts';
import { unpackFrame, unpackMesh } from '../../store/packing.ts';
import { loadCase } from '../loadCase.ts';
import { CaseFormulas } from './caseFormulas.ts';
import { meshLines } from './facets.ts';
import { frameView } from './frameView.ts';
import { Recent } from './recent.ts';
import type { Remote } from '../remote.ts';
import { type Shown, shownDifference, shownError, shownField, type StoredFrame } from './shown.ts';
import type { RunSource } from './viewThread.ts';

/** Enough for two runs side by side, each with the frame on screen and the next, while others are probed. */
const KEPT = { runs: 2, frames: 4, meshes: 4 };

function checkField({ frame }: StoredFrame, field: string): void {
  if (Object.hasOwn(frame.fields, field)) return;
  throw new InputError({
    place: { step: frame.step, time: frame.time },
    cause: `The run has no field "${field}".`,
    fix: `Choose one of ${Object.keys(frame.fields).join(', ')}.`,
  });
}

function solutionOf({ mesh, frame }: StoredFrame): FrameSolution | undefined {
  return frame.cells.length > 0 ? new FrameSolution(mesh, frame) : undefined;
}

/** Computes what the viewer asks about a project's runs. What is stored never changes, and ids are not used twice. */
export class RunViews {
  private readonly source: Remote<RunSource>;
  private readonly meshes = new Recent<SimplexMesh>(KEPT.meshes);
  private readonly formulas = new Recent<CaseFormulas>(KEPT.runs);
  private readonly quantities = new Recent<Shown>(KEPT.runs);
  private readonly frames = new Recent<StoredFrame>(KEPT.frames);
  private readonly solutions = new Recent<FrameSolution | undefined>(KEPT.runs);

  constructor(source: Remote<RunSource>) {
    this.source = source;
  }

  async view({ id, step, options }: CheckedParams<'runs.view'>): Promise<FrameView> {
    const { field, minus } = options;
    const key = JSON.stringify([id, step, field, minus]);
    const shown = await this.quantities.get(key, () => this.shown(id, step, options));
    const { time } = (await this.frame(id, step)).frame;
    const probes = options.probes ? (await this.formulasOf(id)).probesAt(time) : [];
    return { ...frameView(shown, options), step, time, probes };
  }

  async meshLines({ id, plane }: CheckedParams<'runs.meshLines'>): Promise<Piece> {
    return meshLines(await this.mesh(id), plane);
  }

  async valueAt({ id, step, quantity, position }: CheckedParams<'runs.valueAt'>): Promise<number | null> {
    const { field, minus } = quantity;
    const [x, y, z = 0] = position;
    const stored = await this.frame(id, step);
    checkField(stored, field);
    const solution = await this.solutions.get(`${id} ${step}`, async () => solutionOf(stored));
    if (!solution?.moveTo(x, y, z) && !solution?.moveTo(x, y, z, true)) return null;
    const value = solution.value(field);
    if (!minus) return value;
    const other =
      minus === 'exact'
        ? (await this.formulasOf(id)).exactValues(field, stored.frame.time, Float64Array.of(x, y, z))[0]
        : await this.valueAt({ ...minus, quantity: { field }, position });
    return other === null || Number.isNaN(other) ? null : value - other;
  }

  /** Other requests are served between two frames, and the frames that they use stay remembered. */
  async sample({ id, steps, positions }: CheckedParams<'runs.sample'>): Promise<ViewReplies['runs.sample']> {
    const samples: ViewReplies['runs.sample'] = [];
    for (const step of steps) {
      const stored = await this.read(id, step);
      const solution = solutionOf(stored);
      const { fieldNames } = stored;
      samples.push(
        positions.map(([x, y, z]) =>
          solution?.moveTo(x, y, z) ? fieldNames.map((field) => solution.value(field)) : null,
        ),
      );
    }
    return samples;
  }

  private async shown(id: number, step: number, { field, minus }: Quantity): Promise<Shown> {
    const stored = await this.frame(id, step);
    checkField(stored, field);
    if (!minus) return shownField(stored, field);
    if (minus === 'exact') {
      const formulas = await this.formulasOf(id);
      return shownError(stored, field, (points) => formulas.exactValues(field, stored.frame.time, points));
    }
    const other = await this.frame(minus.id, minus.step);
    checkField(other, field);
    if (other.mesh.dimension === stored.mesh.dimension) return shownDifference(stored, other, field);
    throw new InputError({
      place: {},
      cause: `Runs ${id} and ${minus.id} differ in dimension.`,
      fix: 'Choose two runs in 2D, or two in 3D.',
    });
  }

  private frame(id: number, step: number): Promise<StoredFrame> {
    return this.frames.get(`${id} ${step}`, () => this.read(id, step));
  }

  private async read(id: number, step: number): Promise<StoredFrame & { fieldNames: string[] }> {
    const packed = await this.source('frame', id, step);
    const fieldNames = packed.fields.map(({ name }) => name);
    const mesh = await this.mesh(id);
    return { mesh, frame: unpackFrame(packed, step, mesh), fieldNames };
  }

  private mesh(id: number): Promise<SimplexMesh> {
    return this.meshes.get(id, async () => unpackMesh(await this.source('mesh', id)));
  }

  private formulasOf(id: number): Promise<CaseFormulas> {
    return this.formulas.get(id, async () => {
      const { text, files } = await this.source('case', id);
      return new CaseFormulas(loadCase(parseCase(text), files).problem, await this.mesh(id));
    });
  }
}
