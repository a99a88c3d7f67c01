import { type Path, readData, renameKey, setValue, type Value } from '../../../../model/case/edit.ts';
import { entriesOf, isGroup } from '../../../../model/case/write.ts';
import { entriesAt, NAME } from '../../formula/vocabulary.ts';
import { holdsFormula } from '../../keyGuide.ts';
import { faultsOf, isWithin } from '../../reading.ts';
import { valueOfFormula } from '../values.ts';

/** The sections whose keys the user names. */
export type NamedSection = 'define' | 'fields' | 'probes';

/** Every value in a case with its path, parents first. */
export function* walk(value: Value, path: Path = []): Generator<[Path, Value]> {
  yield [path, value];
  const children = Array.isArray(value) ? value.entries() : isGroup(value) ? entriesOf(value) : [];
  for (const [part, child] of children) yield* walk(child, [...path, part]);
}

/** Writes `replacement` wherever a formula uses the name. */
export function replaceName(text: string, name: string, replacement: string): string {
  for (const [path, formula] of walk(readData(text))) {
    if (typeof formula !== 'string' || !holdsFormula(path)) continue;
    const replaced = formula.replace(NAME, (found) => (found === name ? replacement : found));
    if (replaced !== formula) text = setValue(text, path, valueOfFormula(replaced));
  }
  return text;
}

export function namesIn(data: Value, section: NamedSection): string[] {
  return entriesAt(data, [section]).map(([name]) => name);
}

/** Why the entry at `index` of the section cannot have this name. */
export function nameFault(
  data: Value,
  section: NamedSection,
  index: number,
  name: string,
): string | undefined {
  if (name === '') return 'The name is empty. Type one.';
  const rivals = section === 'probes' ? [] : namesIn(data, section === 'fields' ? 'define' : 'fields');
  if ([...namesIn(data, section).toSpliced(index, 1), ...rivals].includes(name))
    return `The name "${name}" is taken. Choose another name.`;
  // The case format knows best, so it is asked about a case that has nothing but this name.
  const trial = section === 'probes' ? { probes: { [name]: [0, 0] } } : { define: { [name]: 0 } };
  const fault = faultsOf(JSON.stringify(trial)).find(({ place }) =>
    isWithin(place.key, Object.keys(trial)[0]),
  );
  return fault && `${fault.cause} ${fault.fix}`;
}

/** Formulas follow, unless the old name could mean something else in them. */
export function rename(text: string, section: NamedSection, index: number, name: string): string {
  const data = readData(text);
  const old = namesIn(data, section)[index];
  const renamed = renameKey(text, [section, old], name);
  return section === 'probes' || nameFault(data, section, index, old)
    ? renamed
    : replaceName(renamed, old, name);
}

/** The first of `preferred` that is free, or else `stem` with a number. */
export function freshName(
  data: Value,
  section: NamedSection,
  stem: string,
  preferred: string[] = [],
): string {
  const isFree = (name: string): boolean => !nameFault(data, section, Infinity, name);
  let number = 1;
  while (!isFree(`${stem}${number}`)) number++;
  return preferred.find(isFree) ?? `${stem}${number}`;
}
