import { describeTrial, THREADS } from './cases.ts';
import { disagreement, megabytes, rounded } from './figures.ts';
import type { Measurement, Timing } from './measurements.ts';
import { PEER_REQUIREMENTS } from './programs.ts';
import type { Outcome, Row } from './rows.ts';

export interface Report {
  command: string;
  date: string;
  hardware: string;
  node: string;
  /** Over the minute before the start. */
  loadAverage: number;
  quick: boolean;
  repeats: number;
  rows: (Omit<Row, 'measure'> & Outcome)[];
  measurements: Measurement[];
}

function table(header: string[], rows: string[][]): string {
  return [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

function runCells({ trial, ours, peer }: Measurement): string[] {
  const pair = (show: (timing: Timing) => string): string =>
    peer ? `${show(ours)} / ${show(peer)}` : show(ours);
  return [
    describeTrial(trial),
    pair(({ unknowns }) => unknowns.toLocaleString('en')),
    pair(({ loopSeconds }) => rounded(loopSeconds)),
    peer ? rounded(peer.loopSeconds / ours.loopSeconds) : '',
    pair(({ startUpSeconds }) => rounded(startUpSeconds)),
    pair(({ peakBytes }) => megabytes(peakBytes)),
    peer ? rounded(ours.peakBytes / peer.peakBytes) : '',
    pair(({ errors }) => errors.l2l2.toExponential(3)),
    peer ? `${(100 * disagreement(ours.errors, peer.errors)).toFixed(3)}%` : '',
    peer ? `${trial.peerSolver}${peer.reused ? ` (measured ${peer.measured.slice(0, 16)})` : ''}` : '',
  ];
}

const RUN_HEADER = [
  'Run (Stillmesh / ngsxfem)',
  'Unknowns',
  'Loop, s',
  'Speed ratio',
  'Start-up, s',
  'Peak memory',
  'Memory ratio',
  'L2(L2) error',
  'Errors differ by',
  'Solver in ngsxfem',
];

export function markdownOf(report: Report): string {
  const { command, date, hardware, node, loadAverage, quick, repeats, rows, measurements } = report;
  const versions = PEER_REQUIREMENTS.match(/^(xfem|ngsolve|mkl)==[\d.]+/gm)
    ?.join(', ')
    .replaceAll('==', ' ');
  const paragraphs = [
    `\`${command}\` on ${date.slice(0, 10)}: ${hardware}, Node ${node}, load ${rounded(loadAverage)} at the start. ` +
      `${THREADS} threads for each program; ${repeats === 1 ? 'one run each' : `medians of ${repeats} runs`}.`,
    quick &&
      '**Quick run.** The long cases keep their mesh and time step but stop early, as the second table shows. ' +
        'One-off costs weigh more than in a whole run, and memory may peak later.',
    table(
      ['Case', 'Goal', 'Measured', 'Verdict'],
      rows.map(({ title, goal, measured, verdict }) => [title, goal, measured, verdict]),
    ),
    measurements.length > 0 && table(RUN_HEADER, measurements.map(runCells)),
    measurements.some(({ peer }) => peer) &&
      `The peer is ${versions}, with the task manager, coefficients compiled to C++, a restricted space and ` +
        'restricted forms, cut rules on cut cells only, and quadrature of degree 2m, or 2m + 2 for the errors. ' +
        'Its start-up includes the mesh and the C++ compiler. The loop of Stillmesh includes the mesh, ' +
        'storing the time series and two frames, and the exit.',
  ];
  return `${paragraphs.filter(Boolean).join('\n\n')}\n`;
}
