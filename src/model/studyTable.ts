import { InputError } from './errors.ts';
import { QUANTITIES, type CellStatus, type Quantity, type Study, type StudyCell } from './study.ts';
import { hasLevels, levelsOf, variantsOf } from './studyPlan.ts';
import { ratesOf, stallNotes, type Values } from './studyRates.ts';

export type RateName = 'eoc_x' | 'eoc_t' | 'eoc_xt' | 'eoc_xtt';

export interface TableEntry {
  value: number | null;
  status: CellStatus;
  runId: number | null;
  error?: string;
  /** The finest run, against which the others are measured. It has no value. */
  isReference?: true;
  /** In a grid, the diagonals that pass through it. */
  diagonals?: ('eoc_xt' | 'eoc_xtt')[];
}

/** The values behind a rate, for a log-log plot. */
export interface Curve {
  rate: RateName;
  /** 2^-level: the cell size, or for eoc_t the time step, relative to that of the case. */
  sizes: number[];
  values: Values;
}

/** With levels, rows are time levels and columns space levels. In a plain sweep, variants and quantities. */
export interface StudyTable {
  title: string;
  field: string;
  /** Absent in a plain sweep, like `variant`. */
  quantity?: Quantity;
  variant?: number;
  /** Heads the labels of the rows. */
  corner: string;
  columns: string[];
  rows: { label: string; entries: TableEntry[] }[];
  /** eoc_t for each row, from the finest mesh. */
  timeRates?: Values;
  /** Below the rows, a value for each column: eoc_x from the smallest step, then the diagonals. */
  rates: { name: RateName; values: Values }[];
  curves: Curve[];
  notes: string[];
}

export interface TableChoice {
  fields?: string[];
  quantities?: Quantity[];
}

const ERRORS: Quantity[] = ['l2l2', 'l2h1', 'linfl2', 'finalL2'];
const DIFFERENCES: Quantity[] = ['differenceL2', 'differenceH1'];
const STATE: Quantity[] = ['mass', 'min', 'max'];

function normsOf({ fields, plan }: Pick<Study, 'fields' | 'plan'>, field: string): Quantity[] {
  if (fields.find(({ name }) => name === field)?.hasExact) return ERRORS;
  return hasLevels(plan) ? DIFFERENCES : [];
}

/** What the study measures of a field, the most telling first. */
export function quantitiesOf(study: Pick<Study, 'fields' | 'plan'>, field: string): Quantity[] {
  return [...normsOf(study, field), ...STATE, 'maxDrift'];
}

/** The fields and quantities to show: by default, every field with its norms. Refuses what the study lacks. */
export function chosenQuantities(
  study: Pick<Study, 'fields' | 'plan'>,
  choice: TableChoice,
): [field: string, quantities: Quantity[]][] {
  const names = study.fields.map(({ name }) => name);
  const fields = choice.fields ?? names;
  const refuse = (cause: string, known: string[]): never => {
    throw new InputError({ place: {}, cause, fix: `Choose from ${[...new Set(known)].join(', ')}.` });
  };
  for (const field of fields) if (!names.includes(field)) refuse(`The study has no field "${field}".`, names);
  const measured = fields.flatMap((field) => quantitiesOf(study, field));
  for (const quantity of choice.quantities ?? []) {
    const needs = ERRORS.includes(quantity) ? 'a field with exact' : 'levels and a field without exact';
    if (!measured.includes(quantity)) refuse(`The quantity ${quantity} needs ${needs}.`, measured);
  }
  return fields.map((field) => {
    const [norms, all] = [normsOf(study, field), quantitiesOf(study, field)];
    return [field, choice.quantities?.filter((one) => all.includes(one)) ?? (norms.length ? norms : all)];
  });
}

export function studyTables(study: Study, choice: TableChoice = {}): StudyTable[] {
  return chosenQuantities(study, choice).flatMap(([field, quantities]) => {
    if (!hasLevels(study.plan)) return quantities.length ? [sweepTable(study, field, quantities)] : [];
    return quantities.flatMap((quantity) =>
      variantsOf(study.plan).map((_, variant) => levelTable(study, field, quantity, variant)),
    );
  });
}

