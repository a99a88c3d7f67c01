import type { SettingDifference } from './compare.ts';

/** By case key: how the value reads, and a hash of what it means. A group's own entry stands for its absent keys. */
export type Settings = Map<string, { text: string | null; meaning: string }>;

/** A formula that reads the same and differs through a defined name is left out, since that name is listed. */
export function differingSettings(cases: Settings[]): SettingDifference[] {
  const differ = (values: unknown[]): boolean => new Set(values).size > 1;
  return [...new Set(cases.flatMap((settings) => [...settings.keys()]))].flatMap((key) => {
    const values = cases.map((settings) => settings.get(key)?.text ?? null);
    const meanings = cases.map((settings) => (settings.get(key) ?? settings.get(key.split('.')[0]))?.meaning);
    return differ(values) && differ(meanings) ? { key, values } : [];
  });
}
