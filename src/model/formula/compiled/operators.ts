import type { Instruction, Vector, VectorLoop } from '../../wasm/vectorLoop.ts';
import type { Operator } from '../kernels.ts';
import { exp, ln, SIGN_BIT, sinAndCos } from './elementary.ts';

type Emitter = (loop: VectorLoop, ...operands: Vector[]) => Vector;

function native(instruction: Instruction): Emitter {
  return (loop, ...operands) => loop.apply(instruction, ...operands);
}

function keepNaN(loop: VectorLoop, result: Vector, ...operands: Vector[]): Vector {
  return operands.reduce((kept, a) => loop.apply('or', kept, loop.apply('unequal', a, a)), result);
}

function comparison(instruction: Instruction): Emitter {
  return (loop, a, b) => keepNaN(loop, loop.apply('and', loop.apply(instruction, a, b), 1), a, b);
}

function truth(loop: VectorLoop, a: Vector): Vector {
  return keepNaN(loop, loop.apply('and', loop.apply('unequal', a, 0), 1), a);
}

const waves = new WeakMap<Vector, ReturnType<typeof sinAndCos>>();

/** The sine and cosine of one argument share their work. */
function wave(name: 'sin' | 'cos'): Emitter {
  return (loop, a) => {
    const both = waves.get(a) ?? sinAndCos(loop, a);
    waves.set(a, both);
    return both[name];
  };
}

/** The operators that have a vector form. Each gives the same bits as its kernel. */
export const EMITTERS: Partial<Record<Operator, Emitter>> = {
  add: native('add'),
  subtract: native('subtract'),
  multiply: native('multiply'),
  divide: native('divide'),
  sqrt: native('sqrt'),
  floor: native('floor'),
  min: native('min'),
  max: native('max'),
  negate: (loop, a) => loop.apply('xor', a, SIGN_BIT),
  abs: (loop, a) => loop.apply('andNot', a, SIGN_BIT),
  sign: (loop, a) => loop.apply('or', truth(loop, a), loop.apply('and', a, SIGN_BIT)),
  mod: (loop, a, b) =>
    loop.apply('subtract', a, loop.apply('multiply', b, loop.apply('floor', loop.apply('divide', a, b)))),
  sin: wave('sin'),
  cos: wave('cos'),
  exp,
  ln,
  less: comparison('less'),
  atMost: comparison('atMost'),
  equal: comparison('equal'),
  not: (loop, a) => loop.apply('subtract', 1, truth(loop, a)),
  and: (loop, a, b) => loop.apply('min', truth(loop, a), truth(loop, b)),
  or: (loop, a, b) => loop.apply('max', truth(loop, a), truth(loop, b)),
  if: (loop, a, b, c) => keepNaN(loop, loop.apply('select', c, b, loop.apply('equal', a, 0)), a),
};
