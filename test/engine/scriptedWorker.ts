// A solver thread that reports two steps and then does what the text of its case says.
import { parentPort } from 'node:worker_threads';

const MESH = {
  dimension: 2,
  points: Float64Array.of(0, 0, 1, 0, 0, 1),
  cellToVertices: Int32Array.of(0, 1, 2),
};

const ENDINGS = {
  finish: () => parentPort.postMessage({ kind: 'done' }),
  checkpoint: () => parentPort.postMessage({ kind: 'checkpoint' }),
  exit: () => process.exit(3),
  throw() {
    throw new TypeError('a bug');
  },
  spin() {
    for (;;);
  },
  /** A step that the store must refuse. */
  repeat() {
    report(1);
    ENDINGS.spin();
  },
};

function report(step) {
  const solve = { unknowns: 3, bandWidth: 0, iterations: 1, residual: 0, seconds: 2 };
  const record = { step, time: step, volume: 1, ...solve, fields: {} };
  parentPort.postMessage({ kind: 'step', record, form: 'convective', warnings: [] });
}

parentPort.on('message', ({ kind, source }) => {
  if (kind === 'stored') return ENDINGS.finish();
  parentPort.postMessage({ kind: 'mesh', mesh: MESH });
  report(0);
  report(1);
  ENDINGS[source.text]();
});
