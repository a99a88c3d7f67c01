import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeTrial, peerSettingsOf, type Trial } from './cases.ts';
import { median, rounded } from './figures.ts';
import { PEER_REQUIREMENTS, runOurs, runPeer, type Sample } from './programs.ts';

/** The medians, with the samples behind them. */
export interface Timing extends Omit<Sample, 'phases'> {
  samples: Sample[];
}

export interface Measurement {
  trial: Trial;
  ours: Timing;
  peer?: Timing & { measured: string; reused: boolean };
}

export interface Options {
  repeats: number;
  reusePeer: boolean;
  peerFile: string;
  hardware: string;
}

type PeerFile = Record<string, { measured: string; samples: Sample[] }>;

function timingOf(samples: Sample[]): Timing {
  const middle = (key: 'startUpSeconds' | 'loopSeconds' | 'peakBytes'): number =>
    median(samples.map((sample) => sample[key]));
  return {
    startUpSeconds: middle('startUpSeconds'),
    loopSeconds: middle('loopSeconds'),
    peakBytes: middle('peakBytes'),
    unknowns: samples[0].unknowns,
    errors: samples[0].errors,
    samples,
  };
}

/** Kept results are reused only for the same settings, script, packages and hardware. */
function peerKey(trial: Trial, hardware: string): string {
  const folder = join(import.meta.dirname, 'peer');
  const scripts = readdirSync(folder).filter((name) => name.endsWith('.py'));
  const sources = scripts.sort().map((name) => readFileSync(join(folder, name), 'utf8'));
  const all = JSON.stringify([peerSettingsOf(trial), sources, PEER_REQUIREMENTS, hardware]);
  return `${describeTrial(trial)} ${createHash('sha256').update(all).digest('hex').slice(0, 12)}`;
}

function sample(program: string, run: (trial: Trial) => Sample, trial: Trial): Sample {
  process.stderr.write(`${program}: ${describeTrial(trial)}: `);
  const result = run(trial);
  process.stderr.write(`${rounded(result.loopSeconds)} s\n`);
  return result;
}

/** Runs each trial once for all the rows that ask for it. The programs take turns, so that drift hits both. */
export class Measurements {
  readonly all: Measurement[] = [];
  private readonly options: Options;

  constructor(options: Options) {
    this.options = options;
  }

  alone(trial: Trial, repeats = this.options.repeats): Timing {
    const earlier = this.all.find((other) => describeTrial(other.trial) === describeTrial(trial));
    if (earlier) return earlier.ours;
    const ours = timingOf(Array.from({ length: repeats }, () => sample('Stillmesh', runOurs, trial)));
    this.all.push({ trial, ours });
    return ours;
  }

  both(trial: Trial): Required<Measurement> {
    const { repeats, reusePeer, peerFile, hardware } = this.options;
    const kept: PeerFile = existsSync(peerFile) ? JSON.parse(readFileSync(peerFile, 'utf8')) : {};
    const key = peerKey(trial, hardware);
    const reused = reusePeer && key in kept;
    if (!reused) kept[key] = { measured: new Date().toISOString(), samples: [] };
    const { measured, samples } = kept[key];
    const ours: Sample[] = [];
    for (let repeat = 0; repeat < repeats; repeat++) {
      ours.push(sample('Stillmesh', runOurs, trial));
      if (!reused) samples.push(sample('ngsxfem', runPeer, trial));
    }
    writeFileSync(peerFile, JSON.stringify(kept, null, 2));
    const measurement = { trial, ours: timingOf(ours), peer: { ...timingOf(samples), measured, reused } };
    this.all.push(measurement);
    return measurement;
  }
}
