import { createHash } from 'node:crypto';
import { readData, valueAt, type Value } from '../../model/case/edit.ts';
import { pathOf } from '../../model/case/path.ts';
import { parseCase } from '../../model/case/index.ts';
import type { Settings } from '../../model/compareSettings.ts';
import { constantValue } from '../../model/formula/expression.ts';
import type { Formula, Problem } from '../../model/problem.ts';
import type { CaseSource } from '../caseSource.ts';
import { loadCase } from '../loadCase.ts';

interface CaseMeaning {
  /** Equal for cases that compute the same, whatever their names, comments, layout and `output`. */
  hash: string;
  settings: Settings;
  refine: number;
  steps: number;
  fields: { name: string; hasExact: boolean }[];
}

function sha256(data: string | Uint8Array): string {
  return createHash('sha256').update(data).digest('hex');
}

function isGroup(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

function isFormula(value: unknown): value is Formula {
  return isGroup(value) && 'expression' in value && 'place' in value;
}

/** Users' fields and probes may be called `place` too. */
function isPlace(key: string, value: unknown): boolean {
  return key === 'place' && isGroup(value) && !Object.values(value).some(isGroup);
}

function partsOf(value: object): [string, unknown][] {
  return Object.entries(value).filter(
    ([key, part]) => !isPlace(key, part) && part !== undefined && typeof part !== 'function',
  );
}

/** Formulas share their nodes, and would take exponential time without `known`. */
function digest(value: unknown, known: Map<object, string>): string {
  if (!isGroup(value)) return `${typeof value} ${String(value)}`;
  if (ArrayBuffer.isView(value))
    return sha256(new Uint8Array(value.buffer, value.byteOffset, value.byteLength));
  if (!known.has(value)) {
    const isCode = 'operator' in value && value.operator === 'native';
    const parts = partsOf(isCode ? { ...value, native: undefined } : value).map(
      ([key, part]) => `${key}: ${digest(part, known)}`,
    );
    known.set(value, sha256(JSON.stringify(parts.sort())));
  }
  return known.get(value)!;
}

/** Every single value with its case key. A list of numbers counts as one. */
function leavesOf(value: unknown, key: string, parts = partsOf): [string, unknown][] {
  if (!isGroup(value) || isFormula(value)) return value === undefined ? [] : [[key, value]];
  if (!Array.isArray(value))
    return parts(value).flatMap(([name, part]) => leavesOf(part, key ? `${key}.${name}` : name, parts));
  if (value.length > 0 && !value.some(isGroup)) return [[key, `[${value.join(', ')}]`]];
  return value.flatMap((part, i) => leavesOf(part, `${key}[${i}]`, parts));
}

/** The problem's settings, arranged as a case writes them. */
function arranged({ mesh, velocity, fields, time, method, probes, output }: Problem): object {
  const { refine, size } = mesh;
  const single = <T>(rules: T[]): T | T[] => (rules.length === 1 ? rules[0] : rules);
  return {
    mesh: { box: mesh.kind === 'box' ? { min: mesh.min, max: mesh.max } : undefined, size, refine },
    velocity,
    fields: Object.fromEntries(
      fields.map(({ name, boundary, walls, ...rest }) => [
        name,
        { ...rest, boundary: single(boundary), walls: single(walls) },
      ]),
    ),
    time,
    method,
    probes: Object.fromEntries(probes.map(({ name, position }) => [name, position])),
    output,
  };
}

export function meaningOf({ text, file, overrides, files }: CaseSource): CaseMeaning {
  const parsed = parseCase(text, { file, overrides });
  const { problem } = loadCase(parsed, files);
  const known = new Map<object, string>();
  const data = readData(parsed.text);
  const written = new Map(leavesOf(data, '', Object.entries));
  const under = (root: string): [string, unknown][] =>
    [...written].filter(([key]) => key.startsWith(`${root}.`));
  const meshFile = problem.mesh.kind === 'file' ? problem.mesh.file : undefined;
  const hashes = new Map([...files].map(([name, bytes]) => [name, sha256(bytes)]));
  const geometryFiles = [...hashes.keys()].filter((name) => name !== meshFile).sort();

  // A geometry from files or from a flow is code, which has no digest, so there the written keys count too.
  const isOpaque = geometryFiles.length > 0 || problem.boundaryMotion === 'carried';
  const asWritten = isOpaque && [
    geometryFiles.map((name) => hashes.get(name)),
    Object.fromEntries(under('geometry').map(([key, value]) => [key, hashes.get(String(value)) ?? value])),
    Object.fromEntries(under('define')),
  ];
  const geometry = digest([problem.levelSet, asWritten], known);
  const formulas = digest([geometry, problem.velocity, problem.fields, problem.probes], known);

  const settings: Settings = new Map();
  const show = (name: string): string =>
    hashes.has(name) ? `${name} (${hashes.get(name)!.slice(0, 8)})` : name;
  for (const [root, meaning] of Object.entries({ define: formulas, geometry })) {
    settings.set(root, { text: null, meaning });
    for (const [key, value] of under(root)) settings.set(key, { text: show(String(value)), meaning });
  }
  if (geometryFiles.length > 0)
    settings.set('geometry files', { text: geometryFiles.map(show).join(', '), meaning: geometry });
  if (meshFile) settings.set('mesh.file', { text: show(meshFile), meaning: hashes.get(meshFile)! });
  for (const [key, value] of leavesOf(arranged(problem), '')) {
    const shown = isFormula(value) ? (constantValue(value.expression) ?? writtenAt(data, key)) : value;
    settings.set(key, { text: String(shown), meaning: digest(value, known) });
  }

  const mesh = { ...problem.mesh, file: meshFile && hashes.get(meshFile) };
  return {
    hash: digest({ ...problem, name: undefined, notes: undefined, output: undefined, mesh, geometry }, known),
    settings,
    refine: mesh.refine,
    steps: problem.time.steps,
    fields: problem.fields.map(({ name, exact }) => ({ name, hasExact: exact !== undefined })),
  };
}

function writtenAt(data: Value, key: string): unknown {
  const at = (where: string): unknown => valueAt(data, pathOf(where) ?? []);
  // A list of one rule is arranged like a single rule.
  return at(key) ?? at(key.replace(/\.(boundary|walls)\./, '.$1[0].')) ?? 'derived';
}
