import { readdir, readFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { parse } from 'yaml';
import type { Example } from '../../model/protocol.ts';
import type { Handlers } from './handlers.ts';

async function readExample(path: string): Promise<Example> {
  const text = await readFile(path, 'utf8');
  const { name, description } = parse(text) as { name: string; description: string };
  return { id: basename(path, '.yaml'), name, description: description.trim(), text };
}

export const exampleHandlers = {
  'examples.list': async (_, { examplesFolder }) => {
    const files = (await readdir(examplesFolder)).filter((file) => file.endsWith('.yaml')).sort();
    return Promise.all(files.map((file) => readExample(join(examplesFolder, file))));
  },
} satisfies Partial<Handlers>;
