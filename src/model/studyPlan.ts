import { InputError } from './errors.ts';
import { checkLimit } from './limits.ts';
import type { CellPlace, StudyPlan } from './study.ts';

function refuse(cause: string, fix: string): never {
  throw new InputError({ place: {}, cause, fix });
}

function levelsIn([first, last]: [number, number] = [0, 0]): number[] {
  return Array.from({ length: last - first + 1 }, (_, i) => first + i);
}

export function levelsOf({ space, time, diagonal }: StudyPlan): { space: number[]; time: number[] } {
  return diagonal
    ? { space: levelsIn(space ?? time), time: levelsIn(time ?? space) }
    : { space: levelsIn(space), time: levelsIn(time) };
}

export function hasLevels({ space, time }: StudyPlan): boolean {
  return Boolean(space ?? time);
}

/** Each variant as its overrides, `PATH=VALUE`. The last key varies fastest. Without `vary` there is one. */
export function variantsOf({ vary = [] }: StudyPlan): string[][] {
  return vary.reduce<string[][]>(
    (variants, { path, values }) =>
      variants.flatMap((variant) => values.map((value) => [...variant, `${path}=${value}`])),
    [[]],
  );
}

/** A variant's finest cell is its last. Throws an InputError for a plan that makes no sense. */
export function cellsOf(plan: StudyPlan): CellPlace[] {
  const { diagonal, vary = [] } = plan;
  checkLimit('overrides', vary.length);
  if (!hasLevels(plan) && (diagonal || vary.length === 0))
    refuse(
      diagonal ? 'A diagonal needs levels.' : 'The study varies nothing.',
      'Give space levels, time levels or a key to vary, as in --space 0..3 or --vary method.order=1,2.',
    );
  for (const [first, last] of [plan.space ?? [0, 0], plan.time ?? [0, 0]]) {
    if (first > last) refuse(`The levels ${first}..${last} run backwards.`, `Write ${last}..${first}.`);
  }
  for (const [i, { path, values }] of vary.entries()) {
    if (values.length === 0 || values.some((value) => value.trim() === ''))
      refuse(`A value of ${path} is missing.`, 'List its values with a comma between each two.');
    if (vary.findIndex((other) => other.path === path) < i)
      refuse(`${path} is varied twice.`, 'Give all its values in one list.');
  }
  const { space, time } = levelsOf(plan);
  if (diagonal && space.length !== time.length)
    refuse(
      `A diagonal pairs the levels, but there are ${space.length} in space and ${time.length} in time.`,
      'Give ranges of the same length.',
    );
  const levels = diagonal
    ? space.map((level, i) => ({ space: level, time: time[i] }))
    : time.flatMap((inTime) => space.map((inSpace) => ({ space: inSpace, time: inTime })));
  const count = vary.reduce((product, { values }) => product * values.length, levels.length);
  checkLimit('studyCells', count);
  return variantsOf(plan).flatMap((_, variant) => levels.map((level) => ({ variant, ...level })));
}

/** Such as `Lx 2, Lt 1, method.order=2`. */
export function describeCell(plan: StudyPlan, { variant, space, time }: CellPlace): string {
  return [
    ...(plan.space || plan.diagonal ? [`Lx ${space}`] : []),
    ...(plan.time || plan.diagonal ? [`Lt ${time}`] : []),
    ...variantsOf(plan)[variant],
  ].join(', ');
}

export function describePlan({ space, time, diagonal, vary = [] }: StudyPlan): string {
  return [
    space && `space ${space.join('..')}`,
    time && `time ${time.join('..')}`,
    diagonal && 'diagonal',
    ...vary.map(({ path, values }) => `${path}=${values.join(',')}`),
  ]
    .filter(Boolean)
    .join(', ');
}

/** Splits `A,B,C` at the commas that are outside brackets and quotes. */
export function splitValues(text: string): string[] {
  const values = [''];
  let depth = 0;
  for (const [token] of text.matchAll(/"(?:[^"\\]|\\.)*"|(?<!\w)'(?:[^']|'')*'|./gs)) {
    if (/^[([{]$/.test(token)) depth++;
    if (/^[)\]}]$/.test(token) && --depth < 0) break;
    if (token === ',' && depth === 0) values.push('');
    else values[values.length - 1] += token;
  }
  if (depth !== 0) refuse(`The brackets in ${text} do not match.`, 'Close each one that is opened.');
  return values.map((value) => value.trim());
}
