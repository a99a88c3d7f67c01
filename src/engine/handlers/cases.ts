import { basename, extname } from 'node:path';
import { isScalar, parseDocument } from 'yaml';
import { readGmsh } from '../../formats/gmsh.ts';
import { parseCase } from '../../model/case/index.ts';
import { InputError } from '../../model/errors.ts';
import { readCaseText, readInputFiles } from '../caseSource.ts';
import type { Handlers } from './handlers.ts';

/** Finds the name even in a case that is otherwise invalid, as most are while they are being typed. */
function nameIn(text: string): string | undefined {
  try {
    const node = parseDocument(text, { uniqueKeys: false }).get('name', true);
    return (isScalar(node) && String(node.value ?? '').trim()) || undefined;
  } catch {
    return undefined;
  }
}

function inputFilesOf(text: string): readonly string[] {
  try {
    return parseCase(text).inputFiles;
  } catch (error) {
    // An invalid case is imported all the same, to be mended in the editor.
    if (error instanceof InputError) return [];
    throw error;
  }
}

export const caseHandlers = {
  'cases.list': (_, { session }) => session.project.cases.list(),

  'cases.save': ({ id, text }, { session }) => {
    const { cases } = session.project;
    const name = nameIn(text);
    return id === undefined
      ? cases.add({ name: name ?? 'Untitled', text })
      : cases.update(id, { name, text });
  },

  'cases.copy': ({ id, text }, { session }) => {
    const { cases } = session.project;
    return cases.add({ name: nameIn(text) ?? 'Untitled', text, files: cases.files(id) });
  },

  'cases.delete': ({ id }, { session }) => {
    session.project.cases.delete(id);
    return null;
  },

  'cases.check': async ({ id, text }, workspace) => {
    const files = id === undefined ? new Map() : workspace.session.project.cases.files(id);
    try {
      const { estimate } = await workspace.threads.check({ text, files });
      return { diagnostics: [], estimate };
    } catch (error) {
      if (error instanceof InputError) return { diagnostics: error.diagnostics };
      throw error;
    }
  },

  'cases.import': (params, { session, paths }) => {
    const path = paths.resolve(params.path);
    const text = readCaseText(path);
    const files = readInputFiles(path, inputFilesOf(text), (file) => paths.resolve(file));
    return session.project.cases.add({ name: nameIn(text) ?? basename(path, extname(path)), text, files });
  },

  'cases.attach': ({ id, name, bytes }, { session }) =>
    session.project.cases.update(id, { files: new Map([[name, bytes]]) }),

  'cases.mesh': ({ id, name }, { session }) => {
    const bytes = session.project.cases.files(id).get(name);
    return bytes ? readGmsh(bytes, name) : null;
  },

  'cases.fromRun': ({ runId }, { session }) => {
    const { cases, runs } = session.project;
    const { summary, caseText: text } = runs.details(runId);
    return cases.add({ name: nameIn(text) ?? summary.name, text, files: runs.files(runId) });
  },
} satisfies Partial<Handlers>;
