import { Program } from './compiled/program.ts';
import type { Expression } from './expression.ts';
import { type Numbering, numberValues } from './numbering.ts';
import { Tape } from './tape.ts';

/** In a fresh process, interpreting this many points takes about as long as compiling. */
export const POINTS_BEFORE_COMPILING = 2000;

/** What an output that is the same at all points was last filled with. */
interface Fill {
  output: number;
  scalar: Float64Array;
  array?: Float64Array;
  value: number;
  count: number;
}

/** Interprets expressions until compiling them pays. Both ways give the same bits, so the change cannot be seen. */
export class Runner {
  private readonly numbering: Numbering;
  private readonly tape: Tape;
  private readonly fills: Fill[];
  private program: Program | undefined;
  private pointsToInterpret = POINTS_BEFORE_COMPILING;

  constructor(expressions: Expression[], inputs: string[]) {
    this.numbering = numberValues(expressions, inputs);
    this.tape = new Tape(this.numbering);
    this.fills = this.numbering.results.flatMap(({ varies, number }, output) =>
      varies ? [] : { output, scalar: this.tape.scalars[number], value: NaN, count: 0 },
    );
  }

  /** Tells whether all outputs are known to be finite. Finite entries must be left as they are between runs. */
  run(time: number, inputs: Float64Array[], count: number, outputs: Float64Array[]): boolean {
    this.tape.setTime(time);
    const finite = this.fillUniformOutputs(count, outputs);
    if (this.fills.length === this.numbering.results.length) return finite;

    this.pointsToInterpret -= count;
    if (this.pointsToInterpret < 0) {
      this.pointsToInterpret = Infinity;
      this.program = Program.compile(this.numbering);
    }
    const outcome = this.program?.run(this.tape.scalars, inputs, count, outputs) ?? 'refused';
    if (outcome === 'refused') this.tape.run(inputs, count, outputs);
    return finite && outcome === 'finite';
  }

  private fillUniformOutputs(count: number, outputs: Float64Array[]): boolean {
    let allFinite = true;
    for (const fill of this.fills) {
      const [array, value] = [outputs[fill.output], fill.scalar[0]];
      const finite = Number.isFinite(value);
      allFinite &&= finite;
      if (finite && array === fill.array && Object.is(value, fill.value) && count <= fill.count) continue;
      fill.array = array.fill(value, 0, count);
      fill.value = value;
      fill.count = count;
    }
    return allFinite;
  }
}