function entryOf({ values, status, runId, error }: StudyCell, field: string, quantity: Quantity): TableEntry {
  const value = (Object.hasOwn(values, field) ? values[field][quantity] : undefined) ?? null;
  return { value, status, runId, ...(error !== undefined && { error }) };
}

function sweepTable({ plan, cells }: Study, field: string, quantities: Quantity[]): StudyTable {
  const paths = (plan.vary ?? []).map(({ path }) => path);
  const labels = variantsOf(plan).map((variant) =>
    variant.map((override, i) => override.slice(paths[i].length + 1)).join(', '),
  );
  return {
    title: `Sweep of ${field}`,
    field,
    corner: paths.join(', '),
    columns: quantities.map((quantity) => QUANTITIES[quantity]),
    rows: cells.map((cell) => ({
      label: labels[cell.variant],
      entries: quantities.map((quantity) => entryOf(cell, field, quantity)),
    })),
    rates: [],
    curves: [],
    notes: [],
  };
}

/** For each column, the entry on the line that ends in the finest cell and climbs `slope` rows a column. */
function lineOf(grid: TableEntry[][], slope: number): (TableEntry | undefined)[] {
  return grid[0].map(
    (_, column, { length }) => grid[grid.length - 1 - slope * (length - 1 - column)]?.[column],
  );
}

function curvesOf({ plan }: Study, grid: TableEntry[][]): Curve[] {
  const { space, time } = levelsOf(plan);
  const curve = (rate: RateName, levels: number[], entries: (TableEntry | undefined)[]): Curve[] => {
    if (entries.filter(Boolean).length < 2) return [];
    if (!plan.diagonal && (rate === 'eoc_xt' || rate === 'eoc_xtt'))
      for (const entry of entries) if (entry) (entry.diagonals ??= []).push(rate);
    const values = entries.map((entry) => entry?.value ?? null);
    return [{ rate, sizes: levels.map((level) => 2 ** -level), values }];
  };
  if (plan.diagonal) return curve('eoc_xt', space, grid[0]);
  return [
    ...curve('eoc_x', space, lineOf(grid, 0)),
    ...curve(
      'eoc_t',
      time,
      grid.map((row) => row.at(-1)),
    ),
    ...curve('eoc_xt', space, lineOf(grid, 1)),
    ...curve('eoc_xtt', space, lineOf(grid, 2)),
  ];
}

function levelTable(study: Study, field: string, quantity: Quantity, variant: number): StudyTable {
  const { plan } = study;
  const { space, time } = levelsOf(plan);
  const entries = study.cells
    .filter((cell) => cell.variant === variant)
    .map((cell) => entryOf(cell, field, quantity));
  const grid = plan.diagonal
    ? [entries]
    : time.map((_, row) => entries.slice(row * space.length, (row + 1) * space.length));
  const curves = STATE.includes(quantity) ? [] : curvesOf(study, grid);
  const rates = curves.map(({ rate, values }) => ({ name: rate, values: ratesOf(values) }));
  const [x, t, xt] = ['eoc_x', 'eoc_t', 'eoc_xt'].map(
    (rate) => rates.find(({ name }) => name === rate)?.values,
  );

  const notes = ERRORS.includes(quantity) || DIFFERENCES.includes(quantity) ? stallNotes({ x, t, xt }) : [];
  if (DIFFERENCES.includes(quantity)) {
    const finest = Object.assign(entries[entries.length - 1], { isReference: true });
    const lacking = finest.status === 'done' ? '' : ' That run is not done.';
    notes.unshift(
      `${field} has no exact, so its final state is measured against the finest run (Lx ${space.at(-1)}, Lt ${time.at(-1)}). Rates next to that run come out too high.${lacking}`,
    );
  }
  return {
    title: [`${QUANTITIES[quantity]} of ${field}`, ...variantsOf(plan)[variant]].join(', '),
    field,
    quantity,
    variant,
    corner: plan.diagonal ? 'Lx, Lt' : 'Lt \\ Lx',
    columns: space.map((level, i) => (plan.diagonal ? `${level}, ${time[i]}` : String(level))),
    rows: grid.map((row, i) => ({ label: plan.diagonal ? field : String(time[i]), entries: row })),
    ...(t && { timeRates: t }),
    rates: rates.filter(({ name }) => name !== 'eoc_t'),
    curves,
    notes,
  };
}
